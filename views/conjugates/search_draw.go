package conjugates

import (
	"context"
	"fmt"
	"math/big"
	"slices"
	"strconv"

	"gf-tui/engine/gf"
	"gf-tui/engine/minpoly"
	"gf-tui/views/draw"
)

// detailFrom is the width from which the chosen result has its evidence beside the list.
const detailFrom = 120

func (s *search) draw(page draw.Canvas) {
	c := page
	if page.W >= detailFrom && !isShort(page) && len(s.found) > 0 {
		var side draw.Canvas
		c, side = page.SplitColumns(page.W / 2)
		s.detail.Draw(side, s.chosen().Hex(), s.drawDetail)
	}
	top := inset(c)
	head := append(s.controls(top), c.Theme.Wrap(s.progress(top), top.W)...)
	y := c.H - top.H + top.Lines(0, 0, head)
	if !isShort(page) {
		y++
	}
	if _, c = c.SplitRows(y); len(s.found) > 0 {
		var table draw.Canvas
		table, c = c.SplitRows(len(s.found) + 1)
		s.drawTable(table)
		_, c = c.SplitRows(1)
	}
	c = c.Sub(1, 0, c.W-2, c.H)
	if len(s.found) == 0 && s.tried > 0 && !s.complete() {
		_, c = c.SplitRows(c.Lines(0, 0, s.noneYet(c)) + 1)
	}
	_, c = c.SplitRows(s.drawRejects(c))
	s.drawCensus(c)
}

// controls shows the query, each part of which answers to a click. Where the choices do not fit
// on a line, only those in force are named.
func (s *search) controls(c draw.Canvas) []draw.Line {
	q := s.query
	terms, names := []int{0, 3, 5, 7}, []string{"any", "3", "5", "7"}
	if !slices.Contains(terms, q.Terms) {
		terms, names = append(terms, q.Terms), append(names, strconv.Itoa(q.Terms))
	}
	kinds, kind, term := []string{"irreducible", "primitive"}, 0, slices.Index(terms, q.Terms)
	if q.Primitive {
		kind = 1
	}
	degree := draw.Join(draw.Dim.Text("degree"), draw.Accent.Text(" ◂ ").OnClick(func() { s.moveDegree(-1) }),
		draw.Selected.Textf("%d", q.Degree), draw.Accent.Text(" ▸").OnClick(func() { s.moveDegree(1) }))
	full := draw.Join(degree, draw.Dim.Text("    terms "),
		draw.Choices(names, term, func(i int) { s.change(func(q *minpoly.Query) { q.Terms = terms[i] }) }), draw.Spaces(4),
		draw.Choices(kinds, kind, func(i int) { s.change(func(q *minpoly.Query) { q.Primitive = i == 1 }) }))
	brief := draw.Join(degree, draw.Spaces(1), draw.Selected.Text(names[term]).Add(draw.Dim, " terms").OnClick(s.nextTerms),
		draw.Spaces(2), draw.Selected.Text(kinds[kind]).OnClick(s.togglePrimitive))
	return []draw.Line{c.Theme.FirstToFit(c.W, full, brief)}
}

// progress says how far the search has come, and what ended it.
func (s *search) progress(c draw.Canvas) draw.Line {
	var state draw.Line
	switch {
	case s.refusal != nil:
		return draw.Bad.Text(s.refusal.Error())
	case s.job.Running():
		state = draw.Warn.Text("searching…")
	case s.complete() && len(s.found) == 0:
		return draw.Bold.Text("There are none").Add(draw.Plain, ": "+s.query.WhyNone()+".")
	case s.complete():
		state = draw.Good.Text("✓ these are all")
	case s.resumable():
		state = draw.Warn.Text("stopped").Add(draw.Plain, ": space searches on")
	default:
		state = draw.Warn.Text("full").Add(draw.Plain, ": gf-tui poly list has no limit")
	}
	fraction, _ := new(big.Rat).SetFrac(big.NewInt(s.tried+1), new(big.Int).Add(s.total, big.NewInt(1))).Float64()
	tried := draw.Gauge(draw.Accent, fraction, 12).Add(draw.Dim, fmt.Sprintf(" tried %s of %s  ", draw.Number(s.tried), amount(s.total)))
	return c.Theme.FirstToFit(c.W, draw.Join(tried, state), draw.Join(s.status(), draw.Spaces(2), state))
}

// noneYet stands in for the results until there is one.
func (s *search) noneYet(c draw.Canvas) []draw.Line {
	label := draw.Dim.Text("last tried  ")
	odds := draw.Dim.Textf("About one in %s polynomials of this degree is irreducible.", draw.Number(s.query.Degree))
	return append([]draw.Line{draw.Join(label, c.Theme.FitPoly(s.query.After, c.W-c.Theme.Width(label)))}, c.Theme.Wrap(odds, c.W)...)
}

// drawTable lists the results. What does not fit goes in this order: the picture, the hex, the number.
func (s *search) drawTable(c draw.Canvas) {
	d, kindWidth := s.query.Degree, 0
	if s.classified() {
		kindWidth = 2 + max(len("primitive"), len("order ")+len(strconv.Itoa(1<<min(d, orderBits)/3)))
	}
	numberWidth, hexWidth := len(strconv.Itoa(len(s.found)))+2, min(d/4+3, 19)+2
	// The exponents grow down the list, and so in the main does the number of terms.
	written := max(c.Theme.TextWidth(draw.Poly(s.found[len(s.found)-1], writtenTerms)), len("polynomial"))
	room := c.W - 3 - kindWidth
	if room-numberWidth-hexWidth < min(written, 24) {
		numberWidth, hexWidth = 0, 0
	}
	room -= numberWidth + hexWidth
	pictured := room >= min(written+8, 48)+d+3
	if pictured {
		room -= d + 3
	}
	if s.table.refit(c, fmt.Sprint(room, hexWidth, pictured)) || len(s.rows) > 4*c.H {
		s.rows = map[int][]draw.Line{}
	}
	keep := func(all []draw.Line) (row []draw.Line) {
		for i, shown := range [...]bool{numberWidth > 0, true, hexWidth > 0, kindWidth > 0, pictured} {
			if shown {
				row = append(row, all[i])
			}
		}
		return row
	}
	var columns []draw.Column
	for i, title := range keep(draw.Plain.Cells("", "polynomial", "hex", "", "")) {
		columns = append(columns, draw.Column{Title: title.String(), Right: i == 0 && numberWidth > 0})
	}
	s.table.Draw(c, draw.Rows{
		Columns: columns, Count: len(s.found), Open: func(int) { s.open() },
		Row: func(i int) []draw.Line {
			if row, known := s.rows[i]; known {
				return row
			}
			p := s.found[i]
			row := []draw.Line{draw.Dim.Textf("%d", i+1), c.Theme.Abridge(draw.Text(p.String()), room), c.Theme.Abridge(draw.Text(p.Hex()), hexWidth-2), s.kind(i), nil}
			if hexWidth == 0 {
				row[1] = c.Theme.FitPoly(p, room)
			}
			if pictured {
				row[4] = marks(p.Binary(0))
			}
			s.rows[i] = keep(row)
			return s.rows[i]
		},
	})
}

// orderBits is the size of the largest order that a row gives in full.
const orderBits = 24

// classified reports whether the rows tell the primitive results from the others.
func (s *search) classified() bool { return !s.query.Primitive && s.query.Degree <= quickAnalysis }

// analysis returns that of result i, whose degree must be small.
func (s *search) analysis(i int) minpoly.Analysis {
	if _, known := s.analyses[i]; !known {
		s.analyses[i], _ = minpoly.Analyse(context.Background(), s.found[i]) // it is not 0, and its degree is small
	}
	return s.analyses[i]
}

func (s *search) kind(i int) draw.Line {
	if !s.classified() {
		return nil
	}
	switch a := s.analysis(i); {
	case a.Primitive == gf.Yes:
		return draw.Good.Text("primitive")
	case a.Order != nil && a.Order.BitLen() <= orderBits:
		return draw.Dim.Textf("order %s", a.Order)
	case a.Order != nil:
		return draw.Dim.Text("not primitive")
	default:
		return nil
	}
}

// drawDetail shows the chosen result whole, with the evidence for it.
func (s *search) drawDetail(c draw.Canvas) {
	p := s.chosen()
	c = c.Box(c.Theme.FitPoly(p, c.W-5).Tint(draw.Selected))
	facts := []draw.Fact{{Label: "polynomial", Value: Both(p)}, {Label: "reciprocal", Value: Both(p.Reciprocal())}}
	if p.Degree() <= quickAnalysis {
		facts = slices.Delete(AnalysisFacts(s.analysis(s.table.Cursor)), factorsFact, factorsFact+1)
	}
	if _, c = c.SplitRows(c.Lines(0, 0, c.Theme.FactsWithin(facts, c.W, c.H)) + 1); c.H >= evidenceRows {
		drawEvidence(c, p)
	}
}
