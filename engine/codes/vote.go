package codes

import (
	"math/bits"
	"slices"
)

// maxVotingBits is the longest message for which a decoder tries every codeword.
const maxVotingBits = 16

// voting decodes a binary code with few codewords by trying them all. Each received bit votes on the
// sum of the message bits in its column of G, and a Walsh-Hadamard transform counts the votes for
// every message at once.
type voting struct {
	*polynomialCode
	columns   []uint64
	k, budget int
}

func newVoting(p *polynomialCode, n, k, budget int) *voting {
	return &voting{polynomialCode: p, columns: p.generatorColumns(n, k), k: k, budget: budget}
}

// walshHadamard replaces each f[u] by Σ f[v]·(−1)^(u·v).
func walshHadamard(f []int32) {
	for half := 1; half < len(f); half *= 2 {
		for start := 0; start < len(f); start += 2 * half {
			low, high := f[start:start+half], f[start+half:start+2*half]
			for i, a := range low {
				low[i], high[i] = a+high[i], a-high[i]
			}
		}
	}
}

func (v *voting) newWorker() worker {
	return &votingWorker{polynomialWorker: polynomialWorker{polynomialCode: v.polynomialCode}, code: v}
}

type votingWorker struct {
	polynomialWorker
	code  *voting
	votes []int32
}

func (w *votingWorker) correct(word []Symbol, erasures []int, o observer) Failure {
	v, cast, ones := w.code, len(word)-len(erasures), 0
	w.votes = zeroed(w.votes, 1<<v.k)
	for p, bit := range word {
		if len(erasures) == 0 || !contains(erasures, p) {
			w.votes[v.columns[p]] += 1 - 2*int32(bit)
			ones += int(bit)
		}
	}
	walshHadamard(w.votes)
	best := slices.Index(w.votes, slices.Max(w.votes))
	distance := (cast - int(w.votes[best])) / 2
	for p, column := range v.columns {
		word[p] = Symbol(bits.OnesCount64(column&uint64(best)) & 1)
	}
	if o.trace != nil {
		w.votes[best] = -int32(cast)
		o.trace.Vote = &Vote{
			Zeros: cast - ones, Ones: ones, Nearest: slices.Clone(word),
			Distance: distance, RunnerUp: (cast - int(slices.Max(w.votes))) / 2,
		}
	}
	switch spent := 2*distance + len(erasures); {
	case len(erasures) > v.budget:
		return o.tooManyErasures(len(erasures), v.budget)
	case spent <= v.budget:
		return 0
	case o.trace == nil:
	case v.k == 1 && 2*distance == cast:
		o.explain("the vote is a tie, %d against %d", distance, distance)
	default:
		o.explain("the nearest codeword is %s away, and 2e+s = %d is over the budget of %d", count(distance, "bit"), spent, v.budget)
	}
	return TooManyErrors
}
