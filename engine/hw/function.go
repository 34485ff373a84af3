package hw

import "gf-tui/engine/gf"

// Op is what a circuit computes.
type Op uint8

// The operations. Where zero has no inverse, a circuit gives zero.
const (
	OpMul    Op = iota + 1 // a·b
	OpAdd                  // a+b
	OpScale                // a constant times a
	OpSquare               // a²
	OpSqrt                 // √a
	OpInv                  // 1/a
	OpDiv                  // a/b
	OpPow                  // a to the power of the whole number b; 0⁰ is 1
	OpStep                 // the state of a shift register, some clocks after the state a
)

// function is the definition against which a circuit is checked.
type function struct {
	op     Op
	factor gf.Element                 // multiplies the result: the constant, or Montgomery's x⁻ᵏ
	text   string                     // such as "c = a·b"
	bits   func(a, b gf.Poly) gf.Poly // set where the field does not settle the bits of c
}

// Op returns what the circuit computes.
func (c *Circuit) Op() Op { return c.function.op }

// Computes states what the circuit should give, such as "c = a·b" or "c = a·b·x⁻¹".
func (c *Circuit) Computes() string { return c.function.text }

// Expected returns the bits that c should have for the bits of a and b. It follows the
// definition and never looks at the gates. Bits beyond the width of a port are ignored.
func (c *Circuit) Expected(a, b gf.Poly) gf.Poly {
	if len(c.operands) == 0 {
		return gf.Poly{}
	}
	first, last := c.operands[0], c.operands[len(c.operands)-1]
	a, b = a.Truncate(len(first.Wires)), b.Truncate(len(last.Wires))
	if c.function.bits != nil {
		return c.function.bits(a, b)
	}
	return c.result.Basis.Encode(c.function.apply(c.field, first.Basis.Decode(a), last.Basis.Decode(b)))
}

func (fn function) apply(f *gf.Field, a, b gf.Element) gf.Element {
	z := a
	var err error
	switch fn.op {
	case OpMul:
		z = f.Mul(a, b)
	case OpAdd:
		z = f.Add(a, b)
	case OpSquare:
		z = f.Square(a)
	case OpSqrt:
		z = f.Sqrt(a)
	case OpInv:
		z, err = f.Inv(a)
	case OpDiv:
		z, err = f.Div(a, b)
	case OpPow:
		z, err = f.Pow(a, b.Poly().Big())
	}
	switch {
	case err != nil:
		return gf.Element{}
	case fn.factor == gf.One():
		return z
	}
	return f.Mul(z, fn.factor)
}

// plainFunction returns an operation with no factor.
func plainFunction(op Op) function {
	texts := [...]string{
		OpMul: "c = a·b", OpAdd: "c = a+b", OpScale: "c = a", OpSquare: "c = a²", OpSqrt: "c = √a",
		OpInv: "c = 1/a", OpDiv: "c = a/b", OpPow: "c = a^b", OpStep: "",
	}
	return function{op: op, factor: gf.One(), text: texts[op]}
}

// isScaled reports whether the function is a product with a factor beside a and b.
func (fn function) isScaled() bool { return fn.op == OpMul && fn.factor != gf.One() }
