package codes

import (
	"fmt"

	"gf-tui/engine/gf"
)

// linuxModulus returns the modulus that Linux's BCH library takes for GF(2^m), where it has one.
func linuxModulus(m int) (uint64, bool) {
	moduli := [...]uint64{5: 0x25, 0x43, 0x83, 0x11d, 0x211, 0x409, 0x805, 0x1053, 0x201b, 0x402b, 0x8003}
	if m < 5 || m >= len(moduli) {
		return 0, false
	}
	return moduli[m], true
}

// newNAND returns the BCH code as Linux lays it out: size bytes of data, then the parity from the top
// of ⌈m·t/8⌉ bytes.
func newNAND(size, t int, o Options) (*Code, error) {
	switch {
	case size < 1 || t < 1:
		return nil, fmt.Errorf("nand:%d,%d protects nothing: give at least 1 byte and 1 error, as in nand:512,8", size, t)
	case o.NonSystematic:
		return nil, fmt.Errorf("a NAND code is always systematic: use bch:N,K for one that is not")
	}
	m := 5
	for m <= gf.MaxTableM && 8*int64(size)+int64(m)*int64(t) >= 1<<m {
		m++
	}
	if m > gf.MaxTableM {
		return nil, fmt.Errorf("%d bytes with t = %d are over the limit of %d bits, which is m ≤ %d: choose fewer bytes or errors", size, t, MaxLength, gf.MaxTableM)
	}
	if o.degree() != 0 {
		m = o.degree()
	}
	if modulus, ok := linuxModulus(m); ok && o.Field == nil {
		f, err := gf.NewField(gf.NewPoly(modulus))
		if err != nil {
			return nil, err
		}
		o.Field = f
	}
	o.M = m
	table, err := o.tableFor(8*size + 1)
	if err != nil {
		return nil, err
	}
	var last bchClass
	for last = range bchClasses(table.Order()) {
		if last.t >= t {
			break
		}
	}
	if last.t < t || 8*size+last.degree > table.Order() {
		return nil, fmt.Errorf("%d bytes with t = %d do not fit in the %d bits of a code over %v: choose a larger field", size, t, table.Order(), table.Field())
	}
	c := bchOf(table, 8*size, last, o)
	c.info.Title, c.info.SwapBits = "NAND "+c.info.Title, o.SwapBits
	c.info.DataBytes, c.info.ParityBytes = size, (m*t+7)/8
	return c, nil
}
