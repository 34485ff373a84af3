package channel

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"gf-tui/engine/codes"
	model "gf-tui/engine/codes/channel"
	"gf-tui/engine/codes/sim"
	"gf-tui/views"
	"gf-tui/views/draw"
)

const none = "–"

// Title returns the name of a link on a channel of this kind, such as "RS(15,9) depth 4".
func Title(l sim.Link, kind model.Kind) string {
	if l.Code() == nil {
		return "uncoded" + manner(l, kind)
	}
	return l.Code().Info().Title + manner(l, kind)
}

// shortTitle is Title for a legend.
func shortTitle(l sim.Link, kind model.Kind) string {
	if convolutional(l) {
		return fmt.Sprintf("conv K=%d%s", l.Code().Info().ConstraintLength, manner(l, kind))
	}
	return Title(l, kind)
}

func convolutional(l sim.Link) bool {
	return l.Code() != nil && l.Code().Info().Family == codes.Convolutional
}

func manner(l sim.Link, kind model.Kind) (words string) {
	if convolutional(l) && kind == model.Gaussian {
		words = " " + Decisions(l, kind)
	}
	if depth := l.Use().Depth; depth > 1 {
		words += " depth " + strconv.Itoa(depth)
	}
	return words
}

// Decisions returns "soft" or "hard".
func Decisions(l sim.Link, kind model.Kind) string {
	if l.Soft(kind) {
		return "soft"
	}
	return "hard"
}

// scientific writes a rate with so many digits, as 2.13e-5.
func scientific(x float64, digits int) string {
	switch {
	case x == 0 || x == 1:
		return strconv.Itoa(int(x))
	case x >= 0.09995:
		return strconv.FormatFloat(x, 'f', digits, 64)
	}
	return strings.Replace(strconv.FormatFloat(x, 'e', digits-1, 64), "e-0", "e-", 1)
}

// compact writes a parameter with three digits at most.
func compact(x float64) string {
	return strings.Replace(strconv.FormatFloat(x, 'g', 3, 64), "e-0", "e-", 1)
}

func levelText(kind model.Kind, level float64) string {
	if kind == model.Gaussian {
		return strconv.FormatFloat(math.Round(level*1000)/1000+0, 'f', -1, 64) + " dB"
	}
	return compact(level)
}

// placeText names a point of a sweep, as "5.5 dB" or "P = 0.01".
func placeText(c model.Channel) string {
	if c.Kind == model.Gaussian {
		return levelText(c.Kind, c.Level())
	}
	return levelName(c.Kind) + " = " + levelText(c.Kind, c.Level())
}

// foundText is levelText for a level that was calculated.
func foundText(kind model.Kind, level float64) string {
	if kind == model.Gaussian {
		return fmt.Sprintf("%.2f dB", level)
	}
	return compact(level)
}

func levelName(kind model.Kind) string {
	switch kind {
	case model.Gaussian:
		return "Eb/N0"
	case model.GilbertElliott:
		return "mean P"
	}
	return "P"
}

func estimateText(e sim.Estimate) string {
	if e.Value == 0 {
		return "<" + scientific(e.High, 2)
	}
	return scientific(e.Value, 3)
}

func intervalText(e sim.Estimate) string {
	if e.Value == 0 {
		return "upper bound"
	}
	return scientific(e.Low, 2) + ".." + scientific(e.High, 2)
}

// sign returns what stands before a figure of each quality.
func sign(q sim.Quality) string {
	return map[sim.Quality]string{sim.Approximate: "≈", sim.UpperBound: "≤"}[q]
}

func figureText(f sim.Figure) string {
	switch {
	case f.Quality == sim.Unknown:
		return none
	case f.Value < 1e-99:
		return "<1e-99"
	case f.Value < 1e-9:
		return sign(f.Quality) + scientific(f.Value, 2)
	}
	return sign(f.Quality) + scientific(f.Value, 3)
}

// PointTitles returns the titles of the cells that PointCells returns.
func PointTitles(kind model.Kind) []string {
	return []string{levelName(kind), "blocks", "wrong", "FER", "theory", "BER", "95% interval", "theory"}
}

// PointCells returns a point as a row of a table.
func PointCells(r sim.Result) []draw.Line {
	cells := draw.Plain.Cells(levelText(r.Channel.Kind, r.Channel.Level()), draw.Number(r.Blocks), draw.Number(r.BlockErrors),
		estimateText(r.FER), figureText(r.Theory.FER), estimateText(r.BER), intervalText(r.BER), figureText(r.Theory.BER))
	if r.Blocks == 0 {
		cells[2], cells[3], cells[5], cells[6] = nil, nil, nil, nil
	}
	for _, i := range []int{4, 6, 7} {
		cells[i] = cells[i].Tint(draw.Dim)
	}
	return cells
}

// Verdict returns what a curve says in all: where it reaches a bit error rate, and the Shannon limit.
func Verdict(c sim.Curve, ber float64) (lines []draw.Line) {
	kind := c.Points[0].Channel.Kind
	if crossing, ok := c.Crossing(ber); ok {
		text := fmt.Sprintf("BER %s at %s = %s", compact(ber), levelName(kind), foundText(kind, crossing.Level))
		if kind == model.Gaussian && c.Link.Code() != nil {
			text += fmt.Sprintf(", a coding gain of %.2f dB", crossing.Gain)
		}
		lines = append(lines, draw.Text(text).Add(draw.Dim, views.Either(crossing.Measured, " (measured)", " (theory)")))
	}
	if limit, ok := sim.ShannonLimit(kind, c.Link.Rate()); ok {
		lines = append(lines, draw.Textf("Shannon limit at rate %.3f: %s = %s", c.Link.Rate(), levelName(kind), foundText(kind, limit)))
	}
	return lines
}
