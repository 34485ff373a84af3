package conjugates

import (
	"fmt"
	"iter"
	"strings"

	"gf-tui/engine/gf"
	"gf-tui/engine/minpoly"
	"gf-tui/views/draw"
)

// What is in this file is shown by the commands as well as by the view.

// writtenTerms is the most terms that are written out where there is room to wrap.
const writtenTerms = 40

// Both returns p written out and in hex, or just in the form that is not too long to read.
func Both(p gf.Poly) draw.Line {
	line := draw.Text(draw.Poly(p, writtenTerms))
	if p.Weight() <= writtenTerms && p.Degree() <= gf.MaxM {
		line = line.Add(draw.Dim, "  "+p.Hex())
	}
	return line
}

// Names lists the conjugates of a class, as powers of α where those are known.
func Names(class minpoly.Class) string {
	names := make([]string, len(class.Conjugates))
	for i := range names {
		names[i] = nameIn(class, i)
	}
	return strings.Join(names, " ")
}

func verdict(answer gf.Answer, why string) draw.Line {
	word := map[gf.Answer]draw.Line{gf.Yes: draw.Good.Text("yes"), gf.No: draw.Bad.Text("no"), gf.Unknown: draw.Warn.Text("unknown")}
	return word[answer].Add(draw.Plain, ": "+why)
}

// factorsFact is the place of the factors among AnalysisFacts. The polynomial is before them.
const factorsFact = 1

// AnalysisFacts sets out what is known of a polynomial.
func AnalysisFacts(a minpoly.Analysis) []draw.Fact {
	irreducible, order := gf.No, draw.Warn.Text("unknown")
	if a.Irreducible {
		irreducible = gf.Yes
	}
	if a.Order != nil {
		order = draw.Bold.Text(a.Order.String())
	} else if a.Poly.Coeff(0) == 0 {
		order = draw.Text("none")
	}
	reciprocal := Both(a.Poly.Reciprocal())
	if a.Poly.Reciprocal().Equal(a.Poly) {
		reciprocal = draw.Text("itself")
	}
	return []draw.Fact{
		{Label: "polynomial", Value: Both(a.Poly).Tint(draw.Bold)},
		{Label: "factors", Value: factorisation(a.Factors)},
		{Label: "irreducible", Value: verdict(irreducible, a.WhyIrreducible)},
		{Label: "primitive", Value: verdict(a.Primitive, a.WhyPrimitive)},
		{Label: "order", Value: order.Add(draw.Plain, ": "+a.WhyOrder)},
		{Label: "reciprocal", Value: reciprocal},
	}
}

func factorisation(factors []gf.Poly) draw.Line {
	if len(factors) == 0 {
		return draw.Text("none")
	}
	var line draw.Line
	for i, factor := range minpoly.Collect(factors) {
		line = append(line, draw.Span{Text: " "}, draw.Span{Text: gf.Term("("+draw.Poly(factor.Poly, 16)+")", factor.Times), Style: draw.Series(i)})
	}
	return line[1:]
}

// DivisionFacts sets out a division and its result.
func DivisionFacts(d gf.Division) []draw.Fact {
	return []draw.Fact{
		{Label: "dividend", Value: Both(d.Dividend)},
		{Label: "divisor", Value: Both(d.Divisor).Tint(draw.Second)},
		{Label: "quotient", Value: Both(d.Quotient).Tint(draw.Selected)},
		{Label: "remainder", Value: Both(d.Remainder).Tint(draw.Selected)},
	}
}

// coefficient writes a value in a working: as a power of α in a small field, and else in hex.
func coefficient(n *draw.Notation, z gf.Element) string {
	if n.Field.M() <= namedM || z.IsZero() || z == gf.One() {
		return n.Name(z)
	}
	return z.Hex()
}

func factorText(i int, name string) string {
	if i == 0 {
		return " (x+" + name + ")"
	}
	return "·(x+" + name + ")"
}

func sumText(coefficients []gf.Element, name func(gf.Element) string) string {
	names := make([]string, len(coefficients))
	for e, z := range coefficients {
		names[e] = name(z)
	}
	return draw.Sum(names, false)
}

// Working yields the product of the factors of a class, one more to a line, and then the value of
// the minimal polynomial at each conjugate. Lines are made on demand: in a large field they are long.
func Working(theme *draw.Theme, n *draw.Notation, class minpoly.Class) iter.Seq[draw.Line] {
	return func(yield func(draw.Line) bool) {
		name := func(z gf.Element) string { return coefficient(n, z) }
		width := 0
		for i := range class.Conjugates {
			width = max(width, theme.TextWidth(factorText(i, nameIn(class, i))))
		}
		i := 0
		for product := range minpoly.Expand(n.Field, class.Conjugates[0]) {
			if !yield(theme.Pad(draw.Text(factorText(i, nameIn(class, i))), width).Add(draw.Dim, " = ").Add(draw.Plain, sumText(product, name))) {
				return
			}
			i++
		}
		if !yield(nil) {
			return
		}
		for i, z := range class.Conjugates {
			terms, sum := minpoly.Substitute(n.Field, class.Poly, z)
			values := make([]string, len(terms))
			for j, term := range terms {
				values[j] = name(term.Value)
			}
			label := theme.Pad(draw.Dim.Text(" at ").Add(draw.Plain, nameIn(class, i)+":"), width+1)
			if !yield(label.Add(draw.Plain, fmt.Sprintf("  %s = %s", strings.Join(values, " + "), name(sum)))) {
				return
			}
		}
	}
}
