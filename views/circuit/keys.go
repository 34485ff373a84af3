package circuit

import (
	"slices"
	"strings"

	"gf-tui/views"
)

func (v *view) Bindings() []views.Binding {
	built := v.model != nil && v.mode != compare
	sequential, pictured := built && v.model.Sequential(), built && (v.mode == gates || v.mode == whole)
	bindings := slices.Concat(
		v.moveBindings(built),
		[]views.Binding{
			views.Bind("enter", "zoom", "zoom in: from the blocks to a block's array, and to the gates behind a wire", v.zoomIn).When(built && v.mode < gates),
			views.Bind("enter", "open", "show the gates behind this wire alone", v.zoomIn).When(pictured),
			views.Bind("enter", "build", "build the circuit again after a cancel", v.rebuild).When(v.failure != nil && v.mode != compare),
			views.Bind("esc", "back", "zoom out", v.zoomOut).When(v.mode != blocks),
			views.Bind("c", "circuit", "choose the circuit", v.chooseCircuit),
		},
		v.compareBindings(),
		views.When(built, slices.Concat([]views.Binding{
			views.BindEach("a b", "a/b", "operands", "set an operand; for const, b sets the constant", v.askOperand),
			views.Bind("i", "flip bit", "invert the input bit under the cursor, or one by name", v.flipOrAsk),
			views.Bind("R", "", "random operands", v.randomOperands),
		}, v.player.Bindings(), []views.Binding{
			views.BindEach("N P", "N/P", "clock", "one whole clock on, or back", func(key string) { v.moveClock(direction(key, "P")) }).When(sequential),
			views.Bind("x", "force", "force the wire to the other value, then to its own, then let it go", v.force),
			views.Bind("X", "release", "let every forced wire go", v.release).When(len(v.faults) > 0),
			views.Bind("d", "critical path", "mark the critical path, which sets the depth", v.toggleCritical),
			views.Bind("o", "connections", "list what drives the wire and what it drives, and go there", v.chooseConnection),
			views.Bind("/", "find", "find a wire by its name", v.findWire),
			views.Bind("u", "unfold", "draw more gates than the pane holds, or fit them to it again", v.toggleUnfolded).When(v.mode == gates),
			views.BindEach("[ ]", "[ ]", "arrays", "the previous or the next array", v.turnSheet).When(v.mode <= array),
			views.Bind("w", "whole", "every gate and wire at once", v.toggle(whole)),
			views.Bind("t", "clocks", "the registers, clock by clock", v.toggle(clocks)).When(sequential),
			views.Bind("e", "export", "export as Verilog, VHDL, Graphviz or SVG", v.chooseExport),
			views.Bind("!", "verify", "verify the circuit against the definition", v.verify),
		})...),
		[]views.Binding{
			views.Pages(v.bar()),
			views.Bind("C", "compare", "compare all the architectures in this field", v.toggle(compare)).When(v.mode != compare),
			views.Bind("s", "standard I/O", "with or without conversions from and to the standard basis", v.toggleStandardIO),
			views.Bind("A", "", "aim at the least area, or the least depth", v.toggleGoal),
		},
	)
	// The footer has room for a few, so those that matter most in this picture come first.
	return views.Lead(bindings, [...]string{
		blocks: "left v enter e c n C w", array: "left v enter e [ esc a", gates: "left v n x X e esc d", whole: "left v e X d esc n x",
		clocks: "up v space e a esc", compare: "up v left enter s esc",
	}[v.mode])
}

// direction is −1 for any of the keys that go back, and else 1.
func direction(pressed, back string) int {
	if slices.Contains(strings.Fields(back), pressed) {
		return -1
	}
	return 1
}

func (v *view) moveBindings(built bool) []views.Binding {
	arrows := func(label, short, long string, in bool, move func(dx, dy int)) views.Binding {
		return views.BindEach("left h right l up k down j", label, short, long, func(key string) {
			if direction(key, "up k down j") < 0 {
				move(0, direction(key, "up k"))
			} else {
				move(direction(key, "left h"), 0)
			}
		}).When(built && in)
	}
	pictured := v.mode == gates || v.mode == whole && v.whole.picture != nil
	const page = 10
	far := views.UpDown("", "row", page, func(delta int) {
		switch v.mode {
		case blocks:
			v.stepBlock(delta)
		case array:
			v.moveEntry(0, delta)
		default:
			v.moveWire(0, delta)
		}
	})[1:]
	return slices.Concat(
		[]views.Binding{
			arrows(views.Either(v.listed, "↑↓", "←→"), "block", "choose a block", v.mode == blocks, v.moveBlock),
			arrows("↑↓", "move", "choose an entry; in a list of equations, ←→ go to the next array", v.mode == array, v.moveEntry),
			arrows("←→", "follow", "← to the source of the wire, → to a load, ↑↓ to another wire", pictured, v.moveWire),
		},
		views.When(built && v.mode != clocks, far...),
		views.When(built && v.mode == clocks && v.model.Sequential(), views.UpDown("clock", "clock", v.clocks.Page(), v.moveClock)...),
	)
}

func (v *view) zoomIn() {
	switch v.mode {
	case blocks, array:
		v.setMode(v.mode + 1)
	default:
		v.mode = gates
		v.descend(v.wire)
	}
}

func (v *view) zoomOut() {
	switch {
	case v.mode == gates && v.model != nil && len(v.cone.trail) > 0:
		v.ascend()
	case v.mode == gates:
		v.setMode(array)
	default:
		v.setMode(blocks)
	}
}

func (v *view) Copy() string {
	switch {
	case v.mode == compare:
		return v.compare.text(v.options.StandardIO)
	case v.model == nil:
		return v.name
	case v.mode == blocks || v.mode == clocks:
		return v.model.result.Basis.Decode(v.model.Expected(v.inputs.A, v.inputs.B)).Hex()
	default:
		return v.model.name(v.wire) + v.relation(v.wire) + v.model.Equation(v.wire, 1<<12)
	}
}
