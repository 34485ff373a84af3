package minpoly

import (
	"context"
	"math/big"
	"math/rand/v2"
	"slices"

	"gf-tui/engine/gf"
	"gf-tui/engine/internal/extension"
)

// An irreducible q has roots in GF(2^m) just if its degree divides m, and they are conjugates,
// so one is enough.

// maxQuickLogM is the largest m up to which every field has logarithms in under a millisecond.
const maxQuickLogM = 24

// Roots returns the roots of p that lie in the field: one class for each distinct factor that has
// any, in the order of Factor. Up to m = 24 a class has its Powers and starts at the least of
// them. In a larger field it has none, and starts at its smallest element.
func Roots(ctx context.Context, f *gf.Field, p gf.Poly) ([]Class, error) {
	if f.M() == 0 {
		return nil, gf.ErrNoField
	}
	if err := CheckFactorable(p); err != nil || p.Degree() == 0 {
		return nil, err
	}
	// The roots of x^(2^m)+x are the field's elements, each once.
	power, err := ringOf(p).Pow(ctx, x(), new(big.Int).Lsh(big.NewInt(1), uint(f.M())))
	if err != nil {
		return nil, err
	}
	factors, err := Factor(ctx, p.GCD(power.Add(x())))
	if err != nil {
		return nil, err
	}
	classes := make([]Class, len(factors))
	for i, q := range factors {
		if classes[i], err = classOfRoots(ctx, f, q); err != nil {
			return nil, err
		}
	}
	return classes, nil
}

func classOfRoots(ctx context.Context, f *gf.Field, q gf.Poly) (Class, error) {
	root, err := findRoot(ctx, f, q)
	if err != nil {
		return Class{}, err
	}
	if root.IsZero() || f.M() > maxQuickLogM {
		root = slices.MinFunc(Conjugates(f, root), func(a, b gf.Element) int { return a.Poly().Compare(b.Poly()) })
		return ClassOf(f, root, nil)
	}
	log, err := f.Log(ctx, root)
	if err != nil {
		return Class{}, err
	}
	log = slices.MinFunc(doublings(f.M(), log, q.Degree()), (*big.Int).Cmp)
	return ClassOf(f, f.Exp(log), log)
}

// findRoot returns a root of the irreducible q, whose degree divides m.
func findRoot(ctx context.Context, f *gf.Field, q gf.Poly) (gf.Element, error) {
	if q.Equal(f.Modulus()) {
		return gf.X(), nil
	}
	random := rand.New(rand.NewPCG(1, 1))
	return extension.Root(ctx, f, q, func() gf.Element { return f.Element(randomPoly(random, f.M())) })
}
