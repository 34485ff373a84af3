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
	if text := countsText(counts); len(text) <= len(m.blockTitle(block)) || !m.terse && len(text) <= len(m.blockTitle(block))+4 {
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

func (v *view) pickBlock(block int) { v.pickSheet(v.sheets[v.model.sheetOf(block)]) }

// moveBlock goes to the nearest block that way, or else to the next in the order of the diagram.
func (v *view) moveBlock(dx, dy int) {
	nodes := v.model.diagram.Nodes[:len(v.model.blocks)]
	if to := nearest(nodes, v.sheet.block, dx, dy); !v.listed && (to != v.sheet.block || dx != 0) {
		v.pickBlock(to)
	} else {
		v.stepBlock(dx + dy)
	}
}

func (v *view) stepBlock(delta int) {
	v.pickBlock(max(min(v.sheet.block+delta, len(v.model.blocks)-1), 0))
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
	if v.listed = v.cramped && (p.Height > c.H || p.Width > c.W); v.listed {
		v.drawBlockList(c)
		return
	}
	if room := c.W - p.Width - 4; room >= 36 && c.H >= p.Height {
		var side draw.Canvas
		c, side = c.SplitColumns(p.Width + 4)
		v.drawAbout(side.Sub(0, 1, side.W, side.H-1))
	}
	v.diagram.Follow(p.Nodes[v.sheet.block].Box)
	c = v.diagram.Draw(c, p.Width, p.Height)
	for i, n := range p.Nodes {
		if i != v.sheet.block {
			paint(c, n, draw.Plain, draw.Light, nil)
		}
	}
	paint(c, p.Nodes[v.sheet.block], draw.Accent, draw.Light, nil)
	for _, n := range p.Nodes {
		box := c.Sub(n.Box.X, n.Box.Y, n.Box.W, n.Box.H)
		box.Clear()
		switch n.Kind {
		case layout.Block:
			v.drawBlock(box, n)
		case layout.Source:
			box.Text(0, 0, draw.Bold, n.Label)
		default:
			for y := range box.H { // each arrow brings some of its bits
				box.Text(1, y, draw.Bold, n.Label)
			}
		}
		for _, pin := range n.Pins {
			c.Set(pin.X-1, pin.Y, draw.Plain, '▶')
		}
	}
}

func (v *view) drawBlock(c draw.Canvas, n layout.Node) {
	m, chosen := v.model, n.Block == v.sheet.block
	inside, title := c.Box(nil), draw.Text(" "+m.blockTitle(n.Block)+" ")
	if chosen {
		title = draw.Selected.Text("«" + m.blockTitle(n.Block) + "»")
	}
	c.Line(1, 0, title)
	if len(n.Loads) > 0 {
		c.Set(c.W-1, n.Out.Y-n.Box.Y, draw.Dim, '├')
	}
	inside.Lines(0, 0, []draw.Line{v.blockValue(n.Block, inside.W), draw.Dim.Text(m.blockCost(n.Block))})
	c.OnClick(draw.Rect{W: c.W, H: c.H}, func() {
		if !chosen {
			v.pickBlock(n.Block)
		} else if v.mode == blocks {
			v.zoomIn()
		}
	})
}

// blockValue writes the vector that stands for a block, or the size of its matrix.
func (v *view) blockValue(block, width int) draw.Line {
	a := v.model.face(block)
	if a.Columns > 1 {
		return draw.Textf("%s %d×%d", a.Name, a.Rows, a.Columns)
	}
	return draw.Join(draw.Text(a.Name+" "), v.word(wiresOf(a), v.lowFirstIn(block), width-len(a.Name)-1))
}

// drawBlockList stands in for a diagram of which only a corner would be in sight.
func (v *view) drawBlockList(c draw.Canvas) {
	m, t := v.model, c.Theme
	rows, names, values := make([][]draw.Line, len(m.blocks)), 0, 0
	for i, b := range m.blocks {
		rows[i] = []draw.Line{t.Cut(draw.Text(m.blockTitle(i)), c.W*2/5), v.blockValue(i, c.W*2/5), draw.Dim.Text(draw.Number(b.Counts.Gates()))}
		names, values = max(names, t.Width(rows[i][0])), max(values, t.Width(rows[i][1]))
	}
	columns := []draw.Column{{Title: "block"}, {Title: "value"}, {Title: "gates", Right: true}}
	if names+values+len(">     |")+max(len("gates"), len(draw.Number(m.Stats().Gates()))) > c.W {
		columns = columns[:2]
	}
	v.blockList.Cursor = v.sheet.block
	v.blockList.Draw(c, draw.Rows{
		Columns: columns, Count: len(rows), Moved: v.pickBlock, Open: func(int) { v.zoomIn() },
		Row: func(i int) []draw.Line { return rows[i][:len(columns)] },
	})
}

// drawAbout describes the circuit beside its diagram, as far as there is room. The help has it all.
func (v *view) drawAbout(c draw.Canvas) {
	m := v.model
	var facts []draw.Fact
	add := func(label string, value draw.Line) {
		more := append(slices.Clone(facts), draw.Fact{Label: label, Value: value})
		if value.String() != "" && len(c.Theme.Facts(more, c.W)) <= c.H {
			facts = more
		}
	}
	if g, err := hw.Lookup(m.Name()); err == nil {
		add("idea", draw.Text(g.Summary))
	}
	add("result", draw.Text(m.result.Basis.String()))
	add("note", draw.Text(m.Note()))
	if s := m.Stats(); s.Counts != s.Datapath {
		for i, part := range []hw.Counts{s.Datapath, s.Sequencing, s.Conversion} {
			if part != (hw.Counts{}) {
				add([]string{"datapath", "sequencing", "conversion"}[i], draw.Text(countsText(part)))
			}
		}
	}
	add("key", legend(m.Stats().Counts))
	c.Lines(0, 0, c.Theme.Facts(facts, c.W))
}
