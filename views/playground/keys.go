package playground

import (
	"slices"
	"strings"

	"gf-tui/engine/codes"
	"gf-tui/views"
)

// footers lists for each page the keys that lead its footer, the most useful first.
func footers() [pages]string {
	return [...]string{
		designing: "left v space n c o",
		encoding:  "space v n left i c",
		sending:   "left v b I space x R u",
		decoding:  "A left v x e R i c b u [ m N P s space n",
		reading:   "left v x b R i I u",
	}
}

func (v *view) Bindings() []views.Binding {
	info := v.code.Info()
	goTo := func(p page) func() { return func() { v.open(p) } }
	all := slices.Concat(
		views.LeftRight("move", "symbol, clock or part of the design", 16, v.moveAcross),
		views.UpDown("", "block, clock or row", 0, v.moveAlong)[:1],
		views.When(v.scene != nil && v.page >= sending, v.damageBindings()...),
		views.When(v.page != reading && (v.scene != nil || v.page == designing), v.playerBindings()...),
		[]views.Binding{
			views.Bind("i", "message", "type the message: a text, symbols or hex", v.askMessage),
			views.Bind("P", "paste", "paste a received word from elsewhere", func() { v.askReceived("") }),
			views.Bind("A", "adopt", "take the code under which the pasted word is clean", v.takeOffer).When(v.offer != nil),
			views.Bind("c", "code", "choose the code", v.chooseCode),
			views.Bind("o", "conventions", "change the first root, the root step or another convention", v.chooseConvention).When(info.Family != codes.Convolutional),
			views.Bind("I", "interleave", "interleave the blocks to a depth", v.askDepth),
			views.Bind("u", "undo", "undo a change to the damage, the message or the depth", func() { v.travel(&v.history, &v.undone, "undo") }),
			views.Bind("U ctrl+r", "", "redo", func() { v.travel(&v.undone, &v.history, "redo") }),
			views.BindEach("[ ]", "[ ]", "stage", "previous or next stage", func(pressed string) { v.turn(strings.Index("[ ]", pressed) - 1) }).
				When(v.page == designing || v.page == decoding),
			views.Bind("m", "method", "find the locator by Berlekamp-Massey or by Euclid", v.switchMethod).When(v.page == decoding && info.RootStep != 0),
			views.Bind("enter", "", "type the received symbol; from another page, decode the block", v.enter),
			views.Pages(pageNames(), int(v.page), func(i int) { v.open(page(i)) }),
			views.Bind("d", "", "the design of the code", goTo(designing)),
			views.Bind("E", "", "the encoder", goTo(encoding)),
			views.Bind("w", "", "the wire, and the blocks into which it falls", goTo(sending)),
			views.Bind("t", "", "the text as sent, as damaged and as repaired", goTo(reading)),
			views.Bind("esc", "", "back to the decoder", goTo(decoding)).When(v.page != decoding || v.showsWorkingAlone()),
		},
	)
	if v.showsWorkingAlone() {
		return views.Lead(all, "n [ space left")
	}
	all = views.Lead(all, footers()[v.page])
	if v.low && v.width < narrowWidth { // there is room for two, and the arrows go without saying
		return views.Lead(all, [pages]string{designing: "c v", encoding: "n v", sending: "b v", decoding: "A x v", reading: "x v"}[v.page])
	}
	return all
}

func (v *view) damageBindings() []views.Binding {
	return []views.Binding{
		views.Bind("x", "damage", "damage the symbol or the bit under the cursor, or mend it", v.strike),
		views.Bind("e", "erase", "erase the symbol, or bring it back", v.erase),
		views.Bind("s", "bits", "move and damage by bit, or by symbol", func() {
			v.byBit = !v.byBit
			v.open(decoding)
		}).When(v.code.Info().SymbolBits > 1),
		views.Bind("a", "", "add one random error to the block", v.addError),
		views.Bind("b", "burst", "a burst of errors on the wire, from the cursor on", v.sendBurst),
		views.Bind("B", "", "a burst of a length that you type", v.askBurst),
		views.Bind("R", "random", "replace the damage with a random draw", v.sendNoise),
		views.Bind("N", "noise", "choose what R draws from: a count, or any channel", v.chooseNoise),
		views.Bind("0 backspace delete", "", "clear all the damage", func() { v.edit(func(d damage) { clear(d) }) }),
	}
}

// playerBindings are the usual ones, except that a decoder at rest plays from its first stage.
func (v *view) playerBindings() []views.Binding {
	bindings := v.player.Bindings()
	toggle := bindings[0].Run
	bindings[0].Run = func(pressed string) {
		if v.page == decoding && !v.decoder.stepping {
			v.decoder.at = 0
		}
		toggle(pressed)
	}
	return bindings
}

func (v *view) switchMethod() {
	v.method = codes.BerlekampMassey + codes.Euclid - v.method
	v.stage = v.method.String()
	v.refresh()
	v.decoder.studied = true
}

func (v *view) turn(delta int) {
	if v.player.Pause(); v.page == designing {
		v.design.choose(v.design.at + delta)
	} else {
		v.decoder.choose(v.decoder.at + delta)
	}
}

func (v *view) enter() {
	switch {
	case v.scene == nil:
		v.refresh()
	case v.page == decoding:
		v.askSymbol()
	case v.page == reading && v.offersSample():
		v.sendSample()
	default:
		v.open(decoding)
	}
}

func (v *view) moveAcross(delta int) {
	switch bits := v.code.Info().SymbolBits; {
	case v.page == designing:
		v.turn(delta)
	case v.scene == nil:
	case v.page == encoding:
		v.player.Pause()
		v.register().jump(delta)
	case v.page == sending:
		v.moveTo(v.place(min(max(v.here()+delta, 0), v.total()-1)))
	case v.page == reading:
		v.moveInText(delta)
	case v.byBit:
		at := min(max(v.position*bits+v.bit+delta, 0), v.n*bits-1)
		v.bit = at % bits
		v.moveTo(v.block, at/bits)
	default:
		v.moveTo(v.block, v.position+delta)
	}
}

func (v *view) moveAlong(delta int) {
	switch {
	case v.page == designing:
		v.design.scroll(delta)
	case v.scene == nil:
	case v.page == reading:
		v.moveInBands(delta)
	case v.count > 1:
		v.moveTo(v.block+delta, v.position)
	case v.page == encoding:
		v.moveAcross(delta)
	case v.page == sending:
		v.moveTo(0, v.position+delta*v.traffic.perRow)
	case v.page == decoding:
		v.decoder.scroll(delta)
	}
}

func (v *view) Help() []string {
	return strings.Split([...]string{
		designing: "A code is the set of its codewords. Any two differ in at least d places, so a word with t = (d−1)/2 errors is still nearest to the one that was sent.\n" +
			"The parts show how the generator g is built, the matrix G that encodes, the matrix H that checks, and how many codewords there are of each weight. " +
			"A convolutional code has its taps and its states instead.",
		encoding: "The register is the encoder as hardware has it. Each clock has two beats: the wires take their values, and then the cells do. Heavy wires carry a value that is not 0.\n" +
			"A systematic encoder sends the message as it is, and divides it by g on the way. The remainder is the parity. The others multiply, and need no feedback.\n" +
			"The table lists the clocks around this one, with those still to come dim. Click one to go there.",
		sending: "This is all that is sent, with * before each error and ? for each erasure. With several blocks, the letters tell to which block each symbol on the wire belongs.\n" +
			"Interleaving sends a symbol of each block in turn, so a burst is shared out among them. The damage belongs to the wire: send a burst, then change the depth, and it stays where it is.",
		decoding: "Damage is added to the sent word, in hex, and the decoder sees only what is received. An error takes 2 from the budget, since its place and its value are both unknown. " +
			"An erasure (?) takes 1. Within the budget the decoder is always right.\n" +
			"Past it, the decoder either fails and says why, or finds a wrong codeword and cannot know. Click the damage row to damage a symbol, or a bit on the right to flip it.\n" +
			"Under the word is the decoder's working, stage by stage. Position 0 is sent first, and is the coefficient of highest degree.",
		reading: "The message as text, or in hex if it is none: as it was sent, as it arrives, and as the decoder repairs it. A mark shows each character that is repaired (↓) or stays wrong (✗).\n" +
			"The ruler shows the blocks, each with its outcome: clean (=), corrected (✓), failed (✗) or a wrong codeword (≠). Damage to the parity is counted, but is not seen here. " +
			"A block that fails is passed on as it arrived.",
	}[v.page], "\n")
}
