package tui

import (
	"strconv"

	"gf-tui/views/draw"
)

// Below this size there is only a notice.
const (
	minWidth  = 40
	minHeight = 12
)

// View implements tea.Model. It is empty until the size of the window is known.
func (e *Explorer) View() string {
	if !e.fresh {
		e.draw()
		e.frame, e.fresh = e.screen.String(), true
	}
	return e.frame
}

// cramped reports whether the window is known to be too small.
func (e *Explorer) cramped() bool {
	return e.width > 0 && (e.width < minWidth || e.height+e.covered < minHeight)
}

func (e *Explorer) draw() {
	c := e.screen.Begin(e.width, e.height)
	if e.cramped() || e.width == 0 {
		notice := draw.Textf("The window is %d×%d. gf-tui needs %d×%d: enlarge it, or press q to quit.", e.width, e.height, minWidth, minHeight)
		c.Lines(0, 0, c.Theme.Wrap(notice, c.W))
		return
	}
	// In the lowest windows a caption takes its rows from the header first, and the tabs go before the field.
	header := min(max(c.H-minHeight+2, 0), 2)
	body := c.Sub(0, header, c.W, c.H-header-1)
	room, place := body, body
	if e.dialog != nil {
		room, place = e.dialog.share(body)
	}
	if e.drawPage(room) {
		e.screen.Begin(e.width, e.height)
		e.drawPage(room)
	}
	e.drawTabs(c.Sub(1, header-2, c.W-1, 1))
	e.drawField(c.Sub(1, header-1, c.W-2, 1))
	if e.dialog != nil {
		if _, typing := e.dialog.(*prompt); !typing && room.H+place.H > body.H {
			room.Fade()
		}
		e.screen.Seal()
		e.dialog.draw(place, e.dismiss)
	}
	e.drawFooter(c.Sub(0, header, c.W, c.H-header))
}

// drawPage draws the view, and reports whether the page has to be drawn again to show its cursor.
func (e *Explorer) drawPage(c draw.Canvas) bool {
	view, scroll := e.view(e.current), &e.pages[e.current].scroll
	w, h := view.Extent(c.W, c.H)
	if h > c.H {
		w, h = view.Extent(c.W-1, c.H) // the scroll bar takes a column
		h = max(h, c.H+1)
	} else if w > c.W {
		_, h = view.Extent(c.W, c.H-1)
	}
	page := scroll.Draw(c, w, h)
	view.Draw(page)
	focus, ok := page.Focused()
	if !ok {
		return false
	}
	before, seen := *scroll, page.Visible()
	scroll.Follow(focus)
	hidden := focus.X < seen.X || focus.Y < seen.Y || focus.X+focus.W > seen.X+seen.W || focus.Y+focus.H > seen.Y+seen.H
	return hidden && *scroll != before
}

func (e *Explorer) drawTabs(c draw.Canvas) {
	names, numbers := make([]string, len(e.pages)), make([]string, len(e.pages))
	for i, p := range e.pages {
		numbers[i] = strconv.Itoa(i + 1)
		names[i] = numbers[i] + " " + p.Title
	}
	numbers[e.current] = names[e.current]
	title := draw.Bold.Text("gf-tui ")
	c.Line(0, 0, c.Theme.FirstToFit(c.W, draw.Join(title, draw.Choices(names, e.current, e.show)), draw.Join(title, draw.Choices(numbers, e.current, e.show))))
}

// drawField always shows the field, its modulus and the bit order, and more as room allows.
func (e *Explorer) drawField(c draw.Canvas) {
	f, n := e.env.Field(), e.env.Notation()
	order := draw.Dim.Text("  bits ").Add(draw.Plain, n.BitOrder()).OnClick(func() { e.env.SetLowFirst(!n.LowFirst) })
	name, modulus := draw.Bold.Text(f.String()).Add(draw.Dim, "  mod "), draw.Text(f.Modulus().String())
	if hex := draw.Text(f.Modulus().Hex()); c.Theme.Width(hex) < c.Theme.Width(modulus) {
		modulus = hex
	}
	room := c.Sub(0, 0, c.W-c.Theme.Width(order), 1)
	field := room.Theme.FirstToFit(room.W, draw.Conventions(f), draw.Join(name, modulus, draw.Text("  "), draw.Generator(f)),
		draw.Join(name, modulus), draw.Join(name, c.Theme.FitPoly(f.Modulus(), room.W-c.Theme.Width(name))))
	x := c.Line(0, 0, draw.Join(field.OnClick(e.chooseField), order))
	rest, key := c.Sub(x+2, 0, c.W-x-2, 1), draw.Accent.Text("T").Add(draw.Dim, " tour")
	if !e.env.Host.Bounded && e.dialog == nil {
		rest.Right(0, rest.Theme.FirstToFit(rest.W, draw.Join(draw.Dim.Text("new here? "), key), key, nil).OnClick(e.chooseDemo))
	}
}
