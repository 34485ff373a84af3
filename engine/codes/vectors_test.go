package codes_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"gf-tui/engine/codes"
)

func counting(from, to int, format string) string {
	var text strings.Builder
	for i := from; i <= to; i++ {
		fmt.Fprintf(&text, format, i)
	}
	return text.String()
}

func TestPublishedVectors(t *testing.T) {
	zero := codes.Options{FirstRoot: new(0)}
	for _, v := range []struct {
		source       string
		code         *codes.Code
		format       codes.Format
		data, parity string
	}{
		{"ISO 18004", code("qr:26,16"), codes.Hex, "10 20 0C 56 61 80 EC 11 EC 11 EC 11 EC 11 EC 11", "A5 24 D4 C1 ED 36 C7 87 2C 55"},
		{"ISO 16022", code("datamatrix:8,3"), codes.Symbols, "142 164 186", "114 25 5 88 102"},
		{"ISO 24778", code("rs:17,10", codes.Options{M: 6}), codes.Symbols, "9 50 1 41 47 2 39 37 1 27", "38 50 8 16 10 20 40"},
		{"BBC WHP 031", code("rs:15,11", zero), codes.Symbols, counting(1, 11, "%d "), "3 3 12 12"},
		{"MATLAB rsenc", code("rs:7,3"), codes.Symbols, "2 7 3", "3 6 7 6"},
		{"aicodix", code("rs:255,239", zero), codes.Symbols, counting(1, 239, "%d "), "1 126 147 48 155 224 3 157 29 226 40 114 61 30 244 75"},
		{"aicodix", code("dvb:255,239"), codes.Symbols, counting(1, 239, "%d "), "1 126 147 48 155 224 3 157 29 226 40 114 61 30 244 75"},
		{
			"ReedSolomonCCSDS", code("ccsds"), codes.Hex, counting(0, 0xde, "%02x"),
			"4F FB 92 DD 55 7E C6 7F 27 FB 89 82 CF 58 F8 FD 02 8A D1 17 FC EF 6B 27 93 D0 41 88 26 57 86 51",
		},
		{"zxing", code("qr-format"), codes.Symbols, "00101", "0011011100"},
		{"zxing", code("qr-version"), codes.Symbols, "000111", "110010010100"},
		{"POCSAG sync word", code("pocsag"), codes.Symbols, fmt.Sprintf("%021b", 0x7CD215D8>>11), fmt.Sprintf("%010b", 0x7CD215D8>>1&0x3ff)},
		{"python-bchlib", code("nand:2,3"), codes.Hex, "AB CD", "50 E8"},
	} {
		t.Run(v.source+" "+v.code.String(), func(t *testing.T) {
			c, whole := v.code, v.data+" "+v.parity
			message, w := must(c.ParseMessage(v.data, v.format)), must(c.ParseWord(whole, v.format))
			same(t, "the codeword", must(c.Encode(message)), w.Symbols)
			same(t, "the result", decode(t, c, c.NewCodec(), w), codes.Result{Status: codes.Clean, Codeword: w.Symbols, Message: message})
		})
	}
}

func TestConvolutionalBitOrder(t *testing.T) {
	same(t, "1011 under (7,5)", must(code("conv:3,7,5").Encode(symbols{1, 0, 1, 1})), symbols{1, 1, 1, 0, 0, 0, 0, 1, 0, 1, 1, 1})
	same(t, "the impulse response of (171,133)", must(code("conv:7,171,133").Encode(symbols{1})), symbols{1, 1, 1, 0, 1, 1, 1, 1, 0, 0, 0, 1, 1, 1})
	same(t, "(6,5) is catastrophic, and (6,7) is not", [2]bool{code("conv:3,6,5").Info().Catastrophic, code("conv:3,6,7").Info().Catastrophic}, [2]bool{true, false})
}

func TestParameters(t *testing.T) {
	for name, want := range map[string]string{ // n k t d generator
		"bch:31,11": "31 11 5 11 0x1626d5", "bch:63,10": "63 10 13 27 0x2759262d5d506d", "bch:15,1": "15 1 7 15 0x7fff",
		"qr-format": "15 5 3 7 0x537", "qr-version": "18 6 3 8 0x1f25", "pocsag": "31 21 2 5 0x769",
		"hamming:7,4": "7 4 1 3 0xb", "secded:72,64": "72 64 1 4 0x89", "repeat:4": "4 1 1 4 0xf", "cyclic:23,0xc75": "23 12 3 7 0xc75",
		"cyclic:8,x+1": "8 7 0 2 0x3", "cyclic:47,0x8c76ef": "47 24 5 11 0x8c76ef", "dvb": "204 188 8 17 0x0",
		"conv:3,7,5": "2 1 2 5 0x0", "conv:7,171,133": "2 1 4 10 0x0", "conv:9,753,561": "2 1 5 12 0x0", "conv:7,133,171,165": "3 1 7 15 0x0",
	} {
		c := code(name)
		i := c.Info()
		same(t, name, fmt.Sprint(i.N, i.K, i.T, i.D, " ", c.BinaryGenerator().Hex()), want)
	}
	c := code("rs:15,11")
	same(t, "the generator", c.FormatPoly(c.Generator(), false), "x⁴ + α¹³x³ + α⁶x² + α³x + α¹⁰")
	same(t, "the catalogue's size", len(codes.Catalogue()), 31)
	for _, form := range codes.Forms() {
		family, _, _ := strings.Cut(form.Syntax, ":")
		same(t, form.Example, code(form.Example).String(), form.Example)
		same(t, family+" is in the catalogue", slices.ContainsFunc(codes.Catalogue(), func(e codes.Entry) bool { return strings.HasPrefix(e.Code.String(), family) }), true)
	}
}

func TestCCSDSConventions(t *testing.T) {
	c := code("ccsds")
	for i, want := range (symbols{0x8d, 0xef, 0xec, 0x86, 0xfa, 0x99, 0xaf, 0x7b}) {
		same(t, "the dual form", c.Symbol(0x80>>i), want)
		same(t, "the conventional form", c.Element(want), 0x80>>i)
	}
	// The roots are powers of α¹¹, and not of the element 11.
	spelled := code("rs:255,223", codes.Options{Field: field(0x187), FirstRoot: new(112), RootStep: new(11)})
	same(t, "the generator", code("ccsds-conventional").Generator(), spelled.Generator())
	same(t, "the first root", c.Roots()[0], 112*11%255)
	for _, name := range []string{"ccsds", "ccsds:255,239"} {
		same(t, "the generator backwards", code(name).Generator().Descending(), code(name).Generator())
	}
}

func TestFirstRootChangesTheParity(t *testing.T) {
	message := symbols{1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11}
	same(t, "first root 1", must(code("rs:15,11").Encode(message))[11:], symbols{11, 10, 14, 6})
	same(t, "first root 0", must(code("rs:15,11", codes.Options{FirstRoot: new(0)}).Encode(message))[11:], symbols{3, 3, 12, 12})
}

func TestModuliOfStandards(t *testing.T) {
	for i, want := range []uint64{0x25, 0x43, 0x83, 0x11d, 0x211, 0x409, 0x805, 0x1053, 0x201b, 0x402b, 0x8003} {
		same(t, "Linux's modulus", code(fmt.Sprintf("nand:%d,1", 2<<i)).Info().Field.Modulus().Word(0), want)
	}
	var factors []string
	for factor := range code("bch:7200,7032", codes.Options{Field: field(0x402b)}).Factors() {
		factors = append(factors, code("repeat:2").FormatWord(codes.Word{Symbols: factor.Poly.Descending()}, codes.Hex))
	}
	same(t, "the first factors of DVB-S2's short code", factors[:4], []string{"402b", "4941", "4647", "5591"})
	normal := code("bch:32400,32208", codes.Options{Field: field(0x1002d)})
	same(t, "t of its normal code", normal.Info().T, 12)
}

func TestPadBitsAreNoError(t *testing.T) {
	c, block := code("nand:2,3"), []byte{0xab, 0xcd, 0x50, 0xe9}
	same(t, "the status of the block", must(c.NewCodec().DecodeBytes(block[:2], block, nil)).Status, codes.Clean)
	same(t, "the block", block, []byte{0xab, 0xcd, 0x50, 0xe9})
	same(t, "the status of the word", must(c.Decode(t.Context(), must(c.ParseWord("abcd50e9", codes.Hex)))).Status, codes.Clean)

	swapped := make([]byte, 4)
	same(t, "error", code("nand:2,3", codes.Options{SwapBits: true}).NewCodec().EncodeBytes(swapped, []byte{0xd5, 0xb3}), nil)
	same(t, "the same block with each byte reversed", swapped, []byte{0xd5, 0xb3, 0x0a, 0x17})
}

// With every class of roots but that of 1, the generator is (xⁿ+1)/(x+1), whose coefficients are all 1.
func TestBCHWithOneMessageBitRepeatsIt(t *testing.T) {
	g := must(codes.Parse("bch:4095,1", codes.Options{})).BinaryGenerator()
	same(t, "degree and weight", [2]int{g.Degree(), g.Weight()}, [2]int{4094, 4095})
}
