// Package register is the LFSR view: a shift register that generates, divides, multiplies,
// encodes, checks or is recovered, drawn gate by gate and run a beat at a time.
package register

import (
	"math/big"
	"time"

	"gf-tui/engine/gf"
	"gf-tui/views"
	"gf-tui/views/draw"
)

const beat = 450 * time.Millisecond

// The keys that a small window's footer puts first, under the register and under a panel.
const (
	registerLead = "space n P v"
	panelLead    = "P n space v"
)

type view struct {
	env    *views.Env
	player views.Player

	setup
	trace *trace
	at    int  // the clocks that have passed, counted from trace.base
	lit   bool // the first beat of the next clock: the wires have their values

	cursor int    // a cell
	first  int    // the first cell of the part of a long register that is drawn
	panel  int    // which of those that share a pane is in front
	shared bool   // some did, when last drawn
	lead   string // the keys that a small window's footer then puts first

	followed struct {
		field   *gf.Field
		element gf.Element
	}
	analysis analysis
	job      views.Job
	working  *working // nil until it is first drawn

	table draw.Table
	panes
	tallest draw.Point // the largest that a panel has been in this run, so that those below hold still
}

// panes holds how far each panel is scrolled.
type panes struct{ strip, waves, facts, sums, counting draw.Viewport }

func newView(env *views.Env) views.View {
	v := &view{env: env, setup: firstSetup(), lit: true}
	v.player = views.Player{Env: env, Beat: beat, Step: v.step, Back: v.back, Reset: func() { v.jump(new(big.Int)) }}
	return v
}

// Sync follows the field and the chosen element, unless the user has a polynomial of their own.
func (v *view) Sync() {
	if v.followed.field == v.env.Field() && v.followed.element == v.env.Selected() {
		return
	}
	s := v.setup
	if old := v.followed.field; !s.own {
		s.textbook = s.textbook && !v.env.FieldChosen() && (old == nil || old.Modulus().Equal(v.env.Field().Modulus()))
		s.follow(v.env)
	}
	v.followed.field, v.followed.element = v.env.Field(), v.env.Selected()
	if s.own {
		v.analyse() // the elements may have new names
	} else {
		v.env.Report(v.restart(s))
	}
}

// restart puts a setup in force at clock 0, or changes nothing if it cannot run.
func (v *view) restart(s setup) error { return v.load(s, new(big.Int)) }

// revise is restart that stays at the present clock, as far as the new run reaches.
func (v *view) revise(s setup) error { return v.load(s, v.clock()) }

func (v *view) load(s setup, clock *big.Int) error {
	t, at, err := newTrace(s, clock)
	if err != nil {
		return err
	}
	if v.trace != nil && v.poly().Degree() != s.poly().Degree() {
		v.cursor = 0
	}
	if s.mode != v.mode {
		v.panel, v.panes = 0, panes{}
	}
	v.setup, v.trace, v.at = s, t, at
	v.lit, v.working = !v.ended(), nil
	v.tallest = draw.Point{}
	v.table.Reset()
	v.moveCursor(0)
	v.analyse()
	return nil
}

// clock returns the number of clocks that have passed.
func (v *view) clock() *big.Int { return v.trace.clock(v.at) }

func (v *view) ended() bool { return v.trace.finite && v.at == v.trace.end }

func (v *view) now() moment { return v.trace.moment(v.at) }

// taken returns the clocks whose input and output are known: those passed, and one that is lit.
func (v *view) taken() int {
	if v.lit {
		return v.at + 1
	}
	return v.at
}

// jump goes to a clock, or to the nearer end of the run.
func (v *view) jump(clock *big.Int) {
	if at, near := v.trace.index(clock); near {
		v.at = at
		v.lit = !v.ended()
	} else {
		v.env.Report(v.load(v.setup, clock))
	}
	v.moveCursor(0)
}

func (v *view) moveClock(delta int) {
	v.player.Pause()
	switch period := v.analysis.period; {
	case delta == -views.Far:
		v.jump(new(big.Int))
	case delta == views.Far && !v.trace.finite && period != nil:
		v.jump(period)
	case delta == views.Far && !v.trace.finite:
		v.env.Send(views.Notice{Text: "The period is not known, so there is no last clock: / goes to any."})
	default:
		v.shift(delta)
	}
}

func (v *view) shift(delta int) { v.jump(new(big.Int).Add(v.clock(), big.NewInt(int64(delta)))) }

// step is one beat: the wires light up, or the cells shift.
func (v *view) step() bool {
	switch {
	case v.ended():
		return false
	case v.lit:
		v.shift(1)
		v.lit = false
	default:
		v.lit = true
	}
	return true
}

func (v *view) back() {
	if v.lit && v.clock().Sign() > 0 {
		v.lit = false
	} else {
		v.shift(-1)
	}
}

func (v *view) moveCursor(delta int) {
	v.cursor = max(min(v.cursor+delta, v.now().cells()-1), 0)
}

func (v *view) Bindings() []views.Binding {
	editable := v.mode != recovery
	list := append([]views.Binding{views.Pages(modeNames(), int(v.mode), v.turnTo)}, v.player.Bindings()...)
	list = append(list,
		views.Bind("enter", "run it", "run the recovered register", func() { v.env.Report(v.adopt()) }).When(v.mode == recovery),
		views.Bind("P", views.Either(v.shared, "panel", ""), "next panel, where not all fit", func() { v.panel++ }),
		views.Bind("i", modes[v.mode].input, "type the seed, the input or the bits to recover from", v.askInput),
		views.Bind("e", modes[v.mode].poly, "type the polynomial (divisor, multiplier, generator), its taps or the CRC's model", v.askPolynomial).When(editable),
		views.Bind("c", "preset", "choose a PRBS, a CRC, the textbook's division or the field's modulus", v.choosePreset),
		views.Bind("o", "form", "internal form, external form, or both", v.nextForm).When(modes[v.mode].twoForms),
		views.Bind("t", views.Either(v.lead != panelLead, "tap", ""), "add or remove the tap at the cell under the cursor", func() { v.toggleTap(v.now(), v.now().tapOf(v.cursor)) }).When(editable),
		views.Bind("x", views.Either(v.mode == sequence || v.mode == checksum, "flip", ""), "flip the bit in the cell under the cursor", func() { v.flip(v.now(), v.cursor) }).When(editable),
		views.Bind("/", "go to", "go to any clock at once", v.askClock),
		views.Bind("enter", "open in…", "open the state, as an element of the field, in another view", v.openElement).When(v.mode == sequence && !v.own),
	)
	list = append(list, views.UpDown("clock", "clock", v.table.Page(), v.moveClock)...)
	list = append(list,
		views.LeftRight("cell", "cell", 0, v.moveCursor)[0],
		views.BindEach("[ ]", "", "", "eight cells back or on", func(pressed string) { v.moveCursor(map[string]int{"[": -8, "]": 8}[pressed]) }),
	)
	return views.Lead(list, v.lead)
}

func (v *view) openElement() {
	v.env.Select(v.env.Field().Element(v.now().matched()))
	v.followed.element = v.env.Selected()
	v.env.Send(views.Open{})
}

func (v *view) Help() []string {
	return []string{
		modes[v.mode].help,
		"Boxes are flip-flops and " + string(v.env.Theme.XOR()) + " is an XOR gate. A heavy wire carries 1 and a light wire 0. A clock has two beats: " +
			"the wires light up, then the cells shift and the wires are dashed until they settle again. The word beside " +
			"the clock names the beat. A row of the " +
			"table has the input and the output of one clock, and the state that it leaves.",
		"p is the characteristic polynomial: in both forms the output obeys Σ\u00a0pᵢ·s[n+i]\u00a0=\u00a00. Taps count delays, so they " +
			"spell p backwards. Cells stand with the lowest on the left; a state in hex has the top cell first.",
		views.Either(v.mode == recovery, "", "Click a cell to flip it, the gap beside it to add or remove a tap, or an input bit to change it. ") + "A long register " +
			"is drawn around the cursor ▲, with all its cells and taps in a strip. " +
			"In a small window the register takes turns with the panels: P turns to the next.",
	}
}

// Copy returns the mode's result: for a sequence, its bits from clock 0.
func (v *view) Copy() string {
	output, last := v.trace.run.Result()
	switch v.mode {
	case sequence:
		n := maxInput
		if period := v.analysis.period; period != nil && period.Cmp(big.NewInt(maxInput)) < 0 {
			n = int(period.Int64()) + v.analysis.lead
		}
		return v.register.Bits(n).String()
	case division:
		return "quotient " + output.Poly().String() + ", remainder " + v.trace.moment(v.trace.end).matched().String()
	case checksum:
		return v.model.Hex(v.model.Finish(last.State()))
	case recovery:
		return v.trace.found.Poly.String()
	default:
		return output.String()
	}
}
