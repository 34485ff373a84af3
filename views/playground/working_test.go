package playground

import (
	"math/rand/v2"
	"strings"
	"testing"

	"gf-tui/engine/codes"
	"gf-tui/views/draw"
)

func mustParse(t testing.TB, name string) *codes.Code {
	t.Helper()
	code, err := codes.Parse(name, codes.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return code
}

// squeezed joins lines with single spaces between all their words.
func squeezed(lines []draw.Line) string {
	var words []string
	for _, line := range lines {
		words = append(words, strings.Fields(line.String())...)
	}
	return strings.Join(words, " ")
}

func contains(t *testing.T, text string, wanted ...string) {
	t.Helper()
	for _, want := range wanted {
		if !strings.Contains(text, want) {
			t.Errorf("%q is missing from:\n%s", want, text)
		}
	}
}

func TestWorking(t *testing.T) {
	for _, c := range []struct {
		code, word string
		method     codes.Method
		want       []string
	}{
		{"rs:15,11", "1 2 6 4 5 6 7 8 9 6 11 11 10 14 6", codes.BerlekampMassey, []string{
			"r(x) α³ α⁵ α⁸ 0", "3 S₂ = α⁸ α¹¹ 2 1 + α²x + α⁸x²", "Λ(x) = 1 + α¹⁴x + α²x²", "2 roots, at positions 2, 9", "6 + 5 = 3", "6 + c = a",
		}},
		{"rs:15,11", "1 2 6 4 5 6 7 8 9 6 11 11 10 14 6", codes.Euclid, []string{"Divide x⁴ by S(x)", "Λ(x) = 1 + α¹⁴x + α²x²"}},
		{"rs:15,11", "? 2 3 4 5 6 7 8 9 10 11 11 10 14 6", codes.BerlekampMassey, []string{"Γ(x) = 1 + α¹⁴x", "0 + 1 = 1 erased"}},
		{"rs:15,11", "? ? ? ? ? 6 7 8 9 10 11 11 10 14 6", codes.BerlekampMassey, []string{"gives up: 5 erasures"}},
		{"hamming:7,4", "0010000", codes.BerlekampMassey, []string{"syndrome = 110", "110 is the column at position 2"}},
		{"repeat:5", "11?01", codes.BerlekampMassey, []string{"1 vote for 0, and 3 votes for 1"}},
		{"conv:3,7,5", "11 10 10 01 01 11", codes.BerlekampMassey, []string{"message = 1011, at distance 1"}},
	} {
		code := mustParse(t, c.code)
		word, err := code.ParseWord(c.word, codes.Symbols)
		if err != nil {
			t.Fatal(err)
		}
		trace, err := code.Trace(t.Context(), word, c.method)
		if err != nil {
			t.Fatal(err)
		}
		lines := Working(draw.NewTheme(false, false), code, word, trace, 80)
		contains(t, squeezed(lines), c.want...)
	}
}

func TestDescribe(t *testing.T) {
	for name, want := range map[string][]string{
		"rs:15,11":       {"g(x) = x⁴ + α¹³x³ + α⁶x² + α³x + α¹⁰", "first root 1", "5 45,045"},
		"bch:15,7":       {"α³ α⁶ α¹² α⁹ x⁴+x³+x²+x+1 x⁸ + x⁷ + x⁶ + x⁴ + 1", "0x1d1"},
		"hamming:7,4":    {"1 · · · │ 1 · 1", "Check matrix H, 3×7"},
		"ccsds":          {"first root 112", "dual basis"},
		"conv:7,171,133": {"free distance 10", "171 1111001 1 + D + D² + D³ + D⁶"},
	} {
		lines := Describe(draw.NewTheme(false, false), mustParse(t, name), 80)
		contains(t, squeezed(lines), want...)
	}
}

// Every step of every chapter can be shown, whatever the code and however the decoder ends.
func TestEveryStepHasItsPlace(t *testing.T) {
	random, theme := rand.New(rand.NewPCG(1, 2)), draw.NewTheme(false, false)
	for _, entry := range codes.Catalogue() {
		code, info := entry.Code, entry.Code.Info()
		n, err := code.EncodedLen(info.K)
		if err != nil {
			t.Fatal(err)
		}
		for trial := range max(min(400/n, 16), 1) {
			word := codes.Word{Symbols: make([]codes.Symbol, n), Erasures: random.Perm(n)[:min(trial%3*random.IntN(info.Budget+1), n)]}
			for range random.IntN(info.T + 3) {
				word.Symbols[random.IntN(n)] = codes.Symbol(random.IntN(1 << info.SymbolBits))
			}
			trace, err := code.Trace(t.Context(), word, codes.Method(trial%2))
			if err != nil {
				t.Fatal(err)
			}
			for _, ch := range (working{code, word, trace}).chapters() {
				if spots := ch.layOut(theme, 80, onScreen).spots; len(spots) != ch.steps {
					t.Errorf("%s, %s: %d spots for %d steps", code, ch.name, len(spots), ch.steps)
				}
				for step := range ch.steps {
					if ch.note != nil && ch.note(step).String() == "" {
						t.Errorf("%s, %s: step %d has no note", code, ch.name, step)
					}
				}
			}
		}
	}
}
