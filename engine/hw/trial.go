package hw

import (
	"context"
	"fmt"
	"math/rand/v2"

	"gf-tui/engine/gf"
)

// try simulates n inputs, 64 at a time, and stops at the first that fails.
func (c *Circuit) try(ctx context.Context, method Method, n int, input func(i int) (a, b gf.Poly)) (Verdict, error) {
	t := trial{machine: newMachine[uint64](c.nodes), c: c, random: rand.New(rand.NewPCG(2, 1))}
	for first := 0; first < n; first += lanes {
		for lane := range lanes {
			t.operands[0][lane], t.operands[1][lane] = input(min(first+lane, n-1))
		}
		if failure, err := t.run(ctx); failure != nil || err != nil {
			return Verdict{Method: method, Cases: n, Counterexample: failure}, err
		}
	}
	return Verdict{OK: true, Method: method, Cases: n}, nil
}

// trial is 64 operations side by side.
type trial struct {
	machine[uint64]
	c        *Circuit
	random   *rand.Rand
	operands [2][lanes]gf.Poly
	want     [lanes]gf.Poly
}

func (t *trial) run(ctx context.Context) (*Counterexample, error) {
	for lane := range lanes {
		t.want[lane] = t.c.Expected(t.operands[0][lane], t.operands[1][lane])
	}
	if t.c.Sequential() {
		return t.runClocked(ctx)
	}
	t.applyOperands()
	t.settle(nil)
	return t.checkResult(), ctx.Err()
}

// holdClocks is how long a trial watches c and done after an operation.
const holdClocks = 3

// runClocked starts from random flip-flops, so that nothing may depend on what went before.
func (t *trial) runClocked(ctx context.Context) (*Counterexample, error) {
	control, cycles := t.c.control, t.c.stats.Cycles
	for _, w := range t.flops {
		t.values[w] = t.random.Uint64()
	}
	t.applyOperands()
	t.values[control.Reset], t.values[control.Start] = 0, ^uint64(0)
	t.settle(nil)
	t.values[control.Start] = 0
	for clock := 0; clock <= cycles+holdClocks; clock++ {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		t.tick()
		if failure := t.checkDone(clock >= cycles, fmt.Sprintf("done is wrong %d clocks after the start", clock)); failure != nil {
			return failure, nil
		}
		if clock < cycles {
			continue
		}
		if failure := t.checkResult(); failure != nil {
			return failure, nil
		}
	}
	t.values[control.Reset], t.values[control.Start] = ^uint64(0), t.random.Uint64()
	t.settle(nil)
	t.tick()
	return t.checkDone(false, "done is high after a reset"), nil
}

// tick gives a clock, and then puts noise on the operands.
func (t *trial) tick() {
	t.clock()
	for _, port := range t.c.operands {
		for _, w := range port.Wires {
			t.values[w] = t.random.Uint64()
		}
	}
	t.settle(nil)
}

func (t *trial) applyOperands() {
	for p, port := range t.c.operands {
		for i, w := range port.Wires {
			t.values[w] = 0
			for lane, bits := range &t.operands[p] {
				t.values[w] |= uint64(bits.Coeff(i)) << lane
			}
		}
	}
}

func (t *trial) result(lane int) gf.Poly {
	wires := t.c.result.Wires
	return packBits(len(wires), func(i int) uint64 { return t.values[wires[i]] >> lane & 1 })
}

func (t *trial) failure(lane int, handshake string) *Counterexample {
	return &Counterexample{t.operands[0][lane], t.operands[1][lane], t.result(lane), t.want[lane], handshake}
}

func (t *trial) checkResult() *Counterexample {
	for lane := range lanes {
		if !t.result(lane).Equal(t.want[lane]) {
			return t.failure(lane, "")
		}
	}
	return nil
}

func (t *trial) checkDone(high bool, complaint string) *Counterexample {
	wrong := t.values[t.c.control.Done] ^ fill[uint64](high)
	for lane := range lanes {
		if wrong>>lane&1 == 1 {
			return t.failure(lane, complaint)
		}
	}
	return nil
}
