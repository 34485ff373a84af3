package cli

import (
	"encoding/json"
	"fmt"
	"strconv"

	"github.com/spf13/cobra"

	"gf-tui/engine/codes"
	"gf-tui/views/draw"
	"gf-tui/views/playground"
)

// generatorResult is a hex string for a binary code, the symbols from the highest power down for a
// Reed-Solomon code, and null for a convolutional one.
type generatorResult struct{ code *codes.Code }

func (g generatorResult) MarshalJSON() ([]byte, error) {
	switch info := g.code.Info(); {
	case info.Family == codes.Convolutional:
		return []byte("null"), nil
	case info.SymbolBits == 1:
		return json.Marshal(g.code.BinaryGenerator().Hex())
	default:
		return json.Marshal(g.code.Generator().Descending())
	}
}

type codeResult struct {
	Code      string          `json:"code"`
	N         int             `json:"n"`
	K         int             `json:"k"`
	T         int             `json:"t"`
	D         int             `json:"d"`
	DExact    bool            `json:"d_exact"`
	TExact    bool            `json:"t_exact"`
	Rate      float64         `json:"rate"`
	Generator generatorResult `json:"generator"`
	Taps      []string        `json:"taps,omitempty"`
	rootsResult
}

// rootsResult is null throughout for a code that has no field.
type rootsResult struct {
	Poly      *string `json:"poly"`
	Alpha     *string `json:"alpha"`
	FirstRoot *int    `json:"first_root"`
	RootStep  *int    `json:"root_step"`
}

func describeRoots(info codes.Info) rootsResult {
	var r rootsResult
	if f := info.Field; f != nil {
		r.Poly, r.Alpha = new(f.Modulus().Hex()), new(f.Generator().Hex())
	}
	if info.Family == codes.ReedSolomon || info.Family == codes.BCH {
		r.FirstRoot, r.RootStep = &info.FirstRoot, &info.RootStep
	}
	return r
}

func describeCode(code *codes.Code) codeResult {
	info := code.Info()
	result := codeResult{
		Code: info.Name, N: info.N, K: info.K, T: info.T, D: info.D, DExact: info.DExact, Rate: info.Rate(),
		TExact: info.DExact && info.T == (info.D-1)/2, Generator: generatorResult{code}, rootsResult: describeRoots(info),
	}
	for _, tap := range code.Taps() {
		result.Taps = append(result.Taps, strconv.FormatInt(int64(tap), 8))
	}
	return result
}

func (a *app) codeInfoCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "info --code CODE",
		Short:   "Show a code's parameters, conventions and generator",
		Example: "  gf-tui code info --code bch:15,7\n  gf-tui code info --code rs:255,223 --first-root 0 --json",
		Args:    arguments(0, 0),
	}
	openCode := codeFlags(cmd)
	cmd.RunE = func(*cobra.Command, []string) error {
		code, err := openCode()
		if err != nil {
			return err
		}
		return a.print(describeCode(code), func() []draw.Line { return playground.Describe(a.theme, code, a.pageWidth()) })
	}
	return cmd
}

func (a *app) codeListCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "list",
		Short: "List well-known codes, and the ways to name any other",
		Args:  arguments(0, 0),
		RunE: func(*cobra.Command, []string) error {
			var results []codeResult
			rows := [][]draw.Line{draw.Bold.Cells("code", "n", "k", "t", "d", "rate", "use")}
			for _, entry := range codes.Catalogue() {
				r := describeCode(entry.Code)
				results = append(results, r)
				rows = append(rows, draw.Plain.Cells(r.Code, strconv.Itoa(r.N), strconv.Itoa(r.K), strconv.Itoa(r.T), playground.Distance(entry.Code.Info()), fmt.Sprintf("%.3f", r.Rate), entry.Use))
			}
			if err := printRows(a, results, rows, 1, 2, 3, 4); err != nil || a.json {
				return err
			}
			forms := [][]draw.Line{nil, draw.Bold.Cells("form", "meaning")}
			for _, form := range codes.Forms() {
				forms = append(forms, draw.Plain.Cells(form.Syntax, form.About))
			}
			return a.printLines(a.theme.Grid(forms)...)
		},
	}
}
