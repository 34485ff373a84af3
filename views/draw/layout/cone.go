package layout

import (
	"cmp"
	"maps"
	"slices"

	"gf-tui/engine/hw"
	"gf-tui/views/draw"
)

// Cone draws the gates behind one wire as a tree in the Compact style, in which nothing crosses.
// For a flip-flop they are those behind its input. The last node is the root's Output or Next.
//
// A gate that is used twice is drawn once, with its label, and is a Repeat elsewhere. The other gates
// get their labels too if the picture then stays within so many columns. Gates are opened from the
// root backwards while the rows last, and the rest are Folded. Those in keep are opened in any case.
func Cone(c *hw.Circuit, root hw.Wire, columns, rows int, keep ...hw.Wire) *Picture {
	end, top := Node{Kind: Output, Wire: root, Block: hw.NoBlock, Label: c.Label(root).String()}, root
	if g := c.Gate(root); g.Kind == hw.FlipFlop {
		end.Kind, top = Next, g.A
	}
	t := tree{c: c, uses: open(c, top, rows, keep), drawn: map[hw.Wire]bool{}}
	end.Inputs = []int{t.grow(top, true)}
	end.Box.Y = t.Nodes[end.Inputs[0]].Box.Y
	t.Nodes = append(t.Nodes, end)
	if top := &t.Nodes[end.Inputs[0]]; top.Kind == Gate && top.Label == end.Label {
		top.Label = ""
	}
	if t.spread(); t.Width > columns {
		for i, n := range t.Nodes {
			if n.Kind == Gate && t.uses[n.Wire] == 1 {
				t.Nodes[i].Label = ""
			}
		}
		t.spread()
	}
	t.connect()
	return &t.Picture
}

// open chooses the gates to draw, the latest first, and returns how often the tree uses each.
func open(c *hw.Circuit, top hw.Wire, rows int, keep []hw.Wire) map[hw.Wire]int {
	rank := func(w hw.Wire) int {
		if slices.Contains(keep, w) {
			return c.Len() + c.Gate(w).Level
		}
		return c.Gate(w).Level
	}
	uses, opened := map[hw.Wire]int{}, map[hw.Wire]int{}
	var waiting []hw.Wire
	use := func(w hw.Wire) {
		if uses[w]++; uses[w] == 1 && c.Gate(w).Kind.IsLogic() {
			at, _ := slices.BinarySearchFunc(waiting, w, func(x, y hw.Wire) int { return cmp.Or(cmp.Compare(rank(x), rank(y)), cmp.Compare(y, x)) })
			waiting = slices.Insert(waiting, at, w)
		}
	}
	use(top)
	for leaves := 1; len(waiting) > 0; {
		w := waiting[len(waiting)-1]
		inputs := inputsOf(c.Gate(w))
		if leaves += len(inputs) - 1; leaves > max(rows, 2) && !slices.Contains(keep, w) {
			break
		}
		waiting, opened[w] = waiting[:len(waiting)-1], 0
		for _, in := range inputs {
			use(in)
		}
	}
	for w := range opened {
		opened[w] = uses[w]
	}
	return opened
}

type tree struct {
	Picture
	c     *hw.Circuit
	uses  map[hw.Wire]int
	drawn map[hw.Wire]bool
}

// grow adds w and what is behind it, a row for each leaf, and returns its node. A gate takes the
// row of the input that is nearer to its sibling, which keeps the upright wires short.
func (t *tree) grow(w hw.Wire, upper bool) int {
	g, n := t.c.Gate(w), Node{Kind: Gate, Wire: w, Block: hw.NoBlock, Label: t.c.Label(w).String()}
	switch {
	case !g.Kind.IsLogic():
		n.Kind = Source
	case t.uses[w] == 0:
		n.Kind = Folded
	case t.drawn[w]:
		n.Kind = Repeat
	}
	if n.Kind == Gate {
		t.drawn[w] = true
		inputs := inputsOf(g)
		if g.Kind == hw.And && t.c.Gate(g.B).Level > t.c.Gate(g.A).Level {
			slices.Reverse(inputs) // so that products read alike: what comes from a, then b
		}
		for i, in := range inputs {
			n.Inputs = append(n.Inputs, t.grow(in, i == 0))
		}
		straight := n.Inputs[0]
		if upper {
			straight = n.Inputs[len(inputs)-1]
		}
		n.Box.Y = t.Nodes[straight].Box.Y
	} else {
		n.Box.Y = t.Height
		t.Height++
	}
	t.Nodes = append(t.Nodes, n)
	return len(t.Nodes) - 1
}

// spread gives a column to the leaves, to each level that has a gate, and to the end.
func (t *tree) spread() {
	level := func(n Node) int {
		if n.Kind == Gate {
			return t.c.Gate(n.Wire).Level
		}
		return 0
	}
	labels := map[int]int{}
	for _, n := range t.Nodes[:len(t.Nodes)-1] {
		labels[level(n)] = max(labels[level(n)], width(n.Label))
	}
	levels, x := slices.Sorted(maps.Keys(labels)), 0
	t.Columns = nil
	for _, l := range levels {
		t.Columns = append(t.Columns, Column{x, l})
		switch {
		case l == 0:
			x += labels[l] + sourceMargin + 2
		case labels[l] > 0:
			x += gateWidth + labels[l] + 3
		default:
			x += gateWidth + 2
		}
	}
	t.Columns = append(t.Columns, Column{x, levels[len(levels)-1] + 1})
	for i := range t.Nodes {
		n := &t.Nodes[i]
		n.Column, _ = slices.BinarySearch(levels, level(*n))
		n.Box.X, n.Box.W, n.Box.H = t.Columns[n.Column].X, gateWidth, 1
		switch n.Kind {
		case Gate:
		case Output, Next:
			n.Column, n.Box.X, n.Box.W = len(levels), x, endWidth(*n)
			t.Width = x + n.Box.W
		default:
			n.Box.X, n.Box.W = labels[0]-width(n.Label), width(n.Label)+sourceMargin
		}
		n.Out = draw.P(n.Box.X+n.Box.W-1, n.Box.Y)
	}
}

func (t *tree) connect() {
	for i := range t.Nodes {
		n := &t.Nodes[i]
		for _, in := range n.Inputs {
			from, pin := &t.Nodes[in], draw.P(n.Box.X, n.Box.Y)
			if from.Out.Y != pin.Y {
				pin.X++
			}
			corner := draw.P(pin.X, from.Out.Y)
			from.wire(from.Out, corner)
			from.wire(corner, pin)
			from.Loads, n.Pins = []int{i}, append(n.Pins, pin)
		}
	}
}
