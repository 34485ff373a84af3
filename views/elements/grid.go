package elements

import (
	"math/big"

	"gf-tui/engine/gf"
	"gf-tui/views/draw"
)

// grid is the place in the addition or multiplication table. Its row is the selected element.
type grid struct {
	column, top, left *big.Int
	rows              int // in sight
	width             int // of an entry in hex; it only grows, so that the columns hold still
}

const widestEntry = 14

func (v *view) column() *big.Int {
	if v.grid.column == nil {
		v.grid = grid{column: v.moved(new(big.Int), 4), top: new(big.Int), left: new(big.Int)}
	}
	return v.grid.column
}

func (v *view) entry(m mode, a, b gf.Element) gf.Element {
	if m == addition {
		return v.field.Add(a, b)
	}
	return v.field.Mul(a, b)
}

// inHex is false only in a field so small that every entry has its power at hand.
func (v *view) inHex() bool { return v.byValue || v.field.M() > bytesM }

func (v *view) label(z gf.Element) string {
	if v.inHex() {
		return z.Hex()[len("0x"):]
	}
	return v.env.Notation().Name(z)
}

// follow returns the first number of a stretch of n that holds the cursor, as near to start as can be.
func (v *view) follow(start, cursor *big.Int, n int) *big.Int {
	if earliest := v.moved(cursor, 1-n); start.Cmp(earliest) < 0 {
		return earliest
	}
	for _, latest := range []*big.Int{cursor, v.moved(v.field.GroupOrder(), 1-n)} {
		if start.Cmp(latest) > 0 {
			start = latest
		}
	}
	return start
}

// gridRows is what a table takes beyond its entries: the headings, their rule, and the working.
const gridRows = 3

// drawGrids draws the table of the page, and the other one beside it if there is room for both.
func (v *view) drawGrids(c draw.Canvas) {
	v.column() // which sets up a new grid
	c = v.aboveList(c, v.count()+gridRows+1)
	if v.grid.rows = min(max(c.H-gridRows, 1), v.count()); c.H > 12 && v.grid.rows == c.H-gridRows && v.grid.rows < v.count() {
		v.grid.rows-- // for a blank line above the working
	}
	c.OnWheel(func(direction int) { v.choose(v.moved(v.row, direction)) })
	width, columns := v.placeGrid(c)
	if whole := (columns+1)*(width+1) + 3; columns == v.count() && 2*whole+blockGap <= c.W {
		other := c.Sub(whole+blockGap, 0, c.W-whole-blockGap, c.H)
		c, _ = c.SplitColumns(whole)
		v.drawGrid(other, addition+multiplication-v.mode, width, columns)
	}
	v.drawGrid(c, v.mode, width, columns)
}

// placeGrid scrolls the table to the cursor, and returns the width of an entry and how many stand in a row.
func (v *view) placeGrid(c draw.Canvas) (width, columns int) {
	g, digits := &v.grid, (v.field.M()+3)/4
	most := min(digits, widestEntry, c.W/3-3)
	g.top = v.follow(g.top, v.row, g.rows)
	for {
		if width = min(max(g.width, 4), most); !v.inHex() {
			width = c.Theme.TextWidth(gf.FormatPower(v.moved(v.field.GroupOrder(), -1)))
		}
		columns = min(max((c.W-width-5)/(width+1), 1), v.count())
		left := v.follow(g.left, g.column, columns)
		if v.inHex() && width < most {
			// No sum or product is longer than those of the longest headings.
			a, b := highestDegree(v.stretch(g.top, g.rows)), highestDegree(v.stretch(left, columns))
			degree := max(a, b)
			if v.mode == multiplication {
				degree = a + b
			}
			if degree/4 >= width {
				g.width = width + 1
				continue
			}
		}
		g.left = left
		return width, columns
	}
}

func highestDegree(elements []gf.Element) (degree int) {
	for _, z := range elements {
		degree = max(degree, z.Poly().Degree())
	}
	return degree
}

func (v *view) drawGrid(c draw.Canvas, m mode, width, columns int) {
	g, left, pitch := &v.grid, width+2, width+1
	c.Line(0, min(g.rows+gridRows, c.H-1), v.gridWorking(c.Theme, m, c.W))
	right, bottom := left+1+columns*pitch, 2+g.rows
	c.Text(1, 0, draw.Bold, modeNames()[m])
	c.Path(draw.Dim, draw.Light, draw.P(0, 1), draw.P(right, 1))
	c.Path(draw.Dim, draw.Light, draw.P(left, -1), draw.P(left, bottom-1))
	c.Join(left, bottom-1, draw.Dim, draw.Arms{Down: draw.Light})
	last := v.field.GroupOrder()
	for _, more := range []struct {
		hidden bool
		at     draw.Point
		glyph  rune
	}{
		{g.left.Sign() > 0, draw.P(left+1, 1), '◂'}, {v.moved(g.left, columns-1).Cmp(last) < 0, draw.P(right, 1), '▸'},
		{g.top.Sign() > 0, draw.P(left, 2), '▴'}, {v.moved(g.top, g.rows-1).Cmp(last) < 0, draw.P(left, bottom-1), '▾'},
	} {
		if more.hidden {
			c.Set(more.at.X, more.at.Y, draw.Accent, more.glyph)
		}
	}
	v.drawEntries(c, m, columns, left+2, width)
}

func (v *view) drawEntries(c draw.Canvas, m mode, columns, x0, width int) {
	g, pitch := &v.grid, width+1
	cursor := draw.P(int(new(big.Int).Sub(g.column, g.left).Int64()), int(new(big.Int).Sub(v.row, g.top).Int64()))
	labels := map[gf.Element]string{}
	put := func(x, y int, style draw.Style, z gf.Element) {
		if labels[z] == "" {
			labels[z] = c.Theme.Abridge(draw.Text(v.label(z)), width).String()
		}
		c.Text(x, y, style, labels[z])
	}
	heading := map[bool]draw.Style{false: draw.Bold, true: draw.Selected}
	across := v.stretch(g.left, columns)
	for j := range across {
		put(x0+j*pitch, 0, heading[j == cursor.X], across[j])
	}
	for i, a := range v.stretch(g.top, g.rows) {
		put(1, 2+i, heading[i == cursor.Y], a)
		for j, b := range across {
			z, style := v.entry(m, a, b), draw.Plain
			switch {
			case i == cursor.Y && j <= cursor.X, j == cursor.X && i <= cursor.Y:
				style = draw.Accent
			case z.IsZero():
				style = draw.Dim
			case z == gf.One() && m == multiplication:
				style = draw.Good
			}
			put(x0+j*pitch, 2+i, style, z)
			c.OnClick(draw.Rect{X: x0 + j*pitch, Y: 2 + i, W: pitch, H: 1}, func() {
				g.column = v.moved(g.left, j)
				v.choose(v.moved(g.top, i))
			})
		}
	}
	x, y := x0+cursor.X*pitch, 2+cursor.Y
	c.Set(x-1, y, draw.Selected, '[')
	c.Set(x+c.Theme.TextWidth(labels[v.entry(m, v.env.Selected(), v.at(v.column()))]), y, draw.Selected, ']')
}

// gridWorking spells out the entry under the cursor.
func (v *view) gridWorking(theme *draw.Theme, m mode, width int) draw.Line {
	n := v.env.Notation()
	a, b := v.env.Selected(), v.at(v.column())
	z := v.entry(m, a, b)
	if i, j := n.Log(a), n.Log(b); m == multiplication && i != nil && j != nil {
		sum := new(big.Int).Add(i, j)
		n.Learn(z, sum.Mod(sum, v.field.GroupOrder()))
	}
	name := func(z gf.Element) draw.Line { return theme.Abridge(draw.Text(v.name(z)), max(width/3-3, 5)) }
	line := draw.Join(name(a), draw.Text(" "+modeNames()[m]+" "), name(b), draw.Text(" = "), name(z).Tint(draw.Selected))
	var why draw.Line
	if i, j, k := n.Log(a), n.Log(b), n.Log(z); m == addition {
		why = draw.Dim.Textf("    %s ⊕ %s = %s", n.Vector(a), n.Vector(b), n.Vector(z))
	} else if i != nil && j != nil && k != nil {
		why = draw.Dim.Textf("    (%s + %s) mod %s = %s", i, j, v.field.GroupOrder(), k)
	}
	if theme.Width(line)+theme.Width(why) <= width {
		line = draw.Join(line, why)
	}
	return line
}
