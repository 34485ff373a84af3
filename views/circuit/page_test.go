package circuit

import (
	"strings"
	"testing"

	"gf-tui/views"
)

func (r *rig) expectIn(w, h int, texts ...string) {
	r.t.Helper()
	page := r.show(w, h)
	for _, text := range texts {
		if !strings.Contains(page, text) {
			r.t.Fatalf("%q is not in:\n%s", text, page)
		}
	}
}

// A demo's caption leaves the smallest window seven rows.
func TestTheSmallestWindowShowsTheCursorAndTheResult(t *testing.T) {
	r := newRig(t, 4, "serial")
	for zoom, cursor := range map[string]string{"blocks": "▸ datapath", "array": "▸ step₂", "gates": "«⊕»", "whole": "«⊕»", "clocks": "done: α²"} {
		r.do(r.setZoom(zoom))
		for _, rows := range []int{7, 9} {
			r.expectIn(40, rows, "["+zoom+"]", "serial", "c = α²  0100 ✓", cursor)
		}
	}
}

func TestALargeWindowIsUsed(t *testing.T) {
	for _, name := range []string{"mastrovito", "adder", "sqrt", "serial", "inverse"} {
		page := newRig(t, 4, name).show(160, 47)
		if strings.Contains(page, strings.Repeat("\n", 47/3)) {
			t.Errorf("%s leaves a third of the rows blank:\n%s", name, page)
		}
	}
}

func TestTheTruthTableMarksTheInputsThatExposeAFault(t *testing.T) {
	r := newRig(t, 4, "square")
	r.expectIn(160, 47, "▸ α⁷   1011  α¹⁴  1001", "α⁴   0011  α⁸   0101")
	r.press("x") // c₂ = a₁+a₃ is forced to 1, and so is wrong for half of the inputs
	r.expectIn(160, 47, "0    0000  α²   0100✗", "α⁴   0011  α⁸   0101")
	if page := r.show(160, 47); strings.Count(page, "✗") != 8+1 { // and the verdict
		t.Errorf("not 8 rows are marked in:\n%s", page)
	}
}

func TestAClickGoesToAnotherArray(t *testing.T) {
	r := newRig(t, 4, "weak-dual")
	r.click("t₁ 0  a₃", 6)
	r.expect("t₁ 0 «a₃» a₂")
}

func TestASignalThatPassesThroughNamesItsSource(t *testing.T) {
	newRig(t, 4, "itoh-tsujii").expect("c₁ 0  = u3₂")
}

func TestNoPartOfAnEntryIsShown(t *testing.T) {
	r := newRig(t, 40, firstCircuit)
	r.press("enter")
	for w := 40; w < 60; w++ {
		for row := range strings.SplitSeq(r.show(w, 9), "\n") {
			if strings.Contains(row, "a₃…") || strings.Contains(row, "a…") {
				t.Fatalf("at width %d: %s", w, row)
			}
		}
	}
}

func TestExportIsInTheFooterOfEightyColumns(t *testing.T) {
	const room = 81 - len("  HJKL more  ? help  q quit")
	r := newRig(t, 4, "serial")
	for _, zoom := range modeNames()[:compare] {
		r.do(r.setZoom(zoom))
		if footer := views.Footer(r.env.Theme, r.Bindings(), room, nil).String(); !strings.Contains(footer, "e export") {
			t.Errorf("the footer of %s is %q", zoom, footer)
		}
	}
}
