package circuit

import (
	"fmt"
	"slices"
	"strconv"

	"gf-tui/engine/gf"
	"gf-tui/engine/hw"
	"gf-tui/views/draw"
)

const (
	mostBits   = 24 // a longer word is written in hex
	mostDigits = 17 // and a longer number loses its middle, unless the window is wide
)

// heading returns the rows above the pictures: the modes and the circuit, then the ports and the time.
func (v *view) heading(width int) []draw.Line {
	t, bar := v.env.Theme, draw.Choices(v.bar())
	if v.mode == compare {
		return pack(t, width, true, bar, v.compare.pageBar())
	}
	rows := pack(t, width, true, bar, v.title(width-t.Width(bar)-2, width))
	m := v.model
	if m == nil {
		return rows
	}
	if m.refusal != nil {
		rows = append(rows, t.Wrap(draw.Warn.Textf("%v. This is %s.", m.refusal, m.Name()), width)...)
	}
	var parts []draw.Line
	for _, port := range m.operands {
		parts = append(parts, v.port(port.Name, port, width))
	}
	computes := m.Computes()
	if m.Op() == hw.OpScale {
		computes = "c = " + t.Abridge(draw.Text(v.env.Notation().Name(v.options.Constant)), mostDigits).String() + "·a"
	}
	if v.run != nil && (v.run.at < v.run.last() || !v.run.now.Result().Equal(v.run.expected)) {
		computes = t.Pad(draw.Text("c now"), t.TextWidth(computes)).String()
	}
	parts = append(parts, draw.Join(v.port(computes, m.result, width), v.verdict()))
	sign, _ := t.Split(v.player.Status(), 1)
	full := pack(t, width, true, append(parts, draw.Join(v.time(), t.PadLeft(v.player.Status(), len("> playing"))))...)
	if short := pack(t, width, true, append(parts, draw.Join(v.time(), sign))...); len(short) < len(full) {
		return append(rows, short...)
	}
	return append(rows, full...)
}

// title names the circuit with its costs, in the longest form that fits beside the modes, or else in a row.
func (v *view) title(beside, width int) draw.Line {
	name := draw.Bold.Text(v.name)
	if v.model == nil {
		return name.OnClick(v.chooseCircuit)
	}
	name = draw.Bold.Text(v.model.Name()).OnClick(v.chooseCircuit)
	s := v.model.Stats()
	full, short := fmt.Sprintf("  %v, depth %d", s.Counts, s.Depth), fmt.Sprintf("  %s, depth %d", draw.Count(s.Gates(), "gate"), s.Depth)
	for _, room := range []int{beside, width} {
		for _, costs := range []string{full, short} {
			if line := name.Add(draw.Dim, costs); v.env.Theme.Width(line) <= room {
				return line
			}
		}
	}
	return name
}

// port writes a port's element and bits. Its width does not depend on its value, so that nothing jumps.
func (v *view) port(label string, port hw.Port, width int) draw.Line {
	t, line := v.env.Theme, draw.Text(label).Add(draw.Dim, " = ")
	if port.Name != v.model.result.Name {
		line = line.OnClick(func() { v.askOperand(port.Name) })
	}
	if len(port.Wires) <= mostBits {
		name, widest := draw.Dim.Text("?"), gf.FormatPower(v.field.GroupOrder())
		if bits, known := v.bits(port.Wires); known && port.Name == "b" && v.isPower() {
			name = draw.Bold.Text(bits.Big().String())
		} else if known {
			name = draw.Bold.Text(v.env.Notation().Name(port.Basis.Decode(bits)))
		}
		line = draw.Join(line, t.Pad(name, t.TextWidth(widest)), draw.Spaces(1))
	}
	if !port.Basis.IsStandard() {
		line = line.Add(draw.Dim, port.Basis.Name()+":")
	}
	return draw.Join(line, v.word(port.Wires, v.lowFirst(port), max(mostDigits, width/3-12)))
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
			return v.env.Theme.Pad(draw.Dim.Text("?"), min((len(wires)+3)/4+2, width))
		}
		return v.env.Theme.Abridge(draw.Text(hex(bits, len(wires))), width)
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

func hex(bits gf.Poly, n int) string { return fmt.Sprintf("0x%0*x", (n+3)/4, bits.Big()) }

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
		return "!"
	case s.wrong:
		return "✗"
	}
	return " "
}

// value is the value of a wire with its mark, in two cells.
func (v *view) value(w hw.Wire) draw.Line { return v.digit(w).Add(draw.Bad, v.signal(w).mark()) }

// verdict tells, once the result is there, whether it is what the definition gives.
func (v *view) verdict() draw.Line {
	bits, known := v.bits(v.model.result.Wires)
	switch {
	case !known || v.run.at < v.run.last():
		return draw.Spaces(2)
	case bits.Equal(v.run.expected) && v.run.now.Done():
		return draw.Good.Text(" ✓")
	}
	return draw.Bad.Text(" ✗")
}

func (v *view) time() draw.Line {
	t, s := v.env.Theme, v.model.Stats()
	counter := func(name string, n, of int) string {
		return fmt.Sprintf("%s %*d/%d ", name, len(strconv.Itoa(of)), n, of)
	}
	var line draw.Line
	if s.Cycles > 0 {
		clock := draw.Text("start")
		if v.run != nil && v.run.at > 0 {
			clock = draw.Text(counter("clock", v.run.at-1, s.Cycles))
		}
		line = t.Pad(clock, len(counter("clock", 0, s.Cycles)))
	}
	if !v.byClock() || v.delay < s.Depth {
		line = line.Add(draw.Plain, counter("delay", v.delay, s.Depth))
	}
	return line
}
