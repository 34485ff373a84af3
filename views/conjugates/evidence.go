package conjugates

import (
	"context"
	"sync"

	"gf-tui/engine/gf"
	"gf-tui/engine/minpoly"
	"gf-tui/views/draw"
)

const (
	triedDegree   = 16  // up to here the evidence is complete enough to check by hand
	listedSquares = 128 // more than most windows hold
	evidenceRows  = 10  // the least in which it is worth showing, or half that side by side
	evidenceWide  = 38
	sideBySide    = 72 // the least width at which its two parts stand so
)

// drawEvidence shows why an irreducible polynomial is so, and how far the powers of x reach modulo it.
func drawEvidence(c draw.Canvas, g gf.Poly) {
	section := func(title, note string, entries []draw.Line, gap bool, rows int) {
		c.Line(0, 0, c.Theme.FirstToFit(c.W, draw.Bold.Text(title).Add(draw.Dim, note), draw.Bold.Text(title)))
		_, c = c.SplitRows(c.Lines(0, 1, inColumns(c.Theme, entries, gap, c.W, min(rows, c.H-1))) + 1)
	}
	switch d := g.Degree(); {
	case d > gf.MaxM:
		c.Lines(0, 0, c.Theme.Wrap(draw.Dim.Textf("The working is shown up to degree %d.", gf.MaxM), c.W))
	case d > triedDegree:
		section("its roots", ": x squared until it comes back", squares(c, g), d > listedSquares, c.H)
	default:
		if d > 1 && c.W >= sideBySide {
			entries := trials(c.Theme, g)
			columns := (len(entries) + c.H - 2) / max(c.H-1, 1)
			var right draw.Canvas
			c, right = c.SplitColumns(min(max(columns*(c.Theme.Widest(entries)+4), evidenceWide), c.W/2))
			section("no smaller factor", ": none leaves 0", entries, false, c.H)
			c = right.Sub(2, 0, right.W-2, right.H)
		} else if d > 1 {
			section("no smaller factor", ": none leaves 0", trials(c.Theme, g), false, c.H/3)
		}
		if order, _ := minpoly.Order(context.Background(), g); g.Coeff(0) == 1 { // in so small a degree it is known
			n, listed := small(order), c.H*(c.W/(d+6)+1) // at least as many as fit
			section("powers of x", ": back at 1 after "+draw.Number(n), powers(c, g, n, listed), n > listed, c.H)
		}
	}
}

// modulo returns what is left of p after division by g, which is not 0.
func modulo(p, g gf.Poly) gf.Poly {
	_, rest, _ := p.DivMod(g)
	return rest
}

func monomial(e int) gf.Poly { return gf.NewPoly(1).Shift(e) }

// smallIrreducibles returns those of up to half of triedDegree, smallest first.
var smallIrreducibles = sync.OnceValue(func() (list []gf.Poly) {
	for d := 1; 2*d <= triedDegree; d++ {
		candidates, _ := minpoly.Search(context.Background(), minpoly.Query{Degree: d}) // the degree is small
		for trial, err := range candidates {
			if err == nil && trial.Found {
				list = append(list, trial.Poly)
			}
		}
	}
	return list
})

// trials divides g by each irreducible polynomial of up to half its degree.
func trials(theme *draw.Theme, g gf.Poly) []draw.Line {
	write := gf.Poly.String
	if g.Degree() > writtenM {
		write = gf.Poly.Hex
	}
	var rows [][]draw.Line
	for _, divisor := range smallIrreducibles() {
		if 2*divisor.Degree() <= g.Degree() {
			rows = append(rows, []draw.Line{draw.Dim.Text("÷ ").Add(draw.Second, write(divisor)), draw.Dim.Text("leaves ").Add(draw.Plain, write(modulo(g, divisor)))})
		}
	}
	return theme.Grid(rows)
}

// powers lists the first powers of x modulo g, and the one that is 1 again. They are written out
// too if they all fit in a column.
func powers(c draw.Canvas, g gf.Poly, order, listed int) []draw.Line {
	var rows [][]draw.Line
	add := func(e int, rest gf.Poly, style draw.Style) {
		row := []draw.Line{style.Text(gf.Term("x", e)), draw.Bits(rest.Binary(g.Degree()))}
		if order < c.H {
			row = append(row, style.Text(rest.String()))
		}
		rows = append(rows, row)
	}
	for e, rest := 1, monomial(0); e < min(order, listed); e++ {
		rest = modulo(rest.Shift(1), g)
		add(e, rest, draw.Plain)
	}
	add(order, monomial(0), draw.Selected)
	return c.Theme.Grid(rows)
}

// squares lists the first of x, x², x⁴, … modulo g, and the one that is x again.
func squares(c draw.Canvas, g gf.Poly) []draw.Line {
	var rows [][]draw.Line
	p, label := monomial(1), func(k int) string { return "x^(2" + gf.Superscript(k) + ")" }
	room := c.W - c.Theme.TextWidth(label(g.Degree())) - 2
	for k := 0; k <= g.Degree(); k++ {
		switch {
		case k == g.Degree():
			rows = append(rows, []draw.Line{draw.Selected.Text(label(k)), c.Theme.FitPoly(p, room).Tint(draw.Selected)})
		case k < listedSquares:
			rows = append(rows, []draw.Line{draw.Dim.Text(label(k)), c.Theme.Abridge(draw.Text(draw.Poly(p, 5)), room)})
		}
		p = modulo(p.Square(), g)
	}
	return c.Theme.Grid(rows)
}
