package calc

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"

	"gf-tui/engine/gf"
	"gf-tui/views"
	"gf-tui/views/draw"
)

// desk drives the view as the root does, but lets a test say when background work ends.
type desk struct {
	*view
	t       testing.TB
	screen  *draw.Screen
	waiting []views.Work
}

func newDesk(t testing.TB, m int) *desk {
	theme := draw.NewTheme(true, false)
	d := &desk{t: t, screen: draw.NewScreen(theme)}
	d.view = newView(views.NewEnv(theme, views.Host{}, d.field(m))).(*view)
	d.finish()
	return d
}

func (d *desk) field(m int) *gf.Field {
	f, err := gf.DefaultField(m)
	if err != nil {
		d.t.Fatal(err)
	}
	return f
}

func (d *desk) collect() {
	d.Sync()
	for _, request := range d.env.Take() {
		if work, ok := request.(views.Work); ok {
			d.waiting = append(d.waiting, work)
		}
	}
}

func (d *desk) end(i int) {
	work := d.waiting[i]
	d.waiting = slices.Delete(d.waiting, i, i+1)
	work.Run(d.t.Context())()
}

func (d *desk) finish() {
	for d.collect(); len(d.waiting) > 0; d.collect() {
		d.end(0)
	}
}

func (d *desk) enter(lines ...string) {
	d.t.Helper()
	for _, line := range lines {
		if err := d.submit(line); err != nil {
			d.t.Fatal(err)
		}
		d.finish()
	}
}

func (d *desk) frame(w, h int) string {
	d.Draw(d.screen.Begin(d.Extent(w, h)))
	return d.screen.String()
}

func TestAFullHistoryKeepsItsVariables(t *testing.T) {
	d := newDesk(t, 4)
	d.enter("b = a^7")
	for range maxEntries + 5 {
		d.enter("ans * a")
	}
	d.enter("b^2")
	if len(d.history) != maxEntries || d.Copy() != "0x9" {
		t.Fatalf("%d lines, and b² = %s", len(d.history), d.Copy())
	}
	d.env.SetField(d.field(5))
	d.finish()
	if d.history[1].err == nil || d.Copy() != "0x1d" {
		t.Errorf("in GF(2⁵), a line whose ans is gone has the fault %v, and b² = %s", d.history[1].err, d.Copy())
	}
}

func TestAVariableIsFoundHoweverItIsTyped(t *testing.T) {
	d := newDesk(t, 4)
	d.enter("b = a^7", "β = b")
	for _, line := range []string{"B^2", "b²", "𝑏^2", `\beta^2`, "Β^2", "a^7b"} {
		if d.enter(line); d.Copy() != "0x9" {
			t.Errorf("%s = %s, want 0x9", line, d.Copy())
		}
	}
}

func TestAnUnknownLetterIsAnErrorOnceAVariableIsSet(t *testing.T) {
	d := newDesk(t, 4)
	d.enter("1", "z^2", "y = a")
	if err := d.submit("z^2"); err == nil || !strings.Contains(err.Error(), "z has no value") {
		t.Errorf("got %v", err)
	}
}

func TestASelectionIsCarriedToAnotherFieldOnlyAsAPower(t *testing.T) {
	d := newDesk(t, 61)
	d.enter("a^100", "sel^2", "0x12345", "sel^2")
	d.env.SetField(d.field(32))
	d.finish()
	if power, lost := d.history[4], d.history[6]; power.err != nil || power.power.Int64() != 200 || lost.err == nil {
		t.Errorf("α^%v (%v), and %v", power.power, power.err, lost.err)
	}
}

func TestALongLineIsEvaluatedInTheBackground(t *testing.T) {
	d := newDesk(t, 8)
	long := "b = 2" + strings.Repeat("*2", 32_000)
	d.preview(long + "*")
	if d.finish(); d.submit(long+"*") == nil {
		t.Error("a fault that the preview has found is let through")
	}
	if err := d.submit(long); err != nil || !d.env.Busy() || d.submit("b^2") == nil {
		t.Fatalf("it gives %v, or its variable can be used too early", err)
	}
	d.finish()
	if got := d.env.Power(); got.Int64() != 32_001%255 || len(d.page.sections) != perPage(d.env.Field()) {
		t.Errorf("α^%d is selected, and %d operations are laid out", got, len(d.page.sections))
	}
	d.env.SetField(d.field(9))
	d.collect()
	d.env.CancelAll()
	if d.finish(); !strings.Contains(d.frame(80, 21), "cancelled") || d.page != nil {
		t.Errorf("after cancelling:\n%s", d.frame(80, 21))
	}
}

// Background work may end at any time and in any order. What is shown must belong to the field.
func TestLateResultsAreNeverShownInAnotherField(t *testing.T) {
	r, d := rand.New(rand.NewPCG(2, 1)), newDesk(t, 4)
	fields := []*gf.Field{d.field(2), d.field(8), d.field(31), d.field(65)}
	lines := []string{"", "b = a^77/x", "b^2 + ans", "sqrt(sel)*0", "tr(0x57)", "1/", "1", "3" + strings.Repeat("*3", 1200)}
	keys := strings.Fields("j k m h , . . n p r space z esc E delete pgdown G")
	for range 500 {
		switch line := lines[r.IntN(len(lines))]; r.IntN(12) {
		case 0:
			d.env.SetField(fields[r.IntN(len(fields))])
		case 1:
			d.preview(line)
		case 2:
			_ = d.submit(line) // some are meant to fail
		case 3, 4, 5:
			if len(d.waiting) > 0 {
				d.end(r.IntN(len(d.waiting)))
			}
		case 6:
			d.screen.Click(r.IntN(60), r.IntN(20))
		default:
			d.preview("")
			views.Dispatch(d.Bindings(), keys[r.IntN(len(keys))])
		}
		d.collect()
		if d.frame(39+r.IntN(90), 6+r.IntN(35)); d.draft != nil {
			d.screen.Seal() // as under the prompt
		}
		if d.page != nil && d.page.entry.field != d.env.Field() {
			t.Fatalf("a result in %s is shown in %s", d.page.entry.field, d.env.Field())
		}
	}
}

func BenchmarkKeyToFrame(b *testing.B) {
	for _, m := range []int{8, 24, 571} {
		d := newDesk(b, m)
		d.enter("a^200*a^-77")
		b.Run(fmt.Sprintf("scroll/%d", m), func(b *testing.B) {
			for i := 0; b.Loop(); i++ {
				views.Dispatch(d.Bindings(), []string{"pgdown", "pgup"}[i%2])
				d.frame(120, 37)
			}
		})
		b.Run(fmt.Sprintf("type/%d", m), func(b *testing.B) {
			for b.Loop() {
				d.preview("a^200*a^-77")
				d.finish()
				d.frame(120, 37)
			}
		})
	}
}

func TestAnAnswerIsInHexIfTheQuestionIs(t *testing.T) {
	for text, want := range map[string]bool{
		"inv({53})": true, "{57}{83}": true, "a*0X53": true, "1/53h": true, "8'h53": true,
		"a^{14}": false, `\frac{10}{11}`: false, "sqrt{10}": false, "alpha^7": false, "83": false,
	} {
		if InHex(text) != want {
			t.Errorf("InHex(%q) is not %v", text, want)
		}
	}
}

func TestAPageIsKeptUntilItsRequestChanges(t *testing.T) {
	d := newDesk(t, 8)
	d.enter("a^7 * a^9")
	before := d.page
	if d.moved(0); d.page != before {
		t.Error("the page was made again for the same line")
	}
	if err := d.setMethods("shift-add"); err != nil || d.page.sections[0].method != "shift-add" {
		t.Errorf("the page kept its old method: %v", err)
	}
}

func TestEveryTableOfALargeFieldFitsTheWindow(t *testing.T) {
	d := newDesk(t, 163)
	for line, methods := range map[string]string{
		"inv(0x1234567890abcdef1234567890abcdef12345)": "chain euclid itoh", "tr(a^100)": "conjugates", "sqrt(a^101)": "squarings rotation",
		"(a^100+a^7) * a^777": "product shift-add", "a^1000 + a^777": "xor", "(a^1000)^2": "spread",
	} {
		d.enter(line)
		for method := range strings.FieldsSeq(methods) {
			if err := d.setMethods(method); err != nil {
				t.Fatal(err)
			}
			d.finish()
			for _, size := range []draw.Point{{X: 80, Y: 21}, {X: 40, Y: 9}} {
				if frame := d.frame(size.X, size.Y); d.screen.ScrollAxes().Across {
					t.Errorf("%s by %s scrolls sideways:\n%s", line, method, frame)
				}
			}
		}
	}
}

func TestWholeValuesAreAKeyAway(t *testing.T) {
	d := newDesk(t, 163)
	d.enter("tr(a^100)")
	eighth := d.env.Field().Exp(big.NewInt(800)).Hex()
	if strings.Contains(d.frame(80, 21), eighth) {
		t.Fatalf("%s is whole from the start", eighth)
	}
	if views.Dispatch(d.Bindings(), "W"); !strings.Contains(d.frame(80, 21), eighth) {
		t.Errorf("no %s in\n%s", eighth, d.frame(80, 21))
	}
}

func TestARefusedLineShowsNoResult(t *testing.T) {
	d := newDesk(t, 4)
	d.preview("1")
	d.preview("1/0")
	if d.submit("1/0") == nil {
		t.Fatal("1/0 was taken")
	}
	if frame := d.frame(40, 9); strings.Contains(frame, "0x1") || strings.Contains(frame, "division by zero") {
		t.Errorf("the view has the result of 1, or repeats the prompt's complaint:\n%s", frame)
	}
}

func TestALongSumIsAddedByWords(t *testing.T) {
	d := newDesk(t, 163)
	d.enter("a^162 + a^33")
	frame := ansi.Strip(d.frame(80, 21))
	for _, want := range []string{"bits 162 to 160", "= 100 ", "bits 63 to 32", "= " + strings.Repeat("0", 30) + "10\n"} {
		if !strings.Contains(frame, want) {
			t.Errorf("no %q in\n%s", want, frame)
		}
	}
}
