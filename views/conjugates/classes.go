package conjugates

import (
	"context"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"time"

	"gf-tui/engine/gf"
	"gf-tui/engine/minpoly"
	"gf-tui/views"
	"gf-tui/views/draw"
)

const (
	quickDegree = 24 // the largest class whose working is done without leaving the view's goroutine
	firstChecks = 32 // how many checks, from the end, are in sight first and so are made with the product
)

// classes is the list of classes, with the working for that of the selected element.
type classes struct {
	env     *views.Env
	analyse func(gf.Poly)
	field   *gf.Field
	list    classList
	count   *big.Int

	class     minpoly.Class
	labels    []string       // shortened names, each made when it is first shown
	expansion [][]gf.Element // nil until they are ready
	failure   error
	checks    map[int]substitution

	// In step k the product has k factors. One step past the last, the cycle has closed.
	step        int
	player      views.Player
	pane        paneID
	wholeValues bool

	expandJob, logJob               views.Job
	cycleView, buildView, checkView draw.Viewport
	short                           bool // as last drawn: the list and the working take turns
}

// paneID says what is shown where not all fits. The list gives way only in a short window.
type paneID int

const (
	listPane paneID = iota
	productPane
	checkPane
)

type substitution struct {
	terms []minpoly.Term
	sum   gf.Element
}

func newClasses(env *views.Env, analyse func(gf.Poly)) *classes {
	s := &classes{env: env, analyse: analyse}
	s.player = views.Player{
		Env: env, Beat: 800 * time.Millisecond,
		Step: func() bool {
			moves := !s.closed()
			s.watch()
			s.step = min(s.step+1, s.size()+1)
			return moves
		},
		Back:  func() { s.watch(); s.step = max(s.step-1, 1) },
		Reset: s.restart,
	}
	return s
}

func (s *classes) size() int { return len(s.class.Conjugates) }

func (s *classes) closed() bool { return s.step > s.size() }

// shown returns the number of conjugates that the working has reached.
func (s *classes) shown() int { return min(s.step, s.size()) }

// watch brings the working into sight.
func (s *classes) watch() { s.pane = max(s.pane, productPane) }

// nextPane returns the pane after the one in sight.
func (s *classes) nextPane() paneID {
	switch {
	case s.short:
		return (s.pane + 1) % (checkPane + 1)
	case s.pane == checkPane:
		return listPane
	default:
		return checkPane
	}
}

func (s *classes) restart() {
	s.watch()
	if s.step = 1; s.failure != nil {
		s.expand()
	}
}

func (s *classes) sync() {
	f, z, power := s.env.Field(), s.env.Selected(), s.env.Power()
	if f != s.field {
		s.field, s.list, s.class, s.count = f, classList{env: s.env}, minpoly.Class{}, new(big.Int)
		for _, tally := range minpoly.Census(f.M()) {
			s.count.Add(s.count, tally.Classes)
		}
	}
	if i := slices.Index(s.class.Conjugates, z); power == nil && i >= 0 && s.class.Powers != nil {
		power = s.class.Powers[i]
	}
	if s.size() > 0 && s.class.Conjugates[0] == z && (power == nil || s.class.Powers != nil) {
		return
	}
	s.class, _ = minpoly.ClassOf(f, z, power) // the power is that of z, or nil
	s.labels, s.step = make([]string, s.size()), s.size()+1
	s.cycleView, s.buildView, s.checkView = draw.Viewport{}, draw.Viewport{}, draw.Viewport{}
	s.player.Pause()
	s.expand()
	s.locate(z, power)
}

// locate puts the cursor on the class of z. Where its logarithm takes time, z has a row of its
// own until that is found.
func (s *classes) locate(z gf.Element, power *big.Int) {
	f := s.field
	s.logJob.Cancel()
	if coset, err := minpoly.CosetOf(f.M(), power); err == nil {
		s.list.forget(s.class)
		s.list.reveal(entry{coset: coset})
		return
	}
	s.list.reveal(entry{element: z})
	s.env.FindLogarithm(&s.logJob, z, nil)
}

func (s *classes) expand() {
	type working struct {
		products [][]gf.Element
		checks   map[int]substitution
	}
	f, class := s.field, s.class
	s.expansion, s.checks, s.failure = nil, map[int]substitution{}, nil
	compute(s.env, &s.expandJob, s.size() <= quickDegree, "multiplying the factors",
		func(ctx context.Context) (working, error) {
			w := working{checks: map[int]substitution{}}
			for product := range minpoly.Expand(f, class.Conjugates[0]) {
				if err := ctx.Err(); err != nil {
					return working{}, err
				}
				if i := len(w.products); i >= len(class.Conjugates)-firstChecks {
					w.checks[i] = substitute(f, class, i)
				}
				w.products = append(w.products, product)
			}
			return w, nil
		},
		func(w working, err error) {
			if s.failure = err; err == nil {
				s.expansion, s.checks = w.products, w.checks
			}
		})
}

// pending reports whether the working is under way in the background.
func (s *classes) pending() bool { return s.expansion == nil && s.failure == nil }

func substitute(f *gf.Field, class minpoly.Class, i int) substitution {
	terms, sum := minpoly.Substitute(f, class.Poly, class.Conjugates[i])
	return substitution{terms, sum}
}

// check returns the minimal polynomial at conjugate i.
func (s *classes) check(i int) substitution {
	check, known := s.checks[i]
	if !known {
		check = substitute(s.field, s.class, i)
		s.checks[i] = check
	}
	return check
}

// startAt selects conjugate i, counted round the cycle, so that the working starts there.
func (s *classes) startAt(i int) {
	if i = (i + s.size()) % s.size(); s.class.Powers != nil {
		s.env.SelectPower(s.class.Powers[i])
	} else {
		s.env.Select(s.class.Conjugates[i])
	}
}

func (s *classes) open() { s.analyse(s.class.Poly) }

func (s *classes) bindings() []views.Binding {
	other := [...]string{"list", "product", "check"}[s.nextPane()]
	if !s.short && s.nextPane() == listPane {
		other = "product"
	}
	return slices.Concat(
		views.UpDown("class", "class", s.list.table.Page(), s.list.move),
		s.player.Bindings(),
		[]views.Binding{
			views.Bind("e", other, "show the product of the factors, the check at each conjugate, or in a short window the list", func() { s.pane = s.nextPane() }),
			views.LeftRight("", "conjugate to start from", 1, s.startAt)[0],
			views.Bind("enter", "", "analyse the minimal polynomial", s.open),
			views.Bind("o", "", "open the element in another view", func() { s.env.Send(views.Open{}) }),
			views.Bind("w", "", "show long values whole, or shortened", func() { s.wholeValues = !s.wholeValues }),
			adopt(s.env, "", "the minimal polynomial", func() gf.Poly { return s.class.Poly }),
		})
}

func (s *classes) status() draw.Line {
	count := draw.Dim.Text(amount(s.count) + " classes  ")
	return draw.Join(count, s.player.Status())
}

// amount writes a number in full if it is short, and else by its leading digits.
func amount(n *big.Int) string {
	if n.BitLen() <= 30 {
		return draw.Number(n.Int64())
	}
	digits, exponent, _ := strings.Cut(new(big.Float).SetInt(n).Text('e', 1), "e")
	e, _ := strconv.Atoi(exponent)
	return "≈" + digits + "×10" + gf.Superscript(e)
}

func (s *classes) draw(c draw.Canvas) {
	const sideBySide = 156
	var list, detail draw.Canvas
	switch s.short = isShort(c); {
	case s.short && s.pane == listPane:
		s.list.draw(c, s.open)
		return
	case s.short:
		s.drawWorking(c)
		return
	case c.W >= sideBySide:
		list, detail = c.SplitColumns(c.W / 2)
	default:
		rows := max(c.H/3, c.H-s.size()-7)
		list, detail = c.SplitRows(min(rows, len(s.list.entries)+1))
	}
	s.list.draw(list, s.open)
	_, underList := list.SplitRows(len(s.list.entries) + 2)
	s.drawOverview(underList, s.drawWorking(detail))
}

func (s *classes) help() []string {
	return []string{
		"Squaring an element again and again comes back to it. Those met on the way are its conjugates, and together they make " +
			"a class. On the exponent of α, squaring doubles modulo 2ᵐ−1, which turns its m bits by one place.",
		"The product of (x+z) over the conjugates z has only 0 and 1 as coefficients. It is their minimal polynomial: the " +
			"polynomial over GF(2) of least degree that has them as roots. Space builds it one factor at a time.",
		"The check puts each conjugate in for x. The terms always add up to 0. Above m = 16, terms and coefficients are in hex.",
		"A class is primitive if the powers of each member reach every non-zero element. One with fewer than m members lies in " +
			"a subfield. Where logarithms are out of reach, an element that was not typed as a power of α gets a row at the top.",
	}
}

func (s *classes) copy() string { return plain(s.class.Poly) }

// plain writes a polynomial so that any program takes it.
func plain(p gf.Poly) string { return draw.NewTheme(false, true).Text(p.String()) }
