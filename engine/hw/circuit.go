package hw

import (
	"slices"
	"sync"

	"gf-tui/engine/gf"
)

// MaxGates is the most gates that a circuit may have.
const MaxGates = 2_000_000

// Wire is a signal, and also stands for the gate that drives it. The wires of a circuit are
// numbered from 0 to Len()−1, and a logic gate has a higher number than its inputs.
type Wire int32

// The constants of every circuit, and the absence of a wire.
const (
	NoWire Wire = iota - 1
	Low
	High
)

// Kind tells what drives a wire.
type Kind uint8

// The kinds of driver. Kind.IsLogic tells the logic gates from the rest.
const (
	Constant Kind = iota
	Input
	FlipFlop
	And
	Xor
	Nand
	Not
)

// String returns the name of the kind, such as "XOR".
func (k Kind) String() string {
	if k > Not {
		return "unknown"
	}
	return [...]string{"constant", "input", "flip-flop", "AND", "XOR", "NAND", "NOT"}[k]
}

// IsLogic reports whether k is a logic gate, whose output follows its inputs with no clock.
func (k Kind) IsLogic() bool { return k >= And && k <= Not }

// NoBlock is the block of the constants and the inputs.
const NoBlock = -1

// Gate is the driver of one wire.
type Gate struct {
	Kind  Kind
	A, B  Wire // its inputs, or NoWire; an inverter and a flip-flop have only A
	Level int  // gate delays from the inputs and flip-flops, which have level 0
	Block int  // an index into Blocks, or NoBlock
}

// node is a Gate in 16 bytes.
type node struct {
	a, b  Wire
	level int32
	block int16
	kind  Kind
}

// Circuit is a netlist, with what it is meant to compute. The zero value has no wires.
type Circuit struct {
	name, note string
	field      *gf.Field
	function   function

	nodes     []node
	operands  []Port
	result    Port
	control   Control
	blocks    []Block
	arrays    []Array
	registers []Register
	stats     Stats

	loadsOnce sync.Once
	loadStart []int32 // the loads of w are loadList[loadStart[w]:loadStart[w+1]]
	loadList  []Wire

	namesOnce sync.Once
	names     []place
}

// Control is the handshake of a sequential circuit.
type Control struct {
	Reset, Start, Done Wire
}

// Register is a named row of flip-flops.
type Register struct {
	Name, Description string
	Wires             []Wire // bit 0 first
	Block             int
}

// Name returns the name of the generator that made the circuit.
func (c *Circuit) Name() string { return c.name }

// Note returns a line on the choices that the generator made for this field. It may be empty.
func (c *Circuit) Note() string { return c.note }

// Field returns the field in which the circuit computes, or nil for a shift-register step.
func (c *Circuit) Field() *gf.Field { return c.field }

// Len returns the number of wires, with the constants, inputs and flip-flops.
func (c *Circuit) Len() int { return len(c.nodes) }

func (c *Circuit) has(w Wire) bool { return w >= 0 && int(w) < len(c.nodes) }

// Gate returns the driver of w. A wire that the circuit does not have reads as a constant.
func (c *Circuit) Gate(w Wire) Gate {
	if !c.has(w) {
		return Gate{A: NoWire, B: NoWire, Block: NoBlock}
	}
	n := c.nodes[w]
	return Gate{Kind: n.kind, A: n.a, B: n.b, Level: int(n.level), Block: int(n.block)}
}

// Operands returns the port a, and b if there is one.
func (c *Circuit) Operands() []Port {
	ports := slices.Clone(c.operands)
	for i := range ports {
		ports[i].Wires = slices.Clone(ports[i].Wires)
	}
	return ports
}

// Result returns the port c. One of its wires may be an input or a constant, or serve two bits.
func (c *Circuit) Result() Port {
	port := c.result
	port.Wires = slices.Clone(port.Wires)
	return port
}

// Sequential reports whether the circuit has a clock.
func (c *Circuit) Sequential() bool { return len(c.registers) > 0 }

// Control returns the handshake's wires, which are all NoWire unless the circuit is sequential.
func (c *Circuit) Control() Control {
	if !c.Sequential() {
		return Control{NoWire, NoWire, NoWire}
	}
	return c.control
}

// Registers returns all the flip-flops, by register.
func (c *Circuit) Registers() []Register {
	registers := slices.Clone(c.registers)
	for i := range registers {
		registers[i].Wires = slices.Clone(registers[i].Wires)
	}
	return registers
}

// Loads returns the gates and flip-flops that read w, in ascending order.
func (c *Circuit) Loads(w Wire) []Wire {
	if !c.has(w) {
		return nil
	}
	c.loadsOnce.Do(c.indexLoads)
	return slices.Clone(c.loadList[c.loadStart[w]:c.loadStart[w+1]])
}

func (c *Circuit) indexLoads() {
	start := make([]int32, len(c.nodes)+1)
	c.eachConnection(func(from, _ Wire) { start[from+1]++ })
	for w := range c.nodes {
		start[w+1] += start[w]
	}
	list, next := make([]Wire, start[len(c.nodes)]), slices.Clone(start)
	c.eachConnection(func(from, to Wire) {
		list[next[from]] = to
		next[from]++
	})
	c.loadStart, c.loadList = start, list
}

func (c *Circuit) eachConnection(visit func(from, to Wire)) {
	for w, n := range c.nodes {
		if n.a != NoWire {
			visit(n.a, Wire(w))
		}
		if n.b != NoWire {
			visit(n.b, Wire(w))
		}
	}
}

// pathTo returns a longest path of gates to w: from an input or a flip-flop, to w itself.
func (c *Circuit) pathTo(w Wire) []Wire {
	if !c.has(w) {
		return nil
	}
	path := []Wire{w}
	for n := c.nodes[w]; n.kind.IsLogic(); n = c.nodes[w] {
		w = n.a
		if n.b != NoWire && c.nodes[n.b].level > c.nodes[w].level {
			w = n.b
		}
		path = append(path, w)
	}
	slices.Reverse(path)
	return path
}

// CriticalPath returns a longest path of the circuit, which has Depth gates after its source.
// It ends at an output, or at the input of a flip-flop.
func (c *Circuit) CriticalPath() []Wire {
	for _, w := range c.result.Wires {
		if int(c.nodes[w].level) == c.stats.Depth {
			return c.pathTo(w)
		}
	}
	return c.pathTo(Wire(slices.IndexFunc(c.nodes, func(n node) bool { return int(n.level) == c.stats.Depth })))
}

// cone marks the wires on which the roots depend, now or through any number of clocks.
func cone(nodes []node, roots ...Wire) []bool {
	marked, stack := make([]bool, len(nodes)), slices.Clone(roots)
	for len(stack) > 0 {
		w := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if w != NoWire && !marked[w] {
			marked[w] = true
			stack = append(stack, nodes[w].a, nodes[w].b)
		}
	}
	return marked
}
