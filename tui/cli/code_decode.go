package cli

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/spf13/cobra"

	"gf-tui/engine/codes"
	"gf-tui/engine/codes/identify"
	"gf-tui/views/draw"
	"gf-tui/views/playground"
)

type decodeResult struct {
	Status    string           `json:"status"`
	Codeword  []codes.Symbol   `json:"codeword"`
	Message   []codes.Symbol   `json:"message"`
	Positions []int            `json:"positions"`
	Reason    string           `json:"reason,omitempty"`
	Instead   *candidateResult `json:"clean_under,omitempty"`
	Steps     []string         `json:"steps,omitempty"`
}

// decoding is how each word is to be decoded.
type decoding struct {
	code     *codes.Code
	format   codes.Format
	erasures []int
	method   codes.Method
	steps    bool
}

func (a *app) codeDecodeCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:        "decode --code CODE [WORD | --in FILE --out FILE]",
		SuggestFor: []string{"repair", "correct"},
		Short:      "Correct a word or a file",
		Long: `A word is a list of symbols (decimal, 0x or a^k), or a string of bits for a binary code; ? is an
erasure. Position 0 is the first symbol sent. Without a word, one is read from each line of stdin.
The status is 1 if a word or a block cannot be corrected.`,
		Example: "  gf-tui code decode --code rs:7,3 --steps 2 7 3 3 0 7 1\n  gf-tui code decode --code rs:255,223 --in photo.rs --out photo.jpg",
	}
	openCode, words, files := codeFlags(cmd), addWordFlags(cmd), addFileFlags(cmd)
	erasures := cmd.Flags().StringArray("erasures", nil, "`POSITIONS` known to be bad, like 3,7")
	steps := cmd.Flags().Bool("steps", false, "show every stage of the decoder")
	method := choiceFlag(cmd, "method", "how --steps finds the locator", "berlekamp-massey", "euclid")
	cmd.RunE = func(cmd *cobra.Command, args []string) (err error) {
		d := decoding{format: words.format, steps: *steps}
		if *method == "euclid" {
			d.method = codes.Euclid
		}
		if d.code, err = openCode(); err != nil {
			return err
		}
		if args, err = words.given(args); err != nil {
			return err
		}
		if files.given() {
			return a.decodeFile(cmd.Context(), d.code, files, args)
		}
		if d.erasures, err = parsePositions(strings.Join(*erasures, ",")); err != nil {
			return err
		}
		return a.eachWordOf(cmd.Context(), d.code, words, args, func(text string, head []draw.Line) error {
			return a.decodeWord(cmd.Context(), d, text, head)
		})
	}
	return cmd
}

func parsePositions(text string) ([]int, error) {
	var positions []int
	for field := range strings.FieldsFuncSeq(text, func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune(",;[](){}", r) }) {
		position, err := strconv.Atoi(field)
		if err != nil || position < 0 {
			return nil, fmt.Errorf("--erasures: %.40q is no position: list whole numbers from 0, like 3,7", field)
		}
		positions = append(positions, position)
	}
	return positions, nil
}

func (a *app) decodeWord(ctx context.Context, d decoding, text string, lines []draw.Line) error {
	word, err := d.code.ParseWord(text, d.format)
	if err != nil {
		return misread(text, d.format, err)
	}
	word.Erasures = slices.Concat(word.Erasures, d.erasures)
	decoded, err := d.code.Decode(ctx, word)
	if err != nil {
		return err
	}
	result := decodeResult{Status: decoded.Status.String(), Codeword: decoded.Codeword, Message: decoded.Message, Positions: append([]int{}, decoded.Positions...)}
	var working []draw.Line
	if d.steps {
		trace, err := d.code.Trace(ctx, word, d.method)
		if err != nil {
			return err
		}
		working = slices.Concat([]draw.Line{nil}, playground.Working(a.theme, d.code, word, trace, a.pageWidth()), []draw.Line{nil})
		for _, line := range working[1 : len(working)-1] {
			result.Steps = append(result.Steps, strings.TrimRight(a.theme.Text(line.String()), " "))
		}
	}
	var outcome error
	if decoded.Status == codes.Failed {
		result.Reason, outcome = decoded.Failure.String(), errNegative
		if other, found := identify.Alternative(ctx, d.code, word); found {
			result.Instead = new(describeCandidate(other))
		}
	}
	err = a.print(result, func() []draw.Line { return slices.Concat(lines, working, a.theme.Facts(d.facts(result), 0)) })
	if err != nil {
		return err
	}
	if a.json && result.Instead != nil {
		return negativeError{errors.New("the word is clean under " + result.Instead.advice())}
	}
	return outcome
}

func (d decoding) facts(r decodeResult) []draw.Fact {
	if r.Codeword == nil {
		facts := []draw.Fact{{Label: "status", Value: draw.Bad.Text("failed").Add(draw.Plain, ": "+r.Reason)}}
		if r.Instead != nil {
			facts = append(facts, draw.Fact{Label: "hint", Value: draw.Bold.Text("the word is clean under " + r.Instead.advice())})
		}
		return facts
	}
	facts := []draw.Fact{{Label: "status", Value: draw.Good.Text(r.Status)}}
	if len(r.Positions) > 0 {
		facts = append(facts, draw.Fact{Label: "positions", Value: draw.Text(joinNumbers(r.Positions))})
	}
	facts = append(facts,
		draw.Fact{Label: "codeword", Value: showWord(d.code, r.Codeword, d.format)},
		draw.Fact{Label: "message", Value: showWord(d.code, r.Message, d.format)})
	if text := string(d.code.ToBytes(r.Message)); d.code.Info().DataBytes > 0 && !strings.ContainsFunc(text, func(r rune) bool { return r < ' ' || r > '~' }) {
		facts = append(facts, draw.Fact{Label: "as text", Value: draw.Text(strconv.Quote(text))})
	}
	return facts
}
