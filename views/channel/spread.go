package channel

import (
	"slices"
	"strconv"

	model "gf-tui/engine/codes/channel"
	"gf-tui/engine/codes/sim"
	"gf-tui/views/draw"
)

const leastSpread = 4 // rows

// burst is the example on the interleaving page.
type burst struct {
	number uint64 // which one the user wants
	shown  burstKey
	spread sim.Spread
	pane   draw.Viewport
}

type burstKey struct {
	link    sim.Link
	channel model.Channel
	seed    uint64
}

func isLost(h sim.Hit) bool { return h.Lost }

// find draws the noise. The first example is one that the interleaver copes with, if that is soon
// found. The others are taken as they come.
func (b *burst) find(key burstKey) {
	b.shown = key
	for try := range uint64(8) {
		b.spread, _ = key.link.Spread(key.channel, key.seed+try<<48) // the channel was parsed
		if b.number > 0 || b.spread.Symbols*len(b.spread.InOrder) > 4096 || !slices.ContainsFunc(b.spread.Interleaved, isLost) {
			return
		}
	}
}

// spreadLink returns the chosen link if it interleaves, and else the first that does.
func (v *view) spreadLink() sim.Link {
	s := v.study()
	return s.links[min(max(s.row, 2), len(s.links)-1)]
}

// drawSpread shows one piece of noise on a group of blocks, without and with the interleaver.
func (v *view) drawSpread(c draw.Canvas) {
	b, link := &v.burst, v.spreadLink()
	if key := (burstKey{link, v.study().channel(), v.seed + b.number<<32}); key != b.shown {
		b.find(key)
		b.pane = draw.Viewport{Y: max(slices.IndexFunc(b.spread.InOrder, isLost)+2-(c.H-2), 0)}
	}
	half := (c.W - 1) / 2
	columns := min(b.spread.Symbols, half-3)
	c.Rule(0, draw.Text("the same noise, a block to a row"))
	for i, hits := range [][]sim.Hit{b.spread.InOrder, b.spread.Interleaved} {
		lost := 0
		for _, hit := range hits {
			if hit.Lost {
				lost++
			}
		}
		title := draw.Dim.Text([]string{"in order", "depth " + strconv.Itoa(len(hits))}[i])
		if !convolutional(link) {
			title = title.Add(map[bool]draw.Style{true: draw.Good, false: draw.Bad}[lost == 0], ": "+strconv.Itoa(lost)+" lost")
		}
		c.Line(i*half, 1, title)
	}
	pane := b.pane.Draw(c.Sub(0, 2, c.W, c.H-2), 0, len(b.spread.InOrder))
	seen := pane.Visible()
	for y := seen.Y; y < min(seen.Y+seen.H, len(b.spread.InOrder)); y++ {
		for i, hit := range []sim.Hit{b.spread.InOrder[y], b.spread.Interleaved[y]} {
			drawHit(pane.Sub(i*half, y, half, 1), hit, b.spread.Symbols, columns, !convolutional(link))
		}
	}
}

// drawHit draws a block in so many columns, and if it is judged, whether it survives.
func drawHit(c draw.Canvas, hit sim.Hit, symbols, columns int, judged bool) {
	for x := range columns {
		c.Set(x, 0, draw.Dim, '·')
	}
	style, verdict := draw.Warn, draw.Good.Text("✓")
	if hit.Lost {
		style, verdict = draw.Bad|draw.Bold, draw.Bad.Text("✗")
	}
	for _, p := range hit.Positions {
		c.Set(p*columns/symbols, 0, style, '■')
	}
	if judged {
		c.Line(columns+1, 0, verdict)
	}
}
