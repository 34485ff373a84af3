package cli

import (
	"context"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/spf13/cobra"

	"gf-tui/engine/hw"
	"gf-tui/engine/hw/hdl"
	"gf-tui/views"
	"gf-tui/views/draw"
	"gf-tui/views/draw/schematic"
)

// circuitWriter writes a circuit under the name of a module.
type circuitWriter func(w io.Writer, c *hw.Circuit, module string) error

type exportFormat struct {
	name     string
	write    circuitWriter
	bench    circuitWriter // nil if the format cannot be simulated
	simulate string        // a command line, given the two files and the module
}

func exportFormats() []exportFormat {
	return []exportFormat{
		{"verilog", hdl.Verilog, hdl.VerilogBench, "iverilog -o %[3]s.vvp %[1]s %[2]s && vvp %[3]s.vvp"},
		{"vhdl", hdl.VHDL, hdl.VHDLBench, "ghdl -c %s %s -r %s_tb"},
		{"dot", hdl.Graphviz, nil, ""},
		{"svg", schematic.SVG, nil, ""},
	}
}

// export is what hw export was asked to write.
type export struct {
	format             exportFormat
	module, out, bench string
	hasBench           bool
}

func (a *app) hwExportCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:        "export --circuit NAME",
		SuggestFor: []string{"verilog", "vhdl"},
		Short:      "Write a circuit as HDL or as a picture, with a test bench",
		Long: `Writes one flat module with an operator for each gate. Its ports are a, b and c, bit i being
coordinate i; a sequential circuit adds clk, rst, start and done. The header states the field, the
bases and the counts. Without --format, the extension of --out decides. svg is a schematic with gate
symbols, or the block diagram of a large circuit.`,
		Example: `  gf-tui hw export --circuit best --poly aes --module gf_mul --out gf_mul.v --testbench gf_mul_tb.v
  gf-tui hw export --circuit crc --model crc-32 --data-width 64 --format vhdl`,
		Args: arguments(0, 0),
	}
	build := a.circuitFlags(cmd)
	var names []string
	for _, f := range exportFormats() {
		names = append(names, f.name)
	}
	formatFor := formatFlag(cmd, names...)
	var e export
	cmd.Flags().StringVar(&e.module, "module", "", "the `NAME` of the module (default: the degree and the circuit, as in gf8_best)")
	cmd.Flags().StringVar(&e.out, "out", "-", "the `FILE` to write")
	cmd.Flags().StringVar(&e.bench, "testbench", "", "also write a self-checking test bench to this `FILE`")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		if err := e.check(cmd, formatFor); err != nil {
			return err
		}
		c, err := build(cmd.Context())
		if err != nil {
			return err
		}
		if e.module == "" {
			e.module = hdl.DefaultName(c)
		}
		return a.export(cmd.Context(), c, e)
	}
	return cmd
}

// check settles the format, and finds what is wrong before the circuit is built.
func (e *export) check(cmd *cobra.Command, formatFor func(path string) string) error {
	formats, format, benchFormat := exportFormats(), formatFor(e.out), formatFor(e.bench)
	if e.out == "-" {
		format = benchFormat
	}
	e.format = formats[slices.IndexFunc(formats, func(f exportFormat) bool { return f.name == format })]
	e.hasBench = cmd.Flags().Changed("testbench")
	switch {
	case e.hasBench && e.format.bench == nil:
		return usagef("%s has no test bench: choose --format verilog or vhdl", e.format.name)
	case benchFormat != format && benchFormat == formatOf(e.bench):
		return usagef("the circuit would be %s, and the name of its test bench says %s: give both files the same extension", format, benchFormat)
	case e.hasBench && e.out != "-" && realPath(e.out) == realPath(e.bench):
		return usagef("--out and --testbench are the same file: name two")
	case cmd.Flags().Changed("module"):
		return hdl.CheckName(e.module)
	}
	return nil
}

// realPath returns the path with its links followed, as far as they exist.
func realPath(path string) string {
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	if target, err := linkTarget(path); err == nil {
		return target
	}
	return path
}

// export writes both files or neither. Under --json, what would go to stdout goes into the result.
func (a *app) export(ctx context.Context, c *hw.Circuit, e export) error {
	var text strings.Builder
	file := func(path string, write func(io.Writer) error) error {
		if a.json && a.isStdout(path) {
			return write(&text)
		}
		return a.writeFile(ctx, path, write)
	}
	err := file(e.out, func(out io.Writer) error {
		if a.theme.ASCII { // HDL is ASCII anyway
			out = &entityWriter{to: out}
		}
		if !e.hasBench {
			return e.format.write(out, c, e.module)
		}
		return file(e.bench, func(bench io.Writer) error {
			if err := e.format.write(out, c, e.module); err != nil {
				return err
			}
			return e.format.bench(bench, c, e.module)
		})
	})
	if err != nil || !a.json && (a.isStdout(e.out) || a.isStdout(e.bench)) {
		return err
	}
	result := struct {
		circuitResult
		statsResult
		Module string `json:"module"`
		Format string `json:"format"`
		Text   string `json:"text,omitempty"`
	}{describeCircuit(c), describeStats(c.Stats()), e.module, e.format.name, text.String()}
	return a.print(result, func() []draw.Line {
		lines := []draw.Line{draw.Textf("%s: %s with %v, depth %d", e.out, e.module, c.Stats().Counts, c.Stats().Depth)}
		if e.hasBench {
			lines = append(lines, draw.Textf("%s: its test bench, %s_tb", e.bench, e.module),
				draw.Dim.Text("to run it: ").Add(draw.Plain, fmt.Sprintf(e.format.simulate, shellWord(e.out), shellWord(e.bench), e.module)))
		}
		return lines
	})
}

var plainPath = views.Pattern(`^[\w./+-]+$`)

// shellWord returns a path as it must be typed in a POSIX shell.
func shellWord(path string) string {
	if strings.HasPrefix(path, "-") {
		path = "./" + path
	}
	if plainPath().MatchString(path) {
		return path
	}
	return "'" + strings.ReplaceAll(path, "'", `'\''`) + "'"
}

// entityWriter writes what is not ASCII as &#183;, which SVG and Graphviz both read.
type entityWriter struct {
	to      io.Writer
	partial []byte // a character that is not yet whole
}

func (w *entityWriter) Write(p []byte) (int, error) {
	escaped := make([]byte, 0, len(p))
	for _, b := range p {
		if b < utf8.RuneSelf {
			escaped = append(escaped, b)
		} else if w.partial = append(w.partial, b); utf8.FullRune(w.partial) {
			r, _ := utf8.DecodeRune(w.partial)
			escaped, w.partial = fmt.Appendf(escaped, "&#%d;", r), nil
		}
	}
	if _, err := w.to.Write(escaped); err != nil {
		return 0, err
	}
	return len(p), nil
}
