package hw

import (
	"context"
	"fmt"
	"strings"

	"gf-tui/engine/gf"
)

// Generator is one architecture.
type Generator struct {
	Name, Summary string
	Op            Op
	Sequential    bool

	build func(*builder)
}

// Generators returns every architecture for a field, the multipliers first.
func Generators() []Generator {
	return []Generator{
		{"mastrovito", "the matrix Z of a, times b", OpMul, false, buildMastrovito},
		{"schoolbook", "the polynomial product, then its reduction", OpMul, false, buildSchoolbook},
		{"weak-dual", "a Hankel matrix of a's dual coordinates, times b", OpMul, false, buildWeakDual},
		{"montgomery", "a·b·x⁻ᵏ: the product, folded at both ends", OpMul, false, buildMontgomery},
		{"shifted", "Mastrovito in the shifted basis, from column k out", OpMul, false, buildShifted},
		{"massey-omura", "normal basis: one function, turned m times", OpMul, false, buildMasseyOmura},
		{"redundant", "a cyclic convolution, which needs no reduction", OpMul, false, buildRedundant},
		{"composite", "three products in the subfield of half the degree", OpMul, false, buildComposite},
		{"karatsuba", "three products of half the length, and so on down", OpMul, false, buildKaratsuba},
		{"best", "the smallest or shallowest multiplier of a search", OpMul, false, buildBest},
		{"serial", "one bit of b on each clock, highest first", OpMul, true, buildSerial},
		{"serial-lsb", "one bit of b on each clock, lowest first", OpMul, true, buildSerialLSB},
		{"nand", "serial, with each XOR as four NAND gates", OpMul, true, buildSerialNand},
		{"berlekamp", "dual basis: one bit of c on each clock", OpMul, true, buildBerlekamp},
		{"massey-omura-serial", "normal basis: one bit of c on each clock", OpMul, true, buildMasseyOmuraSerial},
		{"adder", "a+b: one XOR for each bit", OpAdd, false, buildAdder},
		{"const", "a times a constant: XOR gates alone", OpScale, false, buildConstant},
		{"square", "a²: XOR gates alone", OpSquare, false, buildSquare},
		{"sqrt", "√a: XOR gates alone", OpSqrt, false, buildSquareRoot},
		{"inverse", "1/a as a power: multiply and square, m−1 times", OpInv, true, buildInverse},
		{"itoh-tsujii", "1/a with no clock, by about log m multipliers", OpInv, false, buildItohTsujii},
		{"divide", "a/b in the inverter's m−1 clocks", OpDiv, true, buildDivide},
		{"power", "a to the power b: square and multiply", OpPow, true, buildPower},
	}
}

// Names returns the names of the generators, in their order.
func Names() []string {
	var names []string
	for _, g := range Generators() {
		names = append(names, g.Name)
	}
	return names
}

// Lookup returns the generator of that name, in any letter case.
func Lookup(name string) (Generator, error) {
	key := strings.NewReplacer("_", "-", " ", "-").Replace(strings.ToLower(strings.TrimSpace(name)))
	for _, g := range Generators() {
		if g.Name == key {
			return g, nil
		}
	}
	return Generator{}, fmt.Errorf("no circuit is called %.40q: choose from %s", name, strings.Join(Names(), ", "))
}

// NotApplicableError tells why an architecture cannot be built for a field.
type NotApplicableError struct {
	Circuit string // the generator's name
	Field   *gf.Field
	Reason  error // wraps ErrTooLarge if the circuit exists but has too many gates
}

func (e *NotApplicableError) Error() string {
	return fmt.Sprintf("%s does not apply to %v: %v", e.Circuit, e.Field, e.Reason)
}

func (e *NotApplicableError) Unwrap() error { return e.Reason }

// Build makes the named circuit for a field. The same arguments always give the same netlist, though
// a release may find a better one. An architecture that the field rules out gives a *NotApplicableError.
func Build(ctx context.Context, name string, f *gf.Field, options Options) (*Circuit, error) {
	g, err := Lookup(name)
	if err != nil {
		return nil, err
	}
	if f.M() < gf.MinM {
		return nil, gf.ErrNoField
	}
	if err := options.check(); err != nil {
		return nil, err
	}
	b := newBuilder(ctx, g.Name, f, g.Op, options)
	g.build(b)
	c, err := b.finish()
	switch {
	case err == nil:
		return c, nil
	case ctx.Err() != nil:
		return nil, ctx.Err()
	case err == ErrTooLarge: //nolint:errorlint // a wrapped one already has its own advice
		err = fmt.Errorf("%w, and it needs more; choose another circuit or a smaller field", err)
	}
	return nil, &NotApplicableError{g.Name, f, err}
}
