package register

import (
	"fmt"

	"gf-tui/views/draw"
)

// plotRows is the least height of a plot, with its axes.
const plotRows = 5

// drawStatistics shows the balance, the runs and the autocorrelation of a sequence.
func (v *view) drawStatistics(c draw.Canvas) {
	a := &v.analysis
	if line := a.pending(); line != nil {
		c.Line(0, 0, line)
		return
	}
	s, over := a.statistics, "in a period"
	if !a.whole {
		over = "in the first " + draw.Number(maxSample)
	}
	lines := c.Theme.Wrap(draw.Text(draw.Count(s.Ones, "one")+", "+draw.Count(s.Zeros, "zero")).Add(draw.Dim, " "+over), c.W-1)
	lines = append(lines, runTable(c.Theme, s.Runs, c.W-1)...)
	rows := len(lines) + plotRows
	if rows > c.H { // it scrolls anyway, so the plot may fill the pane
		rows = len(lines) + max(c.H, plotRows)
	}
	c = v.counting.Draw(c, 0, rows)
	y := c.Lines(0, 0, lines)
	if c.H-y > 2*plotRows {
		y++
	}
	low, span := 0.0, a.correlation[len(a.correlation)-1].X
	for _, point := range a.correlation {
		low = min(low, point.Y)
	}
	plot := draw.NewPlot(c.Sub(0, y, c.W, c.H-y),
		draw.Axis{Label: "lag", Min: -span, Max: span, Whole: true}, draw.Axis{Label: "autocorrelation", Min: low, Max: 1})
	plot.Curve(draw.Accent, a.correlation)
}

// runTable counts the runs by length. Those too long for the width share the last column.
func runTable(theme *draw.Theme, runs [][2]int, width int) []draw.Line {
	gap := 1
	if len(runs) <= (width-8)/5 {
		gap = 2
	}
	lines := draw.Dim.Cells("runs of", "  zeros", "   ones")
	var rest [2]int
	for _, count := range runs {
		rest[0], rest[1] = rest[0]+count[0], rest[1]+count[1]
	}
	size := func(length string, count [2]int) int {
		return max(len(length), len(fmt.Sprint(max(count[0], count[1])))) + gap
	}
	for i, count := range runs {
		length := fmt.Sprint(i + 1)
		after := [2]int{rest[0] - count[0], rest[1] - count[1]}
		last := i+1 < len(runs) && theme.Width(lines[0])+size(length, count)+size(fmt.Sprint(i+2, "+"), after) > width
		if last {
			length, count = length+"+", rest
		}
		for row, entry := range [...]draw.Line{draw.Dim.Text(length), draw.Textf("%d", count[0]), draw.Textf("%d", count[1])} {
			lines[row] = draw.Join(lines[row], theme.PadLeft(entry, size(length, count)))
		}
		if rest = after; last {
			break
		}
	}
	return lines
}

// drawProfile plots the length against the bits taken, and faintly what is still to come. That of
// random bits keeps close to n/2.
func (v *view) drawProfile(c draw.Canvas) {
	rounds, n := v.trace.rounds, float64(v.trace.end)
	top := float64(max(v.trace.found.Length+1, 4))
	plot := draw.NewPlot(c, draw.Axis{Label: "n", Max: n, Whole: true}, draw.Axis{Label: "cells after n bits; the line is n/2", Max: top, Whole: true})
	plot.Curve(draw.Second, []draw.XY{{}, {X: min(n, 2*top), Y: min(n/2, top)}})
	at := func(i, round int) draw.XY { return draw.XY{X: float64(i), Y: float64(rounds[round].Length)} }
	stairs := func(from, to int) []draw.XY {
		points := []draw.XY{at(from, from)}
		for i := from + 1; i <= to; i++ {
			if rounds[i].Length != rounds[i-1].Length || i == to {
				points = append(points, at(i, i-1), at(i, i))
			}
		}
		return points
	}
	plot.Curve(draw.Dim, stairs(v.at, v.trace.end))
	plot.Curve(draw.Accent, stairs(0, v.at))
	plot.Mark(draw.Mark, '●', at(v.at, v.at))
}
