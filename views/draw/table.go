package draw

import "slices"

// Column describes one column of a Table.
type Column struct {
	Title    string
	Subtitle string // a second header row appears if any column has one
	Right    bool   // set flush right
	Max      int    // longer entries lose their middle; 0 for no limit
}

// Rows is the content of a Table. Only the rows in sight are asked for.
type Rows struct {
	Columns []Column
	Count   int
	Row     func(i int) []Line
	Moved   func(i int) // called after a click or the wheel has moved the cursor; may be nil
	Open    func(i int) // called for a click on the row that has the cursor; may be nil
}

// Table is a virtual table with a cursor. The zero value is at the first row. Columns only ever
// widen, so that they hold still while it scrolls; Reset forgets that when the content changes.
type Table struct {
	Cursor int

	top, page int
	widths    []int
	pan       Viewport
}

// Reset forgets the column widths.
func (t *Table) Reset() { t.widths = nil }

// Page returns how many rows a page key should move.
func (t *Table) Page() int { return max(t.page-1, 1) }

// Move moves the cursor by delta rows, and stops at the ends of a table of count rows.
func (t *Table) Move(delta, count int) {
	t.Cursor = max(t.Cursor+max(min(delta, count-1-t.Cursor), -t.Cursor), 0)
}

// Rebase renumbers the rows by adding delta, and leaves the picture as it is. With it a table can
// be a window on a list too long for an int.
func (t *Table) Rebase(delta int) { t.Cursor, t.top = t.Cursor+delta, t.top+delta }

// Draw shows the rows around the cursor.
func (t *Table) Draw(c Canvas, rows Rows) {
	header := headerRows(rows.Columns)
	t.Move(0, rows.Count)
	visible, width := t.measure(c.Theme, rows, header, c.H-len(header))
	if scrolls := rows.Count > t.page; width > c.W || scrolls && width >= c.W {
		visible, width = t.measure(c.Theme, rows, header, c.H-len(header)-1)
	}
	moved := func() {
		if rows.Moved != nil {
			rows.Moved(t.Cursor)
		}
	}
	c.OnWheel(func(direction int) { t.Move(direction, rows.Count); moved() })
	if rows.Count > t.page {
		bar := c.Sub(c.W-1, len(header), 1, t.page)
		scrollBar(bar, true, t.top, t.page, rows.Count, func(d int) { t.Move(d*t.Page(), rows.Count); moved() })
		if c = c.Sub(0, 0, c.W-1, c.H); c.Theme.ASCII && width > c.W {
			c = c.Sub(0, 0, c.W-1, c.H) // as in a Viewport
		}
	}
	c.Focus(Rect{0, len(header) + t.Cursor - t.top, 1, 1})
	pane := c.W
	c = t.pan.Draw(c, width, 0)

	indent := 2
	if c.Theme.ASCII && rows.Count > t.page && width == pane {
		indent-- // the blank is needed more before the bar than after the cursor
	}
	var right []int
	for i, column := range rows.Columns {
		if column.Right {
			right = append(right, i)
		}
	}
	for y, row := range header {
		c.Line(indent, y, c.Theme.Row(row, t.widths, right...))
	}
	for i, row := range visible {
		y, line := len(header)+i, c.Theme.Row(row, t.widths, right...)
		if t.top+i == t.Cursor {
			c.Set(0, y, Selected, '▸')
			for j := range line {
				line[j].Style = Reverse // which stands out on any background
			}
		}
		c.OnClick(Rect{0, y, c.W, 1}, func() {
			if t.top+i == t.Cursor && rows.Open != nil {
				rows.Open(t.Cursor)
				return
			}
			t.Cursor = t.top + i
			moved()
		})
		c.Line(indent, y, line)
	}
}

// Width returns the width that the table took when last drawn, with its scroll bar.
func (t *Table) Width() int {
	width := 1
	for _, w := range t.widths {
		width += w + columnGap
	}
	return width
}

func headerRows(columns []Column) [][]Line {
	var titles, subtitles []Line
	for _, column := range columns {
		titles, subtitles = append(titles, Bold.Text(column.Title)), append(subtitles, Dim.Text(column.Subtitle))
	}
	switch {
	case slices.ContainsFunc(columns, func(c Column) bool { return c.Subtitle != "" }):
		return [][]Line{titles, subtitles}
	case slices.ContainsFunc(columns, func(c Column) bool { return c.Title != "" }):
		return [][]Line{titles}
	default:
		return nil
	}
}

// measure scrolls so that a page of the given height shows the cursor, and returns its rows and width.
func (t *Table) measure(theme *Theme, rows Rows, header [][]Line, height int) (visible [][]Line, width int) {
	t.page = max(height, 1)
	margin := min(2, (t.page-1)/2)
	t.top = max(min(reveal(t.top, t.page, t.Cursor-margin, 2*margin+1), rows.Count-t.page), 0)
	for i := t.top; i < min(t.top+t.page, rows.Count); i++ {
		visible = append(visible, slices.Clone(rows.Row(i)))
	}
	for _, row := range slices.Concat(header, visible) {
		for i := range row {
			if i == len(t.widths) {
				t.widths = append(t.widths, 0)
			}
			if i < len(rows.Columns) && rows.Columns[i].Max > 0 {
				row[i] = theme.Abridge(row[i], rows.Columns[i].Max)
				t.widths[i] = min(t.widths[i], rows.Columns[i].Max)
			}
			t.widths[i] = max(t.widths[i], theme.Width(row[i]))
		}
	}
	return visible, t.Width() - 1
}
