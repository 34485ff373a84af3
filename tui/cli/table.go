package cli

import (
	"fmt"
	"iter"
	"math/big"

	"github.com/spf13/cobra"

	"gf-tui/engine/gf"
)

func (a *app) tableCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "table [-m M | --poly P]",
		Short: "List the elements of a field in every representation",
		Long: `Lists 0 and then the powers of the generator, in constant memory. A vector has the highest power
first; normal and dual coordinates have coordinate 0 first.`,
		Example: "  gf-tui table -m 3\n  gf-tui table --poly aes --from 25 --count 5 --format csv",
		Args:    arguments(0, 0),
	}
	openField := fieldFlags(cmd)
	from := countFlag(cmd, "from", "start at this power of the generator, and leave out 0", 0, 0)
	wanted := limitFlag(cmd, "stop after this many elements")
	format := choiceFlag(cmd, "format", "what to write", "text", "csv", "markdown", "latex")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		f, err := openField()
		if err != nil {
			return err
		}
		if last := new(big.Int).Sub(f.GroupOrder(), big.NewInt(1)); from.Cmp(last) > 0 {
			return fmt.Errorf("--from is past the last power in %s: choose one from 0 to %s", f, last)
		}
		layout := newTableLayout(a.theme, f, *format)
		if a.json {
			layout = tableLayout{}
		}
		if err := a.printLines(layout.head...); err != nil {
			return err
		}
		for z, power := range elementsFrom(f, from, !cmd.Flags().Changed("from")) {
			if !wanted() {
				break
			}
			if err := cmd.Context().Err(); err != nil {
				return err
			}
			result := describeElement(f, z, power)
			if err := a.print(result, layout.row(z, power, result)); err != nil {
				return err
			}
		}
		return a.printLines(layout.foot...)
	}
	return cmd
}

// elementsFrom yields each αⁱ with its i, which is valid until the next. That of 0 is nil.
func elementsFrom(f *gf.Field, first *big.Int, withZero bool) iter.Seq2[gf.Element, *big.Int] {
	return func(yield func(gf.Element, *big.Int) bool) {
		if withZero && !yield(gf.Element{}, nil) {
			return
		}
		z, end, one := f.Exp(first), f.GroupOrder(), big.NewInt(1)
		for i := new(big.Int).Set(first); i.Cmp(end) < 0 && yield(z, i); i.Add(i, one) {
			z = f.Mul(f.Generator(), z)
		}
	}
}
