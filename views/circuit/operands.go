package circuit

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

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

// flip inverts an input wire, and reports whether w is one.
func (v *view) flip(w hw.Wire) bool {
	for i, port := range v.model.operands {
		bit := slices.Index(port.Wires, w)
		if bit < 0 {
			continue
		}
		*v.operand(i) = v.operand(i).Add(gf.NewPoly(1).Shift(bit))
		if z := port.Basis.Decode(*v.operand(i)); i == 0 {
			v.env.Select(z)
		} else {
			v.b = z
		}
		v.resimulate()
		return true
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

// askWire prompts for the name of a wire.
func (v *view) askWire(label, hint string, use func(hw.Wire) error) {
	m := v.model
	v.env.Send(views.Prompt{Label: label, Hint: hint, Submit: func(text string) error {
		if m != v.model {
			return errors.New("the circuit has changed: press Esc")
		}
		w, err := m.find(text)
		if err != nil {
			return err
		}
		return use(w)
	}})
}

// find returns the wire with a name, typed as on screen or as in HDL: z₁,₂, z1,2, z_1_2, z[1][2].
func (m *model) find(text string) (hw.Wire, error) {
	key := nameKey(text)
	for i, w := range m.result.Wires {
		if key == fmt.Sprint(m.result.Name, i) {
			return w, nil
		}
	}
	for _, s := range m.sheets {
		if w := s.find(key); w != hw.NoWire {
			return w, nil
		}
	}
	if key == "done" && m.Sequential() {
		return m.Control().Done, nil
	}
	number := -1
	if _, err := fmt.Sscanf(key, "w%d", &number); err == nil && key == fmt.Sprint("w", number) && number > int(hw.High) && number < m.Len() {
		return hw.Wire(number), nil
	}
	for w := hw.High + 1; int(w) < m.Len(); w++ {
		if !m.Gate(w).Kind.IsLogic() && nameKey(m.name(w)) == key {
			return w, nil
		}
	}
	return hw.NoWire, fmt.Errorf("no wire is called %.40q: give a name from the pictures, like c0", text)
}

// nameKey spells a name in lower case, with plain digits and a comma between two indices.
func nameKey(name string) string {
	var key []rune
	parted := false
	isDigit := func(r rune) bool { return r >= '0' && r <= '9' }
	for _, r := range strings.ToLower(name) {
		if r >= '₀' && r <= '₉' {
			r += '0' - '₀'
		}
		if strings.ContainsRune("_,[](){} \t\u00a0", r) {
			parted = true
			continue
		}
		if parted && isDigit(r) && len(key) > 0 && isDigit(key[len(key)-1]) {
			key = append(key, ',')
		}
		key, parted = append(key, r), false
	}
	return string(key)
}
