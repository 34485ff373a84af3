// Package draw turns data into cells: styled lines, a canvas with wires, tables, plots and the
// notation. It knows no view, and is the application's own, not a library.
//
// Callers write Unicode and never ask whether ASCII is in force. All text passes through
// Theme.Text, which transliterates it and defuses control characters, so widths must be taken
// with Theme.Width and columns laid out with Theme.Grid, never with padding verbs.
package draw

import (
	"io"
	"strings"

	"github.com/charmbracelet/lipgloss"
	"github.com/muesli/termenv"
)

// Style is one of the terminal's own colours, with attributes. Combine them with |, one colour
// at most. No meaning may rest on a style alone: without colour there are no styles at all.
type Style uint8

// The colours, by their use.
const (
	Plain  Style = 0
	Bad    Style = 1 // bright red: errors and damage
	Good   Style = 2 // green: success
	Warn   Style = 3 // yellow: erasures, unknowns and doubts. It is faint on white, so keep it to a word or a mark
	Second Style = 4 // cyan: a second operand or series
	Mark   Style = 5 // magenta: what the current step touches
	Accent Style = 6 // bright blue: keys, titles and the cursor
	Dim    Style = 7 // the foreground, faint: labels and frames

	colourMask Style = 7
)

// The attributes, and common combinations.
const (
	Bold Style = 8 << iota
	Reverse
	Underline
	styleCount

	Selected = Accent | Bold
)

// Signal is the style of a wire or a bit with the given value.
func Signal(bit uint) Style {
	if bit == 1 {
		return Good | Bold
	}
	return Dim
}

// Series is the colour of the i-th of several things of one kind.
func Series(i int) Style {
	colours := [...]Style{Accent, Mark, Good, Second, Bad, Warn}
	return colours[i%len(colours)]
}

// Theme is how one user's terminal shows things. It is not safe for concurrent use.
type Theme struct {
	ASCII    bool
	renderer *lipgloss.Renderer
	escapes  [styleCount]*escapePair
}

type escapePair struct{ on, off string }

// NewTheme returns a theme with 16 colours or none. It asks the terminal nothing.
func NewTheme(colour, ascii bool) *Theme {
	profile := termenv.Ascii
	if colour {
		profile = termenv.ANSI
	}
	renderer := lipgloss.NewRenderer(io.Discard)
	renderer.SetColorProfile(profile)
	return &Theme{ASCII: ascii, renderer: renderer}
}

// WantsColour tells from a terminal's environment whether it should get colour.
func WantsColour(getenv func(string) string) bool {
	return getenv("NO_COLOR") == "" && (getenv("TERM") != "dumb" || getenv("COLORTERM") != "")
}

// escape returns what switches a style on and off. Lip Gloss is asked once for each style, since
// a frame has thousands of runs.
func (t *Theme) escape(s Style) *escapePair {
	s %= styleCount
	if t.escapes[s] == nil {
		style := t.renderer.NewStyle().Bold(s&Bold != 0).Reverse(s&Reverse != 0).Underline(s&Underline != 0)
		switch colour := s & colourMask; colour {
		case Plain:
		case Dim:
			style = style.Faint(true)
		default:
			// Many terminals brighten what is bold, and bright green, yellow and cyan vanish on white.
			pale := colour == Good || colour == Warn || colour == Second
			style = style.Bold(s&Bold != 0 && !pale).Foreground([...]lipgloss.ANSIColor{Bad: 9, Good: 2, Warn: 3, Second: 6, Mark: 5, Accent: 12}[colour])
		}
		on, off, _ := strings.Cut(style.Render("x"), "x")
		t.escapes[s] = &escapePair{on, off}
	}
	return t.escapes[s]
}

// Render returns a line as the terminal takes it, without trailing blanks.
func (t *Theme) Render(line Line) string {
	var b strings.Builder
	for _, span := range line {
		text := t.Text(span.Text)
		if span.Style == Plain || text == "" {
			b.WriteString(text)
			continue
		}
		escape := t.escape(span.Style)
		b.WriteString(escape.on + text + escape.off)
	}
	return strings.TrimRight(b.String(), " ")
}
