package register

import (
	"context"
	"fmt"
	"math/big"

	"gf-tui/engine/gf"
	"gf-tui/engine/lfsr"
)

// moment is all that the picture needs: a circuit, and the values in it.
type moment struct {
	lfsr.Clock
	wiring lfsr.Mode
	form   lfsr.Form
	poly   gf.Poly
	// guessing tells that the feedback is what is wanted: it predicts the next bit of a recovery.
	guessing bool
}

func (m moment) cells() int { return m.poly.Degree() }

// register returns the circuit as a free-running register in this state.
func (m moment) register() lfsr.Register {
	r, _ := lfsr.New(m.poly, m.form) // without cells, the zero register
	r, _ = r.WithState(m.State)
	return r
}

// matched returns the state of the internal form that goes with this one.
func (m moment) matched() gf.Poly { return m.register().As(lfsr.Internal).State() }

const (
	pageSize = 64
	maxPages = 32
	// reach is how many clocks of a sequence are numbered from one base, which keeps them in an int.
	reach = 1 << 30
)

// trace hands out the clocks of a run by number, and keeps those that were looked at last.
type trace struct {
	run    lfsr.Run
	base   *big.Int // the clock that has the number 0
	end    int
	finite bool
	input  lfsr.Bits
	pages  map[int][]lfsr.Clock
	crc    gf.Poly // of the whole message, by the fast path
	twin   *trace  // the other form, if both are shown

	found  lfsr.Recovery // in place of run, for a recovery
	rounds []lfsr.Round
}

// newTrace returns the trace of a setup around a clock, and the number of that clock in it.
func newTrace(s setup, clock *big.Int) (*trace, int, error) {
	t, err := traceForm(s, s.register.Form(), clock)
	if err == nil && s.both && modes[s.mode].twoForms {
		t.twin, err = traceForm(s, 1-s.register.Form(), clock)
	}
	if err != nil {
		return nil, 0, err
	}
	at, _ := t.index(clock)
	return t, at, nil
}

func traceForm(s setup, form lfsr.Form, clock *big.Int) (*trace, error) {
	if s.mode == recovery {
		return traceRecovery(s.input())
	}
	run, err := s.run(form)
	if err != nil {
		return nil, err
	}
	t := &trace{run: run, base: new(big.Int), input: run.Input(), pages: map[int][]lfsr.Clock{}}
	if t.end, t.finite = run.Len(); !t.finite && clock.Cmp(big.NewInt(reach/2)) > 0 {
		t.base.Sub(clock, big.NewInt(reach/2))
		start, err := run.Start().Skip(context.Background(), t.base)
		if err != nil {
			return nil, err
		}
		t.run = lfsr.Generate(start)
	}
	if s.mode == checksum {
		t.crc, err = s.model.Checksum([]byte(s.message))
	}
	return t, err
}

func traceRecovery(bits lfsr.Bits) (*trace, error) {
	found, err := lfsr.Recover(context.Background(), bits)
	if err != nil {
		return nil, err
	}
	if found.Length > maxCells {
		return nil, fmt.Errorf("these bits need %d cells, over the limit of %d for the picture: use gf-tui lfsr recover", found.Length, maxCells)
	}
	t := &trace{base: new(big.Int), end: bits.Len(), finite: true, input: bits, found: found, rounds: []lfsr.Round{{Poly: gf.NewPoly(1)}}}
	for round := range found.Rounds() {
		t.rounds = append(t.rounds, round)
	}
	return t, nil
}

func (t *trace) clock(i int) *big.Int { return new(big.Int).Add(t.base, big.NewInt(int64(i))) }

// index returns the number of a clock, held to the ends of the run. It reports false if the clock
// needs another base.
func (t *trace) index(clock *big.Int) (int, bool) {
	const margin = 4096 // clocks on either side that may be in sight
	i := new(big.Int).Sub(clock, t.base)
	switch {
	case t.base.Sign() == 0 && i.Sign() < 0:
		return 0, true
	case t.finite && i.Cmp(big.NewInt(int64(t.end))) > 0:
		return t.end, true
	case i.Cmp(big.NewInt(reach)) > 0, t.base.Sign() > 0 && i.Cmp(big.NewInt(margin)) < 0:
		return 0, false
	}
	return int(i.Int64()), true
}

// moment returns the state after i clocks, with the wires of the clock that follows, if one does.
func (t *trace) moment(i int) moment {
	if t.rounds != nil {
		return t.candidate(i)
	}
	start := t.run.Start()
	m := moment{wiring: t.run.Mode(), form: start.Form(), poly: start.Poly()}
	switch {
	case !t.finite || i < t.end:
		m.Clock = t.page(i / pageSize)[i%pageSize]
	case t.end == 0:
		m.State = start.State()
	default:
		last := t.moment(t.end - 1)
		m.State, m.Parity = last.Next, last.Parity
	}
	return m
}

func (t *trace) page(number int) []lfsr.Clock {
	if page, kept := t.pages[number]; kept {
		return page
	}
	if len(t.pages) == maxPages {
		clear(t.pages)
	}
	t.pages[number] = clocksOf(t.run, number*pageSize, pageSize)
	return t.pages[number]
}

// clocksOf returns n clocks after the first skip, with empty ones where the run has none.
func clocksOf(run lfsr.Run, skip, n int) []lfsr.Clock {
	list := make([]lfsr.Clock, n)
	if clocks, err := run.Clocks(context.Background(), big.NewInt(int64(skip))); err == nil {
		i := 0
		for list[i] = range clocks {
			if i++; i == n {
				break
			}
		}
	}
	return list
}

// candidate is the best register after i bits. It holds the latest of them, so its feedback is
// its guess at the next.
func (t *trace) candidate(i int) moment {
	round := t.rounds[i]
	m := moment{form: lfsr.External, poly: round.Poly, guessing: true}
	m.State = t.input.Poly().Shift(i - t.end).Truncate(round.Length)
	m.Clock = clocksOf(lfsr.Generate(m.register()), 0, 1)[0]
	return m
}
