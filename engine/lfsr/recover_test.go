package lfsr_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"gf-tui/engine/gf"
	"gf-tui/engine/lfsr"
)

func TestRecoveryInvertsGeneration(t *testing.T) {
	eachRegister(func(rng *rand.Rand, r lfsr.Register) {
		n := 2*r.Len() + rng.IntN(20)
		found := must(lfsr.Recover(t.Context(), r.Bits(n)))
		if !found.Poly.Equal(r.Minimal()) || found.Length != found.Poly.Degree() {
			t.Fatalf("%v from %v: found %v", r.Poly(), r.State(), found.Poly)
		}
		if found.Length > 0 && must(found.Register()).Bits(2*n).String() != r.Bits(2*n).String() {
			t.Fatalf("%v: the recovered register goes on differently", r.Poly())
		}
	})
}

// fitting counts the registers of a length that give the bits.
func fitting(b lfsr.Bits, length int) int {
	count := 0
	for low := range uint64(1) << length {
		p, fits := gf.NewPoly(1<<length|low), true
		for n := 0; n+length < b.Len(); n++ {
			var sum uint
			for _, i := range p.Exponents() {
				sum ^= b.At(n + i)
			}
			fits = fits && sum == 0
		}
		if fits {
			count++
		}
	}
	return count
}

func TestTheRegisterIsTheShortestAndKnowsWhenItIsTheOnlyOne(t *testing.T) {
	for v := uint64(1); v < 256; v++ {
		b := lfsr.NewBits(8, gf.NewPoly(v))
		found := must(lfsr.Recover(t.Context(), b))
		if must(found.Register()).Bits(8).String() != b.String() || fitting(b, found.Length-1) > 0 {
			t.Fatalf("%v: %v does not fit, or is not the shortest", b, found.Poly)
		}
		if only := fitting(b, found.Length) == 1; only != (found.Spare() >= 0) {
			t.Fatalf("%v: %d spare bits, but the only one is %t", b, found.Spare(), only)
		}
	}
}

func TestEachRoundIsTheRecoveryOfAPrefix(t *testing.T) {
	b, n := randomBits(seeded(), 200), 0
	before := gf.NewPoly(1)
	for round := range must(lfsr.Recover(t.Context(), b)).Rounds() {
		n++
		want := must(lfsr.Recover(t.Context(), must(lfsr.ParseBits(b.String()[:n]))))
		if !round.Poly.Equal(want.Poly) || round.Length != want.Length || round.Bit != b.At(n-1) || (round.Bit == round.Predicted) != before.Equal(round.Poly) {
			t.Fatalf("round %d is %+v", n, round)
		}
		before = round.Poly
	}
	if n != 200 {
		t.Errorf("%d rounds", n)
	}
}

func TestVerdicts(t *testing.T) {
	r := must(lfsr.New(gf.NewPoly(0x13), lfsr.Internal))
	for b, want := range map[string]string{
		"0001":              "other registers fit these 4 too",
		r.Bits(10).String(): "too few bits to be sure: 8 fix this register, which leaves 2",
		r.Bits(24).String(): "8 bits fix this register, and 16 more confirm it",
	} {
		found := must(lfsr.Recover(t.Context(), must(lfsr.ParseBits(b))))
		if !strings.Contains(found.Verdict(), want) || found.Sure() != (len(b) == 24) {
			t.Errorf("%s: %s", b, found.Verdict())
		}
	}
	if _, err := lfsr.Recover(t.Context(), lfsr.NewBits(gf.MaxDegree+1, gf.NewPoly(1))); err == nil {
		t.Error("a register over the limit was recovered")
	}
}
