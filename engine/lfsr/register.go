package lfsr

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"strings"

	"gf-tui/engine/gf"
	"gf-tui/engine/internal/integer"
)

// Form is where a register has its XOR gates.
type Form int

// The two forms.
const (
	// Internal (Galois) has them between the cells: a clock turns the state into x·state mod p.
	Internal Form = iota
	// External (Fibonacci) has them in the feedback: the state is the next m outputs, top bit first.
	External
)

// String returns "internal" or "external".
func (f Form) String() string {
	if f == External {
		return "external"
	}
	return "internal"
}

// ParseForm reads "internal" or "galois", "external" or "fibonacci", in any letter case.
func ParseForm(text string) (Form, error) {
	switch strings.ToLower(strings.TrimSpace(text)) {
	case "internal", "galois":
		return Internal, nil
	case "external", "fibonacci":
		return External, nil
	}
	return 0, fmt.Errorf("%.40q is no form: write internal (Galois) or external (Fibonacci)", text)
}

// maxSkipBits bounds the clocks of one jump, which costs a squaring for each of their bits.
const maxSkipBits = 4096

var errNoRegister = errors.New("the register has no cells: make one with New")

// Register is a shift register in one state. The zero value has no cells.
type Register struct {
	poly, state gf.Poly
	form        Form
}

// New returns the register with the characteristic polynomial p, holding all ones. p needs no
// constant term; without one, the register may take some clocks to enter its cycle.
func New(p gf.Poly, form Form) (Register, error) {
	switch m := p.Degree(); {
	case m < 1:
		return Register{}, fmt.Errorf("the polynomial %v gives a register no cells: use a degree of 1 or more, as in x^4+x+1", p)
	case m > gf.MaxDegree:
		return Register{}, fmt.Errorf("the degree %d is over the limit of %d", m, gf.MaxDegree)
	case form != Internal && form != External:
		return Register{}, errors.New("a register's form is Internal or External")
	default:
		return Register{poly: p, form: form, state: gf.PolyFromBig(integer.Mersenne(m))}, nil
	}
}

// Poly returns the characteristic polynomial.
func (r Register) Poly() gf.Poly { return r.poly }

// Form returns the form.
func (r Register) Form() Form { return r.form }

// Len returns m, the number of cells.
func (r Register) Len() int { return max(r.poly.Degree(), 0) }

// State returns the contents of the cells.
func (r Register) State() gf.Poly { return r.state }

// WithState returns the same register holding state, which must fit its cells.
func (r Register) WithState(state gf.Poly) (Register, error) {
	if state.Degree() >= r.Len() {
		return Register{}, fmt.Errorf("a state of %d bits does not fit a register of %d", state.Degree()+1, r.Len())
	}
	r.state = state
	return r, nil
}

// WithSeed is WithState for a state written as gf.ParsePoly reads it: 0b1001, 0x9, 9 or x^3+1.
func (r Register) WithSeed(text string) (Register, error) {
	state, err := gf.ParsePoly(text)
	if err != nil {
		return Register{}, err
	}
	seeded, err := r.WithState(state)
	if err == nil {
		return seeded, nil
	}
	if digits := strings.TrimSpace(text); strings.Trim(digits, "01") == "" && len(digits) <= min(r.Len(), 64) {
		return Register{}, fmt.Errorf("%w: a bare number is decimal, so write 0b%s for bits", err, digits)
	}
	return Register{}, fmt.Errorf("%w: give a seed below 2^%d", err, r.Len())
}

// As returns the register of the given form that has the same output from now on.
//
// The internal form's output is the expansion of state/p in powers of 1/x. The external form holds
// the first m terms of that expansion, ⌊state·xᵐ/p⌋.
func (r Register) As(form Form) Register {
	switch {
	case r.form == Internal && form == External:
		r.state, r.form = r.expand(r.Len()), form
	case r.form == External && form == Internal:
		r.state, r.form = r.state.Mul(r.poly).Shift(-r.Len()), form
	}
	return r
}

// expand returns the next n outputs, the first as the highest coefficient.
func (r Register) expand(n int) gf.Poly {
	quotient, _, _ := r.As(Internal).state.Shift(n).DivMod(r.poly) // without cells, all zeros
	return quotient
}

// Skip returns the register after n clocks, for 0 ≤ n ≤ 2⁴⁰⁹⁶. It takes time in log n.
func (r Register) Skip(ctx context.Context, n *big.Int) (Register, error) {
	ring, err := gf.NewRing(r.poly)
	switch {
	case err != nil:
		return Register{}, errNoRegister
	case n == nil || n.Sign() < 0:
		return Register{}, errors.New("a register only runs forwards: give 0 clocks or more")
	case n.Cmp(new(big.Int).Lsh(big.NewInt(1), maxSkipBits)) > 0:
		return Register{}, fmt.Errorf("a jump is limited to 2^%d clocks: reduce it modulo the period", maxSkipBits)
	}
	power, err := ring.Pow(ctx, gf.NewPoly(0b10), n)
	if err != nil {
		return Register{}, err
	}
	later := r.As(Internal)
	later.state = ring.Mul(power, later.state)
	return later.As(r.form), nil
}
