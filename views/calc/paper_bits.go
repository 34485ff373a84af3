package calc

import (
	"fmt"
	"slices"
	"strings"

	"gf-tui/engine/gf"
	"gf-tui/engine/gf/working"
	"gf-tui/views/draw"
)

// The methods that work on bits. Each returns its prose and its blocks.

func (p Paper) addition(w working.Working, steps working.Columns) (string, []*block) {
	width, variable := p.m(), p.Notation.Field.Variable()
	if width > paddedBits {
		return p.additionByWords(w, steps)
	}
	var headings []string
	for i := width - 1; i >= 0 && width <= spelledOut; i-- {
		headings = append(headings, gf.Term(variable, i))
	}
	if p.Notation.LowFirst {
		slices.Reverse(headings)
	}
	head, set := p.digits(headings)
	cancelled := p.bits(steps.Cancelled, width)
	row := func(sign string, z gf.Element, style draw.Style) []draw.Line {
		bits := set(p.bits(z.Poly(), width), func(i int) bool { return cancelled[i] == '1' })
		return []draw.Line{draw.Text(sign).Add(draw.Second, p.name(z)), draw.Join(bits.Tint(style), p.aside(z.Poly(), variable))}
	}
	rows := [][]draw.Line{row("  ", w.A, draw.Plain), row("+ ", w.B, draw.Plain), {nil, rule(max(p.Theme.Width(head), width))}, row("  ", w.Result, draw.Selected)}
	if head != nil {
		rows = slices.Insert(rows, 0, []draw.Line{nil, head})
	}
	return xorRule, p.rigid(rows)
}

const xorRule = "XOR each column: 1 + 1 = 0, and nothing is carried."

// additionByWords adds long vectors 32 columns at a time, and passes over the words that are 0 in both.
func (p Paper) additionByWords(w working.Working, steps working.Columns) (string, []*block) {
	m, prose := p.m(), xorRule
	a, b, sum, cancelled := p.bits(w.A.Poly(), m), p.bits(w.B.Poly(), m), p.bits(w.Result.Poly(), m), p.bits(steps.Cancelled, m)
	_, set := p.digits(nil)
	var blocks []*block
	for low := 0; low < m; low += paddedBits {
		high := min(low+paddedBits, m)
		from, to, first, last := m-high, m-low, high-1, low
		if p.Notation.LowFirst {
			from, to, first, last = low, high, last, first
		}
		if !strings.Contains(a[from:to]+b[from:to], "1") {
			prose = xorRule + " All other bits are 0."
			continue
		}
		row := func(sign, bits string, style draw.Style) draw.Line {
			word := set(bits[from:to], func(i int) bool { return cancelled[from+i] == '1' })
			return draw.Join(draw.Text(sign), word.Tint(style))
		}
		blocks = append(blocks, p.block([]draw.Line{
			draw.Dim.Textf("  bits %d to %d", first, last), row("  ", a, draw.Plain), row("+ ", b, draw.Plain), row("= ", sum, draw.Selected),
		}))
	}
	if !p.Notation.LowFirst {
		slices.Reverse(blocks)
	}
	return prose, blocks
}

func (p Paper) product(w working.Working, steps working.Product) (string, []*block) {
	a, b, sum := w.A.Poly(), w.B.Poly(), steps.Reduction.Dividend
	if p.m() > paddedBits {
		var rows [][]draw.Line
		for _, shift := range steps.Shifts {
			rows = append(rows, []draw.Line{draw.Dim.Text("× " + gf.Term("x", shift)), p.poly(a.Shift(shift))})
		}
		rows = append(rows, draw.Bold.Cells("sum", sum.Hex()))
		return p.reduced("Add up one partial product for each term of "+p.name(w.B), p.table([]string{"term", "partial product"}, rows)[0], steps.Reduction)
	}
	width := max(sum.Degree(), a.Degree(), b.Degree(), 0) + 1
	// at sets q·x^shift in the columns of the product.
	at := func(style draw.Style, q gf.Poly, shift int) draw.Line {
		bits := q.Binary(1)
		return draw.Spaces(width-shift-len(bits)).Add(style, bits)
	}
	lines := []draw.Line{
		draw.Join(draw.Spaces(2), at(draw.Plain, a, 0), p.aside(a, "x")),
		draw.Join(draw.Text("× "), at(draw.Second, b, 0), p.aside(b, "x")),
		rule(width + 2),
	}
	if len(steps.Shifts) > 1 && !a.IsZero() {
		for _, shift := range steps.Shifts {
			lines = append(lines, draw.Join(draw.Spaces(2), at(draw.Plain, a, shift), draw.Spaces(shift), draw.Dim.Text("  × "+gf.Term("x", shift))))
		}
		lines = append(lines, rule(width+2))
	}
	lines = append(lines, draw.Join(draw.Spaces(2), at(draw.Bold, sum, 0), p.aside(sum, "x")))
	return p.reduced("Multiply with no carries", p.block(lines), steps.Reduction)
}

// reduced follows a polynomial that is too long with its division by the modulus.
func (p Paper) reduced(prose string, long *block, d gf.Division) (string, []*block) {
	if p.Notation.LowFirst && p.m() <= paddedBits {
		prose += " (here the highest power is first)"
	}
	if d.Len() == 0 {
		return fmt.Sprintf("%s. The degree is below %d, so nothing is reduced.", prose, p.m()), []*block{long}
	}
	prose += ", then divide by the modulus and keep the remainder."
	if p.m() <= paddedBits {
		return prose, []*block{long, p.block(slices.Collect(draw.LongDivision(d, d.Len())))}
	}
	rows := [][]draw.Line{{nil, p.poly(d.Dividend)}} // in bits, each row would start hundreds of columns in
	for step := range d.Steps() {
		rows = append(rows, []draw.Line{draw.Dim.Text("− modulus·" + gf.Term("x", step.Shift)), p.poly(step.Rest)})
	}
	return prose, append([]*block{long}, p.table([]string{"division", "what is left"}, rows)...)
}

func (p Paper) shifts(w working.Working, steps working.Shifts) (string, []*block) {
	m, modulus := p.m(), p.Notation.Field.Modulus()
	vector := func(q gf.Poly, width int) string {
		if m > inBits {
			return q.Hex()
		}
		return p.bits(q, width)
	}
	var rows [][]draw.Line
	for i, step := range steps {
		var shifted draw.Line
		switch overflows := step.Shifted.Degree() == m; {
		case overflows && m <= inBits:
			shifted = draw.Text(vector(step.Shifted, m+1)).Add(draw.Mark, " + "+vector(modulus, m+1))
		case overflows:
			shifted = draw.Mark.Text("+ modulus")
		case i > 0 && m <= inBits:
			shifted = draw.Text(vector(step.Shifted, m+1))
		}
		bit, style := draw.Dim.Text("0"), draw.Dim
		if w.B.Bit(i) == 1 {
			bit, style = draw.Second.Text("1 add"), draw.Plain
		}
		rows = append(rows, []draw.Line{draw.Textf("%d", i), bit, shifted, draw.Text(vector(step.Multiple.Poly(), m)), style.Text(vector(step.Sum.Poly(), m))})
	}
	subject, a, third := p.name(w.A), p.name(w.A), "shifted"
	if m > inBits { // its name may be too long for a title
		subject, a, third = "β = "+a, "β", "overflow"
	}
	prose := fmt.Sprintf("Shift %s up a place at a time, adding the modulus when it reaches %s. Sum the rows for which %s has a 1.",
		subject, gf.Term("x", m), p.name(w.B))
	return prose, p.table([]string{"i", "bit i", third, a + " × xⁱ", "sum"}, rows, 0)
}

func (p Paper) spread(w working.Working, steps working.Spread) (string, []*block) {
	a, square := w.A.Poly(), steps.Reduction.Dividend
	if p.m() > paddedBits {
		rows := [][]draw.Line{{draw.Dim.Text("operand"), p.poly(a)}, {draw.Dim.Text("spread"), p.poly(square)}}
		return p.reduced("Put a 0 between the bits", p.grid(rows)[0], steps.Reduction)
	}
	_, set := p.digits(nil)
	lines := []draw.Line{
		draw.Join(draw.Text(strings.Join(strings.Split(a.Binary(1), ""), " ")), p.aside(a, "x")),
		draw.Join(set(square.Binary(1), func(i int) bool { return i%2 == 1 }), p.aside(square, "x")),
	}
	return p.reduced("Put a 0 between the bits", p.block(lines), steps.Reduction)
}

func (p Paper) matrix(w working.Working, steps working.MatrixProduct) (string, []*block) {
	var headings []string
	for j := 0; j < p.m() && p.m() <= spelledOut; j++ {
		headings = append(headings, "b"+gf.Subscript(j))
	}
	head, set := p.digits(headings)
	rows := [][]draw.Line{{nil, nil, head}, {nil, draw.Dim.Text("b"), set(steps.Input.String(), nil).Tint(draw.Second)}, {nil, nil, rule(max(p.Theme.Width(head), p.m()))}}
	for i := range p.m() {
		row := steps.Matrix.Row(i)
		entries, sum := draw.Text(row.String()), draw.Line(nil)
		if p.m() <= paddedBits {
			entries = set(row.String(), func(j int) bool { return row.Bit(j)&steps.Input.Bit(j) == 1 })
		}
		if p.m() <= inBits {
			var names, values []string
			for _, j := range slices.Backward(row.Poly().Exponents()) {
				names, values = append(names, "b"+gf.Subscript(j)), append(values, fmt.Sprint(steps.Input.Bit(j)))
			}
			sum = draw.Text(strings.Join(names, "+")).Add(draw.Dim, " = "+strings.Join(values, "+"))
		}
		rows = append(rows, []draw.Line{draw.Text("c" + gf.Subscript(i)), draw.Selected.Textf("%d", steps.Output.Bit(i)), entries, sum})
	}
	if head == nil {
		rows = rows[1:]
	}
	prose := "Squaring is linear: column j is x²ʲ, reduced. Each row picks the bits of b = " + p.name(w.A) + " whose XOR is a bit of c = b², lowest first."
	return prose, p.rigid(rows)
}

func (p Paper) rotation(w working.Working, steps working.Rotation) (string, []*block) {
	f, last := p.Notation.Field, p.m()-1
	var headings []string
	if p.m() <= spelledOut {
		for _, member := range f.Normal().Elements() {
			headings = append(headings, p.name(member))
		}
	}
	head, set := p.digits(headings)
	from, to, prose := last, 0, "squaring turns the coordinates one place right: the last comes round to the front."
	if w.Kind == working.SquareRoot {
		from, to, prose = 0, last, "a square root turns the coordinates one place left: the first goes round to the end."
	}
	rows := [][]draw.Line{
		{draw.Dim.Text("basis"), head},
		{draw.Second.Text(p.name(w.A)), set(steps.Before.String(), func(i int) bool { return i == from })},
		{draw.Text("turned"), set(steps.After.String(), func(i int) bool { return i == to })},
	}
	prose = "In the normal basis of " + p.name(f.NormalElement()) + ", " + prose
	if head == nil {
		return prose, p.grid(rows[1:])
	}
	return prose, p.rigid(rows) // folded, its bits would no longer stand under their headings
}
