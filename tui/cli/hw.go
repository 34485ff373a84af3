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

func (a *app) hwCommand() *cobra.Command {
	cmd := group("hw", "Measure, prove, compare and export circuits",
		a.hwStatsCommand(), a.hwVerifyCommand(), a.hwCompareCommand(), a.hwExportCommand())
	cmd.Long = cmd.Short + ". --circuit takes:\n"
	ascii := draw.NewTheme(false, true)
	for _, g := range allCircuits() {
		cmd.Long += fmt.Sprintf("\n  %-20s %s", g.Name, ascii.Text(g.Summary))
	}
	return cmd
}

// allCircuits returns the architectures for a field, and then the steps of shift registers.
func allCircuits() []hw.Generator {
	return append(hw.Generators(),
		hw.Generator{Name: circuitCRC, Summary: "a CRC's register over one word of data", Op: hw.OpStep},
		hw.Generator{Name: circuitLFSR, Summary: "many clocks of a shift register at once", Op: hw.OpStep})
}

func circuitNames() []string { return append(hw.Names(), circuitCRC, circuitLFSR) }

// optionFlags are the flags of a field and of hw.Options.
type optionFlags struct {
	cmd                  *cobra.Command
	openField            func() (*gf.Field, error)
	goal                 *string
	constant             string
	standardIO, gaussian bool
}

func addOptionFlags(cmd *cobra.Command) *optionFlags {
	o := &optionFlags{cmd: cmd, openField: fieldFlags(cmd)}
	o.goal = choiceFlag(cmd, "goal", "what to make small", hw.Area.String(), hw.Depth.String())
	cmd.Flags().StringVar(&o.constant, "constant", "", "the `ELEMENT` by which the circuit const multiplies")
	cmd.Flags().BoolVar(&o.standardIO, "standard-io", false, "add the conversions to and from the standard basis, and count them")
	cmd.Flags().BoolVar(&o.gaussian, "gaussian", false, "give massey-omura the Gaussian normal basis, which takes fewer gates")
	cmd.MarkFlagsMutuallyExclusive("gaussian", "normal")
	return o
}

func (o *optionFlags) hasConstant() bool { return o.cmd.Flags().Changed("constant") }

func (o *optionFlags) read() (f *gf.Field, options hw.Options, err error) {
	options = hw.Options{StandardIO: o.standardIO, Gaussian: o.gaussian}
	if f, err = o.openField(); err != nil {
		return nil, options, err
	}
	if o.hasConstant() {
		if options.Constant, err = f.ParseElement(o.constant); err != nil {
			return nil, options, fmt.Errorf("--constant: %w", err)
		}
	}
	options.Goal, err = hw.ParseGoal(*o.goal)
	return f, options, err
}

// circuitFlags gives a command --circuit with all that goes with it, and returns the function
// that builds the circuit.
func (a *app) circuitFlags(cmd *cobra.Command) func(context.Context) (*hw.Circuit, error) {
	name := cmd.Flags().String("circuit", "", "the `NAME` of the circuit, such as mastrovito or best; hw --help lists them")
	complete(cmd, "circuit", circuitNames)
	options := addOptionFlags(cmd)
	step := addStepFlags(options)
	return func(ctx context.Context) (*hw.Circuit, error) {
		key := strings.ToLower(strings.TrimSpace(*name))
		if key == circuitCRC || key == circuitLFSR {
			return step.build(ctx, key)
		}
		g, err := hw.Lookup(key)
		switch {
		case key == "":
			return nil, fmt.Errorf("--circuit is missing: choose from %s", strings.Join(circuitNames(), ", "))
		case err != nil:
			return nil, fmt.Errorf("%w, %s, %s", err, circuitCRC, circuitLFSR)
		case g.Op == hw.OpScale && !options.hasConstant():
			return nil, usagef("%s needs its factor: add --constant, as in --constant a^7", g.Name)
		}
		if err := refuseFlags(cmd, g.Name, slices.Concat(crcOnlyFlags(), lfsrOnlyFlags(), []string{flagDataWidth})); err != nil {
			return nil, err
		}
		f, chosen, err := options.read()
		if err != nil {
			return nil, err
		}
		return hw.Build(ctx, g.Name, f, chosen)
	}
}

// refuseFlags names the first of the flags that was given, since the circuit would ignore it.
func refuseFlags(cmd *cobra.Command, circuit string, flags []string) error {
	if i := slices.IndexFunc(flags, cmd.Flags().Changed); i >= 0 {
		return usagef("--%s does not apply to the circuit %s: leave it out", flags[i], circuit)
	}
	return nil
}

// circuitFacts says which circuit a result is about, with the conventions in force.
func circuitFacts(c *hw.Circuit) []draw.Fact {
	facts := []draw.Fact{{Label: "circuit", Value: draw.Bold.Text(c.Name()).Add(draw.Plain, "  "+c.Computes())}}
	if c.Field() != nil {
		facts = append(facts, draw.Fact{Label: "field", Value: draw.Conventions(c.Field())})
	}
	ports := append(c.Operands(), c.Result())
	for len(ports) > 0 {
		describe := func(p hw.Port) string { return fmt.Sprintf("%d bits, %v", len(p.Wires), p.Basis) }
		text, names := describe(ports[0]), []string{}
		ports = slices.DeleteFunc(ports, func(p hw.Port) bool {
			if describe(p) == text {
				names = append(names, p.Name)
			}
			return describe(p) == text
		})
		facts = append(facts, draw.Fact{Label: strings.Join(names, ", "), Value: draw.Text(text)})
	}
	if c.Note() != "" {
		facts = append(facts, draw.Fact{Label: "note", Value: draw.Text(c.Note())})
	}
	return facts
}

// circuitResult is the part of a JSON result that says which circuit it is about.
type circuitResult struct {
	Circuit  string  `json:"circuit"`
	Poly     *string `json:"poly"` // the modulus; null for a step
	Basis    string  `json:"basis"`
	Computes string  `json:"computes"`
}

func describeCircuit(c *hw.Circuit) circuitResult {
	result := circuitResult{Circuit: c.Name(), Basis: c.Result().Basis.Name(), Computes: c.Computes()}
	if f := c.Field(); f != nil {
		result.Poly = new(f.Modulus().Hex())
	}
	return result
}
