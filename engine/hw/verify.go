package hw

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"

	"gf-tui/engine/gf"
)

// Method is how a circuit was checked.
type Method uint8

// The methods. Proof and Exhaustive cover every input.
const (
	Proof      Method = iota + 1 // the gates are linear or bilinear, and agree with the definition on a basis
	Exhaustive                   // every input was simulated
	Sampled                      // edge cases and seeded random inputs were simulated
)

// String returns "proof", "exhaustive" or "sampled".
func (m Method) String() string {
	if m < Proof || m > Sampled {
		return "none"
	}
	return [...]string{Proof: "proof", Exhaustive: "exhaustive", Sampled: "sampled"}[m]
}

// Verdict is the outcome of Verify.
type Verdict struct {
	OK             bool
	Method         Method
	Cases          int             // the inputs that the method takes: for a proof, basis vectors or pairs of them
	Counterexample *Counterexample // nil if OK
}

// Counterexample is an input on which a circuit goes wrong.
type Counterexample struct {
	A, B, Got, Want gf.Poly // the bits of the ports
	Handshake       string  // what was wrong beyond the value of c, if anything
}

// String returns the input, and what went wrong on it.
func (f *Counterexample) String() string {
	if f.Handshake != "" {
		return fmt.Sprintf("a = %s, b = %s: %s", f.A.Hex(), f.B.Hex(), f.Handshake)
	}
	return fmt.Sprintf("a = %s, b = %s gives c = %s, not %s", f.A.Hex(), f.B.Hex(), f.Got.Hex(), f.Want.Hex())
}

// The effort of a check by simulation.
const (
	lanes          = 64
	alwaysBits     = 16      // inputs of so many bits are all tried, however long that takes
	mostBits       = 20      // and up to so many, if the budget allows
	simulateBudget = 1 << 28 // gate evaluations, each of 64 lanes
	mostSamples    = 4096
)

var errNoCircuit = errors.New("the circuit is empty: make one with Build")

// Verify checks the gates against the definition, by the strongest method that is quick.
// Parallel multipliers and linear circuits are proved for all inputs. A sequential circuit is also
// held to its handshake, with operands that change after the start and no reset between operations.
func (c *Circuit) Verify(ctx context.Context) (Verdict, error) {
	if c == nil || len(c.operands) == 0 {
		return Verdict{}, errNoCircuit
	}
	if c.Op() == OpMul && !c.Sequential() {
		if degrees, ok := c.degrees(); ok {
			return c.proveBilinear(ctx, degrees)
		}
	}
	bits, widthA := c.inputBits(), len(c.operands[0].Wires)
	split := func(p gf.Poly) (a, b gf.Poly) { return p.Truncate(widthA), p.Shift(-widthA) }
	batch := len(c.nodes) * (c.stats.Cycles + 1)
	switch {
	case c.isLinear():
		return c.try(ctx, Proof, bits, func(i int) (a, b gf.Poly) { return split(unit(i)) })
	case bits <= alwaysBits || bits <= mostBits && batch <= simulateBudget/(1<<bits/lanes):
		return c.try(ctx, Exhaustive, 1<<bits, func(i int) (a, b gf.Poly) { return split(gf.NewPoly(uint64(i))) })
	}
	samples := c.Samples(min(max(simulateBudget/batch, 1)*lanes, mostSamples))
	return c.try(ctx, Sampled, len(samples), func(i int) (a, b gf.Poly) { return samples[i].A, samples[i].B })
}

func (c *Circuit) inputBits() (bits int) {
	for _, port := range c.operands {
		bits += len(port.Wires)
	}
	return bits
}

// isLinear reports whether both the definition and the netlist are linear in all the input bits.
func (c *Circuit) isLinear() bool {
	return slices.Contains([]Op{OpAdd, OpScale, OpSquare, OpSqrt, OpStep}, c.Op()) &&
		c.stats.Counts == Counts{Xor: c.stats.Xor} && !slices.Contains(c.result.Wires, High)
}

// Samples returns up to n operands for a test, the same on every call: all there are if that is
// no more than n, and else edge cases followed by random ones. It returns at most 65,536.
func (c *Circuit) Samples(n int) []Inputs {
	n = min(n, 1<<16)
	var widths [2]int
	for p, port := range c.operands {
		widths[p] = len(port.Wires)
	}
	var samples []Inputs
	if bits := c.inputBits(); bits < 31 && 1<<bits <= n {
		for i := range uint64(1) << bits {
			samples = append(samples, Inputs{A: gf.NewPoly(i).Truncate(widths[0]), B: gf.NewPoly(i >> widths[0])})
		}
		return samples
	}
	edges := func(width int) []gf.Poly {
		if width == 0 {
			return []gf.Poly{{}}
		}
		return []gf.Poly{packBits(width, func(int) uint64 { return 1 }), {}, unit(0), unit(width - 1)}
	}
	for _, a := range edges(widths[0]) {
		for _, b := range edges(widths[1]) {
			samples = append(samples, Inputs{A: a, B: b})
		}
	}
	samples = samples[:min(max(n/2, 0), len(samples))]
	random := rand.New(rand.NewPCG(1, 1))
	bit := func(int) uint64 { return random.Uint64() & 1 }
	for len(samples) < n {
		samples = append(samples, Inputs{A: packBits(widths[0], bit), B: packBits(widths[1], bit)})
	}
	return samples
}
