package circuit

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"gf-tui/engine/hw"
	"gf-tui/views/draw"
	"gf-tui/views/draw/layout"
)

// The frame of a block shows so many bits one by one, and else so many characters of their hex.
const (
	shownBits   = 17
	shownDigits = 9
)

// face returns the array that stands for a block in its frame.
func (m *model) face(block int) hw.Array { return m.sheets[m.sheetOf(block)].arrays[0] }

func (m *model) sheetOf(block int) int {
	return slices.IndexFunc(m.sheets, func(s sheet) bool { return s.block == block })
}

// layOutBlocks makes the block diagram, in shorter words if it would not fit a usual window.
func (m *model) layOutBlocks(ctx context.Context) (err error) {
	const usual = 79
	if m.diagram, err = layout.Blocks(ctx, m.Circuit, m.blockWidth); err == nil && m.diagram.Width > usual {
		m.terse = true
		m.diagram, err = layout.Blocks(ctx, m.Circuit, m.blockWidth)
	}
	return err
}

func (m *model) blockTitle(block int) string {
	if m.terse {
		return strings.NewReplacer("register ", "reg ", " and ", ", ").Replace(m.blocks[block].Name)
	}
	return m.blocks[block].Name
}

func (m *model) blockCost(block int) string {
	counts := m.blocks[block].Counts
	if counts == (hw.Counts{}) {
		return "wires only"
	}
	if text := counts.String(); len(text) <= len(m.blockTitle(block)) || !m.terse && len(text) <= len(m.blockTitle(block))+4 {
		return text
	}
	return draw.Count(counts.Gates(), "gate")
}

// blockWidth returns the width of the text in a block's frame.
func (m *model) blockWidth(block int) int {
	a := m.face(block)
	value := a.Rows
	if a.Columns > 1 {
		value = len(fmt.Sprint(a.Rows, a.Columns))
	} else if a.Rows > shownBits {
		value = shownDigits
	}
	return max(utf8.RuneCountInString(m.blockTitle(block)), len(m.blockCost(block)), len(a.Name)+1+value)
}

func (v *view) pickBlock(block int) { v.pickSheet(v.model.sheetOf(block)) }

// moveBlock goes to the nearest block that way, or else to the next in the order of the diagram.
func (v *view) moveBlock(dx, dy int) {
	nodes := v.model.diagram.Nodes[:len(v.model.blocks)]
	if to := nearest(nodes, v.block, dx, dy); to != v.block || dx != 0 {
		v.pickBlock(to)
	} else {
		v.pickBlock(max(min(v.block+dy, len(nodes)-1), 0))
	}
}

// nearest returns the node next to from: in its own column up or down, or in the next column that has any.
func nearest(nodes []layout.Node, from, dx, dy int) int {
	best, least := from, 0
	for i, n := range nodes {
		across, down := n.Column-nodes[from].Column, n.Box.Y-nodes[from].Box.Y
		if distance := abs(across)<<16 + abs(down); (across*dx > 0 || across == 0 && down*dy > 0) && (best == from || distance < least) {
			best, least = i, distance
		}
	}
	return best
}

func abs(n int) int { return max(n, -n) }

func (v *view) drawBlocks(c draw.Canvas) {
	p := v.model.diagram
	if room := c.W - p.Width - 4; room >= 36 && c.H >= p.Height {
		var side draw.Canvas
		c, side = c.SplitColumns(p.Width + 4)
		v.drawAbout(side.Sub(0, 1, side.W, side.H-1))
	}
	c = v.follow(c, blocks, &v.diagram, p.Nodes[v.block].Box, p.Width, p.Height)
	for i, n := range p.Nodes {
		if i != v.block {
			paint(c, n, draw.Plain, draw.Light, nil)
		}
	}
	paint(c, p.Nodes[v.block], draw.Accent, draw.Light, nil)
	for _, n := range p.Nodes {
		box := c.Sub(n.Box.X, n.Box.Y, n.Box.W, n.Box.H)
		box.Clear()
		switch n.Kind {
		case layout.Block:
			v.drawBlock(box, n)
		case layout.Source:
			box.Text(0, 0, draw.Bold, n.Label)
		default:
			box.Text(1, (box.H-1)/2, draw.Bold, n.Label)
		}
		for _, pin := range n.Pins {
			c.Set(pin.X-1, pin.Y, draw.Plain, '▶')
		}
	}
}

func (v *view) drawBlock(c draw.Canvas, n layout.Node) {
	m, chosen := v.model, n.Block == v.block
	inside, title := c.Box(nil), draw.Text(" "+m.blockTitle(n.Block)+" ")
	if chosen {
		title = draw.Selected.Text("«" + m.blockTitle(n.Block) + "»")
	}
	c.Line(1, 0, title)
	if len(n.Loads) > 0 {
		c.Set(c.W-1, n.Out.Y-n.Box.Y, draw.Dim, '├')
	}
	a := m.face(n.Block)
	value := draw.Text(fmt.Sprintf("%d×%d", a.Rows, a.Columns))
	if a.Columns == 1 {
		value = v.word(wiresOf(a), v.lowFirstIn(n.Block), inside.W-len(a.Name)-1)
	}
	inside.Lines(0, 0, []draw.Line{draw.Join(draw.Text(a.Name+" "), value), draw.Dim.Text(m.blockCost(n.Block))})
	c.OnClick(draw.Rect{W: c.W, H: c.H}, func() {
		if !chosen {
			v.pickBlock(n.Block)
		} else if v.mode == blocks {
			v.zoomIn()
		}
	})
}

// drawAbout describes the circuit beside its diagram, as far as there is room. The help has it all.
func (v *view) drawAbout(c draw.Canvas) {
	m := v.model
	var facts []draw.Fact
	add := func(label, text string) {
		more := append(slices.Clone(facts), draw.Fact{Label: label, Value: draw.Text(text)})
		if text != "" && len(c.Theme.Facts(more, c.W)) <= c.H {
			facts = more
		}
	}
	if g, err := hw.Lookup(m.Name()); err == nil {
		add("idea", g.Summary)
	}
	add("result", m.result.Basis.String())
	add("note", m.Note())
	if s := m.Stats(); s.Counts != s.Datapath {
		for i, part := range []hw.Counts{s.Datapath, s.Sequencing, s.Conversion} {
			if part != (hw.Counts{}) {
				add([]string{"datapath", "sequencing", "conversion"}[i], part.String())
			}
		}
	}
	c.Lines(0, 0, c.Theme.Facts(facts, c.W))
}
