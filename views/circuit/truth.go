package circuit

import (
	"gf-tui/engine/gf"
	"gf-tui/engine/hw"
	"gf-tui/views/draw"
)

// A truth table has at most so many bits of a, and its rows in sight are simulated within a frame.
const (
	truthBits  = 16
	truthWires = 2000
)

func (m *model) hasTruthTable() bool {
	return !m.Sequential() && len(m.operands[0].Wires) <= truthBits && m.Len() <= truthWires
}

// truthRow returns what the gates give, with their forced wires, when a has the given bits.
func (v *view) truthRow(a gf.Poly) gf.Poly {
	return remember(&v.run.truth, a.Hex(), func() gf.Poly {
		return v.model.Simulate(hw.Inputs{A: a, B: v.inputs.B}, v.faults...).Result()
	})
}

// paneOfTruthTable lists c for every a. With a wire forced, it marks the inputs that expose the fault.
func (v *view) paneOfTruthTable() pane {
	m, t, in := v.model, v.env.Theme, v.model.operands[0]
	title, count := "c for every a", 1<<len(in.Wires)
	if len(m.operands) > 1 {
		title += ", with this b"
	}
	name := func(port hw.Port, bits gf.Poly) draw.Line {
		return t.Pad(draw.Text(v.env.Notation().Name(port.Basis.Decode(bits))), v.nameWidth())
	}
	rows := draw.Rows{
		Columns: []draw.Column{{Title: "a"}, {Title: "bits"}, {Title: "c"}, {Title: "bits"}},
		Count:   count,
		Moved:   func(i int) { v.setOperand(0, gf.NewPoly(uint64(i))) },
		Row: func(i int) []draw.Line {
			a := gf.NewPoly(uint64(i))
			c := v.truthRow(a)
			return []draw.Line{name(in, a), stored(a, a, len(in.Wires), v.lowFirst(in)),
				name(m.result, c), stored(c, m.Expected(a, v.inputs.B), len(m.result.Wires), v.lowFirst(m.result))}
		},
	}
	return fixedPane(2*(v.nameWidth()+len(in.Wires))+10, count+2, func(c draw.Canvas) {
		v.truth.Cursor = int(v.inputs.A.Big().Int64())
		v.truth.Draw(titled(c, draw.Text(title)), rows)
	})
}
