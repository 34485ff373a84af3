package elements

import (
	"slices"
	"strings"

	"gf-tui/views/draw"
)

// The box under the list has the same height for every element of a field, and never scrolls:
// what it has to abridge is on the page of the element in full.

const (
	frame     = 2  // rows of a box
	boxMargin = 6  // columns of the list's width that are not inside the box
	usualBox  = 70 // the least width inside that holds any element of a small field
	columnGap = 2
)

// brief returns how many rows the box needs inside, of those that a window of height h can spare,
// and the function that lays them out.
func (v *view) brief(theme *draw.Theme, width, h int) (rows int, layOut func(d *detail) []draw.Line) {
	const fewRows, usualRows = 5, 7
	m, value := v.field.M(), width-labelWidth
	sums, relations := 42, 30 // the widths of two columns that hold any element of a small field
	if m > nibblesM {
		sums, relations = 74, 62
	}
	half := (width - columnGap) / 2
	switch {
	case m <= bytesM && width >= sums+columnGap+relations:
		return fewRows, func(d *detail) []draw.Line {
			left := theme.FactsWithin(d.sums(theme, sums-len("standard  ")), sums, 3)
			lines := beside(theme, sums, left, theme.Facts([]draw.Fact{d.inverse, d.square, d.conjugates, d.minimal}, 0))
			return append(lines, draw.Join(draw.Dim.Text("by traces "), v.traces()))
		}
	case m <= namedMembers && width >= usualBox && (m <= bytesM || h < 30):
		return fewRows, func(d *detail) []draw.Line {
			last := d.inverse
			last.Value = theme.Pad(last.Value, 6).Add(draw.Dim, "  square  ").Add(draw.Plain, d.square.Value[0].Text)
			last.Value = theme.Pad(last.Value, 22).Add(draw.Dim, "  minimal  ")
			last.Value = draw.Join(last.Value, theme.Abridge(d.minimal.Value, value-theme.Width(last.Value)))
			return theme.FactsWithin(append(d.sums(theme, value), d.conjugates, last), width, fewRows)
		}
	case m <= namedMembers && h < 30:
		return usualRows, func(d *detail) []draw.Line {
			return theme.FactsWithin(append(d.sums(theme, value), d.inverse, d.square, d.conjugates, d.minimal), width, usualRows)
		}
	case half-labelWidth >= max(m, 20):
		return usualRows, func(d *detail) []draw.Line {
			forms, relations := d.all(theme, half-labelWidth)
			return beside(theme, half, theme.FactsWithin(forms, half, usualRows), theme.FactsWithin(relations, half, usualRows))
		}
	}
	const facts, vectors = 12, 3
	rows = min(facts+vectors*((m-1)/max(value, 1)), max(h/3, usualRows))
	return rows, func(d *detail) []draw.Line {
		if rows < facts {
			polynomial := spread(theme, nil, d.polynomial, value)
			return theme.FactsWithin([]draw.Fact{d.power, d.hex, polynomial, d.normal, d.dual, d.inverse, d.minimal, d.square, d.order, d.trace, d.conjugates}, width, rows)
		}
		return theme.FactsWithin(slices.Concat(d.all(theme, value)), width, rows)
	}
}

// beside sets two blocks side by side, the first in a column of a fixed width so that the second holds still.
func beside(theme *draw.Theme, width int, left, right []draw.Line) []draw.Line {
	return theme.Beside(width+columnGap-theme.Widest(left), left, right)
}

// traces spells out the dual coordinates on one line.
func (v *view) traces() draw.Line {
	var traces []string
	for _, term := range v.field.DualTerms(v.env.Selected()) {
		traces = append(traces, "Tr("+v.name(term)+")="+draw.Number(int(v.field.Trace(term))))
	}
	return draw.Text(strings.Join(traces, "  "))
}

// boxLines returns the content of the box, for a list that is given the canvas c. It is nil where
// the list needs all the room, or the element is shown in full.
func (v *view) boxLines(c draw.Canvas) []draw.Line {
	const leastList = 7
	width, d := c.W-boxMargin, v.detail()
	rows, layOut := v.brief(c.Theme, width, c.H)
	if v.inFull || c.H-rows-frame < min(leastList, tableHeader+v.count()) {
		return nil
	}
	return d.box.Get(c, "", func() []draw.Line {
		lines := layOut(d)
		lines = append(lines, make([]draw.Line, rows-len(lines))...)
		if spare := c.H - tableHeader - v.count() - frame - rows - 1; spare > 0 && !v.inBasis() {
			if extra := v.extra(c.Theme, width, spare); len(extra) > 0 {
				return slices.Concat(lines, []draw.Line{nil}, extra)
			}
		}
		return lines
	})
}

// extra fills the room under a short list with as much as fits of the other pages: the working
// behind the coordinates, the matrices, and the facts of the field.
func (v *view) extra(theme *draw.Theme, width, height int) []draw.Line {
	blocks := [][]draw.Line{v.sumWorking(theme, normalBasis), v.sumWorking(theme, dualBasis), v.traceWorking(theme)}
	for _, m := range []mode{normalBasis, dualBasis} {
		k := v.conversions(theme, m)[0]
		blocks = append(blocks, theme.Sketch(k.width, k.height, k.draw))
	}
	var field []draw.Line
	if v.mode != fieldFacts {
		field = v.fieldLines(theme, width)
	}
	for n := len(blocks); n > 0; n-- {
		lines := theme.Flow(width, blockGap, blocks[:n]...)
		if more := slices.Concat(lines, []draw.Line{nil}, field); field != nil && len(more) <= height {
			return more
		}
		if len(lines) <= height {
			return lines
		}
	}
	return nil
}
