package xorshare

import "slices"

// Zero stands in Program.Outputs for an output that is always 0.
const Zero = -1

// Gate is the XOR of two earlier signals.
type Gate struct{ A, B int }

// Program computes a linear map. Signals 0 to Inputs−1 are the inputs, and signal Inputs+i is
// the output of Gates[i].
type Program struct {
	Inputs  int
	Gates   []Gate
	Outputs []int // the signal of each output, or Zero
}

// Depth returns the number of gates on the longest path to an output.
func (p Program) Depth() int {
	depth := make([]int, p.Inputs, p.Inputs+len(p.Gates))
	for _, g := range p.Gates {
		depth = append(depth, 1+max(depth[g.A], depth[g.B]))
	}
	deepest := 0
	for _, s := range p.Outputs {
		if s != Zero {
			deepest = max(deepest, depth[s])
		}
	}
	return deepest
}

// better reports whether p has fewer gates than q, or as many and less depth.
func (p Program) better(q Program) bool {
	if len(p.Gates) != len(q.Gates) {
		return len(p.Gates) < len(q.Gates)
	}
	return p.Depth() < q.Depth()
}

// draft is a Program being written, with the depth of each signal.
type draft struct {
	Program
	depth []int
}

func newDraft(inputs int) *draft {
	return &draft{Program: Program{Inputs: inputs}, depth: make([]int, inputs)}
}

func (d *draft) xor(a, b int) int {
	d.Gates = append(d.Gates, Gate{min(a, b), max(a, b)})
	d.depth = append(d.depth, 1+max(d.depth[a], d.depth[b]))
	return len(d.depth) - 1
}

func (d *draft) sum(terms []int) int {
	return Sum(terms, func(s int) int { return d.depth[s] }, d.xor)
}

// Sum adds signals with xor, always joining the two shallowest. It reorders terms.
func Sum(terms []int, depth func(signal int) int, xor func(a, b int) int) int {
	if len(terms) == 0 {
		return Zero
	}
	return Join(terms, depth, xor)
}

// Join is Sum in any gate, for at least one term. It is Huffman's rule, which gives the least depth.
func Join[S any](terms []S, depth func(S) int, gate func(a, b S) S) S {
	slices.SortStableFunc(terms, func(a, b S) int { return depth(a) - depth(b) })
	sums := make([]S, 0, len(terms)-1) // made in order of depth, so the shallowest signal heads one of the two lists
	take := func() (s S) {
		if len(sums) == 0 || len(terms) > 0 && depth(terms[0]) <= depth(sums[0]) {
			s, terms = terms[0], terms[1:]
		} else {
			s, sums = sums[0], sums[1:]
		}
		return s
	}
	for len(terms)+len(sums) > 1 {
		s := gate(take(), take())
		sums = append(sums, s)
	}
	return take()
}

// Transpose returns a program for the transposed matrix, by running every wire of p backwards:
// a fork becomes a sum and a sum a fork. Where no row or column is zero, it is longer than p by
// the number of p's outputs less that of its inputs.
func (p Program) Transpose() Program {
	d := newDraft(len(p.Outputs))
	terms := make([][]int, p.Inputs+len(p.Gates))
	for i, s := range p.Outputs {
		if s != Zero {
			terms[s] = append(terms[s], i)
		}
	}
	for i, g := range slices.Backward(p.Gates) {
		if s := d.sum(terms[p.Inputs+i]); s != Zero {
			terms[g.A], terms[g.B] = append(terms[g.A], s), append(terms[g.B], s)
		}
	}
	for j := range p.Inputs {
		d.Outputs = append(d.Outputs, d.sum(terms[j]))
	}
	return d.Program
}
