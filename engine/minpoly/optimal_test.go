package minpoly_test

import (
	"fmt"
	"testing"

	"gf-tui/engine/gf"
	"gf-tui/engine/minpoly"
)

func TestOptimalNormalBases(t *testing.T) {
	var degrees []int
	for m := 2; m <= 41; m++ {
		f, err := gf.DefaultField(m)
		if err != nil {
			t.Fatal(err)
		}
		found, err := minpoly.OptimalNormal(t.Context(), f)
		if err != nil {
			t.Fatal(err)
		}
		if len(found) > 0 {
			degrees = append(degrees, m)
		}
		if m > 10 {
			continue
		}
		bases, optimal := 0, 0
		for _, beta := range f.NormalPowers() {
			if ones, _ := f.Complexity(beta); ones == 2*m-1 {
				optimal++
			}
			bases++
		}
		if want := []int{2: 1, 1, 2, 3, 4, 7, 16, 21, 48}[m]; bases != want || optimal != len(found) {
			t.Errorf("m = %d: %d normal bases, want %d; %d optimal by search, %d by construction", m, bases, want, optimal, len(found))
		}
	}
	if got := fmt.Sprint(degrees); got != "[2 3 4 5 6 9 10 11 12 14 18 23 26 28 29 30 33 35 36 39 41]" {
		t.Errorf("optimal bases exist for %s", got)
	}
}
