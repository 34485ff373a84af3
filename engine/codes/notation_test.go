package codes_test

import (
	"slices"
	"strings"
	"testing"

	"gf-tui/engine/codes"
	"gf-tui/engine/gf"
)

func TestNames(t *testing.T) {
	for text, want := range map[string]string{
		"RS(255,223)": "rs:255,223", " rs : 255 , 223, ": "rs:255,223", "Reed–Solomon\u00a0(15, 11)": "rs:15,11", "rs 0xf 11": "rs:15,11",
		"BCH[15,7]": "bch:15,7", "rs255,223": "rs:255,223", "Repetition(3,1)": "repeat:3", "cyclic:7, x^3 + x + 1": "cyclic:7,0xb",
		"cyclic:7,[3,1,0]": "cyclic:7,0xb", "Cyclic(7,(x+1)(x³+x+1))": "cyclic:7,0x1d", "CONV:7,0171,0o133": "conv:7,171,133",
		"QR_Format": "qr-format", "Data Matrix RS(8,3)": "datamatrix:8,3", `"ccsds"`: "ccsds", "nand:1_024,24": "nand:1024,24",
		"BCH(15,7,2)": "bch:15,7", "BCH(15,7,5)": "bch:15,7", "RS(255,223,33)": "rs:255,223", "RS(n=204, k=188, T = 8)": "rs:204,188", "(7,4) Hamming": "hamming:7,4",
		"[7,4,3]-Hamming code": "hamming:7,4", "$(8,4)$ extended Hamming": "secded:8,4", "Hamming code (7,4)": "hamming:7,4", "RS(15,11) code": "rs:15,11",
		`$\mathrm{RS}(255,223)$`: "rs:255,223", `\(\text{BCH}\left(15,\,7\right)\)`: "bch:15,7", "conv:7,[171 133]": "conv:7,171,133",
		"conv(7, [171, 133])": "conv:7,171,133", "(3,1,3) repetition": "repeat:3", "cyclic:7,11": "cyclic:7,0xb", "cyclic:7,$0b": "cyclic:7,0xb", "cyclic:7,$x^{3}+x+1$": "cyclic:7,0xb",
	} {
		same(t, text, code(text).String(), want)
	}
}

func TestRefusedNames(t *testing.T) {
	for text, hint := range map[string]string{
		"": "rs:N,K", "turbo": "is no code", "rs": "rs:255,223", "rs:15": "rs:N,K", "rs:15,11,5,2": "rs:N,K", "rs:15,15": "1 to 14", "rs:15,0": "1 to 14",
		"rs:15,-1": "no whole number", "rs:65536,3": "m ≤ 16", "rs:99999999999999999999,3": "limit", "rs:15,1.5": "no whole number",
		"bch:15,8": "bch:15,7 (t = 2) or bch:15,11 (t = 1)", "bch:15,13": "bch:15,11", "bch:15,2": "bch:15,1 (t = 7) or bch:15,5",
		"bch:2,1": "at least 2 parity bits", "hamming:7,5": "hamming:9,5", "secded:7,4": "secded:8,4", "hamming:40,4": "hamming:7,4",
		"repeat:1": "at least 2", "cyclic:7": "cyclic:N,G", "cyclic:3,0xb": "N above 3", "cyclic:7,6": "constant term", "cyclic:7,1": "no parity", "cyclic:7,zz": "generator",
		"conv:7,171": "2 to 8", "conv:7,181,133": "octal", "conv:3,17,5": "1 to 7", "conv:3,0,5": "1 to 7", "conv:40,1,1": "2 to 15",
		"rs:15,11,4": "t = 2 and d = 5", "BCH(15,7,3)": "t = 2", "RS(15,11,t=5)": "t = 2", "RS(k=11,n=15)": "no whole number", "(15,7) cyclic": "cyclic:N,G",
		"(3,1,2) convolutional": "conv:K", "cyclic:7,1011": "0b1011", "cyclic:7,110": "0b110", "repeat:3,2,3": "repeat:N",
		"qr:300,200": "255", "dvb:204,200": "rs:204,200", "pocsag:31,21": "pocsag", "nand:0,8": "at least 1", "nand:8192,8": "m ≤ 16", "nand:2000000000,2000000000": "m ≤ 16",
	} {
		refused(t, text, errorOf(codes.Parse(text, codes.Options{})), hint)
	}
	for _, c := range []struct {
		name    string
		options codes.Options
		hint    string
	}{
		{"rs:255,223", codes.Options{M: 4}, "at least 8"},
		{"rs:15,11", codes.Options{M: 17}, "limit of 16"},
		{"rs:15,11", codes.Options{Field: must(gf.DefaultField(163))}, "limit of 16"},
		{"rs:15,11", codes.Options{Field: new(gf.Field)}, "at least 2"},
		{"rs:15,11", codes.Options{M: 5, Field: field(0x13)}, "not m = 5"},
		{"rs:15,11", codes.Options{RootStep: new(3)}, "order 5"},
		{"rs:15,11", codes.Options{RootStep: new(0)}, "order 1"},
		{"rs:15,11", codes.Options{SwapBits: true}, "nand"},
		{"bch:15,7", codes.Options{FirstRoot: new(0)}, "rs:N,K"},
		{"hamming:7,4", codes.Options{M: 4}, "m = 3"},
		{"qr:26,16", codes.Options{FirstRoot: new(1)}, "first root 0"},
		{"ccsds", codes.Options{Field: field(0x11d)}, "0x187"},
		{"nand:512,8", codes.Options{M: 12}, "at least 13"},
		{"nand:512,8", codes.Options{NonSystematic: true}, "systematic"},
	} {
		refused(t, c.name, errorOf(codes.Parse(c.name, c.options)), c.hint)
	}
}

func TestShortenKeepsTheGenerator(t *testing.T) {
	for name, want := range map[string]string{
		"rs:255,223": "rs:40,8", "ccsds": "ccsds:40,8", "dvb": "dvb:24,8", "pocsag": "bch:18,8", "secded:72,64": "secded:16,8",
		"cyclic:23,0xc75": "cyclic:19,0xc75", "nand:1024,24": "nand:1,24",
	} {
		c := code(name)
		short := must(c.Shorten(8))
		same(t, "the name", short.String(), want)
		same(t, "the generator", must(codes.Parse(want, short.Options())).Generator(), c.Generator())
	}
}

func TestWords(t *testing.T) {
	for _, c := range []struct {
		code   string
		format codes.Format
		want   string
		texts  []string
	}{
		{"rs:15,11", codes.Symbols, "1 2 11 ? 9", []string{
			"1 2 11 ? 9", "[1, 2, 0XB, ?, 0b1001,]", "1;a;A^7;??;alpha^-1", "\ufeff1\u00a0α α⁷\n?\ta^{14}", "msg = (01, 2, a ^ 7, ?, 9h);",
			"GF([1, 2, 11, ?, 9], order=2^4)", "uint8_t w[5] = {1u, 2, 11, ?, 9};", "{01} {02} {0b} ? {09}", "１，２，１１，？，９", "'1', '2', '11', '?', '9'",
		}},
		{"rs:15,11", codes.Symbols, "3 4 1", []string{
			"a + 1, a^2, 1", "a + 1 a^2 1", "(x+1, x², 1)", "[z + 1; z^2; 1]", `$(\alpha + 1,\; \alpha^{2},\; 1)$`, `$\alpha \oplus 1$, $\alpha \cdot \alpha$, $1$`,
			"( a + 1 ) (a*a) inv(1)", "{a - 1, sqrt( a^4 ), (a+1)/(x+1)}", "0o3 4'h4 1UL", "$3 $04 $1",
		}},
		{"dvb", codes.Symbols, "16 32 10", []string{"$10 $20 $A", "$10,$20,$0a", "$16$ $32$ $10$", "$16, 32, 10$", "16 {20} 10"}},
		{"dvb", codes.Symbols, "7 42 ? 255", []string{"007 042 ? 255", "007\n042\n?\n255"}},
		{"dvb", codes.Symbols, "19 10", []string{"019 010"}},
		{"rs:5,3", codes.Hex, "1 2 3 ? 5", []string{"123?5", "1 2 3 ? 5", "01 02 03 ?? 05", "0x010203??05"}},
		{"rs:5,3", codes.Hex, "0 1 2 3 4 5 6 7 0 1", []string{"0123456701"}},
		{"dvb", codes.Hex, "171 5 ? 255", []string{"AB05??ff", "ab 5 ? FF", "0xab,0x05,?,0xff", "ab:05:??:ff", "ab05 ??ff", `b'\xab\x05\x??\xff'`}},
		{"rs:300,290", codes.Hex, "511 2", []string{"1ff002", "1ff 2"}},
		{"ccsds", codes.Symbols, "123 1", []string{"a^0 1", "dual:01111011 dual:00000001"}},
		{"dvb", codes.Text, "32 195 169 63", []string{" é?"}},
		{"rs:7,3", codes.Text, "2 0 2", []string{"A"}},
		{"hamming:7,4", codes.Symbols, "10?1011", []string{"10?1011", "[1,0,?,1,0,1,1]", "0b10?_1011", "10? 1011", "0x1 0x0 ? 1 0 1 1"}},
		{"hamming:7,4", codes.Symbols, "0001011", []string{"0x0b", "0x0B", "$0b", "{0001011}"}},
		{"conv:3,7,5", codes.Hex, "1110????", []string{"e?"}},
		{"nand:2,3", codes.Symbols, "1010101111001101010100001110100", []string{"171 205 80 232", "0xab, 0xcd, 0x50, 0xe8", "0xABCD50E8"}},
	} {
		for _, text := range c.texts {
			w, err := code(c.code).ParseWord(text, c.format)
			same(t, text+": error", err, nil)
			same(t, text, code(c.code).FormatWord(w, codes.Symbols), c.want)
		}
	}
	same(t, "a word of no code", must(codes.ParseWord("0xff ? 3", codes.Symbols)), codes.Word{Symbols: symbols{255, 0, 3}, Erasures: []int{1}})
	same(t, "text with an escape code", code("dvb").FormatWord(codes.Word{Symbols: symbols{'a', 27, 0xff}}, codes.Text), `"a\x1b\xff"`)
}

func TestASymbolMeansWhatItDoesInAnExpression(t *testing.T) {
	c := code("dvb")
	for _, text := range []string{
		"10", "07", "010", "0011", "042", "256", "$10", "$a", "$F", "$10$", "{10}", "10h", "ffh", "0b101", "0b12", "0o17", "8'hff", "1_0", "11_2", "a", "b", "ff", "a7",
		"a^-1", "a^(2^m-2)", "α⁷+α", "x^3 + x", "x3+x", "D^2", "e^2", "z+1", "a*a", "a^3a^4", "(a+1)(a+1)", "1/a", "tr(a^5)", "√a", "normal:10000000", `\frac{1}{\alpha}`, "1.5",
	} {
		z, refusal := c.Info().Field.ParseElement(text)
		w, err := c.ParseWord("1, "+text+", 2", codes.Symbols)
		if same(t, text+" is refused", err != nil, refusal != nil); err == nil {
			same(t, text, w.Symbols, symbols{1, codes.Symbol(z.Uint64()), 2})
		}
	}
	refused(t, "bits in threes", errorOf(c.ParseWord("010 111 011", codes.Symbols)), "0b010")
	refused(t, "decimal or hex", errorOf(code("rs:5,3", codes.Options{M: 16}).ParseWord("0010 1289", codes.Symbols)), "ambiguous")
}

func TestRefusedWords(t *testing.T) {
	rs, bytes, hamming := code("rs:15,11"), code("dvb"), code("hamming:7,4")
	for text, hint := range map[string]string{
		"": "empty", "[]": "empty", "1 16": "position 1", "1011": "0b1011", "1 b": "0x", "-1": "no symbol", "1.5": "no symbol", "a+": "no symbol", "1 \x1b[0m": `\x1b`,
		"0010 0111": "0b0010", "012 013": "octal", "1 x 3": "? for an erasure", "1 o 1": "ambiguous", "y^2 z^2": "second letter", "b^2": "0xb", "1-2-3": "no symbol",
		"a/0": "zero", "1o": "ambiguous", "$10": "too large", strings.Repeat("1 ", 1<<16): "65535",
		strings.Repeat("1 ", 3<<20): "4 MiB",
	} {
		refused(t, text[:min(len(text), 20)], errorOf(rs.ParseWord(text, codes.Symbols)), hint)
	}
	for text, hint := range map[string]string{"abc": "3 digits", "a?": "partly erased", "ab?cd": "partly erased", "xy": "not hex"} {
		refused(t, text, errorOf(bytes.ParseWord(text, codes.Hex)), hint)
	}
	refused(t, "a 2 among bits", errorOf(hamming.ParseWord("1021", codes.Symbols)), "bits")
	refused(t, "a number too long", errorOf(hamming.ParseWord("ff", codes.Hex)), "7 bits")
	refused(t, "an erasure in a message", errorOf(rs.ParseMessage("1 ?", codes.Symbols)), "position 1")
	refused(t, "a power without a field", errorOf(codes.ParseWord("a^3", codes.Symbols)), "field")
}

func FuzzParse(f *testing.F) {
	for _, form := range codes.Forms() {
		f.Add(form.Example, 0, 1, 1)
	}
	f.Fuzz(func(t *testing.T, text string, m, first, step int) {
		c, err := codes.Parse(text, codes.Options{M: m, FirstRoot: &first, RootStep: &step})
		if err != nil {
			refused(t, text, err, "")
			return
		}
		same(t, "the generator of the code made from its name", code(c.String(), c.Options()).Generator(), c.Generator())
		if i := c.Info(); i.N < 300 && i.ConstraintLength < 10 {
			r := seeded(uint64(first))
			codeword := must(c.Encode(randomMessage(r, c)))
			w, _ := damage(r, c, codeword, i.T/2, i.Budget-i.T/2*2)
			same(t, "the codeword", decode(t, c, c.NewCodec(), w).Codeword, codeword)
		}
	})
}

func FuzzParseWord(f *testing.F) {
	all := []*codes.Code{code("rs:7,3"), code("ccsds"), code("rs:300,290"), code("hamming:7,4"), code("nand:2,3"), code("nand:1,4"), code("conv:3,7,5")}
	for i, text := range []string{"[1, a^3, ?, 0x7]", "ab??cd", "10?1 011", "x = {01} {02}", "0xabcd50e8", "171 ? 80 232", "(a + 1, $10 inv(x))"} {
		f.Add(text, uint8(i), uint8(i))
	}
	f.Fuzz(func(t *testing.T, text string, which, format uint8) {
		c := all[int(which)%len(all)]
		w, err := c.ParseWord(text, codes.Format(format%3))
		if err != nil {
			refused(t, text, err, "")
			return
		}
		same(t, "the symbols fit", int(slices.Max(w.Symbols)) < 1<<c.Info().SymbolBits, true)
		same(t, "the word read back", must(c.ParseWord(c.FormatWord(w, codes.Symbols), codes.Symbols)), w)
	})
}
