package serve

import (
	"log/slog"

	tea "github.com/charmbracelet/bubbletea"
)

// painted hands a model's frames to a painter, and keeps a panic in the model to its own session.
type painted struct {
	tea.Model
	screen   *painter
	log      *slog.Logger
	sized    tea.Cmd
	panicked bool
}

func (p *painted) Init() tea.Cmd {
	return p.guard(func() tea.Cmd { return tea.Batch(p.sized, p.Model.Init()) })
}

func (p *painted) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	return p, p.guard(func() (cmd tea.Cmd) {
		p.screen.notice(msg)
		p.Model, cmd = p.Model.Update(msg)
		return cmd
	})
}

// View is for Bubble Tea's renderer, which is off.
func (p *painted) View() string { return "" }

func (p *painted) guard(step func() tea.Cmd) (cmd tea.Cmd) {
	if p.panicked {
		return nil
	}
	defer func() {
		if cause := recover(); cause != nil {
			logPanic(p.log, cause)
			p.panicked, cmd = true, tea.Quit
		}
	}()
	cmd = step()
	p.screen.show(p.Model.View())
	return cmd
}
