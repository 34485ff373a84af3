package layout

import (
	"context"
	"errors"
	"fmt"

	"gf-tui/engine/hw"
	"gf-tui/views/draw"
)

// maxCells is the most gates and flip-flops that Whole draws.
const maxCells = 6000

// maxLanes is the most places at which a wire may pass through a column.
const maxLanes = 100_000

// ErrTooLarge is wrapped by the refusal of a circuit that is too large to draw whole.
var ErrTooLarge = errors.New("too large to draw whole")

// Whole draws every gate and wire of a circuit. The inputs and what the flip-flops hold are in the
// first column, and the outputs and what the flip-flops take next are in the last.
func Whole(ctx context.Context, c *hw.Circuit, style Style) (*Picture, error) {
	stats := c.Stats()
	if cells := stats.Gates() + stats.FlipFlops; cells > maxCells {
		return nil, fmt.Errorf("%w: it has %s gates and flip-flops, and the limit is %s", ErrTooLarge, draw.Number(cells), draw.Number(maxCells))
	}
	g := &graph{pinnedEnd: true}
	nodeOf := map[hw.Wire]int{}
	add := func(n Node, inputs ...hw.Wire) int {
		for _, in := range inputs {
			if _, known := nodeOf[in]; !known { // a constant, drawn only where it is used
				constant := Node{Kind: Source, Wire: in, Block: hw.NoBlock, Label: c.Label(in).String()}
				nodeOf[in] = g.add(constant, style.shape(constant))
			}
			n.Inputs = append(n.Inputs, nodeOf[in])
		}
		n.Block = hw.NoBlock
		return g.add(n, style.shape(n))
	}
	for w := hw.High + 1; int(w) < c.Len(); w++ {
		gate, label := c.Gate(w), c.Label(w)
		if !gate.Kind.IsLogic() {
			nodeOf[w] = add(Node{Kind: Source, Wire: w, Label: label.String()})
			continue
		}
		n := Node{Kind: Gate, Wire: w, Column: gate.Level}
		if style == Symbols && label.Given {
			n.Label = label.String()
		}
		nodeOf[w] = add(n, inputsOf(gate)...)
	}
	end, result := stats.Depth+1, c.Result()
	if done := c.Control().Done; done != hw.NoWire {
		add(Node{Kind: Output, Wire: done, Column: end, Label: "done"}, done)
	}
	for _, r := range c.Registers() {
		for _, w := range r.Wires {
			add(Node{Kind: Next, Wire: w, Column: end, Label: c.Label(w).String()}, c.Gate(w).A)
		}
	}
	for i, w := range result.Wires {
		add(Node{Kind: Output, Wire: w, Column: end, Label: hw.Label{Base: result.Name, I: i, J: -1}.String()}, w)
	}
	return g.draw(ctx)
}

// shape is the room that a node takes in its column.
type shape struct {
	w, h  int
	pins  []int // the row of each input
	out   int   // the row of the output
	label int   // further cells to keep free on the right
	bend  bool  // the top row is not of the node: the wire there bends down into its middle
}

func (s Style) shape(n Node) shape {
	label, one := width(n.Label), []int{0}
	switch {
	case n.Kind == Source:
		return shape{w: label + sourceMargin, h: 1}
	case s == Symbols && n.Kind == Next:
		return shape{w: 6, h: 4, pins: []int{1}, out: 1, label: label + 3}
	case n.Kind != Gate:
		return shape{w: endWidth(n), h: 1, pins: one}
	case s == Symbols && len(n.Inputs) == 1:
		return shape{w: 5, h: 3, pins: []int{1}, out: 1, label: label}
	case s == Symbols:
		return shape{w: 5, h: 3, pins: []int{0, 2}, out: 1, label: label}
	case len(n.Inputs) == 1:
		return shape{w: gateWidth, h: 1, pins: one}
	default:
		return shape{w: gateWidth, h: 2, pins: []int{0, 1}, out: 1, bend: true}
	}
}
