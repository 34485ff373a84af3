package cli

import (
	"context"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"gf-tui/engine/lfsr/crc"
	"gf-tui/views"
	"gf-tui/views/draw"
)

func (a *app) crcCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "crc (--model NAME | --width W --poly P) (--text T | --hex H | FILE...)",
		Short: "Compute a CRC, by its name or its parameters",
		Long: `Computes a CRC of any width from 1 to 128. Files stream in constant memory; with no input named, it
reads the bytes of stdin.

--poly and --init are written for a register that shifts towards its top bit, as data sheets and
catalogues give them, and --poly needs no top term. --refin feeds each byte lowest bit first.
--refout reverses the register at the end, before --xorout is added.`,
		Example: `  gf-tui crc --model crc-32 firmware.bin
  gf-tui crc --model modbus --hex '01 03 00 00 00 0a'
  gf-tui crc --width 16 --poly 0x1021 --init 0xffff --text 123456789`,
		Args: arguments(0, -1),
	}
	flags := cmd.Flags()
	open := crcFlags(cmd)
	text := flags.String("text", "", "take the bytes of the text `T`")
	hex := flags.String("hex", "", "take the bytes `H`, written in hex")
	list := flags.Bool("list", false, "list the models that have names")
	cmd.RunE = func(cmd *cobra.Command, paths []string) error {
		if *list {
			return a.listModels()
		}
		model, err := open()
		if note := decimalNote(model.Model, flags.Lookup("poly").Value.String()); err == nil && note != "" {
			a.warn(note)
		}
		switch {
		case err != nil:
			return err
		case slices.ContainsFunc(paths, func(p string) bool { return strings.EqualFold(p, "true") || strings.EqualFold(p, "false") }) && (model.RefIn || model.RefOut):
			return usagef("--refin and --refout take no separate value: leave one out for false, or write --refin=false")
		case countTrue(flags.Changed("text"), flags.Changed("hex"), len(paths) > 0) > 1:
			return usagef("give the input by one of --text, --hex and files")
		case flags.Changed("text"):
			return a.printCRC(model, strings.NewReader(*text), crcSource{kind: "text", note: hexNote(*text)})
		case flags.Changed("hex"):
			data, err := views.ParseBytes(*hex)
			if err != nil {
				return fmt.Errorf("--hex: %w", err)
			}
			return a.printCRC(model, strings.NewReader(string(data)), crcSource{kind: "hex"})
		case len(paths) == 0 && isTerminal(a.stdin):
			return usagef("there is no input: give --text, --hex, a file, or - for stdin")
		case len(paths) == 0:
			paths = []string{"-"}
		}
		for i, path := range paths {
			if err := a.printFileCRC(cmd.Context(), model, path, i < len(paths)-1); err != nil {
				return err
			}
		}
		return nil
	}
	return cmd
}

// hexNote warns of hex that was given as text. Digits alone are more likely meant as text.
func hexNote(text string) string {
	if data, err := views.ParseBytes(text); err != nil || len(data) < 2 || strings.Trim(text, "0123456789") == "" {
		return ""
	}
	return "the text looks like hex, but its characters were taken: for the bytes, use --hex"
}

type crcParameters struct {
	Model  *string `json:"model"`
	Width  int     `json:"width"`
	Poly   string  `json:"poly"`
	Init   string  `json:"init"`
	RefIn  bool    `json:"refin"`
	RefOut bool    `json:"refout"`
	XorOut string  `json:"xorout"`
}

func describeCRC(p crc.Preset) crcParameters {
	d := crcParameters{Width: p.Width, Poly: p.Hex(p.Poly), Init: p.Hex(p.Init), RefIn: p.RefIn, RefOut: p.RefOut, XorOut: p.Hex(p.XorOut)}
	if p.Name != "" {
		d.Model = &p.Name
	}
	return d
}

// crcSource says where the bytes come from.
type crcSource struct {
	kind, file, note string
	more             bool   // another result follows, and the last says the parameters
	done             func() // called when they are read; may be nil
}

func (a *app) printFileCRC(ctx context.Context, model crc.Preset, path string, more bool) error {
	in, err := a.open(ctx, path)
	if err != nil {
		return err
	}
	defer in.Close()
	source := crcSource{kind: path, file: path, more: more}
	if path == "-" {
		source.kind = "stdin"
	}
	update, erase := a.progress("reading")
	source.done = erase
	return a.printCRC(model, &meteredReader{in: in, update: update}, source)
}

func (a *app) printCRC(model crc.Preset, r io.Reader, source crcSource) error {
	digest, err := crc.New(model.Model)
	if err != nil {
		return err
	}
	n, err := io.CopyBuffer(digest, r, make([]byte, 128<<10))
	if source.done != nil {
		source.done()
	}
	if err != nil {
		return fileError("read", source.file, err)
	}
	value := model.Hex(digest.Value())
	return a.print(struct {
		CRC   string `json:"crc"`
		Bytes int64  `json:"bytes"`
		File  string `json:"file,omitempty"`
		crcParameters
	}{value, n, source.file, describeCRC(model)}, func() []draw.Line {
		lines := []draw.Line{draw.Bold.Text(value).Add(draw.Dim, "  "+draw.Count(n, "byte")+" of ").Add(draw.Plain, source.kind)}
		if source.more {
			return lines
		}
		lines = append(lines, draw.Dim.Text(strings.TrimSpace(model.Name+"  "+model.String())))
		if source.note != "" {
			lines = append(lines, draw.Bold.Text(source.note))
		}
		if model.Poly.Coeff(0) == 0 {
			lines = append(lines, draw.Bold.Textf("poly has no constant term: if it is from code that shifts right, use --poly %s --refin --refout",
				model.Hex(model.Poly.Reverse(model.Width))))
		}
		return lines
	})
}

func (a *app) listModels() error {
	type entry struct {
		crcParameters
		Check   string   `json:"check"`
		Aliases []string `json:"aliases"`
	}
	var entries []entry
	rows := [][]draw.Line{draw.Bold.Cells("name", "poly", "init", "reflected", "xorout", "check", "also")}
	for _, p := range crc.Presets() {
		check, err := p.Checksum([]byte(crc.CheckText))
		if err != nil {
			return err
		}
		e := entry{describeCRC(p), p.Hex(check), append([]string{}, p.Aliases...)}
		entries = append(entries, e)
		rows = append(rows, draw.Plain.Cells(p.Name, e.Poly, e.Init, fmt.Sprint(p.RefIn), e.XorOut, e.Check, strings.Join(p.Aliases, " ")))
	}
	return printRows(a, entries, rows)
}
