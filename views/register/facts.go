package register

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"gf-tui/engine/gf"
	"gf-tui/engine/lfsr"
	"gf-tui/views/draw"
)

const listedCycles = 12

func (v *view) algebraFacts() []draw.Fact {
	m := v.now()
	facts := PolyFacts(m.poly)
	hex := paddedHex
	if m.cells() > longRegister {
		hex = func(r lfsr.Register) string { return r.State().Hex() }
	}
	state := draw.Text(hex(m.register()))
	switch other := m.register().As(1 - m.form); {
	case v.mode != sequence && v.mode != division:
	case other.State().Equal(m.State):
		state = state.Add(draw.Dim, " in both forms")
	default:
		state = state.Add(draw.Dim, fmt.Sprintf(", or %s if %v", hex(other), other.Form()))
	}
	facts = append(facts, draw.Fact{Label: "state", Value: state})
	if n := v.notation(); n != nil && v.mode != multiplication {
		facts = append(facts, elementFacts(n, n.Field.Element(m.matched()))...)
	}
	return append(facts, v.periodFacts()...)
}

// elementFacts names a state as an element, unless that would only repeat its hex.
func elementFacts(n *draw.Notation, z gf.Element) []draw.Fact {
	var names []string
	if power := n.Log(z); power != nil {
		names = append(names, gf.FormatPower(power))
	}
	if z.Poly().Weight() <= spelledTerms/2 {
		names = append(names, n.Field.Polynomial(z))
	}
	if len(names) == 0 {
		return nil
	}
	return []draw.Fact{{Label: "element", Value: draw.Text(strings.Join(slices.Compact(names), " = ")).Add(draw.Dim, " in "+n.Field.String())}}
}

// pending says why there is no analysis, or is nil if there is one.
func (a *analysis) pending() draw.Line {
	switch {
	case !a.done:
		return draw.Warn.Text("working…")
	case errors.Is(a.err, context.Canceled):
		return draw.Warn.Text("cancelled").Add(draw.Plain, ": any change starts it again")
	case a.err != nil:
		return draw.Bad.Text(a.err.Error())
	}
	return nil
}

func (v *view) periodFacts() []draw.Fact {
	a := &v.analysis
	if line := a.pending(); line != nil {
		return []draw.Fact{{Label: "period", Value: line}}
	}
	facts := []draw.Fact{PeriodFact(a.register, a.period, a.lead, a.structure)}
	facts = append(facts, cycleFacts(v.env.Theme, a.structure)...)
	if v.mode == encoding && a.period != nil && a.lead == 0 {
		facts = append(facts, draw.TextFact("code", [...]string{
			"longer than the period, so two errors can pass unseen", "cyclic, as its length is the period", "cyclic, shortened from the period",
		}[1+a.period.Cmp(big.NewInt(int64(v.trace.end)))]))
	}
	return facts
}

// cycleFacts lists the cycles by length, each with a bar for its share of all the states.
func cycleFacts(theme *draw.Theme, s lfsr.Structure) []draw.Fact {
	var facts []draw.Fact
	label := "cycles"
	for _, c := range s.Cycles[:min(len(s.Cycles), listedCycles)] {
		states := new(big.Float).SetInt(new(big.Int).Mul(c.Count, c.Length))
		share, _ := states.SetMantExp(states, -s.Poly.Degree()).Float64()
		brief := func(n *big.Int) draw.Line { return theme.Abridge(draw.Text(number(n)), 27) }
		line := draw.Join(draw.Gauge(draw.Accent, share, 8), draw.Text(" "), brief(c.Count), draw.Dim.Text(" of length "), brief(c.Length))
		facts, label = append(facts, draw.Fact{Label: label, Value: line}), ""
	}
	if more := len(s.Cycles) - listedCycles; more > 0 {
		facts = append(facts, draw.TextFact("", "and "+draw.Count(more, "shorter length")))
	}
	return facts
}

// modelFacts gives the parameters, and the way from the register to the CRC.
func (v *view) modelFacts() []draw.Fact {
	model, state := v.model, v.now().State
	either := func(flag bool, yes, no string) draw.Line {
		if flag {
			return draw.Text("true").Add(draw.Dim, ", "+yes)
		}
		return draw.Text("false").Add(draw.Dim, ", "+no)
	}
	facts := []draw.Fact{
		{Label: "poly", Value: draw.Text(model.Hex(model.Poly)).Add(draw.Dim, ", reversed "+model.Hex(model.Poly.Reverse(model.Width)))},
		draw.TextFact("init", model.Hex(model.Init)),
		{Label: "refin", Value: either(model.RefIn, "lowest bit first", "highest bit first")},
	}
	if i := v.at / 8; i < len(v.message) {
		facts = append(facts, draw.Fact{Label: "byte", Value: draw.Textf("%d of %d: 0x%02x = %08[3]b", i+1, len(v.message), v.message[i])})
	} else {
		facts = append(facts, draw.TextFact("byte", fmt.Sprintf("all %d are in", len(v.message))))
	}
	value := draw.Text(model.Hex(model.Finish(state))).Add(draw.Dim, " so far")
	if v.ended() {
		value = (draw.Good | draw.Bold).Text(model.Hex(model.Finish(state)))
	}
	facts = append(facts,
		draw.TextFact("register", model.Hex(state)),
		draw.Fact{Label: "refout", Value: either(model.RefOut, "reversed to "+model.Hex(model.Reflect(state)), "read as it is")},
		draw.TextFact("xorout", model.Hex(model.XorOut)),
		draw.Fact{Label: "CRC", Value: value},
		draw.Fact{Label: "by table", Value: draw.Text(model.Hex(v.trace.crc)).Add(draw.Dim, " at the end")},
	)
	if len(model.Aliases) > 0 {
		facts = append(facts, draw.TextFact("also", strings.Join(model.Aliases, ", ")))
	}
	return facts
}
