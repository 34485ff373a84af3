package playground

import (
	"errors"
	"fmt"
	"maps"
	"strconv"

	"gf-tui/engine/codes"
	"gf-tui/engine/gf"
	"gf-tui/views"
	"gf-tui/views/draw"
)

// resend changes the source or the depth. The channel stays as it is, so the damage keeps its places on the wire.
func (v *view) resend(s source, depth int) error {
	f, err := newFrames(v.code, s, depth)
	if err != nil {
		return err
	}
	d := maps.Clone(v.damage)
	maps.DeleteFunc(d, func(at int, _ hit) bool { return at >= f.total() })
	if f.known() != v.known() || !f.known() && s != v.source {
		d = exampleDamage(f)
	}
	at := min(v.here(), f.total()-1)
	v.block, v.position = f.place(at)
	v.change(setup{f, d})
	return nil
}

func (v *view) setMessage(text string) error {
	s, err := messageSource(text)
	if err == nil {
		err = v.resend(s, v.depth)
	}
	if err != nil {
		return err
	}
	info := v.code.Info()
	report := fmt.Sprintf("Read as %s: %s in %s", formatName(s.format, info), draw.Count(v.length, unit(info)), draw.Count(v.count, "block"))
	if padding := v.count*v.k - v.length; padding > 0 {
		report += ", filled up with " + draw.Count(padding, "zero")
	}
	v.env.Send(views.Notice{Text: report + "."})
	if s.format == codes.Text && v.page == decoding {
		v.open(reading)
	}
	return nil
}

func (v *view) askMessage() {
	prompt := views.Prompt{Label: "message", Submit: v.setMessage, Hint: `A text, or symbols such as 1 2 0xb a^7, or hex: 40 d2 75. "In quotes" a text may have \n and \x1b.`}
	if v.source.origin == typed {
		prompt.Text = [...]string{codes.Symbols: v.source.text, codes.Hex: "hex: " + v.source.text, codes.Text: strconv.Quote(v.source.text)}[v.source.format]
	}
	v.env.Send(prompt)
}

// setReceived decodes a word from elsewhere. One that is too short is taken for a word of the shortened code.
func (v *view) setReceived(text string) error {
	s, info, depth := wordSource(v.code, text), v.code.Info(), v.depth
	word, err := v.code.ParseWord(s.text, s.format)
	if err != nil {
		return err
	}
	report := fmt.Sprintf("Read as %s: %s", formatName(s.format, info), draw.Count(len(word.Symbols), unit(info)))
	if missing := info.N - len(word.Symbols); missing > 0 && missing < info.K && v.code.Taps() == nil {
		if shorter, err := v.code.Shorten(info.K - missing); err == nil {
			if _, err := newFrames(shorter, s, 1); err != nil {
				return err
			}
			if err := v.use(shorter, s, 1); err != nil {
				return err
			}
			v.options, depth, report = shorter.Options(), 1, report+", so the code is shortened to "+shorter.String()
		}
	}
	if _, err := newFrames(v.code, s, depth); err != nil {
		depth = 1
	}
	if err := v.resend(s, depth); err != nil {
		return err
	}
	v.picked = true
	v.moveTo(0, 0)
	v.open(decoding)
	v.env.Send(views.Notice{Text: report + "."})
	return nil
}

// receive is setReceived for one who may not know the word's code.
func (v *view) receive(text string) error {
	err := v.setReceived(text)
	if err != nil && v.lookWider(text) {
		return nil
	}
	return err
}

func (v *view) askReceived(typed string) {
	v.env.Send(views.Prompt{
		Label: "received", Typed: typed, Submit: v.receive,
		Hint: "A word from elsewhere: decimal symbols, 0x or a^k, with ? for an erasure. Start with hex: for bare hex.",
	})
}

// Paste takes what is pasted for a received word. If it is none, it is left in the prompt to be mended.
func (v *view) Paste(text string) {
	if err := v.receive(text); err != nil {
		v.env.Send(views.Notice{Err: errors.New("not a received word: " + err.Error())})
		if len(text) <= gf.MaxText {
			v.askReceived(text)
		}
	}
}

func (v *view) setDepth(text string) error {
	depth, err := wholeNumber(text, 1, deepest)
	if err == nil {
		err = v.resend(v.source, depth)
	}
	if err == nil && v.page != reading {
		v.open(sending)
	}
	return err
}

func (v *view) askDepth() {
	v.env.Send(views.Prompt{Label: "interleave", Text: strconv.Itoa(v.depth), Submit: v.setDepth, Hint: "How many blocks take turns on the wire, a symbol at a time. 1 sends them one after another."})
}
