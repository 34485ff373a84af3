package hw

import (
	"fmt"
	"hash/crc32"
	"math/big"
	"slices"
	"testing"

	"gf-tui/engine/gf"
	"gf-tui/engine/lfsr"
	"gf-tui/engine/lfsr/crc"
)

// stepCRC takes a message through the circuit as its note and its ports say.
func stepCRC(t *testing.T, model crc.Model, bytes int, message string) gf.Poly {
	t.Helper()
	c := must(BuildCRC(t.Context(), model, 8*bytes, Options{}))
	equal(t, "method", verified(t, c), Proof)
	state := model.Init
	if model.RefIn {
		state = state.Reverse(model.Width)
	}
	for word := range slices.Chunk([]byte(message), bytes) {
		if model.RefIn {
			slices.Reverse(word)
		}
		state = c.Simulate(Inputs{A: state, B: gf.PolyFromBig(new(big.Int).SetBytes(word))}).Result()
	}
	if model.RefIn != model.RefOut {
		state = state.Reverse(model.Width)
	}
	return state.Add(model.XorOut)
}

func TestCRCStep(t *testing.T) {
	for name, want := range map[string]string{
		"crc-32": fmt.Sprintf("%#x", crc32.ChecksumIEEE([]byte(crc.CheckText))), "xmodem": "0x31c3", "crc-5/usb": "0x19",
	} {
		for _, bytes := range []int{1, 9} {
			equal(t, fmt.Sprint(name, " by ", bytes), stepCRC(t, must(crc.Lookup(name)).Model, bytes, crc.CheckText).Hex(), want)
		}
	}
	umts := crc.Model{Width: 12, Poly: gf.NewPoly(0x80f), RefOut: true}
	equal(t, "CRC-12/UMTS", stepCRC(t, umts, 3, crc.CheckText).Hex(), "0xdaf")
	verified(t, must(BuildCRC(t.Context(), umts, 5, Options{Goal: Depth})))
}

func TestLFSRStep(t *testing.T) {
	prbs9 := must(lfsr.New(must(lfsr.ParseTaps("9,5")), lfsr.External))
	c := must(BuildLFSR(t.Context(), prbs9, 16, Options{}))
	state, stream := prbs9.State(), ""
	for range 4 {
		bits := c.Simulate(Inputs{A: state}).Result()
		state, stream = bits.Truncate(9), stream+fmt.Sprintf("%04X", bits.Shift(-9).Big())
	}
	equal(t, "PRBS9", stream, "FF83DF1732094ED1")

	galois := must(lfsr.New(gf.NewPoly(0x10039), lfsr.Internal))
	c = must(BuildLFSR(t.Context(), galois, 8, Options{}))
	equal(t, "internal form", c.Simulate(Inputs{A: galois.State()}).Result().Truncate(16).Hex(), "0xe817")
	for _, r := range []lfsr.Register{prbs9, galois, must(lfsr.New(gf.NewPoly(0x16), lfsr.External))} {
		for _, clocks := range []int{1, 20} {
			equal(t, "method", verified(t, must(BuildLFSR(t.Context(), r, clocks, Options{}))), Proof)
		}
	}
}

func TestStepsRefuseBadArguments(t *testing.T) {
	model, r := must(crc.Lookup("xmodem")).Model, must(lfsr.New(gf.NewPoly(0x13), lfsr.Internal))
	refused := func(_ *Circuit, err error) bool { return err != nil }
	for i, ok := range []bool{
		refused(BuildCRC(t.Context(), model, 0, Options{})),
		refused(BuildCRC(t.Context(), model, maxStepBits+1, Options{})),
		refused(BuildCRC(t.Context(), model, 8, Options{Goal: Depth + 1})),
		refused(Build(t.Context(), "best", fieldOf("0x13"), Options{Goal: Depth + 1})),
		refused(BuildCRC(t.Context(), crc.Model{}, 8, Options{})),
		refused(BuildLFSR(t.Context(), r, -1, Options{})),
		refused(BuildLFSR(t.Context(), lfsr.Register{}, 8, Options{})),
		refused(BuildLFSR(t.Context(), must(lfsr.New(unit(maxStepBits+1), lfsr.Internal)), 8, Options{})),
	} {
		equal(t, fmt.Sprint("case ", i, " is refused"), ok, true)
	}
}
