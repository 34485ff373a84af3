package circuit

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"gf-tui/engine/gf"
	"gf-tui/engine/hw"
	"gf-tui/views"
)

// operand returns the bits that are applied to port 0 or 1.
func (v *view) operand(port int) *gf.Poly { return [...]*gf.Poly{&v.inputs.A, &v.inputs.B}[port] }

// encodeOperands gives each port the bits of its element, and reports whether any changed. Bits that
// stand for it already are kept, since the redundant basis has several for each element.
func (v *view) encodeOperands() (changed bool) {
	for i, port := range v.model.operands {
		if z := [...]gf.Element{v.env.Selected(), v.b}[i]; port.Basis.Decode(*v.operand(i)) != z {
			*v.operand(i), changed = port.Basis.Encode(z), true
		}
	}
	return changed
}

func (v *view) applyOperands() {
	if v.model != nil && v.encodeOperands() {
		v.resimulate()
	}
}

func (v *view) isPower() bool { return v.name == "power" && (v.model == nil || v.model.refusal == nil) }

func (v *view) setB(text string) error {
	parse := v.field.ParseElement
	if v.isPower() {
		parse = v.parseExponent
	}
	z, err := parse(text)
	if err == nil {
		v.b = z
		v.applyOperands()
	}
	return err
}

// parseExponent returns the element that has the digits of a whole number.
func (v *view) parseExponent(text string) (gf.Element, error) {
	n, err := gf.ParseInteger(text)
	if err != nil || n.Sign() < 0 || n.BitLen() > v.field.M() {
		return gf.Element{}, fmt.Errorf("the exponent is a whole number from 0 to 2^%d-1", v.field.M())
	}
	return v.field.Element(gf.PolyFromBig(n)), nil
}

func (v *view) askOperand(name string) {
	prompt := v.env.FindPrompt()
	switch prompt.Label = name; {
	case name == "a":
	case v.model.Op() == hw.OpScale:
		prompt.Label, prompt.Submit = "constant", v.setConstant
	case len(v.model.operands) < 2:
		v.env.Send(views.Notice{Text: v.model.Name() + " has only the operand a."})
		return
	case v.isPower():
		prompt.Hint, prompt.Submit = "The exponent: a whole number, like 7 or 2^3-1.", v.setB
	default:
		prompt.Submit = v.setB
	}
	v.env.Send(prompt)
}

// setOperand applies bits to port 0 or 1.
func (v *view) setOperand(port int, bits gf.Poly) {
	*v.operand(port) = bits
	if z := v.model.operands[port].Basis.Decode(bits); port == 0 {
		v.env.Select(z)
	} else {
		v.b = z
	}
	v.resimulate()
}

// flip inverts an input wire, and reports whether w is one.
func (v *view) flip(w hw.Wire) bool {
	for i, port := range v.model.operands {
		if bit := slices.Index(port.Wires, w); bit >= 0 {
			v.setOperand(i, v.operand(i).Add(gf.NewPoly(1).Shift(bit)))
			return true
		}
	}
	return false
}

// flipOrAsk flips the input that has the cursor, or else asks for one.
func (v *view) flipOrAsk() {
	if v.flip(v.wire) {
		return
	}
	v.askWire("flip", "An input bit, like a0 or b3.", func(w hw.Wire) error {
		if !v.flip(w) {
			return fmt.Errorf("%s is no bit of an operand: x forces any wire", v.model.name(w))
		}
		return nil
	})
}

func (v *view) randomOperands() {
	if v.random == nil {
		v.random = rand.New(rand.NewPCG(v.env.Host.Seed, 0))
	}
	element := func() gf.Element {
		words := make([]uint64, (v.field.M()+63)/64)
		for i := range words {
			words[i] = v.random.Uint64()
		}
		return v.field.Element(gf.NewPoly(words...).Truncate(v.field.M()))
	}
	v.b = element()
	v.env.Select(element())
}
