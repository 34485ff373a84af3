package playground

import (
	"context"
	"slices"
	"strings"
	"testing"

	"gf-tui/engine/gf"
	"gf-tui/views"
	"gf-tui/views/draw"
)

// bench is the view with as much of a root as a test needs.
type bench struct {
	*view
	t       testing.TB
	screen  *draw.Screen
	w, h    int
	hold    bool // background work waits
	waiting []views.Work
	submit  func(string) error // of the last prompt or chooser
}

func defaultField(t testing.TB, m int) *gf.Field {
	t.Helper()
	f, err := gf.DefaultField(m)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

// open applies settings, given as names and values in turn.
func open(t testing.TB, values ...string) *bench {
	t.Helper()
	theme := draw.NewTheme(false, false)
	b := &bench{t: t, screen: draw.NewScreen(theme), w: 80, h: 21}
	b.view = Tab().New(views.NewEnv(theme, views.Host{Bounded: true}, defaultField(t, 4))).(*view)
	b.settle()
	for pair := range slices.Chunk(values, 2) {
		if err := b.set(pair[0], pair[1]); err != nil {
			t.Fatal(err)
		}
	}
	return b
}

func (b *bench) set(name, value string) error {
	defer b.settle()
	all := settings()
	return all[slices.IndexFunc(all, func(s views.Setting) bool { return s.Name == name })].Set(b.view, value)
}

func (b *bench) settle() {
	for {
		b.Sync()
		for _, request := range b.env.Take() {
			switch r := request.(type) {
			case views.Work:
				b.waiting = append(b.waiting, r)
			case views.Prompt:
				b.submit = r.Submit
			case views.Chooser:
				b.submit = r.Submit
			case views.Notice:
				if r.Err != nil && strings.Contains(r.Err.Error(), views.ErrPanic.Error()) {
					b.t.Fatal(r.Err)
				}
			}
		}
		if b.hold || len(b.waiting) == 0 {
			return
		}
		work := b.waiting[0]
		b.waiting = b.waiting[1:]
		work.Run(context.Background())()
	}
}

func (b *bench) press(keys string) {
	for _, key := range strings.Fields(keys) {
		views.Dispatch(b.Bindings(), key)
		b.settle()
	}
}

func (b *bench) chooseField(m int) {
	b.env.ChooseField(defaultField(b.t, m))
	b.settle()
}

func (b *bench) frame() string {
	b.Draw(b.screen.Begin(b.Extent(b.w, b.h)))
	return b.screen.String()
}

func (b *bench) shows(wanted ...string) {
	b.t.Helper()
	for _, want := range wanted {
		if frame := b.frame(); !strings.Contains(strings.Join(strings.Fields(frame), " "), want) {
			b.t.Errorf("%q is missing from:\n%s", want, frame)
		}
	}
}

func (b *bench) arrives(position int, symbol string) {
	b.t.Helper()
	b.moveTo(b.block, position)
	if b.press("enter"); b.submit(symbol) != nil {
		b.t.Fatalf("%q is refused", symbol)
	}
	b.settle()
}
