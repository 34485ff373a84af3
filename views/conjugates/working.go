package conjugates

import (
	"strings"

	"gf-tui/engine/gf"
	"gf-tui/views/draw"
)

const (
	namedM      = 16 // up to here coefficients are shown as powers of α
	shortValue  = 11 // the cells that a long value is shortened to
	writtenSize = 8  // the largest class whose products may be written as sums
	paneGap     = 3
)

// title names the element and its minimal polynomial.
func (s *classes) title(theme *draw.Theme, width int) draw.Line {
	name, p := draw.Selected.Text(s.label(0)), s.class.Poly
	long, short := name.Add(draw.Dim, " has the minimal polynomial "), name.Add(draw.Dim, ": ")
	written := draw.Poly(p, width/2)
	return theme.FirstToFit(width, long.Add(draw.Bold, written), short.Add(draw.Bold, written), long.Add(draw.Bold, p.Hex()),
		draw.Join(short, theme.FitPoly(p, width-theme.Width(short)).Tint(draw.Bold)))
}

// drawWorking draws the cycle, and under it as much as fits of the product and the check.
// It returns what is left of its box.
func (s *classes) drawWorking(c draw.Canvas) draw.Canvas {
	if s.short {
		c.Line(1, 0, s.title(c.Theme, c.W-1))
		c = c.Sub(1, 1, c.W-1, c.H-1)
	} else {
		c = c.Box(s.title(c.Theme, c.W-5))
	}
	_, c = c.SplitRows(s.drawCycle(c, c.H >= 8))
	first, second := s.products(c.W), s.substitutions(c.W)
	if s.pane == checkPane {
		first, second = second, first
	}
	used := max(first.h, second.h)
	if c.H > used {
		_, c = c.SplitRows(1)
	}
	switch {
	case first.w+paneGap+second.w <= c.W:
		first.draw(c.Sub(0, 0, first.w+1, c.H))
		second.draw(c.Sub(first.w+paneGap, 0, c.W-first.w-paneGap, c.H))
	case first.h+second.h+2 <= c.H || c.H >= 24:
		top, bottom := c.SplitRows(min(first.h+1, c.H/2))
		first.draw(top)
		second.draw(bottom)
		used = top.H + second.h + 1
	default:
		first.draw(c)
		used = first.h + 1
	}
	_, rest := c.SplitRows(used + 1)
	return rest
}

// shorten holds a value to a few cells, unless whole values are asked for.
func (s *classes) shorten(text string) string {
	if s.wholeValues {
		return text
	}
	return s.env.Theme.Abridge(draw.Text(text), shortValue).String()
}

func (s *classes) name(i int) string {
	if s.wholeValues {
		return nameIn(s.class, i)
	}
	return s.label(i)
}

// label is a name for the margin of a table, which does not scroll and so is always short.
func (s *classes) label(i int) string {
	if s.labels[i] == "" {
		s.labels[i] = s.env.Theme.Abridge(draw.Text(nameIn(s.class, i)), shortValue).String()
	}
	return s.labels[i]
}

// value writes a coefficient or a term.
func (s *classes) value(z gf.Element) string { return s.shorten(coefficient(s.env.Notation(), z)) }

// valueWidth returns the most cells that value can take, and nameWidth those of name.
func (s *classes) valueWidth() int {
	if s.field.M() <= namedM {
		return s.powerWidth()
	}
	return s.env.Theme.TextWidth(s.shorten(gf.PolyFromBig(s.field.GroupOrder()).Hex()))
}

func (s *classes) nameWidth() int {
	if s.class.Powers == nil {
		return s.valueWidth()
	}
	return s.powerWidth()
}

func (s *classes) powerWidth() int {
	return s.env.Theme.TextWidth(s.shorten(gf.FormatPower(s.field.GroupOrder())))
}

// style marks what belongs to the conjugate that the working is at.
func (s *classes) style(i int) draw.Style {
	switch {
	case i >= s.step:
		return draw.Dim
	case i == s.step-1:
		return draw.Mark | draw.Bold
	default:
		return draw.Plain
	}
}

func (s *classes) factorLabel(i int) draw.Line { return s.style(i).Text(factorText(i, s.label(i))) }

// products shows the product growing: as sums if those fit in the width, and else as a table
// of coefficients.
func (s *classes) products(width int) pane {
	if s.failure != nil {
		line := waiting(s.failure)
		return pane{w: width, h: 1, draw: func(c draw.Canvas) { c.Line(0, 0, line) }}
	}
	if s.size() <= writtenSize {
		if p := s.writtenProducts(); p.w <= width {
			return p
		}
	}
	focus := s.size() - s.shown()
	if s.closed() { // at the leading terms, most rows would be blank
		focus = s.size()
	}
	return sheet{
		view: &s.buildView, pending: s.pending(), rows: s.size(), shown: s.shown(), columns: s.size() + 1, focus: focus,
		labelWidth: min(s.nameWidth(), shortValue) + 6, cellWidth: max(s.valueWidth(), s.env.Theme.TextWidth(gf.Term("x", s.size()))), gap: " ",
		corner: draw.Bold.Text("product"), label: s.factorLabel,
		head: func(column int) draw.Line { return draw.Dim.Text(gf.Term("x", s.size()-column)) },
		cell: func(row, column int) draw.Line {
			if e := s.size() - column; e < len(s.expansion[row]) {
				return s.resultStyle(row).Text(s.value(s.expansion[row][e]))
			}
			return nil
		},
	}.pane()
}

func (s *classes) resultStyle(row int) draw.Style {
	if row == s.size()-1 {
		return draw.Good | draw.Bold
	}
	return s.style(row)
}

func (s *classes) writtenProducts() pane {
	theme := s.env.Theme
	rows := make([][]draw.Line, s.size())
	for i, product := range s.expansion {
		rows[i] = []draw.Line{s.factorLabel(i), draw.Dim.Text("= ").Add(s.resultStyle(i), sumText(product, s.value))}
	}
	done := draw.Bold.Text("product").Add(draw.Good, ": only 0s and 1s are left")
	lines := append([]draw.Line{done}, theme.Grid(rows)...)
	w, h := theme.Widest(lines), len(lines)
	if lines = lines[:s.shown()+1]; s.shown() < s.size() {
		lines[0] = draw.Bold.Text("product").Add(draw.Dim, " of the factors")
	}
	return pane{w: w, h: h, draw: func(c draw.Canvas) {
		s.buildView.Follow(draw.Rect{Y: s.shown(), W: 1, H: 1})
		s.buildView.Lines(c, lines)
	}}
}

// substitutions shows the terms of the minimal polynomial at each conjugate, and under them those of
// the latest as vectors, in which the sum can be checked by eye.
func (s *classes) substitutions(width int) pane {
	exponents, theme := s.class.Poly.Exponents(), s.env.Theme
	table := sheet{
		view: &s.checkView, pending: s.pending(), rows: s.size(), shown: s.shown(), columns: len(exponents), gap: "+",
		labelWidth: max(min(s.nameWidth(), shortValue)+4, 6), cellWidth: max(s.valueWidth(), theme.TextWidth(gf.Term("x", s.size()))),
		corner: draw.Bold.Text("check"), tailWidth: 5,
		label: func(row int) draw.Line { return draw.Dim.Text("at ").Add(s.style(row), s.label(row)) },
		head:  func(column int) draw.Line { return draw.Dim.Text(gf.Term("x", exponents[column])) },
		cell: func(row, column int) draw.Line {
			return s.style(row).Text(s.value(s.check(row).terms[column].Value))
		},
		tail: func(row int) draw.Line {
			if sum := s.check(row).sum; !sum.IsZero() {
				return draw.Bad.Text("≠ 0")
			}
			return draw.Good.Text("= 0")
		},
	}
	if tight := table.pane().w; table.cellWidth > 3 || len(exponents) <= 3 {
		if table.gap = " + "; tight < width && table.pane().w >= width { // better close than scrolled
			table.gap = "+"
		}
	}
	if s.field.M() <= namedM {
		check, notation := s.check(s.shown()-1), s.env.Notation()
		vectors := make([]string, len(check.terms))
		for i, term := range check.terms {
			vectors[i] = notation.Vector(term.Value)
		}
		table.note = draw.Dim.Text(strings.Join(vectors, "⊕") + " = " + notation.Vector(check.sum))
	}
	return table.pane()
}
