package bilinear

// A sum of n products aᵢ·bⱼ needs ⌈log₂ n⌉ levels of XORs. The schoolbook multiplier can miss that
// by a level or two, because it finishes each coefficient of the polynomial product before it reduces:
// one of 5 terms then takes the room of 8. Left in pieces whose sizes are powers of two, 4 and 1,
// it takes the room of 5.

import (
	"math/bits"

	"gf-tui/engine/gf"
	"gf-tui/engine/hw/internal/xorshare"
)

// coefficient is a sum of products in pieces, the largest first.
type coefficient struct {
	pieces []int
	tails  []int // tails[i] is the sum of pieces[i:]
}

func (d *draft) coefficient(terms []int) coefficient {
	var c coefficient
	for len(terms) > 0 {
		n := 1 << (bits.Len(uint(len(terms))) - 1)
		c.pieces, terms = append(c.pieces, d.sum(terms[:n])), terms[n:]
	}
	c.tails = make([]int, len(c.pieces))
	for i, tail := len(c.pieces)-1, zero; i >= 0; i-- {
		tail = d.xor(c.pieces[i], tail)
		c.tails[i] = tail
	}
	return c
}

// shallow returns a multiplier whose depth is that of a balanced tree over the products of its
// heaviest output. It leaves coefficients in pieces only as far as that depth demands.
func shallow(f *gf.Field) Circuit {
	m := f.M()
	d := newDraft(m)
	var product []coefficient
	for _, column := range d.columns(d.a, d.b) {
		product = append(product, d.coefficient(column))
	}
	rows := xorshare.Rows(xorshare.Powers(f, gf.One(), gf.X(), 2*m-1), m)
	heaviest := 0
	for _, row := range rows {
		terms := 0
		for _, k := range row.Exponents() {
			terms += min(k+1, 2*m-1-k)
		}
		heaviest = max(heaviest, terms)
	}
	outputs := make([]int, m)
	for i, row := range rows {
		var parts []coefficient
		for _, k := range row.Exponents() {
			parts = append(parts, product[k])
		}
		outputs[i] = d.sumWithin(parts, 2<<bits.Len(uint(heaviest-1)))
	}
	return tidy(d.finish(outputs, "the schoolbook in balanced trees"))
}

// sumWithin adds coefficients in a tree of the given room, of which a signal of depth k takes 2ᵏ.
// While they do not fit, it takes the largest piece off one after another.
func (d *draft) sumWithin(parts []coefficient, room int) int {
	for _, c := range parts {
		room -= 1 << d.depth[c.tails[0]]
	}
	var terms []int
	for i := 0; room < 0; i = (i + 1) % len(parts) {
		if c := &parts[i]; len(c.pieces) > 1 {
			room += 1<<d.depth[c.tails[0]] - 1<<d.depth[c.pieces[0]] - 1<<d.depth[c.tails[1]]
			terms = append(terms, c.pieces[0])
			c.pieces, c.tails = c.pieces[1:], c.tails[1:]
		}
	}
	for _, c := range parts {
		terms = append(terms, c.tails[0])
	}
	return d.sum(terms)
}
