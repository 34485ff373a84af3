package playground

import (
	"math"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"gf-tui/engine/codes"
	"gf-tui/engine/gf"
	"gf-tui/views/draw"
)

// weights counts the codewords, and draws the lowest weights as bars whose lengths go with the logarithms of the counts.
func weights(code *codes.Code, most int) *chapter {
	counts, err := code.Weights()
	if err != nil {
		return noWeights("Not known: " + err.Error() + ".")
	}
	var rows [][]draw.Line
	var lengths []float64
	for weight, count := range counts {
		if count.Sign() > 0 {
			rows, lengths = append(rows, draw.Plain.Cells(strconv.Itoa(weight), magnitude(count))), append(lengths, 1+log2(count))
		}
	}
	ch := weightsChapter()
	if more := len(rows) - most; more > 0 {
		rows, lengths, ch.result = rows[:most], lengths[:most], []draw.Line{draw.Dim.Textf("… and %s, which the Codes view shows.", draw.Count(more, "higher weight"))}
	}
	ch.steps = min(len(rows), mostRows)
	ch.body = func(s *sheet) {
		room, longest := min(max(s.width-36, 9), 60), slices.Max(lengths)
		s.table([]string{"weight", "codewords", "log scale"}, len(rows), func(i int) []draw.Line {
			return append(slices.Clip(rows[i]), draw.Second.Text(strings.Repeat("▇", max(int(float64(room)*lengths[i]/longest), 1))))
		})
	}
	return ch
}

// log2 takes a count that may be too large for a float64.
func log2(count *big.Int) float64 {
	dropped := max(count.BitLen()-53, 0)
	return float64(dropped) + math.Log2(float64(new(big.Int).Rsh(count, uint(dropped)).Uint64()))
}

func weightsChapter() *chapter {
	return &chapter{
		name: "weights", title: "Weight distribution",
		about: "How many codewords have each number of non-zero symbols. The least above 0 is the distance d.",
	}
}

// magnitude writes a count in full, or a long one by its first digits.
func magnitude(count *big.Int) string {
	if count.BitLen() <= 50 {
		return draw.Number(count.Int64())
	}
	digits := count.String()
	return digits[:1] + "." + digits[1:4] + "…×10" + gf.Superscript(len(digits)-1)
}

// noWeights stands for a distribution that is not at hand.
func noWeights(why string) *chapter {
	ch := weightsChapter()
	ch.given = []draw.Line{draw.Text(why)}
	return ch
}
