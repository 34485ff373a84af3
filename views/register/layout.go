package register

import (
	"gf-tui/engine/lfsr"
	"gf-tui/views/draw"
)

const minPanelRows = 5

// plan is the rows that each part of the page takes. It does not change as the register runs.
type plan struct {
	flat   bool
	beside bool // the two forms stand side by side
	folded bool // the picture has only some of the cells
	paged  bool // the register and the panels take turns
	air    int  // a blank row between the parts, where there is room

	title, pictures, strip, tapes, narration int
}

// rows counts the bar of pages too.
func (p plan) rows() int { return 1 + p.title + p.pictures + p.strip + p.tapes + p.narration + 3*p.air }

// plan gives the panels their rows by flattening the picture, then by making the strip one of them,
// and at last by letting the register take turns with them.
func (v *view) plan(w, h int) plan {
	w -= 2
	boxed, flat := v.arrange(w, h, false), v.arrange(w, h, true)
	bare := flat
	bare.strip = 0
	for _, p := range [...]plan{boxed, flat, bare} {
		if spare := h - p.rows(); spare >= minPanelRows {
			p.air = min(spare/18, 1)
			return p
		}
	}
	p := flat
	if boxed.rows() <= h {
		p = boxed
	}
	p.paged = true
	if p.rows() > h {
		p.strip = 0
	}
	for _, part := range [...]*int{&p.tapes, &p.tapes, &p.narration, &p.narration, &p.title} {
		if p.rows() > h {
			*part = max(*part-1, 0)
		}
	}
	return p
}

// arrange returns the rows that the parts would like.
func (v *view) arrange(w, h int, flat bool) plan {
	longest := v.trace.moment(v.trace.end)
	s := fit(longest, w, flat)
	p := plan{flat: flat, folded: s.shown < longest.cells(), title: 1, pictures: s.height, tapes: 1, narration: 1}
	if v.mode == recovery && !flat {
		p.pictures = newShape(longest, size{3, 1}, false).height // it has boxes while it is short
	}
	if w < narrationWidth {
		p.narration = 2
		if v.mode == division || v.mode == multiplication || v.mode == encoding {
			p.tapes = 2
		}
	}
	if v.trace.twin != nil {
		half := fit(longest, (w-2)/2, flat)
		roomy := h >= 2*(s.height+1+panelHeight) // then two full pictures are better than two cramped ones
		p.beside = half.shown == longest.cells() && half.width <= (w-2)/2 && half.flat == s.flat && (half.gap > 2 || !roomy)
		if p.pictures++; !p.beside { // each has a caption
			p.pictures *= 2
		}
	}
	if p.folded && v.mode != recovery { // there it would stand empty at first
		p.strip = min(len(stripRows(longest, w)), max(6, h/4))
	}
	return p
}

func (v *view) Extent(w, h int) (int, int) { return w, max(h, v.plan(w, h).rows()) }

func (v *view) Draw(c draw.Canvas) {
	p := v.plan(c.W, c.H)
	defer c.Focus(draw.Rect{W: 1, H: 1}) // should the page scroll, the register stays in sight, not the table's row
	bar, c := c.Sub(1, 0, c.W-2, c.H).SplitRows(1)
	v.drawModes(bar)
	v.lead, v.shared = "", false
	panels := v.panels()
	if p.folded && p.strip == 0 {
		panels = append(panels, panel{title: "cells", draw: v.drawStrip, rows: func(w int) int { return len(stripRows(v.trace.moment(v.trace.end), w)) }})
	}
	if !p.paged {
		v.drawPanels(v.drawRegister(c, p), panels)
		return
	}
	table, _ := v.tablePanel(c.W)
	panels = append([]panel{{title: "register"}, table}, panels...)
	if v.shared = true; v.panel%len(panels) == 0 {
		v.lead = registerLead
		v.drawRegister(c, p)
	} else {
		v.lead = panelLead
		v.drawTabbed(c, panels)
	}
}

// drawRegister draws the picture with what belongs to it, and returns the rows that are left.
func (v *view) drawRegister(c draw.Canvas, p plan) draw.Canvas {
	for _, part := range [...]struct {
		rows, air int
		draw      func(draw.Canvas)
	}{
		{p.title, p.air, v.drawTitle},
		{p.pictures, 0, func(c draw.Canvas) { v.drawPictures(c, p) }},
		{p.strip, p.air, v.drawStrip},
		{p.tapes, 0, v.drawTapes},
		{p.narration, p.air, v.drawNarration},
	} {
		if part.rows > 0 {
			part.draw(c.Sub(0, 0, c.W, part.rows))
		}
		_, c = c.SplitRows(part.rows + part.air)
	}
	return c
}

func (v *view) drawPictures(c draw.Canvas, p plan) {
	if v.trace.twin == nil {
		v.drawPicture(c, v.trace, p.flat)
		return
	}
	internal, external := v.trace, v.trace.twin
	if v.register.Form() == lfsr.External {
		internal, external = external, internal
	}
	a, b := c.SplitRows(c.H / 2)
	if p.beside {
		a, b = c.Halves()
	}
	for i, t := range [...]*trace{internal, external} {
		caption, picture := [...]draw.Canvas{a, b}[i].SplitRows(1)
		name := draw.Text(FormName(t.run.Start().Form())).Add(draw.Dim, "  state ")
		state := c.Theme.Abridge(draw.Text(t.moment(v.at).State.Hex()), caption.W-4-c.Theme.Width(name))
		caption.Rule(0, c.Theme.FirstToFit(caption.W-4, draw.Join(name, state), name[:1]))
		v.drawPicture(picture, t, p.flat)
	}
}

func (v *view) drawPicture(c draw.Canvas, t *trace, flat bool) {
	m := t.moment(v.at)
	if m.cells() == 0 {
		c.Centre(c.W/2, c.H/2, draw.Dim.Text("no cells yet: the guess is always 0"))
		return
	}
	s := schematic{moment: m, shape: fit(m, c.W, flat), lit: v.lit, cursor: -1, in: modes[v.mode].input, out: modes[v.mode].output}
	s.c = c.Sub(max(c.W-s.width, 0)/2, (c.H-s.height)/2, s.width, s.height)
	if !v.lit && v.at > 0 {
		s.changed = t.moment(v.at - 1).State.Add(m.State)
	}
	if v.mode != recovery {
		s.flip = func(cell int) { v.cursor = cell; v.flip(m, cell) }
		s.tap = func(e int) { v.toggleTap(m, e) }
	}
	if t == v.trace {
		s.cursor = v.cursor
	}
	if s.cursor < 1 {
		s.draw(s.richest(m))
		return
	}
	v.first = min(max(v.first, v.cursor-s.shown+3), v.cursor)
	s.draw(v.first)
}
