package draw

import (
	"iter"
	"strings"

	"gf-tui/engine/gf"
)

// LongDivision lays a division out as on paper, in bits: the quotient, the dividend, and three
// rows for each subtraction. Only the first done subtractions are shown, and the last of them is
// marked unless the division is complete. Rows are made as they are asked for; to keep a long
// one short, stop asking.
//
//	              111  quotient
//	       ┌─────────
//	101101 │ 11001110
//	         101101
//	         ──────
//	          1111010
func LongDivision(d gf.Division, done int) iter.Seq[Line] {
	return func(yield func(Line) bool) {
		divisor := d.Divisor.Binary(0)
		width := max(d.Dividend.Degree()+1, len(divisor)-1, 1)
		margin := len(divisor) + 3
		// at sets bits so that the last stands in the column of x^shift.
		at := func(bits Line, shift int) Line { return Join(Spaces(margin+width-shift-len(bits.String())), bits) }
		complete := done >= d.Len()

		quotient := at(Selected.Text(d.Quotient.Binary(0)), 0).Add(Dim, "  quotient")
		if !complete {
			quotient = nil
			if done > 0 {
				shift := d.Quotient.Exponents()[done-1]
				quotient = at(Selected.Text(d.Quotient.Shift(-shift).Binary(0)), shift)
			}
		}
		dividend := Second.Text(divisor).Add(Dim, " │ ").Add(Plain, d.Dividend.Binary(width))
		if !yield(quotient) || !yield(Spaces(margin-2).Add(Dim, "┌"+strings.Repeat("─", width+1))) || !yield(dividend) {
			return
		}
		remainder := at(Selected.Text(d.Remainder.Binary(len(divisor)-1)), 0).Add(Dim, "  remainder")
		if d.Len() == 0 {
			yield(remainder)
		}
		count := 0
		for step := range d.Steps() {
			if count++; count > done {
				return
			}
			style, rest := Second, at(Text(step.Rest.Binary(0)), 0)
			if count == d.Len() {
				rest = remainder
			} else if count == done {
				style = Mark | Bold
			}
			rule := Spaces(margin+width-step.Shift-len(divisor)).Add(Dim, strings.Repeat("─", len(divisor)))
			if !yield(at(style.Text(divisor), step.Shift)) || !yield(rule) || !yield(rest) {
				return
			}
		}
	}
}
