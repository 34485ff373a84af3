package draw

import (
	"context"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"gf-tui/engine/gf"
)

const (
	quickLogWork = 10_000 // about a tenth of a millisecond, so that a frame can afford dozens
	maxKnownLogs = 512
)

// Notation writes the elements of one field. It remembers logarithms, so it is not safe for
// concurrent use.
type Notation struct {
	Field    *gf.Field
	LowFirst bool // vectors start with the coefficient of x⁰

	quick bool
	logs  map[gf.Element]*big.Int
}

// NewNotation returns the notation of f, with vectors highest power first.
func NewNotation(f *gf.Field) *Notation {
	work, feasible := f.LogWork()
	return &Notation{Field: f, quick: feasible && work <= quickLogWork, logs: map[gf.Element]*big.Int{}}
}

// Learn records that z = αᵉ, with 0 ≤ e < 2^m−1, for fields in which logarithms are slow.
func (n *Notation) Learn(z gf.Element, e *big.Int) {
	if _, known := n.logs[z]; !known && len(n.logs) >= max(maxKnownLogs, 4*n.Field.M()) {
		clear(n.logs)
	}
	n.logs[z] = e
}

// Log returns the logarithm of z if it is known or takes no time, and nil otherwise.
// The caller must not change it.
func (n *Notation) Log(z gf.Element) *big.Int {
	switch e, known := n.logs[z]; {
	case known:
		return e
	case z == n.Field.Generator():
		return big.NewInt(1)
	case n.Field.Generator() == gf.X() && z.Poly().Weight() == 1:
		return big.NewInt(int64(z.Poly().Degree()))
	case !n.quick && z != gf.One():
		return nil
	}
	e, err := n.Field.Log(context.Background(), z)
	if err != nil {
		return nil
	}
	n.Learn(z, e)
	return e
}

// Name returns z as a power of α where Log knows it, and in hex elsewhere.
func (n *Notation) Name(z gf.Element) string {
	if z.IsZero() {
		return "0"
	}
	if e := n.Log(z); e != nil {
		return gf.FormatPower(e)
	}
	return z.Hex()
}

// Names returns the names of several elements with a separator between them.
func (n *Notation) Names(elements []gf.Element, separator string) string {
	names := make([]string, len(elements))
	for i, z := range elements {
		names[i] = n.Name(z)
	}
	return strings.Join(names, separator)
}

// Vector returns the coefficients of z in the bit order that is in force.
func (n *Notation) Vector(z gf.Element) string {
	bits := []byte(n.Field.Binary(z))
	if n.LowFirst {
		slices.Reverse(bits)
	}
	return string(bits)
}

// BitOrder returns the powers at the two ends of a vector, such as "α³…1".
func (n *Notation) BitOrder() string {
	top := gf.Term(n.Field.Variable(), n.Field.M()-1)
	if n.LowFirst {
		return "1…" + top
	}
	return top + "…1"
}

// Sum writes a polynomial in x from the names of its coefficients, that of x⁰ first, as in
// "x² + α²x + α⁹". It starts with the highest term unless rising is set.
func Sum(coefficients []string, rising bool) string {
	var terms []string
	for e, name := range coefficients {
		switch {
		case name == "0":
		case e == 0:
			terms = append(terms, name)
		case name == "1":
			terms = append(terms, gf.Term("x", e))
		case strings.HasPrefix(name, "α"):
			terms = append(terms, name+gf.Term("x", e))
		default:
			terms = append(terms, name+"·"+gf.Term("x", e))
		}
	}
	if len(terms) == 0 {
		return "0"
	}
	if !rising {
		slices.Reverse(terms)
	}
	return strings.Join(terms, " + ")
}

// Conventions returns the line that says which field is in force: its modulus and its generator.
func Conventions(f *gf.Field) Line {
	line := Bold.Text(f.String()).Add(Dim, "  mod ").Add(Plain, f.Modulus().String())
	if f.M() <= 32 {
		line = line.Add(Dim, " ("+f.Modulus().Hex()+")")
	}
	return Join(line, Text("  "), Generator(f))
}

// Generator returns the words that say whether the modulus is primitive, and what α is.
func Generator(f *gf.Field) Line {
	alpha := "α = " + f.Generator().Poly().String()
	if f.Generator().Poly().Weight() > 4 {
		alpha = "α = " + f.Generator().Hex()
	}
	switch {
	case f.Primitive() == gf.Unknown:
		return Text("primitivity ").Add(Warn, "unknown").Add(Plain, ", "+alpha)
	case f.Primitive() == gf.Yes:
		return Good.Text("primitive").Add(Plain, ", "+alpha)
	case f.GeneratorProved():
		return Bold.Text("not primitive").Add(Plain, ", "+alpha)
	default:
		return Bold.Text("not primitive").Add(Plain, ", "+alpha+" (order unknown)")
	}
}

// Indexed returns a name with a subscript, such as "S₁₂", or the bare number if there is no name.
func Indexed(name string, i int) string {
	if name == "" {
		return fmt.Sprint(i)
	}
	return name + gf.Subscript(i)
}

// Count returns a number with its noun, such as "1 error" or "1,024 errors".
func Count[N ~int | ~int64 | ~uint64](n N, noun string) string {
	switch {
	case n == 1:
	case strings.HasSuffix(noun, "s"):
		noun += "es"
	default:
		noun += "s"
	}
	return Number(n) + " " + noun
}

// Number returns n with commas between its thousands.
func Number[N ~int | ~int64 | ~uint64](n N) string {
	digits := fmt.Sprint(n)
	for at := len(digits) - 3; at > 0 && digits[at-1] != '-'; at -= 3 {
		digits = digits[:at] + "," + digits[at:]
	}
	return digits
}
