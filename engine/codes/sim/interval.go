package sim

import (
	"math"

	"gf-tui/engine/codes/channel"
)

// Estimate is a measured rate with its 95% confidence interval. Where no error was seen, Value and Low are
// 0, and all that is known is High: an upper bound, with 95% confidence.
type Estimate struct{ Value, Low, High float64 }

func (l Link) estimate(r Result) (ber, fer Estimate) {
	t, memoryless := r.tally, r.Channel.Kind != channel.GilbertElliott
	if t.Blocks == 0 {
		return Estimate{High: 1}, Estimate{High: 1}
	}
	blockGroups, bitGroups := t.groups, t.groups
	if memoryless {
		if blockGroups = t.Blocks; l.code == nil {
			bitGroups = t.Bits
		}
	}
	// One long burst can cost a whole group. A short run may not have met one, so allow for it.
	whole := 0.0
	if !memoryless {
		whole = float64(l.shape().depth)
	}
	fer = clustered(t.BlockErrors, t.Blocks, blockGroups, t.blockSquares, whole)
	ber = clustered(t.BitErrors, t.Bits, bitGroups, t.bitSquares, whole*float64(t.BitErrors)/float64(max(t.BlockErrors, 1)))
	if t.BitErrors == 0 {
		// Errors come by the block, so the bound is that on blocks times the share of the bits that a
		// wrong block loses. Without a theory, that may be all of them.
		share := 1.0
		if p := r.Theory; p.BER.Value > 0 && p.FER.Value > 0 {
			share = min(p.BER.Value/p.FER.Value, 1)
		}
		ber.High = max(min(ber.High, fer.High*share), noneIn(t.Bits))
	}
	return ber, fer
}

// noneIn returns the rate at which n independent trials all succeed only 5% of the time.
func noneIn(n int64) float64 { return -math.Expm1(math.Log(0.05) / float64(n)) }

// clustered estimates a rate from x errors in n trials that come in independent groups, given the sum
// of the squares of the groups' errors. It follows Korn and Graubard: the trials count only as so many
// independent ones as would give the same variance, and get Clopper and Pearson's interval. The errors
// are taken to cluster at least as much as if one more group had had unseen of them.
func clustered(x, n, groups int64, squares, unseen float64) Estimate {
	if x == 0 {
		return Estimate{High: noneIn(groups)}
	}
	p, g := float64(x)/float64(n), float64(groups)
	effect := float64(n) / g // at worst, a group is right or wrong as one
	if groups >= 8 && x < n {
		variance := (squares - float64(x)*float64(x)/g) * (1 + 4/g) // widened as Student's t would
		variance *= max((squares+unseen*unseen)/(float64(x)+unseen)*float64(x)/squares, 1)
		effect = min(max(variance/(float64(x)*(1-p)), 1), effect)
	}
	low, high := clopperPearson(float64(x)/effect, float64(n)/effect)
	return Estimate{p, min(low, p), max(high, p)}
}

// clopperPearson returns the 95% interval for x successes in n trials. Neither need be whole.
func clopperPearson(x, n float64) (low, high float64) {
	const z, many, poisson = 1.959963984540054, 2000, 1e7
	switch {
	case x > n/2:
		low, high = clopperPearson(max(n-x, 0), n)
		return 1 - high, 1 - low
	case x > many: // Wilson's interval is as good
		centre, half := x+z*z/2, z*math.Sqrt(x*(n-x)/n+z*z/4)+0.5
		return (centre - half) / (n + z*z), (centre + half) / (n + z*z)
	case n > poisson: // only the scale still changes, and log Γ(n) would lose its digits
		low, high = clopperPearson(x, poisson)
		return low * poisson / n, high * poisson / n
	case x > 0:
		low = betaQuantile(0.025, x, n-x+1)
	}
	return low, betaQuantile(0.975, x+1, n-x)
}
