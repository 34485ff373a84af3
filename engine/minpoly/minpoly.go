// Package minpoly finds conjugates and minimal polynomials in GF(2^m), and factors, classifies
// and searches for polynomials over GF(2).
//
// As in package gf, bit i of a number is the coefficient of xⁱ, and polynomials are ordered like
// those numbers. Every result is the same on every run.
package minpoly

import (
	"math/bits"

	"gf-tui/engine/gf"
)

func one() gf.Poly { return gf.NewPoly(1) }
func x() gf.Poly   { return gf.NewPoly(2) }

// Conjugates returns z, z², z⁴, … up to the last before z comes round again. Without a field it
// returns nil.
func Conjugates(f *gf.Field, z gf.Element) []gf.Element {
	if f.M() == 0 {
		return nil
	}
	z = f.Add(z, gf.Element{}) // reduces an element of a larger field
	list := append(make([]gf.Element, 0, f.M()), z)
	for c := f.Square(z); c != z; c = f.Square(c) {
		list = append(list, c)
	}
	return list
}

// Of returns the minimal polynomial of z: the polynomial over GF(2) of least degree that has z as
// a root. That of 0 is x. Without a field it returns the zero polynomial.
//
// It is the first linear dependency among 1, z, z², …, which Gaussian elimination finds with m
// multiplications where the product of the factors (x+z)(x+z²)… takes m²/2.
func Of(f *gf.Field, z gf.Element) gf.Poly {
	if f.M() == 0 {
		return gf.Poly{}
	}
	// A row is n words of a sum of powers of z, then n words that say which powers. Row i of
	// pivots is zero or has its lowest coefficient at xⁱ.
	n := f.M()/64 + 1
	pivots, row := make([]uint64, 2*n*f.M()), make([]uint64, 2*n)
	for k, power := 0, gf.One(); ; k, power = k+1, f.Mul(z, power) {
		p := power.Poly()
		for i := range n {
			row[i], row[n+i] = p.Word(i), 0
		}
		row[n+k/64] = 1 << (k % 64)
		if !eliminate(pivots, row) {
			return gf.NewPoly(row[n:]...)
		}
	}
}

// eliminate reduces the first half of row by the pivots. It keeps what is left as a new pivot, or
// reports false if nothing is.
func eliminate(pivots, row []uint64) bool {
	for w := range len(row) / 2 {
		for row[w] != 0 {
			pivot := pivots[(64*w+bits.TrailingZeros64(row[w]))*len(row):][:len(row)]
			if pivot[w] == 0 {
				copy(pivot, row)
				return true
			}
			for i := w; i < len(row); i++ {
				row[i] ^= pivot[i]
			}
		}
	}
	return false
}
