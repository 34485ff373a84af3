package codes

// findLocator solves the key equation for Λ, given s erasures.
func (w *algebraicWorker) findLocator(s int, o observer) Failure {
	var errors int
	var possible bool
	if o.method == Euclid {
		errors, possible = w.euclid(s, o)
	} else {
		errors = w.berlekampMassey(s, o)
		possible = w.lambda.Degree() == errors
	}
	w.lambda = w.lambda.trim()
	over := 2*errors+s > w.code.roots
	if o.trace != nil {
		o.trace.Algebraic.Reached, o.trace.Algebraic.Locator = StageLocator, w.lambda.clone()
		switch {
		case over:
			o.explain("the syndromes call for at least %s, so 2e+s ≥ %d, over the budget of %d", count(errors, "error"), 2*errors+s, w.code.roots)
		case possible:
		case o.method == Euclid:
			o.explain("the last division leaves no possible locator: Λ(0) must not be 0, and the remainder must have a degree below %d", errors+s)
		default:
			o.explain("the syndromes call for %s, but the locator has degree %d, so it cannot have that many roots", count(errors, "error"), w.lambda.Degree())
		}
	}
	switch {
	case over:
		return TooManyErrors
	case !possible:
		return BadLocator
	}
	return 0
}

// berlekampMassey finds the shortest recurrence Λ that Forney's syndromes obey, and returns its length.
//
// This is the textbook's form, which has the rounds to show and judges the others. Each of those owes its
// speed to a layout that it cannot share: logarithms of bytes in fastrs, one vector register in kernel, the
// odd rounds alone in fastbch, and 64 coefficients to a word in package lfsr.
func (w *algebraicWorker) berlekampMassey(s int, o observer) (length int) {
	t, sequence := w.code.field, w.modified[s:]
	w.lambda = zeroed(w.lambda, len(sequence)+1)
	w.lambda[0] = 1
	w.previous = append(w.previous[:0], 1) // Λ before the length last rose
	last, shift := Symbol(1), 1            // the discrepancy then, and the rounds since
	for n := range sequence {
		if o.stopped() {
			break
		}
		var d Symbol
		for i, c := range w.lambda[:length+1] {
			d ^= t.Mul(c, sequence[n-i])
		}
		round := Round{Syndrome: s + n, Discrepancy: d, Scale: quotient(t, d, last), Shift: shift, Grew: d != 0 && 2*length <= n}
		if round.Grew {
			w.spare = append(w.spare[:0], w.lambda[:length+1]...)
		}
		t.MulAdd(w.lambda[shift:], w.previous, round.Scale)
		used := w.previous
		if shift++; round.Grew {
			w.previous, w.spare = w.spare, w.previous
			length, last, shift = n+1-length, d, 1
		}
		if o.trace != nil {
			if round.L = length; o.keeps(len(used) + length + 1) {
				round.Previous, round.Locator = used.clone(), w.lambda[:length+1].clone()
			}
			o.trace.Algebraic.Rounds = append(o.trace.Algebraic.Rounds, round)
		}
	}
	return length
}

// euclid is Sugiyama's method. Each remainder of xʳ and S·Γ is a multiple of S·Γ mod xʳ, and the first
// that is short enough to be Ω has Λ as its multiplier. It returns the degree of that multiplier, and
// whether it can be a locator.
func (w *algebraicWorker) euclid(s int, o observer) (errors int, possible bool) {
	t, r := w.code.field, w.code.roots
	a, b := append(make(Poly, r), 1), Poly(w.modified).clone()
	before, multiplier := make(Poly, 0, r+1), append(make(Poly, 0, r+1), 1)
	for 2*(len(b)-1) >= r+s && !o.stopped() {
		q := make(Poly, len(a)-len(b)+1)
		for i := len(q) - 1; i >= 0; i-- {
			q[i] = quotient(t, a[i+len(b)-1], b[len(b)-1])
			t.MulAdd(a[i:], b, q[i])
		}
		before = before[:len(q)+len(multiplier)-1]
		addProduct(t, before, q, multiplier, o)
		a, b, before, multiplier = b, a.trim(), multiplier, before
		if o.trace != nil {
			var step Division
			if o.keeps(len(q) + len(b) + len(multiplier)) {
				step = Division{Quotient: q, Remainder: b.clone(), Locator: multiplier.clone()}
			}
			o.trace.Algebraic.Divisions = append(o.trace.Algebraic.Divisions, step)
		}
	}
	w.lambda, errors = multiplier.clone(), multiplier.Degree()
	scale, ok := t.Div(1, multiplier[0])
	if ok {
		clear(w.lambda)
		t.MulAdd(w.lambda, multiplier, scale)
	}
	return errors, ok && b.Degree() < errors+s
}
