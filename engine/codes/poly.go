package codes

import (
	"slices"

	"gf-tui/engine/gf"
)

// Poly is a polynomial over a code's field, or over GF(2). Index i holds the coefficient of xⁱ.
type Poly []Symbol

// Degree returns the degree, which is −1 for the zero polynomial.
func (p Poly) Degree() int {
	d := len(p) - 1
	for d >= 0 && p[d] == 0 {
		d--
	}
	return d
}

// Descending returns a copy of the coefficients with the highest first, like a codeword.
func (p Poly) Descending() []Symbol { return reversed(p.trim()) }

func (p Poly) trim() Poly { return p[:p.Degree()+1] }

func (p Poly) clone() Poly { return append(Poly{}, p.trim()...) }

func reversed(s []Symbol) []Symbol {
	r := append([]Symbol{}, s...)
	slices.Reverse(r)
	return r
}

func isZero(s []Symbol) bool { return Poly(s).Degree() < 0 }

// sized returns a slice of length n that uses the room of s if it can. What it holds is undefined.
func sized[S ~[]E, E any](s S, n int) S {
	if n <= cap(s) {
		return s[:n]
	}
	return make(S, n)
}

// zeroed is sized with zeros.
func zeroed[S ~[]E, E any](s S, n int) S {
	s = sized(s, n)
	clear(s)
	return s
}

// addProduct adds a·b to dst, and drops the terms for which dst has no room.
func addProduct(t *gf.Table, dst, a, b Poly, o observer) {
	if len(a) > len(b) {
		a, b = b, a
	}
	for i, c := range a[:min(len(a), len(dst))] {
		if i%256 == 255 && o.stopped() {
			return
		}
		t.MulAdd(dst[i:], b, c)
	}
}

// timesLinear returns p·(c₀ + c₁x), in the room of p if it has one to spare.
func timesLinear(t *gf.Table, p Poly, c0, c1 Symbol) Poly {
	p = append(p, 0)
	for i := len(p) - 1; i > 0; i-- {
		p[i] = t.Mul(p[i], c0) ^ t.Mul(p[i-1], c1)
	}
	p[0] = t.Mul(p[0], c0)
	return p
}

// quotient returns a/b for a b that cannot be zero.
func quotient(t *gf.Table, a, b Symbol) Symbol {
	q, _ := t.Div(a, b)
	return q
}

// power returns α^(a·b), with no overflow where int has 32 bits.
func power(t *gf.Table, a, b int) Symbol {
	return t.Exp(int(int64(a) * int64(b) % int64(t.Order())))
}

func fromBinary(p gf.Poly) Poly {
	q := make(Poly, p.Degree()+1)
	for i := range q {
		q[i] = Symbol(p.Coeff(i))
	}
	return q
}

func toBinary(p Poly) gf.Poly {
	words := make([]uint64, len(p)/64+1)
	for i, c := range p {
		words[i/64] |= uint64(c&1) << (i % 64)
	}
	return gf.NewPoly(words...)
}
