package draw

import (
	"slices"
	"strings"
)

// longestTerm is the width above which a term is a long number, which may be cut anywhere.
// A part of a shorter one would read as another value.
const longestTerm = 10

// longestPower is longestTerm for a term with exponents.
const longestPower = len("a^65534x^65534")

func (t *Theme) cutMark() Line { return Dim.Text(string(t.glyph('…'))) }

// FirstToFit returns the first of several wordings that is no wider than the width, or else the last.
func (t *Theme) FirstToFit(width int, lines ...Line) (line Line) {
	for _, line = range lines {
		if t.Width(line) <= width {
			break
		}
	}
	return line
}

// Cut shortens a line to the width, and marks the cut. A sum is cut between two terms.
func (t *Theme) Cut(line Line, width int) Line {
	if t.Width(line) <= width {
		return line
	}
	if width < 1 {
		return nil
	}
	end, _ := t.termAround(line, width-1, "+")
	head, _ := t.Split(line, end)
	return Join(head, t.cutMark())
}

// Abridge shortens a line to the width by leaving out its middle, which suits long numbers.
// A sum or a list keeps whole terms.
func (t *Theme) Abridge(line Line, width int) Line {
	full := t.Width(line)
	if full <= width || width < 3 {
		return t.Cut(line, width)
	}
	end, _ := t.termAround(line, width/2+1, "+ ")
	if end == width/2+1 && !t.endsTerm(line, end) || end > width-2 {
		end = width / 2
	}
	head, _ := t.Split(line, end)
	room := width - 1 - t.Width(head)
	_, start := t.termAround(line, full-room, "+ ")
	_, tail := t.Split(line, start)
	if t.Width(tail) > room { // the cut fell within a wide character
		_, tail = t.Split(line, start+1)
	}
	return Join(head, t.cutMark(), tail)
}

// endsTerm reports whether the first cells of a line end with a separator.
func (t *Theme) endsTerm(line Line, cells int) bool {
	head, _ := t.Split(line, cells)
	return strings.TrimRight(head.String(), "+ ") != head.String()
}

// termAround returns where the short term starts and ends in which a cut at the given cell would
// fall. An end that would leave nothing on its side of the cut, and either end of a long term, is
// that cell itself.
func (t *Theme) termAround(line Line, cell int, separators string) (start, end int) {
	head, tail := t.Split(line, cell)
	before, after := head.String(), tail.String()
	from, to := strings.LastIndexAny(before, separators)+1, strings.IndexAny(after, separators)
	left, right := strings.TrimLeft(before[from:], " "), after
	if to >= 0 {
		right = strings.TrimRight(after[:to], " ")
	}
	start, end = cell, cell
	if width := textWidth(left + right); width > longestPower || width > longestTerm && !strings.ContainsAny(left+right, "^⁰¹²³⁴⁵⁶⁷⁸⁹") {
		return start, end
	}
	if from > 0 {
		start = textWidth(before) - textWidth(left)
	}
	if to >= 0 {
		end = textWidth(before) + textWidth(right)
	}
	return start, max(end, cell)
}

// Clip returns at most so many rows of a text that was wrapped to the width, with a mark if there were more.
func (t *Theme) Clip(lines []Line, width, rows int) []Line {
	if len(lines) <= rows || rows < 1 {
		return lines[:max(min(len(lines), rows), 0)]
	}
	mark := Dim.Text(" …")
	return append(slices.Clone(lines[:rows-1]), Join(t.Wrap(lines[rows-1], width-t.Width(mark))[0], mark))
}
