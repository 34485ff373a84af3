package conjugates

import (
	"slices"
	"strings"

	"gf-tui/views/draw"
)

// Under these sizes a page leaves out its frames and headings, and some of its columns.
const (
	shortBelow  = 14
	narrowBelow = 60
)

func isShort(c draw.Canvas) bool { return c.H < shortBelow }

func isNarrow(c draw.Canvas) bool { return c.W < narrowBelow }

// inset leaves a column free at the left, and unless the page is short a row at the top.
func inset(c draw.Canvas) draw.Canvas {
	if isShort(c) {
		return c.Sub(1, 0, c.W-1, c.H)
	}
	return c.Sub(1, 1, c.W-1, c.H-1)
}

// table is a table whose cells are fitted to its width.
type table struct {
	draw.Table
	key draw.Occasion
}

// refit forgets the widths of the columns if their subject or their room has changed, and reports whether it has.
func (t *table) refit(c draw.Canvas, subject string) bool {
	key := c.Occasion(subject)
	changed := key != t.key
	if t.key = key; changed {
		t.Reset()
	}
	return changed
}

// leading lists as many whole names as fit in the width, and marks it if there are more.
func leading(theme *draw.Theme, count int, name func(int) string, width int) draw.Line {
	var names []string
	fitting, mark := 0, theme.TextWidth(" …")
	for used := -1; len(names) < count; {
		names = append(names, name(len(names)))
		if used += 1 + theme.TextWidth(names[len(names)-1]); used > width {
			if fitting > 0 {
				return draw.Text(strings.Join(names[:fitting], " ")).Add(draw.Dim, " …")
			}
			if count > 1 {
				return theme.Abridge(draw.Text(names[0]), width-mark).Add(draw.Dim, " …")
			}
			return theme.Abridge(draw.Text(names[0]), width)
		}
		if used+mark <= width {
			fitting++
		}
	}
	return draw.Text(strings.Join(names, " "))
}

// more stands for rows that are left out.
func more() draw.Line { return draw.Dim.Text(" ⋮") }

// inColumns sets entries downwards in columns of at most h rows. If there are too many for the width,
// or gap says that some are missing before the last, a mark stands for those.
func inColumns(theme *draw.Theme, entries []draw.Line, gap bool, w, h int) []draw.Line {
	const between = 4
	if h < 1 {
		return nil
	}
	slots := h * max((w+between)/(theme.Widest(entries)+between), 1)
	if last := len(entries) - 1; gap || len(entries) > slots {
		entries = append(slices.Clone(entries[:min(last, max(slots-2, 0))]), more(), entries[last])
		entries = entries[:min(len(entries), slots)]
	}
	columns := max((len(entries)+h-1)/h, 1)
	return theme.Beside(between, slices.Collect(slices.Chunk(entries, max((len(entries)+columns-1)/columns, 1)))...)
}
