package gf

import (
	"context"
	"errors"
	"math/big"
	"slices"
	"strings"

	"gf-tui/engine/internal/notation"
)

// Operation is one step in the evaluation of an expression.
type Operation struct {
	Op       Op
	A, B     Element  // B only for OpAdd, OpMul and OpDiv
	Exponent *big.Int // only for OpPow
	Result   Element
	Literal  bool // it only spells an element, as the power in α⁷ does
}

// Evaluation is the value of an expression, with the operations that led to it in order.
type Evaluation struct {
	Value Element
	Steps []Operation
}

// ParseElement reads an element: a power (a^7, α⁷, alpha^-1), a polynomial in x or α, a number
// (0xb, {0b}, 0b1011, 11), coordinates (normal:1110, dual:1010), or any expression that Evaluate
// takes. A fault in the text gives a *SyntaxError.
func (f *Field) ParseElement(text string) (Element, error) {
	result, err := f.Evaluate(context.Background(), text, nil)
	return result.Value, err
}

// Evaluate computes an expression over elements with + - * / ^, brackets, inv, sqrt and tr.
// An exponent is a whole number, which may be computed and may use m, as in a^(2^m-2).
// The keys of variables are in lower case, and a name matches them in any case. Another letter than x
// may name the root of the modulus, as in z^3+z+1, unless there are variables other than "ans" and
// "sel", which a calculator defines unasked.
func (f *Field) Evaluate(ctx context.Context, text string, variables map[string]Element) (Evaluation, error) {
	if f.M() == 0 {
		return Evaluation{}, ErrNoField
	}
	tokens, err := lex(text)
	if err != nil {
		return Evaluation{}, err
	}
	if list, isList := numberList(tokens); isList && len(list) > 1 {
		return Evaluation{}, source(text).errorf(list[0].offset, "a list is no element: write bits as 0b1011, highest power first, or terms as x^3+x+1")
	}
	n, err := parseTokens(text, tokens)
	if err != nil {
		return Evaluation{}, err
	}
	e := evaluator{source: source(text), field: f, variables: variables}
	e.findLetter(n)
	value, err := e.eval(ctx, n)
	if err != nil {
		return Evaluation{}, err
	}
	return Evaluation{Value: value, Steps: e.steps}, nil
}

// CheckVariable tells why a name cannot be that of a variable, or returns nil if it can.
func CheckVariable(name string) error {
	tokens, err := lex(name)
	switch letter := letterOf(name); {
	case err != nil || len(tokens) != 2 || tokens[0].kind != tokenName || tokens[0].text != name:
		return errors.New("a variable's name is a letter followed by letters or digits")
	case function(name) != 0 || letter == "x" || letter == "a" || letter == "α":
		return errors.New(notation.Excerpt(name) + " has a meaning in the notation: choose another name")
	default:
		return nil
	}
}

type evaluator struct {
	source
	field     *Field
	variables map[string]Element
	letter    string // another letter that stands for x
	steps     []Operation
}

// findLetter lets an element be written in any one letter, as in z³+z+1. So that a mistyped
// variable or a hex digit is never taken for x, it must be the only letter, and no variable may have
// been given a name. Of the hex digits only D, the delay, will do. It needs an exponent, as does any
// letter in a calculator.
func (e *evaluator) findLetter(root *node) {
	for name := range e.variables {
		if name != "ans" && name != "sel" {
			return
		}
	}
	var letters []string
	raised := false
	root.walk(func(n *node) {
		if n.op == OpPow && n.left.leaf() && n.left.kind == tokenName {
			raised = true
		}
		if !n.leaf() || n.kind != tokenName || len(letters) > 1 {
			return
		}
		if letter := letterOf(n.text); !slices.Contains(letters, letter) {
			letters = append(letters, letter)
		}
	})
	if len(letters) != 1 {
		return
	}
	if hex := all(letters[0], isHexDigit); raised && (!hex || letters[0] == "d") || !hex && len(e.variables) == 0 {
		e.letter = letters[0]
	}
}

func (e *evaluator) eval(ctx context.Context, n *node) (Element, error) {
	if n.leaf() {
		return e.leaf(n.token)
	}
	step := Operation{Op: n.op}
	var err error
	if step.A, err = e.eval(ctx, n.left); err != nil {
		return Element{}, err
	}
	switch {
	case n.op == OpPow:
		step.Exponent, err = e.integer(n.right, e.field.M())
		_, variable := e.variables[strings.ToLower(n.left.text)]
		step.Literal = n.left.leaf() && n.left.kind == tokenName && !variable && letterOf(n.left.text) != ""
	case n.right != nil:
		step.B, err = e.eval(ctx, n.right)
	}
	if err != nil {
		return Element{}, err
	}
	if err := ctx.Err(); err != nil {
		return Element{}, err
	}
	if step.Result, err = e.field.apply(step); err != nil {
		return Element{}, e.errorf(n.offset, "%w", err)
	}
	e.steps = append(e.steps, step)
	return step.Result, nil
}

func (f *Field) apply(o Operation) (Element, error) {
	switch o.Op {
	case OpAdd:
		return f.Add(o.A, o.B), nil
	case OpMul:
		return f.Mul(o.A, o.B), nil
	case OpDiv:
		return f.Div(o.A, o.B)
	case OpPow:
		return f.Pow(o.A, o.Exponent)
	case OpInv:
		return f.Inv(o.A)
	case OpSqrt:
		return f.Sqrt(o.A), nil
	default:
		return f.FromUint64(uint64(f.Trace(o.A))), nil
	}
}

func (e *evaluator) leaf(t token) (Element, error) {
	switch t.kind {
	case tokenCoordinates:
		return e.coordinates(t)
	case tokenName:
		return e.name(t)
	default:
		p, err := e.number(t)
		if err != nil {
			return Element{}, err
		}
		return e.inRange(t, p)
	}
}

func (e *evaluator) inRange(t token, p Poly) (Element, error) {
	f := e.field
	switch {
	case p.Degree() < f.M():
		return f.Element(p), nil
	case t.decimal && looksBinary(t.digits):
		return Element{}, e.errorf(t.offset, "%[1]s is decimal, and too large for %[2]s: for binary write 0b%[1]s", notation.Excerpt(t.digits), f)
	default:
		return Element{}, e.errorf(t.offset, "%s needs %d bits, and an element of %s has %d: choose a larger m", notation.Excerpt(t.text), p.Degree()+1, f, f.M())
	}
}

func (e *evaluator) coordinates(t token) (Element, error) {
	f := e.field
	if len(t.digits) != f.M() || !looksBinary(t.digits) {
		return Element{}, e.errorf(t.offset, "%s: takes exactly %d digits, each 0 or 1, coordinate 0 first", t.text, f.M())
	}
	v := Vector{n: f.M()}
	for i, digit := range t.digits {
		if digit == '1' {
			v.bits.flip(i)
		}
	}
	if t.text == "normal" {
		return f.Normal().Element(v), nil
	}
	return f.Dual().Element(v), nil
}

func (e *evaluator) name(t token) (Element, error) {
	f := e.field
	if z, defined := e.variables[strings.ToLower(t.text)]; defined {
		f.own(&z)
		return z, nil
	}
	if p, isHex := hexName(t.text); isHex {
		return e.inRange(t, p)
	}
	letter, base := letterOf(t.text), X()
	hex := all(t.text, isHexDigit)
	switch {
	case strings.EqualFold(t.text, "mod"):
		return Element{}, e.errorf(t.offset, "the modulus is no part of an expression: leave it out, and choose the field that has it")
	case hex && len(t.text) > 1 && letter == "a":
		return Element{}, e.errorf(t.offset, "%[1]s is ambiguous: write a^%[2]s for the power, or 0x%[1]s for hex", notation.Excerpt(t.text), notation.Excerpt(t.text[1:]))
	case letter == "a" || letter == "α":
		base = f.generator
	case letter == "x":
	case hex && (len(t.text) > 1 || letter != e.letter):
		return Element{}, e.errorf(t.offset, "%[1]s has no value: write 0x%[1]s for hex", notation.Excerpt(t.text))
	case letter == "" || letter != e.letter:
		return Element{}, e.errorf(t.offset, "%s has no value: write an element like a^7, x^3+x+1 or 0xb; the functions are inv, sqrt and tr", notation.Excerpt(t.text))
	case f.generator != X() && strings.ContainsAny(letter, "gwβγθξζω"):
		return Element{}, e.errorf(t.offset, "%s is ambiguous in this field: write x for the root of the modulus, or a for the generator %s", letter, f.generator)
	}
	exponent, ok := flattenedExponent(t.text)
	if !ok {
		return Element{}, e.errorf(t.offset, "write ^ before an exponent this long")
	}
	return f.powUint(base, uint64(exponent)), nil
}
