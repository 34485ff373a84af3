package cli

import (
	"fmt"
	"os"
	"sync"
	"time"

	"gf-tui/views/draw"
)

// progress shows a bar on stderr if that is a terminal and the work lasts. update may be called often,
// and from any goroutine; a negative fraction shows the note alone. Call erase before printing.
func (a *app) progress(label string) (update func(fraction float64, note string), erase func()) {
	width := terminalWidth(a.stderr)
	if width == 0 {
		return func(float64, string) {}, func() {}
	}
	theme := draw.NewTheme(draw.WantsColour(os.Getenv), a.theme.ASCII)
	var mu sync.Mutex
	due, shown := time.Now().Add(200*time.Millisecond), false
	show := func(line draw.Line) {
		fmt.Fprint(a.stderr, "\r"+theme.Render(theme.Cut(line, width-1))+"\x1b[K")
		shown = line != nil
	}
	update = func(fraction float64, note string) {
		mu.Lock()
		defer mu.Unlock()
		if now := time.Now(); now.After(due) {
			line := draw.Text(label + " ")
			if due = now.Add(100 * time.Millisecond); fraction >= 0 {
				line = draw.Join(line, draw.Gauge(draw.Accent, fraction, 24), draw.Textf(" %3.0f%% ", 100*min(fraction, 1)))
			}
			show(line.Add(draw.Dim, note))
		}
	}
	erase = func() {
		mu.Lock()
		defer mu.Unlock()
		if shown {
			show(nil)
		}
	}
	return update, erase
}

// meteredReader reports how much of its input has been read.
type meteredReader struct {
	in     *input
	read   int64
	update func(fraction float64, note string)
}

func (r *meteredReader) Read(p []byte) (int, error) {
	n, err := r.in.Read(p)
	r.read += int64(n)
	r.update(float64(r.read)/float64(r.in.Size), draw.Count(r.read, "byte"))
	return n, err
}
