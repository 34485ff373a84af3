package cli

import (
	"context"
	"fmt"
	"iter"
	"math/big"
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

// printEach prints lines that are made on demand, until they or the context end.
func (a *app) printEach(ctx context.Context, lines iter.Seq[draw.Line]) error {
	for line := range lines {
		if err := ctx.Err(); err != nil {
			return err
		}
		if err := a.printLines(line); err != nil {
			return err
		}
	}
	return nil
}

func (a *app) polyInfoCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "info [P]",
		Short: "Factor a polynomial, and say whether it is irreducible or primitive",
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
		Poly: p.Hex(), Degree: p.Degree(), Irreducible: analysis.Irreducible, Order: decimal(analysis.Order),
		Factors: inHex(analysis.Factors), Reciprocal: p.Reciprocal().Hex(),
	}
	if analysis.Primitive != gf.Unknown {
		result.Primitive = new(analysis.Primitive == gf.Yes)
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

func (a *app) polyListCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "list",
		Short:   "List the irreducible or primitive polynomials of a degree",
		Long:    "Lists the irreducible polynomials of a degree from 1 to 4096 in ascending order, as they are found.",
		Example: "  gf-tui poly list -m 8 --primitive\n  gf-tui poly list -m 163 --terms 5 --count 1",
		Args:    arguments(0, 0),
	}
	degree := &countValue{n: big.NewInt(4), bits: 31}
	cmd.Flags().VarP(degree, tui.SettingDegree, "m", "their degree")
	primitive := cmd.Flags().Bool("primitive", false, "list only the primitive ones")
	terms := countFlag(cmd, "terms", "list only those with this many terms", 0, 31)
	count := countFlag(cmd, "count", "stop after this many", 0, 63)
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		if cmd.Flags().Changed("terms") && terms.Sign() == 0 {
			return usagef("no irreducible polynomial has 0 terms: leave --terms out to allow any number")
		}
		limit := int64(-1)
		if cmd.Flags().Changed("count") {
			limit = count.Int64()
		}
		return a.listPolys(cmd.Context(), minpoly.Query{Degree: int(degree.n.Int64()), Terms: int(terms.Int64()), Primitive: *primitive}, limit)
	}
	return cmd
}

type listedPoly struct {
	Poly  string `json:"poly"`
	Terms int    `json:"terms"`
}

// listPolys prints the results of a search, all of them if the limit is negative.
func (a *app) listPolys(ctx context.Context, q minpoly.Query, limit int64) error {
	trials, err := minpoly.Search(ctx, q)
	if err != nil || limit == 0 {
		return err
	}
	update, erase := a.progress("searching")
	defer erase()
	candidates, _ := q.Candidates().Float64()
	// Where results are slow to come or someone is watching, each is shown as it is found.
	watched := isTerminal(a.stdout)
	prompt := watched || q.Degree > 64 || q.Terms > 0
	var tried, found int64
	for trial, err := range trials {
		if err != nil {
			return err
		}
		if tried++; tried%16 == 0 {
			update(max(float64(tried)/candidates, float64(found)/float64(limit)), draw.Number(found)+" found, "+draw.Number(tried)+" tried")
		}
		if !trial.Found {
			continue
		}
		p := trial.Poly
		if watched {
			erase()
		}
		err := a.print(listedPoly{p.Hex(), p.Weight()}, func() []draw.Line { return []draw.Line{draw.Text(p.Hex() + "  " + p.String())} })
		if err == nil && prompt {
			err = a.out.Flush()
		}
		if found++; err != nil || found == limit {
			return err
		}
	}
	if erase(); found == 0 && !a.json {
		a.warn(fmt.Sprintf("there are no %s: %s", q, q.WhyNone()))
	}
	return nil
}

// maxWorkedBits bounds the working of a division: its subtractions times the degree.
const maxWorkedBits = 4097 * 4096

type divisionResult struct {
	Quotient  string         `json:"quotient"`
	Remainder string         `json:"remainder"`
	Steps     []divisionStep `json:"steps,omitzero"`
}

type divisionStep struct {
	Shift      int    `json:"shift"`
	Subtrahend string `json:"subtrahend"`
	Rest       string `json:"rest"`
}

func (a *app) polyDivCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:               "div P G",
		Short:             "Divide one polynomial by another",
		Example:           "  gf-tui poly div x^7+x^6+x^3+x^2+x x^5+x^3+x^2+1 --steps",
		Args:              arguments(2, 2),
		ValidArgsFunction: cobra.NoFileCompletions,
	}
	steps := cmd.Flags().Bool("steps", false, "show the long division")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		d, err := conjugates.ParseDivision(args[0], args[1])
		if err != nil {
			return err
		}
		if *steps && d.Len()*d.Dividend.Degree() > maxWorkedBits {
			return fmt.Errorf("%s of degree %s are past the limit for --steps, which suits any dividend up to degree 4096: leave it out",
				draw.Count(d.Len(), "subtraction"), draw.Number(d.Dividend.Degree()))
		}
		result := divisionResult{Quotient: d.Quotient.Hex(), Remainder: d.Remainder.Hex()}
		if *steps && a.json {
			result.Steps = []divisionStep{}
			for step := range d.Steps() {
				result.Steps = append(result.Steps, divisionStep{step.Shift, step.Subtrahend.Hex(), step.Rest.Hex()})
			}
		}
		err = a.print(result, func() []draw.Line { return a.theme.Facts(conjugates.DivisionFacts(d), terminalWidth(a.stdout)) })
		if err != nil || !*steps || a.json {
			return err
		}
		if err := a.printLines(nil); err != nil {
			return err
		}
		return a.printEach(cmd.Context(), draw.LongDivision(d, d.Len()))
	}
	return cmd
}
