package serve

import (
	"context"
	"net"
	"sync"
	"sync/atomic"
	"time"

	"github.com/charmbracelet/ssh"
)

// farewell is how long a client gets to take its last bytes and hang up by itself.
const farewell = 2 * time.Second

// connection carries one session at most, and ends with it.
type connection struct {
	net.Conn
	address string
	hangUp  *time.Timer
	claimed atomic.Bool // a session channel has been opened
	running sync.WaitGroup
}

type connectionKey struct{}

func (c *connection) drop() { _ = c.Close() } // it may be closed already

func (s *server) connection(raw net.Conn, base *ssh.Server) {
	address, _, _ := net.SplitHostPort(raw.RemoteAddr().String())
	c := &connection{Conn: raw, address: address}
	defer c.drop()
	if err := s.connections.enter(address); err != nil {
		s.Log.Warn("connection refused", "from", raw.RemoteAddr().String(), "cause", err.Error())
		return
	}
	defer s.connections.leave(address)
	c.hangUp = time.AfterFunc(s.Limits.Handshake, c.drop)
	defer c.hangUp.Stop()
	defer context.AfterFunc(s.ctx, func() {
		if c.claimed.Load() {
			time.AfterFunc(farewell, c.drop)
		} else {
			c.drop()
		}
	})()
	c.running.Add(1)
	base.HandleConn(c)
	if c.claimed.CompareAndSwap(false, true) {
		c.running.Done() // there was no session to do it
	}
	c.running.Wait()
}
