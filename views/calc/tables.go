package calc

import (
	"slices"

	"gf-tui/engine/gf"
	"gf-tui/views/draw"
)

// Up to listedM the table of powers has a row for each, and up to spelledOut an entry in hex.
const listedM = 6

// Up to summedM there is a table of the sums of powers.
const summedM = 4

func allPowers(f *gf.Field) []gf.Element {
	powers := []gf.Element{gf.One()}
	for z := f.Generator(); z != gf.One(); z = f.Mul(z, f.Generator()) {
		powers = append(powers, z)
	}
	return powers
}

// powerTable marks the operands and the result.
func (p *page) powerTable(theme *draw.Theme, n *draw.Notation, width, height int) []draw.Line {
	f := n.Field
	powers := allPowers(f)
	var tables [][]draw.Line
	if f.M() <= listedM {
		tables = append(tables, p.powerList(theme, n, powers, height-1))
	}
	if f.M() > 4 {
		tables = append(tables, p.powerGrid(theme, powers, 16), p.powerGrid(theme, powers, 32))
	}
	title := draw.Dim.Text("to look up: the powers of α, with ▸ at the operands and ✓ at the result")
	for _, table := range tables {
		if lines := append([]draw.Line{title}, table...); len(lines) <= height && theme.Widest(lines) <= width {
			return lines
		}
	}
	return nil
}

func (p *page) mark(z gf.Element) (draw.Style, string) {
	switch {
	case z == p.result.Element:
		return draw.Selected, "✓"
	case slices.Contains(p.operands, z):
		return draw.Second, "▸"
	default:
		return draw.Plain, " "
	}
}

// powerList gives each power as a vector and a polynomial, in as few columns as the height allows.
func (p *page) powerList(theme *draw.Theme, n *draw.Notation, powers []gf.Element, height int) []draw.Line {
	var rows [][]draw.Line
	for _, z := range powers {
		style, mark := p.mark(z)
		rows = append(rows, style.Cells(mark, n.Name(z), n.Vector(z), n.Field.Polynomial(z)))
	}
	across := (len(rows) + height - 1) / height
	var blocks [][]draw.Line
	for column := range slices.Chunk(rows, (len(rows)+across-1)/across) {
		blocks = append(blocks, theme.Grid(column))
	}
	return theme.Beside(blockGap, blocks...)
}

// powerGrid gives the powers in hex, so many to a row. The exponent is that of the row plus that of the column.
func (p *page) powerGrid(theme *draw.Theme, powers []gf.Element, across int) []draw.Line {
	var heading draw.Line
	for j := range min(across, len(powers)) {
		heading = draw.Join(heading, theme.PadLeft(draw.Dim.Textf("+%d", j), 4))
	}
	rows := [][]draw.Line{{nil, heading}}
	for row := range slices.Chunk(powers, across) {
		var entries draw.Line
		for _, z := range row {
			style, mark := p.mark(z)
			entries = append(entries, style.Textf(" %s%02x", mark, z.Uint64())...)
		}
		rows = append(rows, []draw.Line{draw.Dim.Text("α" + gf.Superscript((len(rows)-1)*across)), entries})
	}
	return theme.Grid(rows)
}

// logTable gives the exponent of each element, whose hex is that of the row plus that of the column.
func (p *page) logTable(theme *draw.Theme, n *draw.Notation) []draw.Line {
	const across, cell = 16, 4
	rows := [][]draw.Line{{nil, nil}}
	for j := range across {
		rows[0][1] = draw.Join(rows[0][1], theme.PadLeft(draw.Dim.Textf("+%x", j), cell))
	}
	for value := range uint64(1) << n.Field.M() {
		if value%across == 0 {
			rows = append(rows, []draw.Line{draw.Dim.Textf("%#02x", value), nil})
		}
		entry := draw.Dim.Text("–")
		if z := n.Field.FromUint64(value); n.Log(z) != nil {
			style, mark := p.mark(z)
			entry = style.Text(mark + n.Log(z).String())
		}
		row := rows[len(rows)-1]
		row[1] = draw.Join(row[1], theme.PadLeft(entry, cell))
	}
	return append(draw.Dim.Cells("to look up: the logarithm of each element"), theme.Grid(rows)...)
}

// sumTable gives the exponent of the sum of any two powers, and marks that of the operands.
func (p *page) sumTable(theme *draw.Theme, n *draw.Notation) []draw.Line {
	const cell = 4
	powers, rows := allPowers(n.Field), [][]draw.Line{{nil, nil}}
	for i, a := range powers {
		rows[0][1] = draw.Join(rows[0][1], theme.PadLeft(draw.Dim.Textf("%d", i), cell))
		var entries draw.Line
		for _, b := range powers {
			sum, entry := n.Field.Add(a, b), draw.Dim.Text("–")
			if e := n.Log(sum); e != nil && sum == p.result.Element && slices.Equal(p.operands, []gf.Element{a, b}) {
				entry = draw.Selected.Text("✓" + e.String())
			} else if e != nil {
				entry = draw.Text(e.String())
			}
			entries = draw.Join(entries, theme.PadLeft(entry, cell))
		}
		rows = append(rows, []draw.Line{draw.Dim.Textf("%d", i), entries})
	}
	return append(draw.Dim.Cells("to look up: the k in αⁱ + αʲ = αᵏ, by row i and column j"), theme.Grid(rows, 0)...)
}
