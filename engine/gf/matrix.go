package gf

import (
	"slices"
	"strings"
)

// Vector holds the m coordinates of an element in some basis. Vectors compare with ==.
type Vector struct {
	n    int
	bits Element
}

// NewVector returns the vector of length n whose coordinate i is the coefficient of xⁱ in p.
// n is held to 0 ≤ n ≤ MaxM.
func NewVector(n int, p Poly) Vector {
	v := Vector{n: min(max(n, 0), MaxM)}
	copy(v.bits.w[:], p.Truncate(v.n).w)
	return v
}

// Len returns the number of coordinates.
func (v Vector) Len() int { return v.n }

// Bit returns coordinate i.
func (v Vector) Bit(i int) uint { return v.bits.Bit(i) }

// Poly returns the polynomial whose coefficient of xⁱ is coordinate i.
func (v Vector) Poly() Poly { return v.bits.Poly() }

// String returns the coordinates as 0s and 1s, coordinate 0 first.
func (v Vector) String() string {
	var b strings.Builder
	b.Grow(v.n)
	for i := range v.n {
		b.WriteByte('0' + byte(v.Bit(i)))
	}
	return b.String()
}

// Matrix is a square matrix over GF(2): a linear map on coordinates.
type Matrix struct {
	rows []Element
}

// LinearMap returns the matrix, in the standard basis, of a map that is linear over GF(2):
// column j is the image of xʲ. A nil map gives a matrix of size 0.
func (f *Field) LinearMap(image func(Element) Element) Matrix {
	if image == nil {
		return Matrix{}
	}
	columns := make([]Element, f.M())
	for j := range columns {
		var power Element
		power.flip(j)
		columns[j] = image(power)
		f.own(&columns[j])
	}
	return Matrix{columns}.Transpose()
}

// Size returns the number of rows, which is also the number of columns.
func (a Matrix) Size() int { return len(a.rows) }

// Row returns row i, or zeros outside the matrix.
func (a Matrix) Row(i int) Vector {
	if i < 0 || i >= len(a.rows) {
		return Vector{n: len(a.rows)}
	}
	return Vector{n: len(a.rows), bits: a.rows[i]}
}

// Apply returns a·v.
func (a Matrix) Apply(v Vector) Vector {
	out := Vector{n: len(a.rows)}
	for i := range a.rows {
		out.bits.w[i/64] |= uint64(a.rows[i].dot(&v.bits)) << (i % 64)
	}
	return out
}

// Transpose returns the matrix whose rows are the columns of a.
func (a Matrix) Transpose() Matrix {
	rows := make([]Element, len(a.rows))
	for i := range a.rows {
		for j := range rows {
			rows[j].w[i/64] |= (a.rows[i].w[j/64] >> (j % 64) & 1) << (i % 64)
		}
	}
	return Matrix{rows}
}

// Inverse returns a⁻¹, by Gauss-Jordan elimination. It reports false if a is singular.
func (a Matrix) Inverse() (Matrix, bool) {
	left, right := slices.Clone(a.rows), make([]Element, len(a.rows))
	for i := range right {
		right[i].flip(i)
	}
	for column := range left {
		word, mask := column/64, uint64(1)<<(column%64)
		pivot := column
		for pivot < len(left) && left[pivot].w[word]&mask == 0 {
			pivot++
		}
		if pivot == len(left) {
			return Matrix{}, false
		}
		left[column], left[pivot] = left[pivot], left[column]
		right[column], right[pivot] = right[pivot], right[column]
		for i := range left {
			if i != column && left[i].w[word]&mask != 0 {
				left[i].add(&left[column])
				right[i].add(&right[column])
			}
		}
	}
	return Matrix{right}, true
}
