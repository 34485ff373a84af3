package serve

import (
	"context"
	"fmt"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/ssh"
	gossh "golang.org/x/crypto/ssh"

	"gf-tui/tui/script"
)

// The largest window that a guest gets. Its cells are most of a session's memory.
const (
	maxWidth  = 320
	maxHeight = 120
)

// terminal is what a client has said of itself before its session starts.
type terminal struct {
	present bool
	size    tea.WindowSizeMsg
	refused error             // if it has asked for a window that no screen has
	env     map[string]string // only the variables that bear on colour
}

func windowSize(columns, rows uint32) tea.WindowSizeMsg {
	if columns == 0 || rows == 0 {
		columns, rows = 80, 24
	}
	return tea.WindowSizeMsg{Width: int(min(columns, maxWidth)), Height: int(min(rows, maxHeight))}
}

// checkWindow refuses what is past the explorer's own limit. A window that is only larger than a guest
// gets is partly used, and so is any after a resize, which must not cost anyone their work.
func checkWindow(columns, rows uint32) error {
	if columns > script.MaxWidth || rows > script.MaxHeight {
		return fmt.Errorf("the window is %dx%d, over the limit of %dx%d: make it smaller, and connect again", columns, rows, script.MaxWidth, script.MaxHeight)
	}
	return nil
}

// channel serves a session channel (RFC 4254, section 6). The library's own handler is not used: it
// keeps every variable that a client sends, blocks on a resize that nobody reads, and accepts agent
// forwarding. This one knows five requests and refuses the rest.
func (s *server) channel(_ *ssh.Server, conn *gossh.ServerConn, offer gossh.NewChannel, connCtx ssh.Context) {
	c := connCtx.Value(connectionKey{}).(*connection)
	if !c.claimed.CompareAndSwap(false, true) {
		_ = offer.Reject(gossh.ResourceShortage, "one session for each connection") // nothing follows either way
		return
	}
	defer c.running.Done()
	channel, requests, err := offer.Accept()
	if err != nil {
		return
	}
	ctx, cancel := context.WithCancelCause(s.ctx)
	g := &guest{
		server: s, conn: c, channel: channel, end: cancel, resized: make(chan tea.WindowSizeMsg, 1),
		log: s.Log.With("from", conn.RemoteAddr().String(), "user", clip(conn.User())),
	}
	term, ended := terminal{env: map[string]string{}}, make(chan struct{})
	started := false
	for request := range requests {
		command, starts, ok := g.request(request, &term, started)
		_ = request.Reply(ok, nil) // a failure ends the requests too
		if starts {
			started = true
			c.hangUp.Stop()
			go func(term terminal) {
				defer close(ended)
				g.run(ctx, term, command)
			}(term)
		}
	}
	cancel(errLeft)
	if c.hangUp.Reset(farewell); started {
		<-ended
	}
}

// request takes one request, and tells whether it starts the session, and with what command.
func (g *guest) request(r *gossh.Request, term *terminal, started bool) (command string, starts, ok bool) {
	var pty struct {
		Term                         string
		Columns, Rows, Width, Height uint32
		Modes                        string
	}
	var window struct{ Columns, Rows, Width, Height uint32 }
	var variable struct{ Name, Value string }
	var exec struct{ Command string }
	switch {
	case r.Type == "window-change" && gossh.Unmarshal(r.Payload, &window) == nil:
		term.size = windowSize(window.Columns, window.Rows)
		select {
		case <-g.resized: // only the latest matters
		default:
		}
		g.resized <- term.size
	case started:
		return "", false, false
	case r.Type == "pty-req" && gossh.Unmarshal(r.Payload, &pty) == nil:
		term.present, term.size, term.env["TERM"] = true, windowSize(pty.Columns, pty.Rows), clip(pty.Term)
		term.refused = checkWindow(pty.Columns, pty.Rows)
	case r.Type == "env" && gossh.Unmarshal(r.Payload, &variable) == nil:
		if variable.Name == "NO_COLOR" || variable.Name == "COLORTERM" {
			term.env[variable.Name] = clip(variable.Value)
		}
	case r.Type == "shell", r.Type == "exec" && gossh.Unmarshal(r.Payload, &exec) == nil:
		return exec.Command, true, true
	default:
		return "", false, false
	}
	return "", false, true
}
