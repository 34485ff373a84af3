package codes

import (
	"errors"
	"fmt"
	"slices"

	"gf-tui/engine/gf"
)

// Symbol is a bit, or an element of GF(2^m) as a number.
type Symbol = uint16

// MaxLength is the most symbols that a block code may have in a word.
const MaxLength = 1<<gf.MaxTableM - 1

// Code is an error-correcting code of any family. Parse makes one.
type Code struct {
	info    Info
	name    name
	options Options
	table   *gf.Table // nil without a field
	basis   *symbolBasis
	block   *polynomialCode // nil for a convolutional code
	conv    *convolutional  // nil for a block code
	scheme  scheme
	fast    func() func() *Codec // builds the tables at first use
}

// scheme is what each family has to supply.
type scheme interface {
	newWorker() worker
}

// worker is the textbook encoder and decoder of a family, with its scratch space. It takes arguments
// that have been checked, and symbols in the standard basis.
type worker interface {
	encode(codeword, message []Symbol)
	// correct turns word into a codeword, or says why not and leaves it in any state. The erasures ascend.
	correct(word []Symbol, erasures []int, o observer) Failure
	// extract gives the message of a code that is not systematic, once word has been corrected or has failed.
	extract(message, word []Symbol)
}

var errNoCode = errors.New("there is no code: make one with Parse")

func (c *Code) valid() bool { return c != nil && c.scheme != nil }

// Info returns the parameters of the code.
func (c *Code) Info() Info {
	if !c.valid() {
		return Info{}
	}
	return c.info
}

// String returns the name of the code. With Options, it gives the code back through Parse.
func (c *Code) String() string { return c.Info().Name }

// Options returns the options with which the code was made.
func (c *Code) Options() Options {
	if !c.valid() {
		return Options{}
	}
	return c.options.clone()
}

// Table returns the arithmetic of Info.Field, or nil if the code has no field.
func (c *Code) Table() *gf.Table {
	if !c.valid() {
		return nil
	}
	return c.table
}

// EncodedLen returns the length of the codeword for a message of k symbols. It is an error if the
// code takes no such message.
func (c *Code) EncodedLen(k int) (int, error) {
	switch {
	case !c.valid():
		return 0, errNoCode
	case c.conv != nil:
		return c.conv.encodedLen(k)
	case k != c.info.K:
		return 0, c.lengthError("message", k, c.info.K)
	}
	return c.info.N, nil
}

// DecodedLen returns the length of the message in a word of n symbols. It is an error if the code has
// no such word.
func (c *Code) DecodedLen(n int) (int, error) {
	switch {
	case !c.valid():
		return 0, errNoCode
	case c.conv != nil:
		return c.conv.decodedLen(n)
	case n != c.info.N:
		return 0, c.lengthError("word", n, c.info.N)
	}
	return c.info.K, nil
}

func (c *Code) lengthError(what string, got, want int) error {
	unit, way := "symbols", fmt.Sprintf("add %d", want-got)
	if c.info.SymbolBits == 1 {
		unit = "bits"
	}
	if got > want {
		way = fmt.Sprintf("remove %d", got-want)
	} else if shorter, err := c.Shorten(c.info.K - (want - got)); err == nil {
		way += ", or use the shortened code " + shorter.String()
		if shorter.options.M != c.options.M {
			way += fmt.Sprintf(" with m = %d", shorter.options.M)
		}
	}
	return fmt.Errorf("a %s of %s has %d %s, and this has %d: %s", what, c, want, unit, got, way)
}

// Shorten returns the code with the same field and generator whose messages have only k symbols. A
// convolutional code takes any length, and is returned as it is.
func (c *Code) Shorten(k int) (*Code, error) {
	switch {
	case !c.valid():
		return nil, errNoCode
	case c.conv != nil || k == c.info.K:
		return c, nil
	case k < 1 || k > c.info.K:
		return nil, fmt.Errorf("%s cannot be shortened to %d message symbols: choose 1 to %d", c, k, c.info.K)
	}
	shorter, o := name{family: c.name.family, numbers: []int{c.info.N - c.info.K + k, k}}, c.Options()
	switch {
	case c.name.family == "nand" && k%8 != 0:
		return nil, fmt.Errorf("%s takes whole bytes, and %d bits are none: choose a multiple of 8", c, k)
	case c.name.family == "nand":
		shorter.numbers = []int{k / 8, c.name.numbers[1]}
	case c.info.Family == BCH:
		shorter.family = "bch"
	case c.info.Family == Cyclic:
		shorter = name{family: "cyclic", numbers: shorter.numbers[:1], generator: c.BinaryGenerator()}
	}
	if o.Field == nil && c.info.Field != nil {
		o.M = c.info.Field.M()
	}
	if s, err := build(shorter, c.Options()); err == nil && (c.table == nil || s.table.Order() == c.table.Order()) {
		return s, nil // the name alone gives the same field
	}
	return build(shorter, o)
}

// Encode returns the codeword of a message.
func (c *Code) Encode(message []Symbol) ([]Symbol, error) {
	n, err := c.EncodedLen(len(message))
	if err != nil {
		return nil, err
	}
	codeword := make([]Symbol, n)
	if err := c.plainCodec().Encode(codeword, message); err != nil {
		return nil, err
	}
	return codeword, nil
}

// checkSymbols refuses a symbol that is too large for the code.
func (c *Code) checkSymbols(word []Symbol) error {
	var all Symbol
	for _, s := range word {
		all |= s
	}
	most := Symbol(1<<c.info.SymbolBits - 1)
	if all <= most {
		return nil
	}
	at := slices.IndexFunc(word, func(s Symbol) bool { return s > most })
	return fmt.Errorf("the symbol at position %d is %d, and those of %s go from 0 to %d: change it, or choose another code", at, word[at], c, most)
}
