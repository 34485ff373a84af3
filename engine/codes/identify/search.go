package identify

import (
	"context"
	"fmt"
	"math"
	"slices"

	"gf-tui/engine/codes"
	"gf-tui/engine/gf"
	"gf-tui/engine/internal/integer"
)

const ccsdsModulus = 0x187

// reading is one way to take the words as polynomials over a field.
type reading struct {
	field          *gf.Field
	reversed, dual bool
	n              int
	prior          float64
}

// match is a run of roots under a reading.
type match struct {
	reading
	first, step, parity int
	evidence            float64
}

// preset returns the name of the standard that has the match's conventions, or "".
func (m match) preset() string {
	k := m.n - m.parity
	for _, family := range []string{"dvb", "qr", "datamatrix", "ccsds-conventional", "ccsds"} {
		if (family == "ccsds") != m.dual || family == "dvb" && m.n != 204 {
			continue
		}
		options := codes.Options{Field: m.field, FirstRoot: &m.first, RootStep: &m.step} // a preset refuses any but its own
		for _, name := range []string{family, fmt.Sprintf("%s:%d,%d", family, m.n, k)} {
			if code, err := codes.Parse(name, options); err == nil && code.Info().N == m.n && code.Info().K == k {
				return name
			}
		}
	}
	return ""
}

func searchDegree(ctx context.Context, m int, prior float64, words [][]codes.Symbol) ([]match, error) {
	usual, err := gf.DefaultModulus(m)
	if err != nil {
		return nil, err
	}
	var fields []*gf.Field
	for p := uint64(1)<<m + 1; p < 2<<m; p += 2 {
		if f, err := gf.NewField(gf.NewPoly(p)); err == nil {
			fields = append(fields, f)
		}
	}
	var matches []match
	for _, f := range fields {
		r := reading{field: f, prior: prior * 0.5 / float64(len(fields))}
		if f.Modulus().Equal(usual) {
			r.prior += prior * 0.45
		}
		for _, word := range words {
			r.n = max(r.n, len(word))
		}
		found, err := r.search(ctx, words)
		if err != nil {
			return nil, err
		}
		matches = append(matches, found...)
		if f.Modulus().Word(0) == ccsdsModulus {
			r.dual, r.prior = true, prior*0.05
			if found, err = r.search(ctx, words); err != nil {
				return nil, err
			}
			matches = append(matches, slices.DeleteFunc(found, func(m match) bool { return m.preset() == "" })...)
		}
	}
	return matches, nil
}

func (r reading) search(ctx context.Context, words [][]codes.Symbol) ([]match, error) {
	table, err := gf.NewTable(r.field)
	if err != nil {
		return nil, err
	}
	element := func(s codes.Symbol) codes.Symbol { return s }
	if r.dual {
		ccsds, err := codes.Parse("ccsds", codes.Options{})
		if err != nil {
			return nil, err
		}
		element = ccsds.Element
	}
	zeros := make([]int, table.Order())
	for e := range zeros {
		zeros[e] = e
	}
	var span echelon
	for _, word := range words {
		if err := ctx.Err(); err != nil || len(zeros) == 0 {
			return nil, err
		}
		p := make(codes.Poly, r.n)
		for i, s := range word {
			p[len(word)-1-i] = element(s)
		}
		if span.extend(table, p) {
			zeros = slices.DeleteFunc(zeros, func(e int) bool { return table.Eval(p, table.Exp(e)) != 0 })
		}
	}
	if len(span) == 0 {
		return nil, nil // words of zeros belong to every code
	}
	forward, backward := make([]bool, table.Order()), make([]bool, table.Order())
	for _, e := range zeros {
		forward[e], backward[(table.Order()-e)%table.Order()] = true, true
	}
	mirrored := r
	r.prior, mirrored.prior, mirrored.reversed = 0.85*r.prior, 0.15*r.prior, true
	return append(r.runs(forward, len(span)), mirrored.runs(backward, len(span))...), nil
}

// echelon holds independent words. One that follows from the others is no further evidence. The
// engine's other eliminations are over GF(2), on packed bits; this one is over GF(2^m).
type echelon []codes.Poly

// extend adds p, reduced in place, and reports whether it was independent.
func (e *echelon) extend(table *gf.Table, p codes.Poly) bool {
	for _, row := range *e {
		top := row.Degree()
		factor, _ := table.Div(p[top], row[top]) // a row's top coefficient is not 0
		table.MulAdd(p, row, factor)
	}
	if p.Degree() < 0 {
		return false
	}
	*e = append(*e, p)
	return true
}

// runs finds the runs among the zeros that so many independent words share. A step and its negative
// give the same runs, so only the smaller is tried.
func (r reading) runs(isZero []bool, words int) []match {
	order := len(isZero)
	var matches []match
	for step := 1; step <= order/2; step++ {
		period := order / integer.GCD(step, order)
		if period < r.n {
			continue // positions would share a locator
		}
		for first := range period {
			parity := 0
			for parity < r.n-1 && isZero[step*(first+parity)%order] {
				parity++
			}
			// A run is taken from its start, or from a usual first root: its start may be a chance zero.
			inside := first > 1 && isZero[step*(first-1)%order]
			if parity*words < 2 || inside && first != 112 && first != 120 {
				continue
			}
			found := match{reading: r, first: first, step: step, parity: parity}
			found.evidence = float64(parity*words*r.field.M()) + math.Log2(r.prior*rootsPrior(first, step, order))
			if found.evidence >= leastEvidence {
				matches = append(matches, found)
			}
		}
	}
	return matches
}

func rootsPrior(first, step, order int) float64 {
	ofFirst, ofStep := 0.4/float64(order), 0.3/float64(order/2)
	if first <= 1 {
		ofFirst += 0.3
	}
	if step == 1 {
		ofStep += 0.7
	}
	return ofFirst * ofStep
}
