package codes

import (
	"fmt"
	"math/big"
	"strings"

	"gf-tui/engine/gf"
)

// standard is the conventions that a preset fixes.
type standard struct {
	title       string
	modulus     uint64
	first, step int
	n, k        int   // unless the name gives them
	dualBase    int64 // symbols are sent in the trace dual of the powers of α to this; 0 for the standard basis
}

func standardOf(family string) standard {
	switch family {
	case "qr":
		return standard{title: "QR", modulus: 0x11d, first: 0, step: 1}
	case "datamatrix":
		return standard{title: "Data Matrix", modulus: 0x12d, first: 1, step: 1}
	case "dvb":
		return standard{title: "DVB", modulus: 0x11d, first: 0, step: 1, n: 204, k: 188}
	case "ccsds":
		return standard{title: "CCSDS", modulus: 0x187, first: 112, step: 11, dualBase: 117, n: 255, k: 223}
	case "ccsds-conventional":
		return standard{title: "CCSDS conventional", modulus: 0x187, first: 112, step: 11, n: 255, k: 223}
	case "qr-format":
		return standard{title: "QR format", modulus: 0x13, first: 1, step: 1, n: 15, k: 5}
	default:
		return standard{title: "POCSAG", modulus: 0x25, first: 1, step: 1, n: 31, k: 21}
	}
}

func newPreset(n name, o Options) (*Code, error) {
	if n.family == "qr-version" {
		c := binaryCode(Cyclic, 18, 6, gf.NewPoly(0x1f25), o)
		c.info.Title = "QR version (18,6)"
		return c, nil
	}
	s := standardOf(n.family)
	parity := s.n - s.k
	if len(n.numbers) == 2 {
		s.n, s.k = n.numbers[0], n.numbers[1]
	}
	switch {
	case strings.HasPrefix(n.family, "ccsds") && s.n-s.k == 16:
		s.first = 120 // the roots stay symmetric about 1
	case parity != 0 && s.n-s.k != parity:
		return nil, fmt.Errorf("%s has %d parity symbols, not %d: use rs:%d,%d for that", n.family, parity, s.n-s.k, s.n, s.k)
	}
	if s.n > 255 {
		return nil, fmt.Errorf("a block of %s has at most 255 bytes, not %d: choose a smaller N", n.family, s.n)
	}
	general, construct := "rs", newReedSolomon
	if s.modulus < 0x100 {
		general, construct = "bch", newBCH
	}
	o, err := s.options(o)
	if err != nil {
		return nil, fmt.Errorf("%s %w: leave that out, or use %s:%d,%d", n.family, err, general, s.n, s.k)
	}
	c, err := construct(s.n, s.k, o)
	if err != nil {
		return nil, err
	}
	c.info.Title = s.title + " " + c.info.Title
	if s.dualBase != 0 {
		c.basis, c.info.DualBasis = dualSymbols(o.Field), true
	}
	return c, nil
}

// options returns the standard's conventions, unless o contradicts them.
func (s standard) options(o Options) (Options, error) {
	f, err := gf.NewField(gf.NewPoly(s.modulus))
	if err == nil && s.dualBase != 0 {
		f, err = f.WithDual(f.Exp(big.NewInt(s.dualBase)), gf.One())
	}
	switch {
	case err != nil:
		return o, err
	case o.degree() != 0 && o.degree() != f.M():
		return o, fmt.Errorf("has m = %d, not %d", f.M(), o.degree())
	case o.Field != nil && !o.Field.Modulus().Equal(f.Modulus()):
		return o, fmt.Errorf("has the modulus %s, not %s", f.Modulus().Hex(), o.Field.Modulus().Hex())
	case o.Field != nil && o.Field.Generator() != f.Generator():
		return o, fmt.Errorf("has α = x, not %s", o.Field.Generator())
	case valueOr(o.FirstRoot, s.first) != s.first:
		return o, fmt.Errorf("has the first root %d, not %d", s.first, *o.FirstRoot)
	case valueOr(o.RootStep, s.step) != s.step:
		return o, fmt.Errorf("has the root step %d, not %d", s.step, *o.RootStep)
	}
	return Options{Field: f, FirstRoot: &s.first, RootStep: &s.step, NonSystematic: o.NonSystematic}, nil
}
