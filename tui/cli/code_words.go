package cli

import (
	"context"
	"errors"
	"fmt"
	"os"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"gf-tui/engine/codes"
	"gf-tui/engine/codes/stream"
	"gf-tui/tui/textfile"
	"gf-tui/views"
	"gf-tui/views/draw"
)

// wordFlags is --hex and --text. Each is a switch that says how the words are written, and may also
// carry a word after an equals sign.
type wordFlags struct {
	format codes.Format
	words  []string
	clash  bool
}

type formatSwitch struct {
	flags  *wordFlags
	format codes.Format
}

// bare is the value of a switch that carries no word. No command line can hold it.
const bare = "\x00"

func (formatSwitch) String() string   { return "false" }
func (formatSwitch) Type() string     { return "bool" }
func (formatSwitch) IsBoolFlag() bool { return true }

func (s formatSwitch) Set(text string) error {
	s.flags.clash = s.flags.clash || s.flags.format != codes.Symbols && s.flags.format != s.format
	if s.flags.format = s.format; text != bare {
		s.flags.words = append(s.flags.words, text)
	}
	return nil
}

func addWordFlags(cmd *cobra.Command) *wordFlags {
	w := &wordFlags{}
	hex := cmd.Flags().VarPF(formatSwitch{w, codes.Hex}, "hex", "", "the word is in hex, like 10200c56")
	text := cmd.Flags().VarPF(formatSwitch{w, codes.Text}, "text", "", "the word is the bytes of a text")
	hex.NoOptDefVal, text.NoOptDefVal = bare, bare
	cmd.SetUsageFunc(func(cmd *cobra.Command) error {
		hex.NoOptDefVal, text.NoOptDefVal = "true", "true" // the help would print any other value
		return cmd.Root().UsageFunc()(cmd)
	})
	return w
}

// given returns the words of the command line.
func (w *wordFlags) given(args []string) ([]string, error) {
	if w.clash {
		return nil, usagef("give --hex or --text, not both")
	}
	return slices.Concat(w.words, args), nil
}

// eachWord is eachInput for words. A text keeps the spaces at its ends, and --text=- is a text.
func (a *app) eachWord(ctx context.Context, w *wordFlags, words []string, handle func(text string) error) error {
	if len(w.words) > 0 || !meansStdin(words) {
		return handle(strings.Join(words, " "))
	}
	return a.eachLine(ctx, func(line textfile.Line) error {
		if w.format == codes.Text {
			return handle(line.Whole)
		}
		return handle(line.Text)
	})
}

// eachWordOf is eachWord for a known code. In text output, the conventions stand above the first result.
func (a *app) eachWordOf(ctx context.Context, code *codes.Code, w *wordFlags, words []string, handle func(text string, head []draw.Line) error) error {
	head, done := []draw.Line{codeHeading(code)}, 0
	err := a.eachWord(ctx, w, words, func(text string) error {
		err := handle(text, head)
		if head = []draw.Line{nil}; err == nil || errors.As(err, new(negativeError)) {
			done++
		}
		return err
	})
	switch {
	case err == nil || done > 0 || w.format != codes.Symbols:
		return err
	case len(words) == 1 && isDataFile(words[0]):
		return usagef("%.40q is a file, and no word: give it with --in", words[0])
	case meansStdin(words) && stream.Check(code) == nil && !errors.As(err, new(usageError)):
		return fmt.Errorf("%w; for raw bytes on stdin, add --in -", err)
	default:
		return err
	}
}

// isDataFile reports whether a word that was refused is more likely the name of a file.
func isDataFile(word string) bool {
	info, err := os.Stat(word)
	return err == nil && info.Mode().IsRegular()
}

// Both need letters that no list of symbols has.
var (
	bareHex = views.Pattern(`(?i)^[0-9a-f?\s,;]*([0-9a-f]a|a[0-9]|[c-f]|[1-9]b|\bb)[0-9a-f?\s,;]*$`)
	prose   = views.Pattern(`(?i)^[^^+*=:]*[gi-kmoq-wyz][^^+*=:]*$`)
)

// misread adds the flag to the refusal of a word that seems to be in another format.
func misread(text string, format codes.Format, err error) error {
	switch {
	case format == codes.Symbols && bareHex().MatchString(text):
		return fmt.Errorf("%w; for hex, add --hex", err)
	case format == codes.Symbols && prose().MatchString(text):
		return fmt.Errorf("%w; for a text, add --text", err)
	default:
		return err
	}
}

func codeHeading(code *codes.Code) draw.Line {
	return draw.Bold.Text(code.Info().Title).Add(draw.Dim, "  "+strings.Join(code.Conventions(), ", "))
}

// showWord writes a word as it would be typed. Text is shown in hex, which any word can be.
func showWord(code *codes.Code, symbols []codes.Symbol, format codes.Format) draw.Line {
	if format == codes.Text {
		format = codes.Hex
	}
	return draw.Text(code.FormatWord(codes.Word{Symbols: symbols}, format))
}

func joinNumbers[N int | codes.Symbol](numbers []N) string {
	texts := make([]string, len(numbers))
	for i, n := range numbers {
		texts[i] = strconv.Itoa(int(n))
	}
	return strings.Join(texts, " ")
}
