package cli

import (
	"fmt"

	"github.com/spf13/cobra"

	"gf-tui/views/conjugates"
	"gf-tui/views/draw"
)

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
		SuggestFor:        []string{"divide"},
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
