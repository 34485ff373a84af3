package codes

import (
	"context"
	"fmt"
	"slices"
)

// Word is a received word.
type Word struct {
	Symbols []Symbol
	// Erasures are the positions of the symbols that are known to be unreliable, in any order. The
	// result does not depend on what Symbols holds there.
	Erasures []int
}

// Status is how decoding ended. A decoder cannot tell a wrong codeword from the right one: only a
// caller who knows what was sent can.
type Status int

// The ways in which decoding ends.
const (
	Clean     Status = iota + 1 // the word is a codeword, with no erasures
	Corrected                   // errors or erasures were repaired
	Failed
)

// String returns "clean", "corrected" or "failed".
func (s Status) String() string { return nameOf(int(s), "", "clean", "corrected", "failed") }

// Failure is the step at which a decoder gave up. The zero value is no failure.
type Failure int

// The reasons for a failure.
const (
	TooManyErasures Failure = iota + 1 // before any other step
	TooManyErrors                      // the locator is over the budget, or no codeword is within it
	BadLocator                         // Berlekamp-Massey or Euclid ended with no possible locator
	MissingRoots                       // in the Chien search
	BadValue                           // in Forney's formula: a bit would change by neither 0 nor 1
	UnknownSyndrome                    // it is the sum of no few enough columns of H
	CheckFailed                        // in the final check
)

// String returns the reason as a clause, such as "there are more erasures than the code can fill".
func (f Failure) String() string {
	return nameOf(int(f), "",
		"there are more erasures than the code can fill",
		"there are more errors than the code can correct",
		"no pattern of errors within the budget has these syndromes",
		"the locator has fewer roots among the positions of the word than its degree",
		"an error value is neither 0 nor 1",
		"no pattern of errors within the budget has this syndrome",
		"the repaired word is no codeword")
}

// Result is the answer of a decoder. Its slices, like those of a Trace, are the caller's own.
type Result struct {
	Status            Status
	Failure           Failure  // zero unless Status is Failed
	Codeword, Message []Symbol // nil if Status is Failed
	Positions         []int    // of the errors and of all the erasures, ascending; nil if Status is Failed
}

// Decode corrects the errors and erasures of a word. A word that cannot be corrected is a Result with
// the status Failed; an error is for a word that does not fit the code, or for ctx.
func (c *Code) Decode(ctx context.Context, w Word) (Result, error) {
	return c.decode(w, observer{ctx: ctx})
}

// Trace is Decode with its working. The method matters to Reed-Solomon and BCH codes only.
func (c *Code) Trace(ctx context.Context, w Word, method Method) (*Trace, error) {
	if method != BerlekampMassey && method != Euclid {
		return nil, fmt.Errorf("there is no method %d: choose BerlekampMassey or Euclid", method)
	}
	t := new(Trace)
	result, err := c.decode(w, observer{ctx: ctx, trace: t, method: method})
	if err != nil {
		return nil, err
	}
	t.Result = result
	return t, nil
}

func (c *Code) decode(w Word, o observer) (Result, error) {
	k, err := c.DecodedLen(len(w.Symbols))
	if err != nil {
		return Result{}, err
	}
	codec, word, message := c.plainCodec(), slices.Clone(w.Symbols), make([]Symbol, k)
	if err := codec.accept(word, w.Erasures); err != nil {
		return Result{}, err
	}
	if o.trace != nil {
		o.trace.Erasures = slices.Clone(codec.erasures)
	}
	failure := codec.correct(message, word, o)
	switch {
	case o.stopped():
		return Result{}, o.ctx.Err()
	case failure != 0:
		return Result{Status: Failed, Failure: failure}, nil
	}
	return Result{Status: codec.outcome(true).Status, Codeword: word, Message: message, Positions: append([]int{}, codec.positions...)}, nil
}
