package sim

import (
	"context"
	"errors"
	"math"
	"strings"
	"testing"

	"gf-tui/engine/codes"
	"gf-tui/engine/codes/channel"
)

func linkOf(t testing.TB, text string) Link {
	t.Helper()
	l, err := ParseLink(text, Use{}, nil)
	if err != nil {
		t.Fatal(err)
	}
	return l
}

func sweepOf(t testing.TB, text string) []channel.Channel {
	t.Helper()
	s, err := channel.ParseSweep(text)
	if err != nil {
		t.Fatal(err)
	}
	return s.Points()
}

func curveOf(t *testing.T, link, sweep string) Curve {
	t.Helper()
	c, err := linkOf(t, link).Curve(t.Context(), sweepOf(t, sweep))
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func run(t *testing.T, link, ch string, o Options) Result {
	t.Helper()
	r, err := linkOf(t, link).Run(t.Context(), sweepOf(t, ch)[0], o)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func near(a, b, relative float64) bool { return math.Abs(a-b) <= relative*math.Abs(b) }

// checkFigure holds a measurement to theory, within twice its interval: four standard deviations.
func checkFigure(t *testing.T, what string, got Estimate, want Figure, quality Quality) {
	t.Helper()
	low, high := 2*got.Low-got.Value, 2*got.High-got.Value
	switch want.Quality {
	case Approximate:
		low, high = low*0.85, high*1.15
	case UpperBound:
		high *= 4 // a bound that is far too high is wrong too
	}
	if want.Quality != quality || quality != Unknown && (want.Value < low || want.Value > high || got.Low < got.Value/2) {
		t.Errorf("%s: measured %+v, and theory has %.4g, %s; want %s", what, got, want.Value, want.Quality, quality)
	}
}

func TestSimulationMeetsTheory(t *testing.T) {
	const bursts = "ge:0.01,0.1,0.002,0.4"
	for _, tt := range []struct {
		link, channel string
		blocks        int64
		ber, fer      Quality
	}{
		{"uncoded/frame=50", "awgn:4", 4000, Exact, Exact},
		{"uncoded/frame=50", "z:0.02", 4000, Exact, Exact},
		{"uncoded/frame=50", "erasure:0.02", 4000, Exact, Exact},
		{"uncoded/frame=50/depth=3", bursts, 4000, Exact, Exact},
		{"repeat:4", "bsc:0.2", 20000, Exact, Exact},
		{"repeat:3", "z:0.3", 20000, Unknown, Exact},
		{"hamming:7,4", "bsc:0.1", 20000, Exact, Exact},
		{"hamming:7,4", "awgn:2", 20000, Exact, Exact},
		{"hamming:7,4", "z:0.2", 20000, Approximate, Exact},
		{"hamming:7,4/depth=5", "erasure:0.25", 20000, Exact, Exact},
		{"secded:72,64", "bsc:0.02", 3000, Approximate, Exact},
		{"cyclic:12,0x13", "bsc:0.05", 5000, Approximate, Exact},
		{"cyclic:23,0xc75", "bsc:0.1", 5000, Exact, Exact},
		{"bch:63,45", "awgn:3", 4000, Approximate, Exact},
		{"bch:31,16", "erasure:0.2", 4000, Exact, Exact},
		{"bch:31,16/depth=4", bursts, 12000, Approximate, Exact},
		{"rs:15,11", "bsc:0.03", 8000, Approximate, Exact},
		{"rs:15,11", "z:0.06", 8000, Approximate, Approximate},
		{"rs:15,11", "erasure:0.07", 8000, Exact, Exact},
		{"rs:15,9", bursts, 8000, Approximate, Exact},
		{"rs:15,9/depth=8", bursts, 16000, Approximate, Exact},
		{"rs:255,223", "awgn:5.3", 1000, Approximate, Exact},
		{"ccsds", "bsc:0.008", 1000, Approximate, Exact},
		{"rs:300,290", "bsc:0.002", 400, Approximate, Exact},
		{"conv:3,7,5/frame=200", "awgn:4", 1500, UpperBound, UpperBound},
		{"conv:3,7,5/frame=200/hard", "awgn:6", 1500, UpperBound, UpperBound},
		{"conv:3,7,5/frame=200", "erasure:0.25", 1000, UpperBound, UpperBound},
		{"conv:7,171,133/frame=200", "awgn:2.7", 4000, UpperBound, UpperBound},
	} {
		what := tt.link + " on " + tt.channel
		r := run(t, tt.link, tt.channel, Options{Blocks: tt.blocks, Workers: 2})
		checkFigure(t, what+", FER", r.FER, r.Theory.FER, tt.fer)
		if tt.ber != Unknown {
			checkFigure(t, what+", BER", r.BER, r.Theory.BER, tt.ber)
		}
		if r.Blocks != tt.blocks || r.Bits != tt.blocks*int64(linkOf(t, tt.link).Use().Frame) {
			t.Errorf("%s: %+v for %d blocks", what, r.Counts, tt.blocks)
		}
	}
}

func TestExtremeChannels(t *testing.T) {
	for _, tt := range []struct {
		link, channel string
		want          Counts
	}{
		{"rs:15,11/depth=4", "bsc:0", Counts{Blocks: 10, Bits: 440}},
		{"hamming:7,4", "bsc:1", Counts{Blocks: 10, BlockErrors: 10, Undetected: 10, Bits: 40, BitErrors: 40}}, // all ones is a codeword
		{"uncoded/frame=3", "ge:1,0,0,1", Counts{Blocks: 10, BlockErrors: 10, Undetected: 10, Bits: 30, BitErrors: 30}},
		{"conv:3,7,5/frame=9", "awgn:100", Counts{Blocks: 10, Bits: 90}},
	} {
		r := run(t, tt.link, tt.channel, Options{Blocks: 10})
		if r.Counts != tt.want || !near(r.Theory.BER.Value, r.BER.Value, 1e-9) || !near(r.Theory.FER.Value, r.FER.Value, 1e-9) {
			t.Errorf("%s on %s: %+v, theory %+v; want %+v", tt.link, tt.channel, r.Counts, r.Theory, tt.want)
		}
	}
	if r := run(t, "rs:15,11", "erasure:1", Options{Blocks: 10}); r.BlockErrors != 10 || r.Undetected != 0 {
		t.Errorf("with all erased: %+v", r.Counts)
	}
}

func TestResultDoesNotDependOnWorkers(t *testing.T) {
	for _, tt := range [][2]string{{"rs:15,9/depth=3", "ge:0.01,0.1,0,0.3"}, {"conv:3,7,5", "awgn:5"}, {"bch:31,16", "erasure:0.1"}} {
		for _, errs := range []int64{0, 7} {
			o := Options{Seed: 5, Blocks: 3_000_001 / int64(linkOf(t, tt[0]).Use().Frame) / 30, BlockErrors: errs}
			want := run(t, tt[0], tt[1], o)
			for _, o.Workers = range []int{2, 7} {
				if got := run(t, tt[0], tt[1], o); got != want {
					t.Errorf("%v with %d workers: %+v; want %+v", tt, o.Workers, got.Counts, want.Counts)
				}
			}
			if o.Seed++; run(t, tt[0], tt[1], o).Counts == want.Counts {
				t.Errorf("%v: the seed changes nothing", tt)
			}
			if stopped := want.Blocks < o.Blocks; stopped != (errs > 0) || want.BlockErrors < errs {
				t.Errorf("%v, until %d errors: %+v", tt, errs, want.Counts)
			}
		}
	}
}

func TestExtendGoesOnWithNewBlocks(t *testing.T) {
	const chunk = chunkBits / 1024
	first := run(t, "uncoded", "bsc:0.01", Options{Blocks: 2 * chunk})
	got, err := Link{}.Extend(t.Context(), first, Options{Blocks: 5 * chunk})
	if want := run(t, "uncoded", "bsc:0.01", Options{Blocks: 5 * chunk}); err != nil || got != want {
		t.Errorf("in two parts %+v, %v; in one %+v", got.Counts, err, want.Counts)
	}
}

func TestCancelKeepsWhatWasCounted(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	r, err := Link{}.Run(ctx, sweepOf(t, "bsc:0.01")[0], Options{Blocks: maxBlocks, Workers: 3, Progress: func(c Counts) {
		if c.Blocks > 100 {
			cancel()
		}
	}})
	if !errors.Is(err, context.Canceled) || r.Blocks <= 100 || r != run(t, "uncoded", "bsc:0.01", Options{Blocks: r.Blocks}) {
		t.Errorf("%+v, %v", r.Counts, err)
	}
}

func TestBlocksAllocateNothing(t *testing.T) {
	for _, tt := range [][2]string{{"rs:255,223", "awgn:5"}, {"rs:15,9/depth=4", "erasure:0.05"}, {"conv:7,171,133", "awgn:3"}, {"hamming:7,4", "z:0.1"}} {
		s, err := newStation(linkOf(t, tt[0]), sweepOf(t, tt[1])[0])
		if err != nil {
			t.Fatal(err)
		}
		if n := testing.AllocsPerRun(2, func() { _, err = s.chunk(context.Background(), 1, 1, 20) }); n > 0 || err != nil {
			t.Errorf("%v: %v allocations, %v", tt, n, err)
		}
	}
}

func TestMessagesAreRandom(t *testing.T) {
	for m := 1; m <= 16; m++ {
		s := &station{shape: shape{m: m}, messages: make([]codes.Symbol, 4003)}
		s.source.Seed(1, uint64(m))
		s.randomise()
		for _, lag := range []int{1, 4} {
			changes, n := float64(distance(s.messages[lag:], s.messages[:4003-lag])), float64(m*(4003-lag))
			if math.Abs(changes-n/2) > 2*math.Sqrt(n) {
				t.Errorf("m = %d: %v of %v bits differ from those %d before", m, changes, n, lag)
			}
		}
	}
}

func TestParseLink(t *testing.T) {
	const list = "Uncoded/frame 8, RS(255, 223) depth=4; conv:7,171,133/Hard/frame=1e3 vs cyclic:7,x^3+x+1 + rs:15,11/hard ccsds-conventional,"
	var got []string
	for _, name := range SplitLinks(list) {
		got = append(got, linkOf(t, name).String())
	}
	const want = "uncoded/frame=8 rs:255,223/depth=4 conv:7,171,133/hard/frame=1000 cyclic:7,0xb rs:15,11 ccsds-conventional"
	if strings.Join(got, " ") != want {
		t.Errorf("got %q", got)
	}
	const sizesFirst = "(7,4) Hamming code|conv:7,[171,133]|cyclic:7,[3,1,0]|rs:15,11|[15,7,5] BCH"
	if got := SplitLinks(strings.ReplaceAll(sizesFirst, "|", ", ")); strings.Join(got, "|") != sizesFirst {
		t.Errorf("got %q", got)
	}
	for in, want := range map[string]string{
		"": "no code", "rs:15,11/soft": "hard decisions only", "rs:15,11/frame=8": "of its own", "rs:15,11/depth=0": "no depth", "none/frame=x": "no frame", "none/frame=2e6": "limits",
		"rs:255,223/depth=1e5": "at most 16448", "conv:15,46321,51271/frame=1e6": "limit",
	} {
		if _, err := ParseLink(in, Use{}, nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("ParseLink(%q): %v; want %q", in, err, want)
		}
	}
}

func FuzzParseLink(f *testing.F) {
	f.Add("uncoded/frame=8 rs:15,11/depth=4, conv:3,7,5/hard")
	f.Fuzz(func(t *testing.T, text string) {
		for _, name := range SplitLinks(text) {
			if l, err := ParseLink(name, Use{}, nil); err == nil && linkOf(t, l.String()).Use() != l.Use() {
				t.Errorf("%s does not read back", l)
			}
		}
	})
}

func TestMisuseIsAnError(t *testing.T) {
	bsc := sweepOf(t, "bsc:0.1")[0]
	_, noChannel := Link{}.Run(t.Context(), channel.Channel{}, Options{Blocks: 1})
	_, noBlocks := Link{}.Run(t.Context(), bsc, Options{})
	_, noCode := NewLink(new(codes.Code), Use{})
	_, negative := NewLink(nil, Use{Depth: -1})
	_, noPath := Link{}.Strategies(bsc, Path{})
	_, noSpread := Link{}.Spread(channel.Channel{}, 0)
	for i, err := range []error{noChannel, noBlocks, noCode, negative, noPath, noSpread} {
		if err == nil {
			t.Errorf("case %d gave no error", i)
		}
	}
}

func BenchmarkRun(b *testing.B) {
	for _, tt := range [][2]string{{"rs:255,223", "awgn:6.5"}, {"conv:7,171,133", "awgn:4"}, {"hamming:7,4", "bsc:0.001"}, {"uncoded", "awgn:9"}} {
		b.Run(tt[0], func(b *testing.B) {
			l := linkOf(b, tt[0])
			b.SetBytes(int64(l.Use().Frame / 8))
			if _, err := l.Run(b.Context(), sweepOf(b, tt[1])[0], Options{Blocks: int64(b.N)}); err != nil {
				b.Fatal(err)
			}
		})
	}
}
