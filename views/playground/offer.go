package playground

import (
	"context"
	"strings"

	"gf-tui/engine/codes"
	"gf-tui/engine/codes/identify"
	"gf-tui/views"
	"gf-tui/views/draw"
)

// lookElsewhere asks, of a pasted word that is not clean, whether it is under other conventions.
func (v *view) lookElsewhere() {
	code, b := v.code, &v.scene.blocks[v.scene.traced]
	if v.known() || b.outcome == clean || code.Info().Family != codes.ReedSolomon {
		return
	}
	views.Start(v.env, &v.identifying, "other conventions", func(ctx context.Context, _ *views.Progress) (*identify.Candidate, error) {
		candidate, found := identify.Alternative(ctx, code, b.word)
		if !found {
			return nil, ctx.Err()
		}
		if preset, err := codes.Parse(candidate.Preset, codes.Options{}); err == nil && preset.Info().N == code.Info().N {
			candidate.Code = preset
		}
		return &candidate, nil
	}, func(candidate *identify.Candidate, _ error) { v.offer = candidate })
}

// offered returns the line that makes the offer. A brief one leaves out the conventions.
func (v *view) offered(brief bool) draw.Line {
	code, word := v.offer.Code, "It"
	if v.offer.Reversed {
		word = "Read backwards, it"
	}
	var conventions []string
	for _, phrase := range code.Conventions() {
		if strings.Contains(phrase, "mod") || strings.Contains(phrase, "root") || strings.Contains(phrase, "basis") {
			conventions = append(conventions, phrase)
		}
	}
	under := code.String() + ": " + strings.Join(conventions, ", ")
	if brief {
		under = "other conventions"
	}
	line := draw.Text(word+" is ").Add(draw.Good|draw.Bold, "clean").Add(draw.Plain, " under "+under+". Press ")
	return line.Add(draw.Selected, "A").Add(draw.Plain, " to take that code.").OnClick(v.takeOffer)
}

func (v *view) takeOffer() {
	if v.offer == nil {
		return
	}
	from := v.source
	from.reversed = from.reversed != v.offer.Reversed
	v.env.Report(v.take(v.offer.Code, v.offer.Code.Options(), from))
}
