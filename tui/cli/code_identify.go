package cli

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/spf13/cobra"

	"gf-tui/engine/codes"
	"gf-tui/engine/codes/identify"
	"gf-tui/views/draw"
)

type candidateResult struct {
	Code string `json:"code"`
	rootsResult
	Parity    int     `json:"parity"`
	Preset    *string `json:"preset"`
	Reversed  bool    `json:"reversed"`
	DualBasis bool    `json:"dual_basis"`
	Chance    float64 `json:"chance"`
	Evidence  float64 `json:"evidence_bits"`
}

func describeCandidate(c identify.Candidate) candidateResult {
	info := c.Code.Info()
	r := candidateResult{
		Code: info.Name, rootsResult: describeRoots(info), Parity: info.N - info.K,
		Reversed: c.Reversed, DualBasis: info.DualBasis, Chance: c.Chance(), Evidence: math.Round(10*c.Evidence) / 10,
	}
	if c.Preset != "" {
		r.Preset = &c.Preset
	}
	return r
}

// advice returns the flags that select the candidate.
func (r candidateResult) advice() string {
	flags := "--code " + r.Code
	if !r.DualBasis {
		flags += fmt.Sprintf(" --poly %s --first-root %d --root-step %d", *r.Poly, *r.FirstRoot, *r.RootStep)
	}
	if r.Preset != nil && *r.Preset != r.Code {
		flags += " (" + *r.Preset + ")"
	}
	if r.Reversed {
		flags += ", with the symbols in reverse order"
	}
	return flags
}

// maxIdentified is more words than can be independent.
const maxIdentified = 1000

func (a *app) codeIdentifyCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "identify [WORD...]",
		Short: "Find the Reed-Solomon conventions behind some codewords",
		Long: `Takes error-free codewords, data and then parity, with symbols of up to 8 bits: one for each argument,
or for each line of stdin. It tries every modulus, first root and root step, reversed order and the CCSDS
basis. "chance" bounds how often random words would match as well. The status is 1 if nothing matches.`,
		Example: "  gf-tui code identify '142 164 186 114 25 5 88 102'\n  gf-tui code identify --hex 8ea4ba7219055866\n" +
			"  od -An -v -tu1 -N 255 photo.rs | xargs gf-tui code identify",
	}
	flags := addWordFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		args, err := flags.given(args)
		if err != nil {
			return err
		}
		words, err := a.readWords(cmd.Context(), args, flags)
		if err != nil {
			return err
		}
		candidates, err := identify.Search(cmd.Context(), words...)
		if err != nil {
			return err
		}
		if len(candidates) == 0 {
			return negativeError{errors.New("no Reed-Solomon code fits better than chance: give whole codewords without errors, not all zeros, and more than one if they have little parity")}
		}
		var results []candidateResult
		rows := [][]draw.Line{draw.Bold.Cells("chance", "parity", "code")}
		for _, candidate := range candidates {
			r := describeCandidate(candidate)
			chance := fmt.Sprintf("%.0e", r.Chance)
			if r.Chance < 1e-99 {
				chance = "<1e-99"
			}
			results, rows = append(results, r), append(rows, draw.Plain.Cells(chance, draw.Number(r.Parity), r.advice()))
		}
		return printRows(a, results, rows, 0, 1)
	}
	return cmd
}

// readWords takes each argument for a word, unless they are the symbols of one that was not quoted.
func (a *app) readWords(ctx context.Context, args []string, flags *wordFlags) ([][]codes.Symbol, error) {
	var words [][]codes.Symbol
	add := func(text string) error {
		word, err := codes.ParseWord(text, flags.format)
		switch {
		case err != nil:
			return misread(text, flags.format, err)
		case len(word.Erasures) > 0:
			return errors.New("a word with erasures cannot be identified: give one that is whole")
		case len(words) == maxIdentified:
			return fmt.Errorf("there are more words than the limit of %d: a few are enough", maxIdentified)
		}
		words = append(words, word.Symbols)
		return nil
	}
	several := func(text string) bool {
		word, err := codes.ParseWord(text, flags.format)
		return err == nil && len(word.Symbols) > 1
	}
	if len(args) < 2 || !slices.ContainsFunc(args, several) {
		err := a.eachWord(ctx, flags, args, add)
		return words, err
	}
	for i, text := range args {
		if err := add(text); err != nil {
			return nil, fmt.Errorf("word %d: %w", i+1, err)
		}
	}
	return words, nil
}
