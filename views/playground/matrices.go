package playground

import (
	"fmt"
	"strings"

	"gf-tui/engine/codes"
	"gf-tui/views/draw"
)

// widestMatrix is the most columns of a matrix that is shown.
const widestMatrix = 255

// matrix returns all the rows, or nil if they are too long to show.
func matrix(columns, count int, row func(i int) ([]codes.Symbol, error)) [][]codes.Symbol {
	if columns > widestMatrix {
		return nil
	}
	rows := make([][]codes.Symbol, count)
	for i := range rows {
		var err error
		if rows[i], err = row(i); err != nil {
			return nil
		}
	}
	return rows
}

// matrixCell is the width of an entry of G or H, with the gap before it.
func matrixCell(code *codes.Code) int {
	if info := code.Info(); info.SymbolBits == 1 && info.N > 32 {
		return 1
	}
	return hexDigits(code) + 1
}

func matrixWidth(code *codes.Code) int { return code.Info().N*matrixCell(code) + 3 }

// shownWidth is the room that so many columns of a matrix take, or 0 if a sentence stands in its place.
func shownWidth(code *codes.Code, columns int) int {
	if code.Info().N > widestMatrix {
		return 0
	}
	return columns*matrixCell(code) + 3
}

// matrixBody writes a matrix with its zeros as dots, and a bar where the parity starts. If it is too wide for
// the screen, it leaves out so many columns at its start, which must be an identity matrix.
func matrixBody(code *codes.Code, count, identity int, row func(i int) ([]codes.Symbol, error)) func(*sheet) {
	return func(s *sheet) {
		info, cell, digits := code.Info(), matrixCell(code), hexDigits(code)
		rows := matrix(info.N, count, row)
		if rows == nil {
			s.paragraphs(draw.Textf("It is too large to show: the limit is %d columns.", widestMatrix))
		}
		first := 0
		if rows != nil && identity > 0 && matrixWidth(code) > s.width && s.medium != onPaper {
			first = identity
			s.paragraphs(draw.Textf("Its first %d columns, the identity, are left out.", first))
		}
		for _, symbols := range rows {
			var b strings.Builder
			for i, z := range symbols[first:] {
				if first+i == info.K && info.Systematic {
					b.WriteString(" │")
				}
				if z == 0 {
					b.WriteString(strings.Repeat(" ", cell-1) + "·")
				} else {
					b.WriteString(strings.Repeat(" ", cell-digits) + hex(z, digits))
				}
			}
			s.lines = append(s.lines, draw.Text(" "+b.String()))
		}
	}
}

func entries(info codes.Info) string {
	if info.SymbolBits == 1 {
		return " A dot is 0."
	}
	return " Entries are in hex, in the standard basis, and a dot is 0."
}

func generatorMatrix(code *codes.Code) *chapter {
	info, identity := code.Info(), 0
	if info.Systematic && info.K > 1 {
		identity = info.K
	}
	return &chapter{
		name: "G", title: fmt.Sprintf("Generator matrix G, %d×%d", info.K, info.N),
		about: "A codeword is its message times G." + entries(info),
		body:  matrixBody(code, info.K, identity, code.GeneratorRow), width: shownWidth(code, info.N-identity),
	}
}

func parityMatrix(code *codes.Code) *chapter {
	info := code.Info()
	return &chapter{
		name: "H", title: fmt.Sprintf("Check matrix H, %d×%d", info.N-info.K, info.N),
		about: "H times any codeword is 0." + entries(info),
		body:  matrixBody(code, info.N-info.K, 0, code.CheckRow), width: shownWidth(code, info.N),
	}
}
