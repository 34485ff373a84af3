package cli

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"gf-tui/engine/gf"
	"gf-tui/engine/lfsr/crc"
)

// crcFlags gives a command the flags that describe a CRC, and returns the function that reads them.
func crcFlags(cmd *cobra.Command) func() (crc.Preset, error) {
	var m crc.Model
	flags := cmd.Flags()
	name := flags.String("model", "", "a `NAME` from --list, or a line like 'width=8 poly=0x07 init=0xff'")
	width := countFlag(cmd, "width", "the number of bits, from 1 to 128", 0, 31)
	numbers := []struct {
		name  string
		text  *string
		value *gf.Poly
	}{
		{"poly", flags.String("poly", "", "the generator `P`, like 0x1021 or x^16+x^12+x^5+1"), &m.Poly},
		{"init", flags.String("init", "0", "the register `I` at the start"), &m.Init},
		{"xorout", flags.String("xorout", "0", "add `X` to the result"), &m.XorOut},
	}
	flags.BoolVar(&m.RefIn, "refin", false, "feed each byte lowest bit first")
	flags.BoolVar(&m.RefOut, "refout", false, "reverse the register at the end")
	complete(cmd, "model", func() (names []string) {
		for _, p := range crc.Presets() {
			names = append(names, p.Name)
		}
		return names
	})
	return func() (p crc.Preset, err error) {
		switch byParameters := slices.ContainsFunc([]string{"width", "poly", "init", "xorout", "refin", "refout"}, flags.Changed); {
		case flags.Changed("model") && byParameters:
			return p, usagef("--model sets every parameter: give either it, or --width and --poly with the others")
		case flags.Changed("model"):
			if p, err = crc.Parse(*name); err != nil && !errors.As(err, new(*crc.AmbiguousError)) && !strings.Contains(*name, "=") {
				err = fmt.Errorf("%w; crc --list shows the names", err)
			}
			return p, err
		case !flags.Changed("width") || !flags.Changed("poly"):
			return p, usagef("give the CRC by --model, or by both --width and --poly")
		}
		m.Width = int(width.Int64())
		for _, n := range numbers {
			if *n.value, err = gf.ParsePoly(*n.text); err != nil {
				return p, fmt.Errorf("--%s: %w", n.name, err)
			}
		}
		return m.Named(), m.Validate()
	}
}

// decimalNote warns of a well-known generator that was typed without its 0x, such as 1021.
func decimalNote(m crc.Model, poly string) string {
	meant, err := gf.ParsePoly("0x" + poly)
	if err != nil || meant.Equal(m.Poly) || strings.Trim(poly, "0123456789") != "" {
		return ""
	}
	generator := crc.Model{Width: m.Width, Poly: meant}.Generator()
	known := func(g gf.Poly) bool {
		return slices.ContainsFunc(crc.Presets(), func(p crc.Preset) bool { return p.Generator().Equal(g) })
	}
	if !known(generator) || known(m.Generator()) {
		return ""
	}
	return fmt.Sprintf("--poly %[1]s was read as decimal, which is %[2]s: for hex write 0x%[1]s", poly, m.Hex(m.Poly))
}
