package cli

import (
	"context"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"gf-tui/engine/gf"
	"gf-tui/engine/gf/working"
	"gf-tui/views"
	"gf-tui/views/calc"
	"gf-tui/views/draw"
)

func (a *app) calcCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:        "calc [EXPRESSION]",
		SuggestFor: []string{"inv", "inverse", "invert", "add", "mul", "multiply", "eval"},
		Short:      "Evaluate an expression, and show the working",
		Long: `Evaluates an expression with + - * / ^, brackets, inv, sqrt and tr, and prints the result in every
representation. An element is written like a^7, x^3+x+1, 0xb, 0b1011, 11, normal:1110 or dual:1010.

Without an expression it reads one from each line of stdin. There "NAME = EXPRESSION" sets a
variable for the lines that follow, and ans is the last result.

--steps shows the working of each operation. --method chooses how, and the first is the default:
` + methodTable(),
		Example:           "  gf-tui calc 'a^7 + a^10'\n  gf-tui calc --poly aes '0x57 * 0x83' --json\n  gf-tui calc 'inv(a^7)' --method euclid",
		Args:              arguments(0, -1),
		ValidArgsFunction: cobra.NoFileCompletions,
	}
	openField := fieldFlags(cmd)
	steps := cmd.Flags().Bool("steps", false, "show the working")
	method := cmd.Flags().String("method", "", "show the working by these `METHODS`, with commas between them, or by all")
	complete(cmd, "method", func() []string { return append(calc.MethodNames(), "all") })
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		f, err := openField()
		if err != nil {
			return err
		}
		c := calculator{app: a, notation: draw.NewNotation(f), variables: map[string]gf.Element{}, steps: *steps}
		if cmd.Flags().Changed("method") {
			if c.methods, err = parseMethods(*method); err != nil {
				return err
			}
			c.steps = true
		}
		return a.eachInput(cmd.Context(), args, func(text string) error { return c.line(cmd.Context(), text) })
	}
	return cmd
}

// shieldMinus puts a space before each argument of calc that is an expression with a minus sign in
// front, so that it is not taken for a flag. -m, and any one letter but a and x, stay flags.
func shieldMinus(root *cobra.Command, args []string) []string {
	if cmd, _, err := root.Find(args); err != nil || cmd.Name() != "calc" {
		return args
	}
	args = slices.Clone(args)
	for i, arg := range args {
		rest, signed := strings.CutPrefix(arg, "-")
		letter := len(rest) == 1 && strings.ContainsAny(strings.ToLower(rest), "bcdefghijklnopqrstuvwyz")
		if signed && rest != "" && rest[0] != '-' && rest[0] != 'm' && !letter {
			args[i] = " " + arg
		}
	}
	return args
}

// calculator is what carries from one line of calc's input to the next.
type calculator struct {
	*app
	notation  *draw.Notation
	variables map[string]gf.Element
	steps     bool
	methods   []working.Method
}

type calcResult struct {
	elementResult
	Generator string     `json:"generator"`
	Variable  string     `json:"variable,omitempty"`
	Steps     []calcStep `json:"steps,omitzero"`
	Omitted   int        `json:"steps_omitted,omitempty"`
}

// modulo matches "mod" as a textbook writes it, after a value and before the modulus.
var modulo = views.Pattern(`(?i)[^\s=+*/^(-][\s(]+mod(ulo)?\b\s*[^\s=+*/^)-]`)

func (c *calculator) line(ctx context.Context, text string) error {
	f, first := c.notation.Field, len(c.variables) == 0
	result, err := working.Calculate(ctx, f, text, c.variables)
	if err != nil {
		if modulo().MatchString(text) {
			return usagef("the modulus is no part of an expression: give it as a flag, as in --poly x^4+x+1")
		}
		return err
	}
	z := result.Value
	if c.variables[working.Answer] = z; result.Variable != "" {
		c.variables[result.Variable] = z
	}
	powers := working.Powers(f, result.Steps, c.notation.Log)
	power, err := logarithm(ctx, c.notation, powers, z)
	if err != nil {
		return err
	}
	if power != nil {
		c.notation.Learn(z, power)
	}
	var operations []gf.Operation
	if c.steps {
		operations = working.Essential(result.Steps)
	}
	omitted := max(len(operations)-maxWorked, 0)
	workings := c.workings(ctx, operations[:len(operations)-omitted], powers)
	if c.json {
		printed := calcResult{elementResult: describeElement(f, z, power), Generator: f.Generator().Hex(), Variable: result.Variable, Omitted: omitted}
		if c.steps {
			if printed.Steps, err = describeWorkings(workings); err != nil {
				return err
			}
		}
		return c.writeJSON(c.out, printed)
	}
	paper := calc.Paper{Theme: c.theme, Notation: c.notation, Powers: powers, Hex: calc.InHex(text)}
	lines := []draw.Line{nil, calc.Equation(text, paper.Name(z))}
	if first {
		lines[0] = calc.Heading(c.notation)
	}
	if err := c.printLines(append(lines, c.theme.Facts(calc.Describe(f, z, power).Facts(c.notation), 0)...)...); err != nil {
		return err
	}
	if err := c.printWorkings(paper, workings, omitted); err != nil || !first || c.methods != nil {
		return err
	}
	return c.printLines(otherMethods(operations)...)
}
