package codes

import (
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"gf-tui/engine/gf"
)

// Conventions returns what a reader needs, beside the name, to get the same codewords: phrases such as
// "GF(2⁸) mod 0x11d", "α = x", "first root 1", "root step 1" and "systematic".
func (c *Code) Conventions() []string {
	if !c.valid() {
		return nil
	}
	if c.conv != nil {
		return []string{"the top bit of a generator takes the input", "ends with " + count(c.conv.memory, "zero")}
	}
	i := c.info
	var phrases []string
	if f := i.Field; f != nil {
		phrases = append(phrases, fmt.Sprintf("%v mod %s", f, f.Modulus().Hex()), "α = "+f.Generator().Poly().String())
	}
	switch i.Family {
	case ReedSolomon:
		phrases = append(phrases, fmt.Sprintf("first root %d", i.FirstRoot), fmt.Sprintf("root step %d", i.RootStep))
	case BCH:
		phrases = append(phrases, "first root 1")
	case SECDED:
		phrases = append(phrases, "overall parity last")
	}
	switch {
	case i.DualBasis:
		phrases = append(phrases, "dual basis")
	case i.SwapBits:
		phrases = append(phrases, "low bit of a byte first")
	case c.padded():
		phrases = append(phrases, "top bit of a byte first")
	}
	if i.Systematic {
		return append(phrases, "systematic", "highest degree first")
	}
	return append(phrases, "non-systematic", "highest degree first")
}

// padded reports whether the code is binary but stored in bytes.
func (c *Code) padded() bool { return c.info.SymbolBits == 1 && c.info.DataBytes > 0 }

// FormatElement returns an element of the code's field as "0", "1", "α" or "α⁷". Any other number is
// returned in decimal.
func (c *Code) FormatElement(z Symbol) string {
	if t := c.Table(); t != nil {
		if e, ok := t.Log(z); ok {
			return gf.FormatPower(big.NewInt(int64(e)))
		}
	}
	return strconv.Itoa(int(z))
}

// FormatPoly returns p as "x² + α⁴x + α³", or with ascending as "α³ + α⁴x + x²".
func (c *Code) FormatPoly(p Poly, ascending bool) string {
	var terms []string
	for i, z := range p {
		switch {
		case z == 1:
			terms = append(terms, gf.Term("x", i))
		case z != 0 && i == 0:
			terms = append(terms, c.FormatElement(z))
		case z != 0:
			terms = append(terms, c.FormatElement(z)+gf.Term("x", i))
		}
	}
	if terms == nil {
		return "0"
	}
	if !ascending {
		slices.Reverse(terms)
	}
	return strings.Join(terms, " + ")
}

// FormatWord writes a message or a word so that ParseMessage or ParseWord reads it back. Text is
// quoted, with escapes for all that is not printable, and so is for showing only.
func (c *Code) FormatWord(w Word, format Format) string {
	switch {
	case !c.valid():
		return ""
	case format == Text:
		return strconv.QuoteToGraphic(string(c.ToBytes(w.Symbols)))
	case format == Hex && c.info.SymbolBits == 1 && len(w.Erasures) == 0:
		return c.hexOfBits(w.Symbols)
	}
	separator, digits := " ", (c.info.SymbolBits+3)/4
	if c.info.SymbolBits == 1 {
		separator = ""
	}
	parts := make([]string, len(w.Symbols))
	for p, s := range w.Symbols {
		if parts[p] = strconv.Itoa(int(s)); format == Hex {
			parts[p] = fmt.Sprintf("%0*x", digits, s)
		}
	}
	for _, p := range w.Erasures {
		if p >= 0 && p < len(parts) {
			parts[p] = "?"
		}
	}
	return strings.Join(parts, separator)
}

// hexOfBits writes the bytes of a NAND block, and any other bits as one number.
func (c *Code) hexOfBits(bits []Symbol) string {
	if c.padded() {
		data := c.ToBytes(bits)
		if len(bits) == c.info.N {
			data = append(data, make([]byte, c.info.DataBytes+c.info.ParityBytes-len(data))...)
		}
		return fmt.Sprintf("% x", data)
	}
	return fmt.Sprintf("%0*x", (len(bits)+3)/4, toBinary(reversed(bits)).Big())
}

// count returns "1 bit" or "2 bits".
func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", n, noun)
}

// nameOf returns the name of a constant, or "" if it has none.
func nameOf(i int, names ...string) string {
	if i < 0 || i >= len(names) {
		return ""
	}
	return names[i]
}
