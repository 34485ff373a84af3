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
