package circuit

import (
	"fmt"
	"slices"
	"strings"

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

// find returns the entry that has a name, spelt as by nameKey.
func (s sheet) find(key string) hw.Wire {
	for _, a := range s.arrays {
		indices, named := strings.CutPrefix(key, nameKey(a.Name))
		indices = strings.TrimPrefix(indices, ",")
		var i, j int
		n, _ := fmt.Sscanf(indices, "%d,%d", &i, &j) // the count tells how much was there
		spelt := []string{"", fmt.Sprint(i), fmt.Sprint(i, ",", j)}[n]
		complete := n == 2 && a.Columns > 1 || n == 1 && a.Columns == 1 || a.Rows*a.Columns == 1
		if w := a.At(i, j); named && complete && spelt == indices && w != hw.NoWire {
			return w
		}
	}
	return hw.NoWire
}

// sources returns the wires that the driver of w reads.
func (m *model) sources(w hw.Wire) []hw.Wire {
	g := m.Gate(w)
	return slices.DeleteFunc([]hw.Wire{g.A, g.B}, func(in hw.Wire) bool { return in == hw.NoWire })
}
