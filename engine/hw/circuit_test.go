package hw

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"gf-tui/engine/gf"
)

func TestNetlistsAreWellFormed(t *testing.T) {
	for _, modulus := range []string{"0x7", "0x13", "0x25", "0x11b"} {
		everyCircuit(t, fieldOf(modulus), func(c *Circuit, standardIO bool) {
			what := fmt.Sprint(c.Name(), " over ", modulus, ", standard ", standardIO)
			checkWires(t, what, c)
			checkBlocks(t, what, c)
			path := c.CriticalPath()
			equal(t, what+": critical path", len(path)-1, c.Stats().Depth)
			for i, w := range path[1:] {
				equal(t, what+": the path is connected", slices.Contains(c.Loads(path[i]), w), true)
			}
		})
	}
}

func checkWires(t *testing.T, what string, c *Circuit) {
	t.Helper()
	labels, gates := map[string]bool{}, map[[3]Wire]bool{}
	for w := range Wire(c.Len()) {
		g, label := c.Gate(w), c.Label(w).String()
		key := [3]Wire{Wire(g.Kind), min(g.A, g.B), max(g.A, g.B)}
		switch {
		case labels[strings.ToLower(label)]:
			t.Errorf("%s: two wires are called %s", what, label)
		case g.Kind < FlipFlop:
		case gates[key], g.A <= High, g.B == Low, g.B == High, g.Block == NoBlock:
			t.Errorf("%s: %s = %v is repeated, fed by a constant or in no block", what, label, g)
		case len(c.Loads(w)) == 0 && !slices.Contains(c.Result().Wires, w):
			t.Errorf("%s: nothing reads %s", what, label)
		case g.Kind.IsLogic() && (max(g.A, g.B) >= w || g.Level != 1+max(c.Gate(g.A).Level, c.Gate(g.B).Level)):
			t.Errorf("%s: %s = %v is out of order", what, label, g)
		}
		labels[strings.ToLower(label)], gates[key] = true, true
	}
}

func checkBlocks(t *testing.T, what string, c *Circuit) {
	t.Helper()
	cells := 0
	for i, block := range c.Blocks() {
		own := block.Counts.Gates() + block.Counts.FlipFlops
		cells += own
		equal(t, what+": "+block.Name+" is described", block.Description != "" && len(c.Arrays(i)) > 0, true)
		leads := slices.ContainsFunc(c.Edges(), func(e Edge) bool { return e.From.Block == i })
		equal(t, what+": "+block.Name+" leads somewhere", leads, own > 0)
	}
	equal(t, what+": cells of the blocks", cells, c.Stats().Gates()+c.Stats().FlipFlops)
}

func TestBlockDiagram(t *testing.T) {
	a, b, c := Terminal{NoBlock, "a"}, Terminal{NoBlock, "b"}, Terminal{NoBlock, "c"}
	f, ip := Terminal{Block: 0}, Terminal{Block: 1}
	want := []Edge{{a, f, 4}, {a, ip, 4}, {b, ip, 4}, {f, ip, 3}, {ip, c, 4}}
	if got := build(t, "mastrovito", "0x13", Options{}).Edges(); !slices.Equal(got, want) {
		t.Errorf("edges = %v, want %v", got, want)
	}
}

// named returns the wire with that label.
func named(t *testing.T, c *Circuit, label string) Wire {
	t.Helper()
	for w := range Wire(c.Len()) {
		if c.Label(w).String() == label {
			return w
		}
	}
	t.Fatalf("%s has no wire %s", c.Name(), label)
	return NoWire
}

func TestEquations(t *testing.T) {
	for _, test := range []struct {
		circuit, wire string
		limit         int
		want          string
	}{
		{"mastrovito", "c₂", 8, "a₂·b₀+a₁·b₁+z₁,₁·b₂+z₁,₂·b₃"},
		{"mastrovito", "c₂", 3, "a₂·b₀+a₁·…"},
		{"mastrovito", "a₂", 8, "a₂"},
		{"schoolbook", "c₁", 8, "d₁+d₄+d₅"},
		{"serial", "step₁", 8, "acc₀+acc₃+ra₁·rb₃"},
		{"serial", "rb₁", 8, "start·b₁+¬start·rb₀"},
		{"nand", "step₀", 20, "¬(¬(acc₃·¬(acc₃·ra₀·rb₃))·¬(ra₀·rb₃·¬(acc₃·ra₀·rb₃)))"},
	} {
		c := build(t, test.circuit, "0x13", Options{})
		equal(t, test.circuit+" "+test.wire, c.Equation(named(t, c, test.wire), test.limit), test.want)
	}
}

func TestABitThatPassesThroughKeepsTheNameItCameWith(t *testing.T) {
	c := build(t, "itoh-tsujii", "0x11d", Options{})
	// x⁰, x⁸, x¹² and x¹⁴ are the even powers that have the term 1 modulo 0x11d.
	equal(t, "c₀", c.Equation(c.Result().Wires[0], 8), "u7₀+u7₄+u7₆+u7₇")
}

func TestEquationsOfArrays(t *testing.T) {
	c := build(t, "inverse", "0x13", Options{})
	entries := map[string]string{}
	for block := range c.Blocks() {
		for _, array := range c.Arrays(block) {
			entry := func(row int) string {
				if w := array.At(row, 0); w != NoWire && c.Gate(w).Block != array.block {
					return c.Label(w).String() // the block only passes it on
				}
				return c.Equation(array.At(row, 0), 9)
			}
			entries[array.Name] = entry(0) + ", " + entry(1)
		}
	}
	equal(t, "squarer", entries["sq"], "prod₀+prod₂, prod₂")
	equal(t, "register", entries["acc"], "start+run·sq₀+hold·acc₀, run·prod₂+hold·acc₁")
	equal(t, "single wire", entries["last"], "busy·count₁, ")
}

func TestEquationCancelsRepeatedTerms(t *testing.T) {
	c := build(t, "mastrovito", "0x1f", Options{})
	equal(t, "z₂,₃", c.Equation(c.Arrays(0)[0].At(2, 3), 9), "a₁")
}

func TestForcedWire(t *testing.T) {
	c := build(t, "mastrovito", "0x13", Options{})
	in := Inputs{A: gf.NewPoly(0xb), B: gf.NewPoly(0x7)}
	shared := named(t, c, "z₁,₁") // a₀+a₃ = 0, which meets b₁ in c₁, b₂ in c₂ and b₃ in c₃
	equal(t, "sound", c.Simulate(in).Result().Hex(), "0x4")
	equal(t, "forced low", c.Simulate(in, Fault{shared, false}).Result().Hex(), "0x4")
	equal(t, "forced high", c.Simulate(in, Fault{shared, false}, Fault{9999, true}, Fault{shared, true}).Result().Hex(), "0x2")
	equal(t, "forced input", c.Simulate(in, Fault{named(t, c, "b₀"), false}).Result().Hex(), "0xf")
}

func TestInverterClockByClock(t *testing.T) {
	c := build(t, "inverse", "0x13", Options{})
	registers := c.Registers()
	acc := registers[slices.IndexFunc(registers, func(r Register) bool { return r.Name == "acc" })]
	first := c.Simulate(Inputs{A: gf.NewPoly(2), Start: true})
	state, seen := first, ""
	for range 5 {
		state = state.Clock(Inputs{})
		seen += fmt.Sprint(state.Bits(acc.Wires).Hex(), " ", state.Done(), "; ")
	}
	equal(t, "1, α², α⁶, α¹⁴", seen, "0x1 false; 0x4 false; 0xc false; 0x9 true; 0x9 true; ")
	equal(t, "an earlier state", first.Bits(acc.Wires).Hex(), "0x0")
	equal(t, "done before the reset's edge", state.With(Inputs{Reset: true}).Done(), true)
	equal(t, "done after it", state.With(Inputs{Reset: true}).Clock(Inputs{}).Done(), false)
	stuck := must(c.Run(t.Context(), gf.NewPoly(2), gf.Poly{}, Fault{named(t, c, "busy"), false}))
	equal(t, "done with busy stuck low", stuck.Done(), false)
}

func TestZeroValuesAndStrayArguments(t *testing.T) {
	for _, c := range []*Circuit{{}, build(t, "serial", "0x7", Options{})} {
		for _, w := range []Wire{NoWire, -7, 1 << 30} {
			equal(t, "what a stray wire has", len(c.Loads(w))+len(c.pathTo(w))+len(c.Equation(w, -1))+len(c.Arrays(int(w))), 0)
			equal(t, "its kind", c.Gate(w).Kind, Constant)
			equal(t, "its label", c.Label(w).String(), "none")
			equal(t, "its value", c.Simulate(Inputs{}, Fault{w, true}).Clock(Inputs{}).Bit(w), 0)
		}
	}
	var empty Circuit
	equal(t, "paths and edges", len(empty.CriticalPath())+len(empty.Edges()), 0)
	equal(t, "expected", empty.Expected(unit(1), unit(1)).IsZero(), true)
	_, err := empty.Verify(t.Context())
	equal(t, "verified", err != nil, true)
	equal(t, "result", State{}.Clock(Inputs{}).With(Inputs{}).Result().IsZero(), true)
	equal(t, "entry", Array{Rows: 2, Columns: 2}.At(1, 1), NoWire)
	equal(t, "decoded", Basis{}.Decode(unit(3)).IsZero(), true)
	for _, f := range []*gf.Field{nil, {}} {
		_, err = Generators()[0].Compare(t.Context(), f, Options{})
		equal(t, "compared with no field", err != nil, true)
		equal(t, "formulas", len(TrinomialFormulas(f)), 0)
	}
}
