// Package tower finds, inside GF(2²ⁿ), the subfield GF(2ⁿ) and a basis that suits it.
package tower

import (
	"context"
	"fmt"

	"gf-tui/engine/gf"
	"gf-tui/engine/hw/internal/xorshare"
	"gf-tui/engine/internal/extension"
)

// maxCompared is the largest m for which all m isomorphisms are compared.
const maxCompared = 64

// Tower is a field as an extension of degree 2 of its subfield GF(2)(γ).
type Tower struct {
	Modulus     gf.Poly // of the subfield: the default one of its degree
	Gamma       gf.Element
	Lambda      int        // λ is γ to this power
	TimesLambda []gf.Poly  // the rows of the product by λ, in the basis 1, γ, γ², …
	Y           gf.Element // a root of y²+y+λ
	Basis       *gf.Basis  // 1, γ, γ², …, and then y times these
}

// New returns the tower whose product by λ, and then whose changes of basis, have fewest terms.
func New(ctx context.Context, f *gf.Field) (Tower, error) {
	if f.M()%2 == 1 {
		return Tower{}, fmt.Errorf("m = %d is odd, so there is no subfield of half the degree; karatsuba is the nearest circuit", f.M())
	}
	t := Tower{Modulus: gf.NewPoly(0b11), Gamma: gf.One(), TimesLambda: []gf.Poly{gf.NewPoly(1)}}
	if n := f.M() / 2; n > 1 {
		subfield, err := gf.DefaultField(n)
		if err != nil {
			return Tower{}, err
		}
		t.Modulus = subfield.Modulus()
		t.Lambda, t.TimesLambda = cheapestLambda(subfield)
		beta := gf.One()
		next := func() gf.Element { // 1, x, x², …
			power := beta
			beta = f.Mul(beta, gf.X())
			return power
		}
		if t.Gamma, err = extension.Root(ctx, f, t.Modulus, next); err != nil {
			return Tower{}, err
		}
	}
	t.Y = solveQuadratic(f, extension.Powers(f, t.Gamma, t.Lambda+1)[t.Lambda])
	return t.lightestConjugate(f)
}

// cheapestLambda returns a power of x that has trace 1, which makes y²+y+λ irreducible, and the rows
// of the product by it. In a small field every power is tried.
func cheapestLambda(k *gf.Field) (exponent int, rows []gf.Poly) {
	n := k.M()
	count := max(n, 1<<min(n, 8)-1)
	columns := xorshare.Powers(k, gf.One(), gf.X(), count+n)
	least := n*n + 1
	for e := range count {
		if ones := xorshare.Ones(columns[e : e+n]); ones < least && k.Trace(k.Element(columns[e])) == 1 {
			exponent, least = e, ones
		}
	}
	return exponent, xorshare.Rows(columns[exponent:exponent+n], n)
}

// solveQuadratic returns a y with y²+y = λ, for λ of trace 0. With any δ of trace 1, it is the sum
// of λ^(2^i)·δ^(2^j) over i < j.
func solveQuadratic(f *gf.Field, lambda gf.Element) gf.Element {
	delta := gf.One()
	for f.Trace(delta) == 0 {
		delta = f.Mul(delta, gf.X())
	}
	var y, earlier gf.Element
	for range f.M() {
		y = f.Add(y, f.Mul(earlier, delta))
		earlier = f.Add(earlier, lambda)
		lambda, delta = f.Square(lambda), f.Square(delta)
	}
	return y
}

// lightestConjugate fills in the basis. Squaring γ and y gives another isomorphism, m in all; the
// one kept has the fewest ones in the matrices that convert two operands and a result.
func (t Tower) lightestConjugate(f *gf.Field) (Tower, error) {
	best, least := t, 0
	for i := range f.M() {
		if i > 0 && f.M() > maxCompared {
			break
		}
		members := extension.Powers(f, t.Gamma, f.M()/2)
		for _, z := range members {
			members = append(members, f.Mul(z, t.Y))
		}
		var err error
		if t.Basis, err = f.NewBasis(members); err != nil {
			return Tower{}, err
		}
		ones := 0
		for row := range f.M() {
			ones += 2*t.Basis.FromStandard().Row(row).Poly().Weight() + members[row].Poly().Weight()
		}
		if i == 0 || ones < least {
			best, least = t, ones
		}
		t.Gamma, t.Y = f.Square(t.Gamma), f.Square(t.Y)
	}
	return best, nil
}
