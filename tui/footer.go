package tui

import (
	"math"
	"slices"

	"gf-tui/views"
	"gf-tui/views/draw"
)

// drawFooter is given the window below the header, since a long notice grows upwards.
func (e *Explorer) drawFooter(c draw.Canvas) {
	if len(e.notice) > 0 {
		lines := c.Theme.Wrap(e.notice, c.W-1)
		if len(lines) > c.H {
			lines = append(lines[:c.H-1], draw.Dim.Text("…"))
		}
		_, c = c.SplitRows(c.H - len(lines))
		c.Clear()
		c.OnClick(draw.Rect{W: c.W, H: c.H}, func() {})
		c.Lines(1, 0, lines)
		return
	}
	var line draw.Line
	if width := c.W + 1; e.dialog != nil { // the first entry's margin is one cell, not two
		line = e.dialogFooter(c.Theme, width)
	} else {
		line = e.viewFooter(c.Theme, width)
	}
	c.Line(-1, c.H-1, line)
}

// footer shows all of last, and before it as much of first as fits.
func footer(theme *draw.Theme, first, last []views.Binding, width int) draw.Line {
	press := func(b views.Binding) { b.Run(b.Keys()[0]) }
	tail := views.Footer(theme, last, width, press)
	return draw.Join(views.Footer(theme, first, width-theme.Width(tail), press), tail)
}

// dialogFooter always shows the way out, and the way to scroll before any but the main keys.
func (e *Explorer) dialogFooter(theme *draw.Theme, width int) draw.Line {
	own := e.dialog.bindings(e.dismiss)
	find := func(key string) int {
		return slices.IndexFunc(own, func(b views.Binding) bool { return b.Keys()[0] == key })
	}
	own = slices.Insert(own, find("enter")+1, e.dialogScrollBinding())
	back := find("esc")
	return footer(theme, slices.Concat(own[:back], own[back+1:]), own[back:back+1], width)
}

func (e *Explorer) viewFooter(theme *draw.Theme, width int) draw.Line {
	var head draw.Line
	if working := e.env.Working(); working != nil {
		cancel := views.Bind("esc", "cancel", "", e.cancel)
		head = draw.Join(draw.Text("  "), working, footer(theme, nil, []views.Binding{cancel}, width))
		width -= theme.Width(head)
	}
	common := slices.DeleteFunc(e.commonBindings(), func(b views.Binding) bool { return b.Help().Desc == "" })
	own, last := slices.Concat(e.view(e.current).Bindings(), common[:len(common)-2]), common[len(common)-2:]
	if head != nil { // esc cancels, and does nothing else
		own = slices.DeleteFunc(own, func(b views.Binding) bool { return b.Keys()[0] == "esc" })
	}
	if axes := e.screen.ScrollAxes(); e.screen.Scrollable() {
		// The hint is spelt out only where that costs the view none of its keys.
		key, label := "J", "HJKL"
		if !axes.Along {
			key, label = "L", "HL"
		} else if !axes.Across {
			label = "JK"
		}
		last = slices.Insert(last, 0, views.BindEach(key, label, "scroll", "", e.scroll))
		if theme.Width(footer(theme, own, last, math.MaxInt)) > width {
			last[0].SetHelp(label, "more")
		}
	}
	return draw.Join(head, footer(theme, own, last, width))
}
