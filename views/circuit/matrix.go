package circuit

import (
	"sort"
	"strings"

	"gf-tui/views/draw"
)

// offsets returns where each column starts, and after them where the last ends.
func offsets(widths []int) []int {
	at := make([]int, len(widths)+1)
	for i, w := range widths {
		at[i+1] = at[i] + w + entryGap
	}
	return at
}

// matrixWidths returns the width of a matrix's entries with the names of their rows, and that with its bits beside them.
func (v *view) matrixWidths(s *sheetPane) (alone, beside int) {
	widths, columns := v.sheetWidths(s), s.arrays[0].Columns
	head := widths[0] + headMargin
	alone = head + offsets(widths[1:])[columns]
	return alone, alone + head + entryGap*(columns+1)
}

func (v *view) paneOfMatrix(s *sheetPane) pane {
	return pane{
		rows: func(width int) int {
			if s != v.sheet { // only the chosen matrix must have its bits
				return s.rows + 2
			}
			if _, beside := v.matrixWidths(s); beside <= width {
				return s.rows + 2
			}
			return 2*s.rows + 4
		},
		width: func() int {
			alone, _ := v.matrixWidths(s)
			return max(alone, matrixColumns)
		},
		draw: func(c draw.Canvas) { v.drawMatrix(v.sheetRule(c, s), s) },
	}
}

// drawMatrix shows the entries of a matrix, and the bits that it now holds beside or below them if there is room.
func (v *view) drawMatrix(c draw.Canvas, s *sheetPane) {
	a, widths := s.arrays[0], v.sheetWidths(s)
	entries := grid{&s.entries, offsets(widths[1:]), func(j int) draw.Line { return draw.Dim.Text(draw.Indexed(a.Column, j)) }, func(i, j int) draw.Line {
		style := draw.Plain
		if signal := v.signal(s.at(i, j)); signal.bit == 1 || signal.wrong {
			style = signal.style()
		}
		return c.Theme.Cut(style.Text(v.entry(s, i, j)), widths[1+j])
	}}
	bits := grid{&s.bits, offsets(make([]int, a.Columns)), func(j int) draw.Line {
		if s.columns == nil {
			return nil
		}
		return v.digit(s.columns[j])
	}, func(i, j int) draw.Line { return v.value(s.at(i, j)) }}
	alone, beside := v.matrixWidths(s)
	rows := a.Rows + 1
	if alone <= c.W && beside > c.W {
		bits.at = entries.at // each bit stands under its entry
	}
	first, second := c, draw.Canvas{}
	switch {
	case beside <= c.W:
		first, second = c.SplitColumns(alone + 2)
	case c.H == 2*rows && alone <= c.W:
		first, second = c.SplitRows(rows)
	case c.H > 2*rows || c.H > rows+paneRows-1:
		first, second = c.SplitRows(rows + 1)
	case c.H >= 4*paneRows:
		first, second = c.SplitRows((c.H + 1) / 2)
	}
	if second.H > 0 {
		v.drawGrid(second, s, bits, draw.Dim.Text(a.Column))
	}
	v.drawGrid(first, s, entries, nil)
}

// grid is one way of writing a matrix.
type grid struct {
	port   *draw.Viewport
	at     []int
	column func(j int) draw.Line
	cell   func(i, j int) draw.Line
}

// drawGrid draws the part of a matrix that is in sight. The names of its rows and columns stay in place.
func (v *view) drawGrid(c draw.Canvas, s *sheetPane, g grid, corner draw.Line) {
	head, count, row, column := s.widths[0]+headMargin, len(g.at)-1, 0, headColumn
	if s == v.sheet {
		row, column = v.row, v.column
	}
	cursor := draw.Rect{X: g.at[max(column, 0)], Y: row, H: 1}
	cursor.W = g.at[max(column, 0)+1] - cursor.X
	body := follow(c.Sub(head, 1, c.W-head, c.H-1), g.port, cursor, g.at[count], s.rows)
	seen := body.Visible()
	top := c.Sub(head, 0, seen.W, 1).Sub(-g.port.X, 0, body.W, 1)
	c.Line(2, 0, corner)
	from, to := max(sort.SearchInts(g.at, seen.X)-1, 0), min(sort.SearchInts(g.at, seen.X+seen.W), count)
	put := func(c draw.Canvas, y, j int, cell draw.Line) { // a part of an entry would read as another
		x, width := g.at[j]+1, g.at[j+1]-g.at[j]
		if x < seen.X || x+width > seen.X+seen.W { // only those at the edges need measuring
			width = c.Theme.TextWidth(strings.TrimRight(cell.String(), " "))
		}
		switch {
		case x >= seen.X && x+width <= seen.X+seen.W || width >= seen.W:
			c.Line(x, y, cell)
		case x+width > seen.X:
			c.Set(max(x, seen.X), y, draw.Dim, '…')
		}
	}
	for j := from; j < to; j++ {
		put(top, 0, j, g.column(j))
	}
	for i := seen.Y; i < min(seen.Y+seen.H, s.rows); i++ {
		name := v.rowHead(s, i, column == headColumn)
		if s.heads != nil {
			name = draw.Join(name, v.value(s.heads[i]))
		}
		c.Line(0, 1+i-g.port.Y, name.OnClick(v.clickEntry(s, i, s.firstColumn())))
		for j := from; j < to; j++ {
			put(body, i, j, g.cell(i, j))
			body.OnClick(draw.Rect{X: g.at[j], Y: i, W: g.at[j+1] - g.at[j], H: 1}, v.clickEntry(s, i, j))
		}
	}
	if column != headColumn {
		body.Line(g.at[column], row, draw.Selected.Text("«"+strings.TrimRight(g.cell(row, column).String(), " ✗◆")+"»"))
	}
}
