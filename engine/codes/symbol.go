package codes

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"gf-tui/engine/gf"
	"gf-tui/engine/internal/lazy"
	"gf-tui/engine/internal/notation"
)

// A symbol means what package gf reads it as. Only plain decimal and hex are read here, for speed,
// and the rest of the word is asked where one symbol alone leaves a doubt.

const (
	decimalDigits = "0123456789"
	hexDigits     = decimalDigits + "abcdef"
)

var (
	symbolNumber = lazy.Regexp(`^(?:0x[\w']*|(?:0[bo])?\d[\d_']*[ul]{0,3}|[0-9a-f][0-9a-f_]*(?:h|_16)|\d+'[hbod][0-9a-f_]+)$`)
	symbolName   = lazy.Regexp(`[\pL\d_']+`)
	symbolLetter = lazy.Regexp(`^\d*(\pL)\d*$`)
)

// list reads symbols of so many bits.
func (r wordReader) list(tokens []string, width int) ([]int, error) {
	if len(tokens) > MaxLength {
		return nil, fmt.Errorf("%d symbols are over the limit of %d: split the word up", len(tokens), MaxLength)
	}
	values := make([]int, len(tokens))
	padded := paddedDecimals(tokens, width)
	for p, token := range tokens {
		if notation.Only(token, "?") {
			values[p] = erased
			continue
		}
		var err error
		if values[p], err = r.symbol(token, width, padded); err != nil {
			return nil, symbolError(tokens, p, err)
		}
	}
	return values, checkLetters(tokens)
}

func symbolError(tokens []string, p int, err error) error {
	return fmt.Errorf("%q at position %d %w", notation.Excerpt(tokens[p]), p, err)
}

// paddedDecimals reports whether leading zeros can only be the padding of decimal numbers, as in
// 007 042 255, because the word is not also one in binary, in C's octal or in hex.
func paddedDecimals(tokens []string, width int) bool {
	first := slices.IndexFunc(tokens, func(token string) bool {
		return len(token) > 2 && token[0] == '0' && notation.Only(token, decimalDigits)
	})
	if first < 0 {
		return false
	}
	size := len(tokens[first])
	binary, octal, hex := true, true, size == (width+3)/4 || size == (width+7)/8*2
	for _, token := range tokens {
		if notation.Only(token, decimalDigits) {
			_, err := strconv.ParseUint(token, 16, width)
			binary = binary && notation.Only(token, "01")
			octal = octal && notation.Only(token, "01234567") && (token[0] == '0' || len(token) != size)
			hex = hex && err == nil
		}
	}
	return !binary && !octal && !hex
}

// plainNumber reads the commonest symbols: decimal and 0x numbers that fit.
func plainNumber(token string, width int, padded bool) (int, bool) {
	digits, base := token, 10
	if rest, hex := strings.CutPrefix(token, "0x"); hex {
		digits, base = rest, 16
	}
	v, err := strconv.ParseUint(digits, base, width)
	return int(v), err == nil && (base == 16 || token[0] != '0' || v < 10 || padded)
}

// symbol reads a number, which is the symbol as it is sent, or an expression, which is an element.
func (r wordReader) symbol(token string, width int, padded bool) (int, error) {
	if v, ok := plainNumber(token, width, padded); ok {
		return v, nil
	}
	switch {
	case notation.Only(token, hexDigits+"?") && token != "a" && !notation.Only(token, decimalDigits) && !isBinaryNumber(token):
		return 0, errors.New("is no decimal number: put 0x before it, or give the whole word as hex")
	case notation.Only(token, decimalDigits+"-") && strings.Contains(token, "-"):
		return 0, errors.New("is no symbol: write one as 11, 0xb, a^7 or a+1, or ? for an erasure")
	case symbolNumber().MatchString(token):
		return numberSymbol(token, width)
	case r.code.info.Family != ReedSolomon:
		return 0, errors.New("is no number, and only a Reed-Solomon code has a field to read it in: write it as 11 or 0xb")
	}
	z, err := r.code.info.Field.ParseElement(token)
	if err != nil {
		return 0, fmt.Errorf("is no symbol: %w", gf.Cause(err))
	}
	return int(r.code.Symbol(Symbol(z.Uint64()))), nil
}

func isBinaryNumber(token string) bool {
	digits, prefixed := strings.CutPrefix(token, "0b")
	return prefixed && notation.Only(digits, "01")
}

func numberSymbol(token string, width int) (int, error) {
	p, err := gf.ParsePoly(token)
	switch {
	case err != nil:
		return 0, fmt.Errorf("is no symbol: %w", gf.Cause(err))
	case p.Degree() < width:
		return int(p.Word(0)), nil
	case notation.Only(token, "01") && len(token) <= width:
		return 0, fmt.Errorf("is decimal, and a symbol goes up to %d: for binary write 0b%s", 1<<width-1, token)
	default:
		return 0, fmt.Errorf("is too large, because a symbol goes up to %d: separate the symbols, or choose a larger field", 1<<width-1)
	}
}

// checkLetters holds a word to one letter for x, as an expression is held. A letter that only ever
// stands alone, other than α, is more likely a slip or a mark for an erasure.
func checkLetters(tokens []string) error {
	letters, alone, used := "", -1, false
	for p, token := range tokens {
		if notation.Only(strings.TrimPrefix(token, "0x"), hexDigits+"?") && token != "a" {
			continue
		}
		for _, name := range symbolName().FindAllString(token, -1) {
			match := symbolLetter().FindStringSubmatch(name)
			if match == nil || symbolNumber().MatchString(name) || name == "m" && strings.ContainsAny(token, "({") { // as in a^(2^m-2)
				continue
			}
			if letter := match[1]; !strings.Contains(letters, letter) {
				if letters += letter; letters != letter && !notation.Only(letters, "aαx") {
					return symbolError(tokens, p, errors.New("brings a second letter into the word: write x for the root of the modulus, and a for the generator"))
				}
			}
			switch {
			case match[1] == "a" || match[1] == "α":
			case strings.TrimLeft(token, decimalDigits) != match[1]:
				used = true
			case alone < 0:
				alone = p
			}
		}
	}
	if alone >= 0 && !used {
		return symbolError(tokens, alone, errors.New("is ambiguous: write ? for an erasure, or x^1 for the root of the modulus"))
	}
	return nil
}
