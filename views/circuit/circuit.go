// Package circuit is the view of the field's arithmetic as hardware: a circuit's blocks, their
// matrices and equations, its gates with live values, and a comparison of the architectures.
// It is the application's own, not a library.
package circuit

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"time"

	"gf-tui/engine/gf"
	"gf-tui/engine/hw"
	"gf-tui/views"
	"gf-tui/views/draw"
)

// Tab describes the view.
func Tab() views.Tab {
	return views.Tab{Name: "circuits", Title: "Circuits", Opens: "as the operand of a circuit", New: newView, Settings: []views.Setting{
		{Name: "constant", Arg: "ELEMENT", Help: "the factor of the circuit const", Set: views.Setter((*view).setConstant)},
		{Name: "circuit", Arg: "NAME", Help: "the circuit to show, like mastrovito or serial", Values: hw.Names, Set: views.Setter((*view).setCircuit)},
		{Name: "goal", Arg: "GOAL", Help: "what a circuit makes small where it has a choice: area or depth",
			Values: func() []string { return []string{hw.Area.String(), hw.Depth.String()} }, Set: views.Setter((*view).setGoal)},
		{Name: "standard-io", Help: "wrap the circuit in conversions from and to the standard basis", Set: views.Setter((*view).setStandardIO)},
		{Name: "gaussian", Help: "give the Massey-Omura circuits a Gaussian normal basis", Set: views.Setter((*view).setGaussian)},
		{Name: "operand", Arg: "ELEMENT", Help: "the circuit's operand b; a is the chosen element", Set: views.Setter((*view).setB)},
		{Name: "zoom", Arg: "LEVEL", Help: "the picture of the circuit: " + strings.Join(modeNames(), ", "), Values: modeNames, Set: views.Setter((*view).setZoom)},
	}}
}

type mode int

// The first three are the zoom levels.
const (
	blocks mode = iota
	array
	gates
	whole
	clocks
	compare
)

func modeNames() []string { return []string{"blocks", "array", "gates", "whole", "clocks", "compare"} }

const (
	firstCircuit = "mastrovito"
	firstPower   = 10 // b and the constant start as this power of α
	firstRow     = 2
)

type view struct {
	env     *views.Env
	field   *gf.Field
	ascii   bool
	name    string
	options hw.Options
	b       gf.Element // a is the selected element
	random  *rand.Rand
	mode    mode

	model   *model // nil until it is built
	failure error  // why there is no model
	inputs  hw.Inputs
	faults  []hw.Fault
	run     *run // nil until it is simulated
	delay   int  // gate delays since the inputs or the flip-flops changed
	player  views.Player

	sheets      []*sheetPane // in the order of the model's
	sheet       *sheetPane   // the one that has the cursor
	row, column int          // and where
	equations   map[equationKey]string
	values      map[signal]draw.Line
	wire        hw.Wire // the one that has the cursor
	critical    bool    // the critical path is marked
	cramped     bool    // the window has room for one picture, with few words around it
	listed      bool    // the blocks are shown as a list, for want of room

	diagram, verilog         draw.Viewport
	cone                     conePane
	whole                    wholePane
	blockList, clocks, truth draw.Table
	compare                  comparison

	building, simulating, exporting, proving views.Job
}

func newView(env *views.Env) views.View {
	v := &view{env: env, name: firstCircuit, cone: conePane{room: draw.P(coneColumns, 2*paneRows)}}
	v.player = views.Player{Env: env, Beat: 600 * time.Millisecond, Step: v.step, Back: v.stepBack, Reset: v.rewind}
	return v
}

func (v *view) Sync() {
	if v.ascii != v.env.Theme.ASCII {
		v.ascii = v.env.Theme.ASCII
		for _, s := range v.sheets {
			s.widths, s.longest = nil, 0
		}
	}
	f := v.env.Field()
	if f == v.field {
		v.applyOperands()
		return
	}
	if v.field == nil || !f.Modulus().Equal(v.field.Modulus()) {
		power := new(big.Int).Mod(big.NewInt(firstPower), f.GroupOrder())
		v.b = f.Exp(power)
		v.options.Constant = v.b
		v.env.Notation().Learn(v.b, power)
	}
	v.field = f
	v.compare.forget()
	v.rebuild()
}

func (v *view) setCircuit(name string) error {
	g, err := hw.Lookup(name)
	if err == nil && (g.Name != v.name || v.model == nil && !v.building.Running()) {
		v.name = g.Name
		v.rebuild()
	}
	return err
}

func (v *view) chooseCircuit() {
	chooser := views.Chooser{Title: "Circuit", Columns: []draw.Column{{}, {}}, Current: v.name, Submit: v.setCircuit}
	for _, g := range hw.Generators() {
		chooser.Choices = append(chooser.Choices, views.Choice{Value: g.Name, Cells: []draw.Line{draw.Text(g.Name), draw.Dim.Text(g.Summary)}})
	}
	v.env.Send(chooser)
}

func (v *view) setOptions(options hw.Options) {
	if options == v.options {
		return
	}
	v.options.StandardIO = options.StandardIO // the comparison has both already
	if options != v.options {
		v.compare.forget()
	}
	v.options = options
	v.rebuild()
}

func (v *view) setConstant(text string) error {
	z, err := v.field.ParseElement(text)
	if err != nil {
		return err
	}
	options := v.options
	options.Constant = z
	v.setOptions(options)
	return v.setCircuit("const")
}

func (v *view) setGoal(text string) error {
	goal, err := hw.ParseGoal(text)
	if options := v.options; err == nil {
		options.Goal = goal
		v.setOptions(options)
	}
	return err
}

func (v *view) setStandardIO(on string) error {
	options := v.options
	options.StandardIO = on == "true"
	v.setOptions(options)
	return nil
}

func (v *view) setGaussian(on string) error {
	options := v.options
	options.Gaussian = on == "true"
	v.setOptions(options)
	return nil
}

func (v *view) toggleStandardIO() {
	options := v.options
	options.StandardIO = !options.StandardIO
	v.setOptions(options)
	v.env.Send(views.Notice{Text: views.Either(options.StandardIO,
		"Each circuit takes and gives the standard basis, and its conversions count.", "Each circuit works in its own basis.")})
}

func (v *view) toggleGoal() {
	options := v.options
	options.Goal = hw.Area + hw.Depth - options.Goal
	v.setOptions(options)
	v.env.Send(views.Notice{Text: fmt.Sprintf("Circuits that have a choice now aim at the least %v.", options.Goal)})
}

func (v *view) setZoom(name string) error {
	i, err := views.Pick("picture", modeNames(), name)
	if err == nil {
		v.setMode(mode(i))
	}
	return err
}

func (v *view) setMode(m mode) {
	if v.mode = m; m == compare {
		v.player.Pause()
		v.compare.table.Cursor = slices.Index(hw.Names(), v.name)
		v.measure()
		return
	}
	v.compare.job.Cancel()
	if v.model == nil {
		return
	}
	switch m {
	case array:
		v.pickEntry(v.row, v.column)
	case gates:
		v.goTo(v.wire)
	case whole:
		v.layOutWhole()
	}
}

// toggle returns a handler that goes to a mode, or from it back to the blocks.
func (v *view) toggle(m mode) func() {
	return func() {
		if v.mode == m {
			v.setMode(blocks)
		} else {
			v.setMode(m)
		}
	}
}
