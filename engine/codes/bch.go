package codes

import (
	"fmt"
	"iter"
	"strings"

	"gf-tui/engine/gf"
)

// bchClass is a class of conjugate roots that a narrow-sense BCH code takes in.
type bchClass struct {
	exponents []int // of α, the least first
	degree    int   // of the generator with this class and all before it
	t         int   // the largest t for that generator: it has the roots α to α²ᵗ
}

// bchClasses yields the classes of α, α³, … in a field with q non-zero elements.
func bchClasses(q int) iter.Seq[bchClass] {
	return func(yield func(bchClass) bool) {
		taken, degree := make([]bool, q+1), 0
		for least := 1; least < q; {
			var exponents []int
			for e := least; !taken[e]; e = 2 * e % q {
				taken[e], exponents = true, append(exponents, e)
			}
			for taken[least] {
				least++
			}
			degree += len(exponents)
			if !yield(bchClass{exponents: exponents, degree: degree, t: (least - 1) / 2}) {
				return
			}
		}
	}
}

// minimalPolynomial returns the product of x + z over the conjugates z of a power of α.
// With a table that is far quicker than minpoly.Of, and a long generator has thousands of them.
func minimalPolynomial(t *gf.Table, exponent int) gf.Poly {
	first := t.Exp(exponent)
	product := append(make(Poly, 0, gf.MaxTableM+1), first, 1)
	for z := t.Mul(first, first); z != first; z = t.Mul(z, z) {
		product = timesLinear(t, product, z, 1)
	}
	return toBinary(product)
}

func newBCH(n, k int, o Options) (*Code, error) {
	if err := checkSize(n, k); err != nil {
		return nil, err
	}
	t, err := o.tableFor(n)
	if err != nil {
		return nil, err
	}
	var below, above bchClass
	for above = range bchClasses(t.Order()) {
		if above.degree >= n-k {
			break
		}
		below = above
	}
	if above.degree == n-k {
		return bchOf(t, k, above, o), nil
	}
	var nearest []string
	for _, class := range []bchClass{above, below} {
		if class.degree > 0 && class.degree < n {
			nearest = append(nearest, fmt.Sprintf("bch:%d,%d (t = %d)", n, n-class.degree, class.t))
		}
	}
	if nearest == nil {
		return nil, fmt.Errorf("a BCH code over %v has at least %d parity bits: choose N above that", t.Field(), above.degree)
	}
	return nil, fmt.Errorf("no BCH code over %v has N = %d and K = %d: the nearest that exists is %s", t.Field(), n, k, strings.Join(nearest, " or "))
}

// bchOf returns the code with k message bits whose last class of roots is last.
func bchOf(t *gf.Table, k int, last bchClass, o Options) *Code {
	// A product costs the same for a full word as for a few bits, so the factors are gathered in batches.
	const batchDegree = 1000
	g, batch := gf.NewPoly(1), gf.NewPoly(1)
	for class := range bchClasses(t.Order()) {
		if class.degree > last.degree {
			break
		}
		if batch = batch.Mul(minimalPolynomial(t, class.exponents[0])); batch.Degree() > batchDegree {
			g, batch = g.Mul(batch), gf.NewPoly(1)
		}
	}
	g = g.Mul(batch)
	n := k + last.degree
	block := &polynomialCode{g: fromBinary(g).Descending(), systematic: !o.NonSystematic}
	c := &Code{table: t, block: block, scheme: &algebraic{polynomialCode: block, field: t, first: 1, step: 1, roots: 2 * last.t}}
	c.info = Info{
		Title: fmt.Sprintf("BCH(%d,%d)", n, k), Family: BCH, N: n, K: k, SymbolBits: 1,
		T: last.t, Budget: 2 * last.t, FirstRoot: 1, RootStep: 1, Shortened: t.Order() - n,
	}
	// The designed distance d is reached by the generator if it has d terms, and at full length by
	// (xⁿ+1)/(x^(n/d)+1) if d divides n, or by a subspace if d+1 is a power of 2.
	d := 2*last.t + 1
	c.info.D, c.info.DExact = d, g.Weight() == d || n == t.Order() && (n%d == 0 || d&(d+1) == 0)
	if !c.info.DExact && enumerable(n, k) {
		c.info.D, c.info.DExact = block.distance(n, k), true
	}
	return c
}
