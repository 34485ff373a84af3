package playground

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"gf-tui/engine/codes"
	"gf-tui/views/draw"
)

// lookup returns the stages of a decoder that matches the syndrome against H: two for each trial.
func (w working) lookup() []*chapter {
	var chapters []*chapter
	for _, trial := range w.trace.Match.Trials {
		syndrome, match := w.syndrome(trial), w.match(trial)
		if len(w.trace.Erasures) > 0 {
			syndrome.name, match.name = fmt.Sprintf("syndrome, ?=%d", trial.Fill), fmt.Sprintf("match, ?=%d", trial.Fill)
			syndrome.title = fmt.Sprintf("Syndrome, with %d at the erasures", trial.Fill)
		}
		if chapters = append(chapters, syndrome); w.trace.Status != codes.Clean {
			chapters = append(chapters, match)
		}
	}
	return chapters
}

// checkMatrix returns the rows of H, or nil if it is too large to show.
func checkMatrix(code *codes.Code) [][]codes.Symbol {
	info := code.Info()
	return matrix(info.N, info.N-info.K, code.CheckRow)
}

// spread writes a row of bits, with spaces between them if there is room, and each in its own style.
func spread(bits []codes.Symbol, spaced bool, style func(p int) draw.Style) draw.Line {
	var line draw.Line
	for p, bit := range bits {
		text := strconv.Itoa(int(bit))
		if spaced {
			text = "  " + text
		}
		if s := style(p); len(line) > 0 && line[len(line)-1].Style == s {
			line[len(line)-1].Text += text
		} else {
			line = append(line, draw.Span{Text: text, Style: s})
		}
	}
	return line
}

// ruler numbers the positions over a row from spread, which starts at a multiple of 10.
func ruler(from, to int, spaced bool) draw.Line {
	var b strings.Builder
	for p := from; p < to; p++ {
		if spaced {
			fmt.Fprintf(&b, "%3d", p)
		} else if p%10 == 0 && p+len(strconv.Itoa(p)) <= to {
			fmt.Fprintf(&b, "%-10d", p)
		}
	}
	return draw.Dim.Text(strings.TrimRight(b.String(), " "))
}

// labelled puts a letter before a row from spread.
func labelled(letter string, lines ...draw.Line) draw.Line {
	return draw.Join(draw.Dim.Textf("  %1s ", letter), draw.Join(lines...))
}

// besideH returns the rows of H, each with its bit of the syndrome: after it if there is room, and else before.
func besideH(h [][]codes.Symbol, syndrome []codes.Symbol, spaced bool, style func(row, p int) draw.Style) []draw.Line {
	lines, letter := make([]draw.Line, len(h)), "H"
	for i, row := range h {
		bits, sum := spread(row, spaced, func(p int) draw.Style { return style(i, p) }), draw.Bold.Text(strconv.Itoa(int(syndrome[i])))
		if lines[i] = draw.Join(draw.Spaces(2), sum, draw.Dim.Text("│"), bits); spaced {
			lines[i], letter = labelled(letter, bits, draw.Dim.Text("  │ "), sum), ""
		}
	}
	return lines
}

func (w working) syndrome(trial codes.Trial) *chapter {
	ch := &chapter{
		name: "syndrome", title: "Syndrome",
		about:  "Each row of H picks bits that add up to 0 in every codeword. Their sums in the received word r are the syndrome.",
		result: []draw.Line{equation("syndrome", bitString(trial.Syndrome))},
	}
	h := checkMatrix(w.code)
	if h == nil {
		return ch
	}
	picked := func(row int) (at []int) {
		for p, bit := range h[row] {
			if bit == 1 {
				at = append(at, p)
			}
		}
		return at
	}
	ch.steps, ch.touches, ch.width = len(h), picked, len(trial.Word)+4
	ch.body = func(s *sheet) {
		spaced := 3*len(trial.Word)+12 <= s.width
		s.lines = append(s.lines, labelled("", ruler(0, len(trial.Word), spaced)),
			labelled("r", spread(trial.Word, spaced, func(int) draw.Style { return draw.Bold })))
		for _, line := range besideH(h, trial.Syndrome, spaced, func(row, p int) draw.Style {
			return [...]draw.Style{draw.Dim, draw.Plain, draw.Mark | draw.Bold}[h[row][p]+h[row][p]&trial.Word[p]]
		}) {
			s.step(line)
		}
	}
	ch.note = func(row int) draw.Line {
		at := picked(row)
		ones := slices.DeleteFunc(slices.Clone(at), func(p int) bool { return trial.Word[p] == 0 })
		return draw.Textf("Row %d picks %s, with %s among them: %s.", row, draw.Count(len(at), "bit"), draw.Count(len(ones), "one"),
			[...]string{"even, so this check holds", "odd, so this check fails"}[trial.Syndrome[row]])
	}
	return ch
}

func (w working) match(trial codes.Trial) *chapter {
	info, syndrome := w.code.Info(), bitString(trial.Syndrome)
	ch := &chapter{
		name: "match", title: "Match against H", steps: 1,
		about:   "A flipped bit adds its column of H to the syndrome. Which column is it?",
		touches: func(int) []int { return trial.Columns },
	}
	if info.T > 1 {
		ch.about = fmt.Sprintf("A flipped bit adds its column of H to the syndrome. So look for at most %d columns that add up to it.", info.T)
	}
	finding := draw.Textf("%s is the sum of the columns at %s.", syndrome, positions(trial.Columns))
	switch {
	case !trial.Found && info.T > 1:
		finding = draw.Textf("%s is no sum of so few columns.", syndrome)
	case !trial.Found:
		finding = draw.Textf("%s points to no one column.", syndrome)
	case len(trial.Columns) == 0:
		finding = draw.Text("The syndrome is 0, so no bit needs flipping.")
	case len(trial.Columns) == 1:
		finding = draw.Textf("%s is the column at %s.", syndrome, positions(trial.Columns))
	}
	if trial.Found && !trial.Accepted {
		finding = finding.Add(draw.Bad, " With the erasures, that is over the budget.")
	}
	h := checkMatrix(w.code)
	ch.body = func(s *sheet) {
		s.step(s.theme.Facts([]draw.Fact{{Value: finding}}, s.width)...)
		if h != nil {
			s.pointAt(h, trial)
		}
	}
	return ch
}

// pointAt adds H with the columns that a trial found. Of an H too wide for the screen, it adds the part that has them.
func (s *sheet) pointAt(h [][]codes.Symbol, trial codes.Trial) {
	n, columns := len(trial.Word), trial.Columns
	from, to, spaced, room := 0, n, 3*n+12 <= s.width, s.width-4
	if s.medium != onPaper && n > room && len(columns) > 0 && columns[len(columns)-1]-columns[0] < room-10 {
		spare := room - 10 - (columns[len(columns)-1] - columns[0])
		from = max(min(columns[0]-spare/2, n-room+9), 0) / 10 * 10
		to = min(from+room, n)
	}
	part := make([][]codes.Symbol, len(h))
	for i, row := range h {
		part[i] = row[from:to]
	}
	s.lines = slices.Concat(s.lines, []draw.Line{labelled("", ruler(from, to, spaced))}, pointers(columns, from, spaced),
		besideH(part, trial.Syndrome, spaced, func(_, p int) draw.Style {
			if slices.Contains(columns, from+p) {
				return draw.Bad | draw.Bold
			}
			return draw.Dim
		}))
	if to-from < n {
		s.paragraphs(draw.Dim.Textf("These are columns %d to %d of %d.", from, to-1, n))
	}
}

// pointers returns a row that points at some columns of the rows from spread, or none.
func pointers(columns []int, from int, spaced bool) []draw.Line {
	if len(columns) == 0 {
		return nil
	}
	var text string
	cell, next := 1, from
	if spaced {
		cell = 3
	}
	for _, p := range columns {
		text, next = text+strings.Repeat(" ", cell*(p+1-next)-1)+"▼", p+1
	}
	return []draw.Line{labelled("", draw.Bad.Text(text))}
}
