package playground

import (
	"fmt"
	"slices"

	"gf-tui/engine/codes"
	"gf-tui/views/draw"
)

// The clocks that are kept at a time, and the most cells times clocks of a register that is shown.
const (
	keptClocks      = 256
	largestRegister = 8 << 20
)

// encoder steps through the clocks that encode one block. A clock has two beats: the wires take their
// values, and then the cells do.
type encoder struct {
	code    *codes.Code
	message []codes.Symbol
	block   int
	clocks  int
	beat    int
	kept    []codes.Clock
	first   int // the first position in sight
	pane    draw.Viewport
}

// register returns the encoder of the block under the cursor. It starts where the cells have begun to fill.
func (v *view) register() *encoder {
	if e := &v.encoder; v.known() && (e.code == nil || e.block != v.block) {
		*e = encoder{code: v.code, message: v.message(v.block), block: v.block, clocks: v.n, beat: 2 * min(2, v.k-1)}
		if v.code.Taps() != nil {
			e.clocks /= v.code.Info().N
		}
	}
	return &v.encoder
}

func (e *encoder) forward() bool {
	moved := e.beat < 2*e.clocks-1
	if moved {
		e.beat++
	}
	return moved
}

func (e *encoder) back() { e.beat = max(e.beat-1, 0) }

func (e *encoder) rewind() { e.beat = 0 }

func (e *encoder) jump(clocks int) { e.beat = 2 * max(min(e.beat/2+clocks, e.clocks-1), 0) }

// around returns so many clocks, or as many as there are, with the current one in the middle if it can be.
func (e *encoder) around(count int) []codes.Clock {
	count = min(count, e.clocks, keptClocks/2)
	from := max(min(e.beat/2-count/2, e.clocks-count), 0)
	if len(e.kept) == 0 || from < e.kept[0].Index || from+count > e.kept[0].Index+len(e.kept) {
		clocks, err := e.code.Clocks(e.message, from-(keptClocks-count)/2)
		if err != nil {
			return nil
		}
		e.kept = nil
		for clock := range clocks {
			if e.kept = append(e.kept, clock); len(e.kept) == keptClocks {
				break
			}
		}
	}
	return e.kept[from-e.kept[0].Index:][:count]
}

func (e *encoder) shifted() bool { return e.beat%2 == 1 }

func (e *encoder) diagram(tight bool, width int) diagram {
	return newDiagram(e.code, e.around(1)[0], e.shifted(), tight, width)
}

// fits reports whether every cell can be drawn within a width.
func (e *encoder) fits(width int) bool {
	return !slices.ContainsFunc(e.diagram(false, width).slots, func(s slot) bool { return s.cell == gap })
}

// noRegister says why the encoder cannot be shown, or is empty.
func (v *view) noRegister() string {
	info := v.code.Info()
	switch {
	case !v.known():
		return "A pasted word has no known message. Press i to type one, or u to go back."
	case v.n*(info.N-info.K) > largestRegister:
		return fmt.Sprintf("This register has %s, too many to follow for so long a word. Choose a shorter code with c.", draw.Count(info.N-info.K, "cell"))
	case v.register().around(1) == nil:
		return "This message cannot be encoded. Press i to type another."
	}
	return ""
}

// drawEncoder draws the register over its clocks. The design of the code gets the room beside them, or under them.
func (v *view) drawEncoder(c draw.Canvas) {
	if why := v.noRegister(); why != "" {
		v.excuse(c, why)
		return
	}
	if left, right, wide := halves(c); wide && v.register().fits(left.W) {
		rest := v.drawClocks(v.drawRegister(left))
		if used := max(c.H-rest.H, v.previewDesign(right)+1); c.H-used >= previewRows {
			_, rest = c.SplitRows(used)
		}
		v.previewReceiver(rest)
		return
	}
	c = v.drawRegister(c)
	if left, right, wide := halves(c); wide && len(v.listed(v.register().around(1)[0].After)) < left.W-36 {
		v.drawClocks(left)
		v.previewDesign(right)
		return
	}
	v.previewDesign(v.drawClocks(c))
}

// drawRegister draws the word, the diagram and the note on the clock, and returns the room that is left.
func (v *view) drawRegister(c draw.Canvas) draw.Canvas {
	e := v.register()
	d := e.diagram(c.W < narrowWidth, c.W)
	if d.height()+5 > c.H {
		d = e.diagram(true, c.W)
	}
	roomy, ruler := min(c.H/24, 1), min(max(c.H-d.height()-4, 0), 1)
	v.drawProgress(c.Sub(0, roomy, c.W, 2+ruler).Sub(0, ruler-1, c.W, 3), d.clock, d.shifted)
	y := roomy + 2 + ruler + min(c.H/19, 1)
	d.draw(c.Sub(0, y, c.W, d.height()))
	y += d.height() + roomy
	brief, full := v.clockNote(d.clock, d.shifted)
	clock := draw.Dim.Textf("clock %d of %d  ", d.clock.Index+1, e.clocks)
	note, rows := c.Theme.Wrap(clock.Add(draw.Mark, full), c.W), min(noteRows(c.W), c.H-y)
	if len(note) > rows {
		if note = c.Theme.Wrap(clock.Add(draw.Mark, brief), c.W); len(note) > 1 && rows > 1 {
			note = append([]draw.Line{clock}, c.Theme.Wrap(draw.Mark.Text(brief), c.W)...)
		}
	}
	c.Lines(0, y, c.Theme.Clip(note, c.W, rows))
	_, rest := c.SplitRows(y + max(rows, 0) + roomy)
	return rest
}

// drawProgress shows the message going in and the codeword coming out.
func (v *view) drawProgress(c draw.Canvas, clock codes.Clock, shifted bool) {
	e, each, sent := &v.encoder, len(clock.Output), v.scene.blocks[v.block].base
	w := newWindow(v.frames, c.W, e.first, (clock.Index+1)*each-1)
	e.first = w.first
	w.ruler(c, 0, func(p int) bool { return p/each == clock.Index })
	style := func(p int) draw.Style {
		if p/each == clock.Index {
			return draw.Mark | draw.Bold
		}
		return draw.Plain
	}
	w.row(c, 1, "message", func(p int) (string, draw.Style) {
		if p%each != 0 || p/each >= v.k {
			return "", draw.Plain
		}
		return hex(e.message[p/each], w.digits), style(p)
	})
	w.row(c, 2, "codeword", func(p int) (string, draw.Style) {
		if p/each > clock.Index || p/each == clock.Index && !shifted {
			return "·", draw.Dim
		}
		return hex(sent[p], w.digits), style(p)
	})
	for p := w.first; p < w.first+w.count; p++ {
		c.OnClick(draw.Rect{X: w.x(p), W: w.digits, H: 3}, func() { v.player.Pause(); e.beat = 2 * (p / each) })
	}
	if clock.Index < v.k && clock.Index*each >= w.first {
		w.bracket(c, 1, clock.Index*each)
	} else if each == 1 {
		w.bracket(c, 2, clock.Index)
	}
}

// clockNote says what happens at a beat, in a few words and in full.
func (v *view) clockNote(clock codes.Clock, shifted bool) (brief, full string) {
	info, digits := v.code.Info(), hexDigits(v.code)
	switch dividing := info.Systematic && clock.Phase == codes.PhaseMessage; {
	case clock.Phase == codes.PhaseOverall:
		brief, full = "The last bit makes the sum even.", "The last bit is the sum of all the others, so that every codeword has an even number of ones."
	case dividing && shifted && clock.Index == v.k-1:
		brief, full = "The cells now hold the parity.", "The whole message is in, and the cells hold the remainder of its division by g: the parity."
	case dividing && shifted:
		brief, full = "The cells take their new values.", "Each cell has taken the one before it, plus the feedback times its coefficient of g."
	case dividing:
		sum := fmt.Sprintf("%s + %s = %s.", hex(clock.Input, digits), hex(clock.Before[len(clock.Before)-1], digits), hex(clock.Feedback, digits))
		brief, full = "The feedback is "+sum, "The input goes out as it is. With the last cell it makes the feedback: "+sum
	case info.Systematic:
		brief, full = "The parity leaves.", "The feedback is cut, and the parity leaves from the last cell."
	case shifted:
		brief, full = "The cells shift.", "The input has moved into the first cell, and each cell into the next."
	case clock.Phase == codes.PhaseFlush:
		brief, full = "Zeros empty the register.", "The message is in. Zeros follow it, until the register is empty again."
	case info.SymbolBits == 1:
		brief, full = "Each output is the sum of its taps.", "Each output is the sum of the input and the cells that are wired to it."
	default:
		brief, full = "The output is the sum of the products.", "The output is the input plus each cell times its coefficient of g."
	}
	if info.DualBasis {
		full += " The register works in the standard basis."
	}
	return brief, full
}
