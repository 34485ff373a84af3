package hw

import (
	"slices"

	"gf-tui/engine/gf"
	"gf-tui/engine/hw/internal/bilinear"
)

// Karatsuba's multiplier cuts a = aL + y·aH and b = bL + y·bH at y = xⁿ, and needs three products
// of half the length where the schoolbook needs four:
//
//	a·b = (1+y)·(aL·bL + y·aH·bH) + y·(aL+aH)(bL+bH).

func buildKaratsuba(b *builder) {
	split, err := bilinear.Karatsuba(b.ctx, b.field)
	if err != nil {
		b.fail(err)
		return
	}
	x, y := b.standardInputs()
	n := split.Low.M
	b.note("cut at y = %s; the halves are multiplied by %s", gf.Term("x", n), split.Low.Origin)

	b.block("half sums", "adds the low half L and the high half H of each operand")
	fold := func(v []Wire) []Wire { return append(b.add(v[:len(v)-n], v[n:]), v[len(v)-n:n]...) }
	sx, sy := b.vector("sa", "aL+aH", fold(x)), b.vector("sb", "bL+bH", fold(y))
	b.block("low product", "aL·bL, as polynomials")
	low := b.vector("lo", "the coefficients of aL·bL", b.bilinear(split.Low, x[:n], y[:n]))
	b.block("middle product", "(aL+aH)·(bL+bH), as polynomials")
	middle := b.vector("mid", "the coefficients of (aL+aH)·(bL+bH)", b.bilinear(split.Low, sx, sy))
	b.block("high product", "aH·bH, as polynomials")
	high := b.vector("hi", "the coefficients of aH·bH", b.bilinear(split.High, x[n:], y[n:]))
	b.block("recombine and reduce", "(1+y)·(low + y·high) + y·middle mod f, as one linear map")
	b.standardOutput(b.vector("c", "the result", b.program(slices.Concat(low, high, middle), split.Combine)))
}

// bilinear copies c into the current block, and returns its outputs.
func (b *builder) bilinear(c bilinear.Circuit, x, y []Wire) []Wire {
	signals := signalsOf(c, x, y)
	for i, g := range c.Gates {
		signals[2*c.M+i] = b.bilinearGate(g, signals)
	}
	return each(len(c.Outputs), func(i int) Wire { return signals[c.Outputs[i]] })
}
