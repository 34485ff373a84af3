package calc

import (
	"slices"
	"strings"

	"gf-tui/views/draw"
)

const (
	leastEntry = 9 // the narrowest that a long value becomes: 0x12…cdef
	cellGap    = 2
)

// block is lines that stay together. If it is a table, it can fit a pane by
// shortening its long values or folding its rows. It is not safe for concurrent use.
type block struct {
	lines []draw.Line
	width int
	steps int // in which the player reveals it

	cells [][]draw.Line // nil unless it can shrink
	right []int
	room  int    // in which it was last fitted
	short *block // as it fitted there
}

func (p Paper) block(lines []draw.Line) *block {
	return &block{lines: lines, width: p.Theme.Widest(lines), steps: len(lines)}
}

// rigid returns rows in columns that must stay as they are, as the only block of a section.
func (p Paper) rigid(rows [][]draw.Line, right ...int) []*block {
	return []*block{p.block(p.Theme.Grid(rows, right...))}
}

// grid is rigid for rows that may shrink.
func (p Paper) grid(rows [][]draw.Line, right ...int) []*block {
	blocks := p.rigid(rows, right...)
	blocks[0].cells, blocks[0].right = rows, right
	return blocks
}

// table is grid with a title over each column.
func (p Paper) table(titles []string, rows [][]draw.Line, right ...int) []*block {
	return p.grid(append([][]draw.Line{draw.Dim.Cells(titles...)}, rows...), right...)
}

// within returns the block shortened to the room, or itself if it fits or cannot be made to.
func (b *block) within(theme *draw.Theme, room int) *block {
	if b.width <= room || b.cells == nil {
		return b
	}
	if b.short == nil || b.room != room {
		lines := shortened(theme, b.cells, room, b.right...)
		if lines == nil {
			lines = b.folded(theme, room)
		}
		if b.room, b.short = room, b; lines != nil {
			b.short = &block{lines: lines, width: theme.Widest(lines), steps: b.steps}
		}
	}
	return b.short
}

// folded gives each row two lines, with the last two columns on the second. It is nil if that is still too wide.
func (b *block) folded(theme *draw.Theme, room int) []draw.Line {
	cut := max(len(theme.ColumnWidths(b.cells))-2, 1)
	var heads, tails [][]draw.Line
	for _, row := range b.cells {
		at := min(cut, len(row))
		heads, tails = append(heads, row[:at]), append(tails, row[at:])
	}
	first, second := shortened(theme, heads, room, b.right...), shortened(theme, tails, room-cellGap)
	if first == nil || second == nil {
		return nil
	}
	var lines []draw.Line
	for i := range first {
		for _, line := range []draw.Line{first[i], draw.Join(draw.Spaces(cellGap), second[i])} {
			if strings.TrimSpace(line.String()) != "" {
				lines = append(lines, line)
			}
		}
	}
	return lines
}

// shortened sets rows in columns, with their numbers abridged to fit the room and their words whole.
// It is nil if the numbers would be too short to tell apart.
func shortened(theme *draw.Theme, rows [][]draw.Line, room int, right ...int) []draw.Line {
	isNumber := func(cell draw.Line) bool {
		text := cell.String()
		return strings.HasPrefix(text, "0x") && !strings.Contains(text, " ") && len(text) > leastEntry ||
			len(text) > inBits+1 && strings.Trim(text, "01") == ""
	}
	var numbers []int
	spare := room + cellGap
	for i, width := range theme.ColumnWidths(rows) {
		if spare -= cellGap; slices.ContainsFunc(rows, func(row []draw.Line) bool { return i < len(row) && isNumber(row[i]) }) {
			numbers = append(numbers, width)
		} else {
			spare -= width
		}
	}
	most, short := max(draw.FairShare(numbers, spare), leastEntry), make([][]draw.Line, len(rows))
	for y, row := range rows {
		short[y] = slices.Clone(row)
		for i, cell := range row {
			if isNumber(cell) {
				short[y][i] = theme.Abridge(cell, most)
			}
		}
	}
	if lines := theme.Grid(short, right...); theme.Widest(lines) <= room {
		return lines
	}
	return nil
}
