// Package conjugates is the Minpoly tab: conjugacy classes and their minimal polynomials, and the
// factoring of, division of and search for polynomials over GF(2). It is the application's own,
// not a library.
package conjugates

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"gf-tui/engine/gf"
	"gf-tui/views"
	"gf-tui/views/draw"
)

// mode is one of the tab's screens. Only the one in sight is kept in step with the field.
type mode interface {
	sync()
	bindings() []views.Binding
	status() draw.Line
	draw(c draw.Canvas)
	help() []string
	copy() string
}

type modeID int

const (
	showClasses modeID = iota
	showProduct
	showPolynomial
	showDivision
	showSearch
	modeCount
)

func modeNames() []string { return []string{"classes", "product", "polynomial", "division", "search"} }

type view struct {
	env           *views.Env
	current, from modeID

	classes    *classes
	product    *product
	polynomial *polynomial
	division   *division
	search     *search
}

// Tab describes the view.
func Tab() views.Tab {
	return views.Tab{
		Name: "minpoly", Title: "Minpoly", Opens: "its conjugates and its minimal polynomial", New: newView,
		Settings: []views.Setting{
			{Name: "factor", Arg: "P", Help: "a polynomial to factor and classify", Set: views.Setter((*view).setPolynomial)},
			{Name: "long-division", Arg: "P/G", Help: "a division of polynomials to work out", Set: views.Setter((*view).setDivision)},
			{Name: "search", Arg: "QUERY", Help: "polynomials to search for, like 'degree 16 primitive 5 terms'", Set: views.Setter((*view).setSearch)},
			{Name: "minpoly-mode", Arg: "MODE", Help: "what Minpoly shows: " + strings.Join(modeNames(), ", "), Values: modeNames, Set: views.Setter((*view).setMode)},
		},
	}
}

func newView(env *views.Env) views.View {
	v := &view{env: env}
	v.classes = newClasses(env, v.analyse)
	v.product = newProduct(env, v.analyse)
	v.polynomial = &polynomial{env: env, showClass: func() { v.show(showClasses) }}
	v.division = newDivision(env)
	v.search = &search{env: env, analyse: v.analyse}
	return v
}

func (v *view) modes() [modeCount]mode {
	return [...]mode{v.classes, v.product, v.polynomial, v.division, v.search}
}

func (v *view) mode() mode { return v.modes()[v.current] }

func (v *view) show(id modeID) {
	v.env.Pause()
	v.current, v.from = id, showClasses
	v.Sync()
}

// analyse shows a polynomial from another mode, to which Esc then goes back.
func (v *view) analyse(p gf.Poly) {
	from := v.current
	v.polynomial.set(p)
	v.show(showPolynomial)
	v.from = from
}

func (v *view) setMode(name string) error {
	i, err := views.Pick("mode", modeNames(), name)
	if err == nil {
		v.show(modeID(i))
	}
	return err
}

// enter gives a mode its text, and shows it if that was taken.
func (v *view) enter(id modeID, take func(string) error, text string) error {
	err := take(text)
	if err == nil {
		v.show(id)
	}
	return err
}

func (v *view) setPolynomial(text string) error {
	return v.enter(showPolynomial, v.polynomial.take, text)
}

func (v *view) setDivision(text string) error { return v.enter(showDivision, v.division.take, text) }

func (v *view) setSearch(text string) error { return v.enter(showSearch, v.search.take, text) }

func (v *view) Sync() { v.mode().sync() }

func (v *view) Bindings() []views.Binding {
	ask := func(label, hint string, submit func(string) error) func() {
		return func() { v.env.Send(views.Prompt{Label: label, Hint: hint, Submit: submit}) }
	}
	askPolynomial := ask("polynomial", "Like x^8+x^4+x^3+x+1, 0x11b, [8,4,3,1,0] or aes.", v.setPolynomial)
	askDivision := ask("divide", "Two polynomials, like x^7+x+1 / x^3+x+1 or 0xce / 0x2d.", v.setDivision)
	askSearch := ask("search", "Like 16, 16 primitive, or 16 primitive 5 terms.", v.setSearch)
	short := func(id modeID, text string) string { // each prompt is in the footer of its own mode
		if v.current == id || v.current == showClasses {
			return text
		}
		return ""
	}
	prompts := []views.Binding{
		views.Bind("i", short(showPolynomial, "polynomial"), "type a polynomial to factor and classify", askPolynomial),
		views.Bind("d", short(showDivision, "divide"), "type a long division", askDivision),
		views.Bind("s", short(showSearch, "search"), "type a search for irreducible polynomials", askSearch),
	}
	list := []views.Binding{views.Pages(modeNames(), int(v.current), func(i int) { v.show(modeID(i)) })}
	var own []views.Binding
	for id, m := range v.modes() {
		own = append(own, views.When(modeID(id) == v.current, m.bindings()...)...)
	}
	if v.current == showClasses {
		list = slices.Concat(list, own, prompts)
	} else {
		list = slices.Concat(list, prompts, own)
	}
	if v.current == showClasses && v.classes.short || v.current == showPolynomial && v.polynomial.crowded {
		list = views.Lead(list, "e") // the only way to the rest of the page
	}
	entry := [modeCount]func(){showPolynomial: askPolynomial, showDivision: askDivision, showSearch: askSearch}[v.current]
	return append(list,
		views.Bind("/", "", "find the class of an element, typed in any form", v.find).When(entry == nil),
		views.Bind("/", "", "type the polynomial, the division or the search of this page", entry).When(entry != nil),
		views.Bind("esc", "", "back", func() { v.show(v.from) }).When(v.current != showClasses))
}

func (v *view) find() {
	prompt := v.env.FindPrompt()
	selectText := prompt.Submit
	prompt.Submit = func(text string) error { return v.enter(showClasses, selectText, text) }
	v.env.Send(prompt)
}

// leastRows is the bar and what any page needs under it.
const leastRows = 6

func (v *view) Extent(w, h int) (int, int) { return w, max(h, leastRows) }

func (v *view) Draw(c draw.Canvas) {
	choose := func(i int) { v.show(modeID(i)) }
	menu := draw.Choices(modeNames(), int(v.current), choose)
	if c.Theme.Width(menu) >= c.W {
		menu = draw.Choices([]string{"class", "prod", "poly", "div", "search"}, int(v.current), choose)
	}
	top, body := c.SplitRows(1)
	if x, status := top.Line(1, 0, menu), v.mode().status(); x+c.Theme.Width(status)+2 <= c.W {
		top.Sub(0, 0, c.W-1, 1).Right(0, status)
	}
	v.mode().draw(body)
}

func (v *view) Help() []string { return v.mode().help() }

func (v *view) Copy() string { return v.mode().copy() }

// compute does work at once if it is quick, and else in the background.
func compute[T any](env *views.Env, job *views.Job, quick bool, label string, work func(context.Context) (T, error), done func(T, error)) {
	if job.Cancel(); quick {
		done(work(context.Background()))
		return
	}
	views.Start(env, job, label, func(ctx context.Context, _ *views.Progress) (T, error) { return work(ctx) }, done)
}

// waiting stands in for a result that is not there: err is nil while the work goes on.
func waiting(err error) draw.Line {
	switch {
	case err == nil:
		return draw.Warn.Text("working…")
	case errors.Is(err, context.Canceled):
		return draw.Warn.Text("cancelled").Add(draw.Plain, ": r starts again")
	default:
		return draw.Bad.Text(err.Error())
	}
}

// adopt binds the key that makes a polynomial the modulus of the field.
func adopt(env *views.Env, short, what string, p func() gf.Poly) views.Binding {
	return views.Bind("F", short, "make "+what+" the modulus of the field", func() {
		f, err := gf.NewField(p())
		if err != nil {
			env.Report(err)
			return
		}
		env.ChooseField(f)
		env.Send(views.Notice{Text: fmt.Sprintf("The field is now %s mod %s.", f, draw.Poly(f.Modulus(), 8))})
	})
}
