// Package channel is the view of error-rate curves, which fill in as they are simulated, and the tables
// and the SVG plot that it has in common with the command line. It is the application's own, not a library.
package channel

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	model "gf-tui/engine/codes/channel"
	"gf-tui/engine/codes/sim"
	"gf-tui/views"
	"gf-tui/views/draw"
)

// Tab describes the view.
func Tab() views.Tab {
	return views.Tab{Name: "channel", Title: "Channel", New: newView, Settings: []views.Setting{
		{Name: "study", Arg: "PAGE", Help: "the page of the Channel view: curves, interleaving, viterbi or arq", Set: views.Setter((*view).setPage),
			Values: func() []string { return strings.Fields(strings.ToLower(strings.Join(pageNames(), " "))) }},
		{Name: "round-trip", Arg: "TIME", Help: "the delay of an answer under ARQ, like 550ms", Set: views.Setter(setPath(WithRoundTrip))},
		{Name: "bit-rate", Arg: "RATE", Help: "the speed of the line under ARQ, like 10M", Set: views.Setter(setPath(WithBitRate))},
		{Name: "channel", Arg: "SPEC", Help: "the channels to plot, like awgn:0..8/0.5 or bsc:0.01", Values: usualSweeps, Set: views.Setter((*view).setChannel)},
		{Name: "compare", Arg: "CODES", Help: "the codes to plot, like 'uncoded rs:255,223 conv:7,171,133/hard'", Set: views.Setter((*view).setCodes)},
		{Name: "depth", Arg: "DEPTHS", Help: "the interleaving of the chosen curve, or the depths to compare, like '4 16'", Set: views.Setter((*view).setDepths)},
		{Name: "plot", Arg: "RATE", Help: "the error rate to plot: ber or fer", Values: func() []string { return []string{"ber", "fer"} }, Set: views.Setter((*view).setPlot)},
	}}
}

type page int

const (
	curvesPage page = iota
	interleavingPage
	viterbiPage
	arqPage
	pageCount
)

func pageNames() []string { return []string{"curves", "interleaving", "Viterbi", "ARQ"} }

// mostEffort is how many budgets the user can ask for.
const mostEffort = 256

type view struct {
	env     *views.Env
	page    page
	studies [pageCount]study
	depths  []int // of the interleaving page
	path    sim.Path
	blocks  bool // plot the block error rate
	numbers bool // a table stands in place of the plot

	hostSeed, seed uint64
	synced         bool
	job            views.Job

	strip  strip
	player views.Player
	held   bool // the user has taken over the strip, which otherwise runs along with the simulation
	burst  burst

	short bool // as last drawn: the plot is all that the window holds

	table          draw.Table
	columns        []int // of PointCells, that the table last had
	legend, detail draw.Viewport
}

func newView(env *views.Env) views.View {
	v := &view{env: env, depths: []int{1, 4, 16}, path: DefaultPath(), hostSeed: env.Host.Seed, seed: env.Host.Seed}
	v.player = views.Player{Env: env, Beat: 50 * time.Millisecond,
		Step:  func() bool { v.held = true; return v.strip.advance(1) },
		Back:  func() { v.held = true; v.strip.advance(-1) },
		Reset: func() { v.held = true; v.strip.rewind() },
	}
	v.prepare()
	return v
}

func (v *view) study() *study { return &v.studies[v.page] }

// prepare gives the page its worked example, the first time.
func (v *view) prepare() {
	s := v.study()
	if s.links != nil {
		return
	}
	example := [...]struct {
		codes, sweep string
		row, column  int
	}{
		curvesPage:       {"uncoded rs:255,223 conv:7,171,133", "awgn:0..10/0.5", 1, 11},
		interleavingPage: {"rs:15,9", "ge:0.0001..0.03,0.1,0.002,0.5", 2, 8},
		viterbiPage:      {"conv:7,171,133", "awgn:0..10/0.5", 2, 6},
		arqPage:          {"rs:255,223", "bsc:1e-9..0.02", int(sim.GoBackN), 20},
	}[v.page]
	named, _ := parseLinks(example.codes) // the tests open every page
	s.links, _ = linksFor(v.page, named, v.depths)
	_ = s.setSweep(example.sweep)
	s.row, s.column = example.row, example.column
}

// Sync starts the work. The codes bring their own fields, so only the seed matters.
func (v *view) Sync() {
	if v.hostSeed != v.env.Host.Seed {
		v.hostSeed = v.env.Host.Seed
		v.reseed(v.hostSeed)
	} else if !v.synced {
		v.changed()
	}
}

func (v *view) reseed(seed uint64) {
	v.seed = seed
	for i := range v.studies {
		v.studies[i].forget()
	}
	v.changed()
}

// changed follows a change of the page or of what it studies.
func (v *view) changed() {
	v.synced = true
	v.table.Reset()
	v.move(0, 0)
	v.work()
}

func (v *view) open(p page) {
	if p != v.page {
		v.page = p
		v.prepare()
		v.changed()
	}
}

func (v *view) setPage(name string) error {
	i, err := views.Pick("page", pageNames(), name)
	if err == nil {
		v.open(page(i))
	}
	return err
}

func (v *view) setPlot(name string) error {
	blocks, known := map[string]bool{"ber": false, "bit": false, "fer": true, "block": true}[strings.ToLower(strings.TrimSpace(name))]
	if !known {
		return fmt.Errorf("%.40q is neither ber nor fer", name)
	}
	v.blocks = blocks
	return nil
}

func (v *view) rows() int {
	if v.page == arqPage {
		return int(sim.Hybrid) + 1
	}
	return len(v.study().links)
}

// move moves the cursor, and tunes the strip to the channel under it.
func (v *view) move(rows, columns int) {
	s := v.study()
	s.row, s.column = min(max(s.row+rows, 0), v.rows()-1), min(max(s.column+columns, 0), len(s.sweep)-1)
	rate := s.link().Rate()
	if v.page == arqPage {
		rate = 1
	}
	v.strip.tune(tuning{s.channel(), rate, v.seed})
}

func (v *view) choose(row, column int) { v.move(row-v.study().row, column-v.study().column) }

// more goes on after a stop, and after the end doubles the budget.
func (v *view) more() {
	s := v.study()
	if s.curves != nil {
		s.effort = min(2*s.effort, mostEffort)
	}
	if v.env.Host.Bounded {
		s.effort = min(s.effort, 4)
	}
	s.settled, s.stopped = false, false
	v.work()
}

func (v *view) Bindings() []views.Binding {
	s, simulated := v.study(), v.page != arqPage
	depths := strconv.Itoa(s.link().Use().Depth)
	if v.page == interleavingPage {
		depths = strings.Trim(fmt.Sprint(v.depths), "[]")
	}
	across := views.LeftRight("point", "point", 5, func(delta int) { v.move(0, delta) })
	down := views.UpDown("curve", "curve", 0, func(delta int) { v.move(delta, 0) })[:1]
	if v.numbers && simulated { // the points run downwards
		across = views.UpDown("point", "point", 5, func(delta int) { v.move(0, delta) })
		down = views.LeftRight("curve", "curve", 0, func(delta int) { v.move(delta, 0) })[:1]
	}
	pages := views.Pages(pageNames(), int(v.page), func(i int) { v.open(page(i)) })
	return slices.Concat(across, []views.Binding{pages}, down, []views.Binding{
		views.Bind("d", "round trip", "the round trip of the line", v.ask("round trip", metric(v.path.RoundTrip, "s"), "Like 2ms, 550ms or 2.6s.", setPath(WithRoundTrip))).When(!simulated),
		views.Bind("w", "bit rate", "the bit rate of the line", v.ask("bit rate", metric(v.path.BitRate, "bit/s"), "Like 9600, 10M or 1.5G.", setPath(WithBitRate))).When(!simulated),
		views.Bind("u", "burst", "another burst through the interleaver", func() { v.burst.number++ }).When(v.page == interleavingPage),
		views.Bind("c", "channel", "choose the channel and its range", v.chooseChannel),
		views.Bind("a", "add code", "add a code", func() { v.chooseCode("Add a code", len(s.links), len(s.links)) }).When(v.page == curvesPage),
		views.Bind("enter", "code", "choose another code", func() { v.chooseCode("Code", s.row, s.row+1) }),
		views.Bind("x", "remove", "remove the chosen code", func() { v.env.Report(v.splice(s.row, s.row+1)) }).When(v.page == curvesPage && len(s.links) > 1),
		views.Bind("o", "soft/hard", "soft or hard decisions for the chosen convolutional code", v.toggleDecisions).
			When(v.page == curvesPage && convolutional(s.link()) && s.kind() == model.Gaussian),
	}, views.When(simulated,
		views.Bind("d", "depth", "the depth of interleaving", v.ask("depth", depths, "How many blocks are interleaved; 1 for none.", (*view).setDepths)),
		views.Bind("b", "bits/blocks", "plot the bit or the block error rate", func() { v.blocks = !v.blocks }),
		views.Bind("t", views.Either(v.numbers, "plot", "table"), "the numbers of the chosen curve, or the plot", func() { v.numbers = !v.numbers }),
	), v.player.Bindings(), []views.Binding{
		views.Bind("s", "simulate", "simulate on, for twice as long", v.more).When(simulated || s.curves == nil),
		views.Bind("R", "new seed", "start again with other noise", func() { v.reseed(v.seed + 1) }),
		views.BindEach("e E", "e", "export", "export the plot as SVG, or the numbers as CSV", v.export).When(simulated && s.curves != nil),
		views.Bind("esc", "", "back to the plot, and to the first page", v.back).When(v.numbers || v.page != curvesPage),
	})
}

func (v *view) back() {
	if !v.numbers {
		v.open(curvesPage)
	}
	v.numbers = false
}

func (v *view) chart() Chart { return Chart{v.study().curves, v.blocks} }

func (v *view) export(pressed string) {
	if s := v.study(); pressed == "e" {
		v.env.Send(views.Export{Name: "curves.svg", Text: v.chart().SVG(v.env.Theme, Caption(s.kind(), s.spec, v.seed), target)})
	} else {
		v.env.Send(views.Export{Name: "curves.csv", Text: v.Copy()})
	}
}

// Caption names the channel and the seed of a simulation.
func Caption(kind model.Kind, spec string, seed uint64) string {
	return fmt.Sprintf("%s (%s), seed %d", spec, kind.Title(), seed)
}

// Copy returns the points as CSV, or the table of the ARQ page.
func (v *view) Copy() string {
	var text strings.Builder
	s := v.study()
	if s.plans != nil {
		for _, line := range v.env.Theme.Grid(StrategyRows(s.plans[s.column])) {
			text.WriteString(strings.TrimSpace(v.env.Theme.Text(line.String())) + "\n")
		}
		return text.String()
	}
	text.WriteString(CSVHeader())
	for _, c := range s.curves {
		for _, r := range c.Points {
			if r.Blocks > 0 {
				text.WriteString(NewRecord(c.Link, r, v.seed).CSV())
			}
		}
	}
	return text.String()
}

func (v *view) Help() []string {
	about := [...]string{
		curvesPage: "How much does a code buy? Random messages go through the real encoder, the channel and the real decoder. Eb/N0 is the " +
			"energy for each message bit, so a code pays for its parity. Its gain is the Eb/N0 that it saves against uncoded BPSK at a bit error rate of 10⁻⁵. " +
			"On the wrong side of the Shannon limit, no code of its rate can be reliable.",
		interleavingPage: "A burst puts more errors in one block than the code can correct. An interleaver sends the first symbol of several blocks, then " +
			"the second of each, and so on, so that each gets a few. The price is delay and memory. The two grids show the same noise, a block to a row.",
		viterbiPage: "A receiver that only says 0 or 1 throws away how sure it is. The histogram shows that most wrong bits land near the " +
			"threshold, at the foot of the bars. Given the samples themselves, the Viterbi decoder trusts those less, which is worth about 2 dB.",
		arqPage: "Forward correction (FEC) always pays for its parity, and loses what it cannot correct. Retransmission (ARQ) pays for a 32-bit CRC " +
			"and loses nothing, but the sender must keep all that it sends during a round trip. Stop-and-wait idles instead. Go-back-N sends all of " +
			"it again after an error, and selective repeat only the bad packet, for which the receiver needs a buffer too. Hybrid is the code under selective repeat. " +
			"These curves are calculated, for packets that fail independently.",
	}[v.page]
	live := "The strip is the channel under the cursor, bit by bit: ✗ wrong, ? erased, ░ right in the bad state."
	if v.env.Theme.ASCII {
		live = strings.ReplaceAll(live, "░", string(plainBad))
	}
	if v.page == arqPage {
		return []string{about, "A large window shows each scheme at work: the packets on the line in turn, when the third is hit and an answer takes three more to come.", live}
	}
	return []string{about, "Marks are measured. The chosen curve shows all of them, with a bar where the 95% interval is larger than a cell. ▽ is a point with no errors, which gives only " +
		"an upper bound. Lines are theory; ≈ marks an approximation, and ≤ the union bound.", live}
}
