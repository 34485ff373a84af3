package register

import (
	"fmt"
	"math/big"
	"strconv"
	"strings"

	"gf-tui/engine/gf"
	"gf-tui/engine/lfsr"
	"gf-tui/views/draw"
)

// What the view and the lfsr commands both say.

const spelledTerms = 24 // a polynomial with more is written in hex

// number writes n with commas while it is short enough to be read that way.
func number(n *big.Int) string {
	if n.IsUint64() {
		return draw.Number(n.Uint64())
	}
	if next := new(big.Int).Add(n, big.NewInt(1)); next.TrailingZeroBits() == uint(n.BitLen()) {
		return "2" + gf.Superscript(n.BitLen()) + "−1"
	}
	return n.String()
}

func taps(p gf.Poly) string {
	if list := lfsr.Taps(p); len(list) > 0 {
		return strings.ReplaceAll(strings.Trim(fmt.Sprint(list), "[]"), " ", ",")
	}
	return "none"
}

func paddedHex(r lfsr.Register) string {
	digits := strings.TrimPrefix(r.State().Hex(), "0x")
	return "0x" + strings.Repeat("0", max((r.Len()+3)/4-len(digits), 0)) + digits
}

// FormName returns both names of a form.
func FormName(form lfsr.Form) string {
	if form == lfsr.External {
		return "external (Fibonacci)"
	}
	return "internal (Galois)"
}

// PolyLine writes p in terms and in hex, or in the one of them that is short enough to read.
func PolyLine(p gf.Poly) draw.Line { return draw.PolyAndHex(p, spelledTerms) }

// PolyFacts gives a characteristic polynomial in each of the ways that it is quoted.
func PolyFacts(p gf.Poly) []draw.Fact {
	facts := []draw.Fact{{Label: "p", Value: PolyLine(p)}, {Label: "reciprocal", Value: PolyLine(p.Reciprocal())}}
	if p.Weight() <= spelledTerms {
		facts[1].Value = facts[1].Value.Add(draw.Plain, ", taps "+taps(p))
		facts = append(facts, draw.TextFact("recurrence", lfsr.Recurrence(p)))
	}
	return facts
}

// PeriodFact gives the period of r, which is nil if unknown, and the reason for it. s may be empty.
func PeriodFact(r lfsr.Register, period *big.Int, lead int, s lfsr.Structure) draw.Fact {
	line := draw.Warn.Text("unknown")
	if period != nil {
		line = draw.Bold.Text(number(period))
	}
	if period != nil && len(s.Cycles) > 0 && period.Cmp(s.Cycles[0].Length) < 0 && !r.State().IsZero() {
		line = line.Add(draw.Plain, " from this seed")
	}
	if lead > 0 {
		line = line.Add(draw.Plain, " after "+draw.Count(lead, "clock"))
	}
	switch {
	case r.State().IsZero():
		line = line.Add(draw.Warn, ", stuck").Add(draw.Plain, ": from all zeros every XOR gives 0, whatever the taps; any other seed runs")
	case s.Factors != nil:
		line = line.Add(draw.Plain, ", "+s.Reason())
	}
	return draw.Fact{Label: "period", Value: line}
}

// RecoveryFacts describes a recovered register, and how sure it is.
func RecoveryFacts(found lfsr.Recovery) []draw.Fact {
	style := draw.Bold
	if found.Sure() {
		style = draw.Good
	}
	facts := []draw.Fact{draw.TextFact("length", draw.Count(found.Length, "cell"))}
	if r, err := found.Register(); err == nil {
		facts = append(append(facts, PolyFacts(found.Poly)...), draw.TextFact("seed", paddedHex(r)+", external form"))
	}
	return append(facts, draw.Fact{Label: "verdict", Value: style.Text(found.Verdict())})
}

// RoundRow gives the number, the guess, the bit and the length of a round of Berlekamp-Massey.
func RoundRow(n int, round lfsr.Round) []draw.Line {
	row := draw.Plain.Cells(strconv.Itoa(n), bitText(round.Predicted), bitText(round.Bit), strconv.Itoa(round.Length))
	if round.Bit != round.Predicted {
		row[1] = row[1].Add(draw.Bad, " ✗")
	}
	return row
}
