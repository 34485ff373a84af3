package channel

import (
	"cmp"
	"context"
	"slices"
	"sync/atomic"

	model "gf-tui/engine/codes/channel"
	"gf-tui/engine/codes/sim"
	"gf-tui/views"
)

// How far a study is simulated. The seconds are those of one core, by sim.Link.Cost.
const (
	liveSeconds    = 5
	boundedSeconds = 0.1
	enoughErrors   = 200
	floor          = 1e-7 // the foot of the plot
	target         = 1e-5 // the bit error rate at which gains are read
)

// study is one page: some links over one sweep, and what is known of them so far.
type study struct {
	links  []sim.Link
	sweep  []model.Channel // by rising level
	spec   string
	row    int // the chosen link, or on the ARQ page the scheme
	column int // the chosen channel

	findings
	effort  float64 // in budgets
	settled bool    // its simulation has ended, or was stopped
	stopped bool
}

// findings is what the background work hands to the view. Nothing changes it afterwards.
type findings struct {
	curves []sim.Curve // nil until the theory is there
	notes  []note      // for each curve
	plans  [][]sim.Strategy
}

type note struct {
	crossing         sim.Crossing
	limit            float64
	crosses, limited bool
}

func (s *study) kind() model.Kind { return s.sweep[0].Kind }

func (s *study) channel() model.Channel { return s.sweep[s.column] }

// link returns the chosen link.
func (s *study) link() sim.Link { return s.links[min(s.row, len(s.links)-1)] }

func (s *study) forget() { s.findings, s.effort, s.settled, s.stopped = findings{}, 1, false, false }

func summarise(curves []sim.Curve) findings {
	f := findings{curves: slices.Clone(curves), notes: make([]note, len(curves))}
	for i, c := range curves {
		f.curves[i].Points = slices.Clone(c.Points)
		n := &f.notes[i]
		n.crossing, n.crosses = c.Crossing(target)
		n.limit, n.limited = sim.ShannonLimit(c.Points[0].Channel.Kind, c.Link.Rate())
	}
	return f
}

// task is all that the background work needs.
type task struct {
	links  []sim.Link
	sweep  []model.Channel
	curves []sim.Curve // to go on from; nil to start afresh
	budget sim.Budget
	path   *sim.Path // if set, weigh the strategies and simulate nothing
}

// run calls show with what it has found whenever the last call has been dealt with.
func (t task) run(ctx context.Context, progress *views.Progress, show func(findings)) (findings, error) {
	curves := slices.Clone(t.curves)
	for _, l := range t.links[len(curves):] {
		c, err := l.Curve(ctx, t.sweep)
		if err != nil {
			return findings{}, err
		}
		curves = append(curves, c)
	}
	if t.path != nil {
		return t.weigh(ctx, summarise(curves))
	}
	var waiting atomic.Bool
	sofar := summarise(curves).curves
	t.budget.Progress = func(curve, point int, r sim.Result, spent float64) {
		sofar[curve].Points[point] = r
		if progress.Set(spent); !waiting.Swap(true) {
			f := summarise(sofar)
			progress.Post(func() { show(f); waiting.Store(false) })
		}
	}
	curves, err := sim.Fill(ctx, curves, t.budget)
	return summarise(curves), err
}

func (t task) weigh(ctx context.Context, f findings) (findings, error) {
	for _, c := range t.sweep {
		plans, err := t.links[0].Strategies(c, *t.path)
		if err = cmp.Or(err, ctx.Err()); err != nil {
			return findings{}, err
		}
		f.plans = append(f.plans, plans)
	}
	return f, nil
}

// work starts or resumes what the page in sight needs. Only that page is ever worked on.
func (v *view) work() {
	s, host := v.study(), v.env.Host
	if v.job.Cancel(); s.settled {
		return
	}
	t := task{links: s.links, sweep: s.sweep, curves: s.curves, budget: sim.Budget{
		Seed: v.seed, Workers: host.Workers, Seconds: liveSeconds * s.effort, BlockErrors: int64(enoughErrors * s.effort), Floor: floor / 2,
	}}
	if host.Bounded {
		t.budget.Seconds = boundedSeconds * s.effort
	}
	if v.page == arqPage {
		t.path = new(v.path)
	}
	show := func(f findings) {
		if s.findings = f; !host.Bounded && !v.held {
			v.strip.advance(liveBits)
		}
	}
	views.Start(v.env, &v.job, "simulating", func(ctx context.Context, progress *views.Progress) (findings, error) {
		return t.run(ctx, progress, show)
	}, func(f findings, err error) {
		if s.settled, s.stopped = true, err != nil; err == nil {
			s.findings = f
		} else {
			v.env.Report(err)
		}
	})
}
