package register

import (
	"slices"

	"gf-tui/views/draw"
)

// The strip has every cell of a long register, folded in groups of eight, with its taps above it.

const stripMargin = 5

// stripRow is a fold of cells, or the taps above it.
type stripRow struct {
	first int
	taps  bool
}

// stripCells returns the cells in one fold: a round number, if the width allows one.
func stripCells(width int) int {
	cells := max((width-stripMargin)/9, 1) * 8
	if cells > 32 {
		cells -= cells % 32
	}
	return cells
}

// stripRows leaves out the rows that would have no tap, but for the first, which sets the strip apart.
func stripRows(m moment, width int) []stripRow {
	var rows []stripRow
	for first, per := 0, stripCells(width); first < m.cells(); first += per {
		tapped := first == 0
		for cell := first; cell < min(first+per, m.cells()) && !tapped; cell++ {
			tapped = m.poly.Coeff(m.tapOf(cell)) == 1
		}
		if tapped {
			rows = append(rows, stripRow{first, true})
		}
		rows = append(rows, stripRow{first, false})
	}
	return rows
}

func (v *view) drawStrip(c draw.Canvas) {
	m, per := v.now(), stripCells(c.W)
	rows := stripRows(m, c.W)
	used := stripMargin + min(per, (m.cells()+7)/8*8)*9/8 + 1 // a blank before the scroll bar
	at := slices.Index(rows, stripRow{first: v.cursor / per * per})
	v.strip.Follow(draw.Rect{Y: at - 1, W: 1, H: 2})
	c = v.strip.Draw(c.Sub((c.W-used)/2, 0, used, c.H), 0, len(rows))
	seen := c.Visible()
	for y := seen.Y; y < min(seen.Y+seen.H, len(rows)); y++ {
		row := rows[y]
		if !row.taps {
			c.Sub(0, y, stripMargin-1, 1).Right(0, draw.Dim.Textf("%d", cellNumber(m.form, row.first)))
		}
		for cell := row.first; cell < min(row.first+per, m.cells()); cell++ {
			v.drawStripCell(c.Sub(stripMargin+cell%per*9/8, y, 1, 1), m, cell, row.taps)
		}
	}
}

func (v *view) drawStripCell(c draw.Canvas, m moment, cell int, tap bool) {
	bit := m.State.Coeff(cell)
	switch {
	case tap && m.poly.Coeff(m.tapOf(cell)) == 1:
		c.Set(0, 0, draw.Plain, c.Theme.XOR())
	case tap:
	case cell == v.cursor:
		c.Set(0, 0, draw.Selected|draw.Reverse, '0'+rune(bit))
	default:
		c.Set(0, 0, draw.Signal(bit), '0'+rune(bit))
	}
	if v.mode == recovery {
		return
	}
	c.OnClick(draw.Rect{W: 1, H: 1}, func() {
		if v.cursor = cell; tap {
			v.toggleTap(m, m.tapOf(cell))
		} else {
			v.flip(m, cell)
		}
	})
}
