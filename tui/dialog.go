package tui

import (
	tea "github.com/charmbracelet/bubbletea"

	"gf-tui/views"
	"gf-tui/views/draw"
)

// dialog is what has the keys in place of the view: a prompt, a chooser or a pager.
type dialog interface {
	// bindings are given the function that closes the dialog.
	bindings(dismiss func()) []views.Binding
	// edit takes a paste, or a key that is not bound.
	edit(key tea.KeyMsg)
	// rows returns how many rows of a body it takes from the view.
	rows(body draw.Canvas) int
	// draw is given those rows; a prompt, which grows upwards over the view, gets the whole body.
	draw(c draw.Canvas, dismiss func())
}

// drawer returns the rows for a framed dialog whose content has the given height. The view stays
// in sight above it if enough of the body is left for that.
func drawer(body draw.Canvas, content int) int {
	const border, leastView = 2, 12
	if body.H-content-border < leastView {
		return body.H
	}
	return content + border
}

// framed draws a dialog's border, or only its title in a narrow window, and returns the inside.
func framed(c draw.Canvas, title string) draw.Canvas {
	if c.W >= 60 {
		return c.Box(draw.Selected.Text(title))
	}
	c.Rule(0, draw.Selected.Text(title))
	return c.Sub(1, 1, c.W-1, c.H-1)
}

// dismiss closes the dialog, and opens the one that waited for it unless the scene has changed.
func (e *Explorer) dismiss() {
	w := e.waiting
	e.dialog, e.waiting = nil, waiting{}
	if w.field == e.env.Field() && w.tab == e.current {
		e.dialog = w.dialog
	}
}
