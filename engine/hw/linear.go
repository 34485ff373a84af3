package hw

import (
	"slices"

	"gf-tui/engine/gf"
	"gf-tui/engine/hw/internal/xorshare"
)

// linear returns a wire for each row: the sum of the inputs j for which the row has the term xʲ.
// For the goal Area, the rows share as many gates as can be found.
func (b *builder) linear(inputs []Wire, rows []gf.Poly) []Wire {
	return b.network(len(inputs), rows)(inputs)
}

// network is linear for a map that is needed more than once: the search is made a single time.
func (b *builder) network(inputs int, rows []gf.Poly) func([]Wire) []Wire {
	if b.options.Goal == Area && b.err == nil {
		program, err := xorshare.Minimise(b.ctx, inputs, rows)
		if b.fail(err); err == nil {
			return func(x []Wire) []Wire { return b.program(x, program) }
		}
	}
	return func(x []Wire) []Wire { return b.rowSums(x, rows) }
}

// mostSharing is more than the factor by which sharing shortens a dense map of MaxM bits. It lets
// a circuit far over the limit be refused before its searches are made.
const mostSharing = 4

// rowSums is linear with a tree for each row, which gives the least depth.
func (b *builder) rowSums(inputs []Wire, rows []gf.Poly) []Wire {
	return each(len(rows), func(i int) Wire { return b.sum(inputs, rows[i]) })
}

// sum returns the tree over the inputs j for which row has the term xʲ.
func (b *builder) sum(inputs []Wire, row gf.Poly) Wire {
	if b.err != nil {
		return Low
	}
	terms := row.Exponents()
	slices.Reverse(terms)
	return b.tree(each(len(terms), func(t int) Wire { return inputs[terms[t]] })...)
}

// program adds the gates of an XOR program, and returns its outputs.
func (b *builder) program(inputs []Wire, p xorshare.Program) []Wire {
	signals := slices.Clone(inputs)
	for _, g := range p.Gates {
		signals = append(signals, b.xor(signals[g.A], signals[g.B]))
	}
	return each(len(p.Outputs), func(i int) Wire {
		if p.Outputs[i] == xorshare.Zero {
			return Low
		}
		return signals[p.Outputs[i]]
	})
}
