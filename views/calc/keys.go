package calc

import (
	"slices"

	"gf-tui/engine/gf/working"
	"gf-tui/views"
	"gf-tui/views/draw"
)

func (v *view) Bindings() []views.Binding {
	history := views.UpDown("history", "line", 0, func(delta int) { v.list.Move(delta, len(v.history)); v.moved(0) })
	worked := v.page != nil && len(v.page.sections) > 0 && !v.inFull
	several := worked && (len(v.page.sections) > 1 || v.page.operations > 1)
	reading := append(views.When(worked, v.player.Bindings()...),
		views.Bind("z", views.Either(v.inFull, "working", "in full"), "the result in full, or the working again", v.toggleFull).When(v.page != nil),
		views.Bind("W", views.Either(v.whole, "shorten", "whole"), "show the long values of the working whole, or shortened", func() { v.whole = !v.whole }).When(worked && v.shrinks))
	if v.env.Field().M() > inBits { // values are abridged, so the keys for that must show in the footer
		reading = views.Lead(reading, "W z")
	}
	bindings := slices.Concat(
		[]views.Binding{
			views.Bind("enter", "type", "type an expression", func() { v.open("") }),
			views.BindEach("a x α ( [ { 0 8 9", "", "", "start an expression with an element or a bracket", v.open),
			views.BindEach("b c d i o s t u w", "", "", "start an expression with a variable or a function", v.open),
			views.BindEach("A B C D I P S X Y \\ √", "", "", "start an expression with a capital or a symbol", v.open),
			history[0].When(len(v.history) > 0),
			history[2].When(len(v.history) > 0),
			views.BindEach("m right l left h", "m", "method", "the next or the previous method", v.turnMethod).When(worked && len(v.focused().kind.Methods()) > 1),
			views.BindEach(", . < >", ",/.", "operation", "the previous or the next operation of the expression", v.turnOperation).When(several),
		},
		reading,
		[]views.Binding{
			views.Bind("esc", "back", "back to the whole working", v.showAll).When(v.inFull || v.revealed != views.Far),
			views.Bind("e", "edit", "edit a copy of the line", func() { v.open(v.chosen().text) }).When(len(v.history) > 0),
			views.BindEach("pgup pgdown", "", "", "scroll the working by a page", v.turnPage),
			views.Bind("E", "export", "export the result and its working as text", v.export).When(v.page != nil),
			views.Bind("delete", "", "take the line out of the history", v.remove).When(len(v.history) > 0),
		},
	)
	if v.inFull {
		return views.Lead(bindings, "esc")
	}
	return bindings
}

func (v *view) focused() section { return v.page.sections[v.focus] }

// method returns the method chosen for a kind, which a section may have had to decline.
func (v *view) method(kind working.Kind) int {
	return max(slices.Index(kind.Methods(), v.choice[kind]), 0)
}

func (v *view) turnMethod(pressed string) {
	kind, delta := v.focused().kind, 1
	count := len(kind.Methods())
	if pressed == "left" || pressed == "h" {
		delta = count - 1
	}
	v.setMethod(v.focus, kind, (v.method(kind)+delta)%count)
}

func (v *view) setMethod(section int, kind working.Kind, index int) {
	v.player.Pause()
	v.choice[kind] = kind.Methods()[index]
	v.focus, v.revealed, v.follow = section, views.Far, true
	v.refresh()
}

// turnOperation moves the focus, and past either end of the page lays out the next operations.
func (v *view) turnOperation(pressed string) {
	delta := 1
	if pressed == "," || pressed == "<" {
		delta = -1
	}
	v.player.Pause()
	v.revealed, v.follow = views.Far, true
	first := v.page.first + delta*perPage(v.env.Field())
	switch focus := v.focus + delta; {
	case focus >= 0 && focus < len(v.page.sections):
		v.focus = focus
	case first >= 0 && first < v.page.operations && !v.laying.Running():
		v.first, v.focus, v.page, v.pane = first, max(-delta, 0)*views.Far, nil, draw.Viewport{}
		v.refresh()
	}
}

func (v *view) turnPage(pressed string) {
	rows := max(v.paneRows-2, 1)
	if pressed == "pgup" {
		rows = -rows
	}
	v.pane.Y += rows
}

func (v *view) toggleFull() {
	v.player.Pause()
	v.inFull, v.pane = !v.inFull, draw.Viewport{}
}

func (v *view) showAll() {
	v.player.Pause()
	v.inFull, v.revealed, v.pane = false, views.Far, draw.Viewport{}
}

func (v *view) Copy() string {
	if e := v.chosen(); e != nil && e.field == v.env.Field() && e.err == nil {
		return e.element.Hex()
	}
	return v.env.Selected().Hex()
}

func (v *view) Help() []string {
	return []string{
		"Type an expression with + - * / ^, brackets, inv, sqrt and tr. An element is a power (a^7), a polynomial (x^3+x+1), " +
			"a number (0xb, 0b1011, 11) or coordinates (normal:1110, dual:1010). An exponent may use m, as in a^(2^m-2).",
		"b = a^7 sets a variable, ans is the last answer, and sel is the selected element. The result of the chosen line " +
			"becomes the selected element. When the field changes, every line is evaluated again.",
		"Under the result stands the working of each operation. Most can be done by several methods, which all end in the " +
			"same result. To check your own working, press r and then n for one line at a time.",
	}
}
