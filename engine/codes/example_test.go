package codes_test

import (
	"context"
	"fmt"

	"gf-tui/engine/codes"
)

func Example() {
	c, _ := codes.Parse("RS(7,3)", codes.Options{})
	codeword, _ := c.Encode([]codes.Symbol{2, 7, 3})
	fmt.Println(codeword)

	word, _ := c.ParseWord("[2, ?, 3, 3, 1, ?, 6]", codes.Symbols)
	result, _ := c.Decode(context.Background(), word)
	fmt.Println(result.Status, result.Message, result.Positions)
	// Output:
	// [2 7 3 3 6 7 6]
	// corrected [2 7 3] [1 4 5]
}

func ExampleCode_Trace() {
	c, _ := codes.Parse("rs:15,11", codes.Options{})
	word, _ := c.ParseWord("1 2 6 4 5 6 7 8 9 6 b b a e 6", codes.Hex)
	trace, _ := c.Trace(context.Background(), word, codes.BerlekampMassey)
	for _, round := range trace.Algebraic.Rounds {
		fmt.Println(c.FormatElement(round.Discrepancy), round.L, c.FormatPoly(round.Locator, true))
	}
	for _, v := range trace.Algebraic.Corrections {
		fmt.Printf("add %x at %d\n", v.Value, v.Position)
	}
	// Output:
	// α³ 1 1 + α³x
	// α⁹ 1 1 + α²x
	// α¹¹ 2 1 + α²x + α⁸x²
	// α⁹ 2 1 + α¹⁴x + α²x²
	// add 5 at 2
	// add c at 9
}

func ExampleCode_Factors() {
	c, _ := codes.Parse("bch:15,7", codes.Options{})
	for f := range c.Factors() {
		fmt.Println(f.Roots, c.FormatPoly(f.Product, false))
	}
	// Output:
	// [1 2 4 8] x⁴ + x + 1
	// [3 6 12 9] x⁸ + x⁷ + x⁶ + x⁴ + 1
}

func ExampleCodec_DecodeBytes() {
	c, _ := codes.Parse("nand:2,3", codes.Options{})
	codec := c.NewCodec()
	block := make([]byte, 2+c.Info().ParityBytes)
	_ = codec.EncodeBytes(block, []byte{0xab, 0xcd})
	fmt.Printf("% x\n", block)

	block[1] ^= 0x81
	outcome, _ := codec.DecodeBytes(block[:2], block, nil)
	fmt.Printf("% x %v %v\n", block[:2], outcome.Status, outcome.Positions)
	// Output:
	// ab cd 50 e8
	// ab cd corrected [8 15]
}

func ExampleCodec_DecodeSoft() {
	c, _ := codes.Parse("conv:3,7,5", codes.Options{})
	message := make([]codes.Symbol, 2)
	// 11 10 11 00 was sent. Three signs are wrong, but the receiver had little faith in them.
	_ = c.NewCodec().DecodeSoft(message, []int8{4, 3, 5, 30, -35, -28, 31, 40})
	fmt.Println(message)
	// Output: [1 0]
}
