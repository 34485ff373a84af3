package codes_test

import (
	"fmt"
	"slices"
	"testing"

	"gf-tui/engine/codes"
	"gf-tui/engine/gf"
)

// conforming returns the catalogue, and codes at the edges of every option and decoder.
func conforming() []*codes.Code {
	var all []*codes.Code
	for _, entry := range codes.Catalogue() {
		all = append(all, entry.Code)
	}
	for _, name := range []string{
		"repeat:2", "repeat:4", "hamming:3,1", "hamming:12,8", "hamming:9,1", "secded:4,1", "secded:22,16", "cyclic:8,3", "cyclic:9,0x49",
		"cyclic:20,0xb", "cyclic:40,0x104c11db7", "cyclic:31,0x4b3e375", "cyclic:90,[70,41,9,2,0]", "cyclic:60,[55,41,33,20,9,2,0]",
		"cyclic:47,0x8c76ef", "cyclic:50,0x86e8113", "cyclic:100,[82,80,77,61,60,47,33,32,21,12,7,5,3,1,0]",
		"bch:3,1", "bch:15,1", "bch:31,11", "bch:63,10", "bch:40,22", "bch:300,210", "nand:2,3", "nand:1,4", "nand:13,5", "nand:100,1", "nand:70,40",
		"rs:2,1", "rs:3,1", "rs:7,6", "rs:15,10", "rs:60,1", "rs:255,254", "rs:255,190", "rs:140,7", "rs:300,290", "ccsds:255,239", "ccsds:100,68",
		"conv:2,3,1", "conv:3,6,5", "conv:4,13,15,17", "conv:7,133,171,165", "conv:7,132,71", "conv:9,753,561",
	} {
		all = append(all, code(name))
	}
	for _, name := range []string{"rs:15,9", "rs:130,120", "bch:31,16", "hamming:7,4", "secded:13,8", "qr-version", "ccsds:40,8", "repeat:3"} {
		all = append(all, code(name, codes.Options{NonSystematic: true}))
	}
	return append(all,
		code("rs:40,30", codes.Options{Field: field(0x11b), FirstRoot: new(-7), RootStep: new(7)}),
		code("rs:51,41", codes.Options{M: 8, FirstRoot: new(0), RootStep: new(5)}),
		code("rs:20,11", codes.Options{M: 16, FirstRoot: new(65000), RootStep: new(65534)}),
		code("rs:15,11", codes.Options{Field: field(0x1f)}),
		code("bch:15,7", codes.Options{Field: field(0x1f)}),
		code("hamming:15,11", codes.Options{Field: field(0x1f)}),
		code("nand:33,6", codes.Options{SwapBits: true}),
		code("nand:20,4", codes.Options{M: 16}),
		code("nand:10,3", codes.Options{Field: field(0x11b)}))
}

func TestConformance(t *testing.T) {
	for _, c := range conforming() {
		t.Run(c.String(), func(t *testing.T) {
			t.Run("name", func(t *testing.T) { testName(t, c) })
			t.Run("encode", func(t *testing.T) { testEncode(t, c) })
			t.Run("within the budget", func(t *testing.T) { testWithinBudget(t, c) })
			t.Run("beyond it", func(t *testing.T) { testBeyondBudget(t, c) })
			t.Run("allocations", func(t *testing.T) { testAllocations(t, c) })
			if c.Info().Family != codes.Convolutional {
				t.Run("design", func(t *testing.T) { testDesign(t, c) })
			}
		})
	}
}

func testName(t *testing.T, c *codes.Code) {
	r, again := seeded(1), must(codes.Parse(c.String(), c.Options()))
	message := randomMessage(r, c)
	codeword := must(c.Encode(message))
	same(t, "the codeword of the code made from its name", must(again.Encode(message)), codeword)
	w, _ := damage(r, c, codeword, 0, 2)
	slices.Sort(w.Erasures)
	w.Symbols[w.Erasures[0]], w.Symbols[w.Erasures[1]] = 0, 0
	same(t, "the word read back", must(c.ParseWord(c.FormatWord(w, codes.Symbols), codes.Symbols)), w)
	if c.Info().Family != codes.Convolutional {
		same(t, "the codeword read back from hex", must(c.ParseWord(c.FormatWord(codes.Word{Symbols: codeword}, codes.Hex), codes.Hex)).Symbols, codeword)
		same(t, "the message read back from hex", must(c.ParseMessage(c.FormatWord(codes.Word{Symbols: message}, codes.Hex), codes.Hex)), message)
	}
}

func testEncode(t *testing.T, c *codes.Code) {
	r, i, codec := seeded(2), c.Info(), c.NewCodec()
	message := randomMessage(r, c)
	codeword := must(c.Encode(message))
	if i.Systematic {
		same(t, "the start of the codeword", codeword[:i.K], message)
	}
	fast := randomSymbols(r, len(codeword), 16)
	same(t, "error", codec.Encode(fast, message), nil)
	same(t, "the codec's codeword", fast, codeword)

	var sent, cells symbols
	for clock := range must(c.Clocks(message, 0)) {
		if clock.Index > 0 && !slices.Equal(clock.Before, cells) {
			t.Fatalf("the cells change between clocks %d and %d", clock.Index-1, clock.Index)
		}
		for _, z := range clock.Output {
			sent = append(sent, c.Symbol(z))
		}
		if cells = clock.After; clock.Phase != codes.PhaseOverall && (clock.Index < 20 || clock.Index > len(codeword)-20) {
			checkAdders(t, c, clock)
		}
	}
	same(t, "the register's output", sent, codeword)
	same(t, "the register at the end", slices.Max(cells), 0)
	sent = nil
	for clock := range must(c.Clocks(message, len(message)-1)) {
		for _, z := range clock.Output {
			sent = append(sent, c.Symbol(z))
		}
	}
	skipped := len(message) - 1
	if c.Taps() != nil {
		skipped *= i.N
	}
	same(t, "the output after skipped clocks", sent, codeword[skipped:])

	for trial := 0; trial < 3 && i.DataBytes > 0; trial++ {
		size := [...]int{i.DataBytes, 1, 1 + r.IntN(i.DataBytes)}[trial]
		data, block := c.ToBytes(message)[:size], slices.Repeat([]byte{0xff}, size+i.ParityBytes)
		short := must(c.Shorten(len(c.FromBytes(data))))
		want := toBlock(short, must(short.Encode(c.FromBytes(data))))
		same(t, "error", codec.EncodeBytes(block, data), nil)
		same(t, fmt.Sprint("the block for ", size, " bytes"), block, want)
		block[r.IntN(size)] ^= byte(min(i.T, 1)) << r.IntN(8)
		must(codec.DecodeBytes(block[:size], block, nil))
		same(t, "the data of that block", block[:size], data)
	}
}

// checkAdders holds the sums on the wires to the cells or the outputs that they feed.
func checkAdders(t *testing.T, c *codes.Code, clock codes.Clock) {
	t.Helper()
	var all, last symbols
	for _, row := range c.Adders(clock) {
		for _, adder := range row {
			all = append(all, adder.Sum)
		}
		last = append(last, all[len(all)-1])
	}
	if c.Info().Systematic {
		same(t, "the sums that enter the cells", all, clock.After)
	} else {
		same(t, "the last sums", last, clock.Output)
	}
	same(t, "the adders of no clock", len(c.Adders(codes.Clock{})), 0)
}

// trials is fewer for the codes whose traces are long.
func trials(c *codes.Code) int {
	return max(2, min(16, 30000/(c.Info().N*c.Info().Budget+1<<c.Info().ConstraintLength*40)))
}

func testWithinBudget(t *testing.T, c *codes.Code) {
	r, i, codec := seeded(3), c.Info(), c.NewCodec()
	cases := [][2]int{{0, 0}, {i.T, 0}, {0, i.Budget}}
	for range trials(c) {
		e := r.IntN(i.T + 1)
		cases = append(cases, [][2]int{{e, i.Budget - 2*e}, {e, 0}, {e, r.IntN(i.Budget - 2*e + 1)}}[len(cases)%3])
	}
	for _, harm := range cases {
		message := randomMessage(r, c)
		codeword := must(c.Encode(message))
		w, positions := damage(r, c, codeword, harm[0], harm[1])
		want := codes.Result{Status: codes.Corrected, Codeword: codeword, Message: message, Positions: positions}
		if len(positions) == 0 {
			want.Status = codes.Clean
		}
		same(t, fmt.Sprint("the result for errors and erasures ", harm), decode(t, c, codec, w), want)
	}
}

func testBeyondBudget(t *testing.T, c *codes.Code) {
	r, i, codec := seeded(4), c.Info(), c.NewCodec()
	for trial := range trials(c) {
		codeword := must(c.Encode(randomMessage(r, c)))
		s := r.IntN(i.Budget+2) * (trial % 2)
		w, _ := damage(r, c, codeword, min((i.Budget-s+2)/2+r.IntN(2), len(codeword)-s), s)
		result := decode(t, c, codec, w)
		if result.Status == codes.Failed {
			same(t, "a failure", result, codes.Result{Status: codes.Failed, Failure: result.Failure})
			continue
		}
		same(t, "the message, encoded again", must(c.Encode(result.Message)), result.Codeword)
		radius := i.Budget
		if i.Family == codes.Convolutional {
			radius = spent(w, codeword)
		}
		if got := spent(w, result.Codeword); got > radius {
			t.Fatalf("the decoder went as far as 2e+s = %d, beyond %d", got, radius)
		}
	}
}

func testAllocations(t *testing.T, c *codes.Code) {
	r, i, codec := seeded(5), c.Info(), c.NewCodec()
	message := randomMessage(r, c)
	codeword := must(c.Encode(message))
	errors, _ := damage(r, c, codeword, i.T, 0)
	both, _ := damage(r, c, codeword, i.T/2, i.Budget-i.T/2*2)
	block, data, soft := make([]byte, i.DataBytes+i.ParityBytes), make([]byte, i.DataBytes), make([]int8, len(codeword))
	run := func() {
		same(t, "error", codec.Encode(codeword, message) == nil, true)
		for _, w := range []codes.Word{errors, both} {
			copy(codeword, w.Symbols)
			must(codec.Decode(message, codeword, w.Erasures))
		}
		if i.DataBytes > 0 && codec.EncodeBytes(block, data) == nil {
			block[0]++
			must(codec.DecodeBytes(data, block, nil))
		}
		if i.Family == codes.Convolutional && codec.DecodeSoft(message, soft) != nil {
			t.Fatal("soft decisions were refused")
		}
	}
	run()
	same(t, "allocations for each block", testing.AllocsPerRun(1, run), 0)
}

func testDesign(t *testing.T, c *codes.Code) {
	r, i := seeded(6), c.Info()
	table := c.Table()
	if table == nil {
		table = must(gf.NewTable(field(7)))
	}
	for range 3 {
		row, check := r.IntN(i.K), r.IntN(i.N-i.K)
		g, h := must(c.GeneratorRow(row)), must(c.CheckRow(check))
		var sum codes.Symbol
		for p := range g {
			sum ^= table.Mul(g[p], h[p])
		}
		same(t, "a row of G times a row of H", sum, 0)
		if weight := len(slices.DeleteFunc(g, func(s codes.Symbol) bool { return s == 0 })); weight < i.D || !slices.ContainsFunc(h, func(s codes.Symbol) bool { return s != 0 }) {
			t.Fatalf("a row of G has weight %d, below d = %d, or a row of H is 0", weight, i.D)
		}
	}
	var product codes.Poly
	for factor := range c.Factors() {
		for _, e := range factor.Roots {
			same(t, "a factor at its root", table.Eval(factor.Poly, table.Exp(e)), 0)
		}
		product = factor.Product
	}
	if i.Field != nil {
		same(t, "the product of the factors", product, c.Generator())
	}
	for _, e := range c.Roots() {
		same(t, "the generator at a root", table.Eval(c.Generator(), table.Exp(e)), 0)
	}
	for p := range min(i.N, 20) {
		var want codes.Symbol
		if i.RootStep != 0 {
			want = table.Exp(i.RootStep * (i.N - 1 - p))
		}
		same(t, "a locator", c.Locator(p), want)
	}
	same(t, "the locators outside the word", c.Locator(-1)|c.Locator(i.N), 0)
}
