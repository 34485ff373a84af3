package tui

import (
	"slices"
	"strconv"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"gf-tui/views"
	"gf-tui/views/draw"
)

func (e *Explorer) quit() { e.cmds = append(e.cmds, tea.Quit) }

func (e *Explorer) key(key tea.KeyMsg) {
	e.notice = nil
	switch name := views.KeyName(key); {
	case !key.Paste && (name == "ctrl+c" || name == "q" && e.cramped()):
		e.quit()
	case !key.Paste && views.Dispatch(e.bindings(), name):
	case e.dialog != nil:
		e.dialog.edit(key)
	case key.Paste:
		if paster, ok := e.view(e.current).(views.Paster); ok {
			paster.Paste(string(key.Runes))
		} else {
			e.notice = draw.Bold.Text("Nothing takes a paste here: open a prompt first, such as / or :")
		}
	}
}

// bindings returns the keys that work now. The first that matches wins.
func (e *Explorer) bindings() []views.Binding {
	if e.dialog != nil {
		return append(e.dialog.bindings(e.dismiss), e.dialogScrollBinding())
	}
	return slices.Concat([]views.Binding{e.cancelBinding()}, e.view(e.current).Bindings(), e.commonBindings())
}

func (e *Explorer) cancelBinding() views.Binding {
	return views.Bind("esc", "", "cancel the work in the background", e.cancel).When(e.env.Busy())
}

func (e *Explorer) cancel() {
	e.env.CancelAll()
	e.notice = draw.Bold.Text("cancelled")
}

// dialogScrollBinding stands in for HJKL where letters are typed. A pager scrolls by its own keys.
func (e *Explorer) dialogScrollBinding() views.Binding {
	keys, label := "pgdown pgup down up shift+down shift+up shift+right shift+left", "pgdn"
	if !e.screen.ScrollAxes().Along {
		keys, label = "shift+right shift+left", "shift+→"
	}
	_, isPager := e.dialog.(*pager)
	return views.BindEach(keys, label, "more", "", e.scroll).When(e.screen.Scrollable() && !isPager)
}

// commonBindings are the keys of every view. Only / may be taken over by one.
func (e *Explorer) commonBindings() []views.Binding {
	numbers := make([]string, len(e.pages))
	for i := range numbers {
		numbers[i] = strconv.Itoa(i + 1)
	}
	return []views.Binding{
		views.BindEach(strings.Join(numbers, " "), "", "", "go to a view", func(pressed string) { e.show(slices.Index(numbers, pressed)) }),
		views.BindEach("tab shift+tab", "", "", "next or previous view", func(pressed string) {
			e.show((e.current + map[string]int{"tab": 1, "shift+tab": len(e.pages) - 1}[pressed]) % len(e.pages))
		}),
		views.BindEach("H J K L shift+left shift+down shift+up shift+right", "HJKL", "", "scroll whatever does not fit", e.scroll),
		views.Bind("f", "field", "choose the field", e.chooseField),
		views.Bind("/", "", "find an element, typed in any form", e.find),
		views.Bind(":", "", "give a setting or a command, with completion", e.command),
		views.Bind("y", "", "copy", func() { e.copy(e.view(e.current).Copy()) }),
		views.Bind("M", "", "free the mouse for selecting text, or take it back", e.toggleMouse),
		views.Bind("T", "", "play the tour or another demo", e.chooseDemo),
		views.Bind("?", "help", "help for this screen", func() { e.dialog = e.help() }),
		views.Bind("q ctrl+c", "quit", "quit", e.quit),
	}
}

func (e *Explorer) scroll(pressed string) {
	const across, along = 8, 3
	e.View() // what can scroll is known from the frame
	switch pressed {
	case "H", "shift+left":
		e.screen.Scroll(-across, 0)
	case "L", "shift+right":
		e.screen.Scroll(across, 0)
	case "K", "shift+up", "up", "pgup":
		e.screen.Scroll(0, -along)
	default:
		e.screen.Scroll(0, along)
	}
}

func (e *Explorer) toggleMouse() {
	if e.mouseFree = !e.mouseFree; e.mouseFree {
		e.cmds, e.notice = append(e.cmds, tea.DisableMouse), draw.Text("The mouse is free for selecting text. M takes it back.")
	} else {
		e.cmds, e.notice = append(e.cmds, tea.EnableMouseCellMotion), draw.Text("The mouse clicks and scrolls again.")
	}
}

// mouse reports whether the event meant anything.
func (e *Explorer) mouse(msg tea.MouseMsg) bool {
	if msg.Action != tea.MouseActionPress {
		return false
	}
	e.View() // what is under the pointer is known from the frame
	e.notice = nil
	turn := map[tea.MouseButton]draw.Point{
		tea.MouseButtonWheelUp: {Y: -2}, tea.MouseButtonWheelDown: {Y: 2}, tea.MouseButtonWheelLeft: {X: -4}, tea.MouseButtonWheelRight: {X: 4},
	}[msg.Button]
	switch {
	case msg.Button == tea.MouseButtonLeft:
		e.screen.Click(msg.X, msg.Y)
	case msg.Shift:
		e.screen.Wheel(msg.X, msg.Y, 2*turn.Y, 0)
	default:
		e.screen.Wheel(msg.X, msg.Y, turn.X, turn.Y)
	}
	return true
}
