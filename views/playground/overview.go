package playground

import (
	"strconv"

	"gf-tui/views/draw"
)

// drawOverview shows all of a word that is too long for its rows, and returns how many rows it took.
func (v *view) drawOverview(c draw.Canvas, w window) int {
	width := c.W - labelWidth - 1
	each := (v.n + width*c.H - 1) / (width * c.H)
	cells := (v.n + each - 1) / each
	rows := (cells + width - 1) / width
	width = (cells + rows - 1) / rows
	c.Text(0, 0, draw.Dim, "all "+strconv.Itoa(v.n))
	marks := v.scene.marks(v.scene.traced, each, v.total())
	for i, mark := range marks {
		x, y := labelWidth+1+i%width, i/width
		if mark.Text == "" && (i+1)*each > w.first && i*each < w.first+w.count {
			mark = draw.Span{Text: "━", Style: draw.Accent}
		} else if mark.Text == "" {
			mark = draw.Span{Text: "─", Style: draw.Dim}
		}
		mark.Click = func() { v.moveTo(v.block, v.scene.firstHit(v.block, i*each, each)) }
		c.Line(x, y, draw.Line{mark})
	}
	return rows
}

// marks sums up the damage to a block in one character for each so many symbols: x for an error, ? for an
// erasure, or a count. Only what is on the wire before the place arrived counts.
func (s *scene) marks(block, each, arrived int) []draw.Span {
	marks, counts := make([]draw.Span, (s.n+each-1)/each), make([]int, (s.n+each-1)/each)
	b := &s.blocks[block]
	add := func(p int, mark draw.Span) {
		if i := p / each; s.wire(block, p) < arrived {
			if counts[i]++; counts[i] > 1 {
				mark = draw.Span{Text: "23456789#"[min(counts[i]-2, 8):][:1], Style: draw.Bad | draw.Bold}
			}
			marks[i] = mark
		}
	}
	for _, p := range b.word.Erasures {
		add(p, draw.Span{Text: "?", Style: draw.Warn | draw.Bold})
	}
	right := b.base
	if !s.known() && b.outcome != failed {
		right = b.result.Codeword
	}
	for p, symbol := range b.word.Symbols {
		if symbol != right[p] && !s.hit(block, p).erased {
			add(p, draw.Span{Text: "x", Style: draw.Bad | draw.Bold})
		}
	}
	return marks
}

// firstHit returns the first damaged position among so many, or else the first of them.
func (s *scene) firstHit(block, from, count int) int {
	for p := from; p < min(from+count, s.n); p++ {
		if s.hit(block, p) != (hit{}) {
			return p
		}
	}
	return min(from, s.n-1)
}
