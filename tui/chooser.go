package tui

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"gf-tui/views"
	"gf-tui/views/draw"
)

// chooser is a list that typing filters. If it takes free text, that is its first row.
type chooser struct {
	views.Chooser
	entry
	table   draw.Table
	shown   []views.Choice
	matches int  // how many of those are from the list
	covered bool // by a complaint that has to scroll
}

func newChooser(request views.Chooser) *chooser {
	c := &chooser{Chooser: request, entry: newEntry("", false), shown: request.Choices, matches: len(request.Choices)}
	c.table.Cursor = max(c.find(request.Current), 0)
	return c
}

func (c *chooser) find(value string) int {
	return slices.IndexFunc(c.shown, func(choice views.Choice) bool { return strings.EqualFold(choice.Value, value) })
}

func (c *chooser) edit(key tea.KeyMsg) {
	before := c.text()
	if c.entry.edit(key); c.text() == before {
		return
	}
	typed := strings.TrimSpace(c.text())
	lower := strings.ToLower(typed)
	var starting, holding []views.Choice
	for _, choice := range c.Choices {
		if strings.HasPrefix(strings.ToLower(choice.Value), lower) {
			starting = append(starting, choice)
		} else if strings.Contains(strings.ToLower(draw.Join(choice.Cells...).String()), lower) {
			holding = append(holding, choice)
		}
	}
	c.shown = slices.Concat(starting, holding)
	c.matches = len(c.shown)
	c.table.Reset()
	exact := c.find(typed)
	c.table.Cursor = max(exact, 0)
	if exact < 0 && c.Free && typed != "" {
		// A word is most likely the start of a name, but digits are most likely meant as typed.
		if len(starting) > 0 && !strings.ContainsAny(typed, "0123456789") {
			c.table.Cursor = 1
		}
		c.shown = slices.Insert(c.shown, 0, views.Choice{Value: c.text(), Cells: draw.Dim.Cells("as typed")})
	}
}

func (c *chooser) submit(dismiss func()) {
	if len(c.shown) == 0 {
		c.err = errors.New("nothing in the list matches")
	} else if c.err = c.Submit(c.shown[c.table.Cursor].Value); c.err == nil {
		dismiss()
	}
}

func (c *chooser) bindings(dismiss func()) []views.Binding {
	distances := map[string]int{"up": -1, "ctrl+p": -1, "down": 1, "ctrl+n": 1, "tab": 1, "pgup": -c.table.Page(), "pgdown": c.table.Page()}
	return []views.Binding{
		views.BindEach("up down pgup pgdown ctrl+p ctrl+n tab", "↑↓", "move", "move in the list", func(pressed string) {
			c.table.Move(distances[pressed], len(c.shown))
			c.err = nil
		}).When(c.err == nil || !c.covered),
		views.Bind("enter", "choose", "take the marked row", func() { c.submit(dismiss) }),
		views.Bind("esc", "back", "close the list", dismiss),
	}
}

// share does not change with the filter, so that the text holds still as it is typed.
func (c *chooser) share(body draw.Canvas) (view, own draw.Canvas) {
	const others = 3 // the text, the hint, and the column titles or a complaint
	return drawer(body, len(c.Choices)+others)
}

func (c *chooser) draw(body draw.Canvas, dismiss func()) {
	const indent = 2
	inside := framed(body, c.Title)
	inside.Text(0, 0, draw.Selected, "›")
	c.entry.draw(inside.Sub(indent, 0, inside.W-indent, 1))
	_, inside = inside.SplitRows(1)
	below := c.complaint(inside.Theme, indent, inside.W-1)
	if c.covered = len(below) > inside.H; c.covered {
		c.scroll.Lines(inside, below)
		return
	}
	if below == nil && (c.Hint != "" || c.text() == "") {
		below = inside.Theme.Wrap(draw.Dim.Text(cmp.Or(c.Hint, "Type to filter.")), inside.W)
	}
	_, list := inside.SplitRows(inside.Lines(0, 0, below))
	if list.H < 2 {
		return
	}
	columns := c.Columns
	if c.matches == 0 {
		columns = nil
	}
	c.table.Draw(list, draw.Rows{
		Columns: columns,
		Count:   len(c.shown),
		Row:     func(i int) []draw.Line { return c.shown[i].Cells },
		Open:    func(int) { c.submit(dismiss) },
	})
}
