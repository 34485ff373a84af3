// Package identify finds the conventions behind Reed-Solomon codewords with symbols of up to 8 bits.
//
// A codeword vanishes at the roots of its generator. So under each modulus, the words are evaluated
// at every power of α, and their common zeros are searched for runs α^(step·(first+i)).
//
// Some run can always be found by trying enough conventions. So each convention has a prior
// probability, high for those in common use, and the priors add up to at most 1. Random words have
// r given roots with probability 2^(−m·r) each, and that divided by the prior bounds the chance that
// they would match anything as well as this.
package identify

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"gf-tui/engine/codes"
	"gf-tui/engine/gf"
)

// maxM is the largest symbol size that is searched.
const maxM = 8

const (
	leastEvidence  = 3.3 // bits: a chance of about one in ten
	evidenceSpread = 16  // bits by which a candidate may trail the best
	mostCandidates = 5
)

// Candidate is a code of which all the words are codewords. Shorter words are shortened ones.
type Candidate struct {
	Code     *codes.Code
	Preset   string  // the name of a standard with these conventions, or ""
	Reversed bool    // the words were given last symbol first
	Evidence float64 // in bits: Chance is 2^−Evidence
}

// Chance bounds the probability that random words would match some code as well. It may underflow to 0.
func (c Candidate) Chance() float64 { return math.Exp2(-c.Evidence) }

// Search returns the likely codes of some error-free words, the best first. There may be none. A
// word has 2 to 255 symbols.
//
// A word read backwards is a codeword of the code with the inverse roots, so each match has a twin
// with Reversed set. The one with the more usual first root comes first.
func Search(ctx context.Context, words ...[]codes.Symbol) ([]Candidate, error) {
	least, err := leastDegree(words)
	if err != nil {
		return nil, err
	}
	var matches []match
	for m := least; m <= maxM; m++ {
		prior := 0.4 / maxM
		if m == least {
			prior = 0.6
		}
		found, err := searchDegree(ctx, m, prior, words)
		if err != nil {
			return nil, err
		}
		matches = append(matches, found...)
	}
	return best(matches)
}

// Alternative returns the code under which a word that c cannot decode is clean, if one with symbols of
// the same size is all but certain. It reports false for a word that Search would refuse or that has
// erasures, and if ctx ends.
func Alternative(ctx context.Context, c *codes.Code, word codes.Word) (Candidate, bool) {
	const certain = 10 // bits
	words := [][]codes.Symbol{word.Symbols}
	least, err := leastDegree(words)
	if c == nil || err != nil || len(word.Erasures) > 0 {
		return Candidate{}, false
	}
	m := c.Info().SymbolBits
	if m < least || m > maxM {
		return Candidate{}, false
	}
	matches, err := searchDegree(ctx, m, 1, words)
	if err != nil {
		return Candidate{}, false
	}
	candidates, err := best(matches)
	if err != nil || len(candidates) == 0 || candidates[0].Evidence < certain {
		return Candidate{}, false
	}
	return candidates[0], true
}

// leastDegree returns the smallest m that holds the words' symbols and their lengths.
func leastDegree(words [][]codes.Symbol) (int, error) {
	if len(words) == 0 {
		return 0, errors.New("there is no word: give at least one codeword, data and then parity")
	}
	largest := 0
	for i, word := range words {
		if len(word) < 2 || len(word) >= 1<<maxM {
			return 0, fmt.Errorf("word %d has a length of %d: give one whole codeword of 2 to 255 symbols", i+1, len(word))
		}
		top := int(slices.Max(word))
		if top >= 1<<maxM {
			return 0, fmt.Errorf("word %d has the symbol %d: the limit is symbols of %d bits", i+1, top, maxM)
		}
		largest = max(largest, top, len(word))
	}
	m := gf.MinM
	for largest >= 1<<m {
		m++
	}
	return m, nil
}

func best(matches []match) ([]Candidate, error) {
	slices.SortStableFunc(matches, func(a, b match) int { return cmp.Compare(b.evidence, a.evidence) })
	var candidates []Candidate
	for _, found := range matches[:min(len(matches), mostCandidates)] {
		if found.evidence < matches[0].evidence-evidenceSpread {
			break
		}
		name, options := fmt.Sprintf("rs:%d,%d", found.n, found.n-found.parity), codes.Options{Field: found.field, FirstRoot: &found.first, RootStep: &found.step}
		if found.dual {
			name = found.preset()
		}
		code, err := codes.Parse(name, options)
		if err != nil {
			return nil, err
		}
		candidates = append(candidates, Candidate{Code: code, Preset: found.preset(), Reversed: found.reversed, Evidence: found.evidence})
	}
	return candidates, nil
}
