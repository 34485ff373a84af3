package cli

import (
	"context"
	"fmt"
	"math/big"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"gf-tui/engine/gf"
	"gf-tui/engine/lfsr"
	"gf-tui/views/conjugates"
	"gf-tui/views/draw"
)

// Unless it is asked for, the table of a division is shown only if it is this small.
const (
	shortTableCells  = 16
	shortTableClocks = 40
)

func (a *app) lfsrDivideCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "divide P G",
		Short: "Divide one polynomial by another in a shift register",
		Long: `Feeds P, highest power first, into the internal form of the register for G. What leaves the top
cell is the quotient, and what stays in the cells is the remainder.`,
		Example: "  gf-tui lfsr divide x^7+x^6+x^3+x^2+x x^5+x^3+x^2+1",
		Args:    arguments(2, 2),
	}
	steps := cmd.Flags().Bool("steps", false, "show every clock, however many there are")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		d, err := conjugates.ParseDivision(args[0], args[1])
		if err != nil {
			return err
		}
		p, g, quotient, remainder := d.Dividend, d.Divisor, d.Quotient, d.Remainder
		if g.Degree() > 0 { // 1 divides with no register at all
			run, err := lfsr.Divide(g, lfsr.Internal, lfsr.NewBits(p.Degree()+1, p))
			if err != nil {
				return err
			}
			if !a.json && (*steps || g.Degree() <= shortTableCells && p.Degree() < shortTableClocks) {
				if err := a.printClocks(cmd.Context(), run); err != nil {
					return err
				}
			}
		}
		return a.print(divisionResult{Quotient: quotient.Hex(), Remainder: remainder.Hex()}, func() []draw.Line {
			line := func(p gf.Poly, width int) draw.Line {
				return draw.Text(p.String()).Add(draw.Dim, " = "+p.Binary(width))
			}
			return a.theme.Facts([]draw.Fact{
				{Label: "dividend", Value: line(p, 1)}, {Label: "divisor", Value: line(g, 1)},
				{Label: "quotient", Value: line(quotient, 1)}, {Label: "remainder", Value: line(remainder, max(g.Degree(), 1))},
			}, 0)
		})
	}
	return cmd
}

// printClocks writes a row for each clock, with the state that it leaves, lowest cell first.
func (a *app) printClocks(ctx context.Context, run lfsr.Run) error {
	clocks, err := run.Clocks(ctx, new(big.Int))
	if err != nil {
		return err
	}
	m := run.Start().Len()
	titles := []string{"clock", "in", "x⁰…" + gf.Term("x", m-1), "out"}
	cells := func(state gf.Poly) []string { return []string{state.Reverse(m).Binary(m)} }
	if m <= shortTableCells {
		titles = titles[:2]
		for i := range m {
			titles = append(titles, "x"+gf.Superscript(i))
		}
		titles = append(titles, "out")
		cells = func(state gf.Poly) []string { return strings.Split(state.Reverse(m).Binary(m), "") }
	}
	widths := make([]int, len(titles))
	for i, title := range titles {
		widths[i] = a.theme.TextWidth(title)
	}
	widths[2] = max(widths[2], len(cells(gf.Poly{})[0]))
	row := func(clock int, in string, state gf.Poly, out string) draw.Line {
		texts := append(append([]string{strconv.Itoa(clock), in}, cells(state)...), out)
		return a.theme.Row(draw.Plain.Cells(texts...), widths, 0, 1)
	}
	if err := a.printLines(a.theme.Row(draw.Bold.Cells(titles...), widths, 0, 1), row(0, "–", run.Start().State(), "–")); err != nil {
		return err
	}
	n := 0
	for c := range clocks {
		if n++; ctx.Err() != nil {
			return ctx.Err()
		}
		if err := a.printLines(row(n, fmt.Sprint(c.Input), c.Next, fmt.Sprint(c.Output))); err != nil {
			return err
		}
	}
	return a.printLines(nil)
}
