package calc

import (
	"math/big"
	"slices"
	"strings"

	"gf-tui/engine/gf"
	"gf-tui/engine/gf/working"
	"gf-tui/views"
	"gf-tui/views/draw"
)

// How much is written out depends on the degree of the field.
const (
	spelledOut  = 8  // up to here, elements are also given as polynomials
	inBits      = 16 // up to here, a table has vectors and powers; above, hex
	paddedBits  = 32 // up to here, vectors keep their leading zeros, and products are in bits
	longestName = 23 // a longer name or number in a sentence loses its middle
)

// Paper lays workings out as one would write them. It is not safe for concurrent use.
type Paper struct {
	Theme    *draw.Theme
	Notation *draw.Notation
	Powers   map[gf.Element]*big.Int // logarithms that the notation may lack
	Hex      bool                    // elements are named in hex, not as powers
}

// section is the working of one operation.
type section struct {
	kind       working.Kind
	method     working.Method
	title      draw.Line
	warning    []draw.Line // why the chosen method was not used, if it was not
	prose      draw.Line   // what the method does, to be wrapped
	blocks     []*block    // read one after another; they stand side by side where they fit
	conclusion draw.Line   // nil where the sections after this one lead to the result
}

// Lines returns a working under its title, with its prose wrapped to the width.
func (p Paper) Lines(w working.Working, width int) []draw.Line {
	var lines []draw.Line
	for _, s := range p.sections(w) {
		lines = append(lines, s.lines(p.Theme, width)...)
	}
	return lines
}

func (s section) lines(theme *draw.Theme, width int) []draw.Line {
	lines := []draw.Line{nil, s.title.Add(draw.Dim, "  by ").Add(draw.Accent, string(s.method))}
	var blocks [][]draw.Line
	for _, b := range s.blocks {
		blocks = append(blocks, b.lines)
	}
	body := slices.Concat(theme.WrapAll(s.warning, width-2), theme.Wrap(s.prose, width-2), theme.Flow(width-2, blockGap, blocks...))
	if s.conclusion != nil {
		body = append(body, s.conclusion)
	}
	for _, line := range body {
		lines = append(lines, draw.Join(draw.Spaces(2), line))
	}
	return lines
}

// sections returns the section of a working, and after it those of its parts.
func (p Paper) sections(w working.Working) []section {
	s := section{kind: w.Kind, method: w.Method, title: draw.Bold.Text(p.question(w)), conclusion: p.conclusion(w)}
	var prose string
	var parts []section
	switch steps := w.Steps.(type) {
	case working.Columns:
		prose, s.blocks = p.addition(w, steps)
	case working.Exponents:
		prose, s.blocks = p.exponents(w, steps)
	case working.Product:
		prose, s.blocks = p.product(w, steps)
	case working.Shifts:
		prose, s.blocks = p.shifts(w, steps)
	case working.Spread:
		prose, s.blocks = p.spread(w, steps)
	case working.MatrixProduct:
		prose, s.blocks = p.matrix(w, steps)
	case working.Rotation:
		prose, s.blocks = p.rotation(w, steps)
	case working.Conjugates:
		prose, s.blocks = p.conjugates(w, steps)
	case working.Euclid:
		prose, s.blocks = p.euclid(w, steps)
	case working.Ladder:
		prose, s.blocks = p.ladder(w, steps)
	case working.Quotient:
		prose, s.conclusion = "To divide, invert "+p.name(w.B)+" and then multiply by it.", nil
		parts = append(p.sections(steps.Inverse), p.sections(steps.Product)...)
	}
	if w.Declined != nil {
		s.warning = []draw.Line{draw.Warn.Text("Not by exponents").Add(draw.Plain, ", since "+w.Declined.Error()+".")}
	}
	s.prose = draw.Dim.Text(prose)
	return append([]section{s}, parts...)
}

func (p Paper) m() int { return p.Notation.Field.M() }

func (p Paper) short(text string) string {
	return p.Theme.Abridge(draw.Text(text), longestName).String()
}

// hexNumber matches 0x53, 53h, 8'h53 and {53}, but not the braces of an exponent or of a LaTeX command.
var hexNumber = views.Pattern(`(?i)0x|\b\d[0-9a-f]*h\b|\d'h|(?:^|[^^}a-z])\{[0-9a-f]{2,}\}`)

// InHex reports whether a line of input writes an element in hex, so that its answer should too.
func InHex(text string) bool { return hexNumber().MatchString(text[:min(len(text), 256)]) }

// Name returns z as a power of α if that is known and hex is not preferred, and else in hex. 0 and 1 are plain.
func (p Paper) Name(z gf.Element) string {
	switch e := p.Powers[z]; {
	case p.Hex && z.Poly().Degree() > 0:
		return z.Hex()
	case e == nil:
		return p.Notation.Name(z)
	default:
		return p.Notation.ShortPower(e)
	}
}

func (p Paper) name(z gf.Element) string { return p.short(p.Name(z)) }

func (p Paper) question(w working.Working) string {
	a := p.name(w.A)
	base := a
	if strings.HasPrefix(p.Theme.Text(a), p.Theme.Text("α")) && w.A != p.Notation.Field.Generator() {
		base = "(" + a + ")"
	}
	switch w.Kind {
	case working.Addition:
		return a + " + " + p.name(w.B)
	case working.Multiplication:
		return a + " × " + p.name(w.B)
	case working.Division:
		return a + " / " + p.name(w.B)
	case working.Squaring:
		return base + "²"
	case working.Inversion:
		return base + "⁻¹"
	case working.SquareRoot:
		return "√" + a
	case working.Trace:
		return "Tr(" + a + ")"
	}
	if w.Exponent.BitLen() <= inBits {
		return base + gf.Superscript(int(w.Exponent.Int64()))
	}
	return base + "^" + p.short(w.Exponent.String())
}

// conclusion gives the result in each of its short forms, once.
func (p Paper) conclusion(w working.Working) draw.Line {
	f, z := p.Notation.Field, w.Result
	forms := []string{z.Hex()}
	switch {
	case z.Poly().Degree() < 1:
		return draw.Dim.Text("so ").Add(draw.Plain, p.question(w)+" = ").Add(draw.Selected, z.Poly().String())
	case p.m() <= spelledOut:
		forms = []string{p.Notation.Vector(z), f.Polynomial(z)}
	case p.m() <= inBits:
		forms = []string{p.Notation.Vector(z), z.Hex()}
	}
	if name := p.name(z); p.m() <= inBits || !strings.HasPrefix(name, "0x") {
		forms = slices.CompactFunc(append(forms, name), func(a, b string) bool { return p.Theme.Text(a) == p.Theme.Text(b) })
	}
	line := draw.Dim.Text("so ").Add(draw.Plain, p.question(w))
	for _, form := range forms[:len(forms)-1] {
		line = line.Add(draw.Plain, " = "+form)
	}
	return line.Add(draw.Plain, " = ").Add(draw.Selected, forms[len(forms)-1])
}

// bits returns a polynomial as a vector in the bit order that is in force.
func (p Paper) bits(q gf.Poly, width int) string {
	if p.Notation.LowFirst {
		q = q.Reverse(width)
	}
	return q.Binary(width)
}

// value returns an element as an entry of a table.
func (p Paper) value(z gf.Element) draw.Line {
	if p.m() > inBits {
		return draw.Text(z.Hex())
	}
	return draw.Text(p.Notation.Vector(z)).Add(draw.Second, " "+p.name(z))
}

// poly returns a polynomial as an entry of a table.
func (p Paper) poly(q gf.Poly) draw.Line {
	if p.m() > inBits {
		return draw.Text(q.Hex())
	}
	return draw.Text(q.String())
}

// aside returns a polynomial to stand after its bits, in a field small enough for that.
func (p Paper) aside(q gf.Poly, variable string) draw.Line {
	if p.m() > spelledOut || q.Weight() > spelledOut {
		return nil
	}
	return draw.Dim.Text("  " + q.In(variable))
}

func rule(width int) draw.Line { return draw.Dim.Text(strings.Repeat("─", width)) }

// digits lays rows of bits out in columns, under headings if there are any. It returns the row of
// headings, and the function that sets one row, with the bits for which marked holds picked out.
func (p Paper) digits(headings []string) (draw.Line, func(bits string, marked func(column int) bool) draw.Line) {
	var head draw.Line
	widths := make([]int, len(headings))
	for i, heading := range headings {
		head, widths[i] = head.Add(draw.Dim, " "[:min(i, 1)]+heading), p.Theme.TextWidth(heading)
	}
	return head, func(bits string, marked func(int) bool) draw.Line {
		var line draw.Line
		for i := range len(bits) {
			span := draw.Span{Text: bits[i : i+1]}
			if i < len(widths)-1 {
				span.Text += strings.Repeat(" ", widths[i])
			}
			if marked != nil && marked(i) {
				span.Style = draw.Mark | draw.Bold
			}
			if last := len(line) - 1; last >= 0 && line[last].Style == span.Style {
				line[last].Text += span.Text
			} else {
				line = append(line, span)
			}
		}
		return line
	}
}
