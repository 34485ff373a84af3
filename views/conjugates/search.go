package conjugates

import (
	"context"
	"errors"
	"iter"
	"math/big"
	"slices"

	"gf-tui/engine/gf"
	"gf-tui/engine/minpoly"
	"gf-tui/views"
	"gf-tui/views/draw"
)

// maxResults bounds the memory that one search takes.
const maxResults = 100_000

// search lists irreducible polynomials, a batch at a time.
type search struct {
	env     *views.Env
	analyse func(gf.Poly)

	query    minpoly.Query // After is the last candidate tried
	typed    bool          // else its degree follows the field
	total    *big.Int      // candidates in all
	tried    int64
	found    []gf.Poly
	refusal  error
	analyses map[int]minpoly.Analysis // of the results that have been shown

	job    views.Job
	table  table
	rows   map[int][]draw.Line // of the table, as last fitted
	detail draw.Memo

	rejects     [][]draw.Line
	rejectsJob  views.Job
	rejectsView draw.Viewport
}

func (s *search) take(text string) error {
	q, err := parseQuery(text)
	if err == nil {
		_, err = minpoly.Search(context.Background(), q)
	}
	if err == nil {
		s.change(func(old *minpoly.Query) { *old = q })
	}
	return err
}

func (s *search) sync() {
	if m := s.env.Field().M(); !s.typed && m != s.query.Degree {
		s.query.Degree = m
		s.restart()
	}
}

func (s *search) change(edit func(*minpoly.Query)) {
	edit(&s.query)
	s.typed = true
	s.restart()
}

func (s *search) restart() {
	s.query.After = gf.Poly{}
	s.total, s.tried, s.found, s.refusal = s.query.Candidates(), 0, nil, nil
	s.table, s.analyses = table{}, map[int]minpoly.Analysis{}
	s.rejects, s.rejectsView = nil, draw.Viewport{}
	s.rejectsJob.Cancel()
	s.resume()
}

func (s *search) complete() bool { return s.total != nil && s.total.Cmp(big.NewInt(s.tried)) == 0 }

func (s *search) resumable() bool {
	return !s.complete() && !s.job.Running() && s.refusal == nil && len(s.found) < maxResults
}

// batch is what one piece of background work is to do.
type batch struct {
	results, trials int64 // it stops at either
	left            float64
}

func (s *search) nextBatch() batch {
	d := int64(s.query.Degree)
	b := batch{results: 4096, trials: 1 << 62}
	if d > 64 {
		b.results = 50
	}
	if s.env.Host.Bounded {
		b.trials = 10_000_000 / (d * (1 + d/64))
	}
	b.left, _ = new(big.Int).Sub(s.total, big.NewInt(s.tried)).Float64()
	return b
}

func (s *search) resume() {
	q, b := s.query, s.nextBatch()
	views.Start(s.env, &s.job, "searching", func(ctx context.Context, progress *views.Progress) (struct{}, error) {
		trials, err := minpoly.Search(ctx, q)
		if err == nil {
			err = b.run(trials, progress, s.record)
		}
		return struct{}{}, err
	}, func(_ struct{}, err error) {
		if !errors.Is(err, context.Canceled) {
			s.refusal = err
			s.explainRejects()
		}
	})
}

// run makes the trials of a batch, and posts them to record: each find at once, and failures in bulk.
func (b batch) run(trials iter.Seq2[minpoly.Trial, error], progress *views.Progress, record func(int64, minpoly.Trial)) error {
	var results, tried, posted int64
	var last minpoly.Trial
	post := func() {
		if count, trial := tried-posted, last; count > 0 {
			progress.Post(func() { record(count, trial) })
		}
		posted = tried
		progress.Set(max(float64(results)/float64(b.results), float64(tried)/b.left))
	}
	defer post()
	for trial, err := range trials {
		if err != nil {
			return err
		}
		if tried, last = tried+1, trial; trial.Found {
			results++
		}
		if results == b.results || tried == b.trials {
			break
		}
		if trial.Found || tried-posted == 32 {
			post()
		}
	}
	return nil
}

// record takes in some trials, of which only the last may have been a find.
func (s *search) record(count int64, last minpoly.Trial) {
	if s.tried, s.query.After = s.tried+count, last.Poly; last.Found {
		s.found = append(s.found, last.Poly)
	}
}

func (s *search) chosen() gf.Poly { return s.found[s.table.Cursor] }

func (s *search) open() { s.analyse(s.chosen()) }

func (s *search) bindings() []views.Binding {
	list := views.When(len(s.found) > 0, slices.Concat(
		[]views.Binding{
			adopt(s.env, "as field", "the polynomial", s.chosen),
			views.Bind("enter", "", "analyse the polynomial", s.open),
		},
		views.UpDown("", "polynomial", s.table.Page(), func(delta int) { s.table.Move(delta, len(s.found)) }))...)
	return append(list,
		views.Bind("space", "more", "search on", s.resume).When(s.resumable()),
		views.Bind("space", "stop", "stop the search", s.job.Cancel).When(s.job.Running()),
		views.LeftRight("degree", "degree", 1, s.moveDegree)[0],
		views.Bind("t", "terms", "any number of terms, or 3, 5 or 7", s.nextTerms),
		views.Bind("P", "primitive", "all irreducible polynomials, or only primitive ones", s.togglePrimitive),
		views.Bind("r", "", "search again from the start", s.restart))
}

func (s *search) moveDegree(delta int) {
	s.change(func(q *minpoly.Query) { q.Degree = min(max(q.Degree+delta, 1), minpoly.MaxFactorDegree) })
}

func (s *search) nextTerms() {
	s.change(func(q *minpoly.Query) { q.Terms = map[int]int{0: 3, 3: 5, 5: 7}[q.Terms] })
}

func (s *search) togglePrimitive() { s.change(func(q *minpoly.Query) { q.Primitive = !q.Primitive }) }

func (s *search) status() draw.Line { return draw.Bold.Text(draw.Number(len(s.found)) + " found") }

func (s *search) help() []string {
	return []string{
		"The irreducible polynomials of one degree, smallest first. Any of them can be the modulus of a field: F makes it so. " +
			"The primitive ones also give registers of the longest period.",
		"Few terms make for small circuits. Above degree 1 the number is odd, as x+1 divides the rest, so 3 is the fewest; " +
			"where no trinomial is irreducible, try 5.",
		"A long search stops after each batch of results, and Space goes on from there. Esc or Space stops it, and keeps what it has found.",
		"Room under a short list goes to the polynomials that fail, with their factors. A wide window adds the evidence for the chosen one.",
	}
}

func (s *search) copy() string {
	if len(s.found) == 0 {
		return ""
	}
	return plain(s.chosen())
}
