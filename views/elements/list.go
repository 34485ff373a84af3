package elements

import (
	"math/big"

	"gf-tui/views/draw"
)

// window is how many rows the table has at most. In a larger field they are those around the cursor.
const window = 1 << 24

const tableHeader = 2 // rows, with the subtitles

func (v *view) count() int { return 1 << min(v.field.M(), 24) }

// placeCursor puts the table's cursor on the selected element, and moves the window if that nears its edge.
func (v *view) placeCursor() {
	const margin = 1 << 10
	offset := new(big.Int).Sub(v.row, v.base)
	lastBase := new(big.Int).Sub(v.field.GroupOrder(), big.NewInt(int64(v.count()-1)))
	if !offset.IsInt64() || offset.Int64() < margin || offset.Int64() > window-margin || v.base.Cmp(lastBase) > 0 {
		base := v.moved(v.row, -window/2)
		if base.Cmp(lastBase) > 0 {
			base = lastBase
		}
		if shift := new(big.Int).Sub(v.base, base); shift.Sign() != 0 {
			if v.base, v.rows = base, nil; shift.BitLen() < 30 {
				v.table.Rebase(int(shift.Int64()))
			}
		}
	}
	v.table.Cursor = int(offset.Sub(v.row, v.base).Int64())
}

func (v *view) listRow(i int) []draw.Line {
	if row, kept := v.rows[i]; kept {
		return row
	}
	if v.rows == nil || len(v.rows) > 2*v.table.Page()+8 {
		v.rows = map[int][]draw.Line{}
	}
	z, row := v.at(v.moved(v.base, i)), make([]draw.Line, len(v.columns))
	for j, column := range v.columns {
		row[j] = column.cell(z)
	}
	v.rows[i] = row
	return row
}

// fitting is what the columns of the list were chosen for.
type fitting struct {
	width     int
	subtitles bool
}

// drawTable fits the columns to the canvas, and starts the rows afresh if they have changed.
func (v *view) drawTable(c draw.Canvas) {
	const fewRows = 9 // of which none can be spared for subtitles
	if now := (fitting{c.W, c.H >= min(fewRows, tableHeader+v.count())}); v.columns == nil || now != v.fitted {
		v.columns, v.fitted, v.rows = v.fitColumns(c.Theme, now.width, now.subtitles), now, nil
		v.table.Reset()
	}
	headings := make([]draw.Column, len(v.columns))
	for i, column := range v.columns {
		headings[i] = column.Column
	}
	v.table.Draw(c, draw.Rows{
		Columns: headings, Count: v.count(), Row: v.listRow,
		Moved: func(i int) { v.choose(v.moved(v.base, i)) },
		Open:  func(int) { v.open() },
	})
}

// drawList draws the table, and under it the box of the selected element if there is room for both.
func (v *view) drawList(c draw.Canvas) {
	lines := v.boxLines(c)
	if v.cramped = lines == nil || c.W-boxMargin < usualBox; lines != nil {
		var rest draw.Canvas
		c, rest = c.SplitRows(min(c.H-len(lines)-frame, tableHeader+v.count()))
		box := rest.Sub(1, 0, rest.W-2, len(lines)+frame)
		box.Box(c.Theme.Abridge(draw.Selected.Text(v.detail().name), box.W/2)).Lines(0, 0, lines)
		box.OnClick(draw.Rect{W: box.W, H: box.H}, v.toggleFull)
	}
	v.drawTable(c.Sub(1, 0, c.W-1, c.H))
}

// aboveList returns the canvas for a page of the given height, inside its margin, and draws the
// list in what a tall window has left under it.
func (v *view) aboveList(c draw.Canvas, height int) draw.Canvas {
	const leastRows = 6
	if c.H-height-1 >= min(leastRows, tableHeader+v.count()) {
		v.drawList(c.Sub(0, height+1, c.W, c.H-height-1))
		c, _ = c.SplitRows(height)
	}
	return c.Sub(1, 0, c.W-1, c.H)
}

func (v *view) drawInFull(c draw.Canvas) {
	d := v.detail()
	c.Rule(0, c.Theme.Abridge(draw.Selected.Text(d.name), c.W/2).Add(draw.Bold, " in full"))
	c = c.Sub(0, 1, c.W, c.H-1)
	lines := d.inFull(c)
	v.pane.Lines(v.aboveList(c, len(lines)), lines)
}
