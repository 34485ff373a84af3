package calc

import (
	"cmp"
	"context"
	"maps"
	"math/big"

	"gf-tui/engine/gf"
	"gf-tui/engine/gf/working"
	"gf-tui/views/draw"
)

// request is all that a page is made from. It shares nothing that changes with the view.
type request struct {
	entry           entry
	choice          working.Choice
	first           int // the first operation to lay out
	lowFirst, ascii bool
}

// same reports whether two requests lead to the same page.
func (r request) same(o request) bool {
	a, b := r.entry, o.entry
	return a.id == b.id && a.text == b.text && a.value == b.value && maps.Equal(a.inputs, b.inputs) &&
		maps.Equal(r.choice, o.choice) && r.first == o.first && r.lowFirst == o.lowFirst && r.ascii == o.ascii
}

// page is the result of one entry with the working of some of its operations.
type page struct {
	request
	result     Result
	operations int          // of the whole expression
	sections   []section    // of the operations from first on
	others     []section    // a lone operation by its other methods, unless its working is long
	operands   []gf.Element // of the operations from first on
	last       []Result     // the operands of the expression's last operation, where there may be room for them

	references map[room][]draw.Line // as laid out for the last few sizes
}

// perPage returns how many operations are laid out at a time. In a large field one takes a megabyte.
func perPage(f *gf.Field) int {
	if f.M() > 64 {
		return 2
	}
	return 12
}

// shortWorking is the most lines that a working may have for more to be laid out beside it.
const shortWorking = 80

func operands(o gf.Operation) []gf.Element {
	if o.Op == gf.OpAdd || o.Op == gf.OpMul || o.Op == gf.OpDiv {
		return []gf.Element{o.A, o.B}
	}
	return []gf.Element{o.A}
}

func (r request) build(ctx context.Context) (*page, error) {
	f := r.entry.field
	c, powers, err := r.entry.calculate(ctx)
	if err != nil {
		return nil, err
	}
	if r.entry.power != nil {
		powers[c.Value] = r.entry.power
	}
	n := draw.NewNotation(f)
	n.LowFirst = r.lowFirst
	paper, logarithms := Paper{Theme: draw.NewTheme(false, r.ascii), Notation: n, Powers: powers, Hex: InHex(r.entry.text)}, Logarithms(ctx, n, powers)
	atHand := func(z gf.Element) *big.Int { return cmp.Or(powers[z], n.Log(z)) }
	operations := working.Essential(c.Steps)
	p, short := &page{request: r, operations: len(operations), references: map[room][]draw.Line{}}, false
	for _, o := range operations[min(r.first, len(operations)):min(r.first+perPage(f), len(operations))] {
		w, err := working.Show(f, o, r.choice, logarithms)
		if err != nil {
			return nil, err
		}
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		p.sections, p.operands = append(p.sections, paper.sections(w)...), append(p.operands, operands(o)...)
		if short = len(operations) == 1 && len(p.sections) == 1 && p.sections[0].length() <= shortWorking; short {
			p.others = paper.alternatives(o, w, r.choice, atHand)
		}
	}
	p.result = Describe(f, c.Value, atHand(c.Value))
	if len(operations) > 0 && (f.M() <= inBits || short) {
		if o := operations[len(operations)-1]; o.Result == c.Value {
			for _, z := range operands(o) {
				p.last = append(p.last, Describe(f, z, atHand(z)))
			}
		}
	}
	return p, nil
}

// alternatives lays an operation out by each method but the one that was used.
func (p Paper) alternatives(o gf.Operation, used working.Working, choice working.Choice, logarithms working.Logarithms) []section {
	var sections []section
	choice = maps.Clone(choice)
	for _, method := range used.Kind.Methods() {
		if choice[used.Kind] = method; method == used.Method || method == working.ByInverse {
			continue
		}
		if w, err := working.Show(p.Notation.Field, o, choice, logarithms); err == nil && w.Declined == nil {
			sections = append(sections, p.sections(w)...)
		}
	}
	return sections
}
