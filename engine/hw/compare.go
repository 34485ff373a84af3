package hw

import (
	"context"
	"errors"
	"slices"

	"gf-tui/engine/gf"
)

// Cost is the measurement of one circuit, or the reason why the field has none.
type Cost struct {
	Stats
	Err *NotApplicableError // nil if the circuit was built
}

// Comparison is one architecture's line in the comparison for a field.
type Comparison struct {
	Generator Generator
	Basis     string // that of the circuit's own result, such as "standard" or "normal"
	Computes  string // what it gives in its own form
	Converts  bool   // Standard differs from Own in its ports or in what it computes

	Own, Standard Cost     // as it stands, and with StandardIO
	Textbook      *Formula // nil if there is none
}

// Compare builds and measures the architecture with and without conversions to the standard basis,
// whatever options.StandardIO says. It keeps no netlist.
func (g Generator) Compare(ctx context.Context, f *gf.Field, options Options) (Comparison, error) {
	line := Comparison{Generator: g}
	measure := func(cost *Cost, standardIO bool) (*Circuit, error) {
		options.StandardIO = standardIO
		c, err := Build(ctx, g.Name, f, options)
		if errors.As(err, &cost.Err) {
			return nil, nil
		}
		if err == nil {
			cost.Stats = c.stats
		}
		return c, err
	}
	c, err := measure(&line.Own, false)
	if err != nil {
		return Comparison{}, err
	}
	if c != nil {
		f = c.field // the formula may depend on a basis that the generator chose
	}
	if formula, ok := g.formula(f); ok {
		line.Textbook = &formula
	}
	line.Standard = line.Own
	if c == nil {
		return line, nil
	}
	line.Basis, line.Computes, line.Converts = c.result.Basis.name, c.Computes(), !c.isPlain()
	if line.Converts {
		line.Standard = Cost{}
		_, err = measure(&line.Standard, true)
	}
	return line, err
}

// isPlain reports whether StandardIO would leave the circuit as it is.
func (c *Circuit) isPlain() bool {
	return !c.function.isScaled() && c.result.Basis.standard &&
		!slices.ContainsFunc(c.operands, func(p Port) bool { return !p.Basis.standard })
}
