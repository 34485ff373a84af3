// Package schematic draws a circuit as an SVG picture, with the distinctive gate symbols of IEEE 91.
package schematic

import (
	"bufio"
	"context"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"gf-tui/engine/hw"
	"gf-tui/views/draw"
	"gf-tui/views/draw/layout"
)

// maxCells is the most gates and flip-flops that SVG draws one by one.
const maxCells = 1500

// The size in pixels of a cell of the layout, of the border, and of a line of the heading.
const (
	cellWidth  = 8
	cellHeight = 12
	margin     = 24
	lineHeight = 17
)

// Each gate has its output at (16, 0) and its inputs at x = −16, and is a cell's height from them.
const definitions = `<style>
text{font:11px "DejaVu Sans",Verdana,sans-serif;fill:#1c2330}
.title{font-size:15px;font-weight:bold}.note{fill:#5b6472}.small{font-size:9px;fill:#5b6472}
.end{text-anchor:end}.middle{text-anchor:middle}
.wire{fill:none;stroke:#39424f;stroke-linecap:square}.dot{fill:#39424f}
.critical .wire{stroke:#d1342b;stroke-width:2.2}.critical .dot{fill:#d1342b}
.part{stroke:#1c2330;stroke-width:1.2;stroke-linejoin:round}
</style>
<defs>
<path id="AND" class="part" fill="#dcebff" d="M-16-16H0a16 16 0 0 1 0 32H-16z"/>
<g id="NAND" class="part" fill="#e8defa"><path d="M-16-16H-6a16 16 0 0 1 0 32H-16z"/><circle cx="13" r="3"/></g>
<g id="XOR" class="part" fill="#ffefc9"><path d="M-13-16Q7-16 16 0Q7 16-13 16Q-4 0-13-16z"/><path fill="none" d="M-18-16Q-9 0-18 16"/></g>
<g id="NOT" class="part" fill="#dff3df"><path d="M-16-12L10 0L-16 12z"/><circle cx="13" r="3"/></g>
<g id="DFF"><path class="part" fill="#eceff3" d="M0-11H40V29H0zM0 14l7 5l-7 5M40 0h12"/><text x="4" y="4">D</text><text x="28" y="4">Q</text></g>
<path id="arrow" class="dot" d="M0 0l-8-4v8z"/>
</defs>`

// SVG writes the schematic of a circuit under a title: every gate in the column of its level, and
// the critical path in red. A circuit of more than maxCells gates and flip-flops is drawn as its
// block diagram, and the picture says so.
func SVG(out io.Writer, c *hw.Circuit, title string) error {
	s := sheet{Writer: bufio.NewWriter(out), c: c, blocks: c.Blocks()}
	ctx := context.Background() // maxCells keeps the work short
	stats, err := c.Stats(), layout.ErrTooLarge
	if stats.Gates()+stats.FlipFlops <= maxCells {
		s.Picture, err = layout.Whole(ctx, c, layout.Symbols)
	}
	if s.outline = errors.Is(err, layout.ErrTooLarge); s.outline {
		s.Picture, err = layout.Blocks(ctx, c, func(block int) int {
			return max(len(s.blocks[block].Name), len(s.blocks[block].Counts.String())*3/4)
		})
	}
	if err != nil {
		return err
	}
	s.write(title)
	return s.Flush()
}

// sheet puts out one picture. The buffer keeps the first error until it is flushed.
type sheet struct {
	*bufio.Writer
	*layout.Picture
	c       *hw.Circuit
	blocks  []hw.Block
	outline bool // it is the block diagram
	top     int  // the y of row 0
}

func (s *sheet) put(format string, args ...any) { fmt.Fprintf(s, format+"\n", args...) }

func escape(text string) string {
	var b strings.Builder
	_ = xml.EscapeText(&b, []byte(text)) // a Builder never fails
	return b.String()
}

func (s *sheet) text(x, y int, class, text string) {
	s.put(`<text x="%d" y="%d" class="%s">%s</text>`, x, y, class, escape(text))
}

func (s *sheet) at(p draw.Point) (x, y int) {
	if s.outline {
		return margin + p.X*cellWidth, s.top + p.Y*lineHeight
	}
	return margin + p.X*cellWidth, s.top + p.Y*cellHeight
}

// heading states the field, the bases, the counts and how to read the picture.
func (s *sheet) heading() []string {
	c, lines := s.c, []string{s.c.Computes()}
	if f := c.Field(); f != nil {
		lines[0] += fmt.Sprintf(" in %v, modulus %v (%s)", f, f.Modulus(), f.Modulus().Hex())
	}
	lines = append(lines, fmt.Sprintf("%v; depth %d", c.Stats().Counts, c.Stats().Depth))
	for _, port := range append(c.Operands(), c.Result()) {
		lines = append(lines, fmt.Sprintf("%s: %d bits, %v", port.Name, len(port.Wires), port.Basis))
	}
	if c.Note() != "" {
		lines = append(lines, c.Note())
	}
	if c.Sequential() {
		lines = append(lines, fmt.Sprintf("done rises %d clocks after start. All flip-flops share one clock.", c.Stats().Cycles))
	}
	switch {
	case s.outline:
		return append(lines, fmt.Sprintf("This is the block diagram: gates are drawn one by one only up to %d.", maxCells))
	case c.Sequential():
		lines = append(lines, "The output of each flip-flop comes back on the left under its name.")
	}
	return append(lines, "Wires join only at dots. The thick red ones are on the critical path.")
}

func (s *sheet) write(title string) {
	heading := s.heading()
	s.top = margin + (len(heading)+3)*lineHeight
	width, height := s.at(draw.Point{X: s.Width, Y: s.Height})
	width = max(width, margin+11*utf8.RuneCountInString(title))
	for _, line := range heading {
		width = max(width, margin+13*utf8.RuneCountInString(line)/2)
	}
	s.put(`<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="%d" height="%d" viewBox="0 0 %[1]d %[2]d">`,
		width+margin, height+margin)
	s.put("<title>%s</title>\n%s\n%s", escape(title), definitions, `<rect width="100%" height="100%" fill="#fff"/>`)
	s.text(margin, margin+4, "title", title)
	for i, line := range heading {
		s.text(margin, margin+6+(i+1)*lineHeight, "note", line)
	}
	for _, column := range s.Columns {
		if x, y := s.at(draw.Point{X: column.X + 2}); !s.outline && column.Level > 0 && column.Level <= s.c.Stats().Depth {
			s.text(x, y-16, "small middle", fmt.Sprint("level ", column.Level))
		}
	}
	critical := s.c.CriticalPath()
	for _, n := range s.Nodes {
		s.wire(n, slices.Contains(critical, n.Wire))
	}
	for _, n := range s.Nodes {
		s.node(n)
	}
	s.put("</svg>")
}

func (s *sheet) wire(n layout.Node, critical bool) {
	if len(n.Segments) == 0 {
		return
	}
	var path strings.Builder
	for _, segment := range n.Segments {
		x0, y0 := s.at(segment.From)
		x1, y1 := s.at(segment.To)
		fmt.Fprintf(&path, "M%d %dL%d %d", x0, y0, x1, y1)
	}
	name, class := n.Label, ""
	if n.Wire != hw.NoWire {
		name = s.c.Label(n.Wire).String()
	}
	if critical {
		class = ` class="critical"`
	}
	s.put(`<g%s><title>%s</title><path class="wire" d="%s"/>`, class, escape(name), path.String())
	for _, dot := range n.Junctions {
		x, y := s.at(dot)
		s.put(`<circle class="dot" cx="%d" cy="%d" r="2.8"/>`, x, y)
	}
	s.put("</g>")
}

func (s *sheet) use(symbol string, x, y int) {
	s.put(`<use xlink:href="#%s" x="%d" y="%d"/>`, symbol, x, y)
}

func (s *sheet) node(n layout.Node) {
	x, y := s.at(n.Out)
	left, top := s.at(draw.Point{X: n.Box.X, Y: n.Box.Y})
	switch n.Kind {
	case layout.Source:
		s.text(x-5, y+4, "end", n.Label)
	case layout.Gate:
		if s.use(s.c.Gate(n.Wire).Kind.String(), x-16, y); n.Label != "" {
			s.text(x+2, y-5, "small", n.Label)
		}
	case layout.Next:
		s.use("DFF", left, y)
		s.text(x+16, y+4, "name", n.Label)
	case layout.Output:
		s.arrows(n)
		s.text(left+5, top+(n.Box.H-1)*lineHeight/2+4, "name", n.Label)
	case layout.Block:
		height := (n.Box.H - 1) * lineHeight
		s.put(`<rect class="part" fill="#dcebff" x="%d" y="%d" width="%d" height="%d" rx="5"><title>%s</title></rect>`,
			left, top, x-left, height, escape(s.blocks[n.Block].Description))
		s.arrows(n)
		s.text((left+x)/2, top+height/2-3, "middle", n.Label)
		s.text((left+x)/2, top+height/2+11, "small middle", s.blocks[n.Block].Counts.String())
	}
}

func (s *sheet) arrows(n layout.Node) {
	for _, pin := range n.Pins {
		x, y := s.at(pin)
		s.use("arrow", x, y)
	}
}
