package register

import "gf-tui/views/draw"

// drawTapes writes the input and the output in the order of time, with the present bit in brackets.
func (v *view) drawTapes(c draw.Canvas) {
	in := func(i int) draw.Span {
		span := draw.Span{Text: bitText(v.trace.input.At(i)), Click: func() { v.flipInput(i) }}
		if i >= v.taken() {
			span.Style = draw.Dim
		}
		return span
	}
	out := func(i int) draw.Span {
		m := v.trace.moment(i)
		switch {
		case m.Parity:
			return draw.Span{Text: bitText(m.Output), Style: draw.Second}
		case v.mode == division && i < m.cells():
			return draw.Span{Text: bitText(m.Output), Style: draw.Dim}
		}
		return draw.Span{Text: bitText(m.Output)}
	}
	switch v.mode {
	case sequence:
		v.drawTape(c, "output", v.taken(), out)
	case checksum, recovery:
		v.drawTape(c, modes[v.mode].input, v.trace.input.Len(), in)
	default:
		left, right := c.Halves()
		if c.H > 1 {
			left, right = c.SplitRows(1)
		}
		v.drawTape(left, modes[v.mode].input, v.trace.input.Len(), in)
		v.drawTape(right, modes[v.mode].output, v.taken(), out)
	}
}

// drawTape shows as many of n bits as fit around the present one.
func (v *view) drawTape(c draw.Canvas, name string, n int, bit func(int) draw.Span) {
	line := draw.Dim.Text(name + " ")
	room := max(c.W-len(name)-5, 1)
	if v.mode == checksum {
		room = room * 8 / 9
	}
	from := max(min(v.at-room/2, n-room), 0)
	to := min(from+room, n)
	if from == 1 { // a mark would take the room of the one bit that it hides
		from = 0
	}
	if to == n-1 {
		to = n
	}
	if from > 0 {
		line = line.Add(draw.Dim, "‹")
	}
	for i := from; i < to; i++ {
		span := bit(i)
		if v.lit && i == v.at {
			span.Text, span.Style = "["+span.Text+"]", draw.Mark|draw.Bold
		}
		if v.mode == checksum && i%8 == 0 && i > from {
			line = append(line, draw.Span{Text: " "})
		}
		line = append(line, span)
	}
	if to < n {
		line = line.Add(draw.Dim, "›")
	}
	c.Line(0, 0, line)
}
