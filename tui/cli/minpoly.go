package cli

import (
	"context"

	"github.com/spf13/cobra"

	"gf-tui/engine/gf"
	"gf-tui/engine/gf/working"
	"gf-tui/engine/minpoly"
	"gf-tui/views/conjugates"
	"gf-tui/views/draw"
)

func (a *app) minpolyCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "minpoly [ELEMENT]",
		Short: "Find the conjugates and the minimal polynomial of an element",
		Long: `Prints the conjugates z, z^2, z^4, ... of an element, and their minimal polynomial. Without an element
it lists every class of the field, in constant memory. With - it reads one element from each line of stdin.`,
		Example:           "  gf-tui minpoly\n  gf-tui minpoly a^3 --steps\n  gf-tui minpoly --poly 0x402b a^5 --json",
		Args:              arguments(0, -1),
		ValidArgsFunction: cobra.NoFileCompletions,
	}
	openField := fieldFlags(cmd)
	steps := cmd.Flags().Bool("steps", false, "show the product of the factors, and the check at each conjugate")
	wanted := limitFlag(cmd, "without an element, stop after this many classes")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		f, err := openField()
		if err != nil {
			return err
		}
		ctx, p := cmd.Context(), classPrinter{app: a, notation: draw.NewNotation(f), steps: *steps}
		if len(args) > 0 {
			return a.eachInput(ctx, args, func(text string) error { return p.element(ctx, text) })
		}
		for class := range minpoly.Classes(f) {
			if !wanted() {
				break
			}
			if err := p.class(ctx, class, !*steps); err != nil {
				return err
			}
		}
		return nil
	}
	return cmd
}

type classResult struct {
	Minpoly    string     `json:"minpoly"`
	Conjugates []string   `json:"conjugates"`
	Powers     []*string  `json:"powers"`
	Degree     int        `json:"degree"`
	Modulus    string     `json:"modulus"`
	Generator  string     `json:"generator"`
	Steps      [][]string `json:"steps,omitempty"` // the coefficients of each product, constant first
}

// classPrinter prints the classes of one field.
type classPrinter struct {
	*app
	notation *draw.Notation
	steps    bool
	widths   []int // of the table's columns; nil until something has been printed
}

func (p *classPrinter) element(ctx context.Context, text string) error {
	f := p.notation.Field
	result, err := f.Evaluate(ctx, text, nil)
	if err != nil {
		return err
	}
	power, err := logarithm(ctx, p.notation, working.Powers(f, result.Steps, p.notation.Log), result.Value)
	if err != nil {
		return err
	}
	class, err := minpoly.ClassOf(f, result.Value, power)
	if err != nil {
		return err
	}
	return p.class(ctx, class, false)
}

func (p *classPrinter) class(ctx context.Context, class minpoly.Class, asRow bool) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	if p.json {
		return p.writeJSON(p.out, p.result(class))
	}
	if err := p.printLines(p.heading(asRow)...); err != nil {
		return err
	}
	names := draw.Text(conjugates.Names(class))
	if asRow {
		return p.printLines(p.row(draw.Text(class.Poly.Hex()), draw.Text(class.Poly.String()), names))
	}
	facts := []draw.Fact{{Label: "conjugates", Value: names}, {Label: "minpoly", Value: conjugates.Both(class.Poly).Tint(draw.Bold)}}
	if err := p.printLines(p.theme.Facts(facts, 0)...); err != nil || !p.steps {
		return err
	}
	if err := p.printLines(nil); err != nil {
		return err
	}
	return p.printEach(ctx, conjugates.Working(p.theme, p.notation, class))
}

// heading returns what comes before a class: before the first, the field.
func (p *classPrinter) heading(asRow bool) []draw.Line {
	var lines []draw.Line
	if f := p.notation.Field; p.widths == nil {
		fullest := gf.PolyFromBig(f.GroupOrder()).Shift(1).Add(gf.NewPoly(1))
		p.widths = []int{len(fullest.Hex()), max(p.theme.TextWidth(fullest.String()), len("written out"))}
		p.widths[0] = max(p.widths[0], len("minpoly"))
		if lines = append(lines, draw.Conventions(f)); asRow {
			lines = append(lines, p.row(draw.Bold.Cells("minpoly", "written out", "conjugates")...))
		}
	} else if !asRow {
		lines = append(lines, nil)
	}
	return lines
}

// row leaves out the written form of the polynomial where that would fill the line.
func (p *classPrinter) row(cells ...draw.Line) draw.Line {
	if p.notation.Field.M() > 12 {
		cells = []draw.Line{cells[0], cells[2]}
	}
	return p.theme.Row(cells, p.widths)
}

func (p *classPrinter) result(class minpoly.Class) classResult {
	f := p.notation.Field
	result := classResult{
		Minpoly: class.Poly.Hex(), Conjugates: inHex(class.Conjugates), Degree: class.Poly.Degree(),
		Modulus: f.Modulus().Hex(), Generator: f.Generator().Hex(),
	}
	for _, power := range class.Powers {
		result.Powers = append(result.Powers, decimal(power))
	}
	if p.steps {
		for product := range minpoly.Expand(f, class.Conjugates[0]) {
			result.Steps = append(result.Steps, inHex(product))
		}
	}
	return result
}
