package layout

import (
	"cmp"
	"context"
	"fmt"
	"math/rand/v2"
	"slices"

	"gf-tui/views/draw"
)

// The layered method of Sugiyama, Tagawa and Toda. A wire that passes a column gets a lane in it,
// so that all connections are between neighbouring columns. Sweeps then sort each column by where
// its neighbours are, and the gaps between the columns are routed as channels.

type graph struct {
	nodes     []Node
	shapes    []shape
	pinnedEnd bool // the last column keeps its order

	columns  [][]*item
	channels [][]*strand // that to the right of each column
	size     int         // the number of items
	height   int
}

// item is a node, or a lane for the wire of a node.
type item struct {
	shape
	node int
	lane bool
	y    int
	in   []*strand // one for each pin
	to   *strand
	key  float64
}

// strand is the part of a node's wire in one channel. Only a wire that runs back has two items on its left.
type strand struct {
	node        int
	left, right []*item
}

func (g *graph) add(n Node, s shape) int {
	g.nodes, g.shapes = append(g.nodes, n), append(g.shapes, s)
	return len(g.nodes) - 1
}

// draw tries several starting orders, fewer for a larger graph, and keeps the cleanest picture.
func (g *graph) draw(ctx context.Context) (*Picture, error) {
	if err := g.link(); err != nil {
		return nil, err
	}
	var best *Picture
	least, random := 0, rand.New(rand.NewPCG(1, 2))
	for try := range min(max(3000/(g.size+1), 1), 2*g.size+1, 60) {
		if err := g.place(ctx, try > 0, random); err != nil {
			return nil, err
		}
		picture, cost, err := g.route(ctx)
		if err != nil {
			return nil, err
		}
		if best == nil || cost < least {
			best, least = picture, cost
		}
	}
	for i := range best.Nodes {
		best.Nodes[i].join()
	}
	return best, nil
}

// link makes the items and the strands between them.
func (g *graph) link() error {
	last := 0
	for i, n := range g.nodes {
		last = max(last, n.Column)
		for _, in := range n.Inputs {
			g.nodes[in].Loads = append(g.nodes[in].Loads, i)
		}
	}
	g.columns, g.channels = make([][]*item, last+1), make([][]*strand, last+1)
	items := make([]*item, len(g.nodes))
	for i, n := range g.nodes {
		items[i] = &item{shape: g.shapes[i], node: i}
		g.columns[n.Column] = append(g.columns[n.Column], items[i])
	}
	for i := range g.nodes {
		if g.linkWire(i, items); g.size > maxLanes {
			return fmt.Errorf("%w: its wires pass through columns more than %s times", ErrTooLarge, draw.Number(maxLanes))
		}
	}
	g.size += len(items)
	for _, column := range g.columns {
		g.height = max(g.height, stack(column))
	}
	return nil
}

func (g *graph) linkWire(node int, items []*item) {
	n := g.nodes[node]
	if len(n.Loads) == 0 {
		return
	}
	first, last := n.Column, n.Column
	for _, load := range n.Loads {
		first, last = min(first, g.nodes[load].Column-1), max(last, g.nodes[load].Column-1)
	}
	strands := make([]*strand, last-first+1)
	leave := func(it *item, s *strand) { it.to, s.left = s, append(s.left, it) }
	enter := func(it *item, s *strand) { it.in, s.right = append(it.in, s), append(s.right, it) }
	for i := range strands {
		strands[i] = &strand{node: node}
		g.channels[first+i] = append(g.channels[first+i], strands[i])
		if i > 0 {
			lane := &item{shape: shape{w: 1, h: 1, pins: []int{0}}, node: node, lane: true}
			g.columns[first+i] = append(g.columns[first+i], lane)
			enter(lane, strands[i-1])
			leave(lane, strands[i])
			g.size++
		}
	}
	leave(items[node], strands[n.Column-first])
	for _, load := range n.Loads {
		enter(items[load], strands[g.nodes[load].Column-1-first])
	}
}

// stack sets the items one below the other, and returns their height.
func stack(column []*item) int {
	y := 0
	for _, it := range column {
		it.y = y
		y += it.h
	}
	return y
}

// side tells which neighbours of a column to heed.
type side uint8

const (
	left side = 1 << iota
	right
)

func (g *graph) place(ctx context.Context, shuffle bool, random *rand.Rand) error {
	pinned := func(i int) bool { return g.pinnedEnd && i == len(g.columns)-1 }
	for i, column := range g.columns {
		if shuffle && !pinned(i) {
			random.Shuffle(len(column), func(a, b int) { column[a], column[b] = column[b], column[a] })
		}
		used := stack(column)
		for _, it := range column {
			it.y = it.y * g.height / used
		}
	}
	sweeps := []side{right, left, right, left, right | left, right | left, right | left, right | left}
	if shuffle { // a sweep from the pinned end would undo the shuffle
		sweeps = sweeps[1+2*random.IntN(2):]
	}
	for n, heed := range sweeps {
		for step := range g.columns {
			if err := ctx.Err(); err != nil {
				return err
			}
			i, toGo := step, len(sweeps)-1-n
			if toGo%2 == 1 {
				i = len(g.columns) - 1 - step
			}
			if toGo >= 2 && !pinned(i) {
				sortColumn(g.columns[i], heed)
			}
			g.settle(g.columns[i], heed)
		}
	}
	return nil
}

// wishes returns the rows at which the item would meet each of its neighbours with a straight wire.
// It first gives the upper pin to the upper wire, as the inputs of a gate can change places.
func (it *item) wishes(heed side, rows []int) []int {
	slices.SortStableFunc(it.in, func(s, t *strand) int { return cmp.Compare(s.row(), t.row()) })
	if heed&left != 0 {
		for pin, s := range it.in {
			for _, from := range s.left {
				rows = append(rows, from.y+from.out-it.pins[pin])
			}
		}
	}
	if heed&right != 0 && it.to != nil {
		for _, to := range it.to.right {
			rows = append(rows, to.y+to.pins[slices.Index(to.in, it.to)]-it.out)
		}
	}
	if len(rows) == 0 {
		rows = append(rows, it.y)
	}
	return rows
}

// row returns where the strand comes from. One that runs back comes from its lane, which was linked first.
func (s *strand) row() int {
	if len(s.left) == 0 {
		return s.right[0].y
	}
	return s.left[0].y + s.left[0].out
}

func sortColumn(column []*item, heed side) {
	var rows []int
	for _, it := range column {
		rows = it.wishes(heed, rows[:0])
		sum := 0
		for _, y := range rows {
			sum += y
		}
		it.key = float64(sum)/float64(len(rows)) + float64(it.h)/2
	}
	slices.SortStableFunc(column, func(a, b *item) int { return cmp.Compare(a.key, b.key) })
}

// settle moves the items, in their order, as near to their wishes as they can all be. It is isotonic
// regression under absolute error, whose medians make wires exactly straight where means would not.
func (g *graph) settle(column []*item, heed side) {
	var rows, corners []int // the corners of the cost so far, left of its minimum
	best, above := make([]int, len(column)), 0
	for i, it := range column {
		if rows = it.wishes(heed, rows[:0]); it.lane && len(rows) <= 2 {
			rows = append(rows, rows...) // a long wire is the more worth keeping straight
		}
		for _, y := range rows {
			at, _ := slices.BinarySearch(corners, y-above)
			corners = slices.Insert(corners, at, y-above, y-above)
		}
		corners = corners[:len(corners)-len(rows)]
		best[i] = corners[len(corners)-1]
		above += it.h
	}
	shift := g.height - above
	for i, it := range slices.Backward(column) {
		shift, above = max(min(shift, best[i]), 0), above-it.h
		it.y = above + shift
	}
}
