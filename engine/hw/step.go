package hw

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"gf-tui/engine/gf"
	"gf-tui/engine/hw/internal/xorshare"
	"gf-tui/engine/lfsr"
	"gf-tui/engine/lfsr/crc"
)

// A shift register is linear, so any number of its clocks is one network of XOR gates. The
// networks here come from the algebra, and the definitions that check them clock bit by bit.

// maxStepBits is the most clocks that one step may stand for, and the most cells of its register.
const maxStepBits = 1024

func checkStep(bits int, options Options) error {
	if bits < 1 || bits > maxStepBits {
		return fmt.Errorf("a step of %d bits is out of range: choose a data width from 1 to %d", bits, maxStepBits)
	}
	return options.check()
}

// plainBits is the basis of a port that holds no field element.
func plainBits(name, description string) Basis {
	return Basis{name: name, description: description, standard: true}
}

// BuildCRC makes the circuit that takes a CRC's register from the state a, over the data word b,
// to the state c. If the model reflects its input, b[0] is the first bit of the word and the state
// is held reversed, as in code that shifts right. Otherwise the top bit of b is the first. So the
// first byte is the lowest or the highest. The note tells where to start and how to finish.
// The word has 1 to 1,024 bits.
func BuildCRC(ctx context.Context, model crc.Model, dataBits int, options Options) (*Circuit, error) {
	if err := model.Validate(); err != nil {
		return nil, err
	}
	if err := checkStep(dataBits, options); err != nil {
		return nil, err
	}
	g, width := model.Generator(), model.Width
	ring, err := gf.NewRing(g)
	if err != nil {
		return nil, err
	}
	order := gf.Poly.Truncate
	state := plainBits("state", "the CRC register: bit i is the coefficient of xⁱ")
	data := plainBits("data", "the data: the top bit is sent first, so the first byte is the highest")
	if model.RefIn {
		order = gf.Poly.Reverse
		state.description = "the CRC register, reflected: bit 0 is the coefficient of the highest power"
		data.description = "the data: bit 0 is sent first, so the first byte is the lowest"
	}
	finish := "c"
	if model.RefIn != model.RefOut {
		finish = "c reversed"
	}
	b := newBuilder(ctx, "crc", nil, OpStep, options)
	b.note("%v; start with a = %s, and after the last word the CRC is %s xor %s",
		model, model.Hex(order(model.Init, width)), finish, model.Hex(model.XorOut))
	b.c.function.text = fmt.Sprintf("c = the CRC register a after the %d data bits b", dataBits)
	b.c.function.bits = func(state, data gf.Poly) gf.Poly {
		return order(clockCRC(g, order(state, width), order(data, dataBits), dataBits), width)
	}

	// The state becomes (a·x^dataBits + b·x^width) mod g: the two overlap at the top, and are added first.
	x, y := b.port("a", width, state), b.port("b", dataBits, data)
	if model.RefIn {
		slices.Reverse(x)
		slices.Reverse(y)
	}
	b.block("overlap", "adds the first data bits to the top of the register")
	sum := b.vector("d", "a and b, aligned at their first bits and added",
		b.add(slices.Concat(make([]Wire, dataBits), x), slices.Concat(make([]Wire, width), y))[min(width, dataBits):])
	columns := make([]gf.Poly, len(sum))
	for i := range columns {
		columns[i] = order(ring.Reduce(unit(min(width, dataBits)+i)), width)
	}
	b.block("remainder", "divides by the generator "+g.Hex())
	b.c.result = Port{"c", b.vector("c", "the next state", b.linear(sum, xorshare.Rows(columns, width))), state}
	return b.finish()
}

// clockCRC feeds n bits of data, highest first, into the top of a register for g.
func clockCRC(g, state, data gf.Poly, n int) gf.Poly {
	width := g.Degree()
	for i := n - 1; i >= 0; i-- {
		feedback := state.Coeff(width-1) ^ data.Coeff(i)
		if state = state.Shift(1); feedback == 1 {
			state = state.Add(g)
		}
		state = state.Truncate(width)
	}
	return state
}

// BuildLFSR makes the circuit that takes a free-running register of m cells, with the polynomial
// and form of r, through so many clocks from the state a. The low m bits of c are the next state.
// Above them are the outputs of those clocks, the first in the top bit. Cells and clocks each go up to 1,024.
func BuildLFSR(ctx context.Context, r lfsr.Register, clocks int, options Options) (*Circuit, error) {
	m := r.Len()
	switch {
	case m == 0:
		return nil, errors.New("the register has no cells: make one with lfsr.New")
	case m > maxStepBits:
		return nil, fmt.Errorf("a register of %d cells is too long for a circuit: the limit is %d", m, maxStepBits)
	}
	if err := checkStep(clocks, options); err != nil {
		return nil, err
	}
	b := newBuilder(ctx, "lfsr", nil, OpStep, options)
	b.note("characteristic polynomial %v, %v form", r.Poly(), r.Form())
	b.c.function.text = fmt.Sprintf("c = the output and the state of the register a after %d clocks", clocks)
	b.c.function.bits = func(state, _ gf.Poly) gf.Poly { return clockLFSR(r, state, clocks) }

	columns := make([]gf.Poly, m)
	for j := range columns {
		start, err := r.WithState(unit(j))
		if err != nil {
			return nil, err
		}
		if r.Form() == lfsr.External {
			columns[j] = start.Bits(clocks + m).Poly()
			continue
		}
		output, state, err := unit(j + clocks).DivMod(r.Poly())
		b.fail(err)
		columns[j] = output.Shift(m).Add(state)
	}
	x := b.port("a", m, plainBits("state", "the register: bit i is cell i, and the top cell is the output"))
	b.block("step", fmt.Sprintf("%d clocks of the register as one linear map", clocks))
	b.c.result = Port{"c", b.vector("c", "the next state, then the outputs", b.linear(x, xorshare.Rows(columns, m+clocks))),
		plainBits("output and state", fmt.Sprintf("bits 0 to %d are the next state; above them are the outputs, the first in the top bit", m-1))}
	return b.finish()
}

// clockLFSR returns the outputs of so many clocks, followed by the state that they leave.
func clockLFSR(r lfsr.Register, state gf.Poly, clocks int) gf.Poly {
	m, taps := r.Len(), r.Poly().Truncate(r.Len())
	exponents := taps.Exponents()
	bits := state // each output moves on into the bits above the state
	for range clocks {
		var sum uint
		for _, e := range exponents {
			sum ^= bits.Coeff(m - 1 - e)
		}
		switch bits = bits.Shift(1); {
		case r.Form() == lfsr.External:
			bits = bits.Add(gf.NewPoly(uint64(sum)))
		case bits.Coeff(m) == 1:
			bits = bits.Add(taps)
		}
	}
	return bits
}
