package playground

import (
	"fmt"
	"strconv"
	"strings"

	"gf-tui/engine/codes"
	"gf-tui/views/draw"
)

// listedStates is the most states whose metrics are all written out.
const listedStates = 16

// viterbi returns the two passes over a trellis.
func (w working) viterbi() []*chapter { return []*chapter{w.survivors(), w.traceBack()} }

func (w working) state(s int) string { return stateName(w.code, s) }

// received writes the bits that a step of the trellis takes in.
func (w working) received(step int) string {
	n := w.code.Info().N
	return w.bits(n*step, n*step+n)
}

func (w working) taken(step int) []int {
	at := make([]int, w.code.Info().N)
	for j := range at {
		at[j] = len(at)*step + j
	}
	return at
}

// leader returns the state with the least metric after a step, and how many states have a path.
func leader(step codes.TrellisStep) (best, alive int) {
	for state, metric := range step.Metrics {
		if metric < 0 {
			continue
		}
		if alive++; alive == 1 || metric < step.Metrics[best] {
			best = state
		}
	}
	return best, alive
}

func (w working) survivors() *chapter {
	t := w.trace.Trellis
	header := []string{"step", "received", "survivors", "nearest"}
	about := "Of the two paths into each state, the one nearer to the word survives."
	if t.States <= listedStates {
		about, header = "Of two paths into a state the nearer survives. The numbers are distances.", header[:2]
		for state := range t.States {
			header = append(header, w.state(state))
		}
	}
	row := func(i int) []draw.Line {
		step, cells := t.Steps[i], draw.Plain.Cells(strconv.Itoa(i+1), w.received(i))
		switch best, alive := leader(step); {
		case alive == 0:
			return append(cells, make([]draw.Line, len(header)-2)...)
		case t.States > listedStates:
			return append(cells, draw.Text(strconv.Itoa(alive)), draw.Textf("%s, at distance %d", w.state(best), step.Metrics[best]))
		}
		for _, metric := range step.Metrics {
			if metric < 0 {
				cells = append(cells, draw.Dim.Text("·"))
			} else {
				cells = append(cells, draw.Text(strconv.Itoa(int(metric))))
			}
		}
		return cells
	}
	return &chapter{
		name: "survivors", title: "Survivors, by Viterbi's algorithm", steps: len(t.Steps),
		about:       about,
		body:        func(s *sheet) { s.table(header, len(t.Steps), row) },
		touches:     w.taken,
		pictureRows: w.trellisRows,
		picture: func(c draw.Canvas, step, cursor int) {
			if n := len(t.Steps); step == whole {
				w.drawTrellis(c, n, n+1, cursor/w.code.Info().N+1)
			} else {
				w.drawTrellis(c, step+1, n+1, step+1)
			}
		},
		note: func(i int) draw.Line {
			line := draw.Textf("Step %d takes in %s.", i+1, w.received(i))
			if best, alive := leader(t.Steps[i]); alive > 0 {
				line = line.Add(draw.Plain, fmt.Sprintf(" Of %s, the nearest ends in %s at distance %d.",
					draw.Count(alive, "survivor"), w.state(best), t.Steps[i].Metrics[best]))
			}
			return line
		},
	}
}

// branch returns the state in which the best path starts a step, and the bits that it sends.
func (w working) branch(i int) (from int, sends string) {
	steps := w.trace.Trellis.Steps
	if i > 0 {
		from = steps[i-1].State
	}
	_, output := w.code.Branch(from, steps[i].Input)
	return from, bitString(output)
}

func (w working) traceBack() *chapter {
	t, tail := w.trace.Trellis, w.code.Info().ConstraintLength-1
	n := len(t.Steps)
	var message strings.Builder
	for _, step := range t.Steps[:n-tail] {
		message.WriteString(strconv.Itoa(int(step.Input)))
	}
	return &chapter{
		name: "trace back", title: "Trace back", steps: n,
		about: "The encoder ends in state 0, so the survivor there gives the message.",
		body: func(s *sheet) {
			if width, height := w.trellisSize(); s.medium == onPaper && width <= s.width && t.States <= listedStates {
				s.lines = append(s.lines, s.theme.Sketch(width, height, func(c draw.Canvas) { w.drawTrellis(c, n, 0, 0) })...)
			}
			s.table([]string{"step", "from", "to", "input", "sends", "received"}, n, func(back int) []draw.Line {
				i := n - 1 - back
				from, sends := w.branch(i)
				received := draw.Text(w.received(i))
				if sends != w.received(i) {
					received = received.Add(draw.Good, "  ✓ repaired")
				}
				return append(draw.Plain.Cells(strconv.Itoa(i+1), w.state(from), w.state(t.Steps[i].State), strconv.Itoa(int(t.Steps[i].Input)), sends), received)
			})
		},
		result:      []draw.Line{equation("message", message.String()).Add(draw.Dim, ", at distance "+strconv.Itoa(t.Distance))},
		touches:     func(back int) []int { return w.taken(n - 1 - back) },
		pictureRows: w.trellisRows,
		picture: func(c draw.Canvas, back, cursor int) {
			if back == whole {
				w.drawTrellis(c, n, 0, cursor/w.code.Info().N+1)
			} else {
				w.drawTrellis(c, n, n-1-back, n-back)
			}
		},
		repairs: func(back int) (at []int) {
			for p := w.taken(n - 1 - back)[0]; p < len(w.word.Symbols); p++ {
				at = append(at, p)
			}
			return at
		},
		note: func(back int) draw.Line {
			i := n - 1 - back
			from, sends := w.branch(i)
			return draw.Textf("Step %d came to %s from %s with the input %d. That sends %s; %s arrived.",
				i+1, w.state(t.Steps[i].State), w.state(from), t.Steps[i].Input, sends, w.received(i))
		},
	}
}
