package register

import (
	"gf-tui/engine/lfsr"
	"gf-tui/views"
	"gf-tui/views/draw"
)

// The modes differ only in the head and the tail of the picture.

// drawHead draws all that lies before cell 0.
func (s *schematic) drawHead() {
	x, enters := s.head-3, s.Next.Coeff(0)
	_, fed := s.bus(0)
	s.busOver(0, x, s.head)
	s.wire(enters, draw.P(x, s.cellRow), draw.P(s.head, s.cellRow))
	s.mark(s.head-1, s.cellRow, enters, '▶')
	if s.form == lfsr.Internal {
		fed = s.tapAt(0, x)
	}
	switch {
	case s.wiring == lfsr.Multiplication && s.form == lfsr.External:
		s.feed(x, s.cellRow, s.in)
		s.wire(s.Input, draw.P(x, s.cellRow), draw.P(x, busRow))
		s.wire(s.Output, draw.P(x, busRow), draw.P(2, busRow))
		s.mark(2, busRow, s.Output, '◀')
		s.port(0, busRow, s.Output)
		s.c.Text(0, s.tapRow, draw.Dim, "out")
		if fed {
			s.mark(x, s.tapRow, s.Input, '▲')
			s.mark(x, busRow, s.Output, '⊕')
			s.mark(x+1, busRow, s.Bus, '◀')
		}
	case s.wiring == lfsr.Division:
		s.feed(x, s.cellRow, s.in)
		if fed {
			s.drop(x, enters)
		}
	case fed:
		s.wire(s.Bus, draw.P(x, busRow), draw.P(x, s.cellRow))
	default:
		s.mark(x, s.cellRow, 0, '0')
	}
	if s.wiring == lfsr.Multiplication && s.form == lfsr.Internal {
		s.feed(x, busRow, "in") // all that fits beside the first tap
	}
	if s.guessing {
		s.c.Text(0, s.nameRow, draw.Dim, "guess")
		s.port(0, s.cellRow, enters)
		s.wire(enters, draw.P(x, s.cellRow), draw.P(2, s.cellRow))
		s.mark(2, s.cellRow, enters, '◀')
	}
}

// feed brings the input from the left edge to column x.
func (s *schematic) feed(x, row int, name string) {
	s.port(0, row, s.Input)
	s.wire(s.Input, draw.P(2, row), draw.P(x, row))
	s.mark(x-1, row, s.Input, '▶')
	s.c.Text(0, row+1, draw.Dim, name)
}

// drawTail draws all that lies after the top cell, from column x.
func (s *schematic) drawTail(x int) {
	m := s.moment.cells()
	top := s.State.Coeff(m - 1)
	_, loops := s.bus(m - 1)
	switch s.wiring {
	case lfsr.Encoding:
		s.drawSwitch(x, top)
		return
	case lfsr.Checksum:
		s.addInput(x, x+2, top, s.Bus)
		s.busOver(m-1, x, x+2)
		s.mark(x-2, busRow, s.Bus, '◀')
		s.port(x+7, s.cellRow, s.Input)
		s.c.Text(x+2, s.nameRow, draw.Dim, s.in)
		return
	}
	turn := x + 2
	s.busOver(m-1, x, turn)
	s.wire(top, draw.P(x-1, s.cellRow), draw.P(turn, s.cellRow))
	switch {
	case s.form == lfsr.External && s.tapAt(m, turn):
		s.rise(turn, m-1)
	case s.form == lfsr.External:
	case s.wiring == lfsr.Multiplication:
		s.drop(turn, s.Output)
		s.mark(turn-1, s.cellRow, top, '▶')
	case loops:
		s.wire(top, draw.P(turn, s.cellRow), draw.P(turn, busRow))
	}
	if s.guessing || s.wiring == lfsr.Multiplication && s.form == lfsr.External {
		return
	}
	if loops && s.form == lfsr.Internal && s.wiring != lfsr.Multiplication {
		s.mark(x-2, busRow, s.Bus, '◀')
	}
	s.wire(s.Output, draw.P(turn, s.cellRow), draw.P(turn+3, s.cellRow))
	s.mark(turn+3, s.cellRow, s.Output, '▶')
	s.port(turn+5, s.cellRow, s.Output)
	s.c.Text(turn, s.nameRow, draw.Dim, s.out)
}

// addInput adds the input, which comes from the right, to the top cell in an XOR at column gate,
// and takes the sum up to the bus.
func (s *schematic) addInput(x, gate int, top, sum uint) {
	s.wire(top, draw.P(x-1, s.cellRow), draw.P(gate, s.cellRow))
	s.wire(s.Input, draw.P(gate+3, s.cellRow), draw.P(gate, s.cellRow))
	s.wire(sum, draw.P(gate, s.cellRow), draw.P(gate, busRow))
	s.mark(gate-1, s.cellRow, top, '▶')
	s.mark(gate, s.cellRow, sum, '⊕')
	s.mark(gate+1, s.cellRow, s.Input, '◀')
}

// drawSwitch is the encoder's tail: the gate in the feedback, and the switch that sends the
// message or the parity.
//
//	━●━●━┓
//	     ┃
//	━┳━━▶⊕◀─┬─ 0
//	 ┃      │ message
//	 ○   ┌──●
//	     └─▶ 0 codeword
func (s *schematic) drawSwitch(x int, top uint) {
	parity, gate, message := x+1, x+4, x+7
	switchRow := s.labelRow + 1
	sum, used, idle, blade, contact := s.Bus, message, parity, '─', '●'
	if s.Parity {
		sum, used, idle, blade, contact = top, parity, message, '╱', '○'
	} else if s.signal(sum) == 1 {
		blade = '━'
	}
	s.addInput(x, gate, top, sum)
	s.wire(sum, draw.P(gate, busRow), draw.P(x+2, busRow))
	s.mark(x, busRow, s.Bus, '●')
	s.mark(x+1, busRow, s.Bus, blade)
	s.mark(x+2, busRow, sum, contact)
	s.c.Text(gate+2, busRow, draw.Dim, views.Either(s.Parity, "gate open", "gate closed"))

	s.wire(top, draw.P(parity, s.cellRow), draw.P(parity, s.labelRow))
	s.wire(s.Input, draw.P(message, s.cellRow), draw.P(message+2, s.cellRow))
	s.wire(s.Input, draw.P(message, s.cellRow), draw.P(message, s.labelRow))
	s.port(message+4, s.cellRow, s.Input)
	s.c.Text(message+2, s.nameRow, draw.Dim, s.in)

	s.wire(s.Output, draw.P(used, s.labelRow), draw.P(gate, switchRow), draw.P(gate+2, switchRow))
	s.mark(used, s.labelRow, s.Output, '●')
	s.mark(idle, s.labelRow, 0, '○')
	s.mark(gate+2, switchRow, s.Output, '▶')
	s.port(gate+4, switchRow, s.Output)
	s.c.Text(gate+6, switchRow, draw.Dim, s.out)
}
