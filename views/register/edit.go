package register

import (
	"errors"
	"fmt"
	"math/big"
	"strings"

	"gf-tui/engine/gf"
	"gf-tui/engine/lfsr"
	"gf-tui/engine/lfsr/crc"
	"gf-tui/views"
)

// Each change is made on a copy of the setup, which comes into force only if it can run.

func (v *view) setMode(m mode) error {
	s := v.setup
	s.mode = m
	return v.restart(s)
}

func (v *view) turnTo(page int) { v.env.Report(v.setMode(mode(page))) }

func (v *view) setModeName(name string) error {
	i, err := views.Pick("mode", modeNames(), name)
	if err != nil {
		return err
	}
	return v.setMode(mode(i))
}

func formNames() []string { return []string{lfsr.Internal.String(), lfsr.External.String(), "both"} }

// formChoice returns the place of the present choice in formNames.
func (v *view) formChoice() int {
	if v.both {
		return 2
	}
	return int(v.register.Form())
}

func (v *view) nextForm() { v.env.Report(v.setForm(formNames()[(v.formChoice()+1)%3])) }

// setForm keeps the output: the seed becomes the state that matches it in the new form.
func (v *view) setForm(name string) error {
	s := v.setup
	if s.both = strings.EqualFold(strings.TrimSpace(name), "both"); !s.both {
		form, err := lfsr.ParseForm(name)
		if err != nil {
			return fmt.Errorf("%w, or both", err)
		}
		s.register = s.register.As(form)
	}
	return v.revise(s)
}

// wire starts a register of the user's from all ones.
func (s *setup) wire(p gf.Poly, form lfsr.Form) error {
	r, err := lfsr.New(p, form)
	if err != nil {
		return err
	}
	if r.Len() > maxCells {
		return fmt.Errorf("%d cells are over the limit of %d for the picture: the lfsr commands take more", r.Len(), maxCells)
	}
	s.choose(r)
	return nil
}

// setRegister puts a new register in force, in a mode that uses it.
func (v *view) setRegister(s setup, p gf.Poly, form lfsr.Form) error {
	if err := s.wire(p, form); err != nil {
		return err
	}
	if s.mode == checksum || s.mode == recovery {
		s.mode = sequence
	}
	return v.restart(s)
}

// setPolynomial also takes "taps 7,6".
func (v *view) setPolynomial(text string) error {
	if taps, found := strings.CutPrefix(strings.ToLower(strings.TrimSpace(text)), "taps"); found {
		return v.setTaps(strings.TrimLeft(taps, " :="))
	}
	p, err := gf.ParsePoly(text)
	if err != nil {
		return err
	}
	if list := strings.TrimSpace(text); strings.Contains(list, ",") && p.Coeff(0) == 0 {
		return fmt.Errorf("a list of exponents with no 0 looks like taps: write taps %.20s, or spell the polynomial with x", list)
	}
	return v.setRegister(v.setup, p, v.register.Form())
}

func (v *view) setTaps(text string) error {
	p, err := lfsr.ParseTaps(text)
	if err != nil {
		return err
	}
	return v.setRegister(v.setup, p, lfsr.External)
}

// The presets that are neither a PRBS nor a CRC.
const (
	presetField    = "field"
	presetTextbook = "textbook"
)

func (v *view) setPreset(name string) error {
	s := v.setup
	switch key := strings.ToLower(strings.TrimSpace(name)); {
	case key == presetField:
		s.follow(v.env)
		if s.textbook = false; s.mode == checksum || s.mode == recovery {
			s.mode = sequence
		}
		return v.restart(s)
	case key == presetTextbook:
		s.mode, s.textbook, s.both, s.inputs[division] = division, true, false, lfsr.Bits{}
		s.register = s.register.As(lfsr.Internal)
		return v.restart(s)
	case strings.HasPrefix(key, "prbs"):
		preset, err := lfsr.LookupPreset(key)
		if err != nil {
			return err
		}
		s.mode = sequence
		return v.setRegister(s, preset.Poly, lfsr.External)
	default:
		return v.setModel(name)
	}
}

func (v *view) setModel(text string) (err error) {
	s := v.setup
	if s.model, err = crc.Parse(text); err != nil {
		return err
	}
	s.mode = checksum
	return v.restart(s)
}

// setInput takes what the mode works on: a seed, bits, or the message of a CRC.
// A dividend may come with its divisor, after a slash.
func (v *view) setInput(text string) (err error) {
	s := v.setup
	if dividend, divisor, found := strings.Cut(strings.ReplaceAll(text, "÷", "/"), "/"); found && s.mode == division {
		if err := s.setDivisor(divisor); err != nil {
			return fmt.Errorf("the divisor: %w", err)
		}
		text = dividend
	}
	switch s.mode {
	case sequence:
		s.register, err = s.register.WithSeed(text)
	case checksum:
		s.message, err = parseMessage(text)
	default:
		s.inputs[s.mode], err = parseInput(text, s.mode != recovery)
	}
	switch {
	case err != nil:
		return err
	case max(s.inputs[s.mode].Len(), 8*len(s.message)) > maxInput:
		return fmt.Errorf("the picture is limited to %d bits of input: the lfsr and crc commands take more", maxInput)
	case s.mode == recovery:
		return v.recoverFrom(s)
	default:
		return v.restart(s)
	}
}

// setDivisor reads the divisor in the same way as the dividend before it.
func (s *setup) setDivisor(text string) error {
	bits, err := parseInput(strings.TrimSpace(text), true)
	if err != nil {
		return err
	}
	return s.wire(bits.Poly(), s.register.Form())
}

// parseInput reads bits, and where the input is a polynomial, one that is spelt out.
func parseInput(text string, polynomial bool) (lfsr.Bits, error) {
	bits, err := lfsr.ParseBits(text)
	if err == nil || !polynomial || !strings.ContainsAny(strings.TrimPrefix(strings.TrimSpace(text), "0x"), "xXD+^") {
		return bits, err
	}
	p, err := gf.ParsePoly(text)
	return lfsr.NewBits(max(p.Degree()+1, 1), p), err
}

func parseMessage(text string) (string, error) {
	if !strings.HasPrefix(strings.ToLower(text), "0x") {
		return text, nil
	}
	data, err := views.ParseBytes(text)
	return string(data), err
}

// recoverFrom loads the register that gives the bits, and shows the search for it from its start.
func (v *view) recoverFrom(s setup) error {
	if err := v.restart(s); err != nil {
		return err
	}
	if r, err := v.trace.found.Register(); err == nil { // bits that are all 0 have none, as the view says
		v.choose(r)
	}
	return nil
}

// adopt runs the recovered register as a sequence.
func (v *view) adopt() error {
	s := v.setup
	r, err := v.trace.found.Register()
	if err != nil {
		return err
	}
	s.choose(r)
	s.mode = sequence
	return v.restart(s)
}

func (v *view) setClock(text string) error {
	clock, err := gf.ParseInteger(strings.Join(strings.FieldsFunc(text, func(r rune) bool { return r == ',' || r == ' ' || r == '\u00a0' }), ""))
	switch {
	case err != nil:
		return err
	case clock.Sign() < 0:
		return errors.New("clocks are counted from 0")
	case v.trace.finite && clock.Cmp(big.NewInt(int64(v.trace.end))) > 0:
		return fmt.Errorf("this run ends at clock %d: choose one from 0 to %[1]d", v.trace.end)
	}
	v.player.Pause()
	return v.load(v.setup, clock)
}
