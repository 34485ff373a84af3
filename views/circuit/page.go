package circuit

import (
	"context"
	"errors"
	"slices"

	"gf-tui/engine/hw"
	"gf-tui/views/draw"
)

// A window is cramped if it has fewer rows than leastRows, or is narrow and has fewer than leastNarrowRows.
const (
	narrow          = 70
	leastRows       = 17
	leastNarrowRows = 24
)

// Extent asks for no more than there is: each picture scrolls in its own pane.
func (v *view) Extent(w, h int) (int, int) { return w, h }

func (v *view) Draw(c draw.Canvas) {
	v.cramped = c.H < leastRows || c.W < narrow && c.H < leastNarrowRows
	c = c.Sub(1, 0, c.W-1, c.H)
	_, c = c.SplitRows(c.Lines(0, 0, v.heading(c.W-1)))
	if v.mode == compare {
		v.drawComparison(c)
		return
	}
	if notice := v.notice(); notice != nil {
		_, c = c.SplitRows(c.Lines(0, 0, c.Theme.Wrap(notice, c.W-1)))
		if lasting := v.failure != nil || v.env.Working() != nil; v.model == nil && lasting { // for a moment, it would flicker
			v.drawCatalogue(c.Sub(0, 1, c.W-1, c.H-1))
		}
		if v.model == nil || v.cramped {
			return
		}
	}
	status := v.status(c.W, c.H)
	c, foot := c.SplitRows(c.H - len(status))
	foot.Lines(0, 0, status)
	v.drawPictures(c)
}

// notice says why the picture that was asked for is not there, if it is not.
func (v *view) notice() draw.Line {
	switch {
	case errors.Is(v.failure, context.Canceled):
		return draw.Text("Cancelled. Enter builds " + v.name + " again, and c chooses another circuit.")
	case v.failure != nil:
		return draw.Bad.Text(v.failure.Error())
	case v.model == nil:
		return draw.Dim.Textf("Building %s for %v…", v.name, v.field)
	case v.mode == clocks && !v.model.Sequential():
		return draw.Bold.Textf("%s has no clock.", v.model.Name()).Add(draw.Plain, " Press c for one that has, such as serial or inverse.")
	case v.mode != whole || v.whole.picture != nil:
		return nil
	case errors.Is(v.whole.refusal, context.Canceled):
		return draw.Text("Cancelled. Press w twice to lay it out again.")
	case v.whole.refusal != nil:
		return draw.Bold.Textf("%s is %v.", v.model.Name(), v.whole.refusal).Add(draw.Plain, " Enter shows the gates behind one wire, at any size.")
	default:
		return draw.Dim.Text("Laying out…")
	}
}

// drawCatalogue stands in for a circuit that is not built: it tells what this one and those around it are.
func (v *view) drawCatalogue(c draw.Canvas) {
	all := hw.Generators()
	chosen := slices.Index(hw.Names(), v.name)
	if c.W < narrow {
		c.Lines(0, 0, c.Theme.Wrap(draw.Dim.Text(v.name+": "+all[chosen].Summary), c.W))
		return
	}
	c = titled(c, draw.Dim.Text("c chooses from "+draw.Count(len(all), "circuit")))
	first := max(min(chosen-c.H/2, len(all)-c.H), 0)
	var rows [][]draw.Line
	for i, g := range all {
		row := draw.Dim.Cells(" ", g.Name, g.Summary)
		if i == chosen {
			row = draw.Selected.Cells("▸", g.Name, g.Summary)
		}
		row[1] = row[1].OnClick(func() { v.env.Report(v.setCircuit(g.Name)) })
		rows = append(rows, row)
	}
	c.Lines(0, -first, c.Theme.Grid(rows))
}

// rule draws the rule above the pane of a mode, and returns the room below it.
func (v *view) rule(c draw.Canvas, of mode, title string) draw.Canvas {
	style := draw.Plain
	if v.mode == of {
		style = draw.Selected
	}
	return titled(c, style.Text(title).OnClick(func() { v.setMode(of) }))
}

// titled draws a rule with a title, and returns the room below it.
func titled(c draw.Canvas, title draw.Line) draw.Canvas {
	c.Rule(0, title)
	return c.Sub(0, 1, c.W, c.H-1)
}

// follow returns a canvas of w by h cells seen through c, with the cursor and some room around it in sight.
func follow(c draw.Canvas, port *draw.Viewport, cursor draw.Rect, w, h int) draw.Canvas {
	const margin = 3
	dx, dy := min(4*margin, max(c.W-cursor.W-2, 0)/2), min(margin, max(c.H-cursor.H-2, 0)/2)
	port.Follow(draw.Rect{X: cursor.X - dx, Y: cursor.Y - dy, W: cursor.W + 2*dx, H: cursor.H + 2*dy})
	return port.Draw(c, w, h)
}

// bar returns the names of the pictures that the circuit has, the one in sight, and the way to choose another.
func (v *view) bar() (names []string, current int, choose func(int)) {
	modes := []mode{blocks, array, gates, whole, clocks, compare}
	if v.mode != clocks && (v.model == nil || !v.model.Sequential()) {
		modes = slices.Delete(modes, int(clocks), int(clocks)+1)
	}
	for _, m := range modes {
		names = append(names, modeNames()[m])
	}
	return names, slices.Index(modes, v.mode), func(i int) { v.setMode(modes[i]) }
}
