package gf

import "iter"

// Division is a long division with its working.
type Division struct {
	Dividend, Divisor   Poly
	Quotient, Remainder Poly
}

// DivisionStep is one subtraction of a long division.
type DivisionStep struct {
	Shift      int  // the quotient gains the term x^Shift
	Subtrahend Poly // the divisor times that term
	Rest       Poly // what is left of the dividend afterwards
}

// LongDivide divides p by g.
func LongDivide(p, g Poly) (Division, error) {
	q, r, err := p.DivMod(g)
	return Division{Dividend: p, Divisor: g, Quotient: q, Remainder: r}, err
}

// Len returns the number of subtractions, one for each term of the quotient.
func (d Division) Len() int { return d.Quotient.Weight() }

// Steps yields the subtractions in order. They are made on demand, because all those of a
// long dividend would take memory in the square of its degree.
func (d Division) Steps() iter.Seq[DivisionStep] {
	return func(yield func(DivisionStep) bool) {
		rest := d.Dividend
		for _, shift := range d.Quotient.Exponents() {
			subtrahend := d.Divisor.Shift(shift)
			rest = rest.Add(subtrahend)
			if !yield(DivisionStep{Shift: shift, Subtrahend: subtrahend, Rest: rest}) {
				return
			}
		}
	}
}
