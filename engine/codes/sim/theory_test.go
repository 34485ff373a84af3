package sim

import (
	"fmt"
	"math"
	"math/bits"
	"math/rand/v2"
	"slices"
	"testing"

	"gf-tui/engine/codes"
	"gf-tui/engine/codes/channel"
)

// Every pattern of errors goes through the real decoder, weighted by its probability.
func TestExactTheoryAgainstAllErrorPatterns(t *testing.T) {
	const p = 0.07
	for _, name := range []string{"repeat:5", "repeat:4", "hamming:7,4", "secded:8,4", "cyclic:7,0x1d", "cyclic:9,0x49", "bch:15,7"} {
		l := linkOf(t, name)
		n, k, codec := l.shape().n, l.shape().k, l.code.NewCodec()
		word, message := make([]codes.Symbol, n), make([]codes.Symbol, k)
		var ber, fer float64
		for pattern := range uint(1) << n {
			for i := range word {
				word[i] = codes.Symbol(pattern >> i & 1)
			}
			outcome, _ := codec.Decode(message, word, nil)
			w, wrong := float64(bits.OnesCount(pattern)), distance(message, make([]codes.Symbol, k))
			if chance := math.Pow(p, w) * math.Pow(1-p, float64(n)-w); wrong > 0 || outcome.Status == codes.Failed {
				ber, fer = ber+chance*float64(wrong)/float64(k), fer+chance
			}
		}
		if got := l.Theory(channel.Channel{Kind: channel.Symmetric, P: p}); got.BER.Quality != Exact || !near(got.BER.Value, ber, 1e-9) || !near(got.FER.Value, fer, 1e-9) {
			t.Errorf("%s: %+v; want %g and %g", name, got, ber, fer)
		}
	}
}

func TestBurstTheoryWithoutMemoryIsBinomial(t *testing.T) {
	l := linkOf(t, "rs:255,223/depth=3")
	want := l.Theory(sweepOf(t, "bsc:0.002")[0])
	for _, text := range []string{"ge:0.1,0.3,0.002,0.002", "ge:0.01,0.99,0,0.2"} {
		if got := l.Theory(sweepOf(t, text)[0]); !near(got.FER.Value, want.FER.Value, 1e-9) || !near(got.BER.Value, want.BER.Value, 1e-9) {
			t.Errorf("%s: %+v; want %+v", text, got, want)
		}
	}
}

func TestSpectrum(t *testing.T) {
	for name, want := range map[string][]term{
		"conv:3,7,5":     {{5, 1, 1}, {6, 2, 4}, {7, 4, 12}, {8, 8, 32}}, // D⁵N/(1 − 2DN)
		"conv:7,171,133": {{10, 11, 36}, {12, 38, 211}, {14, 193, 1404}, {16, 1331, 11633}},
		"conv:3,6,5":     nil, // catastrophic
	} {
		if got := spectrum(linkOf(t, name).code); !slices.Equal(got[:min(len(got), 4)], want) {
			t.Errorf("%s: %v; want %v", name, got, want)
		}
	}
}

func TestShannonLimit(t *testing.T) {
	for _, tt := range []struct {
		kind       channel.Kind
		rate, want float64
	}{
		{channel.Gaussian, 0.5, 0.187}, {channel.Gaussian, 0.75, 1.626}, {channel.Gaussian, 1e-5, 10 * math.Log10(math.Ln2)},
		{channel.Symmetric, 0.5, 0.110}, {channel.Erasure, 0.75, 0.25}, {channel.Z, math.Log2(1.25), 0.5},
	} {
		if got, ok := ShannonLimit(tt.kind, tt.rate); !ok || math.Abs(got-tt.want) > 0.001 {
			t.Errorf("%v at rate %g: %g; want %g", tt.kind, tt.rate, got, tt.want)
		}
	}
	if _, ok := ShannonLimit(channel.Gaussian, 1); ok {
		t.Error("rate 1 has a limit")
	}
}

// At each end of the interval, the count or a more extreme one has a probability of 2.5%.
func TestClopperPearsonAgainstItsDefinition(t *testing.T) {
	for _, tt := range [][2]int{{1, 10}, {5, 10}, {9, 10}, {3, 1e6}, {100, 1e4}, {7, 1e9}, {3000, 1e5}} {
		x, n := tt[0], tt[1]
		low, high := clopperPearson(float64(x), float64(n))
		below, upTo := 0.0, binomial(n, x, high)
		for k := range x {
			below, upTo = below+binomial(n, k, low), upTo+binomial(n, k, high)
		}
		if !near(1-below, 0.025, 0.03) || !near(upTo, 0.025, 0.03) {
			t.Errorf("%d of %d: %g to %g leaves %g and %g", x, n, low, high, 1-below, upTo)
		}
	}
}

// Intervals that took bit errors, or the blocks of a group, as independent would hold about half as often.
func TestIntervalsHoldTheTruth(t *testing.T) {
	for _, tt := range [][2]string{{"repeat:3/depth=40", "ge:0.002,0.01,0,0.5"}, {"uncoded/frame=16", "ge:0.003,0.05,0,0.5"}, {"rs:7,3", "erasure:0.15"},
		{"repeat:5/depth=30", "ge:0.0001,0.002,0.08,0.5"}} { // single losses are common, and a lost group is rare
		const runs = 150
		var ber, fer int
		for seed := range uint64(runs) {
			r := run(t, tt[0], tt[1], Options{Seed: seed, Blocks: 600})
			if p := r.Theory.BER.Value; r.BER.Low <= p && p <= r.BER.High {
				ber++
			}
			if p := r.Theory.FER.Value; r.FER.Low <= p && p <= r.FER.High {
				fer++
			}
		}
		if min(ber, fer) < runs*90/100 {
			t.Errorf("%v: of %d intervals, %d hold the BER and %d the FER", tt, runs, ber, fer)
		}
	}
}

func TestNoErrorsGiveAnUpperBound(t *testing.T) {
	r := run(t, "rs:255,223", "bsc:1e-4", Options{Blocks: 300})
	if r.FER.Value != 0 || !near(r.FER.High, 3.0/300, 0.01) || !near(r.BER.High, 3.0/300*17/2040, 0.01) {
		t.Errorf("BER %+v, FER %+v", r.BER, r.FER)
	}
	if r := run(t, "conv:3,7,5", "z:1e-6", Options{Blocks: 30}); r.BER != r.FER || r.BER.High == 0 {
		t.Errorf("without a theory: BER %+v, FER %+v", r.BER, r.FER)
	}
}

func TestFillFindsTheCodingGain(t *testing.T) {
	const sweep = "awgn:12..0/1"
	blank := []Curve{curveOf(t, "conv:3,7,5", sweep), curveOf(t, "conv:3,7,5/hard", sweep), curveOf(t, "uncoded", sweep)}
	budget := Budget{Seconds: 0.05, BlockErrors: 30, Floor: 1e-5}
	curves, err := Fill(t.Context(), blank, budget)
	if err != nil || blank[0].Points[12].Blocks != 0 {
		t.Fatal("an error, or the argument changed:", err)
	}
	budget.Workers = 3
	again, _ := Fill(t.Context(), blank, budget)
	for i, gain := range []float64{3, 1.1, 0} {
		if got, ok := curves[i].Crossing(1e-3); !ok || !got.Measured || math.Abs(got.Gain-gain) > 0.3 {
			t.Errorf("%s: %+v; want a gain of %v", curves[i].Link, got, gain)
		}
		if !slices.Equal(again[i].Points, curves[i].Points) || curves[i].Points[0].Blocks > 0 {
			t.Errorf("%s depends on the workers, or went on past its end", curves[i].Link)
		}
	}
	if gain, ok := (Result{Channel: channel.Channel{Kind: channel.Gaussian, EbN0: 4}, BER: Estimate{Value: 1e-5}}).Gain(); !ok || math.Abs(gain-5.588) > 0.001 {
		t.Errorf("the gain of a point: %v", gain)
	}
	if got, ok := blank[2].Crossing(1e-5); !ok || got.Measured || math.Abs(got.Level-9.588) > 0.001 {
		t.Errorf("uncoded, by theory: %+v", got)
	}
	if got, ok := curveOf(t, "repeat:3", "bsc:1e-4..0.1").Crossing(2.98e-4); !ok || !near(got.Level, 0.01, 1e-3) {
		t.Errorf("3p² − 2p³: %+v", got)
	}
}

func TestSpread(t *testing.T) {
	spread, err := linkOf(t, "rs:15,9/depth=8").Spread(sweepOf(t, "ge:0.0005,0.1,0,0.5")[0], 1)
	var inOrder, interleaved []int
	for block := range spread.InOrder {
		for _, p := range spread.InOrder[block].Positions {
			inOrder = append(inOrder, block*15+p)
		}
		for _, p := range spread.Interleaved[block].Positions {
			interleaved = append(interleaved, p*8+block)
		}
	}
	slices.Sort(interleaved)
	lost := func(h Hit) bool { return h.Lost }
	if err != nil || !slices.Equal(inOrder, interleaved) || !slices.ContainsFunc(spread.InOrder, lost) || slices.ContainsFunc(spread.Interleaved, lost) {
		t.Errorf("%+v, %v", spread, err)
	}
}

// The protocols are played slot by slot, with an answer that takes five slots.
func TestStrategiesAgainstTheProtocols(t *testing.T) {
	const flight, packet, slots = 5, DefaultFrame + checkBits, 200_000
	list, err := Link{}.Strategies(sweepOf(t, "bsc:2e-4")[0], Path{BitRate: packet, RoundTrip: flight})
	if err != nil {
		t.Fatal(err)
	}
	for scheme, buffers := range map[Scheme]string{StopAndWait: "1 1", GoBackN: "6 1", SelectiveRepeat: "6 6"} {
		random, delivered, idle := rand.New(rand.NewPCG(1, 2)), 0, 0
		for range slots {
			if idle--; idle >= 0 {
				continue // waiting, or sending what will be thrown away
			}
			arrives := random.Float64() < math.Pow(1-2e-4, packet)
			if arrives {
				delivered++
			}
			if scheme == StopAndWait || scheme == GoBackN && !arrives {
				idle = flight
			}
		}
		got := list[scheme]
		if want := float64(delivered) / slots * DefaultFrame / packet; !near(got.Throughput, want, 0.02) || fmt.Sprint(got.SenderBuffer/packet, got.ReceiverBuffer/packet) != buffers {
			t.Errorf("%v: %+v; want a throughput of %g and buffers of %s packets", scheme, got, want, buffers)
		}
	}
	list, _ = linkOf(t, "repeat:3").Strategies(sweepOf(t, "bsc:0.01")[0], Path{BitRate: 3072, RoundTrip: 4})
	if arrives := math.Pow(1-2.98e-4, 1024); !near(list[Forward].Throughput, arrives/3, 1e-9) || !near(list[Forward].Loss, 1-arrives, 1e-9) ||
		list[Forward].Delay != 3 || list[Hybrid].Loss != 0 || !near(list[Hybrid].Delay, 3+5*(1/arrives-1), 1e-9) {
		t.Errorf("with a code: %+v", list)
	}
}
