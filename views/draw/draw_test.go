package draw_test

import (
	"flag"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"
	"pgregory.net/rapid"

	"gf-tui/engine/gf"
	"gf-tui/views/draw"
)

// TestMain seeds the property tests. -rapid.seed chooses other cases.
func TestMain(m *testing.M) {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		panic(err)
	}
	m.Run()
}

func picture(ascii bool, w, h int, paint func(draw.Canvas)) string {
	screen := draw.NewScreen(draw.NewTheme(false, ascii))
	paint(screen.Begin(w, h))
	return screen.String()
}

func same(t *testing.T, got string, want ...string) {
	t.Helper()
	if got != strings.Join(want, "\n") {
		t.Errorf("got\n%s\nwant\n%s", got, strings.Join(want, "\n"))
	}
}

func text(lines []draw.Line) string {
	rows := make([]string, len(lines))
	for i, line := range lines {
		rows[i] = draw.NewTheme(false, false).Render(line)
	}
	return strings.Join(rows, "\n")
}

func TestTextIsDefusedAndTransliterated(t *testing.T) {
	same(t, draw.NewTheme(false, false).Text("α⁷\x1b[2J\u009b\u202e\xff漢"), "α⁷␛[2J���漢")
	same(t, draw.NewTheme(false, true).Text("α⁻¹⁴ + a₁₀ ≤ 2ᵐ−1 ━┓\x1b漢"), "a^-14 + a10 <= 2^m-1 =#??")
}

func TestWiresJoin(t *testing.T) {
	paint := func(c draw.Canvas) {
		c.Wire(1, draw.P(0, 0), draw.P(4, 2))
		c.Wire(0, draw.P(2, 0), draw.P(2, 2))
		c.Wire(0, draw.P(0, 1), draw.P(6, 1))
	}
	same(t, picture(false, 7, 3, paint), "╺━┯━┓", "╶─┼─╂─╴", "  ╵ ╹")
	same(t, picture(true, 7, 3, paint), "==+=#", "--+-+--", "  | H")
}

func TestNoTextMakesARowTooWide(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		w, ascii := rapid.IntRange(1, 12).Draw(t, "w"), rapid.Bool().Draw(t, "ascii")
		row := picture(ascii, w, 1, func(c draw.Canvas) {
			for range 3 {
				c.Text(rapid.IntRange(-3, 12).Draw(t, "x"), 0, draw.Plain, rapid.OneOf(rapid.String(), rapid.Just("漢字漢")).Draw(t, "text"))
			}
		})
		if ansi.StringWidth(row) > w || strings.ContainsFunc(row, func(r rune) bool { return r < ' ' || ascii && r > '~' }) {
			t.Fatalf("%q in %d cells", row, w)
		}
	})
}

func TestWrappingLosesNothing(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		theme, width := draw.NewTheme(false, false), rapid.IntRange(2, 20).Draw(t, "width")
		pieces := rapid.SliceOf(rapid.StringOf(rapid.RuneFrom([]rune("ab +α²漢")))).Draw(t, "pieces")
		lines := theme.Wrap(draw.Join(draw.Plain.Cells(pieces...)...), width)
		squeeze := strings.NewReplacer(" ", "", "\n", "").Replace
		if theme.Widest(lines) > width || squeeze(text(lines)) != squeeze(strings.Join(pieces, "")) {
			t.Fatalf("wrapped as %q", text(lines))
		}
	})
}

func TestCutsAreMarked(t *testing.T) {
	theme, line := draw.NewTheme(false, false), draw.Text("0123456789")
	same(t, text([]draw.Line{theme.Cut(line, 5), theme.Abridge(line, 5), theme.Cut(line, 10)}), "0123…", "01…89", "0123456789")
	same(t, picture(false, 5, 1, func(c draw.Canvas) { c.Line(0, 0, line) }), "0123…")
}

func TestCutsKeepWholeTerms(t *testing.T) {
	theme, sum := draw.NewTheme(false, false), draw.Text("α¹⁵+α¹⁴+α¹³+α¹²+α¹¹")
	same(t, text([]draw.Line{theme.Abridge(sum, 12), theme.Cut(sum, 11), theme.Abridge(draw.Text("α¹⁵ α¹⁴ α¹³ α¹² α¹¹"), 11)}),
		"α¹⁵+…+α¹¹", "α¹⁵+α¹⁴+…", "α¹⁵ … α¹¹")
	same(t, theme.Cut(draw.Text("x³³⁵³⁵ + α⁴⁹⁶⁰²x³³⁵³⁴ + 1"), 15).String(), "x³³⁵³⁵ + …")
	rapid.Check(t, func(t *rapid.T) {
		line, width := draw.Text(rapid.StringOf(rapid.RuneFrom([]rune("ab +α²漢"))).Draw(t, "text")), rapid.IntRange(0, 20).Draw(t, "width")
		if theme.Width(theme.Abridge(line, width)) > width || theme.Width(theme.Cut(line, width)) > width {
			t.Fatalf("%q is not shortened to %d", line, width)
		}
	})
}

func TestAValueThatIsPartlyScrolledAwayIsMarked(t *testing.T) {
	for offset, want := range map[int]string{0: "1011 0…", 2: "…1 0110", 5: "0110 ──"} {
		pane := draw.Viewport{X: offset}
		got := picture(false, 7, 2, func(c draw.Canvas) { pane.Lines(c, draw.Plain.Cells("1011 0110 ────")) })
		same(t, strings.Split(got, "\n")[0], want)
	}
}

func TestAThumbIsNeverHiddenByAnArrow(t *testing.T) {
	for offset := range 97 {
		pane := draw.Viewport{Y: offset}
		if got := picture(false, 2, 4, func(c draw.Canvas) { pane.Draw(c, 1, 100) }); !strings.Contains(got, "┃") {
			t.Errorf("no thumb at %d:\n%s", offset, got)
		}
	}
}

func TestAnIndexStaysApartFromADigitInASCII(t *testing.T) {
	same(t, draw.NewTheme(false, true).Text("u7₁₀ a₁₀"), "u7_10 a10")
}

func TestScrollingKeysReachAPaneInsideAPage(t *testing.T) {
	screen := draw.NewScreen(draw.NewTheme(false, false))
	var page, pane draw.Viewport
	seen := ""
	for range 20 {
		c := page.Draw(screen.Begin(8, 4), 0, 9)
		pane.Lines(c.Sub(0, 3, c.W, 3), draw.Plain.Cells(strings.Split("abcdefghij", "")...))
		c.Text(0, 8, draw.Plain, "end")
		seen += screen.String()
		screen.Scroll(0, 3)
	}
	for _, want := range append(strings.Split("abcdefghij▾▴", ""), "end") {
		if !strings.Contains(seen, want) {
			t.Errorf("%s never came into sight", want)
		}
	}
}

func TestATableAsksOnlyForTheRowsInSight(t *testing.T) {
	table, asked := draw.Table{Cursor: 1 << 29}, 0
	got := picture(false, 14, 3, func(c draw.Canvas) {
		table.Draw(c, draw.Rows{Count: 1 << 30, Row: func(i int) []draw.Line { asked++; return draw.Plain.Cells(fmt.Sprint(i)) }})
	})
	if same(t, got, "  536870911  ▴", "▸ 536870912  ┃", "  536870913  ▾"); asked != 3 {
		t.Errorf("asked for %d rows", asked)
	}
}

func TestLongDivision(t *testing.T) {
	d, err := gf.LongDivide(gf.NewPoly(0b11001110), gf.NewPoly(0b101101))
	if err != nil {
		t.Fatal(err)
	}
	same(t, text(slices.Collect(draw.LongDivision(d, d.Len()))),
		"              111  quotient",
		"       ┌─────────",
		"101101 │ 11001110",
		"         101101",
		"         ──────",
		"          1111010",
		"          101101",
		"          ──────",
		"           100000",
		"           101101",
		"           ──────",
		"            01101  remainder")
}

func TestTicks(t *testing.T) {
	same(t, fmt.Sprint(draw.Axis{Max: 2, Whole: true}.Ticks(9)), "[{0 0} {1 1} {2 2}]")
	same(t, fmt.Sprint(draw.Axis{Min: 0, Max: 0.7}.Ticks(5)), "[{0 0} {0.2 0.2} {0.4 0.4} {0.6000000000000001 0.6}]")
	var labels []string
	for _, tick := range (draw.Axis{Min: 1e-4, Max: 1, Log: true}).Ticks(3) {
		labels = append(labels, tick.Label)
	}
	same(t, strings.Join(labels, " "), "10⁻⁴ 10⁻² 1")
	same(t, fmt.Sprint(draw.Axis{Min: 0.3, Max: 12, Log: true}.Ticks(5)), "[{0.5 0.5} {1 1} {2 2} {5 5} {10 10}]")
}

func TestACurveRunsThroughTheCellsOfItsMarks(t *testing.T) {
	for y := 0.005; y < 1; y += 0.01 {
		screen := draw.NewScreen(draw.NewTheme(false, false))
		plot := draw.NewPlot(screen.Begin(24, 8), draw.Axis{Max: 1}, draw.Axis{Max: 1})
		plot.Curve(draw.Plain, []draw.XY{{Y: y}, {X: 1, Y: y}})
		cell, _ := plot.Cell(draw.XY{Y: y})
		if row := strings.Split(screen.String(), "\n")[cell.Y+1]; !strings.ContainsAny(row, "⠉⠒⠤⣀") {
			t.Errorf("at %.3f the line is not in row %d:\n%s", y, cell.Y, screen)
		}
	}
}

func TestPlotWithoutALabelKeepsItsLastTick(t *testing.T) {
	screen := draw.NewScreen(draw.NewTheme(false, false))
	draw.NewPlot(screen.Begin(24, 6), draw.Axis{Max: 10}, draw.Axis{Max: 1})
	if got := screen.String(); !strings.HasSuffix(got, " 10") {
		t.Errorf("the axis does not end with 10:\n%s", got)
	}
}

func TestFirstToFitFallsBackOnTheLast(t *testing.T) {
	for width, want := range map[int]string{8: "internal", 7: "int", 0: "i"} {
		same(t, draw.NewTheme(false, false).FirstToFit(width, draw.Plain.Cells("internal", "int", "i")...).String(), want)
	}
}

func TestChoicesShrinkToTheCurrentOne(t *testing.T) {
	chosen := -1
	within := func(width int) draw.Line {
		return draw.NewTheme(false, false).ChoicesWithin(width, []string{"one", "two"}, 1, func(i int) { chosen = i })
	}
	within(5)[0].Click()
	same(t, fmt.Sprint(within(10), "|", within(9), "|", within(5), "|", chosen), " one [two]|[two] …|[two]|0")
}

func TestWrapKeepsTheNumbersOfAListWhole(t *testing.T) {
	same(t, fmt.Sprint(draw.NewTheme(false, false).Wrap(draw.Text("163,160,157,156"), 10)), "[163,160, 157,156]")
}
