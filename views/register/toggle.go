package register

import (
	"gf-tui/engine/gf"
	"gf-tui/engine/lfsr"
	"gf-tui/views"
)

// What is in this file changes one tap, cell or input bit, as a key or a click on the picture asks.

// tapOf returns the term of the polynomial that belongs to a cell: the tap before it in the
// internal form, and the tap after it in the external form.
func (m moment) tapOf(cell int) int {
	if m.form == lfsr.External {
		return m.cells() - 1 - cell
	}
	return cell
}

func term(e int) gf.Poly { return gf.NewPoly(1).Shift(e) }

// toggleTap adds or removes the term xᵉ. A sequence starts again from the present state.
func (v *view) toggleTap(m moment, e int) {
	s := v.setup
	m.poly = m.poly.Add(term(e))
	switch s.mode {
	case checksum:
		s.model.Poly = m.poly
		s.model = s.model.Named()
		v.env.Report(v.revise(s))
	case sequence:
		s.choose(m.register().As(s.register.Form()))
		v.env.Report(v.restart(s))
	default:
		r, _ := lfsr.New(m.poly, s.register.Form()) // the top term is no tap, so the degree stays
		s.choose(r)
		v.env.Report(v.revise(s))
	}
}

// flip changes one cell, and starts again from the state that this makes.
func (v *view) flip(m moment, cell int) {
	s := v.setup
	m.State = m.State.Add(term(cell))
	switch {
	case s.mode == sequence:
		s.register = m.register().As(s.register.Form())
		v.env.Report(v.restart(s))
	case s.mode == checksum && v.at == 0:
		s.model.Init = m.State
		s.model = s.model.Named()
		v.env.Report(v.restart(s))
	case s.mode == checksum:
		v.env.Send(views.Notice{Text: "The cells follow from init and the message: r goes to clock 0, where they flip."})
	default:
		v.env.Send(views.Notice{Text: "The cells follow from the " + modes[s.mode].input + ": click one of its bits, or type it with i."})
	}
}

// flipInput changes bit i of the input, and stays at the present clock.
func (v *view) flipInput(i int) {
	s, n := v.setup, v.trace.input.Len()
	if s.mode == checksum {
		message, mask := []byte(s.message), byte(0x80)>>(i%8)
		if s.model.RefIn {
			mask = 1 << (i % 8)
		}
		message[i/8] ^= mask
		s.message = string(message)
	} else {
		s.inputs[s.mode] = lfsr.NewBits(n, v.trace.input.Poly().Add(term(n-1-i)))
	}
	v.env.Report(v.revise(s))
}
