package hw

import (
	"cmp"
	"context"
	"slices"

	"gf-tui/engine/gf"
)

// machine holds a value for each wire. Each bit of a value is a simulation of its own.
type machine[T uint8 | uint64] struct {
	nodes  []node
	flops  []Wire
	values []T
}

func newMachine[T uint8 | uint64](nodes []node) machine[T] {
	m := machine[T]{nodes: nodes, values: make([]T, len(nodes))}
	for w, n := range nodes {
		if n.kind == FlipFlop {
			m.flops = append(m.flops, Wire(w))
		}
	}
	return m
}

// fill returns a value with the same bit in every simulation.
func fill[T uint8 | uint64](high bool) T {
	if high {
		return ^T(0)
	}
	return 0
}

// settle lets every gate follow its inputs. The faults are in ascending order of wire.
func (m machine[T]) settle(faults []Fault) {
	if len(m.values) == 0 {
		return
	}
	m.values[Low], m.values[High] = 0, ^T(0)
	from := 0
	for _, fault := range faults {
		m.evaluate(from, int(fault.Wire))
		m.values[fault.Wire], from = fill[T](fault.High), int(fault.Wire)+1
	}
	m.evaluate(from, len(m.nodes))
}

func (m machine[T]) evaluate(from, to int) {
	v := m.values
	for w := from; w < to; w++ {
		switch n := &m.nodes[w]; n.kind {
		case And:
			v[w] = v[n.a] & v[n.b]
		case Xor:
			v[w] = v[n.a] ^ v[n.b]
		case Nand:
			v[w] = ^(v[n.a] & v[n.b])
		case Not:
			v[w] = ^v[n.a]
		}
	}
}

// clock makes all the flip-flops take their inputs at once.
func (m machine[T]) clock() {
	next := make([]T, len(m.flops))
	for i, w := range m.flops {
		next[i] = m.values[m.nodes[w].a]
	}
	for i, w := range m.flops {
		m.values[w] = next[i]
	}
}

// Inputs is what is applied to a circuit: the bits of its operands, and its handshake.
type Inputs struct {
	A, B         gf.Poly
	Start, Reset bool
}

// Fault forces a wire to one value, whatever drives it.
type Fault struct {
	Wire Wire
	High bool
}

// State is the value on every wire of a circuit once its gates have settled. The wires of
// level n have settled after n gate delays.
type State struct {
	machine machine[uint8]
	circuit *Circuit
	inputs  Inputs
	faults  []Fault
}

// Simulate applies the inputs to a circuit whose flip-flops are all 0. Of two faults on one wire
// the later holds, and one on a wire that the circuit does not have is ignored.
func (c *Circuit) Simulate(in Inputs, faults ...Fault) State {
	faults = slices.DeleteFunc(slices.Clone(faults), func(f Fault) bool { return !c.has(f.Wire) })
	slices.SortStableFunc(faults, func(x, y Fault) int { return cmp.Compare(x.Wire, y.Wire) })
	s := State{machine: newMachine[uint8](c.nodes), circuit: c, faults: faults}
	s.apply(in)
	return s
}

func (s *State) apply(in Inputs) {
	s.inputs = in
	if s.circuit == nil {
		return
	}
	for p, port := range s.circuit.operands {
		bits := [...]gf.Poly{in.A, in.B}[p]
		for i, w := range port.Wires {
			s.machine.values[w] = fill[uint8](bits.Coeff(i) == 1)
		}
	}
	if c := s.circuit; c.Sequential() {
		s.machine.values[c.control.Start], s.machine.values[c.control.Reset] = fill[uint8](in.Start), fill[uint8](in.Reset)
	}
	s.machine.settle(s.faults)
}

// Inputs returns what is being applied.
func (s State) Inputs() Inputs { return s.inputs }

// With returns the state under other inputs, with no clock in between.
func (s State) With(in Inputs) State {
	s.machine.values = slices.Clone(s.machine.values)
	s.apply(in)
	return s
}

// Clock returns the state after a rising edge, on which the flip-flops take what the inputs of s
// have brought them. The inputs then change to next.
func (s State) Clock(next Inputs) State {
	s.machine.values = slices.Clone(s.machine.values)
	s.machine.clock()
	s.apply(next)
	return s
}

// Bit returns the value of w, or 0 if the circuit has no such wire.
func (s State) Bit(w Wire) uint {
	if w < 0 || int(w) >= len(s.machine.values) {
		return 0
	}
	return uint(s.machine.values[w] & 1)
}

// Bits returns the values of the wires, that of wires[i] as the coefficient of xⁱ.
func (s State) Bits(wires []Wire) gf.Poly {
	return packBits(len(wires), func(i int) uint64 { return uint64(s.Bit(wires[i])) })
}

func packBits(n int, bit func(i int) uint64) gf.Poly {
	words := make([]uint64, (n+63)/64)
	for i := range n {
		words[i/64] |= bit(i) << (i % 64)
	}
	return gf.NewPoly(words...)
}

// Result returns the bits of c.
func (s State) Result() gf.Poly {
	if s.circuit == nil {
		return gf.Poly{}
	}
	return s.Bits(s.circuit.result.Wires)
}

// Done reports whether the result is ready, as it always is where there is no clock.
func (s State) Done() bool {
	return s.circuit != nil && (!s.circuit.Sequential() || s.Bit(s.circuit.control.Done) == 1)
}

// Run takes a circuit through one operation on the bits of a and b. A sequential one is started
// and then given Cycles clocks, after which it is done unless a fault keeps it from that.
func (c *Circuit) Run(ctx context.Context, a, b gf.Poly, faults ...Fault) (State, error) {
	if c == nil || len(c.operands) == 0 {
		return State{}, errNoCircuit
	}
	s := c.Simulate(Inputs{A: a, B: b, Start: c.Sequential()}, faults...)
	if !c.Sequential() {
		return s, nil
	}
	for range c.stats.Cycles + 1 {
		if err := ctx.Err(); err != nil {
			return State{}, err
		}
		s.machine.clock()
		s.apply(Inputs{A: a, B: b})
	}
	return s, nil
}
