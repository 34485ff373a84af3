package hw

import (
	"context"
	"fmt"

	"gf-tui/engine/gf"
	"gf-tui/engine/minpoly"
)

// subfieldPowers returns 1, θ, …, θᵐ for a θ of degree m in a field that has such elements, and
// the span of the first m. θ is the first trace to GF(2^m) that lies in no smaller subfield.
func subfieldPowers(field *gf.Ring, m int) ([]gf.Poly, echelon) {
	for candidate := uint64(2); ; candidate++ {
		var theta gf.Poly
		conjugate := field.Reduce(gf.NewPoly(candidate))
		for i := range field.Modulus().Degree() {
			if i%m == 0 {
				theta = theta.Add(conjugate)
			}
			conjugate = field.Square(conjugate)
		}
		if powers, span := spanOfPowers(field, theta); len(span) == m {
			return powers, span
		}
	}
}

// spanOfPowers returns the powers of θ up to the first that depends on those before it, and their span.
func spanOfPowers(ring *gf.Ring, theta gf.Poly) (powers []gf.Poly, span echelon) {
	powers = []gf.Poly{unit(0)}
	for span.add(powers[len(powers)-1]) {
		powers = append(powers, ring.Mul(powers[len(powers)-1], theta))
	}
	return powers, span
}

// conjugateIn returns the smallest element of f that has the minimal polynomial of θ, given what
// spanOfPowers returned for it.
func conjugateIn(ctx context.Context, f *gf.Field, powers []gf.Poly, span echelon) (gf.Element, error) {
	h := unit(len(span)).Add(span.coordinates(powers[len(span)]))
	roots, err := minpoly.Roots(ctx, f, h)
	if err != nil {
		return gf.Element{}, err
	}
	if len(roots) == 0 {
		return gf.Element{}, fmt.Errorf("%v has no root in %v", h, f)
	}
	return roots[0].Conjugates[0], nil
}

// echelon is independent vectors after Gaussian elimination, each with the original ones that it
// is the sum of. No row has the leading term of an earlier one.
//
// gf.Matrix and minpoly.Of eliminate too, on rows no longer than a field element. These are thousands of
// bits long, and which terms lead decides the projection, and with it the gates of the redundant circuit.
type echelon []struct{ vector, sources gf.Poly }

func (e echelon) reduce(v gf.Poly) (rest, sources gf.Poly) {
	for _, row := range e {
		if v.Coeff(row.vector.Degree()) == 1 {
			v, sources = v.Add(row.vector), sources.Add(row.sources)
		}
	}
	return v, sources
}

// add takes v as the next vector, unless it is in the span already.
func (e *echelon) add(v gf.Poly) bool {
	rest, sources := e.reduce(v)
	if !rest.IsZero() {
		*e = append(*e, echelon{{rest, sources.Add(unit(len(*e)))}}...)
	}
	return !rest.IsZero()
}

// coordinates returns the vectors that v is the sum of. Outside the span it is a linear projection.
func (e echelon) coordinates(v gf.Poly) gf.Poly {
	_, sources := e.reduce(v)
	return sources
}
