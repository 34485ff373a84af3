package tui

import (
	"errors"
	"slices"
	"strings"
	"unicode/utf8"

	tea "github.com/charmbracelet/bubbletea"

	"gf-tui/views"
	"gf-tui/views/draw"
)

// pager shows a text that scrolls: the help, or an export.
type pager struct {
	title   string
	content func(c draw.Canvas, scroll *draw.Viewport)
	height  func(width int) int // of the content
	extra   []views.Binding
	scroll  draw.Viewport
	page    int
}

func (p *pager) bindings(dismiss func()) []views.Binding {
	return views.Lead(slices.Concat(
		views.UpDown("scroll", "line", p.page, func(delta int) { p.scroll.Y = max(p.scroll.Y+delta, 0) }),
		views.LeftRight("", "column", 0, func(delta int) { p.scroll.X = max(p.scroll.X+8*delta, 0) })[:1],
		p.extra,
		[]views.Binding{views.Bind("esc ? enter", "back", "close", dismiss)},
	), "y w")
}

func (p *pager) edit(tea.KeyMsg) {}

func (p *pager) share(body draw.Canvas) (view, own draw.Canvas) {
	const margins = 4
	return drawer(body, p.height(body.W-margins))
}

func (p *pager) draw(c draw.Canvas, _ func()) {
	c = framed(c, p.title)
	p.page = max(c.H-1, 1)
	p.content(c, &p.scroll)
}

func (e *Explorer) quitBinding() views.Binding { return views.Bind("q", "quit", "quit", e.quit) }

func (e *Explorer) help() *pager {
	view, theme := e.view(e.current), e.env.Theme
	keys := func(title string, bindings []views.Binding, width int) []draw.Line {
		return append([]draw.Line{draw.Bold.Text(title)}, keyLines(theme, bindings, width)...)
	}
	lines := func(width int) []draw.Line {
		const column = 72
		var about []draw.Line
		for _, paragraph := range view.Help() {
			about = append(append(about, theme.Wrap(draw.Text(paragraph), min(width, 2*column))...), nil)
		}
		here := view.Bindings()
		everywhere := slices.DeleteFunc(e.commonBindings(), func(common views.Binding) bool {
			return slices.ContainsFunc(here, func(b views.Binding) bool { return b.Enabled() && slices.Contains(b.Keys(), common.Keys()[0]) })
		})
		own, common := keys("Keys here", here, min(width, column)), keys("Keys everywhere", everywhere, min(width, column))
		return append(about, theme.Flow(width, 4, own, common)...)
	}
	return &pager{
		title:   "Help: " + e.pages[e.current].Title,
		content: func(c draw.Canvas, scroll *draw.Viewport) { scroll.Page(c, lines) },
		height:  func(width int) int { return len(lines(width)) },
		extra:   []views.Binding{e.quitBinding()},
	}
}

// keyLines sets the keys beside what they do. A long list of keys stands on a line of its own.
func keyLines(theme *draw.Theme, bindings []views.Binding, width int) []draw.Line {
	const gap = 2
	bindings = slices.DeleteFunc(slices.Clone(bindings), func(b views.Binding) bool { return !b.Enabled() })
	indent := gap
	for _, b := range bindings {
		if w := theme.TextWidth(keyList(b, theme.ASCII)); w <= width/4 {
			indent = max(indent, w+gap)
		}
	}
	var lines []draw.Line
	for _, b := range bindings {
		label := draw.Accent.Text(keyList(b, theme.ASCII))
		if theme.Width(label)+gap > indent {
			lines, label = append(lines, theme.Wrap(label, width)...), nil
		}
		for _, line := range theme.Wrap(draw.Text(b.Long), width-indent) {
			lines, label = append(lines, draw.Join(theme.Pad(label, indent), line)), nil
		}
	}
	return lines
}

// keyList names a binding's keys for a reader: "1-7" for the digits, and no shifted arrows.
// In ASCII the arrows keep their names, since ^ and v would read as keys, and keys such as α are left out.
func keyList(b views.Binding, ascii bool) string {
	keys := slices.Clone(b.Keys())
	if len(keys) > 2 && keys[0] == "1" {
		return "1-" + keys[len(keys)-1]
	}
	keys = slices.DeleteFunc(keys, func(key string) bool { return key == "=" || strings.HasPrefix(key, "shift+") && key != "shift+tab" })
	if ascii {
		keys = slices.DeleteFunc(keys, func(key string) bool { return len(key) > utf8.RuneCountInString(key) })
		return strings.Replace(strings.Join(keys, " "), "pgdown", views.KeyLabel("pgdown"), 1)
	}
	return views.KeyLabel(strings.Join(keys, " "))
}

func (e *Explorer) export(r views.Export) *pager {
	rows, width := strings.Split(strings.ReplaceAll(strings.TrimSuffix(r.Text, "\n"), "\t", "    "), "\n"), 0
	for _, row := range rows {
		width = max(width, e.env.Theme.TextWidth(row))
	}
	save := views.Prompt{Label: "write to", Text: r.Name, Hint: "A new file; none is overwritten.", Submit: func(name string) error {
		if name = strings.TrimSpace(name); name == "" {
			return errors.New("type the name of a file")
		}
		err := e.env.Host.Save(name, []byte(r.Text))
		if err == nil {
			e.notice = draw.Good.Text("✓ wrote ").Add(draw.Plain, name)
		}
		return err
	}}
	return &pager{
		title: r.Name,
		content: func(c draw.Canvas, scroll *draw.Viewport) {
			c = scroll.Draw(c, width, len(rows))
			seen := c.Visible()
			for y := seen.Y; y < min(seen.Y+seen.H, len(rows)); y++ {
				c.Text(0, y, draw.Plain, rows[y])
			}
		},
		height: func(int) int { return len(rows) + 1 }, // and a scroll bar
		extra: []views.Binding{
			views.Bind("y", "copy", "copy the text", func() { e.copy(r.Text) }),
			views.Bind("w", "write", "write the text to a new file", func() { e.env.Send(save) }).When(e.env.Host.Save != nil),
			e.quitBinding(),
		},
	}
}
