package draw

import (
	"math"
	"strconv"

	"gf-tui/engine/gf"
)

// Axis is the range and the scale of one side of a Plot. A logarithmic one needs Min > 0.
type Axis struct {
	Label    string
	Min, Max float64
	Log      bool
	Whole    bool // it counts things, so no tick is a fraction
}

// Tick is a labelled value on an axis.
type Tick struct {
	Value float64
	Label string
}

// Fraction returns where v lies on the axis, from 0 at Min to 1 at Max.
func (a Axis) Fraction(v float64) float64 {
	if a.Log {
		return math.Log(v/a.Min) / math.Log(a.Max/a.Min)
	}
	return (v - a.Min) / (a.Max - a.Min)
}

// Ticks returns round values on the axis, no more than most of them (and at least two allowed).
func (a Axis) Ticks(most int) []Tick {
	const slack = 1e-9
	low, high, most := a.Min, a.Max, max(most, 2)
	if a.Log {
		low, high = math.Log10(low), math.Log10(high)
	}
	if span := high - low; math.IsNaN(span) || math.IsInf(span, 0) || span <= 0 {
		return nil
	}
	if a.Log && high-low < 2-slack {
		if ticks := a.oneTwoFive(); len(ticks) >= 2 && len(ticks) <= most {
			return ticks
		}
	}
	rough := (high - low) / float64(most-1)
	step := math.Pow(10, math.Floor(math.Log10(rough)))
	for _, factor := range [...]float64{1, 2, 5, 10} {
		if step*factor >= rough-slack*rough {
			step *= factor
			break
		}
	}
	if a.Log {
		step = math.Max(math.Ceil(rough-slack), 1)
	}
	if a.Whole {
		step = math.Max(step, 1)
	}
	var ticks []Tick
	for i := math.Ceil(low/step - slack); i*step <= high+slack*step && len(ticks) < most; i++ {
		v := i*step + 0 // the sum turns −0 into 0
		switch {
		case !a.Log:
			rounded, _ := strconv.ParseFloat(strconv.FormatFloat(v, 'g', 9, 64), 64)
			ticks = append(ticks, Tick{v, strconv.FormatFloat(rounded, 'f', -1, 64)})
		case v == 0:
			ticks = append(ticks, Tick{1, "1"})
		default:
			ticks = append(ticks, Tick{math.Pow(10, v), gf.Term("10", int(v))})
		}
	}
	return ticks
}

// oneTwoFive returns the ticks of a logarithmic axis that is too short to go by powers of ten.
func (a Axis) oneTwoFive() []Tick {
	var ticks []Tick
	for e := math.Floor(math.Log10(a.Min)); e <= math.Log10(a.Max); e++ {
		for _, digit := range [...]float64{1, 2, 5} {
			if v := digit * math.Pow(10, e); inUnit(a.Fraction(v)) {
				ticks = append(ticks, Tick{v, strconv.FormatFloat(v, 'f', int(max(-e, 0)), 64)})
			}
		}
	}
	return ticks
}

// XY is a point in a plot's own units.
type XY struct{ X, Y float64 }

// Plot is a pair of axes on a canvas. What lies outside their ranges is not drawn.
type Plot struct {
	// Area is the canvas inside the axes, for labels and click zones.
	Area Canvas
	x, y Axis
}

// NewPlot draws the axes with their ticks and labels, and returns the plot to draw in. The top row
// of c takes the label of y, and the two bottom rows the axis of x.
func NewPlot(c Canvas, x, y Axis) Plot {
	height := c.H - 3
	ticks, left := y.Ticks(height/2+1), 0
	for _, tick := range ticks {
		left = max(left, c.Theme.TextWidth(tick.Label))
	}
	p := Plot{Area: c.Sub(left+1, 1, c.W-left-1, height), x: x, y: y}
	c.Text(0, 0, Dim, y.Label)
	c.Path(Dim, Light, P(c.W-1, height+1), P(left, 1))
	for _, tick := range ticks {
		row := scale(1-y.Fraction(tick.Value), p.Area.H)
		c.Sub(0, row+1, left, 1).Right(0, Dim.Text(tick.Label))
		c.Set(left, row+1, Dim, '┤')
	}
	c.Right(height+2, Dim.Text(x.Label))
	free, end := 0, c.W-c.Theme.TextWidth(x.Label)-1
	if x.Label == "" {
		end = c.W
	}
	for _, tick := range x.Ticks(p.Area.W/7 + 1) {
		column, width := left+1+scale(x.Fraction(tick.Value), p.Area.W), c.Theme.TextWidth(tick.Label)
		c.Set(column, height+1, Dim, '┬')
		if start := min(column-width/2, c.W-width); start >= free && start+width <= end {
			free = c.Text(start, height+2, Dim, tick.Label) + 1
		}
	}
	return p
}

// scale turns a fraction into one of n places, with 0 and 1 in the first and the last.
func scale(fraction float64, n int) int { return int(math.Round(fraction * float64(n-1))) }

func inUnit(fraction float64) bool { return fraction >= -1e-9 && fraction <= 1+1e-9 }

// Cell returns the cell of Area in which a point lies, and whether it is in range.
func (p Plot) Cell(at XY) (Point, bool) {
	fx, fy := p.x.Fraction(at.X), p.y.Fraction(at.Y)
	if !inUnit(fx) || !inUnit(fy) {
		return Point{}, false
	}
	return P(scale(fx, p.Area.W), scale(1-fy, p.Area.H)), true
}

// Mark draws a point as one character.
func (p Plot) Mark(style Style, glyph rune, at XY) {
	if place, ok := p.Cell(at); ok {
		p.Area.Set(place.X, place.Y, style, glyph)
	}
}

// Curve joins the points with a line of Braille dots, eight to a cell. Draw curves before marks.
func (p Plot) Curve(style Style, points []XY) {
	const far = 4 // a segment that leaves the plot is followed only this many plot sizes out
	for i := 1; i < len(points); i++ {
		x0, y0 := p.x.Fraction(points[i-1].X), p.y.Fraction(points[i-1].Y)
		x1, y1 := p.x.Fraction(points[i].X), p.y.Fraction(points[i].Y)
		length := math.Max(math.Abs(x1-x0)*float64(2*p.Area.W), math.Abs(y1-y0)*float64(4*p.Area.H))
		if math.IsNaN(length) || math.IsInf(length, 0) {
			continue
		}
		steps := int(math.Min(length, float64(far*(2*p.Area.W+4*p.Area.H)))) + 1
		for step := range steps + 1 {
			t := float64(step) / float64(steps)
			if fx, fy := x0+t*(x1-x0), y0+t*(y1-y0); inUnit(fx) && inUnit(fy) {
				row := int((1-fy)*float64(4*p.Area.H-4)) + 2 // in the cell that a mark there gets
				p.Area.dot(style, scale(fx, 2*p.Area.W-1), row, rune("'-.."[row%4]))
			}
		}
	}
}
