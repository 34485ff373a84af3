package hw

import (
	"fmt"

	"gf-tui/engine/gf"
	"gf-tui/engine/hw/internal/tower"
)

// The composite multiplier sees GF(2²ⁿ) as pairs aL + aH·y over the subfield GF(2ⁿ), with y² = y+λ.
// Karatsuba's trick then leaves three products in the subfield:
//
//	a·b = aL·bL + λ·aH·bH + (aL·bL + (aL+aH)(bL+bH))·y.

func buildComposite(b *builder) {
	t, err := tower.New(b.ctx, b.field)
	if err != nil {
		b.fail(err)
		return
	}
	n := t.Modulus.Degree()
	b.note("γ = %s is a root of %v, and y = %s has y² = y+λ for λ = %s", t.Gamma.Hex(), t.Modulus, t.Y.Hex(), gf.Term("γ", t.Lambda))
	basis := namedBasis(b.field, t.Basis, "composite", fmt.Sprintf(
		"composite basis: bit i is the coefficient of γⁱ, and bit %d+i that of γⁱ·y, for γ = %s and y = %s", n, t.Gamma.Hex(), t.Y.Hex()))
	x, y := b.input("a", basis), b.input("b", basis)

	b.block("half sums", "adds the low half L and the high half H of each operand")
	sx, sy := b.vector("sa", "aL+aH", b.add(x[:n], x[n:])), b.vector("sb", "bL+bH", b.add(y[:n], y[n:]))
	product := func(block, name, formula string, u, v []Wire) []Wire {
		b.block(block, formula+", by a Mastrovito multiplier in the subfield")
		return b.vector(name, formula, b.inside(func() []Wire { return b.mastrovito(t.Modulus, u, v, 0) }))
	}
	low := product("low product", "lo", "aL·bL", x[:n], y[:n])
	middle := product("middle product", "mid", "(aL+aH)·(bL+bH)", sx, sy)
	high := product("high product", "hi", "aH·bH", x[n:], y[n:])
	if t.Lambda != 0 {
		b.block("times λ", "a constant multiplier in the subfield, as y² = y+λ")
		high = b.vector("lhi", "λ·aH·bH", b.linear(high, t.TimesLambda))
	}
	b.block("recombine", "the low half of c is low + λ·high, and its high half low + middle")
	b.output(b.vector("r", "the low half of c, then its high half", append(b.add(low, high), b.add(low, middle)...)), basis)
}
