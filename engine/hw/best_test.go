// The searches use one goroutine, so the race detector would only slow them. CI runs them without it.

//go:build !race

package hw

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"testing"
)

func TestBestCounts(t *testing.T) {
	for _, want := range []struct {
		modulus      string
		goal         Goal
		gates, depth int
	}{
		{"0x89", Area, 81, 6},
		{"0x11b", Area, 107, 11},
		{"0x11b", Depth, 111, 6},
		{"0x11d", Area, 107, 8},
		{"0x1100b", Area, 364, 13},
		{"b163", Area, 17_400, 180},
	} {
		t.Run(fmt.Sprint(want.modulus, " ", want.goal), func(t *testing.T) {
			t.Parallel()
			c := build(t, "best", want.modulus, Options{Goal: want.goal})
			equal(t, "method", verified(t, c), Proof)
			if s := c.Stats(); s.Gates() > want.gates || s.Depth > want.depth {
				t.Errorf("%d gates of depth %d, want at most %d and %d", s.Gates(), s.Depth, want.gates, want.depth)
			}
		})
	}
}

func TestBestIsNeverWorse(t *testing.T) {
	for _, modulus := range []string{"0x7", "0xd", "0x1f"} {
		small, shallow := build(t, "best", modulus, Options{}), build(t, "best", modulus, Options{Goal: Depth})
		verified(t, small)
		verified(t, shallow)
		for _, g := range Generators() {
			if g.Op != OpMul || g.Sequential || g.Name == "best" {
				continue
			}
			for _, goal := range []Goal{Area, Depth} {
				c, err := Build(t.Context(), g.Name, fieldOf(modulus), Options{Goal: goal, StandardIO: true})
				if err == nil && (c.Stats().Gates() < small.Stats().Gates() || c.Stats().Depth < shallow.Stats().Depth) {
					t.Errorf("%s: %s beats best with %v", modulus, g.Name, c.Stats())
				}
			}
		}
	}
}

func TestBestYieldsToARival(t *testing.T) {
	b := newBuilder(t.Context(), "best", fieldOf("0x13"), OpMul, Options{Goal: Depth})
	rival, ok := b.strongestRival(1000, 4)
	if !ok || build(t, rival.Name, "0x13", Options{Goal: Depth, StandardIO: true}).Stats().Depth != 4 {
		t.Errorf("against 1000 gates of depth 4: %q, %v", rival.Name, ok)
	}
	if rival, ok := b.strongestRival(1000, 3); ok {
		t.Errorf("%s is said to reach depth 3", rival.Name)
	}
}

func TestBestIsRepeatable(t *testing.T) {
	first, second := build(t, "best", "0x13", Options{}), build(t, "best", "0x13", Options{})
	if !slices.Equal(first.nodes, second.nodes) {
		t.Error("two builds differ")
	}
	var names []string
	for _, block := range first.Blocks() {
		names = append(names, block.Name)
	}
	equal(t, "blocks", fmt.Sprint(names), "[sums of a sums of b products sums of products]")
}

// expiring is a context that ends after so many looks at it.
type expiring struct {
	context.Context
	looks *int
}

func (e expiring) Err() error {
	if *e.looks--; *e.looks < 0 {
		return context.Canceled
	}
	return nil
}

func TestSearchesCanBeCancelledAnywhere(t *testing.T) {
	for _, name := range []string{"best", "karatsuba", "composite"} {
		for _, goal := range []Goal{Area, Depth} {
			for after := 0; after < 3000; after = after*3/2 + 1 {
				looks := after
				c, err := Build(expiring{t.Context(), &looks}, name, fieldOf("0x43"), Options{Goal: goal})
				if err == nil {
					verified(t, c)
					break
				} else if !errors.Is(err, context.Canceled) {
					t.Fatalf("%s after %d looks: %v", name, after, err)
				}
			}
		}
	}
}

func TestKaratsuba(t *testing.T) {
	for modulus, most := range map[string]int{"0x7": 7, "0xb": 17, "0x25": 45, "0x89": 85, "0x11b": 117, "0x11d": 117, "0x1100b": 420, "0x7ff": 170, "[33,10,0]": 1400} {
		c := build(t, "karatsuba", modulus, Options{})
		verified(t, c)
		if gates := c.Stats().Gates(); gates > most {
			t.Errorf("%s: %d gates, want at most %d", modulus, gates, most)
		}
	}
}

func TestComposite(t *testing.T) {
	equal(t, "m = 4", build(t, "composite", "0x13", Options{}).Stats().Counts, Counts{And: 12, Xor: 18})
	equal(t, "m = 8", build(t, "composite", "0x11b", Options{}).Stats().Counts, Counts{And: 48, Xor: 62})
	for _, modulus := range []string{"0x7", "0x1f", "0x49", "0x11d", "0x7ff", "0x1100b", "[66,3,0]"} {
		verified(t, build(t, "composite", modulus, Options{}))
		verified(t, build(t, "composite", modulus, Options{StandardIO: true}))
	}
	_, err := Build(t.Context(), "composite", fieldOf("0x89"), Options{})
	if _, ok := errors.AsType[*NotApplicableError](err); !ok {
		t.Errorf("odd m: %v", err)
	}
}

func BenchmarkGateCounts(b *testing.B) {
	for _, modulus := range []string{"0x49", "0x89", "0x91", "0x11b", "0x11d", "0x1100b", "b163", "b233", "b571"} {
		for _, run := range []struct {
			name string
			goal Goal
		}{{"best", Area}, {"best", Depth}, {"karatsuba", Area}} {
			b.Run(fmt.Sprint(modulus, "/", run.name, "/", run.goal), func(b *testing.B) {
				var s Stats
				for b.Loop() {
					s = build(b, run.name, modulus, Options{Goal: run.goal}).Stats()
				}
				b.ReportMetric(float64(s.And), "AND")
				b.ReportMetric(float64(s.Xor), "XOR")
				b.ReportMetric(float64(s.Depth), "depth")
			})
		}
	}
}
