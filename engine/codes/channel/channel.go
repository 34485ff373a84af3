// Package channel models what happens to bits on their way: the binary symmetric, Z and erasure
// channels, Gilbert and Elliott's channel of bursts, and BPSK over Gaussian noise.
//
// Every channel carries bits. A symbol of several bits is sent with its highest bit first, and is
// erased if any of its bits is. Parse reads a Channel and ParseSweep a range of them; a Noise damages words.
package channel

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"
)

// Kind is a model of a channel.
type Kind int

// The kinds.
const (
	Symmetric      Kind = iota + 1 // flips a bit with probability P
	Z                              // turns a 1 into a 0 with probability P
	Erasure                        // loses a bit with probability P, and says so
	GilbertElliott                 // flips bits seldom in a good state, and often in a bad one
	Gaussian                       // sends 0 as +1 and 1 as −1, and adds white Gaussian noise
)

// MaxEbN0 is how far from 0 dB the Eb/N0 of a Gaussian channel may be.
const MaxEbN0 = 100

// Channel is a model with its parameters. Those of the other kinds are ignored.
type Channel struct {
	Kind Kind
	P    float64 // Symmetric, Z and Erasure

	// GilbertElliott: the probabilities of a change of state after a bit, and of an error in each state.
	ToBad, ToGood float64
	PGood, PBad   float64

	EbN0 float64 // Gaussian: the energy for each message bit over the density of the noise, in dB
}

// Form is the way to write the channels of one kind.
type Form struct {
	Kind    Kind
	Syntax  string // "bsc:P"
	Example string // "bsc:0.01"
	About   string
}

// Forms returns the form of each kind, in their order.
func Forms() []Form {
	return []Form{
		{Symmetric, "bsc:P", "bsc:0.01", "each bit flips with probability P"},
		{Z, "z:P", "z:0.02", "each 1 falls to 0 with probability P"},
		{Erasure, "erasure:P", "erasure:0.05", "each bit is lost with probability P"},
		{GilbertElliott, "ge:P_GB,P_BG,P_GOOD,P_BAD", "ge:0.005,0.1,0.001,0.5", "bursts: a good state and a bad one"},
		{Gaussian, "awgn:EBN0_DB", "awgn:4", "BPSK over Gaussian noise, at this Eb/N0"},
	}
}

func (k Kind) form() Form {
	if k < Symmetric || k > Gaussian {
		return Form{Syntax: "none:"}
	}
	return Forms()[k-1]
}

// String returns the name that stands before the colon, such as "bsc".
func (k Kind) String() string {
	name, _, _ := strings.Cut(k.form().Syntax, ":")
	return name
}

// Title returns the name that books use, such as "binary symmetric".
func (k Kind) Title() string {
	titles := [...]string{"no channel", "binary symmetric", "Z", "binary erasure", "Gilbert-Elliott", "BPSK over Gaussian noise"}
	return titles[k.form().Kind]
}

// parameters returns the fields that the kind uses, in the order in which they are written.
func (c *Channel) parameters() []*float64 {
	switch c.Kind {
	case Symmetric, Z, Erasure:
		return []*float64{&c.P}
	case GilbertElliott:
		return []*float64{&c.ToBad, &c.ToGood, &c.PGood, &c.PBad}
	case Gaussian:
		return []*float64{&c.EbN0}
	}
	return nil
}

func formatNumber(x float64) string {
	return strings.Replace(strconv.FormatFloat(x, 'g', -1, 64), "e-0", "e-", 1)
}

func (c Channel) texts() []string {
	var texts []string
	for _, p := range c.parameters() {
		texts = append(texts, formatNumber(*p))
	}
	return texts
}

// String returns the channel as Parse takes it.
func (c Channel) String() string { return c.Kind.String() + ":" + strings.Join(c.texts(), ",") }

// Check returns an error if there is no such channel.
func (c Channel) Check() error {
	switch {
	case c.parameters() == nil:
		return errors.New("the channel has no kind: make one with Parse")
	case c.Kind == Gaussian:
		if !(math.Abs(c.EbN0) <= MaxEbN0) {
			return fmt.Errorf("an Eb/N0 of %s dB is out of range: it goes from -%d to %d", formatNumber(c.EbN0), MaxEbN0, MaxEbN0)
		}
		return nil
	}
	for _, p := range c.parameters() {
		if !(*p >= 0 && *p <= 1) {
			return fmt.Errorf("%s is no probability: it goes from 0 to 1, as in %s", formatNumber(*p), c.Kind.form().Example)
		}
	}
	if c.Kind == GilbertElliott && c.ToBad == 0 && c.ToGood == 0 {
		return errors.New("with P_GB and P_BG both 0 the channel stays in a state that nothing chooses: use bsc:P")
	}
	return nil
}

// BadShare returns the share of its time that a Gilbert-Elliott channel spends in the bad state, and
// for any other channel 0.
func (c Channel) BadShare() float64 {
	if c.Kind != GilbertElliott || c.ToBad <= 0 {
		return 0
	}
	return c.ToBad / (c.ToBad + c.ToGood)
}

// Sigma returns the standard deviation of the noise that a Gaussian channel adds to ±1, for a code
// that sends 1/rate bits for each message bit. For any other channel it is 0.
func (c Channel) Sigma(rate float64) float64 {
	if c.Kind != Gaussian {
		return 0
	}
	return 1 / math.Sqrt(2*rate*math.Pow(10, c.EbN0/10))
}

// DamageRate returns the share of random bits that arrive flipped or erased. The rate of the code
// matters to a Gaussian channel only, where more bits must share the same energy.
func (c Channel) DamageRate(rate float64) float64 {
	switch c.Kind {
	case Z:
		return c.P / 2
	case GilbertElliott:
		return c.PGood + c.BadShare()*(c.PBad-c.PGood)
	case Gaussian:
		return math.Erfc(1/(c.Sigma(rate)*math.Sqrt2)) / 2
	}
	return c.P
}

// Level returns where the channel stands on the axis of a curve: Eb/N0 in dB, P, or the mean error
// rate of a Gilbert-Elliott channel.
func (c Channel) Level() float64 {
	switch c.Kind {
	case Gaussian:
		return c.EbN0
	case GilbertElliott:
		return c.DamageRate(1)
	}
	return c.P
}
