package elements

import (
	"math/big"
	"strings"

	"gf-tui/engine/gf"
	"gf-tui/views/draw"
)

// fieldLines returns the facts of the field and its subfields, side by side if they fit.
func (v *view) fieldLines(theme *draw.Theme, width int) []draw.Line {
	if v.facts == nil {
		v.facts = v.findFacts()
	}
	subfields := append([]draw.Line{draw.Bold.Text("subfields")}, theme.Facts(v.subfields(theme), width)...)
	return theme.Flow(width, blockGap, theme.Facts(v.facts, width), subfields)
}

func (v *view) drawField(c draw.Canvas) {
	lines := v.fieldPage.Get(c, "", func() []draw.Line { return v.fieldLines(c.Theme, c.W-pageMargins) })
	if len(lines) < c.H {
		c = c.Sub(0, 1, c.W, c.H-1)
	}
	v.scrolls = len(lines) > c.H
	v.pane.Lines(v.aboveList(c, len(lines)), lines)
}

// findFacts takes milliseconds in a large field.
func (v *view) findFacts() []draw.Fact {
	f := v.field
	order := f.GroupOrder()
	size := "2" + gf.Superscript(f.M())
	generators := draw.Warn.Text("unknown").Add(draw.Plain, ", since "+mersenne(f.M())+" is not fully factored")
	if count, err := f.GeneratorCount(); err == nil {
		generators = draw.Text(count.String()).Add(draw.Dim, ": the αⁱ with i prime to "+mersenne(f.M()))
	}
	root := draw.Text("x")
	if f.Primitive() == gf.No {
		root = draw.Join(draw.Text("x has order "), v.env.Notation().Order(gf.X()), draw.Text(", so it does not generate the field"))
	} else if f.Variable() == "α" {
		root = draw.Text(gf.Term("α", f.M()) + " = " + draw.Spaced(f.Modulus().Truncate(f.M()).In("α")))
	}
	return []draw.Fact{
		{Label: "elements", Value: draw.Text(size + " = " + new(big.Int).Add(order, big.NewInt(1)).String())},
		{Label: "modulus", Value: draw.Text(draw.Spaced(f.Modulus().String())).Add(draw.Dim, "  "+f.Modulus().Hex())},
		{Label: "its root", Value: root},
		{Label: "generator", Value: draw.Generator(f)},
		{Label: "adding", Value: draw.Text("characteristic 2").Add(draw.Dim, ": 1 + 1 = 0, so −z = z and (y + z)² = y² + z²")},
		{Label: "identities", Value: draw.Text("0 and 1").Add(draw.Dim, ": z + 0 = z and z × 1 = z")},
		{Label: "non-zero", Value: draw.Text(order.String()+factorisation(f.M())).Add(draw.Dim, "; z to this power is 1")},
		{Label: "generators", Value: generators},
		{Label: "normal", Value: normalRule(v.name(f.NormalElement()))},
		draw.TextFact("dual", v.env.Notation().DualRule()),
	}
}

func factorisation(m int) string {
	factors, complete := gf.MersenneFactors(m)
	var terms []string
	for _, p := range factors {
		terms = append(terms, gf.Term(p.Prime.String(), p.Exponent))
	}
	if !complete {
		terms = append(terms, "a number not factored")
	} else if len(terms) == 1 {
		return ", a prime"
	}
	return " = " + strings.Join(terms, " × ")
}

// subfields lists their members, and marks the smallest that holds the selected element.
func (v *view) subfields(theme *draw.Theme) []draw.Fact {
	var facts []draw.Fact
	z := v.env.Selected()
	degree := v.field.Degree(z)
	for _, sub := range v.field.Subfields() {
		members := "0 and the powers of " + gf.FormatPower(sub.Step)
		switch sub.Degree {
		case 1:
			members = "0, 1"
		case v.field.M():
			members = "all"
		case 2:
			members = "0, 1, " + gf.FormatPower(sub.Step) + ", " + gf.FormatPower(new(big.Int).Lsh(sub.Step, 1))
		}
		line := draw.TextFact("GF("+gf.Term("2", sub.Degree)+")", members)
		if sub.Degree == degree {
			line.Value = draw.Join(line.Value.Add(draw.Dim, "; the smallest with "), theme.Abridge(draw.Selected.Text(v.name(z)), longestName))
		}
		facts = append(facts, line)
	}
	return facts
}
