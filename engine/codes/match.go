package codes

import (
	"slices"

	"gf-tui/engine/codes/internal/syndrome"
)

// matching decodes a binary code by finding at most t columns of H that add up to the syndrome.
type matching struct {
	*polynomialCode
	columns   []uint64 // of H
	t, budget int
	table     *syndrome.Table // or else
	trap      *syndrome.Trap
}

func (m *matching) newWorker() worker {
	w := &matchingWorker{polynomialWorker: polynomialWorker{polynomialCode: m.polynomialCode}, code: m}
	if m.table == nil {
		w.finder = m.trap.NewFinder()
	}
	return w
}

type matchingWorker struct {
	polynomialWorker
	code   *matching
	finder *syndrome.Finder // nil if there is a table
	flips  []int
}

func (m *matching) sum(word []Symbol) (sum uint64) {
	columns := m.columns[:len(word)]
	for p, bit := range word {
		sum ^= columns[p] & -uint64(bit)
	}
	return sum
}

func (w *matchingWorker) encode(codeword, message []Symbol) {
	if !w.systematic || w.extended || w.degree() > 64 {
		w.polynomialWorker.encode(codeword, message)
		return
	}
	parity := w.code.sum(message)
	copy(codeword, message)
	for p := len(codeword) - 1; p >= len(message); p-- {
		codeword[p], parity = Symbol(parity&1), parity>>1
	}
}

func (w *matchingWorker) correct(word []Symbol, erasures []int, o observer) Failure {
	if o.trace != nil {
		o.trace.Match = new(Match)
	}
	if len(erasures) > w.code.budget {
		return o.tooManyErasures(len(erasures), w.code.budget)
	}
	failure := UnknownSyndrome
	for fill := range Symbol(min(len(erasures), 1) + 1) {
		for _, p := range erasures {
			word[p] = fill
		}
		found := w.find(word)
		accepted := found && 2*countOutside(w.flips, erasures)+len(erasures) <= w.code.budget
		if o.trace != nil {
			o.trace.Match.Trials = append(o.trace.Match.Trials, Trial{
				Fill: fill, Word: slices.Clone(word), Syndrome: slices.Clone(w.syndrome(word)),
				Found: found, Columns: slices.Sorted(slices.Values(w.flips)), Accepted: accepted,
			})
		}
		if accepted && w.flip(word) {
			return 0
		}
		if found {
			failure = TooManyErrors
		}
	}
	if o.trace != nil {
		w.explain(word, len(erasures), o)
	}
	return failure
}

// find sets flips to the pattern that has the syndrome of word, if there is one.
func (w *matchingWorker) find(word []Symbol) (found bool) {
	if w.finder != nil {
		w.flips, found = w.finder.Find(w.flips[:0], word, w.code.t)
	} else {
		w.flips, found = w.code.table.Find(w.flips[:0], w.code.sum(word))
	}
	return found
}

// flip applies the flips if they give a codeword, which is in doubt only if the columns were reduced.
func (w *matchingWorker) flip(word []Symbol) bool {
	for _, p := range w.flips {
		word[p] ^= 1
	}
	if w.degree() <= 64 || isZero(w.syndrome(word)) {
		return true
	}
	for _, p := range w.flips {
		word[p] ^= 1
	}
	return false
}

func (w *matchingWorker) explain(word []Symbol, erasures int, o observer) {
	switch {
	case erasures > 0:
		o.explain("with the erasures as 0s or as 1s, no codeword is within the budget 2e+s ≤ %d", w.code.budget)
	case w.extended && parityOf(word) == 0:
		o.explain("the syndrome is not 0 but the overall parity is even, so two errors, or another even number, are detected")
	case w.code.t == 0:
		o.explain("the syndrome is not 0, and this code detects errors but corrects none")
	case w.code.t == 1:
		o.explain("the syndrome is no column of H, so there is more than one error")
	default:
		o.explain("the syndrome is no sum of %d or fewer columns of H, so there are more errors than that", w.code.t)
	}
}
