package codes

import (
	"slices"

	"gf-tui/engine/gf"
)

// The codewords of a Reed-Solomon or BCH code vanish at r consecutive powers βᵇ, βᵇ⁺¹, … of β = α^step.
// So the values of a word there, its syndromes, depend on the damage alone: Sⱼ = Σ Y·X^(b+j), where an
// error of value Y in the coefficient of xᵈ has the locator X = βᵈ. Summing the geometric series gives
// the key equation S(x)·Ψ(x) = Ω(x) mod xʳ, with Ψ = Π(1 + Xx) and Ω of lower degree. The erasures give a
// known factor Γ of Ψ. The decoder solves for the other factor Λ, finds its roots, and reads each Y off Ω.

type algebraic struct {
	*polynomialCode
	field              *gf.Table
	first, step, roots int
}

func (a *algebraic) newWorker() worker {
	return &algebraicWorker{polynomialWorker: polynomialWorker{polynomialCode: a.polynomialCode}, code: a}
}

type algebraicWorker struct {
	polynomialWorker
	code                                  *algebraic
	syndromes, modified, chien, ascending []Symbol
	gamma, lambda, previous, spare        Poly
	psi, derivative, omega                Poly
	values, slopes                        evaluator
	errors, errata                        []int
}

// locator returns Xᵉ for the position p of a word of length n.
func (a *algebraic) locator(n, p, e int) Symbol {
	return power(a.field, int(int64(a.step)*int64(n-1-p)%int64(a.field.Order())), e)
}

func (w *algebraicWorker) correct(word []Symbol, erasures []int, o observer) Failure {
	w.findSyndromes(word, o)
	if o.trace != nil {
		o.trace.Algebraic = &Algebraic{Method: o.method, Syndromes: slices.Clone(w.syndromes)}
	}
	if len(erasures) == 0 && isZero(w.syndromes) {
		return 0
	}
	if failure := w.removeErasures(len(word), erasures, o); failure != 0 {
		return failure
	}
	if failure := w.findLocator(len(erasures), o); failure != 0 {
		return failure
	}
	if failure := w.chienSearch(len(word), erasures, o); failure != 0 {
		return failure
	}
	if failure := w.forney(word, erasures, o); failure != 0 {
		return failure
	}
	return w.check(word, o)
}

func (w *algebraicWorker) findSyndromes(word []Symbol, o observer) {
	a := w.code
	w.ascending = append(w.ascending[:0], word...)
	slices.Reverse(w.ascending)
	w.syndromes = sized(w.syndromes, a.roots)
	w.evaluate(w.syndromes, w.ascending, a.first, o)
}

// evaluate sets values[i] to p(β^(first+i)).
func (w *algebraicWorker) evaluate(values []Symbol, p Poly, first int, o observer) {
	w.values.prepare(w.code.field, p, len(values))
	for i := range values {
		if i%256 == 255 && o.stopped() {
			return
		}
		values[i] = w.values.at(power(w.code.field, w.code.step, first+i))
	}
}

func (w *algebraicWorker) removeErasures(n int, erasures []int, o observer) Failure {
	a := w.code
	if o.trace != nil {
		o.trace.Algebraic.Reached = StageErasures
	}
	if len(erasures) > a.roots {
		return o.tooManyErasures(len(erasures), a.roots)
	}
	w.gamma = append(w.gamma[:0], 1)
	for _, p := range erasures {
		if o.stopped() {
			return CheckFailed
		}
		w.spare = append(w.spare[:0], w.gamma...)
		w.gamma = append(w.gamma, 0)
		a.field.MulAdd(w.gamma[1:], w.spare, a.locator(n, p, 1))
	}
	w.modified = zeroed(w.modified, a.roots)
	addProduct(a.field, w.modified, w.gamma, w.syndromes, o)
	if o.trace != nil {
		o.trace.Algebraic.ErasureLocator, o.trace.Algebraic.Modified = w.gamma.clone(), slices.Clone(w.modified)
	}
	return 0
}

// chienSearch tries every position as a root of Λ.
func (w *algebraicWorker) chienSearch(n int, erasures []int, o observer) Failure {
	w.chien, w.errors = sized(w.chien, n), w.errors[:0]
	w.evaluate(w.chien, w.lambda, 1-n, o)
	erased := -1
	for p, value := range w.chien {
		if value != 0 {
			continue
		}
		w.errors = append(w.errors, p)
		if contains(erasures, p) {
			erased = p
		}
	}
	missing := len(w.errors) != w.lambda.Degree()
	if o.trace != nil {
		t := o.trace.Algebraic
		t.Reached, t.Chien, t.Errors = StageChien, slices.Clone(w.chien), slices.Clone(w.errors)
		if missing {
			o.explain("the locator has degree %d but %s among the %d positions, so there are more errors than it accounts for",
				w.lambda.Degree(), count(len(w.errors), "root"), n)
		} else if erased >= 0 {
			o.explain("the locator puts an error at position %d, which is erased, so there are more errors than it accounts for", erased)
		}
	}
	if missing || erased >= 0 {
		return MissingRoots
	}
	return 0
}

// forney adds Y = X^(1−b)·Ω(1/X)/Ψ′(1/X) at each error and erasure. The roots of Ψ are distinct, so
// Ψ′ vanishes at none of them.
func (w *algebraicWorker) forney(word []Symbol, erasures []int, o observer) (failure Failure) {
	a, n := w.code, len(word)
	w.findEvaluator(o)
	if o.trace != nil {
		t := o.trace.Algebraic
		t.Reached, t.ErrataLocator, t.Derivative, t.Evaluator = StageForney, w.psi.clone(), w.derivative.clone(), w.omega.clone()
	}
	w.errata = append(append(w.errata[:0], w.errors...), erasures...)
	slices.Sort(w.errata)
	w.values.prepare(a.field, w.omega, len(w.errata))
	w.slopes.prepare(a.field, w.derivative, len(w.errata))
	for _, p := range w.errata {
		if o.stopped() {
			return CheckFailed
		}
		inverse := a.locator(n, p, -1)
		v := Correction{
			Position: p, Factor: a.locator(n, p, 1-a.first), Before: word[p],
			Numerator: w.values.at(inverse), Denominator: w.slopes.at(inverse),
		}
		v.Value = a.field.Mul(v.Factor, quotient(a.field, v.Numerator, v.Denominator))
		word[p] ^= v.Value
		if a.table == nil && v.Value > 1 {
			failure = BadValue
		}
		if o.trace != nil {
			v.X, v.Erased, v.After = a.locator(n, p, 1), contains(erasures, p), word[p]
			o.trace.Algebraic.Corrections = append(o.trace.Algebraic.Corrections, v)
			if failure != 0 && o.trace.Reason == "" {
				o.explain("the value at position %d is neither 0 nor 1, so no binary codeword is within the budget", p)
			}
		}
	}
	return failure
}

// findEvaluator computes Ψ, Ψ′ and Ω.
func (w *algebraicWorker) findEvaluator(o observer) {
	w.psi = zeroed(w.psi, len(w.lambda)+len(w.gamma)-1)
	addProduct(w.code.field, w.psi, w.lambda, w.gamma, o)
	w.derivative = zeroed(w.derivative, len(w.psi)-1)
	for i := 1; i < len(w.psi); i += 2 {
		w.derivative[i-1] = w.psi[i]
	}
	w.omega = zeroed(w.omega, w.code.roots)
	addProduct(w.code.field, w.omega, w.lambda, w.modified, o)
	w.omega = w.omega.trim()
}

func (w *algebraicWorker) check(word []Symbol, o observer) Failure {
	w.findSyndromes(word, o)
	if o.trace != nil {
		o.trace.Algebraic.Reached, o.trace.Algebraic.Check = StageCheck, slices.Clone(w.syndromes)
	}
	if isZero(w.syndromes) {
		return 0
	}
	if o.trace != nil {
		o.explain("the syndromes of the repaired word are not all 0, so it is no codeword")
	}
	return CheckFailed
}
