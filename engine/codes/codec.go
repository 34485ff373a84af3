package codes

import (
	"fmt"
	"slices"
)

// Codec encodes and decodes many blocks of one code, as fast as the machine allows. Its answers are
// those of Code.Encode and Code.Decode. It keeps its scratch space, so once that has grown it allocates
// nothing; for the same reason it belongs to one goroutine.
//
// Its errors are for arguments that do not fit the code. A word that cannot be corrected is no error.
type Codec struct {
	code                *Code
	worker              worker
	shortcut            shortcut // nil if the code has none
	erasures, positions []int
	work, word, message []Symbol
}

// Outcome is how the decoding of a block ended.
type Outcome struct {
	Status Status
	// Positions are those of Result: bits for a binary code, also if the block is given as bytes. They
	// are valid until the next call on the Codec.
	Positions []int
}

// NewCodec returns a Codec for one goroutine.
func (c *Code) NewCodec() *Codec {
	if !c.valid() {
		return new(Codec)
	}
	return c.fast()()
}

func (c *Code) plainCodec() *Codec { return &Codec{code: c, worker: c.scheme.newWorker()} }

// of returns the code, or nil for a Codec that has none.
func (c *Codec) of() *Code {
	if c == nil {
		return nil
	}
	return c.code
}

func checkRoom(what string, got, want int) error {
	if got != want {
		return fmt.Errorf("the room for the %s has length %d: it must be %d", what, got, want)
	}
	return nil
}

// Encode writes the codeword of message, which must have the length that Code.EncodedLen gives. For a
// block code, message may be the start of codeword.
func (c *Codec) Encode(codeword, message []Symbol) error {
	n, err := c.of().EncodedLen(len(message))
	if err != nil {
		return err
	}
	if err := checkRoom("codeword", len(codeword), n); err != nil {
		return err
	}
	if err := c.code.checkSymbols(message); err != nil {
		return err
	}
	if c.shortcut != nil && c.code.info.Systematic {
		copy(codeword, message)
		c.shortcut.parity(codeword[len(message):], codeword[:len(message)])
	} else {
		c.encode(codeword, message)
	}
	return nil
}

func (c *Codec) encode(codeword, message []Symbol) {
	c.work = append(c.work[:0], message...)
	c.code.basis.toElements(c.work)
	c.worker.encode(codeword, c.work)
	c.code.basis.toSymbols(codeword)
}

// Decode corrects word in place and writes its message, which must have the length that
// Code.DecodedLen gives. After a failure word is as it was, and message is the best guess: for a
// systematic code, the start of word.
func (c *Codec) Decode(message, word []Symbol, erasures []int) (Outcome, error) {
	k, err := c.of().DecodedLen(len(word))
	if err != nil {
		return Outcome{}, err
	}
	if err := checkRoom("message", len(message), k); err != nil {
		return Outcome{}, err
	}
	if err := c.accept(word, erasures); err != nil {
		return Outcome{}, err
	}
	if c.shortcut == nil {
		return c.outcome(c.correct(message, word, observer{}) == 0), nil
	}
	var decoded bool
	c.positions, decoded = c.shortcut.correct(word, c.erasures, c.positions[:0])
	c.extract(message, word)
	return c.outcome(decoded), nil
}

// DecodeSoft writes the most likely message of a convolutional code, given how sure the receiver is
// of each bit. A positive value stands for 0 and a negative one for 1, its magnitude is in proportion
// to the logarithm of the odds, and 0 is an erasure. For BPSK, scale the samples so that a clean 0 is about +32.
func (c *Codec) DecodeSoft(message []Symbol, soft []int8) error {
	k, err := c.of().DecodedLen(len(soft))
	if err != nil {
		return err
	}
	w, ok := c.worker.(*viterbiWorker)
	if !ok {
		return fmt.Errorf("%s is decoded from hard decisions: soft ones need a convolutional code", c.code)
	}
	if err := checkRoom("message", len(message), k); err != nil {
		return err
	}
	w.search(message, soft, observer{})
	return nil
}

// accept checks a word and takes its erasures.
func (c *Codec) accept(word []Symbol, erasures []int) error {
	if err := c.code.checkSymbols(word); err != nil {
		return err
	}
	return c.acceptErasures(len(word), erasures)
}

func (c *Codec) acceptErasures(n int, erasures []int) error {
	if c.erasures = append(c.erasures[:0], erasures...); len(erasures) == 0 {
		return nil
	}
	slices.Sort(c.erasures)
	c.erasures = slices.Compact(c.erasures)
	for _, p := range [...]int{c.erasures[0], c.erasures[len(c.erasures)-1]} {
		if p < 0 || p >= n {
			return fmt.Errorf("the erasure at %d is outside the word: positions go from 0 to %d", p, n-1)
		}
	}
	return nil
}

// correct decodes an accepted word with the worker, and sets the positions.
func (c *Codec) correct(message, word []Symbol, o observer) Failure {
	basis := c.code.basis
	c.work = append(c.work[:0], word...)
	basis.toElements(c.work)
	failure := c.worker.correct(c.work, c.erasures, o)
	if failure == 0 {
		basis.toSymbols(c.work)
		c.notePositions(word, c.work)
		copy(word, c.work)
	}
	c.extract(message, word)
	return failure
}

func (c *Codec) extract(message, word []Symbol) {
	if c.code.info.Systematic {
		copy(message, word)
		return
	}
	c.work = append(c.work[:0], word...)
	c.code.basis.toElements(c.work)
	c.worker.extract(message, c.work)
	c.code.basis.toSymbols(message)
}

func (c *Codec) notePositions(word, codeword []Symbol) {
	c.positions = c.positions[:0]
	erasures := c.erasures
	for p, s := range word {
		erased := len(erasures) > 0 && erasures[0] == p
		if erased {
			erasures = erasures[1:]
		}
		if erased || s != codeword[p] {
			c.positions = append(c.positions, p)
		}
	}
}

func (c *Codec) outcome(decoded bool) Outcome {
	switch {
	case !decoded:
		return Outcome{Status: Failed}
	case len(c.positions) == 0:
		return Outcome{Status: Clean}
	}
	return Outcome{Status: Corrected, Positions: c.positions}
}

func contains(ascending []int, p int) bool {
	_, found := slices.BinarySearch(ascending, p)
	return found
}

// countOutside returns how many of the flips are not at erasures, and so are errors.
func countOutside(flips, erasures []int) (errors int) {
	for _, p := range flips {
		if !contains(erasures, p) {
			errors++
		}
	}
	return errors
}
