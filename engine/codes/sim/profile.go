package sim

import (
	"math"
	"math/big"

	"gf-tui/engine/codes"
	"gf-tui/engine/gf"
)

// profile is what a block code does with damage that it cannot correct.
type profile struct {
	shares  []float64 // of the codewords, by weight; nil if they are not known
	extra   []float64 // by the number of wrong symbols: the wrong bits that the decoder adds on average
	quality Quality
}

func newProfile(code *codes.Code) *profile {
	info := code.Info()
	if info.SymbolBits == 1 && info.N <= 256 && min(info.K, info.N-info.K) <= 16 {
		if weights, err := code.Weights(); err == nil {
			return countedProfile(info, weights, alike(code))
		}
	}
	// A word that is far from the one sent lies as often in another's sphere as any word does, and then
	// nearly always at its edge, so t symbols are replaced at random.
	n, t, m := info.N, info.T, float64(info.SymbolBits)
	covered := 0.0
	for i := range t + 1 {
		covered += math.Exp(logChoose(n, i) + float64(i)*math.Log(math.Exp2(m)-1) - float64(n-info.K)*m*math.Ln2)
	}
	p := &profile{quality: Approximate}
	if covered > 1e-4 {
		p.extra = make([]float64, n+1)
		for i := info.D - t; i <= n; i++ {
			fresh := m / 2 / (1 - math.Exp2(-m)) // the ones of a symbol that is not 0
			p.extra[i] = min(covered, 1) * float64(t) * fresh * (1 - float64(i)/float64(n)/(1-math.Exp2(-m)))
		}
	}
	return p
}

// alike reports whether a binary code is cyclic, or the extension of a cyclic Hamming code. Then no
// position is better protected than another.
func alike(code *codes.Code) bool {
	if info := code.Info(); info.Family == codes.SECDED {
		return info.Shortened == 0
	}
	_, rest, err := gf.NewPoly(1).Shift(code.Info().N).DivMod(code.BinaryGenerator())
	return err == nil && rest.Equal(gf.NewPoly(1))
}

// countedProfile goes through the spheres around the codewords of a binary code. A word that lacks j
// ones of a codeword of weight w and has l others had w−j+l errors, and ends with w.
func countedProfile(info codes.Info, weights []*big.Int, alike bool) *profile {
	n, t := info.N, info.T
	p := &profile{shares: make([]float64, n+1), extra: make([]float64, n+1), quality: Approximate}
	if alike {
		p.quality = Exact // the message fares as the whole word does
	}
	for w, weight := range weights {
		count, _ := weight.Float64()
		if p.shares[w] = math.Ldexp(count, -info.K); w == 0 || count == 0 {
			continue
		}
		for j := range min(t, w) + 1 {
			for l := range min(t-j, n-w) + 1 {
				i := w - j + l
				p.extra[i] += count * math.Exp(logChoose(w, j)+logChoose(n-w, l)-logChoose(n, i)) * float64(j-l)
			}
		}
	}
	return p
}
