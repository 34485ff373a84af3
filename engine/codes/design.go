package codes

import (
	"fmt"
	"iter"
	"slices"

	"gf-tui/engine/gf"
)

// Generator returns g(x), in the standard basis. That of a SECDED code is the Hamming code's inside
// it. A convolutional code has none: see Taps.
func (c *Code) Generator() Poly {
	if !c.valid() || c.block == nil {
		return nil
	}
	return reversed(c.block.g)
}

// BinaryGenerator returns the Generator of a binary block code, and for any other code 0.
func (c *Code) BinaryGenerator() gf.Poly {
	if c.Info().SymbolBits != 1 {
		return gf.Poly{}
	}
	return toBinary(c.Generator())
}

// Taps returns the generators of a convolutional code, which are written in octal, and for any other
// code nil. Bit ConstraintLength−1 takes the input, and bit 0 the oldest cell.
func (c *Code) Taps() []int {
	if !c.valid() || c.conv == nil {
		return nil
	}
	return slices.Clone(c.conv.generators)
}

// Roots returns the exponents of α at which the syndromes of a Reed-Solomon or BCH code are taken, in
// order, and for any other code nil.
func (c *Code) Roots() []int {
	i := c.Info()
	if i.RootStep == 0 {
		return nil
	}
	roots := make([]int, i.Budget)
	for j := range roots {
		roots[j], _ = c.table.Log(power(c.table, i.RootStep, i.FirstRoot+j))
	}
	return roots
}

// Locator returns X = α^(RootStep·(N−1−p)), by which a Reed-Solomon or BCH decoder knows position p.
// For any other code, or a position outside the word, it returns 0.
func (c *Code) Locator(p int) Symbol {
	i := c.Info()
	if i.RootStep == 0 || p < 0 || p >= i.N {
		return 0
	}
	return power(c.table, i.RootStep, i.N-1-p)
}

// Factor is a step in building a generator.
type Factor struct {
	Roots   []int // the exponents of α at which the factor vanishes: one, or a class of conjugates
	Poly    Poly  // x + αᵉ, or a minimal polynomial
	Product Poly  // of this factor and all before it
}

// Factors yields the steps that build the generator of a Reed-Solomon, BCH, Hamming or SECDED code.
// The other codes have no field to take roots from, and yield none. The steps are made on demand,
// because all those of a long code would take memory in the square of its parity.
func (c *Code) Factors() iter.Seq[Factor] {
	return func(yield func(Factor) bool) {
		switch {
		case c.Table() == nil:
		case c.info.Family == ReedSolomon:
			product := Poly{1}
			for _, e := range c.Roots() {
				product = timesLinear(c.table, product, c.table.Exp(e), 1)
				if !yield(Factor{Roots: []int{e}, Poly: Poly{c.table.Exp(e), 1}, Product: product.clone()}) {
					return
				}
			}
		default:
			product := gf.NewPoly(1)
			for class := range bchClasses(c.table.Order()) {
				factor := minimalPolynomial(c.table, class.exponents[0])
				product = product.Mul(factor)
				if class.degree > c.block.degree() || !yield(Factor{Roots: class.exponents, Poly: fromBinary(factor), Product: fromBinary(product)}) {
					return
				}
			}
		}
	}
}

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
