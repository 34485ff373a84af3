package conjugates

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"gf-tui/engine/gf"
	"gf-tui/engine/minpoly"
	"gf-tui/views"
	"gf-tui/views/draw"
)

// quickAnalysis is the largest degree, and m, at which no background work is needed.
const quickAnalysis = 64

// polynomial shows what one polynomial is made of, and where its roots are.
type polynomial struct {
	env       *views.Env
	showClass func()
	field     *gf.Field

	p     gf.Poly
	typed bool // else p is an example that follows the field

	analysis              *minpoly.Analysis // nil until it is ready
	factors               []minpoly.Power
	roots                 map[string]minpoly.Class // by the hex of their factor; nil until ready
	failure, rootsFailure error
	analysisJob, rootsJob views.Job
	table                 table
	page                  draw.Viewport
	facts, cards          draw.Memo
	factorWidth           int
	crowded               bool // as last drawn: the factors fill a short window, and take turns with the facts
	factsShown            bool // it is the turn of the facts
}

func (s *polynomial) take(text string) error {
	p, err := gf.ParsePoly(text)
	if err == nil {
		err = minpoly.CheckFactorable(p)
	}
	if err == nil {
		s.set(p)
	}
	return err
}

func (s *polynomial) set(p gf.Poly) {
	s.p, s.typed, s.field = p, true, nil
	s.analyse()
}

func (s *polynomial) sync() {
	f := s.env.Field()
	if f == s.field {
		return
	}
	if s.field = f; !s.typed {
		s.p = f.Modulus().Mul(gf.NewPoly(0b111)).Mul(gf.NewPoly(0b1011))
		s.analyse()
	}
	s.findRoots()
}

func (s *polynomial) analyse() {
	p := s.p
	s.analysis, s.factors, s.failure, s.table, s.page = nil, nil, nil, table{}, draw.Viewport{}
	s.facts, s.cards, s.factsShown = draw.Memo{}, draw.Memo{}, false
	compute(s.env, &s.analysisJob, p.Degree() <= quickAnalysis, "factoring",
		func(ctx context.Context) (minpoly.Analysis, error) { return minpoly.Analyse(ctx, p) },
		func(a minpoly.Analysis, err error) {
			if s.failure = err; err == nil {
				s.analysis, s.factors = &a, minpoly.Collect(a.Factors)
			}
		})
}

func (s *polynomial) findRoots() {
	f, p := s.field, s.p
	s.roots, s.rootsFailure = nil, nil
	compute(s.env, &s.rootsJob, max(p.Degree(), f.M()) <= quickAnalysis, "finding the roots",
		func(ctx context.Context) ([]minpoly.Class, error) { return minpoly.Roots(ctx, f, p) },
		func(classes []minpoly.Class, err error) {
			if s.rootsFailure = err; err != nil {
				return
			}
			s.roots = map[string]minpoly.Class{}
			for _, class := range classes {
				s.roots[class.Poly.Hex()] = s.named(f, class)
			}
			s.table.Reset()
		})
}

// named returns a class of f with its logarithms, as the list of classes has it, if one of them is known.
func (s *polynomial) named(f *gf.Field, class minpoly.Class) minpoly.Class {
	if class.Powers != nil || f != s.env.Field() {
		return class
	}
	for _, z := range class.Conjugates {
		if log := s.env.Notation().Log(z); log != nil {
			if named, err := minpoly.ClassOf(f, z, log); err == nil {
				return named
			}
		}
	}
	return class
}

func (s *polynomial) retry() {
	if s.failure != nil {
		s.analyse()
	}
	if s.rootsFailure != nil {
		s.findRoots()
	}
}

func (s *polynomial) factor() gf.Poly { return s.factors[s.table.Cursor].Poly }

// open goes to the class of the roots of the factor under the cursor.
func (s *polynomial) open() {
	class, inField := s.roots[s.factor().Hex()]
	switch {
	case s.roots == nil:
		s.env.Send(views.Notice{Text: "The roots have not been found yet."})
	case !inField:
		s.env.Send(views.Notice{Text: fmt.Sprintf("Its roots are not in %s. F makes a field that has them.", s.field)})
	default:
		s.env.Select(class.Conjugates[0])
		s.showClass()
	}
}

func (s *polynomial) bindings() []views.Binding {
	other := "facts"
	if s.factsShown {
		other = "factors"
	}
	own := views.When(len(s.factors) > 0 && (!s.crowded || !s.factsShown), slices.Concat(
		views.UpDown("factor", "factor", s.table.Page(), func(delta int) { s.table.Move(delta, len(s.factors)) }),
		[]views.Binding{
			views.Bind("enter", "roots", "go to the class of the factor's roots", s.open),
			adopt(s.env, "as field", "the factor", s.factor),
		})...)
	return append(own,
		views.Bind("e", other, "in a short window, show the facts or the factors", func() { s.factsShown = !s.factsShown }).When(s.crowded),
		views.Bind("R", "reciprocal", "analyse the reciprocal", func() { s.set(s.p.Reciprocal()); s.sync() }),
		views.Bind("r", "", "start cancelled work again", s.retry).When(s.failure != nil || s.rootsFailure != nil))
}

func (s *polynomial) status() draw.Line {
	return draw.Dim.Textf("degree %s, %s", draw.Number(s.p.Degree()), draw.Count(s.p.Weight(), "term"))
}

func (s *polynomial) help() []string {
	return []string{
		"A polynomial is irreducible if it has no factors but itself, and then it can be the modulus of a field. It is primitive " +
			"if the powers of x also reach every non-zero element of that field, so that a register with this feedback has the longest period.",
		"The order is the least n for which it divides xⁿ+1. The reciprocal has the coefficients in the opposite order, and " +
			"its roots are the inverses.",
		"The bar divides the degree among the factors. A factor of degree d has its roots in GF(2ᵐ) if d divides m, and they are one class of conjugates.",
		"A large window adds the evidence for each factor: nothing smaller divides it, and the powers of x modulo it come back to 1 after its order. " +
			"Any room that is left goes to the polynomials next to it, with their factors.",
	}
}

func (s *polynomial) copy() string {
	if len(s.factors) == 0 {
		return plain(s.p)
	}
	parts := make([]string, len(s.factors))
	for i, factor := range s.factors {
		if parts[i] = "(" + plain(factor.Poly) + ")"; factor.Times > 1 {
			parts[i] += fmt.Sprint("^", factor.Times)
		}
	}
	return strings.Join(parts, "*")
}
