package codes

import (
	"encoding/binary"
	"math/bits"
	"slices"

	"gf-tui/engine/codes/internal/fastbch"
)

// bchShortcut packs bits for package fastbch, and adds erasures to it.
type bchShortcut struct {
	coder *fastbch.Coder
	info  *Info
	block []byte // with the top bit first
}

// pack puts the start of a word in the block, after the zeros that make its message whole bytes. It
// returns their number, and the size of the data.
func (s *bchShortcut) pack(bits []Symbol) (zeros, size int) {
	zeros = -s.info.K & 7
	block := zeroed(s.block, (zeros+s.info.N+7)/8)
	for p := 0; p < len(bits); {
		if at := zeros + p; at%8 == 0 && len(bits)-p >= 8 {
			b := bits[p : p+8]
			block[at/8], p = byte(b[0]<<7|b[1]<<6|b[2]<<5|b[3]<<4|b[4]<<3|b[5]<<2|b[6]<<1|b[7]), p+8
		} else {
			block[at/8], p = block[at/8]|byte(bits[p])<<(7-at%8), p+1
		}
	}
	s.block = block
	return zeros, (zeros + s.info.K) / 8
}

func (s *bchShortcut) bit(at int) byte { return s.block[at/8] >> (7 - at%8) & 1 }

func (s *bchShortcut) parity(parity, message []Symbol) {
	_, size := s.pack(message)
	s.coder.Parity(s.block[size:], s.block[:size])
	for p := range parity {
		parity[p] = Symbol(s.bit(8*size + p))
	}
}

// repair corrects the block, whose word starts after so many zeros. It fills the erasures with 0s and then
// with 1s: one of the two gets at least half of them right, which leaves at most T errors.
func (s *bchShortcut) repair(zeros, size int, erasures, positions []int) ([]int, bool) {
	for fill := range byte(min(len(erasures), 1) + 1) {
		for _, p := range erasures {
			at := zeros + p
			s.block[at/8] ^= (s.bit(at) ^ fill) << (7 - at%8)
		}
		var found bool
		positions, found = s.coder.Locate(s.block[:size], s.block[size:], positions[:0])
		for i := range positions {
			positions[i] -= zeros
		}
		if !found || 2*countOutside(positions, erasures)+len(erasures) > s.info.Budget {
			continue
		}
		for _, p := range positions {
			s.block[(zeros+p)/8] ^= 0x80 >> ((zeros + p) % 8)
		}
		positions = append(positions, erasures...)
		slices.Sort(positions)
		return slices.Compact(positions), true
	}
	return positions[:0], false
}

func (s *bchShortcut) correct(word []Symbol, erasures, positions []int) ([]int, bool) {
	zeros, size := s.pack(word)
	positions, ok := s.repair(zeros, size, erasures, positions)
	for _, p := range positions {
		word[p] = Symbol(s.bit(zeros + p))
	}
	return positions, ok
}

// swapBits returns src with the bits of each byte in the opposite order, in the room of dst.
func swapBits(dst, src []byte) []byte {
	dst = sized(dst, len(src))
	i := 0
	for ; i+8 <= len(src); i += 8 {
		binary.BigEndian.PutUint64(dst[i:], bits.Reverse64(binary.LittleEndian.Uint64(src[i:])))
	}
	for ; i < len(src); i++ {
		dst[i] = bits.Reverse8(src[i])
	}
	return dst
}

func (s *bchShortcut) parityBytes(parity, data []byte) {
	if !s.info.SwapBits {
		s.coder.Parity(parity, data)
		return
	}
	s.block = swapBits(s.block, data)
	s.coder.Parity(parity, s.block)
	swapBits(parity, parity)
}

func (s *bchShortcut) correctBytes(block []byte, erasures, positions []int) ([]int, bool) {
	if s.info.SwapBits {
		s.block = swapBits(s.block, block)
	} else {
		s.block = append(s.block[:0], block...)
	}
	positions, ok := s.repair(0, len(block)-s.info.ParityBytes, erasures, positions)
	for _, p := range positions {
		if block[p/8] = s.block[p/8]; s.info.SwapBits {
			block[p/8] = bits.Reverse8(block[p/8])
		}
	}
	return positions, ok
}
