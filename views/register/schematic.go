package register

import (
	"slices"
	"strconv"

	"gf-tui/engine/gf"
	"gf-tui/engine/lfsr"
	"gf-tui/views/draw"
)

// schematic draws one moment, in any mode and form.
type schematic struct {
	moment
	shape
	c       draw.Canvas
	lit     bool
	changed gf.Poly // the cells that the last edge changed
	cursor  int     // −1 for none
	in, out string  // the names of the ports
	flip    func(cell int)
	tap     func(term int)

	lowest int      // the lowest term of the polynomial
	marks  []func() // what is drawn over the wires
}

func (s *schematic) draw(first int) {
	m, list := s.moment.cells(), s.shape.cells(s.moment.cells(), first)
	s.lowest = slices.Min(s.poly.Exponents())
	if s.terse {
		s.in, s.out = "in", "out"
	}
	s.drawHead()
	x, middles := s.head, make([]int, len(list))
	for i, cell := range list {
		middles[i] = x + s.box/2
		s.busOver(cell, x-1, x+s.box)
		s.drawCell(cell, x)
		if x += s.box; cell == m-1 {
			break
		}
		s.drawGap(cell+1, x)
		if x += s.gap; list[i+1] > cell+1 {
			s.drawBreak(x, cell+1, list[i+1]-1)
			s.drawGap(list[i+1], x+breakWidth)
			x += breakWidth + s.gap
		}
	}
	s.drawTail(x)
	if !s.lit {
		s.c.Dash()
	}
	for _, mark := range s.marks {
		mark()
	}
	s.drawLabels(list, middles)
}

// signal is a value as it shows: nothing is lit until the wires have settled.
func (s *schematic) signal(bit uint) uint {
	if s.lit {
		return bit
	}
	return 0
}

func (s *schematic) wire(bit uint, points ...draw.Point) { s.c.Wire(s.signal(bit), points...) }

// mark puts an arrow or a gate on a wire that carries bit.
func (s *schematic) mark(x, y int, bit uint, glyph rune) {
	style := draw.Signal(s.signal(bit))
	if glyph == '⊕' {
		glyph, style = s.c.Theme.XOR(), bitStyle(s.signal(bit))
	}
	s.marks = append(s.marks, func() { s.c.Set(x, y, style, glyph) })
}

// port writes the value at the end of a wire.
func (s *schematic) port(x, y int, bit uint) {
	if s.lit {
		s.c.Text(x, y, bitStyle(bit), bitText(bit))
	}
}

func bitText(bit uint) string { return "01"[bit : bit+1] }

func bitStyle(bit uint) draw.Style {
	if bit == 0 {
		return draw.Plain
	}
	return draw.Signal(1)
}

// bus returns the value on the long wire above a cell, and whether it runs there.
func (s *schematic) bus(cell int) (uint, bool) {
	if s.form == lfsr.External {
		return s.Sums.Coeff(cell), cell < s.moment.cells()-s.lowest
	}
	return s.Bus, cell >= s.lowest || s.wiring == lfsr.Multiplication
}

func (s *schematic) busOver(cell, from, to int) {
	if bit, runs := s.bus(cell); runs {
		s.wire(bit, draw.P(from, busRow), draw.P(to, busRow))
	}
}

// tapAt returns the term that the tap in a gap stands for, and whether the polynomial has it.
// A click around column x toggles it.
func (s *schematic) tapAt(gap, x int) (present bool) {
	e := gap
	if s.form == lfsr.External {
		e = s.moment.cells() - gap
	}
	if s.tap != nil && e < s.moment.cells() {
		reach := min((s.gap-1)/2, 1)
		s.c.OnClick(draw.Rect{X: x - reach, Y: busRow, W: 2*reach + 1, H: s.cellRow + 1}, func() { s.tap(e) })
		if s.poly.Coeff(e) == 0 {
			s.mark(x, s.tapRow, 0, '·')
		}
	}
	return s.poly.Coeff(e) == 1
}

// drop is a tap of the internal form: from the bus down into an XOR that gives sum.
func (s *schematic) drop(x int, sum uint) {
	s.wire(s.Bus, draw.P(x, busRow), draw.P(x, s.cellRow))
	s.mark(x, s.tapRow, s.Bus, '▼')
	s.mark(x, s.cellRow, sum, '⊕')
}

// rise is a tap of the external form: from a cell's output up into the chain.
func (s *schematic) rise(x, cell int) {
	bit := s.State.Coeff(cell)
	s.wire(bit, draw.P(x, s.cellRow), draw.P(x, busRow))
	if above, joins := s.bus(cell + 1); joins {
		s.mark(x, s.tapRow, bit, '▲')
		s.mark(x, busRow, s.Sums.Coeff(cell), '⊕')
		s.mark(x+1, busRow, above, '◀')
	}
}

func (s *schematic) drawGap(gap, x int) {
	middle, end := x+(s.gap-1)/2, x+s.gap
	from, to := s.State.Coeff(gap-1), s.Next.Coeff(gap)
	s.busOver(gap-1, x-1, middle)
	s.busOver(gap, middle, end)
	s.wire(from, draw.P(x-1, s.cellRow), draw.P(middle, s.cellRow))
	s.wire(to, draw.P(middle, s.cellRow), draw.P(end, s.cellRow))
	if s.gap > 1 {
		s.mark(end-1, s.cellRow, to, '▶')
	}
	switch {
	case !s.tapAt(gap, middle):
	case s.form == lfsr.External:
		s.rise(middle, gap-1)
	default:
		s.drop(middle, to)
		if s.gap > 3 {
			s.mark(middle-1, s.cellRow, from, '▶')
		}
	}
}

// drawBreak stands for the cells from first to last.
func (s *schematic) drawBreak(x, first, last int) {
	_, left := s.bus(first)
	_, right := s.bus(last)
	dots := "···"
	if s.c.Theme.ASCII { // there dots are a wire that has no value
		dots = "~~~"
	}
	s.marks = append(s.marks, func() {
		s.c.Text(x, s.cellRow, draw.Dim, dots)
		if left || right {
			s.c.Text(x, busRow, draw.Dim, dots)
		}
	})
}

func (s *schematic) drawCell(cell, x int) {
	bit := s.State.Coeff(cell)
	frame, style := draw.Plain, bitStyle(bit)
	if s.changed.Coeff(cell) == 1 {
		frame, style = draw.Mark, draw.Mark|draw.Bold
	}
	s.marks = append(s.marks, func() {
		box := s.c.Sub(x, s.cellRow, s.box, 1)
		switch {
		case s.box == 1:
			if style == draw.Plain { // or a 0 would outshine a 1
				style = draw.Dim
			}
			box.Text(0, 0, style&^draw.Bold|draw.Reverse, bitText(bit))
		case s.flat:
			box.Line(0, 0, frame.Text("[").Add(style, bitText(bit)).Add(frame, "]"))
		default:
			box = s.c.Sub(x, s.tapRow, s.box, 3)
			s.drawBox(box, cell, frame)
			box.Text(s.box/2, 1, style, bitText(bit))
		}
		if s.flip != nil {
			box.OnClick(draw.Rect{W: box.W, H: box.H}, func() { s.flip(cell) })
		}
	})
}

func (s *schematic) drawBox(box draw.Canvas, cell int, frame draw.Style) {
	box.Clear()
	box.Path(frame, draw.Light, draw.P(0, 0), draw.P(s.box-1, 2), draw.P(0, 0))
	if s.c.Theme.ASCII { // there a junction would only break the box
		return
	}
	edge := func(bit uint) draw.Weight { return draw.Light + draw.Weight(s.signal(bit)) }
	box.Join(s.box-1, 1, frame, draw.Arms{Right: edge(s.State.Coeff(cell))})
	if s.gap == 1 && cell > 0 {
		box.Join(0, 1, frame, draw.Arms{Left: edge(s.Next.Coeff(cell))})
	}
}

// drawLabels names the cells, whose middles are given, and points at the cursor. Where the names
// would run together they are numbers, and then only every fourth and the last are written.
func (s *schematic) drawLabels(cells, middles []int) {
	pitch, top := s.box+s.gap, s.moment.cells()-1
	name := func(cell int) string { return cellName(s.form, cell) }
	if s.form == lfsr.Internal && s.c.Theme.TextWidth(name(top)) >= pitch {
		name = strconv.Itoa
	}
	sparse, free := s.c.Theme.TextWidth(name(top)) >= pitch, s.width+1
	pointer, from, to := draw.Selected.Text("▲"), -1, -1 // a flat picture has it among the names
	if i := slices.Index(cells, s.cursor); i >= 0 {
		if s.flat && sparse && s.cursor != top {
			pointer = pointer.Add(draw.Selected, name(s.cursor))
		}
		if end := s.c.Line(middles[i], s.nameRow, pointer); s.flat {
			from, to = middles[i], end
		}
	}
	for i, cell := range slices.Backward(cells) {
		if sparse && cell != top && cellNumber(s.form, cell)%4 != 0 {
			continue
		}
		width, style := s.c.Theme.TextWidth(name(cell)), draw.Dim
		x := middles[i] - (width-1)/2
		if cell == top && width > 2 && (s.flat || s.wiring == lfsr.Encoding) { // the tail has something in this row
			x = min(x, middles[i]+s.box/2+1-width)
		}
		if x+width >= free || x <= to && x+width >= from {
			continue
		}
		if cell == s.cursor {
			style = draw.Selected
		}
		s.c.Text(x, s.labelRow, style, name(cell))
		free = x
	}
}

// cellNumber counts by powers in the internal form, and by delays, as taps do, in the external.
func cellNumber(form lfsr.Form, cell int) int {
	if form == lfsr.External {
		return cell + 1
	}
	return cell
}

func cellName(form lfsr.Form, cell int) string {
	if form == lfsr.External {
		return strconv.Itoa(cellNumber(form, cell))
	}
	return "x" + gf.Superscript(cell)
}
