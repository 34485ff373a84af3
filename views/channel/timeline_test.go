package channel

import (
	"strings"
	"testing"

	"gf-tui/engine/codes/sim"
)

func TestTimelines(t *testing.T) {
	for scheme, want := range map[sim.Scheme]string{
		sim.Forward:         "1 2 3✓ 4 5 6 7 8 9 10 11 12 13",
		sim.StopAndWait:     "1 · · · 2 · · · 3✗ · · · 3",
		sim.GoBackN:         "1 2 3✗ (4) (5) (6) 3 4 5 6 7 8 9",
		sim.SelectiveRepeat: "1 2 3✗ 4 5 6 3 7 8 9 10 11 12",
	} {
		var turns []string
		for _, turn := range timeline(scheme, 13) {
			turns = append(turns, strings.TrimSpace(turn.line().String()))
		}
		if got := strings.Join(turns, " "); got != want {
			t.Errorf("%s: got %s, want %s", scheme, got, want)
		}
	}
}
