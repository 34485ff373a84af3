package hw

import (
	"context"
	"fmt"
	"slices"

	"gf-tui/engine/gf"
	"gf-tui/engine/hw/internal/xorshare"
)

// ErrTooLarge is wrapped by the refusal of a circuit that would have more than MaxGates gates.
var ErrTooLarge = fmt.Errorf("a netlist has at most %d million gates", MaxGates/1_000_000)

// builder collects the gates of one circuit. It folds constants and never makes the same gate
// twice, so that a synthesiser's clean-up finds nothing to change in the counts.
//
// Its first error sticks. From then on every gate is Low, so a generator need not check.
type builder struct {
	ctx     context.Context
	field   *gf.Field
	options Options
	c       *Circuit
	err     error

	table   []Wire // the logic gates, by open addressing; Low marks a free slot
	gates   int
	current int16 // the block that new gates join
	pinned  bool  // see inside
	ceiling int32 // if not 0, a gate of a higher level fails the build
}

func newBuilder(ctx context.Context, name string, f *gf.Field, op Op, options Options) *builder {
	constant := node{a: NoWire, b: NoWire, block: NoBlock}
	c := &Circuit{name: name, field: f, function: plainFunction(op), nodes: []node{constant, constant}}
	return &builder{ctx: ctx, field: f, options: options, c: c, err: ctx.Err(), table: make([]Wire, 256), current: NoBlock}
}

// fail records err, unless it is nil or there is an earlier one.
func (b *builder) fail(err error) {
	if b.err == nil {
		b.err = err
	}
}

// fits reports whether so many more gates may be added, and fails if not.
func (b *builder) fits(gates int) bool {
	if b.gates+gates > MaxGates {
		b.fail(ErrTooLarge)
	}
	return b.err == nil
}

// note sets the circuit's Note.
func (b *builder) note(format string, args ...any) { b.c.note = fmt.Sprintf(format, args...) }

// block makes new gates join the datapath block of that name, which is created if it is new.
func (b *builder) block(name, description string) { b.blockFor(Datapath, name, description) }

func (b *builder) blockFor(role Role, name, description string) {
	if b.pinned {
		return
	}
	i := slices.IndexFunc(b.c.blocks, func(block Block) bool { return block.Name == name })
	if i < 0 {
		i = len(b.c.blocks)
		b.c.blocks = append(b.c.blocks, Block{Name: name, Description: description, Role: role})
	}
	b.current = int16(i)
}

// inside runs build with its blocks and arrays ignored, so that a whole multiplier can be a part
// of the current block.
func (b *builder) inside(build func() []Wire) []Wire {
	defer func(was bool) { b.pinned = was }(b.pinned)
	b.pinned = true
	return build()
}

// vector shows wires as an array of the current block, and calls those that have no name yet
// name₀, name₁, …. A name is a plain identifier that no other array or register of the circuit has.
func (b *builder) vector(name, description string, wires []Wire) []Wire {
	b.matrix(Array{Name: name, Description: description, Rows: len(wires), Columns: 1}, func(i, _ int) Wire { return wires[i] })
	return wires
}

// signal is vector for a single wire, whose name then has no index.
func (b *builder) signal(name, description string, w Wire) Wire {
	return b.vector(name, description, []Wire{w})[0]
}

// matrix is vector in two dimensions. The array gives the names and the size.
func (b *builder) matrix(array Array, at func(i, j int) Wire) {
	if b.pinned || b.err != nil {
		return
	}
	array.block, array.wires = int(b.current), make([]Wire, 0, array.Rows*array.Columns)
	for i := range array.Rows {
		for j := range array.Columns {
			array.wires = append(array.wires, at(i, j))
		}
	}
	b.c.arrays = append(b.c.arrays, array)
}

func (b *builder) level(w Wire) int { return int(b.c.nodes[w].level) }

// sources adds n inputs or flip-flops.
func (b *builder) sources(kind Kind, block int16, n int) []Wire {
	wires := make([]Wire, n)
	for i := range wires {
		wires[i] = Wire(len(b.c.nodes))
		b.c.nodes = append(b.c.nodes, node{kind: kind, a: NoWire, b: NoWire, block: block})
	}
	return wires
}

func (b *builder) and(x, y Wire) Wire {
	switch {
	case x == Low || y == Low:
		return Low
	case x == High || x == y:
		return y
	case y == High:
		return x
	}
	return b.gate(And, x, y)
}

func (b *builder) xor(x, y Wire) Wire {
	switch {
	case x == y:
		return Low
	case x == Low:
		return y
	case y == Low:
		return x
	case x == High:
		return b.not(y)
	case y == High:
		return b.not(x)
	}
	return b.gate(Xor, x, y)
}

func (b *builder) nand(x, y Wire) Wire {
	if x <= High || y <= High || x == y {
		return b.not(b.and(x, y))
	}
	return b.gate(Nand, x, y)
}

func (b *builder) not(x Wire) Wire {
	switch {
	case x <= High:
		return High - x
	case b.c.nodes[x].kind == Not:
		return b.c.nodes[x].a
	}
	return b.gate(Not, x, NoWire)
}

// gate returns the gate with these inputs, in either order, and makes it if there is none.
func (b *builder) gate(kind Kind, x, y Wire) Wire {
	if b.err != nil {
		return Low
	}
	slot := b.slot(kind, x, y)
	if *slot != Low {
		return *slot
	}
	if b.gates%4096 == 0 {
		b.fail(b.ctx.Err())
	}
	if !b.fits(1) {
		return Low
	}
	w := Wire(len(b.c.nodes))
	level := max(b.c.nodes[x].level, b.c.nodes[max(y, Low)].level) + 1
	if b.ceiling != 0 && level > b.ceiling {
		b.fail(errTooDeep)
		return Low
	}
	b.c.nodes = append(b.c.nodes, node{kind: kind, a: x, b: y, level: level, block: b.current})
	*slot = w
	if b.gates++; 2*b.gates > len(b.table) {
		b.growTable()
	}
	return w
}

func (b *builder) slot(kind Kind, x, y Wire) *Wire {
	const golden = 0x9e3779b97f4a7c15 // Fibonacci hashing
	hash := (uint64(max(x, y))<<32 | uint64(min(x, y)+1)<<3 | uint64(kind)) * golden
	for i := int(hash >> 40); ; i++ {
		slot := &b.table[i&(len(b.table)-1)]
		if *slot == Low {
			return slot
		}
		if n := &b.c.nodes[*slot]; n.kind == kind && (n.a == x && n.b == y || n.a == y && n.b == x) {
			return slot
		}
	}
}

func (b *builder) growTable() {
	b.table = make([]Wire, 4*len(b.table))
	for w, n := range b.c.nodes {
		if n.kind.IsLogic() {
			*b.slot(n.kind, n.a, n.b) = Wire(w)
		}
	}
}

// tree returns the sum of the wires. It always joins the two shallowest signals, which gives the
// least depth that any tree over them has.
func (b *builder) tree(wires ...Wire) Wire { return b.join(b.xor, Low, wires) }

// join combines wires in Huffman's way with a gate whose neutral input is given.
func (b *builder) join(gate func(x, y Wire) Wire, neutral Wire, wires []Wire) Wire {
	leaves := slices.DeleteFunc(slices.Clone(wires), func(w Wire) bool { return w == neutral })
	if len(leaves) == 0 || b.err != nil {
		return neutral
	}
	return xorshare.Join(leaves, b.level, gate)
}

// add returns x+y, bit by bit. They have the same length.
func (b *builder) add(x, y []Wire) []Wire {
	return each(len(x), func(i int) Wire { return b.xor(x[i], y[i]) })
}

// gated returns x if enable is high, else zeros.
func (b *builder) gated(x []Wire, enable Wire) []Wire {
	return each(len(x), func(i int) Wire { return b.and(x[i], enable) })
}

// each returns the wires for 0 ≤ i < n.
func each(n int, wire func(i int) Wire) []Wire {
	wires := make([]Wire, n)
	for i := range wires {
		wires[i] = wire(i)
	}
	return wires
}

// embed copies a combinational circuit into the current block, and returns its result.
func (b *builder) embed(c *Circuit, operands ...[]Wire) []Wire {
	moved := make([]Wire, len(c.nodes))
	moved[High] = High
	for p, port := range c.operands {
		for i, w := range port.Wires {
			moved[w] = operands[p][i]
		}
	}
	for w, n := range c.nodes {
		switch n.kind {
		case And:
			moved[w] = b.and(moved[n.a], moved[n.b])
		case Xor:
			moved[w] = b.xor(moved[n.a], moved[n.b])
		case Nand:
			moved[w] = b.nand(moved[n.a], moved[n.b])
		case Not:
			moved[w] = b.not(moved[n.a])
		}
	}
	return each(len(c.result.Wires), func(i int) Wire { return moved[c.result.Wires[i]] })
}
