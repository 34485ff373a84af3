package elements

import (
	"gf-tui/engine/gf"
	"gf-tui/views/draw"
)

// conversion is a matrix at work: the input above its columns, and the output beside its rows.
type conversion struct {
	title               string
	matrix              gf.Matrix
	input, output       gf.Vector
	columns, rows       []string
	left, pitch         int // the width of the row labels, and of a column
	width, height, head int
	outputFirst         bool // it stands before the rows, whose ends are out of sight
}

// conversions returns the matrices that take the selected element to a basis, and back.
func (v *view) conversions(theme *draw.Theme, m mode) [2]conversion {
	f, z, basis, name, members := v.field, v.env.Selected(), v.basisOf(m), modeNames()[m], v.members(m)
	powers := make([]string, f.M())
	for i := range powers {
		powers[i] = gf.Term(f.Variable(), i)
	}
	return [2]conversion{
		newConversion(theme, "standard → "+name, basis.FromStandard(), gf.NewVector(f.M(), z.Poly()), powers, members),
		newConversion(theme, name+" → standard", basis.ToStandard(), basis.Coordinates(z), members, powers),
	}
}

func newConversion(theme *draw.Theme, title string, matrix gf.Matrix, input gf.Vector, columns, rows []string) conversion {
	k := conversion{title: title, matrix: matrix, input: input, output: matrix.Apply(input), columns: columns, rows: rows, pitch: 1, head: 3}
	m := matrix.Size()
	k.left = max(theme.Widest(draw.Plain.Cells(rows...)), len("in")) + 1
	switch {
	case m <= bytesM:
		k.pitch, k.head = theme.Widest(draw.Plain.Cells(columns...))+1, 4
	case m <= 32:
		k.pitch = 2
	}
	return k.measured(theme)
}

// named reports whether the columns have their names above them.
func (k conversion) named() bool { return k.head > 3 }

// fitted suits the matrix to a page of the given width. A tight one gives up the names of its
// columns, or else the space between them. The tightest gives up both.
func (k conversion) fitted(theme *draw.Theme, width int, tightness int) conversion {
	if tightness > 2 {
		k.pitch, k.head = 1, 3
	} else if tightness > 0 {
		k.pitch, k.head = min(max(k.pitch-1, 1), 2), 3
	}
	if narrow := width < 60; narrow && !k.named() { // the note on the order of the bits is out of sight there
		k.title += ", b₀ first"
	}
	if k = k.measured(theme); k.width > width {
		k.left, k.outputFirst = k.left+len("0 "), true
	}
	return k.measured(theme)
}

func (k conversion) measured(theme *draw.Theme) conversion {
	m := k.matrix.Size()
	k.width, k.height = max(k.left+2+m*k.pitch+4, theme.TextWidth(k.title)), k.head+m
	return k
}

// draw lights the entries that meet a 1 of the input: an output is their parity.
func (k conversion) draw(c draw.Canvas) {
	m, seen := k.matrix.Size(), c.Visible()
	x0, right := k.left+2, k.left+2+m*k.pitch
	c.Text(0, 0, draw.Bold, k.title)
	c.Text(0, k.head-2, draw.Dim, "in")

	out := draw.P(right+2, k.head-2)
	if k.outputFirst {
		out = draw.P(k.left-2, k.head-1)
	}
	c.Text(out.X-1, out.Y, draw.Dim, "out")
	c.Path(draw.Dim, draw.Light, draw.P(k.left, k.height), draw.P(k.left, k.head-1), draw.P(right, k.height))
	first, last := max((seen.X-x0)/k.pitch, 0), min((seen.X+seen.W-x0)/k.pitch+1, m)
	for j := first; j < last; j++ {
		if k.named() {
			c.Text(x0+j*k.pitch, 1, draw.Dim, k.columns[j])
		}
		c.Set(x0+j*k.pitch, k.head-2, draw.Signal(k.input.Bit(j)), rune('0'+k.input.Bit(j)))
	}
	for i := max(seen.Y-k.head, 0); i < min(seen.Y+seen.H-k.head, m); i++ {
		y, row := k.head+i, k.matrix.Row(i)
		c.Text(0, y, draw.Dim, k.rows[i])
		for j := first; j < last; j++ {
			style := draw.Signal(row.Bit(j) & k.input.Bit(j))
			if row.Bit(j) == 1 && style == draw.Dim {
				style = draw.Plain
			}
			c.Set(x0+j*k.pitch, y, style, rune('0'+row.Bit(j)))
		}
		c.Set(out.X, y, draw.Selected, rune('0'+k.output.Bit(i)))
	}
}
