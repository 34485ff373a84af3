package cli

import (
	"slices"

	"github.com/spf13/cobra"

	"gf-tui/engine/codes"
	"gf-tui/views/draw"
)

type encodeResult struct {
	Codeword []codes.Symbol `json:"codeword"`
	Steps    []clockResult  `json:"steps,omitempty"`
}

type clockResult struct {
	Input    *codes.Symbol  `json:"input"`
	Feedback codes.Symbol   `json:"feedback"`
	Cells    []codes.Symbol `json:"cells"`
	Output   []codes.Symbol `json:"output"`
}

// maxShownCells bounds the working of an encoder, which is its clocks times its cells.
const maxShownCells = 1 << 20

func (a *app) codeEncodeCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "encode --code CODE [WORD | --in FILE --out FILE]",
		Short: "Encode a message or a file",
		Long: `A message is a list of symbols (decimal, 0x or a^k), or a string of bits for a binary code.
Without one, a message is read from each line of stdin. A file becomes bare codewords back to back.`,
		Example: "  gf-tui code encode --code rs:7,3 2 7 3\n  gf-tui code encode --code qr:15,5 --text hello\n" +
			"  gf-tui code encode --code rs:255,223 --in photo.jpg --out photo.rs",
	}
	openCode, words, files := codeFlags(cmd), addWordFlags(cmd), addFileFlags(cmd)
	steps := cmd.Flags().Bool("steps", false, "show the encoder's register, clock by clock")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		code, err := openCode()
		if err != nil {
			return err
		}
		if args, err = words.given(args); err != nil {
			return err
		}
		if files.given() {
			return a.encodeFile(cmd.Context(), code, files, args)
		}
		return a.eachWordOf(cmd.Context(), code, words, args, func(text string, head []draw.Line) error {
			message, err := code.ParseMessage(text, words.format)
			if err != nil {
				return misread(text, words.format, err)
			}
			result, err := encode(code, message, *steps)
			if err != nil {
				return err
			}
			return a.print(result, func() []draw.Line {
				facts := []draw.Fact{{Label: "codeword", Value: showWord(code, result.Codeword, words.format)}}
				if info := code.Info(); info.Systematic && (info.SymbolBits > 1 || words.format == codes.Symbols) {
					facts = append(facts, draw.Fact{Label: "parity", Value: showWord(code, result.Codeword[len(message):], words.format)})
				}
				return slices.Concat(head, a.clockTable(result.Steps), a.theme.Facts(facts, 0))
			})
		})
	}
	return cmd
}

func encode(code *codes.Code, message []codes.Symbol, steps bool) (result encodeResult, err error) {
	if result.Codeword, err = code.Encode(message); err != nil || !steps {
		return result, err
	}
	clocks, err := code.Clocks(message, 0)
	if err != nil {
		return result, err
	}
	for clock := range clocks {
		if len(result.Codeword)*len(clock.After) > maxShownCells {
			return result, usagef("the working would show more than the limit of %s cells: leave out --steps", draw.Number(maxShownCells))
		}
		step := clockResult{Feedback: clock.Feedback, Cells: slices.Clone(clock.After), Output: slices.Clone(clock.Output)}
		if clock.Phase == codes.PhaseMessage {
			step.Input = &clock.Input
		}
		result.Steps = append(result.Steps, step)
	}
	return result, nil
}

func (a *app) clockTable(steps []clockResult) []draw.Line {
	if len(steps) == 0 {
		return nil
	}
	rows := [][]draw.Line{draw.Bold.Cells("clock", "in", "feedback", "out", "cells, from 0 up")}
	for i, step := range steps {
		input := draw.Dim.Text("·")
		if step.Input != nil {
			input = draw.Textf("%d", *step.Input)
		}
		rows = append(rows, []draw.Line{draw.Textf("%d", i+1), input, draw.Textf("%d", step.Feedback), draw.Text(joinNumbers(step.Output)), draw.Text(joinNumbers(step.Cells))})
	}
	return slices.Concat([]draw.Line{nil}, a.theme.Grid(rows, 0, 1, 2, 3), []draw.Line{nil})
}
