package codes

import (
	"iter"
	"slices"
)

// Phase is what an encoder is doing.
type Phase int

// The phases, in order.
const (
	PhaseMessage Phase = iota // a message symbol comes in
	PhaseFlush                // none does: the parity leaves, or zeros empty the register
	PhaseOverall              // SECDED sends the sum of all the bits so far
)

// Clock is one clock of an encoder's register. Its values are in the standard basis; Code.Symbol gives
// what is sent for them.
//
// A systematic encoder divides by g. The feedback is the input plus the last cell, and cell i takes
// cell i−1 plus gᵢ times the feedback. Then the feedback is cut, and the parity leaves from the last cell.
//
// Any other encoder has no feedback: cell 0 takes the input, and cell i takes cell i−1. A block code sends
// the input plus each cell i times g's coefficient i+1 from the top; a convolutional code sends such a sum for each of its Taps.
type Clock struct {
	Index           int // from 0
	Phase           Phase
	Input, Feedback Symbol
	Before, After   []Symbol // the cells
	Output          []Symbol // one symbol, or N bits of a convolutional code
}

// Clocks encodes a message clock by clock, and yields those after the first skip, which it passes quickly.
// The clocks are made on demand, because all those of a long code would not fit in memory.
func (c *Code) Clocks(message []Symbol, skip int) (iter.Seq[Clock], error) {
	n, err := c.EncodedLen(len(message))
	if err != nil {
		return nil, err
	}
	if err := c.checkSymbols(message); err != nil {
		return nil, err
	}
	message = slices.Clone(message)
	c.basis.toElements(message)
	size := c.cells()
	if c.conv != nil {
		n /= c.info.N
	}
	taps := c.coefficients()[0]
	return func(yield func(Clock) bool) {
		cells, spare, overall := make([]Symbol, size), make([]Symbol, size), Symbol(0)
		for i := range n {
			k := Clock{Index: i, Phase: PhaseFlush, Before: cells, After: append(append(spare[:0], 0), cells[:size-1]...)}
			if i < len(message) {
				k.Phase, k.Input = PhaseMessage, message[i]
			}
			switch {
			case i == len(message)+size:
				k.Phase, k.After, k.Output = PhaseOverall, slices.Clone(cells), []Symbol{overall}
			case i < skip && !c.info.Systematic && c.info.Family != SECDED: // nothing depends on its output
				k.After[0] = k.Input
			default:
				c.tick(&k, taps)
				overall ^= k.Output[0]
			}
			if i < skip {
				cells, spare = k.After, cells
				continue
			}
			if cells, spare = slices.Clone(k.After), make([]Symbol, size); !yield(k) {
				return
			}
		}
	}, nil
}

// tick completes a clock whose cells have only been shifted. taps is the first row of coefficients.
func (c *Code) tick(k *Clock, taps []Symbol) {
	last := len(k.Before) - 1
	switch p := c.block; {
	case p == nil:
		state := 0
		for _, bit := range k.Before {
			state = state<<1 | int(bit)
		}
		_, k.Output = c.Branch(state, k.Input)
		k.After[0] = k.Input
	case !p.systematic:
		k.After[0], k.Output = k.Input, []Symbol{k.Input}
		for i, cell := range k.Before {
			p.addMultiple(k.Output, p.g[i+1:i+2], cell)
		}
	case k.Phase == PhaseMessage:
		k.Feedback, k.Output = k.Input^k.Before[last], []Symbol{k.Input}
		p.addMultiple(k.After, taps, k.Feedback)
	default:
		k.Output = []Symbol{k.Before[last]}
	}
}

// Adder is one place of an encoder's register at which a value is multiplied by a coefficient and added.
type Adder struct {
	Coefficient, Product Symbol
	Sum                  Symbol // of the product and what arrives from the left
}

// Adders returns what the wires carry during a clock of this code, as a row for each output.
//
// In a systematic encoder, adder i takes gᵢ times the feedback, and its sum goes into cell i. In any other,
// adder 0 takes the input and adder i+1 takes cell i, and the last sum is the output. SECDED's overall parity
// is added up elsewhere. For a clock that does not fit the code, the result is nil.
func (c *Code) Adders(k Clock) [][]Adder {
	if !c.valid() || len(k.Before) != c.cells() || c.checkSymbols(append([]Symbol{k.Input, k.Feedback}, k.Before...)) != nil {
		return nil
	}
	var rows [][]Adder
	for _, coefficients := range c.coefficients() {
		row, left := make([]Adder, len(coefficients)), Symbol(0)
		for i, value := range append([]Symbol{k.Input}, k.Before...)[:len(row)] {
			if c.info.Systematic {
				value = k.Feedback
			}
			product := value & coefficients[i]
			if c.info.SymbolBits > 1 {
				product = c.table.Mul(value, coefficients[i])
			}
			row[i] = Adder{Coefficient: coefficients[i], Product: product, Sum: left ^ product}
			if left = row[i].Sum; c.info.Systematic {
				left = k.Before[i]
			}
		}
		rows = append(rows, row)
	}
	return rows
}

// cells is the length of the encoder's register.
func (c *Code) cells() int {
	if c.conv != nil {
		return c.conv.memory
	}
	return c.block.degree()
}

// coefficients returns those of the Adders.
func (c *Code) coefficients() (rows [][]Symbol) {
	switch {
	case c.info.Systematic:
		return [][]Symbol{reversed(c.block.g[1:])}
	case c.block != nil:
		return [][]Symbol{c.block.g}
	}
	for _, taps := range c.conv.generators {
		row := make([]Symbol, c.cells()+1)
		for i := range row {
			row[i] = Symbol(taps >> (c.cells() - i) & 1)
		}
		rows = append(rows, row)
	}
	return rows
}
