// Package elements is the view of a field's elements in every representation, with its bases, its
// addition and multiplication tables, and its facts. It is the application's own, not a library.
package elements

import (
	"math/big"
	"slices"
	"strings"

	"gf-tui/engine/gf"
	"gf-tui/views"
	"gf-tui/views/draw"
)

// Tab describes the view.
func Tab() views.Tab {
	return views.Tab{Name: "elements", Title: "Elements", Opens: "every representation", New: func(env *views.Env) views.View {
		return &view{env: env, row: new(big.Int), base: new(big.Int)}
	}}
}

// How much is written out depends on the degree of the field.
const (
	nibblesM     = 4  // up to here, the members of the bases head their columns
	bytesM       = 8  // up to here, tables are in powers, and the working fits on a screen
	namedMembers = 12 // up to here, the members of a basis are given by name
	wordsM       = 16 // up to here, every row of the list can afford every column
	quickOrdersM = 64 // up to here, every row can afford its order
)

const (
	blockGap    = 5
	pageMargins = 3  // one on the left, and on the right a blank and a scroll bar
	longestName = 24 // a longer name in a sentence loses its middle
)

type mode int

const (
	listing mode = iota
	normalBasis
	dualBasis
	addition
	multiplication
	fieldFacts
)

func modeNames() []string { return []string{"list", "normal", "dual", "+", "×", "field"} }

type view struct {
	env          *views.Env
	field        *gf.Field
	mode         mode
	byValue      bool
	prefersValue bool     // the order that the user chose, to which a new field returns
	row          *big.Int // the number of the selected element

	inFull bool // the selected element takes the place of the list

	table   draw.Table
	base    *big.Int // the number of the table's row 0
	columns []column
	fitted  fitting
	rows    map[int][]draw.Line
	grid    grid
	pane    draw.Viewport
	cramped bool // the last list drawn had a narrow box under it, or none
	scrolls bool // the last page of the field drawn was too long for the window

	shown     selection // what the three below describe
	about     *detail
	basis     *basisPage
	fieldPage draw.Memo

	facts []draw.Fact // of the field, once asked for
	ones  int         // the complexity of its normal basis, likewise

	logarithm, search views.Job
}

type selection struct {
	element  gf.Element
	named    bool // its logarithm is known
	lowFirst bool
	ascii    bool
}

func (v *view) Sync() {
	z, power := v.env.Selected(), v.env.Power()
	now := selection{z, power != nil, v.env.Notation().LowFirst, v.env.Theme.ASCII}
	newField := v.field != v.env.Field()
	if newField {
		v.field = v.env.Field()
		v.search.Cancel()
		v.grid, v.byValue, v.facts, v.ones = grid{}, v.prefersValue, nil, 0
	}
	if !newField && now == v.shown {
		return
	}
	if newField || now.lowFirst != v.shown.lowFirst || now.ascii != v.shown.ascii {
		v.columns = nil
	}
	v.shown, v.about, v.basis, v.fieldPage = now, nil, nil, draw.Memo{}
	v.logarithm.Cancel()
	if power == nil && !z.IsZero() {
		v.setOrder(true) // its place among the powers is not known
		v.env.FindLogarithm(&v.logarithm, z, func(*big.Int) { v.rows = nil })
	}
	v.locate()
}

func (v *view) setMode(m mode) {
	v.search.Cancel() // its list would open over another page
	v.mode, v.inFull, v.about, v.basis, v.pane = m, false, nil, nil, draw.Viewport{}
}

func (v *view) toggleFull() {
	inFull := !v.inFull
	v.setMode(listing)
	v.inFull = inFull
}

func (v *view) turnTo(page int) { v.setMode(mode(page)) }

// cycle goes through the given modes, and then back to the list.
func (v *view) cycle(modes ...mode) func() {
	return func() { v.setMode(append(modes, listing)[slices.Index(modes, v.mode)+1]) }
}

func (v *view) inBasis() bool { return v.mode == normalBasis || v.mode == dualBasis }

func (v *view) inGrid() bool { return v.mode == addition || v.mode == multiplication }

func (v *view) Bindings() []views.Binding {
	page := v.table.Page()
	if v.inGrid() {
		page = max(v.grid.rows-1, 1)
	}
	reading := v.mode == fieldFacts && v.scrolls
	bindings := slices.Concat(
		[]views.Binding{views.Pages(modeNames(), int(v.mode), v.turnTo)},
		views.When(!reading, views.UpDown("move", "element", page, func(delta int) { v.choose(v.moved(v.row, delta)) })...),
		views.When(reading, views.UpDown("scroll", "line", 5, func(delta int) { v.pane.Y = max(v.pane.Y+delta, 0) })...),
		views.When(v.inBasis(), views.LeftRight("", "column", 0, func(delta int) { v.pane.X = max(v.pane.X+8*delta, 0) })[0]),
		views.When(v.inGrid(), views.LeftRight("column", "column", 0, func(delta int) { v.grid.column = v.moved(v.column(), delta) })[0]),
		[]views.Binding{
			views.Bind("enter c", "choose basis", "choose the normal element, or the dual basis", v.chooseBasis).When(v.inBasis()),
			views.Bind("/", "find", "find an element, typed in any form", func() { v.env.Send(v.env.FindPrompt()) }),
			views.Bind("b", "", "the normal basis, then the dual basis, with their conversions", v.cycle(normalBasis, dualBasis)),
			views.Bind("t", "", "the addition table, then the multiplication table", v.cycle(addition, multiplication)),
			views.Bind("enter", "open in…", "open the element in another view", v.open).When(!v.inBasis()),
			views.Bind("esc", "back", "back to the list", func() { v.setMode(listing) }).When(v.mode != listing || v.inFull),
			views.Bind("i", "", "the facts of the field, and its subfields", v.cycle(fieldFacts)),
			views.Bind("o", "order", "order by power or by value", v.toggleOrder),
			views.Bind("B", "bit order", "write vectors from the highest or from the lowest power", func() { v.env.SetLowFirst(!v.shown.lowFirst) }),
			views.Bind("z", views.Either(v.inFull, "list", "in full"), "the element in full, or the list again", v.toggleFull),
		},
	)
	switch {
	case v.inFull:
		return views.Lead(bindings, "esc")
	case v.mode == listing && v.cramped:
		return views.Lead(bindings, "v z")
	case v.mode == listing && v.field.M() > bytesM: // the box abridges values
		return views.Lead(bindings, "v up / z")
	}
	return bindings
}

func (v *view) open() { v.env.Send(views.Open{}) }

func (v *view) Extent(w, h int) (int, int) { return w, h }

func (v *view) Draw(c draw.Canvas) {
	bar, c := c.SplitRows(1)
	x := bar.Line(1, 0, draw.Choices(modeNames(), int(v.mode), v.turnTo))
	order := draw.Dim.Text(views.Either(v.byValue, "by value ", "by power "))
	if v.inGrid() && v.inHex() {
		order = draw.Join(draw.Dim.Text("in hex, "), order)
	}
	if x+c.Theme.Width(order)+2 < bar.W && v.mode != fieldFacts {
		bar.Right(0, order.OnClick(v.toggleOrder))
	}
	switch {
	case v.inBasis():
		v.drawBasis(c)
	case v.inGrid():
		v.drawGrids(c)
	case v.mode == fieldFacts:
		v.drawField(c)
	case v.inFull:
		v.drawInFull(c)
	default:
		v.drawList(c)
	}
}

func (v *view) Copy() string {
	switch {
	case v.inGrid():
		return v.entry(v.mode, v.env.Selected(), v.at(v.column())).Hex()
	case v.inBasis():
		return modeNames()[v.mode] + ":" + v.currentBasis().Coordinates(v.env.Selected()).String()
	case v.mode == fieldFacts:
		return v.field.Modulus().Hex()
	default:
		return v.env.Selected().Hex()
	}
}

func (v *view) Help() []string {
	return strings.Split([...]string{
		listing: "Each row is one element, written in several ways. Every element but 0 is a power of the generator α, which makes " +
			"multiplying easy: add the exponents. It is also a polynomial of degree below m, which makes adding easy: XOR the vectors.\n" +
			"The normal and dual columns are coordinates in two other bases, coordinate 0 first. The order is the least power " +
			"of the element that is 1. The trace is the sum of its conjugates, and is always 0 or 1.",
		normalBasis: "A normal basis is an element β with its repeated squares. Squaring any element then only rotates its coordinates.\n" +
			"Each row of a matrix picks out input bits, and their XOR is one output bit. The complexity counts the terms behind " +
			"each output of a multiplier in this basis; 2m−1 is the least possible, and is called optimal.",
		dualBasis: "In a dual basis each coordinate is a trace. Multiplying by the base then only shifts the coordinates along, which is " +
			"what Berlekamp's serial multiplier uses, and why CCSDS sends its symbols this way.\n" +
			"Each row of a matrix picks out input bits, and their XOR is one output bit.",
		addition:       "Adding is XOR of the vectors. Every element is its own negative, so the diagonal is all 0, and subtracting is the same as adding.",
		multiplication: "Multiplying adds the exponents modulo 2ᵐ−1. Every row but that of 0 holds each element once, so it holds a 1: that column is the inverse.",
		fieldFacts:     "All fields of one size are the same but for the names of their elements, which the modulus fixes. GF(2ᵈ) lies inside GF(2ᵐ) just when d divides m.",
	}[v.mode], "\n")
}
