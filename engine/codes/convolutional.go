package codes

import (
	"fmt"
	"math/bits"
	"strings"

	"gf-tui/engine/gf"
)

// Limits on a convolutional code.
const (
	maxConstraint = 15
	maxOutputs    = 8
	maxTrellis    = 1 << 28 // states times steps
	maxFrame      = 1 << 20 // steps
)

// convolutional is a code of rate 1/n. Its register holds the input on top of the state, and a
// generator picks the bits of the register whose sum is an output. The register shifts down.
type convolutional struct {
	memory     int // the constraint length less one
	generators []int
	outputs    []uint8 // for each register; the first output is bit 0
	free       int     // the free distance
}

func newConvolutional(constraint int, generators []int) (*Code, error) {
	switch {
	case constraint < 2 || constraint > maxConstraint:
		return nil, fmt.Errorf("a constraint length of %d is outside the limits of 2 to %d: try conv:7,171,133", constraint, maxConstraint)
	case len(generators) < 2 || len(generators) > maxOutputs:
		return nil, fmt.Errorf("a convolutional code has 2 to %d generators, not %d: try conv:7,171,133", maxOutputs, len(generators))
	}
	v := &convolutional{memory: constraint - 1, generators: generators, outputs: make([]uint8, 1<<constraint)}
	var common gf.Poly
	var octal []string
	for j, g := range generators {
		if g < 1 || g >= 1<<constraint {
			return nil, fmt.Errorf("the generator %o does not fit a constraint length of %d: choose one from 1 to %o, in octal", g, constraint, 1<<constraint-1)
		}
		for register := range v.outputs {
			v.outputs[register] |= uint8(bits.OnesCount(uint(register&g))&1) << j
		}
		common, octal = common.GCD(gf.NewPoly(uint64(g))), append(octal, fmt.Sprintf("%o", g))
	}
	v.free = v.freeDistance()
	return &Code{conv: v, scheme: v, info: Info{
		Title:  fmt.Sprintf("Convolutional K=%d (%s)", constraint, strings.Join(octal, ",")),
		Family: Convolutional, N: len(generators), K: 1, SymbolBits: 1,
		D: v.free, DExact: true, T: (v.free - 1) / 2, Budget: v.free - 1,
		ConstraintLength: constraint, Catastrophic: common.Weight() > 1,
	}}, nil
}

func (v *convolutional) states() int { return 1 << v.memory }

// freeDistance returns the weight of the lightest path that leaves state 0 and comes back, by
// Dijkstra's algorithm with a bucket for each weight.
func (v *convolutional) freeDistance() int {
	buckets := make([][]int, (v.memory+2)*maxOutputs+1)
	follow := func(weight, register int) {
		weight += bits.OnesCount8(v.outputs[register])
		buckets[weight] = append(buckets[weight], register>>1)
	}
	follow(0, v.states())
	settled := make([]bool, v.states())
	for weight := 0; ; weight++ {
		for i := 0; i < len(buckets[weight]); i++ { //nolint:intrange // the bucket grows as it is read
			switch state := buckets[weight][i]; {
			case state == 0:
				return weight
			case !settled[state]:
				settled[state] = true
				follow(weight, state)
				follow(weight, state|v.states())
			}
		}
	}
}

func (v *convolutional) encodedLen(k int) (int, error) {
	switch most := min(maxFrame, maxTrellis>>v.memory) - v.memory; {
	case k < 1:
		return 0, fmt.Errorf("the message is empty: give at least 1 bit")
	case k > most:
		return 0, fmt.Errorf("a message of %d bits is over this code's limit of %d: split it up", k, most)
	}
	return (k + v.memory) * len(v.generators), nil
}

func (v *convolutional) decodedLen(length int) (int, error) {
	n := len(v.generators)
	if least := n * (v.memory + 1); length < least || length%n != 0 {
		return 0, fmt.Errorf("a word of this code has %d bits for each message bit and a tail of %d, and this has %d: give a multiple of %[1]d, at least %[4]d",
			n, n*v.memory, length, least)
	}
	k := length/n - v.memory
	if _, err := v.encodedLen(k); err != nil {
		return 0, err
	}
	return k, nil
}

// encode writes the outputs for a message and for the zeros that empty the register after it.
func (v *convolutional) encode(codeword, message []Symbol) {
	n, register := len(v.generators), 0
	for i := range len(message) + v.memory {
		if register >>= 1; i < len(message) {
			register |= int(message[i]) << v.memory
		}
		out, sent := v.outputs[register], codeword[n*i:n*i+n]
		for j := range sent {
			sent[j], out = Symbol(out&1), out>>1
		}
	}
}

// Branch returns where an input bit takes a convolutional code from a state, and the bits that are
// sent on the way. For any other code, or a state or bit that does not exist, the output is nil.
func (c *Code) Branch(state int, input Symbol) (next int, output []Symbol) {
	if !c.valid() || c.conv == nil || state < 0 || state >= c.conv.states() || input > 1 {
		return 0, nil
	}
	register := int(input)<<c.conv.memory | state
	for j := range c.conv.generators {
		output = append(output, Symbol(c.conv.outputs[register]>>j&1))
	}
	return register >> 1, output
}
