package draw

// Viewport is a scroll position over content that may be larger than its pane. A view keeps one
// for each pane. The wheel and the scrolling keys move it with no code in the view, and bars along
// the edges show what is out of sight. The zero value is at the top left.
type Viewport struct {
	X, Y int

	target   Rect
	pending  bool
	followed bool
}

// Follow keeps r, a part of the content, in sight. It scrolls only when r has changed, so it can
// be called before every Draw and still leave the user free to look elsewhere.
func (v *Viewport) Follow(r Rect) {
	if !v.followed || r != v.target {
		v.target, v.pending, v.followed = r, true, true
	}
}

// Draw returns a canvas for content of at least w by h cells, seen through the pane c.
func (v *Viewport) Draw(c Canvas, w, h int) Canvas {
	paneW, paneH := c.W, c.H
	for range 2 { // each bar takes room that may call for the other
		if h > paneH {
			paneW = c.W - 1
		}
		if w > paneW && c.H > 1 {
			paneH = c.H - 1
		}
	}
	bar := paneW
	if c.Theme.ASCII && w > paneW && paneW < c.W && paneW > 1 {
		paneW-- // a bar made of # and : must not run on from a value
	}
	if v.pending {
		v.X, v.Y = reveal(v.X, paneW, v.target.X, v.target.W), reveal(v.Y, paneH, v.target.Y, v.target.H)
		v.pending = false
	}
	move := func(dx, dy int) bool {
		x, y := v.X, v.Y
		v.X, v.Y = max(min(x+dx, w-paneW), 0), max(min(y+dy, h-paneH), 0)
		return v.X != x || v.Y != y
	}
	move(0, 0)
	if w > paneW || h > paneH {
		c.onScroll(Axes{w > paneW, h > paneH}, func(dx, dy int) bool { return move(limit(dx, paneW), limit(dy, paneH)) })
	}
	if bar < c.W {
		scrollBar(c.Sub(bar, 0, 1, paneH), true, v.Y, paneH, h, func(d int) { move(0, d*max(paneH-1, 1)) })
	}
	if paneH < c.H {
		scrollBar(c.Sub(0, paneH, paneW, 1), false, v.X, paneW, w, func(d int) { move(d*paneW/2, 0) })
	}
	return c.Sub(0, 0, paneW, paneH).Sub(-v.X, -v.Y, max(w, paneW), max(h, paneH))
}

// Lines shows lines through the pane c.
func (v *Viewport) Lines(c Canvas, lines []Line) {
	v.Draw(c, c.Theme.Widest(lines), len(lines)).Lines(0, 0, lines)
}

// Page shows lines that depend on the width, such as wrapped ones, through the pane c.
func (v *Viewport) Page(c Canvas, lines func(width int) []Line) {
	page := lines(c.W)
	if len(page) > c.H {
		page = lines(c.W - 2) // the bar, and a gap before it
	}
	v.Lines(c, page)
}

// limit keeps a step from skipping anything in a small pane.
func limit(step, size int) int { return max(min(step, max(size, 1)), -max(size, 1)) }

// reveal returns the offset nearest to the given one at which a window shows start..start+size.
func reveal(offset, window, start, size int) int {
	return min(max(offset, start+size-window), start)
}

// scrollBar draws a thumb between two arrows, each of which shows only if there is more that way.
func scrollBar(c Canvas, upright bool, offset, window, total int, page func(direction int)) {
	glyphs, length, at := []rune("─━◂▸"), c.W, func(i int) Rect { return Rect{i, 0, 1, 1} }
	if upright {
		glyphs, length, at = []rune("│┃▴▾"), c.H, func(i int) Rect { return Rect{0, i, 1, 1} }
	}
	if c.Theme.ASCII && upright { // beside text, | would read as a border and H as a letter
		glyphs[0], glyphs[1] = ':', '#'
	}
	size := max(int(float64(length)*float64(window)/float64(total)), 1)
	start := int(float64(length-size)*float64(offset)/float64(max(total-window, 1)) + 0.5)
	if size == 1 && length > 2 && offset > 0 && offset+window < total { // not under an arrow
		start = min(max(start, 1), length-2)
	}
	for i := range length {
		glyph, style, direction := glyphs[0], Dim, min(max(i-start, -1), 1)
		switch {
		case i == length-1 && offset+window < total:
			glyph, style, direction = glyphs[3], Accent, 1
		case i == 0 && offset > 0:
			glyph, style, direction = glyphs[2], Accent, -1
		case i >= start && i < start+size:
			glyph, direction = glyphs[1], 0
		}
		c.Set(at(i).X, at(i).Y, style, glyph)
		c.OnClick(at(i), func() { page(direction) })
	}
}
