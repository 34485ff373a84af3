package serve_test

import (
	"encoding/base64"
	"fmt"
	"io"
	"net"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	gossh "golang.org/x/crypto/ssh"

	"gf-tui/tui/serve"
)

const leaveScreen = "\x1b[?1049l"

func TestEachGuestHasTheirOwnStateColoursAndClipboard(t *testing.T) {
	s := startServer(t, nil)
	first, second := s.join(t, "-- -m 8"), s.prepare(t, "xterm")
	if err := second.Setenv("NO_COLOR", "1"); err != nil {
		t.Fatal(err)
	}
	second.start(t, "--ascii").out.expect(t, "GF(2^4)")
	first.press("yM")
	first.out.expect(t, "\x1b]52;c;"+base64.StdEncoding.EncodeToString([]byte("0x80")))
	first.out.expect(t, "\x1b[?1002l")
	first.out.expect(t, "GF(2⁸)")
	first.out.expect(t, "\x1b[32m")
	second.press("q")
	second.expectEnd(t, 0, leaveScreen)
	for _, foreign := range []string{"\x1b]52", "\x1b[32m", "⁸"} {
		if strings.Contains(second.out.String(), foreign) {
			t.Errorf("the second guest got %q", foreign)
		}
	}
}

func TestCommands(t *testing.T) {
	s := startServer(t, nil)
	s.join(t, "demo tour").out.expect(t, "take over")
	s.prepare(t, "").start(t, "").expectEnd(t, 2, "ssh -t")
	s.prepare(t, "").start(t, "demo").expectEnd(t, 0, "tour")
	s.prepare(t, "xterm").start(t, "-m 1").expectEnd(t, 2, "2 to 571")
}

func TestAGuestGetsNothingButTheExplorer(t *testing.T) {
	s := startServer(t, nil)
	path := filepath.Join(t.TempDir(), "private.script")
	if err := os.WriteFile(path, []byte("caption secret\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	s.prepare(t, "xterm").start(t, "demo "+path).expectEnd(t, 2, "there is no demo")
	s.prepare(t, "xterm").start(t, "snapshot "+path).expectEnd(t, 2, "not served here")
	c := s.prepare(t, "xterm")
	if c.RequestSubsystem("sftp") == nil {
		t.Error("a subsystem was granted")
	}
	if ok, _ := c.SendRequest("auth-agent-req@openssh.com", true, nil); ok {
		t.Error("agent forwarding was granted")
	}
	if _, err := c.conn.Dial("tcp", s.address); err == nil {
		t.Error("a port was forwarded")
	}
	if _, err := c.conn.Listen("tcp", "127.0.0.1:0"); err == nil {
		t.Error("a port was forwarded back")
	}
	if _, err := c.conn.NewSession(); err == nil {
		t.Error("a second session was opened on one connection")
	}
}

func TestLimits(t *testing.T) {
	t.Run("sessions", func(t *testing.T) {
		s := startServer(t, func(c *serve.Config) { c.Limits.Sessions = 1 })
		first := s.join(t, "")
		s.prepare(t, "xterm").start(t, "").expectEnd(t, 1, "full")
		first.press("q")
		first.expectEnd(t, 0, leaveScreen)
		s.join(t, "")
	})
	t.Run("per address", func(t *testing.T) {
		s := startServer(t, func(c *serve.Config) { c.Limits.PerAddress = 1 })
		s.join(t, "")
		s.prepare(t, "xterm").start(t, "").expectEnd(t, 1, "your address")
	})
	t.Run("idle", func(t *testing.T) {
		startServer(t, func(c *serve.Config) { c.Limits.Idle = 50 * time.Millisecond }).join(t, "").expectEnd(t, 1, "idle")
	})
	t.Run("handshake", func(t *testing.T) {
		s := startServer(t, func(c *serve.Config) { c.Limits.Handshake = 50 * time.Millisecond })
		silent := must(net.Dial("tcp", s.address))
		defer silent.Close()
		_ = silent.SetReadDeadline(time.Now().Add(30 * time.Second))
		if _, err := io.ReadAll(silent); err != nil {
			t.Errorf("a silent client was kept: %v", err)
		}
	})
	t.Run("first window", func(t *testing.T) {
		s := startServer(t, nil)
		open := func(columns, rows int) *client {
			c := s.prepare(t, "")
			if err := c.RequestPty("xterm", rows, columns, nil); err != nil {
				t.Fatal(err)
			}
			return c.start(t, "")
		}
		open(1001, 24).expectEnd(t, 2, "limit of 1000x500")
		open(80, 1<<31-1).expectEnd(t, 2, "limit of 1000x500")
		open(1000, 500).out.expect(t, "\x1b[120;1H")
	})
	t.Run("resized window", func(t *testing.T) {
		c := startServer(t, nil).join(t, "")
		if err := c.WindowChange(60_000, 60_000); err != nil {
			t.Fatal(err)
		}
		if c.out.expect(t, "\x1b[120;1H"); strings.Contains(c.out.String(), "\x1b[121;1H") {
			t.Error("the frame is taller than the limit")
		}
	})
	t.Run("paste", func(t *testing.T) {
		c := startServer(t, nil).join(t, "")
		c.press("/\x1b[200~" + strings.Repeat("q", 1<<20) + "\x1b[201~")
		c.out.expect(t, "limit of 64 KiB")
	})
}

type faulty struct{ tea.Model }

func (f faulty) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	if key, ok := msg.(tea.KeyMsg); ok && key.String() == "!" {
		panic("planted fault")
	}
	model, cmd := f.Model.Update(msg)
	return faulty{model}, cmd
}

func TestAPanicEndsOneSessionOnly(t *testing.T) {
	s := startServer(t, func(c *serve.Config) { c.Wrap(func(m tea.Model) tea.Model { return faulty{m} }) })
	victim, bystander := s.join(t, ""), s.join(t, "")
	victim.press("!")
	victim.expectEnd(t, 1, leaveScreen)
	s.log.expect(t, "planted fault")
	bystander.press("?")
	bystander.out.expect(t, "Help: Elements")
}

func TestShutdownSaysGoodbye(t *testing.T) {
	s := startServer(t, nil)
	c := s.join(t, "")
	go s.stop()
	c.expectEnd(t, 1, "shutting down")
	c.out.expect(t, leaveScreen)
}

func TestGuestsTextIsEscapedInTheLog(t *testing.T) {
	s := startServer(t, nil)
	conn := must(s.dial("eve\nlevel=ERROR \x1b[2J"))
	_, _ = must(conn.NewSession()).Output("\x1b]0;title\a")
	_ = conn.Close()
	s.log.expect(t, "session closed")
	if log := s.log.String(); strings.ContainsAny(log, "\x1b\a") || strings.Count(log, "\n") != 2 {
		t.Errorf("the log is %q", log)
	}
}

// serving returns the stacks of the goroutines that run for a guest.
func serving() (stacks []string) {
	buffer := make([]byte, 4<<20)
	for stack := range strings.SplitSeq(string(buffer[:runtime.Stack(buffer, true)]), "\n\n") {
		ours := strings.Contains(stack, "gf-tui/tui/serve.") || strings.Contains(stack, "charmbracelet/") || strings.Contains(stack, "gf-tui/views")
		if ours && !strings.Contains(stack, "serve.Serve(") {
			stacks = append(stacks, stack)
		}
	}
	return stacks
}

func (s *testServer) expectNothingLeft(t *testing.T) {
	t.Helper()
	if s.log.expect(t, "session closed"); !eventually(func() bool { return len(serving()) == 0 }) {
		t.Errorf("left behind:\n%s", strings.Join(serving(), "\n\n"))
	}
}

func TestClientsThatLeaveAbruptlyLeaveNothingBehind(t *testing.T) {
	for name, leave := range map[string]func(*client) error{
		"killed":                  func(c *client) error { return c.conn.Close() },
		"closes only the channel": func(c *client) error { return c.Close() },
		"ends its input":          func(c *client) error { return c.keys.Close() },
	} {
		t.Run(name, func(t *testing.T) {
			s := startServer(t, nil)
			if err := leave(s.join(t, "-m 59 --element 0x123456789abcdef")); err != nil { // a logarithm is being worked out
				t.Fatal(err)
			}
			s.expectNothingLeft(t)
		})
	}
}

// verbose has a frame that alone fills the 2 MiB that a client takes without reading.
type verbose struct{ tea.Model }

func (v verbose) View() string { return strings.Repeat("x", 3<<20) }

func (v verbose) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	model, cmd := v.Model.Update(msg)
	return verbose{model}, cmd
}

func TestAClientThatStopsReadingLeavesNothingBehind(t *testing.T) {
	s := startServer(t, func(c *serve.Config) {
		c.Limits.Stall = 500 * time.Millisecond
		c.Wrap(func(m tea.Model) tea.Model { return verbose{m} })
	})
	c := s.prepare(t, "xterm")
	c.Stdout = nil
	must(c.StdoutPipe()) // and never read
	c.start(t, "")
	s.log.expect(t, "stopped reading")
	s.expectNothingLeft(t)
}

func TestAGuestCanCopyAnExportButNotWriteIt(t *testing.T) {
	c := startServer(t, nil).join(t, "--view circuits")
	c.out.expect(t, "16 AND")
	c.press("e")
	c.out.expect(t, "choose")
	c.press("\r")
	c.out.expect(t, "// Module")
	c.press("wy")
	if c.out.expect(t, "\x1b]52;c;"); strings.Contains(c.out.String(), " write") {
		t.Error("a guest was offered a file")
	}
}

func TestTheHostKeyIsMadeOnceAndNeverChanged(t *testing.T) {
	path := filepath.Join(t.TempDir(), "new", "key")
	first, second := must(serve.HostKey(path)).PublicKey(), must(serve.HostKey(path)).PublicKey()
	if first.Type() != gossh.KeyAlgoED25519 || gossh.FingerprintSHA256(first) != gossh.FingerprintSHA256(second) {
		t.Errorf("got %s, then %s", gossh.FingerprintSHA256(first), gossh.FingerprintSHA256(second))
	}
	if mode := must(os.Stat(path)).Mode().Perm(); mode != 0o600 && runtime.GOOS != "windows" {
		t.Errorf("mode %o", mode)
	}
	if err := os.WriteFile(path, []byte("damaged"), 0o600); err != nil {
		t.Fatal(err)
	}
	if _, err := serve.HostKey(path); err == nil || string(must(os.ReadFile(path))) != "damaged" {
		t.Errorf("a damaged key gave %v", err)
	}
	if err := os.Truncate(path, 1<<20); err != nil {
		t.Fatal(err)
	}
	if _, err := serve.HostKey(path); !strings.Contains(fmt.Sprint(err), "limit of 64 KiB") {
		t.Errorf("a huge file gave %v", err)
	}
}

func TestAuthorizedKeys(t *testing.T) {
	folder := t.TempDir()
	friend, stranger := must(serve.HostKey(filepath.Join(folder, "a"))), must(serve.HostKey(filepath.Join(folder, "b")))
	line := strings.TrimSpace(string(gossh.MarshalAuthorizedKey(friend.PublicKey())))
	read := func(text string) ([]gossh.PublicKey, error) {
		path := filepath.Join(folder, "keys")
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		return serve.AuthorizedKeys(path)
	}
	for text, cause := range map[string]string{"# nobody\n": "no key", line + "\nnonsense": "keys:2", `from="127.0.0.2" ` + line: "option from"} {
		if _, err := read(text); !strings.Contains(fmt.Sprint(err), cause) {
			t.Errorf("%q gave %v", text, err)
		}
	}
	s := startServer(t, func(c *serve.Config) { c.Authorized = must(read("\ufeff# class\r\n\r\n" + line + " name\r\n")) })
	_ = must(s.dial("friend", gossh.PublicKeys(friend))).Close()
	for _, auth := range [][]gossh.AuthMethod{nil, {gossh.PublicKeys(stranger)}, {gossh.Password("")}} {
		if _, err := s.dial("stranger", auth...); err == nil {
			t.Error("a stranger came in")
		}
	}
}
