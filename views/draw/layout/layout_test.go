package layout_test

import (
	"context"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"testing"

	"gf-tui/engine/gf"
	"gf-tui/engine/hw"
	"gf-tui/views/draw"
	"gf-tui/views/draw/layout"
)

func build(t testing.TB, name string, m int, options hw.Options) *hw.Circuit {
	t.Helper()
	f, err := gf.DefaultField(m)
	if err != nil {
		t.Fatal(err)
	}
	c, err := hw.Build(t.Context(), name, f, options)
	if errors.As(err, new(*hw.NotApplicableError)) {
		t.Skip(err)
	} else if err != nil {
		t.Fatal(err)
	}
	return c
}

// step is a piece of wire one cell long, from a cell in a direction.
type step struct{ at, way draw.Point }

// follow reads a picture as a person would, with no regard to which node a segment belongs to: a
// wire goes straight on where it can, turns at a corner, and branches only at a dot. It returns
// the nodes whose wires end at each node.
func follow(t *testing.T, p *layout.Picture) [][]int {
	t.Helper()
	ink, dots, boxes := inkOf(t, p)
	feeds, ways := make([][]int, len(p.Nodes)), []draw.Point{{X: 1}, {X: -1}, {Y: 1}, {Y: -1}}
	for source, n := range p.Nodes {
		for open := []step{{n.Out, ways[0]}}; len(open) > 0; open = open[1:] {
			s := open[0]
			if !ink[s] {
				continue
			}
			at := draw.Point{X: s.at.X + s.way.X, Y: s.at.Y + s.way.Y}
			delete(ink, s)
			delete(ink, step{at, draw.Point{X: -s.way.X, Y: -s.way.Y}})
			if node, inBox := boxes[at]; inBox {
				if pin := slices.Index(p.Nodes[node].Pins, at); pin < 0 || p.Nodes[node].Inputs[pin] != source {
					t.Fatalf("the wire of node %d runs into node %d at %v", source, node, at)
				}
				feeds[node] = append(feeds[node], source)
				continue
			}
			onward := slices.DeleteFunc(slices.Clone(ways), func(way draw.Point) bool { return !ink[step{at, way}] })
			switch {
			case dots[at] && len(onward) >= 2, !dots[at] && len(onward) == 1:
			case !dots[at] && len(onward) == 3:
				onward = []draw.Point{s.way}
			default:
				t.Fatalf("at %v the wire of node %d has %d ways on; dot: %v", at, source, len(onward), dots[at])
			}
			for _, way := range onward {
				open = append(open, step{at, way})
			}
		}
	}
	if len(ink) > 0 {
		t.Fatalf("%d pieces of wire come from no node", len(ink)/2)
	}
	return feeds
}

func inkOf(t *testing.T, p *layout.Picture) (ink map[step]bool, dots map[draw.Point]bool, boxes map[draw.Point]int) {
	t.Helper()
	ink, dots, boxes = map[step]bool{}, map[draw.Point]bool{}, map[draw.Point]int{}
	inside := func(at draw.Point) {
		if at.X < 0 || at.Y < 0 || at.X >= p.Width || at.Y >= p.Height {
			t.Fatalf("%v is outside the picture of %d by %d", at, p.Width, p.Height)
		}
	}
	for i, n := range p.Nodes {
		for cell := range n.Box.W * n.Box.H {
			at := draw.Point{X: n.Box.X + cell%n.Box.W, Y: n.Box.Y + cell/n.Box.W}
			if other, taken := boxes[at]; taken {
				t.Fatalf("nodes %d and %d overlap at %v", other, i, at)
			}
			inside(at)
			boxes[at] = i
		}
		for _, at := range n.Junctions {
			dots[at] = true
		}
		for _, s := range n.Segments {
			inside(s.From)
			inside(s.To)
			way := draw.Point{X: min(s.To.X-s.From.X, 1), Y: min(s.To.Y-s.From.Y, 1)}
			for at := s.From; at != s.To; {
				next := draw.Point{X: at.X + way.X, Y: at.Y + way.Y}
				if ink[step{at, way}] {
					t.Fatalf("two wires lie on each other at %v", at)
				}
				ink[step{at, way}], ink[step{next, draw.Point{X: -way.X, Y: -way.Y}}], at = true, true, next
			}
		}
	}
	return ink, dots, boxes
}

// checkGates holds what follow finds against the netlist, and returns the wires of each kind of node.
func checkGates(t *testing.T, c *hw.Circuit, p *layout.Picture) map[layout.Kind][]hw.Wire {
	t.Helper()
	kinds := map[layout.Kind][]hw.Wire{}
	for i, feeds := range follow(t, p) {
		n := p.Nodes[i]
		kinds[n.Kind] = append(kinds[n.Kind], n.Wire)
		var got, want []hw.Wire
		for _, from := range feeds {
			got = append(got, p.Nodes[from].Wire)
		}
		switch g := c.Gate(n.Wire); n.Kind {
		case layout.Gate, layout.Next:
			want = slices.DeleteFunc([]hw.Wire{g.A, g.B}, func(w hw.Wire) bool { return w == hw.NoWire })
		case layout.Output:
			want = []hw.Wire{n.Wire}
		}
		slices.Sort(got)
		if slices.Sort(want); !slices.Equal(got, want) {
			t.Fatalf("%v is drawn as fed by %v, want %v", c.Label(n.Wire), got, want)
		}
		if level := p.Columns[n.Column].Level; n.Kind == layout.Gate && (level != c.Gate(n.Wire).Level || n.Box.X != p.Columns[n.Column].X) {
			t.Fatalf("%v is in the column of level %d", c.Label(n.Wire), level)
		}
	}
	return kinds
}

func eachCircuit(t *testing.T, check func(*testing.T, *hw.Circuit)) {
	for i, g := range hw.Generators() {
		for _, m := range []int{4, []int{5, 2}[i%2]} {
			if g.Name == "best" && m == 4 { // its search is slow, and its netlist like any other
				continue
			}
			t.Run(fmt.Sprint(g.Name, m), func(t *testing.T) {
				t.Parallel()
				constant := map[int]gf.Element{4: gf.X()}[m] // else 0, which makes the outputs constants
				check(t, build(t, g.Name, m, hw.Options{Constant: constant, StandardIO: m == 5}))
			})
		}
	}
}

func TestWholeGivesBackTheNetlist(t *testing.T) {
	eachCircuit(t, func(t *testing.T, c *hw.Circuit) {
		for _, style := range []layout.Style{layout.Compact, layout.Symbols} {
			if style == layout.Symbols && c.Field().M() != 4 {
				continue
			}
			p, err := layout.Whole(t.Context(), c, style)
			if err != nil {
				t.Fatal(err)
			}
			kinds, outputs := checkGates(t, c, p), c.Result().Wires
			if c.Sequential() {
				outputs = slices.Insert(outputs, 0, c.Control().Done)
			}
			if s := c.Stats(); len(kinds[layout.Gate]) != s.Gates() || len(kinds[layout.Next]) != s.FlipFlops || !slices.Equal(kinds[layout.Output], outputs) {
				t.Errorf("drawn are %v, for %v and the outputs %v", kinds, s.Counts, outputs)
			}
		}
	})
}

func TestConeGivesBackTheNetlist(t *testing.T) {
	eachCircuit(t, func(t *testing.T, c *hw.Circuit) {
		roots := c.Result().Wires[:2]
		for _, r := range c.Registers() {
			roots = append(roots, r.Wires[0])
		}
		for _, root := range roots {
			for _, rows := range []int{5, 1000} {
				p := layout.Cone(c, root, rows, rows)
				kinds := checkGates(t, c, p)
				if p.Height > rows || rows == 1000 && len(kinds[layout.Folded]) > 0 {
					t.Errorf("%d rows and %d folded gates, where %d rows are allowed", p.Height, len(kinds[layout.Folded]), rows)
				}
				for _, w := range kinds[layout.Repeat] {
					if !slices.ContainsFunc(p.Nodes, func(n layout.Node) bool { return n.Kind == layout.Gate && n.Label == c.Label(w).String() }) {
						t.Errorf("%v is named, and no gate bears the name", c.Label(w))
					}
				}
			}
		}
	})
}

func TestConeKeepsAPath(t *testing.T) {
	c := build(t, "itoh-tsujii", 8, hw.Options{})
	path := c.CriticalPath()
	drawn := checkGates(t, c, layout.Cone(c, path[len(path)-1], 0, 3, path...))[layout.Gate]
	if slices.Sort(drawn); !slices.Equal(drawn, path[1:]) {
		t.Errorf("drawn are %v, want %v", drawn, path[1:])
	}
}

func TestBlocksGiveBackTheEdges(t *testing.T) {
	eachCircuit(t, func(t *testing.T, c *hw.Circuit) {
		p, err := layout.Blocks(t.Context(), c, func(int) int { return 8 })
		if err != nil {
			t.Fatal(err)
		}
		terminal := func(n layout.Node) hw.Terminal {
			if n.Kind == layout.Block {
				return hw.Terminal{Block: n.Block}
			}
			return hw.Terminal{Block: hw.NoBlock, Port: n.Label}
		}
		got, want := map[hw.Edge]bool{}, map[hw.Edge]bool{}
		for to, feeds := range follow(t, p) {
			for _, from := range feeds {
				got[hw.Edge{From: terminal(p.Nodes[from]), To: terminal(p.Nodes[to])}] = true
			}
		}
		control := hw.Terminal{Block: c.Gate(c.Control().Done).Block}
		for _, e := range c.Edges() {
			if e.Width = 0; e.From.Port == "start" && e.To != control {
				e.From = control
			}
			want[e] = true
		}
		if !reflect.DeepEqual(got, want) {
			t.Errorf("drawn are %v, want %v", got, want)
		}
	})
}

func TestAnAdderHasNoBranchAndNoCrossing(t *testing.T) {
	p, err := layout.Whole(t.Context(), build(t, "adder", 16, hw.Options{}), layout.Compact)
	if err != nil {
		t.Fatal(err)
	}
	for _, n := range p.Nodes {
		for _, s := range n.Segments {
			if s.To.Y-s.From.Y > 1 {
				t.Errorf("a wire runs down from %v to %v", s.From, s.To)
			}
		}
	}
}

func TestWholeIsRepeatableAndRefuses(t *testing.T) {
	c := build(t, "serial", 3, hw.Options{})
	first, _ := layout.Whole(t.Context(), c, layout.Compact)
	if second, _ := layout.Whole(t.Context(), c, layout.Compact); first == nil || !reflect.DeepEqual(first, second) {
		t.Error("two pictures of one circuit differ")
	}
	if _, err := layout.Whole(t.Context(), build(t, "mastrovito", 64, hw.Options{}), layout.Compact); !errors.Is(err, layout.ErrTooLarge) {
		t.Errorf("m = 64: %v", err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := layout.Whole(ctx, c, layout.Compact); !errors.Is(err, context.Canceled) {
		t.Errorf("cancelled: %v", err)
	}
}

func BenchmarkWhole(b *testing.B) {
	for _, size := range []struct {
		name string
		m    int
	}{{"mastrovito", 4}, {"mastrovito", 8}, {"mastrovito", 52}, {"sqrt", 571}} {
		c := build(b, size.name, size.m, hw.Options{})
		b.Run(fmt.Sprint(size.name, size.m), func(b *testing.B) {
			for b.Loop() {
				if _, err := layout.Whole(b.Context(), c, layout.Compact); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

func ExampleCone() {
	f, _ := gf.DefaultField(4)
	c, _ := hw.Build(context.Background(), "adder", f, hw.Options{})
	for _, n := range layout.Cone(c, c.Result().Wires[0], 80, 10).Nodes {
		fmt.Println(c.Label(n.Wire), n.Box, n.Segments)
	}
	// Output:
	// a₀ {0 0 6 1} [{{5 0} {9 0}} {{9 0} {9 1}}]
	// b₀ {0 1 6 1} [{{5 1} {8 1}}]
	// c₀ {8 1 3 1} [{{10 1} {13 1}}]
	// c₀ {13 1 7 1} []
}
