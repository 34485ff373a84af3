package playground

import (
	"strings"
	"testing"

	"gf-tui/views/draw"
)

func TestSmallestWindowShowsEachPageAtOnce(t *testing.T) {
	b := open(t)
	b.w, b.h = 40, 9
	for _, c := range [][2]string{
		{"", "decoded 1 2✓3 4 5 6 7 8 9✓a b│b a e 6"}, {"n n", "▸ 2 S₁ = α⁵ α⁹ 1 1 + α²x"}, {"esc", "damage · · 5"}, {"] ]", "α⁸ 6 + 5 = 3"}, {"left", "[·]c"},
		{"E", "▶[b]━━⊕▶[6]━━⊕▶[0]──⊕▶[b]"}, {"w", "1 2*6 4 5 6 7 8[9]6 b b a e 6 ✓"}, {"t", "repaired 1 2 3 4 5 6 7 8 9 a b"}, {"d", "n = 15"},
	} {
		b.press(c[0])
		if w, h := b.Extent(b.w, b.h); w != b.w || h != b.h {
			t.Errorf("after %q the page needs %d×%d", c[0], w, h)
		}
		b.shows(c[1])
	}
}

func TestLargeWindowIsUsed(t *testing.T) {
	for _, name := range []string{"rs:15,11", "bch:31,16", "hamming:7,4", "repeat:5", "conv:3,7,5"} {
		b := open(t, "code", name)
		b.w, b.h = 160, 47
		for range pages {
			if rows := strings.Count(strings.TrimSpace(b.frame()), "\n") + 1; 2*rows <= b.h {
				t.Errorf("%s fills %d rows:\n%s", name, rows, b.frame())
			}
			b.press("v")
		}
	}
}

func TestHeadlineLeavesOutWholePhrases(t *testing.T) {
	b := open(t, "code", "rs:255,223")
	for width, want := range map[int]string{20: "RS(255,223)  t = 16", 32: "RS(255,223)  t = 16", 45: "RS(255,223)  t = 16  roots α¹…α³²"} {
		if got := b.title.fit(b.env.Theme, width).String(); got != want {
			t.Errorf("%d columns hold %q", width, got)
		}
	}
}

func TestMatchKeepsItsColumnInSight(t *testing.T) {
	b := open(t, "code", "hamming:255,247")
	b.h = 40
	b.shows("column at position 153", "▼", "These are columns 120 to 192 of 255")
}

func TestTextBreaksBetweenWords(t *testing.T) {
	b := open(t, "code", "rs:255,223", "noise", "0")
	b.press("t g")
	b.shows("sent wrong. A code")
	if b.press("right down"); b.position != strings.Index(sampleText, "wrong")+1 {
		t.Errorf("the cursor went down to %d", b.position)
	}
}

// The sum along the adders is heavy just where it is not 0: here the first two products cancel.
func TestMultiplierShowsItsPartialSums(t *testing.T) {
	b := open(t, "non-systematic", "true", "message", "1 13")
	b.press("E g right")
	b.shows("┃ d ┃ d │ 0", "━⊕───────────⊕")
}

func TestWideGeneratorMatrixShowsItsParity(t *testing.T) {
	b := open(t, "code", "rs:20,16")
	b.press("d ] ]")
	b.shows("01 · · ·")
	b.w = 50
	b.shows("first 16 columns, the identity")
	b.press("j j j j j j j j")
	b.shows("│ 1e 06 09 11") // the last row is the generator
}

func TestLongTrellisCanBeSteppedToItsEnd(t *testing.T) {
	b := open(t, "code", "conv:3,7,5", "message", strings.Repeat("long", 12))
	b.w, b.h = 160, 47
	b.press("esc ] p")
	b.shows("Step 1 came to")
}

func TestOutcomesKeepTheirOwnMarksInASCII(t *testing.T) {
	theme, seen := draw.NewTheme(false, true), map[string]outcome{}
	for o := range wrong + 1 {
		mark := theme.Text(o.mark())
		if other, taken := seen[mark]; taken {
			t.Errorf("%v and %v are both marked %s", other, o, mark)
		}
		seen[mark] = o
	}
}

func TestZoomFollowsTheStep(t *testing.T) {
	b := open(t)
	b.press("] ] n")
	b.shows("at 2", "·1·1 α⁸")
}

func TestErrataLocatorHasANameInASCII(t *testing.T) {
	b := open(t)
	b.screen = draw.NewScreen(draw.NewTheme(false, true))
	b.press("0 e l x ] ]")
	b.shows("P(x) = L*G")
}

func TestLongCodeInALowWindow(t *testing.T) {
	b := open(t, "code", "rs:65535,65533")
	b.w, b.h = 40, 9
	b.press("m")
	b.shows("[Euclid]")
	contains(t, squeezed(printed(b.env.Theme, outline(b.code), 200)), "rate 0.99997")
}
