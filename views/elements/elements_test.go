package elements_test

import (
	"strings"
	"testing"

	"gf-tui/engine/gf"
	"gf-tui/views"
	"gf-tui/views/draw"
	"gf-tui/views/elements"
)

func TestTheListFitsItsWindowAndHoldsStill(t *testing.T) {
	for i, m := range []int{2, 4, 5, 8, 12, 16, 33, 65} {
		f, err := gf.DefaultField(m)
		if err != nil {
			t.Fatal(err)
		}
		for j, size := range []draw.Point{draw.P(40, 9), draw.P(60, 21), draw.P(80, 21), draw.P(160, 47)} {
			theme := draw.NewTheme(false, (i+j)%2 == 1)
			view, screen := elements.Tab().New(views.NewEnv(theme, views.Host{}, f)), draw.NewScreen(theme)
			var first [2]string
			for k, key := range []string{"g", "G", "pgup"} {
				view.Sync()
				views.Dispatch(view.Bindings(), key)
				view.Sync()
				view.Draw(screen.Begin(size.X, size.Y))
				if screen.Scrollable() {
					t.Errorf("m = %d after %s: a pane scrolls\n%s", m, key, screen)
				}
				// The titles of the columns, and one mark for each row above the box.
				above, _, _ := strings.Cut(screen.String(), "\n "+theme.Text("╭")+" ")
				shape := [2]string{strings.Split(above, "\n")[1], strings.Repeat("|", strings.Count(above, "\n"))}
				if k == 0 {
					first = shape
				} else if shape != first {
					t.Errorf("m = %d after %s: the list has gone from %q to\n%s", m, key, first, screen)
				}
			}
		}
	}
}
