package sim

import (
	"gf-tui/engine/codes/channel"
)

// maxBurstTheory is the most symbols times errors for which burstTheory is tried.
const maxBurstTheory = 1 << 18

// transfer takes the probabilities of the good and the bad state, as a row, across some bits.
type transfer [2][2]float64

type states [2]float64

func (v states) through(t transfer) states {
	return states{v[0]*t[0][0] + v[1]*t[1][0], v[0]*t[0][1] + v[1]*t[1][1]}
}

func (v states) plus(w states) states { return states{v[0] + w[0], v[1] + w[1]} }

func (t transfer) then(u transfer) transfer {
	return transfer{states(t[0]).through(u), states(t[1]).through(u)}
}

func (t transfer) plus(u transfer) transfer {
	return transfer{states(t[0]).plus(u[0]), states(t[1]).plus(u[1])}
}

func (t transfer) power(e int) transfer {
	result := transfer{{1, 0}, {0, 1}}
	for ; e > 0; e, t = e/2, t.then(t) {
		if e%2 == 1 {
			result = result.then(t)
		}
	}
	return result
}

// symbolTransfers returns the ways from one symbol of a block to its next: with the symbol right, with
// it wrong, and the latter weighted by its wrong bits.
func symbolTransfers(c channel.Channel, s shape) (right, wrong, bits transfer) {
	step := transfer{{1 - c.ToBad, c.ToBad}, {c.ToGood, 1 - c.ToGood}}
	keep, flip := transfer{{1 - c.PGood, 0}, {0, 1 - c.PBad}}.then(step), transfer{{c.PGood, 0}, {0, c.PBad}}.then(step)
	right = step.power(0)
	for range s.m {
		right, wrong, bits = right.then(keep), wrong.then(step).plus(right.then(flip)), bits.then(step).plus(right.plus(wrong).then(flip))
	}
	others := step.power((s.depth - 1) * s.m) // the symbols of the other blocks come between
	return right.then(others), wrong.then(others), bits.then(others)
}

// burstTheory follows the chain through a block, and keeps for each number of wrong symbols its
// probability and its wrong bits. All numbers above t are kept as one.
func (l Link) burstTheory(c channel.Channel) Prediction {
	s, t := l.shape(), 0
	if l.code != nil {
		t = l.code.Info().T
	}
	if t+1 > maxBurstTheory/s.n {
		return Prediction{}
	}
	right, wrong, bits := symbolTransfers(c, s)
	either := right.plus(wrong)
	chance, weight := make([]states, t+2), make([]states, t+2)
	chance[0] = states{1 - c.BadShare(), c.BadShare()}
	for range s.n {
		weight[t+1] = weight[t+1].through(either).plus(chance[t+1].through(bits))
		chance[t+1] = chance[t+1].through(either)
		for i := t; i >= 0; i-- {
			weight[i+1] = weight[i+1].plus(weight[i].through(wrong)).plus(chance[i].through(bits))
			chance[i+1] = chance[i+1].plus(chance[i].through(wrong))
			weight[i], chance[i] = weight[i].through(right), chance[i].through(right)
		}
	}
	fer, lost := min(chance[t+1][0]+chance[t+1][1], 1), weight[t+1][0]+weight[t+1][1]
	if l.code != nil {
		if extra := l.tables.profile().extra; len(extra) > t+1 {
			lost += fer * extra[t+1]
		}
	}
	return Prediction{BER: Figure{min(lost/float64(s.n*s.m), 1), Approximate}, FER: Figure{fer, Exact}}
}
