package conjugates

import (
	"fmt"
	"slices"

	"gf-tui/views/draw"
)

const (
	arrowWidth = 3
	leftOut    = -1 // in place of the index of a conjugate: a node that stands for several
)

// followed returns 1 if the working has passed along the arrow that leads to conjugate i.
func (s *classes) followed(i int) uint {
	if s.closed() || i > 0 && i < s.step {
		return 1
	}
	return 0
}

// nodeWidth returns the cells between the arrows on either side of conjugate i.
func (s *classes) nodeWidth(i int) int {
	if i == leftOut {
		return s.env.Theme.TextWidth(" … ")
	}
	return s.env.Theme.TextWidth(s.name(i)) + 2
}

func (s *classes) ringWidth(nodes []int, node func(int) int) int {
	width := arrowWidth
	for _, i := range nodes {
		width += arrowWidth + node(i)
	}
	return width
}

// nodes chooses the conjugates that a ring of the given width shows: the one that the working is at,
// then as many before and after it as fit.
func (s *classes) nodes(width int) []int {
	run := func(first, last int) (nodes []int) {
		if first > 0 {
			nodes = append(nodes, leftOut)
		}
		for i := first; i <= last; i++ {
			nodes = append(nodes, i)
		}
		if last < s.size()-1 {
			nodes = append(nodes, leftOut)
		}
		return nodes
	}
	fits := func(first, last int) bool { return s.ringWidth(run(first, last), s.nodeWidth) <= width }
	if s.size() <= width/arrowWidth && fits(0, s.size()-1) {
		return run(0, s.size()-1)
	}
	first := (s.step - 1) % s.size()
	last := first
	for first > 0 && fits(first-1, last) {
		first--
	}
	for last < s.size()-1 && fits(first, last+1) {
		last++
	}
	return run(first, last)
}

// drawCycle draws the conjugates in a ring, with the bits of their exponents if those fit and are
// wanted, and returns its height. The arrows that have been followed are heavy.
func (s *classes) drawCycle(c draw.Canvas, withBits bool) int {
	m, nodes, node := s.field.M(), s.nodes(c.W), s.nodeWidth
	even := func(int) int { return max(s.nameWidth()+2, m+1-arrowWidth) }
	if withBits = withBits && s.class.Powers != nil && !slices.Contains(nodes, leftOut) && s.ringWidth(nodes, even) <= c.W; withBits {
		node = even
	}
	width, bottom := s.ringWidth(nodes, node), 1
	if withBits {
		bottom++
	}
	height := bottom + 1
	if width > c.W { // for the scroll bar, as one whole value is too long
		height++
	}
	ring := s.cycleView.Draw(c.Sub(0, 0, c.W, height), width, bottom+1)
	ring.Wire(s.followed(0), draw.P(width-3, 0), draw.P(width-1, bottom), draw.P(0, 0), draw.P(2, 0))
	x, next := arrowWidth, 0
	for place, i := range nodes {
		if place > 0 {
			ring.Wire(s.followed(max(i, next)), draw.P(x-3, 0), draw.P(x-1, 0))
		}
		ring.Set(x-1, 0, draw.Signal(s.followed(max(i, next))), '▶')
		name := s.nodeName(i)
		ring.Line(x+(node(i)-c.Theme.Width(name))/2, 0, name)
		if withBits {
			ring.Text(x+(node(i)-m)/2, 1, draw.Dim, fmt.Sprintf("%0*b", m, s.class.Powers[i]))
		}
		x, next = x+node(i)+arrowWidth, i+1
	}
	captions := []string{"each arrow squares"}
	if note := "◂ exponents in binary: squaring rotates"; withBits && width+1+c.Theme.TextWidth(note) <= c.W {
		c.Text(width+1, 1, draw.Dim, note)
	} else if withBits {
		captions = []string{"each arrow squares, which rotates the exponent in binary", "squares; exponents in binary", "exponent bits"}
	} else if slices.Contains(nodes, leftOut) {
		captions = slices.Insert(captions, 0, fmt.Sprintf("each of %d arrows squares", s.size()))
	}
	seen := ring.Visible()
	if i := slices.IndexFunc(captions, func(caption string) bool { return len(caption)+6 <= width }); i >= 0 {
		ring.Text(seen.X+(min(width, seen.W)-len(captions[i]))/2-1, bottom, draw.Dim, " "+captions[i]+" ")
	}
	return height
}

func (s *classes) nodeName(i int) draw.Line {
	if i == leftOut {
		return draw.Dim.Text("…")
	}
	name := s.name(i)
	if i == s.step-1 {
		name = "[" + name + "]"
	}
	return s.style(i).Text(name).OnClick(func() { s.startAt(i) })
}
