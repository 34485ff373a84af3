package draw

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

const (
	raisedRunes, raisedASCII   = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺⁽⁾ᵐⁿⁱʲᵏᵈᵉᵗᵀʳˢᴸᴺᵃᵇ", "0123456789-+()mnijkdetTrsLNab"
	loweredRunes, loweredASCII = "₀₁₂₃₄₅₆₇₈₉₋₊ᵢⱼₖₘₙₜₗ", "0123456789-+ijkmntl"
)

// toASCII writes text as one would type it: x²ʲ as x^(2j), βⱼ as beta_j, and z·x as z*x.
func toASCII(s string) string {
	s = strings.ReplaceAll(strings.ReplaceAll(s, "↑↓", "up/dn"), "←→", "lt/rt") // ^v would read as a key
	var b strings.Builder
	for before := ' '; s != ""; {
		r, size := utf8.DecodeRuneInString(s)
		switch {
		case r >= ' ' && r <= '~':
			b.WriteRune(r)
		case strings.ContainsRune(raisedRunes, r):
			size = len(s) - len(strings.TrimLeft(s, raisedRunes))
			b.WriteString("^" + bracketed(s[:size], raisedRunes, raisedASCII))
		case r == '·' && multiplies(before, s[size:]):
			b.WriteByte('*')
		case r == '×' && unicode.IsDigit(before) && strings.IndexAny(s[size:], "0123456789") == 0 && !hasExponent(s[size:]):
			b.WriteByte('x')
		case strings.ContainsRune(loweredRunes, r) && runsOn(before, r):
			size = len(s) - len(strings.TrimLeft(s, loweredRunes))
			b.WriteString("_" + bracketed(s[:size], loweredRunes, loweredASCII))
		default:
			b.WriteString(transliterate(r))
		}
		before, s = r, s[size:]
	}
	return b.String()
}

// hasExponent reports whether the number that a text starts with is raised to a power.
func hasExponent(s string) bool {
	return strings.IndexAny(strings.TrimLeft(s, "0123456789"), raisedRunes) == 0
}

// bracketed writes an exponent or an index on the line, in brackets unless it is one number or one letter.
func bracketed(run, from, to string) string {
	var b strings.Builder
	for _, r := range run {
		plain, _ := lookUp(r, from, to)
		b.WriteString(plain)
	}
	text := b.String()
	if size := strings.TrimPrefix(text, "-"); len(size) <= 1 || strings.Trim(size, "0123456789") == "" || text[0] == '(' {
		return text
	}
	return "(" + text + ")"
}

// multiplies tells a dot between factors from one that stands for an empty place among bits.
func multiplies(before rune, rest string) bool {
	after, _ := utf8.DecodeRuneInString(rest)
	return unicode.IsLetter(after) || after == '(' || unicode.IsLetter(before) || before == ')' || strings.ContainsRune(raisedRunes+loweredRunes, before)
}

// runsOn reports whether an index would read as part of what is before it: u7₀ is not u70.
func runsOn(before, index rune) bool {
	if index >= '₀' && index <= '₉' {
		return before >= '0' && before <= '9'
	}
	return unicode.IsLetter(before) && !strings.ContainsRune(loweredRunes, before)
}

// lookUp finds r in from, and returns the character at the same place in the ASCII string to.
func lookUp(r rune, from, to string) (string, bool) {
	at := strings.IndexRune(from, r)
	if at < 0 {
		return "", false
	}
	i := utf8.RuneCountInString(from[:at])
	return to[i : i+1], true
}

// asciiFor pairs each group of characters with the text that stands for them.
var asciiFor = [...][2]string{
	{"α", "a"}, {"β", "beta"}, {"γ", "gamma"}, {"δΔ", "d"}, {"λ", "lam"}, {"Λ", "L"}, {"Ω", "W"}, {"ω", "w"}, {"Γ", "G"}, {"Ψ", "P"}, {"σ", "s"},
	{"φϕ", "phi"}, {"µμ", "u"}, {"π", "pi"}, {"θ", "theta"}, {"ε", "e"}, {"ρ", "rho"}, {"τ", "tau"}, {"Σ∑", "sum"}, {"Π∏", "prod"},
	{"·⋅∙", "."}, {"×", "*"}, {"÷", "/"}, {"−–—", "-"}, {"⊕", "+"}, {"⊗", "*"}, {"∧", "&"}, {"¬", "!"}, {"√", "sqrt "}, {"∞", "inf"},
	{"≤", "<="}, {"≥", ">="}, {"≠", "!="}, {"≈", "~"}, {"≡", "=="}, {"±", "+-"}, {"∈", "in"}, {"⊂", "<"}, {"…⋯", "..."}, {"⋮", ":"}, {"′‘’", "'"}, {"“”", `"`},
	{"→⇒↦", "->"}, {"←", "<-"}, {"↔", "<->"}, {"↑▲△▴", "^"}, {"↓▼▽▾", "v"}, {"▶▸▷►›»", ">"}, {"◀◂◁◄‹«", "<"}, {"↕", "|"},
	{"✓✔", "+"}, {"✗", "!"}, {"●•★", "*"}, {"○◦", "o"}, {"◆", "@"}, {"◇□", "o"}, {"■█▓▇▆▅▀▌▐▉▊▋", "#"}, {"▄▃▒", "="}, {"░", "."}, {"▁▂", "_"}, {"‾▔", "-"},
	{"▏▕‖", "|"}, {"╌┄┈", "-"}, {"╎┆┊", ":"}, {"═", "="}, {"║", "H"}, {"╱", "/"}, {"╲", `\`}, {"╳", "X"}, {"⌈⌊", "["}, {"⌉⌋", "]"}, {"␣", "_"}, {"\u00a0", " "},
}

func transliterate(r rune) string {
	if plain, ok := lookUp(r, loweredRunes, loweredASCII); ok {
		return plain
	}
	if arms, ok := ArmsOf(r); ok {
		return string(arms.ascii())
	}
	for _, pair := range asciiFor {
		if strings.ContainsRune(pair[0], r) {
			return pair[1]
		}
	}
	return "?"
}
