package tui_test

import (
	"slices"
	"strings"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"gf-tui/tui"
	"gf-tui/tui/script"
	"gf-tui/views"
	"gf-tui/views/draw"
)

// explorer runs commands at once, and keeps the ticks that are asked for.
type explorer struct {
	tea.Model
	ticks  []tea.Msg
	held   []tea.Cmd // commands not yet run, while hold is set
	hold   bool
	quit   bool
	copied string
}

func open(t testing.TB, settings tui.Settings) *explorer {
	t.Helper()
	e := &explorer{}
	timer := func(_ time.Duration, msg tea.Msg) tea.Cmd { e.ticks = append(e.ticks, msg); return nil }
	host := views.Host{Bounded: true, Copy: func(text string) { e.copied = text }}
	model, err := tui.New(t.Context(), tui.Options{Theme: draw.NewTheme(false, false), Settings: settings, Timer: timer, Host: host})
	if err != nil {
		t.Fatal(err)
	}
	e.Model = model
	e.run(model.Init())
	e.resize(80, 24)
	return e
}

func (e *explorer) run(cmd tea.Cmd) {
	if cmd == nil {
		return
	}
	if e.hold {
		e.held = append(e.held, cmd)
		return
	}
	switch msg := cmd().(type) {
	case tea.BatchMsg:
		for _, cmd := range msg {
			e.run(cmd)
		}
	case tea.QuitMsg:
		e.quit = true
	default:
		e.send(msg)
	}
}

func (e *explorer) send(msg tea.Msg) {
	var cmd tea.Cmd
	e.Model, cmd = e.Update(msg)
	e.run(cmd)
}

func (e *explorer) resize(w, h int)   { e.send(tea.WindowSizeMsg{Width: w, Height: h}) }
func (e *explorer) press(run string)  { e.send(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(run)}) }
func (e *explorer) key(k tea.KeyType) { e.send(tea.KeyMsg{Type: k}) }

func (e *explorer) paste(text string) {
	e.send(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(text), Paste: true})
}

func (e *explorer) expect(t *testing.T, text string) {
	t.Helper()
	if !strings.Contains(e.View(), text) {
		t.Fatalf("%q is not on screen:\n%s", text, e.View())
	}
}

func TestFastKeysAreTakenOneByOne(t *testing.T) {
	e := open(t, nil)
	e.press("jjj")
	e.expect(t, "▸ α¹⁰")
	e.press("/end")
	e.expect(t, "find end")
	e.send(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune("k"), Alt: true})
	e.expect(t, "▸ α⁹")
	if e.key(tea.KeyEsc); e.quit {
		t.Error("Esc quit")
	}
}

func TestAPasteGoesOnlyToAPromptAndWholeOrNotAtAll(t *testing.T) {
	e := open(t, nil)
	e.paste("")
	if e.paste("q"); e.quit {
		t.Error("a paste was taken for keys")
	}
	e.press("/a")
	e.paste(strings.Repeat("+1", 40_000))
	e.expect(t, "limit of 64 KiB")
	e.key(tea.KeyCtrlV)
	e.key(tea.KeyEnter)
	if e.press("y"); e.copied != "0x2" {
		t.Errorf("copied %q", e.copied)
	}
}

func TestARefusedSettingChangesNothing(t *testing.T) {
	e := open(t, nil)
	before := e.View()
	e.press(":-m 8 --bit-order low --ascii --element 0x100")
	e.key(tea.KeyEnter)
	e.expect(t, "--element 0x100")
	e.expect(t, "needs 9 bits")
	if e.key(tea.KeyEsc); e.View() != before {
		t.Errorf("the screen changed:\n%s", e.View())
	}
}

func TestEscCancelsWorkAndItsResultIsDropped(t *testing.T) {
	e := open(t, tui.Settings{"degree": "37"})
	e.hold = true
	e.press("/0x12345")
	e.key(tea.KeyEnter)
	e.send(e.ticks[len(e.ticks)-1])
	e.expect(t, "logarithm…  esc cancel")
	e.key(tea.KeyEsc)
	e.hold = false
	for _, cmd := range e.held {
		e.run(cmd)
	}
	e.expect(t, "power       unknown")
	asked := len(e.ticks)
	if e.send(e.ticks[asked-1]); len(e.ticks) != asked {
		t.Error("the clock runs on with nothing to do")
	}
}

func TestADemoGivesTheExplorerBack(t *testing.T) {
	e := open(t, tui.Settings{"degree": "7"})
	before := e.View()
	e.press("T")
	e.key(tea.KeyEnter)
	e.expect(t, "enter take over")
	if e.key(tea.KeyEsc); e.View() != before {
		t.Errorf("the screen changed:\n%s", e.View())
	}
}

// Stepped live, a demo must show what it shows headless, and go on from there when taken over.
func TestLiveDemosEndWhereHeadlessOnesDo(t *testing.T) {
	for _, name := range script.DemoNames() {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			demo, err := script.Demo(name)
			if err != nil {
				t.Fatal(err)
			}
			stage := func() script.Stage { return tui.Stage(t.Context(), tui.Options{Theme: draw.NewTheme(false, false)}) }
			frames, err := script.Record(t.Context(), demo, stage(), script.Size{W: 80, H: 24}, true)
			if err != nil {
				t.Fatal(err)
			}
			e := &explorer{}
			player, err := script.NewPlayer(demo, stage(), func(_ time.Duration, msg tea.Msg) tea.Cmd { e.ticks = append(e.ticks, msg); return nil }, nil)
			if err != nil {
				t.Fatal(err)
			}
			e.Model = player
			for e.run(player.Init()); len(e.ticks) > 0; {
				tick := e.ticks[0]
				e.ticks = e.ticks[1:]
				e.send(tick)
			}
			want, got := frames[len(frames)-1].Rows[:23], strings.Split(e.View(), "\n")
			if !slices.Equal(got[:23], want) || !strings.HasPrefix(got[23], " end") {
				t.Errorf("live:\n%s\nheadless:\n%s", e.View(), strings.Join(want, "\n"))
			}
			e.key(tea.KeyEnter)
			if _, taken := e.Model.(*tui.Explorer); !taken {
				t.Errorf("after Enter the model is a %T", e.Model)
			}
		})
	}
}

func TestSettingsHaveDistinctNames(t *testing.T) {
	seen := map[string]bool{"json": true, "size": true, "keys": true, "format": true, "out": true, "help": true, "demo": true, "quit": true}
	for _, s := range tui.AllSettings() {
		if seen[s.Name] {
			t.Errorf("the name %s is taken", s.Name)
		}
		seen[s.Name] = true
	}
}
