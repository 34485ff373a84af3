package hw

import (
	"flag"
	"testing"

	"gf-tui/engine/gf"
)

var thorough = flag.Bool("thorough", false, "also run the slow cases")

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// fieldOf takes a modulus in any notation.
func fieldOf(modulus string) *gf.Field { return must(gf.NewField(must(gf.ParsePoly(modulus)))) }

func build(t testing.TB, name, modulus string, options Options) *Circuit {
	t.Helper()
	c, err := Build(t.Context(), name, fieldOf(modulus), options)
	if err != nil {
		t.Fatal(err)
	}
	return c
}

// verified fails the test unless Verify accepts the circuit, and returns the method.
func verified(t testing.TB, c *Circuit) Method {
	t.Helper()
	verdict := must(c.Verify(t.Context()))
	if !verdict.OK {
		t.Errorf("%s over %v: %v", c.Name(), c.Field(), verdict.Counterexample)
	}
	return verdict.Method
}

func equal[T comparable](t testing.TB, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s = %v, want %v", what, got, want)
	}
}
