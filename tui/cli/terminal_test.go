//go:build unix

package cli_test

import (
	"encoding/base64"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"gf-tui/testdata/judge"
	"gf-tui/testdata/terminal"
	"gf-tui/tui/cli"
)

func build(t testing.TB) string {
	binary := filepath.Join(t.TempDir(), "gf-tui")
	judge.Run(t, repository, "go", "build", "-o", binary, ".")
	return binary
}

func TestTheRealBinary(t *testing.T) {
	t.Parallel()
	binary := build(t)
	start := func(t *testing.T, args ...string) *terminal.Terminal {
		return terminal.Start(t, exec.Command(binary, args...))
	}
	t.Run("goes through every view", func(t *testing.T) {
		term := start(t)
		term.Expect("α³+α+1")
		if raw := term.Raw(); strings.Contains(raw, "\x1b]11;?") || strings.Contains(raw, "\x1b[6n") {
			t.Error("the terminal was asked something, so a silent one would hold up the first frame")
		}
		term.Type("jjy")
		term.Until("the clipboard", func() bool {
			return strings.Contains(term.Raw(), "\x1b]52;c;"+base64.StdEncoding.EncodeToString([]byte("0xa")))
		})
		term.Type("\x1b[<0;20;8M\x1b[<0;20;8m")
		term.Expect("╭ α³ ")
		for i, title := range []string{"Elements", "Calc", "Minpoly", "LFSR", "Circuits", "Codes", "Channel"} {
			key := string(rune('1' + i))
			term.Type(key)
			term.Expect("[" + key + " " + title + "]")
		}
		term.Resize(30, 10)
		term.Expect("The window is 30×10")
		term.Resize(100, 30)
		term.Type("f\x1b[200~0x11b\x1b[201~\r")
		term.Expect("not primitive")
	})
	for name, end := range map[string]func(*terminal.Terminal){
		"q":       func(term *terminal.Terminal) { term.Type("q") },
		"ctrl+c":  func(term *terminal.Terminal) { term.Type("/\x03") },
		"SIGHUP":  func(term *terminal.Terminal) { _ = term.Cmd.Process.Signal(syscall.SIGHUP) },
		"SIGTERM": func(term *terminal.Terminal) { _ = term.Cmd.Process.Signal(syscall.SIGTERM) },
	} {
		t.Run("restores the terminal after "+name, func(t *testing.T) {
			term := start(t)
			term.Expect("GF(2⁴)")
			end(term)
			if term.ExpectRestored(); term.Status() != 0 {
				t.Errorf("status %d", term.Status())
			}
		})
	}
	t.Run("plays a lecturer's script", func(t *testing.T) {
		path := filepath.Join(t.TempDir(), "lesson.script")
		if err := os.WriteFile(path, []byte("set -m 3\ncaption First words.\npress j\ncaption Last words.\npress j\n"), 0o600); err != nil {
			t.Fatal(err)
		}
		term := start(t, "demo", path)
		term.Expect("First words.")
		term.Type("nn")
		term.Expect("Last words.")
		term.Expect("▸ α⁵")
		term.Type("\rj")
		term.Expect("▸ α⁶")
		term.Type("q")
		term.ExpectRestored()
	})
	t.Run("names each limit", func(t *testing.T) { testLimits(t, binary) })
	t.Run("ends quietly on a closed pipe", func(t *testing.T) {
		out := judge.Run(t, ".", "bash", "-o", "pipefail", "-c", `"$0" table -m 64 --format csv | head -n 1`, binary)
		if !strings.HasPrefix(out, "power,") || strings.Count(out, "\n") != 1 {
			t.Errorf("got %q", out)
		}
	})
}

type panicky struct{}

func (panicky) Init() tea.Cmd { return nil }
func (panicky) View() string  { return "ready" }

func (p panicky) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	if _, ok := msg.(tea.KeyMsg); ok {
		panic("planted fault")
	}
	return p, nil
}

func TestTheTerminalIsRestoredAfterAPanic(t *testing.T) {
	if os.Getenv("GF_TUI_PANIC") != "" {
		t.Fatal(cli.Interact(t.Context(), panicky{}))
	}
	cmd := exec.Command(os.Args[0], "-test.run", "^"+t.Name()+"$")
	cmd.Env = append(os.Environ(), "GF_TUI_PANIC=1")
	term := terminal.Start(t, cmd)
	term.Expect("ready")
	term.Type("x")
	term.ExpectRestored()
	term.Until("the cause", func() bool { return strings.Contains(term.Raw(), "planted fault") })
}

// BenchmarkFirstFrame times the real binary from its start until the frame is on a silent terminal.
func BenchmarkFirstFrame(b *testing.B) {
	binary := build(b)
	var times []time.Duration
	for b.Loop() {
		term := terminal.Start(b, exec.Command(binary))
		began := time.Now()
		term.Until("the footer", func() bool { return strings.Contains(term.Raw(), "quit") })
		times = append(times, time.Since(began))
		term.Type("q")
		term.Status()
	}
	b.ReportMetric(float64(slices.Max(times).Microseconds())/1000, "ms-at-worst")
}
