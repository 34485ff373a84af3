package hdl_test

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"gf-tui/engine/gf"
	"gf-tui/engine/hw"
	"gf-tui/engine/hw/hdl"
	"gf-tui/engine/lfsr"
	"gf-tui/engine/lfsr/crc"
	"gf-tui/testdata/judge"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func build(name string, modulus uint64, options hw.Options) *hw.Circuit {
	return must(hw.Build(context.Background(), name, must(gf.NewField(gf.NewPoly(modulus))), options))
}

// design is a circuit with the name of its module.
type design struct {
	*hw.Circuit
	module string
}

// designs is every circuit at m = 8, with and without conversions, and some at the edges.
var designs = sync.OnceValue(func() (all []design) {
	add := func(c *hw.Circuit) { all = append(all, design{c, fmt.Sprint(hdl.DefaultName(c), "_", len(all))}) }
	for _, g := range hw.Generators() {
		options := hw.Options{Constant: gf.X()}
		if g.Name == "best" {
			options.Goal = hw.Depth // the quicker search
		}
		c := build(g.Name, 0x11b, options)
		add(c)
		if !c.Result().Basis.IsStandard() || g.Name == "montgomery" {
			add(build(g.Name, 0x11b, hw.Options{StandardIO: true}))
		}
		if g.Sequential {
			add(build(g.Name, 0x7, options))
		}
	}
	add(build("const", 0xb, hw.Options{}))
	add(build("const", 0xb, hw.Options{Constant: gf.One()}))
	add(must(hw.BuildCRC(context.Background(), must(crc.Lookup("crc-32")).Model, 8, hw.Options{})))
	add(must(hw.BuildCRC(context.Background(), crc.Model{Width: 1, Poly: gf.NewPoly(1)}, 1, hw.Options{})))
	add(must(hw.BuildLFSR(context.Background(), must(lfsr.New(gf.NewPoly(0x83), lfsr.External)), 10, hw.Options{})))
	return all
})

type format func(io.Writer, *hw.Circuit, string) error

func text(t *testing.T, write format, designs ...design) string {
	t.Helper()
	var out strings.Builder
	for _, d := range designs {
		if err := write(&out, d.Circuit, d.module); err != nil {
			t.Fatal(err)
		}
	}
	return out.String()
}

// files makes a directory from names and contents.
func files(t *testing.T, pairs ...string) string {
	t.Helper()
	dir := t.TempDir()
	for i := 0; i < len(pairs); i += 2 {
		if err := os.WriteFile(filepath.Join(dir, pairs[i]), []byte(pairs[i+1]), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

func allPassed(t *testing.T, log string) {
	t.Helper()
	if got := strings.Count(log, "PASS: "); got != len(designs()) || strings.Contains(strings.ToLower(log), "warning") {
		t.Errorf("%d of %d benches passed:\n%s", got, len(designs()), log)
	}
}

// icarus runs all the benches side by side, so none may finish the simulation for the others.
func icarus(t *testing.T, modules string) {
	t.Helper()
	benches := strings.ReplaceAll(text(t, hdl.VerilogBench, designs()...), "$finish;", "")
	dir := files(t, "modules.v", modules, "benches.v", benches)
	log := judge.Run(t, dir, "iverilog", "-g2001", "-Wall", "-o", "run", "modules.v", "benches.v")
	allPassed(t, log+judge.Run(t, dir, "vvp", "-n", "run"))
}

func TestIcarusFromUnknownFlipFlops(t *testing.T) {
	t.Parallel()
	icarus(t, strings.ReplaceAll(text(t, hdl.Verilog, designs()...), " = 0; //", "; //"))
}

func TestGHDL(t *testing.T) {
	t.Parallel()
	top := "entity top is\nend entity;\narchitecture all_benches of top is\nbegin\n"
	for i, d := range designs() {
		top += fmt.Sprintf("  u%d : entity work.%s_tb;\n", i, d.module)
	}
	dir := files(t, "all.vhd", text(t, hdl.VHDL, designs()...)+text(t, hdl.VHDLBench, designs()...)+top+"end architecture;\n")
	allPassed(t, judge.Run(t, dir, "ghdl", "-c", "--std=93", "all.vhd", "-r", "top"))
	judge.Run(t, dir, "ghdl", "-s", "--std=08", "all.vhd")
}

func TestYosysCountsTheSameGatesAndKeepsTheFunction(t *testing.T) {
	t.Parallel()
	dir := files(t, "modules.v", text(t, hdl.Verilog, designs()...))
	judge.Run(t, dir, "yosys", "-q", "-p",
		"read_verilog modules.v; proc; techmap; opt_merge; opt_clean; write_json cells.json; synth; write_verilog -noattr synthesised.v")
	var netlist struct {
		Modules map[string]struct {
			Cells map[string]struct{ Type string }
		}
	}
	if err := json.Unmarshal(must(os.ReadFile(filepath.Join(dir, "cells.json"))), &netlist); err != nil {
		t.Fatal(err)
	}
	for _, d := range designs() {
		cells, n := map[string]int{}, d.Stats().Counts
		for _, cell := range netlist.Modules[d.module].Cells {
			cells[cell.Type]++
		}
		got := hw.Counts{And: cells["$_AND_"], Xor: cells["$_XOR_"], Not: cells["$_NOT_"], FlipFlops: cells["$_DFF_P_"]}
		want := hw.Counts{And: n.And + n.Nand, Xor: n.Xor, Not: n.Not + n.Nand, FlipFlops: n.FlipFlops}
		if got != want || len(netlist.Modules[d.module].Cells) != want.Gates()+want.FlipFlops {
			t.Errorf("%s: yosys counts %v, want %v", d.module, cells, want)
		}
	}
	icarus(t, string(must(os.ReadFile(filepath.Join(dir, "synthesised.v")))))
}

func TestBenchesCatchFaults(t *testing.T) {
	t.Parallel()
	for _, test := range []struct{ circuit, verilog, badVerilog, vhdl, badVHDL string }{
		{"mastrovito", "a_3 & b_0", "a_2 & b_0", "a_3 and b_0", "a_2 and b_0"},
		{"serial", "done = ready", "done = ~busy", "done <= ready", "done <= not busy"},
		{"serial", "ra_0 = ra[0]", "ra_0 = a[0]", "ra_0 <= ra(0)", "ra_0 <= a(0)"},
		{"serial", "~rst", "1'b1", "not rst", "'1'"},
	} {
		d := design{build(test.circuit, 0x13, hw.Options{}), "dut"}
		dir := files(t,
			"all.v", strings.Replace(text(t, hdl.Verilog, d), test.verilog, test.badVerilog, 1)+text(t, hdl.VerilogBench, d),
			"all.vhd", strings.Replace(text(t, hdl.VHDL, d), test.vhdl, test.badVHDL, 1)+text(t, hdl.VHDLBench, d))
		judge.Run(t, dir, "iverilog", "-o", "run", "all.v")
		for _, command := range [][]string{{"vvp", "-n", "run"}, {"ghdl", "-c", "all.vhd", "-r", "dut_tb"}} {
			cmd := exec.CommandContext(t.Context(), judge.Need(t, command[0]), command[1:]...)
			cmd.Dir = dir
			if log, err := cmd.CombinedOutput(); err == nil || !bytes.Contains(log, []byte("FAIL: ")) || bytes.Contains(log, []byte("PASS")) {
				t.Errorf("%s let %q pass: %v\n%s", command[0], test.badVerilog, err, log)
			}
		}
	}
}

func TestTextIsPlainASCII(t *testing.T) {
	strange := func(r rune) bool { return r != '\n' && r < ' ' || r > '~' || r == '?' } // ? stands for a character with no spelling
	for _, write := range []format{hdl.Verilog, hdl.VHDL} {
		for line := range strings.Lines(text(t, write, designs()...)) {
			if strings.ContainsFunc(line, strange) {
				t.Fatalf("not plain: %s", line)
			}
		}
	}
}

func TestHeader(t *testing.T) {
	got := text(t, hdl.Verilog, design{build("shifted", 0x25, hw.Options{}), "mul"})
	for _, want := range []string{
		"GF(2^5), modulus f = x^5+x^2+1 (0x25)", "5 bits, shifted basis: bit i is the coefficient of x^(i-2)", "a*b*x^-2", "25 AND, 24 XOR; depth 4",
	} {
		if !strings.Contains(got, want) {
			t.Errorf("no %q in\n%s", want, got)
		}
	}
}

func TestGraphvizHasEveryGateAndWire(t *testing.T) {
	for _, d := range designs() {
		graph, n := text(t, hdl.Graphviz, d), d.Stats()
		edges := 2*n.Gates() - n.Not + n.FlipFlops + len(d.Result().Wires)
		if d.Sequential() {
			edges++
		}
		got := [3]int{strings.Count(graph, `label="XOR"`), strings.Count(graph, " -> "), strings.Count(graph, "color=red")}
		if want := [3]int{n.Xor, edges, n.Depth}; got != want {
			t.Errorf("%s has %v XORs, edges and critical edges, want %v", d.module, got, want)
		}
	}
}

func TestNames(t *testing.T) {
	c := build("serial", 0x7, hw.Options{})
	for _, name := range []string{
		"", "2x", "a-b", "gf mul", "_x", "x_", "x__y", "mül", "x\n", "x;y", "x*/", strings.Repeat("x", 129),
		"module", "nand", "logic", "entity", "Signal", "BUS", "std_logic", "IEEE", "work", "clk",
	} {
		for _, write := range []format{hdl.Verilog, hdl.VHDL, hdl.Graphviz, hdl.VerilogBench, hdl.VHDLBench} {
			var out bytes.Buffer
			if err := write(&out, c, name); err == nil || out.Len() > 0 || strings.Contains(err.Error(), "\n") {
				t.Errorf("the name %q gave %v and %d bytes", name, err, out.Len())
			}
		}
	}
	var awkward []design
	for _, name := range []string{"Module", "gates", "bench", "dut", "busy", "acc", "a_0", "w20", "check", "natural", "x"} {
		awkward = append(awkward, design{c, name})
	}
	dir := files(t,
		"all.v", text(t, hdl.Verilog, awkward...)+text(t, hdl.VerilogBench, awkward...),
		"all.vhd", text(t, hdl.VHDL, awkward...)+text(t, hdl.VHDLBench, awkward...))
	judge.Run(t, dir, "iverilog", "-g2012", "-o", "run", "all.v")
	judge.Run(t, dir, "ghdl", "-a", "all.vhd")
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, io.ErrShortWrite }

func TestErrors(t *testing.T) {
	for _, write := range []format{hdl.Verilog, hdl.VHDL, hdl.Graphviz, hdl.VerilogBench, hdl.VHDLBench} {
		if err := write(fullDisk{}, build("adder", 0x7, hw.Options{}), "adder"); !errors.Is(err, io.ErrShortWrite) {
			t.Errorf("a full disk gave %v", err)
		}
		if write(io.Discard, nil, "x") == nil || write(io.Discard, &hw.Circuit{}, "x") == nil {
			t.Error("an empty circuit was written")
		}
	}
}

func FuzzCheckName(f *testing.F) {
	for _, seed := range []string{"gf8_mul", "x__y", "Entity", "x\n", "K"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, name string) {
		const letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
		if hdl.CheckName(name) == nil && (strings.Trim(name, letters+"0123456789_") != "" || !strings.Contains(letters, name[:1])) {
			t.Errorf("%q was accepted", name)
		}
	})
}

func ExampleVerilog() {
	f, _ := gf.DefaultField(2)
	c, _ := hw.Build(context.Background(), "square", f, hw.Options{})
	if err := hdl.Verilog(os.Stdout, c, hdl.DefaultName(c)); err != nil {
		fmt.Println(err)
	}
	// Output:
	// // Module   gf2_square, the circuit "square" of gf-tui
	// // Computes c = a^2
	// // Field    GF(2^2), modulus f = x^2+x+1 (0x7); x is a root of f
	// // Port a   2 bits, standard basis: bit i is the coefficient of x^i
	// // Port c   2 bits, standard basis: bit i is the coefficient of x^i
	// // Counts   1 XOR; depth 1
	//
	// module gf2_square (
	//   input  wire [1:0] a,
	//   output wire [1:0] c
	// );
	//   wire a_0 = a[0];
	//   wire a_1 = a[1];
	//
	//   // squarer: a fixed matrix, whose column j is x^(2j)
	//   wire c_0 = a_0 ^ a_1;
	//
	//   assign c[0] = c_0;
	//   assign c[1] = a_1;
	// endmodule
}
