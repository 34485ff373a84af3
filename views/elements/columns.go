package elements

import (
	"math/big"
	"slices"
	"strconv"

	"gf-tui/engine/gf"
	"gf-tui/engine/minpoly"
	"gf-tui/views/draw"
)

// column is one way of writing an element in the list. Its Max is the width that it is given.
type column struct {
	draw.Column
	least, widest int // the width below which it is not worth showing, and that of its widest entry
	cell          func(z gf.Element) draw.Line
}

// The columns, in the order shown.
const (
	powerColumn = iota
	polynomialColumn
	vectorColumn
	hexColumn
	normalColumn
	dualColumn
	orderColumn
	traceColumn
	inverseColumn
	minimalColumn
	conjugatesColumn
)

// wanted returns the columns in the order in which they get room.
func wanted(m int) []int {
	switch {
	case m <= bytesM:
		return []int{powerColumn, hexColumn, vectorColumn, polynomialColumn, normalColumn, traceColumn, dualColumn, orderColumn, inverseColumn, minimalColumn, conjugatesColumn}
	case m <= wordsM:
		return []int{powerColumn, hexColumn, vectorColumn, traceColumn, orderColumn, normalColumn, dualColumn, polynomialColumn, inverseColumn, minimalColumn}
	default:
		return []int{powerColumn, hexColumn, traceColumn, orderColumn, vectorColumn, normalColumn, polynomialColumn, dualColumn}
	}
}

func (v *view) allColumns(theme *draw.Theme) []column {
	f, n := v.field, v.env.Notation()
	m, digits := f.M(), len(f.GroupOrder().String())
	name, order, polynomial, hex := theme.TextWidth("α²")-1+digits, digits, 5*m, (m+3)/4
	if m <= wordsM {
		polynomial = theme.TextWidth(f.Polynomial(f.FromUint64(1<<m - 1)))
	}
	if m > quickOrdersM {
		order = theme.TextWidth("(" + mersenne(m) + ")/1234")
	}
	normal := m
	if m > 2*wordsM { // it seldom fits, but its ends show how squaring turns it
		normal = wordsM
	}
	text := func(write func(gf.Element) string) func(gf.Element) draw.Line {
		return func(z gf.Element) draw.Line { return draw.Text(write(z)) }
	}
	coordinates := func(b *gf.Basis) func(gf.Element) draw.Line {
		return text(func(z gf.Element) string { return b.Coordinates(z).String() })
	}
	minimal, conjugates := polynomial+theme.TextWidth(gf.Term("x", m))+1, m*(name+1)-1
	return []column{
		{draw.Column{Title: "power"}, min(name, 12), min(name, 16), v.powerCell},
		{draw.Column{Title: "polynomial"}, min(polynomial, 20), polynomial, text(f.Polynomial)},
		{draw.Column{Title: "vector", Subtitle: n.BitOrder()}, m, m, text(n.Vector)},
		{draw.Column{Title: "hex", Right: true}, min(hex, 16), hex, text(func(z gf.Element) string { return z.Hex()[len("0x"):] })},
		{draw.Column{Title: "normal", Subtitle: "β β² …"}, normal, m, coordinates(f.Normal())},
		{draw.Column{Title: "dual", Subtitle: "λ₀ λ₁ …"}, m, m, coordinates(f.Dual())},
		{draw.Column{Title: "order", Right: true}, order, order, v.orderCell},
		{draw.Column{Title: "Tr", Right: true}, 1, 1, text(func(z gf.Element) string { return strconv.Itoa(int(f.Trace(z))) })},
		{draw.Column{Title: "inverse"}, name, name, v.inverse},
		{draw.Column{Title: "minimal polynomial"}, minimal, minimal, text(func(z gf.Element) string { return minpoly.Of(f, z).String() })},
		{draw.Column{Title: "conjugates"}, conjugates, conjugates, text(func(z gf.Element) string { return n.Names(minpoly.Conjugates(f, z), " ") })},
	}
}

// name is the notation's, with a power near the end of a large field counted back from there.
func (v *view) name(z gf.Element) string {
	n := v.env.Notation()
	if e := n.Log(z); e != nil {
		return n.ShortPower(e)
	}
	return n.Name(z)
}

func (v *view) powerCell(z gf.Element) draw.Line {
	if z.IsZero() || v.env.Notation().Log(z) != nil {
		return draw.Text(v.name(z))
	}
	return draw.Warn.Text("?")
}

// orderCell leaves to the detail what is too slow to work out for every row. A long order is
// written as the part of 2ᵐ−1 that it is.
func (v *view) orderCell(z gf.Element) draw.Line {
	f, n := v.field, v.env.Notation()
	switch {
	case z.IsZero():
		return draw.Dim.Text("none")
	case f.M() <= quickOrdersM:
		return n.Order(z)
	case !f.GeneratorProved() || n.Log(z) == nil:
		return draw.Warn.Text("?")
	}
	order, err := f.OrderOfPower(n.Log(z))
	if err != nil {
		return draw.Warn.Text("?")
	}
	switch part := new(big.Int).Quo(f.GroupOrder(), order); {
	case part.BitLen() == 1:
		return draw.Text(mersenne(f.M()))
	case part.Cmp(big.NewInt(9999)) <= 0:
		return draw.Textf("(%s)/%s", mersenne(f.M()), part)
	default:
		return draw.Text(order.String())
	}
}

// mersenne writes 2ᵐ−1.
func mersenne(m int) string { return "2" + gf.Superscript(m) + "−1" }

// fitter shares a width out among columns.
type fitter struct {
	theme     *draw.Theme
	spare     int
	subtitles bool
}

// grow gives a column these headings and at least that width, if so much is to be had.
func (f *fitter) grow(c *column, width int, title, subtitle string) bool {
	if !f.subtitles {
		subtitle = ""
	}
	width = max(width, c.Max, f.theme.TextWidth(title), f.theme.TextWidth(subtitle))
	cost := width - c.Max
	if c.Max == 0 {
		cost += columnGap
	}
	if cost > f.spare {
		return false
	}
	c.Max, c.Title, c.Subtitle, f.spare = width, title, subtitle, f.spare-cost
	return true
}

func (f *fitter) widen(c *column, width int) bool { return f.grow(c, width, c.Title, c.Subtitle) }

// share widens the columns whose entries would be abridged, each by a cell in turn.
func (f *fitter) share(columns []column) {
	for grown := true; grown; {
		grown = false
		for i := range columns {
			if c := &columns[i]; c.Max > 0 && c.Max < c.widest && f.widen(c, c.Max+1) {
				grown = true
			}
		}
	}
}

// fitColumns chooses the columns that the width has room for, so that the list never scrolls
// sideways. Their titles fill them, so that they hold still.
func (v *view) fitColumns(theme *draw.Theme, width int, subtitles bool) []column {
	const scrollBar = 2 // with a blank before it
	all, order, f := v.allColumns(theme), wanted(v.field.M()), fitter{theme, width - scrollBar, subtitles}
	usual := min(len(order), inverseColumn)
	described := slices.Clone(all)
	for _, i := range order[:usual] {
		f.grow(&all[i], all[i].least, all[i].Title, "")
	}
	for i := range all {
		if c := &all[i]; c.Max > 0 {
			f.grow(c, 0, c.Title, described[i].Subtitle)
		}
	}
	hex := &all[hexColumn]
	f.widen(hex, min(hex.widest, hex.Max+f.spare, width/3))
	f.share(all)
	for i, m := range []mode{normalBasis, dualBasis} {
		if c := &all[normalColumn+i]; all[dualColumn].Max > 0 && v.field.M() <= nibblesM {
			f.grow(c, 0, c.Title, v.env.Notation().Names(v.basisOf(m).Elements(), " "))
		}
	}
	if c := &all[traceColumn]; c.Max > 0 {
		f.grow(c, 0, "trace", "")
	}
	for _, i := range order[usual:] {
		if all[orderColumn].Max > 0 && all[dualColumn].Max > 0 {
			f.widen(&all[i], all[i].least)
		}
	}
	for i, c := range all {
		pad := theme.Pad
		if c.Right {
			pad = theme.PadLeft
		}
		all[i].Title = pad(draw.Text(c.Title), c.Max).String()
	}
	return slices.DeleteFunc(all, func(c column) bool { return c.Max == 0 })
}
