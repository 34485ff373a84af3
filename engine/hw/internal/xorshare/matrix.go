package xorshare

import "gf-tui/engine/gf"

// Rows returns the n rows of the matrix that has the given columns, each of degree below n.
func Rows(columns []gf.Poly, n int) []gf.Poly {
	words := (len(columns) + 63) / 64
	cells := make([]uint64, n*words)
	for j, column := range columns {
		for _, i := range column.Exponents() {
			cells[i*words+j/64] |= 1 << (j % 64)
		}
	}
	rows := make([]gf.Poly, n)
	for i := range rows {
		rows[i] = gf.NewPoly(cells[i*words : (i+1)*words]...)
	}
	return rows
}

// Ones returns the number of ones in a matrix.
func Ones(rows []gf.Poly) (n int) {
	for _, row := range rows {
		n += row.Weight()
	}
	return n
}

// Powers returns first·zⁱ for 0 ≤ i < n, as the columns of a matrix.
func Powers(f *gf.Field, first, z gf.Element, n int) []gf.Poly {
	columns := make([]gf.Poly, n)
	for i := range columns {
		columns[i], first = first.Poly(), f.Mul(first, z)
	}
	return columns
}
