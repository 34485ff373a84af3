package calc

import (
	"slices"

	"gf-tui/views/draw"
)

// drawExtras draws as many of the other methods as the sheet leaves room for in a large pane, and
// then of the references. They stay in place while the sheet scrolls.
func (v *view) drawExtras(c draw.Canvas, s sheet, others []section) {
	theme, whole, height := c.Theme, c.W-1, c.H
	if s.w > c.W {
		height-- // for the scroll bar
	}
	tops := slices.Repeat([]int{s.h + 1}, min(max(whole/otherColumn, 1), 2))
	if s.h == 0 {
		clear(tops)
	} else if s.halved {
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
	for _, kind := range references {
		if kind == loneElement && v.inFull { // which says the same
			continue
		}
		column := slices.Index(tops, slices.Min(tops))
		places := []draw.Rect{{X: column * width, Y: tops[column], W: width}, {Y: slices.Max(tops), W: whole}}
		if kind == operandForms { // long values want the whole width
			slices.Reverse(places)
		}
		for _, place := range places {
			lines := v.page.reference(theme, v.env.Notation(), room{kind, place.W - margin, height - place.Y})
			if lines == nil {
				continue
			}
			c.Lines(place.X+margin, place.Y, lines)
			for i := range tops {
				if i == column || place.W == whole {
					tops[i] = place.Y + len(lines) + 1
				}
			}
			break
		}
	}
}

// reference is something that one would look up while working on paper.
type reference int

const (
	loneElement reference = iota
	powerTable
	logTable
	sumTable
	operandForms
	syntax
)

// references are in the order in which they get room.
var references = [...]reference{loneElement, powerTable, logTable, sumTable, operandForms, syntax}

// room is the size that a reference may take.
type room struct {
	kind          reference
	width, height int
}

// reference returns nothing if it does not fit, or does not suit the field.
func (p *page) reference(theme *draw.Theme, n *draw.Notation, r room) []draw.Line {
	lines, kept := p.references[r]
	if kept || r.height < 3 {
		return lines
	}
	switch m := n.Field.M(); {
	case r.kind == loneElement && p.operations == 0 && m <= spelledOut:
		lines = theme.Facts(p.result.explain(n, p.result.Facts(n)), r.width)
	case r.kind == powerTable && m <= spelledOut:
		lines = p.powerTable(theme, n, r.width, r.height)
	case r.kind == logTable && m > listedM && m <= spelledOut:
		lines = p.logTable(theme, n)
	case r.kind == sumTable && m <= summedM:
		lines = p.sumTable(theme, n)
	case r.kind == operandForms && m > inBits:
		lines = p.operandFacts(theme, n, r.width, r.height)
	case r.kind == syntax:
		lines = syntaxCard(theme, r.width)
	}
	if len(lines) > r.height || theme.Widest(lines) > r.width {
		lines = nil
	}
	if len(p.references) > 4*len(references) {
		clear(p.references)
	}
	p.references[r] = lines
	return lines
}

func syntaxCard(theme *draw.Theme, width int) []draw.Line {
	return append(draw.Dim.Cells("what can be typed"), theme.Facts([]draw.Fact{
		draw.TextFact("elements", "a^7   x^3+x+1   0xb   0b1011   11   normal:BITS   dual:BITS"),
		draw.TextFact("operators", "+   -   *   /   ^   ( )"),
		draw.TextFact("functions", "inv(a)   sqrt(a)   tr(a)"),
		draw.TextFact("exponents", "a^-1   a^(2^m-2)"),
		draw.TextFact("variables", "b = a^7   ans, the last answer   sel, the selected element"),
	}, width)...)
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
