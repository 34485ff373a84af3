package hw

import (
	"fmt"
	"strings"

	"gf-tui/engine/gf"
)

// Goal is what a generator makes small where it has a choice.
type Goal uint8

// The goals.
const (
	Area  Goal = iota // the number of gates
	Depth             // the longest path
)

// String returns "area" or "depth".
func (g Goal) String() string {
	if g > Depth {
		return "unknown"
	}
	return [...]string{Area: "area", Depth: "depth"}[g]
}

// ParseGoal reads "area" or "depth".
func ParseGoal(text string) (Goal, error) {
	for _, g := range []Goal{Area, Depth} {
		if strings.EqualFold(strings.TrimSpace(text), g.String()) {
			return g, nil
		}
	}
	return Area, fmt.Errorf("no goal is called %.40q: choose area or depth", text)
}

// Options are the choices beside the architecture and the field. The zero value takes every default,
// and a circuit ignores those that do not bear on it.
type Options struct {
	Constant gf.Element // the factor of the circuit const
	Goal     Goal

	// Gaussian gives the Massey-Omura multipliers the Gaussian normal basis of the lowest type in
	// place of the field's own. It takes far fewer gates, and exists unless m is a multiple of 8.
	Gaussian bool

	// StandardIO adds the conversions that make the circuit take its operands in the standard
	// basis and give the plain result in it.
	StandardIO bool
}

func (o Options) check() error {
	if o.Goal != Area && o.Goal != Depth {
		return fmt.Errorf("there is no goal %d: choose Area or Depth", o.Goal)
	}
	return nil
}
