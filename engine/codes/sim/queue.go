package sim

import (
	"context"
	"sync"

	"gf-tui/engine/codes/channel"
)

// queue hands out chunks, and counts them in their order whichever ends first. So the point at which
// a run has enough does not depend on the workers.
type queue struct {
	Options
	stop   context.CancelFunc
	size   int64 // blocks in a chunk
	stream uint64

	mu              sync.Mutex
	sum             tally
	counted, handed int64 // chunks
	left            int64 // blocks not handed out
	early           map[int64]tally
	over            bool
	err             error
}

func (q *queue) enough() bool {
	return q.sum.Blocks >= q.Blocks || q.BlockErrors > 0 && q.sum.BlockErrors >= q.BlockErrors
}

func (q *queue) serve(ctx context.Context, l Link, c channel.Channel) error {
	s, err := newStation(l, c)
	if err != nil {
		return err
	}
	for index, blocks := q.take(); blocks > 0; index, blocks = q.take() {
		t, err := s.chunk(ctx, q.stream, uint64(index), blocks)
		if err != nil {
			return err
		}
		q.count(index, t)
	}
	return nil
}

func (q *queue) take() (index, blocks int64) {
	q.mu.Lock()
	defer q.mu.Unlock()
	if q.over || q.left == 0 {
		return 0, 0
	}
	index, blocks = q.handed, min(q.size, q.left)
	q.handed, q.left = index+1, q.left-blocks
	return index, blocks
}

func (q *queue) count(index int64, t tally) {
	q.mu.Lock()
	defer q.mu.Unlock()
	q.early[index] = t
	for !q.over {
		t, ready := q.early[q.counted]
		if !ready {
			return
		}
		delete(q.early, q.counted)
		q.sum.add(t)
		if q.counted++; q.Progress != nil {
			q.Progress(q.sum.Counts)
		}
		q.over = q.enough()
	}
	q.stop()
}

// finish ends the run with an error, unless that is nil or the run is over.
func (q *queue) finish(err error) {
	q.mu.Lock()
	defer q.mu.Unlock()
	if err != nil && !q.over {
		q.over, q.err = true, err
		q.stop()
	}
}
