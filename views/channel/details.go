package channel

import (
	"fmt"
	"slices"
	"strings"

	"gf-tui/views/draw"
)

// What is in this file gives the figures of the chosen point.

// reading gives the chosen curve and its value in one line, for a window in which nothing else names them.
func (v *view) reading(width int) draw.Line {
	s := v.study()
	name, value := shortTitle(s.link(), s.kind()), draw.Dim.Text(v.chart().rateName()+" ")
	switch r := s.curves[min(s.row, len(s.curves)-1)].Points[s.column]; {
	case v.page == arqPage:
		plan := s.plans[s.column][s.row]
		name, value = plan.Scheme.String(), draw.Bold.Text(throughputText(plan))
	case r.Blocks == 0:
		value = value.Add(draw.Plain, figureText(v.chart().figure(r.Theory)))
	default:
		value = value.Add(draw.Bold, estimateText(v.chart().estimate(r)))
	}
	theme := v.env.Theme
	value = draw.Join(draw.Spaces(1), value, draw.Dim.Text(" at "+levelText(s.kind(), s.channel().Level())))
	room := width - 2 - theme.Width(value)
	if how := manner(s.link(), s.kind()); theme.TextWidth(name) > room && v.page != curvesPage && v.page != arqPage && how != "" {
		name = how[1:] // the page has one code
	}
	return draw.Join(draw.Series(s.row).Text(string(mark(s.row))+" "), theme.Abridge(draw.Text(name), room), value)
}

// bar draws a share of the width as a line, so that those of neighbouring rows stand apart.
func bar(style draw.Style, share float64, width int) draw.Line {
	filled := min(max(int(share*float64(width)+0.5), 0), width)
	return style.Text(strings.Repeat("━", filled)).Add(draw.Dim, strings.Repeat("·", width-filled))
}

// phrases sets short phrases on as few indented lines as fit in the width, and breaks none of them.
func phrases(theme *draw.Theme, width int, parts ...draw.Line) (lines []draw.Line) {
	for _, part := range parts {
		if last := len(lines) - 1; last >= 0 && theme.Width(lines[last])+3+theme.Width(part) <= width {
			lines[last] = draw.Join(lines[last], draw.Spaces(3), part)
		} else {
			lines = append(lines, draw.Join(draw.Spaces(2), part))
		}
	}
	return lines
}

func labelled(label, value string) draw.Line { return draw.Dim.Text(label+" ").Add(draw.Plain, value) }

// details describes the chosen point.
func (v *view) details(width int) []draw.Line {
	s, theme, chart := v.study(), v.env.Theme, v.chart()
	r := s.curves[s.row].Points[s.column]
	head := func(title, count string) draw.Line {
		return draw.Series(s.row).Text(string(mark(s.row))+" ").Add(draw.Bold, title).Add(draw.Plain, " at "+placeText(r.Channel)+": "+count)
	}
	count := fmt.Sprintf("%s of %s wrong", draw.Number(r.BlockErrors), draw.Count(r.Blocks, "block"))
	theory := figureText(chart.figure(r.Theory))
	e, other := chart.estimate(r), Chart{Blocks: !v.blocks}
	parts := []draw.Line{
		draw.Text(chart.rateName()+" ").Add(draw.Bold, estimateText(e)), labelled("95% in", intervalText(e)),
		labelled("theory", theory), draw.Dim.Text(other.rateName() + " " + estimateText(other.estimate(r))),
	}
	switch {
	case r.Blocks == 0:
		count, parts = "not simulated", []draw.Line{labelled(chart.rateName()+" by theory", theory)}
	case e.Value == 0:
		parts[1] = draw.Dim.Text("no errors: upper bound")
	}
	title := theme.FirstToFit(width, head(Title(s.link(), s.kind()), count), head(shortTitle(s.link(), s.kind()), count))
	return append(theme.Wrap(title, width), phrases(theme, width, parts...)...)
}

// schemes compares the schemes at the chosen point. The figures for which the table has no room follow it,
// for the chosen scheme.
func (v *view) schemes(width int) []draw.Line {
	const barsFrom = 100
	s, theme := v.study(), v.env.Theme
	plans := s.plans[s.column]
	rows := StrategyRows(plans)
	rows[0][0] = draw.Dim.Text("   at " + placeText(s.channel()))
	for i, plan := range plans {
		rows[i+1][0] = v.marker(i, plan.Scheme.String())
	}
	all := [...][]draw.Line{rows[0], rows[s.row+1]}
	lines := fitGrid(theme, rows, width)
	var rest []draw.Line
	for j := len(rows[0]); j < len(all[0]); j++ {
		rest = append(rest, labelled(all[0][j].String(), all[1][j].String()))
	}
	if x := theme.Widest(lines) + 2; width >= barsFrom {
		for i, plan := range plans {
			lines[i+1] = draw.Join(theme.Pad(lines[i+1], x), bar(draw.Series(i), plan.Throughput, width-84))
		}
	}
	head := draw.Bold.Text(shortTitle(s.link(), s.kind())).Add(draw.Plain, ", "+PathText(v.path, plans[0].PacketBits))
	return slices.Concat(theme.Wrap(head, width), lines, phrases(theme, width, rest...))
}
