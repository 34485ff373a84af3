package playground

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"gf-tui/engine/codes"
)

var (
	seed  = flag.Uint64("seed", 1, "the seed of TestRandomUse")
	steps = flag.Int("steps", 30, "the steps of TestRandomUse for each code")
)

func TestFourOutcomes(t *testing.T) {
	b := open(t)
	b.shows("sent 1 2 3 4 5 6 7 8 9 a b │ b a e 6", "received 1 2 6 4 5 6 7 8 9 6 b │ b a e 6", "2e+s = 4 of 4 ✓ corrected")
	b.press("0")
	b.shows("= clean")
	b.press("e l e l e l e l e")
	b.shows("2e+s = 5 of 4 ✗ failed: 5 erasures")

	b = open(t, "code", "hamming:7,4", "message", "0000", "noise", "0")
	b.press("g x l x")
	b.shows("≠ wrong codeword: the decoder reports success", "3 bits from the one sent")
	b.press("0 g l l l x l l x l x") // adds g
	b.shows("≠ wrong codeword: the damage turned it into another codeword")
}

func TestUndoAndRedo(t *testing.T) {
	b := open(t)
	var frames []string
	for _, keys := range []string{"x", "e", "b", "R", "0"} {
		frames = append(frames, b.frame())
		b.press(keys)
	}
	last := b.frame()
	for _, want := range slices.Backward(frames) {
		if b.press("u"); b.frame() != want {
			t.Fatalf("undo gave\n%s\nand not\n%s", b.frame(), want)
		}
	}
	if b.press("U U U U U U"); b.frame() != last {
		t.Errorf("redo gave\n%s", b.frame())
	}
}

func TestBitsAndTypedSymbols(t *testing.T) {
	b := open(t, "noise", "0")
	b.press("s g l x l l x")
	b.arrives(1, "a^4")
	b.arrives(2, "?")
	b.shows("damage 5 1 [?]", "received 4 3 ? 4")
	if err := b.submit("99"); err == nil || !strings.Contains(err.Error(), "too large") {
		t.Errorf("99 gave %v", err)
	}
}

// A script or background work can change the word under an open prompt or chooser.
func TestPromptOutlivesItsWord(t *testing.T) {
	for _, c := range [][2]string{{"enter", "200"}, {"enter", "?"}, {"B", "3"}, {"N", "2"}, {"I", "2"}, {"o", "systematic"}} {
		for _, change := range [][2]string{{"code", "rs:7,3"}, {"message", "1"}} {
			b := open(t, "code", "rs:40,36", "message", sampleText)
			b.press("esc j j G " + c[0])
			if err := b.set(change[0], change[1]); err != nil {
				t.Fatal(err)
			}
			before := b.frame()
			err := b.submit(c[1])
			if b.settle(); (err != nil) != (c[0] == "enter") || (err != nil) != (b.frame() == before) {
				t.Errorf("%v after %v gave %v, and\n%s", c, change, err, b.frame())
			}
		}
	}
}

// The burst that one block cannot bear is repaired at depth 3, wherever it starts.
func TestInterleavingSpreadsABurst(t *testing.T) {
	b := open(t)
	b.press("0 g b")
	b.shows("2e+s = 12 of 4")
	if err := b.set("interleave", "3"); err != nil {
		t.Fatal(err)
	}
	for range b.total() {
		b.shows("3 blocks: ✓ 3 corrected")
		b.press("0 l b")
	}
}

func TestPlaceInvertsWire(t *testing.T) {
	f := frames{n: 7, depth: 3}
	for at := range 2 * f.n * f.depth {
		if block, p := f.place(at); f.wire(block, p) != at || p >= f.n {
			t.Errorf("%d is position %d of block %d", at, p, block)
		}
	}
}

func TestTextComesBackThroughEveryCode(t *testing.T) {
	const text = "Grüße \x1b[31m\a 漢"
	for _, name := range listedNames() {
		b := open(t, "code", name, "message", fmt.Sprintf("%q", text), "interleave", "2")
		b.press("R")
		if got := b.scene.texts(); string(got.repaired) != text || len(b.damage) == 0 {
			t.Errorf("%s gave %q after %d hits", name, got.repaired, len(b.damage))
		}
		if frame := b.frame(); strings.ContainsAny(frame, "\x1b\a") || !strings.Contains(frame, "␛") {
			t.Errorf("%s shows\n%q", name, frame)
		}
	}
}

func TestMessageFormats(t *testing.T) {
	for text, want := range map[string][]codes.Symbol{
		"1 2 0xb a^8": {1, 2, 11, 0x1d}, "[7, 8,]": {7, 8}, "HEX: 40 d2": {0x40, 0xd2}, "a": {'a'}, "bad": {'b', 'a', 'd'},
		"2 b": {'2', ' ', 'b'}, "text:12": {'1', '2'}, `"1\n"`: {'1', '\n'}, "?": {'?'}, "()": {'(', ')'},
	} {
		if b := open(t, "code", "rs:255,223", "message", text); !slices.Equal(b.symbols[:b.length], want) {
			t.Errorf("%q gave %v", text, b.symbols[:b.length])
		}
	}
}

func TestRefusalsChangeNothing(t *testing.T) {
	for _, c := range [][3]string{
		{"message", "1 2 16", "16"}, {"message", "", "empty"}, {"message", strings.Repeat("text", 16_000), "limit of 131,072"},
		{"received", "1 2 3", "has 15 symbols"}, {"received", "1 2 3 4 5 6 7 8 9 10 11 11 10 14 16", "16"},
		{"code", "bch:15,8", "7"}, {"root-step", "3", "step"}, {"swap-bits", "true", "nand"},
		{"interleave", "0", "1 to 64"}, {"noise", "16", "0 to 15"}, {"noise", "bsc:2", "2"}, {"locator", "x", "euclid"},
	} {
		b := open(t)
		before := b.frame()
		if err := b.set(c[0], c[1]); err == nil || !strings.Contains(err.Error(), c[2]) || b.frame() != before {
			t.Errorf("%s %.20q gave %v, and\n%s", c[0], c[1], err, b.frame())
		}
	}
}

const qrBlock = "40 d2 75 47 76 17 32 06 27 26 96 c6 c6 96 70 ec bc 2a 90 13 6b af ef fd 4b e0"

func TestPastedWord(t *testing.T) {
	b := open(t)
	b.Paste("[1, 2, 6, 4, 5, 6, 7, 8, 9, ?, 11, 11, 10, 14, 6]\n")
	b.shows("pasted 1 2 6", "✓ corrected: 1 error and 1 erasure")
	if got := b.Copy(); got != "1 2 3 4 5 6 7 8 9 10 11 11 10 14 6" {
		t.Errorf("copied %q", got)
	}

	b = open(t, "code", "rs:255,245", "received", qrBlock)
	b.shows("RS(26,16)", "✗ failed", "It is clean under qr:26,16")
	b.press("A")
	b.shows("QR RS(26,16)", "= clean")

	backwards := strings.Fields(qrBlock)
	slices.Reverse(backwards)
	b = open(t, "code", "datamatrix:26,16", "received", strings.Join(backwards, " "))
	b.shows("Read backwards, it is clean under qr:26,16")
	if b.press("A"); b.env.Field().Modulus().Hex() != "0x11d" {
		t.Errorf("the field is mod %s", b.env.Field().Modulus())
	}
	b.shows("= clean")
}

func TestWordWithLargerSymbolsIsIdentified(t *testing.T) {
	for _, word := range []string{"142 164 186 114 25 5 88 102", "8ea4ba7219055866"} {
		b := open(t, "interleave", "3")
		b.Paste(word)
		b.settle()
		b.shows("RS(15,11)", "Your word is clean under datamatrix:8,3")
		b.press("A")
		b.shows("pasted 8e a4 ba │ 72 19 05 58 66", "= clean")
	}

	b := open(t)
	before := b.frame()
	if b.press("P"); b.submit("1 2 3 4 5 6 7 8 9 10 11 11 10 14 200") != nil {
		t.Fatal("it was refused before the search")
	}
	b.submit = nil
	if b.settle(); b.submit == nil || b.frame() != before {
		t.Errorf("a word of no code was lost, or gave\n%s", b.frame())
	}
}

func TestCodeAndField(t *testing.T) {
	b := open(t, "code", "ccsds")
	if f := b.env.Field(); f.Modulus().Hex() != "0x187" {
		t.Errorf("ccsds set the modulus %s", f.Modulus())
	}
	b.chooseField(8)
	b.shows("ccsds does not exist in this field, so this is rs:255,223")
	if err := b.set("code", "rs:15,11"); err != nil || b.code.Info().SymbolBits != 8 || !b.env.FieldChosen() {
		t.Errorf("the chosen field was not kept: %v", err)
	}
	if b.press("c"); b.submit("bch:15,7") != nil || b.code.Info().T != 2 || b.env.Field().M() != 4 {
		t.Errorf("the list promised t = 2, and gave %d", b.code.Info().T)
	}
	b.chooseField(5)
	b.shows("BCH(31,21)")
	b = open(t)
	b.chooseField(163)
	if b.shows("Codes go up to m = 16", "GF(2¹⁶)", "✓ corrected"); b.env.Field().M() != 163 {
		t.Error("the view changed the field")
	}
}

func TestChannelsDamageTheWire(t *testing.T) {
	b := open(t, "code", "rs:255,223", "noise", "z:0.05")
	for at, h := range b.damage {
		if h.erased || h.add&^b.scene.blocks[0].base[at] != 0 {
			t.Errorf("a Z channel raised a bit at %d", at)
		}
	}
	if len(b.damage) < 20 {
		t.Errorf("only %d hits", len(b.damage))
	}
	b = open(t, "code", "rs:255,223", "noise", "10+12")
	b.shows("2e+s = 32 of 32 ✓ corrected: 10 errors and 12 erasures")
}

func TestHeavyWorkWaitsAndCanBeCancelled(t *testing.T) {
	b := open(t)
	b.hold = true
	if err := b.set("code", "rs:4095,3000"); err != nil {
		t.Fatal(err)
	}
	b.shows("Encoding and decoding")
	b.env.CancelAll()
	b.shows("cancelled")
	b.hold = false
	b.press("enter")
	b.shows("✓ corrected: 16 errors")
}

func TestCyclicCodeIsBuiltInTheBackground(t *testing.T) {
	b := open(t)
	b.press("c")
	b.hold = true
	if err := b.submit("cyclic:15,0x13"); err != nil {
		t.Fatal(err)
	}
	b.settle()
	b.shows("RS(15,11)")
	b.hold = false
	b.settle()
	b.shows("Cyclic(15,11)")

	if b.press("c"); b.submit("cyclic:3,0x13") != nil {
		t.Fatal("it was refused before it was built")
	}
	b.submit = nil
	if b.settle(); b.submit == nil {
		t.Error("a refused name was lost")
	}
	b.shows("Cyclic(15,11)")
}

// The register sends the codeword, also where its clocks are not all kept.
func TestRegisterSendsTheCodeword(t *testing.T) {
	for _, name := range []string{"rs:15,11", "secded:8,4", "conv:3,7,5", "bch:1023,1003"} {
		b := open(t, "code", name)
		e := b.register()
		var sent []codes.Symbol
		for e.rewind(); e.forward(); {
			if e.shifted() {
				sent = append(sent, e.around(1)[0].Output...)
			}
		}
		if !slices.Equal(sent, b.scene.blocks[0].base) {
			t.Errorf("%s sent %v", name, sent)
		}
	}
}

// Random use of every kind of code, with background work that is sometimes late, never panics.
func TestRandomUse(t *testing.T) {
	names := append(listedNames(), "rs:3,1", "rs:3,2", "rs:24,16", "repeat:2", "repeat:99", "conv:2,3,1", "conv:9,753,561,711", "bch:1023,923", "hamming:1023,1013")
	keys := strings.Fields("left right right up down pgup pgdown g G x x e s a b R 0 n n n n n p r space u U [ ] m enter v v d E w t esc A")
	for i, name := range names {
		r := rand.New(rand.NewPCG(*seed, uint64(i)))
		pick := func(options ...string) string { return options[r.IntN(len(options))] }
		b := open(t, "code", name)
		for range *steps {
			switch roll := r.IntN(100); {
			case roll < 75:
				b.press(pick(keys...))
			case roll < 85:
				b.screen.Click(r.IntN(b.w), r.IntN(b.h))
			case roll < 88:
				b.w, b.h = 40+r.IntN(140), 7+r.IntN(1+r.IntN(50))
				b.env.Theme.ASCII = r.IntN(3) == 0
			case roll < 90:
				b.hold = !b.hold
			case roll < 91:
				b.env.CancelAll()
			case roll < 93:
				b.Paste(pick(b.Copy(), "? 1 0 1 1 0 1", "1"))
			default:
				setting := strings.SplitN(pick("message=héllo, 漢", "message=1", "interleave=3", "interleave=1", "noise=erasure:0.2", "noise=bsc:0.1",
					"non-systematic=true", "non-systematic=false", "first-root=0"), "=", 2)
				_ = b.set(setting[0], setting[1]) // not every code takes each
			}
			b.env.Tick()
			b.settle()
			if b.frame(); len(b.Help()) == 0 {
				t.Fatalf("%s has no help", name)
			}
		}
	}
}

func FuzzTypedText(f *testing.F) {
	for _, text := range []string{"1 2 3", "hex: 4f", `"a\n"`, "1+2", "bsc:0.1", "? 1 0 1 1 0 1"} {
		f.Add(text, uint8(0))
	}
	f.Fuzz(func(t *testing.T, text string, code uint8) {
		for _, setting := range []string{"message", "received", "noise"} {
			b := open(t, "code", []string{"rs:15,11", "hamming:7,4", "conv:3,7,5", "qr:26,16"}[code%4])
			before := b.frame()
			if err := b.set(setting, text); err != nil && b.frame() != before {
				t.Errorf("a refused %s changed the screen", setting)
			}
			for range pages {
				b.press("v")
				b.frame()
			}
		}
	})
}

func BenchmarkKeyToFrame(b *testing.B) {
	for _, c := range [][3]string{
		{"step", "", "n"}, {"damage", "", "x"}, {"wire", "w", "x"}, {"text", "t", "x"}, {"encode", "E", "n"}, {"matrix", "d ] ]", "down"},
	} {
		b.Run(c[0], func(b *testing.B) {
			v := open(b, "code", "rs:255,223")
			v.w, v.h = 120, 37
			v.press(c[1])
			for b.Loop() {
				v.press(c[2])
				v.frame()
			}
		})
	}
}

func TestMessageThatIsNoTextIsShownInHex(t *testing.T) {
	b := open(t, "code", "rs:255,223", "message", "hex: 00 ff 80 81 a0", "noise", "0")
	b.press("g l enter")
	if err := b.submit("0x7f"); err != nil {
		t.Fatal(err)
	}
	b.press("t")
	b.shows("sent 00 ff 80 81 a0 damaged 00 7f 80 81 a0", "repaired 00 ff 80 81 a0", "shown in hex")
	if err := b.set("message", "hex: 48 69 21"); err != nil {
		t.Fatal(err)
	}
	b.shows("sent Hi!")
}

func TestChienSearchOfALongWordKeepsToItsRoots(t *testing.T) {
	b := open(t, "code", "nand:512,8")
	b.h = 40
	b.press("]")
	b.shows("position X Λ(1/X)", "8 roots")
}

// These take longest on the explorer's own goroutine.
func BenchmarkLongestCodes(b *testing.B) {
	for _, c := range []struct{ name, code, keys string }{
		{"text", "rs:65535,32000", "t"}, {"working", "rs:65535,32000", "esc"}, {"register", "rs:65535,65407", "E G"},
	} {
		b.Run(c.name, func(b *testing.B) {
			v := open(b, "code", c.code)
			v.w, v.h = 160, 47
			for b.Loop() {
				v.encoder = encoder{}
				v.show(v.scene, nil)
				v.press(c.keys)
				v.frame()
			}
		})
	}
}
