package codes

// Method is a way to find the error locator.
type Method int

// The methods. They lead to the same codeword, but may give up at different steps.
const (
	BerlekampMassey Method = iota
	Euclid
)

// String returns "Berlekamp-Massey" or "Euclid".
func (m Method) String() string { return nameOf(int(m), "Berlekamp-Massey", "Euclid") }

// Trace is the working of a decoder. One of Algebraic, Match, Vote and Trellis is set.
type Trace struct {
	Result
	Reason   string // for a failure: why, with this word's figures
	Erasures []int  // ascending, each once

	Algebraic *Algebraic // Reed-Solomon and BCH
	Match     *Match     // Hamming, SECDED and most cyclic codes
	Vote      *Vote      // repetition, and cyclic codes with few codewords and many errors to correct
	Trellis   *Trellis   // convolutional

	// Abridged says that the working would not fit in a few megabytes, so that the later rounds, divisions
	// or steps have nil in place of their polynomials or metrics.
	Abridged bool
	kept     int
}

// Stage is a part of algebraic decoding.
type Stage int

// The stages, in order.
const (
	StageSyndromes Stage = iota
	StageErasures
	StageLocator
	StageChien
	StageForney
	StageCheck
)

// Algebraic is the working for a Reed-Solomon or BCH code. All its values are field elements in the
// standard basis, whatever Info.DualBasis. Position p has the locator X = α^(RootStep·(N−1−p)).
type Algebraic struct {
	Method Method
	// Reached is the last stage that ran; the fields of later ones are empty. A clean word stops at
	// StageSyndromes.
	Reached Stage

	// StageSyndromes: Syndromes[j] is the word's value at Code.Roots()[j], and S(x) = Σ Syndromes[j]·xʲ.
	Syndromes []Symbol

	// StageErasures: Γ(x) = Π(1 + Xx) over the s erasures, and the coefficients of S·Γ mod x^Budget.
	// Those from index s on are Forney's syndromes, in which the erasures leave no mark.
	ErasureLocator Poly
	Modified       []Symbol

	// StageLocator: the rounds or the divisions, and Λ(x) = Π(1 + Xx) over the errors.
	Rounds    []Round
	Divisions []Division
	Locator   Poly

	// StageChien: Chien[p] is Λ(1/X) for position p, and Errors are the positions where that is 0.
	Chien  []Symbol
	Errors []int

	// StageForney: Ψ = Λ·Γ, its derivative, Ω = S·Ψ mod x^Budget, and the value of each error and erasure.
	ErrataLocator, Derivative, Evaluator Poly
	Corrections                          []Correction

	// StageCheck: the syndromes of the repaired word, which must all be 0.
	Check []Symbol
}

// Round is a round of Berlekamp-Massey.
type Round struct {
	Syndrome    int    // the index in Modified of the syndrome that the round takes in
	Discrepancy Symbol // by how much the locator so far mispredicts it
	// Unless Discrepancy is 0, the locator gains Scale·x^Shift·Previous.
	Scale    Symbol
	Shift    int
	Previous Poly
	Grew     bool // whether L rose
	L        int  // the errors that the syndromes so far call for
	Locator  Poly // after the round
}

// Division is a step of Euclid's algorithm on x^Budget and S·Γ. It stops at the first remainder of
// degree below (Budget+s)/2, and Λ is then the last Locator, scaled so that Λ(0) = 1.
type Division struct {
	Quotient, Remainder Poly
	Locator             Poly // the one before last, plus Quotient times the last; they start as 0 and 1
}

// Correction is Forney's formula at one position: Value = Factor·Numerator/Denominator.
type Correction struct {
	Position      int
	Erased        bool
	X             Symbol // the locator of the position
	Factor        Symbol // X^(1−FirstRoot)
	Numerator     Symbol // Ω(1/X)
	Denominator   Symbol // Ψ′(1/X)
	Value         Symbol
	Before, After Symbol // the word's element there; After = Before + Value
}

// Match is the working of a decoder that matches the syndrome against the columns of H.
type Match struct {
	// Trials has one entry if there are no erasures. Else they are filled with 0s, and if that leads to
	// no codeword within the budget, with 1s: one of the two gets at least half of them right.
	Trials []Trial
}

// Trial is one look at a syndrome.
type Trial struct {
	Fill     Symbol   // what stands at the erasures
	Word     []Symbol // with them filled
	Syndrome []Symbol // a bit for each row of H
	Found    bool     // whether it is the sum of at most T columns of H
	Columns  []int    // which, ascending: the bits to flip
	Accepted bool     // whether the flips are within the budget
}

// Vote is the working of a decoder that tries every codeword. For a repetition code, that is a majority vote.
type Vote struct {
	Zeros, Ones int      // among the bits that are not erased
	Nearest     []Symbol // a codeword that is as near as any
	Distance    int      // at how many of those bits it differs
	RunnerUp    int      // the distance of the next nearest
}

// Trellis is the working of Viterbi's algorithm. A state is the last ConstraintLength−1 input bits, with the
// newest on top, and the path starts and ends in state 0. Code.Branch labels the edges.
type Trellis struct {
	States   int
	Steps    []TrellisStep // one for each message bit, and then for each zero of the tail
	Distance int           // between the word and the best path, erasures aside
}

// TrellisStep is one column of a trellis. Step i takes in positions N·i to N·i+N−1 of the word.
type TrellisStep struct {
	Metrics []int32  // for each state after the step, the distance of its survivor, or −1 if it has none
	From    []uint16 // the state from which that survivor came
	State   int      // where the best path is after the step
	Input   Symbol   // the bit that takes it there
}
