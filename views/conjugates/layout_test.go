package conjugates

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"gf-tui/engine/gf"
	"gf-tui/engine/minpoly"
	"gf-tui/views/draw"
)

func TestListsFitTheWindow(t *testing.T) {
	for _, m := range []int{4, 8, 67} {
		r := newRig(t, m)
		for _, page := range []modeID{showClasses, showProduct, showPolynomial, showSearch} {
			r.show(page)
			r.finish()
			for i, w := range []int{40, 40, 59, 60, 60} {
				r.env.Theme.ASCII = i%3 == 1
				if frame := r.frame(w, 9); r.screen.ScrollAxes().Across {
					t.Errorf("m = %d scrolls sideways:\n%s", m, frame)
				}
			}
		}
	}
}

func TestAShortWindowTakesThePanesInTurn(t *testing.T) {
	r := newRig(t, 4)
	for _, step := range [][2]string{{"", "▸ α⁷ α¹⁴"}, {"e", "= x⁴ + x³ + 1"}, {"e", "at α¹¹"}, {"e", "▸ α⁷ α¹⁴"}, {"r", "= x + α⁷"}} {
		if r.press(step[0]); !strings.Contains(r.frame(40, 9), step[1]) {
			t.Fatalf("after %q, %q is not in\n%s", step[0], step[1], r.frame(40, 9))
		}
	}
}

func TestNamesAreCutWhole(t *testing.T) {
	names := []string{"α⁷", "α¹⁴", "α²⁸", "α⁵⁶"}
	for width, want := range map[int]string{14: "α⁷ α¹⁴ α²⁸ α⁵⁶", 13: "α⁷ α¹⁴ α²⁸ …", 11: "α⁷ α¹⁴ …", 4: "α⁷ …"} {
		if got := leading(draw.NewTheme(false, false), len(names), func(i int) string { return names[i] }, width).String(); got != want {
			t.Errorf("in %d cells: got %q, want %q", width, got, want)
		}
	}
}

func TestEvidence(t *testing.T) {
	for text, wants := range map[string][]string{
		"aes":           {"÷ x⁴+x³+1 leaves x³+x²", "after 51", "x⁸ 00011011", "x⁵¹ 00000001"},
		"0x1100b":       {"after 65,535", "⋮", "x⁶⁵⁵³⁵ 0000000000000001"},
		"x^17+x^3+1":    {"x^(2⁵) x¹⁵+x⁴+x", "x^(2¹⁷) x "},
		"x^607+x^105+1": {"up to degree 571"},
	} {
		g, _ := gf.ParsePoly(text)
		var words []string
		for _, line := range draw.NewTheme(false, false).Sketch(76, 36, func(c draw.Canvas) { drawEvidence(c, g) }) {
			words = append(words, strings.Fields(line.String())...)
		}
		for _, want := range wants {
			if got := strings.Join(words, " ") + " "; !strings.Contains(got, want) {
				t.Errorf("%s: %q is not in %s", text, want, got)
			}
		}
	}
}

func TestTheOthersAreWhatWasNotFound(t *testing.T) {
	for _, c := range []struct {
		query minpoly.Query
		found uint64
		want  string
	}{
		{minpoly.Query{Degree: 2}, 0b111, "[x² x²+1 x²+x]"},
		{minpoly.Query{Degree: 4, Terms: 3}, 0x13, "[x⁴+x²+1 x⁴+x³+1]"},
		{minpoly.Query{Degree: 6, Terms: 7}, 0x43, "[x⁶+x⁵+x⁴+x³+x²+x+1]"},
		{minpoly.Query{Degree: 40, Terms: 4}, 0, "[]"},
	} {
		if got := fmt.Sprint(slices.Collect(others(c.query, []gf.Poly{gf.NewPoly(c.found)}))); got != c.want {
			t.Errorf("%s: got %s, want %s", c.query, got, c.want)
		}
	}
}
