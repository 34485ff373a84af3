package channel

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

func TestParseSweep(t *testing.T) {
	for _, tt := range []struct{ in, text, levels string }{
		{"bsc:0.01", "bsc:0.01", "[0.01]"},
		{" BSC( 1e-3 ),", "bsc:0.001", "[0.001]"},
		{"bec:\u00a07%", "erasure:0.07", "[0.07]"},
		{"z:2×10⁻⁵", "z:2e-5", "[2e-05]"},
		{"z = 10^{-2}", "z:0.01", "[0.01]"},
		{"ｂｓｃ：０．２５", "bsc:0.25", "[0.25]"},
		{"“awgn:‑2”", "awgn:-2", "[-2]"},
		{"bsc:-0", "bsc:0", "[0]"},
		{"ge:[0.25; 0.75; 0; 0.5]", "ge:0.25,0.75,0,0.5", "[0.125]"},
		{"ge:0.5,0.5,0,0..1/0.5", "ge:0.5,0.5,0,0..1/0.5", "[0 0.25 0.5]"},
		{"AWGN:−1.5 dB", "awgn:-1.5", "[-1.5]"},
		{"awgn:-0.3..0.3/0.1", "awgn:-0.3..0.3/0.1", "[-0.3 -0.2 -0.1 0 0.1 0.2 0.3]"},
		{"awgn:0..5/2", "awgn:0..5/2", "[0 2 4]"},
		{"awgn:3..1", "awgn:3..1/1", "[3 2 1]"},
		{"awgn:3..1/-2", "awgn:3..1/2", "[3 1]"},
		{"awgn:2..2/1", "awgn:2..2/1", "[2]"},
		{"bsc:0.04..0.2", "bsc:0.04..0.2", "[0.04 0.05 0.07 0.1 0.2]"},
		{"bsc:0.1..0.05", "bsc:0.1..0.05", "[0.1 0.07 0.05]"},
	} {
		s, err := ParseSweep(tt.in)
		var levels []float64
		for _, c := range s.Points() {
			levels = append(levels, c.Level())
		}
		if err != nil || s.String() != tt.text || fmt.Sprint(levels) != tt.levels {
			t.Errorf("ParseSweep(%q) = %s %v, %v; want %s %s", tt.in, s, levels, err, tt.text, tt.levels)
		}
	}
}

func TestParseRefuses(t *testing.T) {
	for in, want := range map[string]string{
		"": "is no channel", "rayleigh:3": "is no channel", "bsc": "form bsc:P", "bsc:0,1": "form bsc:P",
		"ge:0.1,0.1": "form ge:", "bsc:1.5": "no probability", "bsc:-0.1": "no probability",
		"bsc:nan": "not a number", "awgn:inf": "not a number", "awgn:1 2": "not a number", "awgn:3%": "not a number",
		"awgn:1e999": "not a number", "awgn:101": "out of range", "ge:0,0,0,1": "both 0",
		"awgn:0..8/0": "never gets", "awgn:0..8/-1": "never gets", "awgn:0..8/1e-9": "more than 1000",
		"awgn:0../1": "not a range", "bsc:0..0.1": "give a step", "bsc:0.5..2": "no probability",
		"bsc:1e-300..1": "more than 1000", "ge:0.1..0.2,0.1..0.2,0,1": "only one", "awgn:0..8/1": "choose one",
		strings.Repeat("1", 2000): "limit",
	} {
		if _, err := Parse(in); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("Parse(%.40q): %v; want %q", in, err, want)
		}
	}
}

func FuzzParseSweep(f *testing.F) {
	for _, form := range Forms() {
		f.Add(form.Example)
	}
	f.Add("awgn:-1..2/0.5")
	f.Add("z:10^-3..5%")
	f.Fuzz(func(t *testing.T, text string) {
		s, err := ParseSweep(text)
		if err != nil {
			if strings.ContainsAny(err.Error(), "\n\x1b") {
				t.Fatalf("the error %q is not one plain line", err)
			}
			return
		}
		again, err := ParseSweep(s.String())
		if err != nil || !slices.Equal(again.Points(), s.Points()) {
			t.Fatalf("%s does not read back: %v", s, err)
		}
		if c, err := Parse(s.points[0].String()); err != nil || c != s.points[0] {
			t.Fatalf("%s reads back as %s, %v", s.points[0], c, err)
		}
	})
}

func noiseOf(t *testing.T, text string, rate float64) *Noise {
	t.Helper()
	c, err := Parse(text)
	if err != nil {
		t.Fatal(err)
	}
	n, err := NewNoise(c, rate, rand.NewPCG(1, 2))
	if err != nil {
		t.Fatal(err)
	}
	return n
}

func checkShare(t *testing.T, what string, count, of int, want float64) {
	t.Helper()
	if got := float64(count) / float64(of); math.Abs(got-want) > 4.5*math.Sqrt(want*(1-want)/float64(of)) {
		t.Errorf("%s: %d of %d = %g; want %g", what, count, of, got, want)
	}
}

func TestMemorylessChannels(t *testing.T) {
	const n = 100_000
	for _, tt := range []struct {
		text         string
		ones, zeroes float64 // the share of each that changes
		erased       float64
	}{
		{"bsc:0", 0, 0, 0}, {"bsc:1", 1, 1, 0}, {"bsc:0.03", 0.03, 0.03, 0}, {"bsc:1e-300", 0, 0, 0},
		{"z:0.4", 0.4, 0, 0}, {"erasure:0.1", 0.1, 0, 0.19}, {"erasure:1", 1, 0, 1},
		{"awgn:3.0103", 0.07865, 0.07865, 0}, // Q(√2), at rate 1/2
	} {
		word := slices.Repeat([]uint16{0b10}, n)
		erasures, err := noiseOf(t, tt.text, 0.5).Damage(word, 2, nil)
		if err != nil || !slices.IsSorted(erasures) {
			t.Fatal(tt.text, err)
		}
		var ones, zeroes int
		for _, s := range word {
			ones, zeroes = ones+1-int(s>>1), zeroes+int(s&1)
		}
		checkShare(t, tt.text+" ones", ones, n, tt.ones)
		checkShare(t, tt.text+" zeroes", zeroes, n, tt.zeroes)
		checkShare(t, tt.text+" erasures", len(erasures), n, tt.erased)
	}
}

func TestGilbertElliottFollowsItsChain(t *testing.T) {
	noise := noiseOf(t, "ge:0.02,0.2,0.01,0.4", 1)
	var in, left, errs [2]int
	for range 300_000 {
		bit, state := []uint16{0}, noise.state
		_, _ = noise.Damage(bit, 1, nil)
		in[state]++
		errs[state] += int(bit[0])
		left[state] += state ^ noise.state
	}
	checkShare(t, "good to bad", left[0], in[0], 0.02)
	checkShare(t, "bad to good", left[1], in[1], 0.2)
	checkShare(t, "errors when good", errs[0], in[0], 0.01)
	checkShare(t, "errors when bad", errs[1], in[1], 0.4)
	bad := 0
	for range 50_000 {
		if noise.Restart(); noise.Bad() {
			bad++
		}
	}
	checkShare(t, "bad after a restart", bad, 50_000, 1.0/11)
}

func TestDamageDoesNotDependOnHowBitsAreGrouped(t *testing.T) {
	const text = "ge:0.02,0.2,0.01,0.4"
	bytes, single := make([]uint16, 500), noiseOf(t, text, 1)
	_, _ = noiseOf(t, text, 1).Damage(bytes, 8, nil)
	for i := range 8 * len(bytes) {
		bit := []uint16{0}
		_, _ = single.Damage(bit, 1, nil)
		if bit[0] != bytes[i/8]>>(7-i%8)&1 {
			t.Fatalf("bit %d differs", i)
		}
	}
}

func TestSoftSamples(t *testing.T) {
	const n = 100_000
	for bit, mean := range []float64{SoftOne, -SoftOne} {
		samples := make([]int8, n)
		if err := noiseOf(t, "awgn:6.0206", 0.5).Soft(samples, slices.Repeat([]uint16{uint16(bit)}, n)); err != nil {
			t.Fatal(err)
		}
		var sum, squares float64
		for _, s := range samples {
			sum, squares = sum+float64(s), squares+(float64(s)-mean)*(float64(s)-mean)
		}
		if sigma := math.Sqrt(squares / n); math.Abs(sum/n-mean) > 0.2 || math.Abs(sigma-SoftOne/2) > 0.2 {
			t.Errorf("bit %d: mean %g and deviation %g; want %g and %d", bit, sum/n, sigma, mean, SoftOne/2)
		}
	}
}

func TestMisuseIsAnError(t *testing.T) {
	bsc, source := Channel{Kind: Symmetric, P: 0.1}, rand.NewPCG(1, 2)
	second := func(_ *Noise, err error) error { return err }
	_, wide := noiseOf(t, "bsc:0.1", 1).Damage(nil, 17, nil)
	_, zero := new(Noise).Damage(nil, 1, nil)
	for i, err := range []error{
		second(NewNoise(Channel{}, 1, source)), second(NewNoise(Channel{Kind: Z, P: math.NaN()}, 1, source)),
		second(NewNoise(bsc, 0, source)), second(NewNoise(bsc, 1, nil)), wide, zero, (*Noise)(nil).Soft(nil, nil),
		noiseOf(t, "bsc:0.1", 1).Soft(nil, nil), noiseOf(t, "awgn:1", 1).Soft(nil, []uint16{0}),
	} {
		if err == nil {
			t.Errorf("case %d gave no error", i)
		}
	}
}
