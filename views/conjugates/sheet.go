package conjugates

import "gf-tui/views/draw"

// pane is a picture with the size that it would like. Given less, it scrolls.
type pane struct {
	w, h int
	draw func(draw.Canvas)
}

// sheet is a table of equal cells that scrolls between its labels, heads and tails. Only the cells in
// sight are asked for: a class of 571 has 160,000.
type sheet struct {
	view                 *draw.Viewport
	rows, shown, columns int  // of the rows, only the first few are shown
	focus                int  // the column of the last row shown that is kept in sight
	pending              bool // the values are being worked out: the frame stands without them, so that nothing jumps

	labelWidth, cellWidth, tailWidth int
	gap                              string // between two cells

	corner, note draw.Line // the note goes underneath if there is room
	label, tail  func(row int) draw.Line
	head         func(column int) draw.Line
	cell         func(row, column int) draw.Line
}

func (s sheet) pitch() int { return s.cellWidth + len(s.gap) }

func (s sheet) cellsWidth() int { return s.columns*s.pitch() - len(s.gap) }

func (s sheet) pane() pane {
	h := s.rows + 1
	if s.note != nil {
		h++
	}
	return pane{w: s.labelWidth + s.cellsWidth() + s.tailWidth, h: h, draw: s.draw}
}

func (s sheet) draw(c draw.Canvas) {
	labels, cells := c.SplitColumns(min(s.labelWidth, c.W/2))
	width, height := s.cellsWidth(), s.shown
	cells, tails := cells.SplitColumns(min(width+1, cells.W-s.tailWidth)) // with room for a scroll bar
	heads, body := cells.SplitRows(1)
	if width > body.W {
		height++ // for the scroll bar
	}
	if c.Theme.Width(s.note) <= c.W {
		c.Line(0, height+1, s.note)
	}
	s.view.Follow(draw.Rect{X: s.focus * s.pitch(), Y: s.shown - 1, W: s.cellWidth, H: 1})
	body = s.view.Draw(body.Sub(0, 0, body.W, min(height, body.H)), width, s.shown)
	heads = heads.Sub(-s.view.X, 0, width, 1)

	seen := body.Visible()
	// A number that is cut off would read as another, so a cell is left out unless it is whole, or none is.
	first, last := (seen.X+s.pitch()-1)/s.pitch(), min((seen.X+seen.W+len(s.gap))/s.pitch(), s.columns)
	if first >= last {
		first, last = s.view.X/s.pitch(), min((s.view.X+seen.W)/s.pitch()+1, s.columns)
	}
	put := func(c draw.Canvas, y, column int, line draw.Line) {
		x, indent := column*s.pitch(), s.cellWidth-c.Theme.Width(line)
		if s.cellWidth > seen.W { // flush right, a short value would be out of sight
			indent = 0
		}
		if c.Line(x+indent, y, line); column > 0 {
			c.Text(x-len(s.gap), y, draw.Dim, s.gap)
		}
	}
	labels.Line(0, 0, s.corner)
	for column := first; column < last; column++ {
		put(heads, 0, column, s.head(column))
	}
	for row := seen.Y; row < min(seen.Y+seen.H, s.shown); row++ {
		labels.Line(0, row-s.view.Y+1, s.label(row))
		if s.pending {
			if row == seen.Y {
				body.Line(seen.X, row, waiting(nil))
			}
			continue
		}
		for column := first; column < last; column++ {
			put(body, row, column, s.cell(row, column))
		}
		switch y := row - s.view.Y + 1; {
		case s.tail == nil:
		case seen.X+seen.W < width:
			tails.Set(0, y, draw.Dim, '…')
			tails.Line(2, y, s.tail(row))
		default:
			tails.Line(0, y, s.tail(row))
		}
	}
}
