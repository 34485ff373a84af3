package cli

import (
	"errors"
	"fmt"
	"math/big"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"gf-tui/engine/gf"
	"gf-tui/tui"
	"gf-tui/views"
)

// settingFlags gives a command a flag for each setting, and returns the function that reads them.
func settingFlags(cmd *cobra.Command, settings []views.Setting) func() tui.Settings {
	tui.AddFlags(cmd.Flags(), slices.DeleteFunc(slices.Clone(settings), func(s views.Setting) bool { return s.Name == tui.SettingASCII }))
	for _, s := range settings {
		if s.Values != nil {
			complete(cmd, s.Name, s.Values)
		}
	}
	return func() tui.Settings { return tui.Given(cmd.Flags(), settings) }
}

// fieldFlags gives a command -m, --poly, --generator and the flags of the bases, and returns the
// function that opens the field.
func fieldFlags(cmd *cobra.Command) func() (*gf.Field, error) {
	given := settingFlags(cmd, slices.Concat(tui.FieldSettings(), tui.BasisSettings()))
	return func() (*gf.Field, error) { return given().Field(nil) }
}

// complete offers values for a flag to the shell.
func complete(cmd *cobra.Command, flag string, values func() []string) {
	// It fails only for a flag that does not exist, which the test of completion would show.
	_ = cmd.RegisterFlagCompletionFunc(flag, func(*cobra.Command, []string, string) ([]string, cobra.ShellCompDirective) {
		return values(), cobra.ShellCompDirectiveNoFileComp
	})
}

// choiceFlag adds a flag that takes one of the choices, in any letter case. The first is the default.
func choiceFlag(cmd *cobra.Command, name, help string, choices ...string) *string {
	value := &choiceValue{choice: choices[0], choices: choices}
	cmd.Flags().Var(value, name, help+": "+strings.Join(choices, ", "))
	complete(cmd, name, func() []string { return choices })
	return &value.choice
}

// formatFlag adds --format, and returns the function that gives the format of a file: the one that was
// chosen, or else the one that its extension stands for, or else the first.
func formatFlag(cmd *cobra.Command, formats ...string) func(path string) string {
	chosen := choiceFlag(cmd, "format", "what to write, if not what the name of the file says", formats...)
	return func(path string) string {
		if implied := formatOf(path); !cmd.Flags().Changed("format") && slices.Contains(formats, implied) {
			return implied
		}
		return *chosen
	}
}

// formatOf returns the name of the format that a file's extension stands for.
func formatOf(path string) string {
	switch extension := strings.TrimPrefix(strings.ToLower(filepath.Ext(path)), "."); extension {
	case "v", "sv":
		return "verilog"
	case "vhd":
		return "vhdl"
	case "gv":
		return "dot"
	default:
		return extension
	}
}

type choiceValue struct {
	choice  string
	choices []string
}

func (v *choiceValue) String() string { return v.choice }
func (v *choiceValue) Type() string   { return "NAME" }

func (v *choiceValue) Set(text string) error {
	if text = strings.ToLower(strings.TrimSpace(text)); !slices.Contains(v.choices, text) {
		return fmt.Errorf("there is no %.40q: choose from %s", text, strings.Join(v.choices, ", "))
	}
	v.choice = text
	return nil
}

// countFlag adds a flag that takes a whole number from 0 up, as people type it: 1_000, 1e6, 10^18.
// A positive bits is the most bits that the number may have; 63 or fewer make Int64 safe.
func countFlag(cmd *cobra.Command, name, help string, preset int64, bits int) *big.Int {
	value := &countValue{n: big.NewInt(preset), bits: bits}
	cmd.Flags().Var(value, name, help)
	return value.n
}

// degreeFlag adds -m, for a degree that need not be a field's.
func degreeFlag(cmd *cobra.Command, help string, preset int64) *big.Int {
	value := &countValue{n: big.NewInt(preset), bits: 31}
	cmd.Flags().VarP(value, tui.SettingDegree, "m", help)
	return value.n
}

// limitFlag adds --count, and returns the function that says, before each result, whether it is still wanted.
func limitFlag(cmd *cobra.Command, help string) (wanted func() bool) {
	left, one := countFlag(cmd, "count", help, 0, 0), big.NewInt(1)
	flag := cmd.Flags().Lookup("count")
	return func() bool { return !flag.Changed || left.Sub(left, one).Sign() >= 0 }
}

type countValue struct {
	n    *big.Int
	bits int
}

func (v *countValue) String() string { return v.n.String() }
func (v *countValue) Type() string   { return "N" }

func (v *countValue) Set(text string) error {
	switch n, err := gf.ParseInteger(text); {
	case err != nil:
		return err
	case n.Sign() < 0:
		return errors.New("it cannot be negative")
	case v.bits > 0 && n.BitLen() > v.bits:
		return fmt.Errorf("the limit is 2^%d-1", v.bits)
	default:
		v.n.Set(n)
		return nil
	}
}

func countTrue(conditions ...bool) int {
	n := 0
	for _, holds := range conditions {
		if holds {
			n++
		}
	}
	return n
}
