package playground

import (
	"strconv"

	"gf-tui/views/draw"
)

// traffic replays the sending, a few symbols at a time.
type traffic struct {
	total, missing             int // symbols on the wire, and those that have yet to arrive
	perRow                     int // of the dump
	wire, blocks, dump, depths draw.Viewport
}

func (t *traffic) stride() int { return max(t.total/200, 1) }

func (t *traffic) forward() bool {
	moved := t.missing > 0
	t.missing = max(t.missing-t.stride(), 0)
	return moved
}

func (t *traffic) back() { t.missing = min(t.missing+t.stride(), t.total) }

func (t *traffic) rewind() { t.missing = t.total }

func (v *view) arrived() int { return v.total() - v.traffic.missing }

// attended is the place on the wire to keep in sight: the cursor, or the last to arrive.
func (v *view) attended() int {
	if v.traffic.missing > 0 {
		return max(v.arrived()-1, 0)
	}
	return v.here()
}

// rowsAround returns a canvas of so many rows, seen through the pane c, with h of them from y on in sight.
func rowsAround(pane *draw.Viewport, c draw.Canvas, rows, y, h int) draw.Canvas {
	pane.Follow(draw.Rect{Y: y, W: c.H, H: h}) // the width is idle, and makes a pane of another height follow anew
	return pane.Draw(c, 0, rows)
}

// blockLetter tells neighbouring blocks apart.
func blockLetter(block int) draw.Span {
	return draw.Span{Text: string(rune('A' + block%26)), Style: [...]draw.Style{draw.Second, draw.Mark, draw.Good, draw.Accent}[block%4]}
}

// section gives so many rows to a content under its title, and returns what is left after a gap.
func section(c draw.Canvas, rows, gap int, title draw.Line, content func(draw.Canvas)) draw.Canvas {
	if rows < 1 {
		return c
	}
	c.Rule(0, title)
	content(c.Sub(0, 1, c.W, rows-1))
	_, rest := c.SplitRows(rows + gap)
	return rest
}

// drawWire draws all that is sent, and returns the room that is left.
func (v *view) drawWire(c draw.Canvas) draw.Canvas {
	c.Line(0, 0, v.burstSentence(c))
	_, c = c.SplitRows(1)
	inline := v.fitsInline(c.W)
	stream, list, dump := v.wireRows(c, inline)
	gap := min((c.H-stream-list-dump)/(len(v.scene.depths)+3), 1)
	tally, title := v.scene.tally(c.Theme, c.W-4), draw.Text("on the wire, by block")
	if v.traffic.missing > 0 {
		tally = draw.Textf("%s of %s have arrived", draw.Number(v.arrived()), draw.Number(v.total()))
	}
	facts := v.cursorFacts(c)
	if dump == 0 {
		title = c.Theme.FirstToFit(c.W-4, draw.Join(draw.Text("on the wire: "), facts), facts)
	}
	c = section(c, stream, gap, title, v.drawStream)
	c = section(c, list, gap, tally, func(c draw.Canvas) { v.drawBlocks(c, inline) })
	c = section(c, dump, gap, facts, v.drawDump)
	if c.H > 3 && v.known() {
		title := c.Theme.FirstToFit(c.W-4, draw.Text("the worst block, if the same damage met another depth"), draw.Text("the worst block at each depth"))
		c = section(c, min(c.H, len(v.scene.depths)+1), 1, title, v.drawDepths)
	}
	return c
}

// wireRows shares the rows among the stream, the list of blocks and the dump of one, each with its title.
func (v *view) wireRows(c draw.Canvas, inline bool) (stream, list, dump int) {
	list = min(v.count, max(c.H/3, 3)) + 1
	if !inline && (v.count == 1 || !v.low) {
		dump = min(v.dumpRows(c.W)+2, (c.H-list)/min(v.count, 2))
	}
	if v.count > 1 || inline {
		perRow, _ := v.streamShape(c.W)
		stream = min(2*((v.total()+perRow-1)/perRow)+1, max(c.H-list-dump-1, 2)|1)
	}
	return stream, min(v.count+1, c.H-stream-dump), dump
}

// margin is the column in which the symbols of a row start, after its number or its name.
func (v *view) margin(width int) int {
	if width >= narrowWidth {
		return labelWidth - 1
	}
	return max(len(strconv.Itoa(v.total()-1))+2, 5)
}

// blockRoom is the columns that a row of the list of blocks has between the name and the outcome.
func (v *view) blockRoom(width int) int {
	if width < narrowWidth {
		return width - v.margin(width) - 3
	}
	return width - v.margin(width) - v.loadWidth() - 21
}

// loadWidth is the room for a load and the budget, as in "12 of 4".
func (v *view) loadWidth() int { return 2*len(strconv.Itoa(v.code.Info().Budget)) + 5 }

// fitsInline reports whether a row of the list of blocks has room for all their symbols.
func (v *view) fitsInline(width int) bool { return v.n*(hexDigits(v.code)+1) <= v.blockRoom(width) }

// streamShape returns how many places of the wire a row has, and the columns of each.
func (v *view) streamShape(width int) (perRow, cell int) {
	room := width - v.margin(width) - 2
	if 2*v.total() <= room {
		return v.total(), 2
	}
	return max(room/10*10, 10), 1
}

// drawStream shows for each place on the wire whose symbol it is, and under that its damage.
func (v *view) drawStream(c draw.Canvas) {
	perRow, cell := v.streamShape(c.W)
	rows := (v.total() + perRow - 1) / perRow
	page := rowsAround(&v.traffic.wire, c, 2*rows, v.attended()/perRow*2, 2)
	seen := page.Visible()
	for row := seen.Y / 2; row < min((seen.Y+seen.H+1)/2, rows); row++ {
		page.Line(0, 2*row, c.Theme.PadLeft(draw.Dim.Text(strconv.Itoa(row*perRow)), v.margin(c.W)-2))
		for at := row * perRow; at < min((row+1)*perRow, v.total()); at++ {
			block, p := v.place(at)
			letter, x := blockLetter(block), v.margin(c.W)+at%perRow*cell
			mark, style := ' ', draw.Selected
			switch h := v.scene.damage[at]; {
			case at >= v.arrived():
				letter.Style = draw.Dim
			case h.erased:
				mark, style, letter.Style = '?', draw.Warn|draw.Bold, draw.Warn|draw.Reverse
			case h.add != 0:
				mark, style, letter.Style = 'x', draw.Bad|draw.Bold, draw.Bad|draw.Reverse
			}
			if at == v.attended() {
				mark = map[rune]rune{' ': '△', 'x': '▲', '?': '▲'}[mark]
			}
			page.Set(x, 2*row, letter.Style, rune(letter.Text[0]))
			page.Set(x, 2*row+1, style, mark)
			page.OnClick(draw.Rect{X: x, Y: 2 * row, W: 1, H: 2}, func() { v.touch(block, p) })
		}
	}
}

// touch moves the cursor to a symbol, or damages the one that has it.
func (v *view) touch(block, p int) {
	if block == v.block && p == v.position {
		v.strike()
	} else {
		v.moveTo(block, p)
	}
}

// drawBlocks gives each block a row: its symbols if they fit, and else a summary of its damage.
func (v *view) drawBlocks(c draw.Canvas, inline bool) {
	attended, _ := v.place(v.attended())
	page := rowsAround(&v.traffic.blocks, c, v.count, attended, 1)
	seen, narrow := page.Visible(), c.W < narrowWidth
	for i := seen.Y; i < min(seen.Y+seen.H, v.count); i++ {
		name, x := draw.Line{blockLetter(i)}, v.margin(c.W)
		if number := " " + strconv.Itoa(i+1); 4+len(number) <= x {
			name = name.Add(draw.Dim, number)
		}
		if page.Line(2, i, name.OnClick(func() { v.moveTo(i, v.position) })); i == v.block {
			page.Set(0, i, draw.Selected, '▸')
		}
		if inline {
			x = v.drawSymbols(page, x, i, i, 0, v.n)
		} else {
			x = v.drawMarks(page, x, i, v.blockRoom(c.W))
		}
		b := &v.scene.blocks[i]
		if v.wire(i, v.n-1) >= v.arrived() {
			continue
		}
		load := draw.Dim.Textf("%d of %d", b.load(), v.code.Info().Budget)
		if !v.known() && b.outcome == failed {
			load = nil
		}
		result := draw.Join(c.Theme.PadLeft(load, v.loadWidth()), draw.Spaces(2), b.outcome.badge())
		if narrow {
			result = b.outcome.style().Text(b.outcome.mark())
		}
		page.Line(x+1, i, result)
	}
}

// drawMarks sums up the damage to a block in its row, in at most so much room, and returns the column after it.
func (v *view) drawMarks(c draw.Canvas, x, block, room int) int {
	each := (v.n + room - 1) / room
	for j, mark := range v.scene.marks(block, each, v.arrived()) {
		if mark.Text == "" && v.wire(block, j*each) < v.arrived() {
			mark = draw.Span{Text: "·", Style: draw.Dim}
		}
		mark.Click = func() { v.moveTo(block, v.scene.firstHit(block, j*each, each)) }
		c.Line(x, block, draw.Line{mark})
		x++
	}
	return x
}

// drawSymbols draws some positions of a block in a row, and returns the column after them.
func (v *view) drawSymbols(c draw.Canvas, x, y, block, from, to int) int {
	digits := hexDigits(v.code)
	cursor := -1
	for p := from; p < to; p++ {
		if v.wire(block, p) < v.arrived() {
			text, style := v.scene.received(block, p)
			if v.scene.hit(block, p).add != 0 {
				c.Set(x-1, y, draw.Bad, '*')
			} else if style == draw.Plain && p >= v.k && v.code.Info().Systematic {
				style = draw.Second
			}
			c.Text(x, y, style, text)
		}
		if v.wire(block, p) == v.attended() {
			cursor = x
		}
		c.OnClick(draw.Rect{X: x, Y: y, W: digits, H: 1}, func() { v.touch(block, p) })
		x += digits + 1
	}
	if cursor >= 0 {
		c.Set(cursor-1, y, draw.Selected, '[')
		c.Set(cursor+digits, y, draw.Selected, ']')
	}
	return x
}

// dumpPerRow is how many symbols a row of the dump has: a round number of them.
func (v *view) dumpPerRow(width int) int {
	count := max((width-v.margin(width)-2)/(hexDigits(v.code)+1), 1)
	if count > 10 {
		count -= count % 5
	}
	return count
}

func (v *view) dumpRows(width int) int { return (v.n + v.dumpPerRow(width) - 1) / v.dumpPerRow(width) }

// drawDump shows every symbol of the block under the cursor.
func (v *view) drawDump(c draw.Canvas) {
	perRow, rows, cell := v.dumpPerRow(c.W), v.dumpRows(c.W), hexDigits(v.code)+1
	block, p := v.place(v.attended())
	v.traffic.perRow = perRow
	if c.H > 2 {
		for i := 0; i < min(perRow, v.n); i += 5 {
			c.Text(v.margin(c.W)+i*cell, 0, draw.Dim, "+"+strconv.Itoa(i))
		}
		_, c = c.SplitRows(1)
	}
	page := rowsAround(&v.traffic.dump, c, rows, p/perRow, 1)
	seen := page.Visible()
	for row := seen.Y; row < min(seen.Y+seen.H, rows); row++ {
		page.Line(0, row, c.Theme.PadLeft(draw.Dim.Text(strconv.Itoa(row*perRow)), v.margin(c.W)-2))
		v.drawSymbols(page, v.margin(c.W), row, block, row*perRow, min((row+1)*perRow, v.n))
	}
}

// cursorFacts says what became of the symbol under the cursor, as fully as the title of a rule can.
func (v *view) cursorFacts(c draw.Canvas) draw.Line {
	block, p := v.place(v.attended())
	s, digits := v.scene, hexDigits(v.code)
	b, part := &s.blocks[block], ""
	if v.code.Info().Systematic && p >= v.k {
		part = " (parity)"
	}
	var values, decoded draw.Line
	if s.known() {
		values = draw.Dim.Text("  sent ").Add(draw.Plain, hex(b.base[p], digits))
	}
	text, style := s.received(block, p)
	if values = values.Add(draw.Dim, "  received ").Add(style, text); b.outcome != failed && v.traffic.missing == 0 {
		decoded = draw.Dim.Text("  decoded ").Add(draw.Plain, hex(b.result.Codeword[p], digits))
	}
	name := draw.Line{blockLetter(block)}
	brief := name.Add(draw.Plain, " at "+strconv.Itoa(p))
	return c.Theme.FirstToFit(c.W-4, draw.Join(name, draw.Textf(", position %d%s", p, part), values, decoded), draw.Join(brief, values), brief)
}
