// Package syndrome finds the few columns of H that add up to a syndrome of a binary code, and with
// them the code's distance: by a table where the patterns of errors are few enough, and else by trapping.
package syndrome

// maxPatterns bounds a Table.
const maxPatterns = 1 << 20

// Patterns returns the number of ways to put at most t errors in n bits.
func Patterns(n, t int) float64 {
	sum, term := 1.0, 1.0
	for w := range min(t, n) {
		term *= float64(n-w) / float64(w+1)
		sum += term
	}
	return sum
}

// Fits reports whether a Table has room for t errors in n bits.
func Fits(n, t int) bool { return Patterns(n, t) <= maxPatterns }

// Table holds the syndromes of all the patterns of up to T errors. It is safe to share.
type Table struct {
	T        int
	columns  []uint64
	position map[uint64]uint16 // one error of the pattern; the others are those of the syndrome without its column
}

// NewTable takes in the patterns of 1, 2, … errors, up to wanted, while they fit and their syndromes
// differ. No fewer than d columns add up to 0, and it reports whether it met d that do.
func NewTable(columns []uint64, wanted int) (s *Table, d int, met bool) {
	s = &Table{columns: columns, position: map[uint64]uint16{0: 0}}
	for ; s.T < wanted && Fits(len(columns), s.T+1); s.T++ {
		odd := false // a pattern of T+1 errors looks like a lighter one
		s.eachPattern(s.T+1, 0, 0, func(syndrome uint64, _ int) {
			_, taken := s.position[syndrome]
			odd = odd || taken
		})
		if odd {
			return s, 2*s.T + 1, true
		}
		even := false // two of them look alike
		s.eachPattern(s.T+1, 0, 0, func(syndrome uint64, last int) {
			_, taken := s.position[syndrome]
			even, s.position[syndrome] = even || taken, uint16(last)
		})
		if even {
			s.eachPattern(s.T+1, 0, 0, func(syndrome uint64, _ int) { delete(s.position, syndrome) })
			return s, 2*s.T + 2, true
		}
	}
	return s, 2*s.T + 1, false
}

// eachPattern visits sum plus each choice of weight columns, from the given one on.
func (s *Table) eachPattern(weight, from int, sum uint64, visit func(syndrome uint64, last int)) {
	for p := from; p+weight <= len(s.columns); p++ {
		if weight == 1 {
			visit(sum^s.columns[p], p)
		} else {
			s.eachPattern(weight-1, p+1, sum^s.columns[p], visit)
		}
	}
}

// Find appends the positions of the pattern that has a syndrome, and reports whether there is one.
func (s *Table) Find(positions []int, syndrome uint64) ([]int, bool) {
	for syndrome != 0 {
		p, found := s.position[syndrome]
		if !found {
			return positions, false
		}
		positions, syndrome = append(positions, int(p)), syndrome^s.columns[p]
	}
	return positions, true
}
