package playground

import (
	"fmt"
	"strconv"

	"gf-tui/engine/codes"
	"gf-tui/engine/gf"
	"gf-tui/views"
	"gf-tui/views/draw"
)

// The settings for what the name of a code leaves open.
const (
	firstRoot     = "first-root"
	rootStep      = "root-step"
	nonSystematic = "non-systematic"
	swapBits      = "swap-bits"
)

// ConventionSettings lists the conventions of a code, for the view and the commands. ReadConvention reads each.
func ConventionSettings() []views.Setting {
	all := []views.Setting{
		{Name: firstRoot, Arg: "N", Help: "Reed-Solomon: the roots are a^(step*(first+i)) (default 1)"},
		{Name: rootStep, Arg: "N", Help: "Reed-Solomon: the step in the roots (default 1)"},
		{Name: nonSystematic, Help: "multiply the message by the generator"},
		{Name: swapBits, Help: "nand: the lowest bit of each byte comes first"},
	}
	for i, s := range all {
		all[i].Set = views.Setter(func(v *view, value string) error { return v.reconsider(s.Name, value) })
	}
	return all
}

// ReadConvention puts the value of one of the ConventionSettings into the options. It passes over any other setting.
func ReadConvention(o *codes.Options, name, value string) error {
	exponent := func(into **int) error {
		n, err := gf.ParseInteger(value)
		if err != nil || n.BitLen() > 31 {
			return fmt.Errorf("%.40q is no whole number below 2^31, such as 0 or 112", value)
		}
		*into = new(int(n.Int64()))
		return nil
	}
	switch name {
	case firstRoot:
		return exponent(&o.FirstRoot)
	case rootStep:
		return exponent(&o.RootStep)
	case nonSystematic:
		o.NonSystematic = value == "true"
	case swapBits:
		o.SwapBits = value == "true"
	}
	return nil
}

// reconsider makes the same code with one convention changed.
func (v *view) reconsider(name, value string) error {
	options := v.options
	if err := ReadConvention(&options, name, value); err != nil {
		return err
	}
	code, err := parseIn(v.code.Info().Field, v.code.String(), options)
	if err != nil {
		return err
	}
	v.options = options
	return v.use(code, v.source, v.depth)
}

func (v *view) chooseConvention() {
	info := v.code.Info()
	ask := func(name, label string, now int) func() error {
		return func() error {
			set := func(text string) error { return v.reconsider(name, text) }
			v.env.Send(views.Prompt{Label: label, Text: strconv.Itoa(now), Submit: set, Hint: "The roots are α^(step·(first+i)), for i from 0."})
			return nil
		}
	}
	chooser, actions := views.Chooser{Title: "Conventions of " + info.Title, Hint: "Enter changes one. The modulus and α are the field's: f changes them."}, map[string]func() error{}
	offer := func(applies bool, name, now string, action func() error) {
		if applies {
			actions[name] = action
			chooser.Choices = append(chooser.Choices, views.Choice{Value: name, Cells: draw.Plain.Cells(name, now)})
		}
	}
	offer(info.Family == codes.ReedSolomon, "first root", strconv.Itoa(info.FirstRoot), ask(firstRoot, "first root", info.FirstRoot))
	offer(info.Family == codes.ReedSolomon, "root step", strconv.Itoa(info.RootStep), ask(rootStep, "root step", info.RootStep))
	offer(true, "systematic", views.Either(info.Systematic, "yes", "no"), func() error { return v.reconsider(nonSystematic, strconv.FormatBool(info.Systematic)) })
	offer(info.SymbolBits == 1 && info.DataBytes > 0, "swap bits", views.Either(info.SwapBits, "yes", "no"), func() error { return v.reconsider(swapBits, strconv.FormatBool(!info.SwapBits)) })
	chooser.Submit = func(name string) error { return actions[name]() }
	v.env.Send(chooser)
}
