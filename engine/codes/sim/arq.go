package sim

import (
	"fmt"
	"math"

	"gf-tui/engine/codes/channel"
)

// checkBits is the length of the CRC by which a receiver finds that a packet must be sent again.
const checkBits = 32

// Path is a line between two stations.
type Path struct {
	BitRate   float64 // in bit/s, from 1 to 10¹⁵
	RoundTrip float64 // in seconds, from the end of a packet until its answer is back; at most 10⁶
}

// Check returns an error if the path is outside its limits.
func (p Path) Check() error {
	if !(p.BitRate >= 1 && p.BitRate <= 1e15) {
		return fmt.Errorf("a rate of %g bit/s is outside the limits of 1 to 1e15", p.BitRate)
	}
	if !(p.RoundTrip >= 0 && p.RoundTrip <= 1e6) {
		return fmt.Errorf("a round trip of %g s is outside the limits of 0 to 1e6", p.RoundTrip)
	}
	return nil
}

// Scheme is a way to get packets across.
type Scheme int

// The schemes.
const (
	Forward         Scheme = iota // the code alone: nothing is sent twice
	StopAndWait                   // no code: each packet waits for its answer
	GoBackN                       // no code: a bad packet is sent again with all that followed it
	SelectiveRepeat               // no code: only a bad packet is sent again
	Hybrid                        // the code, and selective repeat for what it cannot correct
)

// String returns the scheme's name, such as "go-back-N".
func (s Scheme) String() string {
	if s < Forward || s > Hybrid {
		return "no scheme"
	}
	return [...]string{"FEC", "stop-and-wait", "go-back-N", "selective repeat", "hybrid"}[s]
}

// Strategy is how a scheme fares.
type Strategy struct {
	Scheme Scheme
	// A packet has PacketBits of message: whole blocks of the code, and at least DefaultFrame. PER is the
	// chance that one sending of it fails. If that is Unknown, the figures below but the buffers are 0.
	PacketBits int
	PER        Figure

	Throughput                   float64 // the message bits that arrive right, for each bit that the line could carry
	Loss                         float64 // the share of the packets that never do
	Delay                        float64 // mean seconds from the first bit of a packet until it is received; may be infinite
	SenderBuffer, ReceiverBuffer float64 // the bits that each must be able to hold
}

// Strategies weighs the link against retransmission, one Strategy for each Scheme in order. Packets are
// taken to fail independently, answers never to be lost, and the CRC of 32 bits to miss nothing. All schemes use
// the line at the same power, so Eb/N0 counts here for each bit on the line.
func (l Link) Strategies(c channel.Channel, path Path) ([]Strategy, error) {
	if err := c.Check(); err != nil {
		return nil, err
	}
	if err := path.Check(); err != nil {
		return nil, err
	}
	s := l.shape()
	blocks := (DefaultFrame + s.k*s.m - 1) / (s.k * s.m)
	message := blocks * s.k * s.m
	bare := Link{use: Use{Frame: message + checkBits}}.Theory(c).FER
	c.EbN0 = min(c.EbN0-10*math.Log10(l.Rate()), channel.MaxEbN0)
	coded := l.Theory(c).FER
	if coded.Value = anyOf(blocks, coded.Value); blocks > 1 && c.Kind == channel.GilbertElliott && coded.Quality == Exact {
		coded.Quality = Approximate // the blocks of a packet share their bursts
	}
	list := make([]Strategy, Hybrid+1)
	for i := range list {
		t := Strategy{Scheme: Scheme(i), PacketBits: message, PER: bare}
		useful, sent, group := float64(message), float64(message+checkBits), 0.0
		if t.Scheme == Forward || t.Scheme == Hybrid {
			t.PER, sent = coded, float64(blocks*s.n*s.m)
			group = float64(s.depth * s.n * s.m)
		}
		if t.Scheme == Hybrid {
			useful -= checkBits // which ride inside the code
		}
		t.weigh(path, useful, sent, max(group, sent))
		list[i] = t
	}
	return list, nil
}

// weigh fills in the figures for packets of so many useful and sent bits. held is what a station
// needs at hand to deal with one.
func (t *Strategy) weigh(path Path, useful, sent, held float64) {
	p := t.PER.Value
	flight := path.RoundTrip * path.BitRate / sent // the packets that fit in a round trip
	window := math.Ceil(flight)*sent + held
	t.Throughput, t.SenderBuffer, t.ReceiverBuffer = useful/sent*(1-p), held, held
	t.Delay = held/path.BitRate + path.RoundTrip/2
	switch t.Scheme {
	case Forward:
		t.Loss = p
	case StopAndWait:
		t.Throughput /= 1 + flight
	case GoBackN:
		t.Throughput, t.SenderBuffer = t.Throughput/(1+flight*p), window
	default:
		t.SenderBuffer, t.ReceiverBuffer = window, window
	}
	if t.Scheme != Forward {
		t.Delay += p / (1 - p) * (held/path.BitRate + path.RoundTrip)
	}
	if t.PER.Quality == Unknown {
		t.Throughput, t.Delay = 0, 0
	}
}
