package circuit

import (
	"fmt"
	"strconv"

	"gf-tui/engine/hw"
	"gf-tui/views/draw"
)

// heading returns the rows above the pictures: the modes and the circuit, then the ports and the time.
func (v *view) heading(width int) []draw.Line {
	t, bar := v.env.Theme, draw.Choices(v.bar())
	switch {
	case v.mode == compare:
		pages := v.compare.pageBar()
		return pack(t, width, true, v.barWithin(width-t.Width(pages)-2), pages)
	case v.cramped:
		return v.briefHeading(width)
	}
	rows := pack(t, width, true, bar, v.title(width-t.Width(bar)-2, width))
	if v.model == nil {
		return rows
	}
	if v.model.refusal != nil {
		rows = append(rows, t.Wrap(v.refusal(), width)...)
	}
	ports := v.ports(width)
	full := pack(t, width, true, append(ports, draw.Join(v.time(), t.PadLeft(v.player.Status(), len("> playing"))))...)
	if short := pack(t, width, true, append(ports, v.briefTime())...); len(short) < len(full) {
		return append(rows, short...)
	}
	return append(rows, full...)
}

// briefHeading has the mode, the circuit and the time in one row, and the ports in another.
func (v *view) briefHeading(width int) []draw.Line {
	t, name := v.env.Theme, v.title(0, 0)
	if v.model == nil {
		return pack(t, width, true, v.barWithin(width-t.Width(name)-2), name)
	}
	time := v.briefTime()
	bar := v.barWithin(width - t.Width(name) - t.Width(time) - 2)
	room := width - t.Width(bar) - t.Width(time) - 2
	rows := []draw.Line{draw.Join(bar, draw.Spaces(1), t.Pad(t.Cut(v.title(room, room), room), room+1), time), v.briefPorts(width)}
	if v.model.refusal != nil {
		rows = append(rows, draw.Warn.Text("No "+v.name).Add(draw.Plain, " here: ? says why"))
	}
	return rows
}

// refusal says why the circuit on show is not the one that was asked for.
func (v *view) refusal() draw.Line {
	return draw.Textf("%v. ", v.model.refusal).Add(draw.Bold, "Showing "+v.model.Name()+" instead.")
}

// barWithin returns the bar of the modes, or the present one alone if there is no room for more.
func (v *view) barWithin(width int) draw.Line {
	names, current, choose := v.bar()
	return v.env.Theme.ChoicesWithin(width, names, current, choose)
}

// title names the circuit with its costs, in the longest form that fits beside the modes, or else in a row.
func (v *view) title(beside, width int) draw.Line {
	if v.model == nil {
		return draw.Bold.Text(v.name).OnClick(v.chooseCircuit)
	}
	name, s := draw.Bold.Text(v.model.Name()).OnClick(v.chooseCircuit), v.model.Stats()
	for _, room := range []int{beside, width} {
		for _, costs := range []string{countsText(s.Counts), draw.Count(s.Gates(), "gate")} {
			if line := name.Add(draw.Dim, fmt.Sprintf("  %s, depth %d", costs, s.Depth)); v.env.Theme.Width(line) <= room {
				return line
			}
		}
	}
	return name
}

// ports writes each operand and the result, with their bits. Their widths do not depend on the time, so that nothing jumps.
func (v *view) ports(width int) []draw.Line {
	const labels = 26 // what three ports take beside their digits
	m, t := v.model, v.env.Theme
	digits := max(mostDigits, (width-labels)/(len(m.operands)+1))
	write := func(label string, port hw.Port) draw.Line {
		line := v.portLabel(label, port)
		if len(port.Wires) <= mostBits {
			line = draw.Join(line, t.Pad(v.portName(port), v.nameWidth()+1))
		}
		if !port.Basis.IsStandard() {
			line = line.Add(draw.Dim, port.Basis.Name()+":")
		}
		return line
	}
	var parts []draw.Line
	for _, port := range m.operands {
		parts = append(parts, draw.Join(write(port.Name, port), v.word(port.Wires, v.lowFirst(port), digits)))
	}
	computes := m.Computes()
	if m.Op() == hw.OpScale {
		computes = "c = " + t.Abridge(draw.Text(v.env.Notation().Name(v.options.Constant)), mostDigits).String() + "·a"
	}
	if v.run != nil && (v.run.at < v.run.last() || !v.run.now.Result().Equal(v.run.expected)) {
		computes = t.Pad(draw.Text("c now"), t.TextWidth(computes)).String()
	}
	result := draw.Join(v.word(m.result.Wires, v.lowFirst(m.result), digits), v.verdict())
	if bits := len(m.result.Wires); bits > mostBits {
		result = t.Pad(result, min(hexWidth(bits), digits)+2)
	}
	return append(parts, draw.Join(write(computes, m.result), result))
}

// briefPorts names the operands and the result in one row, with the bits of the result if there is room.
func (v *view) briefPorts(width int) draw.Line {
	m, t := v.model, v.env.Theme
	share := width/(len(m.operands)+1) - len("a =   ")
	var line draw.Line
	for _, port := range m.operands {
		line = draw.Join(line, v.portLabel(port.Name, port), t.Abridge(v.portName(port), share), draw.Spaces(2))
	}
	line = draw.Join(line, v.portLabel(m.result.Name, m.result))
	result, room := v.portName(m.result), width-t.Width(line)-2
	if bits := len(m.result.Wires); bits <= mostBits && m.result.Basis.IsStandard() && v.nameWidth()+1+bits <= room {
		result = draw.Join(t.Pad(result, v.nameWidth()+1), v.word(m.result.Wires, v.lowFirst(m.result), bits))
	}
	return draw.Join(line, t.Abridge(result, room), v.verdict())
}

func (v *view) portLabel(label string, port hw.Port) draw.Line {
	line := draw.Text(label).Add(draw.Dim, " = ")
	if port.Name == v.model.result.Name {
		return line
	}
	return line.OnClick(func() { v.askOperand(port.Name) })
}

// portName names the element that a port holds, or the number if that is an exponent.
func (v *view) portName(port hw.Port) draw.Line {
	switch bits, known := v.bits(port.Wires); {
	case !known:
		return draw.Dim.Text("?")
	case port.Name == "b" && v.isPower():
		return draw.Bold.Text(bits.Big().String())
	case len(port.Wires) > mostBits:
		return draw.Bold.Text(port.Basis.Decode(bits).Hex())
	default:
		return draw.Bold.Text(v.env.Notation().Name(port.Basis.Decode(bits)))
	}
}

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

// time counts the clocks, and the gate delays where they are stepped through. A cramped window has room for one total.
func (v *view) time() draw.Line {
	s := v.model.Stats()
	counter := func(name string, n, of int, total bool) string {
		if !total {
			return fmt.Sprintf("%s %*d ", name, len(strconv.Itoa(of)), n)
		}
		return fmt.Sprintf("%s %*d/%d ", name, len(strconv.Itoa(of)), n, of)
	}
	var line draw.Line
	delays := !v.byClock() || v.delay < s.Depth
	if total := !delays || !v.cramped; s.Cycles > 0 {
		clock := draw.Text("start")
		if v.run != nil && v.run.at > 0 {
			clock = draw.Text(counter("clock", v.run.at-1, s.Cycles, total))
		}
		line = v.env.Theme.Pad(clock, len(counter("clock", 0, s.Cycles, total)))
	}
	if delays {
		line = line.Add(draw.Plain, counter("delay", v.delay, s.Depth, true))
	}
	return line
}

// briefTime is the time with the player's sign alone.
func (v *view) briefTime() draw.Line {
	sign, _ := v.env.Theme.Split(v.player.Status(), 1)
	return draw.Join(v.time(), sign)
}

// pack sets parts side by side in as few rows as it can. The last may go flush right.
func pack(t *draw.Theme, width int, flush bool, parts ...draw.Line) []draw.Line {
	const gap = 3
	var rows []draw.Line
	used := 0
	for i, part := range parts {
		w := t.Width(part)
		if len(rows) == 0 || used+gap-1+w > width {
			if flush && i > 0 && i == len(parts)-1 {
				part = t.PadLeft(part, width)
			}
			rows, used = append(rows, part), w
			continue
		}
		space := min(gap, width-used-w)
		if flush && i == len(parts)-1 {
			space = width - used - w
		}
		rows[len(rows)-1], used = draw.Join(rows[len(rows)-1], draw.Spaces(space), part), used+space+w
	}
	return rows
}
