package conjugates

import (
	"math/big"
	"slices"

	"gf-tui/views/draw"
)

// What is in this file sets the class among all the others, in the room that a large window has left.

// exponents marks the conjugates that the working has reached. A click selects a power.
func (s *classes) exponents() exponents {
	p := exponents{m: s.field.M(), note: "the class is in brackets", marked: map[int]draw.Style{}}
	p.click = func(e int) { s.env.SelectPower(big.NewInt(int64(e))) }
	if p.m > gridM {
		return p
	}
	for i, power := range s.class.Powers[:min(s.shown(), len(s.class.Powers))] {
		if p.marked[small(power)] = s.style(i); s.style(i) == draw.Plain {
			p.marked[small(power)] = draw.Selected
		}
		if next := (i + 1) % s.size(); s.followed(next) == 1 {
			p.chords = append(p.chords, chord{small(power), small(s.class.Powers[next]), draw.Accent})
		}
	}
	return p
}

// drawOverview fills what is left under the list and under the working.
func (s *classes) drawOverview(underList, underWorking draw.Canvas) {
	p := s.exponents()
	switch {
	case p.drawDial(underList):
	case p.drawDial(underWorking):
		return
	default:
		_, underWorking = underWorking.SplitRows(p.drawGrid(underWorking))
	}
	s.drawOthers(underWorking)
}

// drawOthers works out the other classes of a small field, as many as there is room for.
func (s *classes) drawOthers(c draw.Canvas) {
	if s.field.M() > dialM {
		return
	}
	y := 0
	for _, e := range s.list.entries {
		if !e.isCoset() || e.coset.Size() == 1 || y+e.coset.Size()+1 > c.H {
			continue
		}
		class := s.list.class(e)
		if slices.Contains(class.Conjugates, s.class.Conjugates[0]) {
			continue
		}
		lines := []draw.Line{draw.Dim.Text("likewise for ").Add(draw.Accent, nameIn(class, 0)).OnClick(func() { s.env.SelectPower(e.coset.Leader()) })}
		for line := range Working(c.Theme, s.env.Notation(), class) {
			if line != nil {
				lines = append(lines, line)
			} else if y+2*e.coset.Size()+1 > c.H { // no room for the check, which follows
				break
			}
		}
		if c.Theme.Widest(lines) <= c.W {
			y = c.Lines(0, y, lines) + 1
		}
	}
}
