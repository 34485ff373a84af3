package circuit

import (
	"context"
	"errors"

	"gf-tui/engine/gf"
	"gf-tui/engine/hw"
	"gf-tui/views"
	"gf-tui/views/draw"
	"gf-tui/views/draw/layout"
)

// model is a circuit with all that takes a pass over its netlist. It does not change once it is made.
type model struct {
	*hw.Circuit
	refusal   error // why this is not the circuit that was asked for
	blocks    []hw.Block
	sheets    []sheet // by block
	operands  []hw.Port
	result    hw.Port
	registers []hw.Register
	path      []hw.Wire // the critical one, ascending
	diagram   *layout.Picture
	terse     bool            // the diagram has the shorter words
	whole     *layout.Picture // nil unless the circuit is small
	verilog   []draw.Line     // nil unless it is tiny
}

const (
	quickM      = 24   // up to here the first circuit is built at once, so that the view opens complete
	smallWires  = 200  // up to here the whole picture is laid out with the circuit
	linearWires = 1000 // or up to here if it has only XOR gates, and so little else to show
)

// newModel builds the named circuit, or the first one where the field rules that out.
func newModel(ctx context.Context, name string, f *gf.Field, options hw.Options) (*model, error) {
	m := &model{}
	c, err := hw.Build(ctx, name, f, options)
	if errors.As(err, new(*hw.NotApplicableError)) {
		m.refusal = err
		c, err = hw.Build(ctx, firstCircuit, f, options)
	}
	if err != nil {
		return nil, err
	}
	m.Circuit, m.blocks, m.path = c, c.Blocks(), c.CriticalPath()
	m.operands, m.result, m.registers = c.Operands(), c.Result(), c.Registers()
	m.sheets = sheetsOf(m)
	c.Loads(hw.Low) // each of these two builds an index on its first call
	c.Label(hw.High + 1)
	linear := c.Stats().Gates() == c.Stats().Xor
	if err = m.layOutBlocks(ctx); err == nil && (c.Len() <= smallWires || linear && c.Len() <= linearWires) {
		if m.whole, err = layout.Whole(ctx, c, layout.Compact); errors.Is(err, layout.ErrTooLarge) {
			err = nil // the circuit is of use without it
		}
	}
	if err == nil {
		m.verilog, err = listing(c)
	}
	return m, err
}

func (v *view) rebuild() {
	v.player.Pause()
	for _, job := range []*views.Job{&v.building, &v.simulating, &v.exporting, &v.proving, &v.whole.job} {
		job.Cancel()
	}
	v.model, v.run, v.faults, v.failure = nil, nil, nil, nil
	name, f, options := v.name, v.field, v.options
	if name == firstCircuit && f.M() <= quickM {
		v.install(newModel(context.Background(), name, f, options))
	} else {
		views.Start(v.env, &v.building, "building "+name, func(ctx context.Context, _ *views.Progress) (*model, error) {
			return newModel(ctx, name, f, options)
		}, v.install)
	}
	if v.mode == compare {
		v.measure()
	}
}

func (v *view) install(m *model, err error) {
	if err != nil {
		v.failure = err
		return
	}
	v.model, v.inputs, v.delay, v.critical = m, hw.Inputs{}, m.Stats().Depth, false
	v.diagram, v.verilog = draw.Viewport{}, draw.Viewport{}
	v.blockList, v.clocks, v.truth = draw.Table{}, draw.Table{}, draw.Table{}
	v.cone, v.whole = conePane{room: v.cone.room}, wholePane{picture: m.whole}
	v.sheets, v.row, v.equations = nil, firstRow, nil
	for _, s := range m.sheets {
		v.sheets = append(v.sheets, &sheetPane{sheet: s})
	}
	v.pickBlock(m.firstBlock())
	v.encodeOperands()
	v.simulate(lastClock)
	if v.mode == whole {
		v.layOutWhole()
	}
}

// firstBlock returns the block to open on: the first that has a matrix in front, else the last of the arithmetic.
func (m *model) firstBlock() int {
	last := 0
	for _, s := range m.sheets {
		if s.isMatrix() {
			return s.block
		}
		if m.blocks[s.block].Role == hw.Datapath {
			last = s.block
		}
	}
	return last
}

func (m *model) isControl(block int) bool { return block == m.Gate(m.Control().Done).Block }

func (m *model) name(w hw.Wire) string { return m.Label(w).String() }
