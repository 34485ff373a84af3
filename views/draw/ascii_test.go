package draw

import "testing"

func TestASCIIReadsAsOneWouldTypeIt(t *testing.T) {
	for text, want := range map[string]string{
		"x²ʲ": "x^(2j)", "αⁿ⁻¹": "a^(n-1)", "α⁻¹²": "a^-12", "αⁱ + x¹⁰": "a^i + x^10", "βⱼ": "beta_j", "S₁₂": "S12", "sᵢ₊ⱼ": "s_(i+j)",
		"80×24": "80x24", "7.2×10⁴⁶": "7.2*10^46", "2 × 3": "2 * 3",
		"Tr(z·xᵏ)": "Tr(z*x^k)", "x³·divisor": "x^3*divisor", "1 · · │ a · 1": "1 . . | a . 1", "1··1·1": "1..1.1", "a\x1bb": "a?b",
	} {
		if got := NewTheme(false, true).Text(text); got != want {
			t.Errorf("%s becomes %s, not %s", text, got, want)
		}
	}
}

func TestTheWidestGiveWayFirst(t *testing.T) {
	for room, want := range map[int]int{0: 1, 9: 3, 23: 10, 24: 10, 25: 11, 60: 37, 63: 63} {
		if got := FairShare([]int{3, 20, 40}, room); got != want {
			t.Errorf("in a room of %d the limit is %d, not %d", room, got, want)
		}
	}
}
