package playground

import (
	"bytes"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"gf-tui/engine/codes"
	"gf-tui/views/draw"
)

// texts is the message in bytes at each point of its way.
type texts struct {
	sent, damaged, repaired []byte // the first is nil for a pasted word, and the second if the code is not systematic
	erased, lost            []byte // not 0 where a bit of damaged, or of repaired, is unknown
}

func (s *scene) texts() texts {
	info := s.code.Info()
	var damaged, repaired, erased, lost []codes.Symbol
	for i := range s.blocks {
		b, unknown := &s.blocks[i], make([]codes.Symbol, s.k)
		for p := range unknown {
			if _, erased := slices.BinarySearch(b.word.Erasures, p); erased || !info.Systematic {
				unknown[p] = 1<<info.SymbolBits - 1
			}
		}
		damaged, erased = append(damaged, b.word.Symbols[:s.k]...), append(erased, unknown...)
		if b.outcome == failed {
			repaired, lost = append(repaired, b.word.Symbols[:s.k]...), append(lost, unknown...)
		} else {
			repaired, lost = append(repaired, b.result.Message...), append(lost, make([]codes.Symbol, s.k)...)
		}
	}
	length := s.length * min(info.SymbolBits, 8) / 8
	cut := func(symbols []codes.Symbol) []byte { return s.code.ToBytes(symbols)[:length] }
	t := texts{repaired: cut(repaired), erased: cut(erased), lost: cut(lost)}
	if s.known() {
		t.sent = cut(s.symbols)
	}
	if info.Systematic {
		t.damaged = cut(damaged)
	}
	return t
}

// letter is one character of the message, as each row shows it.
type letter struct {
	symbol                        int // the first that carries it, counted through all the messages
	sent, damaged, mark, repaired draw.Span
	width                         int
}

// glyph writes the bytes of one character. Whatever is not one, or is unknown, becomes a mark.
func glyph(character, unknown []byte, style draw.Style) draw.Span {
	if slices.Max(unknown) != 0 {
		return draw.Span{Text: "?", Style: draw.Warn | draw.Bold}
	}
	r, size := utf8.DecodeRune(character)
	if size != len(character) {
		r = utf8.RuneError
	}
	return draw.Span{Text: string(r), Style: style}
}

func (s *scene) letters(theme *draw.Theme) []letter {
	t, bits := s.texts(), min(s.code.Info().SymbolBits, 8)
	right := t.sent
	if right == nil {
		right = t.repaired
	}
	cells, widths := make([]letter, 0, utf8.RuneCount(right)), map[string]int{}
	for at := 0; at < len(right); {
		_, size := utf8.DecodeRune(right[at:])
		part := func(text []byte) []byte { return text[at : at+size] }
		differs := func(text, unknown []byte) bool {
			return !bytes.Equal(part(text), part(right)) || slices.Max(part(unknown)) != 0
		}
		l := letter{symbol: at * 8 / bits, sent: glyph(part(right), []byte{0}, draw.Plain), repaired: glyph(part(t.repaired), part(t.lost), draw.Plain)}
		damaged := t.damaged != nil && differs(t.damaged, t.erased)
		if l.damaged = l.sent; damaged {
			l.damaged = glyph(part(t.damaged), part(t.erased), draw.Bad|draw.Reverse)
		}
		l.judge(damaged, differs(t.repaired, t.lost))
		for _, text := range [...]string{l.sent.Text, l.damaged.Text, l.repaired.Text} {
			width, measured := widths[text]
			if !measured {
				width = theme.TextWidth(text)
				widths[text] = width
			}
			l.width = max(l.width, width)
		}
		cells, at = append(cells, l), at+size
	}
	return cells
}

// isText reports whether the message was given as text, or mostly reads as one.
func (s *scene) isText() bool {
	switch {
	case s.source.origin == example:
		return exampleIsText(s.code)
	case s.source.format == codes.Text:
		return s.length*min(s.code.Info().SymbolBits, 8) >= 8
	}
	t := s.texts()
	if t.sent == nil {
		t.sent = t.repaired
	}
	characters, readable := bytes.Runes(bytes.TrimRight(t.sent, "\x00")), 0
	for _, r := range characters {
		if r != utf8.RuneError && (unicode.IsPrint(r) || unicode.IsSpace(r)) {
			readable++
		}
	}
	return 4*readable > 3*len(characters)
}

// symbolLetters spells a message that is no text: a letter for each symbol, in hex.
func (s *scene) symbolLetters() []letter {
	cells, digits, systematic := make([]letter, s.length), hexDigits(s.code), s.code.Info().Systematic
	for at := range cells {
		i, p := at/s.k, at%s.k
		b, l := &s.blocks[i], letter{symbol: at, width: digits + 1}
		l.damaged.Text, l.damaged.Style = s.received(i, p)
		switch {
		case b.outcome != failed:
			l.repaired.Text = hex(b.result.Message[p], digits)
		case systematic:
			l.repaired.Text = l.damaged.Text
		default:
			l.repaired.Text = strings.Repeat("?", digits)
		}
		if l.sent.Text = l.repaired.Text; s.known() {
			l.sent.Text = hex(s.symbols[at], digits)
		}
		l.judge(systematic && l.damaged.Text != l.sent.Text, l.repaired.Text != l.sent.Text || l.repaired.Text[0] == '?')
		cells[at] = l
	}
	return cells
}

// judge marks a letter that arrived damaged, or that is wrong in the end.
func (l *letter) judge(damaged, wrong bool) {
	switch {
	case wrong:
		l.mark, l.repaired.Style = draw.Span{Text: "✗", Style: draw.Bad}, draw.Bad|draw.Reverse
	case damaged:
		l.mark, l.repaired.Style = draw.Span{Text: "↓", Style: draw.Good}, draw.Good|draw.Bold
	}
}
