package playground

import (
	"strconv"

	"gf-tui/views/draw"
)

// labelWidth is the room for the name of a row.
const labelWidth = 9

// window is the part of a word that fits in a row.
type window struct {
	first, count int
	cell, digits int
	left, gap    int // the room for the labels, and for the bar
	bar          int // the position before which the parity starts, or 0
}

// newWindow returns a window of a given width that holds the position focus, and moves from first
// as little as it can. A focus that is far from there goes in the middle.
func newWindow(f *frames, width, first, focus int) window {
	w := window{digits: hexDigits(f.code), left: labelWidth, gap: 2}
	if width < 40 { // every column counts
		w.left, w.gap = labelWidth-1, 0
	}
	if f.code.Info().Systematic {
		w.bar = f.k
	}
	room := width - w.left - w.gap - 1
	w.cell = min(max(room/f.n, w.digits+1), w.digits+2)
	w.count = min(max(room/w.cell, 1), f.n)
	if focus < first-w.count/4 || focus > first+w.count+w.count/4 {
		first = focus - w.count/2
	}
	margin := min(2, (w.count-1)/2)
	w.first = min(max(min(max(first, focus+margin+1-w.count), focus-margin), 0), f.n-w.count)
	return w
}

func (w window) barred() bool { return w.bar > w.first && w.bar < w.first+w.count }

// x returns the column of the first digit of a position.
func (w window) x(p int) int {
	x := w.left + (p-w.first+1)*w.cell - w.digits
	if w.barred() && p >= w.bar {
		x += w.gap
	}
	return x
}

func (w window) right() int { return w.x(w.first+w.count-1) + w.digits + 1 }

// row draws a label and a cell for each position in sight.
func (w window) row(c draw.Canvas, y int, label string, cell func(p int) (string, draw.Style)) {
	if c.Text(0, y, draw.Dim, label); w.barred() {
		c.Set(w.x(w.bar-1)+w.digits+w.gap/2, y, draw.Dim, '│')
	}
	for p := w.first; p < w.first+w.count; p++ {
		text, style := cell(p)
		c.Text(w.x(p)+w.digits-c.Theme.TextWidth(text), y, style, text)
	}
}

// ruler numbers every position, or as many as there is room for.
func (w window) ruler(c draw.Canvas, y int, marked func(p int) bool) {
	every := 1
	if len(strconv.Itoa(w.first+w.count-1)) >= w.cell {
		every = 5
	}
	w.row(c, y, "position", func(p int) (string, draw.Style) {
		switch {
		case p%every != 0 || w.x(p)+w.digits-len(strconv.Itoa(p)) < labelWidth:
			return "", draw.Dim
		case marked(p):
			return strconv.Itoa(p), draw.Mark | draw.Bold
		}
		return strconv.Itoa(p), draw.Dim
	})
}

func (w window) bracket(c draw.Canvas, y, p int) {
	c.Set(w.x(p)-1, y, draw.Selected, '[')
	c.Set(w.x(p)+w.digits, y, draw.Selected, ']')
}
