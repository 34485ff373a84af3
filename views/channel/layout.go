package channel

import (
	"slices"
	"strings"

	"gf-tui/views/draw"
)

const (
	stackBelow = 72 // the width under which the side stands beneath the plot
	leastTall  = 14 // the rows of a plot, where the window has them
	leastStrip = 1 + diagramRows + 3
)

// stackedPlot returns the least rows of a plot that has the side beneath it: all of it shows in a window of height h.
func stackedPlot(h int) int { return min(max(h-1, 6), leastTall) }

// footRows is the height of what stands under the plot: the chosen point, or the schemes.
func (v *view) footRows(width int) int {
	switch {
	case v.page == arqPage && width < 48:
		return 11
	case v.page == arqPage && width < 78:
		return 10
	case v.page == arqPage:
		return 7
	case width < 78:
		return 4
	}
	return 2
}

func (v *view) legendRows() int {
	switch v.page {
	case arqPage:
		return 0
	case viterbiPage:
		return len(v.study().links) + 2
	}
	return len(v.study().links) + 1
}

func (v *view) sideRows() int {
	if v.page == interleavingPage {
		return v.legendRows() + leastStrip - 1 + leastSpread
	}
	return v.legendRows() + leastStrip
}

// stacked reports whether the side stands beneath the plot, as it does where the plot would not show whole beside it.
func (v *view) stacked(w, h int) bool { return w < stackBelow || h <= max(v.sideRows(), 10) }

// tableAlone reports whether the table takes the whole window, so that it alone scrolls.
func (v *view) tableAlone(w, h int) bool {
	return v.numbers && v.page != arqPage && v.stacked(w, h) && h < 2*leastTall
}

func (v *view) Extent(w, h int) (int, int) {
	if v.tableAlone(w, h) {
		return w, max(h, 5)
	}
	if v.stacked(w, h) {
		return w, max(h, 1+stackedPlot(h)+v.footRows(w)+v.sideRows()+1)
	}
	return w, max(h, 1+max(v.sideRows(), 10)+v.footRows(w))
}

func (v *view) Draw(c draw.Canvas) {
	s := v.study()
	bar, body := c.Sub(1, 0, c.W-1, c.H).SplitRows(1)
	var state draw.Line
	if s.stopped && s.curves != nil { // which would pass for finished
		state = draw.Join(draw.Text(" "), stopped())
	}
	pages := c.Theme.ChoicesWithin(bar.W-c.Theme.Width(state), pageNames(), int(v.page), func(i int) { v.open(page(i)) })
	x := bar.Line(0, 0, draw.Join(pages, state))
	kind, _, _ := strings.Cut(s.spec, ":")
	bar.Sub(x, 0, bar.W-x-1, 1).Right(0, c.Theme.FirstToFit(bar.W-x-2, draw.Text(s.spec), draw.Text(kind+":…"), nil).OnClick(v.chooseChannel))
	main, side, foot := v.divide(c, body)
	if side.W > 0 {
		v.drawSide(side)
	}
	switch {
	case s.curves == nil && v.job.Running():
		main.Text(1, 1, draw.Dim, "working out the theory…")
	case s.curves == nil:
		main.Line(1, 1, stopped())
	case v.page == arqPage:
		v.drawThroughput(main)
		v.detail.Page(foot, v.schemes)
	case v.tableAlone(c.W, c.H):
		main.Line(0, 0, v.reading(main.W))
		v.drawTable(main.Sub(0, 1, main.W, main.H-1))
	default:
		v.drawCurves(main)
		v.detail.Page(foot, v.details)
	}
}

func stopped() draw.Line {
	return draw.Warn.Text("stopped").Add(draw.Dim, ": ").Add(draw.Accent, "s").Add(draw.Dim, " goes on")
}

// divide shares the body of a page among the plot, the side and the foot. Those left out have no width.
func (v *view) divide(page, body draw.Canvas) (main, side, foot draw.Canvas) {
	w, seen := page.W, page.Visible().H
	switch v.short = false; {
	case v.tableAlone(w, page.H):
		return body, side, foot
	case v.stacked(w, seen):
		rows := max(stackedPlot(seen), body.H-v.footRows(w)-v.sideRows()-1)
		main, body = body.SplitRows(min(rows, max(w/2, leastTall)))
		foot, side = body.SplitRows(v.footRows(w))
		v.short = seen < main.H+3
		return main, side, foot
	}
	width := min(max(w*36/100, 30), 64)
	if v.page == interleavingPage {
		width = max(width, 38)
	}
	for _, l := range v.study().links[:min(v.legendRows(), len(v.study().links))] {
		const around = 14 // the cursor, the mark, one figure and the margin
		width = max(width, min(page.Theme.TextWidth(shortTitle(l, v.study().kind()))+around, 38))
	}
	body, foot = body.SplitRows(body.H - v.footRows(w))
	if main = body.Sub(0, 0, body.W-width-2, body.H); v.numbers && v.page != arqPage && main.W < 84 {
		return body, side, foot
	}
	return main, body.Sub(body.W-width, 0, width, body.H), foot
}

// drawCurves shows the plot or the table. In a tall window, the other gets the room that is left.
func (v *view) drawCurves(c draw.Canvas) {
	rows := len(v.study().sweep) + 1
	switch {
	case v.numbers && c.H-rows < leastTall:
		v.drawTable(c)
		return
	case v.numbers:
	case c.H >= 32 && c.W >= 84:
		rows = min(rows, c.H/3)
	default:
		v.drawPlot(c)
		return
	}
	plot, table := c.SplitRows(c.H - rows)
	v.drawPlot(plot)
	v.drawTable(table)
}

func (v *view) drawTable(c draw.Canvas) {
	s := v.study()
	shown := []int{0, 1, 2, 3, 4, 5, 6, 7}
	switch { // what goes is about the rate that is not plotted
	case c.W < 56 && v.blocks:
		shown = []int{0, 3, 4}
	case c.W < 84 && v.blocks:
		shown = []int{0, 1, 2, 3, 4, 5}
	case c.W < 56:
		shown = []int{0, 5, 7}
	case c.W < 70:
		shown = []int{0, 2, 5, 6, 7}
	case c.W < 84:
		shown = []int{0, 1, 2, 3, 5, 6, 7}
	}
	if !slices.Equal(shown, v.columns) {
		v.columns = shown
		v.table.Reset()
	}
	rows := draw.Rows{Count: len(s.sweep), Moved: func(i int) { v.choose(s.row, i) }, Row: func(i int) (row []draw.Line) {
		cells := PointCells(s.curves[s.row].Points[i])
		for _, j := range shown {
			row = append(row, cells[j])
		}
		return row
	}}
	for _, j := range shown {
		rows.Columns = append(rows.Columns, draw.Column{Title: PointTitles(s.kind())[j], Right: true})
	}
	v.table.Cursor = s.column
	v.table.Draw(c, rows)
}

func (v *view) drawSide(c draw.Canvas) {
	legend, c := c.Sub(0, 0, c.W-1, c.H).SplitRows(v.legendRows())
	if v.page != arqPage {
		v.legend.Lines(legend, v.legendLines(c.W))
	}
	if v.page == interleavingPage {
		var spread draw.Canvas
		spread, c = c.SplitRows(min(max(v.spreadLink().Use().Depth+2, leastSpread), c.H-leastStrip+1))
		v.drawSpread(spread)
	}
	if v.page == arqPage && c.H >= timelineRows+leastStrip+2 {
		var timeline draw.Canvas
		timeline, c = c.SplitRows(timelineRows)
		v.drawTimelines(timeline)
	}
	v.drawChannel(c)
}
