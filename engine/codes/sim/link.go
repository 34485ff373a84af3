// Package sim measures what a code buys on a channel, and says what theory expects.
//
// A Link is a code as it is used. Link.Run sends random messages through the real encoder, a channel and
// the real decoder, and counts what comes out wrong; Link.Theory gives the closed forms. A Curve is a
// link over a range of channels, and Fill shares a budget of work among several. Link.Strategies weighs
// correction against retransmission.
//
// A block is wrong if the decoder gives up or returns another message. The bit errors are those of the
// message that is passed on, which after a failure is the decoder's best guess. All results depend on
// the seed alone, and not on the number of workers. Another release may draw other noise from a seed.
package sim

import (
	"cmp"
	"fmt"
	"strconv"
	"sync"

	"gf-tui/engine/codes"
	"gf-tui/engine/codes/channel"
)

// DefaultFrame is the message bits in a block where the code does not say.
const DefaultFrame = 1024

// Limits on a link.
const (
	maxFrame       = 1 << 20 // bits
	maxInterleaver = 1 << 22 // symbols
)

// Use is how a code is put to work. The zero value takes every default.
type Use struct {
	// Hard denies a convolutional decoder the soft decisions of a Gaussian channel. Block codes never get them.
	Hard bool
	// Depth is how many codewords are interleaved: the first symbol of each is sent, then the second of
	// each, and so on. 0 means 1.
	Depth int
	// Frame is the message bits in a block that is uncoded or convolutional. 0 means DefaultFrame.
	Frame int
}

// Link is a code with its Use. It is immutable. The zero value sends its bits uncoded.
type Link struct {
	code   *codes.Code
	use    Use
	tables *tables
}

// tables is what theory needs to know of a code. Some of it takes a while, so it is made on first use.
type tables struct {
	profile  func() *profile
	spectrum func() []term
}

// NewLink returns the link with a code, or the uncoded one for nil.
func NewLink(code *codes.Code, use Use) (Link, error) {
	if use.Depth < 0 || use.Depth > maxInterleaver {
		return Link{}, fmt.Errorf("a depth of %d is outside the limits of 1 to %d", use.Depth, maxInterleaver)
	}
	if use.Frame < 0 || use.Frame > maxFrame {
		return Link{}, fmt.Errorf("a frame of %d bits is outside the limits of 1 to %d", use.Frame, maxFrame)
	}
	l := Link{code: code, use: use}
	l.use.Hard = use.Hard && l.convolutional()
	if code != nil {
		if _, err := code.EncodedLen(l.shape().k); err != nil {
			return Link{}, err
		}
		l.tables = &tables{
			profile:  sync.OnceValue(func() *profile { return newProfile(code) }),
			spectrum: sync.OnceValue(func() []term { return spectrum(code) }),
		}
	}
	if s := l.shape(); s.depth > maxInterleaver/s.n {
		return Link{}, fmt.Errorf("the interleaver is over the limit of %d symbols: take a depth of at most %d", maxInterleaver, maxInterleaver/s.n)
	}
	return l, nil
}

// shape is the size of a block: n symbols are sent for k, with m bits each. depth blocks make a group,
// which is sent as one.
type shape struct{ n, k, m, depth int }

func (l Link) shape() shape {
	frame, depth := cmp.Or(l.use.Frame, DefaultFrame), max(l.use.Depth, 1)
	if l.code == nil {
		return shape{frame, frame, 1, depth}
	}
	info := l.code.Info()
	if info.Family == codes.Convolutional {
		return shape{info.N * (frame + info.ConstraintLength - 1), frame, 1, depth}
	}
	return shape{info.N, info.K, info.SymbolBits, depth}
}

func (l Link) convolutional() bool {
	return l.code != nil && l.code.Info().Family == codes.Convolutional
}

// Code returns the code, which is nil for an uncoded link.
func (l Link) Code() *codes.Code { return l.code }

// Use returns how the code is used, with the defaults filled in. Frame is the message bits in a block of any code.
func (l Link) Use() Use {
	s := l.shape()
	return Use{Hard: l.use.Hard, Depth: s.depth, Frame: s.k * s.m}
}

// Rate returns the message bits for each bit that is sent. The tail of a convolutional code counts.
func (l Link) Rate() float64 {
	s := l.shape()
	return float64(s.k) / float64(s.n)
}

// Soft reports whether the decoder gets soft decisions from a channel of this kind.
func (l Link) Soft(kind channel.Kind) bool {
	return kind == channel.Gaussian && l.convolutional() && !l.use.Hard
}

// String returns the link as ParseLink takes it.
func (l Link) String() string {
	name, s := "uncoded", l.shape()
	if l.code != nil {
		name = l.code.String()
	}
	if l.use.Hard {
		name += "/hard"
	}
	if s.depth > 1 {
		name += "/depth=" + strconv.Itoa(s.depth)
	}
	if (l.code == nil || l.convolutional()) && s.k != DefaultFrame {
		name += "/frame=" + strconv.Itoa(s.k)
	}
	return name
}
