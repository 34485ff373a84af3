package gf

import (
	"errors"
	"fmt"
	"iter"
	"slices"
	"sync"
)

// Basis is m elements of which every element of the field is one sum.
type Basis struct {
	field    *Field
	elements []Element
	to, from Matrix
}

// NewBasis returns the basis made of the given m elements, which must be independent.
func (f *Field) NewBasis(elements []Element) (*Basis, error) {
	if f.M() == 0 {
		return nil, ErrNoField
	}
	if len(elements) != f.M() {
		return nil, fmt.Errorf("a basis needs %d elements, not %d", f.M(), len(elements))
	}
	elements = slices.Clone(elements)
	for i := range elements {
		f.own(&elements[i])
	}
	to := Matrix{elements}.Transpose()
	from, invertible := to.Inverse()
	if !invertible {
		return nil, errors.New("the elements are no basis: some of them add up to 0")
	}
	return &Basis{field: f, elements: elements, to: to, from: from}, nil
}

// Elements returns the members of the basis, that of coordinate 0 first.
func (b *Basis) Elements() []Element { return slices.Clone(b.elements) }

// Coordinates returns the coordinates of z.
func (b *Basis) Coordinates(z Element) Vector {
	if b.field == nil {
		return Vector{}
	}
	b.field.own(&z)
	return b.from.Apply(Vector{bits: z})
}

// Element returns the element that has the coordinates v.
func (b *Basis) Element(v Vector) Element { return b.to.Apply(v).bits }

// ToStandard returns the matrix that turns coordinates in b into coefficients on 1, x, x², ….
func (b *Basis) ToStandard() Matrix { return b.to }

// FromStandard returns the inverse of ToStandard.
func (b *Basis) FromStandard() Matrix { return b.from }

// Normal returns the normal basis β, β², β⁴, …. Unless chosen, β is the first normal αⁱ.
func (f *Field) Normal() *Basis { return f.normal() }

// NormalElement returns β.
func (f *Field) NormalElement() Element { return f.Normal().elements[0] }

// WithNormal returns the same field with the normal basis of beta.
func (f *Field) WithNormal(beta Element) (*Field, error) {
	if f.M() == 0 {
		return nil, ErrNoField
	}
	basis, err := f.NewBasis(f.orbit(beta))
	if err != nil {
		return nil, fmt.Errorf("%s is not normal: some of its %d conjugates add up to 0; %s would do", beta, f.M(), f.NormalElement())
	}
	g := *f
	g.normal, g.normalChosen = func() *Basis { return basis }, true
	return &g, nil
}

// orbit returns z and its m−1 repeated squares.
func (f *Field) orbit(z Element) []Element {
	f.own(&z)
	list := make([]Element, f.M())
	for i := range list {
		list[i] = z
		f.square(&z)
	}
	return list
}

// IsNormal reports whether the m conjugates of z are independent. They are when the polynomial
// Σ Tr(z·z^(2^i))·xⁱ shares no factor with xᵐ+1: it is the first row of their Gram matrix,
// which is circulant.
func (f *Field) IsNormal(z Element) bool {
	if f.Trace(z) == 0 {
		return false
	}
	form := f.traceForm(z)
	var gram Element
	for i, conjugate := range f.orbit(z) {
		if conjugate.dot(&form) == 1 {
			gram.flip(i)
		}
	}
	return gram.Poly().GCD(NewPoly(1).Shift(f.M()).Add(NewPoly(1))).Degree() == 0
}

// traceForm returns the mask whose inner product with y is Tr(w·y).
func (f *Field) traceForm(w Element) Element {
	f.own(&w)
	var form Element
	top := f.M() - 1
	for i := 0; i <= top; i++ {
		form.w[i/64] |= uint64(w.dot(&f.traces)) << (i % 64)
		carry := w.Bit(top)
		for k := elementWords - 1; k > 0; k-- {
			w.w[k] = w.w[k]<<1 | w.w[k-1]>>63
		}
		w.w[0] <<= 1
		if carry == 1 {
			addShifted(w.w[:], f.ring.modulus.w, 0)
		}
	}
	return form
}

func (f *Field) firstNormalBasis() *Basis {
	z := f.generator
	for !f.IsNormal(z) {
		f.mulBy(&z, &f.generator)
	}
	basis, _ := f.NewBasis(f.orbit(z)) // z is normal, so there is no error
	return basis
}

// Complexity returns the number of ones in the multiplication table of the normal basis of beta,
// which is the number of terms behind each output of a Massey-Omura multiplier. It is at least
// 2m−1, and a basis that reaches that is called optimal.
func (f *Field) Complexity(beta Element) (int, error) {
	g, err := f.WithNormal(beta)
	if err != nil {
		return 0, err
	}
	basis, ones := g.Normal(), 0
	for _, conjugate := range basis.elements {
		row := basis.Coordinates(f.Mul(beta, conjugate))
		ones += weight(row.bits.w[:])
	}
	return ones, nil
}

// Dual returns the dual basis: coordinate k of z is Tr(scale·z·baseᵏ). Unless chosen, base is x
// and scale is 1, which gives the trace dual of the standard basis.
func (f *Field) Dual() *Basis { return f.dual() }

// DualBase returns the base of the dual basis.
func (f *Field) DualBase() Element { return f.dualBase }

// DualScale returns the scale of the dual basis.
func (f *Field) DualScale() Element { return f.dualScale }

// WithDual returns the same field with another dual basis. base must lie in no proper subfield,
// and scale must not be 0.
func (f *Field) WithDual(base, scale Element) (*Field, error) {
	if f.M() == 0 {
		return nil, ErrNoField
	}
	f.own(&base)
	f.own(&scale)
	if d := f.Degree(base); d < f.M() {
		return nil, fmt.Errorf("%s cannot be the dual base: it lies in the subfield GF(2%s), so its powers are no basis; x would do",
			base, Superscript(d))
	}
	if scale.IsZero() {
		return nil, errors.New("the dual scale cannot be 0, which makes every coordinate 0; 1 gives the trace dual")
	}
	g := *f
	g.dualBase, g.dualScale = base, scale
	g.dual = sync.OnceValue(func() *Basis { return f.dualBasis(base, scale) })
	return &g, nil
}

func (f *Field) dualBasis(base, scale Element) *Basis {
	from := Matrix{make([]Element, f.M())}
	for k := range from.rows {
		from.rows[k] = f.traceForm(scale)
		f.mulBy(&scale, &base)
	}
	to, _ := from.Inverse() // the trace form is non-degenerate, and scale·baseᵏ is a basis
	return &Basis{field: f, elements: to.Transpose().rows, to: to, from: from}
}

// NormalPowers yields each normal αⁱ with its i, in ascending order. Conjugates give the same basis,
// so only the first of them is yielded.
func (f *Field) NormalPowers() iter.Seq2[int64, Element] {
	return func(yield func(int64, Element) bool) {
		m, z := f.M(), One()
		for i := int64(1); m > 62 || i < 1<<m-1; i++ {
			f.mulBy(&z, &f.generator)
			first := i%2 == 1
			for k, turned := 1, i; k < m && m <= 62 && first; k++ {
				turned = turned<<1&(1<<m-1) | turned>>(m-1)
				first = turned >= i
			}
			if first && f.IsNormal(z) && !yield(i, z) {
				return
			}
		}
	}
}

// DualTerms returns scale·z·baseᵏ for each k: the elements whose traces are the dual coordinates of z.
func (f *Field) DualTerms(z Element) []Element {
	terms := make([]Element, f.M())
	z = f.Mul(f.dualScale, z)
	for k := range terms {
		terms[k] = z
		f.mulBy(&z, &f.dualBase)
	}
	return terms
}
