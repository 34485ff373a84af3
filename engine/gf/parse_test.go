package gf_test

import (
	"errors"
	"strings"
	"testing"

	"gf-tui/engine/gf"
)

var polyForms = []string{
	"x^4+x+1", "1 + X + X^4", "x⁴+x+1", "x**4+x+1", "x^{4}+x+1", "D^4+D+1", "0x13", "13h", "13H", "0X13", "0b10011", "19",
	"[4,1,0]", "[4 1 0]", "(4, 1, 0,)", "{4,1,0}", "4,1,0", "[0;1;4];", "$x^4 + x + 1$", `\(x^{4}+x+1\)`, `$\alpha^4+\alpha+1$`,
	"x4 + x + 1", "𝑥⁴ + 𝑥 + 1", "x^4\u00a0+\u00a0x\u202f+ 1", "\ufeffx^4−x−1", "g(x) = x^4+x+1.", "0b1_0011", "0b1'0011", "0x13UL",
	"5'h13", "0o23", "x(x^3+1)+1", "(x+1)(x^2+x+1)x+1", "x^2·x^2+x+1", "x^2x^2+x^1+x^0", "(x+1)^4+x", "z.^4 + z + 1", "ｘ^４＋ｘ＋１",
	"x^4 ⊕ x ⊕ 1", "1*x^4+0*x^2+1x+1", "{13}", `\mathtt{0x13}`, "x^(2*2)+x+1\r\n",
	"$13", "$19$", "0x0000 0013", "0b1 0011", "10011_2", "13_16", "x^4+x+1 = 0", "m_{1}(x) = x^4+x+1", "g₁(x) = x⁴+x+1", "p(x) := x^4+x+1",
	`$p(x) \equiv x^4+x+1$`, `p(x) &= x^4+x+1 \\`, `\[ p(x) = x^4+x+1 \]`, "#define POLY 0x13", "const uint8_t poly = 0x13; // CRC-4", "0x13U /* x^4 */",
	"'x^4+x+1'", `p = "1 + D + D^4";`, `\lambda^4+\lambda+1`, "x^4~+~x~+~1", "2^4+2^1+1", "x^4-x-1", "poly = [4 1 0]; % MATLAB",
}

func TestPolynomialForms(t *testing.T) {
	for _, text := range polyForms {
		if p, err := gf.ParsePoly(text); err != nil || p.Hex() != "0x13" {
			t.Errorf("%q: got %s, %v", text, p.Hex(), err)
		}
	}
	for text, want := range map[string]string{
		"AES": "0x11b", "Data Matrix": "0x12d", "B-163": "0x800000000000000000000000000000000000000c9", "[1 1 1]": "0x7",
		"[1,0]": "0x3", "0": "0x0", "x^10": "0x400", "x^{10}": "0x400", "A001h": "0xa001", "11Dh": "0x11d", "X16+X12+X5+1": "0x11021",
	} {
		equal(t, text, must(gf.ParsePoly(text)).Hex(), want)
	}
	equal(t, "-m 8 --poly 0x1d", must(gf.ParseModulus("0x1d", 8)).Hex(), "0x11d")
}

var elementForms = []string{
	"a^7", "α⁷", "A^7", "alpha^-8", "α⁻⁸", "ALPHA^22", "a^3+a+1", "x^3+x+1", "z^3+z+1", "0xb", "{0b}", "0bh", "0b1011", "11", "normal:1110",
	"DUAL: 1010", `$\alpha^{7}$`, "a^3a^4", "α³α⁴", "a^3 a^4", "a^3×a^4", "(a+1)(a^3)", "inv(a^8)", "1/a^8", `\frac{1}{\alpha^{8}}`,
	"sqrt(a^14)", "√a^14", `\sqrt{\alpha^{14}}`, "a^(2^3-1)", "a^(2^m+6)", "a^7*Tr(a^3)", "𝛼⁷", "-a^7", "[0xb],", "a^7 * 0^0", "x3+x+1",
	"a^2^3/a", "a^-(8)", `\alpha^3 \cdot \alpha^4`, `\left(\alpha^{7}\right)`, "a^(10-2-1)", "a^(-2^3)",
	`\{0b\}`, `\texttt{\{0b\}}`, `\mathbf{\alpha^{7}}`, "$0b", "$B", "$a + $1", "$a^7", "D^3+D+1", "$11$", "1011_2",
}

func TestElementForms(t *testing.T) {
	f := field(0x13)
	for _, text := range elementForms {
		if z, err := f.ParseElement(text); err != nil || z.Hex() != "0xb" {
			t.Errorf("%q: got %s, %v", text, z, err)
		}
	}
	aes := field(0x11b)
	for text, want := range map[string]string{"a": "0x3", "x": "0x2", "{57}•{83}": "0xc1", "y^2": "0x4", "a^7+a^7": "0x0"} {
		equal(t, text, must(aes.ParseElement(text)).Hex(), want)
	}
}

func TestErrorsNameTheCauseAndThePlace(t *testing.T) {
	poly := func(text string) error { _, err := gf.ParsePoly(text); return err }
	element := func(text string) error { _, err := field(0x11b).ParseElement(text); return err }
	for _, c := range []struct {
		err    error
		column int
		cause  string
	}{
		{poly(""), 1, "missing"}, {poly("x^4+"), 5, "missing"}, {poly("x⁴+y"), 4, "one variable"}, {poly("11d"), 1, "0x11d"},
		{poly("a001"), 1, "0xa001"}, {poly("[1 0 0 1 1]"), 2, "0b11001"}, {poly("x^4+2x"), 5, "ambiguous"}, {poly("x^65537"), 2, "65536"},
		{poly("x^-1"), 2, "negative"}, {poly("[4,4,0]"), 4, "twice"}, {poly("(x+1"), 1, "not closed"}, {poly("010011"), 1, "0b010011"},
		{poly("(x^60000)(x^60000)"), 10, "65536"}, {poly("x^9^9^9"), 4, "too large"}, {poly("4 1 0"), 3, "no operator"},
		{element("1011"), 1, "0b1011"}, {element("0x100"), 1, "9 bits"}, {element("1/(a+a)"), 2, "zero"}, {element("a7"), 1, "ambiguous"},
		{element("b^2"), 1, "0xb"}, {element("E^2+1"), 1, "0xE"}, {element("ff"), 1, "0xff"}, {element("b"), 1, "0xb"}, {element("g^2"), 1, "ambiguous"}, {element("a+q"), 3, "no value"},
		{element("normal:10"), 1, "8 digits"}, {element("a\x1b"), 2, `'\x1b'`}, {element("1.5"), 1, "whole"}, {element("1/a a"), 5, "brackets"},
		{element("a^a"), 3, "whole number"}, {element("a)"), 2, "closes no"}, {element("0b12"), 1, "binary"}, {element("0011"), 1, "ambiguous"},
		{poly("-1"), 2, "integers"}, {poly("2^16-1"), 6, "integers"}, {poly("10^6"), 3, "integers"}, {poly("~0"), 1, "0xffff"},
		{poly("init = ~0;"), 8, "0xffff"}, {poly("4,129"), 1, "one number"}, {poly("x¹ ⁶+1"), 4, "join"}, {poly("x4 = x+1"), 5, "equation"},
		{poly("x^4 // x"), 6, "missing"}, {element(`\sqrt[3]{a}`), 1, "square roots"}, {element("[1 0 1 1]"), 2, "0b1011"},
		{element(strings.Repeat("(", 201) + "a" + strings.Repeat(")", 201)), 201, "200"},
	} {
		var fault *gf.SyntaxError
		if !errors.As(c.err, &fault) || fault.Column() != c.column || !strings.Contains(fault.Err.Error(), c.cause) {
			t.Errorf("got %v, want column %d and %q", c.err, c.column, c.cause)
		}
	}
	if err := element(strings.Repeat("a+", 40000) + "a"); err == nil || !strings.Contains(err.Error(), "64 KiB") {
		t.Errorf("a long text gave %v", err)
	}
	if err := element(strings.Repeat("(", 200) + "a" + strings.Repeat(")", 200)); err != nil {
		t.Errorf("nesting at the limit gave %v", err)
	}
}

func TestAnUnknownLetterIsNoRootOnceAVariableIsSet(t *testing.T) {
	f := field(0x13)
	automatic := map[string]gf.Element{"ans": gf.One(), "sel": gf.One()}
	equal(t, "z^2", must(f.Evaluate(t.Context(), "z^2", automatic)).Value.Hex(), "0x4")
	for _, text := range []string{"z^2", "d^2", "z"} {
		if _, err := f.Evaluate(t.Context(), text, map[string]gf.Element{"y": gf.One()}); err == nil || !strings.Contains(err.Error(), "has no value") {
			t.Errorf("%s gave %v", text, err)
		}
	}
}

func TestAModulusInAnExpressionIsExplained(t *testing.T) {
	if _, err := field(0x13).ParseElement("inv(x) mod x^4+x+1"); err == nil || !strings.Contains(err.Error(), "column 8: the modulus is no part") {
		t.Error(err)
	}
}

func TestIntegers(t *testing.T) {
	for text, want := range map[string]string{
		"1e3": "1000", "10^3": "1000", "1_000": "1000", "2^10-24": "1000", "0x3e8": "1000", "-5": "-5",
		"1,000": "1000", "12\u202f345 678": "12345678", "2.5e3": "2500", "1.000000e+06": "1000000",
	} {
		equal(t, text, must(gf.ParseInteger(text)).String(), want)
	}
}

func FuzzParsePoly(f *testing.F) {
	for _, text := range polyForms {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		p, err := gf.ParsePoly(text)
		if err != nil {
			equal(t, "lines in the message", strings.Count(err.Error(), "\n"), 0)
			return
		}
		if p.Degree() > gf.MaxDegree {
			t.Fatalf("degree %d", p.Degree())
		}
		if p.Weight() < 1000 {
			equal(t, "read back", must(gf.ParsePoly(p.String())).Hex(), p.Hex())
		}
	})
}

func FuzzParseElement(f *testing.F) {
	for _, text := range elementForms {
		f.Add(text)
	}
	aes := field(0x11b)
	f.Fuzz(func(t *testing.T, text string) {
		z, err := aes.ParseElement(text)
		if err != nil {
			equal(t, "lines in the message", strings.Count(err.Error(), "\n"), 0)
			return
		}
		equal(t, "read back", must(aes.ParseElement(aes.Polynomial(z))), z)
	})
}

func TestCauseDropsOnlyThePlace(t *testing.T) {
	_, err := gf.ParsePoly("x^4+")
	if got := gf.Cause(err).Error(); strings.Contains(got, "column") || !strings.HasSuffix(err.Error(), "column 5: "+got) {
		t.Errorf("the cause of %q is %q", err, got)
	}
	if got := gf.Cause(gf.ErrDivideByZero); !errors.Is(got, gf.ErrDivideByZero) || gf.Cause(nil) != nil {
		t.Errorf("another error becomes %v", got)
	}
}
