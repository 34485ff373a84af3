package elements

import (
	"slices"
	"strings"

	"gf-tui/engine/gf"
	"gf-tui/views/draw"
)

func (v *view) basisOf(m mode) *gf.Basis {
	if m == normalBasis {
		return v.field.Normal()
	}
	return v.field.Dual()
}

func (v *view) currentBasis() *gf.Basis { return v.basisOf(v.mode) }

// members names the members of a basis: as elements in a small field, and else by their places.
func (v *view) members(m mode) []string {
	var names []string
	for i, z := range v.basisOf(m).Elements() {
		if v.field.M() <= namedMembers {
			names = append(names, v.env.Notation().Name(z))
		} else {
			names = append(names, map[mode]string{normalBasis: "β", dualBasis: "λ"}[m]+gf.Subscript(i))
		}
	}
	return names
}

// sumWorking shows that the members whose coordinate is 1 add up to the element.
func (v *view) sumWorking(theme *draw.Theme, m mode) []draw.Line {
	n, z, basis := v.env.Notation(), v.env.Selected(), v.basisOf(m)
	coordinates, names := basis.Coordinates(z), v.members(m)
	var rows [][]draw.Line
	for i, member := range basis.Elements() {
		bit, style := coordinates.Bit(i), draw.Dim
		if bit == 1 {
			style = draw.Plain
		}
		vector := style.Text(n.Vector(member))
		if bit == 0 {
			vector = nil
		}
		rows = append(rows, []draw.Line{draw.Signal(bit).Textf("%d", bit).Add(style, " × "+names[i]), vector})
	}
	rows = append(rows,
		[]draw.Line{nil, draw.Dim.Text(strings.Repeat("─", v.field.M()))},
		[]draw.Line{theme.Abridge(draw.Text("= "+v.name(z)), 12), draw.Selected.Text(n.Vector(z))})
	return append([]draw.Line{draw.Bold.Text("the " + modeNames()[m] + " sum")}, theme.Grid(rows)...)
}

// traceWorking shows each dual coordinate as its trace.
func (v *view) traceWorking(theme *draw.Theme) []draw.Line {
	n := v.env.Notation()
	var rows [][]draw.Line
	for k, term := range v.field.DualTerms(v.env.Selected()) {
		trace := v.field.Trace(term)
		rows = append(rows, []draw.Line{draw.Text("z" + gf.Subscript(k) + " = Tr(" + v.name(term) + ")"), draw.Text("= ").Add(draw.Signal(trace), draw.Number(int(trace)))})
	}
	return append([]draw.Line{draw.Bold.Text(n.DualRule())}, theme.Grid(rows)...)
}

// basisPage is the page of a basis, laid out for the selected element and one size of window.
type basisPage struct {
	roomW, roomH  int
	blocks        []block
	width, height int
}

// block is a part of a page at its place.
type block struct {
	draw.Rect
	draw func(draw.Canvas)
}

func textBlock(theme *draw.Theme, lines []draw.Line) block {
	return block{draw.Rect{W: theme.Widest(lines), H: len(lines)}, func(c draw.Canvas) { c.Lines(0, 0, lines) }}
}

// add sets blocks under what the page has, in rows of as many as fit, with a blank line between rows.
func (p *basisPage) add(gap int, blocks ...block) {
	x, y := 0, p.height
	for _, b := range blocks {
		if x > 0 && x+b.W > p.roomW {
			x, y = 0, p.height+1
		}
		b.X, b.Y = x, y
		x, p.width, p.height = x+b.W+gap, max(p.width, x+b.W), max(p.height, y+b.H)
		p.blocks = append(p.blocks, b)
	}
}

func normalRule(beta string) draw.Line { return draw.Text("β, β², β⁴, … with β = " + beta) }

// basisFacts describes the basis, and last the selected element in it.
func (v *view) basisFacts(theme *draw.Theme, width int) []draw.Fact {
	f, z := v.field, v.env.Selected()
	short := func(z gf.Element) draw.Line { return theme.Abridge(draw.Text(v.name(z)), min(longestName, width/4)) }
	facts := []draw.Fact{draw.TextFact("basis", v.env.Notation().DualRule())}
	if f.M() <= namedMembers {
		facts = append(facts, draw.TextFact("members", strings.Join(v.members(v.mode), " ")))
	}
	if v.mode == normalBasis {
		facts[0].Value = normalRule(short(f.NormalElement()).String())
		if complexity, err := v.complexity(); err == nil {
			facts = append(facts, draw.Fact{Label: "complexity", Value: complexityLine(complexity, f.M()).Add(draw.Dim, "  (2m−1 = "+draw.Number(2*f.M()-1)+" at best)")})
		}
	}
	element := short(z).Tint(draw.Selected).Add(draw.Plain, " = "+modeNames()[v.mode]+":")
	coordinates := theme.Abridge(draw.Text(v.currentBasis().Coordinates(z).String()), width-theme.Width(element))
	return append(facts, draw.Fact{Label: "element", Value: draw.Join(element, coordinates)})
}

// newBasisPage tries ever tighter layouts, and returns the first that fits, or else the lowest.
// In a low window the matrices come before the facts, so that they are in sight.
func (v *view) newBasisPage(theme *draw.Theme, w, h int) *basisPage {
	low, room := h < 12, w-labelWidth
	if low {
		room = w
	}
	facts, matrices := v.basisFacts(theme, room), v.conversions(theme, v.mode)
	workings := []block{textBlock(theme, v.sumWorking(theme, v.mode))}
	if v.mode == dualBasis {
		workings = append(workings, textBlock(theme, v.traceWorking(theme)))
	}
	var best *basisPage
	for tightness, gap := range []int{blockGap, blockGap, 3, 3} {
		facts, workings, blocks := slices.Clone(facts), workings, []block(nil)
		for _, k := range matrices {
			k = k.fitted(theme, w, tightness)
			blocks = append(blocks, block{draw.Rect{W: k.width, H: k.height}, k.draw})
		}
		element := facts[len(facts)-1].Value
		if low {
			facts = facts[:len(facts)-1]
		}
		if tightness > 1 && len(workings) > 1 && v.field.M() <= bytesM {
			facts, workings = append(facts, draw.Fact{Label: "by traces", Value: v.traces()}), workings[:1]
		}
		if tightness > 0 || !matrices[0].named() {
			facts = append(facts, draw.Fact{Label: "matrices", Value: draw.Dim.Text("the first row and the first column are for coordinate 0")})
		}
		p, lines := &basisPage{roomW: w, roomH: h}, slices.Concat([]draw.Line{nil}, theme.Facts(facts, w))
		if low {
			p.add(0, textBlock(theme, []draw.Line{element}))
			p.add(gap, append(blocks, workings...)...)
			p.add(0, textBlock(theme, lines))
		} else {
			p.add(0, textBlock(theme, append(lines, nil)))
			p.add(gap, append(blocks, workings...)...)
		}
		if p.width <= w && p.height <= h {
			return p
		}
		if best == nil || p.height < best.height || p.width <= w && best.width > w {
			best = p
		}
	}
	return best
}

// complexity is that of the normal basis in force, kept while the field stays.
func (v *view) complexity() (int, error) {
	var err error
	if v.ones == 0 {
		v.ones, err = v.field.Complexity(v.field.NormalElement())
	}
	return v.ones, err
}

func complexityLine(complexity, m int) draw.Line {
	if complexity == 2*m-1 {
		return draw.Text(draw.Number(complexity)).Add(draw.Good, " ★ optimal")
	}
	return draw.Text(draw.Number(complexity))
}

func (v *view) drawBasis(c draw.Canvas) {
	if w := c.W - pageMargins; v.basis == nil || v.basis.roomW != w || v.basis.roomH != c.H {
		v.basis = v.newBasisPage(c.Theme, w, c.H)
	}
	page := v.pane.Draw(v.aboveList(c, v.basis.height), v.basis.width, v.basis.height)
	for _, b := range v.basis.blocks {
		b.draw(page.Sub(b.X, b.Y, b.W, b.H))
	}
}
