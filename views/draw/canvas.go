package draw

import (
	"strings"
	"unicode"
)

// Rect is a block of cells.
type Rect struct{ X, Y, W, H int }

func (r Rect) has(x, y int) bool { return x >= r.X && x < r.X+r.W && y >= r.Y && y < r.Y+r.H }

func (r Rect) moved(dx, dy int) Rect { return Rect{r.X + dx, r.Y + dy, r.W, r.H} }

func (r Rect) within(s Rect) Rect {
	x, y := max(r.X, s.X), max(r.Y, s.Y)
	return Rect{x, y, max(min(r.X+r.W, s.X+s.W)-x, 0), max(min(r.Y+r.H, s.Y+s.H)-y, 0)}
}

type cell struct {
	glyph rune // 0 for the right half of a wide character
	style Style
}

// Screen is one frame: its cells, and what answers to the mouse and the scrolling keys in it.
type Screen struct {
	theme   *Theme
	w, h    int
	cells   []cell
	zones   []zone
	scrolls []scroller
	focus   *Rect
}

// NewScreen returns a screen with no cells yet.
func NewScreen(theme *Theme) *Screen { return &Screen{theme: theme} }

// Begin clears the screen, gives it a size, and returns the canvas that covers it.
func (s *Screen) Begin(w, h int) Canvas {
	s.w, s.h = max(w, 0), max(h, 0)
	if size := s.w * s.h; size != len(s.cells) {
		s.cells = make([]cell, size)
	}
	for i := range s.cells {
		s.cells[i] = cell{glyph: ' '}
	}
	s.Seal()
	return Canvas{Theme: s.theme, W: s.w, H: s.h, screen: s, clip: Rect{0, 0, s.w, s.h}}
}

// String returns the rows as the terminal takes them, without trailing blanks or a final newline.
func (s *Screen) String() string {
	var b strings.Builder
	b.Grow(2 * len(s.cells))
	for y := range s.h {
		if y > 0 {
			b.WriteByte('\n')
		}
		row := s.cells[y*s.w : (y+1)*s.w]
		for len(row) > 0 && row[len(row)-1].blank() {
			row = row[:len(row)-1]
		}
		s.writeRow(&b, row)
	}
	return b.String()
}

func (c cell) blank() bool { return c.glyph == ' ' && c.style&(Reverse|Underline) == 0 }

func (s *Screen) writeRow(b *strings.Builder, row []cell) {
	current := Plain
	for _, c := range row {
		if c.style != current && (!c.blank() || current&(Reverse|Underline) != 0) {
			b.WriteString(s.theme.escape(current).off)
			b.WriteString(s.theme.escape(c.style).on)
			current = c.style
		}
		switch {
		case c.glyph == 0:
		case s.theme.ASCII:
			b.WriteRune(s.theme.glyph(c.glyph)) // lines stay Unicode until here, so that they can join
		default:
			b.WriteRune(c.glyph)
		}
	}
	b.WriteString(s.theme.escape(current).off)
}

// Canvas is a part of a screen with its own coordinates, W cells by H. What is drawn outside it
// is dropped, so a picture may be far larger than the window: see Viewport and Visible.
type Canvas struct {
	Theme *Theme
	W, H  int

	screen *Screen
	origin Point
	clip   Rect // on the screen
}

// Sub returns the part of c that starts at (x, y).
func (c Canvas) Sub(x, y, w, h int) Canvas {
	c.W, c.H, c.origin = max(w, 0), max(h, 0), P(c.origin.X+x, c.origin.Y+y)
	c.clip = c.clip.within(Rect{c.origin.X, c.origin.Y, c.W, c.H})
	return c
}

// SplitRows returns the first n rows, and the rest.
func (c Canvas) SplitRows(n int) (top, bottom Canvas) {
	n = min(max(n, 0), c.H)
	return c.Sub(0, 0, c.W, n), c.Sub(0, n, c.W, c.H-n)
}

// SplitColumns returns the first n columns, and the rest.
func (c Canvas) SplitColumns(n int) (left, right Canvas) {
	n = min(max(n, 0), c.W)
	return c.Sub(0, 0, n, c.H), c.Sub(n, 0, c.W-n, c.H)
}

// Halves returns the left and the right half, with two columns between them.
func (c Canvas) Halves() (left, right Canvas) {
	return c.Sub(0, 0, c.W/2-1, c.H), c.Sub(c.W/2+1, 0, c.W-c.W/2-1, c.H)
}

// Visible returns the part of c that is on the screen. A large picture draws only that.
func (c Canvas) Visible() Rect { return c.clip.moved(-c.origin.X, -c.origin.Y) }

// Clear blanks the canvas.
func (c Canvas) Clear() {
	seen := c.Visible()
	for y := range seen.H {
		for x := range seen.W {
			c.put(seen.X+x, seen.Y+y, cell{glyph: ' '})
		}
	}
}

// Fade makes what is on the canvas faint, as a backdrop.
func (c Canvas) Fade() {
	seen := c.Visible()
	for y := range seen.H {
		for x := range seen.W {
			c.cell(seen.X+x, seen.Y+y).style = Dim
		}
	}
}

func (c Canvas) cell(x, y int) *cell {
	if x, y = x+c.origin.X, y+c.origin.Y; c.clip.has(x, y) {
		return &c.screen.cells[y*c.screen.w+x]
	}
	return nil
}

// put writes a cell, and blanks the other half of a wide character that it breaks.
func (c Canvas) put(x, y int, content cell) {
	s := c.screen
	if x, y = x+c.origin.X, y+c.origin.Y; !c.clip.has(x, y) {
		return
	}
	i := y*s.w + x
	if s.cells[i].glyph == 0 && content.glyph != 0 {
		s.cells[i-1].glyph = ' '
	}
	if x+1 < s.w && s.cells[i+1].glyph == 0 {
		s.cells[i+1].glyph = ' '
	}
	s.cells[i] = content
}

// Set puts one character in one cell.
func (c Canvas) Set(x, y int, style Style, r rune) {
	if _, isLine := ArmsOf(r); !isLine {
		r = c.Theme.glyph(r)
	}
	c.put(x, y, cell{r, style})
}

// Text is Line for text in one style.
func (c Canvas) Text(x, y int, style Style, text string) int {
	return c.Line(x, y, Line{{Text: text, Style: style}})
}

// Line draws a line from (x, y), and returns the column after it. One that runs past the right
// edge is cut with a mark, and so is a word of which a part is scrolled out of sight.
func (c Canvas) Line(x, y int, line Line) int {
	seen, before := c.Visible(), ' '
	cut, cutLeft, cutRight := false, false, false
	for _, span := range line {
		start := x
		for _, r := range c.Theme.Text(span.Text) {
			if (x == seen.X || x == seen.X+seen.W) && inWord(before) && inWord(r) {
				cutLeft, cutRight = cutLeft || x == seen.X, cutRight || x != seen.X
			}
			before = r
			width := runeWidth(r)
			switch {
			case x+width > c.W:
				cut = cut || r != ' '
			case width == 1:
				c.put(x, y, cell{r, span.Style})
			case c.cell(x, y) != nil && c.cell(x+1, y) != nil:
				c.put(x, y, cell{r, span.Style})
				c.put(x+1, y, cell{0, span.Style})
			}
			x += width
		}
		if span.Click != nil {
			c.OnClick(Rect{start, y, x - start, 1}, span.Click)
		}
	}
	if cut {
		c.Set(c.W-1, y, Dim, '…')
	}
	if cutLeft {
		c.markCut(seen.X, y)
	}
	if cutRight {
		c.markCut(seen.X+seen.W-1, y)
	}
	return x
}

// inWord reports whether r can be part of a word or a value, as blanks, rules and bars cannot.
func inWord(r rune) bool {
	return unicode.IsLetter(r) || unicode.IsNumber(r) || r == '+' || r == '^' || r == '.' || r == ','
}

// markCut puts the mark of a cut in a cell, which keeps its style.
func (c Canvas) markCut(x, y int) {
	if target := c.cell(x, y); target != nil {
		c.Set(x, y, target.style, '…')
	}
}

// Right draws a line that ends at the right edge.
func (c Canvas) Right(y int, line Line) { c.Line(max(c.W-c.Theme.Width(line), 0), y, line) }

// Centre draws a line whose middle is at column x.
func (c Canvas) Centre(x, y int, line Line) { c.Line(x-c.Theme.Width(line)/2, y, line) }

// Lines draws lines downwards from (x, y), and returns the row after them. If they may not fit,
// use Viewport.Lines.
func (c Canvas) Lines(x, y int, lines []Line) int {
	seen := c.Visible()
	for i := max(seen.Y-y, 0); i < min(len(lines), seen.Y+seen.H-y); i++ {
		c.Line(x, y+i, lines[i])
	}
	return y + len(lines)
}

// Sketch draws on a canvas of its own, and returns the picture as lines.
func (t *Theme) Sketch(w, h int, picture func(Canvas)) []Line {
	s := NewScreen(t)
	picture(s.Begin(w, h))
	lines := make([]Line, s.h)
	for y := range lines {
		var text []rune
		row := s.cells[y*s.w : (y+1)*s.w]
		for x, c := range row {
			if c.glyph != 0 {
				text = append(text, c.glyph)
			}
			if x+1 == len(row) || row[x+1].style != c.style {
				lines[y], text = append(lines[y], Span{Text: string(text), Style: c.style}), text[:0]
			}
		}
	}
	return lines
}
