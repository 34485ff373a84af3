package calc

import (
	"fmt"
	"math/big"
	"strings"

	"gf-tui/engine/gf"
	"gf-tui/engine/minpoly"
	"gf-tui/views/draw"
)

// Result is an element with those of its properties that take time to find.
type Result struct {
	Element      gf.Element
	Power, Order *big.Int // nil if there is none, or it is unknown
	Normal, Dual gf.Vector
	Minpoly      gf.Poly
}

// Describe finds the properties of z, given its logarithm or nil. A large field takes milliseconds.
func Describe(f *gf.Field, z gf.Element, power *big.Int) Result {
	r := Result{Element: z, Power: power, Normal: f.Normal().Coordinates(z), Dual: f.Dual().Coordinates(z), Minpoly: minpoly.Of(f, z)}
	if power != nil {
		r.Order, _ = f.OrderOfPower(power) // an unknown order stays nil
	} else {
		r.Order, _ = f.Order(z)
	}
	return r
}

// Facts returns the result in every representation.
func (r Result) Facts(n *draw.Notation) []draw.Fact {
	f, z := n.Field, r.Element
	lacking := draw.Warn.Text("unknown")
	if z.IsZero() {
		lacking = draw.Dim.Text("none")
	}
	power, order := lacking, lacking
	if r.Power != nil {
		power = draw.Text(gf.FormatPower(r.Power))
	}
	if r.Order != nil {
		order = draw.Text(r.Order.String())
	}
	return []draw.Fact{
		{Label: "power", Value: power},
		{Label: "hex", Value: draw.Text(z.Hex())},
		{Label: "decimal", Value: draw.Text(z.Poly().Big().String())},
		{Label: "vector", Value: draw.Text(n.Vector(z))},
		{Label: "polynomial", Value: draw.Text(f.Polynomial(z))},
		{Label: "normal", Value: draw.Text(r.Normal.String())},
		{Label: "dual", Value: draw.Text(r.Dual.String())},
		{Label: "order", Value: order},
		{Label: "trace", Value: draw.Textf("%d", f.Trace(z))},
		{Label: "minimal", Value: draw.Text(r.Minpoly.String())},
	}
}

// explain adds to the facts of an element of a small field what each follows from.
func (r Result) explain(n *draw.Notation, facts []draw.Fact) []draw.Fact {
	f, z := n.Field, r.Element
	if f.M() > spelledOut || z.IsZero() || r.Power == nil {
		return facts
	}
	conjugates := minpoly.Conjugates(f, z)
	reasons := map[string]string{
		"polynomial": n.Reduction(r.Power),
		"normal":     draw.Spaced(n.InBasis(f.Normal(), z)),
		"dual":       draw.Spaced(n.InBasis(f.Dual(), z)),
		"order":      fmt.Sprintf("%d / gcd(%d, %[1]d)", f.GroupOrder(), r.Power),
		"trace":      n.Names(conjugates, " + "),
		"minimal":    "(x+" + n.Names(conjugates, ") (x+") + ")",
	}
	if turns := f.M() / len(conjugates); turns > 1 {
		reasons["trace"] = fmt.Sprintf("%d × (%s)", turns, reasons["trace"])
	}
	for i, fact := range facts {
		if reason := reasons[fact.Label]; reason != "" {
			facts[i].Value = fact.Value.Add(draw.Dim, " = "+reason)
		}
	}
	return facts
}

// Heading returns the conventions that a printed result depends on.
func Heading(n *draw.Notation) draw.Line {
	return draw.Conventions(n.Field).Add(draw.Dim, "  bits ").Add(draw.Plain, n.BitOrder())
}

// Equation returns a line of input with the name of its value.
func Equation(text, name string) draw.Line {
	return draw.Text(tidy(text)).Add(draw.Dim, " = ").Add(draw.Selected, name)
}

// tidy returns a line of input with single spaces, and without a closing equals sign.
func tidy(text string) string {
	return strings.TrimRight(strings.Join(strings.Fields(text), " "), " =")
}
