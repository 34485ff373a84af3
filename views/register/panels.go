package register

import (
	"slices"
	"sync"

	"gf-tui/views/draw"
)

const (
	panelWidth  = 38
	panelHeight = 11
)

// panel is one of the panes under the register.
type panel struct {
	title string
	draw  func(draw.Canvas)
	rows  func(width int) int // those that it has use for
	long  bool                // time runs across it, so in a tall window it lies under the others
}

func fixed(rows int) func(int) int { return func(int) int { return rows } }

func (v *view) factPanel(title string, port *draw.Viewport, facts func() []draw.Fact) panel {
	facts = sync.OnceValue(facts) // a panel lasts one frame, and is measured before it is drawn
	lines := func(width int) []draw.Line { return v.env.Theme.Facts(facts(), width) }
	return panel{title: title, draw: func(c draw.Canvas) { port.Page(c, lines) }, rows: func(w int) int { return len(lines(w)) }}
}

// tablePanel also returns the width that the table needs.
func (v *view) tablePanel(limit int) (panel, int) {
	rows, width := v.rows(limit)
	p := panel{title: "states", rows: fixed(rows.Count + 1), draw: func(c draw.Canvas) { v.table.Cursor = v.at; v.table.Draw(c, rows) }}
	if v.mode == recovery {
		p.title = "rounds"
	}
	return p, width
}

// panels returns those beside the table, the most telling first.
func (v *view) panels() []panel {
	timing := panel{"timing", v.drawTiming, func(int) int { return len(v.signals()) + 1 }, true}
	algebra := v.factPanel("polynomial", &v.facts, v.algebraFacts)
	switch v.mode {
	case sequence:
		statistics := panel{title: "statistics", draw: v.drawStatistics, rows: fixed(16)}
		if v.register.Len() > longRegister { // too few of its cells would be in sight to show a pattern
			return []panel{algebra, statistics, timing}
		}
		return []panel{timing, algebra, statistics}
	case division, multiplication, encoding:
		return []panel{{title: "working", draw: v.drawWorking, rows: v.workingRows}, algebra, timing}
	case checksum:
		return []panel{v.factPanel("model", &v.sums, v.modelFacts), algebra, timing}
	default:
		result := v.factPanel("result", &v.facts, func() []draw.Fact { return RecoveryFacts(v.trace.found) })
		return []panel{result, {"complexity", v.drawProfile, fixed(panelHeight), true}}
	}
}

// drawPanels puts the table on the left, and beside it as many panels as fit. The others are a
// key or a click away.
func (v *view) drawPanels(c draw.Canvas, panels []panel) {
	table, width := v.tablePanel(max(c.W-5*panelWidth/2, panelWidth))
	beside, rest := c.W >= width+2+panelWidth, c
	if beside {
		_, rest = c.SplitColumns(width + 2)
	} else {
		table, _ = v.tablePanel(c.W)
		panels = append([]panel{table}, panels...)
	}
	left, _ := c.SplitColumns(width)
	if i := slices.IndexFunc(panels, func(p panel) bool { return p.long }); c.H >= 2*panelHeight {
		long := panels[i]
		panels = slices.Delete(panels, i, i+1)
		upper, lower := v.shareRows(rest, panels, long)
		under := rest
		if beside && table.rows(0)+2 <= c.H-lower { // the table ends above it
			under, upper = c, max(upper, table.rows(0)+2)
			left, _ = left.SplitRows(upper - 1)
		}
		between := under.Sub(0, upper, under.W, c.H-upper-lower)
		if !v.explain(between) {
			upper += between.H
		}
		v.drawTabbed(under.Sub(0, c.H-lower, under.W, lower), []panel{long})
		rest, _ = rest.SplitRows(upper - 1)
	}
	if beside {
		v.drawTabbed(left, []panel{table})
	}
	n, each := columns(rest.W, len(panels))
	for i := range n - 1 {
		v.drawTabbed(rest.Sub(i*(each+2), 0, each, rest.H), panels[i:i+1])
	}
	_, last := rest.SplitColumns((n - 1) * (each + 2))
	v.drawTabbed(last, panels[n-1:])
}

// columns returns how many panels stand side by side, and the width of each.
func columns(width, panels int) (n, each int) {
	n = max(min(panels, (width+2)/(panelWidth+2)), 1)
	return n, (width+2)/n - 2
}

// shareRows returns the rows for the panels and for the long one under them, with their rules and
// a blank row between. The long one is spaced out if there is room.
func (v *view) shareRows(c draw.Canvas, panels []panel, long panel) (upper, lower int) {
	_, width := columns(c.W, len(panels))
	if v.tallest.X != width {
		v.tallest = draw.P(width, 0)
	}
	for _, p := range panels {
		v.tallest.Y = max(v.tallest.Y, p.rows(width)+2)
	}
	upper, lower = v.tallest.Y, long.rows(c.W)+1
	if spaced := 2*lower - 3; upper+spaced <= c.H {
		return upper, spaced
	}
	if lower > c.H/2 { // it scrolls in any case
		lower = min(lower, max(c.H-upper, c.H*2/5))
	}
	return min(upper, c.H-lower), lower
}

// explain says how the page's circuit works, in the middle of rows that are over, if they suffice.
func (v *view) explain(c draw.Canvas) bool {
	lines := c.Theme.Wrap(draw.Text(modes[v.mode].help), c.W)
	spare := c.H - len(lines) - 2
	if spare < 0 {
		return false
	}
	c.Rule(spare/2, draw.Text("how it works"))
	c.Lines(0, spare/2+1, lines)
	return true
}

// drawTabbed shows one of the panels, under a rule with their names.
func (v *view) drawTabbed(c draw.Canvas, panels []panel) {
	current := v.panel % len(panels)
	title := draw.Text(panels[0].title)
	if len(panels) > 1 {
		var names []string
		for _, p := range panels {
			names = append(names, p.title)
		}
		brief := draw.Selected.Text("["+names[current]+"]").Add(draw.Dim, " "+names[(current+1)%len(names)]+" …").OnClick(func() { v.panel++ })
		title, v.shared = c.Theme.FirstToFit(c.W-3, draw.Choices(names, current, func(i int) { v.panel = i }), brief), true
	}
	c.Rule(0, title)
	_, body := c.SplitRows(1)
	panels[current].draw(body)
}
