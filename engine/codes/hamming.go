package codes

import (
	"fmt"

	"gf-tui/engine/gf"
)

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
