package playground

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"sync"

	"gf-tui/engine/codes"
	"gf-tui/engine/gf"
	"gf-tui/views"
	"gf-tui/views/draw"
)

func settings() []views.Setting {
	return slices.Concat([]views.Setting{CodeSetting()}, ConventionSettings(), []views.Setting{
		{Name: "message", Arg: "TEXT", Help: "the message to encode: a text, a list of symbols, or hex:DIGITS", Set: views.Setter((*view).setMessage)},
		{Name: "received", Arg: "WORD", Help: "a received word to decode: a list of symbols, or hex:DIGITS", Set: views.Setter((*view).setReceived)},
		{Name: "interleave", Arg: "DEPTH", Help: "how many blocks the Codes view interleaves", Set: views.Setter((*view).setDepth)},
		{Name: "noise", Arg: "NOISE", Help: "random damage: errors in each block, like 3 or 1+2 with erasures, or a channel, like bsc:0.01", Set: views.Setter((*view).setNoise)},
		{Name: "locator", Arg: "METHOD", Help: "how to find the error locator: berlekamp-massey or euclid",
			Values: func() []string { return []string{"berlekamp-massey", "euclid"} }, Set: views.Setter((*view).setMethod)},
	})
}

// CodeSetting names the code, in the view and in the commands.
func CodeSetting() views.Setting {
	return views.Setting{Name: "code", Arg: "CODE", Help: "the code, like rs:255,223, bch:15,7 or ccsds", Values: listedNames, Set: views.Setter((*view).setCode)}
}

// listed is a row of the list of codes.
type listed struct {
	info codes.Info
	use  string
}

// catalogue keeps only the parameters of the codes, which take milliseconds to build.
var catalogue = sync.OnceValue(func() (rows []listed) {
	for _, entry := range codes.Catalogue() {
		rows = append(rows, listed{entry.Code.Info(), entry.Use})
	}
	return rows
})

func listedNames() []string {
	names := make([]string, len(catalogue()))
	for i, row := range catalogue() {
		names[i] = row.info.Name
	}
	return names
}

func (v *view) chooseCode() {
	chooser := views.Chooser{
		Title: "Code", Free: true, Current: v.code.String(),
		Hint: "Choose one, or type any, such as rs:31,25, bch:127,106 or conv:5,23,35.",
		Columns: []draw.Column{
			{Title: "code", Max: 18}, {Title: "n", Right: true}, {Title: "k", Right: true}, {Title: "t", Right: true},
			{Title: "d", Right: true}, {Title: "rate"}, {Title: "where"},
		},
		Submit: func(name string) error {
			for _, row := range catalogue() {
				if row.info.Name == name {
					return v.pick(name, row.info.T)
				}
			}
			if strings.Contains(strings.ToLower(name), "cyclic") {
				v.buildCyclic(name)
				return nil
			}
			return v.setCode(name)
		},
	}
	for _, row := range catalogue() {
		i := row.info
		cells := draw.Plain.Cells(i.Name, strconv.Itoa(i.N), strconv.Itoa(i.K), strconv.Itoa(i.T), Distance(i), fmt.Sprintf("%.2f", i.Rate()))
		cells = append(cells, v.env.Theme.Cut(draw.Text(row.use), max(v.width, 80)-55)) // what the other columns leave
		chooser.Choices = append(chooser.Choices, views.Choice{Value: i.Name, Cells: cells})
	}
	v.env.Send(chooser)
}

// buildCyclic changes to a cyclic code in the background, as its decoder may have a million syndromes to list.
// A name that is refused comes back in a prompt.
func (v *view) buildCyclic(name string) {
	options := codes.Options{NonSystematic: v.options.NonSystematic}
	views.Start(v.env, &v.building, "building the code", func(context.Context, *views.Progress) (*codes.Code, error) {
		return codes.Parse(name, options)
	}, func(code *codes.Code, err error) {
		if err == nil {
			err = v.take(code, options, v.source, v.depth)
		}
		if v.env.Report(err); err != nil && !errors.Is(err, context.Canceled) {
			v.env.Send(views.Prompt{Label: "code", Typed: name, Hint: err.Error(), Submit: v.setCode})
		}
	})
}

func (v *view) setCode(name string) error { return v.pick(name, 0) }

// pick changes to a code. It keeps the field that the user chose if the code corrects t errors there,
// and the conventions if the code takes them.
func (v *view) pick(name string, t int) (err error) {
	fields := []*gf.Field{nil}
	if v.env.FieldChosen() {
		fields = []*gf.Field{v.env.Field(), nil}
	}
	for _, f := range fields {
		for _, options := range []codes.Options{v.options, {}} {
			var code *codes.Code
			if code, err = parseIn(f, name, options); err == nil && code.Info().T >= t {
				return v.take(code, options, v.source, v.depth)
			}
		}
	}
	return err
}

func parseIn(f *gf.Field, name string, options codes.Options) (*codes.Code, error) {
	options.M, options.Field = 0, f
	return codes.Parse(name, options)
}

// sameField reports whether two fields have the same modulus and the same α.
func sameField(f, g *gf.Field) bool {
	return f.Modulus().Equal(g.Modulus()) && f.Generator() == g.Generator()
}

// take changes to a code that the user asked for, and makes its field the current one.
func (v *view) take(code *codes.Code, options codes.Options, from source, depth int) error {
	if err := v.use(code, from, depth); err != nil {
		return err
	}
	v.options, v.picked, v.remark = options, true, ""
	if f := code.Info().Field; f != nil && !sameField(f, v.env.Field()) {
		v.env.SetField(f)
		v.field = f
	}
	return nil
}

// use sends a source with another code, or the example if the code cannot take it. The damage
// stays if the words keep their shape.
func (v *view) use(code *codes.Code, from source, depth int) error {
	old := v.frames
	f, refusal := newFrames(code, from, depth)
	if refusal != nil {
		var err error
		if f, err = newFrames(code, source{}, 1); err != nil {
			return err
		}
		v.env.Send(views.Notice{Text: "Back to the example, since " + refusal.Error()})
	}
	s := setup{f, v.damage}
	if refusal != nil || f.source != old.source || f.n != old.n || f.k != old.k || f.count != old.count || code.Info().SymbolBits != old.code.Info().SymbolBits {
		s.damage, v.block, v.position, v.burst, v.noise = exampleDamage(f), 0, 9*f.n/15, 0, nil
	}
	v.history, v.undone, v.design, v.summary, v.title = nil, nil, reader{}, reader{}, headlineOf(code)
	v.building.Cancel()
	v.weighing.Cancel()
	v.adopt(s)
	v.prepareDesign()
	return nil
}

// exampleCode names a code that shows a field well.
func exampleCode(m int) string {
	return [...]string{2: "rs:3,1", "rs:7,3", "rs:15,11", "rs:31,25", "rs:63,55", "rs:127,111", "rs:255,223", "rs:24,16"}[min(m, 9)]
}

// relative names a code of the same family for GF(2^m). A Reed-Solomon code keeps its size.
func relative(info codes.Info, m int) string {
	n := min(1<<m-1, 255)
	switch info.Family {
	case codes.BCH:
		return fmt.Sprintf("bch:%d,%d", n, n-2*m)
	case codes.Hamming:
		return fmt.Sprintf("hamming:%d,%d", n, n-m)
	case codes.SECDED:
		return fmt.Sprintf("secded:%d,%d", n+1, n-m)
	}
	return fmt.Sprintf("rs:%d,%d", info.N, info.K)
}

// follow moves the code into a field that has become the current one, or into the nearest that codes can use.
func (v *view) follow(f *gf.Field) {
	if v.remark = ""; v.code != nil && (v.code.Info().Field == nil || sameField(f, v.code.Info().Field)) {
		return
	}
	m, names := min(f.M(), gf.MaxTableM), []string(nil)
	if v.picked {
		info := v.code.Info()
		names = []string{info.Name, relative(info, m)}
	}
	for i, name := range append(names, exampleCode(m)) {
		for _, options := range []codes.Options{v.options, {}} {
			if options.M, options.Field = m, f; m < f.M() {
				options.Field = nil
			}
			code, err := codes.Parse(name, options)
			if err != nil || v.use(code, v.source, v.depth) != nil {
				continue
			}
			if m < f.M() {
				own := code.Info().Field
				v.remark = fmt.Sprintf("Codes go up to m = %d, so this one works in %s mod %s.", m, own, own.Modulus().Hex())
			} else if i > 0 && v.picked {
				v.remark = fmt.Sprintf("%s does not exist in this field, so this is %s.", names[0], code)
			}
			v.options, v.picked = options, i < len(names)
			return
		}
	}
}

func (v *view) setMethod(name string) error {
	switch name = strings.ToLower(strings.TrimSpace(name)); {
	case name == "euclid" || name == "sugiyama":
		v.method = codes.Euclid
	case name == "bm" || strings.HasPrefix(name, "berlekamp"):
		v.method = codes.BerlekampMassey
	default:
		return fmt.Errorf("%.40q is neither berlekamp-massey nor euclid", name)
	}
	v.stage = v.method.String()
	v.refresh()
	return nil
}
