package conjugates

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"gf-tui/engine/gf"
	"gf-tui/views"
	"gf-tui/views/draw"
)

func (s *polynomial) draw(page draw.Canvas) {
	c := inset(page)
	switch s.crowded = false; {
	case s.analysis == nil:
		s.page.Page(c.Sub(0, 0, c.W-1, c.H), func(width int) []draw.Line { return s.pending(c.Theme, width) })
		return
	case isShort(page):
		s.drawShort(page)
		return
	}
	facts := s.facts.Get(c, "", func() []draw.Line {
		facts := AnalysisFacts(*s.analysis)
		if factors := &facts[factorsFact].Value; len(s.factors) > 1 { // the table below has them all
			*factors = c.Theme.Cut(*factors, 3*(c.W-24))
		}
		return c.Theme.Facts(facts, c.W-2)
	})
	top, rest := c.SplitRows(min(len(facts), max(c.H/2, c.H-len(s.factors)-4)))
	s.page.Lines(top, facts)
	if len(s.factors) == 0 {
		return
	}
	s.drawBar(rest.Sub(0, 1, rest.W-1, 1))
	_, rest = page.SplitRows(top.H + 4)
	table, rest := rest.SplitRows(len(s.factors) + 1)
	s.drawTable(table)
	if rest.H > evidenceRows+2 {
		_, rest = rest.SplitRows(1)
	}
	if rest.H >= evidenceRows+2 || rest.W >= sideBySide+4 && rest.H > evidenceRows/2 {
		s.cards.Draw(rest, strconv.Itoa(s.table.Cursor), s.drawBelow)
	}
}

// pending says what can be told at a glance, and how the rest is being found.
func (s *polynomial) pending(theme *draw.Theme, width int) []draw.Line {
	divides := func(so bool, yes, no string) draw.Line {
		return draw.Text(views.Either(so, "divides it: "+yes, "does not divide it: "+no))
	}
	lines := theme.Facts([]draw.Fact{
		{Label: "polynomial", Value: theme.FitPoly(s.p, width-13).Tint(draw.Bold)},
		{Label: "factors", Value: waiting(s.failure)},
		{Label: "reciprocal", Value: theme.FitPoly(s.p.Reciprocal(), width-13)},
		{Label: "x", Value: divides(s.p.Coeff(0) == 0, "there is no term 1", "there is a term 1")},
		{Label: "x+1", Value: divides(s.p.Weight()%2 == 0, "the number of terms is even", "the number of terms is odd")},
	}, width)
	return slices.Concat(lines, []draw.Line{nil, draw.Bold.Text("how the others are found")}, theme.Facts([]draw.Fact{
		draw.TextFact("1", "A repeated factor divides the derivative too, so a gcd splits it off."),
		draw.TextFact("2", "Those of degree d divide x^(2ᵈ)+x, so a gcd for each d sorts them by degree."),
		draw.TextFact("3", "A trace is 0 modulo about half of those of one degree, so a gcd tells them apart."),
	}, width))
}

// drawBelow draws the cards, and the polynomial's neighbours in the room that they leave.
func (s *polynomial) drawBelow(c draw.Canvas) {
	const leastNeighbours = 6
	if rows, enough := s.cardRows(c.W); enough && c.H-rows >= leastNeighbours {
		var below draw.Canvas
		c, below = c.SplitRows(rows)
		drawNeighbours(below.Box(draw.Dim.Text("its neighbours, in order of value")), s.p)
	}
	s.drawCards(c)
}

// cardRows returns the rows in which the cards are complete, if they are few.
func (s *polynomial) cardRows(width int) (rows int, enough bool) {
	const frameAndTitle, trialRows, column = 3, 5, 16
	d := s.factors[len(s.factors)-1].Poly.Degree()
	switch order := s.analysis.Order; {
	case d == s.p.Degree() && d <= writtenM && order != nil && width >= sideBySide+4:
		across := (width - evidenceWide - 6) / (d + 11)
		return frameAndTitle + max(min(small(order), column), (small(order)+across-1)/across, d), true
	case d <= 4:
		return max(frameAndTitle+trialRows+1<<d-1, 3*s.p.Degree()+5), true // the second for the longest division
	}
	return 0, false
}

// drawShort puts the factors first, and the facts that they leave to be told in what room is left.
// Where both would have to scroll, they take turns.
func (s *polynomial) drawShort(c draw.Canvas) {
	title := c.Theme.FirstToFit(c.W-1, Both(s.p), c.Theme.FitPoly(s.p, c.W-1))
	c.Line(1, 0, title.Tint(draw.Bold))
	_, c = c.SplitRows(1)
	switch s.crowded = len(s.factors) > max(c.H/2, 1); {
	case s.crowded && !s.factsShown:
		s.drawTable(c)
		return
	case !s.crowded && len(s.factors) > 0:
		var table draw.Canvas
		table, c = c.SplitRows(len(s.factors) + 1)
		s.drawTable(table)
	}
	c = c.Sub(1, 0, c.W-1, c.H)
	s.page.Lines(c, s.facts.Get(c, "short", func() (lines []draw.Line) {
		facts := AnalysisFacts(*s.analysis)
		for _, fact := range append(facts[factorsFact+1:], facts[0]) {
			for i, line := range c.Theme.Wrap(draw.Join(draw.Dim.Text(fact.Label+"  "), fact.Value), c.W-3) {
				lines = append(lines, draw.Join(draw.Spaces(min(i, 1)), line))
			}
		}
		return lines
	}))
}

func (s *polynomial) drawTable(c draw.Canvas) {
	width := c.W - 5 // without the cursor, a gap and the scroll bar
	columns := []draw.Column{{Title: "factor"}, {Title: "degree", Right: true}, {Title: "times", Right: true}, {Title: "roots in " + s.field.String()}}
	if isNarrow(c) {
		columns = slices.Delete(columns, 1, 3)
	} else {
		width -= len("degree  times  ")
	}
	name := func(i int) draw.Line {
		if factor := s.factors[i]; isNarrow(c) && factor.Times > 1 {
			return draw.Text(gf.Term("("+c.Theme.FitPoly(factor.Poly, width/2-6).String()+")", factor.Times))
		}
		return c.Theme.FitPoly(s.factors[i].Poly, width/2)
	}
	if s.table.refit(c, s.field.String()) {
		s.factorWidth = len("factor")
		for i := range s.factors {
			s.factorWidth = max(s.factorWidth, c.Theme.Width(name(i)))
		}
	}
	s.table.Draw(c, draw.Rows{
		Columns: columns, Count: len(s.factors), Open: func(int) { s.open() },
		Row: func(i int) []draw.Line {
			factor := s.factors[i]
			row := []draw.Line{name(i).Tint(draw.Series(i)), s.rootsOf(c.Theme, factor.Poly, width-s.factorWidth)}
			if isNarrow(c) {
				return row
			}
			return slices.Insert(row, 1, draw.Textf("%d", factor.Poly.Degree()), draw.Textf("%d", factor.Times))
		},
	})
}

func (s *polynomial) rootsOf(theme *draw.Theme, factor gf.Poly, width int) draw.Line {
	class, inField := s.roots[factor.Hex()]
	switch home := "GF(2" + gf.Superscript(factor.Degree()) + ")"; {
	case s.roots == nil:
		return theme.Cut(waiting(s.rootsFailure), width)
	case !inField:
		return theme.FirstToFit(width, draw.Dim.Text("none: they lie in "+home), draw.Dim.Text("none: in "+home), draw.Dim.Text("none"))
	default:
		return leadingNames(theme, class, width)
	}
}

// drawCards shows the evidence for the chosen factor and its neighbours, and the division by it.
func (s *polynomial) drawCards(c draw.Canvas) {
	if d, _ := gf.LongDivide(s.p, s.factor()); d.Quotient.Degree() > 0 && 3*d.Len()+5 <= c.H { // a factor is not 0
		paper := slices.Collect(draw.LongDivision(d, d.Len()))
		// The width is that for the largest factor, so that the cards hold still under the cursor.
		if width := paperWidth(s.p, s.factors[len(s.factors)-1].Poly) + 4; width+evidenceWide <= c.W && width <= c.W/2 {
			var side draw.Canvas
			c, side = c.SplitColumns(c.W - width)
			side.Box(draw.Dim.Text("divided by ").Add(draw.Series(s.table.Cursor), c.Theme.FitPoly(s.factor(), width-16).String())).Lines(0, 0, paper)
		}
	}
	count := min(max(c.W/evidenceWide, 1), len(s.factors))
	if c.H < evidenceRows+2 { // only a wide card can be so low
		count = 1
	}
	first := min(s.table.Cursor/count*count, len(s.factors)-count)
	for place := range count {
		i, from, to := first+place, place*c.W/count, (place+1)*c.W/count
		title := c.Theme.FitPoly(s.factors[i].Poly, to-from-8).Tint(draw.Series(i))
		if i == s.table.Cursor {
			title = draw.Join(draw.Selected.Text("▸ "), title)
		}
		drawEvidence(c.Sub(from, 0, to-from, c.H).Box(title), s.factors[i].Poly)
	}
}

// drawBar divides the width among the factors by their share of the degree.
func (s *polynomial) drawBar(c draw.Canvas) {
	reached := 0
	edge := func() int { return (reached*c.W + s.p.Degree() - 1) / s.p.Degree() } // rounded up, in favour of the small factors
	for i, factor := range s.factors {
		for range factor.Times {
			from := edge()
			reached += factor.Poly.Degree()
			width := edge() - from
			if width == 0 {
				continue
			}
			stroke := "─"
			if i == s.table.Cursor {
				stroke = "━"
			}
			part := c.Sub(from, 0, width, 1)
			part.Line(0, 0, draw.Series(i).Text(strings.Repeat(stroke, width)).OnClick(func() { s.table.Cursor = i }))
			if width >= 3 {
				part.Set(0, 0, draw.Series(i), '├')
				part.Set(width-1, 0, draw.Series(i), '┤')
			}
			if width < 5 {
				continue
			}
			for _, label := range []string{draw.Poly(factor.Poly, 9), fmt.Sprint(factor.Poly.Degree())} {
				if c.Theme.TextWidth(label)+4 <= width {
					part.Centre(width/2, 0, draw.Series(i).Text(" "+label+" "))
					break
				}
			}
		}
	}
}
