package draw

import (
	"cmp"
	"math/big"
	"strings"

	"gf-tui/engine/gf"
)

// Power returns z as a power of α, or says that it has none or that it is unknown.
func (n *Notation) Power(z gf.Element) Line {
	switch e := n.Log(z); {
	case e != nil:
		return Text(gf.FormatPower(e))
	case z.IsZero():
		return Dim.Text("none")
	default:
		return Warn.Text("unknown")
	}
}

// ShortPower returns αᵉ. In a large field, a power near the end is counted back from there, as
// α⁻⁷, rather than written with up to 172 digits.
func (n *Notation) ShortPower(e *big.Int) string {
	if back := new(big.Int).Sub(n.Field.GroupOrder(), e); n.Field.M() > 32 && back.BitLen() <= 16 {
		return "α" + gf.Superscript(-int(back.Int64()))
	}
	return gf.FormatPower(e)
}

// Order returns the order of z, or says that it has none or that it is unknown.
// In a large field it may take milliseconds.
func (n *Notation) Order(z gf.Element) Line {
	if z.IsZero() {
		return Dim.Text("none")
	}
	var order *big.Int
	var err error
	if e := n.Log(z); e != nil {
		order, err = n.Field.OrderOfPower(e)
	} else {
		order, err = n.Field.Order(z)
	}
	if err != nil {
		return Warn.Text("unknown")
	}
	return Text(order.String())
}

// DualRule returns the rule of the dual basis, such as "zₖ = Tr(z·xᵏ)".
func (n *Notation) DualRule() string {
	f := n.Field
	scale, base := n.Name(f.DualScale())+"·", "("+n.Name(f.DualBase())+")"
	if f.DualScale() == gf.One() {
		scale = ""
	}
	if f.DualBase() == gf.X() {
		base = f.Variable()
	}
	return "zₖ = Tr(" + scale + "z·" + base + "ᵏ)"
}

// InBasis writes z as the sum of those members of a basis whose coordinate is 1.
func (n *Notation) InBasis(basis *gf.Basis, z gf.Element) string {
	var members []gf.Element
	coordinates := basis.Coordinates(z)
	for i, member := range basis.Elements() {
		if coordinates.Bit(i) == 1 {
			members = append(members, member)
		}
	}
	return cmp.Or(n.Names(members, "+"), "0")
}

// Reduction returns the remainder that αᵉ is, such as "x⁷ mod x⁴+x+1", in a small field. It is empty
// if α is not x, or nothing is reduced.
func (n *Notation) Reduction(e *big.Int) string {
	if f := n.Field; f.Generator() == gf.X() && e.Int64() >= int64(f.M()) {
		return gf.Term("x", int(e.Int64())) + " mod " + f.Modulus().String()
	}
	return ""
}

// Spaced returns a polynomial's text with spaces around its plus signs.
func Spaced(polynomial string) string { return strings.ReplaceAll(polynomial, "+", " + ") }
