package hw

import (
	"cmp"
	"errors"
	"slices"

	"gf-tui/engine/hw/internal/bilinear"
)

// errTooDeep ends the trial of a rival that has passed the depth to beat.
var errTooDeep = errors.New("deeper than the best circuit so far")

// buildBest searches for a multiplier gate by gate, and keeps it unless another generator does
// better in the standard basis.
func buildBest(b *builder) {
	goal, quality := bilinear.Area, "smallest"
	if b.options.Goal == Depth {
		goal, quality = bilinear.Depth, "shallowest"
	}
	found, err := bilinear.Search(b.ctx, b.field, goal)
	if err != nil {
		b.fail(err)
		return
	}
	if rival, ok := b.strongestRival(len(found.Gates), found.Depth()); ok {
		b.options.StandardIO = true
		rival.build(b)
		b.note("the %s found is %s", quality, rival.Name)
		return
	}
	b.note("the %s found, by a search that began from %s", quality, found.Origin)
	b.layered(found)
}

// strongestRival returns the best parallel generator, if it beats the given gates and depth.
func (b *builder) strongestRival(gates, depth int) (winner Generator, ok bool) {
	m, goal := b.field.M(), b.options.Goal
	for _, g := range Generators() {
		if g.Op != OpMul || g.Sequential || g.Name == b.c.name {
			continue
		}
		// All the others have at least the ANDs of three schoolbook products of half the length.
		if goal == Area && g.Name != "karatsuba" && gates < 3*m*m/4 {
			continue
		}
		trial := newBuilder(b.ctx, g.Name, b.field, OpMul, Options{Goal: goal, StandardIO: true})
		if goal == Depth {
			trial.ceiling = int32(depth)
		}
		g.build(trial)
		c, err := trial.finish()
		if err != nil { // it does not apply, or has lost already
			b.fail(b.ctx.Err())
			continue
		}
		s := c.Stats()
		byArea, byDepth := cmp.Compare(s.Gates(), gates), cmp.Compare(s.Depth, depth)
		if goal == Area && cmp.Or(byArea, byDepth) < 0 || goal == Depth && cmp.Or(byDepth, byArea) < 0 {
			winner, ok, gates, depth = g, true, s.Gates(), s.Depth
		}
	}
	return winner, ok
}

// layered builds a searched multiplier. What is left of its formula is the shape that every bilinear
// circuit has: sums of each operand's bits, a row of ANDs, and sums of those.
func (b *builder) layered(c bilinear.Circuit) {
	x, y := b.standardInputs()
	signals := signalsOf(c, x, y)
	kinds := c.Kinds()
	layer := func(kind bilinear.Kind, and bool) (made []Wire) {
		for i, g := range c.Gates {
			if s := 2*c.M + i; kinds[s] == kind && g.And == and {
				signals[s] = b.bilinearGate(g, signals)
				made = append(made, signals[s])
			}
		}
		return made
	}
	for kind, name := range []string{bilinear.OfA: "a", bilinear.OfB: "b"} {
		if kind := bilinear.Kind(kind); slices.Contains(kinds[2*c.M:], kind) {
			b.block("sums of "+name, "adds bits of "+name+", so that one AND does the work of several")
			b.vector("s"+name, "sums of bits of "+name, layer(kind, false))
		}
	}
	b.block("products", "each AND takes a bit or a sum from a, and one from b")
	b.vector("p", "the products", layer(bilinear.OfProducts, true))
	b.block("sums of products", "recombines the products and reduces modulo f, all in one")
	layer(bilinear.OfProducts, false)
	b.standardOutput(b.vector("c", "the result", each(c.M, func(i int) Wire { return signals[c.Outputs[i]] })))
}

// signalsOf returns a wire for each signal of c, with those of the operands filled in.
func signalsOf(c bilinear.Circuit, x, y []Wire) []Wire {
	return slices.Concat(x, y, make([]Wire, len(c.Gates)))
}

func (b *builder) bilinearGate(g bilinear.Gate, signals []Wire) Wire {
	if g.And {
		return b.and(signals[g.A], signals[g.B])
	}
	return b.xor(signals[g.A], signals[g.B])
}
