package cli

import (
	"github.com/spf13/cobra"

	"gf-tui/engine/gf"
	"gf-tui/engine/lfsr"
	"gf-tui/tui"
)

// registerFlags gives a command the flags that describe a register, and returns the function that
// builds it.
func registerFlags(cmd *cobra.Command) func() (lfsr.Register, error) {
	flags := cmd.Flags()
	m := degreeFlag(cmd, "`M` cells: alone, the default modulus; with --poly, its top term may be left out", 0)
	poly := flags.String("poly", "", "the characteristic polynomial `P`")
	taps := flags.String("taps", "", "the delays `N,K` of the recurrence")
	preset := flags.String("preset", "", "a standard pattern `NAME`: prbs7, 9, 11, 15, 23 or 31")
	form := flags.String("form", "", "`FORM` is internal (the default with --poly) or external")
	seed := flags.String("seed", "", "the state `S` at clock 0, like 0b1001 or 0x9 (default all ones)")
	complete(cmd, "form", func() []string { return []string{lfsr.Internal.String(), lfsr.External.String()} })
	complete(cmd, "preset", func() (names []string) {
		for _, p := range lfsr.Presets() {
			names = append(names, p.Name)
		}
		return names
	})
	return func() (r lfsr.Register, err error) {
		var p lfsr.Preset
		wiring := lfsr.External
		switch byPoly := flags.Changed("poly") || flags.Changed(tui.SettingDegree); {
		case countTrue(byPoly, flags.Changed("taps"), flags.Changed("preset")) != 1:
			return r, usagef("give the register by one of --poly, --taps and --preset")
		case flags.Changed("taps"):
			p.Poly, err = lfsr.ParseTaps(*taps)
		case flags.Changed("preset"):
			p, err = lfsr.LookupPreset(*preset)
		default:
			wiring = lfsr.Internal
			p.Poly, err = characteristic(*poly, int(m.Int64()), flags.Changed("poly"), flags.Changed(tui.SettingDegree))
		}
		if err == nil && flags.Changed("form") {
			wiring, err = lfsr.ParseForm(*form)
		}
		if err != nil {
			return r, err
		}
		if r, err = lfsr.New(p.Poly, wiring); err != nil || !flags.Changed("seed") {
			return r, err
		}
		return r.WithSeed(*seed)
	}
}

func characteristic(text string, m int, hasText, hasM bool) (gf.Poly, error) {
	if !hasM {
		return gf.ParsePoly(text)
	}
	p, err := gf.DefaultModulus(m)
	if err != nil || !hasText {
		return p, err
	}
	return gf.ParseModulus(text, m)
}
