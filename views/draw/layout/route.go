package layout

import (
	"context"
	"slices"

	"gf-tui/views/draw"
)

// pitch is the distance between upright wires, which leaves a cell to show the wires that cross them.
const pitch = 2

// route draws the items where they now are. It also returns a cost: crossings first, then bends and size.
func (g *graph) route(ctx context.Context) (*Picture, int, error) {
	p := &Picture{Nodes: slices.Clone(g.nodes), Height: g.height}
	x, cost := 0, 0
	for i, column := range g.columns {
		if err := ctx.Err(); err != nil {
			return nil, 0, err
		}
		p.Columns = append(p.Columns, Column{x, i})
		edge := g.setColumn(p, column, x)
		if p.Width = edge + 1; len(g.channels[i]) == 0 {
			x = edge + pitch + 1
			continue
		}
		ch := newChannel(g.channels[i])
		ch.breakCycles()
		cost += ch.assignTracks()
		x = edge + pitch*(ch.tracks+1) + 1
		ch.draw(p, edge, x)
		p.Width, p.Height = x-2, max(p.Height, ch.height)
	}
	return p, cost + p.Width/pitch + 2*p.Height, nil
}

// setColumn places the nodes of a column that starts at x, and wires each item to the column's
// right edge, which it returns.
func (g *graph) setColumn(p *Picture, column []*item, x int) int {
	edge := x
	for _, it := range column {
		edge = max(edge, x+it.w+it.label-1)
	}
	for _, it := range column {
		n, out := &p.Nodes[it.node], draw.P(x, it.y+it.out)
		if !it.lane {
			n.Box, n.Inputs = draw.Rect{X: x, Y: it.y, W: it.w, H: it.h}, nil
			if n.Kind == Source {
				n.Box.X = edge + 1 - it.w
			}
			for pin, s := range it.in {
				n.Inputs, n.Pins = append(n.Inputs, s.node), append(n.Pins, draw.P(x, it.y+it.pins[pin]))
			}
			if it.bend {
				from, corner := &p.Nodes[n.Inputs[0]], draw.P(x+1, it.y)
				from.wire(n.Pins[0], corner)
				n.Box.Y, n.Box.H, n.Pins[0] = it.y+1, 1, draw.P(x+1, it.y+1)
				from.wire(corner, n.Pins[0])
			}
			out.X = n.Box.X + it.w - 1
			n.Out = out
		}
		if it.to != nil {
			n.wire(out, draw.P(edge, out.Y))
		}
	}
	return edge
}

// trunk is an upright wire in a channel, with the rows at which it branches to each side.
type trunk struct {
	node        int
	left, right []int // ascending
	top, bottom int
	track       int
	feeder      *trunk // the trunk from which its left branch comes, if not from the column
	feeds       bool   // it is a feeder
	state       visit
}

type visit uint8

const (
	unseen visit = iota
	entered
	checked
	placed
)

func newTrunk(node int, left, right []int) *trunk {
	slices.Sort(left)
	slices.Sort(right)
	all := slices.Concat(left, right)
	return &trunk{node: node, left: left, right: slices.Compact(right), top: slices.Min(all), bottom: slices.Max(all)}
}

// channel is the gap between two columns.
type channel struct {
	trunks   []*trunk
	straight []*trunk       // wires that need no track
	owner    map[int]*trunk // by row, the trunk that has a branch to the left there
	taken    map[int]bool   // the rows that have any wire
	tracks   int
	height   int
}

func newChannel(strands []*strand) *channel {
	ch := &channel{owner: map[int]*trunk{}, taken: map[int]bool{}}
	for _, s := range strands {
		var left, right []int
		for _, it := range s.left {
			left = append(left, it.y+it.out)
		}
		for _, it := range s.right {
			for pin, in := range it.in {
				if in == s {
					right = append(right, it.y+it.pins[pin])
				}
			}
		}
		for _, y := range slices.Concat(left, right) {
			ch.taken[y] = true
		}
		if t := newTrunk(s.node, left, right); t.top == t.bottom {
			ch.straight = append(ch.straight, t)
		} else {
			ch.add(t)
		}
	}
	return ch
}

func (ch *channel) add(t *trunk) {
	ch.trunks = append(ch.trunks, t)
	for _, y := range t.left {
		ch.owner[y] = t
	}
}

// blockers yields the trunks that must be left of t, or else their branches would run into its own.
func (ch *channel) blockers(t *trunk) func(func(*trunk) bool) {
	return func(yield func(*trunk) bool) {
		if t.feeder != nil && !yield(t.feeder) {
			return
		}
		for _, y := range t.right {
			if other := ch.owner[y]; other != nil && other != t && !yield(other) {
				return
			}
		}
	}
}

// breakCycles splits a trunk in two wherever some would each have to be left of the next.
func (ch *channel) breakCycles() {
	var check func(t *trunk)
	check = func(t *trunk) {
		t.state = entered
		for other := range ch.blockers(t) {
			switch other.state {
			case unseen:
				check(other)
			case entered:
				ch.split(other)
			}
		}
		t.state = checked
	}
	for _, t := range slices.Clone(ch.trunks) {
		if t.state == unseen {
			check(t)
		}
	}
}

// split hands the left branches of t to a new trunk, which reaches t along the nearest free row.
func (ch *channel) split(t *trunk) {
	middle, row := (t.top+t.bottom)/2, -1
	for d := 0; row < 0; d++ {
		if !ch.taken[middle+d] {
			row = middle + d
		} else if middle >= d && !ch.taken[middle-d] {
			row = middle - d
		}
	}
	ch.taken[row], ch.height = true, max(ch.height, row+1)
	feeder := newTrunk(t.node, t.left, []int{row})
	feeder.feeds, feeder.state = true, checked
	ch.add(feeder)
	*t = *newTrunk(t.node, []int{row}, t.right)
	t.feeder, t.state = feeder, entered
}

// near reports whether two trunks could be taken for one if they shared a track.
func (t *trunk) near(u *trunk) bool { return t.top <= u.bottom+1 && u.top <= t.bottom+1 }

// spanned returns how many of the rows are between the ends of t.
func (t *trunk) spanned(rows []int) int {
	from, _ := slices.BinarySearch(rows, t.top+1)
	to, _ := slices.BinarySearch(rows, t.bottom)
	return max(to-from, 0)
}

// crossings returns how often the two cross if t is left of u.
func (t *trunk) crossings(u *trunk) int { return u.spanned(t.right) + t.spanned(u.left) }

// assignTracks orders the trunks from the left, each time taking the one that gains most by coming
// before the rest, and lets those that are not near each other share a track. It returns the cost.
func (ch *channel) assignTracks() int {
	const crossingCost = 3
	loss, cost := make([]int, len(ch.trunks)), len(ch.trunks)
	for i, t := range ch.trunks {
		for j, u := range ch.trunks[:i] {
			if t.near(u) {
				d := t.crossings(u) - u.crossings(t)
				loss[i], loss[j] = loss[i]+d, loss[j]-d
			}
		}
		for _, s := range ch.straight {
			cost += crossingCost * t.spanned(s.left)
		}
	}
	for range ch.trunks {
		next := -1
		for i, t := range ch.trunks {
			if t.state != placed && (next < 0 || loss[i] < loss[next]) && ch.free(t) {
				next = i
			}
		}
		t := ch.trunks[next]
		t.state, ch.tracks = placed, max(ch.tracks, t.track+1)
		for i, u := range ch.trunks {
			if u.state != placed && t.near(u) {
				crossings := t.crossings(u)
				u.track, loss[i], cost = max(u.track, t.track+1), loss[i]+crossings-u.crossings(t), cost+crossingCost*crossings
			}
		}
	}
	return cost
}

func (ch *channel) free(t *trunk) bool {
	for other := range ch.blockers(t) {
		if other.state != placed {
			return false
		}
	}
	return true
}

// draw adds the wires of a channel that runs from one x to another.
func (ch *channel) draw(p *Picture, from, to int) {
	for _, t := range ch.straight {
		p.Nodes[t.node].wire(draw.P(from, t.top), draw.P(to, t.top))
	}
	at := func(t *trunk) int { return from + pitch*(t.track+1) }
	for _, t := range ch.trunks {
		n, x, start := &p.Nodes[t.node], at(t), from
		if t.feeder != nil {
			start = at(t.feeder)
		}
		n.wire(draw.P(x, t.top), draw.P(x, t.bottom))
		for _, y := range t.left {
			n.wire(draw.P(start, y), draw.P(x, y))
			if y != t.top && y != t.bottom || slices.Contains(t.right, y) {
				n.Junctions = append(n.Junctions, draw.P(x, y))
			}
		}
		for _, y := range t.right {
			if !t.feeds {
				n.wire(draw.P(x, y), draw.P(to, y))
			}
			if y != t.top && y != t.bottom && !slices.Contains(t.left, y) {
				n.Junctions = append(n.Junctions, draw.P(x, y))
			}
		}
	}
}
