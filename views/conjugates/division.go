package conjugates

import (
	"errors"
	"fmt"
	"slices"
	"time"

	"gf-tui/engine/gf"
	"gf-tui/views"
	"gf-tui/views/draw"
)

// maxWorkedDegree is the highest degree for which the rows of a division are laid out.
const maxWorkedDegree = 1024

// division steps through a long division.
type division struct {
	env    *views.Env
	d      gf.Division
	done   int
	player views.Player

	steps               []gf.DivisionStep
	rows, facts, checks draw.Memo
	paper, factsView    draw.Viewport
}

func newDivision(env *views.Env) *division {
	s := &division{env: env}
	s.player = views.Player{
		Env: env, Beat: 900 * time.Millisecond,
		Step: func() bool {
			moves := s.done < len(s.steps)
			s.move(1)
			return moves
		},
		Back:  func() { s.move(-1) },
		Reset: func() { s.done = 0 },
	}
	example, _ := gf.LongDivide(gf.NewPoly(0b11001110), gf.NewPoly(0b101101))
	s.set(example)
	return s
}

func (s *division) move(delta int) { s.done = min(max(s.done+delta, 0), len(s.steps)) }

var dividedBy = views.Pattern(`(?i)[/÷%]|\b(?:divided\s+by|by|div|mod)\b`)

func splitDivision(text string) (gf.Division, error) {
	parts := dividedBy().Split(text, 3)
	if len(parts) != 2 {
		return gf.Division{}, errors.New("a division is two polynomials with / between them, like x^7+x+1 / x^3+x+1")
	}
	return ParseDivision(parts[0], parts[1])
}

// ParseDivision reads two polynomials and divides the first by the second.
func ParseDivision(dividend, divisor string) (gf.Division, error) {
	p, err := gf.ParsePoly(dividend)
	if err != nil {
		return gf.Division{}, fmt.Errorf("the dividend: %w", err)
	}
	g, err := gf.ParsePoly(divisor)
	if err != nil {
		return gf.Division{}, fmt.Errorf("the divisor: %w", err)
	}
	if g.IsZero() {
		return gf.Division{}, errors.New("division by zero: give a divisor that is not 0")
	}
	return gf.LongDivide(p, g)
}

func (s *division) take(text string) error {
	d, err := splitDivision(text)
	if err == nil {
		s.set(d)
	}
	return err
}

func (s *division) set(d gf.Division) {
	*s = division{env: s.env, player: s.player, d: d}
	if s.worked() {
		s.steps = slices.Collect(d.Steps())
	}
	s.done = len(s.steps)
}

func (s *division) worked() bool {
	return max(s.d.Dividend.Degree(), s.d.Divisor.Degree()) <= maxWorkedDegree
}

// sync has nothing to do, as a division is the same in every field.
func (s *division) sync() {}

func (s *division) bindings() []views.Binding {
	return views.When(len(s.steps) > 0, slices.Concat(s.player.Bindings(), views.UpDown("", "subtraction", 5, s.move))...)
}

func (s *division) status() draw.Line {
	if len(s.steps) == 0 {
		return nil
	}
	return draw.Join(draw.Dim.Textf("step %d of %d  ", s.done, len(s.steps)), s.player.Status())
}

func (s *division) help() []string {
	return []string{
		"Long division of polynomials over GF(2), with the coefficients as bits, highest power first. Each step slides the " +
			"divisor under the top 1 that is left, and subtracts it, which is XOR: there is nothing to borrow.",
		"Each position at which the divisor was subtracted is a term of the quotient. The remainder is how a field reduces a " +
			"product, and what a CRC or a cyclic code sends as its check bits.",
	}
}

func (s *division) copy() string { return plain(s.d.Quotient) + " remainder " + plain(s.d.Remainder) }
