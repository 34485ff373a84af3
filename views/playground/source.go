package playground

import (
	"errors"
	"strconv"
	"strings"

	"gf-tui/engine/codes"

	"gf-tui/views"
)

// origin says where the symbols on the wire come from.
type origin int

const (
	example origin = iota
	typed          // a message, which is encoded
	pasted         // a received word: what was sent is unknown
)

// source is what the user gave. It is kept as text, so that another code can read it anew.
type source struct {
	origin origin
	text   string
	format codes.Format

	reversed bool // each pasted word has its last symbol first
}

const sampleText = "Every bit that leaves a spacecraft, a disk or a phone may arrive wrong. A code adds a little to the message, " +
	"so chosen that the receiver can tell where the damage lies and undo it, without ever asking for a second copy. "

// exampleMessage is a text where a block holds some words of it, and else a pattern that is easy to follow.
func exampleMessage(code *codes.Code, k, blocks int) []codes.Symbol {
	bits, message := code.Info().SymbolBits, make([]codes.Symbol, k*blocks)
	text := code.FromBytes([]byte(sampleText))
	for i := range message {
		switch {
		case exampleIsText(code):
			message[i] = text[i%len(text)]
		case bits == 1 && k == 4: // 1011 is the generator of Hamming(7,4), and would have no parity to show
			message[i] = codes.Symbol("1001110"[i%7] - '0')
		case bits == 1:
			message[i] = codes.Symbol("1011010011100"[i%13] - '0')
		default:
			message[i] = codes.Symbol((i + 1) % (1 << bits))
		}
	}
	return message
}

func exampleIsText(code *codes.Code) bool {
	info := code.Info()
	return (info.SymbolBits == 1 || info.SymbolBits >= 8) && info.K*min(info.SymbolBits, 8) >= 64
}

var (
	formatPrefix = views.Pattern(`(?is)^\s*(text|hex|symbols)\s*: ?(.*)$`)
	// Nothing but numbers, powers of α, and what stands between them.
	numberList = views.Pattern(`(?i)^(?:[\s\x{a0},;|│()\[\]{}?]|\d[\da-fxh_]*|(?:a|α|alpha)(?:\^-?\d+|[⁰¹²³⁴⁵⁶⁷⁸⁹]+)|α)+$`)
)

// prefixed reads a text that names its format, as in "hex: 40 d2".
func prefixed(o origin, text string) (source, bool) {
	match := formatPrefix().FindStringSubmatch(text)
	if match == nil {
		return source{origin: o, text: text}, false
	}
	format := map[string]codes.Format{"text": codes.Text, "hex": codes.Hex, "symbols": codes.Symbols}[strings.ToLower(match[1])]
	return source{origin: o, text: match[2], format: format}, true
}

// messageSource takes a list of numbers for symbols, and all else for text, in which quotes allow escapes.
func messageSource(text string) (source, error) {
	s, named := prefixed(typed, text)
	if !named && (!numberList().MatchString(text) || !strings.ContainsAny(text, "0123456789α")) {
		s.format = codes.Text
	}
	if unquoted, err := strconv.Unquote(strings.TrimSpace(s.text)); err == nil && s.format == codes.Text && strings.Contains(s.text, `"`) {
		s.text = unquoted
	}
	if s.text == "" {
		return s, errors.New("the message is empty: type a text, symbols such as 1 2 3, or hex: and its digits")
	}
	return s, nil
}

// wordSource takes a word for a list of symbols, or for hex if it can only be that.
func wordSource(code *codes.Code, text string) source {
	s, named := prefixed(pasted, text)
	if _, err := code.ParseWord(text, codes.Symbols); named || err == nil {
		return s
	}
	if _, err := code.ParseWord(text, codes.Hex); err == nil && (strings.ContainsAny(text, "abcdefABCDEF") || len(strings.Fields(text)) == 1) {
		s.format = codes.Hex
	}
	return s
}

func formatName(format codes.Format, info codes.Info) string {
	if format == codes.Symbols && info.SymbolBits == 1 {
		return "bits"
	}
	return [...]string{codes.Symbols: "a list of symbols", codes.Hex: "hex", codes.Text: "text"}[format]
}
