package playground

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"gf-tui/engine/codes"
	"gf-tui/engine/codes/channel"
	"gf-tui/views"
	"gf-tui/views/draw"
)

// noise is a source of random damage: a channel, or else exact counts for each block.
type noise struct {
	channel          channel.Channel
	errors, erasures int
}

func (n noise) String() string {
	switch {
	case n.channel.Kind != 0:
		return n.channel.String()
	case n.erasures > 0:
		return fmt.Sprintf("%d+%d", n.errors, n.erasures)
	}
	return strconv.Itoa(n.errors)
}

// parseNoise reads a channel, or "E" or "E+S" for so many errors and erasures in each block of n symbols.
func parseNoise(text string, n int) (result noise, err error) {
	if text = strings.TrimSpace(text); text == "" || text[0] < '0' || text[0] > '9' {
		result.channel, err = channel.Parse(text)
		return result, err
	}
	errors, erasures, both := strings.Cut(text, "+")
	if result.errors, err = wholeNumber(errors, 0, n); err == nil && both {
		result.erasures, err = wholeNumber(erasures, 0, n-result.errors)
	}
	return result, err
}

// draw returns fresh damage for all of a scene.
func (n noise) draw(s *scene, dice *rand.Rand) (damage, error) {
	d := damage{}
	if n.channel.Kind == 0 {
		for i := range s.count {
			for j, p := range dice.Perm(s.n)[:min(n.errors+n.erasures, s.n)] {
				if d[s.wire(i, p)] = (hit{erased: true}); j < n.errors {
					d[s.wire(i, p)] = randomError(s.code, dice)
				}
			}
		}
		return d, nil
	}
	sent := make([]codes.Symbol, s.total())
	for at := range sent {
		i, p := s.place(at)
		sent[at] = s.blocks[i].base[p]
	}
	medium, err := channel.NewNoise(n.channel, float64(s.k)/float64(s.n), dice)
	if err != nil {
		return nil, err
	}
	arrived := slices.Clone(sent)
	erasures, err := medium.Damage(arrived, s.code.Info().SymbolBits, nil)
	for at, symbol := range arrived {
		if symbol != sent[at] {
			d[at] = hit{add: symbol ^ sent[at]}
		}
	}
	for _, at := range erasures {
		d[at] = hit{erased: true}
	}
	return d, err
}

func (v *view) currentNoise() noise {
	if v.noise != nil {
		return *v.noise
	}
	return noise{errors: max(v.code.Info().T, 1)}
}

// sendNoise replaces the damage with a fresh draw. A channel needs the codewords, so it may have to wait for them.
func (v *view) sendNoise() {
	if v.noisePending = v.scene == nil; v.noisePending {
		return
	}
	d, err := v.currentNoise().draw(v.scene, v.dice())
	if err != nil {
		v.env.Report(err)
		return
	}
	for _, at := range v.erasures {
		d[at] = hit{erased: true}
	}
	v.change(setup{v.frames, d})
}

func (v *view) setNoise(text string) error {
	n, err := parseNoise(text, v.n)
	if err == nil {
		v.noise = &n
		v.sendNoise()
	}
	return err
}

// chooseNoise offers counts around the budget, and channels that do about as much harm as the code can bear.
func (v *view) chooseNoise() {
	info := v.code.Info()
	t := max(info.T, 1)
	p := min(0.7*float64(t)/float64(v.n*info.SymbolBits), 0.2)
	stay := 1 / float64(3*t*info.SymbolBits)
	chooser := views.Chooser{
		Title: "Random damage", Free: true, Current: v.currentNoise().String(), Submit: v.setNoise,
		Hint: "Choose one, or type a count, errors+erasures or any channel.",
	}
	for _, row := range [][2]string{
		{strconv.Itoa(t), draw.Count(t, "error") + " in each block"},
		{strconv.Itoa(t + 1), "one error too many in each block"},
		{noise{errors: t / 2, erasures: info.Budget - t/2*2}.String(), "errors and erasures that just fill the budget"},
		{fmt.Sprintf("bsc:%.1g", p), "binary symmetric: any bit may flip"},
		{fmt.Sprintf("z:%.1g", 2*p), "Z: only ones fall to zero"},
		{fmt.Sprintf("erasure:%.1g", 2*p), "erasure: bits are lost, and known to be"},
		{fmt.Sprintf("ge:%.1g,%.1g,%.1g,0.5", 3*p*stay, stay, p/20), "Gilbert-Elliott: bursts"},
		{"awgn:5", "BPSK over Gaussian noise, at this Eb/N0 in dB"},
	} {
		chooser.Choices = append(chooser.Choices, views.Choice{Value: row[0], Cells: draw.Plain.Cells(row[:]...)})
	}
	v.env.Send(chooser)
}
