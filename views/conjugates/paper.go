package conjugates

import (
	"strings"

	"gf-tui/engine/gf"
	"gf-tui/views/draw"
)

// What is in this file writes polynomials under one another, with a column for each power of x.

// marks draws a string of bits with a block for 1 and a dot for 0.
func marks(bits string) draw.Line {
	line := draw.Bits(bits)
	for i, span := range line {
		switch span.Text[0] {
		case '0':
			line[i].Text = strings.Repeat("·", len(span.Text))
		case '1':
			line[i].Text = strings.Repeat("■", len(span.Text))
		}
	}
	return line
}

// addend is a row of a sum. Its coefficients under x^low are 0, and are left blank.
type addend struct {
	label string
	p     gf.Poly
	low   int
}

// bits returns the coefficients of x^high down to x^low, with blanks beyond the ends of the row.
func (a addend) bits(high, low int) string {
	text := make([]byte, 0, max(high-low+1, 0))
	for e, top := high, max(a.p.Degree(), a.low); e >= low; e-- {
		if e > top || e < a.low {
			text = append(text, ' ')
		} else {
			text = append(text, '0'+byte(a.p.Coeff(e)))
		}
	}
	return string(text)
}

// ends writes the coefficients from x^top down, without the middle ones if there are more than width.
func (a addend) ends(theme *draw.Theme, pen func(string) draw.Line, top, width int) draw.Line {
	if top < width {
		return pen(a.bits(top, 0))
	}
	half, mark := (width-2)/2, "…"
	if theme.ASCII {
		mark = "~" // dots would read as zeros
	}
	return draw.Join(pen(a.bits(top, top-half+1)), draw.Dim.Text(mark), pen(a.bits(half-1, 0)))
}

// spread writes p out with each term in its own column, from that of x^top.
func spread(theme *draw.Theme, p gf.Poly, top int) string {
	var b strings.Builder
	for e := top; e >= 0; e-- {
		term, sign := gf.Term("x", e), " + "
		switch {
		case p.IsZero() && e == 0:
			term, sign = "0", "   "
		case p.Coeff(e) == 0:
			term, sign = strings.Repeat(" ", theme.TextWidth(term)), "   "
		case e == p.Degree():
			sign = "   "
		}
		b.WriteString(sign + term)
	}
	return b.String()[len(" + "):]
}

// spreadWidth returns the cells that spread takes.
func spreadWidth(theme *draw.Theme, top int) int {
	const widest = 64 // no window has room for more terms
	return theme.TextWidth(spread(theme, gf.Poly{}, min(top, widest))) * (1 + top/widest)
}

// columnSum lays out rows and under them their total, and writes each out too if there is room.
// Long rows with few terms are only written out.
func columnSum(theme *draw.Theme, pen func(string) draw.Line, rows []addend, total addend, width int) []draw.Line {
	top, longest := max(total.p.Degree(), 0), 0
	rows = append(rows, total)
	for _, row := range rows {
		top, longest = max(top, row.p.Degree()), max(longest, theme.TextWidth(row.label))
	}
	width -= longest + 2
	grid, written := make([][]draw.Line, len(rows)), make([]draw.Line, len(rows))
	room := width - top - 4 // beside the bits
	spreads := spreadWidth(theme, top) <= room
	for i, row := range rows {
		if written[i] = draw.Text(draw.Poly(row.p, width/2)); spreads {
			written[i] = draw.Text(spread(theme, row.p, top))
		}
	}
	longest = theme.Widest(written)
	for i, row := range rows {
		switch grid[i] = []draw.Line{draw.Dim.Text(row.label), row.ends(theme, pen, top, width)}; {
		case longest <= room:
			grid[i] = append(grid[i], draw.Join(draw.Spaces(1), written[i]))
		case top >= width && longest <= width && rows[0].p.Weight() <= width/4: // its ends would be mostly zeros
			grid[i][1] = written[i]
		}
	}
	last := len(rows) - 1
	rule := []draw.Line{nil, draw.Dim.Text(strings.Repeat("─", max(theme.Width(grid[0][1]), theme.Width(grid[last][1]))))}
	return theme.Grid(append(grid[:last:last], rule, grid[last]))
}
