package calc

import (
	"slices"

	"gf-tui/engine/gf"
	"gf-tui/views/draw"
)

// Up to listedM the table of powers has a row for each, and up to spelledOut an entry in hex.
const listedM = 6

// drawExtras draws as many of the other methods as the sheet leaves room for in a large pane, and
// then the page's reference. They stay in place while the sheet scrolls.
func (v *view) drawExtras(c draw.Canvas, s sheet, others []section) {
	theme, whole, height := c.Theme, c.W-1, c.H
	if s.w > c.W {
		height-- // for the scroll bar
	}
	tops := slices.Repeat([]int{s.h + 1}, min(max(whole/otherColumn, 1), 2))
	if s.halved {
		tops[1] = 0
	}
	width := whole / len(tops)
	for _, other := range others {
		column := slices.Index(tops, slices.Min(tops))
		x, y := column*width, tops[column]
		patches, right, bottom := other.place(theme, x, y+1, width-1, false)
		if right > x+width || bottom > height {
			continue
		}
		title := draw.Dim.Text("or by ").Add(draw.Accent, string(other.method))
		title = title.OnClick(func() { v.setMethod(0, other.kind, slices.Index(other.kind.Methods(), other.method)) })
		c.Line(x+margin, y, title)
		for _, p := range patches {
			c.Lines(p.x, p.y, p.lines)
		}
		tops[column] = bottom + 1
	}
	column := slices.Index(tops, slices.Min(tops))
	places := []draw.Rect{{X: column * width, Y: tops[column], W: width}, {Y: slices.Max(tops), W: whole}}
	if v.env.Field().M() > inBits { // long values want the whole width
		slices.Reverse(places)
	}
	for _, place := range places {
		if lines := v.page.reference(theme, v.env.Notation(), place.W-margin, height-place.Y); lines != nil {
			c.Lines(place.X+margin, place.Y, lines)
			return
		}
	}
}

// reference returns what one would look up while working on paper, or nothing if it does not fit:
// the table of powers of a small field, or the operands in a large one.
func (p *page) reference(theme *draw.Theme, n *draw.Notation, width, height int) []draw.Line {
	room := draw.P(width, height)
	lines, kept := p.references[room]
	if kept || height < 3 {
		return lines
	}
	switch m := n.Field.M(); {
	case m <= spelledOut:
		lines = p.powerTable(theme, n, width, height)
	case m > inBits:
		lines = p.operandFacts(theme, n, width, height)
	}
	if len(p.references) > 4 {
		clear(p.references)
	}
	p.references[room] = lines
	return lines
}

func (p *page) operandFacts(theme *draw.Theme, n *draw.Notation, width, height int) []draw.Line {
	across := min(len(p.last), max(width/otherColumn, 1))
	if across < len(p.last) {
		height = (height - 1) / len(p.last)
	}
	var blocks [][]draw.Line
	for _, operand := range p.last {
		facts := operand.Facts(n)
		if height <= len(facts) {
			return nil
		}
		blocks = append(blocks, append(draw.Dim.Cells("operand"), theme.FactsWithin(facts, (width+blockGap)/across-blockGap, height-1)...))
	}
	return theme.Flow(width, blockGap, blocks...)
}

// powerTable marks the operands and the result.
func (p *page) powerTable(theme *draw.Theme, n *draw.Notation, width, height int) []draw.Line {
	f := n.Field
	powers := []gf.Element{gf.One()}
	for z := f.Generator(); z != gf.One(); z = f.Mul(z, f.Generator()) {
		powers = append(powers, z)
	}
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
