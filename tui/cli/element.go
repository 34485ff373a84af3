package cli

import (
	"context"
	"errors"
	"math/big"

	"gf-tui/engine/gf"
	"gf-tui/engine/minpoly"
	"gf-tui/views/draw"
)

// elementResult is an element in every representation.
type elementResult struct {
	Hex     string  `json:"hex"`
	Power   *string `json:"power"`
	Vector  string  `json:"vector"`
	Normal  string  `json:"normal"`
	Dual    string  `json:"dual"`
	Order   *string `json:"order"`
	Trace   uint    `json:"trace"`
	Minpoly string  `json:"minpoly"`
	Modulus string  `json:"modulus"`
}

// describeElement takes the logarithm of z too, or nil if there is none or it is unknown.
func describeElement(f *gf.Field, z gf.Element, power *big.Int) elementResult {
	var order *big.Int // stays nil if there is none, or it is unknown
	if power != nil {
		order, _ = f.OrderOfPower(power)
	} else {
		order, _ = f.Order(z)
	}
	return elementResult{
		Hex: z.Hex(), Power: decimal(power), Vector: f.Binary(z),
		Normal: f.Normal().Coordinates(z).String(), Dual: f.Dual().Coordinates(z).String(),
		Order: decimal(order), Trace: f.Trace(z), Minpoly: minpoly.Of(f, z).Hex(), Modulus: f.Modulus().Hex(),
	}
}

// logarithm returns the power of z, from those that a calculation has found if it is among them.
// It is nil if z has none, or it is unknown.
func logarithm(ctx context.Context, n *draw.Notation, found map[gf.Element]*big.Int, z gf.Element) (*big.Int, error) {
	if e := found[z]; e != nil {
		return e, nil
	}
	if e := n.Log(z); e != nil || z.IsZero() {
		return e, nil
	}
	e, err := n.Field.Log(ctx, z)
	if errors.Is(err, gf.ErrUnknown) {
		return nil, nil
	}
	return e, err
}
