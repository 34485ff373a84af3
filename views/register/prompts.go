package register

import (
	"fmt"
	"strings"

	"gf-tui/engine/lfsr"
	"gf-tui/engine/lfsr/crc"
	"gf-tui/views"
	"gf-tui/views/draw"
)

// Tab describes the view.
func Tab() views.Tab {
	return views.Tab{
		Name: "lfsr", Title: "LFSR", Opens: "as the seed of a shift register", New: newView,
		Settings: []views.Setting{
			{Name: "lfsr-preset", Arg: "NAME", Help: "a PRBS, a CRC model, textbook or field", Values: presetNames, Set: views.Setter((*view).setPreset)},
			{Name: "lfsr-poly", Arg: "P", Help: "the register's characteristic polynomial", Set: views.Setter((*view).setPolynomial)},
			{Name: "lfsr-taps", Arg: "N,K", Help: "the register's taps, as delays", Set: views.Setter((*view).setTaps)},
			{Name: "lfsr-mode", Arg: "MODE", Help: "the register's job: " + strings.Join(modeNames(), ", "), Values: modeNames, Set: views.Setter((*view).setModeName)},
			{Name: "lfsr-form", Arg: "FORM", Help: "the register's form: internal, external or both", Values: formNames, Set: views.Setter((*view).setForm)},
			{Name: "lfsr-input", Arg: "TEXT", Help: "the register's seed, input or message", Set: views.Setter((*view).setInput)},
			{Name: "lfsr-clock", Arg: "N", Help: "the clock to show, like 5 or 10^18", Set: views.Setter((*view).setClock)},
		},
	}
}

func presets() []views.Choice {
	choice := func(name, what string) views.Choice {
		return views.Choice{Value: name, Cells: []draw.Line{draw.Text(name), draw.Dim.Text(what)}}
	}
	list := []views.Choice{
		choice(presetField, "follow the field's modulus"),
		choice(presetTextbook, "the worked division by x⁵+x³+x²+1"),
	}
	for _, p := range lfsr.Presets() {
		list = append(list, choice(p.Name, "taps "+taps(p.Poly)+"  p = "+p.Poly.String()))
	}
	for _, p := range crc.Presets() {
		list = append(list, choice(p.Name, aboutModel(p)))
	}
	return list
}

// aboutModel tells a CRC from the others that have its polynomial.
func aboutModel(p crc.Preset) string {
	about := "poly " + p.Hex(p.Poly)
	if !p.Init.IsZero() {
		about += "  init " + p.Hex(p.Init)
	}
	if p.RefIn {
		about += "  reflected"
	}
	if !p.XorOut.IsZero() {
		about += "  xorout " + p.Hex(p.XorOut)
	}
	if len(p.Aliases) > 0 {
		about += "  also " + strings.Join(p.Aliases, ", ")
	}
	return about
}

func presetNames() []string {
	var names []string
	for _, p := range presets() {
		names = append(names, p.Value)
	}
	return names
}

func (v *view) choosePreset() {
	current := ""
	if v.mode == checksum {
		current = v.model.Name
	}
	v.env.Send(views.Chooser{Title: "Register", Choices: presets(), Current: current, Free: true, Submit: v.setPreset})
}

func (v *view) askPolynomial() {
	if v.mode == checksum {
		v.env.Send(views.Prompt{
			Label: "CRC", Text: v.model.String(), Submit: v.setModel,
			Hint: "A name like CRC-32, or parameters like width=16 poly=0x1021 refin=true.",
		})
		return
	}
	text := v.poly().Hex()
	if v.poly().Degree() > longRegister {
		text = draw.Poly(v.poly(), spelledTerms)
	}
	p := views.Prompt{Label: modes[v.mode].poly, Text: text, Submit: v.setPolynomial, Hint: "A polynomial, like x^3+x+1, 0b1011 or 0xb."}
	if v.mode == sequence {
		p.Label, p.Hint = "polynomial", "The characteristic polynomial, like x^7+x+1 or 0x83, or delays, like taps 7,6."
	}
	v.env.Send(p)
}

func (v *view) askInput() {
	p := views.Prompt{Label: modes[v.mode].input, Text: v.trace.input.String(), Submit: v.setInput}
	switch v.mode {
	case sequence:
		p.Text, p.Hint = v.register.State().Hex(), "The state at clock 0, top cell first, like 0b1001 or 0x9."
	case checksum:
		p.Text, p.Hint = v.message, "Text, or bytes in hex after 0x, like 0x01 03 00 0a."
		if !printable(v.message) {
			p.Text = fmt.Sprintf("0x% x", v.message)
		}
	case recovery:
		p.Hint = "Type or paste the output of a register, first bit first: 0s and 1s, or hex after 0x."
	case division:
		p.Hint = "Bits like 11001110, a polynomial, or with the divisor: x^9+x+1 / x^3+x+1."
	default:
		p.Hint = "Bits, highest power first, like 11001110 or 0xce, or a polynomial like x^7+x+1."
	}
	v.env.Send(p)
}

// printable tells whether a message can be shown and typed as text.
func printable(message string) bool {
	return !strings.ContainsFunc(message, func(r rune) bool { return r < ' ' || r > '~' }) && !strings.HasPrefix(strings.ToLower(message), "0x")
}

func (v *view) askClock() {
	v.env.Send(views.Prompt{Label: "clock", Hint: "Any clock, like 5, 1e6, 10^18 or 2^31-1.", Submit: v.setClock})
}
