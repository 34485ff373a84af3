package circuit

import (
	"slices"

	"gf-tui/engine/hw"
)

func (v *view) Help() []string {
	const signals = "A heavy wire carries 1 and a light one 0. A dashed wire, or a ?, has not been reached yet: n moves the signals on " +
		"by one gate delay. x forces a wire, which is then marked ◆, and each value that this makes wrong is marked ✗."
	const symbols = "[&] is AND, [⊕] XOR, [N] NAND and [¬] NOT. «&» has the cursor, and {&} is on the critical path. " +
		"A flip-flop is drawn as its name: plain for what it holds, and with ′ for what the next clock will load."
	help := [...][]string{
		blocks: {"The circuit's blocks, as its wires connect them. Below are the chosen block's matrix or equations, and the gates behind " +
			"one of its signals. Enter zooms in on each in turn. A click on a bit of a or b flips it.", signals},
		array: {"What one block computes, read from its gates: a+b is XOR, a·b is AND and ¬a is NOT. Each signal is written in terms of " +
			"those that enter the block. A matrix is also shown as the bits that it now holds. A flip-flop's equation, written with ←, is what the next clock will load."},
		gates: {"The gates behind one wire, a column for each gate delay. A gate that is used twice is drawn once, and ↑ names it " +
			"elsewhere. … marks a gate for which there was no room: ← opens it, and → or Esc comes back.", symbols, signals},
		whole:  {"Every gate and wire, a column for each gate delay. Wires join at a T or a dot, and never where they cross. HJKL and the wheel pan.", symbols, signals},
		clocks: {"The registers after each rising edge. The edge at which start is high loads the operands, and c is ready when done is 1."},
		compare: {"Every count is measured on the netlist that is built for this field. Depth is the longest path in gates. " +
			"Standard I/O adds the XOR gates that convert from and to the standard basis. The textbook's formula for a " +
			"sequential circuit leaves out its registers and their control.",
			"The plot has " + plotTitle + ". " + plotHelp},
	}[v.mode]
	if v.mode == compare {
		for _, fact := range v.costFacts() {
			help = append(help, hw.Names()[v.compare.table.Cursor]+", "+fact.Label+": "+fact.Value.String())
		}
	} else if m := v.model; m != nil {
		if m.refusal != nil {
			help = slices.Insert(help, 0, v.refusal().String())
		}
		about := m.Name() + " gives " + m.Computes() + " with " + costLine(hw.Cost{Stats: m.Stats()}).String() + "."
		if m.Note() != "" {
			about += " (" + m.Note() + ")"
		}
		help = append(help, about, v.blockLine().String()+".")
		for _, port := range append(slices.Clone(m.operands), m.result) {
			if !port.Basis.IsStandard() {
				help = append(help, port.Name+" is in the "+port.Basis.String()+". It is written with bit 0 first.")
			}
		}
	}
	return help
}
