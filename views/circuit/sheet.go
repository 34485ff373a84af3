package circuit

import (
	"slices"

	"gf-tui/engine/hw"
	"gf-tui/views/draw"
)

// sheet is one page of a block: a matrix, or all its vectors as one list of equations.
type sheet struct {
	block   int
	arrays  []hw.Array
	rows    int
	heads   []hw.Wire // of a matrix, the wires that its rows stand for, if there are any
	columns []hw.Wire // and its columns
}

func sheetsOf(m *model) []sheet {
	var sheets []sheet
	vectors := map[string][]hw.Wire{m.result.Name: m.result.Wires}
	for _, port := range m.operands {
		vectors[port.Name] = port.Wires
	}
	for block := range m.blocks {
		list := -1
		for _, a := range m.Arrays(block) {
			if a.Columns == 1 {
				vectors[a.Name] = wiresOf(a)
			}
			if a.Columns == 1 && list >= 0 {
				sheets[list].arrays, sheets[list].rows = append(sheets[list].arrays, a), sheets[list].rows+a.Rows
				continue
			}
			if a.Columns == 1 {
				list = len(sheets)
			}
			sheets = append(sheets, sheet{block: block, arrays: []hw.Array{a}, rows: a.Rows})
		}
	}
	for i, s := range sheets {
		if a := s.arrays[0]; len(vectors[a.Row]) == a.Rows {
			sheets[i].heads = vectors[a.Row]
		}
		if a := s.arrays[0]; len(vectors[a.Column]) == a.Columns {
			sheets[i].columns = vectors[a.Column]
		}
	}
	return sheets
}

func wiresOf(vector hw.Array) []hw.Wire {
	wires := make([]hw.Wire, vector.Rows)
	for i := range wires {
		wires[i] = vector.At(i, 0)
	}
	return wires
}

func (s sheet) isMatrix() bool { return s.arrays[0].Columns > 1 }

// headColumn is the column that stands for the wire of a whole row.
const headColumn = -1

func (s sheet) firstColumn() int {
	if s.heads != nil {
		return headColumn
	}
	return 0
}

// locate returns the array that has a row of the sheet, and the row's number in it.
func (s sheet) locate(row int) (hw.Array, int) {
	for _, a := range s.arrays {
		if row < a.Rows {
			return a, row
		}
		row -= a.Rows
	}
	return hw.Array{}, 0
}

func (s sheet) at(row, column int) hw.Wire {
	if column == headColumn {
		return s.heads[row]
	}
	a, i := s.locate(row)
	return a.At(i, column)
}

func (s sheet) rowName(row int) string {
	switch a, i := s.locate(row); {
	case s.isMatrix():
		return draw.Indexed(a.Row, i)
	case a.Rows == 1:
		return a.Name
	default:
		return draw.Indexed(a.Name, i)
	}
}

// sources returns the wires that the driver of w reads.
func (m *model) sources(w hw.Wire) []hw.Wire {
	g := m.Gate(w)
	return slices.DeleteFunc([]hw.Wire{g.A, g.B}, func(in hw.Wire) bool { return in == hw.NoWire })
}

// origin names a wire by its place in the block that drives it, for a list in which it only passes through.
func (m *model) origin(w hw.Wire) string {
	block := m.Gate(w).Block
	if block == hw.NoBlock {
		return m.name(w)
	}
	for _, s := range m.sheets {
		for row := 0; s.block == block && !s.isMatrix() && row < s.rows; row++ {
			if s.at(row, 0) == w && s.rowName(row) != m.name(w) {
				return s.rowName(row)
			}
		}
	}
	return "from " + m.blocks[block].Name
}
