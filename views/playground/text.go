package playground

import (
	"sort"
	"strconv"
	"strings"

	"gf-tui/engine/codes"
	"gf-tui/views/draw"
)

// letters is the text page as it was last shown.
type letters struct {
	cells []letter
	text  bool // else the cells are symbols in hex
	ascii bool
	width int
	bands []int // the first letter of each
	pane  draw.Viewport
}

func (v *view) offersSample() bool { return v.source.origin == example && !exampleIsText(v.code) }

// sendSample sends a text, with as much damage as each block can bear.
func (v *view) sendSample() {
	if err := v.resend(source{origin: typed, text: sampleText[:len(sampleText)-1], format: codes.Text}, v.depth); err != nil {
		v.env.Report(err)
		return
	}
	v.sendNoise()
}

func (v *view) spelt() []letter {
	if l := &v.letters; l.cells == nil || l.ascii != v.env.Theme.ASCII {
		if l.text, l.ascii, l.bands = v.scene.isText(), v.env.Theme.ASCII, nil; l.text {
			l.cells = v.scene.letters(v.env.Theme)
		} else {
			l.cells = v.scene.symbolLetters()
		}
	}
	return v.letters.cells
}

// letterAtCursor returns the letter that the symbol under the cursor is part of, or the last of its block.
func (v *view) letterAtCursor() int {
	cells, symbol := v.spelt(), v.block*v.k+min(v.position, v.k-1)
	return max(sort.Search(len(cells), func(i int) bool { return cells[i].symbol > symbol })-1, 0)
}

func (v *view) moveInText(delta int) {
	if cells := v.spelt(); len(cells) > 0 {
		symbol := cells[min(max(v.letterAtCursor()+delta, 0), len(cells)-1)].symbol
		v.moveTo(symbol/v.k, symbol%v.k)
	}
}

// bandRows is the height of a band of text: the ruler, sent, damaged, the marks, and repaired.
const bandRows = 5

// breakInto divides the letters into bands, after a space if one is near the end.
func (l *letters) breakInto(width int) {
	if l.bands != nil && l.width == width {
		return
	}
	l.width, l.bands = width, []int{0}
	used, word, wordWidth := 0, 0, 0
	for i, cell := range l.cells {
		if used, wordWidth = used+cell.width, wordWidth+cell.width; used > width {
			if wordWidth > width/3 {
				word, wordWidth = i, cell.width
			}
			l.bands, used = append(l.bands, word), wordWidth
		}
		if cell.sent.Text == " " {
			word, wordWidth = i+1, 0
		}
	}
}

func (l *letters) bandOf(letter int) int { return sort.SearchInts(l.bands, letter+1) - 1 }

// end returns the letter after a band.
func (l *letters) end(band int) int {
	if band+1 < len(l.bands) {
		return l.bands[band+1]
	}
	return len(l.cells)
}

// moveInBands moves the cursor to the same place in another band.
func (v *view) moveInBands(delta int) {
	l, cursor := &v.letters, v.letterAtCursor()
	if l.bands != nil {
		from := l.bandOf(cursor)
		to := min(max(from+delta, 0), len(l.bands)-1)
		v.moveInText(min(l.bands[to]+cursor-l.bands[from], l.end(to)-1) - cursor)
	}
}

// remarks says why the text is not what might be expected.
func (v *view) remarks() (lines []draw.Line) {
	switch {
	case v.offersSample():
		lines = append(lines, draw.Dim.Text("These symbols spell no text. Press i to type one, or Enter for a sample."))
	case !v.letters.text:
		lines = append(lines, draw.Dim.Text("These symbols spell no text, so they are shown in hex."))
	}
	if !v.code.Info().Systematic {
		lines = append(lines, draw.Dim.Text("This code is not systematic: its words cannot be read until they are decoded."))
	}
	return lines
}

// drawText draws the message, and its blocks if there is room. It returns the room that is left.
func (v *view) drawText(c draw.Canvas) draw.Canvas {
	l, cursor := &v.letters, v.letterAtCursor()
	l.breakInto(c.W - labelWidth - 2)
	c.Line(0, 0, v.scene.tally(c.Theme, c.W))
	y := c.Lines(0, 1, c.Theme.Clip(c.Theme.WrapAll(v.remarks(), c.W), c.W, c.H-1-bandRows))
	pitch := bandRows
	if len(l.bands)*(bandRows+1) <= c.H-y {
		y, pitch = y+1, bandRows+1
	}
	rows := len(l.bands)*pitch - (pitch - bandRows)
	pane, rest := c.Sub(0, y, c.W, c.H-y).SplitRows(min(rows, max((c.H-y)/pitch, 1)*pitch))
	page := rowsAround(&l.pane, pane, rows, l.bandOf(cursor)*pitch, bandRows)
	seen := page.Visible()
	for i := seen.Y / pitch; i < min((seen.Y+seen.H)/pitch+1, len(l.bands)); i++ {
		v.drawBand(page.Sub(0, i*pitch, page.W, bandRows), l.bands[i], l.end(i), cursor)
	}
	if rest.H < 4 {
		return rest
	}
	_, rest = rest.SplitRows(1)
	inline := v.fitsInline(c.W)
	rest = section(rest, min(v.count+1, rest.H), 1, draw.Text("the blocks, with their parity"), func(c draw.Canvas) { v.drawBlocks(c, inline) })
	if !inline && rest.H > 3 {
		rest = section(rest, min(v.dumpRows(c.W)+2, rest.H), 1, v.cursorFacts(c), v.drawDump)
	}
	return rest
}

func (v *view) drawBand(c draw.Canvas, from, to, cursor int) {
	cells, systematic := v.letters.cells, v.code.Info().Systematic
	for y, label := range []string{"block", "sent", "damaged", "", "repaired"} {
		if y != 1 || v.known() {
			c.Text(0, y, draw.Dim, label)
		}
	}
	if !systematic {
		c.Text(labelWidth, 2, draw.Dim, "(cannot be read)")
	}
	x, free := labelWidth, 0
	for i, l := range cells[from:to] {
		i += from
		block := l.symbol / v.k
		if x >= free {
			c.Text(x, 0, draw.Dim, strings.Repeat("─", l.width))
		}
		if i == from || cells[i-1].symbol/v.k != block {
			free = v.drawBlockStart(c, x, i, to)
		}
		for y, span := range []draw.Span{l.sent, l.damaged, l.mark, l.repaired} {
			if (y != 0 || v.known()) && (y != 1 || systematic) {
				c.Line(x, y+1, draw.Line{span})
			}
		}
		if i == cursor {
			c.Set(x, 3, draw.Selected, '▲')
		}
		c.OnClick(draw.Rect{X: x, W: l.width, H: bandRows}, func() { v.touch(block, l.symbol%v.k) })
		x += l.width
	}
}

// drawBlockStart labels the block that starts at a letter, as fully as there is room before the next, and
// returns the column after the label.
func (v *view) drawBlockStart(c draw.Canvas, x, start, end int) int {
	cells := v.letters.cells
	block, room := cells[start].symbol/v.k, 0
	for i := start; i < end && cells[i].symbol/v.k == block; i++ {
		room += cells[i].width
	}
	o := v.scene.blocks[block].outcome
	for next := block + 1; start+1 < len(cells) && next < cells[start+1].symbol/v.k; next++ {
		o = max(o, v.scene.blocks[next].outcome) // one letter takes several blocks
	}
	number := strconv.Itoa(block + 1)
	for _, label := range o.style().Cells(number+" "+o.mark()+" "+o.String(), number+o.mark(), o.mark()) {
		if c.Theme.Width(label) < room {
			return c.Line(x, 0, draw.Join(draw.Dim.Text("┌"), label))
		}
	}
	return c.Text(x, 0, o.style(), o.mark())
}
