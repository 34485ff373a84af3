package conjugates

import (
	"fmt"
	"math"
	"math/big"

	"gf-tui/views/draw"
)

// The largest degrees for the dial and for the grid.
const (
	dialM = 6
	gridM = 10
)

// exponents is a picture of all the powers of α, in which some classes stand out.
type exponents struct {
	m      int
	note   string
	marked map[int]draw.Style
	chords []chord
	click  func(e int)
}

// chord is one squaring.
type chord struct {
	from, to int
	style    draw.Style
}

func (p exponents) count() int { return 1<<p.m - 1 }

// small returns a number that is known to fit in an int.
func small(n *big.Int) int { return int(n.Int64()) }

// label writes e, in brackets if it is marked.
func (p exponents) label(e int) draw.Line {
	line := draw.Dim.Textf(" %d ", e)
	if style, marked := p.marked[e]; marked {
		line = style.Textf("[%d]", e)
	}
	return line.OnClick(func() { p.click(e) })
}

func (p exponents) title(c draw.Canvas, note string) draw.Line {
	title := draw.Bold.Text("exponents").Add(draw.Dim, fmt.Sprintf(" modulo %d", p.count()))
	return c.Theme.FirstToFit(c.W, title.Add(draw.Dim, ": "+note), title)
}

// drawDial sets the exponents round a clock face, and reports whether there was room.
func (p exponents) drawDial(c draw.Canvas) bool {
	radius := float64(min((c.H-3)/2, (c.W-8)/4))
	if p.m > dialM || radius < max(5, float64(p.count())/4) {
		return false
	}
	c.Centre(c.W/2, 0, p.title(c, p.note+", and each chord doubles"))
	at := func(e int) draw.XY { // a cell is twice as high as it is wide
		sin, cos := math.Sincos(2 * math.Pi * float64(e) / float64(p.count()))
		return draw.XY{X: float64(c.W/2) + 0.5 + math.Round(2*radius*sin), Y: 2.5 + radius - math.Round(radius*cos)}
	}
	for _, chord := range p.chords {
		c.Stroke(chord.style, at(chord.from), at(chord.to))
	}
	for e := range p.count() {
		c.Centre(int(at(e).X), int(at(e).Y), p.label(e))
	}
	return true
}

// drawGrid sets the exponents in rows if there is room, and returns the rows that it took.
func (p exponents) drawGrid(c draw.Canvas) int {
	if p.m > gridM {
		return 0
	}
	digits := len(fmt.Sprint(p.count()))
	for _, cell := range []int{digits + 2, digits + 1} { // in the narrower, neighbours share a bracket's place
		across := p.count() + 1
		for across > 1 && across*cell+1 > c.W {
			across /= 2
		}
		rows := (p.count()+across-1)/across + 1
		if rows > c.H {
			continue
		}
		c.Line(0, 0, p.title(c, p.note))
		for _, members := range []bool{false, true} {
			for e := range p.count() {
				if _, marked := p.marked[e]; marked == members {
					line := p.label(e)
					c.Line(e%across*cell+digits+2-c.Theme.Width(line), e/across+1, line)
				}
			}
		}
		return rows + 1
	}
	return 0
}
