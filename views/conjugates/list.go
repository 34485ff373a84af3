package conjugates

import (
	"math/big"
	"slices"
	"strconv"

	"gf-tui/engine/gf"
	"gf-tui/engine/minpoly"
	"gf-tui/views"
	"gf-tui/views/draw"
)

const (
	wholeListM   = 16  // up to here the list holds every class
	windowRadius = 600 // above, it holds this many each way: more than the tallest window shows
	writtenM     = 10  // up to here minimal polynomials are written out beside their hex
	orderedM     = 40  // up to here orders are written out

)

// entry is a row of the list: a coset, or else an element that is no known power of α.
type entry struct {
	coset   minpoly.Coset
	element gf.Element
}

func (e entry) isCoset() bool { return e.coset != minpoly.Coset{} }

// classList is the list of classes, as a window that slides with the cursor.
type classList struct {
	env   *views.Env
	table table

	entries        []entry
	atStart, atEnd bool
	stray          gf.Element // if not 0, it has a row before all others, as its place is unknown
	rows           map[entry]classRow
	columns        listColumns // as last drawn
}

// classRow is what the list knows of a class.
type classRow struct {
	poly        gf.Poly
	names, kind draw.Line
}

// listColumns are the widths of the columns; 0 for one that is left out.
type listColumns struct{ names, written, hex, kind int }

// reveal puts the cursor on an entry.
func (l *classList) reveal(e entry) {
	if !e.isCoset() && !e.element.IsZero() && e.element != l.stray {
		l.stray, l.entries = e.element, nil
	}
	i := slices.Index(l.entries, e)
	if i < 0 || !l.atStart && i < windowRadius-50 || !l.atEnd && len(l.entries)-i < windowRadius-50 {
		old := i
		l.slide(e)
		if i = slices.Index(l.entries, e); old >= 0 {
			l.table.Rebase(i - old)
		}
	}
	l.table.Cursor = i
}

// forget drops the row of an element whose place has become known.
func (l *classList) forget(class minpoly.Class) {
	if !l.stray.IsZero() && slices.Contains(class.Conjugates, l.stray) {
		l.stray, l.entries = gf.Element{}, nil
	}
}

// slide fills the window around an entry.
func (l *classList) slide(centre entry) {
	m := l.env.Field().M()
	if !centre.isCoset() {
		centre.coset, _ = minpoly.CosetOf(m, new(big.Int))
	}
	walk := func(step func(minpoly.Coset) (minpoly.Coset, bool)) (list []entry, ended bool) {
		for c, more := step(centre.coset); more; c, more = step(c) {
			if list = append(list, entry{coset: c}); m > wholeListM && len(list) == windowRadius {
				return list, false
			}
		}
		return list, true
	}
	var before, after []entry
	before, l.atStart = walk(minpoly.Coset.Previous)
	after, l.atEnd = walk(minpoly.Coset.Next)
	if l.atStart {
		if before = append(before, entry{}); !l.stray.IsZero() {
			before = append(before, entry{element: l.stray})
		}
	}
	slices.Reverse(before)
	l.entries = slices.Concat(before, []entry{{coset: centre.coset}}, after)
}

// move selects the first element of the class that is delta rows away.
func (l *classList) move(delta int) {
	switch delta {
	case views.Far:
		l.env.SelectPower(new(big.Int).Rsh(l.env.Field().GroupOrder(), 1))
	case -views.Far:
		l.env.Select(gf.Element{})
	default:
		l.table.Move(delta, len(l.entries))
		l.choose(l.table.Cursor)
	}
}

func (l *classList) choose(i int) {
	if e := l.entries[i]; e.isCoset() {
		l.env.SelectPower(e.coset.Leader())
	} else {
		l.env.Select(e.element)
	}
}

// fit shares a width among the columns. The hex of what is written out goes first, then the kind.
func (l *classList) fit(c draw.Canvas) listColumns {
	const gap, fewNames, title = 2, 14, len("minimal polynomial")
	m, width := l.env.Field().M(), c.W
	if len(l.entries) >= c.H {
		width-- // for the scroll bar
	}
	w := listColumns{hex: m/4 + 3, kind: min(m/3+7, 20)}
	switch {
	case m <= writtenM:
		w.written, w.kind = title, max(w.kind, len("primitive"))
		for _, e := range l.entries {
			w.written = max(w.written, c.Theme.TextWidth(l.row(e).poly.String()))
		}
	case m > orderedM:
		w.kind = len("not primitive")
	default:
		w.kind = max(w.kind, len("power unknown"))
	}
	if w.written == 0 || w.written+fewNames/2+2*gap > width {
		w.written, w.hex = 0, max(w.hex, title)
	}
	left := func() (room int) {
		for _, column := range []int{w.written, w.hex, w.kind} {
			room -= column + min(column, gap)
		}
		return room + width - gap
	}
	if w.written > 0 && left() < fewNames {
		w.hex = 0
	}
	if isNarrow(c) && left() < fewNames {
		w.kind = 0
	}
	if w.written == 0 && left() < fewNames {
		w.hex = max(w.hex+min(left()-max(width/4, len("conjugates")), 0), title)
	}
	w.names = left()
	return w
}

func (l *classList) draw(c draw.Canvas, open func()) {
	if l.table.refit(c, strconv.FormatBool(len(l.entries) >= c.H)) {
		l.columns = l.fit(c)
		l.rows = nil
	}
	w := l.columns
	columns := []draw.Column{{Title: "conjugates"}, {Title: "minimal polynomial"}}
	if w.written > 0 && w.hex > 0 {
		columns = append(columns, draw.Column{Title: "hex"})
	}
	if w.kind > 0 {
		columns = append(columns, draw.Column{})
	}
	l.table.Draw(c, draw.Rows{
		Columns: columns, Count: len(l.entries), Moved: l.choose, Open: func(int) { open() },
		Row: func(i int) []draw.Line {
			row := l.row(l.entries[i])
			cells := []draw.Line{row.names}
			if w.written > 0 {
				cells = append(cells, draw.Text(row.poly.String()))
			}
			if w.hex > 0 {
				cells = append(cells, c.Theme.Abridge(draw.Text(row.poly.Hex()), w.hex))
			}
			return append(cells, row.kind)[:len(columns)]
		},
	})
}

func (l *classList) row(e entry) classRow {
	if row, known := l.rows[e]; known {
		return row
	}
	if l.rows == nil || len(l.rows) > 4*windowRadius {
		l.rows = map[entry]classRow{}
	}
	class := l.class(e)
	l.rows[e] = classRow{class.Poly, leadingNames(l.env.Theme, class, l.columns.names), describe(l.env.Field(), e)}
	return l.rows[e]
}

func (l *classList) class(e entry) minpoly.Class {
	f, z := l.env.Field(), e.element
	if e.isCoset() {
		z = f.Exp(e.coset.Leader())
	}
	class, _ := minpoly.ClassOf(f, z, e.coset.Leader()) // the power is that of z, or nil
	return class
}

// leadingNames lists the first conjugates, as many as fit in the width.
func leadingNames(theme *draw.Theme, class minpoly.Class, width int) draw.Line {
	return leading(theme, len(class.Conjugates), func(i int) string { return nameIn(class, i) }, width)
}

// nameIn returns a conjugate as a power of α if that is known, and else in hex.
func nameIn(class minpoly.Class, i int) string {
	switch {
	case class.Powers != nil:
		return gf.FormatPower(class.Powers[i])
	case class.Conjugates[i].IsZero():
		return "0"
	case class.Conjugates[i] == gf.One():
		return "1"
	default:
		return class.Conjugates[i].Hex()
	}
}

// describe says what is special about a class.
func describe(f *gf.Field, e entry) draw.Line {
	switch {
	case !e.isCoset() && !e.element.IsZero():
		return draw.Warn.Text("power unknown")
	case !e.isCoset() || e.coset.Size() == 1:
		return draw.Second.Text("GF(2)")
	case e.coset.Size() < f.M():
		return draw.Second.Text("GF(2" + gf.Superscript(e.coset.Size()) + ")")
	case !f.GeneratorProved():
		return draw.Dim.Text("order unknown")
	}
	switch order, _ := f.OrderOfPower(e.coset.Leader()); { // known, since α is proved
	case order.Cmp(f.GroupOrder()) == 0:
		return draw.Good.Text("primitive")
	case f.M() > orderedM:
		return draw.Dim.Text("not primitive")
	default:
		return draw.Dim.Textf("order %s", order)
	}
}
