package cli

import (
	"bytes"
	"context"
	"encoding/binary"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"math/big"

	"github.com/spf13/cobra"

	"gf-tui/engine/gf"
	"gf-tui/engine/lfsr"
	"gf-tui/views/draw"
	"gf-tui/views/register"
)

func (a *app) lfsrRunCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "run (--poly P | --taps N,K | --preset NAME) --bits N",
		Short: "Write the output of a free-running register",
		Long: `Writes any number of bits in constant memory. --poly is the characteristic polynomial p: in both forms
the output obeys the sum of p_i*s[n+i] = 0. --taps n,k means s[i] = s[i-n] ^ s[i-k], which is its
reciprocal. The output is the top bit of the state before the clock. In the internal (Galois) form
the state becomes x*state mod p; in the external (Fibonacci) form it holds the next outputs.

The formats bits, hex and raw write the output alone. hex and raw put the first bit highest, and fill
the last digit or byte with zeros.`,
		Example: `  gf-tui lfsr run --poly x^4+x+1 --seed 1 --bits 15
  gf-tui lfsr run --taps 9,5 --skip 10^18 --bits 64 --format hex
  gf-tui lfsr run --preset prbs31 --bits 8e9 --format raw > pattern.bin`,
		Args: arguments(0, 0),
	}
	open := registerFlags(cmd)
	skip := countFlag(cmd, "skip", "first jump this many clocks, which takes no time", 0, 0)
	count := countFlag(cmd, "bits", "how many bits to write", 0, 63)
	format := choiceFlag(cmd, "format", "what to write", "text", "bits", "hex", "raw")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		ctx := cmd.Context()
		seeded, err := open()
		switch {
		case err != nil:
			return err
		case !cmd.Flags().Changed("bits"):
			return usagef("--bits is missing: say how many bits to write, like --bits 32")
		case *format == "raw" && !a.json && isTerminal(a.stdout):
			return errors.New("raw bytes would garble the terminal: redirect them to a file, or use --format hex")
		}
		first, err := seeded.Skip(ctx, skip)
		if err != nil {
			return err
		}
		head, tail := "", "\n"
		switch {
		case a.json || *format == "text":
			*format = "bits"
			if head, tail, err = a.frameBits(ctx, seeded, first, skip, count); err != nil {
				return err
			}
		case seeded.State().IsZero():
			a.warn(zeroSeedNote)
		}
		if *format == "raw" {
			tail = ""
		}
		if _, err := a.out.WriteString(head); err != nil {
			return err
		}
		if err := writeBits(ctx, a.out, first.Stream(), count.Int64(), *format); err != nil {
			return err
		}
		_, err = a.out.WriteString(tail)
		return err
	}
	return cmd
}

const zeroSeedNote = "the seed is 0, and a register of all zeros never leaves that state: give another --seed"

// runResult is all of a run but its bits, which are streamed.
type runResult struct {
	State     string  `json:"state"`
	StateBits string  `json:"state_bits"`
	Period    *string `json:"period"`
	Lead      int     `json:"lead"`
	Maximal   *bool   `json:"maximal"`
	registerPoly
	Form string `json:"form"`
	Seed string `json:"seed"`
	Note string `json:"note,omitempty"`
}

// frameBits returns what stands before and after the bits. None of it needs them to be made.
func (a *app) frameBits(ctx context.Context, seeded, first lfsr.Register, skip, count *big.Int) (head, tail string, err error) {
	last, err := first.Skip(ctx, count)
	if err != nil {
		return "", "", err
	}
	structure, unknown := lfsr.Analyse(ctx, seeded.Poly())
	if unknown != nil && !errors.Is(unknown, gf.ErrUnknown) {
		return "", "", unknown
	}
	period, lead, err := structure.Period(ctx, seeded)
	if err != nil && !errors.Is(err, gf.ErrUnknown) {
		return "", "", err
	}
	var text bytes.Buffer
	if a.json {
		result := runResult{
			State: last.State().Hex(), StateBits: last.State().Binary(last.Len()), Period: decimal(period), Lead: lead, Maximal: decided(structure.Maximal),
			registerPoly: describeRegisterPoly(seeded.Poly()), Form: seeded.Form().String(), Seed: seeded.State().Hex(),
		}
		if seeded.State().IsZero() {
			result.Note = zeroSeedNote
		}
		err := a.writeJSON(&text, result)
		return `{"bits":"`, `",` + string(bytes.TrimPrefix(text.Bytes(), []byte("{"))), err
	}
	state := func(r lfsr.Register, clock *big.Int) draw.Line {
		return draw.Text(r.State().Hex()).Add(draw.Dim, fmt.Sprintf(" = %s at clock %v", r.State().Binary(r.Len()), clock))
	}
	periodFact := register.PeriodFact(seeded, period, lead, structure)
	if unknown != nil && period == nil {
		periodFact.Value = draw.Bold.Text(unknown.Error())
	}
	facts := append(register.PolyFacts(seeded.Poly()),
		draw.Fact{Label: "form", Value: draw.Text(register.FormName(seeded.Form())).Add(draw.Dim, "; the output is the top bit")},
		periodFact,
		draw.Fact{Label: "seed", Value: state(seeded, new(big.Int))},
		draw.Fact{Label: "state", Value: state(last, new(big.Int).Add(skip, count))},
		draw.Fact{Label: "bits", Value: draw.Text("0")}, // holds the place of the first
	)
	for _, line := range a.theme.Facts(facts, 0) {
		text.WriteString(a.theme.Render(line) + "\n")
	}
	return string(bytes.TrimSuffix(text.Bytes(), []byte("0\n"))), "\n", nil
}

// writeBits copies n bits of the stream to w as "bits", "hex" or "raw".
func writeBits(ctx context.Context, w io.Writer, stream io.Reader, n int64, format string) error {
	const chunk = 16 << 10
	packed, spelt := make([]byte, chunk), make([]byte, 8*chunk)
	for n > 0 {
		size, err := stream.Read(packed[:min(chunk, (n-1)/8+1)])
		if err = errors.Join(err, ctx.Err()); err != nil {
			return err
		}
		bits, out := min(int64(8*size), n), packed[:size]
		out[size-1] &= 0xff << (int64(8*size) - bits)
		switch format {
		case "hex":
			hex.Encode(spelt, out)
			out = spelt[:(bits+3)/4]
		case "bits":
			for i, b := range out {
				// The product has a copy of b in each byte, placed so that one bit of it is on top.
				binary.LittleEndian.PutUint64(spelt[8*i:], uint64(b)*0x8040201008040201>>7&0x0101010101010101|0x3030303030303030)
			}
			out = spelt[:bits]
		}
		if _, err := w.Write(out); err != nil {
			return err
		}
		n -= bits
	}
	return nil
}
