package channel

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode"

	"gf-tui/engine/codes/sim"
	"gf-tui/views"
	"gf-tui/views/draw"
)

// metric writes a quantity with three digits and a prefix, as 1.5 Mbit.
func metric(x float64, unit string) string {
	if x == 0 || x >= 1e18 || x < 1e-9 {
		return compact(x) + " " + unit
	}
	x, _ = strconv.ParseFloat(compact(x), 64)
	thousands := int(math.Floor(math.Log10(x)/3 + 1e-9))
	if unit == "s" && thousands > 0 {
		return strconv.FormatFloat(x, 'f', 0, 64) + " s"
	}
	return compact(x/math.Pow(1000, float64(thousands))) + " " + []string{"n", "µ", "m", "", "k", "M", "G", "T", "P", "E"}[thousands+3] + unit
}

// PathText describes a line and the packets on it.
func PathText(path sim.Path, packet int) string {
	return fmt.Sprintf("%s, round trip %s, packets of %s", metric(path.BitRate, "bit/s"), metric(path.RoundTrip, "s"), draw.Count(packet, "bit"))
}

func throughputText(s sim.Strategy) string {
	text := fmt.Sprintf("%.1f%%", 100*s.Throughput)
	switch {
	case s.PER.Quality == sim.Unknown:
		return none
	case s.Throughput < 1e-9:
		text = "0%"
	case s.Throughput < 0.001:
		text = compact(100*s.Throughput) + "%"
	}
	if s.PER.Quality == sim.UpperBound {
		return "≥" + text
	}
	return text
}

// StrategyRows returns a table of strategies, with its titles first.
func StrategyRows(list []sim.Strategy) [][]draw.Line {
	rows := [][]draw.Line{draw.Dim.Cells("scheme", "throughput", "lost", "delay", "send buffer", "receive")}
	for _, s := range list {
		loss, delay := "0", metric(s.Delay, "s")
		if s.Scheme == sim.Forward {
			loss = figureText(s.PER)
		}
		if s.Delay > 1e9 {
			delay = "never"
		}
		if s.PER.Quality == sim.Unknown {
			delay = none
		}
		rows = append(rows, draw.Plain.Cells(s.Scheme.String(), throughputText(s), loss, delay, metric(s.SenderBuffer, "bit"), metric(s.ReceiverBuffer, "bit")))
	}
	return rows
}

var quantity = views.Pattern(`^((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)(\pL.*)?$`)

// parseQuantity reads a number and one of the units.
func parseQuantity(text string, scale func(unit string) float64) (float64, bool) {
	match := quantity().FindStringSubmatch(strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) || r == '_' {
			return -1
		}
		return unicode.ToLower(r)
	}, text))
	if match == nil {
		return 0, false
	}
	x, err := strconv.ParseFloat(match[1], 64)
	return x * scale(match[2]), err == nil && scale(match[2]) > 0
}

// DefaultPath is a hop by way of a geostationary satellite.
func DefaultPath() sim.Path { return sim.Path{BitRate: 10e6, RoundTrip: 0.55} }

// WithRoundTrip returns the path with a round trip such as "550ms" or "2 s".
func WithRoundTrip(path sim.Path, text string) (sim.Path, error) {
	seconds, ok := parseQuantity(text, func(unit string) float64 {
		return map[string]float64{"ns": 1e-9, "us": 1e-6, "µs": 1e-6, "μs": 1e-6, "ms": 1e-3, "s": 1, "min": 60, "h": 3600}[unit]
	})
	if !ok && strings.TrimSpace(text) != "0" {
		return path, fmt.Errorf("%.40q is no time: give a number with its unit, such as 550ms or 2.5s", text)
	}
	path.RoundTrip = seconds
	return path, path.Check()
}

var perSecond = views.Pattern(`(bits?(/s)?|bps|b/s)$`)

// WithBitRate returns the path with a rate such as "9600", "10M" or "1.5 Gbit/s".
func WithBitRate(path sim.Path, text string) (sim.Path, error) {
	rate, ok := parseQuantity(text, func(unit string) float64 {
		return map[string]float64{"": 1, "k": 1e3, "m": 1e6, "g": 1e9, "t": 1e12}[perSecond().ReplaceAllString(unit, "")]
	})
	if !ok || strings.Contains(text, "B/s") { // which would be bytes
		return path, fmt.Errorf("%.40q is no rate: give the bits in a second, such as 9600, 10M or 1.5 Gbit/s", text)
	}
	path.BitRate = rate
	return path, path.Check()
}
