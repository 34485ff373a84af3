// Package serve offers the explorer over SSH. It is the application's own, not a library.
//
// A guest reaches nothing but an explorer. The server takes one kind of channel and no global
// request, so there is no forwarding; and the explorer is handed a clipboard that is the guest's own
// and no way to write a file.
package serve

import (
	"context"
	"errors"
	"log/slog"
	"net"
	"runtime"
	"slices"
	"sync"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/ssh"
	"github.com/charmbracelet/wish"
	gossh "golang.org/x/crypto/ssh"
)

// Limits bounds what guests may take.
type Limits struct {
	Sessions   int           // in all
	PerAddress int           // sessions from one address
	Handshake  time.Duration // from connecting until the explorer starts
	Idle       time.Duration // without input; 0 for no limit
	Stall      time.Duration // for a client to take one frame
}

// DefaultLimits returns limits that suit several classes, each behind one address.
func DefaultLimits() Limits {
	return Limits{Sessions: 1024, PerAddress: 512, Handshake: 30 * time.Second, Idle: 30 * time.Minute, Stall: 10 * time.Second}
}

// Config describes a server.
type Config struct {
	HostKey    gossh.Signer
	Authorized []gossh.PublicKey // nil lets every guest in
	Limits     Limits
	Log        *slog.Logger

	wrap func(tea.Model) tea.Model // lets tests plant a fault
}

type server struct {
	Config
	ctx                   context.Context
	connections, sessions *census
	budget                *budget
	running               sync.WaitGroup // one for each connection
}

// spareConnections may be in their handshake beyond the limits, so that a guest who finds the server
// full can be told so.
const spareConnections = 64

// Serve serves guests until ctx ends. It then says goodbye to each, and returns when all are gone.
func Serve(ctx context.Context, listener net.Listener, config Config) error {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	limits := config.Limits
	s := &server{
		Config: config, ctx: ctx,
		connections: newCensus(limits.Sessions+spareConnections, limits.PerAddress+spareConnections),
		sessions:    newCensus(limits.Sessions, limits.PerAddress),
		budget:      newBudget(max(runtime.GOMAXPROCS(0)-1, 1)),
	}
	options := []ssh.Option{wish.WithVersion("gf-tui"), func(base *ssh.Server) error {
		base.AddHostKey(config.HostKey)
		base.ChannelHandlers = map[string]ssh.ChannelHandler{"session": s.channel}
		base.RequestHandlers = map[string]ssh.RequestHandler{}
		base.SubsystemHandlers = map[string]ssh.SubsystemHandler{}
		base.ConnCallback = func(ctx ssh.Context, conn net.Conn) net.Conn {
			ctx.SetValue(connectionKey{}, conn)
			return conn
		}
		base.ConnectionFailedCallback = func(conn net.Conn, err error) {
			s.Log.Info("handshake failed", "from", conn.RemoteAddr().String(), "cause", clip(err.Error()))
		}
		return nil
	}}
	if config.Authorized != nil {
		options = append(options, wish.WithPublicKeyAuth(s.authorized))
	}
	base, err := wish.NewServer(options...)
	if err != nil {
		return err
	}
	defer context.AfterFunc(ctx, func() { _ = listener.Close() })() // Accept reports it
	err = s.accept(listener, base)
	cancel()
	s.running.Wait()
	return err
}

func (s *server) accept(listener net.Listener, base *ssh.Server) error {
	for {
		raw, err := listener.Accept()
		switch {
		case err == nil:
			s.running.Go(func() { s.connection(raw, base) })
		case s.ctx.Err() != nil:
			return nil
		case errors.Is(err, net.ErrClosed):
			return err
		default: // most likely out of file descriptors, which passes as guests leave
			s.Log.Warn("cannot accept", "cause", err.Error())
			time.Sleep(100 * time.Millisecond)
		}
	}
}

func (s *server) authorized(_ ssh.Context, key ssh.PublicKey) bool {
	return slices.ContainsFunc(s.Authorized, func(allowed gossh.PublicKey) bool { return ssh.KeysEqual(key, allowed) })
}

// clip shortens a guest's text for the log, whose handler escapes it.
func clip(text string) string {
	const most = 200
	if len(text) > most {
		return text[:most] + "..."
	}
	return text
}
