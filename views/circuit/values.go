package circuit

import (
	"slices"
	"strconv"
	"strings"

	"gf-tui/engine/gf"
	"gf-tui/engine/hw"
	"gf-tui/views/draw"
)

const (
	mostBits   = 24 // a longer word is written in hex
	mostDigits = 17 // and a longer number loses its middle, unless the window is wide
)

// hexWidth returns the most cells that so many bits take in hex.
func hexWidth(bits int) int { return len("0x") + (bits+3)/4 }

// nameWidth returns the most cells that the name of an element of a small field takes.
func (v *view) nameWidth() int {
	return v.env.Theme.TextWidth(gf.FormatPower(v.field.GroupOrder()))
}

// countsText is the counts' own text, with commas between their thousands.
func countsText(n hw.Counts) string {
	words := strings.Fields(n.String())
	for i, word := range words {
		if count, err := strconv.Atoi(word); err == nil {
			words[i] = draw.Number(count)
		}
	}
	return strings.Join(words, " ")
}

// lowFirst tells the order of a port's bits. Coordinates in another basis always start with 0.
func (v *view) lowFirst(port hw.Port) bool {
	return v.env.Notation().LowFirst || !port.Basis.IsStandard()
}

// lowFirstIn tells the order of the bits inside a block: that of the result, but a counter is a number.
func (v *view) lowFirstIn(block int) bool {
	return v.lowFirst(v.model.result) && !v.model.isControl(block)
}

// word writes the values of wires in at most the given width: as bits that can be clicked, or in hex.
func (v *view) word(wires []hw.Wire, lowFirst bool, width int) draw.Line {
	if len(wires) > min(mostBits, max(width, mostDigits)) {
		bits, known := v.bits(wires)
		if !known {
			return draw.Dim.Text("?")
		}
		return v.env.Theme.Abridge(draw.Text(bits.Hex()), width)
	}
	var line draw.Line
	for _, w := range wires {
		line = append(line, v.digit(w).OnClick(func() {
			if !v.flip(w) {
				v.goTo(w)
			}
		})...)
	}
	if !lowFirst {
		slices.Reverse(line)
	}
	return line
}

func (s signal) style() draw.Style {
	if s.wrong || s.forced {
		return draw.Bad | draw.Signal(s.bit)&draw.Bold
	}
	return draw.Signal(s.bit)
}

// digit is the value of a wire.
func (v *view) digit(w hw.Wire) draw.Line {
	s := v.signal(w)
	if !s.known {
		return draw.Dim.Text("?")
	}
	return s.style().Text(strconv.Itoa(int(s.bit)))
}

// mark is the character that follows a value.
func (s signal) mark() string {
	switch {
	case s.forced:
		return "◆"
	case s.wrong:
		return "✗"
	}
	return " "
}

// value is the value of a wire with its mark, in two cells. Wires with the same signal share the line.
func (v *view) value(w hw.Wire) draw.Line {
	s := v.signal(w)
	return remember(&v.values, s, func() draw.Line { return v.digit(w).Add(draw.Bad, s.mark()) })
}
