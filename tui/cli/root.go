// Package cli is the command line: one file for each command, with text and JSON output.
// It is the application's own, not a library.
package cli

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"runtime/debug"
	"slices"
	"strings"
	"syscall"

	"github.com/spf13/cobra"

	"gf-tui/tui"
	"gf-tui/views/draw"
)

// The exit statuses.
const (
	statusDone        = 0
	statusNegative    = 1
	statusBadInput    = 2
	statusInterrupted = 130
)

// errNegative is the negative answer of a command that has already said all that it has to say.
var errNegative = negativeError{}

// negativeError is a negative answer: status 1, with its cause on stderr if it has one.
type negativeError struct{ cause error }

func (e negativeError) Error() string { return fmt.Sprint(e.cause) }

// version is set by the release build.
var version string

// app is what every command shares.
type app struct {
	stdin          io.Reader
	stdout, stderr io.Writer
	out            *bufio.Writer // stdout; flushed when the command ends
	json           bool
	theme          *draw.Theme // of stdout
}

func (a *app) commands() []*cobra.Command {
	return []*cobra.Command{
		a.tableCommand(),
		a.calcCommand(),
		a.minpolyCommand(),
		a.polyCommand(),
		a.lfsrCommand(),
		a.crcCommand(),
		a.hwCommand(),
		a.codeCommand(),
		a.snapshotCommand(),
		a.demoCommand(),
		a.serveCommand(),
	}
}

// Main runs the command line of the process, and returns its exit status.
func Main(ctx context.Context) int { return Run(ctx, os.Args[1:], os.Stdin, os.Stdout, os.Stderr) }

// Run runs one command line, and returns its exit status.
func Run(ctx context.Context, args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	a := &app{stdin: stdin, stdout: stdout, stderr: stderr, out: bufio.NewWriterSize(interruptible(ctx, stdout.Write), 64<<10)}
	a.theme = draw.NewTheme(isTerminal(stdout) && draw.WantsColour(os.Getenv), false)
	root := a.rootFor(args)
	root.SetArgs(append([]string{}, shieldMinus(root, args)...)) // nil would mean the process's own
	cmd, err := root.ExecuteContextC(ctx)
	if flushed := a.out.Flush(); err == nil {
		err = flushed
	}
	var negative negativeError
	switch {
	case err == nil, errors.Is(err, syscall.EPIPE):
		return statusDone
	case ctx.Err() != nil:
		return statusInterrupted
	case errors.As(err, &negative):
		if negative.cause != nil {
			a.warn(negative.cause.Error())
		}
		return statusNegative
	}
	if usage := new(usageError); errors.As(err, usage) {
		// The flags after a bad one have not been read.
		a.theme.ASCII = a.theme.ASCII || slices.Contains(args, "--"+tui.SettingASCII)
		err = withHelp(cmd, err)
	}
	a.warn(err.Error())
	return statusBadInput
}

// warn writes one line to stderr, after whatever has been printed so far.
func (a *app) warn(message string) {
	_ = a.out.Flush() // the error comes back at the next write
	fmt.Fprintln(a.stderr, "gf-tui: "+a.theme.Text(message))
}

// rootFor returns as much of the tree of commands as a command line can reach. Scripts call calc
// in loops, and to build the other commands takes longer than it does.
func (a *app) rootFor(args []string) *cobra.Command {
	if len(args) > 0 && args[0] == "calc" {
		return a.tree(&cobra.Command{Use: "gf-tui"}, a.calcCommand())
	}
	return a.rootCommand()
}

func (a *app) rootCommand() *cobra.Command { return a.tree(a.exploreCommand(), a.commands()...) }

func (a *app) tree(root *cobra.Command, commands ...*cobra.Command) *cobra.Command {
	root.Version = releaseName()
	root.SilenceErrors, root.SilenceUsage = true, true
	root.SetIn(a.stdin)
	root.SetOut(a.out)
	root.SetErr(a.stderr)
	root.SetFlagErrorFunc(flagError)
	root.PersistentFlags().BoolVar(&a.json, "json", false, "print one JSON object for each result, on one line")
	root.PersistentFlags().BoolVar(&a.theme.ASCII, tui.SettingASCII, false, "use ASCII characters only")
	root.AddCommand(commands...)
	root.InitDefaultCompletionCmd()
	root.InitDefaultHelpCmd()
	for _, cmd := range root.Commands() {
		if cmd.Name() == "completion" {
			shells := group(cmd.Name(), cmd.Short)
			cmd.Args, cmd.RunE = shells.Args, shells.RunE
		}
		if cmd.Name() == "help" {
			cmd.Args = func(_ *cobra.Command, args []string) error {
				topic, rest, err := root.Find(args)
				if err != nil {
					return err
				}
				return arguments(0, 0)(topic, rest)
			}
		}
	}
	return root
}

func releaseName() string {
	if info, ok := debug.ReadBuildInfo(); version == "" && ok && strings.HasPrefix(info.Main.Version, "v") {
		return info.Main.Version
	}
	if version == "" {
		return "0.1.0-dev"
	}
	return version
}

// Commands returns the tree of commands, for making the manual. It is not for running.
func Commands() *cobra.Command {
	return (&app{out: bufio.NewWriter(io.Discard), theme: draw.NewTheme(false, false)}).rootCommand()
}
