package codes

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"gf-tui/engine/internal/notation"
)

// Format is a way to write a word.
type Format int

// The formats. In the first two, ? is an erasure; spaces, commas, semicolons and bars separate; and
// brackets, quotes and a leading "name =" are passed over.
const (
	// Symbols is a list of what gf.Field.ParseElement reads: 11, 0xb, $0b, a^7, a + 1. A number is the
	// symbol as it is sent, and anything else is an element. For a binary code it is a string of bits,
	// or one number with 0x; a NAND code also takes a list of bytes.
	Symbols Format = iota
	// Hex has ⌈m/4⌉ digits for each symbol, or fewer if it stands alone. For a binary code it is one
	// number, whose leading zeros may be more than the code has room for; a NAND code takes its bytes.
	Hex
	// Text is the bytes of the text, as Code.FromBytes turns them into symbols.
	Text
)

// maxWordText is the most bytes that the text of a word may have.
const maxWordText = 4 << 20

// ParseWord reads a word of bytes, for a code that is not known.
func ParseWord(text string, format Format) (Word, error) {
	return wordReader{code: &Code{info: Info{SymbolBits: 8}}}.read(text, format)
}

// ParseWord reads a received word. Its length is left for Decode to check. An erasure holds 0. The text
// may have up to 4 MiB.
func (c *Code) ParseWord(text string, format Format) (Word, error) {
	if !c.valid() {
		return Word{}, errNoCode
	}
	return wordReader{code: c, want: c.info.N, block: true}.read(text, format)
}

// ParseMessage reads a message, which has no erasures. Its length is left for Encode to check.
func (c *Code) ParseMessage(text string, format Format) ([]Symbol, error) {
	if !c.valid() {
		return nil, errNoCode
	}
	w, err := wordReader{code: c, want: c.info.K}.read(text, format)
	if len(w.Erasures) > 0 {
		return nil, fmt.Errorf("a message has no erasures: put a value in place of the ? at position %d", w.Erasures[0])
	}
	return w.Symbols, err
}

// erased stands for ? among the values of a word.
const erased = -1

type wordReader struct {
	code  *Code
	want  int  // the length that the code expects
	block bool // it is a word, not a message
}

func (r wordReader) read(text string, format Format) (Word, error) {
	if len(text) > maxWordText {
		return Word{}, errors.New("the word is over the limit of 4 MiB: split it up")
	}
	var values []int
	var err error
	switch binary := r.code.info.SymbolBits == 1; {
	case format == Text:
		values = r.fromBytes(convert[int]([]byte(text)))
	case format == Hex && binary:
		values, err = r.hexBits(hexTokens(text))
	case format == Hex:
		values, err = r.hexSymbols(hexTokens(text), r.code.info.SymbolBits)
	case format == Symbols && binary:
		values, err = r.bits(symbolTokens(text, binary))
	case format == Symbols:
		values, err = r.list(symbolTokens(text, binary), r.code.info.SymbolBits)
	default:
		err = fmt.Errorf("there is no format %d: choose Symbols, Hex or Text", format)
	}
	if err != nil {
		return Word{}, err
	}
	if len(values) == 0 {
		return Word{}, errors.New("the word is empty: give its symbols, as in 1 2 3")
	}
	w := Word{Symbols: make([]Symbol, len(values))}
	for p, v := range values {
		if w.Symbols[p] = Symbol(max(v, 0)); v == erased {
			w.Erasures = append(w.Erasures, p)
		}
	}
	return w, nil
}

func convert[To, From byte | Symbol | int](from []From) []To {
	to := make([]To, len(from))
	for i, v := range from {
		to[i] = To(v)
	}
	return to
}

// hexRun returns the digits of a token, without 0x, h or separators.
func hexRun(token string) (string, error) {
	digits := strings.ReplaceAll(strings.TrimSuffix(strings.TrimPrefix(token, "0x"), "h"), "_", "")
	if !notation.Only(digits, hexDigits+"?") {
		return "", fmt.Errorf("%q is not hex: use the digits 0 to 9 and a to f, and ? for an erasure", notation.Excerpt(token))
	}
	return digits, nil
}

func (r wordReader) hexSymbols(tokens []string, width int) ([]int, error) {
	runs := make([]string, len(tokens))
	for i, token := range tokens {
		var err error
		if runs[i], err = hexRun(token); err != nil {
			return nil, err
		}
	}
	size := (width + 3) / 4
	if all := strings.Join(runs, ""); size%2 == 1 && len(all) == (size+1)*r.want && spareDigits(all, size+1) {
		size++ // each symbol is written in whole bytes
	}
	var values []int
	for _, run := range runs {
		if len(run) > size && len(run)%size != 0 && !strings.Contains(run, "?") {
			return nil, fmt.Errorf("%q has %d digits, and a symbol has %d: add the missing one, or put spaces between the symbols", notation.Excerpt(run), len(run), size)
		}
		for rest := run; rest != ""; {
			digits := rest[:min(size, len(rest))]
			v, err := strconv.ParseUint(digits, 16, width)
			switch {
			case notation.Only(digits, "?"):
				values = append(values, erased)
			case strings.Contains(digits, "?") || len(digits) < size && rest != run:
				return nil, fmt.Errorf("the symbol at position %d is partly erased: write %s for an erasure, or put spaces around it", len(values), strings.Repeat("?", size))
			case err != nil:
				return nil, fmt.Errorf("%s at position %d is too large, because a symbol goes up to %x: choose a larger field", digits, len(values), 1<<width-1)
			default:
				values = append(values, int(v))
			}
			rest = rest[len(digits):]
		}
	}
	return values, nil
}

// spareDigits reports whether each group of so many digits could do without its first.
func spareDigits(digits string, size int) bool {
	for i := 0; i < len(digits); i += size {
		if digits[i] != '0' && digits[i] != '?' {
			return false
		}
	}
	return true
}

func (r wordReader) bits(tokens []string) ([]int, error) {
	if r.code.padded() && slices.ContainsFunc(tokens, func(token string) bool { return !notation.Only(strings.TrimPrefix(token, "0b"), "01?_") }) &&
		(len(tokens) > 1 || !strings.HasPrefix(tokens[0], "0x")) {
		data, err := r.list(tokens, 8)
		return r.fromBytes(data), err
	}
	if len(tokens) == 1 && strings.HasPrefix(tokens[0], "0x") {
		return r.hexBits(tokens)
	}
	var values []int
	for _, token := range tokens {
		digits := strings.ReplaceAll(strings.TrimPrefix(token, "0b"), "_", "")
		if v, ok := plainNumber(token, 1, false); ok && strings.HasPrefix(token, "0x") {
			digits = strconv.Itoa(v)
		}
		if !notation.Only(digits, "01?") {
			return nil, fmt.Errorf("%q is not made of bits: %s takes 0, 1, and ? for an erasure", notation.Excerpt(token), r.code)
		}
		for _, digit := range digits {
			values = append(values, strings.IndexRune("01", digit))
		}
	}
	return values, nil
}

func (r wordReader) hexBits(tokens []string) ([]int, error) {
	if r.code.padded() {
		data, err := r.hexSymbols(tokens, 8)
		return r.fromBytes(data), err
	}
	digits, err := wordReader{code: r.code}.hexSymbols(tokens, 4)
	var values []int
	for _, digit := range digits {
		for i := 3; i >= 0; i-- {
			values = append(values, cmp.Or(min(digit, 0), digit>>i&1))
		}
	}
	if extra := len(values) - r.want; r.code.conv == nil && extra > 0 && extra < 8 {
		if slices.Contains(values[:extra], 1) {
			return nil, fmt.Errorf("this number has more than the %d bits that %s takes: the last digit holds the last bit, so drop any padding after it", r.want, r.code)
		}
		return values[extra:], nil
	}
	return values, err
}

// fromBytes turns bytes, which may be erased if the code is binary, into symbols. It drops the bits
// that pad the parity of a NAND block.
func (r wordReader) fromBytes(data []int) []int {
	i := r.code.info
	values := convert[int](r.code.appendSymbols(nil, convert[byte](data)))
	for p := range values {
		if i.SymbolBits == 1 && data[p/8] == erased {
			values[p] = erased
		}
	}
	if r.block && r.code.padded() && len(data) > i.ParityBytes {
		return values[:len(values)-8*i.ParityBytes+i.N-i.K]
	}
	return values
}
