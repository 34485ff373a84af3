package hw

import (
	"fmt"
	"slices"
	"testing"

	"gf-tui/engine/gf"
)

// mutant returns c with one gate changed.
func mutant(c *Circuit, w Wire, change func(*node)) *Circuit {
	m := &Circuit{
		name: c.name, field: c.field, function: c.function, nodes: slices.Clone(c.nodes), operands: c.operands,
		result: c.result, control: c.control, blocks: c.Blocks(), registers: c.registers,
	}
	change(&m.nodes[w])
	m.measure()
	return m
}

// rejected fails the test unless Verify turns the circuit down with an input that shows the fault.
func rejected(t *testing.T, what string, c *Circuit) Method {
	t.Helper()
	verdict := must(c.Verify(t.Context()))
	if verdict.OK || verdict.Counterexample == nil {
		t.Errorf("%s was accepted by %v", what, verdict.Method)
		return verdict.Method
	}
	if f := verdict.Counterexample; !c.Sequential() {
		got := c.Simulate(Inputs{A: f.A, B: f.B}).Result()
		if !got.Equal(f.Got) || got.Equal(c.Expected(f.A, f.B)) {
			t.Errorf("%s: the counterexample is none: %v", what, f)
		}
	}
	return verdict.Method
}

func TestEveryChangedGateIsRejected(t *testing.T) {
	everyCircuit(t, fieldOf("0x13"), func(c *Circuit, _ bool) {
		if c.Sequential() {
			return // see TestSequentialFaultsAreRejected
		}
		for w := range Wire(c.Len()) {
			if kind := c.Gate(w).Kind; kind.IsLogic() {
				rejected(t, fmt.Sprint(c.Name(), " with another gate at ", c.Label(w)), mutant(c, w, func(n *node) { n.kind = And + Xor - kind }))
			}
		}
	})
}

// A wire moved to another of its sort leaves the circuit bilinear, so only the proof itself can tell.
func TestProofRejectsOneMovedWire(t *testing.T) {
	for _, test := range []struct{ name, modulus string }{
		{"mastrovito", "aes"}, {"massey-omura", "aes"}, {"redundant", "0x25"}, {"montgomery", "0x25"}, {"schoolbook", "[66,9,8,6,0]"},
	} {
		c := build(t, test.name, test.modulus, Options{})
		degrees, _ := c.degrees()
		for w := Wire(c.Len() - 1); c.Gate(w).Kind.IsLogic(); w -= Wire(1 + c.Len()/10) {
			g := c.Gate(w)
			for other := w - 1; other > High; other-- {
				if degrees[other] == degrees[g.A] && other != g.A && other != g.B {
					what := fmt.Sprint(test.name, " rewired at ", c.Label(w))
					equal(t, what, rejected(t, what, mutant(c, w, func(n *node) { n.a = other })), Proof)
					break
				}
			}
		}
	}
}

func TestLinearProofRejectsOneMovedWire(t *testing.T) {
	c := build(t, "square", "b163", Options{})
	last := Wire(c.Len() - 1)
	equal(t, "method", rejected(t, "a rewired squarer", mutant(c, last, func(n *node) { n.a-- })), Proof)
}

func TestSequentialFaultsAreRejected(t *testing.T) {
	for modulus, method := range map[string]Method{"0x13": Exhaustive, "0x1100b": Sampled} {
		c := build(t, "serial", modulus, Options{})
		for w := range Wire(c.Len()) {
			g := c.Gate(w)
			switch {
			case g.Kind == Not:
				rejected(t, fmt.Sprint("no inverter at ", c.Label(w)), mutant(c, w, func(n *node) { n.a = Low }))
			case g.Kind.IsLogic() && c.blocks[g.Block].Role == Datapath:
				what := fmt.Sprint("another gate at ", c.Label(w))
				equal(t, what, rejected(t, what, mutant(c, w, func(n *node) { n.kind = And + Xor - g.Kind })), method)
			}
		}
	}
}

func TestLargestFieldIsProved(t *testing.T) {
	modulus := "b163"
	if *thorough {
		modulus = "b571"
	}
	for _, name := range []string{"mastrovito", "square", "adder"} {
		equal(t, name, verified(t, build(t, name, modulus, Options{})), Proof)
	}
	equal(t, "squarer at m = 571", verified(t, build(t, "square", "b571", Options{})), Proof)
}

func TestSamples(t *testing.T) {
	c := build(t, "adder", "0x13", Options{})
	seen := map[string]bool{}
	for _, in := range c.Samples(1000) {
		seen[in.A.Hex()+in.B.Hex()] = true
	}
	equal(t, "different inputs", len(seen), 256)
	equal(t, "samples", len(c.Samples(255)), 255)
	equal(t, "no samples", len(c.Samples(-1)), 0)
}

func BenchmarkBuild(b *testing.B) {
	f := fieldOf("b571")
	for b.Loop() {
		must(Build(b.Context(), "mastrovito", f, Options{}))
	}
}

func BenchmarkProof(b *testing.B) {
	c := build(b, "mastrovito", "b571", Options{})
	for b.Loop() {
		verified(b, c)
	}
}

func BenchmarkSimulate(b *testing.B) {
	c := build(b, "mastrovito", "b163", Options{})
	for b.Loop() {
		c.Simulate(Inputs{A: gf.NewPoly(3), B: gf.NewPoly(5)})
	}
}
