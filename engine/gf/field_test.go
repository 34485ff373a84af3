package gf_test

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"strings"
	"testing"

	"gf-tui/engine/gf"
	"gf-tui/testdata/judge"
)

func TestArithmeticAgreesWithPARI(t *testing.T) {
	r := seeded(2)
	var script strings.Builder
	var ours []string
	for _, m := range []int{2, 3, 4, 7, 8, 12, 16, 24, 31, 32, 33, 63, 64, 65, 127, 128, 129, 163, 192, 571} {
		for range 2 {
			f := randomField(r, m)
			fmt.Fprintf(&script, "g = F(%s);\n", f.Modulus().Hex())
			for range 4 {
				a, b := f.Element(randomPoly(r, m)), f.Element(randomPoly(r, m))
				if b.IsZero() {
					b = gf.One()
				}
				e := randomPoly(r, m+9).Big()
				e.Sub(e, randomPoly(r, m+9).Big())
				fmt.Fprintf(&script, `a = E(g,%s); b = E(g,%s); print(H(a+b)," ",H(a*b)," ",H(a^2)," ",H(1/b)," ",H(a/b)," ",H(b^(%s))," ",H(sqrt(a))," ",lift(trace(a))," ",poldegree(minpoly(a)))`+"\n", a, b, e)
				ours = append(ours, fmt.Sprintln(f.Add(a, b), f.Mul(a, b), f.Square(a), must(f.Inv(b)), must(f.Div(a, b)), must(f.Pow(b, e)), f.Sqrt(a), f.Trace(a), f.Degree(a)))
				if m > 192 {
					continue // PARI would have to factor 2^571−1
				}
				fmt.Fprintln(&script, `print(fforder(b), " ", fforder(g) == 2^g.f-1)`)
				ours = append(ours, fmt.Sprintln(must(f.Order(b)), map[gf.Answer]int{gf.Yes: 1, gf.Unknown: -1}[f.Primitive()]))
				if m <= 64 {
					fmt.Fprintf(&script, "print(fflog(b, E(g,%s)))\n", f.Generator())
					ours = append(ours, fmt.Sprintln(must(f.Log(t.Context(), b))))
				}
			}
		}
	}
	theirs := judge.GP(t, script.String())
	if len(theirs) != len(ours) {
		t.Fatalf("PARI gave %d lines for %d questions", len(theirs), len(ours))
	}
	for i := range ours {
		equal(t, fmt.Sprint("line ", i), strings.TrimSpace(ours[i]), theirs[i])
	}
}

func TestIrreducibilityAgreesWithPARI(t *testing.T) {
	var ours []string
	for p := uint64(4); p < 1<<11; p++ {
		var reducible *gf.ReducibleError
		if _, err := gf.NewField(gf.NewPoly(p)); !errors.As(err, &reducible) {
			ours = append(ours, fmt.Sprint(p))
		}
	}
	theirs := judge.GP(t, "for (n = 4, 2^11-1, if (polisirreducible(P(n)), print(n)))")
	equal(t, "irreducible polynomials", fmt.Sprint(ours), fmt.Sprint(theirs))
}

func TestLogInvertsExp(t *testing.T) {
	r := seeded(3)
	for _, m := range []int{2, 6, 12, 20, 31, 37, 41, 62, 63, 64, 72, 120} {
		f := must(gf.DefaultField(m))
		e := randomPoly(r, m).Big()
		e.Mod(e, f.GroupOrder())
		equal(t, fmt.Sprint("log in ", f), must(f.Log(t.Context(), f.Exp(e))).String(), e.String())
	}
	for m := 2; m <= 64; m++ {
		_, feasible := must(gf.DefaultField(m)).LogWork()
		equal(t, fmt.Sprint("logarithms at m = ", m), feasible, m != 61)
	}
}

func TestWhatHasNoValueIsAnError(t *testing.T) {
	f, zero := field(0x13), gf.Element{}
	failed := func(_ any, err error) error { return err }
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	unfactored := must(gf.DefaultField(569))
	for name, c := range map[string]struct{ got, want error }{
		"1/0":             {failed(f.Inv(zero)), gf.ErrDivideByZero},
		"0^-1":            {failed(f.Pow(zero, big.NewInt(-1))), gf.ErrDivideByZero},
		"log at m = 61":   {failed(must(gf.DefaultField(61)).Log(t.Context(), gf.X())), gf.ErrUnknown},
		"unfactored":      {failed(unfactored.Order(gf.X())), gf.ErrUnknown},
		"a cancelled log": {failed(must(gf.DefaultField(59)).Log(cancelled, gf.X())), context.Canceled},
	} {
		if !errors.Is(c.got, c.want) {
			t.Errorf("%s: got %v, want %v", name, c.got, c.want)
		}
	}
	for name, err := range map[string]error{
		"log 0": failed(f.Log(t.Context(), zero)), "order 0": failed(f.Order(zero)),
		"m = 1": failed(gf.DefaultField(1)), "m = 572": failed(gf.DefaultField(572)),
		"generator α³": failed(f.WithGenerator(f.FromUint64(8))), "normal α": failed(f.WithNormal(gf.X())),
		"dual base α⁵": failed(f.WithDual(f.FromUint64(6), gf.One())), "dual scale 0": failed(f.WithDual(gf.X(), zero)),
	} {
		if err == nil {
			t.Errorf("%s gave no error", name)
		}
	}
	equal(t, "primitivity without the factors", unfactored.Primitive(), gf.Unknown)
	equal(t, "0^15", must(f.Pow(zero, big.NewInt(15<<8))), zero)
}

func TestAESField(t *testing.T) {
	f := field(0x11b)
	equal(t, "57·83", f.Mul(f.FromUint64(0x57), f.FromUint64(0x83)).Hex(), "0xc1")
	equal(t, "1/53", must(f.Inv(f.FromUint64(0x53))).Hex(), "0xca")
	equal(t, "order of x", must(f.Order(gf.X())).Int64(), 51)
	equal(t, "generator", f.Generator().Hex(), "0x3")
	equal(t, "generators", must(f.GeneratorCount()).Int64(), 128)
	equal(t, "80·02", f.Mul(f.FromUint64(0x80), gf.X()).Hex(), "0x1b")
	equal(t, "80·02 under 0x11d", field(0x11d).Mul(f.FromUint64(0x80), gf.X()).Hex(), "0x1d")
}

func TestAnElementOfALargerFieldIsReduced(t *testing.T) {
	f, large := field(0x13), must(gf.DefaultField(571))
	z := large.Element(must(gf.PolyFromExponents(15*30 + 7)))
	equal(t, "x^457", f.Mul(z, gf.One()).Hex(), "0xb")
	equal(t, "its order", must(f.Order(z)).Int64(), 15)
}

func TestMersenneFactorsArePrimeAndMultiplyOut(t *testing.T) {
	proved := map[string]bool{}
	for m := 2; m <= gf.MaxM; m++ {
		factors, complete := gf.MersenneFactors(m)
		rest := new(big.Int).Lsh(big.NewInt(1), uint(m))
		rest.Sub(rest, big.NewInt(1))
		for _, p := range factors {
			if !proved[p.Prime.String()] && !p.Prime.ProbablyPrime(0) {
				t.Errorf("m = %d: %s is composite", m, p.Prime)
			}
			proved[p.Prime.String()] = true
			for range p.Exponent {
				if _, r := rest.QuoRem(rest, p.Prime, new(big.Int)); r.Sign() != 0 {
					t.Errorf("m = %d: %s does not divide", m, p.Prime)
				}
			}
			equal(t, "a prime left in the cofactor", new(big.Int).Rem(rest, p.Prime).Sign(), 1)
		}
		equal(t, fmt.Sprint("complete at m = ", m), complete, rest.BitLen() == 1)
		if !complete && (m <= 256 || m == 283 || m == 409 || m == 571) {
			t.Errorf("2^%d−1 is not fully factored", m)
		}
	}
}

func TestDefaultModuli(t *testing.T) {
	textbook := "0x7 0xb 0x13 0x25 0x43 0x89 0x11d 0x211 0x409 0x805 0x1053 0x201b 0x4443 0x8003 0x1100b " +
		"0x20009 0x40081 0x80027 0x100009 0x200005 0x400003 0x800021 0x1000087"
	for i, want := range strings.Fields(textbook) {
		equal(t, fmt.Sprint("modulus ", i+2), must(gf.DefaultModulus(i+2)).Hex(), want)
	}
	var script strings.Builder
	for m := 2; m <= gf.MaxM; m++ {
		p := must(gf.DefaultModulus(m))
		fmt.Fprintf(&script, "p = P(%s); print1(poldegree(p) == %d && polisirreducible(p) && (%[2]d > 128 || fforder(ffgen(p)) == 2^%[2]d-1))\n", p.Hex(), m)
	}
	equal(t, "PARI's verdicts", strings.Join(judge.GP(t, script.String()), ""), strings.Repeat("1", gf.MaxM-1))
	for _, named := range gf.NamedModuli()[4:] {
		equal(t, named.Name, named.Modulus.Hex(), must(gf.DefaultModulus(named.Modulus.Degree())).Hex())
	}
}

func BenchmarkMul(b *testing.B) {
	for _, m := range []int{8, 64, 163, 571} {
		f := must(gf.DefaultField(m))
		x, y := f.Element(randomPoly(seeded(1), m)), f.Element(randomPoly(seeded(2), m))
		b.Run(fmt.Sprint("m=", m), func(b *testing.B) {
			for b.Loop() {
				x = f.Mul(x, y)
			}
		})
	}
}

func BenchmarkLog(b *testing.B) {
	for _, m := range []int{24, 31, 32, 49} {
		f, r := must(gf.DefaultField(m)), seeded(1)
		b.Run(fmt.Sprint("m=", m), func(b *testing.B) {
			for b.Loop() {
				must(f.Log(b.Context(), f.Element(randomPoly(r, m))))
			}
		})
	}
}
