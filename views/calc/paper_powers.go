package calc

import (
	"fmt"
	"math/big"
	"strings"

	"gf-tui/engine/gf"
	"gf-tui/engine/gf/working"
	"gf-tui/views/draw"
)

// The methods that work on whole elements. Each returns its prose and its blocks.

func (p Paper) exponents(w working.Working, steps working.Exponents) (string, []*block) {
	i, order := steps.I, p.Notation.Field.GroupOrder()
	var verb, sum string
	switch {
	case w.Kind == working.Multiplication:
		verb, sum = "Add the exponents", fmt.Sprintf("%d + %d", i, steps.J)
	case w.Kind == working.Division:
		verb, sum = "Subtract the exponents", fmt.Sprintf("%d − %d", i, steps.J)
	case w.Kind == working.Squaring:
		verb, sum = "Double the exponent", fmt.Sprintf("%d × 2", i)
	case w.Kind == working.Inversion:
		verb, sum = "Negate the exponent", fmt.Sprintf("0 − %d", i)
	case w.Kind == working.Power:
		verb, sum = "Multiply the exponents", fmt.Sprintf("%d × %d", i, w.Exponent)
	case i.Bit(0) == 0:
		verb, sum = "Halve the exponent", fmt.Sprintf("%d / 2", i)
	default:
		verb, sum = "Make the exponent even and halve it", fmt.Sprintf("(%d + %s) / 2", i, p.groupOrder())
	}
	logarithm := func(z gf.Element, e *big.Int) []draw.Line {
		written := z.Hex()
		if p.m() <= inBits {
			written = p.Notation.Vector(z)
		}
		return []draw.Line{draw.Dim.Text("look up"), draw.Text(written+" = ").Add(draw.Second, raised("α", e))}
	}
	rows := [][]draw.Line{logarithm(w.A, i)}
	if steps.J != nil {
		rows = append(rows, logarithm(w.B, steps.J))
	}
	line := func(label, format string, args ...any) []draw.Line {
		return []draw.Line{draw.Dim.Text(label), draw.Text(strings.ReplaceAll(fmt.Sprintf(format, args...), "-", "−"))}
	}
	rows = append(rows, line("exponent", "%s = %d", sum, steps.Combined))
	if steps.Combined.Cmp(steps.Reduced) != 0 {
		rows = append(rows, line("reduce", "%d mod %s = %d", steps.Combined, p.groupOrder(), steps.Reduced))
	}
	return fmt.Sprintf("%s. Exponents count modulo %s, since %s = 1.", verb, p.groupOrder(), power("α", order)), p.rigid(rows)
}

func (p Paper) groupOrder() string {
	if p.m() <= inBits {
		return p.Notation.Field.GroupOrder().String()
	}
	return "(2" + gf.Superscript(p.m()) + "−1)"
}

// raised writes a power in full, even the first and the zeroth.
func raised(base string, e *big.Int) string {
	if e.BitLen() <= 1 {
		return base + gf.Superscript(e.BitLen())
	}
	return base + gf.FormatPower(e)[len("α"):]
}

// power writes base to the e, with a long e as 2ᵏ, 2ᵏ−1 or 2ᵏ−2 if it is one of those.
func power(base string, e *big.Int) string {
	if e.BitLen() <= inBits {
		return gf.Term(base, int(e.Int64()))
	}
	for less, suffix := range [...]string{"", "−1", "−2"} {
		if round := new(big.Int).Add(e, big.NewInt(int64(less))); int(round.TrailingZeroBits()) == round.BitLen()-1 {
			return base + "^(2" + gf.Superscript(round.BitLen()-1) + suffix + ")"
		}
	}
	return raised(base, e)
}

func twoTo(k int, less int64) *big.Int {
	e := new(big.Int).Lsh(big.NewInt(1), uint(k))
	return e.Sub(e, big.NewInt(less))
}

func (p Paper) conjugates(w working.Working, steps working.Conjugates) (string, []*block) {
	var rows [][]draw.Line
	for k, term := range steps.Terms {
		row := []draw.Line{draw.Text(power("β", twoTo(k, 0))), p.value(term)}
		switch {
		case w.Kind == working.Trace:
			row = append(row, p.value(steps.Totals[k]))
		case w.Kind == working.Inversion && k > 0:
			row = append(row, draw.Text(power("β", twoTo(k+1, 2))), p.value(steps.Totals[k]))
		}
		rows = append(rows, row)
	}
	beta, last := "With β = "+p.name(w.A)+", ", power("β", twoTo(p.m()-1, 0))
	switch w.Kind {
	case working.Trace:
		return beta + "the trace is the sum of the conjugates β to " + last + ".", p.table([]string{"", "square", "sum so far"}, rows)
	case working.Inversion:
		return beta + "β⁻¹ = " + power("β", twoTo(p.m(), 2)) + ": keep squaring β, and multiply the squares together.", p.table([]string{"", "square", "", "product so far"}, rows)
	default:
		return beta + power("β", twoTo(p.m(), 0)) + " is β again, so its root is one squaring short of that: " + last + ".", p.table([]string{"", "square"}, rows)
	}
}

func (p Paper) euclid(w working.Working, steps working.Euclid) (string, []*block) {
	var rows [][]draw.Line
	for i, step := range steps {
		quotient := p.poly(step.Quotient)
		if i < 2 {
			quotient = draw.Dim.Text([...]string{"modulus", "β"}[i])
		}
		rows = append(rows, []draw.Line{quotient, p.poly(step.Remainder), p.poly(step.Factor)})
	}
	last := rows[len(rows)-1]
	last[2] = last[2].Tint(draw.Selected)
	prose := "With β = " + p.name(w.A) + ", divide each r by the next: a new row is the one two above plus q times the one above. Always t × β = r, so stop at r = 1."
	return prose, p.table([]string{"quotient q", "remainder r", "factor t"}, rows)
}

func (p Paper) ladder(w working.Working, steps working.Ladder) (string, []*block) {
	var rows [][]draw.Line
	var squarings, products int
	for _, rung := range steps {
		action, reached := draw.Dim.Text("start"), draw.Text(power("β", rung.Exponent))
		if squarings += rung.Squarings; rung.Squarings == 1 {
			action = draw.Text("square")
		} else if rung.Squarings > 1 {
			action = draw.Textf("square %d times", rung.Squarings)
		}
		if rung.Factor != nil {
			action, products = action.Add(draw.Mark, ", × "+power("β", rung.Factor)), products+1
		}
		row := []draw.Line{action, p.Theme.Abridge(reached, longestName), p.value(rung.Value)}
		if w.Kind == working.Power {
			row = append([]draw.Line{draw.Second.Textf("%d", rung.Exponent.Bit(0))}, row...)
		}
		rows = append(rows, row)
	}
	beta, cost := "With β = "+p.name(w.A)+", ", " That takes "+draw.Count(squarings, "squaring")+" and "+draw.Count(products, "multiplication")+"."
	if w.Kind == working.Inversion {
		prose := fmt.Sprintf("climb through β^(2ᵏ−1), doubling k or adding 1, to k = %d. The square of that is β⁻¹.", p.m()-1)
		return beta + prose + cost, p.table([]string{"step", "", "value"}, rows)
	}
	e := steps[len(steps)-1].Exponent
	switch {
	case e.Cmp(w.Exponent) == 0:
	case w.A.IsZero():
		beta += "every positive power is the same as the first, so "
	default:
		beta += power("β", twoTo(p.m(), 1)) + " = 1, so the exponent may be " + p.short(e.String()) + ". Then "
	}
	prose := "read the bits of " + p.short(e.String()) + " from the top: square for each, and multiply by β for a 1."
	return beta + prose + cost, p.table([]string{"bit", "step", "", "value"}, rows, 0)
}
