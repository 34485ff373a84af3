package gf

import (
	"context"
	"errors"
	"math/big"
	"slices"
)

// Ring is arithmetic modulo a polynomial p of degree m ≥ 1, which need not be irreducible.
// The zero Ring has the modulus 0, and reduces nothing.
//
// It reduces by Barrett's method. With μ = ⌊x²ᵐ/p⌋, the quotient of any t of degree below 2m is
// exactly ⌊⌊t/xᵐ⌋·μ/xᵐ⌋: over GF(2) there are no carries to correct for.
type Ring struct {
	modulus Poly
	m, n    int      // the degree, and the words in a residue
	low, mu []uint64 // p and μ without their terms xᵐ
}

// NewRing returns the ring GF(2)[x]/(p).
func NewRing(p Poly) (*Ring, error) {
	m := p.Degree()
	if m < 1 {
		return nil, errors.New("a modulus needs a degree of 1 or more")
	}
	mu, _, err := NewPoly(1).Shift(2 * m).DivMod(p)
	if err != nil {
		return nil, err
	}
	return &Ring{modulus: p, m: m, n: wordsFor(m), low: p.Truncate(m).w, mu: mu.Truncate(m).w}, nil
}

// Modulus returns p.
func (r *Ring) Modulus() Poly { return r.modulus }

// reduce leaves t mod p in t[:n]. t has 2n words and a degree below 2m; scratch has 4n words.
func (r *Ring) reduce(t, scratch []uint64) {
	n := r.n
	high, q, product := scratch[:n], scratch[n:2*n], scratch[2*n:4*n]
	shiftDown(high, t, r.m)
	clear(product)
	addProduct(product, r.mu, high)
	shiftDown(q, product, r.m)
	addShifted(q, high, 0)
	addProduct(t, r.low, q)
	t[n-1] &= r.topMask()
}

// reduceWord is reduce for m ≤ 64.
func (r *Ring) reduceWord(hi, lo uint64) uint64 {
	m := uint(r.m)
	q := hi<<(64-m) | lo>>m
	if len(r.mu) > 0 {
		h, l := clmul(q, r.mu[0])
		q ^= h<<(64-m) | l>>m
	}
	if len(r.low) > 0 {
		_, l := clmul(q, r.low[0])
		lo ^= l
	}
	return lo & r.topMask()
}

// topMask selects the bits of a residue's last word.
func (r *Ring) topMask() uint64 { return ^uint64(0) >> (64*r.n - r.m) }

// Reduce returns a mod p.
func (r *Ring) Reduce(a Poly) Poly {
	if a.Degree() < r.m || r.m == 0 {
		return a
	}
	return ownPoly(divide(nil, slices.Clone(a.w), r.modulus.w))
}

// Mul returns a·b mod p.
func (r *Ring) Mul(a, b Poly) Poly {
	if r.m == 0 {
		return a.Mul(b)
	}
	t := make([]uint64, 2*r.n)
	addProduct(t, r.Reduce(a).w, r.Reduce(b).w)
	return r.residue(t)
}

// Square returns a² mod p.
func (r *Ring) Square(a Poly) Poly {
	if r.m == 0 {
		return a.Square()
	}
	t := make([]uint64, 2*r.n)
	spread(t, r.Reduce(a).w)
	return r.residue(t)
}

func (r *Ring) residue(t []uint64) Poly {
	if r.n == 1 {
		t[0] = r.reduceWord(t[1], t[0])
	} else {
		r.reduce(t, make([]uint64, 4*r.n))
	}
	return ownPoly(t[:r.n])
}

// Pow returns aᵉ mod p for e ≥ 0.
func (r *Ring) Pow(ctx context.Context, a Poly, e *big.Int) (Poly, error) {
	if r == nil || r.m == 0 {
		return Poly{}, errors.New("the ring has no modulus: make one with NewRing")
	}
	if e == nil {
		return Poly{}, errNoExponent
	}
	if e.Sign() < 0 {
		return Poly{}, errors.New("a power in a ring needs an exponent of 0 or more")
	}
	a = r.Reduce(a)
	z, byX := NewPoly(1), a.Equal(NewPoly(2))
	for i := e.BitLen() - 1; i >= 0; i-- {
		if err := ctx.Err(); err != nil {
			return Poly{}, err
		}
		switch z = r.Square(z); {
		case e.Bit(i) == 0:
		case byX: // the usual base, for which a shift will do
			z = r.Reduce(z.Shift(1))
		default:
			z = r.Mul(a, z)
		}
	}
	return z, nil
}

// irreducible is Rabin's test: p divides x^(2^m)+x, and shares no factor with x^(2^d)+x for any
// proper divisor d of m.
func (r *Ring) irreducible() bool {
	x := r.Reduce(NewPoly(2))
	z := x
	for d := 1; d <= r.m; d++ {
		z = r.Square(z)
		if d < r.m && r.m%d == 0 && z.Add(x).GCD(r.modulus).Degree() != 0 {
			return false
		}
	}
	return z.Equal(x)
}
