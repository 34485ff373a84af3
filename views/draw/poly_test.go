package draw_test

import (
	"testing"

	"gf-tui/engine/gf"
	"gf-tui/views/draw"
)

func TestAPolynomialIsWrittenOutWhileThatIsShort(t *testing.T) {
	small, errSmall := gf.ParsePoly("0x11b")
	large, errLarge := gf.ParsePoly("x^70+1")
	if errSmall != nil || errLarge != nil {
		t.Fatal(errSmall, errLarge)
	}
	theme := draw.NewTheme(false, false)
	for _, c := range [][2]string{
		{draw.Poly(small, 5), "x⁸+x⁴+x³+x+1"},
		{draw.Poly(small, 4), "0x11b"},
		{draw.PolyAndHex(small, 5).String(), "x⁸+x⁴+x³+x+1 (0x11b)"},
		{draw.PolyAndHex(small, 4).String(), "0x11b"},
		{draw.PolyAndHex(large, 4).String(), "x⁷⁰+1"},
		{theme.FitPoly(small, 12).String(), "x⁸+x⁴+x³+x+1"},
		{theme.FitPoly(small, 11).String(), "0x11b"},
		{draw.NewTheme(false, true).FitPoly(small, 12).String(), "0x11b"},
		{theme.FitPoly(large, 4).String(), "0x4…01"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %s, want %s", c[0], c[1])
		}
	}
}

func TestAnIndexIsASubscriptOnlyAfterAName(t *testing.T) {
	if named, bare := draw.Indexed("S", 12), draw.Indexed("", 12); named != "S₁₂" || bare != "12" {
		t.Errorf("got %s and %s", named, bare)
	}
}
