package cli

import (
	"cmp"
	"context"
	"io"
	"iter"
	"os"

	"golang.org/x/term"

	"gf-tui/views/draw"
)

// print writes one result: as JSON if that was asked for, and else as the lines that text returns.
func (a *app) print(result any, text func() []draw.Line) error {
	if a.json {
		return a.writeJSON(a.out, result)
	}
	return a.printLines(text()...)
}

func (a *app) printLines(lines ...draw.Line) error {
	for _, line := range lines {
		if _, err := a.out.WriteString(a.theme.Render(line) + "\n"); err != nil {
			return err
		}
	}
	return nil
}

func isTerminal(stream any) bool {
	file, ok := stream.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}

// terminalWidth returns the width of the terminal behind w, or 0 if there is none.
func terminalWidth(w io.Writer) int {
	if file, ok := w.(*os.File); ok {
		if width, _, err := term.GetSize(int(file.Fd())); err == nil {
			return width
		}
	}
	return 0
}

// printRows writes a short list of results: a line of JSON each, or else the rows in columns.
func printRows[R any](a *app, results []R, rows [][]draw.Line, right ...int) error {
	if !a.json {
		return a.printLines(a.theme.Grid(rows, right...)...)
	}
	for _, result := range results {
		if err := a.writeJSON(a.out, result); err != nil {
			return err
		}
	}
	return nil
}

// printEach prints lines that are made on demand, until they or the context end.
func (a *app) printEach(ctx context.Context, lines iter.Seq[draw.Line]) error {
	for line := range lines {
		if err := ctx.Err(); err != nil {
			return err
		}
		if err := a.printLines(line); err != nil {
			return err
		}
	}
	return nil
}

// pageWidth is the width to which long output is wrapped.
func (a *app) pageWidth() int { return cmp.Or(terminalWidth(a.stdout), 100) }
