package draw

import (
	"cmp"
	"slices"
)

// leastValue is the width that a value gets, however long its label.
const leastValue = 8

// Fact is a value with its label.
type Fact struct {
	Label string
	Value Line
}

// TextFact returns a fact whose value is plain text.
func TextFact(label, value string) Fact { return Fact{Label: label, Value: Text(value)} }

// Facts sets labels in one column and their values in the next, wrapped to the width. A width of
// 0 wraps nothing.
func (t *Theme) Facts(facts []Fact, width int) []Line {
	indent := 0
	for _, fact := range facts {
		indent = max(indent, t.TextWidth(fact.Label)+columnGap)
	}
	var lines []Line
	for _, fact := range facts {
		label, values := t.Pad(Dim.Text(fact.Label), indent), []Line{fact.Value}
		if width > 0 {
			values = t.Wrap(fact.Value, max(width-indent, leastValue))
		}
		for _, value := range values {
			lines, label = append(lines, Join(label, value)), Spaces(indent)
		}
	}
	return lines
}

// FactsWithin is Facts in at most the given number of rows. Each fact gets one, as far as they
// reach. The rest go to the shortest values that need more, and other values lose their middles.
func (t *Theme) FactsWithin(facts []Fact, width, height int) []Line {
	facts = slices.Clone(facts[:max(min(len(facts), height), 0)])
	room, spare := width, height-len(facts)
	order, widths := make([]int, len(facts)), make([]int, len(facts))
	for i, fact := range facts {
		room = min(room, width-t.TextWidth(fact.Label)-columnGap)
		order[i], widths[i] = i, t.Width(fact.Value)
	}
	room = max(room, leastValue)
	slices.SortStableFunc(order, func(i, j int) int { return cmp.Compare(widths[i], widths[j]) })
	for _, i := range order {
		if widths[i] <= (spare+1)*room {
			if more := len(t.Wrap(facts[i].Value, room)) - 1; more <= spare {
				spare -= more
				continue
			}
		}
		facts[i].Value = t.Abridge(facts[i].Value, room)
	}
	return t.Facts(facts, width)
}
