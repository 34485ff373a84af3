package circuit

import (
	"slices"
	"strconv"
	"strings"

	"gf-tui/engine/gf"
	"gf-tui/engine/hw"
	"gf-tui/views/draw"
)

// shortHex is the least width to which the table shortens a long register.
const shortHex = 11

// clockTable is the columns that the table of clocks has in some width.
type clockTable struct {
	registers []int // indices into the model's
	columns   []draw.Column
	width     int
}

// fitClocks chooses the columns for a width. Long registers are shortened first. Then those of the
// control are left out, and then the others from the left.
func (v *view) fitClocks(width int) clockTable {
	m, result := v.model, v.model.result.Name
	var shown []int
	for i, r := range m.registers {
		if slices.Equal(r.Wires, m.result.Wires) { // one column serves for both
			result = r.Name + " = " + result
		} else {
			shown = append(shown, i)
		}
	}
	for {
		table := v.clockColumns(shown, result, shortHex)
		if table.width <= width || len(shown) == 0 {
			words := 1
			for _, i := range shown {
				if len(m.registers[i].Wires) > mostBits {
					words++
				}
			}
			return v.clockColumns(shown, result, shortHex+max(width-table.width, 0)/words)
		}
		inControl := func(i int) bool { return m.isControl(m.registers[i].Block) }
		if slices.ContainsFunc(shown, inControl) {
			shown = slices.DeleteFunc(shown, inControl)
		} else {
			shown = shown[1:]
		}
	}
}

// clockColumns returns the table of some registers and the result, with so many cells for a word in hex.
func (v *view) clockColumns(registers []int, result string, hexCells int) clockTable {
	m := v.model
	table := clockTable{registers: registers, columns: []draw.Column{{Title: "clock", Right: true}}, width: len("> clock  done|")}
	add := func(name string, wires []hw.Wire, lowFirst bool) {
		column, cells := draw.Column{Title: name}, len(wires)
		if ends := []string{"0", strconv.Itoa(len(wires) - 1)}; len(wires) > mostBits {
			cells = min(hexWidth(len(wires)), hexCells)
			column.Max, column.Right = cells, true
		} else if len(wires) > 2 && !v.cramped {
			if !lowFirst {
				slices.Reverse(ends)
			}
			column.Subtitle = ends[0] + "…" + ends[1]
		}
		table.columns = append(table.columns, column)
		table.width += max(cells+min(len(v.faults), 1), len(name), v.env.Theme.TextWidth(column.Subtitle)) + 2
	}
	for _, i := range registers {
		add(m.registers[i].Name, m.registers[i].Wires, v.lowFirstIn(m.registers[i].Block))
	}
	add(result, m.result.Wires, v.lowFirst(m.result))
	table.columns = append(table.columns, draw.Column{})
	if v.field.M() <= mostBits {
		table.width += len(": ") + v.nameWidth()
	}
	return table
}

// paneOfClocks lists the registers after each clock. Its size is that for the given width.
func (v *view) paneOfClocks(width int) pane {
	const around = 5 // the rule, two rows of titles, the start and clock 0
	return fixedPane(v.fitClocks(width).width, v.model.Stats().Cycles+around, func(c draw.Canvas) {
		if !v.cramped {
			c = v.rule(c, clocks, "clocks")
		}
		if v.run == nil {
			c.Text(2, 0, draw.Dim, "Not simulated yet.")
			return
		}
		table := v.fitClocks(c.W)
		v.clocks.Cursor = v.run.at
		v.clocks.Reset() // the columns depend on the width
		v.clocks.Draw(c, draw.Rows{
			Columns: table.columns, Count: len(v.run.moments),
			Moved: func(i int) { v.moveClock(i - v.run.at) },
			Row:   func(i int) []draw.Line { return v.clockRow(table, i) },
		})
	})
}

func (v *view) clockRow(table clockTable, at int) []draw.Line {
	m, now, sound := v.model, v.run.moments[at], v.run.sound.moments[at]
	row := draw.Plain.Cells("start")
	if at > 0 {
		row = draw.Plain.Cells(strconv.Itoa(at - 1))
	}
	for _, r := range table.registers {
		row = append(row, stored(now.registers[r], sound.registers[r], len(m.registers[r].Wires), v.lowFirstIn(m.registers[r].Block)))
	}
	row = append(row, stored(now.result, sound.result, len(m.result.Wires), v.lowFirst(m.result)))
	for i, cell := range row { // so that the columns hold still while the table scrolls
		row[i] = v.env.Theme.PadLeft(cell, table.columns[i].Max)
	}
	var remarks []string
	if now.done {
		remarks = append(remarks, "done")
	}
	if v.field.M() <= mostBits {
		remarks = append(remarks, v.env.Notation().Name(m.result.Basis.Decode(now.result)))
	}
	return append(row, draw.Text(strings.Join(remarks, ": ")))
}

// stored writes n bits of a register, and marks them if they are not what they should be.
func stored(bits, sound gf.Poly, n int, lowFirst bool) draw.Line {
	var line draw.Line
	switch {
	case n > mostBits:
		line = draw.Text(bits.Hex())
	case lowFirst:
		line = draw.Bits(bits.Reverse(n).Binary(n))
	default:
		line = draw.Bits(bits.Binary(n))
	}
	if !bits.Equal(sound) {
		return draw.Bad.Text(line.String() + "✗")
	}
	return line
}
