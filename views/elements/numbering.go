package elements

import (
	"math/big"

	"gf-tui/engine/gf"
	"gf-tui/views"
)

// The elements are numbered from 0 to 2^m−1 in one of two orders: by value, or 0 and then by power.

func (v *view) setOrder(byValue bool) {
	if v.byValue != byValue {
		v.byValue, v.rows, v.grid = byValue, nil, grid{}
	}
}

func (v *view) toggleOrder() {
	if v.byValue && v.env.Power() == nil && !v.env.Selected().IsZero() {
		v.env.SelectPower(new(big.Int))
		v.env.Send(views.Notice{Text: "Its power is not known, so the list starts again from α⁰."})
	}
	v.prefersValue = !v.byValue
	v.setOrder(v.prefersValue)
	v.locate()
}

// locate finds the number of the selected element.
func (v *view) locate() {
	if z := v.env.Selected(); v.byValue || z.IsZero() {
		v.row = z.Poly().Big()
	} else {
		v.row = new(big.Int).Add(v.env.Power(), big.NewInt(1))
	}
	v.placeCursor()
}

// at returns the element with a number. By power, the notation learns its logarithm.
func (v *view) at(number *big.Int) gf.Element {
	if v.byValue || number.Sign() == 0 {
		return v.field.Element(gf.PolyFromBig(number))
	}
	power := new(big.Int).Sub(number, big.NewInt(1))
	z := v.field.Exp(power)
	v.env.Notation().Learn(z, power)
	return z
}

// stretch returns the n elements from a number on. By power, each comes from the one before.
func (v *view) stretch(first *big.Int, n int) []gf.Element {
	elements := make([]gf.Element, n)
	for i := range elements {
		if i == 0 || v.byValue || elements[i-1].IsZero() {
			elements[i] = v.at(v.moved(first, i))
		} else {
			elements[i] = v.field.Mul(elements[i-1], v.field.Generator())
		}
	}
	return elements
}

// moved returns a number plus delta, held to the ends.
func (v *view) moved(number *big.Int, delta int) *big.Int {
	sum, last := new(big.Int).Add(number, big.NewInt(int64(delta))), v.field.GroupOrder()
	switch {
	case sum.Sign() < 0 || delta == -views.Far:
		return new(big.Int)
	case sum.Cmp(last) > 0 || delta == views.Far:
		return last
	default:
		return sum
	}
}

func (v *view) choose(number *big.Int) {
	if v.byValue || number.Sign() == 0 {
		v.env.Select(v.at(number))
	} else {
		v.env.SelectPower(new(big.Int).Sub(number, big.NewInt(1)))
	}
}
