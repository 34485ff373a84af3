package codes

import (
	"errors"
	"fmt"
	"slices"

	"gf-tui/engine/codes/internal/syndrome"
	"gf-tui/engine/gf"
)

func newRepetition(n int, o Options) (*Code, error) {
	if err := checkSize(n, 1); err != nil {
		return nil, err
	}
	block := &polynomialCode{g: slices.Repeat([]Symbol{1}, n), systematic: !o.NonSystematic}
	c := &Code{block: block, scheme: newVoting(block, n, 1, n-1)}
	c.info = Info{
		Title: fmt.Sprintf("Repetition(%d,1)", n), Family: Repetition, N: n, K: 1, SymbolBits: 1,
		D: n, DExact: true, T: (n - 1) / 2, Budget: n - 1,
	}
	return c, nil
}

// newHamming returns the cyclic form of a Hamming code, whose generator is the minimal polynomial of
// α. With family SECDED, an overall parity bit follows.
func newHamming(family Family, n, k int, o Options) (*Code, error) {
	if err := checkSize(n, k); err != nil {
		return nil, err
	}
	inner, word := n, "hamming"
	if family == SECDED {
		inner, word = n-1, "secded"
	}
	m, least := inner-k, gf.MinM
	for 1<<least <= k+least {
		least++
	}
	switch {
	case m < least:
		return nil, fmt.Errorf("%s cannot protect %s: the least that can is %s:%d,%d", count(n-k, "parity bit"), count(k, "message bit"), word, n-m+least, k)
	case m > gf.MaxTableM:
		return nil, fmt.Errorf("%d parity bits are over the limit of m ≤ %d: %s:%d,%d has enough", n-k, gf.MaxTableM, word, n-m+least, k)
	case o.degree() != 0 && o.degree() != m:
		return nil, fmt.Errorf("%s:%d,%d is built on a field with m = %d, not %d: leave the field out", word, n, k, m, o.degree())
	}
	o.M = m
	t, err := o.tableFor(inner)
	if err != nil {
		return nil, err
	}
	c := binaryCode(family, n, k, minimalPolynomial(t, 1), o)
	c.table, c.info.Shortened = t, t.Order()-inner
	c.info.Title = fmt.Sprintf("%v(%d,%d)", family, n, k)
	return c, nil
}

func newCyclic(n int, g gf.Poly, o Options) (*Code, error) {
	if err := checkSize(n, 1); err != nil {
		return nil, err
	}
	switch {
	case g.Degree() < 1:
		return nil, errors.New("a generator of degree below 1 adds no parity: give one such as x^3+x+1")
	case g.Degree() >= n:
		return nil, fmt.Errorf("a generator of degree %d leaves no message in %d bits: choose N above %d", g.Degree(), n, g.Degree())
	case g.Coeff(0) == 0:
		return nil, errors.New("a generator with no constant term makes the last bit always 0: add 1 to it, or divide it by x")
	}
	c := binaryCode(Cyclic, n, n-g.Degree(), g, o)
	c.info.Title = fmt.Sprintf("Cyclic(%d,%d)", n, c.info.K)
	if _, rest, _ := gf.NewPoly(1).Shift(n).DivMod(g); !rest.Equal(gf.NewPoly(1)) {
		c.info.Title = fmt.Sprintf("Shortened cyclic(%d,%d)", n, c.info.K)
	}
	return c, nil
}

// binaryCode finds the distance of a code of which only the generator is known, and gives it the
// decoder that reaches furthest.
func binaryCode(family Family, n, k int, g gf.Poly, o Options) *Code {
	block := &polynomialCode{g: fromBinary(g).Descending(), systematic: !o.NonSystematic, extended: family == SECDED}
	var trap *syndrome.Trap
	if k > maxVotingBits && n-k > maxEnumerated {
		trap = syndrome.NewTrap(g, n)
	}
	low, high := 1, g.Weight() // the distance lies between them
	switch {
	case enumerable(n, k):
		low = block.distance(n, k)
		high = low
	case trap != nil:
		low, high = trap.Distance()
	}
	c := &Code{block: block, info: Info{Family: family, N: n, K: k, SymbolBits: 1}}
	i, t := &c.info, (low-1)/2
	if k <= maxVotingBits && (!syndrome.Fits(n, t) || syndrome.Patterns(n, t) > float64(k<<k)*256) {
		i.D, i.DExact, i.T, i.Budget, c.scheme = low, true, t, low-1, newVoting(block, n, k, low-1)
		return c
	}
	m := &matching{polynomialCode: block, columns: block.checkColumns(n)}
	if trap != nil && !syndrome.Fits(n, trap.Reach(t)) {
		m.trap, m.t = trap, trap.Reach(t)
	} else {
		if low < high {
			t = n // the table is to find the distance too
		}
		table, d, met := syndrome.NewTable(m.columns, t)
		if low = max(low, d); met && block.degree() <= 64 { // reduced columns may add up to 0 by chance
			high = d
		}
		m.table, m.t = table, table.T
	}
	m.budget = min(low-1, 2*m.t+1)
	i.D, i.DExact, i.T, i.Budget, c.scheme = low, low == high, m.t, m.budget, m
	return c
}
