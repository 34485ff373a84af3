package circuit

import (
	"slices"
	"strconv"

	"gf-tui/engine/hw"
	"gf-tui/views/draw"
	"gf-tui/views/draw/layout"
)

func (v *view) paneOfWhole() pane {
	p := v.whole.picture
	all := fixedPane(p.Width, p.Height+1, func(c draw.Canvas) { v.drawGates(c, whole, p, v.whole.node, &v.whole.port) })
	all.least = min(p.Height/2, 3*paneRows)
	return all
}

// drawGates shows the part of a picture that is in sight, under a rule that numbers its levels.
func (v *view) drawGates(c draw.Canvas, of mode, p *layout.Picture, hint int, port *draw.Viewport) {
	title, cursor, box := modeNames()[of], v.cursorIn(p, hint), draw.Rect{}
	if cursor >= 0 {
		box = p.Nodes[cursor].Box
		if toEnd := p.Width - box.X; toEnd < c.W*2/3 && slices.Contains(v.model.result.Wires, v.wire) {
			box.W = toEnd // so that the output that it drives is in sight too
		}
	}
	body := follow(v.rule(c, of, title), port, box, p.Width, p.Height)
	for _, column := range p.Columns[1 : len(p.Columns)-1] {
		label := draw.Dim.Text(strconv.Itoa(column.Level))
		if column.Level == v.delay && v.delay < v.depth() {
			label = (draw.Mark | draw.Bold).Text("▾" + label.String())
		}
		if x := column.X + 1 - port.X; x > len(title)+3 && x < c.W-3 {
			c.Centre(x, 0, draw.Join(draw.Spaces(1), label, draw.Spaces(1)))
		}
	}
	v.paintGates(body, p, cursor)
}

func (v *view) paintGates(c draw.Canvas, p *layout.Picture, cursor int) {
	click := func(node int) func() {
		return func() {
			if node != cursor || !v.flip(v.wire) {
				v.pickNode(p, node)
			}
		}
	}
	seen := c.Visible()
	// The first layer has the wires that are not reached yet. Where wires cross, the later layer gives the colour.
	var layers [3][]int
	for i := range p.Nodes {
		n := &p.Nodes[i]
		if !slices.ContainsFunc(n.Segments, func(s layout.Segment) bool { return meets(seen, span(s)) }) {
			continue
		}
		switch {
		case !v.signal(n.Wire).known:
			layers[0] = append(layers[0], i)
		case n.Wire == v.wire || v.onPath(n.Wire):
			layers[2] = append(layers[2], i)
		default:
			layers[1] = append(layers[1], i)
		}
	}
	for depth, layer := range layers {
		for _, i := range layer {
			n := p.Nodes[i]
			paint(c, n, v.wireStyle(n.Wire), draw.Light+draw.Weight(v.signal(n.Wire).bit), click(i))
		}
		if depth == 0 && len(layer) > 0 {
			c.Dash()
		}
	}
	for i := range p.Nodes {
		n := &p.Nodes[i]
		if box := n.Box; meets(seen, draw.Rect{X: box.X, Y: box.Y, W: box.W + len(n.Label) + 1, H: 1}) {
			v.drawNode(c, n, i == cursor)
			c.OnClick(box, click(i))
		}
	}
}

func span(s layout.Segment) draw.Rect {
	return draw.Rect{X: s.From.X, Y: s.From.Y, W: s.To.X - s.From.X + 1, H: s.To.Y - s.From.Y + 1}
}

func meets(a, b draw.Rect) bool {
	return a.X < b.X+b.W && b.X < a.X+a.W && a.Y < b.Y+b.H && b.Y < a.Y+a.H
}

// paint draws the wire of a node, with a dot at each branch that would not show as a T.
func paint(c draw.Canvas, n layout.Node, style draw.Style, weight draw.Weight, click func()) {
	seen := c.Visible()
	for _, s := range n.Segments {
		if !meets(seen, span(s)) {
			continue
		}
		c.Path(style, weight, s.From, s.To)
		if click != nil {
			c.OnClick(span(s), click)
		}
	}
	for _, dot := range n.Junctions {
		if meets(seen, draw.Rect{X: dot.X, Y: dot.Y, W: 1, H: 1}) && (c.Theme.ASCII || fourWay(n, dot)) {
			c.Set(dot.X, dot.Y, style, []rune("•●")[weight-draw.Light])
		}
	}
}

// fourWay reports whether two segments pass through a junction, which then looks like a crossing.
func fourWay(n layout.Node, at draw.Point) bool {
	through := 0
	for _, s := range n.Segments {
		if meets(span(s), draw.Rect{X: at.X, Y: at.Y, W: 1, H: 1}) && at != s.From && at != s.To {
			through++
		}
	}
	return through == 2
}

func (v *view) onPath(w hw.Wire) bool {
	_, found := slices.BinarySearch(v.model.path, w)
	return found && v.critical
}

func (v *view) wireStyle(w hw.Wire) draw.Style {
	switch s := v.signal(w); {
	case s.wrong || s.forced:
		return s.style()
	case v.onPath(w):
		return draw.Mark | s.style()&draw.Bold
	case w == v.wire:
		return draw.Accent | s.style()&draw.Bold
	default:
		return s.style()
	}
}

func symbol(k hw.Kind) string {
	return [...]string{hw.And: "&", hw.Xor: "⊕", hw.Nand: "N", hw.Not: "¬"}[k]
}

// legend explains the wires, and the kinds of gate that a circuit has.
func legend(n hw.Counts) draw.Line {
	line := draw.Signal(1).Text("━━").Add(draw.Plain, " 1  ").Add(draw.Signal(0), "──").Add(draw.Plain, " 0")
	for kind, count := range [...]int{hw.And: n.And, hw.Xor: n.Xor, hw.Nand: n.Nand, hw.Not: n.Not} {
		if count > 0 {
			line = line.Add(draw.Plain, "  ["+symbol(hw.Kind(kind))+"] "+hw.Kind(kind).String())
		}
	}
	return line
}

func (v *view) drawNode(c draw.Canvas, n *layout.Node, chosen bool) {
	x, y, style := n.Box.X, n.Box.Y, draw.Plain
	brackets := "[]"
	if v.onPath(n.Wire) && n.Kind != layout.Next {
		style, brackets = draw.Mark|draw.Bold, "{}"
	}
	if chosen {
		style, brackets = draw.Selected|draw.Reverse, "«»"
	}
	around := []rune(brackets)
	switch n.Kind {
	case layout.Gate:
		x = c.Text(x, y, style, string(around[0])+symbol(v.model.Gate(n.Wire).Kind)+string(around[1]))
		if s := v.signal(n.Wire); s.forced || s.wrong {
			c.Text(x, y, draw.Bad|draw.Bold, s.mark())
		}
		c.Text(x+1, y, draw.Plain, n.Label)
	case layout.Output, layout.Next:
		label, shown := n.Label, n.Wire
		if n.Kind == layout.Next {
			label, shown = label+"′", v.model.Gate(n.Wire).A
		}
		name := draw.Spaces(1).Add(draw.Bold, label).Add(draw.Plain, " ")
		if chosen {
			name = style.Text("«" + label + "»")
		}
		c.Line(x, y, draw.Join(v.wireStyle(shown).Text("▶"), name, v.value(shown)))
	default:
		c.Line(x, y, draw.Join(draw.Spaces(1), style.Text(n.Label), draw.Spaces(1), v.value(n.Wire)))
		switch {
		case chosen:
			c.Set(x, y, style, around[0])
			c.Set(x+n.Box.W-3, y, style, around[1])
		case n.Kind == layout.Folded && c.Theme.ASCII: // a tilde would read as NOT
			c.Set(x, y, draw.Accent, '.')
		case n.Kind == layout.Folded:
			c.Set(x, y, draw.Accent, '…')
		case n.Kind == layout.Repeat:
			c.Set(x, y, draw.Accent, '↑')
		}
	}
}
