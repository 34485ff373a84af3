package calc

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"gf-tui/engine/gf"
	"gf-tui/views/draw"
)

// A window of at least this size has the history and the result in boxes. In a tall one the facts of
// the result stand in one column, with those of the operands beside them.
const (
	boxedWidth  = 72
	boxedHeight = 15
	tallHeight  = 36
)

func (v *view) Extent(w, h int) (int, int) { return w, h }

func (v *view) Draw(c draw.Canvas) {
	if c.W < boxedWidth || c.H < boxedHeight {
		c = v.drawBare(c)
	} else {
		c = v.drawBoxes(c)
	}
	switch v.paneRows = c.H; {
	case v.page == nil && v.subject() != nil && c.W >= boxedWidth && c.H > lowPane && !v.env.Busy():
		c.Lines(margin, 0, syntaxCard(c.Theme, c.W-margin))
	case v.page == nil:
	case v.inFull:
		v.drawInFull(c)
	default:
		v.drawWorking(c)
	}
}

func (v *view) drawInFull(c draw.Canvas) {
	c.Rule(0, draw.Bold.Text("in full"))
	_, c = c.SplitRows(1)
	left := 1
	if c.W >= boxedWidth {
		left = margin
	}
	lines := c.Theme.Facts(v.page.result.explain(v.env.Notation(), v.facts()), c.W-left-2) // less a blank and a scroll bar
	v.drawExtras(c, sheet{h: len(lines), halved: c.W > 2*otherColumn && c.Theme.Widest(lines) < otherColumn-margin}, nil)
	v.pane.Lines(c.Sub(left, 0, c.W-left, c.H), lines)
}

// drawBoxes draws the history and the result, and returns what is left for the working.
func (v *view) drawBoxes(c draw.Canvas) draw.Canvas {
	rows := 7
	if c.H >= tallHeight {
		rows = 13
		if v.env.Field().M() > 2*paddedBits {
			rows += 2 // for vectors that take two rows
		}
	}
	top, rest := c.SplitRows(rows)
	list, result := top.SplitColumns(min(top.W*7/20, 56))
	v.drawHistory(list.Box(draw.Dim.Text("history")))
	v.drawResult(result)
	if v.subject() == nil {
		lines := draw.Dim.Cells(v.Help()[:2]...)
		v.pane.Page(rest.Sub(margin, 1, rest.W-margin-1, rest.H-1), func(width int) []draw.Line { return c.Theme.WrapAll(lines, width) })
	}
	return rest
}

// drawBare leaves a small window to the working. Above it stand a few lines of the history, and one
// with the short forms of the result.
func (v *view) drawBare(c draw.Canvas) draw.Canvas {
	list, c := c.SplitRows(min(max((c.H-8)/3, 1), 5))
	if list.H == 1 && v.draft == nil && len(v.history) > 1 {
		place := draw.Dim.Textf(" %d/%d ", v.list.Cursor+1, len(v.history))
		list.Right(0, place)
		list, _ = list.SplitColumns(list.W - c.Theme.Width(place))
	}
	v.drawHistory(list.Sub(1, 0, list.W-1, list.H))
	if v.page == nil {
		drawExcuse(c.Sub(margin, 0, c.W-margin-1, c.H), v.excuse())
		return c
	}
	if v.inFull && v.draft == nil {
		return c
	}
	line := v.shortForms(c.Theme, c.W-margin-1)
	if v.draft != nil && v.draft.err != nil {
		line = c.Theme.Cut(v.draftFault(), c.W-margin)
	}
	c.Line(margin, 0, line.OnClick(v.toggleFull))
	if _, c = c.SplitRows(1); c.H > lowPane+1 && !v.inFull {
		c.Rule(0, nil)
		_, c = c.SplitRows(1)
	}
	return c
}

// shortForms returns the result in hex, and in as many other forms as fit whole.
func (v *view) shortForms(theme *draw.Theme, width int) draw.Line {
	n, z := v.env.Notation(), v.page.result.Element
	line := theme.Abridge(draw.Dim.Text("= ").Add(draw.Plain, z.Hex()), width)
	for _, form := range []string{n.Vector(z), n.Field.Polynomial(z)} {
		if longer := line.Add(draw.Dim, " = ").Add(draw.Plain, form); theme.Width(longer) <= width {
			line = longer
		}
	}
	return line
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
		width -= 2 // for the scroll bar, and a blank before it
	}
	list.Reset()
	list.Draw(c, draw.Rows{Count: count, Moved: v.moved, Open: func(i int) { v.open(v.history[i].text) }, Row: func(i int) []draw.Line {
		if i == len(v.history) {
			if v.page != nil && v.page.entry.text == v.draft.text && v.draft.err == nil {
				return []draw.Line{equate(c.Theme, v.draft.text, draw.Text(v.resultName()), width)}
			}
			return []draw.Line{followed(c.Theme, v.draft.text, nil, width)}
		}
		switch e := v.history[i]; {
		case e.field != v.env.Field():
			return []draw.Line{followed(c.Theme, e.text, draw.Warn.Text(" …"), width)}
		case e.err != nil:
			return []draw.Line{followed(c.Theme, e.text, draw.Bad.Text(" ✗ error"), width)}
		default:
			return []draw.Line{equate(c.Theme, e.text, draw.Text(v.name(e.text, e.value)), width)}
		}
	}})
}

// equate fits a line of input and its value in a width, of which each may claim half. A long
// value keeps digits at both ends.
func equate(theme *draw.Theme, text string, value draw.Line, width int) draw.Line {
	sign := draw.Dim.Text(" = ")
	room := width - theme.Width(sign)
	value = theme.Abridge(value, max(room/2, room-theme.TextWidth(excerpt(text, width)), leastEntry))
	return followed(theme, text, draw.Join(sign, value), width)
}

// followed returns as much of a line of input as leaves room for its outcome.
func followed(theme *draw.Theme, text string, outcome draw.Line, width int) draw.Line {
	return draw.Join(theme.Cut(draw.Text(excerpt(text, width)), width-theme.Width(outcome)), outcome)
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
		drawExcuse(c.Box(draw.Dim.Text("result")), v.excuse())
		return
	}
	inner := c.Box(equate(c.Theme, v.page.entry.text, draw.Selected.Text(v.resultName()), c.W-5))
	inner.Lines(0, 0, v.resultLines(c.Theme, inner.W, inner.H))
	inner.OnClick(draw.Rect{W: inner.W, H: inner.H}, v.toggleFull)
	if v.draft != nil && v.draft.err != nil {
		c.Line(1, c.H-1, draw.Join(draw.Text(" "), c.Theme.Cut(v.draftFault(), c.W-4), draw.Text(" ")))
	}
}

// draftFault says what is wrong with the line being typed. The result beside it is of the last line that was sound.
func (v *view) draftFault() draw.Line {
	return draw.Bold.Text("as typed: ").Add(draw.Plain, gf.Cause(v.draft.err).Error())
}

func drawExcuse(c draw.Canvas, excuse draw.Line) {
	c.Lines(0, 0, c.Theme.Clip(c.Theme.Wrap(excuse, c.W), c.W, c.H))
}

// resultLines returns the facts of the result as suits a box of the given size.
func (v *view) resultLines(theme *draw.Theme, width, height int) []draw.Line {
	facts := v.facts()
	if height < len(facts) {
		if v.env.Field().M() <= inBits {
			return columns(theme, facts, width, height)
		}
		// The ends of a long vector tell little, so the other forms get the whole width.
		facts = slices.DeleteFunc(facts, func(f draw.Fact) bool {
			return slices.Contains([]string{"decimal", "vector", "normal", "dual"}, f.Label)
		})
	}
	if lines := v.compared(theme, facts); lines != nil && theme.Widest(lines) <= width {
		return lines
	}
	return theme.FactsWithin(facts, width, height)
}

// compared sets the facts of the last operation's operands before those of the result, if they are at hand.
func (v *view) compared(theme *draw.Theme, result []draw.Fact) []draw.Line {
	if len(v.page.last) == 0 || v.env.Field().M() > inBits {
		return nil
	}
	rows := [][]draw.Line{{nil}}
	for _, fact := range result {
		rows = append(rows, draw.Dim.Cells(fact.Label))
	}
	add := func(title string, facts []draw.Fact, style draw.Style) {
		rows[0] = append(rows[0], draw.Spaces(2).Add(draw.Dim, title))
		for i, fact := range facts {
			rows[i+1] = append(rows[i+1], draw.Join(draw.Spaces(2), fact.Value.Tint(style)))
		}
	}
	for _, operand := range v.page.last {
		add("operand", operand.Facts(v.env.Notation()), draw.Plain)
	}
	add("result", result, draw.Bold)
	return theme.Grid(rows)
}

// excuse says why there is no result.
func (v *view) excuse() draw.Line {
	switch e := v.subject(); {
	case e == nil:
		return draw.Dim.Text("Press enter and type an expression, such as a^7/(a+1).")
	case v.refused:
		return draw.Dim.Text("None. The prompt below says why.")
	case errors.Is(v.fault, context.Canceled):
		return draw.Warn.Text("Cancelled.").Add(draw.Plain, " Choose the line again to see its working.")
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
	most := draw.FairShare(widths, room)
	blocks := make([][]draw.Line, len(groups))
	for i, group := range groups {
		for j := range group {
			group[j].Value = theme.Abridge(group[j].Value, most)
		}
		blocks[i] = theme.Facts(group, 0)
	}
	return theme.Beside(gap, blocks...)
}
