package tui

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"gf-tui/tui/script"
	"gf-tui/views"
	"gf-tui/views/draw"
)

// KeysPage returns the manual's page of keys, in Markdown, from the bindings themselves.
func KeysPage(ctx context.Context) (string, error) {
	e, err := New(ctx, Options{Theme: draw.NewTheme(false, false)})
	if err != nil {
		return "", err
	}
	var page strings.Builder
	page.WriteString("# Keys\n\nThe footer shows the main keys of the screen you are on, and `?` shows all of them. " +
		"A key that is listed twice means different things on different screens of its view.\n")
	section := func(title string, bindings []views.Binding) {
		fmt.Fprintf(&page, "\n## %s\n\n| Keys | What they do |\n|---|---|\n", title)
		var rows []string
		for _, b := range bindings {
			row := fmt.Sprintf("| `%s` | %s |\n", strings.ReplaceAll(strings.ReplaceAll(keyList(b, false), "|", `\|`), " ", "` `"), b.Long)
			if !slices.Contains(rows, row) {
				rows = append(rows, row)
			}
		}
		page.WriteString(strings.Join(rows, ""))
	}
	section("Everywhere", append(e.commonBindings(), e.cancelBinding()))
	for i, p := range e.pages {
		section(fmt.Sprintf("%d %s", i+1, p.Title), e.view(i).Bindings())
	}
	section("At a prompt", newPrompt(views.Prompt{}).bindings(nil))
	section("In a list of choices", newChooser(views.Chooser{}).bindings(nil))
	section("In an export", e.export(views.Export{}).bindings(nil))
	section("In a demo", script.Controls())
	return page.String(), nil
}
