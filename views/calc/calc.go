// Package calc is the calculator: a history of expressions, each with its result in every
// representation and its working as on paper. It is the application's own, not a library.
package calc

import (
	"context"
	"errors"
	"maps"
	"math/big"
	"slices"
	"strings"
	"time"

	"gf-tui/engine/gf"
	"gf-tui/engine/gf/working"
	"gf-tui/views"
	"gf-tui/views/draw"
)

// Tab describes the view.
func Tab() views.Tab {
	return views.Tab{Name: "calc", Title: "Calc", Opens: "as sel in an expression", New: newView, Settings: []views.Setting{
		{Name: "working", Arg: "METHODS", Help: "the methods by which Calc works, like euclid,shift-add", Values: MethodNames, Set: views.Setter((*view).setMethods)},
		{Name: "expression", Arg: "TEXT", Help: "a line to enter in Calc, like a^7/a^3", Set: views.Setter((*view).submit)},
	}}
}

type view struct {
	env     *views.Env
	history history
	lastID  int
	list    draw.Table
	choice  working.Choice
	synced  setup

	draft    *entry // what is being typed, once it is not blank
	refused  bool   // the prompt is showing what is wrong with the draft
	page     *page  // of the chosen entry, or of the draft as it last made sense
	fault    error  // why there is no page
	first    int    // the first operation of the page that is wanted
	focus    int    // the section that the keys change the method of
	unplaced bool   // the next page moves the focus to its first section with a choice of method
	revealed int    // lines of the working; views.Far for all
	inFull   bool   // the result takes the place of the working
	whole    bool   // long values in the working keep their middles
	shrinks  bool   // the last frame had such values
	pane     draw.Viewport
	paneRows int
	follow   bool // the next frame scrolls to the focus, or to the line last revealed
	player   views.Player

	settling, laying, logarithm views.Job
}

// setup is what a page depends on beyond its entry.
type setup struct {
	field           *gf.Field
	lowFirst, ascii bool
}

func newView(env *views.Env) views.View {
	v := &view{env: env, choice: working.Choice{}, list: draw.Table{Cursor: 1}}
	v.player = views.Player{Env: env, Beat: 500 * time.Millisecond, Step: v.step, Back: v.back, Reset: func() { v.reveal(0) }}
	for _, example := range [...]string{"a^7 + a^10", "a^3 * a^5", "inv(a^7)"} {
		v.lastID++
		v.history = v.history.with(entry{id: v.lastID, text: example})
	}
	v.rewind()
	return v
}

func (v *view) Sync() {
	now := setup{v.env.Field(), v.env.Notation().LowFirst, v.env.Theme.ASCII}
	if now == v.synced {
		return
	}
	v.synced, v.page = now, nil
	v.list.Reset()
	v.rewind()
	v.settle(func() {})
}

// quick reports whether so much text is sure to be evaluated within some 20 ms. A power
// takes m squarings, and no fewer than some 8 characters.
func (v *view) quick(length int) bool {
	m := v.env.Field().M()
	words := m/64 + 1
	return length*m*words*words <= 20_000_000 && length <= 2000
}

// settle evaluates the entries that have no value in this field yet, and shows the chosen one.
func (v *view) settle(then func()) {
	f, h := v.env.Field(), v.history
	done := func(settled history, err error) {
		if err != nil {
			settled = slices.Clone(h)
			for i := range settled {
				if e := &settled[i]; e.field != f {
					e.value, e.err = value{field: f}, errors.New("cancelled: press e and enter to evaluate it")
				}
			}
		}
		if v.history = settled; f == v.env.Field() {
			if then(); v.draft != nil {
				v.preview(v.draft.text)
			} else {
				v.refresh()
			}
		}
	}
	v.settling.Cancel()
	if v.quick(h.backlog(f)) {
		done(h.settled(context.Background(), f))
		return
	}
	views.Start(v.env, &v.settling, "evaluating", func(ctx context.Context, _ *views.Progress) (history, error) { return h.settled(ctx, f) }, done)
	v.refresh()
}

// chosen returns the entry under the cursor, or nil if the history is empty.
func (v *view) chosen() *entry {
	if v.list.Move(0, len(v.history)); len(v.history) == 0 {
		return nil
	}
	return &v.history[v.list.Cursor]
}

// subject returns the entry whose page is wanted, or nil.
func (v *view) subject() *entry {
	if v.draft != nil {
		return v.draft
	}
	return v.chosen()
}

// rewind shows the next page from its top, complete.
func (v *view) rewind() {
	v.player.Pause()
	v.first, v.focus, v.unplaced, v.revealed, v.pane = 0, 0, true, views.Far, draw.Viewport{}
}

// refresh makes the page of the subject, in the background unless that takes no time.
func (v *view) refresh() {
	v.laying.Cancel()
	v.logarithm.Cancel()
	f, e := v.env.Field(), v.subject()
	if v.fault = nil; e == nil || e.field != f || e.err != nil {
		v.present(nil, nil)
		return
	}
	r := request{entry: *e, choice: maps.Clone(v.choice), first: v.first, lowFirst: v.synced.lowFirst, ascii: v.synced.ascii}
	if v.page != nil && v.page.same(r) {
		v.present(v.page, nil)
		return
	}
	work, _ := f.LogWork()
	if slowLogs := work > 1e5 && slices.Contains(slices.Collect(maps.Values(v.choice)), working.ByExponents); f.M() <= 64 && v.quick(len(e.text)) && !slowLogs {
		v.present(r.build(context.Background()))
		return
	}
	views.Start(v.env, &v.laying, "working", func(ctx context.Context, _ *views.Progress) (*page, error) { return r.build(ctx) }, v.present)
}

// present shows a page. A draft that makes no sense yet leaves the last one that did in place.
func (v *view) present(p *page, err error) {
	switch {
	case p == nil && v.draft != nil:
		v.draft.err = errors.Join(v.draft.err, err)
		return
	case p == nil || p.entry.field != v.env.Field():
		v.page, v.fault = nil, err
		return
	}
	if v.page = p; v.unplaced {
		v.focus, v.unplaced = slices.IndexFunc(p.sections, func(s section) bool { return len(s.kind.Methods()) > 1 }), false
	}
	v.focus = max(min(v.focus, len(p.sections)-1), 0)
	if p.result.Power == nil {
		v.env.FindLogarithm(&v.logarithm, p.result.Element, func(power *big.Int) {
			p.result.Power = power
			v.history = v.history.knowing(value{p.entry.field, p.result.Element, power})
		})
	}
}

// compose returns a line as the next entry, not yet evaluated.
func (v *view) compose(text string) entry {
	return v.history.compose(v.lastID+1, text, value{v.env.Field(), v.env.Selected(), v.env.Power()})
}

func (v *view) open(typed string) {
	v.player.Pause()
	v.env.Send(views.Prompt{
		Label: "calc", Typed: typed, Repeat: true, Submit: v.submit, Change: v.preview, History: v.texts,
		Hint: "+ - * / ^ inv sqrt tr  b=…  ans  sel",
	})
}

func (v *view) texts() []string {
	texts := make([]string, len(v.history))
	for i, e := range v.history {
		texts[i] = e.text
	}
	return texts
}

func (v *view) preview(text string) {
	v.refused = false
	if strings.TrimSpace(text) == "" {
		if v.draft == nil {
			return
		}
		v.draft = nil
	} else {
		e := v.compose(text)
		e.field = v.env.Field()
		e.inputs, e.err = v.history.inputs(e.field, e)
		v.draft = &e
	}
	v.rewind()
	v.refresh()
}

// submit adds a line to the history. One that is too long to evaluate at once, and whose preview has
// found no fault yet, is added unchecked: a fault is then shown in its place there.
func (v *view) submit(text string) (err error) {
	defer func() {
		if v.refused = err != nil && v.draft != nil; v.refused {
			v.laying.Cancel()
			v.page = nil // which was of the last line that was sound
		}
	}()
	if last := len(v.history) - 1; last >= 0 && v.history[last].field == nil && strings.Contains(v.history[last].text, "=") {
		return errors.New("the variable of the line before is still being evaluated: try again in a moment")
	}
	if fault := new(gf.SyntaxError); v.draft != nil && v.draft.text == text && errors.As(v.draft.err, &fault) {
		return fault
	}
	e := v.compose(text)
	if f := v.env.Field(); !v.settling.Running() && v.quick(len(text)) {
		if e = v.history.evaluate(context.Background(), f, e); e.err != nil {
			return e.err
		}
	}
	v.lastID, v.history, v.draft = e.id, v.history.with(e), nil
	v.list.Cursor = len(v.history) - 1
	v.rewind()
	v.settle(v.selectResult)
	return nil
}

// selectResult makes the result of the chosen entry the element that follows the user.
func (v *view) selectResult() {
	switch e := v.chosen(); {
	case e == nil || e.field != v.env.Field() || e.err != nil:
	case e.power != nil:
		v.env.SelectPower(e.power)
	default:
		v.env.Select(e.element)
	}
}

func (v *view) moved(int) {
	v.rewind()
	v.selectResult()
	v.refresh()
}

func (v *view) remove() {
	v.history = slices.Delete(slices.Clone(v.history), v.list.Cursor, v.list.Cursor+1)
	v.rewind()
	v.settle(func() {})
}

func (v *view) setMethods(text string) error {
	methods, err := ParseMethods(text)
	if err == nil {
		maps.Copy(v.choice, Choose(methods))
		v.refresh()
	}
	return err
}
