package codes

import (
	"fmt"
	"slices"

	"gf-tui/engine/gf"
)

func (c *Code) checkRow(i, rows int) error {
	switch {
	case !c.valid():
		return errNoCode
	case c.block == nil:
		return fmt.Errorf("%s has codewords of every length, so it has no one G or H", c)
	case i < 0 || i >= rows:
		return fmt.Errorf("there is no row %d: they go from 0 to %d", i, rows-1)
	}
	return nil
}

// GeneratorRow returns row i of the K×N matrix G of a block code: the codeword of the message that is
// 1 at position i and 0 elsewhere. Like H, it is in the standard basis. A row costs as much as Encode.
func (c *Code) GeneratorRow(i int) ([]Symbol, error) {
	if err := c.checkRow(i, c.Info().K); err != nil {
		return nil, err
	}
	message, row := make([]Symbol, c.info.K), make([]Symbol, c.info.N)
	message[i] = 1
	c.scheme.newWorker().encode(row, message)
	return row, nil
}

// CheckRow returns row i of the (N−K)×N matrix H of a block code, whose product with every codeword
// is 0. For Reed-Solomon, the row has the powers of root i. For a binary code, column p is
// x^(N−1−p) mod g with its highest coefficient in row 0; SECDED adds a last row of ones to the H of its Hamming code.
func (c *Code) CheckRow(i int) ([]Symbol, error) {
	info := c.Info()
	if err := c.checkRow(i, info.N-info.K); err != nil {
		return nil, err
	}
	row, bit := make([]Symbol, info.N), c.block.degree()-1-i
	switch {
	case info.Family == ReedSolomon:
		root := c.Roots()[i]
		for p := range row {
			row[p] = power(c.table, root, info.N-1-p)
		}
	case bit < 0:
		return slices.Repeat([]Symbol{1}, info.N), nil
	default:
		n := len(c.block.inner(row))
		c.block.remainders(n, func(d int, words []uint64, _ bool) { row[n-1-d] = Symbol(words[bit/64] >> (bit % 64) & 1) })
	}
	return row, nil
}

// generatorColumns returns the columns of the matrix whose k ≤ 64 rows are the shifts of g.
func (p *polynomialCode) generatorColumns(n, k int) []uint64 {
	columns := make([]uint64, n)
	for row := range k {
		for i, bit := range p.g {
			columns[row+i] |= uint64(bit) << row
		}
	}
	if p.extended {
		columns[n-1] = uint64(parityOf(p.g)) * (1<<k - 1)
	}
	return columns
}

// remainders calls visit with xᵈ mod g for each d < n. It is lent the words of the remainder, and told
// whether g was subtracted to get it from the one before.
func (p *polynomialCode) remainders(n int, visit func(d int, words []uint64, reduced bool)) {
	r, g := p.degree(), toBinary(reversed(p.g))
	words, reduced := make([]uint64, r/64+1), false
	words[0] = 1
	for d := range n {
		visit(d, words, reduced)
		var carry uint64
		for i, w := range words {
			words[i], carry = w<<1|carry, w>>63
		}
		if reduced = words[r/64]>>(r%64) == 1; reduced {
			for i := range words {
				words[i] ^= g.Word(i)
			}
		}
	}
}

// checkColumns returns the columns of H as numbers, with row 0 on top. Those of more than 64 bits are
// reduced by a polynomial of degree 64, which keeps their sums but may make two of them equal.
func (p *polynomialCode) checkColumns(n int) []uint64 {
	const fold = 0x42f0e1eba9ea3693
	columns := make([]uint64, n)
	inner := n
	if p.extended {
		inner, columns[n-1] = n-1, 1
	}
	_, g, _ := toBinary(reversed(p.g)).DivMod(gf.NewPoly(fold, 1))
	column := uint64(1)
	p.remainders(inner, func(d int, _ []uint64, reduced bool) {
		if d > 0 {
			column = column<<1 ^ column>>63*fold
		}
		if reduced {
			column ^= g.Word(0)
		}
		if columns[inner-1-d] = column; p.extended {
			columns[inner-1-d] = column<<1 | 1
		}
	})
	return columns
}
