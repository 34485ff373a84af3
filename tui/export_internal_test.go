package tui

import (
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"gf-tui/views"
	"gf-tui/views/draw"
)

func TestAnExportOffersAFileOnlyToAHostThatHasFiles(t *testing.T) {
	saved := ""
	for _, save := range []func(string, []byte) error{nil, func(name string, data []byte) error { saved = name + "=" + string(data); return nil }} {
		e, err := New(t.Context(), Options{Theme: draw.NewTheme(false, false), Host: views.Host{Save: save}})
		if err != nil {
			t.Fatal(err)
		}
		e.env.Send(views.Export{Name: "a.v", Text: "module"})
		e.Update(tea.WindowSizeMsg{Width: 80, Height: 24})
		offered := strings.Contains(e.View(), "w write")
		e.Update(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune("w")})
		e.Update(tea.KeyMsg{Type: tea.KeyEnter})
		if offered != (save != nil) || (saved == "a.v=module") != offered {
			t.Errorf("offered %t, saved %q", offered, saved)
		}
	}
}
