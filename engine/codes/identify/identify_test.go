package identify_test

import (
	"context"
	"fmt"
	"log"
	"math/rand/v2"
	"slices"
	"testing"

	"gf-tui/engine/codes"
	"gf-tui/engine/codes/identify"
	"gf-tui/engine/gf"
)

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}

func random(r *rand.Rand, n, m int) []codes.Symbol {
	word := make([]codes.Symbol, n)
	for i := range word {
		word[i] = codes.Symbol(r.IntN(1 << m))
	}
	return word
}

func codeword(r *rand.Rand, c *codes.Code) []codes.Symbol {
	return must(c.Encode(random(r, c.Info().K, c.Info().SymbolBits)))
}

func ExampleSearch() {
	word := []codes.Symbol{142, 164, 186, 114, 25, 5, 88, 102}
	found := must(identify.Search(context.Background(), word))[0]
	info := found.Code.Info()
	fmt.Println(info.Name, info.Field.Modulus().Hex(), info.FirstRoot, info.RootStep, found.Preset)
	// Output: rs:8,3 0x12d 1 1 datamatrix:8,3
}

func TestPresetsAreNamedEitherWayRound(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	for _, name := range []string{"qr:26,16", "datamatrix:24,12", "dvb", "ccsds", "ccsds-conventional", "ccsds:100,68"} {
		code := must(codes.Parse(name, codes.Options{}))
		word := codeword(r, code)
		for _, reversed := range []bool{false, true} {
			found := must(identify.Search(t.Context(), word))
			// The roots of CCSDS are their own inverses, so its words read the same both ways.
			if symmetric := code.Info().RootStep == 11; found[0].Preset != code.String() || found[0].Reversed != (reversed && !symmetric) {
				t.Errorf("%s, reversed %v: got %+v", name, reversed, found[0])
			}
			slices.Reverse(word)
		}
	}
}

func TestAnyConventionIsFound(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 1))
	for tried := 0; tried < 25; {
		m := 4 + r.IntN(5)
		f, err := gf.NewField(gf.NewPoly(1<<m | r.Uint64N(1<<m)))
		if err != nil {
			continue
		}
		n := 1<<(m-1) + r.IntN(1<<(m-1))
		code, err := codes.Parse(fmt.Sprintf("rs:%d,%d", n, n-4), codes.Options{Field: f, FirstRoot: new(r.IntN(1<<m - 1)), RootStep: new(1 + r.IntN(1<<m-2))})
		if err != nil {
			continue
		}
		tried++
		words := [][]codes.Symbol{codeword(r, code), codeword(r, code), codeword(r, must(code.Shorten(3)))}
		found := must(identify.Search(t.Context(), words...))
		same := func(c identify.Candidate) bool {
			return !c.Reversed && c.Code.Info().Field.Modulus().Equal(f.Modulus()) && slices.Equal(c.Code.Generator(), code.Generator())
		}
		if !slices.ContainsFunc(found[:min(len(found), 2)], same) {
			t.Errorf("%s %v: got %+v", code, code.Conventions(), found)
		}
	}
}

func TestRandomWordsMatchNoMoreOftenThanTheChanceSays(t *testing.T) {
	r, matched := rand.New(rand.NewPCG(3, 1)), 0
	const trials = 60
	for range trials {
		if found := must(identify.Search(t.Context(), random(r, 20, 8))); len(found) > 0 {
			if matched++; found[0].Chance() < 1e-4 {
				t.Errorf("noise was taken for %+v", found[0])
			}
		}
	}
	if matched > trials/10 {
		t.Errorf("%d of %d random words matched", matched, trials)
	}
}

func TestRepeatedAndZeroWordsAreNoEvidence(t *testing.T) {
	word, zeros := codeword(rand.New(rand.NewPCG(4, 1)), must(codes.Parse("qr:26,16", codes.Options{}))), make([]codes.Symbol, 26)
	once, again := must(identify.Search(t.Context(), word)), must(identify.Search(t.Context(), word, zeros, word))
	if once[0].Evidence != again[0].Evidence || len(must(identify.Search(t.Context(), zeros))) != 0 {
		t.Errorf("%v bits, then %v", once[0].Evidence, again[0].Evidence)
	}
	for _, bad := range [][][]codes.Symbol{nil, {{1}}, {{256, 1}}, {make([]codes.Symbol, 256)}} {
		if _, err := identify.Search(t.Context(), bad...); err == nil {
			t.Errorf("%v was taken", bad)
		}
	}
}

func TestInstead(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 1))
	ours, word := must(codes.Parse("rs:40,30", codes.Options{M: 8})), codeword(r, must(codes.Parse("qr:40,30", codes.Options{})))
	if other, ok := identify.Alternative(t.Context(), ours, codes.Word{Symbols: word}); !ok || other.Code.Info().FirstRoot != 0 {
		t.Errorf("got %+v", other)
	}
	if other, ok := identify.Alternative(t.Context(), ours, codes.Word{Symbols: random(r, 40, 8)}); ok {
		t.Errorf("noise gave %+v", other)
	}
}

func BenchmarkSearch(b *testing.B) {
	word := codeword(rand.New(rand.NewPCG(1, 1)), must(codes.Parse("ccsds", codes.Options{})))
	for b.Loop() {
		must(identify.Search(b.Context(), word))
	}
}
