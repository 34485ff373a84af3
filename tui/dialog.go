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
	// share returns the part of the body that the view gets, and its own, which may lie over that.
	share(body draw.Canvas) (view, own draw.Canvas)
	// draw is given its own part, with the view already on it.
	draw(c draw.Canvas, dismiss func())
}

// drawer is share for a framed dialog whose content has the given height. The view moves up if it
// is still complete there, and else is covered, in part or in whole, and fades.
func drawer(body draw.Canvas, content int) (view, own draw.Canvas) {
	const border, complete, worthSeeing = 2, 19, 10
	switch view, own = body.SplitRows(body.H - content - border); {
	case view.H >= complete:
		return view, own
	case view.H >= worthSeeing:
		return body, own
	default:
		return body, body
	}
}

// framed draws a dialog's border, or only its title in a narrow window, and returns the inside.
func framed(c draw.Canvas, title string) draw.Canvas {
	if c.Clear(); c.W >= 60 {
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
