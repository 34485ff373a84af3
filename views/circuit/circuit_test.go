package circuit

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"gf-tui/engine/gf"
	"gf-tui/engine/hw"
	"gf-tui/views"
	"gf-tui/views/draw"
)

// rig is the view with a root that runs background work at once and keeps the other requests.
type rig struct {
	*view
	t      testing.TB
	screen *draw.Screen
	asked  views.Request
}

func newRig(t testing.TB, m int, circuit string) *rig {
	t.Helper()
	f, err := gf.DefaultField(m)
	if err != nil {
		t.Fatal(err)
	}
	env := views.NewEnv(draw.NewTheme(false, false), views.Host{Bounded: true}, f)
	r := &rig{view: newView(env).(*view), t: t, screen: draw.NewScreen(env.Theme)}
	r.Sync()
	r.do(r.setCircuit(circuit))
	return r
}

func (r *rig) do(err error) {
	r.t.Helper()
	if err != nil {
		r.t.Fatal(err)
	}
	r.Sync()
	for requests := r.env.Take(); len(requests) > 0; requests = append(requests[1:], r.env.Take()...) {
		if work, isWork := requests[0].(views.Work); isWork {
			work.Run(context.Background())()
		} else {
			r.asked = requests[0]
		}
	}
}

func (r *rig) show(w, h int) string {
	r.Draw(r.screen.Begin(w, h))
	return r.screen.String()
}

func (r *rig) press(keys string) {
	for key := range strings.FieldsSeq(keys) {
		views.Dispatch(r.Bindings(), key)
		r.do(nil)
	}
}

func (r *rig) expect(texts ...string) {
	r.t.Helper()
	r.expectIn(80, 21, texts...)
}

// click clicks the cell that is so many to the right of where a text starts.
func (r *rig) click(text string, right int) {
	r.t.Helper()
	r.expect(text)
	for y, row := range strings.Split(r.show(80, 21), "\n") {
		if before, _, found := strings.Cut(row, text); found {
			r.screen.Click(len([]rune(before))+right, y)
			break
		}
	}
	r.do(nil)
}

func (r *rig) answer(key, text string) {
	r.t.Helper()
	r.press(key)
	r.do(r.asked.(views.Prompt).Submit(text))
}

func TestItOpensOnThePublishedMatrix(t *testing.T) {
	r := newRig(t, 4, firstCircuit)
	r.expect("a = α⁷  1011   b = α¹⁰ 0111   c = a·b = α²  0100 ✓", "16 AND, 15 XOR, depth 4",
		"c₀ 0  a₀  a₃     a₂     a₁",
		"c₁ 0  a₁  a₀+a₃  a₃+a₂  a₂+a₁",
		"c₂ 1  a₂  a₁     a₀+a₃  a₃+a₂",
		"c₃ 0  a₃  a₂     a₁     a₀+a₃")
}

func TestSignalsTravelOneLevelAtATime(t *testing.T) {
	r := newRig(t, 4, firstCircuit)
	for delay := range r.depth() + 1 {
		r.press("n")
		for w := range hw.Wire(r.model.Len()) {
			if known := r.signal(w).known; known != (r.model.Gate(w).Level <= delay) {
				t.Fatalf("after %d delays, %s is known: %v", delay, r.model.name(w), known)
			}
		}
	}
	r.press("p")
	r.expect("c = a·b = ?   ???0", "delay 3/4")
}

func TestClocksRunBothWays(t *testing.T) {
	r := newRig(t, 40, "serial")
	r.press("R")
	states := []hw.State{r.model.Simulate(hw.Inputs{A: r.inputs.A, B: r.inputs.B, Start: true})}
	for range 41 {
		states = append(states, states[len(states)-1].Clock(hw.Inputs{A: r.inputs.A, B: r.inputs.B}))
	}
	random, at := rand.New(rand.NewPCG(1, 1)), 41
	for range 60 {
		delta := random.IntN(41) - 20
		r.moveClock(delta)
		at = max(min(at+delta, 41), 0)
		for w := range hw.Wire(r.model.Len()) {
			if r.signal(w).bit != states[at].Bit(w) {
				t.Fatalf("%s is wrong at moment %d", r.model.name(w), at)
			}
		}
	}
}

func TestAForcedWireNamesTheOutputsThatGoWrong(t *testing.T) {
	r := newRig(t, 4, firstCircuit)
	r.answer("/", "Z[1][1]") // a₀+a₃ is 0, and meets b₁, b₂ and b₃ = 1, 1, 0 in c₁, c₂ and c₃
	r.press("x")
	r.expect("forced z₁,₁ to 1: c₁ c₂ go wrong", "0010 ✗")
	r.press("x")
	r.expect("forced z₁,₁ to 0: no output goes wrong", "0100 ✓")
	if r.press("x"); len(r.faults) > 0 {
		t.Error("a third x does not let it go")
	}
	r.do(r.setCircuit("serial"))
	r.answer("/", "done")
	r.press("x")
	r.expect("forced ready to 0: done goes wrong", "0100 ✗")
}

func TestBitsAndWiresAnswerToClicks(t *testing.T) {
	r := newRig(t, 4, firstCircuit)
	r.click("1011", 3)
	r.expect("a = α⁹  1010", "c = a·b = α⁴  0011 ✓")
	if got := r.env.Selected().Hex(); got != "0xa" {
		t.Errorf("the chosen element is %s", got)
	}
	r.click("b₂ 1 ━━━━━━━", 8)
	r.expect("«b₂»1", "b₂ = 1")
	r.click("«b₂»", 1)
	r.expect("b = α⁴  0011")
}

func TestARedundantOperandKeepsItsBits(t *testing.T) {
	r := newRig(t, 4, "redundant")
	before := r.env.Selected()
	for i := range 5 { // the five members add up to 0
		r.answer("i", fmt.Sprint("a", i))
	}
	if r.expect("a = α⁷  redundant:01101", "✓"); r.env.Selected() != before {
		t.Errorf("a is now %v", r.env.Selected())
	}
}

func TestEveryWireIsFoundByItsName(t *testing.T) {
	for _, name := range []string{"mastrovito", "itoh-tsujii", "berlekamp"} {
		m := newRig(t, 5, name).model
		for w := hw.High + 1; int(w) < m.Len(); w++ {
			if got, err := m.find(m.name(w)); got != w {
				t.Errorf("%s: %s is found as wire %d, not %d: %v", name, m.name(w), got, w, err)
			}
		}
		for _, text := range []string{"", "c5", "c-1", "w0", "w99999", "z1", "c1x", "a"} {
			if w, err := m.find(text); err == nil {
				t.Errorf("%s: %q is found as %s", name, text, m.name(w))
			}
		}
	}
}

func TestFollowingLeadsToAnInputAndBack(t *testing.T) {
	r := newRig(t, 32, firstCircuit)
	r.press("enter enter")
	root, steps := r.wire, 0
	for ; r.model.Gate(r.wire).Kind != hw.Input; steps++ {
		r.show(80, 21)
		from := r.wire
		if r.press("left"); steps > 50 || r.wire != from && !slices.Contains(r.model.sources(from), r.wire) {
			t.Fatalf("step %d goes from %s to %s", steps, r.model.name(from), r.model.name(r.wire))
		}
	}
	if r.press(strings.Repeat("right ", steps)); r.wire != root {
		t.Errorf("the way back ends at %s", r.model.name(r.wire))
	}
}

func TestTheCriticalPathIsMarkedInFull(t *testing.T) {
	r := newRig(t, 4, "itoh-tsujii")
	r.press("d")
	if page := r.show(120, 21); strings.Count(page, "{")+1 != r.depth() { // the last has the cursor
		t.Errorf("depth %d:\n%s", r.depth(), page)
	}
}

func TestBadSettingsChangeNothing(t *testing.T) {
	r := newRig(t, 4, "power")
	before := r.show(80, 21)
	for _, s := range Tab().Settings {
		if s.Arg != "" && s.Set(r.view, "16") == nil {
			t.Errorf("%s takes 16", s.Name)
		}
	}
	if r.do(nil); r.show(80, 21) != before {
		t.Errorf("the page is now:\n%s", r.show(80, 21))
	}
}

func TestACancelledBuildCanBeTakenUp(t *testing.T) {
	r := newRig(t, 4, firstCircuit)
	if err := r.setCircuit("serial"); err != nil {
		t.Fatal(err)
	}
	r.expect("Building serial")
	r.env.CancelAll()
	r.press("n x left w esc")
	r.expect("Cancelled")
	r.press("enter")
	r.expect("register acc", "0100 ✓")
}

func TestExports(t *testing.T) {
	r := newRig(t, 4, firstCircuit)
	for format, want := range map[string][2]string{
		"verilog": {".v", "module gf4_mastrovito ("}, "verilog bench": {"_tb.v", "module gf4_mastrovito_tb"}, "vhdl": {".vhd", "entity gf4_mastrovito is"},
		"vhdl bench": {"_tb.vhd", "entity gf4_mastrovito_tb"}, "dot": {".dot", "digraph"}, "svg": {".svg", "</svg>"},
	} {
		r.press("e")
		r.do(r.asked.(views.Chooser).Submit(format))
		if got := r.asked.(views.Export); got.Name != "gf4_mastrovito"+want[0] || !strings.Contains(got.Text, want[1]) {
			t.Errorf("%s gives %s:\n%s", format, got.Name, got.Text)
		}
	}
}

// Each circuit is right in every picture, and then takes random keys and clicks with no panic.
func TestEveryCircuit(t *testing.T) {
	keys := strings.Fields("left left right up down down enter enter esc n p N P x X d u [ ] w t v V g G R i s r o")
	for i, g := range hw.Generators() {
		t.Run(g.Name, func(t *testing.T) {
			t.Parallel()
			m := []int{4, 2, 5}[i%3]
			if g.Name == "best" {
				m = 2
			}
			r, random := newRig(t, m, g.Name), rand.New(rand.NewPCG(uint64(i), 0))
			for _, zoom := range modeNames()[:compare] {
				r.do(r.setZoom(zoom))
				r.expect(" ✓")
			}
			for range 40 {
				w, h := []int{40, 80, 160}[random.IntN(3)], []int{9, 21, 47}[random.IntN(3)]
				if r.show(w, h); random.IntN(4) == 0 {
					r.screen.Click(random.IntN(w), 1+random.IntN(h))
					r.do(nil)
				} else {
					r.press(keys[random.IntN(len(keys))])
				}
			}
		})
	}
}

func BenchmarkKeyToFrame(b *testing.B) {
	for _, size := range []struct {
		m       int
		circuit string
	}{{8, "mastrovito"}, {24, "mastrovito"}, {24, "inverse"}, {163, "mastrovito"}, {163, "inverse"}} {
		for _, zoom := range modeNames()[:clocks] {
			b.Run(fmt.Sprint(size.circuit, size.m, "/", zoom), func(b *testing.B) {
				r := newRig(b, size.m, size.circuit)
				r.do(r.setZoom(zoom))
				keys := strings.Fields(strings.Repeat("down n ", 10) + strings.Repeat("up p ", 10))
				for i := 0; b.Loop(); i++ {
					r.press(keys[i%len(keys)])
					r.show(160, 47)
				}
			})
		}
	}
}

func FuzzFind(f *testing.F) {
	for _, seed := range []string{"z₁,₂", "w12", "a[3]", "p_1_2", "c-0", "z1,", "c99999999999999999999"} {
		f.Add(seed)
	}
	m := newRig(f, 4, firstCircuit).model
	f.Fuzz(func(t *testing.T, text string) {
		if w, err := m.find(text); err == nil && (w <= hw.High || int(w) >= m.Len()) {
			t.Errorf("%q is found as wire %d", text, w)
		}
	})
}

func TestCostsFitEightyColumns(t *testing.T) {
	r := newRig(t, 4, firstCircuit)
	r.press("C G")
	for _, want := range []string{"AND/XOR/depth", "…serial"} {
		if frame := r.show(80, 21); !strings.Contains(frame, want) || strings.Contains(frame, "─▸") {
			t.Errorf("%q is missing, or the table scrolls sideways:\n%s", want, frame)
		}
	}
}

func TestTheCursorOfTheMatrixGoesToTheEndOfTheCriticalPath(t *testing.T) {
	r := newRig(t, 4, "mastrovito")
	r.press("d")
	if end, row := r.model.name(r.wire), r.sheet.rowName(r.row); end != "c₁" || row != end {
		t.Errorf("the path ends at %s, and the cursor is on %s", end, row)
	}
}
