package circuit

import (
	"slices"
	"strings"

	"gf-tui/engine/hw"
	"gf-tui/views/draw"
)

const (
	entryNames  = 8    // the most terms of a matrix entry that are written, or half as many in a large one
	listNames   = 64   // and of an equation in a list
	measuredMax = 24   // so many rows and columns are measured, and larger sheets go by those
	cachedMax   = 4096 // values in a cache
)

// The cells that a row has beside its name and entries: the cursor and a value, then " = ".
const (
	headMargin = 5
	listMargin = headMargin + 3
	entryGap   = 2
)

// sheetPane is a sheet as it is shown.
type sheetPane struct {
	sheet
	widths        []int // of the row names, then of each column; nil until measured
	longest       int   // of the equations of a list that have been near its window
	texts         map[draw.Point]string
	entries, bits draw.Viewport
}

type equationKey struct {
	wire  hw.Wire
	names int
}

// equation remembers what the circuit's Equation gave, as one of a deep wire takes long.
func (v *view) equation(w hw.Wire, names int) string {
	m := v.model
	if g := m.Gate(w); g.Kind == hw.Xor && m.Gate(g.A).Kind == hw.Input && m.Gate(g.B).Kind == hw.Input {
		return m.name(g.A) + "+" + m.name(g.B) // in the order of its pins, as in the gates beside it
	}
	return remember(&v.equations, equationKey{w, names}, func() string { return m.Equation(w, names) })
}

// remember returns what a cache has for a key, and computes that if it is missing. A full cache starts again.
func remember[K comparable, V any](cache *map[K]V, key K, compute func() V) V {
	value, known := (*cache)[key]
	if !known {
		if *cache == nil || len(*cache) >= cachedMax {
			*cache = map[K]V{}
		}
		value = compute()
		(*cache)[key] = value
	}
	return value
}

// entry returns what stands in a place of a sheet.
func (v *view) entry(s *sheetPane, row, column int) string {
	return remember(&s.texts, draw.P(column, row), func() string { return v.writeEntry(s.sheet, row, column) })
}

func (v *view) writeEntry(s sheet, row, column int) string {
	switch w := s.at(row, column); {
	case w == hw.NoWire:
		return "not needed"
	case v.model.Gate(w).Block != s.block && v.model.name(w) == s.rowName(row):
		return v.model.origin(w)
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

// pickSheet moves the cursor to a sheet, and keeps its row if it can.
func (v *view) pickSheet(s *sheetPane) {
	row := min(v.row, s.rows-1)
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
	v.sheet, v.cone.tallest = s, 0
	v.pickEntry(row, column)
}

// pointAt moves the cursor to the row that gives a wire, if there is one. The chosen sheet comes first.
func (v *view) pointAt(w hw.Wire) {
	for _, s := range append([]*sheetPane{v.sheet}, v.sheets...) {
		for row := range s.rows {
			if s.at(row, s.firstColumn()) == w {
				v.sheet, v.row, v.column = s, row, s.firstColumn()
				return
			}
		}
	}
}

func (v *view) turnSheet(key string) {
	count := len(v.sheets)
	v.pickSheet(v.sheets[(slices.Index(v.sheets, v.sheet)+direction(key, "[")+count)%count])
}

// pickEntry moves the cursor, and makes the wire there the root of the gates.
func (v *view) pickEntry(row, column int) {
	s := v.sheet
	v.row, v.column = max(min(row, s.rows-1), 0), max(min(column, s.arrays[0].Columns-1), s.firstColumn())
	w := hw.NoWire
	if s.rows > 0 {
		w = s.at(v.row, v.column)
	}
	if w == hw.NoWire {
		w = v.model.result.Wires[0]
	}
	v.cone.trail = nil
	v.setRoot(w)
}

func (v *view) moveEntry(dx, dy int) {
	switch {
	case dx < 0 && !v.sheet.isMatrix():
		v.turnSheet("[")
	case dx > 0 && !v.sheet.isMatrix():
		v.turnSheet("]")
	default:
		v.pickEntry(v.row+dy, v.column+dx)
	}
}

func (v *view) clickEntry(s *sheetPane, row, column int) func() {
	return func() {
		switch {
		case s != v.sheet:
			v.pickSheet(s)
		case row == v.row && column == v.column && v.wire == v.cone.root && v.mode != gates:
			v.setMode(gates)
			return
		}
		v.pickEntry(row, column)
	}
}

func (v *view) sheetWidths(s *sheetPane) []int {
	if s.widths != nil {
		return s.widths
	}
	a, t := s.arrays[0], v.env.Theme
	s.widths = make([]int, 1+a.Columns)
	for row := range s.rows {
		s.widths[0] = max(s.widths[0], t.TextWidth(s.rowName(row)))
	}
	rows, columns := min(s.rows, measuredMax), min(a.Columns, measuredMax)
	for j, from := 0, 0; j < columns; j++ {
		column := j * (a.Columns - 1) / max(columns-1, 1)
		width := t.TextWidth(draw.Indexed(a.Column, column))
		for i := range rows {
			width = max(width, t.TextWidth(v.entry(s, i, column)), t.TextWidth(v.entry(s, i*(s.rows-1)/max(rows-1, 1), column)))
		}
		for ; from <= column; from++ {
			s.widths[1+from] = width
		}
	}
	return s.widths
}

func (v *view) paneOfSheet(s *sheetPane) pane {
	if s.isMatrix() {
		return v.paneOfMatrix(s)
	}
	return pane{
		rows:  func(int) int { return s.rows + 1 },
		width: func() int { return v.sheetWidths(s)[0] + listMargin + s.widths[1] },
		draw:  func(c draw.Canvas) { v.drawList(v.sheetRule(c, s), s) },
		apart: true,
	}
}

// sheetRule draws the title of a sheet, and returns the room below it.
func (v *view) sheetRule(c draw.Canvas, s *sheetPane) draw.Canvas {
	a := s.arrays[0]
	if s == v.sheet {
		a, _ = s.locate(v.row)
	}
	title := a.Description
	subject, _, named := strings.Cut(title, ":")
	switch block := v.model.blocks[s.block].Name; {
	case s.rows == 0:
		title = block + " has no signals of its own"
	case s != v.sheet && len(s.arrays) > 1:
		title = block
	case !named || strings.Contains(subject, ","):
		title = a.Name + ": " + title
	}
	if s == v.sheet {
		return v.rule(c, array, title)
	}
	return titled(c, draw.Dim.Text(title).OnClick(func() { v.pickSheet(s) }))
}

// rowHead is the name of a row, after the cursor if the row has it and may show it.
func (v *view) rowHead(s *sheetPane, row int, marked bool) draw.Line {
	name := draw.Text("  " + s.rowName(row))
	if marked && s == v.sheet && row == v.row {
		name = draw.Selected.Text("▸ " + s.rowName(row))
	}
	return v.env.Theme.Pad(name, s.widths[0]+3)
}

// drawList draws the equations that are in sight.
func (v *view) drawList(c draw.Canvas, s *sheetPane) {
	row := 0
	if s == v.sheet {
		row = v.row
	}
	for _, near := range []int{row, s.entries.Y} {
		for i := max(near-c.H, 0); i < min(near+c.H, s.rows); i++ {
			s.longest = max(s.longest, c.Theme.TextWidth(v.entry(s, i, 0)))
		}
	}
	body := follow(c, &s.entries, draw.Rect{Y: row, W: 1, H: 1}, v.sheetWidths(s)[0]+listMargin+s.longest, s.rows)
	seen := body.Visible()
	for i := seen.Y; i < min(seen.Y+seen.H, s.rows); i++ {
		line := v.rowHead(s, i, true)
		if w := s.at(i, 0); w != hw.NoWire {
			line = draw.Join(line, v.value(w)).Add(draw.Dim, v.relation(w))
		}
		body.Line(0, i, line.Add(draw.Plain, v.entry(s, i, 0)).OnClick(v.clickEntry(s, i, 0)))
	}
}
