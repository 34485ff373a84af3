package channel

import (
	"context"
	"encoding/csv"
	"encoding/xml"
	"errors"
	"io"
	"math"
	"strings"
	"testing"

	"gf-tui/engine/codes/sim"
	"gf-tui/engine/gf"
	"gf-tui/views"
	"gf-tui/views/draw"
)

// open returns the view with settings, given as name=value. Its work waits for settle.
func open(t testing.TB, host views.Host, settings ...string) *view {
	t.Helper()
	f, _ := gf.DefaultField(4)
	v := newView(views.NewEnv(draw.NewTheme(false, false), host, f)).(*view)
	v.Sync()
	for _, s := range settings {
		if err := set(v, s); err != nil {
			t.Fatal(s, err)
		}
	}
	return v
}

func set(v *view, setting string) error {
	name, value, _ := strings.Cut(setting, "=")
	for _, s := range Tab().Settings {
		if s.Name == name {
			return s.Set(v, value)
		}
	}
	return errors.New("no such setting")
}

func settle(v *view) *view {
	for _, request := range v.env.Take() {
		if work, ok := request.(views.Work); ok {
			work.Run(context.Background())()
		}
	}
	return v
}

func picture(v *view, w, h int) string {
	screen := draw.NewScreen(v.env.Theme)
	v.Draw(screen.Begin(v.Extent(w, h)))
	return screen.String()
}

func TestWorkEndsAndDependsOnTheSeedAlone(t *testing.T) {
	csvOf := func(host views.Host, settings ...string) string {
		v := open(t, host, append(settings, "compare=hamming:7,4", "channel=awgn:0..4")...)
		if settle(v).env.Busy() || v.env.Beat() != 0 {
			t.Error("the view is not idle after its work")
		}
		return v.Copy()
	}
	want := csvOf(views.Host{Workers: 1})
	if rows, err := csv.NewReader(strings.NewReader(want)).ReadAll(); err != nil || len(rows) != 6 || rows[1][0] != "hamming:7,4" {
		t.Fatalf("%v:\n%s", err, want)
	}
	if csvOf(views.Host{Workers: 5}) != want || csvOf(views.Host{Seed: 1}) == want {
		t.Error("the curve depends on the workers, or not on the seed")
	}
}

func TestStoppedWorkGoesOn(t *testing.T) {
	v := open(t, views.Host{Bounded: true}, "compare=repeat:3", "channel=bsc:0.1..0.3/0.1")
	if v.env.CancelAll(); !strings.Contains(picture(settle(v), 80, 21), "stopped") || !strings.Contains(picture(v, 40, 9), "stopped") {
		t.Error("nothing says that it was stopped")
	}
	views.Dispatch(v.Bindings(), "s")
	first := settle(v).study().curves[0].Points[0].BlockErrors
	views.Dispatch(v.Bindings(), "s")
	if second := settle(v).study().curves[0].Points[0].BlockErrors; first < enoughErrors || second < 2*enoughErrors || second <= first {
		t.Errorf("%d block errors, and after more %d", first, second)
	}
	if strings.Contains(picture(v, 80, 21), "stopped") {
		t.Error("finished curves are called stopped")
	}
	views.Dispatch(v.Bindings(), "s")
	if v.env.CancelAll(); !strings.Contains(picture(settle(v), 80, 21), "stopped: s goes on") {
		t.Error("nothing says that the curves are unfinished")
	}
}

func TestRefusalsChangeNothing(t *testing.T) {
	for _, tt := range [][3]string{
		{"curves", "channel=bsc:2", "no probability"}, {"curves", "channel=awgn:0..10/0.02", "the plot takes 200"},
		{"curves", "compare=", "1 to 6"}, {"curves", "compare=rs:65535,60000", "too large"}, {"curves", "depth=2 4", "one depth"},
		{"curves", "round-trip=550", "with its unit"}, {"curves", "bit-rate=1 MB/s", "no rate"}, {"curves", "bit-rate=0", "limits"},
		{"curves", "plot=ser", "neither"}, {"curves", "study=x", "no page"},
		{"viterbi", "channel=bsc:0.1", "only Gaussian"}, {"viterbi", "compare=rs:15,9", "convolutional"},
		{"interleaving", "depth=0", "no depth"}, {"interleaving", "depth=2 3 4 5 6", "1 to 4 depths"}, {"interleaving", "depth=100000", "too large"},
		{"arq", "compare=uncoded", "one code"},
	} {
		v := open(t, views.Host{Bounded: true}, "study="+tt[0])
		before := picture(v, 80, 21)
		if err := set(v, tt[1]); err == nil || !strings.Contains(err.Error(), tt[2]) || picture(v, 80, 21) != before {
			t.Errorf("%s on %s: %v; want %q and no change", tt[1], tt[0], err, tt[2])
		}
	}
}

func TestOddStudiesCanBeDrawn(t *testing.T) {
	for _, page := range []string{"curves", "interleaving", "arq"} {
		for _, spec := range []string{"bsc:0..1/0.5", "z:1..1/1", "erasure:0..1/1", "ge:0,1,0,0", "ge:1,0,0,0..1/1", "awgn:-100..100/200", "bsc:1e-320..2e-320/1e-320"} {
			v := open(t, views.Host{Bounded: true}, "study="+page, "compare=conv:3,7,5/frame=8", "channel="+spec)
			v.study().effort = 0.02
			v.work()
			settle(v)
			text := picture(v, 40, 9) + picture(v, 160, 47) + v.Copy()
			if page != "arq" {
				text += v.chart().SVG(v.env.Theme, "", target)
			}
			if v.study().curves == nil || strings.Contains(text, "NaN") || strings.Contains(text, "Inf") {
				t.Errorf("%s on %s:\n%s", spec, page, text)
			}
		}
	}
}

func TestSVGIsWellFormed(t *testing.T) {
	v := settle(open(t, views.Host{Bounded: true}, "compare=uncoded repeat:3", "channel=awgn:0..2"))
	const caption = `</text><script>&"`
	decoder, found := xml.NewDecoder(strings.NewReader(v.chart().SVG(v.env.Theme, caption, target))), false
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			t.Fatal(err)
		}
		if text, ok := token.(xml.CharData); ok && string(text) == caption {
			found = true
		}
	}
	if !found {
		t.Error("the caption did not stay text")
	}
}

func TestPath(t *testing.T) {
	for text, want := range map[string]float64{"550ms": 0.55, " 2.5\u00a0S": 2.5, "10 µs": 1e-5, "0": 0, "20min": 1200} {
		if path, err := WithRoundTrip(DefaultPath(), text); err != nil || math.Abs(path.RoundTrip-want) > 1e-12*want {
			t.Errorf("round trip %q: %v, %v", text, path.RoundTrip, err)
		}
	}
	for text, want := range map[string]float64{"9_600": 9600, "10M": 1e7, "1.5 Gbit/s": 1.5e9, "64kbps": 64e3, "1e6 b/s": 1e6} {
		if path, err := WithBitRate(DefaultPath(), text); err != nil || path.BitRate != want {
			t.Errorf("bit rate %q: %v, %v", text, path.BitRate, err)
		}
	}
	if got := PathText(sim.Path{BitRate: 999_700, RoundTrip: 1500}, 1); got != "1 Mbit/s, round trip 1500 s, packets of 1 bit" {
		t.Error(got)
	}
}

func FuzzPath(f *testing.F) {
	f.Add("550ms")
	f.Add("1.5e3 kbit/s")
	f.Fuzz(func(t *testing.T, text string) {
		for _, with := range []func(sim.Path, string) (sim.Path, error){WithRoundTrip, WithBitRate} {
			if path, err := with(DefaultPath(), text); err == nil && (path.Check() != nil || strings.Contains(PathText(path, 1), "NaN")) {
				t.Errorf("%q gives %+v", text, path)
			}
		}
	})
}

func BenchmarkKeyToFrame(b *testing.B) {
	for _, page := range pageNames() {
		b.Run(page, func(b *testing.B) {
			v := settle(open(b, views.Host{Bounded: true}, "study="+page))
			screen := draw.NewScreen(v.env.Theme)
			for i := 0; b.Loop(); i++ {
				views.Dispatch(v.Bindings(), []string{"left", "right"}[i%2])
				v.Draw(screen.Begin(160, 47))
				_ = screen.String()
			}
		})
	}
}
