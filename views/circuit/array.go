package circuit

import (
	"sort"
	"strings"

	"gf-tui/engine/hw"
	"gf-tui/views/draw"
)

const (
	entryNames  = 8    // the most terms of a matrix entry that are written, or half as many in a large one
	listNames   = 64   // and of an equation in a list
	measuredMax = 24   // so many rows and columns are measured, and larger sheets go by those
	cachedMax   = 4096 // equations
)

// sheetPane is the array of one block, with a cursor.
type sheetPane struct {
	index, row, column int
	widths             []int // of the row names, then of each column; nil until measured
	longest            int   // of the equations of a list that have been near its window
	entries, bits      draw.Viewport
	equations          map[equationKey]string
}

type equationKey struct {
	wire  hw.Wire
	names int
}

// equation remembers what the circuit's Equation gave, as one of a deep wire takes long.
func (v *view) equation(w hw.Wire, names int) string {
	m, key := v.model, equationKey{w, names}
	if g := m.Gate(w); g.Kind == hw.Xor && m.Gate(g.A).Kind == hw.Input && m.Gate(g.B).Kind == hw.Input {
		return m.name(g.A) + "+" + m.name(g.B) // in the order of its pins, as in the gates beside it
	}
	text, known := v.sheet.equations[key]
	if !known {
		if v.sheet.equations == nil || len(v.sheet.equations) >= cachedMax {
			v.sheet.equations = map[equationKey]string{}
		}
		text = m.Equation(w, names)
		v.sheet.equations[key] = text
	}
	return text
}

func (v *view) currentSheet() sheet { return v.model.sheets[v.sheet.index] }

// entry returns what stands in a place of the current sheet.
func (v *view) entry(row, column int) string {
	s := v.currentSheet()
	switch w := s.at(row, column); {
	case w == hw.NoWire:
		return "not needed"
	case v.model.Gate(w).Block != s.block:
		return v.model.name(w)
	case s.isMatrix() && s.rows > 2*entryNames:
		return v.equation(w, entryNames/2)
	case s.isMatrix():
		return v.equation(w, entryNames)
	default:
		return v.equation(w, listNames)
	}
}

func (v *view) pickSheet(index int) {
	s := v.model.sheets[index]
	v.block, v.sheet = s.block, sheetPane{index: index, row: v.sheet.row, equations: v.sheet.equations}
	row := min(v.sheet.row, s.rows-1)
	for i := 0; !s.isMatrix() && i < s.rows; i++ { // a signal that only passes through has no gates to show
		if next := (row + i) % s.rows; v.model.Gate(s.at(next, 0)).Block == s.block {
			row = next
			break
		}
	}
	column := s.firstColumn()
	if column == headColumn && !v.model.Gate(s.heads[row]).Kind.IsLogic() {
		column = 0
	}
	v.pickEntry(row, column)
}

func (v *view) turnSheet(key string) {
	count := len(v.model.sheets)
	v.pickSheet((v.sheet.index + direction(key, "[") + count) % count)
}

// pickEntry moves the cursor, and makes the wire there the root of the gates.
func (v *view) pickEntry(row, column int) {
	s := v.currentSheet()
	v.sheet.row, v.sheet.column = max(min(row, s.rows-1), 0), max(min(column, s.arrays[0].Columns-1), s.firstColumn())
	w := hw.NoWire
	if s.rows > 0 {
		w = s.at(v.sheet.row, v.sheet.column)
	}
	if w == hw.NoWire {
		w = v.model.result.Wires[0]
	}
	v.cone.trail = nil
	v.setRoot(w)
}

func (v *view) moveEntry(dx, dy int) {
	switch {
	case dx < 0 && !v.currentSheet().isMatrix():
		v.turnSheet("[")
	case dx > 0 && !v.currentSheet().isMatrix():
		v.turnSheet("]")
	default:
		v.pickEntry(v.sheet.row+dy, v.sheet.column+dx)
	}
}

func (v *view) sheetWidths(t *draw.Theme) []int {
	if v.sheet.widths != nil {
		return v.sheet.widths
	}
	s := v.currentSheet()
	a := s.arrays[0]
	widths := make([]int, 1+a.Columns)
	for row := range s.rows {
		widths[0] = max(widths[0], t.TextWidth(s.rowName(row)))
	}
	rows, columns := min(s.rows, measuredMax), min(a.Columns, measuredMax)
	for j, from := 0, 0; j < columns; j++ {
		column := j * (a.Columns - 1) / max(columns-1, 1)
		width := t.TextWidth(draw.Indexed(a.Column, column))
		for i := range rows {
			width = max(width, t.TextWidth(v.entry(i, column)), t.TextWidth(v.entry(i*(s.rows-1)/max(rows-1, 1), column)))
		}
		for ; from <= column; from++ {
			widths[1+from] = width
		}
	}
	v.sheet.widths = widths
	return widths
}

// The cells that a row has beside its name and entries: the cursor and a value, then " = ".
const (
	headMargin = 5
	listMargin = headMargin + 3
	entryGap   = 2
)

// sheetColumns returns the least width that shows the current sheet in full.
func (v *view) sheetColumns() int {
	s, widths := v.currentSheet(), v.sheetWidths(v.env.Theme)
	if !s.isMatrix() {
		return widths[0] + listMargin + widths[1] + 2
	}
	return max(widths[0]+headMargin+offsets(widths[1:])[len(widths)-1], matrixColumns)
}

// besideWidth returns the width in which a matrix has its bits beside its entries.
func besideWidth(widths []int) int {
	columns := len(widths) - 1
	return 2*(widths[0]+headMargin) + offsets(widths[1:])[columns] + entryGap*(columns+1)
}

// sheetRows returns the rows that the current sheet would like in a pane of some width, with its title.
func (v *view) sheetRows(width int) int {
	if s := v.currentSheet(); s.isMatrix() && width < besideWidth(v.sheetWidths(v.env.Theme)) {
		return 2*s.rows + 4
	} else if s.isMatrix() {
		return s.rows + 2
	}
	return v.currentSheet().rows + 1
}

// offsets returns where each column starts, and after them where the last ends.
func offsets(widths []int) []int {
	at := make([]int, len(widths)+1)
	for i, w := range widths {
		at[i+1] = at[i] + w + entryGap
	}
	return at
}

func (v *view) drawSheet(c draw.Canvas) {
	s := v.currentSheet()
	a, _ := s.locate(v.sheet.row)
	title := a.Description
	if !strings.Contains(title, ":") {
		title = a.Name + ": " + title
	}
	if s.rows == 0 {
		title = v.model.blocks[s.block].Name + " has no signals of its own"
	}
	c = v.pane(c, array, title)
	if !s.isMatrix() {
		v.drawList(c)
		return
	}
	widths := v.sheetWidths(c.Theme)
	entries := grid{&v.sheet.entries, offsets(widths[1:]), func(j int) draw.Line { return draw.Dim.Text(draw.Indexed(a.Column, j)) }, func(i, j int) draw.Line {
		style := draw.Plain
		if signal := v.signal(s.at(i, j)); signal.bit == 1 || signal.wrong {
			style = signal.style()
		}
		return c.Theme.Cut(style.Text(v.entry(i, j)), widths[1+j])
	}}
	bits := grid{&v.sheet.bits, offsets(make([]int, a.Columns)), func(j int) draw.Line {
		if s.columns == nil {
			return nil
		}
		return v.digit(s.columns[j])
	}, func(i, j int) draw.Line { return v.value(s.at(i, j)) }}
	head := widths[0] + headMargin
	var first, second draw.Canvas
	switch {
	case besideWidth(widths) <= c.W:
		first, second = c.SplitColumns(head + entries.at[a.Columns] + 2)
	case c.H < 2*(a.Rows+1) && c.H < 2*paneRows:
		first = c
	default:
		if entries.at[a.Columns]+head <= c.W {
			bits.at = entries.at // each bit stands under its entry
		}
		rows := a.Rows + 2
		if c.H == 2*(a.Rows+1) && entries.at[a.Columns]+head <= c.W {
			rows--
		} else if c.H-rows < paneRows-1 {
			rows = (c.H + 1) / 2
		}
		first, second = c.SplitRows(rows)
	}
	if second.H > 0 {
		v.drawGrid(second, bits, draw.Dim.Text(a.Column))
	}
	v.drawGrid(first, entries, nil)
}

// grid is one way of writing a matrix.
type grid struct {
	port   *draw.Viewport
	at     []int
	column func(j int) draw.Line
	cell   func(i, j int) draw.Line
}

// drawGrid draws the part of a matrix that is in sight. The names of its rows and columns stay in place.
func (v *view) drawGrid(c draw.Canvas, g grid, corner draw.Line) {
	s, head, count := v.currentSheet(), v.sheet.widths[0]+headMargin, len(g.at)-1
	cursor := draw.Rect{X: g.at[max(v.sheet.column, 0)], Y: v.sheet.row, H: 1}
	cursor.W = g.at[max(v.sheet.column, 0)+1] - cursor.X
	body := v.follow(c.Sub(head, 1, c.W-head, c.H-1), array, g.port, cursor, g.at[count], s.rows)
	seen := body.Visible()
	top := c.Sub(head, 0, c.W-head, 1).Sub(-g.port.X, 0, body.W, 1)
	c.Line(2, 0, corner)
	from, to := max(sort.SearchInts(g.at, seen.X)-1, 0), min(sort.SearchInts(g.at, seen.X+seen.W), count)
	for j := from; j < to; j++ {
		top.Line(g.at[j]+1, 0, g.column(j))
	}
	for i := seen.Y; i < min(seen.Y+seen.H, s.rows); i++ {
		name := v.rowHead(i, v.sheet.column == headColumn)
		if s.heads != nil {
			name = draw.Join(name, v.value(s.heads[i]))
		}
		c.Line(0, 1+i-g.port.Y, name.OnClick(v.clickEntry(i, s.firstColumn())))
		for j := from; j < to; j++ {
			body.Line(g.at[j]+1, i, g.cell(i, j))
		}
		for j := from; j < to; j++ {
			body.OnClick(draw.Rect{X: g.at[j], Y: i, W: g.at[j+1] - g.at[j], H: 1}, v.clickEntry(i, j))
		}
	}
	if j := v.sheet.column; j != headColumn {
		cell := g.cell(v.sheet.row, j)
		cell = draw.Selected.Text("«" + strings.TrimRight(cell.String(), " ✗!") + "»")
		body.Line(g.at[j], v.sheet.row, cell)
	}
}

// rowHead is the cursor and the name of a row.
func (v *view) rowHead(row int, whole bool) draw.Line {
	name := draw.Text("  " + v.currentSheet().rowName(row))
	if row == v.sheet.row && whole {
		name = draw.Selected.Text("▸ " + v.currentSheet().rowName(row))
	}
	return v.env.Theme.Pad(name, v.sheet.widths[0]+3)
}

func (v *view) clickEntry(row, column int) func() {
	return func() {
		if row == v.sheet.row && column == v.sheet.column && v.wire == v.cone.root && v.mode != gates {
			v.setMode(gates)
		} else {
			v.pickEntry(row, column)
		}
	}
}

// drawList draws the equations that are in sight.
func (v *view) drawList(c draw.Canvas) {
	s, widths := v.currentSheet(), v.sheetWidths(c.Theme)
	for _, near := range []int{v.sheet.row, v.sheet.entries.Y} {
		for i := max(near-c.H, 0); i < min(near+c.H, s.rows); i++ {
			v.sheet.longest = max(v.sheet.longest, c.Theme.TextWidth(v.entry(i, 0)))
		}
	}
	body := v.follow(c, array, &v.sheet.entries, draw.Rect{Y: v.sheet.row, W: 1, H: 1}, widths[0]+listMargin+v.sheet.longest, s.rows)
	seen := body.Visible()
	for i := seen.Y; i < min(seen.Y+seen.H, s.rows); i++ {
		w, text := s.at(i, 0), v.entry(i, 0)
		line := draw.Join(v.rowHead(i, true), v.value(w)).Add(draw.Dim, v.relation(w))
		if w == hw.NoWire {
			line = v.rowHead(i, true)
		}
		body.Line(0, i, line.Add(draw.Plain, text).OnClick(v.clickEntry(i, 0)))
	}
}
