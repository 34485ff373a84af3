package channel

import (
	"fmt"
	"slices"

	model "gf-tui/engine/codes/channel"
	"gf-tui/engine/codes/sim"
	"gf-tui/views/draw"
)

// marker returns the cursor, the mark and the name that start a row of the legend.
func (v *view) marker(row int, name string) draw.Line {
	cursor, style := " ", draw.Plain
	if row == v.study().row {
		cursor, style = "▸", draw.Bold
	}
	line := draw.Accent.Text(cursor).Add(draw.Series(row), string(mark(row))+" ").Add(style, name)
	return line.OnClick(func() { v.choose(row, v.study().column) })
}

// legendLines names the curves, with as many columns of figures as fit.
func (v *view) legendLines(width int) []draw.Line {
	s, theme := v.study(), v.env.Theme
	titles := []string{"", "gain", v.chart().rateName(), "rate", "at 10⁻⁵", "Shannon"}
	if v.blocks { // the crossing is that of the bit error rate, whatever is plotted
		titles[4] = "BER 10⁻⁵"
	}
	rows := [][]draw.Line{draw.Dim.Cells(titles...)}
	for i, l := range s.links {
		row := draw.Plain.Cells("", none, none, fmt.Sprintf("%.3f", l.Rate()), none, none)
		row[0] = theme.Abridge(v.marker(i, shortTitle(l, s.kind())), width-10)
		if s.curves != nil {
			if r := s.curves[i].Points[s.column]; r.Blocks > 0 {
				row[2] = draw.Text(estimateText(v.chart().estimate(r)))
			}
			if n := s.notes[i]; n.crosses {
				row[4] = draw.Text(n.doubt() + foundText(s.kind(), n.crossing.Level))
				if l.Code() != nil {
					row[1] = draw.Text(n.gainText())
				}
			}
			if n := s.notes[i]; n.limited {
				row[5] = draw.Text(foundText(s.kind(), n.limit))
			}
		}
		rows = append(rows, row)
	}
	for i := range rows {
		if s.kind() == model.GilbertElliott { // it has no Shannon limit
			rows[i] = rows[i][:len(titles)-1]
		}
		if s.kind() != model.Gaussian {
			rows[i] = slices.Delete(rows[i], 1, 2)
		}
		for j := 1; j < len(rows[i]); j++ {
			rows[i][j] = theme.PadLeft(rows[i][j], 7) // so that the columns hold still while the figures come in
		}
	}
	lines := fitGrid(theme, rows, width)
	if v.page == viterbiPage && s.curves != nil && s.notes[1].crosses && s.notes[2].crosses {
		hard, soft := s.notes[1], s.notes[2]
		soft.crossing = sim.Crossing{Gain: soft.crossing.Gain - hard.crossing.Gain, Measured: soft.crossing.Measured && hard.crossing.Measured}
		lines = append(lines, draw.Dim.Text("   soft saves ").Add(draw.Bold, soft.gainText()))
	}
	return lines
}

// doubt marks a crossing that only theory has found.
func (n note) doubt() string {
	if n.crossing.Measured {
		return ""
	}
	return "≈"
}

func (n note) gainText() string { return fmt.Sprintf("%s%.1f dB", n.doubt(), n.crossing.Gain) }

// fitGrid lines up a name and figures in each row, and takes from the rows the last columns that do not fit.
func fitGrid(theme *draw.Theme, rows [][]draw.Line, width int) []draw.Line {
	for {
		if lines := theme.Grid(rows, 1, 2, 3, 4, 5); theme.Widest(lines) <= width || len(rows[0]) <= 2 {
			return lines
		}
		for i := range rows {
			rows[i] = rows[i][:len(rows[i])-1]
		}
	}
}
