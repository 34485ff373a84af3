package cli

import (
	"context"
	"strconv"

	"github.com/spf13/cobra"

	"gf-tui/engine/lfsr"
	"gf-tui/views/draw"
	"gf-tui/views/register"
)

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
