package playground

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"gf-tui/engine/codes"
	"gf-tui/engine/codes/identify"
	"gf-tui/views"
	"gf-tui/views/draw"
)

// offer is a code under which a pasted word is clean.
type offer struct {
	identify.Candidate
	word  source
	depth int
}

// findOffer looks among the codes whose symbols have the size of this one's. It returns nil if none fits.
func findOffer(ctx context.Context, code *codes.Code, word codes.Word, from source, depth int) *offer {
	candidate, found := identify.Alternative(ctx, code, word)
	if !found {
		return nil
	}
	if preset, err := codes.Parse(candidate.Preset, codes.Options{}); err == nil && preset.Info().N == len(word.Symbols) {
		candidate.Code = preset
	}
	from.reversed = from.reversed != candidate.Reversed
	return &offer{candidate, from, depth}
}

// lookElsewhere asks, of a pasted word that is not clean, whether it is under other conventions.
func (v *view) lookElsewhere() {
	f, b := v.frames, &v.scene.blocks[v.scene.traced]
	if v.known() || b.outcome == clean || f.code.Info().Family != codes.ReedSolomon {
		return
	}
	views.Start(v.env, &v.identifying, "other conventions", func(ctx context.Context, _ *views.Progress) (*offer, error) {
		return findOffer(ctx, f.code, b.word, f.source, f.depth), ctx.Err()
	}, func(found *offer, _ error) { v.offer = found })
}

// lookWider reports whether a refused text is a word with symbols too large for the code, but no larger than
// bytes. If so it looks for the word's own code, and without one the text comes back in the prompt.
func (v *view) lookWider(text string) bool {
	const byteBits = 8
	wide, err := codes.Parse(exampleCode(byteBits), codes.Options{})
	if err != nil {
		return false
	}
	from, bits := wordSource(wide, text), v.code.Info().SymbolBits
	word, err := wide.ParseWord(from.text, from.format)
	if err != nil || !slices.ContainsFunc(word.Symbols, func(s codes.Symbol) bool { return s>>bits != 0 }) {
		return false
	}
	refusal := fmt.Sprintf("%d is too large for %s, and no other code is seen to fit. Mend it, or press esc and c to choose its code.", slices.Max(word.Symbols), v.code)
	v.offer = nil
	views.Start(v.env, &v.identifying, "other codes", func(ctx context.Context, _ *views.Progress) (*offer, error) {
		for m := bits + 1; m <= byteBits; m++ {
			code, err := codes.Parse(exampleCode(m), codes.Options{})
			if err != nil {
				return nil, err
			}
			if found := findOffer(ctx, code, word, from, 1); found != nil {
				return found, nil
			}
		}
		return nil, ctx.Err()
	}, func(found *offer, err error) {
		if v.offer = found; found != nil {
			v.open(decoding)
		} else if err == nil {
			v.env.Send(views.Prompt{Label: "received", Typed: text, Hint: refusal, Submit: v.receive})
		}
	})
	return true
}

// offered returns the line that makes the offer. A brief one leaves out the conventions.
func (v *view) offered(brief bool) draw.Line {
	code, word, other := v.offer.Code, "It", "other conventions"
	if code.Info().SymbolBits != v.code.Info().SymbolBits { // so it is not the word on the screen
		word, other = "Your word", code.String()
	}
	if v.offer.Reversed {
		word = "Read backwards, " + strings.ToLower(word)
	}
	var conventions []string
	for _, phrase := range code.Conventions() {
		if strings.Contains(phrase, "mod") || strings.Contains(phrase, "root") || strings.Contains(phrase, "basis") {
			conventions = append(conventions, phrase)
		}
	}
	under := code.String() + ": " + strings.Join(conventions, ", ")
	if brief {
		under = other
	}
	line := draw.Text(word+" is ").Add(draw.Good|draw.Bold, "clean").Add(draw.Plain, " under "+under+". Press ")
	return line.Add(draw.Selected, "A").Add(draw.Plain, " to adopt it.").OnClick(v.takeOffer)
}

func (v *view) takeOffer() {
	if o := v.offer; o != nil {
		v.env.Report(v.take(o.Code, o.Code.Options(), o.word, o.depth))
	}
}
