package sim

import (
	"context"
	"math"
	"slices"
)

// Budget says how far Fill goes.
type Budget struct {
	Seed    uint64
	Workers int // goroutines; below 1 means 1

	Seconds     float64 // of one core, by Link.Cost, for all the curves and what they already have
	BlockErrors int64   // at which a point is done; 0 for no such end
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
