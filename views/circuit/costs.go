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

// drawCosts shows as many columns as fit. The detail under it has the rest.
func (v *view) drawCosts(c draw.Canvas) {
	const leastColumns, shortName = 4, 14
	form, other := "own basis", "std I/O"
	if v.options.StandardIO {
		form, other = "standard I/O", "own basis"
	}
	columns := []draw.Column{{Title: "circuit", Subtitle: form}}
	for _, title := range []string{"AND", "XOR", "NAND", "DFF", "depth", "clocks"} {
		columns = append(columns, draw.Column{Title: title, Right: true})
	}
	columns = append(columns, draw.Column{Title: "XOR/depth", Subtitle: other, Right: true}, draw.Column{Title: "AND/XOR/depth", Subtitle: "textbook", Right: true})
	widths, rows := make([]int, len(columns)), make([][]draw.Line, len(hw.Generators()))
	for i, g := range hw.Generators() {
		name := draw.Text(g.Name)
		if c.W >= 90 {
			name = draw.Join(draw.Dim.Text(letter(i)+" "), name)
		} else {
			name = c.Theme.Abridge(name, shortName)
		}
		rows[i] = append([]draw.Line{name}, v.costCells(i)...)
		for j, cell := range rows[i] {
			widths[j] = max(widths[j], c.Theme.Width(cell), len(columns[j].Title))
		}
	}
	for len(columns) > leastColumns && offsets(widths)[len(columns)]+1 > c.W {
		columns = columns[:len(columns)-1]
	}
	v.compare.table.Reset()
	v.compare.table.Draw(c, draw.Rows{Columns: columns, Count: len(rows), Open: v.openArchitecture, Row: func(i int) []draw.Line {
		row := rows[i][:min(len(rows[i]), len(columns))]
		row[0] = c.Theme.Pad(row[0], widths[0]) // so that the columns hold still while the table scrolls
		for j := 1; j < len(row); j++ {
			row[j] = c.Theme.PadLeft(row[j], widths[j])
		}
		return row
	}})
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

// detail states in full what was measured of the chosen architecture, and what the textbook says.
func (v *view) detail(width int) []draw.Line {
	c, t := &v.compare, v.env.Theme
	switch {
	case c.table.Cursor >= len(c.lines) && c.job.Running():
		return draw.Dim.Cells("Measuring…")
	case c.table.Cursor >= len(c.lines):
		return draw.Dim.Cells("Not measured yet: r goes on.")
	}
	line := c.lines[c.table.Cursor]
	if line.Own.Err != nil {
		return t.Wrap(draw.Warn.Text(line.Own.Err.Error()), width)
	}
	describe := func(s hw.Cost) draw.Line {
		switch {
		case s.Err != nil:
			return draw.Warn.Text(s.Err.Reason.Error())
		case s.Cycles > 0:
			return draw.Textf("%v, depth %d, %s", s.Counts, s.Depth, draw.Count(s.Cycles, "clock"))
		default:
			return draw.Textf("%v, depth %d", s.Counts, s.Depth)
		}
	}
	facts := []draw.Fact{{Label: line.Basis + " basis", Value: describe(line.Own).Add(draw.Dim, "; "+line.Computes)}}
	if line.Converts {
		facts = append(facts, draw.Fact{Label: "standard I/O", Value: describe(line.Standard)})
	}
	if line.Own.Cycles > 0 {
		facts = append(facts, draw.Fact{Label: "datapath alone", Value: draw.Text(line.Own.Datapath.String())})
	}
	if f := line.Textbook; f != nil {
		facts = append(facts, draw.Fact{Label: strings.TrimSpace("textbook " + f.Reference), Value: formulaLine(*f)})
	}
	return t.Facts(facts, width)
}

func formulaLine(f hw.Formula) draw.Line {
	var parts []string
	for i, t := range []hw.Term{f.And, f.Xor, f.Nand, f.Depth} {
		if name := []string{"AND", "XOR", "NAND", "depth"}[i]; t.AtMost {
			parts = append(parts, fmt.Sprintf("%s ≤ %s = %d", name, t.Text, t.Value))
		} else if t.Text != "" {
			parts = append(parts, fmt.Sprintf("%s %s = %d", name, t.Text, t.Value))
		}
	}
	if f.Reference == "" {
		return draw.Text(strings.Join(parts, ", ")).Add(draw.Dim, "; "+f.Family)
	}
	return draw.Text(strings.Join(parts, ", "))
}

// trinomialLines works out the published table for this modulus, beside what was measured.
func (v *view) trinomialLines(width int) []draw.Line {
	const source = "Table 5 of Nabipour and Gholizade lists multipliers for a modulus xᵐ+xᵏ+1"
	t, formulas := v.env.Theme, hw.TrinomialFormulas(v.field)
	if len(formulas) == 0 {
		return t.Wrap(draw.Textf("%s with 2k < m, which %v is not. Press f and try x^7+x^3+1 or b233.", source, v.field.Modulus()), width)
	}
	k := v.field.Modulus().Exponents()[1]
	intro := draw.Textf("%s. Here m = %d and k = %d.", source, v.field.M(), k)
	if k == 1 {
		intro = intro.Add(draw.Warn, " The formulas are claimed only for k > 1.")
	}
	rows := [][]draw.Line{draw.Bold.Cells("row", "family", "AND", "XOR", "depth", "measured", "XOR is", "depth is")}
	for _, f := range formulas {
		measured, xor, xorText := draw.Line(nil), termValue(f.Xor), f.Xor.Text
		if i := slices.Index(hw.Names(), f.Circuit); i >= 0 && i < len(v.compare.lines) {
			s := v.compare.lines[i].Own
			measured = draw.Good.Textf("%d/%d/%d", s.Datapath.And, s.Datapath.Xor+s.Datapath.Nand, s.Depth)
		}
		if f.Nand.Text != "" {
			xor, xorText = termValue(f.Nand), f.Nand.Text+" NAND"
		}
		rows = append(rows, slices.Concat([]draw.Line{draw.Dim.Text(f.Reference), draw.Text(f.Family), termValue(f.And), xor, termValue(f.Depth), measured},
			draw.Dim.Cells(xorText, f.Depth.Text)))
	}
	note := draw.Dim.Text("Measured is AND/XOR/depth of the circuit built here. For the serial row it is the datapath's AND and NAND with f fixed, " +
		"and the depth with the registers' load logic.")
	table, apart := t.Grid(rows, 2, 3, 4, 5), []draw.Line(nil)
	if t.Widest(table) > width { // the formulas go in a table of their own
		var texts [][]draw.Line
		for i, row := range rows {
			rows[i], texts = row[:6], append(texts, []draw.Line{row[0], row[6], row[7]})
		}
		table, apart = t.Grid(rows, 2, 3, 4, 5), append([]draw.Line{nil}, t.Grid(texts)...)
	}
	return slices.Concat(t.Wrap(intro, width), table, t.Wrap(note, width), apart)
}
