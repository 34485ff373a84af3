package playground

import (
	"errors"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"gf-tui/engine/codes"
	"gf-tui/engine/gf"
	"gf-tui/views"
	"gf-tui/views/draw"
)

// mostRemembered is how many hits and symbols undo keeps in all, beside the last step.
const mostRemembered = 1 << 19

// change makes a setup the current one, so that undo can take it back.
func (v *view) change(s setup) {
	v.undone, v.history = nil, append(v.history, v.setup)
	kept := 0
	for i, old := range slices.Backward(v.history[:len(v.history)-1]) {
		if kept += 512 + len(old.damage); old.frames != v.history[i+1].frames {
			kept += len(old.symbols)
		}
		if kept > mostRemembered {
			v.history = slices.Delete(v.history, 0, i+1)
			break
		}
	}
	v.adopt(s)
}

// travel takes the last setup from one pile, and leaves the current one on the other.
func (v *view) travel(from, to *[]setup, verb string) {
	last := len(*from) - 1
	if last < 0 {
		v.env.Send(views.Notice{Text: "There is nothing to " + verb + "."})
		return
	}
	s := (*from)[last]
	*from, *to = (*from)[:last], append(*to, v.setup)
	v.adopt(s)
}

// edit changes a copy of the damage.
func (v *view) edit(change func(d damage)) {
	d := damage{}
	maps.Copy(d, v.damage)
	change(d)
	maps.DeleteFunc(d, func(_ int, h hit) bool { return h == hit{} })
	if !maps.Equal(d, v.damage) {
		v.change(setup{v.frames, d})
	}
}

// dice returns the source of the next random choice.
func (v *view) dice() *rand.Rand {
	v.throws++
	return rand.New(rand.NewPCG(v.env.Host.Seed, v.throws))
}

func randomError(code *codes.Code, dice *rand.Rand) hit {
	return hit{add: codes.Symbol(1 + dice.IntN(1<<code.Info().SymbolBits-1))}
}

// exampleDamage is as many errors in the first block as the code can repair, if they are few enough to follow.
func exampleDamage(f *frames) damage {
	info, dice, d := f.code.Info(), rand.New(rand.NewPCG(1, 1)), damage{}
	for _, at := range f.erasures {
		d[at] = hit{erased: true}
	}
	if !f.known() {
		return d
	}
	errors := min(max(info.T, 1), 16)
	for _, e := range [][2]int{{9, 0xc}, {2, 5}}[:min(errors, 2)] {
		d[f.wire(0, e[0]*f.n/15)] = hit{add: codes.Symbol(max(e[1]%(1<<info.SymbolBits), 1))}
	}
	for len(d) < errors {
		d[f.wire(0, dice.IntN(f.n))] = randomError(f.code, dice)
	}
	return d
}

func (v *view) here() int { return v.wire(v.block, v.position) }

// strike damages the symbol or the bit under the cursor, or mends it.
func (v *view) strike() {
	v.edit(func(d damage) {
		switch h := d[v.here()]; {
		case v.byBit:
			d[v.here()] = hit{add: h.add ^ 1<<(v.code.Info().SymbolBits-1-v.bit)}
		case h.add != 0:
			delete(d, v.here())
		default:
			d[v.here()] = randomError(v.code, v.dice())
		}
	})
}

func (v *view) erase() { v.edit(func(d damage) { d[v.here()] = hit{erased: !d[v.here()].erased} }) }

// burstLength is what the user chose, or else too much for one block and just right for three.
func (v *view) burstLength() int {
	if v.burst > 0 {
		return v.burst
	}
	return 3 * max(v.code.Info().T, 1)
}

// sendBurst damages symbols that follow each other on the wire, from the cursor on.
func (v *view) sendBurst() {
	dice, length := v.dice(), min(v.burstLength(), v.total())
	start := min(v.here(), v.total()-length)
	v.edit(func(d damage) {
		for i := range length {
			d[start+i] = randomError(v.code, dice)
		}
	})
}

func (v *view) askBurst() {
	v.env.Send(views.Prompt{
		Label: "burst", Text: strconv.Itoa(v.burstLength()), Hint: "How many " + unit(v.code.Info()) + "s in a row to damage, from the cursor on. b does it again.",
		Submit: func(text string) error {
			length, err := wholeNumber(text, 1, v.total())
			if err == nil {
				v.burst = length
				v.sendBurst()
			}
			return err
		},
	})
}

func wholeNumber(text string, least, most int) (int, error) {
	n, err := gf.ParseInteger(text)
	if err != nil || !n.IsInt64() || n.Int64() < int64(least) || n.Int64() > int64(most) {
		return 0, fmt.Errorf("%.40q is no whole number from %d to %s", text, least, draw.Number(most))
	}
	return int(n.Int64()), nil
}

// addError damages one more symbol of the block, anywhere.
func (v *view) addError() {
	dice := v.dice()
	for _, p := range dice.Perm(v.n) {
		if at := v.wire(v.block, p); v.damage[at] == (hit{}) {
			v.position = p
			v.edit(func(d damage) { d[at] = randomError(v.code, dice) })
			return
		}
	}
	v.env.Send(views.Notice{Text: "The whole block is damaged already. 0 clears it."})
}

// askSymbol lets the user type what arrives under the cursor. A script or background work may change the
// code or the message while the prompt is open, and then the place that it asks about is gone.
func (v *view) askSymbol() {
	asked, code, at, base := v.frames, v.code, v.here(), v.scene.blocks[v.block].base[v.position]
	v.env.Send(views.Prompt{
		Label: fmt.Sprintf("symbol %d arrives as", v.position), Hint: "A number such as 11, 0xb or a^7, or ? for an erasure.",
		Submit: func(text string) error {
			if v.frames != asked {
				return errors.New("the word has changed meanwhile: press esc, and choose the symbol again")
			}
			format := wordSource(code, text).format
			if strings.Trim(text, "0123456789 ") == "" {
				format = codes.Symbols // even if it is too large, and could be read as hex
			}
			word, err := code.ParseWord(text, format)
			if err != nil {
				return err
			}
			if len(word.Symbols) != 1 {
				return fmt.Errorf("that is %s: give one, or paste a whole word after P", draw.Count(len(word.Symbols), unit(code.Info())))
			}
			v.edit(func(d damage) {
				if d[at] = (hit{add: word.Symbols[0] ^ base}); word.Erasures != nil {
					d[at] = hit{erased: true}
				}
			})
			return nil
		},
	})
}
