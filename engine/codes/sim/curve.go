package sim

import (
	"cmp"
	"context"
	"math"
	"slices"

	"gf-tui/engine/codes/channel"
)

// Curve is a link over a range of channels of one kind.
type Curve struct {
	Link   Link
	Points []Result     // one for each channel, in their order
	Theory []Prediction // theory at and between them, by rising level
}

// Curve returns the curve with its theory, and with points that have no blocks yet.
func (l Link) Curve(ctx context.Context, channels []channel.Channel) (Curve, error) {
	const smooth = 64 // about how many pieces a line needs
	c, pieces := Curve{Link: l}, max(smooth/max(len(channels), 1), 1)
	for i, ch := range channels {
		if err := cmp.Or(ctx.Err(), ch.Check()); err != nil {
			return Curve{}, err
		}
		for piece := 1; piece < pieces && i > 0; piece++ {
			c.Theory = append(c.Theory, l.Theory(between(channels[i-1], ch, float64(piece)/float64(pieces))))
		}
		c.Points = append(c.Points, l.blank(ch))
		c.Theory = append(c.Theory, c.Points[i].Theory)
	}
	slices.SortStableFunc(c.Theory, func(a, b Prediction) int { return cmp.Compare(a.Level, b.Level) })
	return c, nil
}

func between(a, b channel.Channel, share float64) channel.Channel {
	part := func(from, to float64) float64 { return from + share*(to-from) }
	return channel.Channel{Kind: a.Kind, P: part(a.P, b.P), EbN0: part(a.EbN0, b.EbN0),
		ToBad: part(a.ToBad, b.ToBad), ToGood: part(a.ToGood, b.ToGood), PGood: part(a.PGood, b.PGood), PBad: part(a.PBad, b.PBad)}
}

// worstFirst returns the indices of the points, from the noisiest channel to the cleanest.
func (c Curve) worstFirst() []int {
	order := make([]int, len(c.Points))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(i, j int) int {
		return cmp.Compare(c.Points[j].Channel.DamageRate(1), c.Points[i].Channel.DamageRate(1))
	})
	return order
}

// Crossing is where a curve comes down to a bit error rate.
type Crossing struct {
	Level    float64 // of the channel
	Gain     float64 // the dB of Eb/N0 that are saved against uncoded BPSK; 0 on other channels
	Measured bool    // whether it was read between two simulated points, and not from theory
}

// Crossing finds the worst channel on which the link has a bit error rate. It prefers simulated points,
// if two neighbours with ten block errors or more lie around the rate.
func (c Curve) Crossing(ber float64) (Crossing, bool) {
	if len(c.Points) == 0 || !(ber > 0 && ber < 0.5) {
		return Crossing{}, false
	}
	gaussian := c.Points[0].Channel.Kind == channel.Gaussian
	var measured, expected [][2]float64
	for _, i := range c.worstFirst() {
		if p := c.Points[i]; p.BlockErrors >= 10 {
			measured = append(measured, [2]float64{p.Channel.Level(), p.BER.Value})
		} else {
			measured = append(measured, [2]float64{})
		}
	}
	for _, p := range c.Theory {
		expected = append(expected, [2]float64{p.Level, p.BER.Value})
	}
	level, found := interpolate(measured, ber, !gaussian)
	crossing := Crossing{Measured: found}
	switch {
	case found:
	case gaussian:
		level, found = c.Link.needs(ber)
	default:
		level, found = interpolate(expected, ber, true)
	}
	if crossing.Level = level; gaussian && found {
		uncoded, _ := Link{}.needs(ber)
		crossing.Gain = uncoded - level
	}
	return crossing, found
}

// needs returns the Eb/N0 at which theory expects a bit error rate.
func (l Link) needs(ber float64) (db float64, ok bool) {
	reached := func(db float64) bool {
		figure := l.Theory(channel.Channel{Kind: channel.Gaussian, EbN0: db}).BER
		return figure.Quality != Unknown && figure.Value <= ber
	}
	return bisect(-20, channel.MaxEbN0, reached), reached(channel.MaxEbN0)
}

// interpolate finds the level at which a series of levels and rates first passes a rate. Rates are
// taken on a log scale, on which curves are nearly straight.
func interpolate(series [][2]float64, rate float64, logLevel bool) (float64, bool) {
	for i := 1; i < len(series); i++ {
		a, b := series[i-1], series[i]
		if low, high := min(a[1], b[1]), max(a[1], b[1]); low <= 0 || low == high || rate < low || rate > high {
			continue
		}
		share := math.Log(rate/a[1]) / math.Log(b[1]/a[1])
		if logLevel && a[0] > 0 && b[0] > 0 {
			return a[0] * math.Pow(b[0]/a[0], share), true
		}
		return a[0] + share*(b[0]-a[0]), true
	}
	return 0, false
}

// Budget says how far Fill goes.
type Budget struct {
	Seed    uint64
	Workers int

	Seconds     float64 // of one core, by Link.Cost, for all the curves and what they already have
	BlockErrors int64   // at which a point is done
	Floor       float64 // a bit error rate below which nothing matters

	// Progress, unless nil, is called when a point has grown, with the share of the budget that is spent.
	Progress func(curve, point int, r Result, spent float64)
}

// Fill simulates the points of several curves in turns, so that all take shape at once and then reach
// further down. A curve ends with its first point that shows no error. It returns the curves as far as
// they got, also with an error, and leaves its argument as it was.
func Fill(ctx context.Context, curves []Curve, b Budget) ([]Curve, error) {
	curves = slices.Clone(curves)
	orders, costs, spent := make([][]int, len(curves)), make([][]float64, len(curves)), 0.0
	for i := range curves {
		c := &curves[i]
		c.Points, orders[i] = slices.Clone(c.Points), c.worstFirst()
		for _, p := range c.Points {
			cost := c.Link.Cost(p.Channel)
			costs[i], spent = append(costs[i], cost), spent+cost*float64(p.Blocks)
		}
	}
	for spent < b.Seconds {
		curve, point, least := -1, 0, math.Inf(1)
		for i, c := range curves {
			if j, effort := b.neediest(c.Points, orders[i], costs[i]); effort < least {
				curve, point, least = i, j, effort
			}
		}
		if curve < 0 {
			break
		}
		// A turn doubles the point, but is short enough to watch.
		link, p, cost := curves[curve].Link, &curves[curve].Points[point], costs[curve][point]
		turn, depth := min(max(least, 0.0002), 0.04, b.Seconds/50), int64(link.shape().depth)
		blocks := (int64(turn/cost)/depth + 1) * depth
		r, err := link.Extend(ctx, *p, Options{Seed: b.Seed, Workers: b.Workers, Blocks: p.Blocks + blocks, BlockErrors: b.BlockErrors})
		spent, *p = spent+cost*float64(r.Blocks-p.Blocks), r
		if err != nil {
			return curves, err
		}
		if b.Progress != nil {
			b.Progress(curve, point, r, min(spent/b.Seconds, 1))
		}
	}
	return curves, nil
}

// neediest returns the open point that has had the least work, and that work, which is infinite if none is open.
func (b Budget) neediest(points []Result, worstFirst []int, costs []float64) (point int, effort float64) {
	effort = math.Inf(1)
	for _, i := range worstFirst {
		p := points[i]
		work := costs[i] * float64(p.Blocks)
		// Where theory says that the whole budget would hardly find an error, a rough bound will do.
		hopeless := p.BlockErrors == 0 && p.Theory.FER.Quality != Unknown && p.Theory.FER.Value*b.Seconds/costs[i] < 2
		done := b.BlockErrors > 0 && p.BlockErrors >= b.BlockErrors || p.BER.High < b.Floor || hopeless && work > b.Seconds/40
		if !done && work < effort {
			point, effort = i, work
		}
		if p.BlockErrors == 0 || p.BER.High < b.Floor {
			break
		}
	}
	return point, effort
}
