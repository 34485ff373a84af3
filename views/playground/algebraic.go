package playground

import (
	"fmt"
	"slices"
	"strconv"

	"gf-tui/engine/codes"
	"gf-tui/engine/gf"
	"gf-tui/views/draw"
)

// algebraic returns the stages of a Reed-Solomon or BCH decoder.
func (w working) algebraic() []*chapter {
	a := w.trace.Algebraic
	locator := w.berlekampMassey
	if a.Method == codes.Euclid {
		locator = w.euclid
	}
	var chapters []*chapter
	for stage, write := range []func() *chapter{w.syndromes, w.erasures, locator, w.chien, w.forney, w.check} {
		if stage := codes.Stage(stage); stage <= a.Reached && (stage != codes.StageErasures || len(w.trace.Erasures) > 0) {
			chapters = append(chapters, write())
		}
	}
	return chapters
}

func (w working) name(z codes.Symbol) string { return w.code.FormatElement(z) }

// rising writes a polynomial of the decoder, which an abridged trace may lack.
func (w working) rising(p codes.Poly) string {
	if p == nil && w.trace.Abridged {
		return "(too long to keep)"
	}
	return poly(w.code, p, true)
}

// valuesAtRoots makes a chapter's steps the values of a word at the roots of the generator.
func (w working) valuesAtRoots(ch *chapter, word string, values []codes.Symbol) *chapter {
	roots := w.code.Roots()
	ch.steps = min(len(values), everyValue)
	ch.body = func(s *sheet) {
		cells := make([]draw.Line, ch.steps)
		for j, z := range values[:ch.steps] {
			cells[j] = draw.Text(w.name(z))
		}
		s.spots = s.strip("at", word+"(x)", func(j int) string { return alpha(roots[j]) }, cells)
		if more := len(values) - ch.steps; more > 0 {
			s.leftOut(more, "value")
		}
	}
	ch.note = func(j int) draw.Line {
		meaning := ", as for a codeword."
		if values[j] != 0 {
			meaning = ". A codeword would give 0, so this comes from the damage alone."
		}
		return draw.Textf("%s = %s(%s) = %s%s", draw.Indexed("S", j), word, alpha(roots[j]), w.name(values[j]), meaning)
	}
	return ch
}

func (w working) syndromes() *chapter {
	a := w.trace.Algebraic
	ch := &chapter{
		name: "syndromes", title: "Syndromes",
		about:  "Every codeword is 0 at the roots of g. So the values of the received word r(x) there, its syndromes, depend only on the damage.",
		result: []draw.Line{equation("S(x)", w.rising(a.Syndromes))},
	}
	if w.code.Info().DualBasis {
		ch.given = []draw.Line{draw.Text("The symbols are first taken out of the dual basis.")}
	}
	return w.valuesAtRoots(ch, "r", a.Syndromes)
}

func (w working) erasures() *chapter {
	a, erased := w.trace.Algebraic, w.trace.Erasures
	ch := &chapter{
		name: "erasures", title: "Erasures",
		about: "The places of the erasures are known, and give the locator Γ. Multiplying S by it hides them from the search for errors.",
		given: []draw.Line{draw.Text("Erased: " + positions(erased) + ".")},
	}
	if a.ErasureLocator == nil {
		return ch
	}
	lines := []draw.Line{equation("Γ(x)", w.rising(a.ErasureLocator)), equation("T(x) = S·Γ mod "+term(w.code, 1, len(a.Modified)), w.rising(a.Modified))}
	ch.steps = len(lines)
	ch.body = func(s *sheet) {
		for _, line := range lines {
			wrapped := s.theme.Wrap(line, s.width-2)
			for i := range wrapped {
				wrapped[i] = draw.Join(draw.Spaces(2), wrapped[i])
			}
			s.step(wrapped...)
		}
	}
	ch.touches = func(int) []int { return erased }
	ch.note = func(step int) draw.Line {
		if step == 0 {
			return draw.Text("Γ has one factor 1 + Xx for each erasure, where X is the locator of its position.")
		}
		return draw.Textf("From %s on, the coefficients depend on the errors alone: that leaves %d to find them with.",
			draw.Indexed("T", len(erased)), len(a.Modified)-len(erased))
	}
	return ch
}

// sequence is the name of the syndromes from which the locator is found.
func (w working) sequence() string {
	if len(w.trace.Erasures) > 0 {
		return "T"
	}
	return "S"
}

func (w working) locatorFound() []draw.Line {
	locator := w.trace.Algebraic.Locator
	line := equation("Λ(x)", w.rising(locator))
	if w.trace.Algebraic.Reached > codes.StageLocator {
		line = line.Add(draw.Dim, ", of degree "+strconv.Itoa(locator.Degree())+": "+draw.Count(locator.Degree(), "error")+" to find")
	}
	return []draw.Line{line}
}

func (w working) berlekampMassey() *chapter {
	a := w.trace.Algebraic
	rounds := a.Rounds
	return &chapter{
		name: "Berlekamp-Massey", title: "Error locator, by Berlekamp-Massey", steps: min(len(rounds), mostRows),
		about: "The error locator Λ is the shortest recurrence that the syndromes obey. Each round tries it on one more, and mends it if it misses.",
		body: func(s *sheet) {
			s.table([]string{"round", "syndrome", "discrepancy", "length", "Λ(x)"}, len(rounds), func(i int) []draw.Line {
				r := rounds[i]
				syndrome := draw.Indexed(w.sequence(), r.Syndrome) + " = " + w.name(a.Modified[r.Syndrome])
				return draw.Plain.Cells(strconv.Itoa(i+1), syndrome, w.name(r.Discrepancy), strconv.Itoa(r.L), w.rising(r.Locator))
			})
		},
		result: w.locatorFound(),
		note: func(step int) draw.Line {
			r := rounds[rowIndex(step, len(rounds))]
			syndrome := draw.Indexed(w.sequence(), r.Syndrome)
			if r.Discrepancy == 0 {
				return draw.Textf("Λ predicts %s exactly, so it stays as it is.", syndrome)
			}
			length := "."
			if r.Grew {
				length = fmt.Sprintf(", and its length rises to %d.", r.L)
			}
			return draw.Textf("Λ misses %s by %s, so it gains %s·(%s)%s", syndrome, w.name(r.Discrepancy), term(w.code, r.Scale, r.Shift), w.rising(r.Previous), length)
		},
	}
}

func (w working) euclid() *chapter {
	a := w.trace.Algebraic
	divisions, limit := a.Divisions, (len(a.Modified)+len(w.trace.Erasures)+1)/2
	dividend := term(w.code, 1, len(a.Modified))
	ch := &chapter{
		name: "Euclid", title: "Error locator, by Euclid's algorithm", steps: min(len(divisions), mostRows),
		about: fmt.Sprintf("Divide %s by %s(x), then each divisor by its remainder, until that has a degree below %d. Its multiplier, scaled to start with 1, is Λ.",
			dividend, w.sequence(), limit),
		given:  []draw.Line{equation(w.sequence()+"(x)", poly(w.code, a.Modified, false))},
		result: w.locatorFound(),
	}
	if len(divisions) == 0 {
		ch.given = append(ch.given, draw.Text("Its degree is low enough already, so there is nothing to divide."))
		return ch
	}
	falling := func(p codes.Poly) string {
		if p == nil && w.trace.Abridged {
			return w.rising(p)
		}
		return poly(w.code, p, false)
	}
	ch.body = func(s *sheet) {
		for step := range ch.steps {
			i := rowIndex(step, len(divisions))
			if step == mostRows/2 && i > step {
				s.leftOut(i-step, "division")
			}
			d := divisions[i]
			s.step(s.theme.Facts([]draw.Fact{
				{Label: fmt.Sprintf("%4d  quotient", i+1), Value: draw.Text(falling(d.Quotient))},
				{Label: "      remainder", Value: draw.Text(falling(d.Remainder))},
				{Label: "      multiplier", Value: draw.Text(falling(d.Locator))},
			}, s.width)...)
		}
	}
	ch.note = func(step int) draw.Line {
		next := "not yet below %d, so it is the next divisor."
		if step == ch.steps-1 {
			next = "below %d, so the divisions stop."
		}
		return draw.Textf("The multiplier is the one before last plus the quotient times the last. The remainder's degree is "+next, limit)
	}
	return ch
}

// The longest words in which the Chien search stops at each position, and shows the value at each.
// Beyond them, it keeps to the roots and the last position. No more syndromes than everyValue are shown either.
const (
	everyPosition = 32
	everyValue    = 1023
)

func (w working) chien() *chapter {
	a := w.trace.Algebraic
	n := len(a.Chien)
	var stops []int
	for p, value := range a.Chien {
		if n <= everyPosition || value == 0 || p == n-1 {
			stops = append(stops, p)
		}
	}
	found := draw.Text("No position is a root.")
	if len(a.Errors) > 0 {
		found = draw.Textf("%s, at %s.", draw.Count(len(a.Errors), "root"), positions(a.Errors))
	}
	ch := &chapter{
		name: "Chien", title: "Chien search", steps: len(stops),
		about: "Each position has a locator X, and is in error just if Λ(1/X) = 0.",
		given: []draw.Line{equation("Λ(x)", w.rising(a.Locator))},
		body: func(s *sheet) {
			cells := make([]draw.Line, n)
			for p, z := range a.Chien {
				if cells[p] = draw.Text(w.name(z)); z == 0 {
					cells[p] = (draw.Bad | draw.Bold).Text("[0]")
				}
			}
			spots := s.strip("position", "Λ(1/X)", strconv.Itoa, cells)
			for _, p := range stops {
				s.spots = append(s.spots, spots[p])
			}
		},
		result:  []draw.Line{found},
		touches: func(step int) []int { return stops[step : step+1] },
		note: func(step int) draw.Line {
			p, finding := stops[step], "no root"
			if a.Chien[p] == 0 {
				finding = "an error is here"
			}
			return draw.Textf("Position %d has X = %s, and Λ(1/X) = %s: %s.", p, w.name(w.code.Locator(p)), w.name(a.Chien[p]), finding)
		},
	}
	if n > everyValue {
		all := stops
		stops = make([]int, min(len(all), mostRows))
		for i := range stops {
			stops[i] = all[rowIndex(i, len(all))]
		}
		ch.steps, ch.body = len(stops), func(s *sheet) {
			s.table([]string{"position", "X", "Λ(1/X)"}, len(all), func(i int) []draw.Line {
				return draw.Plain.Cells(strconv.Itoa(all[i]), w.name(w.code.Locator(all[i])), w.name(a.Chien[all[i]]))
			})
		}
	}
	return ch
}

func (w working) forney() *chapter {
	a, info, digits := w.trace.Algebraic, w.code.Info(), hexDigits(w.code)
	values, locator := a.Corrections, "Λ"
	var given []draw.Line
	if len(w.trace.Erasures) > 0 {
		locator, given = "Ψ", []draw.Line{equation("Ψ(x) = Λ·Γ", w.rising(a.ErrataLocator))}
	}
	formula := "Ω(1/X)/" + locator + "′(1/X)"
	if info.FirstRoot != 1 {
		formula = gf.Term("X", 1-info.FirstRoot) + "·" + formula
	}
	sent := func(z codes.Symbol) string {
		if info.SymbolBits == 1 && z > 1 {
			return w.name(z)
		}
		return hex(w.code.Symbol(z), digits)
	}
	at := make([]int, len(values))
	for i, v := range values {
		at[i] = v.Position
	}
	return &chapter{
		name: "Forney", title: "Error values, by Forney's formula", steps: min(len(values), mostRows),
		about: "The damage at a position is Y = " + formula + ". Adding Y undoes it.",
		given: append(given,
			equation("Ω(x) = S·"+locator+" mod "+term(w.code, 1, len(a.Syndromes)), w.rising(a.Evaluator)),
			equation(locator+"′(x)", w.rising(a.Derivative))),
		body: func(s *sheet) {
			s.table([]string{"position", "X", "Ω(1/X)", locator + "′(1/X)", "Y", "repair (hex)"}, len(values), func(i int) []draw.Line {
				v := values[i]
				repair := draw.Textf("%s + %s = %s", sent(v.Before), sent(v.Value), sent(v.After))
				if v.Erased {
					repair = repair.Add(draw.Warn, "  erased")
				}
				return append(draw.Plain.Cells(strconv.Itoa(v.Position), w.name(v.X), w.name(v.Numerator), w.name(v.Denominator), w.name(v.Value)), repair)
			})
		},
		touches: func(step int) []int { return at[rowIndex(step, len(at)):][:1] },
		repairs: func(step int) []int { return at[:rowIndex(step, len(at))+1] },
		note: func(step int) draw.Line {
			v, factor := values[rowIndex(step, len(values))], ""
			if info.FirstRoot != 1 {
				factor = w.name(v.Factor) + "·"
			}
			return draw.Textf("Y = %s%s/%s = %s, so position %d goes from %s to %s.",
				factor, w.name(v.Numerator), w.name(v.Denominator), w.name(v.Value), v.Position, sent(v.Before), sent(v.After))
		},
	}
}

func (w working) check() *chapter {
	check := w.trace.Algebraic.Check
	ch := &chapter{
		name: "check", title: "Final check",
		about: "The repaired word c(x) is a codeword only if it is 0 at every root of g. That does not prove it to be the one that was sent.",
	}
	if !slices.ContainsFunc(check, func(z codes.Symbol) bool { return z != 0 }) {
		ch.result = []draw.Line{draw.Text("All are 0.")}
	}
	return w.valuesAtRoots(ch, "c", check)
}
