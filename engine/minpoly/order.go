package minpoly

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"math/bits"
	"slices"

	"gf-tui/engine/gf"
	"gf-tui/engine/internal/integer"
)

// The order of an irreducible polynomial of degree d is that of its roots, which divides 2^d−1.
// The order of a product of distinct ones is the least common multiple of theirs, and repeating
// a factor up to 2ᵗ times multiplies it by 2ᵗ.

// Order returns the least n > 0 for which p divides xⁿ+1: the period of a register with that
// feedback. Factors x are left out first, as they only delay the start of the period. Where the
// answer needs a factor of some 2^d−1 that is not known, the error wraps gf.ErrUnknown.
func Order(ctx context.Context, p gf.Poly) (*big.Int, error) {
	if p.IsZero() {
		return nil, errors.New("0 has no order: it divides no xⁿ+1")
	}
	factors, err := Factor(ctx, p)
	if err != nil {
		return nil, err
	}
	return OrderOfProduct(ctx, factors)
}

// OrderOfProduct is Order for a polynomial that is already factored. The factors must be
// irreducible and sorted, as Factor returns them.
func OrderOfProduct(ctx context.Context, factors []gf.Poly) (*big.Int, error) {
	order, mostTimes := big.NewInt(1), 1
	var g group
	for _, factor := range Collect(factors) {
		if d := factor.Poly.Degree(); d < 1 || d > MaxFactorDegree {
			return nil, fmt.Errorf("a factor has a degree from 1 to %d, not %d", MaxFactorDegree, d)
		}
		if factor.Poly.Equal(x()) {
			continue
		}
		if d := factor.Poly.Degree(); d != g.degree {
			g = newGroup(d)
		}
		n, err := g.order(ctx, factor.Poly)
		if err != nil {
			return nil, err
		}
		order.Mul(order, n.Quo(n, new(big.Int).GCD(nil, nil, order, n)))
		mostTimes = max(mostTimes, factor.Times)
	}
	return order.Lsh(order, uint(bits.Len(uint(mostTimes-1)))), nil
}

// Power is a polynomial with the number of times that it divides another.
type Power struct {
	Poly  gf.Poly
	Times int
}

// Collect gathers the equal neighbours in a list such as Factor returns.
func Collect(factors []gf.Poly) []Power {
	var powers []Power
	for i, p := range factors {
		if i == 0 || !p.Equal(factors[i-1]) {
			powers = append(powers, Power{Poly: p})
		}
		powers[len(powers)-1].Times++
	}
	return powers
}

// group is what is known of the 2^degree−1 non-zero residues of an irreducible polynomial.
type group struct {
	degree int
	size   *big.Int
	primes []*big.Int // the known prime factors of size, each as often as it divides
	rest   *big.Int   // size divided by them all
}

func newGroup(d int) group {
	g := group{degree: d, size: integer.Mersenne(d), rest: integer.Mersenne(d)}
	known, complete := gf.MersenneFactors(d)
	for _, p := range known {
		g.divideOut(p.Prime)
	}
	if complete || d <= gf.MaxM {
		return g
	}
	if isMersennePrime(d) {
		g.divideOut(g.size)
		return g
	}
	// The small primes settle the factors of every xⁿ+1 that can be typed. A composite number
	// no longer divides by the time that it is tried.
	for n := int64(3); n <= gf.MaxDegree; n += 2 {
		g.divideOut(big.NewInt(n))
	}
	return g
}

func (g *group) divideOut(prime *big.Int) {
	for new(big.Int).Rem(g.rest, prime).Sign() == 0 {
		g.rest.Quo(g.rest, prime)
		g.primes = append(g.primes, prime)
	}
}

// isMersennePrime is the Lucas-Lehmer test of 2^d−1, for d > 2.
func isMersennePrime(d int) bool {
	if !big.NewInt(int64(d)).ProbablyPrime(0) { // exact below 2⁶⁴
		return false
	}
	n, s, two := integer.Mersenne(d), big.NewInt(4), big.NewInt(2)
	for range d - 2 {
		s.Mod(s.Sub(s.Mul(s, s), two), n)
	}
	return s.Sign() == 0
}

func (g *group) complete() bool { return g.rest.BitLen() == 1 }

// unfactoredError says that an answer needs all the prime factors of 2^degree−1.
type unfactoredError struct {
	what   string
	degree int
}

func (e *unfactoredError) cause() string {
	return "2" + gf.Superscript(e.degree) + "−1 is not fully factored"
}

func (e *unfactoredError) Error() string {
	return fmt.Sprintf("%s is %v: %s", e.what, gf.ErrUnknown, e.cause())
}

func (e *unfactoredError) Unwrap() error { return gf.ErrUnknown }

func productOf(numbers []*big.Int) *big.Int {
	product := big.NewInt(1)
	for _, n := range numbers {
		product.Mul(product, n)
	}
	return product
}

// order returns the order of x modulo p, which is irreducible, of the group's degree, and not x.
func (g *group) order(ctx context.Context, p gf.Poly) (*big.Int, error) {
	ring := ringOf(p)
	if !g.complete() {
		z, err := ring.Pow(ctx, x(), productOf(g.primes))
		if err != nil {
			return nil, err
		}
		if !z.Equal(one()) {
			return nil, &unfactoredError{"the order", g.degree}
		}
	}
	needed, err := neededPrimes(ctx, ring, ring.Reduce(x()), g.primes)
	return productOf(needed), err
}

// missing returns the product of the known primes that the order of x modulo p does without. It
// is 1 for every primitive p, and in a complete group for no other.
func (g *group) missing(ctx context.Context, p gf.Poly) (*big.Int, error) {
	ring := ringOf(p)
	z, err := ring.Pow(ctx, x(), g.rest)
	if err != nil {
		return nil, err
	}
	needed, err := neededPrimes(ctx, ring, z, g.primes)
	known := productOf(g.primes)
	return known.Quo(known, productOf(needed)), err
}

// neededPrimes returns the primes whose product is the order of z, given a list that holds them.
// What is needed from one half of the list shows once the other half has been raised away.
func neededPrimes(ctx context.Context, ring *gf.Ring, z gf.Poly, primes []*big.Int) ([]*big.Int, error) {
	if z.Equal(one()) {
		return nil, nil
	}
	if len(primes) <= 1 {
		return primes, nil
	}
	half := len(primes) / 2
	from := func(these, others []*big.Int) ([]*big.Int, error) {
		w, err := ring.Pow(ctx, z, productOf(others))
		if err != nil {
			return nil, err
		}
		return neededPrimes(ctx, ring, w, these)
	}
	left, err := from(primes[:half], primes[half:])
	if err != nil {
		return nil, err
	}
	right, err := from(primes[half:], left)
	return slices.Concat(left, right), err
}
