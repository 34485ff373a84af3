package bilinear

// From a product of polynomials to a product in the field.

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"

	"gf-tui/engine/gf"
	"gf-tui/engine/hw/internal/xorshare"
)

// reduction returns a program that takes the 2m−1 coefficients of a product to their remainder.
// Long division is short for a modulus of few terms; for any other, sharing wins.
func reduction(ctx context.Context, f *gf.Field) (xorshare.Program, error) {
	m := f.M()
	shared, err := xorshare.Minimise(ctx, 2*m-1, xorshare.Rows(xorshare.Powers(f, gf.One(), gf.X(), 2*m-1), m))
	terms := f.Modulus().Exponents()[1:]
	if err != nil || len(shared.Gates) <= (m-1)*len(terms) {
		return shared, err
	}
	p := xorshare.Program{Inputs: 2*m - 1}
	for i := range p.Inputs {
		p.Outputs = append(p.Outputs, i)
	}
	for top := 2*m - 2; top >= m; top-- {
		for _, e := range terms {
			p.Gates = append(p.Gates, xorshare.Gate{A: p.Outputs[top-m+e], B: p.Outputs[top]})
			p.Outputs[top-m+e] = p.Inputs + len(p.Gates) - 1
		}
	}
	p.Outputs = p.Outputs[:m]
	return p, nil
}

// reduced follows a polynomial multiplier with a reduction.
func reduced(product Circuit, reduce xorshare.Program) Circuit {
	d := newDraft(product.M)
	return d.finish(d.apply(reduce, d.embed(product, d.a, d.b)), product.Origin)
}

// hankel is the other way to use a polynomial multiplier. For a linear form φ on the field,
//
//	φ(xⁱ·a·b) = Σ sᵢ₊ⱼ·bⱼ, where sₖ = φ(xᵏ·a),
//
// and this product of a Hankel matrix and a vector is a polynomial multiplier run backwards. The
// reduction moves in front of the ANDs, where it makes the 2m−1 values s.
type hankel struct {
	spread  xorshare.Program // from a to s
	collect xorshare.Program // from φ(xⁱ·c) to c
}

// newHankel takes for φ(z) the top coefficient of z·x⁻ᵏ. For k at a middle term of a sparse
// modulus, collect is little more than wiring.
func newHankel(ctx context.Context, f *gf.Field, k int) (hankel, error) {
	m := f.M()
	var sequence gf.Poly // φ(xⁱ)
	first, err := f.Inv(f.Element(gf.NewPoly(1).Shift(k)))
	if err != nil {
		return hankel{}, err
	}
	for i, p := range xorshare.Powers(f, first, gf.X(), 3*m) {
		sequence = sequence.Add(gf.NewPoly(uint64(p.Coeff(m - 1))).Shift(i))
	}
	rows := make([]gf.Poly, 2*m-1)
	for i := range rows {
		rows[i] = sequence.Shift(-i).Truncate(m)
	}
	var h hankel
	if h.spread, err = xorshare.Minimise(ctx, m, rows); err != nil {
		return hankel{}, err
	}
	// φ is not zero, so the matrix of the first m rows, which is symmetric, has an inverse.
	inverse, _ := f.LinearMap(func(z gf.Element) gf.Element { return f.Element(rows[z.Poly().Degree()]) }).Inverse()
	for i := range m {
		rows[i] = inverse.Row(i).Poly()
	}
	h.collect, err = xorshare.Minimise(ctx, m, rows[:m])
	return h, err
}

// cheapestHankels returns the two forms that need fewest gates, among those for k near a middle term
// of the modulus.
func cheapestHankels(ctx context.Context, f *gf.Field) ([]hankel, error) {
	var forms []hankel
	for k := range f.M() {
		if f.Modulus().Coeff(k) == 0 && f.Modulus().Coeff(k-1) == 0 {
			continue
		}
		h, err := newHankel(ctx, f, k)
		if err != nil {
			return nil, err
		}
		forms = append(forms, h)
	}
	gates := func(h hankel) int { return len(h.spread.Gates) + len(h.collect.Gates) }
	slices.SortStableFunc(forms, func(g, h hankel) int { return gates(g) - gates(h) })
	return forms[:2], nil
}

// around returns the field multiplier in which product runs backwards: its outputs take s, and its
// first operand gives the result.
func (h hankel) around(product Circuit) Circuit {
	m, kinds := product.M, product.Kinds()
	d := newDraft(m)
	forward := slices.Concat(d.a, d.b, make([]int, len(product.Gates)))
	for i, g := range product.Gates {
		if kinds[2*m+i] == OfB {
			forward[2*m+i] = d.xor(forward[g.A], forward[g.B])
		}
	}
	terms := make([][]int, len(kinds))
	for k, s := range d.apply(h.spread, d.a) {
		terms[product.Outputs[k]] = append(terms[product.Outputs[k]], s)
	}
	for i, g := range slices.Backward(product.Gates) {
		if s := d.sum(terms[2*m+i]); g.And {
			terms[g.A] = append(terms[g.A], d.and(s, forward[g.B]))
		} else if kinds[2*m+i] != OfB {
			terms[g.A], terms[g.B] = append(terms[g.A], s), append(terms[g.B], s)
		}
	}
	sums := make([]int, m)
	for i := range sums {
		sums[i] = d.sum(terms[i])
	}
	return d.finish(d.apply(h.collect, sums), product.Origin+", run backwards")
}

// check multiplies 256 random pairs by c and by the definition. Rewriting trusts 64-bit prints, and
// this catches the remote chance that two functions had the same. A bilinear map that is wrong is so
// on a quarter of all pairs at least.
func check(f *gf.Field, c Circuit) error {
	m, terms, rng := f.M(), f.Modulus().Exponents(), rand.New(rand.NewPCG(1, 1))
	for range 256 / 64 {
		values := make([]uint64, 2*m, 2*m+len(c.Gates))
		for i := range values {
			values[i] = rng.Uint64()
		}
		want := make([]uint64, 2*m-1)
		for i, a := range values[:m] {
			for j, b := range values[m:] {
				want[i+j] ^= a & b
			}
		}
		for top := 2*m - 2; top >= m; top-- {
			for _, e := range terms[1:] {
				want[top-m+e] ^= want[top]
			}
		}
		for _, g := range c.Gates {
			if g.And {
				values = append(values, values[g.A]&values[g.B])
			} else {
				values = append(values, values[g.A]^values[g.B])
			}
		}
		for i, s := range c.Outputs {
			if values[s] != want[i] {
				return fmt.Errorf("the search went wrong at bit %d of the result; choose another circuit", i)
			}
		}
	}
	return nil
}
