package conjugates

import (
	"fmt"
	"math/big"
	"math/bits"
	"slices"
	"strconv"
	"strings"

	"gf-tui/engine/gf"
	"gf-tui/engine/minpoly"
	"gf-tui/views/draw"
)

// writtenFactorM is the largest m whose factors are written out in the table.
const writtenFactorM = 8

func (s *product) whole() bool { return s.field.M() <= wholeListM }

// heading states the identity, and counts its factors by degree.
func (s *product) heading(c draw.Canvas) []draw.Line {
	goal := draw.Bold.Text(s.goal())
	if isShort(c) || isNarrow(c) {
		if !s.whole() {
			return []draw.Line{goal.Add(draw.Warn, " only").Add(draw.Plain, " to degree "+draw.Number(partialDegree))}
		}
		return []draw.Line{c.Theme.FirstToFit(c.W-2, goal.Add(draw.Plain, " from the minimal polynomials"), goal.Add(draw.Plain, " from its factors"))}
	}
	var counts []string
	for _, tally := range minpoly.Census(s.field.M())[1:] {
		counts = append(counts, fmt.Sprintf("%s of degree %d", amount(tally.Classes), tally.Degree))
	}
	census := draw.Dim.Text("x+1, then " + strings.Join(counts, ", "))
	if !s.whole() {
		census = census.Add(draw.Dim, ". ").Add(draw.Warn, "Too long").Add(draw.Plain, " to finish: here to degree "+draw.Number(partialDegree)+".")
	}
	identity := c.Theme.FirstToFit(c.W-2, goal.Add(draw.Plain, " is the product of the minimal polynomials of the non-zero elements:"),
		goal.Add(draw.Plain, " is the product of all the minimal polynomials except x:"))
	return append(c.Theme.WrapAll([]draw.Line{identity, census}, c.W-2), nil)
}

func (s *product) draw(c draw.Canvas) {
	short := isShort(c)
	_, c = c.SplitRows(c.Lines(1, 0, s.heading(c)))
	switch {
	case s.stages == nil:
		c.Line(1, 0, waiting(s.failure))
		return
	case short:
		s.drawTable(c)
		return
	}
	if left := max(c.W/2, 1<<min(s.field.M(), dialM)+36); s.field.M() <= dialM && c.W-left >= 40 {
		var side draw.Canvas
		c, side = c.SplitColumns(left)
		if roots := s.roots(); !roots.drawDial(side) {
			roots.drawGrid(side.Sub(2, 0, side.W-2, side.H))
		}
	}
	list, detail := c.SplitRows(min(len(s.stages)+1, max(c.H/2, c.H-s.pictureHeight(c.W)), c.H-4))
	s.drawTable(list)
	s.drawProduct(detail)
}

// roots marks the roots of the product so far, a colour to each factor. A click goes to a root's factor.
func (s *product) roots() exponents {
	p := exponents{m: s.field.M(), note: "the roots so far are in brackets", marked: map[int]draw.Style{}}
	p.click = func(e int) {
		s.table.Cursor = slices.IndexFunc(s.stages, func(at stage) bool {
			return slices.ContainsFunc(at.powers, func(power *big.Int) bool { return small(power) == e })
		})
	}
	for i, stage := range s.stages[:s.table.Cursor+1] {
		for j, power := range stage.powers {
			p.marked[small(power)] = draw.Series(i)
			if i == s.table.Cursor || s.field.M() <= 4 { // more would be a tangle
				p.chords = append(p.chords, chord{small(power), small(stage.powers[(j+1)%len(stage.powers)]), draw.Series(i)})
			}
		}
	}
	return p
}

func (s *product) drawTable(c draw.Canvas) {
	m, narrow, last := s.field.M(), isNarrow(c), s.stages[len(s.stages)-1]
	written := m <= writtenFactorM && (!narrow || m <= 4)
	factorWidth := min(max(m/4+3, len("factor")), c.W/3)
	if written {
		factorWidth = len("factor")
		for _, stage := range s.stages {
			factorWidth = max(factorWidth, c.Theme.TextWidth(stage.factor.String()))
		}
	}
	room := c.W - max(c.Theme.TextWidth(last.leader), len("class")) - factorWidth - 6
	columns := []draw.Column{{Title: "class"}, {Title: "factor", Max: factorWidth}, {Title: "product so far", Right: true}}
	if len(s.stages) >= c.H {
		room-- // for the scroll bar
	}
	if !narrow {
		columns, room = slices.Insert(columns, 2, draw.Column{Title: "degree", Right: true}), room-len("  degree")
	} else if room < len("product so far") {
		columns[2].Title = "product"
	}
	s.table.refit(c, "")
	s.table.Draw(c, draw.Rows{
		Columns: columns, Count: len(s.stages), Open: func(int) { s.open() },
		Row: func(i int) []draw.Line {
			stage, row := s.stages[i], make([]draw.Line, len(columns))
			if row[0], row[1] = draw.Text(stage.leader), draw.Text(stage.factor.Hex()); written {
				row[1] = draw.Text(stage.factor.String())
			}
			if m <= dialM {
				row[0] = row[0].Tint(draw.Series(i))
			}
			if i <= s.table.Cursor {
				row[2] = draw.Text(draw.Number(stage.sofar.Degree()))
				row[len(row)-1] = addend{p: stage.sofar}.ends(c.Theme, draw.Bits, stage.sofar.Degree(), max(room, 7))
			}
			return row
		},
	})
}

// across returns how many coefficients go on a row of the picture: a power of two.
func across(width int) int {
	n := 8
	for 2*n+14 <= width {
		n *= 2
	}
	return n
}

func (s *product) pictureHeight(width int) int {
	return s.stages[len(s.stages)-1].sofar.Degree()/across(width) + s.field.M() + 7
}

// drawProduct writes the product so far. Under it go the multiplications that led to it, and a long
// one's terms as a picture, so that all but two can be seen to cancel in the last step.
func (s *product) drawProduct(c draw.Canvas) {
	p, n := s.current().sofar, across(c.W)
	c = c.Box(draw.Selected.Text(draw.Count(s.table.Cursor+1, "factor")).Add(draw.Dim, ", "+draw.Count(p.Weight(), "term")))
	c.Line(0, 0, s.written(c))
	if _, c = c.SplitRows(1); p.Degree() >= n {
		_, c = c.SplitRows(s.drawTerms(c, n))
	}
	lines := s.working.Get(c, strconv.Itoa(s.table.Cursor), func() (lines []draw.Line) {
		for i := s.table.Cursor; i > 0 && s.stages[i].factor.Weight()+2 <= c.H; i-- {
			block := s.multiplication(c, i)
			if len(lines)+len(block) > c.H {
				if lines == nil {
					lines = block[2:]
				}
				break
			}
			lines = append(block, lines...)
		}
		return lines
	})
	if lines == nil && p.Degree() < n {
		s.drawTerms(c, n)
	}
	c.Lines(0, 0, lines)
}

// written returns as many of the leading terms as fit.
func (s *product) written(c draw.Canvas) draw.Line {
	p := s.current().sofar
	if s.whole() && s.table.Cursor == len(s.stages)-1 {
		line := draw.Bold.Text(p.String())
		return c.Theme.FirstToFit(c.W, line.Add(draw.Good, ": all the terms between have cancelled"), line.Add(draw.Good, ": the rest cancelled"))
	}
	if exponents := p.Exponents(); len(exponents) > c.W { // the lower ones would only be cut off
		p = p.Shift(-exponents[c.W]).Shift(exponents[c.W])
	}
	return c.Theme.Cut(draw.Bold.Text(p.String()), c.W)
}

// drawTerms draws a mark for each coefficient, n to a row, and returns the rows that it needs.
func (s *product) drawTerms(c draw.Canvas, n int) int {
	p := s.current().sofar
	n = min(n, 1<<bits.Len(uint(p.Degree())))
	rows, margin := p.Degree()/n+1, c.Theme.TextWidth(gf.Term("x", p.Degree()+n))+1
	c = s.picture.Draw(c, margin+n, rows)
	for seen, y := c.Visible(), 0; y < seen.H && seen.Y+y < rows; y++ {
		top := min((rows-seen.Y-y)*n-1, p.Degree())
		c.Line(0, seen.Y+y, draw.Dim.Text(gf.Term("x", top)))
		c.Line(margin+n-1-top%n, seen.Y+y, marks(addend{p: p}.bits(top, top-top%n)))
	}
	return rows
}

// multiplication lays step i out as on paper, after a blank line and a heading: the product before,
// once for each term of the factor, and the sum of those rows.
func (s *product) multiplication(c draw.Canvas, i int) []draw.Line {
	now, before := s.stages[i], s.stages[i-1].sofar
	var rows []addend
	for _, e := range now.factor.Exponents() {
		rows = append(rows, addend{"× " + gf.Term("x", e), before.Shift(e), e})
	}
	heading := draw.Dim.Text("times ").Add(draw.Bold, c.Theme.FitPoly(now.factor, c.W-6).String())
	return append([]draw.Line{nil, heading}, columnSum(c.Theme, marks, rows, addend{label: "sum", p: now.sofar}, c.W)...)
}
