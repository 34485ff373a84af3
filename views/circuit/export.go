package circuit

import (
	"context"
	"fmt"
	"io"
	"slices"
	"strings"

	"gf-tui/engine/hw"
	"gf-tui/engine/hw/hdl"
	"gf-tui/views"
	"gf-tui/views/draw"
	"gf-tui/views/draw/schematic"
)

// exportedMax is the most gates whose text the explorer holds. The command streams any number.
const exportedMax = 100_000

type format struct {
	name, suffix, about string
	perGate             bool // its length grows with the circuit
	write               func(out io.Writer, c *hw.Circuit, name string) error
}

func formats() []format {
	return []format{
		{"verilog", ".v", "one flat module", true, hdl.Verilog},
		{"verilog bench", "_tb.v", "self-checking tests", false, hdl.VerilogBench},
		{"vhdl", ".vhd", "one flat entity", true, hdl.VHDL},
		{"vhdl bench", "_tb.vhd", "self-checking tests", false, hdl.VHDLBench},
		{"dot", ".dot", "a Graphviz netlist", true, hdl.Graphviz},
		{"svg", ".svg", "a schematic", false, schematic.SVG},
	}
}

func (v *view) chooseExport() {
	c, all := v.model.Circuit, formats()
	chooser := views.Chooser{Title: "Export " + c.Name(), Columns: []draw.Column{{}, {}}, Submit: func(name string) error {
		return v.export(c, all[slices.IndexFunc(all, func(f format) bool { return f.name == name })])
	}}
	for _, f := range all {
		chooser.Choices = append(chooser.Choices, views.Choice{Value: f.name, Cells: []draw.Line{draw.Text(f.name), draw.Dim.Text(f.about)}})
	}
	v.env.Send(chooser)
}

func (v *view) export(c *hw.Circuit, f format) error {
	if f.perGate && c.Stats().Gates() > exportedMax {
		return fmt.Errorf("the explorer exports up to %s: use gf-tui hw export", draw.Count(exportedMax, "gate"))
	}
	module := hdl.DefaultName(c)
	views.Start(v.env, &v.exporting, "exporting", func(context.Context, *views.Progress) (string, error) {
		var text strings.Builder
		err := f.write(&text, c, module)
		return text.String(), err
	}, func(text string, err error) {
		if err != nil {
			v.env.Report(err)
		} else {
			v.env.Send(views.Export{Name: module + f.suffix, Text: text})
		}
	})
	return nil
}

// verify checks the circuit as it was built, with no wire forced.
func (v *view) verify() {
	c := v.model.Circuit
	if v.env.Host.Bounded && c.Stats().Gates() > exportedMax {
		v.env.Send(views.Notice{Text: "That would take too long in a script: use gf-tui hw verify."})
		return
	}
	views.Start(v.env, &v.proving, "verifying", func(ctx context.Context, _ *views.Progress) (hw.Verdict, error) {
		return c.Verify(ctx)
	}, func(verdict hw.Verdict, err error) {
		switch {
		case err != nil:
			v.env.Report(err)
		case !verdict.OK:
			v.env.Report(fmt.Errorf("%s is wrong: %v", c.Name(), verdict.Counterexample))
		case verdict.Method == hw.Proof:
			v.env.Send(views.Notice{Text: "✓ Proved: the gates as built give " + c.Computes() + " for every input."})
		case verdict.Method == hw.Exhaustive:
			v.env.Send(views.Notice{Text: "✓ The gates as built are right on all " + draw.Count(verdict.Cases, "input") + "."})
		default:
			v.env.Send(views.Notice{Text: "✓ The gates as built are right on a sample of " + draw.Count(verdict.Cases, "input") + "."})
		}
	})
}

// listing returns the lines of a circuit's Verilog module without its heading, if they are few enough for a pane.
func listing(c *hw.Circuit) ([]draw.Line, error) {
	const mostWires = 80
	if c.Len() > mostWires {
		return nil, nil
	}
	var text strings.Builder
	err := hdl.Verilog(&text, c, hdl.DefaultName(c))
	_, module, _ := strings.Cut(text.String(), "\n\n")
	var lines []draw.Line
	for line := range strings.SplitSeq(module, "\n") {
		if code, _, _ := strings.Cut(line, "//"); strings.TrimSpace(code) != "" {
			lines = append(lines, draw.Text(code))
		}
	}
	return lines, err
}

func (v *view) paneOfVerilog() pane {
	lines := v.model.verilog
	width := v.env.Theme.Widest(lines) + 2
	return fixedPane(width, len(lines)+1, func(c draw.Canvas) {
		c = titled(c, draw.Text("Verilog").Add(draw.Dim, ", which e exports").OnClick(v.chooseExport))
		v.verilog.Draw(c, width, len(lines)).Lines(2, 0, lines)
	})
}
