package channel

import (
	"slices"

	model "gf-tui/engine/codes/channel"
	"gf-tui/views/draw"
)

const diagramRows = 4

// drawDiagram draws the model of the channel, and in it the way that the newest bit took.
func (s *strip) drawDiagram(c draw.Canvas) {
	last := s.bits[s.now-1]
	if s.channel.Kind == model.Gaussian {
		s.drawSamples(c)
		return
	}
	width := min(c.W, 36)
	if c = c.Sub((c.W-width)/2, 0, width, c.H); s.channel.Kind == model.GilbertElliott {
		s.drawStates(c, last)
	} else {
		s.drawTransitions(c, last)
	}
}

func pen(taken bool, style draw.Style) (draw.Style, draw.Weight) {
	if taken {
		return style | draw.Bold, draw.Heavy
	}
	return draw.Dim, draw.Light
}

// drawStates draws the two states with their error rates, and the chances of a change between them.
func (s *strip) drawStates(c draw.Canvas, last passage) {
	const box = 9
	changed := s.now > 1 && s.bits[s.now-2].bad != last.bad
	for i, state := range []struct {
		name        string
		x           int
		rate, leave float64
		style       draw.Style
		from, to    int
		arrow       rune
	}{
		{"good", 0, s.channel.PGood, s.channel.ToBad, draw.Good, box, c.W - box - 1, '▶'},
		{"bad", c.W - box, s.channel.PBad, s.channel.ToGood, draw.Bad, c.W - box - 1, box, '◀'},
	} {
		here := last.bad == (i == 1)
		style, weight := pen(here, state.style)
		c.Path(style, weight, draw.P(state.x, 0), draw.P(state.x+box-1, 3), draw.P(state.x, 0))
		c.Centre(state.x+box/2, 1, style.Text(state.name))
		c.Centre(state.x+box/2, 2, c.Theme.Cut(draw.Text(compact(state.rate)), box-2))
		style, weight = pen(changed && !here, draw.Mark)
		c.Path(style, weight, draw.P(state.from, 1+i), draw.P(state.to, 1+i))
		c.Set(state.to, 1+i, style, state.arrow)
		c.Centre(c.W/2, 3*i, draw.Text(compact(state.leave)))
	}
}

// drawTransitions draws what a 0 and a 1 can become.
func (s *strip) drawTransitions(c draw.Canvas, last passage) {
	end, fork := c.W-4, c.W/3
	for _, bit := range []uint8{1 - last.sent, last.sent} { // the way that was taken goes on top
		y, sent := 3*int(bit), bit == last.sent
		style, weight := pen(sent && !last.erased && !last.wrong(), draw.Good)
		c.Path(style, weight, draw.P(3, y), draw.P(end, y))
		c.Set(end, y, style, '▶')
		c.Set(1, y, draw.Plain, '0'+rune(bit))
		c.Set(end+2, y, draw.Plain, '0'+rune(bit))
		style, weight = pen(sent && (last.erased || last.wrong()), draw.Bad)
		switch {
		case s.channel.Kind == model.Erasure:
			c.Path(style, weight, draw.P(fork, y), draw.P(fork, 1), draw.P(end, 1))
			c.Set(end, 1, style, '▶')
			c.Set(end+2, 1, draw.Warn, '?')
		case bit == 1:
			c.Set(fork, 2, style, '╱')
			c.Set(fork+1, 1, style, '╱')
		case s.channel.Kind == model.Symmetric:
			c.Set(fork, 1, style, '╲')
			c.Set(fork+1, 2, style, '╲')
		}
	}
	c.Text(fork+4, 2, draw.Plain, "P = "+compact(s.channel.P))
}

// drawSamples draws a histogram of the recent samples. The wrong ones are those past the threshold in
// the middle, and stand at the foot of each bar.
func (s *strip) drawSamples(c draw.Canvas) {
	const reach = 2.5 * model.SoftOne
	half, height := (c.W-1)/2, c.H-1
	if half < 1 {
		return
	}
	// The bins hold equally many of the 8-bit values only by chance, so each bar is a mean over its values.
	place := func(sample int) int { return half + int(float64(sample)*float64(half)/reach+1000.5) - 1000 }
	all, wrong, values := make([]float64, 2*half+1), make([]float64, 2*half+1), make([]float64, 2*half+1)
	for sample := -127; sample <= 127; sample++ {
		if x := place(sample); x >= 0 && x < len(all) {
			values[x]++
		}
	}
	for _, p := range s.bits[max(s.now-stripPast, 0):s.now] {
		if x := place(int(p.sample)); x >= 0 && x < len(all) {
			if all[x] += 1 / values[x]; p.wrong() {
				wrong[x] += 1 / values[x]
			}
		}
	}
	scale := 8 * float64(height) / max(slices.Max(all), 1)
	for x := range all {
		for row := range height {
			eighths, style := min(int(all[x]*scale+0.5)-8*row, 8), draw.Second
			glyph := '▁' + rune(eighths-1)
			if wrong[x]*scale-float64(8*row) >= float64(eighths)/2 {
				if style = draw.Bad; c.Theme.ASCII {
					glyph = '✗' // a shade would look like half a bar
				} else if eighths == 8 {
					glyph = '▒'
				}
			}
			if eighths > 0 {
				c.Set(x, height-1-row, style, glyph)
			}
		}
	}
	last := s.bits[s.now-1]
	newest := min(max(place(int(last.sample)), 0), 2*half)
	for i, label := range []string{"−1", "+1"} {
		x := place((2*i-1)*model.SoftOne) - 1
		if newest == x || newest == x+1 { // the label steps aside
			x = newest + 1
		}
		c.Text(x, height, draw.Dim, label)
	}
	c.Set(half, height, draw.Dim, '┊')
	style := draw.Good
	if last.wrong() {
		style = draw.Bad
	}
	c.Set(newest, height, style|draw.Bold, '▲')
}
