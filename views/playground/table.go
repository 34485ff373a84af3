package playground

import (
	"cmp"
	"strconv"

	"gf-tui/views/draw"
)

// mostRows is how many rows a table has at most. Only codes with symbols of more than a byte, and long trellises, have more.
const mostRows = 300

// rowIndex maps the rows that a table shows to the count that there are: all, or the first and the last.
func rowIndex(row, count int) int {
	if count > mostRows && row >= mostRows/2 {
		return count - mostRows + row
	}
	return row
}

// leftOut adds the line that stands for what a long list does not show.
func (s *sheet) leftOut(count int, noun string) {
	s.lines = append(s.lines, draw.Dim.Textf("  … %s left out …", draw.Count(count, noun)))
}

// shortTitle is the title of a column in a narrow sheet.
func shortTitle(title string) string {
	return cmp.Or(map[string]string{
		"round": "#", "discrepancy": "Δ", "length": "len", "position": "at", "minimal polynomial": "factor", "feedback": "back",
		"repair (hex)": "repair",
	}[title], title)
}

// table adds min(count, mostRows) steps, a row each. The first column is flush right, and the last wraps.
func (s *sheet) table(header []string, count int, row func(i int) []draw.Line) {
	rows := [][]draw.Line{nil}
	for _, title := range header {
		if s.width < narrowWidth {
			title = shortTitle(title)
		}
		rows[0] = append(rows[0], draw.Dim.Text(title))
	}
	for i := range min(count, mostRows) {
		rows = append(rows, row(rowIndex(i, count)))
	}
	places := s.columns(rows)
	s.lines = append(s.lines, s.row(rows[0], places)...)
	for i, cells := range rows[1:] {
		if count > mostRows && i == mostRows/2 {
			s.leftOut(count-mostRows, "row")
		}
		s.step(s.row(cells, places)...)
	}
}

// columns returns the place of each column within a row. Those that the width cannot hold go on further lines.
func (s *sheet) columns(rows [][]draw.Line) []draw.Rect {
	const leastWrapped = 20 // the width that the last column needs, if it is wider
	places, between := make([]draw.Rect, len(rows[0])), 2
	if s.width < narrowWidth {
		between = 1
	}
	last := len(places) - 1
	for _, cells := range rows {
		for i, cell := range cells {
			if i < last || places[i].W < leastWrapped {
				places[i].W = max(places[i].W, s.theme.Width(cell))
			}
		}
	}
	places[last].W = min(places[last].W, leastWrapped)
	x, y := 2, 0
	for i := range places {
		if i > 1 && x+places[i].W > s.width {
			x, y = places[1].X, y+1
		}
		places[i].X, places[i].Y = x, y
		x += places[i].W + between
	}
	return places
}

// row sets cells in their places.
func (s *sheet) row(cells []draw.Line, places []draw.Rect) []draw.Line {
	last := places[len(places)-1]
	lines := make([]draw.Line, last.Y+1)
	lines[0] = s.theme.PadLeft(cells[0], places[0].X+places[0].W)
	for i, at := range places[1 : len(places)-1] {
		lines[at.Y] = append(s.theme.Pad(lines[at.Y], at.X), cells[i+1]...)
	}
	lead := s.theme.Pad(lines[last.Y], last.X)
	lines = lines[:last.Y]
	for _, line := range s.theme.Wrap(cells[len(cells)-1], max(s.width-last.X, last.W)) {
		lines, lead = append(lines, draw.Join(lead, line)), draw.Spaces(last.X)
	}
	return lines
}

// strip adds short values side by side, and returns where each stands. If they need several rows, these
// are numbered as in a hex dump, and else each value has its name above it.
func (s *sheet) strip(above, beside string, name func(i int) string, values []draw.Line) []draw.Rect {
	if len(values) == 0 {
		return nil
	}
	t := s.theme
	margin := max(t.TextWidth(above), t.TextWidth(beside))
	cell := max(t.Widest(values), t.TextWidth(name(len(values)-1))) + 1
	perRow, label := len(values), func(int) string { return beside }
	if margin+(cell+1)*perRow <= s.width {
		cell++
	} else if margin+cell*perRow > s.width {
		cell, margin = max(t.Widest(values), 3)+1, len(strconv.Itoa(len(values)))
		room := s.width - margin - 1
		if s.medium == onScreen {
			room++ // a sheet on the screen has a blank beside it
		}
		if perRow = max(room/cell, 1); perRow > 5 {
			perRow -= perRow % 5
		}
		perRow, above = min(perRow, len(values), 100), ""
		name, label = func(i int) string { return "+" + strconv.Itoa(i) }, func(i int) string { return strconv.Itoa(i) + ":" }
	}
	header := t.Pad(draw.Dim.Text(above), margin+1)
	for i := range perRow {
		header = append(header, t.Pad(draw.Dim.Text(" "+name(i)), cell)...)
	}
	s.lines = append(s.lines, trimmed(header))
	spots := make([]draw.Rect, len(values))
	for start := 0; start < len(values); start += perRow {
		line := t.Pad(draw.Dim.Text(label(start)), margin+1)
		for i, value := range values[start:min(start+perRow, len(values))] {
			spots[start+i] = draw.Rect{X: margin + 1 + i*cell, Y: len(s.lines), W: cell, H: 1}
			line = append(line, t.Pad(draw.Join(draw.Spaces(1), value), cell)...)
		}
		s.lines = append(s.lines, trimmed(line))
	}
	return spots
}

// trimmed drops the padding after the last cell of a row.
func trimmed(line draw.Line) draw.Line { return line[:len(line)-1] }
