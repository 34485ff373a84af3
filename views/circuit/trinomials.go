package circuit

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"gf-tui/engine/gf"
	"gf-tui/engine/hw"
	"gf-tui/views/draw"
)

// The columns of the table of trinomial multipliers.
const (
	referenceColumn = iota
	familyColumn
	andColumn
	xorColumn
	depthColumn
	measuredColumn
	xorFormulaColumn
	depthFormulaColumn
)

// trinomialLines works out the published table for this modulus, beside what was measured.
// For a modulus that the table does not cover, it gives the formulas alone.
func (v *view) trinomialLines(width int) []draw.Line {
	const source = "Table 5 of Nabipour and Gholizade lists multipliers for a modulus xᵐ+xᵏ+1"
	t, formulas := v.env.Theme, hw.TrinomialFormulas(v.field)
	intro, note, caveat := draw.Textf("%s.", source), draw.Line(nil), []draw.Line(nil)
	layouts := [][][]int{ // the widest first; each is one table or several
		{{referenceColumn, familyColumn, xorFormulaColumn, depthFormulaColumn}},
		{{referenceColumn, depthFormulaColumn}, {referenceColumn, xorFormulaColumn}, {referenceColumn, familyColumn}},
	}
	if len(formulas) == 0 {
		formulas = anyTrinomialFormulas()
		intro = draw.Textf("%s with 2k < m, which %v is not. For figures, press f and try x^7+x^3+1 or b233.", source, v.field.Modulus())
		note = draw.Dim.Text("The parallel ones take m² AND gates, and the serial one, which has f as an input, 2m.")
		caveat = draw.Dim.Cells("No figures: they need xᵐ+xᵏ+1.")
	} else {
		k := v.field.Modulus().Exponents()[1]
		if intro = intro.Add(draw.Plain, fmt.Sprintf(" Here m = %d and k = %d.", v.field.M(), k)); k == 1 {
			intro = intro.Add(draw.Bold, " The formulas are claimed only for k > 1.")
		}
		note = draw.Dim.Text("Measured is AND/XOR/depth of the circuit built here. The serial row's formulas have f as an input; " +
			"measured are the datapath's AND and NAND with f fixed, and the depth with the registers' load logic.")
		figures := []int{referenceColumn, familyColumn, andColumn, xorColumn, depthColumn, measuredColumn}
		layouts = [][][]int{
			{append(slices.Clone(figures), xorFormulaColumn, depthFormulaColumn)},
			{figures, {referenceColumn, xorFormulaColumn, depthFormulaColumn}},
			append([][]int{{referenceColumn, xorColumn, depthColumn, measuredColumn}}, layouts[1]...),
		}
	}
	rows := v.trinomialRows(formulas)
	var tables [][]draw.Line
	for _, layout := range layouts {
		tables = nil
		for _, columns := range layout {
			tables = append(tables, append(gridOf(t, rows, columns), nil))
		}
		if t.Widest(slices.Concat(tables...)) <= width {
			break
		}
	}
	above, below := t.Wrap(intro, width), append(t.Wrap(note, width), nil)
	if v.cramped { // the table is what the page is about
		above, below = caveat, append(above, below...)
	}
	lines := slices.Concat(above, tables[0], below, slices.Concat(tables[1:]...))
	return lines[:len(lines)-1]
}

// anyTrinomialFormulas returns the table for some trinomial, of which only the texts are of use.
var anyTrinomialFormulas = sync.OnceValue(func() []hw.Formula {
	f, err := gf.DefaultField(4)
	if err != nil {
		return nil
	}
	return hw.TrinomialFormulas(f)
})

func (v *view) trinomialRows(formulas []hw.Formula) [][]draw.Line {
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
		depthText := f.Depth.Text
		if f.Depth.AtMost {
			depthText = "≤ " + depthText
		}
		family, _, _ := strings.Cut(f.Family, ",") // the note has the rest
		rows = append(rows, []draw.Line{draw.Dim.Text(f.Reference), draw.Text(family), termValue(f.And), xor, termValue(f.Depth), measured, draw.Text(xorText), draw.Text(depthText)})
	}
	return rows
}

// gridOf lines up some of the columns of the table.
func gridOf(t *draw.Theme, rows [][]draw.Line, columns []int) []draw.Line {
	picked, right := make([][]draw.Line, len(rows)), []int(nil)
	for at, j := range columns {
		for i, row := range rows {
			picked[i] = append(picked[i], row[j])
		}
		if j >= andColumn && j <= measuredColumn {
			right = append(right, at)
		}
	}
	return t.Grid(picked, right...)
}
