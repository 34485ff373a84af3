package conjugates

import (
	"fmt"
	"slices"
	"strconv"

	"gf-tui/engine/gf"
	"gf-tui/views/draw"
)

// paperWidth returns the cells that draw.LongDivision takes at most.
func paperWidth(dividend, divisor gf.Poly) int {
	return divisor.Degree() + max(dividend.Degree(), divisor.Degree()) + len("1 | 1  remainder")
}

func (s *division) draw(page draw.Canvas) {
	c := inset(page)
	switch {
	case !s.worked():
		s.factsView.Lines(c, s.facts.Get(c, "", func() []draw.Line {
			note := draw.Dim.Textf("The working is shown up to degree %s.", draw.Number(maxWorkedDegree))
			return append(c.Theme.Wrap(note, c.W-2), c.Theme.Facts(DivisionFacts(s.d), c.W-2)...)
		}))
		return
	case isShort(page):
		c.Line(0, 0, s.explain(c, true))
		s.drawPaper(c.Sub(0, 1, c.W, c.H-1), true)
		return
	}
	facts := s.facts.Get(c, "", func() []draw.Line { return c.Theme.FactsWithin(DivisionFacts(s.d), c.W-1, max(c.H/3, 4)) })
	y := c.Lines(0, 0, facts)
	c.Line(0, y+1, s.explain(c, false))
	_, rest := page.SplitRows(y + 4)
	paperRows := 3*max(len(s.steps), 1) + 3
	if needed := s.checkRows(); paperRows+needed+4 <= rest.H && rest.W >= 2*evidenceWide {
		air := min((rest.H-paperRows-needed-4)/4, 2)
		paper, checks := rest.SplitRows(paperRows + 2 + 2*air)
		paper = paper.Box(draw.Bold.Text("the division"))
		s.drawPaper(paper.Sub(0, air, paper.W, paper.H-air), false)
		s.checks.Draw(checks, strconv.Itoa(s.done), func(c draw.Canvas) { s.drawChecks(c, air) })
	} else {
		s.drawPaper(rest.Sub(1, 0, rest.W-1, rest.H), false)
	}
}

// lines returns the division in bits. A tight one starts at the dividend, and underlines in place of rules.
func (s *division) lines(tight bool) []draw.Line {
	rows := slices.Collect(draw.LongDivision(s.d, s.done))
	if !tight || len(s.steps) == 0 {
		return rows
	}
	kept := []draw.Line{rows[2]}
	for step := range slices.Chunk(rows[3:], 3) {
		step[0][len(step[0])-1].Style |= draw.Underline
		kept = append(kept, step[0], step[2])
	}
	return kept
}

// drawWritten shows the rows as polynomials alone, since in bits not even the divisor would be in sight.
func (s *division) drawWritten(c draw.Canvas) {
	rows := s.rows.Get(c, fmt.Sprint("written ", s.done), func() []draw.Line {
		labelWidth := c.Theme.TextWidth("− " + gf.Term("x", max(s.d.Quotient.Degree(), 2)) + "·divisor  ")
		row := func(label string, style draw.Style, p gf.Poly) draw.Line {
			return draw.Join(c.Theme.Pad(draw.Dim.Text(label), labelWidth), c.Theme.FitPoly(p, c.W-labelWidth-2).Tint(style))
		}
		rows := []draw.Line{row("dividend", draw.Plain, s.d.Dividend)}
		for i, step := range s.steps[:s.done] {
			label, style := "leaves", draw.Plain
			if i == len(s.steps)-1 {
				label, style = "remainder", draw.Selected
			}
			rows = append(rows, row("− "+gf.Term("x", step.Shift)+"·divisor", draw.Second, step.Subtrahend), row(label, style, step.Rest))
		}
		return rows
	})
	s.paper.Follow(draw.Rect{Y: max(len(rows)-3, 0), W: 1, H: 3})
	s.paper.Lines(c, rows)
}

func (s *division) drawPaper(c draw.Canvas, tight bool) {
	if s.d.Divisor.Degree()+4 > c.W {
		s.drawWritten(c)
		return
	}
	rows := s.rows.Get(c, fmt.Sprint(s.done, tight), func() []draw.Line { return s.lines(tight) })
	at, width := draw.Rect{Y: max(len(rows)-4, 0), W: 1, H: 4}, paperWidth(s.d.Dividend, s.d.Divisor)
	if s.done > 0 {
		at.X, at.W = s.d.Dividend.Degree()-s.steps[s.done-1].Shift+4, min(s.d.Divisor.Degree()+12, c.W-1)
	}
	s.paper.Follow(at)
	paper := s.paper.Draw(c, width, len(rows))
	s.annotate(paper.Sub(width+2, 0, paper.W-width-2, paper.H), tight && len(s.steps) > 0)
	paper.Lines(0, 0, rows)
}

// annotate writes the rows in sight as polynomials too, where there is room beside the bits: with a
// column for each power if it can, and with the reason for each subtraction.
func (s *division) annotate(c draw.Canvas, tight bool) {
	const least, briefWidth = 24, len("  x^99.divisor")
	if c.W < least {
		return
	}
	top := max(s.d.Dividend.Degree(), 0)
	width := spreadWidth(c.Theme, top)
	aligned := width+briefWidth-2 <= c.W
	write := func(y int, style draw.Style, p gf.Poly, notes ...draw.Line) {
		line := c.Theme.FitPoly(p, c.W-briefWidth)
		if aligned {
			line = draw.Text(spread(c.Theme, p, top))
		}
		if x := c.Line(0, y, line.Tint(style)) + 2; notes != nil {
			c.Line(x, y, c.Theme.FirstToFit(c.W-x, notes...))
		}
	}
	first, pitch, seen := 2, 3, c.Visible()
	if tight {
		first, pitch = 0, 2
	} else if s.done == len(s.steps) {
		write(0, draw.Selected, s.d.Quotient)
	}
	write(first, draw.Plain, s.d.Dividend)
	for i, step := range s.steps[:s.done] {
		y := first + 1 + pitch*i
		if y+pitch <= seen.Y || y >= seen.Y+seen.H {
			continue
		}
		style := draw.Plain
		if i == len(s.steps)-1 {
			style = draw.Selected
		}
		write(y, draw.Second, step.Subtrahend, draw.Dim.Text("  "+s.reason(step).String()), draw.Dim.Text(gf.Term("x", step.Shift)+"·divisor"))
		write(y+pitch-1, style, step.Rest)
	}
}

// ratio divides the top term that is left by that of the divisor.
func (s *division) ratio(step gf.DivisionStep) draw.Line {
	return (draw.Mark | draw.Bold).Textf("%s / %s = %s", gf.Term("x", step.Subtrahend.Degree()), gf.Term("x", s.d.Divisor.Degree()), gf.Term("x", step.Shift))
}

func (s *division) reason(step gf.DivisionStep) draw.Line {
	return s.ratio(step).Add(draw.Plain, ", so subtract "+gf.Term("x", step.Shift)+" times the divisor.")
}

// explain says why the latest subtraction was made, or why there is no more to do. If it stands
// alone, without the facts, it gives the result instead.
func (s *division) explain(c draw.Canvas, alone bool) draw.Line {
	done, say := draw.Good.Text("✓ "), func(wordings ...draw.Line) draw.Line { return c.Theme.FirstToFit(c.W, wordings...) }
	switch top := gf.Term("x", s.d.Divisor.Degree()); {
	case s.done == len(s.steps) && alone:
		result := func(label string, p gf.Poly, width int) draw.Line {
			return draw.Dim.Text(label).Add(draw.Selected, c.Theme.FitPoly(p, width).String())
		}
		room := c.W - len("quotient  remainder ")
		rest := result(" remainder ", s.d.Remainder, max(room/2, room-c.Theme.Width(c.Theme.FitPoly(s.d.Quotient, room/2))))
		return draw.Join(result("quotient ", s.d.Quotient, c.W-len("quotient ")-c.Theme.Width(rest)), rest)
	case s.done == len(s.steps) && s.d.Remainder.IsZero():
		return say(done.Add(draw.Plain, "Nothing is left: the divisor is a factor."), done.Add(draw.Plain, "The divisor is a factor."))
	case s.done == len(s.steps):
		return say(done.Add(draw.Plain, "What is left is below "+top+": it is the remainder."), done.Add(draw.Plain, "What is left is below "+top+"."))
	case s.done == 0:
		return say(draw.Text("Each step cancels the top term. Subtraction is XOR."), draw.Text("Each step cancels the top term."))
	default:
		step := s.steps[s.done-1]
		return say(s.reason(step), s.ratio(step).Add(draw.Plain, ": subtract "+gf.Term("x", step.Shift)+"·divisor"), s.ratio(step))
	}
}

// checkRows returns the height of the taller check, with its sum.
func (s *division) checkRows() int { return max(len(s.steps)+1, s.d.Dividend.Weight()) + 2 }

// drawChecks shows two other ways to the result, side by side.
func (s *division) drawChecks(c draw.Canvas, air int) {
	left, right := c.SplitColumns(c.W / 2)
	check := func(c draw.Canvas, title, name, why string, rows []addend, want gf.Poly) {
		sum := addend{label: "sum"}
		for _, row := range rows {
			sum.p = sum.p.Add(row.p)
		}
		verdict := draw.Good.Text("✓ ").Add(draw.Dim, "the sum is the "+name)
		if !sum.p.Equal(want) {
			verdict = draw.Bad.Text("✗ the sum is not the " + name)
		}
		heading := draw.Bold.Text(title)
		c = c.Box(c.Theme.FirstToFit(c.W-5, draw.Join(heading, draw.Spaces(2), verdict), heading))
		y := air
		if prose := c.Theme.Wrap(draw.Dim.Text(why), c.W); y+len(prose)+1+s.checkRows() <= c.H {
			y = c.Lines(0, y, prose) + 1
		}
		c.Lines(0, y, columnSum(c.Theme, draw.Bits, rows, sum, c.W))
	}
	var subtracted, terms []addend
	rest := addend{label: "what is left", p: s.d.Dividend}
	for _, step := range s.steps[:s.done] {
		subtracted, rest.p = append(subtracted, addend{gf.Term("x", step.Shift) + "·divisor", step.Subtrahend, step.Shift}), step.Rest
	}
	for _, e := range s.d.Dividend.Exponents() {
		terms = append(terms, addend{label: gf.Term("x", e) + " leaves", p: modulo(monomial(e), s.d.Divisor)})
	}
	check(left, "added back", "dividend",
		"Subtracting is adding, so all that was taken away and what is left make up the dividend again: quotient × divisor + remainder.",
		append(subtracted, rest), s.d.Dividend)
	check(right, "term by term", "remainder",
		"The remainder of a sum is the sum of the remainders of its terms. With those in a table, a circuit finds it in one step.",
		terms, s.d.Remainder)
}
