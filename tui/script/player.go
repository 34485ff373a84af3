package script

import (
	"errors"
	"slices"
	"strings"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"gf-tui/views"
	"gf-tui/views/draw"
)

// Released tells a model that its script is over, and that a person has the keys.
type Released struct{}

// Player is a tea.Model that plays a script live. A scene is a caption with the steps under it.
//
// The model's clock moves only in the script's waits, and its commands settle before each step,
// so a viewer sees the states that Record does. The window is the viewer's own, so sizes and
// expectations are passed over.
type Player struct {
	*performer
	script *Script
	stage  Stage
	timer  Timer
	back   tea.Model

	at       int           // the next step
	rush     int           // steps before this one take no time
	waitEnd  time.Duration // on the model's clock, while at a wait
	waiting  bool
	unread   time.Duration // what is left of the caption's reading time
	delay    time.Duration // before the next step
	lastKey  string
	paused   bool
	speed    int // doublings
	running  int // commands that have not come back
	beat     int // the generation of the timer
	released bool
	start    tea.Cmd
	fault    error
	ascii    bool // as the theme was before the script could set it
}

type (
	beatMsg struct {
		player     *Player
		generation int
	}
	resultMsg struct {
		performer *performer
		msg       tea.Msg
	}
)

// NewPlayer returns a player that keeps time by the timer. Esc returns to the model back, which may
// be nil.
func NewPlayer(s *Script, stage Stage, timer Timer, back tea.Model) (*Player, error) {
	p := &Player{script: s, stage: stage, timer: timer, back: back, ascii: stage.Theme.ASCII}
	cmd, err := p.restart(Size{80, 24})
	p.start = cmd
	return p, err
}

func (p *Player) restart(size Size) (tea.Cmd, error) {
	p.stage.Theme.ASCII = p.ascii
	next, cmd, err := newPerformer(p.stage, size)
	if err != nil {
		return nil, err
	}
	p.performer, p.at, p.running, p.waiting, p.unread, p.delay, p.lastKey, p.fault = next, 0, 0, false, 0, 0, "", nil
	p.rush = p.sceneStart(1) + 1
	return p.watch(cmd), nil
}

// Err returns the fault that stopped the script, if any.
func (p *Player) Err() error { return p.fault }

// Init implements tea.Model.
func (p *Player) Init() tea.Cmd { return tea.Batch(p.start, p.proceed()) }

// watch counts a command of the model's until its result is back.
func (p *Player) watch(cmd tea.Cmd) tea.Cmd {
	if cmd == nil || p.released {
		return cmd
	}
	p.running++
	owner := p.performer
	return func() tea.Msg { return resultMsg{owner, cmd()} }
}

// Update implements tea.Model.
func (p *Player) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	var next tea.Model = p
	var cmd tea.Cmd
	switch msg := msg.(type) {
	case resultMsg:
		if msg.performer == p.performer {
			cmd = p.result(msg.msg)
		}
	case beatMsg:
		if msg == (beatMsg{p, p.beat}) && !p.released {
			p.unread -= p.delay
			cmd = tea.Batch(p.act(), p.proceed())
		}
	case tea.WindowSizeMsg:
		p.size = WindowSize(msg)
		cmd = p.watch(p.fit())
	default:
		next, cmd = p.other(msg)
	}
	if next == p && p.released && p.running == 0 {
		next = p.model
	}
	return next, cmd
}

// other takes the viewer's input, and what is meant for another model.
func (p *Player) other(msg tea.Msg) (tea.Model, tea.Cmd) {
	if p.released {
		return p, p.send(msg)
	}
	var cmd tea.Cmd
	switch msg := msg.(type) {
	case tea.KeyMsg:
		return p.keys(msg)
	case tea.MouseMsg:
		return p.click(msg)
	default:
		if p.back != nil { // its ticks and results, without which it would wait for ever
			p.back, cmd = p.back.Update(msg)
		}
		return p, cmd
	}
}

func (p *Player) result(msg tea.Msg) tea.Cmd {
	p.running--
	cmds, batched := commands(msg)
	if !batched && msg != nil {
		cmds = []tea.Cmd{p.send(msg)}
	}
	for i := range cmds {
		cmds[i] = p.watch(cmds[i])
	}
	return tea.Batch(append(cmds, p.proceed())...)
}

// proceed makes the steps that are to take no time, and sets the timer for the one after them.
func (p *Player) proceed() tea.Cmd {
	p.beat++
	var cmds []tea.Cmd
	for p.running == 0 && !p.released && !p.ended() {
		if p.at < p.rush {
			cmds = append(cmds, p.act())
			continue
		}
		switch next := p.script.steps[p.at]; next.verb {
		case doCaption:
			p.delay = max(p.delay, p.unread)
		case doWait:
			p.beginWait(next)
			p.delay = p.clock.next(p.waitEnd) - p.clock.now
		}
		if !p.paused {
			cmds = append(cmds, p.timer(p.delay<<2>>(p.speed+2), beatMsg{p, p.beat}))
		}
		break
	}
	return tea.Batch(cmds...)
}

func (p *Player) ended() bool { return p.at == len(p.script.steps) || p.fault != nil }

func (p *Player) beginWait(s step) {
	if !p.waiting {
		p.waiting, p.waitEnd = true, p.clock.now+s.time
	}
}

// act makes the next step, or the next tick of a wait.
func (p *Player) act() tea.Cmd {
	defer func() { p.model.View() }() // as Bubble Tea would, were the steps apart
	s := p.script.steps[p.at]
	if s.verb == doWait {
		p.beginWait(s)
		if msg, due := p.clock.advance(p.waitEnd); due {
			return p.watch(p.send(msg))
		}
		p.at, p.waiting, p.delay = p.at+1, false, 0
		return nil
	}
	cmd, err := p.perform(s)
	if err != nil && !errors.Is(err, ErrExpectation) {
		p.fault = &Error{Script: p.script.Name, Line: s.line, Err: err}
		p.note = draw.Bad.Text("✗ " + p.fault.Error())
		cmd = tea.Batch(cmd, p.fit())
	}
	p.at, p.delay = p.at+1, s.time
	switch s.verb {
	case doCaption:
		p.unread, p.lastKey = readingTime(s.text), ""
	case doSend:
		p.lastKey = s.text
	}
	return p.watch(cmd)
}

// scenes counts the captions before step n.
func (p *Player) scenes(n int) int {
	count := 0
	for _, s := range p.script.steps[:n] {
		if s.verb == doCaption {
			count++
		}
	}
	return count
}

// sceneStart returns the step of the n-th caption, counting from 1, or −1 if there is none.
func (p *Player) sceneStart(n int) int {
	return slices.IndexFunc(p.script.steps, func(s step) bool {
		if s.verb == doCaption {
			n--
		}
		return n == 0 && s.verb == doCaption
	})
}

// sceneEnd returns the first step after the n-th scene. Without captions, each step is a scene.
func (p *Player) sceneEnd(n int) int {
	if p.sceneStart(1) < 0 {
		return min(n, len(p.script.steps))
	}
	if end := p.sceneStart(n + 1); end >= 0 {
		return end
	}
	return len(p.script.steps)
}

func (p *Player) scene(step int) int {
	if p.sceneStart(1) < 0 {
		return step
	}
	return p.scenes(step)
}

// View implements tea.Model. The controls take the place of the model's last row.
func (p *Player) View() string {
	if p.released {
		return p.model.View()
	}
	rows := p.rows()
	rows[len(rows)-1] = p.theme.Render(p.theme.Cut(p.controls(nil), p.size.W))
	return strings.Join(rows, "\n")
}

// controls returns the last row. A click on a key's entry calls press, unless that is nil.
func (p *Player) controls(press func(views.Binding)) draw.Line {
	status := draw.Good.Text(" ▶")
	switch {
	case p.fault != nil:
		status = draw.Bad.Text(" ✗")
	case p.ended():
		status = draw.Bold.Text(" end")
	case p.paused:
		status = draw.Warn.Text(" ‖")
	}
	status = status.Add(draw.Dim, " "+draw.Number(p.scene(p.at))+"/"+draw.Number(p.scene(len(p.script.steps))))
	keys, room := p.bindings(nil), p.size.W-p.theme.Width(status)
	quit := slices.IndexFunc(keys, func(b views.Binding) bool { return b.Keys()[0] == "q" })
	tail := views.Footer(p.theme, keys[quit:], room, press)
	line := draw.Join(status, views.Footer(p.theme, keys[:quit], room-p.theme.Width(tail), press), tail)
	if pressed := draw.Dim.Text("  pressed ").Add(draw.Bold, p.lastKey); p.lastKey != "" && p.theme.Width(line)+p.theme.Width(pressed) < p.size.W {
		return draw.Join(p.theme.Pad(line, p.size.W-p.theme.Width(pressed)-1), pressed)
	}
	return line
}
