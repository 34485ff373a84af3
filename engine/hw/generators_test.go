package hw

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"math/bits"
	"slices"
	"strings"
	"testing"

	"gf-tui/engine/gf"
	"gf-tui/testdata/judge"
)

// testOptions leaves the searches for shared gates, which take most of the time, to the small fields.
func testOptions(f *gf.Field, standardIO bool) Options {
	options := Options{Constant: f.FromUint64(0xb7), StandardIO: standardIO}
	if f.M() > 5 && !*thorough {
		options.Goal = Depth
	}
	return options
}

// everyCircuit visits each architecture, in its own basis and in the standard one.
func everyCircuit(t *testing.T, f *gf.Field, visit func(c *Circuit, standardIO bool)) {
	t.Helper()
	for _, g := range Generators() {
		if searches(g) && !*thorough || g.Name == "composite" && f.M()%2 == 1 {
			continue
		}
		for _, standardIO := range []bool{false, true} {
			c, err := Build(t.Context(), g.Name, f, testOptions(f, standardIO))
			if err != nil {
				t.Fatal(err)
			}
			visit(c, standardIO)
			if c.isPlain() {
				break
			}
		}
	}
}

// searches picks the generators that take long, and have tests of their own.
func searches(g Generator) bool {
	return slices.Contains([]string{"best", "karatsuba", "composite"}, g.Name)
}

func TestEveryCircuitVerifies(t *testing.T) {
	// Among them: all-one polynomials, a trinomial with 2k = m, high second terms, and imprimitive moduli.
	for _, modulus := range []string{"0x7", "0xb", "0xd", "0x13", "0x19", "0x1f", "0x3d", "0x49"} {
		everyCircuit(t, fieldOf(modulus), func(c *Circuit, standardIO bool) {
			want := Proof
			if c.Sequential() || c.Op() == OpInv {
				want = Exhaustive
			}
			equal(t, fmt.Sprint(c.Name(), " over ", modulus, ": method"), verified(t, c), want)
			if standardIO && !c.isPlain() {
				t.Errorf("%s over %s is not in the standard basis", c.Name(), modulus)
			}
		})
	}
}

// The elements go through Encode and Decode, so this also judges the bases of the ports.
func TestEveryCircuitAgreesWithPARI(t *testing.T) {
	formulas := map[Op]string{
		OpMul: "a*b", OpAdd: "a+b", OpScale: "E(g,0xb7)*a", OpSquare: "a^2", OpSqrt: "sqrt(a)", OpInv: "1/a", OpDiv: "a/b", OpPow: "a^n",
	}
	var script strings.Builder
	var got, names []string
	for _, modulus := range []string{"0x13", "0x25", "0xc1", "0x11b", "0x7ff", "[33,13,0]"} {
		f := fieldOf(modulus)
		a, b := f.Element(gf.NewPoly(0x9e3779b97f4a7c15, 3)), f.Element(gf.NewPoly(0xc2b2ae3d27d4eb4d, 2))
		fmt.Fprintf(&script, "g = F(%s); a = E(g,%s); n = %s; b = E(g,n);\n", f.Modulus().Hex(), a, b)
		everyCircuit(t, f, func(c *Circuit, standardIO bool) {
			ports := c.Operands()
			state := must(c.Run(t.Context(), ports[0].Basis.Encode(a), ports[len(ports)-1].Basis.Encode(b)))
			formula := formulas[c.Op()]
			if _, shift, scaled := strings.Cut(c.Computes(), "·x"); scaled {
				equal(t, "shift", shift, gf.Superscript(-sparsestShift(f)))
				formula += fmt.Sprint("/g^", sparsestShift(f))
			}
			fmt.Fprintf(&script, "print(H(%s));\n", formula)
			equal(t, c.Name()+" is done", state.Done(), true)
			got = append(got, c.Result().Basis.Decode(state.Result()).Hex())
			names = append(names, fmt.Sprint(c.Name(), " over ", modulus, ", standard ", standardIO))
		})
	}
	want := judge.GP(t, script.String())
	equal(t, "answers", len(want), len(got))
	for i := range want {
		equal(t, names[i], got[i], want[i])
	}
}

func TestTrinomialMultipliersMeetTheirFormulas(t *testing.T) {
	log := func(n int) int { return bits.Len(uint(n - 1)) }
	fields := 0
	for n := 5; n <= 100; n++ {
		for k := 2; 2*k < n; k++ {
			f, err := gf.NewField(must(gf.PolyFromExponents(n, k, 0)))
			if err != nil {
				continue
			}
			if fields++; n > 36 && fields%16 != 0 && !*thorough {
				continue
			}
			for name, levels := range map[string]int{
				"mastrovito": log(2*n + 2*k - 3), "weak-dual": log(2*n + 2*k - 2), "schoolbook": log(4*n - 4),
				"montgomery": log(4*n - 8), "shifted": log(2*n - k),
			} {
				c, what := must(Build(t.Context(), name, f, Options{})), fmt.Sprint(name, " over ", f.Modulus())
				equal(t, what, c.Stats().Counts, Counts{And: n * n, Xor: n*n - 1})
				bound := name == "montgomery" || name == "shifted"
				if depth := c.Stats().Depth; depth > 1+levels || !bound && depth != 1+levels {
					t.Errorf("%s has depth %d, want %d", what, depth, 1+levels)
				}
				formula, _ := must(Lookup(name)).formula(f)
				equal(t, what+": textbook depth", formula.Depth, Term{formula.Depth.Text, 1 + levels, bound})
				equal(t, what+": method", verified(t, c), Proof)
			}
		}
	}
	equal(t, "trinomials", fields, 124)
}

func TestTextbookFormulasHoldForOtherModuli(t *testing.T) {
	for _, modulus := range []string{"0x7", "0x13", "0x1f", "0x1100b"} {
		f := fieldOf(modulus)
		for _, g := range Generators() {
			formula, ok := g.formula(f)
			if !ok || searches(g) || g.Name == "nand" || g.Name == "const" {
				continue
			}
			got, what := must(Build(t.Context(), g.Name, f, Options{})).Stats().Datapath, g.Name+" over "+modulus
			equal(t, what+": AND", got.And, formula.And.Value)
			if want := formula.Xor; got.Xor > want.Value || !want.AtMost && got.Xor != want.Value {
				t.Errorf("%s has %d XOR, and the formula %v", what, got.Xor, want)
			}
		}
	}
}

func TestShiftedTakesItsShallowestShift(t *testing.T) {
	for _, modulus := range []string{"0x1f", "aes", "0x11d", "0x1100b"} {
		f := fieldOf(modulus)
		depths := make([]int, f.M()-1)
		for i := range depths {
			b := newBuilder(t.Context(), "shifted", f, OpMul, Options{})
			x, y := b.standardInputs()
			b.standardOutput(b.mastrovito(f.Modulus(), x, y, i+1))
			depths[i] = must(b.finish()).Stats().Depth
		}
		equal(t, "depth over "+modulus, build(t, "shifted", modulus, Options{}).Stats().Depth, slices.Min(depths))
	}
}

func TestSerialCosts(t *testing.T) {
	nand := build(t, "nand", "b163", Options{}).Stats()
	equal(t, "NAND datapath", nand.Datapath, Counts{And: 163, Nand: 4 * (163 + 5 - 2)})
	equal(t, "flip-flops", nand.Sequencing.FlipFlops, 3*163+8+2)
	for name, want := range map[string]int{
		"serial": 8, "serial-lsb": 8, "nand": 8, "berlekamp": 8, "massey-omura-serial": 8, "power": 8, "inverse": 7, "divide": 7, "adder": 0,
	} {
		equal(t, name+": clocks", build(t, name, "aes", Options{}).Stats().Cycles, want)
	}
}

func TestConstantMultipliers(t *testing.T) {
	f := fieldOf("0x13")
	for power, want := range map[string]string{
		"a^3":  "a₁ a₁+a₂ a₂+a₃ a₀+a₃",
		"a^8":  "a₀+a₂ a₁+a₂+a₃ a₀+a₂+a₃ a₁+a₃",
		"a^9":  "a₁+a₃ a₀+a₁+a₂+a₃ a₁+a₂+a₃ a₀+a₂+a₃",
		"a^13": "a₀+a₁+a₂ a₃ a₀ a₀+a₁",
		"0":    "0 0 0 0",
	} {
		c := build(t, "const", "0x13", Options{Constant: must(f.ParseElement(power))})
		var rows []string
		for _, w := range c.Result().Wires {
			rows = append(rows, c.Equation(w, 4))
		}
		equal(t, power, strings.Join(rows, " "), want)
		verified(t, c)
	}
}

func TestBerlekampFollowsTheChosenDualBasis(t *testing.T) {
	f := fieldOf("0x13")
	scaled := must(f.WithDual(gf.X(), must(f.ParseElement("a^14"))))
	equal(t, "conversion", must(Build(t.Context(), "berlekamp", scaled, Options{StandardIO: true})).Stats().Conversion, Counts{})

	f = fieldOf("ccsds")
	c := must(Build(t.Context(), "berlekamp", must(f.WithDual(must(f.ParseElement("a^117")), gf.One())), Options{}))
	equal(t, "the CCSDS form of 0x80", c.Result().Basis.Encode(f.FromUint64(0x80)).Reverse(8).Hex(), "0x8d")
	for _, in := range c.Samples(40) {
		equal(t, "product", must(c.Run(t.Context(), in.A, in.B)).Result().Hex(), c.Expected(in.A, in.B).Hex())
	}
}

func TestGaussianBasesHaveThePublishedComplexities(t *testing.T) {
	want := map[int]int{2: 3, 4: 7, 6: 11, 7: 21, 13: 45, 163: 645}
	if *thorough {
		maps.Copy(want, map[int]int{233: 465, 283: 1677, 409: 1629, 571: 5637})
	}
	for m, ones := range want {
		f := must(gaussian(t.Context(), must(gf.DefaultField(m))))
		equal(t, fmt.Sprint("m = ", m), must(f.Complexity(f.NormalElement())), ones)
	}
	for _, name := range []string{"massey-omura", "massey-omura-serial"} {
		verified(t, build(t, name, "0x89", Options{Gaussian: true, StandardIO: true}))
		if _, err := Build(t.Context(), name, fieldOf("aes"), Options{Gaussian: true}); err == nil {
			t.Errorf("%s found a Gaussian basis for m = 8", name)
		}
	}
}

func TestRingLengths(t *testing.T) {
	for m, want := range map[int]int{2: 3, 3: 7, 4: 5, 5: 11, 6: 9, 7: 29, 8: 17, 163: 653} {
		equal(t, fmt.Sprint("N for m = ", m), ringLength(m), want)
	}
}

func TestRefusalsSayWhy(t *testing.T) {
	f := fieldOf("b571")
	for name, want := range map[string]string{"redundant": "N = 5711", "massey-omura": "2 million gates; try the Gaussian basis"} {
		_, err := Build(t.Context(), name, f, Options{})
		var refusal *NotApplicableError
		if !errors.As(err, &refusal) || !errors.Is(err, ErrTooLarge) || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want a refusal with %q", name, err, want)
		}
	}
	if _, err := Build(t.Context(), "itoh-tsujii", fieldOf("b409"), Options{Goal: Depth}); !errors.Is(err, ErrTooLarge) {
		t.Errorf("eleven multipliers of 409 bits gave %v", err)
	}
	if _, err := Build(t.Context(), "wallace", f, Options{}); err == nil || !strings.Contains(err.Error(), "mastrovito") {
		t.Errorf("an unknown name gave %v, want the list of names", err)
	}
	if _, err := Build(t.Context(), "adder", nil, Options{}); err == nil {
		t.Error("no field was accepted")
	}
	equal(t, "pasted name", must(Lookup(" Massey_Omura\u00a0")).Name, "massey-omura")
}

func TestBuilderStopsAtTheLimit(t *testing.T) {
	b := newBuilder(t.Context(), "test", fieldOf("0x13"), OpAdd, Options{})
	x, y := b.standardInputs()
	b.gates = MaxGates - 3
	b.table = make([]Wire, 2*MaxGates+194304) // a power of two that need not grow
	b.block("sum", "")
	b.standardOutput(b.add(x, y))
	if _, err := b.finish(); !errors.Is(err, ErrTooLarge) {
		t.Errorf("one gate too many gave %v", err)
	}
}

func TestCancellation(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	for _, g := range Generators() {
		if _, err := Build(ctx, g.Name, fieldOf("aes"), Options{StandardIO: true}); !errors.Is(err, context.Canceled) {
			t.Errorf("%s: got %v", g.Name, err)
		}
	}
	for _, name := range []string{"mastrovito", "serial", "square"} {
		if _, err := build(t, name, "aes", Options{}).Verify(ctx); !errors.Is(err, context.Canceled) {
			t.Errorf("verifying %s: got %v", name, err)
		}
	}
}

func TestBuildIsDeterministic(t *testing.T) {
	everyCircuit(t, fieldOf("0x13"), func(c *Circuit, standardIO bool) {
		again := must(Build(t.Context(), c.Name(), c.Field(), testOptions(c.Field(), standardIO)))
		equal(t, c.Name()+" is the same twice", slices.Equal(c.nodes, again.nodes), true)
	})
}

func TestCompare(t *testing.T) {
	f := fieldOf("0x25")
	montgomery := must(must(Lookup("montgomery")).Compare(t.Context(), f, Options{}))
	equal(t, "computes", montgomery.Computes, "c = a·b·x⁻²")
	equal(t, "own", montgomery.Own.Counts, Counts{And: 25, Xor: 24})
	equal(t, "conversion", montgomery.Standard.Conversion, Counts{Xor: 2})
	equal(t, "reference", montgomery.Textbook.Reference, "[24]")
	equal(t, "weak-dual converts", must(must(Lookup("weak-dual")).Compare(t.Context(), f, Options{})).Converts, false)
	equal(t, "rows of the table", len(TrinomialFormulas(f)), 12)
	equal(t, "rows for a pentanomial", len(TrinomialFormulas(fieldOf("aes"))), 0)

	refused := must(must(Lookup("redundant")).Compare(t.Context(), fieldOf("b283"), Options{}))
	equal(t, "refused", refused.Own.Err != nil && refused.Standard.Err != nil, true)
}
