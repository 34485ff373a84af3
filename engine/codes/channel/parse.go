package channel

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"gf-tui/engine/internal/lazy"
	"gf-tui/engine/internal/notation"
)

// maxPoints is the most channels that a sweep may have.
const maxPoints = 1000

const maxText = 1000

// Sweep is a series of channels that differ in one parameter. The zero value has none.
type Sweep struct {
	text   string
	points []Channel
}

// Points returns the channels, in the order of the range.
func (s Sweep) Points() []Channel { return slices.Clone(s.points) }

// String returns the sweep as ParseSweep takes it.
func (s Sweep) String() string { return s.text }

// Parse returns the channel that is written in one of Forms. Letter case and spaces do not matter, the
// parameters may stand in brackets, and a number may be written as 0.001, 1e-3, 10^-3 or 0.1%.
func Parse(text string) (Channel, error) {
	s, err := ParseSweep(text)
	if err != nil {
		return Channel{}, err
	}
	if len(s.points) > 1 {
		return Channel{}, fmt.Errorf("%s is a range of channels: choose one, such as %s", s, s.points[0])
	}
	return s.points[0], nil
}

// ParseSweep is Parse, but one parameter may be a range, FROM..TO/STEP. Without a step, Eb/N0 goes by
// 1 dB, and a probability through 1, 2, 3, 5 and 7 times each power of ten. It has at most 1,000 points.
func ParseSweep(text string) (Sweep, error) {
	kind, fields, err := split(text)
	if err != nil {
		return Sweep{}, err
	}
	c := Channel{Kind: kind}
	var swept *float64
	var values []float64
	for i, p := range c.parameters() {
		switch {
		case !strings.Contains(fields[i], ".."):
			*p, err = parseNumber(fields[i], kind)
			fields[i] = formatNumber(*p)
		case swept != nil:
			err = errors.New("two parameters are ranges: only one may be")
		default:
			swept = p
			values, fields[i], err = parseRange(fields[i], kind)
		}
		if err != nil {
			return Sweep{}, err
		}
	}
	s := Sweep{text: kind.String() + ":" + strings.Join(fields, ",")}
	if swept == nil {
		s.points = []Channel{c}
	}
	for _, value := range values {
		*swept = value
		s.points = append(s.points, c)
	}
	for _, point := range s.points {
		if err := point.Check(); err != nil {
			return Sweep{}, err
		}
	}
	return s, nil
}

var (
	plain = strings.NewReplacer("…", "..", "...", "..", ";", ",", "×", "*", "·", "*", "**", "^", "10⁻", "10^-",
		"⁰", "0", "¹", "1", "²", "2", "³", "3", "⁴", "4", "⁵", "5", "⁶", "6", "⁷", "7", "⁸", "8", "⁹", "9")
	shape   = lazy.Regexp(`^([a-z]+(?:-[a-z]+)?)\s*[:=]?(.*)$`)
	decimal = lazy.Regexp(`^([+-]?(?:\d+\.?\d*|\.\d+))(?:e([+-]?\d{1,4}))?$`)
	power   = lazy.Regexp(`^(?:([\d.]+)\s*[*x]\s*)?10\^\s*([+-]?\d+)$`)
)

// split returns the kind and the text of each of its parameters.
func split(text string) (Kind, []string, error) {
	if len(text) > maxText {
		return 0, nil, fmt.Errorf("the channel is written with %d bytes: the limit is %d", len(text), maxText)
	}
	clean := strings.Map(func(r rune) rune {
		switch {
		case strings.ContainsRune(`()[]{}"'`, r):
			return ' '
		case r == '_':
			return -1
		}
		return unicode.ToLower(r)
	}, plain.Replace(notation.Plain(text)))
	parts := shape().FindStringSubmatch(strings.Trim(clean, " ,"))
	if parts == nil || kindNamed(parts[1]) == 0 {
		var all []string
		for _, f := range Forms() {
			all = append(all, f.Syntax)
		}
		return 0, nil, fmt.Errorf("%.40q is no channel: use one of %s", text, strings.Join(all, "  "))
	}
	kind, fields := kindNamed(parts[1]), strings.Split(parts[2], ",")
	if form := kind.form(); parts[2] == "" || len(fields) != strings.Count(form.Syntax, ",")+1 {
		return 0, nil, fmt.Errorf("%.40q does not have the form %s: write it like %s", text, form.Syntax, form.Example)
	}
	return kind, fields, nil
}

func kindNamed(name string) Kind {
	switch name {
	case "bsc":
		return Symmetric
	case "z":
		return Z
	case "erasure", "bec":
		return Erasure
	case "ge", "gilbert-elliott":
		return GilbertElliott
	case "awgn", "bpsk":
		return Gaussian
	}
	return 0
}

func parseNumber(text string, kind Kind) (float64, error) {
	text = strings.TrimSpace(text)
	unit, shift := "%", -2
	if kind == Gaussian {
		unit, shift = "db", 0
	}
	digits, hasUnit := strings.CutSuffix(text, unit)
	if digits = strings.TrimSpace(digits); !hasUnit {
		shift = 0
	}
	if m := power().FindStringSubmatch(digits); m != nil {
		if m[1] == "" {
			m[1] = "1"
		}
		digits = m[1] + "e" + m[2]
	}
	if m := decimal().FindStringSubmatch(digits); m != nil {
		exponent, _ := strconv.Atoi(m[2]) // 0 if there is none
		if x, err := strconv.ParseFloat(fmt.Sprintf("%se%d", m[1], exponent+shift), 64); err == nil {
			if x == 0 {
				return 0, nil // not −0
			}
			return x, nil
		}
	}
	return 0, fmt.Errorf("%.40q is not a number: write the channel like %s", text, kind.form().Example)
}

// parseRange returns the values of a range, and its text in the usual form.
func parseRange(text string, kind Kind) ([]float64, string, error) {
	ends, stepText, hasStep := strings.Cut(text, "/")
	fromText, toText, _ := strings.Cut(ends, "..")
	if !hasStep {
		stepText = "1"
	}
	var numbers [3]float64
	for i, part := range []string{fromText, toText, stepText} {
		var err error
		if numbers[i], err = parseNumber(part, kind); err != nil {
			return nil, "", fmt.Errorf("%.40q is not a range: write FROM..TO/STEP, as in awgn:0..8/0.5", strings.TrimSpace(text))
		}
	}
	from, to, step := numbers[0], numbers[1], numbers[2]
	text = formatNumber(from) + ".." + formatNumber(to)
	if !hasStep && kind != Gaussian {
		values, err := decades(from, to)
		return values, text, err
	}
	values, err := steps(from, to, step)
	return values, text + "/" + formatNumber(math.Abs(step)), err
}

func tooManyPoints() error {
	return fmt.Errorf("the range has more than %d points, which is the limit: take a larger step", maxPoints)
}

// steps counts in exact decimals, so that 0..1/0.1 passes 0.3 and ends at 1.
func steps(from, to, step float64) ([]float64, error) {
	if step == 0 || step < 0 && to > from {
		return nil, fmt.Errorf("a step of %s never gets from %s to %s: take one above 0", formatNumber(step), formatNumber(from), formatNumber(to))
	}
	exact := func(x float64) *big.Rat {
		r, _ := new(big.Rat).SetString(formatNumber(x))
		return r
	}
	direction := math.Copysign(1, to-from)
	end, by := exact(to), exact(math.Copysign(step, direction))
	var values []float64
	for at := exact(from); at.Cmp(end) != int(direction); at.Add(at, by) {
		if len(values) == maxPoints {
			return nil, tooManyPoints()
		}
		x, _ := at.Float64()
		values = append(values, x)
	}
	return values, nil
}

// decades returns the ends, and between them round numbers that are about evenly spaced on a log scale.
func decades(from, to float64) ([]float64, error) {
	low, high := min(from, to), max(from, to)
	if low <= 0 {
		return nil, errors.New("a range without a step goes by powers of ten, and must stay above 0: give a step, as in bsc:0..0.1/0.01")
	}
	values := []float64{low}
	for e := int(math.Floor(math.Log10(low))); e <= 0; e++ {
		for _, digit := range []int{1, 2, 3, 5, 7} {
			if x, _ := strconv.ParseFloat(fmt.Sprintf("%de%d", digit, e), 64); low < x && x < high {
				values = append(values, x)
			}
		}
	}
	if values = slices.Compact(append(values, high)); len(values) > maxPoints {
		return nil, tooManyPoints()
	}
	if from > to {
		slices.Reverse(values)
	}
	return values, nil
}
