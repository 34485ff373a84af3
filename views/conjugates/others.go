package conjugates

import (
	"context"
	"fmt"
	"iter"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"gf-tui/engine/gf"
	"gf-tui/engine/minpoly"
	"gf-tui/views/draw"
)

// What is in this file fills the room under a short list of results: why the other polynomials fail,
// and how many there are of other degrees.

const (
	maxRejects      = 64  // the most that are shown, and the most results that they follow
	everyDegree     = 5   // the highest at which those that x or x+1 divides are among them
	sievedDegree    = 12  // the highest at which any are shown
	trinomialDegree = 256 // the same for trinomials, which are few
)

// others yields the polynomials of the query's degree and number of terms that are not among those found.
func others(q minpoly.Query, found []gf.Poly) iter.Seq[gf.Poly] {
	count, nth := 0, func(i int) gf.Poly { return monomial(q.Degree).Add(gf.NewPoly(uint64(i))) }
	switch {
	case q.Terms == 3 && q.Degree <= trinomialDegree:
		count, nth = q.Degree-1, func(i int) gf.Poly { return monomial(q.Degree).Add(monomial(i + 1)).Add(monomial(0)) }
	case q.Degree <= sievedDegree:
		count = 1 << q.Degree
	}
	return func(yield func(gf.Poly) bool) {
		for i := range count {
			p := nth(i)
			if q.Terms > 0 && p.Weight() != q.Terms || q.Degree > everyDegree && (p.Coeff(0) == 0 || p.Weight()%2 == 0) {
				continue
			}
			if _, isFound := slices.BinarySearchFunc(found, p, gf.Poly.Compare); !isFound && !yield(p) {
				return
			}
		}
	}
}

// explainRejects gives the first of the others a row each, once the search is complete.
func (s *search) explainRejects() {
	if !s.complete() || len(s.found) > maxRejects {
		return
	}
	rejects := others(s.query, s.found)
	compute(s.env, &s.rejectsJob, s.query.Degree <= sievedDegree, "factoring the others",
		func(ctx context.Context) (rows [][]draw.Line, err error) {
			for p := range rejects {
				if len(rows) == maxRejects {
					return append(rows, []draw.Line{more()}), nil
				}
				factors, err := minpoly.Factor(ctx, p)
				if err != nil {
					return nil, err
				}
				rows = append(rows, []draw.Line{draw.Text(p.String()), whyNot(p, factors)})
			}
			return rows, nil
		},
		func(rows [][]draw.Line, _ error) { s.rejects = rows }) // if it is cancelled there are none
}

// whyNot gives the factors of p, or of a long one the least and the degrees of the rest.
func whyNot(p gf.Poly, factors []gf.Poly) draw.Line {
	switch {
	case len(factors) == 1:
		return draw.Dim.Text("is not primitive")
	case p.Degree() <= sievedDegree:
		return draw.Join(draw.Dim.Text("= "), factorisation(factors))
	}
	degrees := make([]string, len(factors)-1)
	for i, factor := range factors[1:] {
		degrees[i] = strconv.Itoa(factor.Degree())
	}
	return draw.Join(draw.Dim.Text("= "), factorisation(factors[:1]), draw.Dim.Text(" × degree ").Add(draw.Plain, strings.Join(degrees, ", ")))
}

// drawRejects returns the rows that it took.
func (s *search) drawRejects(c draw.Canvas) int {
	rows, title := s.rejects, "why not the others"
	if len(rows) == 0 || c.H < 3 {
		return 0
	}
	if len(s.found) == 0 {
		title = "why each fails"
	} else if s.query.Degree > everyDegree {
		title = "why not the other candidates"
	}
	c.Rule(0, draw.Text(title))
	lines := c.Theme.Grid(rows)
	for i, line := range lines {
		lines[i] = c.Theme.Cut(line, c.W-3)
	}
	s.rejectsView.Lines(c.Sub(1, 1, c.W-1, c.H-1), lines)
	return len(rows) + 2
}

// drawCensus counts the irreducible polynomials of the degrees around that of the search. A click goes to one.
func (s *search) drawCensus(c draw.Canvas) {
	if c.H < 7 || isNarrow(c) || !s.complete() || s.rejectsJob.Running() {
		return
	}
	rows := [][]draw.Line{draw.Dim.Cells("degree", "polynomials", "irreducible", "share", "")}
	first := max(min(s.query.Degree-(c.H-2)/2, minpoly.MaxFactorDegree-c.H+3), 1)
	for d := first; d < first+c.H-2; d++ {
		tallies, all := minpoly.Census(d), new(big.Int).Lsh(big.NewInt(1), uint(d))
		count, style := tallies[len(tallies)-1].Classes, draw.Plain
		if d == s.query.Degree {
			style = draw.Selected
		}
		share, _ := new(big.Rat).SetFrac(count, all).Float64()
		row := style.Cells(strconv.Itoa(d), amount(all), amount(count), fmt.Sprintf("%.1f%%", 100*share), strings.Repeat("━", int(share*float64(c.W-48)+0.5)))
		for i := range row {
			row[i] = row[i].OnClick(func() { s.moveDegree(d - s.query.Degree) })
		}
		rows = append(rows, row)
	}
	c.Rule(0, draw.Text("about one in d of degree d is irreducible"))
	c.Lines(1, 1, c.Theme.Grid(rows, 0, 1, 2, 3))
}
