package playground

import (
	"strconv"

	"gf-tui/engine/codes"
	"gf-tui/engine/gf"
	"gf-tui/views/draw"
)

// diagram is the picture of an encoder's register at one beat. A register that is too long for the
// width loses its middle.
type diagram struct {
	code    *codes.Code
	clock   codes.Clock
	shifted bool // the cells have taken their new values, and the wires are at rest

	digits     int
	box, pitch int   // the width of a cell, and from one to the next
	shown      []int // the cells in sight; −1 stands for those that are left out
}

// beside is the room that the input and the output take.
const beside = 19

func newDiagram(code *codes.Code, clock codes.Clock, shifted bool, width int) diagram {
	d := diagram{code: code, clock: clock, shifted: shifted, digits: hexDigits(code)}
	size, room := len(clock.Before), width-beside-2*d.digits
	d.box, d.pitch = d.digits+4, min(room/size, d.digits+11)
	if d.pitch < d.box+5 {
		d.box = d.digits + 2
		d.pitch = max(d.pitch, d.box+4)
	}
	fit := max(room/d.pitch, 3)
	for i := range min(size, fit) {
		switch {
		case size <= fit || i < (fit-1)/2:
			d.shown = append(d.shown, i)
		case i == (fit-1)/2:
			d.shown = append(d.shown, -1)
		default:
			d.shown = append(d.shown, size-fit+i)
		}
	}
	return d
}

// draw returns the height of the picture.
func (d diagram) draw(c draw.Canvas) int {
	if d.code.Info().Systematic {
		return d.drawDivider(c)
	}
	return d.drawMultiplier(c)
}

// wire is heavy while it carries anything but 0.
func (d diagram) wire(c draw.Canvas, value codes.Symbol, points ...draw.Point) {
	c.Wire(uint(min(value, 1))*d.live(), points...)
}

func (d diagram) live() uint {
	if d.shifted {
		return 0
	}
	return 1
}

func (d diagram) arrow(c draw.Canvas, x, y int, value codes.Symbol, head rune) {
	c.Set(x, y, draw.Signal(uint(min(value, 1))*d.live()), head)
}

// label writes what a wire carries, unless the wires are at rest.
func (d diagram) label(name string, value codes.Symbol) draw.Line {
	if d.shifted {
		return draw.Dim.Text(name)
	}
	return draw.Dim.Text(name).Add(draw.Mark|draw.Bold, hex(value, d.digits))
}

// cell draws the box of cell i with its left edge at x and its value in row y, or the gap that stands for several.
func (d diagram) cell(c draw.Canvas, x, y, i int) {
	if i < 0 {
		c.Centre(x+d.box/2-1, y, draw.Dim.Text(" … "))
		return
	}
	value, style := d.clock.Before[i], draw.Bold
	if d.shifted {
		value, style = d.clock.After[i], draw.Mark|draw.Bold
	}
	c.Path(draw.Dim, draw.Light, draw.P(x, y-1), draw.P(x+d.box-1, y+1), draw.P(x, y-1))
	c.Text(x+(d.box-d.digits)/2, y, style, hex(value, d.digits))
}

// scale marks a wire that is multiplied by a coefficient of g. In a binary code all wires are plain.
func (d diagram) scale(c draw.Canvas, x, y int, coefficient codes.Symbol) {
	if d.code.Info().SymbolBits > 1 {
		c.Text(x-1, y, draw.Second, "×"+d.code.FormatElement(coefficient))
	}
}

// drawDivider draws a systematic encoder: the feedback runs back along the top, and drops into the chain of cells.
func (d diagram) drawDivider(c draw.Canvas) int {
	const top, chain, bottom = 0, 4, 7
	k, g := d.clock, d.code.Generator()
	end, last := 2+len(d.shown)*d.pitch, k.Before[len(k.Before)-1]
	dividing := k.Phase == codes.PhaseMessage
	d.wire(c, k.Feedback, draw.P(end, chain), draw.P(end, top), draw.P(2, top))
	for slot, i := range d.shown {
		x := 2 + slot*d.pitch
		left := x + (d.pitch-d.box+1)/2
		if i < 0 {
			d.wire(c, 0, draw.P(x, chain), draw.P(x+d.pitch, chain))
			d.cell(c, left, chain, i)
			continue
		}
		d.wire(c, k.After[i], draw.P(x, chain), draw.P(left-1, chain))
		d.wire(c, k.Before[i], draw.P(left+d.box-1, chain), draw.P(x+d.pitch, chain))
		d.cell(c, left, chain, i)
		d.arrow(c, left-1, chain, k.After[i], '▶')
		c.Centre(left+d.box/2, chain+2, draw.Dim.Text("x"+gf.Superscript(i)))
		if g[i] == 0 {
			continue
		}
		d.wire(c, k.Feedback, draw.P(x, top), draw.P(x, chain))
		if d.scale(c, x, top+1, g[i]); d.code.Info().SymbolBits > 1 && dividing {
			c.Line(x+1, top+2, d.label("", d.code.Table().Mul(k.Feedback, g[i])))
		}
		if i > 0 {
			d.arrow(c, x, chain-1, k.Feedback, '▼')
			c.Set(x, chain, draw.Bold, '⊕')
		}
	}
	out := end + 3
	if dividing {
		d.wire(c, k.Input, draw.P(out+2, chain), draw.P(end, chain))
		d.wire(c, k.Input, draw.P(out, chain), draw.P(out, bottom), draw.P(out+2, bottom))
		d.arrow(c, end+1, chain, k.Input, '◀')
		c.Set(end, chain, draw.Bold, '⊕')
		c.Line(end+2, top, d.label("feedback ", k.Feedback))
		c.Line(out+4, chain, d.label("in ", k.Input))
	} else {
		c.Set(end, chain-1, draw.Warn, '╱')
		c.Text(end+2, top, draw.Dim, "feedback cut")
		if k.Phase == codes.PhaseFlush {
			d.wire(c, last, draw.P(end, chain), draw.P(end, bottom), draw.P(out+2, bottom))
		} else {
			c.Text(out-10, bottom, draw.Dim, "sum of all")
			d.wire(c, k.Output[0], draw.P(out+1, bottom), draw.P(out+2, bottom))
		}
	}
	d.arrow(c, out+2, bottom, k.Output[0], '▶')
	c.Line(out+4, bottom, d.label("out ", k.Output[0]))
	return bottom + 1
}

// coefficients returns for each output the factor of the input, and then of each cell.
func (d diagram) coefficients() [][]codes.Symbol {
	if d.code.Taps() == nil {
		return [][]codes.Symbol{d.code.Generator().Descending()}
	}
	var rows [][]codes.Symbol
	for _, taps := range d.code.Taps() {
		row := make([]codes.Symbol, len(d.clock.Before)+1)
		for j := range row {
			row[j] = codes.Symbol(taps >> (len(row) - 1 - j) & 1)
		}
		rows = append(rows, row)
	}
	return rows
}

// drawMultiplier draws an encoder without feedback: taps hang from the chain of cells, and each output has a row of adders.
func (d diagram) drawMultiplier(c draw.Canvas) int {
	const chain = 1
	k, rows := d.clock, d.coefficients()
	values := append([]codes.Symbol{k.Input}, k.Before...)
	start := 7 + d.digits
	taps := []int{0} // the tap after cell i is i+1
	c.Line(0, chain, d.label("in ", k.Input))
	d.wire(c, k.Input, draw.P(start-3, chain), draw.P(start, chain))
	for slot, i := range d.shown {
		x := start + slot*d.pitch
		left, entering := x+(d.pitch-d.box+1)/2+1, codes.Symbol(0)
		if taps = append(taps, i+1); i < 0 {
			taps[slot+1] = -1
			d.wire(c, 0, draw.P(x, chain), draw.P(x+d.pitch, chain))
		} else {
			entering = values[i]
			d.wire(c, entering, draw.P(x, chain), draw.P(left-1, chain))
			d.wire(c, k.Before[i], draw.P(left+d.box-1, chain), draw.P(x+d.pitch, chain))
			d.arrow(c, left-1, chain, entering, '▶')
		}
		d.cell(c, left, chain, i)
	}
	first := chain + 3
	if d.code.Info().SymbolBits > 1 {
		first++
	}
	var adders []draw.Point
	for j, row := range rows {
		adders = append(adders, d.drawSum(c, draw.P(start, chain), first+2*j, taps, row, values, j)...)
	}
	for _, at := range adders {
		c.Set(at.X, at.Y, draw.Bold, '⊕')
	}
	for slot, tap := range taps {
		if tap >= 0 && rows[0][tap] != 0 {
			d.scale(c, start+slot*d.pitch, chain+2, rows[0][tap])
		}
	}
	return first + 2*len(rows) - 1
}

// drawSum wires the taps of one output along row y, and returns where its adders stand.
func (d diagram) drawSum(c draw.Canvas, origin draw.Point, y int, taps []int, row, values []codes.Symbol, output int) (adders []draw.Point) {
	result, end := d.clock.Output[output], origin.X+(len(taps)-1)*d.pitch+3
	if d.clock.Phase == codes.PhaseOverall {
		c.Text(end-10, y, draw.Dim, "sum of all")
		taps = nil
	}
	started := false
	for slot, tap := range taps {
		x, sum := origin.X+slot*d.pitch, codes.Symbol(0)
		for j := range tap + 1 {
			if d.code.Info().SymbolBits == 1 {
				sum ^= row[j] & values[j]
			} else if row[j] != 0 {
				sum |= values[j] // only whether anything flows is shown
			}
		}
		if tap >= 0 && row[tap] != 0 {
			if d.wire(c, values[tap], draw.P(x, origin.Y), draw.P(x, y)); started {
				adders = append(adders, draw.P(x, y))
			}
			started = true
		}
		if slot == len(taps)-1 {
			sum = result
		}
		if started = started || tap < 0; started {
			d.wire(c, sum, draw.P(x, y), draw.P(min(x+d.pitch, end), y))
		}
	}
	d.arrow(c, end, y, result, '▶')
	line := d.label("out ", result)
	if generators := d.code.Taps(); generators != nil {
		line = draw.Join(d.label("", result), draw.Dim.Text(" ("+strconv.FormatInt(int64(generators[output]), 8)+")"))
	}
	c.Line(end+2, y, line)
	return adders
}
