package channel

import (
	"math"

	model "gf-tui/engine/codes/channel"
	"gf-tui/engine/codes/sim"
	"gf-tui/views/draw"
)

// mark returns the character of a curve. They differ in ASCII too.
func mark(series int) rune {
	return [...]rune{'○', '■', '◆', '●', '▲', '+'}[series%maxCurves]
}

// order returns the rows with the chosen one last, which is then drawn on top.
func (v *view) order() (rows []int) {
	for row := range v.rows() {
		if row != v.study().row {
			rows = append(rows, row)
		}
	}
	return append(rows, v.study().row)
}

// axes draws a plot in which the wheel and a click move the cursor.
func (v *view) axes(c draw.Canvas, x, y draw.Axis) draw.Plot {
	title := draw.Dim.Text(y.Label + " against " + x.Label)
	if v.short {
		title = v.reading(c.W)
	}
	x.Label, y.Label = "", "" // that of x would take the place of the last ticks
	s, plot := v.study(), draw.NewPlot(c, x, y)
	c.Line(0, 0, title)
	plot.Area.OnWheel(func(direction int) { v.move(0, direction) })
	for i, channel := range s.sweep {
		if at, ok := plot.Cell(draw.XY{X: channel.Level(), Y: y.Min}); ok {
			left := max(at.X-1, 0) // each reaches to the right edge, and later zones win
			plot.Area.OnClick(draw.Rect{X: left, W: plot.Area.W - left, H: plot.Area.H}, func() { v.choose(s.row, i) })
			if i == s.column {
				c.Set(c.W-plot.Area.W+at.X, plot.Area.H+1, draw.Selected, '▲')
				c.Focus(draw.Rect{W: 1, H: 1}) // unless the chosen point has a mark
			}
		}
	}
	return plot
}

// point draws a mark that can be clicked.
func (v *view) point(plot draw.Plot, row, column int, glyph rune, at draw.XY) {
	cell, ok := plot.Cell(at)
	if !ok {
		return
	}
	style, zone := draw.Series(row), draw.Rect{X: cell.X, Y: cell.Y, W: 1, H: 1}
	if s := v.study(); row == s.row && column == s.column {
		style |= draw.Bold
		plot.Area.Text(cell.X-1, cell.Y, draw.Selected, "[ ]")
		plot.Area.Focus(zone)
	}
	plot.Mark(style, glyph, at)
	plot.Area.OnClick(zone, func() { v.choose(row, column) })
}

func (v *view) drawPlot(c draw.Canvas) {
	s, chart := v.study(), v.chart()
	var limits []float64
	for _, n := range s.notes {
		if n.limited {
			limits = append(limits, n.limit)
		}
	}
	plot := v.axes(c, chart.xAxis(limits...), chart.yAxis(floor))
	limit, limited := v.drawLimit(plot)
	for _, row := range v.order() {
		line, _ := chart.theory(s.curves[row])
		plot.Curve(draw.Series(row), line)
	}
	if limited { // after the curves, which in ASCII would strike out characters
		v.nameLimit(plot, limit)
	}
	if plot.Area.H >= lowPlot {
		for _, r := range s.curves[s.row].Points {
			drawInterval(plot, draw.Series(s.row), r.Channel.Level(), chart.estimate(r))
		}
	}
	for _, row := range v.order() {
		v.drawMarks(plot, row)
	}
	v.drawGain(plot)
	v.drawMark(plot, s.row, s.column)
}

// drawMarks marks the measured points of a curve. One that is not chosen, and any in a low plot, leaves it to
// its line, where it has one, to join a few of them.
func (v *view) drawMarks(plot draw.Plot, row int) {
	s, chart, every := v.study(), v.chart(), 1
	if plot.Area.H < lowPlot {
		every = 2*markSpacing*len(s.sweep)/max(plot.Area.W, 1) + 1
	} else if row != s.row {
		every = markSpacing*len(s.sweep)/max(plot.Area.W, 1) + 1
	}
	for column, r := range s.curves[row].Points {
		_, bound := chart.place(r)
		if lined := chart.figure(r.Theory).Quality != sim.Unknown; every == 1 || !lined || !bound && (column+row)%every == 0 {
			v.drawMark(plot, row, column)
		}
	}
}

func (v *view) drawMark(plot draw.Plot, row, column int) {
	r := v.study().curves[row].Points[column]
	switch at, bound := v.chart().place(r); {
	case r.Blocks == 0:
	case bound:
		at.Y = math.Max(at.Y, floor) // which is a bound too
		v.point(plot, row, column, '▽', at)
	default:
		v.point(plot, row, column, mark(row), at)
	}
}

// lowPlot is the height under which marks and bars would hide the curves.
const lowPlot = 8

// markSpacing is about how many columns lie between the marks of a curve that is not chosen, at the least.
const markSpacing = 7

func drawInterval(plot draw.Plot, style draw.Style, level float64, e sim.Estimate) {
	top, seen := plot.Cell(draw.XY{X: level, Y: e.High})
	bottom, _ := plot.Cell(draw.XY{X: level, Y: math.Max(e.Low, floor)})
	if e.Value == 0 || !seen || math.Log(e.High/e.Low)*float64(plot.Area.H-1) < -math.Log(floor) {
		return // a bar shorter than a cell would only show where the rounding falls
	}
	for y := top.Y; y <= bottom.Y; y++ {
		plot.Area.Set(top.X, y, style, '│')
	}
}

// drawLimit draws the Shannon limit for the rate of the chosen link, and returns its foot if it is in the plot.
func (v *view) drawLimit(plot draw.Plot) (draw.Point, bool) {
	s := v.study()
	n := s.notes[s.row]
	at, ok := plot.Cell(draw.XY{X: n.limit, Y: floor})
	if !ok || !n.limited {
		return at, false
	}
	for y := range plot.Area.H {
		plot.Area.Set(at.X, y, draw.Dim, '┊')
	}
	return at, true
}

func (v *view) nameLimit(plot draw.Plot, at draw.Point) {
	s := v.study()
	for i, text := range []string{foundText(s.kind(), s.notes[s.row].limit), "Shannon"} {
		x, width := at.X+1, plot.Area.Theme.TextWidth(text)
		// The curves of a Gaussian channel end to the right of the limit.
		if x+len("Shannon") >= plot.Area.W || s.kind() == model.Gaussian && at.X > len("Shannon") {
			x = at.X - width
		}
		plot.Area.Text(x, at.Y-i, draw.Dim, text)
	}
}

// drawGain draws the distance from the chosen curve to uncoded BPSK. It goes over the marks, since one
// beside the figure would seem to own it.
func (v *view) drawGain(plot draw.Plot) {
	s := v.study()
	n := s.notes[s.row]
	if v.blocks || !n.crosses || s.kind() != model.Gaussian {
		return
	}
	from, ok := plot.Cell(draw.XY{X: n.crossing.Level, Y: target})
	to, ok2 := plot.Cell(draw.XY{X: n.crossing.Level + n.crossing.Gain, Y: target})
	text := draw.Bold.Text(n.gainText())
	if !ok || !ok2 || to.X-from.X < plot.Area.Theme.Width(text)+3 {
		return
	}
	for x := from.X + 1; x < to.X; x++ {
		plot.Area.Set(x, from.Y, draw.Dim, '╌')
	}
	plot.Area.Set(from.X+1, from.Y, draw.Dim, '◂')
	plot.Area.Set(to.X-1, from.Y, draw.Dim, '▸')
	plot.Area.Centre((from.X+to.X+1)/2, from.Y, text)
}

func (v *view) drawThroughput(c draw.Canvas) {
	s := v.study()
	plot := v.axes(c, v.chart().xAxis(), draw.Axis{Label: "throughput (%)", Max: 100})
	place := func(row, column int) draw.XY {
		if plan := s.plans[column][row]; plan.PER.Quality != sim.Unknown {
			return draw.XY{X: s.sweep[column].Level(), Y: 100 * plan.Throughput}
		}
		return draw.XY{Y: math.NaN()}
	}
	for _, row := range v.order() {
		line := make([]draw.XY, len(s.sweep))
		for column := range line {
			line[column] = place(row, column)
		}
		plot.Curve(draw.Series(row), line)
	}
	turns := v.rows()
	if plot.Area.H < lowPlot {
		turns *= 3
	}
	for _, row := range v.order() {
		for column := range s.sweep {
			// The curves take turns with their marks, so that one cannot hide another.
			if column == s.column || column%turns == row*turns/v.rows() {
				v.point(plot, row, column, mark(row), place(row, column))
			}
		}
	}
	v.point(plot, s.row, s.column, mark(s.row), place(s.row, s.column))
}
