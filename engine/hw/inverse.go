package hw

import (
	"fmt"
	"math/bits"

	"gf-tui/engine/gf"
	"gf-tui/engine/hw/internal/xorshare"
)

// Every circuit here is a power. a^(2^m−1) = 1, so 1/a = a^(2^m−2) = a²·a⁴·…·a^(2^(m−1)), and the
// same power takes 0 to 0.

// multiplier adds a whole multiplier as one block. The XORs before its AND gates are all on x,
// which should therefore be the operand that settles first.
func (b *builder) multiplier(array, description string, x, y []Wire) []Wire {
	b.block("multiplier", "a Mastrovito multiplier: "+description)
	return b.vector(array, description, b.inside(func() []Wire { return b.mastrovito(b.field.Modulus(), x, y, 0) }))
}

// frobeniusRows returns the matrix that squares an element, k times over.
func frobeniusRows(f *gf.Field, k int) []gf.Poly {
	return xorshare.Rows(xorshare.Powers(f, gf.One(), f.Frobenius(gf.X(), k), f.M()), f.M())
}

func (b *builder) linearBlock(block, array, description string, x []Wire, rows []gf.Poly) []Wire {
	b.block(block, "XOR gates alone: "+description)
	return b.vector(array, description, b.linear(x, rows))
}

func (b *builder) squarer(description string, x []Wire) []Wire {
	return b.linearBlock("squarer", "sq", description, x, frobeniusRows(b.field, 1))
}

func buildInverse(b *builder) {
	m := b.field.M()
	x := b.input("a", standardBasis(b.field))
	q := b.sequencer(m - 1)
	ra := q.register("ra", "holds a", m)
	acc := q.register("acc", "1, a², a⁶, a¹⁴, … and at last 1/a", m)
	product := b.multiplier("prod", "a·acc", ra.wires, acc.wires)
	next := b.squarer("(a·acc)²", product)
	ra.load(x, ra.wires)
	acc.iterate(fixed(High, m), next)
	b.standardOutput(acc.wires)
}

// buildDivide is the inverter started from a instead of 1. The m squarings that a goes through
// bring it back to itself, so the product with 1/b needs no clock and no multiplier of its own.
func buildDivide(b *builder) {
	m := b.field.M()
	x, y := b.standardInputs()
	b.note("acc starts at a, which m squarings bring back to itself; c is the squarer's output")
	q := b.sequencer(m - 1)
	rb := q.register("rb", "holds b", m)
	acc := q.register("acc", "a, a²·b, a⁴·b³, … and at last the square root of a/b", m)
	square := b.squarer("acc²", acc.wires)
	next := b.multiplier("prod", "b·acc²", rb.wires, square)
	rb.load(y, rb.wires)
	acc.iterate(x, next)
	b.standardOutput(square)
}

func buildPower(b *builder) {
	m := b.field.M()
	exponent := standardBasis(b.field)
	exponent.name, exponent.description = "exponent", "the exponent, a whole number: bit i has the weight 2ⁱ"
	x, y := b.input("a", standardBasis(b.field)), b.input("b", exponent)
	q := b.sequencer(m)
	ra := q.register("ra", "holds a", m)
	rb := q.register("rb", "the exponent, moved up on each clock: its top bit is bₜ", m)
	acc := q.register("acc", "a to the power of the bits taken so far", m)
	b.block("select", "passes a if bₜ is 1, and else the element 1")
	factor := b.gated(ra.wires, rb.wires[m-1])
	factor[0] = b.xor(factor[0], b.not(rb.wires[m-1]))
	b.vector("sel", "a or 1", factor)
	square := b.squarer("acc²", acc.wires)
	next := b.multiplier("prod", "sel·acc²", factor, square)
	ra.load(x, ra.wires)
	rb.load(y, shiftUp(rb.wires))
	acc.iterate(fixed(High, m), next)
	b.standardOutput(acc.wires)
}

// karatsubaPays is the degree from which Karatsuba's multiplier saves about a quarter of the gates.
const karatsubaPays = 16

// link is one step of Itoh and Tsujii's chain: u(j+k) = u(j)^(2^k)·u(k), where u(k) = a^(2^k−1).
type link struct {
	j, k int
	rows []gf.Poly // of the map to the power 2^k
}

// chain returns the steps from u(1) to u(m−1), along the binary digits of m−1.
func chain(f *gf.Field) (links []link) {
	j := 1
	extend := func(k int) {
		links = append(links, link{j, k, frobeniusRows(f, k)})
		j += k
	}
	for digit := bits.Len(uint(f.M()-1)) - 2; digit >= 0; digit-- {
		extend(j)
		if (f.M()-1)>>digit&1 == 1 {
			extend(1)
		}
	}
	return links
}

func buildItohTsujii(b *builder) {
	m, links := b.field.M(), chain(b.field)
	architecture := "mastrovito"
	if b.options.Goal == Area && m >= karatsubaPays {
		architecture = "karatsuba"
	}
	multiplier, err := Build(b.ctx, architecture, b.field, Options{Goal: b.options.Goal})
	if b.fail(err); err != nil {
		return
	}
	least := 0
	for _, l := range links {
		least += multiplier.stats.Gates() + xorshare.Ones(l.rows)/mostSharing
	}
	if !b.fits(least) {
		return
	}
	b.note("u(k) is a^(2^k−1), and 1/a is u(%d)²; multipliers: %d × %s", m-1, len(links), architecture)
	u := map[int][]Wire{1: b.input("a", standardBasis(b.field))}
	for i, l := range links {
		power := fmt.Sprintf("u(%d)^(2%s)", l.j, gf.Superscript(l.k))
		raised := b.linearBlock(fmt.Sprint("squarer ", i+1), fmt.Sprint("sq", l.j+l.k), power, u[l.j], l.rows)
		product := fmt.Sprintf("u(%d) = %s·u(%d)", l.j+l.k, power, l.k)
		b.block(fmt.Sprint("multiplier ", i+1), product)
		u[l.j+l.k] = b.vector(fmt.Sprint("u", l.j+l.k), product, b.embed(multiplier, u[l.k], raised))
	}
	b.standardOutput(b.linearBlock("last squarer", "c", fmt.Sprintf("u(%d)², which is 1/a", m-1), u[m-1], frobeniusRows(b.field, 1)))
}
