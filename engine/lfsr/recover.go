package lfsr

import (
	"context"
	"fmt"
	"iter"
	"math/bits"

	"gf-tui/engine/gf"
)

// The Berlekamp-Massey algorithm keeps the shortest register that explains the bits so far, as its
// length L and its tap polynomial C. When C mispredicts a bit, it adds the register B that it had
// before L last grew, delayed so that B's own failure falls on the same bit and cancels this one.
// If 2L ≤ n at bit n, no register of length L can do, and L becomes n+1−L.

// Recovery is the shortest register that gives a string of bits.
type Recovery struct {
	Bits   Bits
	Length int     // the linear complexity: the number of cells
	Poly   gf.Poly // the characteristic polynomial, of degree Length; 1 if the bits are all 0
}

// Round is what one bit does to the search.
type Round struct {
	Bit, Predicted uint
	Length         int     // of the register after this bit
	Poly           gf.Poly // its characteristic polynomial
}

// Recover finds the shortest register whose output starts with b. It refuses bits that need more
// than gf.MaxDegree cells.
func Recover(ctx context.Context, b Bits) (Recovery, error) {
	s := newSearch(b)
	for s.n < b.Len() {
		if s.n%1024 == 0 && ctx.Err() != nil {
			return Recovery{}, ctx.Err()
		}
		if s.next(); s.length > gf.MaxDegree {
			return Recovery{}, fmt.Errorf("the first %d bits need more than %d cells, which is the limit: give fewer bits", s.n, gf.MaxDegree)
		}
	}
	return Recovery{Bits: b, Length: s.length, Poly: s.characteristic()}, nil
}

// Rounds yields one round for each bit, in order.
func (r Recovery) Rounds() iter.Seq[Round] {
	return func(yield func(Round) bool) {
		s := newSearch(r.Bits)
		for i := range r.Bits.Len() {
			bit, discrepancy := r.Bits.At(i), s.next()
			if !yield(Round{Bit: bit, Predicted: bit ^ discrepancy, Length: s.length, Poly: s.characteristic()}) {
				return
			}
		}
	}
}

// Spare returns the number of bits beyond the 2·Length that fix a register. If it is negative,
// other registers of the same length give these bits too. Otherwise the register is the only one,
// and each spare bit halves the chance that it fits by accident.
func (r Recovery) Spare() int { return r.Bits.Len() - 2*r.Length }

// sureSpare is the number of spare bits that leaves a chance of about one in 65,000.
const sureSpare = 16

// Sure reports whether the register is the only one of its length, and 16 spare bits confirm it.
func (r Recovery) Sure() bool { return r.Spare() >= sureSpare }

// Verdict says in a sentence how far the result can be trusted.
func (r Recovery) Verdict() string {
	switch spare := r.Spare(); {
	case r.Length == 0:
		return "every bit is 0, which takes no register at all"
	case spare < 0:
		return fmt.Sprintf("too few bits to be sure: length %d takes %d bits to fix, so other registers fit these %d too",
			r.Length, 2*r.Length, r.Bits.Len())
	case !r.Sure():
		return fmt.Sprintf("too few bits to be sure: %d fix this register, which leaves %d to confirm it; %d in all would rule out chance",
			2*r.Length, spare, 2*r.Length+sureSpare)
	default:
		return fmt.Sprintf("%d bits fix this register, and %d more confirm it", 2*r.Length, spare)
	}
}

// Register returns the register, in the external form, loaded so that its output starts with the
// bits. Bits that are all 0 have none.
func (r Recovery) Register() (Register, error) {
	register, err := New(r.Poly, External)
	if err != nil {
		return Register{}, fmt.Errorf("%s: give bits with a 1 among them", r.Verdict())
	}
	return register.WithState(r.Bits.prefix(register.Len()))
}

type search struct {
	bits      Bits
	n, length int     // the bits taken, and L
	c, b      gf.Poly // the taps now, and before L last grew
	grewAt    int
}

func newSearch(b Bits) *search {
	return &search{bits: b, c: gf.NewPoly(1), b: gf.NewPoly(1), grewAt: -1}
}

// next takes one bit, and returns 1 if the register mispredicted it.
func (s *search) next() uint {
	// Bits holds the past above the present, so C lines up with it from the present bit upwards.
	at := s.bits.Len() - 1 - s.n
	var sum uint64
	for i := range s.length/64 + 1 {
		past := s.bits.poly.Word(at/64+i)>>(at%64) | s.bits.poly.Word(at/64+i+1)<<(64-at%64)
		sum ^= past & s.c.Word(i)
	}
	discrepancy := uint(bits.OnesCount64(sum) & 1)
	if discrepancy == 1 {
		failed := s.c
		s.c = s.c.Add(s.b.Shift(s.n - s.grewAt))
		if 2*s.length <= s.n {
			s.length, s.b, s.grewAt = s.n+1-s.length, failed, s.n
		}
	}
	s.n++
	return discrepancy
}

func (s *search) characteristic() gf.Poly { return s.c.Reverse(s.length + 1) }
