package register

import (
	"fmt"

	"gf-tui/engine/lfsr"
	"gf-tui/views/draw"
)

// narrationWidth is what the longest sentence about a beat needs.
const narrationWidth = 72

// drawNarration needs one row of narrationWidth, or two narrower ones.
func (v *view) drawNarration(c draw.Canvas) {
	if !v.ended() || v.mode == recovery {
		c.Lines(0, 0, c.Theme.Wrap(v.narrate(), c.W))
		return
	}
	parts := v.outcome(c.W-2, c.H > 1)
	if line := draw.Join(parts[0], draw.Text("  "), parts[1]); c.H == 1 || c.Theme.Width(line) <= c.W-2 {
		parts = [2]draw.Line{line}
	}
	c.Text(0, 0, draw.Good, "✓")
	c.Lines(2, 0, parts[:])
}

// outcome is the result of a run that has an end, in two parts that share the width or are stacked.
func (v *view) outcome(width int, stacked bool) [2]draw.Line {
	output, last := v.trace.run.Result()
	theme, say := v.env.Theme, draw.Dim.Text
	// rest is the width for the second value.
	rest := func(first draw.Line, label string) int {
		if stacked {
			return width - len(label)
		}
		return width - theme.Width(first) - 2 - len(label)
	}
	half := width
	if !stacked {
		half /= 2
	}
	switch v.mode {
	case division:
		quotient, remainder := draw.Join(say("quotient "), theme.FitPoly(output.Poly(), half-10)), last.As(lfsr.Internal).State()
		room, note := rest(quotient, "remainder "), draw.Text(" = "+remainder.Binary(last.Len()))
		if last.Form() == lfsr.External {
			note = say(" (if internal)")
		}
		value := theme.FitPoly(remainder, room)
		return [2]draw.Line{quotient, draw.Join(say("remainder "), theme.FirstToFit(room, draw.Join(value, note), value))}
	case multiplication:
		return [2]draw.Line{draw.Join(say("product "), theme.FitPoly(output.Poly(), width-8))}
	case encoding:
		message := draw.Join(say("message "), theme.Abridge(draw.Text(v.trace.input.String()), half-10))
		parity := draw.Second.Text(output.Poly().Truncate(last.Len()).Binary(last.Len()))
		return [2]draw.Line{message, draw.Join(say("parity "), theme.Abridge(parity, rest(message, "parity ")))}
	default:
		return [2]draw.Line{draw.Join(say("CRC "), theme.Abridge(draw.Bold.Text(v.model.Hex(v.model.Finish(last.State()))), width-4))}
	}
}

// narrate says in a sentence what the present beat does.
func (v *view) narrate() draw.Line {
	m := v.now()
	switch {
	case v.mode == recovery:
		return v.narrateRound()
	case v.mode == sequence && m.State.IsZero():
		return draw.Warn.Text("All zeros").Add(draw.Plain, ": every XOR gives 0, so nothing changes. x flips a bit.")
	case v.lit:
		return draw.Text(v.narrateWires(m))
	case v.mode == sequence && m.State.Equal(v.register.State()):
		return draw.Good.Text("The cells hold the seed again: the sequence repeats from here.")
	default:
		return draw.Mark.Text("The clock ticks: every cell takes the bit that waited at its input.")
	}
}

func (v *view) narrateWires(m moment) string {
	top := m.State.Coeff(m.cells() - 1)
	pick := func(ifZero, ifOne string) string { return [...]string{ifZero, ifOne}[m.Bus] }
	switch {
	case m.form == lfsr.External && v.mode == multiplication:
		return fmt.Sprintf("The tapped cells add up to %d; with the input %d, the product gets %d.", m.Bus, m.Input, m.Output)
	case m.form == lfsr.External && v.mode == division:
		return fmt.Sprintf("The tapped cells add up to %d; with the input %d, cell 1 gets %d.", m.Bus, m.Input, m.Next.Coeff(0))
	case m.form == lfsr.External:
		return fmt.Sprintf("The tapped cells add up to %d, which waits at cell 1. The last sends %d.", m.Bus, m.Output)
	case v.mode == sequence:
		return pick("The top cell sends 0, so nothing feeds back: times x is a plain shift.",
			"The top cell sends 1 and feeds it to every tap: times x, then minus p.")
	case v.mode == division:
		return pick("The top cell holds 0: p does not go, and the next bit comes down.",
			"The top cell holds 1: the quotient gains a 1, and the taps subtract p.")
	case v.mode == multiplication:
		return pick("The input is 0 and adds nothing; the top cell goes out as it is.",
			"The input is 1: the taps add one copy of p to the running sum.")
	case m.Parity:
		return "The gate is open and the switch thrown: the parity shifts out."
	default:
		return fmt.Sprintf("Top cell %d + message bit %d = %d: ", top, m.Input, m.Bus) + pick("the cells only shift.", "the taps subtract the generator.")
	}
}

func (v *view) narrateRound() draw.Line {
	rounds, found := v.trace.rounds, v.trace.found
	switch {
	case v.ended() && found.Length == 0:
		return draw.Bold.Text("Every bit is 0, which takes no register at all.")
	case v.ended() && found.Sure():
		return draw.Good.Text("✓ ").Add(draw.Plain, "This register gives every bit. Enter runs it.")
	case v.ended():
		return draw.Text("It fits, but there are ").Add(draw.Warn, "too few").Add(draw.Plain, " bits to be sure. Enter runs it.")
	case v.lit && rounds[v.at+1].Bit == rounds[v.at+1].Predicted:
		return draw.Textf("The register guesses %d, and the next bit is %[1]d: ", rounds[v.at+1].Bit).Add(draw.Good, "right.")
	case v.lit:
		return draw.Textf("The register guesses %d, but the next bit is %d: ", rounds[v.at+1].Predicted, rounds[v.at+1].Bit).Add(draw.Bad, "wrong.")
	}
	switch before, after := rounds[v.at-1], rounds[v.at]; {
	case after.Length > before.Length:
		return draw.Mark.Textf("No register of length %d gives these %s, so it grows to %d.", before.Length, draw.Count(v.at, "bit"), after.Length)
	case after.Bit != after.Predicted:
		return draw.Mark.Text("The taps of an earlier failure cancel this one; the length stays.")
	default:
		return draw.Mark.Text("The register stays as it is, and the bit shifts in.")
	}
}
