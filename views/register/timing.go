package register

import (
	"math/big"
	"slices"
	"strings"

	"gf-tui/engine/lfsr"
	"gf-tui/views/draw"
)

// signal is a row of the timing diagram: a cell, or one of these.
type signal int

const (
	clockSignal signal = -1 - iota
	inputSignal
	feedbackSignal
	outputSignal
)

func (v *view) signals() []signal {
	list := []signal{clockSignal}
	if v.mode != sequence {
		list = append(list, inputSignal)
	}
	if v.mode != checksum {
		list = append(list, outputSignal)
	}
	if v.mode == encoding || v.mode == checksum || v.now().form == lfsr.External && v.mode != multiplication {
		list = append(list, feedbackSignal)
	}
	for cell := range v.now().cells() {
		list = append(list, signal(cell))
	}
	return list
}

func (s signal) name(form lfsr.Form) string {
	if s >= 0 {
		return cellName(form, int(s))
	}
	return [...]string{"clk", "in", "fb", "out"}[-1-s]
}

func (s signal) value(m moment) uint {
	switch s {
	case inputSignal:
		return m.Input
	case feedbackSignal:
		return m.Bus
	case outputSignal:
		return m.Output
	default:
		return m.State.Coeff(int(s))
	}
}

// withoutSteadyCells drops the cells that keep one value over span clocks, but for that under the cursor.
func (v *view) withoutSteadyCells(signals []signal, from, span int) []signal {
	changed, first := new(big.Int), v.trace.moment(from).State
	for i := from + 1; i < from+span; i++ {
		changed.Or(changed, v.trace.moment(i).State.Add(first).Big())
	}
	return slices.DeleteFunc(signals, func(s signal) bool { return s >= 0 && int(s) != v.cursor && changed.Bit(int(s)) == 0 })
}

// widestClock is the most columns that one clock of a short run takes.
const widestClock = 16

// drawTiming gives each clock two columns, or more if the whole run still fits, and each signal
// two rows if all fit. The clock rises at the start of each, and what is still to come is faint.
func (v *view) drawTiming(c draw.Canvas) {
	signals, form := v.signals(), v.now().form
	margin := max(c.Theme.TextWidth(signals[len(signals)-1].name(form)), 3) + 1
	room, step, pitch := c.W-margin-1, 2, 1
	span := max(room/step, 1)
	from := max(v.at-span*3/4, 0)
	if v.trace.finite {
		span = min(span, v.trace.end+1)
		from, step = min(from, v.trace.end+1-span), min(max(room/span/2*2, 2), widestClock)
	}
	all := len(signals)
	if v.now().cells() > longRegister {
		signals = v.withoutSteadyCells(signals, from, span)
	} else if c.H >= 2*all {
		pitch = 2
	}
	axis, c := c.SplitRows(1)
	v.drawAxis(axis.Sub(margin, 0, axis.W-margin, 1), from, span, step)

	steady := all - len(signals)
	v.waves.Follow(draw.Rect{Y: slices.Index(signals, signal(v.cursor)) * min(v.cursor, 1), W: 1, H: 1})
	c = v.waves.Draw(c, 0, len(signals)+min(steady, 1))
	if steady > 0 {
		c.Text(margin, len(signals), draw.Dim, draw.Count(steady, "steady cell")+" left out")
	}
	seen := c.Visible()
	signals = signals[:min(seen.Y+seen.H, len(signals))]
	for row := seen.Y / pitch; row < len(signals); row++ {
		c.Sub(0, row*pitch, margin-1, 1).Right(0, draw.Dim.Text(signals[row].name(form)))
	}
	for i := from; i < from+span; i++ {
		m, column := v.trace.moment(i), c.Sub(margin+step*(i-from), 0, step, c.H)
		column.OnClick(draw.Rect{W: step, H: len(signals) * pitch}, func() { v.moveClock(i - v.at) })
		for row := seen.Y / pitch; row < len(signals); row++ {
			v.drawLevel(column, row*pitch, signals[row], m, i)
		}
	}
}

// drawLevel draws one signal during clock i, across the canvas.
func (v *view) drawLevel(c draw.Canvas, y int, s signal, m moment, i int) {
	if s < clockSignal && v.trace.finite && i == v.trace.end { // no clock follows, so the ports are idle
		return
	}
	style := draw.Good
	switch {
	case i == v.at:
		style = draw.Mark
	case i > v.at || s == clockSignal:
		style = draw.Dim
	}
	level := s.value(m)
	for x := range c.W {
		if s == clockSignal {
			level = uint(1 - 2*x/c.W)
		}
		c.Set(x, y, style, [...]rune{'▁', '▅'}[level])
	}
}

// drawAxis numbers the clocks, or every fifth if they are narrow, and points at the present one.
// A long number keeps its last digits.
func (v *view) drawAxis(c draw.Canvas, from, span, step int) {
	here := step * (v.at - from)
	for i := from; i < from+span; i++ {
		label, x := v.trace.clock(i).String(), step*(i-from)
		if step < 6 && !strings.HasSuffix(label, "0") && !strings.HasSuffix(label, "5") {
			continue
		}
		if len(label) > 6 {
			label = "…" + label[len(label)-3:]
		}
		if end := x + c.Theme.TextWidth(label); end <= c.W && (here < x || here >= end) {
			c.Text(x, 0, draw.Dim, label)
		}
	}
	c.Set(here, 0, draw.Mark, '▼')
}
