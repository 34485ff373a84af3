package codes

import (
	"fmt"

	"gf-tui/engine/gf"
	"gf-tui/engine/internal/integer"
)

func newReedSolomon(n, k int, o Options) (*Code, error) {
	if err := checkSize(n, k); err != nil {
		return nil, err
	}
	t, err := o.tableFor(n)
	if err != nil {
		return nil, err
	}
	q, r := t.Order(), n-k
	first, step := (valueOr(o.FirstRoot, 1)%q+q)%q, (valueOr(o.RootStep, 1)%q+q)%q
	period := q / integer.GCD(q, step)
	if period < n {
		return nil, fmt.Errorf("with a root step of %d, α^step has order %d and cannot tell %d positions apart: choose a step that shares no factor with %d",
			*o.RootStep, period, n, q)
	}
	block := &polynomialCode{g: rsGenerator(t, first, step, r), table: t, systematic: !o.NonSystematic}
	c := &Code{table: t, block: block, scheme: &algebraic{polynomialCode: block, field: t, first: first, step: step, roots: r}}
	c.info = Info{
		Title: fmt.Sprintf("RS(%d,%d)", n, k), Family: ReedSolomon, N: n, K: k, SymbolBits: t.Field().M(),
		D: r + 1, DExact: true, T: r / 2, Budget: r, FirstRoot: first, RootStep: step, Shortened: period - n,
	}
	if c.info.SymbolBits == 8 {
		c.info.DataBytes, c.info.ParityBytes = k, r
	}
	return c, nil
}

// rsGenerator returns Π(x + β^(first+i)) over i < r, highest first. By the q-binomial theorem, each
// coefficient is the one before it times β^(first+i)·(1 + β^(r−i))/(1 + β^(i+1)).
func rsGenerator(t *gf.Table, first, step, r int) []Symbol {
	g := make([]Symbol, r+1)
	g[0] = 1
	for i := range r {
		ratio := quotient(t, 1^power(t, step, r-i), 1^power(t, step, i+1))
		g[i+1] = t.Mul(g[i], t.Mul(power(t, step, first+i), ratio))
	}
	return g
}
