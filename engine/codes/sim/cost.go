package sim

import (
	"math"

	"gf-tui/engine/codes"
	"gf-tui/engine/codes/channel"
	"gf-tui/engine/codes/internal/syndrome"
)

// Cost returns a rough guess at the seconds that a block takes on one core. It reads no clock, so a
// budget that is based on it gives the same results on every machine. The guess follows the speed of the
// decoders from release to release.
func (l Link) Cost(c channel.Channel) float64 {
	s, p, changes := l.shape(), 0.0, 0.0
	if c.Check() == nil {
		p, changes = c.DamageRate(l.Rate()), 2*c.BadShare()*c.ToGood
	}
	n := float64(s.n)
	ns := 50 + n*(1+20*(p+2*changes)*float64(s.m))
	if s.depth > 1 {
		ns += n
	}
	if l.code != nil {
		ns += codecCost(l.code.Info(), n, n*anyOf(s.m, p), c.Kind == channel.Erasure)
		if c.Kind == channel.Erasure {
			p /= 2 // as many are filled in wrongly
		}
		ns += l.trapCost(n * p)
	}
	return ns / 1e9
}

// codecCost is the nanoseconds to encode and decode a block of n symbols, of which so many are damaged on average.
func codecCost(info codes.Info, n, damaged float64, erasures bool) float64 {
	checks, dirty := float64(info.Budget), min(damaged, 1)
	algebra := dirty * (100 + min(damaged, checks)*(10+checks))
	switch {
	case info.Family == codes.Convolutional:
		steps := n / float64(info.N) * math.Ldexp(1.2, info.ConstraintLength-1)
		if info.ConstraintLength == 7 && info.N == 2 {
			steps /= 20 // it has a vector kernel
		}
		if erasures {
			steps *= 8
		}
		return 10*n + steps
	case !info.Systematic:
		return 100 + 3*n*float64(info.N-info.K)
	case info.Family == codes.ReedSolomon && info.SymbolBits <= 8:
		return 60 + 3*n + algebra
	case info.Family == codes.ReedSolomon:
		return 100 + n*checks*(2.5+dirty)
	case info.Family == codes.BCH && info.T <= 128:
		return 100 + 1.5*n + algebra
	case info.Family == codes.BCH:
		return 100 + n*checks*(0.5+dirty/2)
	case info.Family == codes.Cyclic && info.K <= 16 && info.N-info.K > 20:
		return n * (6 + math.Ldexp(1, info.K-5)) // it may try every codeword
	}
	return 30 + 6*n
}

// trapCost is the nanoseconds that a cyclic code with no table takes to look for about so many errors.
func (l Link) trapCost(errors float64) float64 {
	info := l.code.Info()
	if info.Family != codes.Cyclic || info.K <= 16 || syndrome.Fits(info.N, info.T) {
		return 0
	}
	trap := syndrome.NewTrap(l.code.BinaryGenerator(), info.N)
	return 2 * trap.Steps(min(int(errors+math.Sqrt(errors)), info.T))
}
