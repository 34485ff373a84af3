package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"runtime"
	"slices"

	"github.com/spf13/cobra"

	"gf-tui/tui"
	"gf-tui/tui/script"
	"gf-tui/views"
	"gf-tui/views/draw"
)

type frameResult struct {
	Name   string   `json:"name"`
	Width  int      `json:"width"`
	Height int      `json:"height"`
	Rows   []string `json:"rows"`
}

func (a *app) snapshotCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "snapshot [SCRIPT]",
		Short: "Print screens of the explorer without a terminal",
		Long: `Runs the explorer on a virtual clock and prints the frames that the script takes, or else the
last screen. SCRIPT is a file, - for stdin, or the name of a demo. The bytes are the same on every run.`,
		Example: "  gf-tui snapshot -m 8 --keys 'j j b'\n  gf-tui snapshot tour --out tour.cast",
		Args:    arguments(0, 1),
	}
	var names []string
	for _, format := range script.Formats() {
		names = append(names, format.Name)
	}
	size := cmd.Flags().String("size", "80x24", "the window, as `COLUMNSxROWS`")
	keys := cmd.Flags().String("keys", "", "`KEYS` to press after the script, like 'j j enter'")
	out := cmd.Flags().String("out", "-", "the `FILE` to write")
	formatFor := formatFlag(cmd, names...)
	settings := settingFlags(cmd, tui.AllSettings())
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		ctx, format := cmd.Context(), script.Formats()[slices.Index(names, formatFor(*out))]
		window, err := script.ParseSize(*size)
		if err != nil {
			return err
		}
		s := &script.Script{Name: "--keys"}
		if len(args) == 1 {
			if s, err = a.loadScript(ctx, args[0]); err != nil {
				return err
			}
		}
		if err := s.Press(*keys); err != nil {
			return fmt.Errorf("--keys: %w", err)
		}
		theme := draw.NewTheme(format.Colour && os.Getenv("NO_COLOR") == "", a.theme.ASCII)
		stage := tui.Stage(ctx, tui.Options{Theme: theme, Settings: settings(), Host: views.Host{Workers: runtime.GOMAXPROCS(0)}})
		frames, err := script.Record(ctx, s, stage, window, format.EveryChange)
		if fault := new(script.Error); errors.As(err, &fault) && errors.Is(err, script.ErrExpectation) {
			fmt.Fprintln(a.out, fault.Screen)
			return negativeError{err}
		} else if err != nil {
			return err
		}
		return a.writeFile(ctx, *out, func(w io.Writer) error { return a.writeFrames(w, format, frames) })
	}
	return cmd
}

func (a *app) writeFrames(w io.Writer, format script.Format, frames []script.Frame) error {
	if !a.json {
		return format.Write(w, frames)
	}
	for _, frame := range frames {
		if err := a.writeJSON(w, frameResult{frame.Name, frame.Size.W, frame.Size.H, frame.Rows}); err != nil {
			return err
		}
	}
	return nil
}

// loadScript reads a file, or else the embedded demo of that name.
func (a *app) loadScript(ctx context.Context, name string) (*script.Script, error) {
	demo, noDemo := script.Demo(name)
	if info, err := os.Stat(name); noDemo == nil && (err != nil || info.IsDir()) {
		return demo, nil
	}
	file, err := a.open(ctx, name)
	if errors.Is(err, os.ErrNotExist) {
		return nil, fmt.Errorf("%w, and %w", err, noDemo)
	} else if err != nil {
		return nil, err
	}
	defer file.Close()
	if name == "-" {
		name = "stdin"
	}
	return script.Parse(name, file)
}
