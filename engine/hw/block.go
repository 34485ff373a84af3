package hw

import (
	"cmp"
	"maps"
	"slices"
)

// Role tells what the gates of a block are for.
type Role uint8

// The roles of a block.
const (
	Datapath   Role = iota // the arithmetic itself
	Sequencing             // registers, the logic that loads and holds them, and the counter
	Conversion             // to or from the standard basis
)

// Block is a named part of a circuit. Every gate and flip-flop belongs to exactly one.
// A block with no gates is wiring alone.
type Block struct {
	Name, Description string
	Role              Role
	Counts            Counts
}

// Blocks returns the parts of the circuit, in the order in which they were built.
func (c *Circuit) Blocks() []Block { return slices.Clone(c.blocks) }

// Array is a labelled vector or matrix of signals that a block produces, such as the Z matrix.
type Array struct {
	Name, Description string
	Rows, Columns     int    // a vector has one column
	Row, Column       string // what row i and column j stand for: "c" and "b" mean cᵢ and bⱼ; may be empty

	block int
	wires []Wire // by rows
}

// At returns the wire in row i and column j. It is NoWire outside the array, and for a signal
// that the circuit turned out not to need.
func (a Array) At(i, j int) Wire {
	if i < 0 || j < 0 || i >= a.Rows || j >= a.Columns || j >= len(a.wires) || i > (len(a.wires)-1-j)/a.Columns {
		return NoWire
	}
	return a.wires[i*a.Columns+j]
}

// Arrays returns the arrays of a block, the most telling first. A block to which the generator
// gave none has one that lists the signals that leave it.
func (c *Circuit) Arrays(block int) []Array {
	var arrays []Array
	for _, a := range c.arrays {
		if a.block == block {
			arrays = append(arrays, a)
		}
	}
	if len(arrays) == 0 && block >= 0 && block < len(c.blocks) {
		out := c.leaving(block)
		return []Array{{Name: "out", Description: "the signals that leave the block", block: block, Rows: len(out), Columns: 1, wires: out}}
	}
	return arrays
}

// leaving returns the wires of a block that are read outside it, those of the result first.
func (c *Circuit) leaving(block int) []Wire {
	var out []Wire
	seen := make([]bool, len(c.nodes))
	add := func(w Wire) {
		if int(c.nodes[w].block) == block && !seen[w] {
			seen[w] = true
			out = append(out, w)
		}
	}
	for _, w := range c.result.Wires {
		add(w)
	}
	results := len(out)
	c.eachConnection(func(from, to Wire) {
		if int(c.nodes[to].block) != block {
			add(from)
		}
	})
	slices.Sort(out[results:])
	return out
}

// Terminal is one end of an Edge: a block, or else a port.
type Terminal struct {
	Block int    // NoBlock for a port
	Port  string // "a", "b", "c", "rst", "start" or "done"
}

// Edge is an arrow of the block diagram.
type Edge struct {
	From, To Terminal
	Width    int // the number of different wires
}

// Edges returns the block diagram, as the wires make it. It takes a pass over the netlist.
// In a sequential circuit it has cycles.
func (c *Circuit) Edges() []Edge {
	ports := map[Wire]string{c.Control().Reset: "rst", c.Control().Start: "start"}
	for _, port := range c.operands {
		for _, w := range port.Wires {
			ports[w] = port.Name
		}
	}
	type arrival struct {
		wire Wire
		to   Terminal
	}
	widths, seen := map[Edge]int{}, map[arrival]bool{}
	add := func(w Wire, to Terminal) {
		n := c.nodes[w]
		if n.kind == Constant || to.Port == "" && int(n.block) == to.Block || seen[arrival{w, to}] {
			return
		}
		seen[arrival{w, to}] = true
		widths[Edge{From: Terminal{int(n.block), ports[w]}, To: to}]++
	}
	c.eachConnection(func(from, to Wire) { add(from, Terminal{Block: int(c.nodes[to].block)}) })
	for _, w := range c.result.Wires {
		add(w, Terminal{NoBlock, c.result.Name})
	}
	if c.Sequential() {
		add(c.control.Done, Terminal{NoBlock, "done"})
	}
	edges := slices.SortedFunc(maps.Keys(widths), func(x, y Edge) int {
		return cmp.Or(x.From.compare(y.From), x.To.compare(y.To))
	})
	for i, e := range edges {
		edges[i].Width = widths[e]
	}
	return edges
}

func (t Terminal) compare(u Terminal) int {
	return cmp.Or(cmp.Compare(t.Block, u.Block), cmp.Compare(t.Port, u.Port))
}
