package hw_test

import (
	"testing"

	"gf-tui/engine/gf"
	"gf-tui/engine/hw"
)

func TestABitThatPassesThroughKeepsTheNameItCameWith(t *testing.T) {
	f, err := gf.DefaultField(8)
	if err != nil {
		t.Fatal(err)
	}
	c, err := hw.Build(t.Context(), "itoh-tsujii", f, hw.Options{})
	if err != nil {
		t.Fatal(err)
	}
	// x⁰, x⁸, x¹² and x¹⁴ are the even powers that have the term 1 modulo x⁸+x⁴+x³+x²+1.
	if got, want := c.Equation(c.Result().Wires[0], 8), "u7₀+u7₄+u7₆+u7₇"; got != want {
		t.Errorf("c₀ = %s, not %s", got, want)
	}
}
