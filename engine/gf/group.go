package gf

import (
	_ "embed" // for the table of factors
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"gf-tui/engine/internal/integer"
)

// ErrUnknown is wrapped by the errors for an order or a logarithm that exists but is out of reach.
var ErrUnknown = errors.New("unknown")

//go:embed tables/mersenne.txt
var mersenneTable string

// PrimePower is a prime with the number of times that it divides.
type PrimePower struct {
	Prime    *big.Int
	Exponent int
}

func (p PrimePower) value() *big.Int {
	return new(big.Int).Exp(p.Prime, big.NewInt(int64(p.Exponent)), nil)
}

// MersenneFactors returns the known prime factors of 2^m−1 in ascending order, and whether they
// are all of them. They are for every m ≤ 128; past MaxM, only some may be known.
func MersenneFactors(m int) (factors []PrimePower, complete bool) {
	var primes []*big.Int
	complete = m >= 1 && m <= MaxM
	for d, entries := range tableRows(mersenneTable) {
		if d > m {
			break
		}
		if m%d != 0 {
			continue
		}
		for entry := range strings.FieldsSeq(entries) {
			if p, isPrime := new(big.Int).SetString(entry, 10); isPrime {
				primes = append(primes, p)
			} else {
				complete = false
			}
		}
	}
	slices.SortFunc(primes, (*big.Int).Cmp)
	for _, p := range primes {
		if last := len(factors) - 1; last >= 0 && factors[last].Prime.Cmp(p) == 0 {
			factors[last].Exponent++
		} else {
			factors = append(factors, PrimePower{Prime: p, Exponent: 1})
		}
	}
	return factors, complete
}

// tableRows yields the lines "key: rest" of an embedded table.
func tableRows(table string) func(func(int, string) bool) {
	return func(yield func(int, string) bool) {
		for line := range strings.Lines(table) {
			head, rest, _ := strings.Cut(line, ":")
			if key, err := strconv.Atoi(head); err == nil && !yield(key, rest) {
				return
			}
		}
	}
}

// group is what is known of the multiplicative group.
type group struct {
	order    *big.Int
	factors  []PrimePower
	factored *big.Int // the product of the known factors
}

func newGroup(m int) *group {
	factors, _ := MersenneFactors(m)
	return &group{order: integer.Mersenne(m), factors: factors, factored: product(factors)}
}

func (g *group) complete() bool { return g.factored.Cmp(g.order) == 0 }

func product(factors []PrimePower) *big.Int {
	n := big.NewInt(1)
	for _, p := range factors {
		n.Mul(n, p.value())
	}
	return n
}

// Order returns the least n > 0 with zⁿ = 1. Zero has none. Where that needs a factor of 2^m−1
// that is not known, the error wraps ErrUnknown.
func (f *Field) Order(z Element) (*big.Int, error) {
	if f.M() == 0 {
		return nil, ErrNoField
	}
	f.own(&z)
	if z.IsZero() {
		return nil, errors.New("0 has no order: no power of it is 1")
	}
	if !f.group.complete() && f.pow(z, f.group.factored) != One() {
		return nil, fmt.Errorf("the order is %w: 2%s−1 is not fully factored", ErrUnknown, Superscript(f.M()))
	}
	return f.orderWithin(z, f.group.factors), nil
}

// orderWithin returns the order of z, which divides the product of the factors. Halving the
// list makes the work grow with the logarithm of its length.
func (f *Field) orderWithin(z Element, factors []PrimePower) *big.Int {
	order := big.NewInt(1)
	if z == One() {
		return order
	}
	if len(factors) > 1 {
		left, right := factors[:len(factors)/2], factors[len(factors)/2:]
		return order.Mul(f.orderWithin(f.pow(z, product(right)), left), f.orderWithin(f.pow(z, product(left)), right))
	}
	for ; z != One(); z = f.pow(z, factors[0].Prime) {
		order.Mul(order, factors[0].Prime)
	}
	return order
}

// IsPrimitive tells whether the powers of z are all the non-zero elements.
func (f *Field) IsPrimitive(z Element) Answer {
	f.own(&z)
	g := f.group
	if z.IsZero() || z == One() {
		return No
	}
	known := f.pow(z, new(big.Int).Quo(g.order, g.factored))
	switch {
	case f.orderWithin(known, g.factors).Cmp(g.factored) != 0:
		return No
	case g.complete():
		return Yes
	case f.pow(z, g.factored) == One() || f.Degree(z) < f.M():
		return No
	default:
		return Unknown
	}
}

// GeneratorCount returns φ(2^m−1), the number of primitive elements. The error wraps ErrUnknown.
func (f *Field) GeneratorCount() (*big.Int, error) {
	if f.M() == 0 {
		return nil, ErrNoField
	}
	if !f.group.complete() {
		return nil, fmt.Errorf("the number of generators is %w: 2%s−1 is not fully factored", ErrUnknown, Superscript(f.M()))
	}
	n := f.GroupOrder()
	for _, p := range f.group.factors {
		n.Sub(n, new(big.Int).Quo(n, p.Prime))
	}
	return n, nil
}

// Subfield is GF(2^Degree) inside a field: zero and the powers of α^Step.
type Subfield struct {
	Degree int
	Step   *big.Int
}

// Subfields returns one subfield for each divisor of m, from GF(2) to the field itself.
func (f *Field) Subfields() []Subfield {
	var list []Subfield
	for d := 1; d <= f.M(); d++ {
		if f.M()%d == 0 {
			list = append(list, Subfield{Degree: d, Step: new(big.Int).Quo(f.group.order, integer.Mersenne(d))})
		}
	}
	return list
}

// OrderOfPower returns the order of αᵏ, which takes no field arithmetic if α is proved primitive.
// Its error is that of Order.
func (f *Field) OrderOfPower(k *big.Int) (*big.Int, error) {
	if f.M() == 0 {
		return nil, ErrNoField
	}
	if k == nil {
		return nil, errNoExponent
	}
	if !f.group.complete() {
		return f.Order(f.Exp(k))
	}
	common := new(big.Int).GCD(nil, nil, k, f.group.order)
	return common.Quo(f.group.order, common), nil
}
