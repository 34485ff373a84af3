package elements

import (
	"cmp"
	"context"
	"math/big"
	"slices"
	"strings"

	"gf-tui/engine/codes"
	"gf-tui/engine/gf"
	"gf-tui/engine/minpoly"
	"gf-tui/views"
	"gf-tui/views/draw"
)

func (v *view) chooseBasis() {
	if v.mode == dualBasis {
		v.chooseDual()
		return
	}
	f := v.field
	views.Start(v.env, &v.search, "normal elements", func(ctx context.Context, progress *views.Progress) ([]normalElement, error) {
		return findNormal(ctx, f, progress)
	}, func(found []normalElement, err error) {
		if err != nil {
			v.env.Report(err)
		} else if f == v.env.Field() {
			v.chooseNormal(found)
		}
	})
}

type normalElement struct {
	beta       gf.Element
	power      *big.Int // nil if unknown
	complexity int
}

// normalLimit is how many normal bases are listed. That is all of them up to m = 13.
func normalLimit(m int) int { return min(max(60_000/(m*m), 12), 320) }

// findNormal lists the first normal bases by power and the optimal ones, the simplest on top.
func findNormal(ctx context.Context, f *gf.Field, progress *views.Progress) ([]normalElement, error) {
	var found []normalElement
	for i, beta := range f.NormalPowers() {
		complexity, err := f.Complexity(beta)
		if err := cmp.Or(err, ctx.Err()); err != nil {
			return nil, err
		}
		if found = append(found, normalElement{beta, big.NewInt(i), complexity}); len(found) == normalLimit(f.M()) {
			break
		}
		progress.Set(float64(len(found)) / float64(normalLimit(f.M())))
	}
	if len(found) == normalLimit(f.M()) {
		optimal, err := minpoly.OptimalNormal(ctx, f)
		if err != nil {
			return nil, err
		}
		found = slices.DeleteFunc(found, func(n normalElement) bool { return n.complexity == 2*f.M()-1 })
		for _, beta := range optimal {
			found = append(found, normalElement{beta: beta, complexity: 2*f.M() - 1})
		}
	}
	slices.SortStableFunc(found, func(a, b normalElement) int { return cmp.Compare(a.complexity, b.complexity) })
	return found, nil
}

func (v *view) chooseNormal(found []normalElement) {
	f, n := v.field, v.env.Notation()
	chooser := views.Chooser{
		Title: "Normal element", Free: true,
		Hint:    "One for each basis, or type any.",
		Columns: []draw.Column{{Title: "β", Max: 16}, {Title: "complexity"}, {Title: "hex", Max: 44}},
		Submit: func(text string) error {
			beta, err := f.ParseElement(text)
			if err != nil {
				return err
			}
			return v.adopt(f.WithNormal(beta))
		},
	}
	if len(found) >= normalLimit(f.M()) {
		chooser.Hint = "The first by power and the optimal ones, or type any."
	}
	for _, normal := range found {
		value := normal.beta.Hex()
		if normal.power != nil {
			n.Learn(normal.beta, normal.power)
			value = "a^" + normal.power.String()
		}
		if normal.beta == f.NormalElement() {
			chooser.Current = value
		}
		cells := []draw.Line{draw.Text(n.Name(normal.beta)), complexityLine(normal.complexity, f.M()), draw.Text(normal.beta.Hex())}
		chooser.Choices = append(chooser.Choices, views.Choice{Value: value, Cells: cells})
	}
	v.env.Send(chooser)
}

func (v *view) adopt(f *gf.Field, err error) error {
	if err == nil {
		v.env.ChooseField(f)
	}
	return err
}

func (v *view) chooseDual() {
	const ccsds = "ccsds"
	standard, err := codes.Parse(ccsds, codes.Options{})
	if err != nil {
		v.env.Report(err)
		return
	}
	f, theirs := v.field, standard.Info().Field
	choice := func(value, name, rule, remark string) views.Choice {
		return views.Choice{Value: value, Cells: append(draw.Plain.Cells(name, rule), draw.Dim.Text(remark))}
	}
	x := v.field.Variable()
	v.env.Send(views.Chooser{
		Title: "Dual basis", Free: true,
		Hint: `Or type "scale" or "scale, base".`,
		Choices: []views.Choice{
			choice("1", "trace dual", "Tr(z·"+x+"ᵏ)", ""),
			choice("1/x", "scaled by 1/x", "Tr("+x+"⁻¹·z·"+x+"ᵏ)", "for xᵐ+x+1 and even m, a reordering"),
			choice(ccsds, "CCSDS", strings.TrimPrefix(draw.NewNotation(theirs).DualRule(), "zₖ = "), "sets the modulus "+theirs.Modulus().Hex()),
		},
		Submit: func(text string) error {
			if strings.EqualFold(strings.TrimSpace(text), ccsds) {
				return v.adopt(theirs, nil)
			}
			scale, base, _ := strings.Cut(text, ",")
			return v.adopt(withDual(f, cmp.Or(strings.TrimSpace(base), "x"), scale))
		},
	})
}

func withDual(f *gf.Field, baseText, scaleText string) (*gf.Field, error) {
	base, err := f.ParseElement(baseText)
	if err != nil {
		return nil, err
	}
	scale, err := f.ParseElement(scaleText)
	if err != nil {
		return nil, err
	}
	return f.WithDual(base, scale)
}
