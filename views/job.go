package views

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"

	"gf-tui/views/draw"
)

// Job is a slot for background work: starting it again cancels what it was doing.
// The zero value is idle.
type Job struct {
	current *run
}

// Running reports whether work has been started and has neither ended nor been cancelled.
func (j *Job) Running() bool { return j.current != nil }

// Cancel drops the work. Nothing more is heard of it.
func (j *Job) Cancel() {
	if r := j.current; r != nil {
		r.end()
	}
}

// run is one start of a Job. Only its Progress is shared with the working goroutine.
type run struct {
	env      *Env
	job      *Job
	label    string
	progress Progress
	polled   bool
	cancel   context.CancelFunc
	stopped  func(error)
}

func (r *run) live() bool { return r.job.current == r }

func (r *run) end() {
	r.cancel()
	r.job.current = nil
	r.env.jobs = slices.DeleteFunc(r.env.jobs, func(other *run) bool { return other == r })
}

// deliver runs what the work has posted so far.
func (r *run) deliver() {
	r.progress.mu.Lock()
	posts := r.progress.posts
	r.progress.posts = nil
	r.progress.mu.Unlock()
	for _, post := range posts {
		if r.live() {
			post()
		}
	}
}

// Progress is how background work reports. Its methods may be called from any goroutine.
type Progress struct {
	mu       sync.Mutex
	fraction float64
	posts    []func()
}

// Set says how much is done, from 0 to 1.
func (p *Progress) Set(fraction float64) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.fraction = fraction
}

// Post hands over a partial result: update is called on the view's goroutine, in order, some ten
// times a second.
func (p *Progress) Post(update func()) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.posts = append(p.posts, update)
}

// Work asks the root to call Run on another goroutine, and the function that it returns on its own.
// Start sends it.
type Work struct {
	Run func(ctx context.Context) (finish func())
}

// ErrPanic is wrapped by the error of background work that panicked.
var ErrPanic = errors.New("internal error, please report it")

// Start runs work in the background, which anything that may take 50 ms must. The footer shows the
// label and the progress, and Esc cancels it. work must not touch the view or the Env. done is
// called on the view's goroutine with the result, or with context.Canceled after Esc, but not
// after Cancel or another Start.
func Start[T any](env *Env, job *Job, label string, work func(context.Context, *Progress) (T, error), done func(T, error)) {
	job.Cancel()
	var nothing T
	cancelled, cancel := context.WithCancel(context.Background())
	r := &run{env: env, job: job, label: label, cancel: cancel, stopped: func(err error) { done(nothing, err) }}
	job.current, env.jobs = r, append(env.jobs, r)
	share := env.Host.Share
	if share == nil {
		share = func(ctx context.Context, work func(context.Context)) { work(ctx) }
	}
	env.Send(Work{func(ctx context.Context) func() {
		ctx, stop := context.WithCancel(ctx)
		defer stop()
		defer context.AfterFunc(cancelled, stop)()
		result, err := nothing, context.Canceled
		if cancelled.Err() == nil {
			share(ctx, func(ctx context.Context) {
				defer func() {
					if cause := recover(); cause != nil {
						err = fmt.Errorf("%s: %w: %v", label, ErrPanic, cause)
					}
				}()
				result, err = work(ctx, &r.progress)
			})
		}
		return func() {
			if r.deliver(); !r.live() {
				return
			}
			r.end()
			if done(result, err); errors.Is(err, ErrPanic) {
				env.Send(Notice{Err: err})
			}
		}
	}})
}

// Busy reports whether any background work is running.
func (e *Env) Busy() bool { return len(e.jobs) > 0 }

// Poll delivers partial results. The root calls it on its clock while Busy.
func (e *Env) Poll() {
	for _, r := range slices.Clone(e.jobs) {
		r.polled = true
		r.deliver()
	}
}

// CancelAll stops all background work at the user's wish.
func (e *Env) CancelAll() {
	for _, r := range slices.Clone(e.jobs) {
		if r.deliver(); r.live() {
			r.end()
			r.stopped(context.Canceled)
		}
	}
}

// Working describes the latest work that has run long enough to be noticed, or is empty.
func (e *Env) Working() draw.Line {
	for _, r := range slices.Backward(e.jobs) {
		if !r.polled {
			continue
		}
		r.progress.mu.Lock()
		fraction := r.progress.fraction
		r.progress.mu.Unlock()
		if fraction <= 0 {
			return draw.Bold.Text(r.label + "…")
		}
		return draw.Join(draw.Bold.Text(r.label+" "), draw.Gauge(draw.Accent, fraction, 8), draw.Textf(" %.0f%%", 100*min(fraction, 1)))
	}
	return nil
}
