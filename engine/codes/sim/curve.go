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
