package cli

import (
	"runtime"

	"github.com/spf13/cobra"

	"gf-tui/engine/codes/sim"
	"gf-tui/views"
	curves "gf-tui/views/channel"
	"gf-tui/views/playground"
)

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
	format := formatFlag(cmd, "text", "json", "csv", "svg")
	out := cmd.Flags().String("out", "-", "write to this `FILE`")
	plot := choiceFlag(cmd, "plot", "the error rate that the SVG shows", "ber", "fer")
	target := cmd.Flags().Float64("target", 1e-5, "the `BER` at which the coding gain is read")
	line := settingFlags(cmd, []views.Setting{
		{Name: "round-trip", Arg: "TIME", Help: "also weigh the code against retransmission, with this delay (default 550ms)"},
		{Name: "bit-rate", Arg: "RATE", Help: "also weigh the code against retransmission, at this speed (default 10M)"},
	})
	return func(s *simulation, json bool) (_ string, err error) {
		s.format, s.plot, s.target = format(*out), *plot, *target
		switch {
		case json && cmd.Flags().Changed("format") && s.format != "json":
			return "", usagef("--json and --format %s ask for different things: choose one", s.format)
		case json:
			s.format = "json"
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
