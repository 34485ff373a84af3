package hw

import (
	"gf-tui/engine/gf"
	"gf-tui/engine/hw/internal/xorshare"
)

// The schoolbook multiplier forms the product d = a·b of degree 2m−2 and then reduces it.
// Montgomery's reduces d·x⁻ᵏ instead: terms then stick out at both ends, and for a trinomial
// xᵐ+xᵏ+1 each of them folds back in one step.

func buildSchoolbook(b *builder) {
	d := b.polynomialProduct(b.standardInputs())
	b.block("reduction", "folds the terms from xᵐ up back in, by the modulus")
	b.standardOutput(b.reduce(d, 0, "d mod f"))
}

func buildMontgomery(b *builder) {
	k := sparsestShift(b.field)
	b.scaleByShift(k)
	b.note("k = %d", k)
	d := b.polynomialProduct(b.standardInputs())
	b.block("reduction", "moves d down by k places, and folds in what sticks out at either end")
	b.standardOutput(b.reduce(d, k, "d·x⁻ᵏ mod f"))
}

// scaleByShift declares that the circuit gives a·b·x⁻ᵏ.
func (b *builder) scaleByShift(k int) {
	b.c.function.factor = b.field.Element(powersOfX(b.field, -k, 1)[0])
	b.c.function.text = "c = a·b·x" + gf.Superscript(-k)
}

// polynomialProduct returns the coefficients of x·y, unreduced.
func (b *builder) polynomialProduct(x, y []Wire) []Wire {
	m := len(x)
	b.block("product", "multiplies the two polynomials: dₜ is the sum of the aᵢ·bⱼ with i+j = t")
	product := func(i, j int) Wire { return b.and(x[i], y[j]) }
	d := each(2*m-1, func(t int) Wire {
		first := max(0, t-m+1)
		return b.tree(each(min(t, m-1)-first+1, func(n int) Wire { return product(first+n, t-first-n) })...)
	})
	b.vector("d", "the product before reduction", d)
	b.matrix(Array{Name: "p", Description: "the partial products", Rows: m, Columns: m, Row: "a", Column: "b"}, product)
	return d
}

// reduce returns d·x⁻ᵏ mod f. Long division takes r−1 XORs for each of the m−1 terms that stick out,
// where f has r terms. Beyond a trinomial, a search over the matrix often finds fewer.
func (b *builder) reduce(d []Wire, k int, description string) []Wire {
	m, rows := b.field.M(), reductionRows(b.field, k)
	if b.options.Goal == Depth {
		return b.vector("c", description, b.rowSums(d, rows))
	}
	if r := b.field.Modulus().Weight(); r > 3 {
		program, err := xorshare.Minimise(b.ctx, len(d), rows)
		if b.fail(err); err == nil && len(program.Gates) <= (m-1)*(r-1) {
			return b.vector("c", description, b.program(d, program))
		}
	}
	c, quotient := b.fold(d, k)
	b.vector("c", description, c)
	b.vector("h", "the multiple of f that clears the terms of d that stick out", quotient)
	return c
}

// fold adds to d the multiple h·f that clears its k lowest terms and those from m+k up, and returns
// the m terms that are left, and h.
func (b *builder) fold(d []Wire, k int) (c, h []Wire) {
	m, exponents := b.field.M(), b.field.Modulus().Exponents()
	terms, h := make([][]Wire, len(d)), make([]Wire, m-1)
	sum := func(t int) Wire { return b.tree(append([]Wire{d[t]}, terms[t]...)...) }
	cancel := func(t, i int) {
		h[i] = sum(t)
		for _, e := range exponents {
			terms[i+e] = append(terms[i+e], h[i])
		}
	}
	for i := m - 2; i >= k; i-- {
		cancel(m+i, i)
	}
	for i := range k {
		cancel(i, i)
	}
	return each(m, func(j int) Wire { return sum(j + k) }), h
}

// trinomial returns k if the modulus is xᵐ+xᵏ+1.
func trinomial(f *gf.Field) (k int, ok bool) {
	if exponents := f.Modulus().Exponents(); len(exponents) == 3 {
		return exponents[1], true
	}
	return 0, false
}

// powersOfX returns n successive powers of x, from x^first on, for first ≤ 0.
func powersOfX(f *gf.Field, first, n int) []gf.Poly {
	z, inverse := gf.One(), f.Element(f.Modulus().Shift(-1))
	for range -first {
		z = f.Mul(z, inverse)
	}
	return xorshare.Powers(f, z, gf.X(), n)
}

// reductionRows returns the matrix that takes d, of degree 2m−2, to d·x⁻ᵏ mod f.
func reductionRows(f *gf.Field, k int) []gf.Poly {
	return xorshare.Rows(powersOfX(f, -k, 2*f.M()-1), f.M())
}

// sparsestShift returns the k of the Montgomery multiplier: the middle exponent of a
// trinomial, and else the least 0 < k < m for which reductionRows has the fewest ones.
func sparsestShift(f *gf.Field) int {
	if k, ok := trinomial(f); ok {
		return k
	}
	m := f.M()
	powers := powersOfX(f, -m, 3*m)
	best, least, change := 1, 0, 0
	for k := 2; k < m; k++ {
		change += powers[m-k].Weight() - powers[3*m-1-k].Weight()
		if change < least {
			best, least = k, change
		}
	}
	return best
}
