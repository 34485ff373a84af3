package conjugates

import (
	"context"
	"math/big"
	"slices"
	"time"

	"gf-tui/engine/gf"
	"gf-tui/engine/minpoly"
	"gf-tui/views"
	"gf-tui/views/draw"
)

const (
	quickProductM = 12
	partialDegree = 4096 // where the whole product is out of reach, it is followed this far
)

// product builds x^(2^m−1)+1 from the minimal polynomials, one to a row.
type product struct {
	env     *views.Env
	analyse func(gf.Poly)
	field   *gf.Field

	stages  []stage // nil until they are ready
	failure error
	job     views.Job
	player  views.Player
	table   table
	picture draw.Viewport
	working draw.Memo
}

type stage struct {
	leader        string
	factor, sofar gf.Poly
	powers        []*big.Int // of its roots, in a field small enough to picture them
}

func newProduct(env *views.Env, analyse func(gf.Poly)) *product {
	s := &product{env: env, analyse: analyse}
	s.player = views.Player{
		Env: env, Beat: 600 * time.Millisecond,
		Step: func() bool {
			before := s.table.Cursor
			s.move(1)
			return s.table.Cursor != before
		},
		Back: func() { s.move(-1) },
		Reset: func() {
			if s.move(-views.Far); s.failure != nil {
				s.build()
			}
		},
	}
	return s
}

func (s *product) move(delta int) { s.table.Move(delta, len(s.stages)) }

func (s *product) sync() {
	if f := s.env.Field(); f != s.field {
		s.field = f
		s.build()
	}
}

func (s *product) build() {
	f := s.field
	s.stages, s.failure, s.table, s.working = nil, nil, table{}, draw.Memo{}
	compute(s.env, &s.job, f.M() <= quickProductM, "multiplying the minimal polynomials",
		func(ctx context.Context) (stages []stage, err error) {
			for class, sofar := range minpoly.RunningProduct(f) {
				if err := ctx.Err(); err != nil {
					return nil, err
				}
				if f.M() > wholeListM && sofar.Degree() > partialDegree {
					break
				}
				if stages = append(stages, stage{leader: nameIn(class, 0), factor: class.Poly, sofar: sofar}); f.M() <= dialM {
					stages[len(stages)-1].powers = class.Powers
				}
			}
			return stages, nil
		},
		func(stages []stage, err error) {
			s.stages, s.failure = stages, err
			s.move(views.Far)
		})
}

func (s *product) current() stage {
	if s.stages == nil {
		return stage{}
	}
	return s.stages[s.table.Cursor]
}

func (s *product) open() { s.analyse(s.current().factor) }

func (s *product) bindings() []views.Binding {
	return slices.Concat(views.UpDown("factor", "factor", s.table.Page(), s.move), s.player.Bindings(),
		[]views.Binding{views.Bind("enter", "analyse", "analyse the factor", s.open).When(s.stages != nil)})
}

func (s *product) status() draw.Line { return s.player.Status() }

// goal returns x^(2^m−1)+1 in writing.
func (s *product) goal() string {
	if n := s.field.GroupOrder(); n.BitLen() <= 30 {
		return gf.Term("x", int(n.Int64())) + "+1"
	}
	return "x^(2" + gf.Superscript(s.field.M()) + "−1)+1"
}

func (s *product) help() []string {
	return []string{
		"Every non-zero element z has z^(2ᵐ−1) = 1, so they are all roots of x^(2ᵐ−1)+1. Each is a root of just one minimal " +
			"polynomial, so the product of those, each taken once, is that polynomial.",
		"Each row multiplies by one more, and shows the coefficients of the product so far, highest first. The picture has a " +
			"block for each term, and a small field has its roots round a dial. Space plays it from the start.",
		"The generator of a cyclic code of length 2ᵐ−1 is the product of some of these factors.",
	}
}

func (s *product) copy() string { return plain(s.current().sofar) }
