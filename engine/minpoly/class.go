package minpoly

import (
	"errors"
	"iter"
	"math/big"

	"gf-tui/engine/gf"
)

// Class is a conjugacy class: the roots of one minimal polynomial.
type Class struct {
	Poly       gf.Poly
	Conjugates []gf.Element // each is the square of the one before
	Powers     []*big.Int   // their logarithms; nil for the class of 0, and where they are unknown
}

// ClassOf returns the class of z, starting at z. The logarithm of z is used if it is given, and
// may be nil.
func ClassOf(f *gf.Field, z gf.Element, log *big.Int) (Class, error) {
	if f.M() == 0 {
		return Class{}, gf.ErrNoField
	}
	c := Class{Poly: Of(f, z), Conjugates: Conjugates(f, z)}
	if log == nil {
		return c, nil
	}
	if f.Exp(log) != c.Conjugates[0] {
		return Class{}, errors.New("the logarithm is not that of the element: leave it out if it is unknown")
	}
	c.Powers = doublings(f.M(), new(big.Int).Mod(log, f.GroupOrder()), len(c.Conjugates))
	return c, nil
}

// Classes yields every class of the field, each made on demand: that of 0, then the others by
// their smallest power of α.
func Classes(f *gf.Field) iter.Seq[Class] {
	return func(yield func(Class) bool) {
		zero, err := ClassOf(f, gf.Element{}, nil)
		if err != nil || !yield(zero) {
			return
		}
		coset, _ := CosetOf(f.M(), new(big.Int))
		for more := true; more; coset, more = coset.Next() {
			z := f.Exp(coset.Leader())
			if !yield(Class{Poly: Of(f, z), Conjugates: Conjugates(f, z), Powers: coset.Members()}) {
				return
			}
		}
	}
}

// Expand yields the products (x+z), (x+z)(x+z²), … over the conjugates of z, each as its
// coefficients with the constant first. Those of the last are all 0 or 1: it is the minimal polynomial.
func Expand(f *gf.Field, z gf.Element) iter.Seq[[]gf.Element] {
	return func(yield func([]gf.Element) bool) {
		product := []gf.Element{gf.One()}
		for _, root := range Conjugates(f, z) {
			next := append(make([]gf.Element, 1, len(product)+1), product...)
			for i, c := range product {
				next[i] = f.Add(next[i], f.Mul(root, c))
			}
			if product = next; !yield(append([]gf.Element(nil), product...)) {
				return
			}
		}
	}
}

// Term is one term of a polynomial with an element put in for x.
type Term struct {
	Exponent int
	Value    gf.Element
}

// Substitute returns the terms of p(z), highest first, and their sum.
func Substitute(f *gf.Field, p gf.Poly, z gf.Element) (terms []Term, sum gf.Element) {
	if f.M() == 0 {
		return nil, gf.Element{}
	}
	terms = make([]Term, p.Weight())
	for e, i, power := 0, len(terms), gf.One(); i > 0; e, power = e+1, f.Mul(z, power) {
		if p.Coeff(e) == 1 {
			i--
			terms[i], sum = Term{Exponent: e, Value: power}, f.Add(sum, power)
		}
	}
	return terms, sum
}

// RunningProduct yields each class but that of 0, in the order of Classes, with the product of
// the minimal polynomials so far. Up to m = 16 the last product is x^(2^m−1)+1. In a larger field
// the sequence ends before the degree would pass gf.MaxDegree.
func RunningProduct(f *gf.Field) iter.Seq2[Class, gf.Poly] {
	return func(yield func(Class, gf.Poly) bool) {
		product := one()
		for c := range Classes(f) {
			if c.Powers == nil {
				continue
			}
			if product = product.Mul(c.Poly); product.Degree() > gf.MaxDegree || !yield(c, product) {
				return
			}
		}
	}
}

// Tally is the number of classes of one size.
type Tally struct {
	Degree  int
	Classes *big.Int
}

// Census counts the classes of GF(2^m) for each divisor of m, in ascending order. The counts are
// those of the irreducible polynomials of each degree, x among them, and follow from
// Σ degree·classes = 2^m. It returns nil unless 1 ≤ m ≤ MaxFactorDegree.
func Census(m int) []Tally {
	if m > MaxFactorDegree {
		return nil
	}
	var census []Tally
	for d := 1; d <= m; d++ {
		if m%d != 0 {
			continue
		}
		n := new(big.Int).Lsh(big.NewInt(1), uint(d))
		for _, smaller := range census {
			if d%smaller.Degree == 0 {
				n.Sub(n, new(big.Int).Mul(smaller.Classes, big.NewInt(int64(smaller.Degree))))
			}
		}
		census = append(census, Tally{Degree: d, Classes: n.Quo(n, big.NewInt(int64(d)))})
	}
	return census
}
