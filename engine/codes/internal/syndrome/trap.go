package syndrome

import (
	"math/bits"

	"gf-tui/engine/gf"
)

// Error trapping. Call the r terms from xʲ up a window, where r is the degree of g. If all the errors
// of a word lie in the window, they are the ones of s·x⁻ʲ mod g, where s is the syndrome. If w of them
// lie outside, trying every w of the k other terms leaves such a light remainder.
//
// A cyclic code has n windows, which wrap round, and on average a window leaves out k/n of the errors. A
// shortened one has ⌈n/r⌉ that cover the word between them. So some window leaves out few, and the search is short.
// With the syndrome 0, the same search finds the light codewords, as in Brouwer and Zimmermann's algorithm.

// Limits on trapping. A step is the weighing of one word of a remainder, and takes about a nanosecond.
const (
	maxTrapLength    = 1023
	maxDistanceSteps = 1 << 24
	maxDecodingSteps = 1 << 23
)

// Trap is the code of the multiples of g that have n bits. It is safe to share.
type Trap struct {
	n, k, r, words int
	cyclic         bool
	weight         int // of g
	// columns has xᵉ mod g for −k ≤ e < 0 and then for r ≤ e < n. The k from index k−j on are those of the
	// terms outside window j ≤ k, divided by xʲ.
	columns []uint64
}

// NewTrap returns the code, or nil if it is too long. g has a constant term, and a degree from 1 to n−1.
func NewTrap(g gf.Poly, n int) *Trap {
	if n > maxTrapLength {
		return nil
	}
	r := g.Degree()
	t := &Trap{n: n, k: n - r, r: r, words: (r + 63) / 64, weight: g.Weight()}
	t.columns = make([]uint64, 2*t.k*t.words)
	down, up := gf.NewPoly(1), g.Truncate(r)
	for i := range t.k {
		if down.Coeff(0) == 1 {
			down = down.Add(g)
		}
		down = down.Shift(-1)
		for w := range t.words {
			t.column(t.k - 1 - i)[w], t.column(t.k + i)[w] = down.Word(w), up.Word(w)
		}
		if up = up.Shift(1); up.Coeff(r) == 1 {
			up = up.Add(g)
		}
	}
	t.cyclic = up.Equal(gf.NewPoly(1))
	return t
}

func (t *Trap) column(i int) []uint64 { return t.columns[i*t.words:][:t.words] }

func (t *Trap) windows() int {
	if t.cyclic {
		return t.n
	}
	return (t.n + t.r - 1) / t.r
}

// window returns the lowest term of the ith window, and the index of the first column outside it.
func (t *Trap) window(i int) (j, first int) {
	if t.cyclic {
		return i, t.k
	}
	j = min(i*t.r, t.k)
	return j, t.k - j
}

// outside returns how many of so many errors the best window may leave out.
func (t *Trap) outside(errors int) int {
	if t.cyclic {
		return errors * t.k / t.n
	}
	return errors * (t.windows() - 1) / t.windows()
}

// Steps returns the most that it takes to look for so many errors.
func (t *Trap) Steps(errors int) float64 {
	return float64(t.windows()*t.words) * Patterns(t.k, t.outside(errors))
}

// Reach returns the most errors, up to wanted, that are quick to look for.
func (t *Trap) Reach(wanted int) int {
	for t.Steps(wanted) > maxDecodingSteps {
		wanted--
	}
	return wanted
}

// Distance returns bounds on the weight of the lightest codeword. They meet if it is quick to find.
func (t *Trap) Distance() (low, high int) {
	f := t.NewFinder()
	f.least = t.weight
	// Every shift of a codeword of a cyclic code is one too. So a single window will do, and the term above it
	// may be taken as 1: of the d ones, some one has at most d·(k−1)/n among the k−1 terms that follow it.
	windows, given, outside := t.windows(), 0, t.outside
	if t.cyclic {
		windows, given, outside = 1, 1, func(d int) int { return d * (t.k - 1) / t.n }
		copy(f.sums, t.column(t.k))
	}
	low = 1
	for w := 1 - given; low < f.least && float64(windows*t.words)*Patterns(t.k-given, w) <= maxDistanceSteps; w++ {
		for i := range windows {
			_, first := t.window(i)
			f.weigh(f.sums, first+given, first+t.k, w, w+given)
		}
		for low < f.least && (outside(low) <= w || low%2 == 1 && t.weight%2 == 0) { // an even g has only even multiples
			low++
		}
	}
	return low, f.least
}

// Finder looks for errors. It belongs to one goroutine.
type Finder struct {
	*Trap
	syndrome []uint64
	sums     []uint64 // the remainder, and after it what each chosen column has made of it
	chosen   []int    // those columns, the last one first

	// The lightest pattern so far: its weight, its columns outside the window, and its bits inside.
	least     int
	lightest  []int
	remainder []uint64
}

// NewFinder returns a Finder for one goroutine.
func (t *Trap) NewFinder() *Finder {
	return &Finder{
		Trap: t, syndrome: make([]uint64, t.words), sums: make([]uint64, (t.k+2)*t.words), chosen: make([]int, t.k+1),
		remainder: make([]uint64, t.words),
	}
}

// weigh adds to the start of sums each choice of so many more of the columns from ≤ i < to, and keeps
// the lightest pattern, which has weight ones outside the window.
func (f *Finder) weigh(sums []uint64, from, to, more, weight int) {
	sum, next := sums[:f.words], sums[f.words:]
	if more == 0 {
		ones := weight
		for _, word := range sum {
			ones += bits.OnesCount64(word)
		}
		if ones < f.least {
			f.least, f.lightest = ones, append(f.lightest[:0], f.chosen[:weight]...)
			copy(f.remainder, sum)
		}
		return
	}
	for i := from; i+more <= to; i++ {
		if more == 1 {
			if i = f.nextLight(sum, i, to, f.least-weight); i == to {
				return
			}
		}
		for w, word := range f.column(i) {
			next[w] = sum[w] ^ word
		}
		f.chosen[more-1] = i
		f.weigh(next, i+1, to, more-1, weight)
	}
}

// nextLight returns the first column from ≤ i < to that leaves fewer than limit ones in sum, or else to.
// Nearly all the time goes here.
func (t *Trap) nextLight(sum []uint64, from, to, limit int) int {
	if t.words == 1 {
		s := sum[0]
		for i, column := range t.columns[from:to] {
			if bits.OnesCount64(s^column) < limit {
				return from + i
			}
		}
		return to
	}
	for i := from; i < to; i++ {
		ones := 0
		for w, word := range t.column(i) {
			ones += bits.OnesCount64(sum[w] ^ word)
		}
		if ones < limit {
			return i
		}
	}
	return to
}

// Find appends the positions of at most so many errors that make word a codeword, and reports whether
// there are such. Position 0 is the highest term.
func (f *Finder) Find(positions []int, word []uint16, errors int) ([]int, bool) {
	clear(f.syndrome)
	for p, bit := range word {
		switch e := f.n - 1 - p; {
		case bit == 0:
		case e < f.r:
			f.syndrome[e/64] ^= 1 << (e % 64)
		default:
			addTo(f.syndrome, f.column(f.k+e-f.r))
		}
	}
	f.least = errors + 1
	for w := range f.outside(errors) + 1 {
		copy(f.sums, f.syndrome)
		for i, at := 0, 0; i < f.windows(); i++ {
			j, first := f.window(i)
			for ; at < j; at++ {
				f.divideByX(f.sums[:f.words])
			}
			if f.weigh(f.sums, first, first+f.k, w, w); f.least <= errors {
				return f.appendPositions(positions, j), true
			}
		}
	}
	return positions, false
}

func addTo(sum, term []uint64) {
	for w, word := range term {
		sum[w] ^= word
	}
}

func (t *Trap) divideByX(s []uint64) {
	var carry uint64
	for w := len(s) - 1; w >= 0; w-- {
		s[w], carry = s[w]>>1|carry<<63, s[w]&1
	}
	if carry == 1 {
		addTo(s, t.column(t.k-1))
	}
}

// appendPositions appends those of the lightest pattern, which was found in window j.
func (f *Finder) appendPositions(positions []int, j int) []int {
	position := func(e int) int { return f.n - 1 - (j+e)%f.n }
	for _, i := range f.lightest {
		e := i - f.k
		if e >= 0 {
			e += f.r
		}
		positions = append(positions, position(e))
	}
	for e := range f.r {
		if f.remainder[e/64]>>(e%64)&1 == 1 {
			positions = append(positions, position(e))
		}
	}
	return positions
}
