package circuit

import (
	"context"
	"slices"

	"gf-tui/engine/gf"
	"gf-tui/engine/hw"
	"gf-tui/views"
)

const (
	lastClock = views.Far
	stride    = 16        // one state in so many is kept
	quickRun  = 2_000_000 // the most gate evaluations that are done at once, in a few milliseconds
)

// history is one operation of a circuit. Moment 0 is before the edge that takes the operands, and
// each later one follows an edge. A circuit with no clock has only moment 0.
type history struct {
	kept    []hw.State
	moments []moment
	now     hw.State
	at      int
}

type moment struct {
	registers []gf.Poly
	result    gf.Poly
	done      bool
}

func record(ctx context.Context, m *model, in hw.Inputs, faults []hw.Fault, progress func(float64)) (*history, error) {
	h, last := &history{}, 0
	if m.Sequential() {
		last = m.Stats().Cycles + 1
	}
	h.now = m.Simulate(hw.Inputs{A: in.A, B: in.B, Start: m.Sequential()}, faults...)
	for {
		if h.at%stride == 0 {
			h.kept = append(h.kept, h.now)
		}
		seen := moment{result: h.now.Result(), done: h.now.Done()}
		for _, r := range m.registers {
			seen.registers = append(seen.registers, h.now.Bits(r.Wires))
		}
		if h.moments = append(h.moments, seen); h.at == last || ctx.Err() != nil {
			return h, ctx.Err()
		}
		progress(float64(h.at) / float64(last))
		h.clock()
	}
}

func (h *history) clock() {
	in := h.now.Inputs()
	h.now, h.at = h.now.Clock(hw.Inputs{A: in.A, B: in.B}), h.at+1
}

func (h *history) last() int { return len(h.moments) - 1 }

func (h *history) seek(to int) {
	if to = max(min(to, h.last()), 0); to < h.at || to/stride > h.at/stride {
		h.now, h.at = h.kept[to/stride], to/stride*stride
	}
	for h.at < to {
		h.clock()
	}
}

// run is the operation as it goes with the forced wires, beside how it should go.
type run struct {
	*history
	sound    *history // the same one if no wire is forced
	expected gf.Poly
	truth    map[string]gf.Poly // the rows of the truth table that have been in sight, by a in hex
}

// simulate runs the circuit on the present operands and faults, and then shows the given moment.
func (v *view) simulate(at int) {
	m, in, faults := v.model, v.inputs, slices.Clone(v.faults)
	work := func(ctx context.Context, progress func(float64)) (r *run, err error) {
		r = &run{expected: m.Expected(in.A, in.B)}
		r.sound, err = record(ctx, m, in, nil, progress)
		if r.history = r.sound; err == nil && len(faults) > 0 {
			r.history, err = record(ctx, m, in, faults, progress)
		}
		return r, err
	}
	done := func(r *run, err error) {
		if err == nil {
			v.run = r
			v.seek(at, v.delay)
		}
	}
	v.run = nil
	if v.simulating.Cancel(); m.Len()*(m.Stats().Cycles+1) <= quickRun {
		done(work(context.Background(), func(float64) {}))
		return
	}
	views.Start(v.env, &v.simulating, "simulating", func(ctx context.Context, p *views.Progress) (*run, error) { return work(ctx, p.Set) }, done)
}

// resimulate is simulate at the moment that is on show.
func (v *view) resimulate() {
	if v.run == nil {
		v.simulate(lastClock)
	} else {
		v.simulate(v.run.at)
	}
}

func (v *view) seek(at, delay int) {
	v.run.seek(at)
	v.run.sound.seek(at)
	v.delay = delay
}

func (v *view) depth() int { return v.model.Stats().Depth }

// byClock reports whether a step is a whole clock. Where gates are in front, it is one gate delay.
func (v *view) byClock() bool { return v.model.Sequential() && v.mode != gates && v.mode != whole }

// simulated reports whether there are values to step through, and asks for them again if they were cancelled.
func (v *view) simulated() bool {
	if v.model != nil && v.run == nil && !v.simulating.Running() {
		v.resimulate()
	}
	return v.run != nil
}

// step goes on by one. At the end, playing stops and a single step starts again.
func (v *view) step() bool {
	switch {
	case !v.simulated():
		return false
	case v.byClock() && v.run.at < v.run.last():
		v.seek(v.run.at+1, v.depth())
	case v.delay < v.depth():
		v.delay++
	case v.run.at < v.run.last():
		v.seek(v.run.at+1, 0)
	case v.player.Playing():
		return false
	default:
		v.rewind()
	}
	return true
}

func (v *view) stepBack() {
	switch {
	case !v.simulated():
	case !v.byClock() && v.delay > 0:
		v.delay--
	case v.run.at > 0:
		v.seek(v.run.at-1, v.depth())
	}
}

func (v *view) rewind() {
	switch {
	case !v.simulated():
	case v.byClock():
		v.seek(0, v.depth())
	default:
		v.seek(0, 0)
	}
}

func (v *view) moveClock(delta int) {
	if v.player.Pause(); v.simulated() {
		v.seek(v.run.at+delta, v.depth())
	}
}

// signal is what is known of a wire now.
type signal struct {
	bit           uint
	known         bool // the signals have got this far
	wrong, forced bool
}

func (v *view) signal(w hw.Wire) signal {
	s := signal{forced: v.faultAt(w) >= 0}
	if v.run != nil && (s.forced || v.model.Gate(w).Level <= v.delay) {
		s.bit, s.known = v.run.now.Bit(w), true
		s.wrong = s.bit != v.run.sound.now.Bit(w)
	}
	return s
}

// bits returns the values of wires, and whether all of them are known.
func (v *view) bits(wires []hw.Wire) (gf.Poly, bool) {
	if v.run == nil || slices.ContainsFunc(wires, func(w hw.Wire) bool { return !v.signal(w).known }) {
		return gf.Poly{}, false
	}
	return v.run.now.Bits(wires), true
}

func (v *view) faultAt(w hw.Wire) int {
	return slices.IndexFunc(v.faults, func(f hw.Fault) bool { return f.Wire == w })
}

// force takes the wire from free to the value that it does not have, then to the other, then back to free.
func (v *view) force() {
	if !v.simulated() {
		return
	}
	high := v.run.sound.now.Bit(v.wire) == 1
	switch i := v.faultAt(v.wire); {
	case v.wire <= hw.High:
		v.env.Send(views.Notice{Text: "That is a constant: choose a wire to force."})
	case i < 0:
		v.faults = append(v.faults, hw.Fault{Wire: v.wire, High: !high})
	case v.faults[i].High != high:
		v.faults[i].High = high
	default:
		v.faults = slices.Delete(v.faults, i, i+1)
	}
	v.resimulate()
}

func (v *view) release() {
	v.faults = nil
	v.resimulate()
}
