package cli

import (
	"context"
	"errors"
	"io"
	"os"
	"runtime"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"
	"github.com/spf13/cobra"

	"gf-tui/tui"
	"gf-tui/views"
)

func (a *app) exploreCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "gf-tui",
		Short: "Explore arithmetic in GF(2^m) and the codes built on it",
		Long: `gf-tui shows the working of finite-field arithmetic, shift registers, multipliers and
error-correcting codes. Without a command it opens the explorer; press ? there for help.

Exit status: 0 done, 1 a negative answer, 2 bad input, 130 interrupted.`,
		Example: `  gf-tui
  gf-tui --view lfsr -m 8
  gf-tui demo tour
  gf-tui calc --poly x^4+x+1 'inv(x^3+x+1)' --steps`,
		Args: arguments(0, 0),
	}
	settings := settingFlags(cmd, tui.AllSettings())
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		explorer, err := tui.New(cmd.Context(), a.localOptions(settings()))
		if err != nil {
			return err
		}
		return a.interact(cmd.Context(), explorer)
	}
	return cmd
}

// localOptions gives an explorer the means of the user's own machine.
func (a *app) localOptions(settings tui.Settings) tui.Options {
	return tui.Options{Theme: a.theme, Settings: settings, Host: views.Host{
		Copy:    func(text string) { _, _ = io.WriteString(a.stdout, ansi.SetSystemClipboard(text)) }, // a dead terminal ends the program anyway
		Save:    saveNew,
		Workers: runtime.GOMAXPROCS(0),
	}}
}

// interact runs a model on the terminal until it quits or ctx ends, and restores the terminal.
func (a *app) interact(ctx context.Context, model tea.Model) error {
	if !isTerminal(a.stdout) {
		return errors.New("this needs a terminal: to print a screen without one, use gf-tui snapshot")
	}
	options := []tea.ProgramOption{tea.WithOutput(a.stdout), tea.WithAltScreen(), tea.WithMouseCellMotion(), tea.WithoutSignalHandler()}
	if a.stdin != os.Stdin { // with the process's own, Bubble Tea turns to the terminal if it is piped
		options = append(options, tea.WithInput(a.stdin))
	}
	program := tea.NewProgram(model, options...)
	defer context.AfterFunc(ctx, program.Quit)()
	_, err := program.Run()
	return err
}
