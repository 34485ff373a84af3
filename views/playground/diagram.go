package playground

import (
	"slices"
	"strconv"

	"gf-tui/engine/codes"
	"gf-tui/engine/gf"
	"gf-tui/views/draw"
)

// diagram is the picture of an encoder's register at one beat. A register that is too long for the
// width loses its middle.
type diagram struct {
	code    *codes.Code
	clock   codes.Clock
	adders  [][]codes.Adder
	shifted bool // the cells have taken their new values, and the wires are at rest
	tight   bool // cells take one row, and wires as little room as they can

	digits, box int
	slots       []slot
}

// slot is the stretch of the chain from one tap to the next.
type slot struct {
	cell       int // or gap
	start, end int
}

// gap stands for the cells that are left out, and gapWidth is the room that it takes.
const (
	gap      = -1
	gapWidth = 5
)

func newDiagram(code *codes.Code, clock codes.Clock, shifted, tight bool, width int) diagram {
	d := diagram{code: code, clock: clock, adders: code.Adders(clock), shifted: shifted, tight: tight, digits: hexDigits(code)}
	x, beside := d.margins()
	size, room := len(clock.Before), width-x-beside
	d.box = d.digits + 4
	pitch := min(room/size, d.digits+11)
	if tight {
		d.box = d.digits + 2
		pitch = max(min(pitch, d.box+6), d.box+3)
	} else if pitch < d.box+5 {
		d.box = d.digits + 2
		pitch = max(pitch, d.box+4)
	}
	fit := size
	if size*pitch > room {
		fit = min(max((room-gapWidth)/pitch, 2), size)
	}
	for i := range fit {
		if i == fit/2 && fit < size {
			d.slots, x = append(d.slots, slot{gap, x, x + gapWidth}), x+gapWidth
		}
		if i >= fit/2 {
			i += size - fit
		}
		d.slots, x = append(d.slots, slot{i, x, x + pitch}), x+pitch
	}
	return d
}

// margins returns the room that the input and the output take, before the chain and after it.
func (d diagram) margins() (before, after int) {
	switch systematic := d.code.Info().Systematic; {
	case systematic && d.tight:
		return 1, 9 + d.digits
	case systematic:
		return 2, max(11+d.digits, 14)
	case d.tight:
		return 4 + d.digits, 4 + d.digits
	}
	return 7 + d.digits, 13
}

// rows returns the row of the chain, the first in which an output leaves, and from one such to the next.
func (d diagram) rows() (chain, output, rise int) {
	scaled := min(d.code.Info().SymbolBits-1, 1) // a coefficient takes a row
	switch systematic := d.code.Info().Systematic; {
	case systematic && d.tight:
		return 3, 2, 0
	case systematic:
		return 4, 7, 0
	case d.tight:
		return 0, 2 + scaled, 1
	}
	return 1, 4 + scaled, 2
}

func (d diagram) height() int {
	chain, output, rise := d.rows()
	return max(chain, output+rise*(len(d.adders)-1)) + 1
}

func (d diagram) end() int { return d.slots[len(d.slots)-1].end }

func (d diagram) draw(c draw.Canvas) {
	if d.code.Info().Systematic {
		d.drawDivider(c)
	} else {
		d.drawMultiplier(c)
	}
}

// signal is 1 for a wire that carries anything but 0, which is drawn heavy.
func (d diagram) signal(value codes.Symbol) uint {
	if d.shifted {
		return 0
	}
	return uint(min(value, 1))
}

func (d diagram) wire(c draw.Canvas, value codes.Symbol, points ...draw.Point) {
	c.Wire(d.signal(value), points...)
}

func (d diagram) arrow(c draw.Canvas, x, y int, value codes.Symbol, head rune) {
	c.Set(x, y, draw.Signal(d.signal(value)), head)
}

// label writes what a wire carries, unless the wires are at rest.
func (d diagram) label(name string, value codes.Symbol) draw.Line {
	if d.shifted {
		return draw.Dim.Text(name)
	}
	return draw.Dim.Text(name).Add(draw.Mark|draw.Bold, hex(value, d.digits))
}

// drawSlot draws a cell with its value in row y, and the wires that enter and leave it. It returns the middle of the cell.
func (d diagram) drawSlot(c draw.Canvas, s slot, y int) int {
	if s.cell == gap {
		d.wire(c, 0, draw.P(s.start, y), draw.P(s.end, y))
		ellipsis(c, s.start, y)
		return 0
	}
	left := s.start + (s.end-s.start-d.box+1)/2
	right, entering := left+d.box-1, d.clock.After[s.cell]
	d.wire(c, entering, draw.P(s.start, y), draw.P(left-1, y))
	d.wire(c, d.clock.Before[s.cell], draw.P(right, y), draw.P(s.end, y))
	d.arrow(c, left-1, y, entering, '▶')
	if d.tight {
		c.Set(left, y, draw.Dim, '[')
		c.Set(right, y, draw.Dim, ']')
	} else {
		c.Path(draw.Dim, draw.Light, draw.P(left, y-1), draw.P(right, y+1), draw.P(left, y-1))
	}
	value, style := d.clock.Before[s.cell], draw.Bold
	if d.shifted {
		value, style = entering, draw.Mark|draw.Bold
	}
	c.Text(left+(d.box-d.digits)/2, y, style, hex(value, d.digits))
	return left + d.box/2
}

// ellipsis breaks a wire in the gap that starts at x.
func ellipsis(c draw.Canvas, x, y int) {
	c.Sub(x+1, y, 3, 1).Clear()
	c.Centre(x+2, y, draw.Dim.Text("…"))
}

// scale marks a wire with its coefficient in row y, and under that the product. In a binary code all wires are plain.
func (d diagram) scale(c draw.Canvas, x, y int, a codes.Adder) {
	if d.code.Info().SymbolBits > 1 {
		c.Text(x-1, y, draw.Second, "×"+d.code.FormatElement(a.Coefficient))
		if !d.code.Info().Systematic || d.clock.Phase == codes.PhaseMessage {
			c.Line(x+2, y+1, d.label("", a.Product))
		}
	}
}

// drawDivider draws a systematic encoder: the feedback runs back along the top, and drops into the chain of cells.
func (d diagram) drawDivider(c draw.Canvas) {
	chain, _, _ := d.rows()
	feedback := d.clock.Feedback
	d.wire(c, feedback, draw.P(d.end(), chain), draw.P(d.end(), 0), draw.P(d.slots[0].start, 0))
	for _, s := range d.slots {
		middle := d.drawSlot(c, s, chain)
		if s.cell == gap {
			continue
		}
		if !d.tight {
			c.Centre(middle, chain+2, draw.Dim.Text("x"+gf.Superscript(s.cell)))
		}
		if a := d.adders[0][s.cell]; a.Coefficient != 0 {
			d.wire(c, feedback, draw.P(s.start, 0), draw.P(s.start, chain))
			if d.scale(c, s.start, 1, a); s.cell > 0 {
				d.arrow(c, s.start, chain-1, feedback, '▼')
				c.Set(s.start, chain, draw.Bold, c.Theme.XOR())
			}
		}
	}
	d.drawPorts(c)
}

// drawPorts draws the right end of a systematic encoder, where the message comes in and the codeword goes out.
func (d diagram) drawPorts(c draw.Canvas) {
	chain, y, _ := d.rows()
	k, end := d.clock, d.end()
	fork, port, name := end+3, end+5, "feedback "
	if d.tight {
		fork, port, name = end+2, end+3, ""
	}
	if k.Phase == codes.PhaseMessage {
		d.wire(c, k.Input, draw.P(port, chain), draw.P(end, chain))
		d.arrow(c, end+1, chain, k.Input, '◀')
		c.Set(end, chain, draw.Bold, c.Theme.XOR())
		c.Line(end+2, 0, d.label(name, k.Feedback))
		c.Line(port+2, chain, d.label("in ", k.Input))
	} else {
		c.Set(end, chain-1, draw.Warn, '╱')
		c.Text(end+2, 0, draw.Dim, name+"cut")
	}
	switch k.Phase {
	case codes.PhaseMessage:
		d.wire(c, k.Output[0], draw.P(fork, chain), draw.P(fork, y), draw.P(port, y))
	case codes.PhaseFlush:
		d.wire(c, k.Output[0], draw.P(end, chain), draw.P(fork, chain), draw.P(fork, y), draw.P(port, y))
	default:
		c.Text(end+2, y-1, draw.Dim, "sum of all")
		d.wire(c, k.Output[0], draw.P(fork, y), draw.P(port, y))
	}
	d.arrow(c, port, y, k.Output[0], '▶')
	c.Line(port+2, y, d.label("out ", k.Output[0]))
}

// tap is where an encoder without feedback takes a value from its chain: the input, or what leaves a cell.
type tap struct {
	x, adder int
	value    codes.Symbol
	hidden   bool // it is the last of those that a gap stands for
}

// drawMultiplier draws an encoder without feedback: taps hang from the chain of cells, and each output has a row of adders.
func (d diagram) drawMultiplier(c draw.Canvas) {
	chain, first, rise := d.rows()
	k, start := d.clock, d.slots[0].start
	c.Line(0, chain, d.label("in ", k.Input))
	d.wire(c, k.Input, draw.P(min(4+d.digits, start-1), chain), draw.P(start, chain))
	taps := []tap{{x: start, value: k.Input}}
	for i, s := range d.slots {
		cell := s.cell
		if d.drawSlot(c, s, chain); cell == gap {
			cell = d.slots[i+1].cell - 1
		}
		taps = append(taps, tap{s.end, cell + 1, k.Before[cell], s.cell == gap})
	}
	var adders []draw.Point
	for output := range d.adders {
		adders = append(adders, d.drawSum(c, taps, output, first+rise*output)...)
	}
	for _, at := range adders {
		c.Set(at.X, at.Y, draw.Bold, c.Theme.XOR())
	}
	for _, t := range taps {
		if a := d.adders[0][t.adder]; a.Coefficient != 0 && !t.hidden {
			d.scale(c, t.x, first-2, a)
		}
	}
}

// drawSum wires the taps of one output along row y, and returns where its adders stand.
func (d diagram) drawSum(c draw.Canvas, taps []tap, output, y int) (adders []draw.Point) {
	chain, _, _ := d.rows()
	result, end, label := d.clock.Output[output], d.end()+3, d.label("out ", d.clock.Output[output])
	if d.tight {
		end, label = d.end()+2, d.label("", result)
	} else if generators := d.code.Taps(); generators != nil {
		label = draw.Join(c.Theme.Pad(d.label("", result), 1), draw.Dim.Text(" ("+strconv.FormatInt(int64(generators[output]), 8)+")"))
	}
	if d.clock.Phase == codes.PhaseOverall {
		c.Text(end-11, y, draw.Dim, "sum of all")
		taps = nil
	}
	row := d.adders[output]
	first := slices.IndexFunc(row, func(a codes.Adder) bool { return a.Coefficient != 0 })
	for i, t := range taps {
		if row[t.adder].Coefficient != 0 && !t.hidden {
			if d.wire(c, t.value, draw.P(t.x, chain), draw.P(t.x, y)); t.adder > first {
				adders = append(adders, draw.P(t.x, y))
			}
		}
		next := end
		if i+1 < len(taps) {
			next = taps[i+1].x
		}
		if t.adder >= first {
			d.wire(c, row[t.adder].Sum, draw.P(t.x, y), draw.P(next, y))
		}
		if t.hidden {
			ellipsis(c, t.x-gapWidth, y)
		}
	}
	d.arrow(c, end, y, result, '▶')
	c.Line(end+2, y, label)
	return adders
}
