package playground

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"gf-tui/engine/codes"
	"gf-tui/engine/gf"
	"gf-tui/views/draw"
)

// Describe lays out a code, wrapped to a width: its parameters and conventions, how its generator is
// built, G, H and the weight distribution. Of what is too large, it says so.
func Describe(theme *draw.Theme, code *codes.Code, width int) []draw.Line {
	const mostWeights = 40
	chapters := outline(code)
	if code.Info().Family == codes.Convolutional {
		return printed(theme, chapters, width)
	}
	if needed := matrixWidth(code); needed <= max(width, 80) {
		chapters = append(chapters, generatorMatrix(code), parityMatrix(code))
	} else {
		chapters = append(chapters, &chapter{title: "Matrices G and H", given: []draw.Line{
			draw.Textf("They are too wide to print. The Codes view shows them for n up to %d.", widestMatrix),
		}})
	}
	return printed(theme, append(chapters, weights(code, mostWeights)), width)
}

// outline returns the chapters with which every design starts.
func outline(code *codes.Code) []*chapter {
	if code.Taps() != nil {
		return []*chapter{facts(code), taps(code)}
	}
	if ch := construction(code); ch != nil {
		return []*chapter{facts(code), ch}
	}
	return []*chapter{facts(code)}
}

// summary returns the chapters of a design that fit in a column and take no time.
func summary(code *codes.Code) []*chapter {
	const quickWeights = 32 // symbols
	chapters := outline(code)
	if code.Taps() != nil {
		return append(chapters, transitions(code))
	}
	if matrixWidth(code) <= columnWidth {
		chapters = append(chapters, generatorMatrix(code), parityMatrix(code))
	}
	if n := code.Info().N; n <= quickWeights {
		chapters = append(chapters, weights(code, n+1))
	}
	return chapters
}

// Distance writes d, or what is known of it.
func Distance(info codes.Info) string {
	if info.DExact {
		return strconv.Itoa(info.D)
	}
	return "≥" + strconv.Itoa(info.D)
}

func octalTaps(code *codes.Code) string {
	return list(code.Taps(), ", ", func(taps int) string { return strconv.FormatInt(int64(taps), 8) })
}

func facts(code *codes.Code) *chapter {
	info := code.Info()
	var all []draw.Fact
	add := func(label, format string, args ...any) {
		all = append(all, draw.Fact{Label: label, Value: draw.Textf(format, args...)})
	}
	add("name", "%s, of the %s family", info.Name, info.Family)
	if info.Family == codes.Convolutional {
		add("size", "%d bits for each 1 of the message, rate %.3g; constraint length %d, so %s", info.N, info.Rate(), info.ConstraintLength,
			draw.Count(1<<(info.ConstraintLength-1), "state"))
		add("distance", "free distance %d: corrects any %s, and more if they lie apart", info.D, draw.Count(info.T, "error"))
		add("generators", "%s in octal", octalTaps(code))
	} else {
		symbols := "bits"
		if info.SymbolBits > 1 {
			symbols = fmt.Sprintf("symbols of %d bits", info.SymbolBits)
		}
		digits := 3
		if info.Rate() > 0.999 { // which would be rounded to 1
			digits = 5
		}
		add("size", "n = %d %s, k = %d of message and %d of parity, rate %.*g", info.N, symbols, info.K, info.N-info.K, digits, info.Rate())
		add("distance", "%s: corrects t = %s, or e errors and s erasures with 2e+s ≤ %d",
			strings.Replace("d = "+Distance(info), "= ≥", "≥ ", 1), draw.Count(info.T, "error"), info.Budget)
		switch allowed := (info.D - 1) / 2; {
		case info.T < allowed:
			add("decoder", "t is what it reaches; the distance allows %s", draw.Count(allowed, "error"))
		case !info.DExact && info.Family == codes.Cyclic:
			add("decoder", "t is what it reaches; the true distance is too costly to find, and may allow more")
		}
	}
	if info.Catastrophic {
		all = append(all, draw.Fact{Label: "warning", Value: draw.Warn.Text("catastrophic").Add(draw.Plain, ": the generators share a factor, so a few errors can spoil any number of bits")})
	}
	if info.Shortened > 0 {
		add("shortened", "from (%d,%d), by leaving out %s", info.N+info.Shortened, info.K+info.Shortened, draw.Count(info.Shortened, "leading zero"))
	}
	if info.DataBytes > 0 {
		add("in a file", "%s of data, then %d of parity", draw.Count(info.DataBytes, "byte"), info.ParityBytes)
	}
	add("conventions", "%s", strings.Join(code.Conventions(), ", "))
	if roots := rootsOf(code); roots != "" {
		add("roots", "%s", roots)
	}
	all = append(all, generatorFacts(code)...)
	return &chapter{name: "facts", title: info.Title, body: func(s *sheet) { s.lines = append(s.lines, s.theme.Facts(all, s.width)...) }}
}

// generatorFacts gives g as a polynomial, and as the numbers that a program would hold.
func generatorFacts(code *codes.Code) []draw.Fact {
	g := code.Generator()
	if g == nil {
		return nil
	}
	numbers := code.BinaryGenerator().Hex()
	if code.Info().SymbolBits > 1 {
		numbers = code.FormatWord(codes.Word{Symbols: g.Descending()}, codes.Hex)
	}
	all := []draw.Fact{{Label: "generator", Value: draw.Text("g(x) = " + poly(code, g, false))}}
	if len(numbers) <= 4096 {
		all = append(all, draw.Fact{Label: "in hex", Value: draw.Text(numbers)})
	}
	return all
}

// mostFactors is how many steps of building a generator are shown.
const mostFactors = 64

// construction shows where the generator comes from, or is nil if it is simply given.
func construction(code *codes.Code) *chapter {
	var factors []codes.Factor
	for factor := range code.Factors() {
		if factors = append(factors, factor); len(factors) == mostFactors {
			break
		}
	}
	if factors == nil {
		return nil
	}
	ch := &chapter{
		name: "generator", title: "Generator", steps: len(factors),
		about: "The codewords are the multiples of g. It has one factor for each root, and each root adds 1 to the distance.",
	}
	header := []string{"root", "factor", "product"}
	row := func(f codes.Factor) []string { return []string{alpha(f.Roots[0]), poly(code, f.Poly, false)} }
	ch.note = func(i int) draw.Line {
		return draw.Textf("The factor %s makes every codeword 0 at %s.", poly(code, factors[i].Poly, false), list(factors[i].Roots, " ", alpha))
	}
	if code.Info().SymbolBits == 1 {
		ch.about = "The codewords are the multiples of g. To keep it binary, each root brings its conjugates, and its factor is their minimal polynomial."
		header = []string{"root", "conjugates", "minimal polynomial", "product"}
		row = func(f codes.Factor) []string {
			conjugates := list(f.Roots[1:], " ", alpha)
			if len(f.Roots) > 5 {
				conjugates = fmt.Sprintf("%s, %d more", alpha(f.Roots[1]), len(f.Roots)-2)
			}
			return []string{alpha(f.Roots[0]), conjugates, strings.ReplaceAll(poly(code, f.Poly, false), " ", "")}
		}
	}
	ch.body = func(s *sheet) {
		s.table(header, len(factors), func(i int) []draw.Line {
			return draw.Plain.Cells(append(row(factors[i]), shortPoly(code, factors[i].Product, i == len(factors)-1))...)
		})
	}
	if missing := code.Generator().Degree() - factors[len(factors)-1].Product.Degree(); missing > 0 {
		ch.result = []draw.Line{draw.Dim.Textf("… and so on, for %s.", draw.Count(missing, "more root"))}
	}
	return ch
}

// shortPoly writes a product on the way to a generator: a long one only by its ends, unless it is the last.
func shortPoly(code *codes.Code, p codes.Poly, last bool) string {
	terms := strings.Split(poly(code, p, false), " + ")
	if !last && len(terms) > 9 {
		terms = slices.Concat(terms[:3], []string{"…"}, terms[len(terms)-2:])
	}
	return strings.Join(terms, " + ")
}

func taps(code *codes.Code) *chapter {
	generators, k := code.Taps(), code.Info().ConstraintLength
	return &chapter{
		name: "generators", title: "Generators", steps: len(generators),
		about: "Each output bit is a sum of the input and some of the bits before it. D is a delay of one clock.",
		body: func(s *sheet) {
			s.table([]string{"output", "octal", "taps", "polynomial"}, len(generators), func(i int) []draw.Line {
				bits := fmt.Sprintf("%0*b", k, generators[i])
				var terms []string
				for delay, bit := range bits {
					if bit == '1' {
						terms = append(terms, gf.Term("D", delay))
					}
				}
				return draw.Plain.Cells(strconv.Itoa(i), strconv.FormatInt(int64(generators[i]), 8), bits, strings.Join(terms, " + "))
			})
		},
	}
}

// transitions lists the branches of the trellis, for the first states.
func transitions(code *codes.Code) *chapter {
	const mostStates = 64
	states := 1 << (code.Info().ConstraintLength - 1)
	ch := &chapter{
		name: "states", title: "States", steps: min(states, mostStates),
		about: "A state is what the register holds, with the newest bit first. Each input sends some bits, and leads to the next state.",
	}
	ch.body = func(s *sheet) {
		s.table([]string{"state", "0 sends", "to", "1 sends", "to"}, ch.steps, func(state int) []draw.Line {
			cells := []string{stateName(code, state)}
			for input := range codes.Symbol(2) {
				next, output := code.Branch(state, input)
				cells = append(cells, bitString(output), stateName(code, next))
			}
			return draw.Plain.Cells(cells...)
		})
		if states > mostStates {
			s.leftOut(states-mostStates, "state")
		}
	}
	return ch
}
