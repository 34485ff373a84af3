package conjugates

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"gf-tui/engine/gf"
	"gf-tui/engine/minpoly"
	"gf-tui/views"
	"gf-tui/views/draw"
)

// rig drives the view as the root does, but holds background work back until asked.
type rig struct {
	*view
	t       testing.TB
	screen  *draw.Screen
	pending []views.Work
}

func newRig(t testing.TB, m int) *rig {
	f, err := gf.DefaultField(m)
	if err != nil {
		t.Fatal(err)
	}
	env := views.NewEnv(draw.NewTheme(false, false), views.Host{Bounded: true}, f)
	r := &rig{view: newView(env).(*view), t: t, screen: draw.NewScreen(env.Theme)}
	r.press("")
	return r
}

func (r *rig) press(keys string) {
	for key := range strings.FieldsSeq(keys) {
		views.Dispatch(r.Bindings(), key)
		r.Sync()
	}
	r.Sync()
	for _, request := range r.env.Take() {
		if work, ok := request.(views.Work); ok {
			r.pending = append(r.pending, work)
		}
	}
}

func (r *rig) finish() {
	for r.press(""); len(r.pending) > 0; r.press("") {
		work := r.pending[0]
		r.pending = r.pending[1:]
		work.Run(r.t.Context())()
	}
}

func (r *rig) frame(w, h int) string {
	r.Draw(r.screen.Begin(r.Extent(w, h)))
	return r.screen.String()
}

func (r *rig) expect(text string) {
	r.t.Helper()
	if frame := r.frame(80, 21); !strings.Contains(frame, text) {
		r.t.Fatalf("%q is not in\n%s", text, frame)
	}
}

func TestTheCursorVisitsEveryClassAcrossWindows(t *testing.T) {
	r := newRig(t, 17)
	r.press("g")
	var visited []gf.Element
	for class := range minpoly.Classes(r.env.Field()) {
		if r.env.Selected() != class.Conjugates[0] {
			t.Fatalf("row %d selects %s, want %s", len(visited), r.env.Selected(), class.Conjugates[0])
		}
		if visited = append(visited, r.env.Selected()); len(visited) > windowRadius+100 {
			break
		}
		r.press("j")
	}
	for i, z := range slices.Backward(visited) {
		if r.env.Selected() != z {
			t.Fatalf("on the way back, row %d selects %s, want %s", i, r.env.Selected(), z)
		}
		r.press("k")
	}
}

func TestAnElementHasItsOwnRowUntilItsLogarithmIsFound(t *testing.T) {
	r := newRig(t, 31)
	z := r.env.Field().Exp(big.NewInt(2 * 123457))
	r.env.Select(z)
	r.press("")
	r.expect("power unknown")
	r.finish()
	r.expect("▸ α¹²³⁴⁵⁷ α²⁴⁶⁹¹⁴")
	if r.press("g"); strings.Contains(r.frame(80, 21), "unknown") {
		t.Error("the row is still there")
	}
}

func TestCancelledWorkStartsAgain(t *testing.T) {
	for _, c := range []struct{ keys, result string }{{"", "x²³³"}, {"v", "product so far"}, {"v v", "irreducible"}} {
		r := newRig(t, 233)
		r.press(c.keys)
		r.expect("working…")
		r.env.CancelAll()
		r.expect("cancelled: r starts again")
		r.press("r")
		r.finish()
		if r.expect(c.result); strings.Contains(r.frame(80, 21), "cancelled") {
			t.Errorf("after %q, r did not finish the work", c.keys)
		}
	}
}

func TestASearchGoesOnFromWhereItStopped(t *testing.T) {
	r := newRig(t, 17)
	r.press("V")
	r.env.CancelAll()
	r.expect("stopped: space searches on")
	for _, want := range []string{"4,096 found", "7,710 found"} {
		r.press("space")
		r.finish()
		r.expect(want)
	}
	r.expect("tried 32,768 of 32,768  ✓ these are all")
	if !slices.IsSortedFunc(r.search.found, gf.Poly.Compare) {
		t.Error("the results are out of order")
	}
}

func TestARefusedEntryChangesNothing(t *testing.T) {
	r := newRig(t, 4)
	before := r.frame(80, 21)
	for i, err := range []error{
		r.setPolynomial("0"), r.setPolynomial("x^5000"), r.setPolynomial("x^"), r.setDivision("x"), r.setDivision("x/0"),
		r.setDivision("x/x/x"), r.setSearch(""), r.setSearch("0"), r.setSearch("1277 primitive"), r.setSearch("8 3 5"),
		r.setSearch("99999999999999999999"), r.setSearch("8 0 terms"), r.setMode("none"),
	} {
		if err == nil {
			t.Errorf("entry %d was taken", i)
		}
	}
	if after := r.frame(80, 21); after != before {
		t.Errorf("the screen became\n%s", after)
	}
}

func TestQueriesAsPeopleTypeThem(t *testing.T) {
	for _, text := range []string{
		"16 primitive 5", "Primitive, m=16, terms=5", "primitive pentanomials of degree 16", "5-term primitive\u00a016",
		"degree 16 primitive 5 terms", "16 5 terms primitive", "primitive polynomials of degree 16 with 5 terms",
	} {
		if q, err := parseQuery(text); err != nil || q.String() != "primitive polynomials of degree 16 with 5 terms" {
			t.Errorf("%q: got %s, %v", text, q, err)
		}
	}
}

func TestTheShownProductEndsInTheMinimalPolynomial(t *testing.T) {
	r := newRig(t, 6)
	for class := range minpoly.Classes(r.env.Field()) {
		r.env.Select(class.Conjugates[0])
		r.press("")
		want := "= " + draw.Spaced(class.Poly.String())
		r.expect(want + " ")
		lines := slices.Collect(Working(r.env.Theme, r.env.Notation(), class))
		if got := lines[len(class.Conjugates)-1].String(); !strings.HasSuffix(got, want) {
			t.Errorf("the working ends in %q, want %q", got, want)
		}
	}
}

func TestRandomKeysKeepTheCursorOnTheSelection(t *testing.T) {
	keys := strings.Fields("v V j k j k g G h l pgup pgdown n p r e w t P R F enter esc space")
	random := rand.New(rand.NewPCG(1, 1))
	for _, m := range []int{2, 5, 9, 18, 67} {
		r := newRig(t, m)
		for range 120 {
			if r.press(keys[random.IntN(len(keys))]); r.current != showSearch || r.search.query.Degree < 10 {
				r.finish()
			}
			w, h := 39+random.IntN(130), 9+random.IntN(40)
			r.frame(w, h)
			r.screen.Click(random.IntN(w), 1+random.IntN(h))
			r.env.CancelAll()
			if r.press(""); r.current != showClasses {
				continue
			}
			f, row := r.env.Field(), r.classes.list.entries[r.classes.list.table.Cursor]
			if row.isCoset() {
				row.element = f.Exp(row.coset.Leader())
			}
			if !slices.Contains(minpoly.Conjugates(f, row.element), r.env.Selected()) {
				t.Fatalf("%s: %s is selected, and the cursor is on %s", f, r.env.Selected(), row.element)
			}
		}
	}
}

func FuzzQuery(f *testing.F) {
	f.Add("16 primitive 5 terms")
	f.Add("m=8,weight 3")
	f.Fuzz(func(t *testing.T, text string) {
		if q, err := parseQuery(text); err == nil {
			if again, err := parseQuery(q.String()); err != nil || again.String() != q.String() {
				t.Errorf("%q is read as %s, and that as %s, %v", text, q, again, err)
			}
		}
	})
}

func FuzzDivision(f *testing.F) {
	f.Add("x^7+x+1 / x^3+1")
	f.Add("0xCE divided by 0b101101")
	f.Fuzz(func(t *testing.T, text string) {
		if d, err := splitDivision(text); err == nil && !d.Quotient.Mul(d.Divisor).Add(d.Remainder).Equal(d.Dividend) {
			t.Errorf("%q gives %v", text, d)
		}
	})
}

// BenchmarkKeyToFrame moves to a class that has not been seen yet, in a 120×40 window.
func BenchmarkKeyToFrame(b *testing.B) {
	for _, m := range []int{8, 16, 24, 163, 571} {
		b.Run(fmt.Sprint(m), func(b *testing.B) {
			r := newRig(b, m)
			for b.Loop() {
				before := r.env.Selected()
				if r.press("j"); r.env.Selected() == before {
					r.press("g")
				}
				r.pending = nil
				r.frame(120, 37)
			}
		})
	}
}

// BenchmarkFinishedWorking draws the frame that follows the background work for a large class.
func BenchmarkFinishedWorking(b *testing.B) {
	r := newRig(b, 163)
	r.finish()
	for b.Loop() {
		r.frame(160, 47)
	}
}

// BenchmarkLargePages moves down and up on each page, in a 160×50 window.
func BenchmarkLargePages(b *testing.B) {
	for _, m := range []int{4, 8, 16, 163} {
		for id, name := range modeNames() {
			b.Run(fmt.Sprint(name, "/", m), func(b *testing.B) {
				r := newRig(b, m)
				r.show(modeID(id))
				r.finish()
				for i := 0; b.Loop(); i++ {
					r.press([]string{"k", "j"}[i%2])
					r.frame(160, 47)
				}
			})
		}
	}
}
