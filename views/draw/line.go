package draw

import (
	"fmt"
	"slices"
	"strings"
)

// Span is text in one style. On a canvas, a click on it calls Click unless that is nil.
type Span struct {
	Text  string
	Style Style
	Click func()
}

// Line is one row of styled text. Its methods return new lines.
type Line []Span

// Text returns a line in the plain style.
func Text(text string) Line { return Plain.Text(text) }

// Textf is Text with a format.
func Textf(format string, args ...any) Line { return Text(fmt.Sprintf(format, args...)) }

// Text returns a line in the style s.
func (s Style) Text(text string) Line { return Line{{Text: text, Style: s}} }

// Textf is Text with a format.
func (s Style) Textf(format string, args ...any) Line { return s.Text(fmt.Sprintf(format, args...)) }

// Join returns the lines one after another.
func Join(lines ...Line) Line { return slices.Concat(lines...) }

// Cells returns one line for each text, as a row for Grid or Table.
func (s Style) Cells(texts ...string) []Line {
	row := make([]Line, len(texts))
	for i, text := range texts {
		row[i] = s.Text(text)
	}
	return row
}

// Add returns l followed by text in the given style.
func (l Line) Add(style Style, text string) Line {
	return append(slices.Clip(l), Span{Text: text, Style: style})
}

// OnClick returns l with every span calling click.
func (l Line) OnClick(click func()) Line {
	l = slices.Clone(l)
	for i := range l {
		l[i].Click = click
	}
	return l
}

// Tint returns l with its plain spans in the given style.
func (l Line) Tint(style Style) Line {
	l = slices.Clone(l)
	for i := range l {
		if l[i].Style == Plain {
			l[i].Style = style
		}
	}
	return l
}

// String returns the text without its styles.
func (l Line) String() string {
	var b strings.Builder
	for _, span := range l {
		b.WriteString(span.Text)
	}
	return b.String()
}

// Spaces returns a blank line of width n, or of none if n is negative.
func Spaces(n int) Line { return Text(strings.Repeat(" ", max(n, 0))) }

// Bits returns a string of 0s and 1s with each bit in the style of its signal.
func Bits(bits string) Line {
	var line Line
	for len(bits) > 0 {
		run := len(bits) - len(strings.TrimLeft(bits, bits[:1]))
		run = max(run, 1)
		line = append(line, Span{Text: bits[:run], Style: Signal(uint(bits[0] - '0'))})
		bits = bits[run:]
	}
	return line
}

// Choices returns names side by side with the current one in brackets, like the tabs. A click
// on one calls choose, which may be nil.
func Choices(names []string, current int, choose func(int)) Line {
	var line Line
	for i, name := range names {
		span := Span{Text: " " + name + " ", Style: Dim}
		if i == current {
			span = Span{Text: "[" + name + "]", Style: Selected}
		}
		if choose != nil {
			span.Click = func() { choose(i) }
		}
		line = append(line, span)
	}
	return line
}

// ChoicesWithin is Choices if they fit in the width. Else it is the current one alone, and a click
// on that chooses the next.
func (t *Theme) ChoicesWithin(width int, names []string, current int, choose func(int)) Line {
	alone := Selected.Text("[" + names[current] + "]")
	next := func() { choose((current + 1) % len(names)) }
	return t.FirstToFit(width, Choices(names, current, choose), alone.Add(Dim, " …").OnClick(next), alone.OnClick(next))
}

// Gauge returns a bar of the given width, filled to a fraction from 0 to 1.
func Gauge(style Style, fraction float64, width int) Line {
	width = max(width, 0)
	filled := min(max(int(fraction*float64(width)+0.5), 0), width)
	return style.Text(strings.Repeat("█", filled)).Add(Dim, strings.Repeat("░", width-filled))
}
