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

	steps            []gf.DivisionStep
	rows, facts      []draw.Line
	rowsWidth        int
	rowsDone, factsW int // what rows and facts were laid out for
	paper, factsView draw.Viewport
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
	s.d, s.steps, s.paper = d, nil, draw.Viewport{}
	if s.worked() {
		s.steps = slices.Collect(d.Steps())
	}
	s.done = len(s.steps)
	s.sync()
}

func (s *division) worked() bool {
	return max(s.d.Dividend.Degree(), s.d.Divisor.Degree()) <= maxWorkedDegree
}

func (s *division) sync() { s.rows, s.facts = nil, nil }

func (s *division) bindings() []views.Binding {
	return slices.Concat(s.player.Bindings(), views.UpDown("", "subtraction", 5, s.move))
}

func (s *division) status() draw.Line {
	if !s.worked() {
		return nil
	}
	return draw.Join(draw.Dim.Textf("step %d of %d  ", s.done, len(s.steps)), s.player.Status())
}

func (s *division) draw(c draw.Canvas) {
	c = c.Sub(1, 1, c.W-1, c.H-1)
	if s.facts == nil || s.factsW != c.W {
		s.facts, s.factsW = c.Theme.Facts(DivisionFacts(s.d), c.W-2), c.W
	}
	if !s.worked() {
		c.Line(0, 0, draw.Warn.Textf("The working is shown up to degree %s.", draw.Number(maxWorkedDegree)))
		s.factsView.Lines(c.Sub(0, 1, c.W, c.H-1), s.facts)
		return
	}
	top, rest := c.SplitRows(min(len(s.facts), c.H/3))
	s.factsView.Lines(top, s.facts)
	rest.Line(0, 1, s.explain())
	_, rest = rest.SplitRows(3)
	if s.rows == nil || s.rowsDone != s.done {
		s.rows, s.rowsDone = slices.Collect(draw.LongDivision(s.d, s.done)), s.done
		s.rowsWidth = s.d.Divisor.Degree() + max(s.d.Dividend.Degree(), s.d.Divisor.Degree()) + len("1 | 1  remainder")
	}
	at := draw.Rect{Y: max(len(s.rows)-4, 0), W: 1, H: 4}
	if s.done > 0 {
		at.X, at.W = s.d.Dividend.Degree()-s.steps[s.done-1].Shift+4, min(s.d.Divisor.Degree()+12, rest.W-1)
	}
	s.paper.Follow(at)
	paper := s.paper.Draw(rest, s.rowsWidth, len(s.rows))
	paper.Lines(0, 0, s.rows)
	s.annotate(paper)
}

// annotate writes each row in sight as a polynomial too, where there is room beside the bits.
func (s *division) annotate(paper draw.Canvas) {
	x := s.rowsWidth + 2
	if paper.W-x < 24 {
		return
	}
	paper.Text(x, 2, draw.Dim, s.d.Dividend.String())
	for i, step := range s.steps[:s.done] {
		paper.Line(x, 3*i+3, draw.Second.Text(step.Subtrahend.String()).Add(draw.Dim, " = "+gf.Term("x", step.Shift)+"·divisor"))
		paper.Text(x, 3*i+5, draw.Dim, step.Rest.String())
	}
}

// explain says why the latest subtraction was made, or why there is no more to do.
func (s *division) explain() draw.Line {
	top := gf.Term("x", s.d.Divisor.Degree())
	switch {
	case s.done == len(s.steps) && s.d.Remainder.IsZero():
		return draw.Good.Text("✓ ").Add(draw.Plain, "Nothing is left: the divisor is a factor.")
	case s.done == len(s.steps):
		return draw.Good.Text("✓ ").Add(draw.Plain, "What is left is below "+top+": it is the remainder.")
	case s.done == 0:
		return draw.Text("Each step cancels the top term. Subtraction is XOR.")
	default:
		step := s.steps[s.done-1]
		term := gf.Term("x", step.Shift)
		return (draw.Mark|draw.Bold).Textf("%s / %s = %s", gf.Term("x", step.Subtrahend.Degree()), top, term).
			Add(draw.Plain, ", so subtract "+term+" times the divisor.")
	}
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
