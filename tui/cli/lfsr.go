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
	"gf-tui/views/draw"
	"gf-tui/views/register"
)

func (a *app) lfsrCommand() *cobra.Command {
	return group("lfsr", "Run a shift register, divide with one, or recover one from its output",
		a.lfsrRunCommand(), a.lfsrDivideCommand(), a.lfsrRecoverCommand())
}

// registerPoly is a register's polynomial in each of the ways that it is quoted.
type registerPoly struct {
	Poly       string `json:"poly"`
	Reciprocal string `json:"reciprocal"`
	Taps       []int  `json:"taps"`
}

func describeRegisterPoly(p gf.Poly) registerPoly {
	return registerPoly{p.Hex(), p.Reciprocal().Hex(), append([]int{}, lfsr.Taps(p)...)}
}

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
		p, err := gf.ParsePoly(args[0])
		if err != nil {
			return fmt.Errorf("the dividend: %w", err)
		}
		g, err := gf.ParsePoly(args[1])
		if err != nil {
			return fmt.Errorf("the divisor: %w", err)
		}
		if g.IsZero() {
			return usagef("the divisor is 0: give one like x^4+x+1")
		}
		quotient, remainder := p, gf.Poly{} // 1 divides with no register at all
		if g.Degree() > 0 {
			run, err := lfsr.Divide(g, lfsr.Internal, lfsr.NewBits(p.Degree()+1, p))
			if err != nil {
				return err
			}
			output, last := run.Result()
			quotient, remainder = output.Poly(), last.State()
			if !a.json && (*steps || g.Degree() <= shortTableCells && p.Degree() < shortTableClocks) {
				if err := a.printClocks(cmd.Context(), run); err != nil {
					return err
				}
			}
		}
		return a.print(struct {
			Quotient  string `json:"quotient"`
			Remainder string `json:"remainder"`
		}{quotient.Hex(), remainder.Hex()}, func() []draw.Line {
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

type recoveryResult struct {
	registerPoly
	Length int     `json:"length"`
	Seed   *string `json:"seed"`
	Unique bool    `json:"unique"`
	Sure   bool    `json:"sure"`
}

func (a *app) lfsrRecoverCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "recover [BITS]",
		Short: "Find the shortest register that gives some bits",
		Long: `Runs the Berlekamp-Massey algorithm on 0s and 1s, or on hex after 0x, first bit first. The result is
the characteristic polynomial, and the seed that makes the external form give these bits. A register
of L cells is fixed by 2L bits; with fewer than 16 more, the result is marked as not sure.`,
		Example: "  gf-tui lfsr recover 0xff83df1732\n  gf-tui lfsr run --preset prbs7 --bits 40 --format bits | gf-tui lfsr recover",
		Args:    arguments(0, -1),
	}
	steps := cmd.Flags().Bool("steps", false, "show the round for each bit")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		return a.eachInput(cmd.Context(), args, func(text string) error {
			bits, err := lfsr.ParseBits(text)
			if err != nil {
				return err
			}
			found, err := lfsr.Recover(cmd.Context(), bits)
			if err != nil {
				return err
			}
			if *steps && !a.json {
				if err := a.printRounds(cmd.Context(), found); err != nil {
					return err
				}
			}
			result := recoveryResult{registerPoly: describeRegisterPoly(found.Poly), Length: found.Length, Unique: found.Spare() >= 0, Sure: found.Sure()}
			if r, err := found.Register(); err == nil {
				result.Seed = new(r.State().Hex())
			}
			return a.print(result, func() []draw.Line { return a.theme.Facts(register.RecoveryFacts(found), 0) })
		})
	}
	return cmd
}

func (a *app) printRounds(ctx context.Context, found lfsr.Recovery) error {
	widths := []int{len(strconv.Itoa(found.Bits.Len())), len("guess"), len("bit"), len(strconv.Itoa(found.Length))}
	if err := a.printLines(a.theme.Row(draw.Bold.Cells("n", "guess", "bit", "L", "p"), widths, 0, 3)); err != nil {
		return err
	}
	n := 0
	for round := range found.Rounds() {
		if n++; ctx.Err() != nil {
			return ctx.Err()
		}
		row := register.RoundRow(n, round)
		if round.Bit != round.Predicted {
			row = append(row, register.PolyLine(round.Poly))
		}
		if err := a.printLines(a.theme.Row(row, widths, 0, 3)); err != nil {
			return err
		}
	}
	return a.printLines(nil)
}
