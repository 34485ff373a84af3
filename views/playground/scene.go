package playground

import (
	"context"
	"slices"
	"strings"

	"gf-tui/engine/codes"
	"gf-tui/views/draw"
)

// outcome is how a block fares, as one who knows what was sent sees it.
type outcome int

const (
	clean outcome = iota
	corrected
	failed
	wrong
)

func (o outcome) style() draw.Style {
	return [...]draw.Style{draw.Good, draw.Good, draw.Bad, draw.Warn}[o]
}

func (o outcome) mark() string { return [...]string{"=", "✓", "✗", "≠"}[o] }

func (o outcome) String() string {
	return [...]string{"clean", "corrected", "failed", "wrong codeword"}[o]
}

func (o outcome) badge() draw.Line { return (o.style() | draw.Bold).Text(o.mark() + " " + o.String()) }

// block is one codeword on its way.
type block struct {
	base    []codes.Symbol // what was sent, or pasted
	word    codes.Word     // what arrives, with 0 at an erasure
	result  codes.Result
	errors  int // made by the channel; in a pasted word, found by the decoder
	outcome outcome
}

// load is 2e+s.
func (b *block) load() int { return 2*b.errors + len(b.word.Erasures) }

// scene is a setup carried out: every block decoded, and one of them traced. It is never changed.
type scene struct {
	setup
	blocks []block
	traced int
	trace  *codes.Trace
	burst  int // the longest on the wire
	depths []depthLoad
}

// play carries out a setup. It takes from the scene before, which may be nil, what is still the same.
func (s setup) play(ctx context.Context, before *scene, traced int, method codes.Method) (*scene, error) {
	if before != nil && before.frames != s.frames {
		before = nil
	}
	now := &scene{setup: s, blocks: make([]block, s.count), traced: traced, burst: s.damage.longestBurst()}
	for i := range now.blocks {
		b := &now.blocks[i]
		var err error
		if before != nil {
			b.base = before.blocks[i].base
		} else if b.base, err = s.base(i); err != nil {
			return nil, err
		}
		b.word.Symbols = slices.Clone(b.base)
	}
	now.strike()
	now.depths = s.compareDepths()
	for i := range now.blocks {
		b := &now.blocks[i]
		slices.Sort(b.word.Erasures)
		var err error
		switch {
		case i == traced:
			if now.trace, err = s.code.Trace(ctx, b.word, method); err == nil {
				b.result = now.trace.Result
			}
		case before != nil && sameWord(before.blocks[i].word, b.word):
			b.result = before.blocks[i].result
		default:
			b.result, err = s.code.Decode(ctx, b.word)
		}
		if err != nil {
			return nil, err
		}
		b.judge(s.known())
	}
	return now, nil
}

func sameWord(a, b codes.Word) bool {
	return slices.Equal(a.Symbols, b.Symbols) && slices.Equal(a.Erasures, b.Erasures)
}

// base returns a block as it is before any damage.
func (f *frames) base(i int) ([]codes.Symbol, error) {
	if f.known() {
		return f.code.Encode(f.message(i))
	}
	word := make([]codes.Symbol, f.n)
	for p := range word {
		word[p] = f.symbols[f.wire(i, p)]
	}
	return word, nil
}

func (f *frames) message(i int) []codes.Symbol { return f.symbols[i*f.k:][:f.k] }

func (s *scene) strike() {
	for at, h := range s.damage {
		i, p := s.place(at)
		if b := &s.blocks[i]; h.erased {
			b.word.Symbols[p], b.word.Erasures = 0, append(b.word.Erasures, p)
		} else {
			b.word.Symbols[p] ^= h.add
			b.errors++
		}
	}
}

func (b *block) judge(known bool) {
	switch {
	case b.result.Status == codes.Failed:
		b.outcome = failed
	case known && !slices.Equal(b.result.Codeword, b.base):
		b.outcome = wrong
	case b.result.Status == codes.Corrected:
		b.outcome = corrected
	}
	if !known {
		b.errors = max(len(b.result.Positions)-len(b.word.Erasures), 0)
	}
}

func (s *scene) hit(block, p int) hit { return s.damage[s.wire(block, p)] }

func (s *scene) working() working { return working{s.code, s.blocks[s.traced].word, s.trace} }

// tally counts the blocks by their outcomes, as in "3 blocks: ✓ 2 corrected  ✗ 1 failed", or by the marks
// alone if that is too wide.
func (s *scene) tally(theme *draw.Theme, width int) draw.Line {
	var counts [wrong + 1]int
	for i := range s.blocks {
		counts[s.blocks[i].outcome]++
	}
	full := draw.Text(draw.Count(s.count, "block") + ":")
	brief := full
	for o, count := range counts {
		if o := outcome(o); count > 0 {
			part := "  " + o.mark() + " " + draw.Number(count)
			full, brief = full.Add(o.style(), part+" "+o.String()), brief.Add(o.style(), part)
		}
	}
	return theme.FirstToFit(width, full, brief)
}

// gauge shows a load, 2e+s, against the budget: a bar of at most the width, and arrows past it for too much.
// With no width, it is the figures alone.
func gauge(load, budget, width int) draw.Line {
	most := min(width/2-1, 3) // arrows
	style, over := draw.Good, min(max(load-budget, 0), most)
	if load > budget {
		style = draw.Bad
	}
	figures := draw.Dim.Text("2e+s = ").Add(style, draw.Number(load)).Add(draw.Dim, " of "+draw.Number(budget))
	if most < 1 {
		return figures
	}
	bar := draw.Gauge(style, float64(load)/float64(max(budget, 1)), min(width, 2*budget))
	return draw.Join(bar, draw.Bad.Text(strings.Repeat("▶", over)), draw.Spaces(most+1-over), figures)
}

// gauge is that of the traced block. Of a pasted word that fails, the load is not known.
func (s *scene) gauge(width int) draw.Line {
	b, budget := &s.blocks[s.traced], s.code.Info().Budget
	if !s.known() && b.outcome == failed {
		return draw.Dim.Text("2e+s ").Add(draw.Bad, "> "+draw.Number(budget))
	}
	return gauge(b.load(), budget, width)
}

// explanation says why the traced block ended as it did.
func (s *scene) explanation() string {
	b, info := &s.blocks[s.traced], s.code.Info()
	switch {
	case b.outcome == failed:
		return s.working().reason()
	case b.outcome == clean:
		return "the word is a codeword"
	case b.outcome == wrong && b.result.Status == codes.Clean:
		return "the damage turned it into another codeword, so the decoder sees nothing"
	case b.outcome == wrong:
		apart := 0
		for p, symbol := range b.base {
			if symbol != b.result.Codeword[p] {
				apart++
			}
		}
		return "the decoder reports success, but its word is " + draw.Count(apart, unit(info)) + " from the one sent"
	case len(b.word.Erasures) == 0:
		return draw.Count(b.errors, "error")
	case b.errors == 0:
		return draw.Count(len(b.word.Erasures), "erasure")
	}
	return draw.Count(b.errors, "error") + " and " + draw.Count(len(b.word.Erasures), "erasure")
}
