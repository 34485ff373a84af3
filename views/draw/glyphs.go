package draw

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/charmbracelet/x/ansi"
	"github.com/clipperhouse/displaywidth"
)

// Text returns s as it will be shown. Control characters become visible marks, so that no text
// can command the terminal, and under ASCII all else is transliterated: α⁷ becomes a^7.
func (t *Theme) Text(s string) string {
	if !t.changes(s) {
		return s
	}
	if t.ASCII {
		return toASCII(s)
	}
	return strings.Map(func(r rune) rune {
		if t.replaces(r) {
			return defuse(r)
		}
		return r
	}, s)
}

func (t *Theme) changes(s string) bool {
	for _, r := range s {
		if (r < ' ' || r > '~') && t.replaces(r) {
			return true
		}
	}
	return false
}

func (t *Theme) replaces(r rune) bool {
	if r < utf8.RuneSelf {
		return r < ' ' || r == 0x7f
	}
	return t.ASCII || r == utf8.RuneError || runeWidth(r) == 0
}

// defuse returns the mark that stands for a character that takes no cell.
func defuse(r rune) rune {
	if r < ' ' {
		return '␀' + r
	}
	return utf8.RuneError
}

// glyph is Text for a character that must stay one cell wide.
func (t *Theme) glyph(r rune) rune {
	switch {
	case !t.replaces(r) && runeWidth(r) == 1:
		return r
	case !t.ASCII:
		return defuse(r)
	case r == '…':
		return '~'
	case r == '←':
		return '<'
	}
	text := t.Text(string(r))
	return rune(text[len(text)-1])
}

// XOR returns the gate that stands on a wire. In ASCII it is not +, which is a junction there.
func (t *Theme) XOR() rune {
	if t.ASCII {
		return 'X'
	}
	return '⊕'
}

// runeWidth is the number of cells that r takes. Ambiguous characters take one, in any locale.
func runeWidth(r rune) int {
	switch {
	case r < utf8.RuneSelf:
		return 1
	case r >= 0x2500 && r < 0x25fd, r >= 0x2070 && r < 0x20a0, r >= 0x391 && r <= 0x3c9, r >= 0xb0 && r <= 0xff, r >= 0x2800 && r < 0x2900:
		return 1 // our own glyphs, for speed
	case !unicode.IsGraphic(r) || unicode.IsMark(r):
		return 0
	default:
		return displaywidth.Rune(r)
	}
}

// RenderedWidth returns the number of cells that a row takes, which may hold escapes. Unlike x/ansi's
// measure, it does not change with RUNEWIDTH_EASTASIAN.
func RenderedWidth(row string) int { return textWidth(ansi.Strip(row)) }

func textWidth(shown string) int {
	width := 0
	for _, r := range shown {
		width += runeWidth(r)
	}
	return width
}
