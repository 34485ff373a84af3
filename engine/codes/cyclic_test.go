package codes_test

import (
	"fmt"
	"testing"
)

// The distances of the quadratic-residue codes are the published ones.
func TestCyclicCodesBeyondATable(t *testing.T) {
	for name, want := range map[string]string{ // t, d, and whether d is exact
		"cyclic:71,0xa1f0221b3": "5 11 true", "cyclic:79,0x98ef3d6837": "7 15 true",
		"cyclic:89,0x16a6f7fdecad": "7 15 false", // d is 17
	} {
		i := code(name).Info()
		same(t, name, fmt.Sprint(i.T, i.D, i.DExact), want)
	}
	for _, name := range []string{"bch:63,36", "bch:63,18", "bch:127,22", "bch:127,15", "bch:50,23"} {
		bch := code(name).Info()
		i := code(fmt.Sprintf("cyclic:%d,%s", bch.N, code(name).BinaryGenerator().Hex())).Info()
		same(t, name+" by its generator alone", fmt.Sprint(i.T, i.D, i.DExact), fmt.Sprint(bch.T, 2*bch.T+1, true))
	}
}
