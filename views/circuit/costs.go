package circuit

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"gf-tui/engine/hw"
	"gf-tui/views/draw"
)

// number writes a count, or a dot for none.
func number(n int) draw.Line {
	if n == 0 {
		return draw.Dim.Text("·")
	}
	return draw.Text(strconv.Itoa(n))
}

func termValue(t hw.Term) draw.Line {
	switch {
	case t.Text == "":
		return nil
	case t.AtMost:
		return draw.Textf("≤%d", t.Value)
	default:
		return draw.Textf("%d", t.Value)
	}
}

// letter is the mark of a multiplier in the plot.
func letter(i int) string {
	if i >= multipliers() {
		return " "
	}
	return string(rune('a' + i))
}

// drawCosts shows as many columns as fit, the most telling first. The detail under it has the rest.
func (v *view) drawCosts(c draw.Canvas) {
	const shortName, roomy = 13, 90
	columns := v.costColumns()
	widths, rows := make([]int, len(columns)), make([][]draw.Line, len(hw.Generators()))
	for i, g := range hw.Generators() {
		name := draw.Join(draw.Dim.Text(letter(i)+" "), draw.Text(g.Name))
		if c.W < roomy {
			name = c.Theme.Abridge(draw.Text(g.Name), shortName)
		}
		rows[i] = make([]draw.Line, len(columns))
		copy(rows[i], append([]draw.Line{name}, v.costCells(i)...))
		rows[i][len(columns)-1] = draw.Dim.Text(g.Summary)
		for j, cell := range rows[i] {
			widths[j] = max(widths[j], c.Theme.Width(cell), len(columns[j].Title), len(columns[j].Subtitle))
		}
	}
	kept, used := []int{0}, len(">  |")+widths[0]        // the cursor, and a gap before the scroll bar
	for _, j := range []int{1, 2, 5, 6, 4, 3, 7, 8, 9} { // AND, XOR, depth, clocks, DFF, NAND and the rest
		if used += widths[j] + entryGap; used > c.W {
			break
		}
		kept = append(kept, j)
	}
	slices.Sort(kept)
	table := draw.Rows{Count: len(rows), Open: v.openArchitecture, Row: func(i int) (row []draw.Line) {
		for _, j := range kept {
			pad := c.Theme.Pad // so that the columns hold still while the table scrolls
			if columns[j].Right {
				pad = c.Theme.PadLeft
			}
			row = append(row, pad(rows[i][j], widths[j]))
		}
		return row
	}}
	for _, j := range kept {
		table.Columns = append(table.Columns, columns[j])
	}
	v.compare.table.Reset()
	v.compare.table.Draw(c, table)
}

func (v *view) costColumns() []draw.Column {
	form, other := "own basis", "std I/O"
	if v.options.StandardIO {
		form, other = "standard I/O", "own basis"
	}
	columns := []draw.Column{{Title: "circuit", Subtitle: form}}
	for _, title := range []string{"AND", "XOR", "NAND", "DFF", "depth", "clocks"} {
		columns = append(columns, draw.Column{Title: title, Right: true})
	}
	if v.cramped { // one row of titles
		columns[0] = draw.Column{Title: form}
		return append(columns, draw.Column{Title: other, Right: true}, draw.Column{Title: "textbook", Right: true}, draw.Column{Title: "idea"})
	}
	return append(columns, draw.Column{Title: "XOR/depth", Subtitle: other, Right: true},
		draw.Column{Title: "AND/XOR/depth", Subtitle: "textbook", Right: true}, draw.Column{Title: "idea"})
}

// costCells returns the figures of architecture i, or one cell that stands for them.
func (v *view) costCells(i int) []draw.Line {
	if i >= len(v.compare.lines) {
		return draw.Dim.Cells("?")
	}
	line := v.compare.lines[i]
	s, converted := costOf(line, v.options.StandardIO), draw.Dim.Text("same")
	if s.Err != nil {
		return draw.Warn.Cells("n/a")
	}
	if o := costOf(line, !v.options.StandardIO); o.Err != nil {
		converted = draw.Warn.Text("n/a")
	} else if o.Stats != s.Stats {
		converted = draw.Textf("%d/%d", o.Xor, o.Depth)
	}
	return []draw.Line{number(s.And), number(s.Xor), number(s.Nand), number(s.FlipFlops), number(s.Depth), number(s.Cycles), converted, textbookCell(line.Textbook)}
}

func textbookCell(f *hw.Formula) draw.Line {
	if f == nil {
		return nil
	}
	var values []string
	for _, t := range []hw.Term{f.And, f.Xor, f.Depth} {
		if t.Text == "" {
			values = append(values, "·")
		} else {
			values = append(values, termValue(t).String())
		}
	}
	return draw.Dim.Text(strings.Join(values, "/"))
}

// detail names the chosen architecture in a rule, and states its costs below.
func (v *view) detail(width int) []draw.Line {
	t, g := v.env.Theme, hw.Generators()[v.compare.table.Cursor]
	rule := t.Sketch(width, 1, func(c draw.Canvas) { c.Rule(0, draw.Selected.Text(g.Name).Add(draw.Plain, ": "+g.Summary)) })
	return append(rule, t.Facts(v.costFacts(), width)...)
}

const briefDetailRows = 2

// briefDetail states what was measured of the chosen architecture. The help has the rest.
func (v *view) briefDetail(width int) []draw.Line {
	c := &v.compare
	var text draw.Line
	if i := c.table.Cursor; i < len(c.lines) {
		text = costLine(costOf(c.lines[i], v.options.StandardIO))
	} else {
		text = v.costFacts()[0].Value
	}
	text = draw.Join(draw.Selected.Text(hw.Names()[c.table.Cursor]), draw.Text(" "), text)
	return v.env.Theme.Clip(v.env.Theme.Wrap(text, width), width, briefDetailRows)
}

// costFacts states in full what was measured of the chosen architecture, and what the textbook says. There is at least one.
func (v *view) costFacts() []draw.Fact {
	c := &v.compare
	switch {
	case c.table.Cursor >= len(c.lines) && c.job.Running():
		return []draw.Fact{{Label: "costs", Value: draw.Text("being measured…")}}
	case c.table.Cursor >= len(c.lines):
		return []draw.Fact{{Label: "costs", Value: draw.Text("not measured yet: r goes on")}}
	}
	line := c.lines[c.table.Cursor]
	if line.Own.Err != nil {
		return []draw.Fact{{Label: "not in this field", Value: costLine(line.Own)}}
	}
	facts := []draw.Fact{{Label: line.Basis + " basis", Value: costLine(line.Own).Add(draw.Dim, "; "+line.Computes)}}
	if line.Converts {
		facts = append(facts, draw.Fact{Label: "standard I/O", Value: costLine(line.Standard)})
	}
	if line.Own.Cycles > 0 {
		facts = append(facts, draw.Fact{Label: "datapath alone", Value: draw.Text(countsText(line.Own.Datapath))})
	}
	if f := line.Textbook; f != nil {
		facts = append(facts, draw.Fact{Label: strings.TrimSpace("textbook " + f.Reference), Value: formulaLine(*f)})
	}
	return facts
}

func costLine(s hw.Cost) draw.Line {
	switch {
	case s.Err != nil:
		return draw.Text(s.Err.Reason.Error())
	case s.Cycles > 0:
		return draw.Textf("%s, depth %d, %s", countsText(s.Counts), s.Depth, draw.Count(s.Cycles, "clock"))
	default:
		return draw.Textf("%s, depth %d", countsText(s.Counts), s.Depth)
	}
}

func formulaLine(f hw.Formula) draw.Line {
	var parts []string
	for i, t := range []hw.Term{f.And, f.Xor, f.Nand, f.Depth} {
		if name := []string{"AND", "XOR", "NAND", "depth"}[i]; t.AtMost {
			parts = append(parts, fmt.Sprintf("%s ≤ %s = %s", name, t.Text, draw.Number(t.Value)))
		} else if t.Text != "" {
			parts = append(parts, fmt.Sprintf("%s %s = %s", name, t.Text, draw.Number(t.Value)))
		}
	}
	if f.Reference == "" {
		return draw.Text(strings.Join(parts, ", ")).Add(draw.Dim, "; "+f.Family)
	}
	return draw.Text(strings.Join(parts, ", "))
}
