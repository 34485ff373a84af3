package codes

import "gf-tui/engine/gf"

// Family is a kind of code. It decides which part of a Trace is filled in.
type Family int

// The families.
const (
	Repetition Family = iota + 1
	Hamming
	SECDED
	Cyclic
	BCH
	ReedSolomon
	Convolutional
)

// String returns the family's name, such as "Reed-Solomon".
func (f Family) String() string {
	return nameOf(int(f), "", "repetition", "Hamming", "SECDED", "cyclic", "BCH", "Reed-Solomon", "convolutional")
}

// Info is the parameters and conventions of a code.
type Info struct {
	Name   string // as Parse takes it: "rs:255,223", "ccsds"
	Title  string // as books write it: "RS(255,223)", "CCSDS RS(255,223)"
	Family Family

	// N and K count the symbols of a codeword and of a message. A convolutional code takes a message of
	// any length: its K is 1, its N is the bits sent for each, and EncodedLen gives the length of a frame.
	N, K       int
	SymbolBits int // 1 for a binary code, else m

	D      int  // the minimum distance; for a convolutional code, the free distance
	DExact bool // false if D is only a lower bound
	T      int  // the errors that the decoder is sure to correct; for a BCH or a large cyclic code, D may allow more
	Budget int  // it is sure to correct e errors and s erasures if 2e+s ≤ Budget

	Field               *gf.Field // nil for a repetition, cyclic or convolutional code
	FirstRoot, RootStep int       // the roots of a Reed-Solomon or BCH code are α^(RootStep·(FirstRoot+i)), i < Budget
	Shortened           int       // the leading zeros that a Reed-Solomon, BCH, Hamming or SECDED code leaves out
	Systematic          bool
	DualBasis           bool // symbols are sent in the dual basis of Field, as CCSDS does: see Code.Element
	SwapBits            bool // the lowest bit of each byte comes first

	// DataBytes and ParityBytes are the layout of a block in a file. They are 0 unless the code has
	// 8-bit symbols or is a NAND code.
	DataBytes, ParityBytes int

	ConstraintLength int  // of a convolutional code: its memory plus 1
	Catastrophic     bool // its generators share a factor, so a few errors can spoil any number of bits
}

// Rate returns K/N.
func (i Info) Rate() float64 { return float64(i.K) / float64(max(i.N, 1)) }
