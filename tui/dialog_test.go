package tui_test

import (
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"gf-tui/tui"
	"gf-tui/views/draw"
)

// play runs a script, which fails the test unless its expectations hold.
func play(t *testing.T, lines ...string) {
	t.Helper()
	record(t, strings.Join(lines, "\n"), draw.NewTheme(false, false), false)
}

func (e *explorer) release() {
	held := e.held
	e.hold, e.held = false, nil
	for _, cmd := range held {
		e.run(cmd)
	}
}

func TestALongComplaintCanBeReadToItsEnd(t *testing.T) {
	for _, keys := range []string{"press f\ntype x^571+x^3+1", "press :\ntype poly x^571+x^3+1"} {
		play(t, "size 40x12", keys, "press enter", "expect pgdn more", "expect esc", "absent is irreducible", "press pgdn*4", "expect irreducible", "absent the modulus")
	}
}

func TestALongNoticeWraps(t *testing.T) {
	play(t, "size 40x12", "press M", "expect The mouse is free", "expect takes it back.")
}

func TestCompletion(t *testing.T) {
	play(t, "press :", "expect A setting and its value")
	play(t, "press :", "type dual", "press shift+tab", "expect : dual-scale", "press shift+tab", "expect : dual-base", "press tab", "expect : dual-scale")
	play(t, "press :", "type -m 5 --vi", "press tab", "type lf", "press tab enter", "expect [4 LFSR]", "expect GF(2⁵)")
	play(t, "press :", "type minp", "press tab enter", "expect [3 Minpoly]")
	play(t, "press :", "type bit-order", "press space", "click low", "press enter", "expect bits 1…α³")
	all := tui.AllSettings()
	play(t, "size 40x12", "press : shift+tab", "expect ["+all[len(all)-1].Name+"]")
}

func TestTheFieldChooserStartsOnThePresentField(t *testing.T) {
	play(t, "set -m 30", "press f enter", "expect GF(2³⁰)")
	play(t, "set --poly 0x19", "press f enter", "expect mod x⁴+x³+1")
}

func TestAFieldCanBeGivenByItsName(t *testing.T) {
	for _, name := range []string{"GF(256)", "gf(2^8)", "GF(2⁸)", "m = 8"} {
		play(t, "press f", "type "+name, "press enter", "expect GF(2⁸)  mod")
	}
	play(t, "set -m 'GF(32)'", "expect GF(2⁵)", "press f", "type GF(255)", "press enter", "expect must be a power of 2")
}

func TestTheCommandPromptExplainsASetting(t *testing.T) {
	play(t, "press :", "type bit-order", "absent which power", "press space", "expect which power a vector starts with", "expect high  low")
}

func TestAWordThatIsNoSettingLeadsToItsKey(t *testing.T) {
	play(t, "press 5 :", "type export", "press enter", "expect press e (export as Verilog")
	play(t, "press :", "type tour", "press enter", "expect press T")
	play(t, "press :", "type frobnicate", "press enter", "expect there is no setting")
}

func TestHelpLeavesOutAKeyThatTheViewHasTakenOver(t *testing.T) {
	play(t, "size 160x50", "press 5 ?", "expect find a wire", "expect choose the field", "absent find an element")
}

func TestALargeWindowKeepsTheViewAboveADialog(t *testing.T) {
	play(t, "size 160x50", "press ?", "expect Keys everywhere", "expect ▸ α⁷", "size 80x24", "absent ▸ α⁷")
	play(t, "size 160x50", "press T", "expect ▸ tour", "expect textbook", "expect ▸ α⁷")
}

func TestTheFooterKeepsTheViewsKeysWhenSomethingScrolls(t *testing.T) {
	play(t, "set -m 24", "press b", "expect v page  ↑↓ move  enter choose basis  / find  esc back  JK more  ? help  q quit", "size 160x24", "expect f field  JK scroll")
}

func TestQQuitsAWindowThatIsTooSmall(t *testing.T) {
	e := open(t, nil)
	e.press("/")
	e.resize(30, 10)
	e.expect(t, "press q to quit")
	if e.press("q"); !e.quit {
		t.Error("q went to the hidden prompt")
	}
}

func TestBackgroundWorkDoesNotTakeAwayWhatIsBeingTyped(t *testing.T) {
	for typed, offered := range map[string]bool{"seed 5": true, "m 5": false} {
		e := open(t, nil)
		e.press("b")
		e.hold = true
		e.key(tea.KeyEnter)
		e.press(":" + typed)
		e.release()
		e.expect(t, ": "+typed)
		if e.key(tea.KeyEnter); strings.Contains(e.View(), "Normal element") != offered {
			t.Errorf("after %s:\n%s", typed, e.View())
		}
	}
}

func TestLeavingThePageDropsTheSearchForBases(t *testing.T) {
	e := open(t, nil)
	e.press("b")
	e.hold = true
	e.key(tea.KeyEnter)
	e.press("t")
	e.release()
	e.expect(t, "[+]")
}

func TestElementsPages(t *testing.T) {
	play(t, "set -m 8", "press b", "expect standard → normal  normal → standard")
	play(t, "set -m 571", "press i", "absent subfields", "press G", "expect subfields", "press g", "expect elements")
	play(t, "set -m 163", "press t t G", "expect in hex", "expect × α³ = α²")
	play(t, "set -m 24", "expect inverse α¹⁶⁷⁷⁷²⁰⁸")
}

func TestQuickPlayAndPauseLeavesOneClock(t *testing.T) {
	steps := func(toggles int) string {
		e := open(t, tui.Settings{"view": "lfsr"})
		for range toggles {
			e.press(" ")
		}
		e.press("r ")
		for _, tick := range e.ticks {
			e.send(tick)
		}
		return e.View()
	}
	if quick, calm := steps(10), steps(0); quick != calm {
		t.Errorf("after quick keys:\n%s\nwithout:\n%s", quick, calm)
	}
}

func TestARefusedLineSaysWhatItHasApplied(t *testing.T) {
	play(t, "size 160x24", "press :", "type --lfsr-mode divide --lfsr-clock 999", "press enter", "expect (already applied: --lfsr-mode)")
	play(t, "press :", "type --lfsr-mode divide --view nowhere", "press enter", "expect there is no view", "press esc 4", "expect [sequence]")
}

func TestTypingInCalcKeepsTheFirstLetter(t *testing.T) {
	play(t, "press 2", "type inv(a^2)", "press enter", "expect inv(a^2) = α¹³")
}

func TestANewPageOfMinpolyStartsAtItsTopInASmallWindow(t *testing.T) {
	play(t, "size 40x12", "press 3 v", "expect [prod]", "press J J v", "expect [poly]", "press j", "expect ▸ x³+x+1")
}

func TestATallWindowKeepsTheListUnderABasis(t *testing.T) {
	play(t, "size 160x50", "press v j", "expect standard → normal", "expect ▸ α⁸ α²+1 0101")
}
