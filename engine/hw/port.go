package hw

import (
	"slices"

	"gf-tui/engine/gf"
)

// Port is an operand or the result.
type Port struct {
	Name  string
	Wires []Wire // bit 0 first
	Basis Basis
}

// Basis tells which element the bits of a port stand for: the sum of its members i over the bits i
// that are set. The redundant one has more than m members, so it is only a spanning set.
// The ports of a shift-register step hold plain bits, and have a basis with no members.
type Basis struct {
	name, description string
	field             *gf.Field
	members           []gf.Poly // in the standard basis
	images            []gf.Poly // the bits that stand for 1, x, x², …
	standard          bool
}

// Name returns a word or two, such as "standard", "normal" or "exponent".
func (b Basis) Name() string { return b.name }

// String tells what bit i means, as in "standard basis: bit i is the coefficient of xⁱ".
func (b Basis) String() string { return b.description }

// IsStandard reports whether bit i is the coefficient of xⁱ, or digit i of an exponent.
func (b Basis) IsStandard() bool { return b.standard }

// elements returns the element that each bit stands for.
func (b Basis) elements() []gf.Element {
	elements := make([]gf.Element, len(b.members))
	for i, p := range b.members {
		elements[i] = b.field.Element(p)
	}
	return elements
}

// Encode returns the bits that stand for z. An exponent is given as the element with its digits.
func (b Basis) Encode(z gf.Element) gf.Poly {
	if b.field == nil {
		return z.Poly()
	}
	return b.combine(b.images, b.field.Element(z.Poly()).Poly())
}

// Decode returns the element that the bits stand for, or 0 if the port holds plain bits.
func (b Basis) Decode(bits gf.Poly) gf.Element {
	if b.field == nil {
		return gf.Element{}
	}
	return b.field.Element(b.combine(b.members, bits))
}

// combine returns the sum of the vectors that the bits select.
func (b Basis) combine(vectors []gf.Poly, bits gf.Poly) gf.Poly {
	bits = bits.Truncate(len(vectors))
	if b.standard {
		return bits
	}
	var sum gf.Poly
	for _, i := range bits.Exponents() {
		sum = sum.Add(vectors[i])
	}
	return sum
}

// unit returns xⁱ.
func unit(i int) gf.Poly { return gf.NewPoly(1).Shift(i) }

// standardBasis returns 1, x, x², ….
func standardBasis(f *gf.Field) Basis {
	units := make([]gf.Poly, f.M())
	for i := range units {
		units[i] = unit(i)
	}
	return Basis{"standard", "standard basis: bit i is the coefficient of xⁱ", f, units, units, true}
}

// namedBasis returns a basis of f as that of a port. The description tells what bit i means.
func namedBasis(f *gf.Field, basis *gf.Basis, name, description string) Basis {
	b := Basis{name: name, description: description, field: f}
	from := basis.FromStandard().Transpose()
	for i, z := range basis.Elements() {
		b.members = append(b.members, z.Poly())
		b.images = append(b.images, from.Row(i).Poly())
	}
	b.standard = slices.EqualFunc(b.members, standardBasis(f).members, gf.Poly.Equal)
	return b
}
