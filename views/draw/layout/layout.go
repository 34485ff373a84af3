// Package layout places a circuit's gates and routes its wires on a grid, as plain data that a
// terminal or a vector drawing can show.
//
// Signals run from left to right, with a column for each level. A cell of the grid holds one
// character of a label. Two wires share a cell only where they cross at a right angle, and a wire
// branches only at one of its Junctions.
package layout

import (
	"cmp"
	"slices"
	"unicode/utf8"

	"gf-tui/engine/hw"
	"gf-tui/views/draw"
)

// Segment is a straight piece of wire. To is right of From, or below it.
type Segment struct{ From, To draw.Point }

// Kind tells what a node stands for.
type Kind uint8

// The kinds of node. A flip-flop is cut in two, its Source and its Next, which share its name.
const (
	Source Kind = iota // an input, a constant, or what a flip-flop holds
	Gate               // a logic gate
	Output             // where a signal leaves the picture
	Next               // the input of a flip-flop
	Repeat             // the name of a gate that is drawn higher up
	Folded             // the name of a gate for which there was no room
	Block              // a block of the block diagram
)

// Node is one thing in a picture, with the wire that leaves it.
type Node struct {
	Kind   Kind
	Wire   hw.Wire // the signal that it gives or shows; NoWire in a block diagram
	Block  int     // the block that a node of kind Block stands for, else hw.NoBlock
	Label  string  // a gate has one only where room was left for it after the Box
	Column int     // an index into the picture's Columns
	Box    draw.Rect

	Inputs []int        // the nodes that feed it, from the top
	Pins   []draw.Point // where in the Box each of their wires ends
	Loads  []int        // the nodes that it feeds
	Out    draw.Point   // where in the Box its own wire starts

	Segments  []Segment
	Junctions []draw.Point
}

// Column is where the nodes of one level start. In a block diagram, levels count blocks.
type Column struct{ X, Level int }

// Picture is a drawing of Width by Height cells. The caller must not change one that it shares.
type Picture struct {
	Width, Height int
	Nodes         []Node
	Columns       []Column
}

// Style is the shape that the gates will be given.
type Style uint8

// The styles.
const (
	// Compact suits a terminal. A gate is three cells in a row, entered from the left and from above
	// or below its middle. A source or an output has room for its value after its label.
	Compact Style = iota
	// Symbols suits the usual symbols. A gate is five cells by three, entered at its left corners.
	Symbols
)

// The widths of a compact gate, and of what a compact source and output have beside their labels.
const (
	gateWidth    = 3
	sourceMargin = 4
	outputMargin = 5
)

func width(label string) int { return utf8.RuneCountInString(label) }

// endWidth returns the width of a compact Output or Next. The latter has room for a prime.
func endWidth(n Node) int {
	if n.Kind == Next {
		return width(n.Label) + outputMargin + 1
	}
	return width(n.Label) + outputMargin
}

// wire adds a piece between two points that share a row or a column.
func (n *Node) wire(a, b draw.Point) {
	if a != b {
		n.Segments = append(n.Segments, Segment{draw.P(min(a.X, b.X), min(a.Y, b.Y)), draw.P(max(a.X, b.X), max(a.Y, b.Y))})
	}
}

// join makes one segment of those that continue each other along a row.
func (n *Node) join() {
	slices.SortFunc(n.Segments, func(s, t Segment) int {
		return cmp.Or(cmp.Compare(s.To.Y, t.To.Y), cmp.Compare(s.From.Y, t.From.Y), cmp.Compare(s.From.X, t.From.X))
	})
	joined := n.Segments[:0]
	for _, s := range n.Segments {
		if i := len(joined) - 1; i >= 0 && s.From.Y == s.To.Y && joined[i].From.Y == s.From.Y && joined[i].To == s.From {
			joined[i].To = s.To
		} else {
			joined = append(joined, s)
		}
	}
	n.Segments = slices.Clone(joined)
}

// inputsOf returns the one or two wires that a gate or a flip-flop reads.
func inputsOf(g hw.Gate) []hw.Wire {
	if g.B == hw.NoWire {
		return []hw.Wire{g.A}
	}
	return []hw.Wire{g.A, g.B}
}
