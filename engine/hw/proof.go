package hw

import (
	"context"
	"math/bits"
	"slices"

	"gf-tui/engine/gf"
)

// The proof of a parallel multiplier.
//
// Suppose that every AND gate joins a wire that is linear in a with one that is linear in b, and
// that every XOR joins two wires of one sort. The circuit is then
//
//	c = Σ uₚ(a)·vₚ(b)·wₚ, over its AND gates p,
//
// where the linear forms uₚ and vₚ come from a pass forwards through the XORs before p, and the
// element wₚ from a pass backwards through those after it. So the circuit is bilinear, like the
// product, and the two are equal if they agree on each pair of basis vectors: if the sum of the wₚ
// for which uₚ has aᵢ and vₚ has bⱼ is the product of basis elements i and j.

// degree tells on which operands a wire depends, linearly in each.
type degree uint8

const (
	inA degree = 1 << iota
	inB
	inBoth = inA | inB
)

// degrees returns the degree of each wire, or false if the circuit has not the shape above.
func (c *Circuit) degrees() ([]degree, bool) {
	degrees := make([]degree, len(c.nodes))
	for p, port := range c.operands {
		for _, w := range port.Wires {
			degrees[w] = inA << p
		}
	}
	for w, n := range c.nodes {
		switch {
		case n.kind == Constant || n.kind == Input:
		case n.kind == Xor && degrees[n.a] == degrees[n.b] && degrees[n.a] != 0:
			degrees[w] = degrees[n.a]
		case n.kind == And && degrees[n.a]*degrees[n.b] == inA*inB:
			degrees[w] = inBoth
		default:
			return nil, false
		}
	}
	return degrees, !slices.ContainsFunc(c.result.Wires, func(w Wire) bool { return w != Low && degrees[w] != inBoth })
}

// bitRows is an array of bit vectors of one length.
type bitRows struct {
	words int
	bits  []uint64
}

func newBitRows(rows, length int) bitRows {
	words := (length + 63) / 64
	return bitRows{words, make([]uint64, rows*words)}
}

func (r bitRows) row(i int) []uint64 { return r.bits[i*r.words : (i+1)*r.words] }

func addTo(sum, term []uint64) {
	for i := range sum {
		sum[i] ^= term[i]
	}
}

func eachOne(vector []uint64, visit func(i int)) {
	for k, word := range vector {
		for ; word != 0; word &= word - 1 {
			visit(64*k + bits.TrailingZeros64(word))
		}
	}
}

// forms returns a vector for each wire: its linear form, or if it is bilinear, the element that
// it adds to the result. Where the definition is given on bits, those stand in for the element.
func (c *Circuit) forms(degrees []degree) bitRows {
	forms := newBitRows(len(c.nodes), max(len(c.operands[0].Wires), len(c.operands[1].Wires)))
	for _, port := range c.operands {
		for i, w := range port.Wires {
			forms.row(int(w))[i/64] = 1 << (i % 64)
		}
	}
	for i, w := range c.result.Wires {
		member := c.result.Basis.members[i]
		if c.function.bits != nil {
			member = unit(i)
		}
		for k, row := 0, forms.row(int(w)); k < len(row); k++ {
			row[k] ^= member.Word(k)
		}
	}
	for w, n := range c.nodes {
		if n.kind == Xor && degrees[w] != inBoth {
			addTo(forms.row(w), forms.row(int(n.a)))
			addTo(forms.row(w), forms.row(int(n.b)))
		}
	}
	for w, n := range slices.Backward(c.nodes) {
		if n.kind == Xor && degrees[w] == inBoth {
			addTo(forms.row(int(n.a)), forms.row(w))
			addTo(forms.row(int(n.b)), forms.row(w))
		}
	}
	return forms
}

// products returns what the circuit gives for each pair of basis vectors, that for aᵢ and bⱼ in
// row j·width(a)+i. The AND gates on one wire of b are summed first, and spread over its form once.
func (c *Circuit) products(ctx context.Context, degrees []degree) (bitRows, error) {
	forms, widthA := c.forms(degrees), len(c.operands[0].Wires)
	table := newBitRows(widthA*len(c.operands[1].Wires), 64*forms.words)
	partial, touched := newBitRows(widthA, 64*forms.words), make([]uint64, forms.words)
	for v, d := range degrees {
		if d != inB {
			continue
		}
		if err := ctx.Err(); err != nil {
			return bitRows{}, err
		}
		for _, p := range c.Loads(Wire(v)) {
			if n := c.nodes[p]; n.kind == And {
				eachOne(forms.row(int(n.a+n.b)-v), func(i int) {
					addTo(partial.row(i), forms.row(int(p)))
					touched[i/64] |= 1 << (i % 64)
				})
			}
		}
		eachOne(touched, func(i int) {
			eachOne(forms.row(v), func(j int) { addTo(table.row(j*widthA+i), partial.row(i)) })
			clear(partial.row(i))
		})
		clear(touched)
	}
	return table, nil
}

func (c *Circuit) proveBilinear(ctx context.Context, degrees []degree) (Verdict, error) {
	table, err := c.products(ctx, degrees)
	if err != nil {
		return Verdict{}, err
	}
	as, bs := c.operands[0].Basis.elements(), c.operands[1].Basis.elements()
	want := func(i, j int) gf.Poly { return c.function.apply(c.field, as[i], bs[j]).Poly() }
	if c.function.bits != nil {
		want = func(i, j int) gf.Poly { return c.function.bits(unit(i), unit(j)) }
	}
	verdict := Verdict{Method: Proof, Cases: len(as) * len(bs)}
	for j := range bs {
		if err := ctx.Err(); err != nil {
			return Verdict{}, err
		}
		for i := range as {
			if !gf.NewPoly(table.row(j*len(as) + i)...).Equal(want(i, j)) {
				a, b := unit(i), unit(j)
				verdict.Counterexample = &Counterexample{A: a, B: b, Got: c.Simulate(Inputs{A: a, B: b}).Result(), Want: c.Expected(a, b)}
				return verdict, nil
			}
		}
	}
	verdict.OK = true
	return verdict, nil
}
