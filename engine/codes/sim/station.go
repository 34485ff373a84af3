package sim

import (
	"context"
	"math/bits"
	"math/rand/v2"

	"gf-tui/engine/codes"
	"gf-tui/engine/codes/channel"
)

// station is one goroutine's sender, channel and receiver. It allocates nothing once it has warmed up.
type station struct {
	shape
	codec  *codes.Codec // nil if uncoded
	source rand.PCG
	noise  *channel.Noise

	messages, line []codes.Symbol // of a group: its messages in turn, and its symbols as they are sent
	word, decoded  []codes.Symbol // of one block
	samples        []int8         // nil for hard decisions
	erased         []int          // positions in line
	erasures       [][]int        // by block
}

func newStation(l Link, c channel.Channel) (*station, error) {
	s := &station{shape: l.shape()}
	s.messages, s.line = make([]codes.Symbol, s.depth*s.k), make([]codes.Symbol, s.depth*s.n)
	s.word, s.decoded, s.erasures = s.line, make([]codes.Symbol, s.k), make([][]int, s.depth)
	if s.depth > 1 {
		s.word = make([]codes.Symbol, s.n)
	}
	if l.code != nil {
		s.codec = l.code.NewCodec()
	}
	if l.Soft(c.Kind) {
		s.samples = make([]int8, s.n)
	}
	var err error
	s.noise, err = channel.NewNoise(c, l.Rate(), &s.source)
	return s, err
}

// mix is the output function of SplitMix64, which makes near numbers unlike.
func mix(x uint64) uint64 {
	x += 0x9e3779b97f4a7c15
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return x ^ x>>31
}

// chunk sends so many blocks with the random stream of one chunk. Each group starts the channel afresh,
// so that groups are independent, as the confidence intervals need.
func (s *station) chunk(ctx context.Context, stream, index uint64, blocks int64) (tally, error) {
	s.source.Seed(mix(stream+index), mix(mix(index)^stream))
	var sum tally
	for sum.Blocks < blocks {
		s.noise.Restart()
		if err := s.send(ctx); err != nil {
			return sum, err
		}
		var group Counts
		for block := range int(min(int64(s.depth), blocks-sum.Blocks)) {
			if err := ctx.Err(); err != nil {
				return sum, err
			}
			failed, err := s.receive(block)
			if err != nil {
				return sum, err
			}
			group.note(s.k*s.m, distance(s.decoded, s.message(block)), failed)
		}
		sum.noteGroup(group)
	}
	return sum, nil
}

func (s *station) message(block int) []codes.Symbol { return s.messages[block*s.k:][:s.k] }

// send encodes a group of random messages, interleaves it, and lets the channel damage it.
func (s *station) send(ctx context.Context) (err error) {
	s.randomise()
	for block := range s.depth {
		if s.codec == nil {
			copy(s.word, s.message(block))
		} else if err := s.codec.Encode(s.word, s.message(block)); err != nil {
			return err
		}
		if s.erasures[block] = s.erasures[block][:0]; s.depth == 1 {
			break
		}
		for p, symbol := range s.word {
			s.line[p*s.depth+block] = symbol
		}
		if err := ctx.Err(); err != nil {
			return err
		}
	}
	if s.samples != nil {
		return nil // the noise has no memory, so receive can add it block by block
	}
	s.erased, err = s.noise.Damage(s.line, s.m, s.erased[:0])
	for _, at := range s.erased {
		s.erasures[at%s.depth] = append(s.erasures[at%s.depth], at/s.depth)
	}
	return err
}

// randomise fills the messages four symbols at a time, from the four 16-bit lanes of a random number.
func (s *station) randomise() {
	mask, rest := codes.Symbol(1<<s.m-1), s.messages
	for len(rest) >= 4 {
		x := s.source.Uint64()
		for used := s.m; used <= 16 && len(rest) >= 4; used += s.m {
			rest[0], rest[1], rest[2], rest[3] = uint16(x)&mask, uint16(x>>16)&mask, uint16(x>>32)&mask, uint16(x>>48)&mask
			x, rest = x>>(s.m&63), rest[4:]
		}
	}
	for i := range rest {
		rest[i] = uint16(s.source.Uint64()) & mask
	}
}

// receive decodes a block of the group into decoded, and reports whether the decoder gave up.
func (s *station) receive(block int) (failed bool, err error) {
	if s.depth > 1 {
		for p := range s.word {
			s.word[p] = s.line[p*s.depth+block]
		}
	}
	switch {
	case s.codec == nil:
		copy(s.decoded, s.word)
		return len(s.erasures[block]) > 0, nil
	case s.samples != nil:
		if err := s.noise.Soft(s.samples, s.word); err != nil {
			return false, err
		}
		return false, s.codec.DecodeSoft(s.decoded, s.samples)
	}
	outcome, err := s.codec.Decode(s.decoded, s.word, s.erasures[block])
	return outcome.Status == codes.Failed, err
}

// distance counts the bits in which two words of one length differ.
func distance(a, b []codes.Symbol) (count int) {
	lanes := func(w []codes.Symbol) uint64 {
		return uint64(w[0]) | uint64(w[1])<<16 | uint64(w[2])<<32 | uint64(w[3])<<48
	}
	for ; len(a) >= 4 && len(b) >= 4; a, b = a[4:], b[4:] {
		count += bits.OnesCount64(lanes(a) ^ lanes(b))
	}
	for i := range a {
		count += bits.OnesCount16(a[i] ^ b[i])
	}
	return count
}
