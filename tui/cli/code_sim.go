package cli

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"math"
	"path/filepath"
	"runtime"
	"strings"

	"github.com/spf13/cobra"

	"gf-tui/engine/codes/channel"
	"gf-tui/engine/codes/sim"
	"gf-tui/views"
	curves "gf-tui/views/channel"
	"gf-tui/views/draw"
	"gf-tui/views/playground"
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

// linkFlags gives a command --code, which may be repeated, and the flags that say how the codes are used.
func linkFlags(cmd *cobra.Command) func() ([]sim.Link, error) {
	names := cmd.Flags().StringArray("code", nil, "a `CODE`, or uncoded; repeat it to compare. It may end in /hard, /depth=N or /frame=N")
	complete(cmd, "code", func() []string { return append(playground.CodeSetting().Values(), "uncoded") })
	parse := conventionFlags(cmd)
	decisions := choiceFlag(cmd, "decisions", "what a Viterbi decoder gets from awgn", "soft", "hard")
	depth := countFlag(cmd, "interleave", "interleave this many blocks, symbol by symbol", 1, 31)
	frame := countFlag(cmd, "frame", "the message bits in a block that is uncoded or convolutional", sim.DefaultFrame, 31)
	return func() ([]sim.Link, error) {
		if len(*names) == 0 {
			return nil, usagef("name a code, as in --code rs:255,223 or --code uncoded")
		}
		if depth.Sign() == 0 || frame.Sign() == 0 {
			return nil, usagef("--interleave and --frame must be at least 1")
		}
		var links []sim.Link
		for _, name := range *names {
			link, err := sim.ParseLink(name, sim.Use{Hard: *decisions == "hard", Depth: int(depth.Int64()), Frame: int(frame.Int64())}, parse)
			if err != nil {
				return nil, err
			}
			links = append(links, link)
		}
		return links, nil
	}
}

// checkDecisions refuses to run on hard decisions alone if soft ones were asked for.
func (s simulation) checkDecisions(cmd *cobra.Command) error {
	if flag := cmd.Flags().Lookup("decisions"); !flag.Changed || flag.Value.String() != "soft" {
		return nil
	}
	for _, link := range s.links {
		if link.Soft(s.kind()) {
			return nil
		}
	}
	return usagef("soft decisions need a convolutional code on awgn")
}

func (s simulation) kind() channel.Kind { return s.sweep.Points()[0].Kind }

// stopFlags gives a command the flags that say how much to simulate.
func stopFlags(cmd *cobra.Command) func() (sim.Options, error) {
	blocks := countFlag(cmd, "blocks", "send this many blocks for each point", 0, 40)
	errs := countFlag(cmd, "errors", "end a point early once this many blocks are wrong (default 100 without --blocks)", 0, 40)
	seed := countFlag(cmd, "seed", "the start of the random messages and noise", 0, 64)
	workers := countFlag(cmd, "workers", "how many cores to use (default all)", 0, 10)
	return func() (sim.Options, error) {
		o := sim.Options{Seed: seed.Uint64(), Workers: int(workers.Int64()), Blocks: blocks.Int64(), BlockErrors: errs.Int64()}
		if o.Workers == 0 {
			o.Workers = runtime.GOMAXPROCS(0)
		}
		if o.Blocks == 0 && cmd.Flags().Changed("blocks") {
			return o, usagef("--blocks must be at least 1")
		}
		if o.Blocks == 0 && !cmd.Flags().Changed("errors") {
			o.BlockErrors = 100
		}
		return o, nil
	}
}

// simOutputFlags gives a command the flags that say what to write, and returns the function that applies
// them and returns the file.
func simOutputFlags(cmd *cobra.Command) func(s *simulation, json bool) (string, error) {
	format := choiceFlag(cmd, "format", "what to write, unless the name of the file says", "text", "json", "csv", "svg")
	out := cmd.Flags().String("out", "-", "write to this `FILE`")
	plot := choiceFlag(cmd, "plot", "the error rate that the SVG shows", "ber", "fer")
	target := cmd.Flags().Float64("target", 1e-5, "the `BER` at which the coding gain is read")
	line := settingFlags(cmd, []views.Setting{
		{Name: "round-trip", Arg: "TIME", Help: "also weigh the code against retransmission, with this delay (default 550ms)"},
		{Name: "bit-rate", Arg: "RATE", Help: "also weigh the code against retransmission, at this speed (default 10M)"},
	})
	return func(s *simulation, json bool) (_ string, err error) {
		s.format, s.plot, s.target = *format, *plot, *target
		switch extension := strings.ToLower(filepath.Ext(*out)); {
		case json && cmd.Flags().Changed("format") && s.format != "json":
			return "", usagef("--json and --format %s ask for different things: choose one", s.format)
		case json:
			s.format = "json"
		case !cmd.Flags().Changed("format") && (extension == ".csv" || extension == ".svg" || extension == ".json"):
			s.format = extension[1:]
		}
		if !(s.target >= 1e-30 && s.target < 0.5) {
			return "", usagef("--target is a bit error rate from 1e-30 to below 0.5, such as 1e-6")
		}
		path := curves.DefaultPath()
		if text, given := line()["round-trip"]; given {
			path, err = curves.WithRoundTrip(path, text)
		}
		if text, given := line()["bit-rate"]; given && err == nil {
			path, err = curves.WithBitRate(path, text)
		}
		if len(line()) > 0 && err == nil {
			if s.path = &path; s.format == "csv" || s.format == "svg" {
				err = usagef("retransmission is reported as text or JSON, not as %s", s.format)
			}
		}
		return *out, err
	}
}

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
