package cli

import (
	"context"
	"slices"

	"github.com/spf13/cobra"

	"gf-tui/engine/gf"
	"gf-tui/engine/minpoly"
	"gf-tui/tui"
	"gf-tui/views/conjugates"
	"gf-tui/views/draw"
)

func (a *app) polyCommand() *cobra.Command {
	return group("poly", "Factor, search for and divide polynomials over GF(2)", a.polyInfoCommand(), a.polyListCommand(), a.polyDivCommand())
}

func (a *app) polyInfoCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:        "info [P]",
		SuggestFor: []string{"factor", "check"},
		Short:      "Factor a polynomial, and say whether it is irreducible or primitive",
		Long: `Prints the factors, the order and the reciprocal of a polynomial of degree up to 4096, and whether it
is irreducible and primitive, with the reasons. With -m or --poly it also finds the roots in that field.
Without a polynomial it reads one from each line of stdin.`,
		Example:           "  gf-tui poly info aes\n  gf-tui poly info 'x^15+1' -m 4\n  gf-tui poly info 0x104c11db7 --json",
		Args:              arguments(0, -1),
		ValidArgsFunction: cobra.NoFileCompletions,
	}
	given := settingFlags(cmd, tui.FieldSettings())
	cmd.RunE = func(cmd *cobra.Command, args []string) (err error) {
		var f *gf.Field
		if settings := given(); len(settings) > 0 {
			if f, err = settings.Field(nil); err != nil {
				return err
			}
		}
		var gap []draw.Line
		return a.eachInput(cmd.Context(), args, func(text string) error {
			result, facts, err := describePoly(cmd.Context(), text, f)
			if err != nil {
				return err
			}
			defer func() { gap = []draw.Line{nil} }()
			return a.print(result, func() []draw.Line { return append(gap, a.theme.Facts(facts, terminalWidth(a.stdout))...) })
		})
	}
	return cmd
}

type polyResult struct {
	Poly        string   `json:"poly"`
	Degree      int      `json:"degree"`
	Irreducible bool     `json:"irreducible"`
	Primitive   *bool    `json:"primitive"`
	Order       *string  `json:"order"`
	Factors     []string `json:"factors"`
	Reciprocal  string   `json:"reciprocal"`
	Modulus     string   `json:"modulus,omitzero"`
	Roots       []string `json:"roots,omitzero"`
}

// describePoly analyses a polynomial, and finds its roots in f unless that is nil.
func describePoly(ctx context.Context, text string, f *gf.Field) (polyResult, []draw.Fact, error) {
	p, err := gf.ParsePoly(text)
	if err != nil {
		return polyResult{}, nil, err
	}
	analysis, err := minpoly.Analyse(ctx, p)
	if err != nil {
		return polyResult{}, nil, err
	}
	result := polyResult{
		Poly: p.Hex(), Degree: p.Degree(), Irreducible: analysis.Irreducible, Primitive: decided(analysis.Primitive), Order: decimal(analysis.Order),
		Factors: inHex(analysis.Factors), Reciprocal: p.Reciprocal().Hex(),
	}
	facts := slices.Insert(conjugates.AnalysisFacts(analysis), 1, draw.Fact{Label: "degree", Value: draw.Textf("%d", p.Degree())})
	if f == nil {
		return result, facts, nil
	}
	classes, err := minpoly.Roots(ctx, f, p)
	result.Modulus, result.Roots = f.Modulus().Hex(), []string{}
	facts = append(facts, draw.Fact{Label: "field", Value: draw.Conventions(f)})
	label := "roots"
	for _, class := range classes {
		result.Roots = append(result.Roots, inHex(class.Conjugates)...)
		facts, label = append(facts, draw.Fact{Label: label, Value: draw.Text(conjugates.Names(class))}), ""
	}
	if len(classes) == 0 {
		facts = append(facts, draw.Fact{Label: label, Value: draw.Textf("none: no factor has a degree that divides %d", f.M())})
	}
	return result, facts, err
}
