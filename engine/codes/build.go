package codes

import (
	"fmt"
	"math/bits"
	"slices"
	"sync"

	"gf-tui/engine/codes/internal/kernel"
	"gf-tui/engine/gf"
	"gf-tui/engine/internal/notation"
)

// Options are the conventions that a name leaves open. The zero value takes every default. Set only
// what the user chose: a preset refuses a convention that is not its own.
type Options struct {
	// M chooses the field by its degree alone, and leaves the modulus to the code: Linux's for nand, the
	// standard's for a preset, else the default. Field chooses the modulus and α too. With neither, m is the
	// least that holds the code. A code without a field ignores both.
	M     int
	Field *gf.Field

	FirstRoot, RootStep *int // of a Reed-Solomon code; nil is 1, or the preset's
	NonSystematic       bool // multiply the message by the generator
	SwapBits            bool // nand only: the lowest bit of each byte comes first
}

func (o Options) clone() Options {
	if o.FirstRoot != nil {
		o.FirstRoot = new(*o.FirstRoot)
	}
	if o.RootStep != nil {
		o.RootStep = new(*o.RootStep)
	}
	return o
}

// degree returns the m that was chosen, or 0.
func (o Options) degree() int {
	if o.Field != nil {
		return o.Field.M()
	}
	return o.M
}

func valueOr(p *int, otherwise int) int {
	if p == nil {
		return otherwise
	}
	return *p
}

func build(n name, o Options) (*Code, error) {
	switch {
	case o.Field != nil && o.Field.M() < gf.MinM, o.M < 0, o.M == 1:
		return nil, fmt.Errorf("a field has m of at least %d: choose a larger one", gf.MinM)
	case o.Field != nil && o.M != 0 && o.M != o.Field.M():
		return nil, fmt.Errorf("the modulus has degree %d, not m = %d: leave m out", o.Field.M(), o.M)
	case o.SwapBits && n.family != "nand":
		return nil, fmt.Errorf("%s has no bits to swap: that is for nand:BYTES,T", n)
	}
	c, err := construct(n, o)
	if err != nil {
		return nil, err
	}
	if c.info.Family != ReedSolomon && slices.ContainsFunc([]*int{o.FirstRoot, o.RootStep}, func(p *int) bool { return valueOr(p, 1) != 1 }) {
		return nil, fmt.Errorf("%s has no choice of first root or root step: they are for rs:N,K", n)
	}
	c.name, c.options, c.info.Name = n, o, n.String()
	c.info.Systematic = c.block != nil && c.block.systematic
	if c.table != nil {
		c.info.Field = c.table.Field()
	}
	c.fast = sync.OnceValue(func() func() *Codec { return c.codecs(kernel.Best()) })
	return c, nil
}

func construct(n name, o Options) (*Code, error) {
	switch v := n.numbers; n.family {
	case "rs":
		return newReedSolomon(v[0], v[1], o)
	case "bch":
		return newBCH(v[0], v[1], o)
	case "nand":
		return newNAND(v[0], v[1], o)
	case "hamming":
		return newHamming(Hamming, v[0], v[1], o)
	case "secded":
		return newHamming(SECDED, v[0], v[1], o)
	case "repeat":
		return newRepetition(v[0], o)
	case "cyclic":
		if g := n.generator; len(n.typed) > 1 && notation.Only(n.typed, "01") && len(n.typed) <= v[0] && (g.Degree() >= v[0] || g.Coeff(0) == 0) {
			return nil, fmt.Errorf("%s is decimal, and as such no generator for %d bits: for binary write 0b%[1]s", notation.Excerpt(n.typed), v[0])
		}
		return newCyclic(v[0], n.generator, o)
	case "conv":
		return newConvolutional(v[0], v[1:])
	default:
		return newPreset(n, o)
	}
}

// checkSize refuses an n and k that no block code has.
func checkSize(n, k int) error {
	switch {
	case n > MaxLength:
		return fmt.Errorf("a length of %d is over the limit of %d, which is m ≤ %d: choose a shorter code", n, MaxLength, gf.MaxTableM)
	case n < 2:
		return fmt.Errorf("a length of %d leaves no room for parity: choose N of at least 2", n)
	case k < 1 || k >= n:
		return fmt.Errorf("a code with N = %[2]d cannot have K = %[1]d: choose K from 1 to %[3]d", k, n, n-1)
	}
	return nil
}

// leastM returns the degree of the smallest field that has n non-zero elements.
func leastM(n int) int { return max(bits.Len(uint(n)), gf.MinM) }

// tableFor returns the field that the options choose for a code of length n, or else the smallest.
func (o Options) tableFor(n int) (*gf.Table, error) {
	m, f := o.degree(), o.Field
	if m == 0 {
		m = leastM(n)
	}
	switch {
	case m > gf.MaxTableM:
		return nil, fmt.Errorf("m = %d is over the limit of %d for codes: choose a smaller field", m, gf.MaxTableM)
	case m < leastM(n):
		return nil, fmt.Errorf("a word of %d symbols needs m of at least %d, not %d: choose a larger field or a shorter code", n, leastM(n), m)
	case f == nil:
		var err error
		if f, err = gf.DefaultField(m); err != nil {
			return nil, err
		}
	}
	return gf.NewTable(f)
}
