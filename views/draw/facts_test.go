package draw_test

import (
	"math/big"
	"strings"
	"testing"

	"gf-tui/engine/gf"
	"gf-tui/views/draw"
)

func TestSpareRowsGoToTheShortestValues(t *testing.T) {
	facts := []draw.Fact{{Label: "a", Value: draw.Text(strings.Repeat("1", 30))}, {Label: "b", Value: draw.Text(strings.Repeat("2", 15))}}
	for height, want := range []string{
		"",
		"a  11111…1111|",
		"a  11111…1111|b  22222…2222|",
		"a  11111…1111|b  2222222222|   22222|",
		"a  11111…1111|b  2222222222|   22222|",
		"a  1111111111|   1111111111|   1111111111|b  2222222222|   22222|",
	} {
		got := ""
		for _, line := range draw.NewTheme(false, false).FactsWithin(facts, 13, height) {
			got += line.String() + "|"
		}
		if got != want {
			t.Errorf("in %d rows: %s, want %s", height, got, want)
		}
	}
}

func TestALongPowerIsCountedBackFromTheEnd(t *testing.T) {
	for m, want := range map[int]string{8: "α²⁴⁸", 163: "α⁻⁷"} {
		f, err := gf.DefaultField(m)
		if err != nil {
			t.Fatal(err)
		}
		if got := draw.NewNotation(f).ShortPower(new(big.Int).Sub(f.GroupOrder(), big.NewInt(7))); got != want {
			t.Errorf("m = %d: %s, want %s", m, got, want)
		}
	}
}

func TestThePowerOfOneTermNeedsNoLogarithm(t *testing.T) {
	f, err := gf.DefaultField(163)
	if err != nil {
		t.Fatal(err)
	}
	if got := draw.NewNotation(f).Name(f.Exp(big.NewInt(157))); got != "α¹⁵⁷" {
		t.Errorf("α¹⁵⁷ is named %s", got)
	}
}

func TestAClippedTextEndsOnAWordAndAMark(t *testing.T) {
	for ascii, want := range map[bool]string{false: "four five …", true: "four ..."} {
		theme := draw.NewTheme(false, ascii)
		lines := theme.Clip(theme.Wrap(draw.Text("one two and four five six"), 11), 11, 2)
		if got := theme.Render(lines[len(lines)-1]); len(lines) != 2 || got != want {
			t.Errorf("%d rows, ending in %q, not in %q", len(lines), got, want)
		}
	}
}
