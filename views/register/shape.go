package register

import "gf-tui/engine/lfsr"

// The picture is a head, the cells with a gap between each two, and a tail. Gap i lies before
// cell i, so that the head is gap 0 and the tail gap m, and each gap has room for one tap.
//
//	┏━━━━━━━━━┳━━━━━━━━━━━━◀━━━━┓      busRow
//	┃  ┌───┐  ▼  ┌───┐  ·  ┌───┐┃      tapRow
//	┗━▶│ 1 ┝━▶⊕─▶│ 0 ├────▶│ 1 ┝┻━▶ 1  cellRow
//	   └─▲─┘     └───┘     └───┘       nameRow
//	     x⁰        x¹        x²        labelRow
//
// Where rows are short it is flat, and where columns are short too, a cell is a bare digit.
//
//	┏━━━━━━┳━━━━━━━◀━━━┓        ┏━━━┳━━━◀━━━┓
//	┗━▶[1]━⊕▶[0]──▶[1]━┻━▶ 1    ┗━▶1⊕▶0─▶1━━┻━▶ 1
//	    ▲    x¹    x²              ▲  1  2
const (
	busRow     = 0
	breakWidth = 3
	wideTail   = 10 // has room for "quotient"
	leastShown = 8  // cells of a long register, if any size allows it
)

// size is the width of a cell, and of the gap after it.
type size struct{ box, gap int }

// shape is the measures of a picture.
type shape struct {
	size
	head, tail    int
	shown         int // cells; the first, the last and some between, if not all fit
	width, height int
	flat          bool
	terse         bool // the ports are named only "in" and "out"

	tapRow, cellRow, nameRow, labelRow int
}

// fit returns the largest picture of the moment that is no wider than width. It may be flat
// though that is not asked for.
func fit(m moment, width int, flat bool) (s shape) {
	for _, z := range [...]size{{7, 7}, {5, 5}, {5, 3}, {3, 3}, {3, 1}, {1, 2}, {1, 1}} {
		s = newShape(m, z, flat)
		if s.width <= width && (!flat || z.box == 3 || z.box == 1) {
			return s
		}
	}
	if m.cells() <= 3 {
		return s
	}
	for _, z := range [...]size{{3, 3}, {3, 1}, {1, 1}} {
		s = newShape(m, z, flat)
		fixed := s.head + s.tail + s.gap + 2*breakWidth
		s.shown = max((width-fixed)/(s.box+s.gap), 3)
		if s.width = fixed + s.shown*(s.box+s.gap); s.shown >= leastShown {
			break
		}
	}
	return s
}

// newShape returns the shape that shows every cell at the given size.
func newShape(m moment, z size, flat bool) shape {
	s := shape{size: z, head: 3, tail: 9, shown: m.cells(), flat: flat || z.box == 1, tapRow: 1, cellRow: 2, nameRow: 3, labelRow: 4}
	if s.flat {
		s.tapRow, s.cellRow, s.nameRow, s.labelRow = -1, 1, 2, 2 // what is drawn in row −1 is dropped
	}
	s.height = s.labelRow + 1
	switch {
	case m.guessing:
		s.head, s.tail = 9, 3
	case m.wiring == lfsr.Encoding:
		s.tail, s.height = 18, s.height+1 // for the switch
	case m.wiring != lfsr.Division && m.wiring != lfsr.Multiplication:
	case z.gap < 3:
		s.head, s.tail, s.terse = 7, wideTail-2, true
	default:
		s.head, s.tail = 9, wideTail
	}
	s.width = s.head + s.shown*(s.box+s.gap) - s.gap + s.tail
	return s
}

// cells returns those that are drawn, when the part between the ends starts at first.
func (s shape) cells(m, first int) []int {
	list := make([]int, s.shown)
	for i := 1; i < s.shown; i++ {
		list[i] = max(min(first, m-s.shown+1), 1) + i - 1
	}
	list[s.shown-1] = m - 1
	return list
}

// richest returns the start, low or high, that shows more of the taps.
func (s shape) richest(m moment) int {
	lower := m.poly.Truncate(s.shown).Shift(-1).Weight()
	upper := m.poly.Truncate(m.cells()).Shift(s.shown - m.cells()).Weight()
	if m.form == lfsr.External {
		lower, upper = upper, lower
	}
	if upper > lower {
		return m.cells()
	}
	return 1
}
