package tui

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"gf-tui/tui/script"
	"gf-tui/views"
	"gf-tui/views/draw"
)

const maxHistory = 50

// command opens the : prompt, which takes a setting, a view's name, demo or quit.
func (e *Explorer) command() {
	e.env.Send(views.Prompt{
		Label: ":", Hint: "A setting and its value, like m 8, or flags, like -m 8 --poly 0x1b.",
		Complete: completeCommand,
		Explain:  explainCommand,
		History:  func() []string { return e.history },
		Submit: func(line string) error {
			err := e.run(strings.TrimSpace(line))
			if err == nil && line != "" {
				e.history = append(e.history[max(len(e.history)-maxHistory+1, 0):], line)
			}
			return err
		},
	})
}

func (e *Explorer) run(line string) error {
	switch word, rest := cutWord(strings.ToLower(line)); {
	case line == "":
	case word == "q" || word == "quit":
		e.quit()
	case word == "demo" && rest == "":
		e.chooseDemo()
	case word == "demo":
		return e.playDemo(rest)
	case rest == "" && slices.Contains(viewNames(), word):
		return e.open(word)
	default:
		settings, err := parseSettingsLine(line)
		if err != nil {
			return cmp.Or(e.keyInstead(word), err)
		}
		err = e.apply(settings)
		if r := (refusal{}); errors.As(err, &r) && len(r.made) > 0 {
			return fmt.Errorf("%w (already applied: %s)", err, strings.Join(r.made, ", "))
		}
		return err
	}
	return nil
}

// keyInstead refuses a word that is no setting but says what a key does here, or returns nil.
func (e *Explorer) keyInstead(word string) error {
	if _, known := lookUpSetting(word); known || len(word) < 4 {
		return nil
	}
	for _, b := range slices.Concat(e.view(e.current).Bindings(), e.commonBindings()) {
		if b.Enabled() && slices.Contains(strings.Fields(b.Long), word) {
			return fmt.Errorf("%s is no setting: leave with esc, and press %s (%s)", word, b.Keys()[0], b.Long)
		}
	}
	return nil
}

// explainCommand returns the help of the setting whose name starts the line.
func explainCommand(line string) string {
	word, _ := cutWord(strings.TrimLeft(line, " "))
	if s, known := lookUpSetting(word); known && word != strings.TrimLeft(line, " ") {
		return s.Help
	}
	return ""
}

func completeCommand(line string) []string {
	var options []string
	line = strings.TrimLeft(line, " ")
	word, _ := cutWord(line)
	if flag := line[strings.LastIndexByte(line, ' ')+1:]; strings.HasPrefix(line, "-") {
		word, options = "", completeFlag(strings.TrimSuffix(line, flag))
	}
	switch s, known := lookUpSetting(word); {
	case word == line:
		options = append([]string{"m ", "demo ", "quit"}, viewNames()...)
		for _, s := range AllSettings() {
			options = append(options, s.Name+" ")
		}
	case strings.EqualFold(word, "demo"):
		s.Values = script.DemoNames
		fallthrough
	case known && s.Values != nil:
		for _, value := range s.Values() {
			options = append(options, word+" "+value)
		}
	}
	return slices.DeleteFunc(options, func(option string) bool { return !strings.HasPrefix(strings.ToLower(option), strings.ToLower(line)) })
}

// completeFlag returns the lines that go on from whole words: with a value of the last flag, or another flag.
func completeFlag(before string) (options []string) {
	words := strings.Fields(before)
	if n := len(words); n > 0 && strings.HasPrefix(words[n-1], "-") {
		if s, known := lookUpSetting(strings.TrimLeft(words[n-1], "-")); known && s.Arg != "" {
			if s.Values == nil {
				return nil
			}
			for _, value := range s.Values() {
				options = append(options, before+value)
			}
			return options
		}
	}
	for _, s := range AllSettings() {
		options = append(options, before+"--"+s.Name+" ")
	}
	return options
}

// find is the / key of a view that has no use of its own for it.
func (e *Explorer) find() { e.env.Send(e.env.FindPrompt()) }

// chooseView offers the views in which the chosen element can be opened.
func (e *Explorer) chooseView() {
	name := e.env.Theme.Abridge(draw.Text(e.env.Notation().Name(e.env.Selected())), 20).String()
	chooser := views.Chooser{Title: "Open " + name + " in", Submit: e.open}
	for i, p := range e.pages {
		if p.Opens != "" && i != e.current {
			chooser.Choices = append(chooser.Choices, views.Choice{Value: p.Name, Cells: draw.Plain.Cells(p.Title, p.Opens)})
		}
	}
	e.env.Send(chooser)
}
