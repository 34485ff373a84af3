package layout

import (
	"context"
	"slices"

	"gf-tui/engine/hw"
)

// Blocks draws the block diagram. The first nodes are the circuit's blocks in their own order, each a
// frame with room for two rows of text, as wide as text says, and a cell of margin at each side.
// The rest are the ports. One wire stands for all that leaves a block, and may run back to a register.
// A start signal that goes to several blocks is drawn as passing through the first of them.
func Blocks(ctx context.Context, c *hw.Circuit, text func(block int) int) (*Picture, error) {
	blocks := c.Blocks()
	nodes := blockNodes(blocks, c.Edges())
	assignColumns(nodes)
	g := &graph{}
	for i, n := range nodes {
		s := shape{w: width(n.Label) + 1, h: 1}
		switch n.Kind {
		case Output:
			s.h = len(n.Inputs)
		case Block:
			s.w, s.h = text(i)+4, max(len(n.Inputs), 2)+2
			s.out = (s.h - 1) / 2
		}
		for pin := range n.Inputs {
			s.pins = append(s.pins, (s.h-len(n.Inputs))/2+pin)
		}
		g.add(n, s)
	}
	return g.draw(ctx)
}

func blockNodes(blocks []hw.Block, edges []hw.Edge) []Node {
	var nodes []Node
	for i, b := range blocks {
		nodes = append(nodes, Node{Kind: Block, Wire: hw.NoWire, Block: i, Label: b.Name})
	}
	find := func(t hw.Terminal, kind Kind) int {
		if t.Block != hw.NoBlock {
			return t.Block
		}
		at := slices.IndexFunc(nodes, func(n Node) bool { return n.Kind == kind && n.Label == t.Port })
		if at < 0 {
			at, nodes = len(nodes), append(nodes, Node{Kind: kind, Wire: hw.NoWire, Block: hw.NoBlock, Label: t.Port})
		}
		return at
	}
	control := -1
	for _, e := range edges {
		from, to := find(e.From, Source), find(e.To, Output)
		if e.From.Port == "start" && control < 0 {
			control = to
		} else if e.From.Port == "start" {
			from = control
		}
		if !slices.Contains(nodes[to].Inputs, from) {
			nodes[to].Inputs = append(nodes[to].Inputs, from)
		}
	}
	return nodes
}

// assignColumns puts each block after the earlier ones that feed it, and each port next to its blocks.
func assignColumns(nodes []Node) {
	for i := range nodes {
		n := &nodes[i]
		if n.Kind != Source {
			n.Column = 1
		}
		for _, in := range n.Inputs {
			if in < i && nodes[in].Kind == Block {
				n.Column = max(n.Column, nodes[in].Column+1)
			}
		}
	}
	for i := range nodes {
		first := len(nodes)
		for _, load := range nodes {
			if slices.Contains(load.Inputs, i) {
				first = min(first, load.Column)
			}
		}
		if nodes[i].Kind == Source {
			nodes[i].Column = first - 1
		}
	}
}
