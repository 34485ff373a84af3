package tui_test

import (
	"strings"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"gf-tui/tui"
	"gf-tui/tui/script"
	"gf-tui/views"
	"gf-tui/views/draw"
)

// watch plays a script live, on a clock that stands still.
func watch(t *testing.T, text string) *explorer {
	t.Helper()
	s, err := script.Parse("lesson", strings.NewReader(text))
	if err != nil {
		t.Fatal(err)
	}
	e := &explorer{}
	options := tui.Options{Theme: draw.NewTheme(false, false), Host: views.Host{Copy: func(text string) { e.copied = text }}}
	player, err := script.NewPlayer(s, tui.Stage(t.Context(), options), func(time.Duration, tea.Msg) tea.Cmd { return nil }, nil)
	if err != nil {
		t.Fatal(err)
	}
	e.Model = player
	e.run(player.Init())
	return e
}

const threeScenes = "caption One.\npress j\ncaption Two.\npress j\ncaption Three.\npress j"

func TestAScriptGainsNothingByTakingOverADemo(t *testing.T) {
	e := watch(t, "caption One.\npress T enter enter y")
	e.press("n")
	if e.expect(t, "pressed y"); e.copied != "" {
		t.Errorf("the script put %q on the clipboard", e.copied)
	}
}

func TestQuickStepsBackGoOneSceneEach(t *testing.T) {
	e := watch(t, threeScenes+"\ncaption Four.")
	e.press("nnnn")
	e.expect(t, "Four.")
	e.press("pp")
	e.expect(t, "Two.")
}

func TestADemoPlaysInTheSmallestWindowAndInOneOfNoSize(t *testing.T) {
	e := watch(t, threeScenes)
	for _, size := range []script.Size{{W: 40, H: 12}, {}} {
		e.resize(size.W, size.H)
		for _, text := range []string{"[list]", "▸ α⁷", "One.", "q quit"} {
			e.expect(t, text)
		}
		if header := strings.Contains(e.View(), "GF(2⁴)"); header != (size.H != 12) {
			t.Errorf("in a window of %d rows the header is shown: %t", size.H, header)
		}
		if rows := strings.Count(e.View(), "\n") + 1; size.H > 0 && rows != size.H {
			t.Errorf("%d rows in a window of %d", rows, size.H)
		}
	}
}

func TestTheControlsOfADemoCanBeClicked(t *testing.T) {
	e := watch(t, threeScenes)
	controls := strings.Split(e.View(), "\n")[23]
	before, _, _ := strings.Cut(controls, "take over")
	e.send(tea.MouseMsg{X: draw.RenderedWidth(before), Y: 23, Button: tea.MouseButtonLeft})
	e.press("y")
	if e.copied != "0xb" {
		t.Errorf("not taken over:\n%s", e.View())
	}
}

func TestAFaultInALiveDemoIsShownWholeAndLeavesTheControls(t *testing.T) {
	e := watch(t, "caption One.\nset --view nowhere")
	e.press("n")
	for _, text := range []string{"lesson:2:", "lfsr", "q quit"} {
		e.expect(t, text)
	}
	e.press("r")
	e.expect(t, "One.")
}

func TestGoingBackInADemoUndoesASCII(t *testing.T) {
	e := watch(t, "caption One.\ncaption Two.\nset ascii")
	e.press("nn")
	e.expect(t, "GF(2^4)")
	e.press("p")
	e.expect(t, "GF(2⁴)")
}
