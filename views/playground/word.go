package playground

import (
	"slices"
	"strconv"
	"strings"

	"gf-tui/engine/codes"
	"gf-tui/views"
	"gf-tui/views/draw"
)

// received returns a symbol of a block as it arrives.
func (s *scene) received(block, p int) (string, draw.Style) {
	digits := hexDigits(s.code)
	switch h := s.hit(block, p); {
	case h.erased:
		return strings.Repeat("?", digits), draw.Warn | draw.Bold
	case h.add != 0:
		return hex(s.blocks[block].word.Symbols[p], digits), draw.Bad | draw.Bold
	}
	return hex(s.blocks[block].word.Symbols[p], digits), draw.Plain
}

// drawDecoder draws the word over the working, and returns the room that is left. A low window shows the one
// to which the user last turned.
func (v *view) drawDecoder(c draw.Canvas) draw.Canvas {
	if v.showsWorkingAlone() {
		return v.decoder.draw(c, "", v.position)
	}
	roomy, verdict := min(c.H/24, 1), v.verdict(c)
	touched, focus := v.touched()
	zoom := v.zoomWidth(c)
	w := newWindow(v.frames, c.W-zoom, v.first, focus)
	v.first = w.first
	y := 0
	if w.count < v.n && c.H > wordRows+len(verdict) {
		y = roomy + v.drawOverview(c.Sub(0, roomy, c.W-1, max((c.H-14)/5, 1)), w)
	} else if c.H >= 19 && (roomy > 0 || v.code.Taps() == nil) {
		y = 1
	}
	rows := c.Sub(0, y, c.W, wordRows)
	if v.drawRows(rows, w, touched); zoom > 0 {
		v.drawZoom(rows.Sub(w.right()+1, 0, c.W-w.right()-1, wordRows), focus)
	}
	y += wordRows + roomy
	verdict = c.Theme.Clip(verdict, c.W, c.H-y)
	y = c.Lines(0, y, verdict)
	if hint := draw.Dim.Text("  ] shows the working "); y == c.H && len(verdict) > 0 && c.Theme.Width(draw.Join(verdict[len(verdict)-1], hint)) <= c.W {
		c.Right(y-1, hint)
	}
	if _, c = c.SplitRows(y + roomy); c.H < 4 {
		c.Text(0, c.H-1, draw.Dim, "n, space, [ and ] show the working")
		return c
	}
	return v.decoder.draw(c, "n steps through this stage, space plays them all, [ and ] turn to another", v.position)
}

func (v *view) showsWorkingAlone() bool { return v.page == decoding && v.low && v.decoder.studied }

// wordRows is the height of the ruler and the rows under it.
const wordRows = 5

// touched returns the positions that the step of the working is about, and the one to keep in sight.
func (v *view) touched() (positions []int, focus int) {
	if ch := v.decoder.current(); ch != nil && ch.touches != nil {
		positions = ch.touches(v.decoder.step)
	}
	if len(positions) > 0 && len(positions) <= 8 && v.decoder.studied {
		return positions, positions[0]
	}
	return positions, v.position
}

// verdict returns the gauge, the outcome and the reason for it, and any offer.
func (v *view) verdict(c draw.Canvas) []draw.Line {
	s, width := v.scene, 8+8*min(c.H/24, 1)
	outcome, reason := s.blocks[s.traced].outcome.badge(), s.explanation()
	if !v.decoder.ended() {
		outcome, reason = draw.Dim.Text("decoding…"), ""
	}
	if c.W < narrowWidth {
		width = 6
	}
	line := c.Theme.FirstToFit(c.W, draw.Join(s.gauge(width), draw.Spaces(2), outcome), draw.Join(s.gauge(0), draw.Spaces(2), outcome))
	lines := []draw.Line{line}
	switch {
	case v.offer != nil && v.low:
		lines = append(lines, v.offered(true))
	case reason != "" && c.W < narrowWidth:
		lines = append(lines, draw.Text(reason))
	case reason != "":
		lines[0] = line.Add(draw.Plain, ": "+reason)
	}
	if v.offer != nil && !v.low {
		lines = append(lines, v.offered(false))
	}
	return c.Theme.WrapAll(lines, c.W)
}

// zoomWidth is the room that drawZoom gets. In a narrow window it has none for the powers.
func (v *view) zoomWidth(c draw.Canvas) int {
	switch m := v.code.Info().SymbolBits; {
	case m == 1 || c.W < 70 && !v.byBit:
		return 0
	case c.W < narrowWidth:
		return max(m, 6) + 2
	default:
		return m + 6 + c.Theme.TextWidth(alpha(1<<m-2))
	}
}

// settled returns whether the decoded symbol at a position is known at this step of the working.
func (v *view) settled() func(p int) bool {
	r := &v.decoder
	if r.ended() || slices.ContainsFunc(r.chapters[:r.at], func(ch *chapter) bool { return ch.repairs != nil }) {
		return func(int) bool { return true }
	}
	var repaired []int
	if ch := r.current(); ch != nil && ch.repairs != nil {
		repaired = ch.repairs(r.step)
	}
	return func(p int) bool { _, found := slices.BinarySearch(repaired, p); return found }
}

func (v *view) drawRows(c draw.Canvas, w window, touched []int) {
	s, settled := v.scene, v.settled()
	b, known := &s.blocks[s.traced], s.known()
	w.ruler(c, 0, func(p int) bool { return slices.Contains(touched, p) })
	w.row(c, 1, views.Either(known, "sent", "pasted"), func(p int) (string, draw.Style) {
		if _, lost := slices.BinarySearch(s.erasures, s.wire(s.traced, p)); lost {
			return strings.Repeat("?", w.digits), draw.Warn
		}
		return hex(b.base[p], w.digits), draw.Plain
	})
	w.row(c, 2, "damage", func(p int) (string, draw.Style) {
		if h := s.hit(s.traced, p); h.erased {
			return s.received(s.traced, p)
		} else if h.add != 0 {
			return hex(h.add, w.digits), draw.Bad | draw.Bold
		}
		return "·", draw.Dim
	})
	w.row(c, 3, "received", func(p int) (string, draw.Style) {
		text, style := s.received(s.traced, p)
		if slices.Contains(touched, p) {
			style |= draw.Reverse
		}
		return text, style
	})
	w.row(c, 4, "decoded", func(p int) (string, draw.Style) {
		switch {
		case !settled(p):
			return "", draw.Plain
		case b.outcome == failed:
			return "-", draw.Dim
		case known && b.result.Codeword[p] != b.base[p]:
			return "!" + hex(b.result.Codeword[p], w.digits), draw.Mark | draw.Bold
		case b.result.Codeword[p] != b.word.Symbols[p] || s.hit(s.traced, p).erased:
			return "✓" + hex(b.result.Codeword[p], w.digits), draw.Good | draw.Bold
		}
		return hex(b.result.Codeword[p], w.digits), draw.Plain
	})
	for p := w.first; p < w.first+w.count; p++ {
		column := draw.Rect{X: w.x(p) - w.cell + w.digits, W: w.cell, H: c.H}
		c.OnClick(column, func() { v.moveTo(v.block, p) })
		column.Y, column.H = 2, 2
		c.OnClick(column, func() { v.position, v.byBit = p, false; v.strike() })
		if p == v.position {
			w.bracket(c, 2, p)
		}
	}
	c.OnWheel(func(direction int) { v.moveTo(v.block, v.position+direction*max(w.count/4, 1)) })
}

// drawZoom shows the symbol at a position beside the rows: in bits, and as a power of α.
func (v *view) drawZoom(c draw.Canvas, p int) {
	s, m := v.scene, v.code.Info().SymbolBits
	b, h := &s.blocks[s.traced], s.hit(s.traced, p)
	c.Text(1, 0, draw.Dim, "at "+strconv.Itoa(p))
	symbols := []codes.Symbol{b.base[p], h.add, b.word.Symbols[p]}
	if b.outcome != failed && v.settled()(p) {
		symbols = append(symbols, b.result.Codeword[p])
	}
	for i, symbol := range symbols {
		y, x := i+1, 1
		for bit := range m {
			one, flipped := symbol>>(m-1-bit)&1, h.add>>(m-1-bit)&1 == 1
			glyph, style := rune('0'+one), draw.Plain
			switch middle := y == 2 || y == 3; {
			case middle && h.erased:
				glyph, style = '?', draw.Warn
			case middle && flipped:
				style = draw.Bad | draw.Bold
			case y == 2:
				glyph, style = '·', draw.Dim
			}
			c.Set(x+bit, y, style, glyph)
			c.OnClick(draw.Rect{X: x + bit, Y: y, W: 1, H: 1}, func() { v.position, v.byBit, v.bit = p, true, bit; v.strike() })
		}
		if (!h.erased || y == 1 || y == 4) && m+2+c.Theme.TextWidth(alpha(1<<m-2)) <= c.W {
			c.Text(m+2, y, draw.Dim, v.code.FormatElement(v.code.Element(symbol)))
		}
	}
	if v.byBit && p == v.position {
		c.Sub(0, 0, c.W, 1).Clear()
		name, x := "bit "+strconv.Itoa(m-1-v.bit), c.Text(1+v.bit, 0, draw.Selected, "▼")+1
		if x+len(name) > c.W {
			x = v.bit - len(name)
		}
		if x >= 0 {
			c.Text(x, 0, draw.Dim, name)
		}
	}
}
