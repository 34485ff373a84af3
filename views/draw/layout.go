package draw

import (
	"slices"
	"sort"
	"strings"
)

// Width returns the number of cells that a line takes.
func (t *Theme) Width(line Line) int {
	width := 0
	for _, span := range line {
		width += t.TextWidth(span.Text)
	}
	return width
}

// TextWidth returns the number of cells that a text takes.
func (t *Theme) TextWidth(text string) int { return textWidth(t.Text(text)) }

// Widest returns the width of the widest line.
func (t *Theme) Widest(lines []Line) int {
	width := 0
	for _, line := range lines {
		width = max(width, t.Width(line))
	}
	return width
}

// Pad returns the line with blanks after it up to the width.
func (t *Theme) Pad(line Line, width int) Line { return Join(line, Spaces(width-t.Width(line))) }

// PadLeft returns the line with blanks before it up to the width.
func (t *Theme) PadLeft(line Line, width int) Line { return Join(Spaces(width-t.Width(line)), line) }

// Split divides a line after the given number of cells.
func (t *Theme) Split(line Line, width int) (head, tail Line) {
	for i, span := range line {
		span.Text = t.Text(span.Text)
		for at, r := range span.Text {
			if width -= runeWidth(r); width < 0 {
				rest := span
				span.Text, rest.Text = span.Text[:at], span.Text[at:]
				return append(head, span), append(Line{rest}, line[i+1:]...)
			}
		}
		head = append(head, span)
	}
	return head, nil
}

// Wrap breaks a line into lines of at most the width: at a space if it can, else after a plus
// sign or a comma, else anywhere.
func (t *Theme) Wrap(line Line, width int) []Line {
	width = max(width, 2)
	var lines []Line
	for {
		head, tail := t.Split(line, width)
		if len(tail) == 0 {
			return append(lines, head)
		}
		text := head.String()
		switch space, plus := strings.LastIndexByte(text, ' '), strings.LastIndexAny(text, "+,"); {
		case tail[0].Text[0] == ' ':
		case space > 0 && space >= len(text)/3:
			head, tail = t.Split(line, textWidth(text[:space]))
		case plus > len(text)/3 && plus+1 < len(text):
			head, tail = t.Split(line, textWidth(text[:plus+1]))
		}
		lines = append(lines, head)
		for len(tail) > 0 {
			if tail[0].Text = strings.TrimLeft(tail[0].Text, " "); tail[0].Text != "" {
				break
			}
			tail = tail[1:]
		}
		if line = tail; len(line) == 0 {
			return lines
		}
	}
}

// WrapAll wraps each line.
func (t *Theme) WrapAll(lines []Line, width int) []Line {
	var wrapped []Line
	for _, line := range lines {
		wrapped = append(wrapped, t.Wrap(line, width)...)
	}
	return wrapped
}

const columnGap = 2

// Grid lines up rows of cells in columns. Those whose indices are given are set flush right.
// The last cell of a shorter row may run on under the columns that the row lacks.
func (t *Theme) Grid(rows [][]Line, right ...int) []Line {
	widths := t.ColumnWidths(rows)
	lines := make([]Line, len(rows))
	for y, row := range rows {
		lines[y] = t.Row(row, widths, right...)
	}
	return lines
}

// FairShare returns the greatest limit, from 1 to the room, under which the widths fit in the room.
func FairShare(widths []int, room int) int {
	return max(sort.Search(max(room, 0), func(limit int) bool {
		used := 0
		for _, w := range widths {
			used += min(w, limit+1)
		}
		return used > room
	}), 1)
}

// ColumnWidths returns the widths that Grid gives to the columns.
func (t *Theme) ColumnWidths(rows [][]Line) []int {
	columns := 0
	for _, row := range rows {
		columns = max(columns, len(row))
	}
	widths := make([]int, columns)
	for _, row := range rows {
		for i, entry := range row {
			if i < len(row)-1 || len(row) == columns {
				widths[i] = max(widths[i], t.Width(entry))
			}
		}
	}
	return widths
}

// Row is one row of a Grid whose column widths are known.
func (t *Theme) Row(row []Line, widths []int, right ...int) Line {
	spans := len(row)
	for _, entry := range row {
		spans += len(entry)
	}
	line, owed := make(Line, 0, spans), 0
	for i, entry := range row {
		spare := 0
		if i < len(widths) {
			spare = max(widths[i]-t.Width(entry), 0)
		}
		if slices.Contains(right, i) {
			owed, spare = owed+spare, 0
		}
		if owed > 0 {
			line = append(line, Span{Text: strings.Repeat(" ", owed)})
		}
		line, owed = append(line, entry...), spare+columnGap
	}
	return line
}

// Beside sets blocks of lines side by side, with gap cells between them.
func (t *Theme) Beside(gap int, blocks ...[]Line) []Line {
	var lines []Line
	x := 0
	for _, block := range blocks {
		for y, line := range block {
			if y == len(lines) {
				lines = append(lines, nil)
			}
			lines[y] = Join(t.Pad(lines[y], x), line)
		}
		x += t.Widest(block) + gap
	}
	return lines
}

// Flow sets blocks side by side while they fit in the width, and the rest below after a blank line.
func (t *Theme) Flow(width, gap int, blocks ...[]Line) []Line {
	var lines []Line
	for len(blocks) > 0 {
		n, used := 1, t.Widest(blocks[0])
		for ; n < len(blocks) && used+gap+t.Widest(blocks[n]) <= width; n++ {
			used += gap + t.Widest(blocks[n])
		}
		if len(lines) > 0 {
			lines = append(lines, nil)
		}
		lines, blocks = append(lines, t.Beside(gap, blocks[:n]...)...), blocks[n:]
	}
	return lines
}
