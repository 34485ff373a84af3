package register

import (
	"context"
	"math/big"
	"strings"

	"gf-tui/engine/gf"
	"gf-tui/engine/lfsr"
	"gf-tui/engine/lfsr/crc"
	"gf-tui/views"
)

// What the view can draw and still answer at once. The commands go further.
const (
	maxCells = 1024
	maxInput = 4096 // bits
)

// longRegister is the most cells that can be taken in at a glance.
const longRegister = 64

type mode int

const (
	sequence mode = iota
	division
	multiplication
	encoding
	checksum
	recovery
	modeCount
)

// modes has the words of each mode. input and output name the register's ports, and poly what
// its taps stand for.
var modes = [modeCount]struct {
	name, input, output, poly string
	twoForms                  bool
	help                      string
}{
	{"sequence", "seed", "output", "poly", true, "The register runs free from its seed. In the internal form each clock multiplies " +
		"the state by x modulo p; in the external form the cells hold the next outputs. It follows the field's modulus and " +
		"the chosen element until you give it a polynomial."},
	{"divide", "dividend", "quotient", "divisor", true, "The dividend enters highest power first. Each 1 that leaves the top cell is a " +
		"term of the quotient, and subtracts the divisor through the taps. The internal form is left with the remainder."},
	{"multiply", "factor", "product", "multiplier", true, "With no feedback, each 1 of the factor adds one shifted copy of the multiplier. " +
		"The product comes out highest power first, and zeros after the factor push out the rest of it."},
	{"encode", "message", "codeword", "generator", false, "The message goes straight out, and into the top of the register, which divides " +
		"xᵐ·message by the generator. Then the gate opens, the switch is thrown, and the remainder follows as the parity."},
	{"crc", "message", "", "model", false, "A CRC is the encoder's parity with four more choices: the register starts at init, refin " +
		"sends each byte lowest bit first, refout reads the register backwards, and xorout is added last."},
	{"recover", "bits", "output", "", false, "Berlekamp-Massey keeps the shortest register that explains the bits so far, and " +
		"lets it predict the next. After a wrong guess it mends the taps with those of an earlier failure, and grows if it must."},
}

func modeNames() []string {
	var names []string
	for _, m := range modes {
		names = append(names, m.name)
	}
	return names
}

// setup is all that the user has chosen. It is a value, so that a change can be tried and dropped.
type setup struct {
	mode     mode
	register lfsr.Register // the polynomial, the form, and the seed of the sequence
	both     bool          // the other form is shown too
	own      bool          // the polynomial is the user's, not the field's
	textbook bool          // the division is the worked example

	inputs  [modeCount]lfsr.Bits // empty for the example
	model   crc.Preset
	message string // the bytes of the CRC
}

func firstSetup() setup {
	model, _ := crc.Lookup("CRC-8/SMBUS")
	return setup{textbook: true, model: model, message: crc.CheckText}
}

// follow takes the polynomial from the field, and the seed from the chosen element.
func (s *setup) follow(env *views.Env) {
	r, _ := lfsr.New(env.Field().Modulus(), lfsr.Internal) // a modulus always makes a register
	r, _ = r.WithState(env.Selected().Poly())
	s.register, s.own = r.As(s.register.Form()), false
}

// choose makes r the user's own register.
func (s *setup) choose(r lfsr.Register) { s.register, s.own, s.textbook = r, true, false }

// poly returns the polynomial of the mode.
func (s *setup) poly() gf.Poly {
	switch {
	case s.mode == checksum:
		return s.model.Generator()
	case s.mode == division && s.textbook:
		return gf.NewPoly(0b101101)
	default:
		return s.register.Poly()
	}
}

// input returns the bits that the user gave for the mode, or an example long enough to do something.
func (s *setup) input() lfsr.Bits {
	m := s.poly().Degree()
	example := "10110011101"
	switch {
	case s.inputs[s.mode].Len() > 0:
		return s.inputs[s.mode]
	case s.mode == recovery:
		r := s.register
		if !s.own && m > longRegister { // from a small power of α it starts with little but zeros
			r, _ = r.Skip(context.Background(), big.NewInt(1e18))
		}
		return r.Bits(2*m + 16)
	case s.mode == division:
		example = strings.Repeat("11001110", m/4+2)[:max(m+3+m/8, 8)]
	case s.mode == multiplication:
		example = "1101"
	}
	bits, _ := lfsr.ParseBits(example)
	return bits
}

// run wires the register for the mode, in the given form.
func (s *setup) run(form lfsr.Form) (lfsr.Run, error) {
	switch s.mode {
	case division:
		return lfsr.Divide(s.poly(), form, s.input())
	case multiplication:
		return lfsr.Multiply(s.poly(), form, s.input())
	case encoding:
		return lfsr.Encode(s.poly(), s.input())
	case checksum:
		return s.model.Run([]byte(s.message))
	default:
		return lfsr.Generate(s.register.As(form)), nil
	}
}
