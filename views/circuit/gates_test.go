package circuit

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"gf-tui/engine/hw"
	"gf-tui/views/draw"
	"gf-tui/views/draw/layout"
)

// reading is a picture as its characters, with the places of its nodes and nothing of its routes.
type reading struct {
	t     *testing.T
	rows  [][]rune
	nodes map[draw.Point]int
}

func read(t *testing.T, r *rig, p *layout.Picture) reading {
	r.paintGates(r.screen.Begin(p.Width, p.Height), p, -1)
	seen := reading{t: t, nodes: map[draw.Point]int{}}
	for row := range strings.SplitSeq(r.screen.String(), "\n") {
		seen.rows = append(seen.rows, []rune(fmt.Sprintf("%-*s", p.Width, row)))
	}
	for i, n := range p.Nodes {
		for x := range n.Box.W {
			seen.nodes[draw.P(n.Box.X+x, n.Box.Y)] = i
		}
	}
	return seen
}

var ways = [4]draw.Point{{Y: -1}, {X: 1}, {Y: 1}, {X: -1}}

func (s reading) arms(at draw.Point) (arms [4]draw.Weight, isLine bool) {
	if at.Y < 0 || at.Y >= len(s.rows) || at.X >= len(s.rows[at.Y]) {
		return arms, false
	}
	a, isLine := draw.ArmsOf(s.rows[at.Y][at.X])
	return [4]draw.Weight{a.Up, a.Right, a.Down, a.Left}, isLine
}

// follow goes on from a cell in one of the ways, and returns the nodes at which the wire ends.
// All of it must have the given weight.
func (s reading) follow(from draw.Point, way int, weight draw.Weight) []int {
	at, back := draw.P(from.X+ways[way].X, from.Y+ways[way].Y), (way+2)%4
	if node, arrived := s.nodes[at]; arrived {
		return []int{node}
	}
	arms, isLine := s.arms(at)
	switch glyph := s.rows[at.Y][at.X]; {
	case glyph == '•' || glyph == '●':
		arms = [4]draw.Weight{weight, weight, weight, weight}
	case !isLine && glyph != ' ' && way == 1, !slices.Contains(arms[:], draw.None): // a name on the wire, or a crossing
		if isLine && (arms[way] != weight || arms[back] != weight) {
			s.t.Fatalf("the wire changes its weight at %v", at)
		}
		return s.follow(at, way, weight)
	case arms[back] != weight:
		s.t.Fatalf("the wire breaks at %v, in %q", at, glyph)
	}
	var ends []int
	for next, arm := range arms {
		if next != back && arm != draw.None {
			ends = append(ends, s.follow(at, next, weight)...)
		}
	}
	return ends
}

func checkPicture(t *testing.T, r *rig, p *layout.Picture) {
	t.Helper()
	seen, feeds := read(t, r, p), make([][]hw.Wire, len(p.Nodes))
	for _, n := range p.Nodes {
		if start := draw.P(n.Box.X+n.Box.W-1, n.Box.Y); n.Kind != layout.Output && n.Kind != layout.Next && seen.rows[start.Y][start.X+1] != ' ' {
			for _, end := range seen.follow(start, 1, draw.Light+draw.Weight(r.run.now.Bit(n.Wire))) {
				feeds[end] = append(feeds[end], n.Wire)
			}
		}
	}
	for i, n := range p.Nodes {
		var want []hw.Wire
		text, bit := r.model.name(n.Wire)+" ", r.run.now.Bit(n.Wire)
		switch g := r.model.Gate(n.Wire); n.Kind {
		case layout.Gate:
			want, text = r.model.sources(n.Wire), map[hw.Kind]string{hw.And: "[&]", hw.Xor: "[⊕]", hw.Nand: "[N]", hw.Not: "[¬]"}[g.Kind]
		case layout.Next:
			want, text = []hw.Wire{g.A}, fmt.Sprint(r.model.name(n.Wire), "′ ", r.run.now.Bit(g.A))
		case layout.Output:
			want, text = []hw.Wire{n.Wire}, fmt.Sprint(n.Label, " ", bit)
		default:
			text += fmt.Sprint(bit)
		}
		slices.Sort(want)
		slices.Sort(feeds[i])
		if drawn := string(seen.rows[n.Box.Y][n.Box.X : n.Box.X+n.Box.W]); !slices.Equal(feeds[i], want) || !strings.Contains(drawn, text) {
			t.Fatalf("%q is fed by %v; want %q fed by %v, in:\n%s", drawn, feeds[i], text, want, r.screen)
		}
	}
}

// Following the characters on the screen gives back the netlist, and their weights give its values.
func TestThePictureIsFaithful(t *testing.T) {
	for _, g := range hw.Generators() {
		t.Run(g.Name, func(t *testing.T) {
			t.Parallel()
			r := newRig(t, 4, g.Name)
			r.press("P P w")
			checkPicture(t, r, r.whole.picture)
			for _, s := range r.model.sheets {
				if w := s.at(s.rows-1, 0); w != hw.NoWire {
					checkPicture(t, r, layout.Cone(r.model.Circuit, w, 80, 12))
				}
			}
		})
	}
}
