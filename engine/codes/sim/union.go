package sim

import (
	"math"
	"math/bits"

	"gf-tui/engine/codes"
	"gf-tui/engine/codes/channel"
)

// spectrumTerms is how many weights, from the free distance on, go into a union bound.
const spectrumTerms = 20

// term counts the detours of a convolutional code that have one weight, and the ones in their inputs. A
// detour leaves state 0 and ends when it first comes back.
type term struct {
	weight      int
	paths, ones float64
}

// spectrum returns the lightest terms. A catastrophic code has none, as its counts are infinite.
func spectrum(code *codes.Code) []term {
	info, taps := code.Info(), code.Taps()
	if info.Catastrophic {
		return nil
	}
	memory, weights := info.ConstraintLength-1, info.D+spectrumTerms
	type count struct {
		paths, ones float32
		known       bool
	}
	counts := make([]count, weights<<memory)
	// from counts the ways to take the input in the state and then get to state 0, with this weight in all.
	// Only a catastrophic code has a loop of weight 0, so the recursion ends.
	var from func(state, input, weight int) (paths, ones float32)
	from = func(state, input, weight int) (paths, ones float32) {
		register := input<<memory | state
		for _, tap := range taps {
			weight -= bits.OnesCount(uint(register&tap)) & 1
		}
		switch next := register >> 1; {
		case weight < 0, next == 0 && weight > 0:
			return 0, 0
		case next == 0:
			return 1, 0
		default:
			c := &counts[weight<<memory|next]
			if !c.known {
				paths0, ones0 := from(next, 0, weight)
				paths1, ones1 := from(next, 1, weight)
				*c = count{paths0 + paths1, ones0 + ones1, true}
			}
			return c.paths, c.ones + float32(input)*c.paths
		}
	}
	var terms []term
	for weight := info.D; weight < weights; weight++ {
		if paths, ones := from(0, 1, weight); paths > 0 {
			terms = append(terms, term{weight, float64(paths), float64(ones)})
		}
	}
	return terms
}

// unionBound adds up, over the detours, the chance that each looks likelier than the path that was sent.
// Where the sum is large, the terms that are left out matter and it says nothing.
func (l Link) unionBound(c channel.Channel) Prediction {
	terms := l.tables.spectrum()
	if terms == nil || c.Kind == channel.Z || c.Kind == channel.GilbertElliott {
		return Prediction{}
	}
	var events, ber float64
	p, sigma, soft := c.DamageRate(l.Rate()), c.Sigma(l.Rate()), l.Soft(c.Kind)
	for _, t := range terms {
		var chance float64
		switch d := t.weight; {
		case soft:
			chance = math.Erfc(math.Sqrt(float64(d)/2)/sigma) / 2
		case c.Kind == channel.Erasure:
			chance = math.Pow(p, float64(d)) / 2
		default: // a tie goes either way
			chance = (tail(d, d/2, p) + tail(d, (d-1)/2, p)) / 2
		}
		events, ber = events+t.paths*chance, ber+t.ones*chance
	}
	if c.Kind == channel.Erasure {
		events *= 2 // the decoder reports a tie, even if it guesses right
	}
	if !(ber <= 0.01) {
		return Prediction{}
	}
	return Prediction{BER: Figure{ber, UpperBound}, FER: Figure{min(events*float64(l.shape().k), 1), UpperBound}}
}
