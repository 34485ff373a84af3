package calc

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"gf-tui/engine/gf"
	"gf-tui/views/draw"
)

const (
	sideBySide  = 72 // the least width at which the result stands beside the history
	stackedRows = 3  // of the history in a narrower window
	workingRows = 8  // the least that the working gets
)

// resultRows returns the height of the box of the result: two columns of facts, or in a tall window one.
func resultRows(h int) int {
	if h >= 36 {
		return 12
	}
	return 7
}

func (v *view) Extent(w, h int) (int, int) {
	if w < sideBySide {
		return w, max(h, stackedRows+resultRows(0)+workingRows)
	}
	return w, max(h, resultRows(0)+workingRows)
}

func (v *view) Draw(c draw.Canvas) {
	var list, result draw.Canvas
	if rows := resultRows(c.H); c.W < sideBySide {
		list, c = c.SplitRows(stackedRows)
		result, c = c.SplitRows(rows)
	} else {
		result, c = c.SplitRows(rows)
		list, result = result.SplitColumns(min(result.W*7/20, 56))
		list = list.Box(draw.Dim.Text("history"))
	}
	v.drawHistory(list)
	v.drawResult(result)
	if v.paneRows = c.H; v.page == nil {
		return
	}
	if v.inFull {
		c.Rule(0, draw.Bold.Text("in full"))
		v.pane.Page(c.Sub(1, 1, c.W-1, c.H-1), func(width int) []draw.Line { return c.Theme.Facts(v.facts(), width) })
	} else {
		v.drawWorking(c)
	}
}

// name returns the value of a line of input as the line would write it.
func (v *view) name(text string, z value) string {
	paper := Paper{Notation: v.env.Notation(), Powers: map[gf.Element]*big.Int{z.element: z.power}, Hex: InHex(text)}
	return paper.Name(z.element)
}

func (v *view) drawHistory(c draw.Canvas) {
	list, count := &v.list, len(v.history)
	if v.draft != nil {
		list, count = &draw.Table{Cursor: count}, count+1
	}
	if count == 0 {
		c.Line(0, 0, draw.Dim.Text("empty"))
	}
	width := c.W - 2
	if count > c.H {
		width-- // for the scroll bar
	}
	list.Reset()
	list.Draw(c, draw.Rows{Count: count, Moved: v.moved, Open: func(i int) { v.open(v.history[i].text) }, Row: func(i int) []draw.Line {
		if i == len(v.history) {
			return []draw.Line{c.Theme.Cut(draw.Text(excerpt(v.draft.text, width)), width)}
		}
		e, outcome := v.history[i], draw.Warn.Text(" …")
		if e.field == v.env.Field() && e.err != nil {
			outcome = draw.Bad.Text(" ✗ error")
		} else if e.field == v.env.Field() {
			outcome = draw.Dim.Text(" = ").Add(draw.Plain, v.name(e.text, e.value))
		}
		return []draw.Line{share(c.Theme, draw.Text(excerpt(e.text, width)), outcome, width)}
	}})
}

// share fits a line of input and its outcome in a width, of which each may claim half.
func share(theme *draw.Theme, text, outcome draw.Line, width int) draw.Line {
	outcome = theme.Abridge(outcome, max(width/2, width-theme.Width(text)))
	return draw.Join(theme.Cut(text, width-theme.Width(outcome)), outcome)
}

// excerpt returns enough of a line, which may be very long, to overflow the width.
func excerpt(text string, width int) string {
	if most := 8 * width; len(text) > most {
		return tidy(string([]rune(text[:most]))) + "…"
	}
	return tidy(text)
}

func (v *view) resultName() string {
	return v.name(v.page.entry.text, value{element: v.page.result.Element, power: v.page.result.Power})
}

func (v *view) facts() []draw.Fact {
	facts := v.page.result.Facts(v.env.Notation())
	if v.logarithm.Running() {
		facts[0].Value = draw.Warn.Text("working…")
	}
	return facts
}

func (v *view) drawResult(c draw.Canvas) {
	if v.page == nil {
		inner := c.Box(draw.Dim.Text("result"))
		lines := c.Theme.Wrap(v.excuse(), inner.W)
		if len(lines) > inner.H && inner.H > 0 {
			lines[inner.H-1] = c.Theme.Cut(draw.Join(lines[inner.H-1], draw.Text(" "), lines[inner.H]), inner.W-1).Add(draw.Dim, "…")
		}
		inner.Lines(0, 0, lines)
		return
	}
	inner := c.Box(share(c.Theme, draw.Text(excerpt(v.page.entry.text, c.W)), draw.Dim.Text(" = ").Add(draw.Selected, v.resultName()), c.W-5))
	inner.Lines(0, 0, columns(c.Theme, v.facts(), inner.W, inner.H))
	inner.OnClick(draw.Rect{W: inner.W, H: inner.H}, v.toggleFull)
	if v.draft != nil && v.draft.err != nil {
		c.Line(1, c.H-1, draw.Join(draw.Text(" "), c.Theme.Cut(draw.Warn.Text(gf.Cause(v.draft.err).Error()), c.W-4), draw.Text(" ")))
	}
}

// excuse says why there is no result.
func (v *view) excuse() draw.Line {
	switch e := v.subject(); {
	case e == nil:
		return draw.Dim.Text("Press enter and type an expression, such as a^7 / (a+1).")
	case errors.Is(v.fault, context.Canceled):
		return draw.Warn.Text("Cancelled. Choose the line again to see its working.")
	case v.fault != nil:
		return draw.Bad.Text("✗ " + gf.Cause(v.fault).Error())
	case e.field == v.env.Field() && e.err != nil:
		return draw.Bad.Text("✗ " + gf.Cause(e.err).Error())
	default:
		return draw.Warn.Text("working…")
	}
}

// columns sets facts in columns of the given height. Values lose their middles, the longest first,
// until all fit the width.
func columns(theme *draw.Theme, facts []draw.Fact, width, height int) []draw.Line {
	const gap = 2
	groups := slices.Collect(slices.Chunk(facts, max(height, 1)))
	widths, room := make([]int, len(groups)), width+gap
	for i, group := range groups {
		label := 0
		for _, fact := range group {
			label, widths[i] = max(label, theme.TextWidth(fact.Label)), max(widths[i], theme.Width(fact.Value))
		}
		room -= label + 2*gap
	}
	most := max(room, 1)
	for ; most > 1; most-- {
		used := 0
		for _, w := range widths {
			used += min(w, most)
		}
		if used <= room {
			break
		}
	}
	blocks := make([][]draw.Line, len(groups))
	for i, group := range groups {
		for j := range group {
			group[j].Value = theme.Abridge(group[j].Value, most)
		}
		blocks[i] = theme.Facts(group, 0)
	}
	return theme.Beside(gap, blocks...)
}
