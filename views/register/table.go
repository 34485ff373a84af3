package register

import (
	"strconv"
	"strings"

	"gf-tui/engine/gf"
	"gf-tui/engine/lfsr"
	"gf-tui/views/draw"
)

// Up to spacedCells, the table has a column for each cell, and up to spelledCells a digit.
const (
	spacedCells  = 5
	spelledCells = 8
)

// leastRoom is what a long state or polynomial gets in the table, however narrow the window.
const leastRoom = 12

// rows returns the table of states, or of rounds, and the width that it needs. Row i has the input
// and the output of clock i, and the state that it leaves. A long value is shortened to the limit.
func (v *view) rows(limit int) (draw.Rows, int) {
	rows := draw.Rows{Count: v.trace.end + 1, Moved: func(i int) { v.moveClock(i - v.at) }}
	if !v.trace.finite {
		rows.Count = (v.at/1024 + 2) * 1024
	}
	row, columns := v.stateRow, v.stateColumns
	if v.mode == recovery {
		row, columns = v.roundRow, v.roundColumns
	}
	room := leastRoom + max(limit-v.tableWidth(columns(leastRoom)), 0)
	rows.Columns = columns(room)
	rows.Row = func(i int) []draw.Line {
		cells := row(i, room)
		for j := range cells {
			if i > v.at {
				cells[j] = faint(cells[j])
			}
		}
		return cells
	}
	return rows, v.tableWidth(rows.Columns)
}

// tableWidth counts the pointer and the scroll bar. A column without a Max is as wide as its title.
func (v *view) tableWidth(columns []draw.Column) int {
	width := 2
	for _, column := range columns {
		width += max(v.env.Theme.TextWidth(column.Title), column.Max) + 2
	}
	return width
}

func (v *view) stateColumns(room int) []draw.Column {
	m := v.now()
	columns := []draw.Column{{Title: "clock", Right: true, Max: min(len(v.trace.clock(v.at+999).String()), 11)}}
	columns[0].Max = max(columns[0].Max, len("clock"))
	if v.mode != sequence {
		columns = append(columns, draw.Column{Title: "in", Right: true})
	}
	switch n := m.cells(); {
	case n <= spacedCells:
		var names []string
		for cell := range n {
			names = append(names, cellName(m.form, cell))
		}
		columns = append(columns, draw.Column{Title: strings.Join(names, " ")})
	case n <= spelledCells:
		title := cellName(m.form, 0) + "…" + cellName(m.form, n-1)
		columns = append(columns, draw.Column{Title: title, Max: max(n, v.env.Theme.TextWidth(title))})
	default:
		columns = append(columns, draw.Column{Title: "state", Max: min((n+3)/4+2, room)})
	}
	if v.mode != checksum {
		columns = append(columns, draw.Column{Title: "out", Right: true})
	}
	if v.namesElements() {
		columns = append(columns, draw.Column{Title: "power", Max: max(v.env.Theme.TextWidth(gf.FormatPower(v.notation().Field.GroupOrder())), len("power"))})
	}
	return columns
}

// namesElements tells whether the table has room and time for each state as a power of α.
func (v *view) namesElements() bool {
	return v.mode == sequence && v.register.Len() <= 16 && v.notation() != nil
}

func (v *view) stateRow(i, room int) []draw.Line {
	m, in, out := v.trace.moment(i), "–", "–"
	if i > 0 {
		before := v.trace.moment(i - 1)
		in, out = bitText(before.Input), bitText(before.Output)
	}
	row := draw.Plain.Cells(v.trace.clock(i).String())
	if v.mode != sequence {
		row = append(row, draw.Text(in))
	}
	row = append(row, v.stateCell(m, room))
	if v.mode != checksum {
		row = append(row, draw.Text(out))
	}
	if v.namesElements() {
		n := v.notation()
		row = append(row, draw.Text(n.Name(n.Field.Element(m.matched()))))
	}
	return row
}

// stateCell writes a short state as the picture has it, lowest cell first, and a long one in hex.
// If that does not fit, it drops its leading zeros, or is a few powers of x.
func (v *view) stateCell(m moment, room int) draw.Line {
	theme, n := v.env.Theme, m.cells()
	switch {
	case n <= spacedCells:
		gap := strings.Repeat(" ", theme.TextWidth(cellName(m.form, 0)))
		return draw.Text(strings.Join(strings.Split(m.State.Reverse(n).Binary(n), ""), gap))
	case n <= spelledCells:
		return draw.Text(m.State.Reverse(n).Binary(n))
	}
	hex := draw.Text(paddedHex(m.register()))
	wordings := []draw.Line{hex, draw.Text(m.State.Hex())}
	if m.form == lfsr.Internal && m.State.Weight() <= room/2 {
		wordings = append(wordings, draw.Text(m.State.String()))
	}
	return theme.Pad(theme.FirstToFit(room, append(wordings, theme.Abridge(hex, room))...), min(room, theme.Width(hex)))
}

// polyRoom is no more than a candidate with every tap could use.
func (v *view) polyRoom(room int) int { return min(room, max(4*v.trace.found.Length, leastRoom)) }

func (v *view) roundColumns(room int) []draw.Column {
	return []draw.Column{
		{Title: "n", Right: true, Max: len(strconv.Itoa(v.trace.end))}, {Title: "guess"}, {Title: "bit"},
		{Title: "L", Right: true, Max: len(strconv.Itoa(v.trace.found.Length))}, {Title: "p", Max: v.polyRoom(room)},
	}
}

func (v *view) roundRow(i, room int) []draw.Line {
	round := v.trace.rounds[i]
	row := RoundRow(i, round)
	if i == 0 {
		row[1], row[2] = draw.Text("–"), draw.Text("–")
	}
	room = v.polyRoom(room)
	return append(row, v.env.Theme.Pad(v.env.Theme.FitPoly(round.Poly, room), room))
}
