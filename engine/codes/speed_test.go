package codes_test

import (
	"fmt"
	"testing"

	"gf-tui/engine/codes"
	"gf-tui/engine/codes/internal/kernel"
)

// pool is how many different blocks a benchmark takes in turn, so that no branch can be learnt.
const pool = 256

func BenchmarkBytes(b *testing.B) {
	for _, name := range []string{"rs:255,223", "nand:512,8", "nand:1024,24"} {
		c, r := code(name), seeded(1)
		i := c.Info()
		block := make([]byte, i.DataBytes+i.ParityBytes)
		for level := range kernel.Best() + 1 {
			codec := c.CodecAt(level)
			b.Run(fmt.Sprint(name, "/", level, "/encode"), func(b *testing.B) {
				copy(block, c.ToBytes(randomMessage(r, c)))
				for b.Loop() {
					_ = codec.EncodeBytes(block, block[:i.DataBytes])
				}
			})
			for _, errors := range []int{0, i.T} {
				b.Run(fmt.Sprint(name, "/", level, "/errors=", errors), func(b *testing.B) {
					var blocks [pool][]byte
					for j := range blocks {
						codeword := make(symbols, i.N)
						same(b, "error", codec.Encode(codeword, randomMessage(r, c)), nil)
						w, _ := damage(r, c, codeword, errors, 0)
						blocks[j] = toBlock(c, w.Symbols)
					}
					for j := 0; b.Loop(); j++ {
						copy(block, blocks[j%pool])
						_, _ = codec.DecodeBytes(block[:i.DataBytes], block, nil)
					}
				})
			}
		}
	}
}

func BenchmarkSymbols(b *testing.B) {
	for _, name := range []string{"repeat:3", "hamming:7,4", "secded:72,64", "cyclic:23,0xc75", "cyclic:47,0x8c76ef", "bch:15,7", "bch:255,223", "rs:15,11", "rs:255,223", "rs:1023,991"} {
		b.Run(name, func(b *testing.B) {
			c, r := code(name), seeded(1)
			codec, message, word := c.NewCodec(), randomMessage(r, c), make(symbols, c.Info().N)
			for j := 0; b.Loop(); j++ {
				_ = codec.Encode(word, message)
				word[j%len(word)] ^= 1
				_, _ = codec.Decode(message, word, nil)
			}
		})
	}
}

func BenchmarkViterbi(b *testing.B) {
	for _, name := range []string{"conv:3,7,5", "conv:7,171,133", "conv:9,753,561"} {
		c, r := code(name), seeded(1)
		message := randomSymbols(r, 2048, 1)
		soft := noisy(r, must(c.Encode(message)))
		for level := range kernel.Best() + 1 {
			b.Run(fmt.Sprint(name, "/", level), func(b *testing.B) {
				codec := c.CodecAt(level)
				for b.Loop() {
					_ = codec.DecodeSoft(message, soft)
				}
				b.ReportMetric(float64(b.N*len(message))/b.Elapsed().Seconds()/1e6, "Mbit/s")
			})
		}
	}
}

func BenchmarkCatalogue(b *testing.B) {
	for b.Loop() {
		codes.Catalogue()
	}
}

// The longest generator there is has 4,114 factors.
func BenchmarkParseLongestBCH(b *testing.B) {
	for b.Loop() {
		must(codes.Parse("bch:65535,1", codes.Options{}))
	}
}
