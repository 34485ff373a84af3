package sim

import (
	"context"
	"fmt"
	"math"
	"sync"

	"gf-tui/engine/codes/channel"
)

// maxBlocks is the most blocks that one point may have.
const maxBlocks = 1 << 40

// chunkBits is about how many bits are sent with one random stream. Changing it changes every result.
const chunkBits = 1 << 14

// Options say how long a run goes on, and how.
type Options struct {
	Seed    uint64
	Workers int // goroutines; below 1 means 1

	// Blocks is how many are sent, unless BlockErrors is above 0 and that many go wrong first. Then
	// the run ends with the chunk of blocks in which they did. Both count from the start of a Result.
	// Blocks goes from 1 to 2⁴⁰.
	Blocks, BlockErrors int64

	// Progress, unless nil, is called after each chunk: one call at a time, and none after the run.
	Progress func(Counts)
}

// Counts is what was sent and what went wrong. The bits are those of the messages.
type Counts struct {
	Blocks, BlockErrors int64
	Undetected          int64 // the block errors that the decoder did not notice
	Bits, BitErrors     int64
}

func (c *Counts) note(bits, wrong int, failed bool) {
	c.Blocks, c.Bits, c.BitErrors = c.Blocks+1, c.Bits+int64(bits), c.BitErrors+int64(wrong)
	if failed || wrong > 0 {
		c.BlockErrors++
	}
	if !failed && wrong > 0 {
		c.Undetected++
	}
}

// tally is Counts with the sums of squares, over groups, that tell how much the errors cluster.
type tally struct {
	Counts
	groups                   int64
	blockSquares, bitSquares float64
}

func (t *tally) noteGroup(c Counts) {
	blocks, bits := float64(c.BlockErrors), float64(c.BitErrors)
	t.add(tally{c, 1, blocks * blocks, bits * bits})
}

func (t *tally) add(u tally) {
	t.Counts = Counts{t.Blocks + u.Blocks, t.BlockErrors + u.BlockErrors, t.Undetected + u.Undetected, t.Bits + u.Bits, t.BitErrors + u.BitErrors}
	t.groups, t.blockSquares, t.bitSquares = t.groups+u.groups, t.blockSquares+u.blockSquares, t.bitSquares+u.bitSquares
}

// Result is one point of a curve.
type Result struct {
	Channel channel.Channel
	Counts
	BER, FER Estimate // the bit and the block (frame) error rate
	Theory   Prediction

	tally  tally
	chunks int64
}

// Gain returns how many dB more Eb/N0 uncoded BPSK would need for the same bit error rate. There is none
// on other channels than the Gaussian, or without errors.
func (r Result) Gain() (db float64, ok bool) {
	if r.Channel.Kind != channel.Gaussian || !(r.BER.Value > 1e-15 && r.BER.Value < 0.5) {
		return 0, false
	}
	return 20*math.Log10(math.Erfcinv(2*r.BER.Value)) - r.Channel.EbN0, true
}

// Run sends blocks over a channel. If ctx ends first, it returns at once, with what was counted so far
// and the context's error.
func (l Link) Run(ctx context.Context, c channel.Channel, o Options) (Result, error) {
	return l.Extend(ctx, l.blank(c), o)
}

func (l Link) blank(c channel.Channel) Result {
	return Result{Channel: c, BER: Estimate{High: 1}, FER: Estimate{High: 1}, Theory: l.Theory(c)}
}

// Extend is Run that goes on from an earlier result of the same link, with blocks that it has not seen. It
// counts on from what was measured, whatever the caller has done to r.Counts.
func (l Link) Extend(ctx context.Context, r Result, o Options) (Result, error) {
	if err := r.Channel.Check(); err != nil {
		return r, err
	}
	if o.Blocks < 1 || o.Blocks > maxBlocks {
		return r, fmt.Errorf("%d blocks are outside the limits of 1 to 2^40", o.Blocks)
	}
	s := l.shape()
	work, stop := context.WithCancel(ctx)
	defer stop()
	q := &queue{Options: o, stop: stop, size: int64(s.depth * max(chunkBits/(s.depth*s.n*s.m), 1)), stream: mix(o.Seed),
		sum: r.tally, counted: r.chunks, handed: r.chunks, left: o.Blocks - r.tally.Blocks, early: map[int64]tally{}}
	for _, b := range []byte(l.String() + " " + r.Channel.String()) {
		q.stream = mix(q.stream ^ uint64(b))
	}
	if q.enough() {
		return r, nil
	}
	var workers sync.WaitGroup
	for range min(int64(max(o.Workers, 1)), (q.left+q.size-1)/q.size) {
		workers.Go(func() { q.finish(q.serve(work, l, r.Channel)) })
	}
	idle := make(chan struct{})
	go func() { workers.Wait(); close(idle) }()
	select {
	case <-idle:
	case <-ctx.Done(): // a block of a very long code takes seconds, and cannot be interrupted
		q.finish(ctx.Err())
	}
	q.mu.Lock()
	defer q.mu.Unlock()
	r.tally, r.Counts, r.chunks = q.sum, q.sum.Counts, q.counted
	r.BER, r.FER = l.estimate(r)
	return r, q.err
}
