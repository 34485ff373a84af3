package codes

import (
	"math/bits"

	"gf-tui/engine/gf"
)

// symbolBasis converts between symbols as they are sent and field elements. Nil converts nothing.
type symbolBasis struct {
	element, symbol [256]byte
}

// dualSymbols returns the dual basis of a field of bytes, with coordinate 0 as the top bit of a symbol.
func dualSymbols(f *gf.Field) *symbolBasis {
	b := new(symbolBasis)
	for z := range 256 {
		s := bits.Reverse8(byte(f.Dual().Coordinates(f.FromUint64(uint64(z))).Poly().Word(0)))
		b.symbol[z], b.element[s] = s, byte(z)
	}
	return b
}

func (b *symbolBasis) toElements(word []Symbol) {
	if b != nil {
		translate(word, &b.element)
	}
}

func (b *symbolBasis) toSymbols(word []Symbol) {
	if b != nil {
		translate(word, &b.symbol)
	}
}

func translate(word []Symbol, table *[256]byte) {
	for i, s := range word {
		word[i] = Symbol(table[byte(s)])
	}
}

// Element returns the field element for which a symbol stands. They differ only if Info.DualBasis.
func (c *Code) Element(s Symbol) Symbol {
	if !c.valid() || c.basis == nil || s > 0xff {
		return s
	}
	return Symbol(c.basis.element[s])
}

// Symbol returns the symbol that is sent for a field element. It is the inverse of Element.
func (c *Code) Symbol(z Symbol) Symbol {
	if !c.valid() || c.basis == nil || z > 0xff {
		return z
	}
	return Symbol(c.basis.symbol[z])
}
