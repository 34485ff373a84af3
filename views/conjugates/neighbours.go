package conjugates

import (
	"context"
	"math/big"
	"slices"

	"gf-tui/engine/gf"
	"gf-tui/engine/minpoly"
	"gf-tui/views/draw"
)

// drawNeighbours factors the polynomials whose values are next to that of p, which is of a small degree.
func drawNeighbours(c draw.Canvas, p gf.Poly) {
	width := 20 + 6*p.Degree()
	across := min(max(c.W/width, 1), 3)
	value := new(big.Int).Sub(p.Big(), big.NewInt(int64(across*c.H/2)))
	if x := big.NewInt(2); value.Cmp(x) < 0 {
		value = x
	}
	var rows [][]draw.Line
	for ; len(rows) < across*c.H; value.Add(value, big.NewInt(1)) {
		q := gf.PolyFromBig(value)
		factors, err := minpoly.Factor(context.Background(), q)
		if err != nil {
			return
		}
		mark, style, verdict := " ", draw.Plain, draw.Good.Text("irreducible")
		if q.Equal(p) {
			mark, style = "▸", draw.Selected
		}
		if len(factors) > 1 {
			verdict = draw.Join(draw.Dim.Text("= "), factorisation(factors))
		}
		rows = append(rows, []draw.Line{style.Text(mark + " " + draw.Poly(q, 9)), verdict})
	}
	for i, column := range slices.Collect(slices.Chunk(rows, max(c.H, 1))) {
		part := c.Sub(i*c.W/across, 0, c.W/across-1, c.H)
		for y, line := range c.Theme.Grid(column) {
			part.Line(0, y, c.Theme.Cut(line, part.W))
		}
	}
}
