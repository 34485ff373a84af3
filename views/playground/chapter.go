package playground

import (
	"slices"

	"gf-tui/views/draw"
)

// chapter is one stage of a working or one part of a design. The view steps through it, and the
// commands print it whole.
type chapter struct {
	name  string // in the bar of stages
	title string
	about string // what the stage does, in a sentence

	given  []draw.Line // what it starts from
	steps  int
	body   func(s *sheet) // adds the lines of the steps, and a spot for each; may be nil
	result []draw.Line
	width  int // that its lines need if they cannot be wrapped

	// The rest is for the view, and may be nil.
	note    func(step int) draw.Line              // the step in words and figures
	touches func(step int) []int                  // the positions of the word that the step is about
	repairs func(step int) []int                  // the positions whose symbols are settled once the step is made
	picture func(c draw.Canvas, step, cursor int) // drawn over the body, or in its place; at rest, around the position cursor

	pictureRows func(room int) int // how many of so many rows the picture can use
}

// medium is what a chapter is laid out for.
type medium int

const (
	onScreen medium = iota
	inBrief         // a few rows, so the explanation comes last
	onPaper         // the output of a command
)

const narrowestSheet = 20

// sheet is a chapter laid out for one width.
type sheet struct {
	theme  *draw.Theme
	medium medium
	width  int
	lines  []draw.Line
	end    int         // the line after the result
	spots  []draw.Rect // where each step stands; the first column is left for the cursor
}

// layOut sets the chapter with its sentence. In brief, the steps come as early as they can.
func (ch *chapter) layOut(theme *draw.Theme, width int, m medium) *sheet {
	s := &sheet{theme: theme, medium: m, width: max(width, narrowestSheet)}
	var about, after []draw.Line
	if ch.about != "" {
		about = draw.Dim.Cells(ch.about)
	}
	switch given := theme.WrapAll(ch.given, s.width); {
	case m != inBrief:
		s.paragraphs(append(about, given...)...)
	case len(given) > 2 && ch.body != nil:
		after = slices.Concat(given, about)
	default:
		s.lines, after = given, about
	}
	if ch.body != nil {
		ch.body(s)
	}
	s.paragraphs(ch.result...)
	s.end = len(s.lines)
	s.paragraphs(after...)
	return s
}

// printed returns the chapters one under the other, each with its title.
func printed(theme *draw.Theme, chapters []*chapter, width int) []draw.Line {
	var lines []draw.Line
	for i, ch := range chapters {
		if i > 0 {
			lines = append(lines, nil)
		}
		lines = append(append(lines, draw.Selected.Text(ch.title)), ch.layOut(theme, width, onPaper).lines...)
	}
	return lines
}

func (s *sheet) paragraphs(lines ...draw.Line) {
	s.lines = append(s.lines, s.theme.WrapAll(lines, s.width)...)
}

// step adds lines that make one step.
func (s *sheet) step(lines ...draw.Line) {
	s.spots = append(s.spots, draw.Rect{Y: len(s.lines), W: 1, H: len(lines)})
	s.lines = append(s.lines, lines...)
}
