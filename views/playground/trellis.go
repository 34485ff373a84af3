package playground

import (
	"cmp"
	"slices"
	"strconv"

	"gf-tui/engine/codes"
	"gf-tui/views/draw"
)

// trellis is the picture of Viterbi's working. Column 0 is the start, and column i+1 is after step i.
type trellis struct {
	working
	c           draw.Canvas
	first, last int     // the columns in sight
	left, pitch int     // where the first stands, and from one to the next
	rise        float64 // rows from one state to the next; below 1, the states have no rows of their own
}

// nodeWidth is the room for a metric between its brackets.
func (w working) nodeWidth() int {
	return len(strconv.Itoa(w.trace.Trellis.Distance+2*w.code.Info().D)) + 2
}

// trellisSize returns the room in which all of the trellis is at its best.
func (w working) trellisSize() (width, height int) {
	t := w.trace.Trellis
	return w.code.Info().ConstraintLength + 8 + len(t.Steps)*(w.nodeWidth()+5), 2*t.States + 1
}

// steepest is the most rows from one state to the next.
const steepest = 5

// trellisRows returns how many of so many rows the picture can use. States without rows of their own gain little from more.
func (w working) trellisRows(room int) int {
	states := w.trace.Trellis.States
	if states+2 > room && room >= 2*previewRows {
		return room - max(room/2, previewRows)
	}
	return min(steepest*(states-1)+4, room)
}

// drawTrellis draws the survivors of the first made steps, and the best path from column traced on. It
// keeps the column focus in sight.
func (w working) drawTrellis(c draw.Canvas, made, traced, focus int) {
	steps, states := w.trace.Trellis.Steps, w.trace.Trellis.States
	t := trellis{working: w, c: c, left: max(w.code.Info().ConstraintLength+1, 6) + w.nodeWidth()/2}
	room := c.W - t.left - w.nodeWidth()
	t.pitch = min(max(room/len(steps), w.nodeWidth()+4, w.code.Info().N+1), 16)
	count := min(max(room/t.pitch, 1), len(steps))
	t.first = min(max(focus-count*2/3, 0), len(steps)-count)
	t.last = t.first + count
	if t.rise = float64(c.H-3) / float64(states-1); t.rise >= 1 {
		t.rise = min(float64(int(t.rise)), steepest)
	}
	t.drawSurvivors(made, traced <= len(steps))
	for i := max(t.first, traced); i < t.last; i++ {
		from, _ := w.branch(i)
		t.edge(i, from, steps[i].State, draw.Good|draw.Bold, 2)
	}
	t.drawLabels(made, traced, focus)
}

func (t trellis) x(column int) int { return t.left + (column-t.first)*t.pitch }

func (t trellis) y(state int) float64 { return 1 + float64(state)*t.rise }

// edge draws the branch of step i between two states.
func (t trellis) edge(i, from, to int, style draw.Style, thickness int) {
	gap := 0.0
	if t.rise >= 1 {
		gap = float64(t.nodeWidth()) / 2
	}
	for j := range thickness {
		down := 0.4 + 0.25*float64(j)
		t.c.Stroke(style, draw.XY{X: float64(t.x(i)) + 0.5 + gap, Y: t.y(from) + down}, draw.XY{X: float64(t.x(i+1)) + 0.4 - gap, Y: t.y(to) + down})
	}
}

// mostSurvivors is how many paths are drawn where the states have no rows of their own.
const mostSurvivors = 16

// nearest returns the states that have a survivor after a step, the nearest first, and at most so many.
func nearest(step codes.TrellisStep, most int) (states []int) {
	for state, metric := range step.Metrics {
		if metric >= 0 {
			states = append(states, state)
		}
	}
	slices.SortStableFunc(states, func(a, b int) int { return cmp.Compare(step.Metrics[a], step.Metrics[b]) })
	return states[:min(len(states), most)]
}

// drawSurvivors draws the paths that are alive after the last step made, and the nearest of them thick, until
// the best is decided. Where each state has a row, the paths that have died out are drawn too.
func (t trellis) drawSurvivors(made int, decided bool) {
	steps, most := t.trace.Trellis.Steps, mostSurvivors
	horizon := min(made, t.last)
	if t.rise >= 1 {
		most = t.trace.Trellis.States
		for i := t.first; i < horizon; i++ {
			for _, state := range nearest(steps[i], most) {
				t.edge(i, int(steps[i].From[state]), state, draw.Dim, 1)
			}
		}
	}
	if horizon == 0 || decided {
		return
	}
	alive := nearest(steps[horizon-1], most)
	for rank, state := range slices.Backward(alive) {
		style, thickness := draw.Accent, 1
		if rank == 0 {
			style, thickness = draw.Mark|draw.Bold, 2
		}
		for i := horizon - 1; i >= t.first; i-- {
			from := int(steps[i].From[state])
			t.edge(i, from, state, style, thickness)
			state = from
		}
	}
	if _, all := leader(steps[horizon-1]); all > len(alive) {
		t.c.Lines(0, 2, draw.Dim.Cells("best", strconv.Itoa(len(alive))))
	}
}

func (t trellis) drawLabels(made, traced, focus int) {
	c, steps, states := t.c, t.trace.Trellis.Steps, t.trace.Trellis.States
	bottom := int(t.y(states-1)+0.5) + 1
	c.Text(0, 0, draw.Dim, "word")
	if traced < len(steps) {
		c.Text(0, bottom, draw.Dim, "input")
	}
	for state := range states {
		if t.rise >= 1 || state == 0 || state == states-1 {
			c.Text(0, int(t.y(state)+0.5), draw.Dim, t.state(state))
		}
	}
	for i := t.first; i < t.last; i++ {
		middle, style := t.x(i)+(t.pitch+1)/2, draw.Plain
		if _, sends := t.branch(i); i >= traced {
			c.Centre(middle, bottom, (draw.Good | draw.Bold).Text(strconv.Itoa(int(steps[i].Input))))
			if sends != t.received(i) {
				style = draw.Bad | draw.Bold
				c.Set(middle+(len(sends)+1)/2, 0, style, '*')
			}
		}
		if i+1 == focus && (made < len(steps) || traced > 0) {
			style |= draw.Reverse
		}
		c.Centre(middle, 0, style.Text(t.received(i)))
	}
	if t.first > 0 {
		c.Text(t.x(t.first)-1, 0, draw.Accent, "◂")
	}
	if t.last < len(steps) {
		c.Text(t.x(t.last)+1, 0, draw.Accent, "▸")
	}
	for column := t.first; column <= t.last && t.rise >= 1; column++ {
		for state := range states {
			c.Centre(t.x(column), int(t.y(state)), t.node(column, state, made, traced))
		}
	}
}

// node is the metric of a state, in brackets if the best path goes through it.
func (t trellis) node(column, state, made, traced int) draw.Line {
	metric, best := int32(-min(state, 1)), 0
	if column > 0 {
		step := t.trace.Trellis.Steps[column-1]
		if metric, best = -1, step.State; step.Metrics != nil {
			metric = step.Metrics[state]
		}
	}
	switch {
	case column > made || metric < 0:
		return draw.Dim.Text("·")
	case column >= traced && state == best:
		return (draw.Good | draw.Bold).Textf("[%d]", metric)
	case column == made && traced > made:
		return (draw.Mark | draw.Bold).Textf("%d", metric)
	}
	return draw.Textf("%d", metric)
}
