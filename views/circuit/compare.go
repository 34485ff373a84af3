package circuit

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"gf-tui/engine/hw"
	"gf-tui/views"
	"gf-tui/views/draw"
)

type comparePage int

const (
	costsPage comparePage = iota
	plotPage
	trinomialsPage
)

func pageNames() []string { return []string{"costs", "plot", "trinomials"} }

// boundedGates is how many gates a script measures before it stops.
const boundedGates = 300_000

// comparison is the architectures of the field, as far as they have been measured.
type comparison struct {
	lines      []hw.Comparison // in the order of hw.Generators
	page       comparePage
	table      draw.Table
	legend     draw.Table
	trinomials draw.Viewport
	job        views.Job
}

func (c *comparison) forget() {
	c.job.Cancel()
	c.lines = nil
	c.legend.Reset()
}

// measure goes on from the first architecture that is missing.
func (v *view) measure() {
	c, f, options, bounded := &v.compare, v.field, v.options, v.env.Host.Bounded
	all, done := hw.Generators(), len(c.lines)
	if c.job.Running() || done == len(all) {
		return
	}
	views.Start(v.env, &c.job, "comparing", func(ctx context.Context, p *views.Progress) (struct{}, error) {
		for i, gates := done, 0; i < len(all) && (!bounded || gates < boundedGates); i++ {
			line, err := all[i].Compare(ctx, f, options)
			if err != nil {
				return struct{}{}, err
			}
			gates += line.Own.Gates() + line.Standard.Gates()
			p.Post(func() { c.lines = append(c.lines, line) })
			p.Set(float64(i+1) / float64(len(all)))
		}
		return struct{}{}, nil
	}, func(_ struct{}, err error) {
		v.env.Report(err)
	})
}

func (v *view) compareBindings() []views.Binding {
	c, all := &v.compare, hw.Generators()
	count := len(all)
	if c.page == plotPage {
		count = multipliers()
	}
	return views.When(v.mode == compare, slices.Concat(
		views.When(c.page != trinomialsPage, views.UpDown("move", "architecture", c.table.Page(), func(delta int) { c.table.Move(delta, count) })...),
		views.When(c.page == trinomialsPage, views.UpDown("scroll", "row", paneRows, func(delta int) { c.trinomials.Y += delta })...),
		[]views.Binding{
			views.BindEach("left h right l", "←→", "part", "the costs, the plot of area against delay, or the table of trinomial multipliers", func(key string) {
				c.page = comparePage((int(c.page) + direction(key, "left h") + len(pageNames())) % len(pageNames()))
			}),
			views.Bind("enter", "open", "show this architecture", func() { v.openArchitecture(c.table.Cursor) }).When(c.page != trinomialsPage),
			views.Bind("r", "go on", "measure the architectures that are still missing", v.measure).When(len(c.lines) < len(all) && !c.job.Running()),
		})...)
}

// multipliers returns how many of the generators, which list them first, are multipliers.
func multipliers() int {
	return slices.IndexFunc(hw.Generators(), func(g hw.Generator) bool { return g.Op != hw.OpMul })
}

func (v *view) openArchitecture(i int) {
	v.setMode(blocks)
	v.env.Report(v.setCircuit(hw.Generators()[i].Name))
}

func (c *comparison) pageBar() draw.Line {
	return draw.Choices(pageNames(), int(c.page), func(i int) { c.page = comparePage(i) })
}

func costOf(line hw.Comparison, standardIO bool) hw.Cost {
	if standardIO {
		return line.Standard
	}
	return line.Own
}

// text returns what has been measured as tab-separated values.
func (c *comparison) text(standardIO bool) string {
	rows := []string{"circuit\tand\txor\tnand\tnot\tdff\tdepth\tcycles"}
	for _, line := range c.lines {
		if s := costOf(line, standardIO); s.Err == nil {
			rows = append(rows, fmt.Sprintf("%s\t%d\t%d\t%d\t%d\t%d\t%d\t%d", line.Generator.Name, s.And, s.Xor, s.Nand, s.Not, s.FlipFlops, s.Depth, s.Cycles))
		}
	}
	return strings.Join(rows, "\n")
}

func (v *view) drawComparison(c draw.Canvas) {
	switch v.compare.page {
	case costsPage:
		v.drawCostsPage(c)
	case plotPage:
		v.drawPlotPage(c)
	default:
		if rows := len(v.trinomialLines(c.W)) + 1; c.H-rows >= 2*paneRows {
			var below draw.Canvas
			c, below = c.SplitRows(rows)
			v.drawPlot(titled(below, draw.Text(plotTitle)))
		}
		v.compare.trinomials.Page(c, v.trinomialLines)
	}
}

// drawCostsPage shows the table and the chosen architecture in full, and the plot if there is room.
func (v *view) drawCostsPage(c draw.Canvas) {
	const detailRows = 5 // the most that it usually takes, so that the table holds still
	describe, rows := v.detail, detailRows
	if v.cramped {
		describe, rows = v.briefDetail, briefDetailRows
	}
	detail := describe(c.W)
	rows = max(len(detail), rows)
	table, rest := c.SplitRows(min(c.H-rows, len(hw.Generators())+2))
	v.drawCosts(table)
	rest.Lines(0, 0, detail)
	if _, rest = rest.SplitRows(rows); rest.H >= 2*paneRows {
		v.drawPlot(titled(rest, draw.Text(plotTitle)))
	}
}
