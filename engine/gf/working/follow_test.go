package working_test

import (
	"math/big"

	"gf-tui/engine/gf"
	"gf-tui/engine/gf/working"
)

// marker checks a working as a teacher would: each row against what it claims to be.
type marker struct {
	*gf.Field
	working.Working
	faults int
}

func (k *marker) check(holds bool) {
	if !holds {
		k.faults++
	}
}

// follow returns the element in which the rows of a working end, and whether every row is right.
func follow(f *gf.Field, w working.Working) (end gf.Element, sound bool) {
	k := &marker{Field: f, Working: w}
	end = k.rows()
	return end, k.faults == 0
}

func (k *marker) rows() gf.Element {
	a, b := k.A.Poly(), k.B.Poly()
	switch s := k.Steps.(type) {
	case working.Columns:
		for i := range k.M() {
			k.check(s.Cancelled.Coeff(i) == a.Coeff(i)*b.Coeff(i))
		}
		return k.Element(a.Add(b))
	case working.Exponents:
		k.check(k.Exp(s.I) == k.A && (s.J == nil || k.Exp(s.J) == k.B))
		k.check(s.Reduced.Sign() >= 0 && s.Reduced.Cmp(k.GroupOrder()) < 0 && k.Exp(s.Combined) == k.Exp(s.Reduced))
		return k.Exp(s.Reduced)
	case working.Product:
		k.check(must(gf.PolyFromExponents(s.Shifts...)).Equal(b))
		return k.remainder(s.Reduction, a.Mul(b))
	case working.Spread:
		return k.remainder(s.Reduction, a.Mul(a))
	case working.Shifts:
		for i, row := range s {
			k.check(row.Multiple == k.Element(a.Shift(i)) && row.Sum == k.Element(a.Mul(b.Truncate(i+1))))
			k.check(i == 0 || row.Shifted.Equal(s[i-1].Multiple.Poly().Shift(1)))
		}
		return s[len(s)-1].Sum
	case working.MatrixProduct:
		k.check(s.Input.Poly().Equal(a) && s.Matrix.Apply(s.Input) == s.Output)
		return k.Element(s.Output.Poly())
	case working.Rotation:
		from, to := s.Before, s.After
		if k.check(k.Normal().Element(s.Before) == k.A); k.Kind == working.SquareRoot {
			from, to = to, from
		}
		for i := range k.M() {
			k.check(to.Bit((i+1)%k.M()) == from.Bit(i))
		}
		return k.Normal().Element(s.After)
	case working.Conjugates:
		return k.conjugates(s)
	case working.Euclid:
		return k.euclid(s)
	case working.Ladder:
		return k.ladder(s)
	case working.Quotient:
		inverse, inverted := follow(k.Field, s.Inverse)
		product, multiplied := follow(k.Field, s.Product)
		k.check(inverted && multiplied && s.Inverse.A == k.B && s.Product.A == k.A && s.Product.B == inverse)
		return product
	default:
		k.faults++
		return gf.Element{}
	}
}

func (k *marker) remainder(d gf.Division, dividend gf.Poly) gf.Element {
	k.check(d.Dividend.Equal(dividend) && d.Divisor.Equal(k.Modulus()))
	for step := range d.Steps() {
		dividend = dividend.Add(k.Modulus().Shift(step.Shift))
		k.check(step.Rest.Equal(dividend))
	}
	k.check(dividend.Degree() < k.M())
	return k.Element(dividend)
}

func (k *marker) conjugates(s working.Conjugates) gf.Element {
	k.check(len(s.Terms) == k.M())
	term, sum, product := k.A, gf.Element{}, gf.One()
	for i := range s.Terms {
		k.check(s.Terms[i] == term)
		sum = k.Add(sum, term)
		k.check(k.Kind != working.Trace || s.Totals[i] == sum)
		k.check(k.Kind != working.Inversion || s.Totals[i] == product)
		term, product = k.Mul(term, term), k.Square(k.Mul(product, k.A))
	}
	if k.Kind == working.SquareRoot {
		return s.Terms[k.M()-1]
	}
	return s.Totals[k.M()-1]
}

func (k *marker) euclid(s working.Euclid) gf.Element {
	k.check(s[0].Remainder.Equal(k.Modulus()) && s[len(s)-1].Remainder.Equal(gf.NewPoly(1)))
	for i, row := range s {
		k.check(k.Element(row.Factor.Mul(k.A.Poly())) == k.Element(row.Remainder) && row.Factor.Degree() < k.M())
		k.check(i < 2 || row.Quotient.Mul(s[i-1].Remainder).Add(row.Remainder).Equal(s[i-2].Remainder) && row.Remainder.Degree() < s[i-1].Remainder.Degree())
	}
	return k.Element(s[len(s)-1].Factor)
}

func (k *marker) ladder(s working.Ladder) gf.Element {
	k.check(s[0].Exponent.BitLen() <= 1 && s[0].Value == must(k.Pow(k.A, s[0].Exponent)))
	reached := map[string]gf.Element{"1": k.A}
	for i, rung := range s[1:] {
		value, exponent := s[i].Value, new(big.Int).Set(s[i].Exponent)
		for range rung.Squarings {
			value, exponent = k.Mul(value, value), exponent.Add(exponent, exponent)
		}
		if k.check(rung.Squared == value); rung.Factor != nil {
			factor, earlier := reached[rung.Factor.String()]
			k.check(earlier)
			value, exponent = k.Mul(value, factor), exponent.Add(exponent, rung.Factor)
		}
		k.check(rung.Value == value && rung.Exponent.Cmp(exponent) == 0)
		reached[exponent.String()] = value
	}
	return s[len(s)-1].Value
}
