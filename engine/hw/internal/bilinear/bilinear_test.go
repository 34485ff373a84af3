package bilinear

import (
	"reflect"
	"slices"
	"testing"

	"gf-tui/engine/gf"
	"gf-tui/engine/hw/internal/xorshare"
)

func field(t testing.TB, modulus string) *gf.Field {
	t.Helper()
	p, err := gf.ParsePoly(modulus)
	if err != nil {
		t.Fatal(err)
	}
	f, err := gf.NewField(p)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

// multipliesPolynomials reports whether output k of c is exactly the sum of aᵢ·bⱼ over i+j = k.
// It follows one bit of a, and all those of b, through the gates.
func multipliesPolynomials(c Circuit) bool {
	for i := range c.M {
		values := make([]gf.Poly, 2*c.M)
		values[i] = gf.NewPoly(1)
		for j := range c.M {
			values[c.M+j] = gf.NewPoly(1).Shift(j)
		}
		for _, g := range c.Gates {
			if g.And {
				values = append(values, values[g.A].Mul(values[g.B]))
			} else {
				values = append(values, values[g.A].Add(values[g.B]))
			}
		}
		for k, s := range c.Outputs {
			if !values[s].Equal(gf.NewPoly(1).Shift(k - i).Truncate(c.M)) {
				return false
			}
		}
	}
	return len(c.Outputs) == 2*c.M-1
}

func TestEveryFormula(t *testing.T) {
	l := newLibrary(t.Context(), false)
	for _, n := range []int{1, 2, 3, 4, 5, 6, 7, 9, 10, 11} {
		for _, c := range l.candidates(n) {
			if !multipliesPolynomials(c) || !multipliesPolynomials(mirrored(c)) {
				t.Errorf("%d terms by %s: wrong", n, c.Origin)
			}
		}
	}
	for n := 12; n < 15; n++ {
		d := newDraft(n)
		if !multipliesPolynomials(d.finish(d.fiveProducts(d.a, d.b, d.schoolbook)[:2*n-1], "")) {
			t.Errorf("%d terms by Toom's method: wrong", n)
		}
	}
}

func TestAnnealKeepsFunctionAndDepth(t *testing.T) {
	f := field(t, "0x89")
	reduce, err := reduction(t.Context(), f)
	if err != nil {
		t.Fatal(err)
	}
	start := reduced(newLibrary(t.Context(), true).best(7), reduce)
	for seed := range uint64(4) {
		r := regime{steps: 30_000, limit: start.Depth(), seed: seed}
		c := anneal(t.Context(), start, r)
		if err := check(f, c); err != nil {
			t.Error(err)
		}
		if len(c.Gates) >= len(start.Gates) || c.Depth() > start.Depth() {
			t.Errorf("from %d gates of depth %d to %d of depth %d", len(start.Gates), start.Depth(), len(c.Gates), c.Depth())
		}
		if !reflect.DeepEqual(c, anneal(t.Context(), start, r)) {
			t.Error("two walks from one seed differ")
		}
	}
}

// The products of 128 × 128 inputs all differ, and their prints must too.
func TestPrintsKeepProductsApart(t *testing.T) {
	f := field(t, "[128,7,2,1,0]")
	if err := check(f, shallow(f)); err != nil {
		t.Error(err)
	}
}

func TestShallowMeetsTheBound(t *testing.T) {
	for _, modulus := range []string{"0x7", "0x13", "0x1f", "0x11b", "0x1f5", "0x1100b", "[31,28,0]"} {
		f := field(t, modulus)
		terms := make([]int, f.M())
		for i := range f.M() {
			for _, p := range xorshare.Powers(f, f.Element(gf.NewPoly(1).Shift(i)), gf.X(), f.M()) {
				for _, k := range p.Exponents() {
					terms[k]++
				}
			}
		}
		c := shallow(f)
		if err := check(f, c); err != nil {
			t.Error(err)
		}
		if room, heaviest := 1<<(c.Depth()-1), slices.Max(terms); room >= 2*heaviest {
			t.Errorf("%s: depth %d for %d terms", modulus, c.Depth(), heaviest)
		}
	}
}

func TestCheckRejectsOneWrongGate(t *testing.T) {
	f := field(t, "0x11b")
	c := shallow(f)
	i := slices.IndexFunc(c.Gates, func(g Gate) bool { return g.And })
	c.Gates[i].A ^= 1
	if check(f, c) == nil {
		t.Error("accepted")
	}
}
