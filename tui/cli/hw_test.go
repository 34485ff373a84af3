package cli

import (
	"bufio"
	"errors"
	"strings"
	"testing"

	"gf-tui/engine/gf"
	"gf-tui/engine/hw"
	"gf-tui/views/draw"
)

// No generator makes a wrong circuit, so no transcript can reach this.
func TestAFailedProofIsANegativeAnswer(t *testing.T) {
	f, err := gf.DefaultField(4)
	if err != nil {
		t.Fatal(err)
	}
	c, err := hw.Build(t.Context(), "mastrovito", f, hw.Options{})
	if err != nil {
		t.Fatal(err)
	}
	verdict := hw.Verdict{Method: hw.Proof, Cases: 16, Counterexample: &hw.Counterexample{A: gf.NewPoly(2), B: gf.NewPoly(8), Got: gf.NewPoly(1), Want: gf.NewPoly(3)}}
	for json, want := range map[bool]string{
		false: "WRONG: a = 0x2, b = 0x8 gives c = 0x1, not 0x3",
		true:  `"ok":false,"method":"proof","cases":16,"failure":"a = 0x2`,
	} {
		var out strings.Builder
		a := &app{out: bufio.NewWriter(&out), json: json, theme: draw.NewTheme(false, false)}
		if err := errors.Join(a.printVerdict(c, verdict), a.out.Flush()); !errors.Is(err, errNegative) || !strings.Contains(out.String(), want) {
			t.Errorf("got %v and %q, want a negative answer with %q", err, out.String(), want)
		}
	}
}
