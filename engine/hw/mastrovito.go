package hw

import (
	"math"
	"slices"

	"gf-tui/engine/gf"
)

// Mastrovito's multiplier writes a·b = Σ bⱼ·(xʲ·a mod f) as c = Z·b. Column j of Z is xʲ·a, which
// is the column before it moved up one place, with the bit that falls out added back at the terms of f.

func buildMastrovito(b *builder) {
	x, y := b.standardInputs()
	b.standardOutput(b.mastrovito(b.field.Modulus(), x, y, 0))
}

// buildShifted starts from the middle column, which halves the chains of XORs in the f-network.
// On coordinates it gives a·b·x⁻ᵏ, and that is the plain product in the basis x⁻ᵏ, x¹⁻ᵏ, ….
func buildShifted(b *builder) {
	f, k := b.field, shallowestShift(b.field)
	b.note("k = %d: on standard coordinates, the two networks give a·b·x%s", k, gf.Superscript(-k))
	basis := standardBasis(f)
	if b.options.StandardIO {
		b.scaleByShift(k) // one correction of c costs less than converting three ports
	} else {
		var members []gf.Element
		for _, p := range powersOfX(f, -k, f.M()) {
			members = append(members, f.Element(p))
		}
		shifted, err := f.NewBasis(members)
		if b.fail(err); err != nil {
			return
		}
		basis = namedBasis(f, shifted, "shifted", "shifted basis: bit i is the coefficient of xⁱ"+gf.Superscript(-k))
	}
	b.output(b.mastrovito(f.Modulus(), b.input("a", basis), b.input("b", basis), k), basis)
}

// shallowestShift returns the middle exponent of a trinomial, and else the 0 < k < m that makes
// the shifted multiplier shallowest. A tree over signals of levels l has depth ⌈log₂ Σ 2ˡ⌉.
func shallowestShift(f *gf.Field) int {
	if k, ok := trinomial(f); ok {
		return k
	}
	m := f.M()
	// loads returns, for each n and each row, Σ 2ˡ over the n columns that follow a in one direction.
	loads := func(step func(gf.Poly, []Wire, func(x, y Wire) Wire) []Wire) [][]float64 {
		sums, levels := [][]float64{make([]float64, m)}, make([]Wire, m)
		for n := range m - 1 {
			levels = step(f.Modulus(), levels, func(x, y Wire) Wire { return max(x, y) + 1 })
			sums = append(sums, slices.Clone(sums[n]))
			for i, level := range levels {
				sums[n+1][i] += math.Ldexp(1, int(level))
			}
		}
		return sums
	}
	up, down := loads(timesX), loads(overX)
	worst := make([]float64, m)
	for k := range worst {
		for i := range m {
			worst[k] = max(worst[k], down[k][i]+up[m-1-k][i])
		}
	}
	return 1 + slices.Index(worst[1:], slices.Min(worst[1:]))
}

// mastrovito returns x·y·x⁻ᵏ mod f, which has degree len(x). Column k of Z is x itself.
func (b *builder) mastrovito(f gf.Poly, x, y []Wire, k int) []Wire {
	m := len(x)
	description := "column j is xʲ·a mod f"
	if k > 0 {
		description = "column j is xʲ" + gf.Superscript(-k) + "·a mod f"
	}
	b.block("f-network", "makes the matrix Z, whose "+description)
	columns := make([][]Wire, m)
	columns[k] = x
	for j := k + 1; j < m; j++ {
		columns[j] = timesX(f, columns[j-1], b.xor)
	}
	for j := k - 1; j >= 0; j-- {
		columns[j] = overX(f, columns[j+1], b.xor)
	}
	z := func(i, j int) Wire { return columns[j][i] }
	b.matrix(Array{Name: "z", Description: "the matrix Z: " + description, Rows: m, Columns: m, Row: "c", Column: "b"}, z)
	b.block("IP-network", "m inner products: cᵢ is row i of Z times b")
	return b.innerProducts("c", m, z, y)
}

// innerProducts returns a matrix times y, and shows the sums under the given name.
func (b *builder) innerProducts(name string, rows int, at func(i, j int) Wire, y []Wire) []Wire {
	products := make([][]Wire, rows)
	sums := each(rows, func(i int) Wire {
		products[i] = each(len(y), func(j int) Wire { return b.and(at(i, j), y[j]) })
		return b.tree(products[i]...)
	})
	b.vector(name, "the sum of each row", sums)
	b.matrix(Array{Name: "p", Description: "the partial products", Rows: rows, Columns: len(y), Row: name, Column: "b"},
		func(i, j int) Wire { return products[i][j] })
	return sums
}

// timesX returns x·v mod f.
func timesX(f gf.Poly, v []Wire, xor func(x, y Wire) Wire) []Wire {
	top := v[len(v)-1]
	return each(len(v), func(i int) Wire {
		switch {
		case i == 0:
			return top
		case f.Coeff(i) == 1:
			return xor(v[i-1], top)
		}
		return v[i-1]
	})
}

// overX returns v/x mod f.
func overX(f gf.Poly, v []Wire, xor func(x, y Wire) Wire) []Wire {
	return each(len(v), func(i int) Wire {
		switch {
		case i == len(v)-1:
			return v[0]
		case f.Coeff(i+1) == 1:
			return xor(v[i+1], v[0])
		}
		return v[i+1]
	})
}
