package cli

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"math"
	"strings"

	"github.com/spf13/cobra"

	"gf-tui/engine/codes/channel"
	"gf-tui/engine/codes/sim"
	"gf-tui/views"
	curves "gf-tui/views/channel"
	"gf-tui/views/draw"
)

// simulation is one run of code sim.
type simulation struct {
	links   []sim.Link
	sweep   channel.Sweep
	options sim.Options // Blocks is 0 for as many as take about a second
	format  string
	plot    string
	target  float64
	path    *sim.Path // nil unless retransmission is to be weighed
}

func (a *app) codeSimCommand() *cobra.Command {
	var channels []string
	for _, form := range channel.Forms() {
		channels = append(channels, fmt.Sprintf("  %-27s%s", form.Syntax, form.About))
	}
	cmd := &cobra.Command{
		Use:   "sim --code CODE --channel SPEC",
		Short: "Measure the error rates of codes on a channel",
		Long: `Sends random messages through the real encoder, a channel and the real decoder. The result depends on
the seed, and not on the number of cores. Without --blocks, a point ends at 100 wrong blocks or after about
a second of one core. A point with no errors gives an upper bound.

Channels:
` + strings.Join(channels, "\n") + `
One parameter may be a range, FROM..TO/STEP.`,
		Example: `  gf-tui code sim --code rs:255,223 --channel awgn:5..6.5/0.25
  gf-tui code sim --code uncoded --code conv:7,171,133 --code conv:7,171,133/hard --channel awgn:0..8 --out gain.svg
  gf-tui code sim --code rs:15,9 --interleave 8 --channel ge:0.001,0.1,0,0.5 --blocks 1e5 --json`,
		Args: arguments(0, 0),
	}
	readLinks, readStop, readOutput := linkFlags(cmd), stopFlags(cmd), simOutputFlags(cmd)
	spec := settingFlags(cmd, []views.Setting{{Name: "channel", Arg: "SPEC", Help: "the channel, like bsc:0.01 or awgn:0..8/0.5", Values: func() (specs []string) {
		for _, form := range channel.Forms() {
			specs = append(specs, form.Example)
		}
		return specs
	}}})
	cmd.RunE = func(cmd *cobra.Command, _ []string) (err error) {
		var s simulation
		if s.links, err = readLinks(); err != nil {
			return err
		}
		text, given := spec()["channel"]
		if !given {
			return usagef("name a channel, as in --channel bsc:0.01 or --channel awgn:0..8/1")
		}
		if s.sweep, err = channel.ParseSweep(text); err != nil {
			return err
		}
		if s.options, err = readStop(); err != nil {
			return err
		}
		out, err := readOutput(&s, a.json)
		if err != nil {
			return err
		}
		if err := s.checkDecisions(cmd); err != nil {
			return err
		}
		return a.writeFile(cmd.Context(), out, func(w io.Writer) error {
			printer := *a
			if out != "-" {
				printer.out, printer.theme = bufio.NewWriter(w), draw.NewTheme(false, a.theme.ASCII)
			}
			if err := s.run(cmd.Context(), &printer); err != nil {
				return err
			}
			return printer.out.Flush()
		})
	}
	return cmd
}

func (s simulation) kind() channel.Kind { return s.sweep.Points()[0].Kind }

// blocksFor returns a round number of blocks that take about a second.
func blocksFor(link sim.Link, c channel.Channel) int64 {
	blocks := max(1/link.Cost(c), 1)
	unit := math.Pow(10, math.Floor(math.Log10(blocks)))
	return int64(math.Round(blocks/unit) * unit)
}

// run prints each point as it ends. After an interrupt, it prints what the last one has counted.
func (s simulation) run(ctx context.Context, a *app) error {
	update, erase := a.progress("simulating")
	defer erase()
	chart, points := curves.Chart{Blocks: s.plot == "fer"}, s.sweep.Points()
	for i, link := range s.links {
		curve, err := link.Curve(ctx, points)
		if err == nil {
			err = s.printHead(a, i)
		}
		if err != nil {
			return err
		}
		for j, c := range points {
			o := s.options
			if o.Blocks == 0 {
				o.Blocks = blocksFor(link, c)
			}
			if isTerminal(a.stderr) {
				o.Progress = simProgress(update, o, link.String()+" on "+c.String(), i*len(points)+j, len(s.links)*len(points))
			}
			r, stopped := link.Extend(ctx, curve.Points[j], o)
			if curve.Points[j] = r; s.format != "svg" && r.Blocks > 0 {
				erase()
				if err := s.printPoint(a, link, r, stopped != nil); err != nil {
					return err
				}
			}
			if stopped != nil {
				return stopped
			}
		}
		if err := s.printFoot(a, curve); err != nil {
			return err
		}
		chart.Curves = append(chart.Curves, curve)
	}
	if erase(); s.format != "svg" {
		return nil
	}
	_, err := a.out.WriteString(chart.SVG(a.theme, curves.Caption(s.kind(), s.sweep.String(), s.options.Seed), s.target))
	return err
}

func simProgress(update func(float64, string), o sim.Options, what string, done, points int) func(sim.Counts) {
	calls := 0
	return func(c sim.Counts) {
		if calls++; calls > 16 && calls%16 != 0 { // a chunk may take less time than the note
			return
		}
		share := float64(c.Blocks) / float64(o.Blocks)
		if o.BlockErrors > 0 {
			share = max(share, float64(c.BlockErrors)/float64(o.BlockErrors))
		}
		update((float64(done)+min(share, 1))/float64(points), fmt.Sprintf("%s of %s wrong, %s", draw.Number(c.BlockErrors), draw.Number(c.Blocks), what))
	}
}
