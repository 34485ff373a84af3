package elements

import (
	"math/big"
	"slices"
	"strings"

	"gf-tui/engine/gf"
	"gf-tui/views/draw"
)

func (v *view) factsPage(width int) []draw.Line {
	theme := v.env.Theme
	return slices.Concat(theme.Facts(v.facts(), width), []draw.Line{nil}, v.subfields(theme))
}

func (v *view) facts() []draw.Fact {
	f := v.field
	order := f.GroupOrder()
	size := "2" + gf.Superscript(f.M())
	generators := draw.Warn.Text("unknown, since " + size + "−1 is not fully factored")
	if count, err := f.GeneratorCount(); err == nil {
		generators = draw.Text(count.String()).Add(draw.Dim, ": the αⁱ with i prime to "+size+"−1")
	}
	root := draw.Text("x")
	if xOrder := v.env.Notation().Order(gf.X()); f.Primitive() == gf.No {
		root = draw.Join(draw.Text("x has order "), xOrder, draw.Text(", so it does not generate the field"))
	} else if f.Variable() == "α" {
		root = draw.Text(gf.Term("α", f.M()) + " = " + draw.Spaced(f.Modulus().Truncate(f.M()).In("α")))
	}
	return []draw.Fact{
		{Label: "elements", Value: draw.Text(size + " = " + new(big.Int).Add(order, big.NewInt(1)).String())},
		{Label: "modulus", Value: draw.Text(draw.Spaced(f.Modulus().String())).Add(draw.Dim, "  "+f.Modulus().Hex())},
		{Label: "its root", Value: root},
		{Label: "generator", Value: draw.Generator(f)},
		{Label: "characteristic", Value: draw.Text("2").Add(draw.Dim, ": 1 + 1 = 0, so −z = z and (y + z)² = y² + z²")},
		{Label: "identities", Value: draw.Text("0 and 1").Add(draw.Dim, ": z + 0 = z and z · 1 = z")},
		{Label: "non-zero", Value: draw.Text(order.String()+factorisation(f.M())).Add(draw.Dim, "; z to this power is 1")},
		{Label: "generators", Value: generators},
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
	return " = " + strings.Join(terms, " · ")
}

func (v *view) subfields(theme *draw.Theme) []draw.Line {
	var rows [][]draw.Line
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
		rows = append(rows, draw.Plain.Cells("GF("+gf.Term("2", sub.Degree)+")", members))
	}
	return append([]draw.Line{draw.Bold.Text("subfields")}, theme.Grid(rows)...)
}
