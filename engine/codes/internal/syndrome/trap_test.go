package syndrome

import (
	"math/rand/v2"
	"slices"
	"testing"

	"gf-tui/engine/gf"
)

type code struct {
	g gf.Poly
	n int
}

// smallCodes returns all the cyclic codes of a few lengths, and random shortened ones with up to three
// words of parity. None has more than 2¹⁰ codewords.
func smallCodes() (codes []code) {
	for _, n := range []int{7, 9, 12, 14, 15, 17, 21, 73, 93} {
		whole := gf.NewPoly(1).Shift(n).Add(gf.NewPoly(1))
		for h := uint64(3); h < 1<<min(n, 11); h += 2 {
			if g, rest, _ := whole.DivMod(gf.NewPoly(h)); rest.IsZero() {
				codes = append(codes, code{g, n})
			}
		}
	}
	random := rand.New(rand.NewPCG(1, 1))
	for _, r := range []int{1, 2, 3, 4, 5, 6, 8, 11, 13, 20, 63, 64, 65, 128, 130} {
		for k := 1; k <= 10; k += 3 {
			g := gf.NewPoly(random.Uint64()|1, random.Uint64(), random.Uint64()).Truncate(r).Add(gf.NewPoly(1).Shift(r))
			codes = append(codes, code{g, r + k})
		}
	}
	return codes
}

func TestTrapAgreesWithCounting(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 1))
	for _, c := range smallCodes() {
		trap, k, d := NewTrap(c.g, c.n), c.n-c.g.Degree(), c.n
		for message := uint64(1); message < 1<<k; message++ {
			d = min(d, c.g.Mul(gf.NewPoly(message)).Weight())
		}
		if low, high := trap.Distance(); low != d || high != d {
			t.Fatalf("%v, n = %d: the distance is from %d to %d, want %d", c.g, c.n, low, high, d)
		}
		finder, most := trap.NewFinder(), (d-1)/2
		for trial := range 12 {
			// One error too many is too far from every codeword only if d is even.
			errors := random.Perm(c.n)[:[...]int{most, random.IntN(most + 1), d / 2}[trial%3]]
			codeword, word := c.g.Mul(gf.NewPoly(random.Uint64N(1<<k))), make([]uint16, c.n)
			for p := range word {
				if word[p] = uint16(codeword.Coeff(c.n - 1 - p)); slices.Contains(errors, p) {
					word[p] ^= 1
				}
			}
			got, found := finder.Find(nil, word, most)
			slices.Sort(got)
			if slices.Sort(errors); found != (len(errors) <= most) || found && !slices.Equal(got, errors) {
				t.Fatalf("%v, n = %d, t = %d: found %v, %v for the errors %v", c.g, c.n, most, got, found, errors)
			}
		}
	}
}
