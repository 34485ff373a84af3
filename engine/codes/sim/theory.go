package sim

import (
	"gf-tui/engine/codes/channel"
)

// Quality says how far a figure of theory can be trusted. The zero value is no figure at all.
type Quality int

// The qualities.
const (
	Unknown Quality = iota
	Exact
	Approximate
	UpperBound
)

// String returns "unknown", "exact", "approximate" or "upper bound".
func (q Quality) String() string {
	if q < Exact || q > UpperBound {
		return "unknown"
	}
	return [...]string{Exact: "exact", Approximate: "approximate", UpperBound: "upper bound"}[q]
}

// Figure is a rate that was calculated.
type Figure struct {
	Value   float64
	Quality Quality
}

// Prediction is what theory says of a link on a channel.
type Prediction struct {
	Level    float64 // that of the channel
	BER, FER Figure
}

// Theory returns the error rates that have a closed form.
//
// A block code loses just the blocks whose damage is past its budget, so its block error rate is exact,
// on the Z channel only if its weights are known. Its bit error rate also depends on where wrong
// decodings lead, and is exact for erasures and for short cyclic binary codes. A convolutional code has
// the union bound, on the symmetric, erasure and Gaussian channels.
func (l Link) Theory(c channel.Channel) Prediction {
	if c.Check() != nil {
		return Prediction{}
	}
	var p Prediction
	s, damage := l.shape(), c.DamageRate(l.Rate())
	switch {
	case l.convolutional():
		p = l.unionBound(c)
	case c.Kind == channel.GilbertElliott:
		p = l.burstTheory(c)
	case l.code == nil:
		p.FER = Figure{anyOf(s.n, damage), Exact}
	case c.Kind == channel.Erasure:
		budget, erased := l.code.Info().Budget, anyOf(s.m, damage)
		// An erased bit is guessed wrongly half of the time, and stays so if the other symbols use up the budget.
		p = Prediction{BER: Figure{damage / 2 * tail(s.n-1, budget-1, erased), Exact}, FER: Figure{tail(s.n, budget, erased), Exact}}
	case c.Kind == channel.Z:
		p = l.zTheory(c.P)
	default:
		p = l.symmetricTheory(damage)
	}
	switch {
	case l.code == nil && c.Kind == channel.Erasure:
		p.BER = Figure{damage / 2, Exact}
	case l.code == nil:
		p.BER = Figure{damage, Exact}
	case !l.convolutional() && !l.code.Info().Systematic:
		p.BER = Figure{} // the message of a word that failed is no part of it
	}
	p.Level = c.Level()
	return p
}

func (l Link) symmetricTheory(p float64) Prediction {
	s, t, profile := l.shape(), l.code.Info().T, l.tables.profile()
	hit := anyOf(s.m, p)
	ber := p * tail(s.n-1, t-1, hit) // what the channel did to the blocks that are lost
	for i, extra := range profile.extra {
		if extra != 0 {
			ber += binomial(s.n, i, hit) * extra / float64(s.n*s.m)
		}
	}
	return Prediction{BER: Figure{min(max(ber, 0), 1), profile.quality}, FER: Figure{tail(s.n, t, hit), Exact}}
}

// zTheory counts only the ones of a codeword. Without its weights, half of all bits are taken to be ones.
func (l Link) zTheory(p float64) Prediction {
	guess := l.symmetricTheory(p / 2)
	guess.BER.Quality, guess.FER.Quality = Approximate, Approximate
	shares := l.tables.profile().shares
	if shares == nil || guess.FER.Value == 0 {
		return guess
	}
	fer, t := 0.0, l.code.Info().T
	for w, share := range shares {
		if share > 0 {
			fer += share * tail(w, t, p)
		}
	}
	return Prediction{BER: Figure{guess.BER.Value * fer / guess.FER.Value, Approximate}, FER: Figure{min(fer, 1), Exact}}
}
