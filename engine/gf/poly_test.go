package gf_test

import (
	"errors"
	"math/big"
	"testing"

	"gf-tui/engine/gf"
)

func slowMul(a, b gf.Poly) gf.Poly {
	sum := new(big.Int)
	for _, e := range a.Exponents() {
		sum.Xor(sum, new(big.Int).Lsh(b.Big(), uint(e)))
	}
	return gf.PolyFromBig(sum)
}

func TestPolyAgainstTheDefinitions(t *testing.T) {
	r := seeded(1)
	ones := gf.NewPoly(^uint64(0), ^uint64(0))
	equal(t, "all ones, squared", ones.Mul(ones).Hex(), slowMul(ones, ones).Hex())
	for range 500 {
		a, b := randomPoly(r, r.IntN(300)), randomPoly(r, r.IntN(200))
		equal(t, "a·b", a.Mul(b).Hex(), slowMul(a, b).Hex())
		equal(t, "a²", a.Square().Hex(), slowMul(a, a).Hex())
		equal(t, "hex", a.Hex(), "0x"+a.Big().Text(16))
		equal(t, "compare", a.Compare(b), a.Big().Cmp(b.Big()))
		equal(t, "(ab)'", a.Mul(b).Derivative().Hex(), a.Derivative().Mul(b).Add(a.Mul(b.Derivative())).Hex())
		equal(t, "(ab)*", a.Mul(b).Reciprocal().Hex(), a.Reciprocal().Mul(b.Reciprocal()).Hex())
		n := r.IntN(320)
		equal(t, "split at n", a.Shift(-n).Shift(n).Add(a.Truncate(n)).Hex(), a.Hex())
		for i := range n {
			equal(t, "reversed coefficient", a.Reverse(n).Coeff(i), a.Coeff(n-1-i))
		}
		if b.Degree() < 1 {
			continue
		}
		d := must(gf.LongDivide(a, b))
		equal(t, "q·b+r", slowMul(d.Quotient, b).Add(d.Remainder).Hex(), a.Hex())
		equal(t, "deg r < deg b", d.Remainder.Degree() < b.Degree(), true)
		rest := a
		for step := range d.Steps() {
			rest = step.Rest
		}
		equal(t, "end of the working", rest.Hex(), d.Remainder.Hex())
		ring, c := must(gf.NewRing(b)), randomPoly(r, 250)
		equal(t, "ring product", ring.Mul(a, c).Hex(), must(gf.LongDivide(slowMul(a, c), b)).Remainder.Hex())
		equal(t, "ring square", ring.Square(a).Hex(), ring.Mul(a, a).Hex())
		equal(t, "gcd", a.Mul(b).GCD(a.Add(gf.NewPoly(1)).Mul(b)).Hex(), b.Hex())
	}
}

func TestDivisionByZero(t *testing.T) {
	if _, _, err := gf.NewPoly(5).DivMod(gf.Poly{}); !errors.Is(err, gf.ErrDivideByZero) {
		t.Errorf("got %v", err)
	}
}
