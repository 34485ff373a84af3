package codes

import (
	"gf-tui/engine/codes/internal/fastbch"
	"gf-tui/engine/codes/internal/fastrs"
	"gf-tui/engine/codes/internal/kernel"
)

// shortcut stands in for the worker of a block code, with tables and vector kernels. It encodes
// systematically, and takes symbols as they are sent. Its corrections return the positions in the room
// of an empty slice, and change nothing if they fail.
type shortcut interface {
	parity(parity, message []Symbol)
	parityBytes(parity, data []byte)
	correct(word []Symbol, erasures, positions []int) ([]int, bool)
	correctBytes(block []byte, erasures, positions []int) ([]int, bool)
}

// codecs builds the tables of the code for a level, and returns a maker of codecs that share them.
func (c *Code) codecs(level kernel.Level) func() *Codec {
	var equip func(*Codec)
	switch i := c.info; {
	case i.Family == Convolutional:
		equip = func(codec *Codec) {
			codec.worker = &viterbiWorker{convolutional: c.conv, fast: kernel.NewViterbi(level, i.N, c.conv.outputs)}
		}
	case i.Family == ReedSolomon && i.SymbolBits <= 8:
		tables := fastrs.New(fastrs.Spec{Table: c.table, Generator: c.block.g, N: i.N, First: i.FirstRoot, Step: i.RootStep, Element: c.Element, Symbol: c.Symbol}, level)
		equip = func(codec *Codec) { codec.shortcut = &rsShortcut{coder: tables.NewCoder()} }
	case i.Family == BCH && i.T <= fastbch.MaxT:
		tables := fastbch.New(c.table, c.BinaryGenerator(), i.N, i.T, level)
		equip = func(codec *Codec) { codec.shortcut = &bchShortcut{coder: tables.NewCoder(), info: &c.info} }
	default:
		return c.plainCodec
	}
	return func() *Codec {
		codec := c.plainCodec()
		equip(codec)
		return codec
	}
}
