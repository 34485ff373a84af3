package channel

import (
	"math/rand/v2"

	model "gf-tui/engine/codes/channel"
	"gf-tui/views/draw"
)

// The strip opens with a past, so that it is full. It has an end, so that playing stops by itself.
const (
	stripPast = 4096
	stripEnd  = 1 << 14
	liveBits  = 2 // sent each time that the simulation reports
)

// plainBad is a bit in the bad state in ASCII, where a shade would look like one in the good state.
const plainBad = '~'

type tuning struct {
	channel model.Channel
	rate    float64
	seed    uint64
}

// passage is what became of one bit.
type passage struct {
	sent, received uint8
	sample         int8 // on a Gaussian channel
	erased, bad    bool
}

func (p passage) wrong() bool { return !p.erased && p.sent != p.received }

// strip is a channel at work, one bit at a time.
type strip struct {
	tuning
	source *rand.PCG
	noise  *model.Noise
	bits   []passage
	now    int // how many have been sent
}

func (s *strip) tune(t tuning) {
	if t == s.tuning {
		return
	}
	s.tuning, s.source, s.bits = t, rand.NewPCG(t.seed, 0x5851f42d4c957f2d), s.bits[:0]
	s.noise, _ = model.NewNoise(t.channel, t.rate, s.source) // the channel was parsed
	s.rewind()
}

// rewind goes back to the opening, which is just after some damage if there is any soon.
func (s *strip) rewind() {
	s.now = 0
	s.advance(stripPast)
	for s.now < 2*stripPast && s.glyph(s.now-8) != '✗' && s.glyph(s.now-8) != '?' {
		s.advance(1)
	}
}

// advance sends more bits or takes some back, and reports whether it could.
func (s *strip) advance(bits int) bool {
	before := s.now
	s.now = min(max(s.now+bits, 1), stripEnd)
	word, sample := []uint16{0}, []int8{0}
	for len(s.bits) < s.now {
		p := passage{sent: uint8(s.source.Uint64() & 1), bad: s.noise.Bad()}
		if word[0] = uint16(p.sent); s.channel.Kind == model.Gaussian {
			_ = s.noise.Soft(sample, word) // neither call can fail on one bit
			p.sample, p.received = sample[0], uint8(sample[0])>>7
		} else {
			erasures, _ := s.noise.Damage(word, 1, nil)
			p.received, p.erased = uint8(word[0]), len(erasures) > 0
		}
		s.bits = append(s.bits, p)
	}
	return s.now != before
}

func (s *strip) glyph(i int) rune {
	switch p := s.bits[i]; {
	case p.erased:
		return '?'
	case p.wrong():
		return '✗'
	case p.bad:
		return '░'
	}
	return '·'
}

// draw fills the canvas like a page of text, with the newest bit in the last row.
func (s *strip) draw(c draw.Canvas) {
	if c.W < 1 {
		return
	}
	first := max((s.now-1)/c.W+1-c.H, 0) * c.W
	if c.H == 1 { // a page of one row would be mostly empty, so the bits slide along it
		first = max(s.now-c.W, 0)
	}
	for i := first; i < s.now; i++ {
		glyph, style := s.glyph(i), draw.Dim
		switch glyph {
		case '✗':
			style = draw.Bad | draw.Bold
		case '?', '░':
			style = draw.Warn
		}
		if glyph == '░' && c.Theme.ASCII {
			glyph = plainBad
		}
		c.Set((i-first)%c.W, (i-first)/c.W, style, glyph)
	}
}

// drawChannel shows the channel under the cursor: its model, and under that the bits as they arrive.
func (v *view) drawChannel(c draw.Canvas) {
	status := v.player.Status()
	if v.job.Running() && !v.held && v.page != arqPage {
		status = draw.Good.Text("▶ live")
	}
	channel, rows := v.strip.channel, diagramRows
	title := draw.Text("the channel")
	if channel.Kind == model.Gaussian {
		title, rows = draw.Text("samples at "+levelText(channel.Kind, channel.Level())), max(rows, min((c.H-2)/2, 12))
	}
	if c.W < c.Theme.Width(title)+c.Theme.Width(status)+5 {
		status, _ = c.Theme.Split(status, 1)
	}
	c.Rule(0, title)
	c.Right(0, draw.Join(draw.Text(" "), status))
	diagram, bits := c.Sub(0, 1, c.W, c.H-1).SplitRows(rows)
	v.strip.drawDiagram(diagram)
	c.Rule(1+rows, draw.Textf("%s%% of bits are hit", compact(100*channel.DamageRate(v.strip.rate))))
	v.strip.draw(bits.Sub(0, 1, bits.W, bits.H-1))
}
