package codes

import "gf-tui/engine/codes/internal/fastrs"

// rsShortcut narrows symbols to bytes for package fastrs.
type rsShortcut struct {
	coder *fastrs.Coder
	block [256]byte
}

func (s *rsShortcut) parityBytes(parity, data []byte) { s.coder.Parity(parity, data) }

func (s *rsShortcut) correctBytes(block []byte, erasures, positions []int) ([]int, bool) {
	return s.coder.Correct(block, erasures, positions)
}

func (s *rsShortcut) narrow(word []Symbol) []byte {
	block := s.block[:len(word)]
	for p, z := range word {
		block[p] = byte(z)
	}
	return block
}

func (s *rsShortcut) parity(parity, message []Symbol) {
	room := s.block[len(message):][:len(parity)]
	s.coder.Parity(room, s.narrow(message))
	for p, b := range room {
		parity[p] = Symbol(b)
	}
}

func (s *rsShortcut) correct(word []Symbol, erasures, positions []int) ([]int, bool) {
	positions, ok := s.coder.Correct(s.narrow(word), erasures, positions)
	for _, p := range positions {
		word[p] = Symbol(s.block[p])
	}
	return positions, ok
}
