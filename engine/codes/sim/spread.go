package sim

import (
	"math/rand/v2"

	"gf-tui/engine/codes"
	"gf-tui/engine/codes/channel"
)

// Hit is the damage to one block.
type Hit struct {
	Positions []int // of the wrong or erased symbols, ascending
	Lost      bool  // whether they are past the budget of a block code
}

// Spread is one piece of noise as it falls on a group of blocks: sent one after another, and interleaved.
type Spread struct {
	Symbols              int // in a block
	InOrder, Interleaved []Hit
}

// Spread draws groups of noise until one would cost a block that is sent in order, and returns that, or
// after a hundred thousand bits the worst so far.
func (l Link) Spread(c channel.Channel, seed uint64) (Spread, error) {
	noise, err := channel.NewNoise(c, l.Rate(), rand.NewPCG(mix(seed), seed))
	if err != nil {
		return Spread{}, err
	}
	s, bearable := l.shape(), 0
	if l.code != nil {
		if bearable = l.code.Info().T; c.Kind == channel.Erasure {
			bearable = l.code.Info().Budget
		}
	}
	line, random := make([]codes.Symbol, s.depth*s.n), rand.NewPCG(seed, mix(seed))
	sent := make([]codes.Symbol, len(line))
	for at := range sent {
		sent[at] = uint16(random.Uint64()) & (1<<s.m - 1)
	}
	var worst []int
	for spent, most := 0, 0; spent < 100_000 && most <= bearable; spent += len(line) * s.m {
		copy(line, sent)
		damaged, err := noise.Damage(line, s.m, nil)
		if err != nil {
			return Spread{}, err
		}
		for at := range line {
			if c.Kind != channel.Erasure && line[at] != sent[at] {
				damaged = append(damaged, at)
			}
		}
		for first, last := 0, 0; last < len(damaged); last++ {
			if damaged[first]/s.n != damaged[last]/s.n {
				first = last
			}
			if last-first+1 > most {
				most, worst = last-first+1, damaged
			}
		}
	}
	hits := func(place func(at int) (block, position int)) []Hit {
		list := make([]Hit, s.depth)
		for _, at := range worst {
			block, position := place(at)
			list[block].Positions = append(list[block].Positions, position)
			list[block].Lost = len(list[block].Positions) > bearable && !l.convolutional()
		}
		return list
	}
	return Spread{s.n, hits(func(at int) (int, int) { return at / s.n, at % s.n }), hits(func(at int) (int, int) { return at % s.depth, at / s.depth })}, nil
}
