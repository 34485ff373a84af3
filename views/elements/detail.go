package elements

import (
	"math/big"
	"slices"
	"strings"

	"gf-tui/engine/gf"
	"gf-tui/engine/minpoly"
	"gf-tui/views/draw"
)

// namedConjugates is how many conjugates are given by name at most.
const namedConjugates = 24

// detail is what is said of the selected element.
type detail struct {
	name    string
	working bool // on its logarithm

	power, hex, polynomial, vector, normal, dual       draw.Fact
	inverse, square, conjugates, minimal, order, trace draw.Fact

	reduction          draw.Line // the remainder that its standard form is, in a small field
	normalSum, dualSum draw.Fact // in a field whose bases have named members

	box, full draw.Memo
}

func (v *view) detail() *detail {
	if v.about != nil && v.about.working == v.logarithm.Running() {
		return v.about
	}
	f, n, z, power := v.field, v.env.Notation(), v.env.Selected(), v.env.Power()
	d := &detail{
		name: v.name(z), working: v.logarithm.Running(),
		power:      draw.Fact{Label: "power", Value: n.Power(z)},
		hex:        draw.TextFact("hex", z.Hex()),
		polynomial: draw.TextFact("polynomial", f.Polynomial(z)),
		vector:     draw.TextFact("vector", n.Vector(z)),
		normal:     draw.TextFact("normal", f.Normal().Coordinates(z).String()),
		dual:       draw.TextFact("dual", f.Dual().Coordinates(z).String()),
		minimal:    draw.TextFact("minimal", minpoly.Of(f, z).String()),
		order:      draw.Fact{Label: "order", Value: n.Order(z)},
		trace:      draw.TextFact("trace", draw.Number(int(f.Trace(z)))),
	}
	if d.working {
		d.power.Value = draw.Warn.Text("working…")
	}
	if power != nil && f.M() <= bytesM {
		if reduction := n.Reduction(power); reduction != "" {
			d.reduction = draw.Dim.Text(reduction + " = ")
		}
	}
	if f.M() <= namedMembers {
		d.normalSum, d.dualSum = draw.TextFact("normal", n.InBasis(f.Normal(), z)), draw.TextFact("dual", n.InBasis(f.Dual(), z))
	}
	v.relate(d, z, power)
	v.about = d
	return d
}

func (v *view) inverse(z gf.Element) draw.Line {
	if y, err := v.field.Inv(z); err == nil {
		return draw.Text(v.name(y))
	}
	return draw.Dim.Text("none")
}

// relate fills in the elements that are powers of z, and so are known as powers of α wherever z is.
func (v *view) relate(d *detail, z gf.Element, power *big.Int) {
	f := v.field
	related := func(y gf.Element, k *big.Int) string {
		if power != nil {
			v.env.Notation().Learn(y, k.Mod(k.Mul(k, power), f.GroupOrder()))
		}
		return v.name(y)
	}
	d.inverse = draw.Fact{Label: "inverse", Value: draw.Dim.Text("none")}
	if y, err := f.Inv(z); err == nil {
		d.inverse = draw.TextFact("inverse", related(y, big.NewInt(-1)))
	}
	d.square = draw.TextFact("square", related(f.Square(z), big.NewInt(2)))
	if f.M() <= bytesM {
		d.square.Value = d.square.Value.Add(draw.Dim, " = normal:"+f.Normal().Coordinates(f.Square(z)).String())
	}
	conjugates := minpoly.Conjugates(f, z)
	names := []string{draw.Number(len(conjugates)) + ", listed in Minpoly"}
	if len(conjugates) <= namedConjugates {
		names = nil
		for i, y := range conjugates {
			names = append(names, related(y, big.NewInt(1<<i)))
		}
	}
	d.conjugates = draw.TextFact("conjugates", strings.Join(names, " "))
}

// labelWidth is that of the longest label, with the gap after it.
const labelWidth = len("conjugates  ")

// spread writes a sum with what leads up to it and with spaces round its signs, as far as one line
// of the width has room for them.
func spread(theme *draw.Theme, lead draw.Line, sum draw.Fact, width int) draw.Fact {
	spaced := draw.Text(draw.Spaced(sum.Value.String()))
	sum.Value = theme.FirstToFit(width, draw.Join(lead, spaced), draw.Join(lead, sum.Value), spaced, sum.Value)
	return sum
}

// sums returns the element as a sum in each of the three bases, for values of the given width.
func (d *detail) sums(theme *draw.Theme, width int) []draw.Fact {
	standard := draw.Fact{Label: "standard", Value: d.polynomial.Value}
	return []draw.Fact{spread(theme, d.reduction, standard, width), spread(theme, nil, d.normalSum, width), spread(theme, nil, d.dualSum, width)}
}

// all returns the forms of the element, and what follows from it.
func (d *detail) all(theme *draw.Theme, width int) (forms, relations []draw.Fact) {
	return []draw.Fact{d.power, d.hex, spread(theme, d.reduction, d.polynomial, width), d.vector, d.normal, d.dual},
		[]draw.Fact{d.inverse, d.square, d.conjugates, d.minimal, d.order, d.trace}
}

// inFull returns everything, wrapped and uncut.
func (d *detail) inFull(c draw.Canvas) []draw.Line {
	theme, width := c.Theme, c.W-pageMargins
	return d.full.Get(c, "", func() []draw.Line {
		forms, relations := d.all(theme, width-labelWidth)
		for i, sum := range []draw.Fact{d.normalSum, d.dualSum} {
			if bits := &forms[len(forms)-2+i].Value; sum.Value != nil {
				lead := bits.Add(draw.Dim, " = ")
				*bits = draw.Join(lead, spread(theme, nil, sum, width-labelWidth-theme.Width(lead)).Value)
			}
		}
		return theme.Facts(slices.Concat(forms, relations), width)
	})
}
