package views

import (
	"math"
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"
)

// Binding is a key with its help and its handler. The footer shows the embedded help, unless its
// description is empty; the help screen and the manual show Long.
type Binding struct {
	key.Binding
	Long string
	Run  func(pressed string)
}

// Bind binds keys, given by their names with spaces between them ("x", "left h", "space").
func Bind(keys, short, long string, run func()) Binding {
	return BindEach(keys, "", short, long, func(string) { run() })
}

// BindEach binds several keys that share one entry, shown in the footer as label. run is told
// which was pressed.
func BindEach(keys, label, short, long string, run func(pressed string)) Binding {
	names := strings.Fields(keys)
	if label == "" {
		label = KeyLabel(names[0])
	}
	return Binding{Binding: key.NewBinding(key.WithKeys(names...), key.WithHelp(label, short)), Long: long, Run: run}
}

// When returns the binding, switched off unless the condition holds.
func (b Binding) When(condition bool) Binding {
	b.SetEnabled(b.Enabled() && condition)
	return b
}

// When switches off each of the bindings unless the condition holds.
func When(condition bool, bindings ...Binding) []Binding {
	bindings = slices.Clone(bindings)
	for i := range bindings {
		bindings[i] = bindings[i].When(condition)
	}
	return bindings
}

// Dispatch runs the first enabled binding of a key, and reports whether there was one.
func Dispatch(bindings []Binding, pressed string) bool {
	for _, b := range bindings {
		if b.Enabled() && slices.Contains(b.Keys(), pressed) {
			b.Run(pressed)
			return true
		}
	}
	return false
}

// KeyLabel returns the name of a key as it is shown.
func KeyLabel(name string) string { return keyLabels.Replace(name) }

// keyLabels is built once, since every frame asks for dozens of labels.
var keyLabels = strings.NewReplacer("pgup", "pgup", "pgdown", "pgdn", "up", "↑", "down", "↓", "left", "←", "right", "→")

// Far is the distance that the keys for the first and the last item ask to move.
const Far = math.MaxInt / 4

// UpDown binds the usual keys of a list of things. move gets ±1, ±page or ±Far.
func UpDown(short, thing string, page int, move func(delta int)) []Binding {
	return moving("up k", "down j", "↑↓", short, thing, page, move)
}

// LeftRight is UpDown for things side by side. Its first binding is the arrows alone.
func LeftRight(short, thing string, page int, move func(delta int)) []Binding {
	return moving("left h", "right l", "←→", short, thing, page, move)
}

func moving(back, forth, label, short, thing string, page int, move func(delta int)) []Binding {
	by := func(back string, distance int) func(string) {
		return func(pressed string) {
			if slices.Contains(strings.Fields(back), pressed) {
				move(-distance)
			} else {
				move(distance)
			}
		}
	}
	return []Binding{
		BindEach(back+" "+forth, label, short, "previous or next "+thing, by(back, 1)),
		BindEach("pgup pgdown", "", "", "a page back or on", by("pgup", page)),
		BindEach("g home G end", "", "", "first or last "+thing, by("g home", Far)),
	}
}

// Pages binds v and V to the next and the previous page of the bar at the top of a view.
func Pages(names []string, current int, choose func(int)) Binding {
	long := "next or previous page: " + strings.Join(names, ", ")
	return BindEach("v V", "", "page", long, func(pressed string) {
		step := 1
		if pressed == "V" {
			step = len(names) - 1
		}
		choose((current + step) % len(names))
	}).When(len(names) > 1)
}

// Lead moves the bindings that start with the given keys to the front, in that order, since the footer
// has room for only the first few.
func Lead(bindings []Binding, keys string) []Binding {
	leaders := strings.Fields(keys)
	rank := func(b Binding) int {
		if i := slices.Index(leaders, b.Keys()[0]); i >= 0 {
			return i
		}
		return len(leaders)
	}
	slices.SortStableFunc(bindings, func(a, b Binding) int { return rank(a) - rank(b) })
	return bindings
}

// Either returns the first wording if the condition holds, and else the second.
func Either(condition bool, yes, no string) string {
	if condition {
		return yes
	}
	return no
}
