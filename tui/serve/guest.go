package serve

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"runtime/debug"
	"strings"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	gossh "golang.org/x/crypto/ssh"

	"gf-tui/tui"
	"gf-tui/views"
	"gf-tui/views/draw"
)

// Why a session ends, other than by the guest's quitting.
var (
	errLeft     = errors.New("the client left")
	errIdle     = errors.New("closed after being idle too long")
	errStalled  = errors.New("the client stopped reading")
	errPanic    = errors.New("internal error, which has been logged")
	errShutdown = errors.New("the server is shutting down")
)

// guest is one session.
type guest struct {
	*server
	conn    *connection
	channel gossh.Channel
	log     *slog.Logger
	end     context.CancelCauseFunc
	resized chan tea.WindowSizeMsg
}

// refusal is a request that cannot be served as it stands.
type refusal struct{ error }

// run serves the session to its end, and closes it.
func (g *guest) run(ctx context.Context, term terminal, command string) {
	began := time.Now()
	g.log.Info("session opened", "command", clip(command), "term", term.env["TERM"])
	theme := draw.NewTheme(draw.WantsColour(func(name string) string { return term.env[name] }), false)
	err := g.serve(ctx, term, theme, command)
	g.conn.hangUp.Reset(farewell) // which also ends a write below that the client does not take
	status, cause := uint32(0), "quit"
	if err != nil {
		if status, cause = 1, err.Error(); errors.As(err, new(refusal)) {
			status = 2
		}
		fmt.Fprint(g.channel.Stderr(), "gf-tui: "+theme.Text(cause)+"\r\n")
	}
	// The client may be gone, and then there is nobody to tell.
	_, _ = g.channel.SendRequest("exit-status", false, gossh.Marshal(struct{ Status uint32 }{status}))
	_ = g.channel.Close()
	g.log.Info("session closed", "cause", clip(cause), "after", time.Since(began).Round(time.Millisecond))
}

func (g *guest) serve(ctx context.Context, term terminal, theme *draw.Theme, command string) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			logPanic(g.log, cause)
			err = errPanic
		}
	}()
	if err := g.sessions.enter(g.conn.address); err != nil {
		return fmt.Errorf("%w; try again later", err)
	}
	defer g.sessions.leave(g.conn.address)
	defer g.end(nil)

	screen := newPainter(g.channel, term.size)
	model, text, err := open(ctx, command, tui.Options{Theme: theme, Host: views.Host{Copy: screen.copy, Share: g.budget.share}})
	switch {
	case err != nil:
		return refusal{err}
	case model == nil:
		g.conn.hangUp.Reset(g.Limits.Stall)
		_, err := io.WriteString(g.channel, strings.ReplaceAll(text, "\n", "\r\n"))
		return err
	case !term.present:
		return refusal{errors.New("the explorer needs a terminal: connect with ssh -t")}
	case term.refused != nil:
		return refusal{term.refused}
	case g.wrap != nil:
		model = g.wrap(model)
	}
	return g.interact(ctx, model, screen)
}

// interact runs the model until it quits or the session ends.
func (g *guest) interact(ctx context.Context, model tea.Model, screen *painter) error {
	stop := screen.start(g.Limits.Stall, func() { g.end(errStalled); g.conn.drop() })
	defer stop()
	keys := &keyReader{source: g.channel, active: func() {}}
	if idle := g.Limits.Idle; idle > 0 {
		timer := time.AfterFunc(idle, func() { g.end(errIdle) })
		defer timer.Stop()
		keys.active = func() { timer.Reset(idle) }
	}
	root := &painted{Model: model, screen: screen, log: g.log}
	root.Model, root.sized = model.Update(screen.size)
	program := tea.NewProgram(root, tea.WithContext(ctx), tea.WithoutSignalHandler(), tea.WithoutRenderer(),
		tea.WithInput(keys), tea.WithOutput(io.Discard), tea.WithEnvironment([]string{}))
	keys.ended = program.Quit
	go func() {
		for {
			select {
			case size := <-g.resized:
				program.Send(size)
			case <-ctx.Done():
				return
			}
		}
	}()
	_, err := program.Run()
	switch {
	case root.panicked || errors.Is(err, tea.ErrProgramPanic):
		return errPanic
	case g.ctx.Err() != nil:
		return errShutdown
	case ctx.Err() != nil:
		return context.Cause(ctx)
	default:
		return err
	}
}

func logPanic(log *slog.Logger, cause any) {
	log.Error("panic", "cause", fmt.Sprint(cause), "stack", string(debug.Stack()))
}
