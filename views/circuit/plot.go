package circuit

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"gf-tui/engine/hw"
	"gf-tui/views"
	"gf-tui/views/draw"
)

const (
	plotTitle = "area against delay"
	plotHelp  = "Area is gates plus flip-flops, and delay is depth times clocks. Lower left is better."
)

// place returns where a multiplier lies: its delay in gate delays over all its clocks, and its area in cells.
func (v *view) place(i int) (at draw.XY, ok bool) {
	if i >= len(v.compare.lines) {
		return at, false
	}
	s := costOf(v.compare.lines[i], v.options.StandardIO)
	return draw.XY{X: float64(s.Depth * max(s.Cycles, 1)), Y: float64(s.Gates() + s.FlipFlops)}, s.Err == nil
}

// drawPlotPage sets the plot beside its legend, or above it in a narrow window.
func (v *view) drawPlotPage(c draw.Canvas) {
	const legendColumns = 41
	all, table := hw.Generators(), &v.compare.table
	table.Move(0, multipliers())
	legend, plot := c.SplitColumns(legendColumns)
	switch {
	case v.cramped:
		plot, legend = c.SplitRows(c.H - 1)
		line := draw.Selected.Text(strings.ToUpper(letter(table.Cursor)) + " " + all[table.Cursor].Name)
		if at, ok := v.place(table.Cursor); ok {
			line = line.Add(draw.Plain, fmt.Sprintf("  area %s, delay %s", draw.Number(int(at.Y)), draw.Number(int(at.X))))
		}
		legend.Line(0, 0, line)
		v.drawPlot(plot)
		return
	case c.W < narrow:
		plot, legend = c.SplitRows(c.H * 3 / 5)
	default:
		var below draw.Canvas
		legend, below = legend.SplitRows(multipliers() + 2)
		v.drawPlotNotes(below.Sub(0, 0, below.W-2, below.H))
	}
	v.compare.legend.Cursor = table.Cursor
	v.compare.legend.Draw(legend, draw.Rows{
		Columns: []draw.Column{{Title: views.Either(v.options.StandardIO, "with standard I/O", "in its own basis")}, {Title: "area", Right: true}, {Title: "delay", Right: true}},
		Count:   multipliers(), Open: v.openArchitecture, Moved: func(i int) { table.Cursor = i },
		Row: func(i int) []draw.Line {
			row := []draw.Line{draw.Bold.Text(letter(i)).Add(draw.Plain, " "+all[i].Name)}
			if at, ok := v.place(i); ok {
				return append(row, number(int(at.Y)), number(int(at.X)))
			}
			return row
		},
	})
	v.drawPlot(plot)
}

// drawPlotNotes says how to read the plot, below the costs of the chosen multiplier if there is room.
func (v *view) drawPlotNotes(c draw.Canvas) {
	t, g := c.Theme, hw.Generators()[v.compare.table.Cursor]
	lines := []draw.Line{draw.Text(g.Summary)}
	for _, fact := range v.costFacts() {
		lines = append(lines, nil, draw.Dim.Text(fact.Label), fact.Value)
	}
	marks := draw.Good.Text("●").Add(draw.Plain, " parallel   ").Add(draw.Second, "◆").Add(draw.Plain, " serial")
	lines, key := t.WrapAll(lines, c.W), t.WrapAll([]draw.Line{marks, draw.Dim.Text(plotHelp)}, c.W)
	if len(key) > c.H {
		key = []draw.Line{marks, draw.Dim.Text("Lower left is better.")}
	}
	if len(lines)+len(key)+2 <= c.H {
		titled(c, draw.Selected.Text(g.Name)).Lines(0, 0, lines)
		_, c = c.SplitRows(c.H - len(key))
	}
	c.Lines(0, 0, key)
}

// axisFor returns a logarithmic axis with room around the values, and long enough to have two ticks.
func axisFor(label string, low, high float64) draw.Axis {
	const leastSpan = 5
	room := max(math.Pow(high/low, 0.15), 1.1)
	if high/low < 2 {
		room = math.Sqrt(leastSpan * low / high)
	}
	return draw.Axis{Label: label, Log: true, Min: low / room, Max: high * room}
}

// drawPlot marks each multiplier, with its letter beside the mark, or its name where there is room.
func (v *view) drawPlot(c draw.Canvas) {
	const namedColumns = 70
	low, high := draw.XY{X: math.Inf(1), Y: math.Inf(1)}, draw.XY{}
	for i := range multipliers() {
		if at, ok := v.place(i); ok {
			low, high = draw.XY{X: min(low.X, at.X), Y: min(low.Y, at.Y)}, draw.XY{X: max(high.X, at.X), Y: max(high.Y, at.Y)}
		}
	}
	if high.X == 0 {
		return
	}
	plot := draw.NewPlot(c, axisFor("delay", low.X, high.X), axisFor("area", low.Y, high.Y))
	var cells []draw.Point
	sharing := map[draw.Point][]int{}
	for i := range multipliers() {
		if at, ok := v.place(i); ok {
			cell, _ := plot.Cell(at)
			if sharing[cell] = append(sharing[cell], i); len(sharing[cell]) == 1 {
				cells = append(cells, cell)
			}
		}
	}
	var taken []draw.Rect
	for _, cell := range cells {
		taken = append(taken, draw.Rect{X: cell.X, Y: cell.Y, W: 1, H: 1})
	}
	for _, cell := range cells {
		label, style, mark := v.plotLabel(sharing[cell])
		labels := []draw.Line{label}
		if plot.Area.W >= namedColumns {
			labels = slices.Insert(labels, 0, v.plotNames(sharing[cell]))
		}
		if at := slices.Index(sharing[cell], v.compare.table.Cursor); at >= 0 { // in a crowd, at least the chosen one
			labels = append(labels, label[at:at+1])
		}
		for _, label := range labels {
			if room, free := labelPlace(cell, c.Theme.Width(label), taken, plot.Area); free {
				taken = append(taken, draw.Rect{X: room.X - 1, Y: room.Y, W: room.W + 2, H: 1})
				plot.Area.Line(room.X, room.Y, label)
				break
			}
		}
		plot.Area.Set(cell.X, cell.Y, style, mark)
	}
}

// plotLabel returns the letters of the multipliers that share a cell, and their mark.
func (v *view) plotLabel(members []int) (label draw.Line, style draw.Style, mark rune) {
	style, mark = draw.Good, '●'
	if v.compare.lines[members[0]].Generator.Sequential {
		style, mark = draw.Second, '◆'
	}
	for _, i := range members {
		text := draw.Text(letter(i))
		if i == v.compare.table.Cursor {
			text, style = (draw.Selected | draw.Reverse).Text(strings.ToUpper(letter(i))), draw.Selected
		}
		label = append(label, text.OnClick(func() { v.compare.table.Cursor = i })...)
	}
	return label, style, mark
}

// plotNames returns the names of the multipliers that share a cell.
func (v *view) plotNames(members []int) draw.Line {
	var line draw.Line
	for at, i := range members {
		if at > 0 {
			line = line.Add(draw.Plain, ",")
		}
		name := draw.Text(hw.Names()[i])
		if i == v.compare.table.Cursor {
			name = (draw.Selected | draw.Reverse).Text("«" + name.String() + "»")
		}
		line = draw.Join(line, draw.Spaces(1), name.OnClick(func() { v.compare.table.Cursor = i }))
	}
	return draw.Join(line, draw.Spaces(1))
}

// labelPlace returns the first free place for a label: right of a cell, left of it, above it or below it.
func labelPlace(cell draw.Point, width int, taken []draw.Rect, area draw.Canvas) (place draw.Rect, free bool) {
	for _, d := range []draw.Point{{X: 1}, {X: -width}, {Y: -1}, {Y: 1}, {X: 1 - width, Y: -1}, {X: 1 - width, Y: 1}} {
		r := draw.Rect{X: cell.X + d.X, Y: cell.Y + d.Y, W: width, H: 1}
		inside := r.X >= 0 && r.Y >= 0 && r.X+r.W <= area.W && r.Y < area.H
		if inside && !slices.ContainsFunc(taken, func(t draw.Rect) bool { return meets(r, t) }) {
			return r, true
		}
	}
	return place, false
}
