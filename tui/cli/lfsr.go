package cli

import (
	"github.com/spf13/cobra"

	"gf-tui/engine/gf"
	"gf-tui/engine/lfsr"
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
