package tui

import (
	"cmp"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"gf-tui/views"
	"gf-tui/views/draw"
)

// promptRows is the least that a prompt takes: a rule, the text, and a hint.
const promptRows = 3

type prompt struct {
	views.Prompt
	entry

	completions []string // while Tab steps through them
	completion  int
	recalled    int    // how far back in the history the text is from
	draft       string // what was typed before going back
}

func newPrompt(request views.Prompt) *prompt {
	p := &prompt{Prompt: request, entry: newEntry(request.Text+request.Typed, request.Typed == "")}
	p.changed()
	return p
}

func (p *prompt) changed() {
	if p.Change != nil {
		p.Change(p.text())
	}
}

func (p *prompt) bindings(dismiss func()) []views.Binding {
	leave := func() {
		p.set("")
		p.changed()
		dismiss()
	}
	return []views.Binding{
		views.Bind("enter", "accept", "accept the text", func() {
			if p.Repeat && strings.TrimSpace(p.text()) == "" {
				leave()
			} else if p.err, p.offered = p.Submit(p.text()), false; p.err == nil && p.Repeat {
				p.set("")
				p.recalled = 0
				p.changed()
			} else if p.err == nil {
				leave()
			}
		}),
		views.BindEach("tab shift+tab", "", "complete", "step through the completions", p.complete).When(p.Complete != nil),
		views.BindEach("up down", "↑↓", "history", "earlier entries", p.recall).When(p.History != nil),
		views.Bind("esc", "leave", "close the prompt", leave),
	}
}

func (p *prompt) complete(pressed string) {
	if p.completions == nil {
		p.completions, p.completion = p.Complete(p.text()), -1
	}
	n := len(p.completions)
	if n == 0 {
		p.completions = nil
		return
	}
	if pressed == "tab" {
		p.take(p.completions, (p.completion+1)%n)
	} else {
		p.take(p.completions, (max(p.completion, 0)+n-1)%n)
	}
}

// take puts one of the completions in place of the text.
func (p *prompt) take(completions []string, i int) {
	p.set(completions[i])
	if p.completions, p.completion = completions, i; len(completions) == 1 {
		p.completions = nil
	}
	p.changed()
}

func (p *prompt) recall(pressed string) {
	history := p.History()
	if p.recalled == 0 {
		p.draft = p.text()
	}
	p.recalled = min(max(p.recalled+map[string]int{"up": 1, "down": -1}[pressed], 0), len(history))
	if p.set(p.draft); p.recalled > 0 {
		p.set(history[len(history)-p.recalled])
	}
	p.completions = nil
	p.changed()
}

func (p *prompt) edit(key tea.KeyMsg) {
	before := p.text()
	if p.entry.edit(key); p.text() != before {
		p.completions = nil
		p.changed()
	}
}

// completionRows is the most that completions take, so that the view stays in sight.
const completionRows = 3

// below returns what stands under the text: the complaint, or the completions and the hint.
func (p *prompt) below(theme *draw.Theme, indent, width int) []draw.Line {
	if p.err != nil {
		return p.complaint(theme, indent, width)
	}
	completions, current := p.completions, p.completion
	if completions == nil && p.Complete != nil {
		completions, current = p.Complete(p.text()), -1
	}
	var explanation string
	if p.Explain != nil {
		explanation = p.Explain(p.text())
	}
	hint := theme.Wrap(draw.Dim.Text(cmp.Or(explanation, p.Hint)), width)
	if len(completions) == 0 {
		return hint
	}
	if explanation == "" && (p.text() != "" || p.Hint == "" || p.Repeat) {
		hint = nil
	}
	words := make([]string, len(completions))
	for i, line := range completions {
		line = strings.TrimSpace(line)
		words[i] = line[strings.LastIndexByte(line, ' ')+1:]
	}
	return append(completionPage(theme, draw.Choices(words, current, func(i int) { p.take(completions, i) }), current, width), hint...)
}

// completionPage sets the words in rows, and returns those around the current word.
func completionPage(theme *draw.Theme, words draw.Line, current, width int) []draw.Line {
	more := draw.Dim.Text("…")
	rows, at, used := []draw.Line{nil}, 0, 0
	for i, word := range words {
		needed := theme.TextWidth(word.Text)
		if used += needed; used > needed && used > width-2*theme.Width(more) {
			rows, used = append(rows, nil), needed
		}
		if rows[len(rows)-1] = append(rows[len(rows)-1], word); i == current {
			at = len(rows) - 1
		}
	}
	first := max(at+1-completionRows, 0)
	end := min(first+completionRows, len(rows))
	if first > 0 {
		rows[first] = draw.Join(more, rows[first])
	}
	if end < len(rows) {
		rows[end-1] = draw.Join(rows[end-1], more)
	}
	return rows[first:end]
}

// share moves the view up only for a prompt that stays. The prompt grows upwards as it needs to.
func (p *prompt) share(body draw.Canvas) (view, own draw.Canvas) {
	if view = body; p.Repeat {
		view, _ = body.SplitRows(body.H - promptRows)
	}
	return view, body
}

func (p *prompt) draw(c draw.Canvas, _ func()) {
	label := draw.Selected.Text(p.Label + " ")
	indent := c.Theme.Width(label)
	below := p.below(c.Theme, indent, c.W-2)
	_, c = c.SplitRows(c.H - 2 - len(below))
	c.Clear()
	c.Rule(0, nil)
	c.Line(1, 1, label)
	p.entry.draw(c.Sub(1+indent, 1, c.W-2-indent, 1))
	p.scroll.Lines(c.Sub(1, 2, c.W-1, c.H-2), below)
}
