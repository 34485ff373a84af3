package channel

import (
	"math"

	model "gf-tui/engine/codes/channel"
	"gf-tui/engine/codes/sim"
	"gf-tui/views/draw"
)

// Chart is the curves of one sweep, as the terminal and SVG both plot them. It has at least one point.
type Chart struct {
	Curves []sim.Curve
	Blocks bool // show the block error rate, and not that of bits
}

func (ch Chart) kind() model.Kind { return ch.Curves[0].Points[0].Channel.Kind }

func (ch Chart) rateName() string {
	if ch.Blocks {
		return "FER"
	}
	return "BER"
}

func (ch Chart) estimate(r sim.Result) sim.Estimate {
	if ch.Blocks {
		return r.FER
	}
	return r.BER
}

func (ch Chart) figure(p sim.Prediction) sim.Figure {
	if ch.Blocks {
		return p.FER
	}
	return p.BER
}

// place returns where a point is marked: at its rate, or else at its upper bound.
func (ch Chart) place(r sim.Result) (at draw.XY, bound bool) {
	if e := ch.estimate(r); e.Value > 0 {
		return draw.XY{X: r.Channel.Level(), Y: e.Value}, false
	}
	return draw.XY{X: r.Channel.Level(), Y: ch.estimate(r).High}, true
}

// theory returns the points of a curve's line. Where there is no figure, Y is 0.
func (ch Chart) theory(c sim.Curve) (line []draw.XY, quality sim.Quality) {
	for _, p := range c.Theory {
		line, quality = append(line, draw.XY{X: p.Level, Y: ch.figure(p).Value}), max(quality, ch.figure(p).Quality)
	}
	return line, quality
}

// xAxis spans the sweep, and those of the Shannon limits that are near it.
func (ch Chart) xAxis(limits ...float64) draw.Axis {
	kind := ch.kind()
	x := draw.Axis{Label: levelName(kind), Min: math.Inf(1), Max: math.Inf(-1)}
	for _, p := range ch.Curves[0].Points {
		x.Min, x.Max = min(x.Min, p.Channel.Level()), max(x.Max, p.Channel.Level())
	}
	x.Log = kind != model.Gaussian && x.Min > 1e-100 && x.Max >= 20*x.Min
	if x.Max-x.Min < 1e-6*math.Abs(x.Max)+1e-100 {
		if kind == model.Gaussian {
			x.Min, x.Max = x.Min-1, x.Max+1
		} else {
			x.Min, x.Max = 0, min(max(2*x.Max, 1e-9), 1)
		}
	}
	sweep := x
	for _, limit := range limits {
		if at := sweep.Fraction(limit); at > -0.3 && at < 1.3 {
			x.Min, x.Max = min(x.Min, limit), max(x.Max, limit)
		}
	}
	if kind == model.Gaussian {
		x.Label = "Eb/N0 (dB)"
	}
	return x
}

func (ch Chart) yAxis(floor float64) draw.Axis {
	if ch.Blocks {
		return draw.Axis{Label: "block error rate", Min: floor, Max: 1, Log: true}
	}
	return draw.Axis{Label: "bit error rate", Min: floor, Max: 1, Log: true}
}
