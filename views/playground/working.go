package playground

import (
	"cmp"
	"slices"
	"strings"

	"gf-tui/engine/codes"
	"gf-tui/views/draw"
)

// Working lays out every stage of a decoding, wrapped to a width. The trace is the code's for that word.
func Working(theme *draw.Theme, code *codes.Code, word codes.Word, trace *codes.Trace, width int) []draw.Line {
	return printed(theme, working{code, word, trace}.chapters(), width)
}

// working is a word with the trace of its decoding.
type working struct {
	code  *codes.Code
	word  codes.Word
	trace *codes.Trace
}

// chapters returns the stages that ran. If decoding failed, the last says why.
func (w working) chapters() []*chapter {
	var chapters []*chapter
	switch t := w.trace; {
	case t.Algebraic != nil:
		chapters = w.algebraic()
	case t.Match != nil:
		chapters = w.lookup()
	case t.Vote != nil:
		chapters = []*chapter{w.vote()}
	case t.Trellis != nil:
		chapters = w.viterbi()
	}
	if len(chapters) == 0 {
		chapters = []*chapter{{
			name: "erasures", title: "Erasures",
			about: "An erasure is a symbol that is known to be lost. Each takes 1 from the budget, where an error takes 2.",
			given: []draw.Line{draw.Text("Erased: " + positions(w.trace.Erasures) + ".")},
		}}
	}
	last := chapters[len(chapters)-1]
	last.result = append(last.result, w.verdict())
	return chapters
}

// verdict is the decoder's own last word, which cannot tell a wrong codeword from the right one.
func (w working) verdict() draw.Line {
	switch t := w.trace; t.Status {
	case codes.Clean:
		return draw.Good.Text("The word is a codeword, so there is nothing to repair.")
	case codes.Corrected:
		return draw.Good.Text("The decoder repairs " + positions(t.Positions) + ".")
	default:
		return draw.Bad.Text("The decoder gives up: " + w.reason() + ".")
	}
}

func (w working) reason() string { return cmp.Or(w.trace.Reason, w.trace.Failure.String()) }

func (w working) erased(p int) bool {
	_, found := slices.BinarySearch(w.trace.Erasures, p)
	return found
}

// bits writes a part of a binary word, with ? for an erasure.
func (w working) bits(from, to int) string {
	text := []byte(bitString(w.word.Symbols[from:to]))
	for i := range text {
		if w.erased(from + i) {
			text[i] = '?'
		}
	}
	return string(text)
}

func (w working) vote() *chapter {
	vote, n := w.trace.Vote, len(w.word.Symbols)
	ch := &chapter{
		name: "nearest", title: "Nearest codeword", steps: 2, width: n + 12,
		about: "The code has so few codewords that the decoder tries them all, and takes the one that differs from the word in the fewest bits.",
	}
	tally := draw.Textf("It differs in %s, and the next nearest in %d.", draw.Count(vote.Distance, "bit"), vote.RunnerUp)
	if w.code.Info().Family == codes.Repetition {
		ch.name, ch.title = "vote", "Majority vote"
		ch.about = "Every bit is a copy of the message, so each votes for what was sent. An erased bit has no vote."
		tally = draw.Textf("%s for 0, and %s for 1.", draw.Count(vote.Zeros, "vote"), draw.Count(vote.Ones, "vote"))
	}
	received, nearest, marks := w.bits(0, n), bitString(vote.Nearest), []byte(strings.Repeat(" ", n))
	var differing []int
	for p := range min(n, len(nearest)) {
		if received[p] != nearest[p] && received[p] != '?' {
			marks[p], differing = '^', append(differing, p)
		}
	}
	ch.body = func(s *sheet) {
		rows := s.theme.Facts([]draw.Fact{
			{Label: "  received", Value: draw.Text(received)},
			{Label: "  nearest", Value: draw.Text(nearest)},
			{Label: "  differs", Value: draw.Bad.Text(strings.TrimRight(string(marks), " "))},
		}, 0)
		s.step(rows[0])
		s.step(rows[1:]...)
	}
	ch.result = []draw.Line{tally}
	ch.touches = func(step int) []int { return differing[:step*len(differing)] }
	return ch
}
