package codes

import (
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
