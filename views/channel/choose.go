package channel

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"gf-tui/engine/codes"
	model "gf-tui/engine/codes/channel"
	"gf-tui/engine/codes/sim"
	"gf-tui/views"
	"gf-tui/views/draw"
)

// The limits of the view. The command has wider ones.
const (
	maxCurves    = 6
	maxPoints    = 200
	maxGroupBits = 1 << 20
	maxGroupCost = 0.025 // seconds
)

// usualSweeps returns a sweep of each kind over which common codes go from useless to reliable.
func usualSweeps() []string {
	return []string{"bsc:0.0001..0.2", "z:0.0002..0.5", "erasure:0.001..0.7", "ge:0.0001..0.03,0.1,0.002,0.5", "awgn:0..10/0.5"}
}

// around returns a sweep that passes a channel.
func around(c model.Channel) string {
	switch {
	case c.Kind == model.GilbertElliott && c.ToBad > 0:
		_, rest, _ := strings.Cut(c.String(), ",")
		return fmt.Sprintf("ge:%.1g..%.1g,%s", c.ToBad/50, min(c.ToBad*5, 1), rest)
	case c.Kind == model.GilbertElliott:
		return c.String()
	}
	return usualSweeps()[c.Kind-model.Symmetric]
}

// setSweep changes the channels. One channel alone is shown within a sweep, with the cursor on it.
func (s *study) setSweep(text string) error {
	sweep, err := model.ParseSweep(text)
	if err != nil {
		return err
	}
	points := sweep.Points()
	if len(points) > maxPoints {
		return fmt.Errorf("the range has %d points, and the plot takes %d: take a larger step, or use gf-tui code sim", len(points), maxPoints)
	}
	chosen := points[len(points)*2/3]
	if chosen.Kind == model.Gaussian {
		chosen = points[len(points)*3/10]
	}
	if wider, err := model.ParseSweep(around(chosen)); err == nil && len(points) == 1 {
		if points = wider.Points(); !slices.Contains(points, chosen) {
			points = append(points, chosen)
		}
	}
	slices.SortStableFunc(points, func(a, b model.Channel) int { return cmp.Compare(a.Level(), b.Level()) })
	s.sweep, s.spec, s.column = points, sweep.String(), slices.Index(points, chosen)
	s.forget()
	return nil
}

func (v *view) setChannel(text string) error {
	s := *v.study()
	if err := s.setSweep(text); err != nil {
		return err
	}
	if v.page == viterbiPage && s.kind() != model.Gaussian {
		return errors.New("only Gaussian noise gives soft decisions: try awgn:0..10/0.5")
	}
	*v.study() = s
	v.changed()
	return nil
}

func parseLinks(text string) ([]sim.Link, error) {
	names := sim.SplitLinks(text)
	if len(names) == 0 || len(names) > maxCurves {
		return nil, fmt.Errorf("name 1 to %d codes, such as uncoded rs:255,223 conv:7,171,133/hard", maxCurves)
	}
	links := make([]sim.Link, len(names))
	for i, name := range names {
		var err error
		if links[i], err = sim.ParseLink(name, sim.Use{}, nil); err != nil {
			return nil, err
		}
	}
	return links, nil
}

// variant returns the link with another depth and other decisions.
func variant(l sim.Link, depth int, hard bool) (sim.Link, error) {
	use := l.Use()
	use.Depth, use.Hard = depth, hard
	return sim.NewLink(l.Code(), use)
}

// linksFor returns the links by which a page shows the named ones. All but the first page show one code.
func linksFor(p page, named []sim.Link, depths []int) ([]sim.Link, error) {
	l, links := named[0], []sim.Link{{}}
	switch {
	case p == curvesPage:
		return named, nil
	case len(named) > 1 || l.Code() == nil:
		return nil, fmt.Errorf("the %s page shows one code: name one, or compare them on the first page", pageNames()[p])
	case p == arqPage:
		return named, nil
	case p == viterbiPage && !convolutional(l):
		return nil, fmt.Errorf("%s is decoded from hard decisions only: choose a convolutional code, such as conv:7,171,133", l.Code())
	case p == viterbiPage:
		depths = []int{l.Use().Depth, l.Use().Depth}
	}
	for i, depth := range depths {
		next, err := variant(l, depth, p == viterbiPage && i == 0 || p != viterbiPage && l.Use().Hard)
		if err != nil {
			return nil, err
		}
		links = append(links, next)
	}
	return links, nil
}

// setLinks makes the page show the links, with the cursor on a row.
func (v *view) setLinks(named []sim.Link, depths []int, row int) error {
	links, err := linksFor(v.page, named, depths)
	if err != nil {
		return err
	}
	if len(links) > maxCurves {
		return fmt.Errorf("the plot takes %d curves: remove one first", maxCurves)
	}
	for _, l := range links {
		depth := float64(l.Use().Depth)
		if depth*l.Cost(model.Channel{Kind: model.Symmetric, P: 0.1}) > maxGroupCost || depth*float64(l.Use().Frame)/l.Rate() > maxGroupBits {
			return fmt.Errorf("%s is too large to watch: take a smaller code or depth, or use gf-tui code sim", l)
		}
	}
	s := v.study()
	s.links, v.depths = links, depths
	s.row = min(row, v.rows()-1)
	s.forget()
	v.changed()
	return nil
}

func (v *view) setCodes(text string) error {
	links, err := parseLinks(text)
	if err != nil {
		return err
	}
	if v.page == curvesPage {
		return v.setLinks(links, v.depths, len(links)-1)
	}
	return v.setLinks(links, v.depths, v.study().row)
}

// splice puts links in place of those from one row up to another. On a page of one code, they replace that.
func (v *view) splice(from, to int, links ...sim.Link) error {
	if v.page != curvesPage {
		return v.setLinks(links, v.depths, v.study().row)
	}
	return v.setLinks(slices.Replace(slices.Clone(v.study().links), from, to, links...), v.depths, from)
}

// setDepths sets the depths that the interleaving page compares, and elsewhere that of the chosen link.
func (v *view) setDepths(text string) error {
	var depths []int
	for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune(",;[]()", r) }) {
		depth, err := strconv.Atoi(word)
		if err != nil || depth < 1 {
			return fmt.Errorf("%.40q is no depth: give whole numbers from 1, such as 8", word)
		}
		depths = append(depths, depth)
	}
	s := v.study()
	last := s.links[len(s.links)-1]
	switch all := slices.Compact(slices.Sorted(slices.Values(append(depths, 1)))); {
	case v.page == interleavingPage && len(all) > 1 && len(all) < maxCurves:
		return v.setLinks([]sim.Link{last}, all, 2)
	case v.page == interleavingPage:
		return fmt.Errorf("give 1 to %d depths above 1, such as 4 16", maxCurves-2)
	case len(depths) != 1:
		return errors.New("give one depth, such as 8: the interleaving page compares several")
	case v.page == curvesPage:
		last = s.link()
	}
	l, err := variant(last, depths[0], last.Use().Hard)
	if err != nil {
		return err
	}
	return v.splice(s.row, s.row+1, l)
}

func (v *view) toggleDecisions() {
	s := v.study()
	l, err := variant(s.link(), s.link().Use().Depth, !s.link().Use().Hard)
	v.env.Report(cmp.Or(err, v.splice(s.row, s.row+1, l)))
}

// setPath returns the setter of one property of the line, which also opens the ARQ page.
func setPath(with func(sim.Path, string) (sim.Path, error)) func(*view, string) error {
	return func(v *view, text string) error {
		path, err := with(v.path, text)
		if err == nil {
			v.path = path
			v.open(arqPage)
			v.study().forget()
			v.changed()
		}
		return err
	}
}

func (v *view) chooseChannel() {
	chooser := views.Chooser{
		Title: "Channel", Free: true, Current: v.study().spec, Submit: v.setChannel,
		Hint:    "Choose, or type one: bsc:0.01, awgn:2..7, ge:P_GB,P_BG,P_GOOD,P_BAD.",
		Columns: []draw.Column{{Title: "range"}, {Title: "what it does"}},
	}
	for i, form := range model.Forms() {
		if sweep := usualSweeps()[i]; v.page != viterbiPage || form.Kind == model.Gaussian {
			chooser.Choices = append(chooser.Choices, views.Choice{Value: sweep, Cells: draw.Plain.Cells(sweep, form.About)})
		}
	}
	v.env.Send(chooser)
}

// chooseCode asks for codes to take the place of the rows from one up to another.
func (v *view) chooseCode(title string, from, to int) {
	chooser := views.Chooser{
		Title: title, Free: true, Current: v.study().link().String(),
		Hint:    "Choose, or type one: rs:63,47, bch:63,45/depth=8, conv:5,23,35/hard.",
		Columns: []draw.Column{{Title: "code"}, {Title: "rate"}, {Title: "use"}},
		Submit: func(text string) error {
			links, err := parseLinks(text)
			if err != nil {
				return err
			}
			count := len(v.study().links) // a script may have changed them meanwhile
			return v.splice(min(from, count), min(to, count), links...)
		},
	}
	if v.page == curvesPage {
		chooser.Choices = []views.Choice{{Value: "uncoded", Cells: draw.Plain.Cells("uncoded", "1.000", "the bits as they are")}}
	}
	for _, entry := range codes.Catalogue() {
		if info := entry.Code.Info(); v.page != viterbiPage || info.Family == codes.Convolutional {
			chooser.Choices = append(chooser.Choices, views.Choice{Value: info.Name, Cells: draw.Plain.Cells(info.Name, fmt.Sprintf("%.3f", info.Rate()), entry.Use)})
		}
	}
	v.env.Send(chooser)
}

func (v *view) ask(label, text, hint string, submit func(*view, string) error) func() {
	return func() {
		v.env.Send(views.Prompt{Label: label, Text: text, Hint: hint, Submit: func(text string) error { return submit(v, text) }})
	}
}
