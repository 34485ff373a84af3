package fastrs

import (
	"bytes"
	"encoding/binary"
	"math/bits"

	"gf-tui/engine/codes/internal/kernel"
)

// Coder encodes and decodes blocks, whole or shortened. It belongs to one goroutine, and takes only
// arguments that fit its code.
type Coder struct {
	*Code
	remainder, input                     [256]byte
	syndromes, psi, derivative, omega    [256]byte
	psiValues, numerators, denominators  [256]byte
	logSyndromes, logPsi, previous, kept [256]uint16
}

// NewCoder returns a Coder for one goroutine.
func (c *Code) NewCoder() *Coder { return &Coder{Code: c} }

// Parity writes the parity of data.
func (c *Coder) Parity(parity, data []byte) {
	c.divide(data)
	copy(parity, c.remainder[:c.r])
}

// divide sets the remainder to data·xʳ mod g.
func (c *Coder) divide(data []byte) {
	first := len(data)
	if first > c.chunk {
		first = (first-1)%c.chunk + 1
	}
	c.parity.Multiply(c.remainder[:], data[:first], c.chunk-first)
	for data = data[first:]; len(data) > 0; data = data[c.chunk:] {
		add(c.input[:], c.remainder[:], data[:c.chunk])
		c.parity.Multiply(c.remainder[:], c.input[:c.chunk], 0)
	}
}

// add sets dst to a+b, over the length of b.
func add(dst, a, b []byte) {
	i := 0
	for ; i+8 <= len(b); i += 8 {
		binary.LittleEndian.PutUint64(dst[i:i+8], binary.LittleEndian.Uint64(a[i:i+8])^binary.LittleEndian.Uint64(b[i:i+8]))
	}
	for ; i < len(b); i++ {
		dst[i] = a[i] ^ b[i]
	}
}

// Correct repairs a block and appends the positions of its errors and erasures, ascending. The erasures
// must differ. If it reports false, the block is as it was.
func (c *Coder) Correct(block []byte, erasures, positions []int) ([]int, bool) {
	data, parity := block[:len(block)-c.r], block[len(block)-c.r:]
	if len(erasures) > c.r {
		return positions, false
	}
	if c.divide(data); bytes.Equal(c.remainder[:c.r], parity) {
		return append(positions, erasures...), true
	}
	d, skipped := c.decoding(), c.n-len(block)
	for i, s := range parity {
		c.input[i] = c.element[c.remainder[i]^s]
	}
	d.syndromes.Multiply(c.syndromes[:], c.input[:c.r], 0)
	count := c.findLocator(d, erasures, skipped)
	if 2*count-len(erasures) > c.r {
		return positions, false
	}

	d.values.Multiply(c.psiValues[:], c.psi[:count+1], 0)
	start := len(positions)
	if positions = appendZeros(positions, &c.psiValues, skipped, c.n); len(positions)-start != count {
		return positions[:start], false
	}
	// Ψ has as many roots as its recurrence is long, so the syndromes are those of errors there.
	c.forney(d.values, block, positions[start:])
	return positions, true
}

// appendZeros appends the places of the zeros in values[from:to], counted from there. It gathers them as
// bits, because a branch on each byte would be mispredicted at each zero.
func appendZeros(places []int, values *[256]byte, from, to int) []int {
	const low7, gather = 0x7f7f7f7f7f7f7f7f, 0x0002040810204081
	for start := from &^ 63; start < to; start += 64 {
		var zeros uint64
		for i, part := 0, (*[64]byte)(values[start:]); i <= 56; i += 8 {
			w := binary.LittleEndian.Uint64(part[i:])
			zeros = zeros>>8 | ^(w&low7+low7|w|low7)*gather>>56<<56
		}
		zeros &= (1<<min(to-start, 64) - 1) &^ (1<<max(from-start, 0) - 1)
		for ; zeros != 0; zeros &= zeros - 1 {
			places = append(places, start+bits.TrailingZeros64(zeros)-from)
		}
	}
	return places
}

// findLocator sets Ψ, the locator of errors and erasures together, and the logarithms of Ψ and of the
// syndromes. It returns the number of roots that Ψ must have.
func (c *Coder) findLocator(d *decoding, erasures []int, skipped int) int {
	for j, z := range c.syndromes[:c.r] {
		c.logSyndromes[c.r-1-j] = c.log[z]
	}
	if len(erasures) == 0 && c.r <= kernel.Strip {
		if length, ok := d.values.Recurrence((*[kernel.Strip]byte)(c.psi[:]), (*[kernel.Strip]byte)(c.syndromes[:]), c.r, &c.inverse); ok {
			c.takeLogs(length)
			return length
		}
	}
	clear(c.psi[:c.r+1])
	c.psi[0] = 1
	for i, p := range erasures {
		for x := c.locator[skipped+p]; i >= 0; i-- {
			c.psi[i+1] ^= c.power(c.log[c.psi[i]] + x)
		}
	}
	c.takeLogs(c.r)
	return c.berlekampMassey(len(erasures))
}

func (c *Coder) takeLogs(degree int) {
	for i, z := range c.psi[:degree+1] {
		c.logPsi[i] = c.log[z]
	}
}

// berlekampMassey goes on from the locator of s erasures. Unlike the textbook's form in package codes, it
// keeps logarithms, so that a product is one look-up.
func (c *Coder) berlekampMassey(s int) (length int) {
	r, order := c.r, uint16(c.order)
	previous, spare := append(c.previous[:0], c.logPsi[:s+1]...), c.kept[:0]
	length, last, shift := s, uint16(0), 1
	for n := s; n < r; n, shift = n+1, shift+1 {
		d := c.dot(c.logPsi[:length+1], c.logSyndromes[r-1-n:])
		if d == 0 {
			continue
		}
		grows := 2*length <= n+s
		if grows {
			spare = append(spare[:0], c.logPsi[:length+1]...)
		}
		scale := c.log[c.power(c.log[d]+order-last)]
		c.addMultiple(c.psi[shift:], c.logPsi[shift:], previous, scale)
		if grows {
			previous, spare = spare, previous
			length, last, shift = n+1+s-length, c.log[d], 0
		}
	}
	return length
}

// dot returns Σ aᵢ·bᵢ, given their logarithms.
func (c *Code) dot(a, b []uint16) (sum byte) {
	b = b[:len(a)]
	for i, e := range a {
		sum ^= c.power(e + b[i])
	}
	return sum
}

// addMultiple adds scale·src to dst, given their logarithms, and keeps the logarithms of dst.
func (c *Code) addMultiple(dst []byte, logs, src []uint16, scale uint16) {
	dst, logs = dst[:len(src)], logs[:len(src)]
	for i, e := range src {
		z := dst[i] ^ c.power(e+scale)
		dst[i], logs[i] = z, c.log[z]
	}
}

// forney adds X^(1−First)·Ω(1/X)/Ψ′(1/X) at each position.
func (c *Coder) forney(values *kernel.Matrix, block []byte, positions []int) {
	count, skipped := len(positions), c.n-len(block)
	for i := range count {
		c.omega[i] = c.dot(c.logPsi[:i+1], c.logSyndromes[c.r-1-i:])
		c.derivative[i] = c.psi[i+1] & (byte(i&1) - 1)
	}
	values.Multiply(c.numerators[:], c.omega[:count], 0)
	values.Multiply(c.denominators[:], c.derivative[:count], 0)
	for _, p := range positions {
		at := byte(skipped + p)
		ratio := c.power(c.log[c.numerators[at]] + uint16(c.order) - c.log[c.denominators[at]])
		block[p] ^= c.symbol[c.power(c.log[ratio]+c.factor[at])]
	}
}
