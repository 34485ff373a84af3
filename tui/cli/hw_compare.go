package cli

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"gf-tui/engine/gf"
	"gf-tui/engine/hw"
	"gf-tui/views/draw"
)

func (a *app) hwCompareCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:        "compare [-m M | --poly P]",
		SuggestFor: []string{"list"},
		Short:      "Measure every circuit for a field, beside the textbook formulas",
		Long: `Builds each circuit in its own basis and again with the conversions to the standard one. With
--standard-io the main counts are the latter. const takes part if --constant is given. A circuit
that does not apply is named with the reason: on stderr, under --json.`,
		Example: "  gf-tui hw compare --poly aes\n  gf-tui hw compare --poly x^7+x^3+1 --json",
		Args:    arguments(0, 0),
	}
	flags := addOptionFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		f, options, err := flags.read()
		if err != nil {
			return err
		}
		generators := slices.DeleteFunc(hw.Generators(), func(g hw.Generator) bool { return g.Op == hw.OpScale && !flags.hasConstant() })
		table := comparison{field: f, standardIO: options.StandardIO}
		if table.lines, err = a.compareAll(cmd.Context(), generators, f, options); err != nil {
			return err
		}
		if !a.json {
			return a.printLines(table.text(a.theme, terminalWidth(a.stdout))...)
		}
		for _, line := range table.lines {
			if refusal := table.main(line).Err; refusal != nil {
				a.warn(refusal.Error())
			} else if err := a.writeJSON(a.out, table.result(line)); err != nil {
				return err
			}
		}
		return nil
	}
	return cmd
}

func (a *app) compareAll(ctx context.Context, generators []hw.Generator, f *gf.Field, options hw.Options) ([]hw.Comparison, error) {
	update, erase := a.progress("building")
	defer erase()
	var lines []hw.Comparison
	for i, g := range generators {
		update(float64(i)/float64(len(generators)), g.Name)
		line, err := g.Compare(ctx, f, options)
		if err != nil {
			return nil, err
		}
		lines = append(lines, line)
	}
	return lines, nil
}

type comparison struct {
	field      *gf.Field
	standardIO bool
	lines      []hw.Comparison
}

// main returns the cost that hw stats gives under the same flags.
func (c comparison) main(line hw.Comparison) hw.Cost {
	if c.standardIO {
		return line.Standard
	}
	return line.Own
}

type compareResult struct {
	Circuit string `json:"circuit"`
	Poly    string `json:"poly"`
	statsResult
	OwnBasis string          `json:"own_basis"`
	Own      statsResult     `json:"own"`
	Standard *statsResult    `json:"standard_io"`
	Textbook *textbookResult `json:"textbook"`
}

type textbookResult struct {
	Family string      `json:"family"`
	And    *termResult `json:"and"`
	Xor    *termResult `json:"xor"`
	Nand   *termResult `json:"nand"`
	Depth  *termResult `json:"depth"`
}

// termResult is hw.Term in JSON.
type termResult struct {
	Text   string `json:"formula"`
	Value  int    `json:"value"`
	AtMost bool   `json:"at_most"`
}

func (c comparison) result(line hw.Comparison) compareResult {
	result := compareResult{
		Circuit: line.Generator.Name, Poly: c.field.Modulus().Hex(), statsResult: describeStats(c.main(line).Stats),
		OwnBasis: line.Basis, Own: describeStats(line.Own.Stats),
	}
	if line.Standard.Err == nil {
		result.Standard = new(describeStats(line.Standard.Stats))
	}
	term := func(t hw.Term) *termResult {
		if t.Text == "" {
			return nil
		}
		return new(termResult(t))
	}
	if f := line.Textbook; f != nil {
		result.Textbook = &textbookResult{f.Family, term(f.And), term(f.Xor), term(f.Nand), term(f.Depth)}
	}
	return result
}

func (c comparison) text(theme *draw.Theme, width int) []draw.Line {
	rows := [][]draw.Line{draw.Bold.Cells("circuit", "own basis", "AND", "XOR", "NAND", "NOT", "DFF", "clocks", "own", "standard")}
	notes := []draw.Line{draw.Dim.Text("own and standard are gates/depth, without and with conversions to the standard basis.")}
	size := func(cost hw.Cost) draw.Line {
		if cost.Err != nil {
			return draw.Text("-")
		}
		return draw.Textf("%d/%d", cost.Gates(), cost.Depth)
	}
	for _, line := range c.lines {
		if line.Standard.Err != nil {
			notes = append(notes, draw.Bold.Text(refusalText(line)))
		}
		if cost := c.main(line); cost.Err == nil {
			rows = append(rows, slices.Concat(draw.Plain.Cells(line.Generator.Name, line.Basis),
				countCells(cost.Counts, cost.Cycles), []draw.Line{size(line.Own), size(line.Standard)}))
		}
	}
	if width > 0 {
		notes = theme.WrapAll(notes, width)
	}
	return slices.Concat([]draw.Line{draw.Conventions(c.field), nil}, theme.Grid(rows, 2, 3, 4, 5, 6, 7, 8, 9),
		[]draw.Line{nil}, notes, []draw.Line{nil}, c.textbook(theme))
}

func refusalText(line hw.Comparison) string {
	if line.Own.Err != nil {
		return line.Own.Err.Error()
	}
	return "with conversions, " + line.Standard.Err.Error()
}

// textbook sets each formula beside the datapath that was measured, and then lists the rows of the
// published table that no generator builds.
func (c comparison) textbook(theme *draw.Theme) []draw.Line {
	rows := [][]draw.Line{draw.Bold.Cells("textbook", "AND", "XOR", "depth", "measured datapath")}
	add := func(name string, f hw.Formula, measured string) {
		xor := termText(f.Xor)
		if f.Nand.Text != "" {
			xor = termText(f.Nand) + " NAND"
		}
		rows = append(rows, draw.Plain.Cells(strings.TrimSpace(name+" "+f.Reference), termText(f.And), xor, termText(f.Depth), measured))
	}
	for _, line := range c.lines {
		if line.Textbook == nil || line.Own.Err != nil {
			continue
		}
		measured := line.Own.Datapath.String()
		if !line.Generator.Sequential {
			measured += fmt.Sprint(", depth ", line.Own.Depth)
		}
		add(line.Generator.Name, *line.Textbook, measured)
	}
	for _, f := range hw.TrinomialFormulas(c.field) {
		if f.Circuit == "" {
			add(f.Family, f, "-")
		}
	}
	return append(theme.Grid(rows), nil,
		draw.Dim.Text("r: terms of the modulus; k: its middle exponent; C: ones in the normal basis's table; N: length of the ring."),
		draw.Dim.Text("[n]: row of Table 5 in Nabipour and Gholizade, stated for 2 < 2k < m. In [16] the modulus is an input."))
}

func termText(t hw.Term) string {
	switch {
	case t.Text == "":
		return "-"
	case t.Text == fmt.Sprint(t.Value):
		return t.Text
	case t.AtMost:
		return fmt.Sprintf("≤ %s = %d", t.Text, t.Value)
	}
	return fmt.Sprintf("%s = %d", t.Text, t.Value)
}
