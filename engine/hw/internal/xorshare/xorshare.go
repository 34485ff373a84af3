// Package xorshare finds short XOR programs for linear maps over GF(2).
//
// The shortest is NP-hard to find, so these are heuristics. Their effort is counted in steps and
// their random choices are seeded: the same map gives the same program on every machine.
package xorshare

import (
	"context"
	"fmt"
	"math/bits"
	"math/rand/v2"
	"slices"

	"gf-tui/engine/gf"
)

const (
	effort      = 4 << 20 // steps that one method may spend on restarts
	maxRestarts = 24
	maxArrival  = 40
)

// Minimise returns a short program whose output i is the sum of the inputs j for which rows[i]
// has the term xʲ. Of two programs of one length it prefers the shallower.
func Minimise(ctx context.Context, inputs int, rows []gf.Poly) (Program, error) {
	return Seed(1).Minimise(ctx, inputs, rows)
}

// Seed settles the random choices, for a caller that wants several attempts at one map.
type Seed uint64

// Minimise is the function Minimise under this seed.
func (s Seed) Minimise(ctx context.Context, inputs int, rows []gf.Poly) (Program, error) {
	if err := check(inputs, rows); err != nil {
		return Program{}, err
	}
	rng := rand.New(rand.NewPCG(uint64(s), 1))
	least := floor(rows)
	best, err := restart(ctx, least, func() (Program, int) { return paar(ctx, make([]int, inputs), rows, nil, rng) })
	if err != nil || len(best.Gates) == least || min(inputs, len(rows)) > maxTableInputs || max(inputs, len(rows)) > maxTableRows {
		return best, err
	}
	loose := true
	other, err := restart(ctx, least, func() (Program, int) {
		loose = !loose
		if inputs <= len(rows) {
			return boyarPeralta(inputs, rows, rng, loose)
		}
		p, steps := boyarPeralta(len(rows), Rows(rows, inputs), rng, loose)
		return p.Transpose(), steps
	})
	if err != nil || other.better(best) {
		return other, err
	}
	return best, nil
}

// Within is Minimise under a limit on depth. Input j arrives at depth arrivals[j], which must be
// from 0 to 40. Each output is ready by the limit, or else as early as it can be.
func (s Seed) Within(ctx context.Context, arrivals []int, rows []gf.Poly, limit int) (Program, error) {
	if err := check(len(arrivals), rows); err != nil {
		return Program{}, err
	}
	if slices.ContainsFunc(arrivals, func(depth int) bool { return depth < 0 || depth > maxArrival }) {
		return Program{}, fmt.Errorf("an input must arrive at a depth from 0 to %d", maxArrival)
	}
	// A tree of depth D has room for terms of depths dⱼ if Σ 2^dⱼ ≤ 2^D.
	room := make([]int64, len(rows))
	for i, row := range rows {
		var used int64
		for _, j := range row.Exponents() {
			used += 1 << arrivals[j]
		}
		room[i] = 1<<max(min(limit, 62), bits.Len64(uint64(max(used, 1)-1))) - used
	}
	rng := rand.New(rand.NewPCG(uint64(s), 1))
	return restart(ctx, floor(rows), func() (Program, int) { return paar(ctx, arrivals, rows, slices.Clone(room), rng) })
}

func check(inputs int, rows []gf.Poly) error {
	if inputs < 0 {
		return fmt.Errorf("a linear map cannot have %d inputs", inputs)
	}
	for i, row := range rows {
		if row.Degree() >= inputs {
			return fmt.Errorf("output %d needs input %d, but there are only %d inputs", i, row.Degree(), inputs)
		}
	}
	return nil
}

// floor returns the gates that every program needs: one for each different sum.
func floor(rows []gf.Poly) int {
	sums := slices.DeleteFunc(slices.Clone(rows), func(row gf.Poly) bool { return row.Weight() < 2 })
	slices.SortFunc(sums, gf.Poly.Compare)
	return len(slices.CompactFunc(sums, gf.Poly.Equal))
}

// restart returns the best of several runs, and stops at one that has the least gates possible.
// A run also returns the steps it took.
func restart(ctx context.Context, least int, run func() (Program, int)) (Program, error) {
	var best Program
	for i, spent := 0, 0; i < maxRestarts && spent < effort; i++ {
		p, steps := run()
		if err := ctx.Err(); err != nil {
			return Program{}, err
		}
		if i == 0 || p.better(best) {
			best = p
		}
		if len(best.Gates) == least {
			break
		}
		spent += steps
	}
	return best, nil
}
