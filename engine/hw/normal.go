package hw

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"gf-tui/engine/gf"
	"gf-tui/engine/hw/internal/xorshare"
	"gf-tui/engine/internal/integer"
)

// In a normal basis β₀, β₁, … with βᵢ₊₁ = βᵢ², squaring rotates the coordinates. So one function
// gives every coordinate of a product, from rotated operands. Massey and Omura's multiplier has
// m copies of it, or one copy past which the operands turn.

// normalTable returns the normal coordinates of β₀·βᵢ for each i, and the number of ones in them.
func normalTable(f *gf.Field) (table []gf.Poly, complexity int) {
	for _, z := range f.Normal().Elements() {
		table = append(table, f.Normal().Coordinates(f.Mul(f.NormalElement(), z)).Poly())
	}
	return table, xorshare.Ones(table)
}

// gaussian returns f with its Gaussian normal basis of the lowest type T, whose table has about
// T·m ones where a chance one has m²/2. It needs a prime p = T·m+1 for which 2 and the T-th roots of
// unity together generate the units mod p. β is then Σ ζᵏ over those roots k, where ζ has order p.
func gaussian(ctx context.Context, f *gf.Field) (*gf.Field, error) {
	m := f.M()
	if m%8 == 0 {
		return nil, fmt.Errorf("m = %d is a multiple of 8, so there is no Gaussian normal basis; use the field's own", m)
	}
	p := m + 1
	for p%2 == 0 || !big.NewInt(int64(p)).ProbablyPrime(0) || integer.GCD((p-1)/orderOfTwo(p), m) != 1 {
		p += m
	}
	ring, err := gf.NewRing(packBits(p, func(int) uint64 { return 1 }))
	if err != nil {
		return nil, err
	}
	period := packBits(p, func(k int) uint64 {
		if new(big.Int).Exp(big.NewInt(int64(k)), big.NewInt(int64((p-1)/m)), big.NewInt(int64(p))).Int64() == 1 {
			return 1
		}
		return 0
	})
	powers, span := spanOfPowers(ring, ring.Reduce(period))
	beta, err := conjugateIn(ctx, f, powers, span)
	if err != nil {
		return nil, err
	}
	return f.WithNormal(beta)
}

// normalBasis returns the normal basis in force with its table, and notes how good it is.
func (b *builder) normalBasis() (basis Basis, table []gf.Poly, complexity int) {
	if b.options.Gaussian {
		f, err := gaussian(b.ctx, b.field)
		if b.fail(err); err == nil {
			b.field, b.c.field = f, f
		}
	}
	f, beta := b.field, b.field.NormalElement()
	table, complexity = normalTable(f)
	if least := 2*f.M() - 1; complexity == least {
		b.note("the normal basis is optimal: its table has %d ones", complexity)
	} else {
		b.note("the table of the normal basis has %d ones; an optimal one, where it exists, has %d", complexity, least)
	}
	return namedBasis(f, f.Normal(), "normal", "normal basis: bit i is the coefficient of β^(2ⁱ), β = "+beta.Hex()), table, complexity
}

// rotated returns v with coordinate i+n moved to place i.
func rotated(v []Wire, n int) []Wire { return slices.Concat(v[n:], v[:n]) }

func buildMasseyOmura(b *builder) {
	m := b.field.M()
	basis, table, complexity := b.normalBasis()
	defer func() {
		if errors.Is(b.err, ErrTooLarge) && !b.options.Gaussian && m%8 != 0 {
			b.err = fmt.Errorf("its normal basis has %d ones in its table, and %w; try the Gaussian basis, or massey-omura-serial", complexity, ErrTooLarge)
		}
	}()
	if !b.fits(m * complexity / mostSharing) {
		return
	}
	x, y := b.input("a", basis), b.input("b", basis)
	b.block("f-network", "makes the matrix Z, whose column j is βⱼ·a: one network, turned by j places")
	timesBeta := b.network(m, xorshare.Rows(table, m))
	columns := make([][]Wire, m)
	for j := range columns {
		columns[j] = rotated(timesBeta(rotated(x, j)), (m-j)%m)
	}
	z := func(i, j int) Wire { return columns[j][i] }
	b.matrix(Array{Name: "z", Description: "the matrix Z: column j is βⱼ·a", Rows: m, Columns: m, Row: "c", Column: "b"}, z)
	b.block("IP-network", "m inner products: cᵢ is row i of Z times b")
	b.output(b.innerProducts("c", m, z, y), basis)
}

func buildMasseyOmuraSerial(b *builder) {
	m := b.field.M()
	basis, table, _ := b.normalBasis()
	x, y := b.input("a", basis), b.input("b", basis)
	rows := make([]gf.Poly, m) // coordinate 0 of βᵢ·βⱼ is coordinate −j of βᵢ₋ⱼ·β₀
	for j := range rows {
		rows[j] = packBits(m, func(i int) uint64 { return uint64(table[(i-j+m)%m].Coeff((m - j) % m)) })
	}
	q := b.sequencer(m)
	ra := q.register("ra", "a, turned one place on each clock", m)
	rb := q.register("rb", "b, turned one place on each clock", m)
	b.block("f-network", "one row of the matrix Z: zⱼ is coordinate 0 of βⱼ·a")
	z := b.vector("z", "the row of Z", b.linear(ra.wires, rows))
	b.block("inner product", "one coordinate of c on each clock: Σ zⱼ·bⱼ")
	bit := b.innerProduct(z, rb.wires)
	ra.load(x, rotated(ra.wires, 1))
	rb.load(y, rotated(rb.wires, 1))
	b.output(q.collect(bit, m), basis)
}
