package hw

import (
	"fmt"
	"slices"

	"gf-tui/engine/gf"
	"gf-tui/engine/internal/extension"
)

// In a dual basis, coordinate i of a is sᵢ = Tr(γ·a·βⁱ). The same formula for i ≥ m continues the
// sequence by the recurrence of β's minimal polynomial. With b = Σ bⱼ·βʲ, coordinate i of a·b is
// then Σ sᵢ₊ⱼ·bⱼ: a Hankel matrix times b. The parallel multiplier builds all its rows, and
// Berlekamp's takes one on each clock from a shift register.

func buildWeakDual(b *builder) {
	f, m := b.field, b.field.M()
	basis, err := sparsestDual(f)
	if err != nil {
		b.fail(err)
		return
	}
	if _, ok := trinomial(f); ok {
		b.options.StandardIO = true
		b.note("for a trinomial the dual coordinates are the standard ones in another order")
	}
	s, y := slices.Clone(b.input("a", basis)), b.input("b", standardBasis(f))
	b.block("extension", "continues the dual coordinates s of a by the recurrence of the modulus")
	for i := range m - 1 {
		s = append(s, b.sum(s[i:], f.Modulus().Truncate(m)))
	}
	b.vector("s", "the dual coordinates of a, and m−1 more", s)
	hankel := func(i, j int) Wire { return s[i+j] }
	b.matrix(Array{Name: "z", Description: "the Hankel matrix: sᵢ₊ⱼ in row i and column j", Rows: m, Columns: m, Row: "t", Column: "b"}, hankel)
	b.block("IP-network", "m inner products: dual coordinate i of c is tᵢ = Σ sᵢ₊ⱼ·bⱼ")
	b.output(b.innerProducts("t", m, hankel, y), basis)
}

// sparsestDual returns the basis in which coordinate i of z is one fixed coefficient of z·xⁱ: the
// coefficient that needs the fewest terms to convert from the standard basis.
func sparsestDual(f *gf.Field) (Basis, error) {
	m := f.M()
	terms := make([]int, m)
	for t, z := range powersOfX(f, 0, 2*m-1) {
		for _, k := range z.Exponents() {
			terms[k] += min(t+1, 2*m-1-t)
		}
	}
	k := slices.Index(terms, slices.Min(terms))
	plain, err := f.WithDual(gf.X(), gf.One())
	if err != nil {
		return Basis{}, err
	}
	scaled, err := f.WithDual(gf.X(), plain.Dual().Elements()[k])
	if err != nil {
		return Basis{}, err
	}
	return namedBasis(f, scaled.Dual(), "weakly dual",
		fmt.Sprintf("weakly dual basis: bit i of z is the coefficient of %s in z·xⁱ", "x"+gf.Superscript(k))), nil
}

func buildBerlekamp(b *builder) {
	f, m, beta := b.field, b.field.M(), b.field.DualBase()
	powers := extension.Powers(f, beta, m+1)
	polynomial, err := f.NewBasis(powers[:m])
	if err != nil {
		b.fail(err)
		return
	}
	basisB := standardBasis(f)
	if beta != gf.X() {
		basisB = namedBasis(f, polynomial, "polynomial", "polynomial basis: bit i is the coefficient of βⁱ, β = "+beta.Hex())
	}
	dual := namedBasis(f, f.Dual(), "dual",
		fmt.Sprintf("dual basis: bit i of z is Tr(γ·z·βⁱ), γ = %s, β = %s", f.DualScale().Hex(), beta.Hex()))
	x, y := b.input("a", dual), b.input("b", basisB)

	q := b.sequencer(m)
	s := q.register("s", "the dual coordinates of a, times β on each clock", m)
	rb := q.register("rb", "holds b", m)
	b.block("feedback", "the next term of s, by the recurrence of the minimal polynomial of β")
	feedback := b.signal("fb", "the next term of s", b.sum(s.wires, polynomial.Coordinates(powers[m]).Poly()))
	b.block("inner product", "one dual coordinate of c on each clock: Σ sⱼ·bⱼ")
	bit := b.innerProduct(s.wires, rb.wires)
	s.load(x, shiftDown(s.wires, feedback))
	rb.load(y, rb.wires)
	b.output(q.collect(bit, m), dual)
}

// innerProduct returns Σ xⱼ·yⱼ, and shows the sum and its terms.
func (b *builder) innerProduct(x, y []Wire) Wire {
	products := each(len(x), func(j int) Wire { return b.and(x[j], y[j]) })
	sum := b.signal("t", "the coordinate of this clock", b.tree(products...))
	b.matrix(Array{Name: "p", Description: "the partial products", Rows: 1, Columns: len(x)},
		func(_, j int) Wire { return products[j] })
	return sum
}
