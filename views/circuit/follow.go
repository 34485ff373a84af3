package circuit

import (
	"context"
	"slices"
	"strconv"

	"gf-tui/engine/hw"
	"gf-tui/views"
	"gf-tui/views/draw"
	"gf-tui/views/draw/layout"
)

const (
	unfoldedRows = 2000
	trailMax     = 256
)

// conePane is the tree of gates behind one wire.
type conePane struct {
	root     hw.Wire
	trail    []hw.Wire  // the roots to which Esc goes back
	room     draw.Point // the size that the pane last had
	tallest  int        // of the pictures that it has had in that room
	unfolded bool
	picture  *layout.Picture
	drawn    coneKey // what the picture is of
	node     int     // 1 more than the node that was last chosen, or 0
	port     draw.Viewport
}

type coneKey struct {
	root               hw.Wire
	room               draw.Point
	critical, unfolded bool
}

// wholePane is the picture of every gate.
type wholePane struct {
	picture *layout.Picture
	refusal error
	job     views.Job
	node    int
	port    draw.Viewport
}

// conePicture returns the tree of gates, with as many of them opened as fit in the pane.
func (v *view) conePicture() *layout.Picture {
	const leastLeaves = 4
	key := coneKey{v.cone.root, v.cone.room, v.critical, v.cone.unfolded}
	if v.cone.picture != nil && v.cone.drawn == key {
		return v.cone.picture
	}
	rows, keep := max(key.room.Y, leastLeaves), []hw.Wire(nil)
	if key.unfolded {
		rows = unfoldedRows
	}
	if key.critical {
		keep = v.model.path
	}
	p := layout.Cone(v.model.Circuit, key.root, key.room.X, rows, keep...)
	for !key.unfolded && !key.critical && p.Width > key.room.X && p.Height > leastLeaves {
		p = layout.Cone(v.model.Circuit, key.root, key.room.X, p.Height-1-p.Height/8)
	}
	v.cone.picture, v.cone.drawn = p, key
	return p
}

func (v *view) layOutWhole() {
	if m := v.model; v.whole.picture == nil && !v.whole.job.Running() {
		v.whole.refusal = nil
		views.Start(v.env, &v.whole.job, "laying out", func(ctx context.Context, _ *views.Progress) (*layout.Picture, error) {
			return layout.Whole(ctx, m.Circuit, layout.Compact)
		}, func(p *layout.Picture, err error) { v.whole.picture, v.whole.refusal = p, err })
	}
}

// cursorIn returns the node that has the cursor, or −1. A wire may have several, and hint tells which was chosen.
func (v *view) cursorIn(p *layout.Picture, hint int) int {
	if hint > 0 && hint <= len(p.Nodes) && p.Nodes[hint-1].Wire == v.wire {
		return hint - 1
	}
	if last := len(p.Nodes) - 1; p != v.whole.picture && p.Nodes[last].Kind == layout.Next && p.Nodes[last].Wire == v.wire {
		return last
	}
	return slices.IndexFunc(p.Nodes, func(n layout.Node) bool { return n.Wire == v.wire })
}

// pickNode puts the cursor on a node of either picture.
func (v *view) pickNode(p *layout.Picture, node int) {
	v.wire = p.Nodes[node].Wire
	if p != v.whole.picture {
		v.cone.node = node + 1
		return
	}
	v.cone.trail = nil
	v.setRoot(v.wire)
	v.whole.node = node + 1
}

func (v *view) setRoot(w hw.Wire) {
	v.wire, v.cone.root, v.cone.node, v.cone.port, v.whole.node = w, w, 0, draw.Viewport{}, 0
}

// descend shows the gates behind w, and remembers the way back.
func (v *view) descend(w hw.Wire) {
	if w != v.cone.root {
		v.cone.trail = append(v.cone.trail[max(len(v.cone.trail)-trailMax, 0):], v.cone.root)
	}
	v.setRoot(w)
}

func (v *view) ascend() {
	from, last := v.cone.root, len(v.cone.trail)-1
	v.setRoot(v.cone.trail[last])
	v.cone.trail = v.cone.trail[:last]
	if v.wire = from; v.cursorIn(v.conePicture(), 0) < 0 {
		v.wire = v.cone.root
	}
}

// goTo puts the cursor on a wire, in the gates that are on show if it is among them.
func (v *view) goTo(w hw.Wire) {
	if w == hw.NoWire {
		return
	}
	v.wire = w
	if v.mode == whole {
		v.setRoot(w)
		return
	}
	if v.mode = gates; v.cursorIn(v.conePicture(), v.cone.node) < 0 {
		v.descend(w)
	}
}

func (v *view) moveWire(dx, dy int) {
	p, hint := v.whole.picture, v.whole.node
	if v.mode == gates {
		p, hint = v.conePicture(), v.cone.node
	}
	if p == nil {
		return
	}
	switch at := v.cursorIn(p, hint); {
	case at < 0:
		v.pickNode(p, len(p.Nodes)-1)
	case dx < 0:
		v.toSource(p, at)
	case dx > 0:
		v.toLoad(p, at)
	default:
		v.pickNode(p, inRow(p, at, dy, v.mode == whole))
	}
}

// inRow returns the node that is nearest to so many rows up or down. In a tree any column will do.
func inRow(p *layout.Picture, from, dy int, sameColumn bool) int {
	here, best, least := p.Nodes[from], from, 0
	dy = max(min(dy, p.Height), -p.Height)
	for i, n := range p.Nodes {
		down, across := n.Box.Y-here.Box.Y, abs(n.Column-here.Column)
		if down*dy <= 0 || sameColumn && across > 0 {
			continue
		}
		if distance := abs(down-dy)<<12 + across; best == from || distance < least {
			best, least = i, distance
		}
	}
	return best
}

// closest returns that of the nodes which is fewest rows from another.
func closest(p *layout.Picture, nodes []int, to int) int {
	y := p.Nodes[to].Box.Y
	return slices.MinFunc(nodes, func(a, b int) int { return abs(p.Nodes[a].Box.Y-y) - abs(p.Nodes[b].Box.Y-y) })
}

// twin returns the node of the given kind that has the same wire as n.
func twin(p *layout.Picture, n layout.Node, kind layout.Kind) int {
	return slices.IndexFunc(p.Nodes, func(other layout.Node) bool { return other.Kind == kind && other.Wire == n.Wire })
}

func (v *view) toSource(p *layout.Picture, at int) {
	n := p.Nodes[at]
	switch stored := v.model.Gate(n.Wire).Kind == hw.FlipFlop; {
	case len(n.Inputs) > 0:
		v.pickNode(p, closest(p, n.Inputs, at))
	case n.Kind == layout.Repeat:
		v.pickNode(p, twin(p, n, layout.Gate))
	case stored && v.mode == whole:
		v.pickNode(p, twin(p, n, layout.Next))
	case stored || n.Kind == layout.Folded:
		v.descend(n.Wire)
	}
}

func (v *view) toLoad(p *layout.Picture, at int) {
	n := p.Nodes[at]
	atRoot := v.mode == gates && (len(n.Loads) == 0 || p.Nodes[n.Loads[0]].Kind == layout.Output)
	switch loads := v.model.Loads(n.Wire); {
	case !atRoot && len(n.Loads) > 0:
		v.pickNode(p, closest(p, n.Loads, at))
	case !atRoot && n.Kind == layout.Next:
		v.pickNode(p, twin(p, n, layout.Source))
	case !atRoot:
	case len(v.cone.trail) > 0:
		v.ascend()
	case len(loads) == 1:
		v.setRoot(loads[0])
	case len(loads) > 1:
		v.chooseConnection()
	}
}

func (v *view) toggleUnfolded() {
	v.cone.unfolded = !v.cone.unfolded
	v.goTo(v.wire)
}

// toggleCritical marks the critical path, and shows the gates at its end.
func (v *view) toggleCritical() {
	if v.critical = !v.critical; v.critical && len(v.model.path) > 0 {
		end := v.model.path[len(v.model.path)-1]
		v.pointAt(end)
		v.cone.trail = nil
		v.setRoot(end)
	}
	if v.critical || v.mode == gates {
		v.goTo(v.wire)
	}
}

func (v *view) chooseConnection() {
	m, wires := v.model, map[string]hw.Wire{}
	chooser := views.Chooser{Title: "Connections of " + m.name(v.wire), Submit: func(value string) error {
		if m == v.model {
			v.goTo(wires[value])
		}
		return nil
	}, Columns: []draw.Column{{}, {Title: "wire"}, {Title: "value"}, {Title: "driver"}, {Title: "level"}, {Title: "block"}}}
	add := func(role string, list []hw.Wire) {
		for _, w := range list {
			g, block, key := m.Gate(w), "", nameKey(m.name(w))
			if g.Block != hw.NoBlock {
				block = m.blocks[g.Block].Name
			}
			wires[key] = w
			chooser.Choices = append(chooser.Choices, views.Choice{Value: key, Cells: slices.Concat(
				[]draw.Line{draw.Dim.Text(role), draw.Text(m.name(w)), v.value(w)}, draw.Plain.Cells(g.Kind.String(), strconv.Itoa(g.Level), block))})
		}
	}
	add("load", m.Loads(v.wire))
	add("source", m.sources(v.wire))
	if len(wires) == 0 {
		v.env.Send(views.Notice{Text: m.name(v.wire) + " is connected to no gate."})
		return
	}
	v.env.Send(chooser)
}
