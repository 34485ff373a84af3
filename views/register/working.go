package register

import (
	"slices"
	"strconv"
	"strings"

	"gf-tui/engine/gf"
	"gf-tui/views/draw"
)

// The working is the sum on paper, faint where the register has not yet come. It is written in bits
// where a row of them fits, and in powers of x where none does, or where there is room for both.

const (
	maxBits       = 1 << 16 // bounds the rows times the columns of a working in bits
	leastForTerms = 24      // columns
)

type working struct {
	division gf.Division // unless it is a multiplication
	steps    []workingStep

	taken, paneW, paneH int // what the lines were made for
	lines               []draw.Line
	width               int
	focus               draw.Rect
}

// workingStep adds or subtracts x^shift·p.
type workingStep struct {
	clock, shift int
	value        gf.Poly // what a subtraction leaves, or what a multiplication adds
}

// worked returns the working of the run, which is made when first asked for.
func (v *view) worked() *working {
	if v.working != nil {
		return v.working
	}
	w, p, input := new(working), v.poly(), v.trace.input
	if v.working = w; v.mode == multiplication {
		for _, e := range input.Poly().Exponents() {
			w.steps = append(w.steps, workingStep{input.Len() - e, e, p.Shift(e)})
		}
		return w
	}
	dividend := input.Poly()
	if v.mode == encoding {
		dividend = dividend.Shift(p.Degree())
	}
	w.division, _ = gf.LongDivide(dividend, p) // a register's polynomial is not 0
	for step := range w.division.Steps() {
		w.steps = append(w.steps, workingStep{input.Len() - step.Shift, step.Shift, step.Rest})
	}
	return w
}

// bitsWidth returns the columns that the working in bits takes, or 0 if it does not suit the pane.
func (v *view) bitsWidth(pane int) int {
	w, row := v.worked(), v.poly().Degree()+1
	width := 2 + v.trace.end
	if v.mode != multiplication {
		width = row + 3 + max(w.division.Dividend.Degree()+1, row-1) + len("  remainder")
		row = 2*row + 3
	}
	if row > pane || len(w.steps)*width > maxBits {
		return 0
	}
	return width
}

func (v *view) workingRows(pane int) int {
	steps := len(v.worked().steps)
	if v.mode == multiplication || v.bitsWidth(pane) == 0 {
		return 5 + steps
	}
	return 3 + 3*max(steps, 1)
}

func (v *view) drawWorking(c draw.Canvas) {
	w := v.worked()
	if w.lines == nil || w.taken != v.taken() || w.paneW != c.W || w.paneH != c.H {
		w.taken, w.paneW, w.paneH = v.taken(), c.W, c.H
		w.lines, w.focus = v.layOutWorking(c.W-1, c.H)
		w.width = c.Theme.Widest(w.lines)
	}
	v.sums.Follow(w.focus)
	v.sums.Draw(c, w.width, len(w.lines)).Lines(0, 0, w.lines)
}

// layOutWorking returns the lines, and the place of the latest step in them.
func (v *view) layOutWorking(width, height int) (lines []draw.Line, focus draw.Rect) {
	theme := v.env.Theme
	done, _ := slices.BinarySearchFunc(v.worked().steps, v.taken()+1, func(s workingStep, clock int) int { return s.clock - clock })
	bits := v.bitsWidth(width)
	switch {
	case bits == 0:
		return v.inTerms(done, width, height), draw.Rect{}
	case v.mode == multiplication:
		lines, focus = v.longMultiplication(done)
	default:
		lines, focus = v.longDivision(done, height)
	}
	if room := width - bits - 3; room >= leastForTerms {
		lines[0] = theme.Pad(lines[0], bits)
		lines = theme.Beside(3, lines, v.inTerms(done, room, max(len(lines), height)))
	}
	return lines, focus
}

// latest points at what the last step has written.
func latest(line draw.Line) draw.Line { return line.Add(draw.Mark, " ◂") }

func (v *view) longDivision(done, rows int) ([]draw.Line, draw.Rect) {
	d := v.worked().division
	lines := slices.Collect(draw.LongDivision(d, done))
	row := len(lines) - 1
	if done < d.Len() {
		if done > 0 {
			lines[row] = latest(lines[row])
		}
		for _, line := range slices.Collect(draw.LongDivision(d, d.Len()))[len(lines):] {
			lines = append(lines, faint(line))
		}
	}
	if len(lines) > rows && d.Len() > 0 { // the rule under each subtraction gives way to a minus before it
		short := slices.Clone(lines[:3])
		for i := 3; i < len(lines); i += 3 {
			short = append(short, draw.Join(draw.Spaces(len(lines[i][0].Text)-2), draw.Dim.Text("− "), lines[i][1:]), lines[i+2])
		}
		lines, row = short, row-done
	}
	text := lines[row].String()
	written := strings.TrimLeft(text, " ")
	focus := draw.Rect{X: len(text) - len(written), Y: row - 1, W: v.env.Theme.TextWidth(written), H: 2}
	if done == 0 {
		focus = draw.Rect{}
	}
	return lines, focus
}

// faint returns the line as something that is still to come.
func faint(line draw.Line) draw.Line {
	line = slices.Clone(line)
	for i := range line {
		line[i].Style = draw.Dim
	}
	return line
}

// stepStyle tells the step of the present clock from those before and after it.
func (v *view) stepStyle(s workingStep) draw.Style {
	switch {
	case s.clock == v.taken():
		return draw.Mark | draw.Bold
	case s.clock > v.taken():
		return draw.Dim
	default:
		return draw.Second
	}
}

// longMultiplication has a row for each 1 of the factor, and the digits of the product that are settled.
func (v *view) longMultiplication(done int) ([]draw.Line, draw.Rect) {
	p, input, width, steps := v.poly().Binary(0), v.trace.input, v.trace.end, v.worked().steps
	at := func(column int, style draw.Style, text string) draw.Line {
		return draw.Spaces(2+column).Add(style, text)
	}
	rule := at(0, draw.Dim, strings.Repeat("─", width))
	lines := []draw.Line{at(width-len(p), draw.Second, p), draw.Dim.Text("×").Add(draw.Plain, strings.Repeat(" ", width-input.Len()+1)+input.String()), rule}
	focus := draw.Rect{X: max(v.taken()-1, 0), Y: len(lines) + len(steps) + 1, W: min(len(p)+2, width+3-v.taken()), H: 1}
	for i, s := range steps {
		line := at(s.clock-1, v.stepStyle(s), p)
		if i == done-1 && done < len(steps) {
			line, focus.Y = latest(line), len(lines)
		}
		lines = append(lines, line)
	}
	product, _ := v.trace.run.Result()
	return append(lines, rule, at(0, draw.Selected, product.String()[:v.taken()]).Add(draw.Dim, strings.Repeat("·", width-v.taken()))), focus
}

// inTerms has a row for each step, with its clock. If not all fit, it has those around the latest.
func (v *view) inTerms(done, width, height int) []draw.Line {
	theme, w := v.env.Theme, v.worked()
	multiple := func(shift int) string { return strings.TrimPrefix(gf.Term("x", shift)+"·p", "1·") }
	widths := []int{len("clock"), max(theme.TextWidth(multiple(v.trace.input.Len())), len("minus"))}
	room := width - widths[0] - widths[1] - 4
	row := func(cells ...draw.Line) draw.Line { return theme.Row(cells, widths, 0) }
	var head, foot []draw.Line
	if v.mode == multiplication {
		product, _ := v.trace.run.Result()
		head = []draw.Line{row(draw.Bold.Cells("clock", "plus", "which is")...)}
		if foot = []draw.Line{row(nil, draw.Dim.Text("sum"), theme.FitPoly(product.Poly(), room).Tint(draw.Selected))}; !v.ended() {
			foot[0] = faint(foot[0])
		}
	} else {
		head = []draw.Line{row(draw.Bold.Cells("clock", "minus", "leaves")...), row(nil, nil, theme.FitPoly(w.division.Dividend, room))}
	}
	const least = 3 // the latest step, between two marks
	if len(head)+min(least, len(w.steps)) > height {
		head = head[:1]
	}
	n := min(max(height-len(head)-len(foot), least), len(w.steps))
	from := max(min(done-1-n/2, len(w.steps)-n), 0)
	for i := from; i < from+n; i++ {
		s := w.steps[i]
		line := row(draw.Text(strconv.Itoa(s.clock)), v.stepStyle(s).Text(multiple(s.shift)), theme.FitPoly(s.value, room))
		switch {
		case i == from && i > 0, i == from+n-1 && i < len(w.steps)-1:
			line = row(draw.Dim.Text("⋮"))
		case i >= done:
			line = faint(line)
		}
		head = append(head, line)
	}
	return append(head, foot...)
}
