package playground

import (
	"fmt"
	"slices"

	"gf-tui/engine/codes"
	"gf-tui/views/draw"
)

// Limits of what the view sends.
const (
	mostSymbols  = 1 << 17 // on the wire
	deepest      = 64      // blocks that are interleaved
	longestFrame = 1024    // message bits in one frame of a convolutional code
)

// hit is the damage to one symbol.
type hit struct {
	add    codes.Symbol
	erased bool
}

// damage holds the hits by their places on the wire. One that is in a setup is never changed.
type damage map[int]hit

// setup is all that decides what is sent and what arrives. It is a value, so undo can keep it.
type setup struct {
	*frames
	damage damage
}

// frames is a source cut into the blocks of a code. Each depth of them go out a symbol of each in turn.
type frames struct {
	code   *codes.Code
	source source
	depth  int

	k, n, count int            // of a block, its message and its word; and the number of blocks
	length      int            // of the message, without the zeros that fill its blocks
	symbols     []codes.Symbol // the messages of all the blocks, or the pasted words in the order of the wire
	erasures    []int          // in a pasted word
}

func (f *frames) total() int { return f.count * f.n }

// wire returns the place on the wire of a position in a block.
func (f *frames) wire(block, p int) int { return block/f.depth*f.depth*f.n + p*f.depth + block%f.depth }

// place is the inverse of wire.
func (f *frames) place(wire int) (block, p int) {
	group, within := wire/(f.depth*f.n), wire%(f.depth*f.n)
	return group*f.depth + within%f.depth, within / f.depth
}

func (f *frames) known() bool { return f.source.origin != pasted }

func roundUp(n, unit int) int { return (n + unit - 1) / unit * unit }

func newFrames(code *codes.Code, s source, depth int) (*frames, error) {
	f := &frames{code: code, source: s, depth: depth, k: code.Info().K}
	cut := f.cutMessage
	if s.origin == pasted {
		cut = f.cutWord
	}
	if err := cut(); err != nil {
		return nil, err
	}
	if f.total() > mostSymbols {
		return nil, fmt.Errorf("that is %s to send, over the view's limit of %s: send less, or use gf-tui code for files",
			draw.Count(f.total(), unit(code.Info())), draw.Number(mostSymbols))
	}
	return f, nil
}

func (f *frames) cutMessage() (err error) {
	convolutional := f.code.Taps() != nil
	if f.source.origin == example {
		if convolutional {
			f.k = f.code.Info().ConstraintLength + 3
		}
		f.symbols = exampleMessage(f.code, f.k, f.depth)
	} else if f.symbols, err = f.code.ParseMessage(f.source.text, f.source.format); err != nil {
		return err
	} else if convolutional {
		f.k = min((len(f.symbols)+f.depth-1)/f.depth, longestFrame)
	}
	f.length = len(f.symbols)
	f.count = roundUp(f.length, f.k*f.depth) / f.k
	f.symbols = append(f.symbols, make([]codes.Symbol, f.count*f.k-f.length)...)
	f.n, err = f.code.EncodedLen(f.k)
	return err
}

func (f *frames) cutWord() error {
	word, err := f.code.ParseWord(f.source.text, f.source.format)
	if err != nil {
		return err
	}
	f.symbols, f.erasures, f.n = word.Symbols, word.Erasures, f.code.Info().N
	if f.code.Taps() != nil {
		f.n = len(f.symbols) / f.depth
	} else if len(f.symbols)%f.n != 0 {
		f.n = len(f.symbols) // for the code to refuse
	}
	if f.k, err = f.code.DecodedLen(f.n); err != nil {
		return err
	}
	if len(f.symbols)%(f.n*f.depth) != 0 {
		return fmt.Errorf("the pasted word does not divide into groups of %d blocks: choose another depth", f.depth)
	}
	f.count = len(f.symbols) / f.n
	f.length = f.count * f.k
	if f.source.reversed {
		f.reverse()
	}
	return nil
}

// reverse turns each block of a pasted word round.
func (f *frames) reverse() {
	mirror := func(at int) int {
		block, p := f.place(at)
		return f.wire(block, f.n-1-p)
	}
	for at, symbol := range slices.Clone(f.symbols) {
		f.symbols[mirror(at)] = symbol
	}
	for i, at := range f.erasures {
		f.erasures[i] = mirror(at)
	}
	slices.Sort(f.erasures)
}

// longestBurst returns the length of the longest run of hits on the wire.
func (d damage) longestBurst() int {
	longest := 0
	for at := range d {
		if _, inside := d[at-1]; inside {
			continue
		}
		length := 1
		for d[at+length] != (hit{}) {
			length++
		}
		longest = max(longest, length)
	}
	return longest
}

// cost is about how many operations encoding and decoding take.
func (f *frames) cost() int {
	info := f.code.Info()
	if info.Family == codes.Cyclic && f.n > 24 {
		return heavy + 1 // its decoder searches
	}
	return f.total() * max(info.N-info.K, 4<<info.ConstraintLength, 64) // a trace of even the lightest code takes some work
}
