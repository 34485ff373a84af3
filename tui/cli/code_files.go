package cli

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"gf-tui/engine/codes"
	"gf-tui/engine/codes/identify"
	"gf-tui/engine/codes/stream"
	"gf-tui/views/draw"
)

type fileFlags struct {
	cmd     *cobra.Command
	in, out *string
}

func addFileFlags(cmd *cobra.Command) fileFlags {
	return fileFlags{cmd, cmd.Flags().String("in", "-", "read this `FILE` in place of words"), cmd.Flags().String("out", "-", "write this `FILE`, whole or not at all")}
}

func (f fileFlags) given() bool { return f.cmd.Flags().Changed("in") || f.cmd.Flags().Changed("out") }

func (f fileFlags) check(args []string) error {
	for _, name := range []string{"hex", "text", "steps", "erasures"} {
		if f.cmd.Flags().Changed(name) {
			return usagef("--%s is for words, and --in and --out are for files of raw bytes", name)
		}
	}
	if len(args) > 0 {
		return usagef("give a word, or --in and --out, not both")
	}
	return nil
}

type fileResult struct {
	Blocks    int64   `json:"blocks"`
	Corrected int64   `json:"corrected"`
	Failed    int64   `json:"failed"`
	Repairs   int64   `json:"repairs"`
	Offsets   []int64 `json:"failed_offsets"`
}

// maxListedOffsets bounds the list in the summary. Every offset goes to stderr.
const maxListedOffsets = 1000

type coder func(context.Context, *codes.Code, io.Writer, io.Reader, stream.Watch) (stream.Summary, error)

var errInputKept = errors.New("the file is left as it was, since replacing it would lose the parity of the failed blocks: give --out another path")

// transfer runs a coder from the one file to the other. failed may be nil.
func (a *app) transfer(ctx context.Context, run coder, code *codes.Code, f fileFlags, failed func(int64, []byte)) (summary stream.Summary, err error) {
	if err := stream.Check(code); err != nil {
		return summary, err
	}
	if a.isStdout(*f.out) && isTerminal(a.stdout) {
		return summary, usagef("raw bytes would reach the terminal: name a file with --out, or use a pipe")
	}
	in, err := a.open(ctx, *f.in)
	if err != nil {
		return summary, err
	}
	defer in.Close()
	if in.Size >= 0 && a.isStdout(*f.out) && isAt(a.stdout, *f.in) {
		return summary, usagef("stdout goes to the input file, which would grow without end: to replace it, name it with --out")
	}
	update, erase := a.progress(f.cmd.Name())
	defer erase()
	var watch stream.Watch
	if isTerminal(a.stderr) { // else its notes would be the only garbage of the whole run
		watch.Progress = func(s stream.Summary) { update(float64(s.Read)/float64(in.Size), draw.Count(s.Blocks, "block")) }
	}
	if failed != nil {
		watch.Failed = func(offset int64, block []byte) { erase(); failed(offset, block) }
	}
	inPlace := in.isFile(*f.out)
	err = a.writeFile(ctx, *f.out, func(w io.Writer) (err error) {
		if summary, err = run(ctx, code, w, in, watch); err == nil && inPlace && summary.Failed > 0 {
			return errInputKept
		}
		_ = in.Close() // Windows will not replace a file that is open
		return err
	})
	return summary, err
}

// summarise prints to stderr if the data has stdout.
func (a *app) summarise(code *codes.Code, f fileFlags, s stream.Summary, offsets []int64, outcome string) error {
	to := *a
	if a.isStdout(*f.out) {
		to.out = bufio.NewWriter(a.stderr)
	}
	err := to.print(fileResult{s.Blocks, s.Corrected, s.Failed, s.Repairs, append([]int64{}, offsets...)}, func() []draw.Line {
		return []draw.Line{
			codeHeading(code),
			draw.Textf("%s%s; %s in, %s out", draw.Count(s.Blocks, "block"), outcome, draw.Count(s.Read, "byte"), draw.Number(s.Written)),
		}
	})
	return errors.Join(err, to.out.Flush())
}

func (a *app) encodeFile(ctx context.Context, code *codes.Code, f fileFlags, args []string) error {
	if err := f.check(args); err != nil {
		return err
	}
	summary, err := a.transfer(ctx, stream.Encode, code, f, nil)
	if err != nil {
		return err
	}
	return a.summarise(code, f, summary, nil, "")
}

func (a *app) decodeFile(ctx context.Context, code *codes.Code, f fileFlags, args []string) error {
	if err := f.check(args); err != nil {
		return err
	}
	var offsets []int64
	var outcome error
	s, err := a.transfer(ctx, stream.Decode, code, f, func(offset int64, block []byte) {
		fmt.Fprintf(a.stderr, "gf-tui: the block at offset %d cannot be corrected\n", offset)
		if outcome == nil {
			outcome = errNegative
			if other, found := identify.Alternative(ctx, code, codes.Word{Symbols: code.FromBytes(block)}); found {
				outcome = negativeError{errors.New("the first block that failed is clean under " + describeCandidate(other).advice())}
			}
		}
		if len(offsets) < maxListedOffsets {
			offsets = append(offsets, offset)
		}
	})
	if errors.Is(err, errInputKept) {
		a.warn(err.Error())
		s.Written = 0
	} else if err != nil {
		return err
	}
	counts := fmt.Sprintf(": %s corrected (%s), %s failed", draw.Number(s.Corrected), draw.Count(s.Repairs, "error"), draw.Number(s.Failed))
	if err := a.summarise(code, f, s, offsets, counts); err != nil {
		return err
	}
	return outcome
}
