package codes

import (
	"slices"

	"gf-tui/engine/gf"
)

// maxPatterns bounds a table of syndromes, and with it the t of a long cyclic code.
const maxPatterns = 1 << 20

// syndromeTable decodes a binary code by the syndromes of all the patterns of up to t errors.
type syndromeTable struct {
	*polynomialCode
	columns   []uint64          // of H
	position  map[uint64]uint16 // one error of the pattern; the others are those of the syndrome without its column
	t, budget int
}

// patterns returns the number of ways to put at most t errors in n bits.
func patterns(n, t int) float64 {
	sum, term := 1.0, 1.0
	for w := range min(t, n) {
		term *= float64(n-w) / float64(w+1)
		sum += term
	}
	return sum
}

// remainders calls visit with xᵈ mod g for each d < n. It is lent the words of the remainder, and told
// whether g was subtracted to get it from the one before.
func (p *polynomialCode) remainders(n int, visit func(d int, words []uint64, reduced bool)) {
	r, g := p.degree(), toBinary(reversed(p.g))
	words, reduced := make([]uint64, r/64+1), false
	words[0] = 1
	for d := range n {
		visit(d, words, reduced)
		var carry uint64
		for i, w := range words {
			words[i], carry = w<<1|carry, w>>63
		}
		if reduced = words[r/64]>>(r%64) == 1; reduced {
			for i := range words {
				words[i] ^= g.Word(i)
			}
		}
	}
}

// checkColumns returns the columns of H as numbers, with row 0 on top. Those of more than 64 bits are
// reduced by a polynomial of degree 64, which keeps their sums but may make two of them equal.
func (p *polynomialCode) checkColumns(n int) []uint64 {
	const fold = 0x42f0e1eba9ea3693
	columns := make([]uint64, n)
	inner := n
	if p.extended {
		inner, columns[n-1] = n-1, 1
	}
	_, g, _ := toBinary(reversed(p.g)).DivMod(gf.NewPoly(fold, 1))
	column := uint64(1)
	p.remainders(inner, func(d int, _ []uint64, reduced bool) {
		if d > 0 {
			column = column<<1 ^ column>>63*fold
		}
		if reduced {
			column ^= g.Word(0)
		}
		if columns[inner-1-d] = column; p.extended {
			columns[inner-1-d] = column<<1 | 1
		}
	})
	return columns
}

// newSyndromeTable takes in the patterns of 1, 2, … errors, up to wanted, while they fit and their
// syndromes differ. It returns the bound on the distance that this proves, and whether it is reached.
func newSyndromeTable(p *polynomialCode, n, wanted int) (s *syndromeTable, d int, reached bool) {
	s = &syndromeTable{polynomialCode: p, columns: p.checkColumns(n), position: map[uint64]uint16{0: 0}}
	for ; s.t < wanted && patterns(n, s.t+1) <= maxPatterns; s.t++ {
		odd := false // a pattern of t+1 errors looks like a lighter one
		s.eachPattern(s.t+1, 0, 0, func(syndrome uint64, _ int) {
			_, taken := s.position[syndrome]
			odd = odd || taken
		})
		if odd {
			return s, 2*s.t + 1, p.degree() <= 64
		}
		even := false // two of them look alike
		s.eachPattern(s.t+1, 0, 0, func(syndrome uint64, last int) {
			_, taken := s.position[syndrome]
			even, s.position[syndrome] = even || taken, uint16(last)
		})
		if even {
			s.eachPattern(s.t+1, 0, 0, func(syndrome uint64, _ int) { delete(s.position, syndrome) })
			return s, 2*s.t + 2, p.degree() <= 64
		}
	}
	return s, 2*s.t + 1, false
}

// eachPattern visits sum plus each choice of weight columns, from the given one on.
func (s *syndromeTable) eachPattern(weight, from int, sum uint64, visit func(syndrome uint64, last int)) {
	for p := from; p+weight <= len(s.columns); p++ {
		if weight == 1 {
			visit(sum^s.columns[p], p)
		} else {
			s.eachPattern(weight-1, p+1, sum^s.columns[p], visit)
		}
	}
}

func (s *syndromeTable) newWorker() worker {
	return &lookupWorker{polynomialWorker: polynomialWorker{polynomialCode: s.polynomialCode}, code: s}
}

type lookupWorker struct {
	polynomialWorker
	code  *syndromeTable
	flips []int
}

func (s *syndromeTable) sum(word []Symbol) (syndrome uint64) {
	columns := s.columns[:len(word)]
	for p, bit := range word {
		syndrome ^= columns[p] & -uint64(bit)
	}
	return syndrome
}

func (w *lookupWorker) encode(codeword, message []Symbol) {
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

func (w *lookupWorker) correct(word []Symbol, erasures []int, o observer) Failure {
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
		found := w.find(w.code.sum(word))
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

// countOutside returns how many of the flips are not at erasures, and so are errors.
func countOutside(flips, erasures []int) (errors int) {
	for _, p := range flips {
		if !contains(erasures, p) {
			errors++
		}
	}
	return errors
}

// find sets flips to the pattern that has a syndrome, if there is one.
func (w *lookupWorker) find(syndrome uint64) bool {
	for w.flips = w.flips[:0]; syndrome != 0; {
		p, found := w.code.position[syndrome]
		if !found {
			return false
		}
		w.flips, syndrome = append(w.flips, int(p)), syndrome^w.code.columns[p]
	}
	return true
}

// flip applies the flips if they give a codeword, which is in doubt only if the columns were reduced.
func (w *lookupWorker) flip(word []Symbol) bool {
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

func (w *lookupWorker) explain(word []Symbol, erasures int, o observer) {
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
