package calc

import (
	"strings"

	"gf-tui/views"
	"gf-tui/views/draw"
)

func (v *view) export() {
	theme, n := v.env.Theme, v.env.Notation()
	lines := append([]draw.Line{Heading(n), nil, Equation(v.page.entry.text, v.resultName())}, theme.Facts(v.page.result.Facts(n), 0)...)
	for _, s := range v.page.sections {
		lines = append(lines, s.lines(theme, 72)...)
	}
	if note := v.page.extent(); note != "" {
		lines = append(lines, nil, draw.Text(note))
	}
	var text strings.Builder
	for _, line := range lines {
		text.WriteString(strings.TrimRight(theme.Text(line.String()), " ") + "\n")
	}
	v.env.Send(views.Export{Name: "working.txt", Text: text.String()})
}
