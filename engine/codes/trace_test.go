package codes_test

import (
	"context"
	"errors"
	"testing"

	"gf-tui/engine/codes"
)

func trace(t *testing.T, name, text string) *codes.Trace {
	c := code(name)
	return must(c.Trace(t.Context(), must(c.ParseWord(text, codes.Symbols)), codes.BerlekampMassey))
}

// product returns a·b mod xⁿ.
func product(c *codes.Code, a, b codes.Poly, n int) codes.Poly {
	p := make(codes.Poly, len(a)+len(b)+n)
	for i, x := range a {
		for j, y := range b {
			p[i+j] ^= c.Table().Mul(x, y)
		}
	}
	return p[:n]
}

func TestAlgebraicWorkingAddsUp(t *testing.T) {
	r := seeded(9)
	for _, c := range []*codes.Code{code("rs:15,7"), code("ccsds:60,28"), code("bch:63,30")} {
		i, table := c.Info(), c.Table()
		for _, method := range []codes.Method{codes.BerlekampMassey, codes.Euclid} {
			codeword := must(c.Encode(randomMessage(r, c)))
			w, positions := damage(r, c, codeword, 3, 2)
			a := must(c.Trace(t.Context(), w, method)).Algebraic
			same(t, "the stage", a.Reached, codes.StageCheck)
			same(t, "S·Γ", product(c, a.Syndromes, a.ErasureLocator, i.Budget), a.Modified)
			same(t, "Λ·Γ", product(c, a.Locator, a.ErasureLocator, 6), a.ErrataLocator)
			same(t, "S·Ψ", product(c, a.Syndromes, a.ErrataLocator, i.Budget).Descending(), a.Evaluator.Descending())
			same(t, "the check", a.Check, make(symbols, i.Budget))
			for j, v := range a.Corrections {
				same(t, "a position", v.Position, positions[j])
				same(t, "its locator", v.X, table.Exp(i.RootStep*(i.N-1-v.Position)))
				same(t, "Forney's formula", table.Mul(v.Value, v.Denominator), table.Mul(v.Factor, v.Numerator))
				same(t, "the repair", symbols{c.Symbol(v.Before), c.Symbol(v.After)}, symbols{w.Symbols[v.Position], codeword[v.Position]})
				same(t, "Λ vanishes at the errors alone", a.Chien[v.Position] == 0, !v.Erased)
			}
			locator := codes.Poly{1}
			for _, round := range a.Rounds {
				next := product(c, append(make(codes.Poly, round.Shift), round.Scale), round.Previous, i.Budget)
				table.MulAdd(next, locator, 1)
				same(t, "a round's update", next.Descending(), round.Locator.Descending())
				locator = round.Locator
			}
			for _, d := range a.Divisions {
				same(t, "a remainder", product(c, d.Locator, a.Modified, i.Budget).Descending(), d.Remainder.Descending())
			}
			same(t, "there are rounds, or else divisions", [2]bool{len(a.Rounds) == i.Budget-2, len(a.Divisions) > 0}, [2]bool{method != codes.Euclid, method == codes.Euclid})
		}
	}
}

func TestFailuresAreExplained(t *testing.T) {
	for _, c := range []struct {
		code, word string
		failure    codes.Failure
		reason     string
	}{
		{"rs:7,5", "? ? ? 0 0 0 0", codes.TooManyErasures, "3 erasures, and the code can fill at most 2"},
		{"rs:7,5", "0 0 0 0 0 1 2", codes.TooManyErrors, "at least 2 errors"},
		{"rs:7,5", "0 0 0 0 0 1 4", codes.BadLocator, "degree 0"},
		{"bch:15,7", "000000000001011", codes.MissingRoots, "degree 2 but 0 roots"},
		{"bch:7,4", "??00001", codes.BadValue, "neither 0 nor 1"},
		{"secded:8,4", "11000000", codes.UnknownSyndrome, "overall parity is even"},
		{"repeat:4", "1100", codes.TooManyErrors, "tie, 2 against 2"},
		{"conv:3,7,5", "?? ?0 ??", codes.TooManyErasures, "nothing tells them apart"},
	} {
		got := trace(t, c.code, c.word)
		same(t, c.word, got.Failure, c.failure)
		refused(t, c.word, errors.New(got.Reason), c.reason)
	}
}

func TestLookupVoteAndTrellis(t *testing.T) {
	trial := trace(t, "hamming:7,4", "0101011").Match.Trials[0]
	same(t, "the column", trial.Columns, []int{1})
	same(t, "the syndrome", trial.Syndrome, symbols{1, 1, 1}) // x⁵ mod x³+x+1
	same(t, "the vote", *trace(t, "repeat:5", "11?01").Vote, codes.Vote{Zeros: 1, Ones: 3, Nearest: symbols{1, 1, 1, 1, 1}, Distance: 1, RunnerUp: 3})

	c, trellis := code("conv:3,7,5"), trace(t, "conv:3,7,5", "11 11 00 01 01 11").Trellis
	same(t, "the distance", trellis.Distance, 1)
	same(t, "the first metrics", trellis.Steps[0].Metrics, []int32{2, -1, 0, -1})
	same(t, "the last metrics", trellis.Steps[5].Metrics, []int32{1, -1, -1, -1})
	state, inputs := 0, symbols{}
	for _, step := range trellis.Steps {
		same(t, "where the survivor came from", int(step.From[step.State]), state)
		state, _ = c.Branch(state, step.Input)
		inputs = append(inputs, step.Input)
	}
	same(t, "the inputs", inputs, symbols{1, 0, 1, 1, 0, 0})
}

func TestLongCodes(t *testing.T) {
	r := seeded(10)
	for _, name := range []string{"rs:65535,65519", "bch:65535,65343", "hamming:65535,65519", "repeat:65535"} {
		c := code(name)
		codeword := must(c.Encode(randomMessage(r, c)))
		w, _ := damage(r, c, codeword, c.Info().T, 0)
		same(t, name, must(c.Trace(t.Context(), w, codes.Euclid)).Codeword, codeword)
	}
	wide := code("rs:1023,423") // wide enough to be evaluated by parts
	codeword := must(wide.Encode(randomMessage(r, wide)))
	w, _ := damage(r, wide, codeword, 200, 200)
	same(t, "a word with 200 errors and 200 erasures", must(wide.Decode(t.Context(), w)).Codeword, codeword)

	c := code("conv:13,17661,12345")
	long := must(c.Trace(t.Context(), codes.Word{Symbols: make(symbols, 800)}, 0))
	same(t, "a long trace is abridged", [3]bool{long.Abridged, long.Trellis.Steps[0].Metrics != nil, long.Trellis.Steps[399].Metrics == nil}, [3]bool{true, true, true})
	refused(t, "a frame past the limit", errorOf(c.Encode(make(symbols, 1<<17))), "limit")

	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err := code("rs:65535,3").Trace(ctx, codes.Word{Symbols: randomSymbols(r, 65535, 16)}, codes.Euclid)
	same(t, "the error after cancelling", err, context.Canceled)
}

func TestBadArguments(t *testing.T) {
	c, ctx := code("rs:7,3"), t.Context()
	codec, word := c.NewCodec(), make(symbols, 7)
	refused(t, "a short message", errorOf(c.Encode(symbols{1, 2})), "rs:6,2")
	refused(t, "a far shorter one", errorOf(code("rs:255,223").Encode(symbols{1, 2})), "rs:34,2 with m = 8")
	refused(t, "a large symbol", errorOf(c.Encode(symbols{1, 8, 2})), "position 1")
	refused(t, "a long word", errorOf(c.Decode(ctx, codes.Word{Symbols: make(symbols, 9)})), "remove 2")
	refused(t, "an erasure outside", errorOf(c.Decode(ctx, codes.Word{Symbols: word, Erasures: []int{7}})), "0 to 6")
	refused(t, "a negative erasure", errorOf(codec.Decode(word[:3], word, []int{2, -1})), "0 to 6")
	refused(t, "no room", codec.Encode(word[:6], word[:3]), "must be 7")
	refused(t, "soft bits", codec.DecodeSoft(word[:3], make([]int8, 7)), "convolutional")
	refused(t, "bytes", codec.EncodeBytes(make([]byte, 7), make([]byte, 3)), "8-bit")
	refused(t, "a block of parity alone", errorOf(code("dvb").NewCodec().DecodeBytes(nil, make([]byte, 16), nil)), "1 to 188")
	refused(t, "a row", errorOf(c.CheckRow(4)), "0 to 3")
	refused(t, "half a branch", errorOf(code("conv:3,7,5").Decode(ctx, codes.Word{Symbols: word})), "multiple of 2")
	same(t, "an erasure named twice", must(c.Decode(ctx, codes.Word{Symbols: word, Erasures: []int{3, 3, 3, 3, 3}})).Positions, []int{3})

	for _, none := range []*codes.Code{nil, {}} {
		for _, err := range []error{
			errorOf(none.Encode(word)), errorOf(none.Decode(ctx, codes.Word{})), errorOf(none.Trace(ctx, codes.Word{}, 0)), errorOf(none.Weights()),
			errorOf(none.Clocks(word, 0)), errorOf(none.Shorten(1)), errorOf(none.GeneratorRow(0)), errorOf(none.CheckRow(0)), errorOf(none.ParseWord("1", 0)),
			none.NewCodec().Encode(word, word), (*codes.Codec)(nil).EncodeBytes(nil, nil), new(codes.Codec).DecodeSoft(nil, nil),
		} {
			refused(t, "no code", err, "no code")
		}
		same(t, "what no code has", len(none.String())+len(none.Roots())+len(none.Generator())+len(none.Conventions())+len(none.FromBytes([]byte{1})), 0)
	}
}
