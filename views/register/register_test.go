package register

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"gf-tui/engine/gf"
	"gf-tui/engine/lfsr"
	"gf-tui/views"
	"gf-tui/views/draw"
)

// bench is the view with just enough of a root around it.
type bench struct {
	*view
	t      testing.TB
	screen *draw.Screen
}

func newBench(t testing.TB, m int) bench {
	f, err := gf.DefaultField(m)
	if err != nil {
		t.Fatal(err)
	}
	env := views.NewEnv(draw.NewTheme(false, false), views.Host{}, f)
	b := bench{newView(env).(*view), t, draw.NewScreen(env.Theme)}
	b.Sync()
	b.must(nil)
	return b
}

// must also runs the background work that is due.
func (b bench) must(err error) {
	b.t.Helper()
	if err != nil {
		b.t.Fatal(err)
	}
	for _, request := range b.env.Take() {
		if work, ok := request.(views.Work); ok {
			work.Run(context.Background())()
		}
	}
}

func (b bench) press(keys string) {
	for _, key := range strings.Fields(keys) {
		views.Dispatch(b.Bindings(), key)
		b.must(nil)
	}
}

// rows draws the page, and returns it with one rune for each cell.
func (b bench) rows(w, h int) [][]rune {
	b.Draw(b.screen.Begin(b.Extent(w, h)))
	var rows [][]rune
	for line := range strings.SplitSeq(b.screen.String(), "\n") {
		rows = append(rows, []rune(fmt.Sprintf("%-*s", w, line)))
	}
	return rows
}

// boxes returns the columns of the left edges of the flip-flops, and the row of their values.
func boxes(rows [][]rune) (columns []int, y int) {
	y = slices.IndexFunc(rows, func(row []rune) bool { return strings.Contains(string(row), "┌───┐") })
	for x := range rows[y] {
		if strings.HasPrefix(string(rows[y][x:]), "┌───┐") {
			columns = append(columns, x)
		}
	}
	return columns, y + 1
}

func heavy(r rune) bool {
	arms, _ := draw.ArmsOf(r)
	return arms.Right == draw.Heavy
}

// The picture is read back as a person would: what a wire shows before the edge must be what its
// cell shows after it.
func TestEachCellTakesWhatItsWireShows(t *testing.T) {
	for _, setting := range []string{"sequence internal", "sequence external", "divide internal", "divide external",
		"multiply internal", "multiply external", "encode internal", "crc internal"} {
		mode, form, _ := strings.Cut(setting, " ")
		b := newBench(t, 8)
		b.must(b.setPolynomial("0x11b"))
		b.must(b.setModeName(mode))
		b.must(b.setForm(form))
		for clock := 0; clock < 20 && !b.ended(); clock++ {
			lit := b.rows(104, 24)
			b.press("n")
			shifted := b.rows(104, 24)
			b.press("n")
			columns, y := boxes(lit)
			if len(columns) != 8 {
				t.Fatalf("%s: %d boxes", setting, len(columns))
			}
			for cell, x := range columns {
				if heavy(lit[y][x-2]) != (shifted[y][x+2] == '1') || heavy(lit[y][x+4]) != (lit[y][x+2] == '1') {
					t.Fatalf("%s, clock %d, cell %d:\n%s\n%s", setting, clock, cell, string(lit[y]), string(shifted[y]))
				}
			}
		}
	}
}

func TestClicksToggleBitsAndTaps(t *testing.T) {
	b := newBench(t, 4)
	columns, y := boxes(b.rows(56, 24))
	b.screen.Click(columns[2]+2, y)
	if got := b.register.State().Binary(4); got != "1111" || b.own {
		t.Errorf("the state is %s, own %t", got, b.own)
	}
	b.rows(56, 24)
	b.screen.Click(columns[2]-3, y-1)
	if got := b.poly().String(); got != "x⁴+x²+x+1" || !b.own {
		t.Errorf("the internal tap gives %s, own %t", got, b.own)
	}
	b.press("o")
	b.rows(56, 24)
	b.screen.Click(columns[1]-3, y-1)
	if got := taps(b.poly()); got != "4,3,2,1" {
		t.Errorf("the tap after cell 1 gives %s", got)
	}
}

func TestAnInputBitFlipsInTheOrderThatItIsSent(t *testing.T) {
	b := newBench(t, 4)
	for _, preset := range []string{"textbook", "crc-8", "crc-32"} {
		b.must(b.setPreset(preset))
		before := b.trace.input
		b.flipInput(1)
		if got := b.trace.input.Poly().Add(before.Poly()); !got.Equal(term(before.Len() - 2)) {
			t.Errorf("%s: the change is %v", preset, got)
		}
	}
}

func TestTheLastStateOnScreenGivesTheCRCOfTheTables(t *testing.T) {
	b := newBench(t, 4)
	for _, name := range presetNames()[2+len(lfsr.Presets()):] {
		b.must(b.setPreset(name))
		for b.step() {
		}
		if got := b.model.Finish(b.now().State); !got.Equal(b.trace.crc) || b.Copy() != b.model.Hex(got) {
			t.Errorf("%s: the register gives %s, the tables %s", name, got.Hex(), b.trace.crc.Hex())
		}
	}
}

func TestSteppingBackRetracesEveryBeat(t *testing.T) {
	for _, start := range []string{"0", "2^29-3", "2^30-3", "10^18", "2^4096-100"} {
		b := newBench(t, 8)
		b.must(b.setClock(start))
		where := func() string { return fmt.Sprint(b.clock(), b.lit, b.now().State) }
		var seen []string
		for range 12 {
			seen = append(seen, where())
			b.press("n")
		}
		for _, want := range slices.Backward(seen) {
			if b.press("p"); where() != want {
				t.Fatalf("from %s: at %s, want %s", start, where(), want)
			}
		}
		power := b.clock().Add(b.clock(), b.env.Power())
		if want := b.env.Field().Exp(power).Poly(); !b.now().State.Equal(want) {
			t.Errorf("clock %s holds %v, want %v", start, b.now().State, want)
		}
	}
}

// flatCells returns the row of a flat picture that has the cells.
func flatCells(rows [][]rune) []rune {
	return rows[slices.IndexFunc(rows, func(row []rune) bool { return slices.Contains(row, '▲') })-1]
}

func TestAFlatPictureHasEveryCellAndTap(t *testing.T) {
	b := newBench(t, 4)
	for preset, width := range map[string]int{"crc-8": 40, "crc-32": 80} {
		b.must(b.setPreset(preset))
		b.press("j j j j j")
		row, m := string(flatCells(b.rows(width, 9))), b.now()
		cells := strings.Map(func(r rune) rune {
			if r == '0' || r == '1' || r == '⊕' {
				return r
			}
			return -1
		}, row)
		want := bitText(m.State.Coeff(0))
		for cell := 1; cell < m.cells(); cell++ {
			want += strings.Repeat("⊕", int(m.poly.Coeff(cell))) + bitText(m.State.Coeff(cell))
		}
		if want += "⊕" + bitText(m.Input); cells != want {
			t.Errorf("%s reads %s, want %s", row, cells, want)
		}
	}
}

func TestTheSmallestWindowNeedsNoScrolling(t *testing.T) {
	for _, m := range []int{4, 163} {
		for _, setting := range []string{"sequence internal", "sequence external", "sequence both", "divide internal", "divide external",
			"multiply internal", "multiply external", "encode internal", "crc internal", "recover internal"} {
			mode, form, _ := strings.Cut(setting, " ")
			b := newBench(t, m)
			b.must(b.setModeName(mode))
			b.must(b.setForm(form))
			if _, h := b.Extent(40, 9); h > 9 {
				t.Errorf("%s with %d cells takes %d rows", setting, m, h)
			}
			for beat := 0; beat < 32 && (!b.ended() || b.mode == recovery); beat++ {
				if line := b.narrate(); len(b.env.Theme.Wrap(line, 38)) > 2 || b.env.Theme.Width(line) > narrationWidth {
					t.Errorf("%q is too long", line)
				}
				b.step()
			}
		}
	}
}

func TestAnotherPageOpensOnItsFirstPanel(t *testing.T) {
	b := newBench(t, 4)
	b.press("P")
	b.must(b.setPreset("textbook"))
	if b.rows(80, 21); !strings.Contains(b.screen.String(), "[working]") {
		t.Error(b.screen)
	}
}

func TestADividendMayBringItsDivisor(t *testing.T) {
	for _, text := range []string{"x^9+x+1 / x^3+x+1", "(x^9+x+1)/(x^3+x+1)", "1000000011 ÷ 1011", "0x203 / 0xb"} {
		b := newBench(t, 4)
		b.press("v")
		if b.must(b.setInput(text)); b.Copy() != "quotient x⁶+x⁴+x³+x², remainder x²+x+1" {
			t.Errorf("%s gives %s", text, b.Copy())
		}
	}
}

func TestTheBarNamesEachBeat(t *testing.T) {
	b := newBench(t, 4)
	for _, want := range []string{"clock 0 [wires]", "clock 1 [shift]", "clock 1 [wires]"} {
		if bar := string(b.rows(40, 9)[0]); !strings.Contains(bar, want) {
			t.Errorf("%q lacks %q", bar, want)
		}
		b.press("n")
	}
}

func TestTheTimingOfALongRegisterKeepsTheCellsThatChange(t *testing.T) {
	b := newBench(t, 163)
	b.must(b.setInput("0x10000000000")) // a lone 1 in cell 40
	if got, want := b.withoutSteadyCells(b.signals(), 0, 3), []signal{clockSignal, outputSignal, 0, 40, 41, 42}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestRunsTooLongForTheWidthShareAColumn(t *testing.T) {
	lines := runTable(draw.NewTheme(false, false), [][2]int{{16, 16}, {8, 8}, {4, 4}, {2, 2}, {1, 1}, {1, 0}, {0, 1}}, 17)
	if got := fmt.Sprint(lines); got != "[runs of  1 2 3 4+   zeros 16 8 4  4    ones 16 8 4  4]" {
		t.Error(got)
	}
}

func TestABadEntryChangesNothing(t *testing.T) {
	b := newBench(t, 4)
	b.press("v j j")
	before := b.rows(80, 21)
	for i, err := range []error{
		b.setPolynomial("1"), b.setPolynomial("x^1025+1"), b.setPolynomial("x+"), b.setTaps("7,7"), b.setForm("up"), b.setModeName("add"),
		b.setPreset("crc-ccitt"), b.setModel("width=8"), b.setClock("9"), b.setClock("-1"), b.setInput("12"), b.setInput("x^4096"),
		b.setInput("x^9 /"), b.setInput("/ x+1"), b.setInput("x^9 / 1"), b.setInput("x^9 / x / x"),
	} {
		if err == nil {
			t.Errorf("entry %d is accepted", i)
		}
	}
	if !slices.EqualFunc(before, b.rows(80, 21), slices.Equal) {
		t.Error("the screen has changed")
	}
}

func TestOddRegistersDrawInEveryModeAndSize(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 5))
	keys := strings.Fields("n n p j k g G pgdown v V v P P o t x l l h ] [ enter r")
	for _, poly := range []string{"x", "x+1", "x^5", "x^2+x+1", "x^9+x^8", "x^17+1", "ghash", "x^1024+1"} {
		b := newBench(t, 2)
		b.must(b.setPolynomial(poly))
		for i := range 120 {
			if key := keys[rng.IntN(len(keys))]; i%20 == 19 {
				b.press("v")
			} else if key != "t" || b.register.Len() < 200 { // a random polynomial so long is slow to factor
				b.press(key)
			}
			w, h := 39+rng.IntN(130), 9+rng.IntN(40)
			if rows := b.rows(w, h); !strings.Contains(string(rows[0]), "["+modes[b.mode].name+"]") || b.Copy() == "" {
				t.Fatalf("%s at %dx%d:\n%s", poly, w, h, b.screen)
			}
			if b.register.Len() < 200 {
				b.screen.Click(rng.IntN(w), rng.IntN(h))
			}
		}
	}
}

func FuzzEntries(f *testing.F) {
	for _, seed := range []string{"", "0", "taps 7,6", "x^7+x+1", "0x01 03", "10^18", "width=3 poly=3"} {
		f.Add(uint8(len(seed)), seed)
	}
	f.Fuzz(func(t *testing.T, m uint8, text string) {
		b := newBench(t, 4)
		for _, set := range []func(string) error{b.setInput, b.setClock, b.setPolynomial, b.setPreset} {
			b.must(b.setMode(mode(m) % modeCount))
			before := b.rows(80, 21)
			if err := set(text); !slices.EqualFunc(before, b.rows(80, 21), slices.Equal) && err != nil {
				t.Errorf("%q is refused with %v, but changes the screen", text, err)
			}
			b.job.Cancel()
		}
	})
}

func BenchmarkBeatToFrame(b *testing.B) {
	for _, m := range []int{8, 24, 163} {
		for _, mode := range modeNames() {
			b.Run(fmt.Sprintf("m=%d/%s", m, mode), func(b *testing.B) {
				v := newBench(b, m)
				v.must(v.setModeName(mode))
				for b.Loop() {
					if !v.step() {
						v.player.Reset()
					}
					v.Draw(v.screen.Begin(v.Extent(120, 37)))
					_ = v.screen.String()
				}
			})
		}
	}
}
