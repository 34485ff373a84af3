package tui

import (
	"context"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"gf-tui/engine/gf"
	"gf-tui/engine/minpoly"
	"gf-tui/views"
	"gf-tui/views/draw"
)

// The settings that make up a field.
const (
	SettingDegree    = "degree"
	SettingPoly      = "poly"
	settingGenerator = "generator"
	settingNormal    = "normal"
	settingDualBase  = "dual-base"
	settingDualScale = "dual-scale"
)

const defaultM = 4

// FieldSettings returns the settings that choose a field and its generator.
func FieldSettings() []views.Setting {
	names := func() (names []string) {
		for _, named := range gf.NamedModuli() {
			names = append(names, named.Name)
		}
		return names
	}
	return []views.Setting{
		{Name: SettingDegree, Short: "m", Arg: "M", Help: "work in GF(2^M), for M from 2 to 571"},
		{Name: SettingPoly, Arg: "P", Help: "the modulus, like x^4+x+1, 0x13, [4,1,0] or aes", Values: names},
		{Name: settingGenerator, Arg: "ELEMENT", Help: "the primitive element to call a (alpha)"},
	}
}

// BasisSettings returns the settings that choose the normal and the dual basis.
func BasisSettings() []views.Setting {
	return []views.Setting{
		{Name: settingNormal, Arg: "ELEMENT", Help: "the normal element (default: the first normal power of a)"},
		{Name: settingDualBase, Arg: "ELEMENT", Help: "dual coordinate k of z is Tr(scale*z*base^k) (default x)"},
		{Name: settingDualScale, Arg: "ELEMENT", Help: "the scale of the dual basis (default 1)"},
	}
}

// Field returns the field that the settings ask for. Without a degree or a modulus it starts from
// the given one, or from GF(2⁴) if that is nil.
func (s Settings) Field(f *gf.Field) (*gf.Field, error) {
	_, hasDegree := s[SettingDegree]
	_, hasPoly := s[SettingPoly]
	var err error
	if hasDegree || hasPoly || f == nil {
		if f, err = s.plainField(); err != nil {
			return nil, err
		}
	}
	for _, choice := range []struct {
		name string
		with func(*gf.Field, gf.Element) (*gf.Field, error)
	}{
		{settingGenerator, (*gf.Field).WithGenerator},
		{settingNormal, (*gf.Field).WithNormal},
		{settingDualBase, func(f *gf.Field, z gf.Element) (*gf.Field, error) { return f.WithDual(z, f.DualScale()) }},
		{settingDualScale, func(f *gf.Field, z gf.Element) (*gf.Field, error) { return f.WithDual(f.DualBase(), z) }},
	} {
		text, given := s[choice.name]
		if !given {
			continue
		}
		z, err := f.ParseElement(text)
		if err == nil {
			f, err = choice.with(f, z)
		}
		if err != nil {
			return nil, fmt.Errorf("%s: %w", choice.name, err)
		}
	}
	return f, nil
}

func (s Settings) plainField() (*gf.Field, error) {
	m := 0
	if text, given := s[SettingDegree]; given {
		var err error
		if m, err = parseDegree(text); err != nil {
			return nil, err
		}
	}
	text, given := s[SettingPoly]
	switch {
	case !given && m == 0:
		return gf.DefaultField(defaultM)
	case !given:
		return gf.DefaultField(m)
	}
	modulus, err := gf.ParseModulus(text, m)
	if err != nil {
		return nil, err
	}
	f, err := gf.NewField(modulus)
	if reducible := new(gf.ReducibleError); errors.As(err, &reducible) {
		return nil, refuseReducible(modulus, strings.TrimSpace(text), m == 0)
	}
	return f, err
}

var onlyBits = views.Pattern(`^[01]{3,}$`)

// refuseReducible names the factors, a nearby irreducible modulus, and what else the text may have meant.
func refuseReducible(modulus gf.Poly, text string, degreeUnstated bool) error {
	ctx := context.Background() // degree 571 at most, which takes milliseconds
	factors, err := minpoly.Factor(ctx, modulus)
	if err != nil {
		return err
	}
	nearest, err := minpoly.Nearest(ctx, modulus)
	if err != nil {
		return err
	}
	const terms = 12
	var product strings.Builder
	for _, factor := range minpoly.Collect(factors) {
		product.WriteString(gf.Term("("+draw.Poly(factor.Poly, terms)+")", factor.Times))
	}
	advice := draw.PolyAndHex(nearest, terms).String() + " is irreducible"
	if onlyBits().MatchString(text) {
		advice += fmt.Sprintf("; %[1]s was read as decimal, so for binary write 0b%[1]s", text)
	} else if degreeUnstated && (modulus.Degree()+1)%4 <= 1 && strings.HasPrefix(strings.ToLower(text), "0x") {
		advice += "; if the top term is left out, give m too"
	}
	return fmt.Errorf("the modulus %s is reducible: it is %s; %s", draw.Poly(modulus, terms), &product, advice)
}

var (
	bareDegree = views.Pattern(`^\s*(?i:m\s*=?\s*)?(\d{1,3})\s*$`)
	fieldName  = views.Pattern(`^\s*(?i:gf)\s*\((.*)\)\s*$`)
)

// parseDegree reads m as a number, or from the name of a field: GF(2^8) or GF(256).
func parseDegree(text string) (int, error) {
	name, m := fieldName().FindStringSubmatch(text), 0
	if name != nil {
		size, err := gf.ParseInteger(name[1])
		if err != nil || size.Sign() <= 0 || int(size.TrailingZeroBits()) != size.BitLen()-1 {
			return 0, fmt.Errorf("the size of %.40q must be a power of 2, as in GF(2^8) or GF(256)", text)
		}
		m = size.BitLen() - 1
	} else if n, err := gf.ParseInteger(text); err == nil && n.BitLen() < 31 {
		m = int(n.Int64())
	}
	if m < gf.MinM || m > gf.MaxM {
		return 0, fmt.Errorf("m must be a whole number from %d to %d, not %.40q", gf.MinM, gf.MaxM, text)
	}
	return m, nil
}

func fieldSize(m int) string {
	if m > 32 {
		return "2" + gf.Superscript(m) + " elements"
	}
	return draw.Count(uint64(1)<<m, "element")
}

func (e *Explorer) chooseField() {
	f := e.env.Field()
	chooser := views.Chooser{
		Title: "Field", Free: true, Current: strconv.Itoa(f.M()),
		Hint:    "Choose one, or type m (2 to 571) or a modulus: x^8+x^4+x^3+x+1, 0x11b.",
		Columns: []draw.Column{{Title: "m", Right: true}, {Title: "modulus", Max: 32}, {Title: "hex", Max: 12}, {Title: "about"}},
		Submit: func(text string) error {
			if match := bareDegree().FindStringSubmatch(text); match != nil {
				return e.apply(Settings{SettingDegree: match[1]})
			}
			if strings.HasPrefix(strings.ToLower(strings.TrimSpace(text)), "gf") {
				return e.apply(Settings{SettingDegree: text})
			}
			return e.apply(Settings{SettingPoly: text})
		},
	}
	add := func(value string, p gf.Poly, name string) {
		cells := draw.Plain.Cells(strconv.Itoa(p.Degree()), p.String(), p.Hex(), name)
		chooser.Choices = append(chooser.Choices, views.Choice{Value: value, Cells: cells})
	}
	listed := func(m int) bool { return m <= 24 || m == 32 || m == 64 }
	for m := gf.MinM; m <= 64; m++ {
		if p, err := gf.DefaultModulus(m); err == nil && listed(m) {
			add(strconv.Itoa(m), p, fieldSize(m))
		}
	}
	for _, named := range gf.NamedModuli() {
		add(named.Name, named.Modulus, named.Name+": "+named.Use)
		if named.Modulus.Equal(f.Modulus()) && named.Name != "qr" { // which is the default of its degree
			chooser.Current = named.Name
		}
	}
	if p, err := gf.DefaultModulus(f.M()); chooser.Current == strconv.Itoa(f.M()) && (err != nil || !p.Equal(f.Modulus()) || !listed(f.M())) {
		chooser.Current = f.Modulus().Hex()
		add(chooser.Current, f.Modulus(), "the present one")
	}
	e.env.Send(chooser)
}
