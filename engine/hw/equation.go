package hw

import (
	"container/heap"
	"slices"
	"strings"
)

// summands opens w and the XOR gates behind it, up to the wires at which it is told to stop.
// Taking the highest wire first lets a term that comes twice cancel before it is opened.
func (c *Circuit) summands(w Wire, stop func(Wire) bool) []Wire {
	var terms []Wire
	for open := (&highestFirst{w}); open.Len() > 0; {
		top := open.take()
		switch n := c.nodes[top]; {
		case open.Len() > 0 && (*open)[0] == top:
			open.take()
		case n.kind == Xor && (top == w || !stop(top)):
			heap.Push(open, n.a)
			heap.Push(open, n.b)
		case top != Low:
			terms = append(terms, top)
		}
	}
	slices.Reverse(terms)
	return terms
}

type highestFirst []Wire

func (h highestFirst) Len() int           { return len(h) }
func (h highestFirst) Less(i, j int) bool { return h[i] > h[j] }
func (h highestFirst) Swap(i, j int)      { h[i], h[j] = h[j], h[i] }
func (h *highestFirst) Push(w any)        { *h = append(*h, w.(Wire)) }
func (h *highestFirst) take() Wire        { return heap.Pop(h).(Wire) }

func (h *highestFirst) Pop() any {
	w := (*h)[len(*h)-1]
	*h = (*h)[:len(*h)-1]
	return w
}

// Equation returns what drives w, in terms of the signals that enter its block: "a₀+a₃",
// "a₂·b₀+z₁,₁·b₁" or "¬(p₀·q₁)". The vectors that the block itself names, and its flip-flops, stay
// as names. For a flip-flop it gives the value that the next clock will load, and for an input
// its name. After limit names the rest is "…".
func (c *Circuit) Equation(w Wire, limit int) string {
	if !c.has(w) {
		return ""
	}
	e := equation{c: c, block: c.nodes[w].block, left: max(limit, 1)}
	if c.nodes[w].kind == FlipFlop {
		w = c.nodes[w].a
	}
	e.root = w
	e.write(w, false)
	return e.text.String()
}

type equation struct {
	c     *Circuit
	root  Wire
	block int16
	left  int // names that may still be written; negative once the text is cut
	text  strings.Builder
}

func (e *equation) isName(w Wire) bool {
	n := e.c.nodes[w]
	if n.kind == Not && !e.c.nodes[n.a].kind.IsLogic() {
		return false // ¬start says more than the number of its wire
	}
	if !n.kind.IsLogic() || n.block != e.block {
		return true
	}
	label := e.c.Label(w)
	return w != e.root && label.Given && label.J < 0 && label.Base != e.c.Label(e.root).Base
}

// label names a signal that enters the block and is also a bit of the result by the vector that it came in.
func (e *equation) label(w Wire) Label {
	label := e.c.Label(w)
	if n := e.c.nodes[w]; label.Base != e.c.result.Name || n.block == e.block || !n.kind.IsLogic() {
		return label
	}
	for _, a := range e.c.arrays {
		if a.Columns > 1 || a.Name == label.Base || len(a.wires) == 1 {
			continue
		}
		if i := slices.Index(a.wires, w); i >= 0 {
			return Label{a.Name, i, -1, true}
		}
	}
	return label
}

func (e *equation) put(s string) {
	if e.left >= 0 {
		e.text.WriteString(s)
	}
}

// write adds w to the text, in brackets if it is a sum that is used as a factor.
func (e *equation) write(w Wire, factor bool) {
	switch n := e.c.nodes[w]; {
	case e.left <= 0:
		e.put("…")
		e.left = -1
	case e.isName(w):
		e.put(e.label(w).String())
		e.left--
	case n.kind == Xor:
		e.writeSum(e.c.summands(w, e.isName), factor)
	case n.kind == And:
		e.writeProduct(n)
	case n.kind == Not && e.isName(n.a):
		e.put("¬")
		e.write(n.a, true)
	default:
		e.put("¬(")
		e.writeProduct(n)
		e.put(")")
	}
}

func (e *equation) writeProduct(n node) {
	e.write(n.a, n.b != NoWire)
	if n.b != NoWire {
		e.put("·")
		e.write(n.b, true)
	}
}

func (e *equation) writeSum(terms []Wire, factor bool) {
	if len(terms) == 0 {
		e.put("0")
	}
	if factor && len(terms) > 1 {
		e.put("(")
		defer e.put(")")
	}
	for i, term := range terms {
		if i > 0 {
			e.put("+")
		}
		e.write(term, factor && len(terms) == 1)
	}
}
