package cli

import (
	"math"
	"strings"

	"gf-tui/engine/codes/channel"
	"gf-tui/engine/codes/sim"
	curves "gf-tui/views/channel"
	"gf-tui/views/draw"
)

type simResult struct {
	curves.Record
	Interrupted bool             `json:"interrupted,omitempty"`
	Strategies  []strategyResult `json:"arq,omitempty"`
}

type strategyResult struct {
	Scheme     string   `json:"scheme"`
	Packet     int      `json:"packet_bits"`
	Throughput *float64 `json:"throughput"`
	Loss       *float64 `json:"loss"`
	Delay      *float64 `json:"delay_seconds"`
	Sender     float64  `json:"sender_buffer_bits"`
	Receiver   float64  `json:"receiver_buffer_bits"`
}

func describeStrategy(t sim.Strategy) strategyResult {
	known := func(x float64) *float64 {
		if t.PER.Quality == sim.Unknown || math.IsInf(x, 0) {
			return nil
		}
		return &x
	}
	return strategyResult{t.Scheme.String(), t.PacketBits, known(t.Throughput), known(t.Loss), known(t.Delay), t.SenderBuffer, t.ReceiverBuffer}
}

// simRow lays out a row of the table. The widths are fixed, so that the rows can stream.
func simRow(theme *draw.Theme, cells []draw.Line) draw.Line {
	return theme.Row(cells, []int{7, 10, 5, 7, 8, 7, 14, 8}, 0, 1, 2, 3, 4, 5, 6, 7)
}

// printHead writes what stands before the points of the i-th link.
func (s simulation) printHead(a *app, i int) error {
	if s.format == "csv" && i == 0 {
		_, err := a.out.WriteString(curves.CSVHeader())
		return err
	}
	if s.format != "text" {
		return nil
	}
	var lines []draw.Line
	if i == 0 {
		lines = append(lines, draw.Text(curves.Caption(s.kind(), s.sweep.String(), s.options.Seed)))
	}
	link := s.links[i]
	about := draw.Textf("  rate %.3f, %s in a block", link.Rate(), draw.Count(link.Use().Frame, "message bit"))
	if s.kind() == channel.Gaussian {
		about = about.Add(draw.Plain, ", "+curves.Decisions(link, s.kind())+" decisions")
	}
	lines = append(lines, nil, draw.Join(draw.Bold.Text(curves.Title(link, s.kind())), about))
	if link.Code() != nil {
		lines = append(lines, draw.Dim.Text(strings.Join(link.Code().Conventions(), ", ")))
	}
	if err := a.printLines(append(lines, simRow(a.theme, draw.Bold.Cells(curves.PointTitles(s.kind())...)))...); err != nil {
		return err
	}
	return a.out.Flush()
}

func (s simulation) strategies(link sim.Link, r sim.Result) []sim.Strategy {
	if s.path == nil {
		return nil
	}
	list, _ := link.Strategies(r.Channel, *s.path) // both were checked
	return list
}

func (s simulation) printPoint(a *app, link sim.Link, r sim.Result, interrupted bool) (err error) {
	switch s.format {
	case "json":
		result := simResult{Record: curves.NewRecord(link, r, s.options.Seed), Interrupted: interrupted}
		for _, t := range s.strategies(link, r) {
			result.Strategies = append(result.Strategies, describeStrategy(t))
		}
		err = a.writeJSON(a.out, result)
	case "csv":
		_, err = a.out.WriteString(curves.NewRecord(link, r, s.options.Seed).CSV())
	default:
		row := simRow(a.theme, curves.PointCells(r))
		if interrupted {
			row = row.Add(draw.Warn, "  interrupted")
		}
		err = a.printLines(row)
	}
	if err != nil {
		return err
	}
	return a.out.Flush()
}

func (s simulation) printFoot(a *app, curve sim.Curve) error {
	if s.format != "text" {
		return nil
	}
	lines := curves.Verdict(curve, s.target)
	for _, r := range curve.Points {
		if list := s.strategies(curve.Link, r); list != nil {
			lines = append(lines, nil, draw.Textf("%s, %s", r.Channel, curves.PathText(*s.path, list[0].PacketBits)))
			lines = append(lines, a.theme.Grid(curves.StrategyRows(list), 1, 2, 3, 4, 5)...)
		}
	}
	return a.printLines(lines...)
}
