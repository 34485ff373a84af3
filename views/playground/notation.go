package playground

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"gf-tui/engine/codes"
	"gf-tui/engine/gf"
	"gf-tui/views/draw"
)

// A polynomial in a table keeps this many terms, and a list this many items.
const (
	mostTerms = 66
	mostItems = 64
)

// poly writes p, without its middle if it has more than mostTerms coefficients.
func poly(code *codes.Code, p codes.Poly, ascending bool) string {
	p = p[:p.Degree()+1]
	if len(p) <= mostTerms {
		return code.FormatPoly(p, ascending)
	}
	const kept = 8
	var low, high []string
	for i := 0; i < len(p)/2 && len(low) < kept; i++ {
		if p[i] != 0 {
			low = append(low, term(code, p[i], i))
		}
	}
	for i := len(p) - 1; i >= len(p)/2 && len(high) < kept; i-- {
		if p[i] != 0 {
			high = append([]string{term(code, p[i], i)}, high...)
		}
	}
	terms := append(append(low, "…"), high...)
	if !ascending {
		slices.Reverse(terms)
	}
	return strings.Join(terms, " + ")
}

// term writes z·xᵉ.
func term(code *codes.Code, z codes.Symbol, e int) string {
	switch {
	case e == 0:
		return code.FormatElement(z)
	case z == 1:
		return gf.Term("x", e)
	}
	return code.FormatElement(z) + gf.Term("x", e)
}

// alpha writes αᵉ with its exponent, even if that is 0 or 1.
func alpha(e int) string { return "α" + gf.Superscript(e) }

// list writes the first mostItems of items with a separator between them.
func list[T any](items []T, separator string, name func(T) string) string {
	var names []string
	for _, item := range items[:min(len(items), mostItems)] {
		names = append(names, name(item))
	}
	if len(items) > mostItems {
		names = append(names, "… ("+draw.Number(len(items))+" in all)")
	}
	return strings.Join(names, separator)
}

// positions writes "position 2" or "positions 2, 9".
func positions(at []int) string {
	switch len(at) {
	case 0:
		return "no position"
	case 1:
		return "position " + strconv.Itoa(at[0])
	}
	return "positions " + list(at, ", ", strconv.Itoa)
}

// hexDigits is how many digits a symbol takes.
func hexDigits(code *codes.Code) int { return (code.Info().SymbolBits + 3) / 4 }

func hex(s codes.Symbol, digits int) string {
	return strconv.FormatUint(1<<16|uint64(s), 16)[5-digits:]
}

// bitString writes symbols that are all 0 or 1.
func bitString(bits []codes.Symbol) string {
	text := make([]byte, len(bits))
	for i, bit := range bits {
		text[i] = '0' + byte(bit)
	}
	return string(text)
}

// equation returns a name, dim, with its value.
func equation(name, value string) draw.Line { return draw.Dim.Text(name+" = ").Add(draw.Plain, value) }

// rootsOf writes the roots of a Reed-Solomon or BCH code, and is empty for any other.
func rootsOf(code *codes.Code) string {
	roots := code.Roots()
	switch n := len(roots); {
	case n > 2 && code.Info().RootStep == 1:
		return alpha(roots[0]) + "…" + alpha(roots[n-1])
	case n > 4:
		return list(roots[:2], " ", alpha) + " … " + alpha(roots[n-1])
	}
	return list(roots, " ", alpha)
}

// unit is what the symbols of a code are called.
func unit(info codes.Info) string {
	if info.SymbolBits == 1 {
		return "bit"
	}
	return "symbol"
}

// stateName writes a state of a convolutional code in bits.
func stateName(code *codes.Code, state int) string {
	return fmt.Sprintf("%0*b", code.Info().ConstraintLength-1, state)
}
