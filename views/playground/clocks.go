package playground

import (
	"slices"
	"strconv"
	"strings"

	"gf-tui/engine/codes"
	"gf-tui/views/draw"
)

// listed writes symbols in hex. Many bits go without spaces.
func (v *view) listed(symbols []codes.Symbol) string {
	if v.code.Info().SymbolBits == 1 && len(symbols) > 16 {
		return bitString(symbols)
	}
	digits, texts := hexDigits(v.code), make([]string, len(symbols))
	for i, symbol := range symbols {
		texts[i] = hex(symbol, digits)
	}
	return strings.Join(texts, " ")
}

// clockTable lays out some clocks. What is yet to happen is dim.
func (v *view) clockTable(c draw.Canvas, clocks []codes.Clock) *sheet {
	s, header := &sheet{theme: c.Theme, width: c.W - 1}, []string{"clock", "in", "feedback", "out", "cells after it"}
	systematic, digits := v.code.Info().Systematic, hexDigits(v.code)
	if !systematic {
		header = slices.Delete(header, 2, 3)
	}
	style := func(beat int) draw.Style {
		if beat > v.encoder.beat {
			return draw.Dim
		}
		return draw.Plain
	}
	s.table(header, len(clocks), func(i int) []draw.Line {
		k := clocks[i]
		cells := []string{strconv.Itoa(k.Index + 1), "·", "·", v.listed(k.Output)}
		if k.Phase == codes.PhaseMessage {
			cells[1], cells[2] = hex(k.Input, digits), hex(k.Feedback, digits)
		}
		if !systematic {
			cells = slices.Delete(cells, 2, 3)
		}
		return append(style(2*k.Index).Cells(cells...), style(2*k.Index+1).Text(v.listed(k.After)))
	})
	return s
}

// drawClocks lists as many clocks around the current one as fit, and returns the room that is left. A click goes to one.
func (v *view) drawClocks(c draw.Canvas) draw.Canvas {
	if c.H < 2 {
		return c
	}
	e := v.register()
	one := v.clockTable(c, e.around(1)).spots[0]
	clocks := e.around(max((c.H-one.Y)/one.H, 1))
	s := v.clockTable(c, clocks)
	page := e.pane.Draw(c, 0, len(s.lines))
	page.Lines(0, 0, s.lines)
	for i, spot := range s.spots {
		if clocks[i].Index == e.beat/2 {
			page.Set(0, spot.Y, draw.Selected, '▸')
		}
		spot.W = c.W
		page.OnClick(spot, func() { v.player.Pause(); e.beat = 2 * clocks[i].Index })
	}
	_, rest := c.SplitRows(len(s.lines) + 1)
	return rest
}
