package cli

import (
	"cmp"
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"gf-tui/engine/hw"
	"gf-tui/engine/lfsr"
	"gf-tui/engine/lfsr/crc"
	"gf-tui/tui"
)

// The circuits that are made from a shift register, where the others are made from a field.
const (
	circuitCRC  = "crc"
	circuitLFSR = "lfsr"
)

const flagDataWidth = "data-width"

func crcOnlyFlags() []string  { return []string{"model", "width", "init", "refin", "refout", "xorout"} }
func lfsrOnlyFlags() []string { return []string{"taps", "preset", "form"} }
func fieldOnlyFlags() []string {
	return []string{"generator", "normal", "dual-base", "dual-scale", "gaussian"}
}

// stepFlags are the flags of the commands crc and lfsr run, lent to a circuit command.
type stepFlags struct {
	options       *optionFlags
	dataWidth     *big.Int
	crc, register cobra.Command // hold their own --poly and -m, which the field's flags stand in for
	openCRC       func() (crc.Preset, error)
	openRegister  func() (lfsr.Register, error)
}

func addStepFlags(options *optionFlags) *stepFlags {
	s := &stepFlags{options: options}
	s.dataWidth = countFlag(options.cmd, flagDataWidth, "crc, lfsr: the bits that one step takes or gives", 8, 31)
	s.openCRC, s.openRegister = crcFlags(&s.crc), registerFlags(&s.register)
	lend := func(circuit string, from *pflag.FlagSet, names []string) {
		for _, name := range names {
			flag := from.Lookup(name)
			flag.Usage = circuit + ": " + flag.Usage
			options.cmd.Flags().AddFlag(flag)
		}
	}
	s.crc.Flags().Lookup("model").Usage = "a `NAME` from gf-tui crc --list"
	lend(circuitCRC, s.crc.Flags(), crcOnlyFlags())
	lend(circuitLFSR, s.register.Flags(), lfsrOnlyFlags())
	return s
}

// forward gives the value of one of the field's flags, if it has one, to the lender's flag of that name.
func (s *stepFlags) forward(name string, to *cobra.Command) error {
	flag := s.options.cmd.Flags().Lookup(name)
	if !flag.Changed {
		return nil
	}
	if to.Flags().Set(name, flag.Value.String()) != nil {
		return fmt.Errorf("--%s cannot be %.40q: give a whole number", name, flag.Value.String())
	}
	return nil
}

func (s *stepFlags) build(ctx context.Context, circuit string) (*hw.Circuit, error) {
	goal, err := hw.ParseGoal(*s.options.goal)
	if err != nil {
		return nil, err
	}
	lender, foreign := &s.register, crcOnlyFlags()
	if circuit == circuitCRC {
		lender, foreign = &s.crc, append(lfsrOnlyFlags(), tui.SettingDegree)
	}
	if err := refuseFlags(s.options.cmd, circuit, slices.Concat(foreign, fieldOnlyFlags())); err != nil {
		return nil, err
	}
	if err := cmp.Or(s.forward(tui.SettingPoly, lender), s.forward(tui.SettingDegree, lender)); err != nil {
		return nil, err
	}
	if circuit == circuitCRC {
		preset, err := s.openCRC()
		if err != nil {
			return nil, err
		}
		return hw.BuildCRC(ctx, preset.Model, int(s.dataWidth.Int64()), hw.Options{Goal: goal})
	}
	r, err := s.openRegister()
	if err != nil {
		return nil, err
	}
	return hw.BuildLFSR(ctx, r, int(s.dataWidth.Int64()), hw.Options{Goal: goal})
}
