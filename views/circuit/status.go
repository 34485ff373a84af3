package circuit

import (
	"fmt"
	"slices"
	"strings"

	"gf-tui/engine/hw"
	"gf-tui/views"
	"gf-tui/views/draw"
)

// status returns the rows below the pictures, which describe what has the cursor.
func (v *view) status(width, height int) []draw.Line {
	if v.cramped {
		return v.briefStatus(width, height)
	}
	m, t := v.model, v.env.Theme
	var rows []draw.Line
	switch {
	case v.mode == clocks && m.Sequential():
		var facts []draw.Fact
		for _, r := range m.registers {
			if !m.isControl(r.Block) {
				facts = append(facts, draw.Fact{Label: r.Name, Value: draw.Text(r.Description)})
			}
		}
		rows = t.Facts(facts, width)
	case v.mode == blocks:
		rows = append(t.Wrap(v.blockLine(), width), v.equationLine(width))
	default:
		rows = []draw.Line{v.equationLine(width), v.connectionLine(width)}
		if m.Sequential() {
			rows = append(rows, v.registerRows(width)...)
		}
	}
	if v.critical {
		rows = append(rows, v.pathLine(width))
	}
	if len(v.faults) > 0 {
		rows = append(rows, v.faultLine(width))
	}
	return rows
}

// briefStatus returns the one row that matters most, if any does. A block also gets the rows that the blocks leave.
func (v *view) briefStatus(width, height int) []draw.Line {
	switch {
	case len(v.faults) > 0:
		return []draw.Line{v.faultLine(width)}
	case v.mode == clocks:
		return nil
	case v.mode == blocks:
		rows := len(v.model.blocks) + 1
		if p := v.model.diagram; p.Width <= width {
			rows = max(rows, p.Height)
		}
		t := v.env.Theme
		return t.Clip(t.Wrap(draw.Text(v.model.blocks[v.sheet.block].Description), width), width, max(height-rows, 1))
	case v.critical:
		return []draw.Line{v.pathLine(width)}
	default:
		return []draw.Line{v.equationLine(width)}
	}
}

func (v *view) blockLine() draw.Line {
	b := v.model.blocks[v.sheet.block]
	return draw.Selected.Text(b.Name).Add(draw.Dim, " ("+countsText(b.Counts)+") ").Add(draw.Plain, b.Description)
}

// pathLine names the wires of the critical path, without those in the middle if they do not fit.
func (v *view) pathLine(width int) draw.Line {
	path := v.model.path
	head := draw.Mark.Textf("critical path, %s: ", draw.Count(len(path)-1, "gate"))
	if width < narrow {
		head = draw.Mark.Text("critical: ")
	}
	line := draw.Join(head, v.links(path, " → ", len(path)))
	for kept := min((len(path)-1)/2, width/8); kept > 0 && v.env.Theme.Width(line) > width; kept-- {
		line = draw.Join(head, v.links(path[:kept], " → ", kept), draw.Dim.Text(" … "), v.links(path[len(path)-kept:], " → ", kept))
	}
	return line
}

// relation is what stands between a wire and its equation.
func (v *view) relation(w hw.Wire) string {
	if v.model.Gate(w).Kind == hw.FlipFlop {
		return " ← "
	}
	return " = "
}

func (v *view) equationLine(width int) draw.Line {
	m, w := v.model, v.wire
	line, relation := draw.Join(draw.Selected.Text(m.name(w)), draw.Dim.Text(" = "), v.digit(w)), v.relation(w)
	if v.signal(w).forced {
		line, relation = line.Add(draw.Bad, " by force"), ", in place of "
	}
	if kind := m.Gate(w).Kind; kind == hw.Input || kind == hw.Constant {
		return line
	}
	return v.env.Theme.Cut(line.Add(draw.Dim, relation).Add(draw.Plain, v.equation(w, max(width/3, 2))), width)
}

func (v *view) connectionLine(width int) draw.Line {
	m, w := v.model, v.wire
	g, line := m.Gate(w), draw.Dim.Text("an input")
	switch {
	case g.Kind == hw.Constant:
		line = draw.Dim.Text("a constant")
	case g.Kind == hw.FlipFlop:
		line = draw.Join(draw.Dim.Text("a flip-flop that takes "), v.links(m.sources(w), "", 1))
	case g.Kind.IsLogic():
		line = draw.Join(draw.Dim.Textf("%v of ", g.Kind), v.links(m.sources(w), " and ", 2), draw.Dim.Textf(", level %d in %s", g.Level, m.blocks[g.Block].Name))
	}
	if i := slices.Index(m.result.Wires, w); i >= 0 {
		line = line.Add(draw.Dim, fmt.Sprintf("; bit %d of c", i))
	}
	if loads := m.Loads(w); len(loads) > 0 {
		line = line.Add(draw.Dim, "; feeds ")
		most, room := min(len(loads), 8), width-v.env.Theme.Width(line)
		for most > 1 && v.env.Theme.Width(v.links(loads, " ", most)) > room {
			most--
		}
		line = draw.Join(line, v.links(loads, " ", most))
	}
	return line
}

// links names up to so many wires. A click on a name goes there.
func (v *view) links(wires []hw.Wire, separator string, most int) draw.Line {
	var line draw.Line
	for i, w := range wires {
		if i == most {
			return line.Add(draw.Dim, fmt.Sprintf(" and %d more", len(wires)-i))
		}
		if i > 0 {
			line = append(line, draw.Span{Text: separator, Style: draw.Dim})
		}
		line = append(line, draw.Span{Text: v.model.name(w), Click: func() { v.goTo(w) }})
	}
	return line
}

func (v *view) registerRows(width int) []draw.Line {
	var parts []draw.Line
	for _, r := range v.model.registers {
		word := v.word(r.Wires, v.lowFirstIn(r.Block), mostDigits)
		if len(r.Wires) > mostBits { // so that the rows hold still
			word = v.env.Theme.Pad(word, min(hexWidth(len(r.Wires)), mostDigits))
		}
		parts = append(parts, draw.Join(draw.Dim.Text(r.Name+" "), word))
	}
	return pack(v.env.Theme, width, false, parts...)
}

// faultLine names the forced wires, and the outputs that are wrong at the end of the operation.
func (v *view) faultLine(width int) draw.Line {
	const most = 8
	var forced, wrong []string
	for _, f := range v.faults {
		forced = append(forced, v.model.name(f.Wire)+views.Either(f.High, " to 1", " to 0"))
	}
	if len(forced) > 2 {
		forced = []string{draw.Count(len(forced), "wire")}
	}
	line := draw.Bad.Text("◆ forced " + strings.Join(forced, " and ") + ": ")
	if v.run == nil {
		return line
	}
	end := v.run.moments[v.run.last()]
	for _, i := range slices.Backward(end.result.Add(v.run.expected).Exponents()) {
		wrong = append(wrong, draw.Indexed(v.model.result.Name, i))
	}
	if !end.done {
		wrong = slices.Insert(wrong, 0, "done")
	}
	switch {
	case len(wrong) == 0 && width < narrow:
		return line.Add(draw.Plain, "no output wrong")
	case len(wrong) == 0:
		return line.Add(draw.Plain, "no output goes wrong for these operands")
	case len(wrong) == 1:
		return line.Add(draw.Plain, wrong[0]+" goes wrong")
	}
	if named := line.Add(draw.Plain, strings.Join(wrong, " ")+" go wrong"); len(wrong) <= most && v.env.Theme.Width(named) <= width {
		return named
	}
	return line.Add(draw.Plain, draw.Count(len(wrong), "output")+" wrong")
}
