package cli

import (
	"context"
	"fmt"

	"github.com/spf13/cobra"

	"gf-tui/engine/minpoly"
	"gf-tui/views/draw"
)

func (a *app) polyListCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:        "list -m M",
		SuggestFor: []string{"find", "search", "primitive", "irreducible"},
		Short:      "List the irreducible or primitive polynomials of a degree",
		Long:       "Lists the irreducible polynomials of a degree from 1 to 4096 in ascending order, as they are found.",
		Example:    "  gf-tui poly list -m 8 --primitive\n  gf-tui poly list -m 163 --terms 5 --count 1",
		Args:       arguments(0, 0),
	}
	degree := degreeFlag(cmd, "their degree `M`", 4)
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
		return a.listPolys(cmd.Context(), minpoly.Query{Degree: int(degree.Int64()), Terms: int(terms.Int64()), Primitive: *primitive}, limit)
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
