// Package tui is the explorer's root model: tabs, header, footer, help, prompts, settings and the
// one clock. It is the application's own, not a library.
package tui

import (
	"context"

	tea "github.com/charmbracelet/bubbletea"

	"gf-tui/engine/gf"
	_ "gf-tui/tui/quiet" // must be initialised before Bubble Tea
	"gf-tui/tui/script"
	"gf-tui/views"
	"gf-tui/views/draw"
)

// Options is all that an explorer is given. Nothing of one user's is shared with another.
type Options struct {
	Theme    *draw.Theme
	Host     views.Host
	Settings Settings
	Timer    script.Timer // script.RealTime if nil
}

// Explorer is the root tea.Model.
type Explorer struct {
	ctx     context.Context // ends the background work
	options Options
	env     *views.Env

	pages   []*page
	current int
	dialog  dialog // nil when the view has the keys
	waiting waiting
	notice  draw.Line
	history []string // of the : prompt

	clock     clock
	mouseFree bool
	cmds      []tea.Cmd
	successor tea.Model // a demo that takes the explorer's place

	width, height int
	covered       int // rows of the window that a caption has
	screen        *draw.Screen
	frame         string
	fresh         bool // frame shows the present state
}

// page is a tab with its view, which is made at first use.
type page struct {
	views.Tab
	view   views.View
	synced int
	scroll draw.Viewport
}

// waiting is a dialog that background work has asked for while another was open.
type waiting struct {
	dialog dialog
	field  *gf.Field
	tab    int
}

// finishedMsg ends a piece of background work.
type finishedMsg func()

// New returns an explorer with the settings applied. Its background work ends with ctx.
func New(ctx context.Context, options Options) (*Explorer, error) {
	return newExplorer(ctx, options, options.Host)
}

func newExplorer(ctx context.Context, options Options, host views.Host) (*Explorer, error) {
	if options.Timer == nil {
		options.Timer = script.RealTime
	}
	f, err := Settings{}.Field(nil)
	if err != nil {
		return nil, err
	}
	e := &Explorer{ctx: ctx, options: options, env: views.NewEnv(options.Theme, host, f), screen: draw.NewScreen(options.Theme)}
	for _, tab := range tabs() {
		e.pages = append(e.pages, &page{Tab: tab})
	}
	if err := e.apply(options.Settings); err != nil {
		return nil, err
	}
	return e, nil
}

// view returns the view of a tab, up to date with the field and the selection.
func (e *Explorer) view(tab int) views.View {
	p := e.pages[tab]
	if p.view == nil {
		p.view, p.synced = p.New(e.env), -1
	}
	if p.synced != e.env.Revision() {
		p.view.Sync()
		p.synced = e.env.Revision()
	}
	return p.view
}

func (e *Explorer) show(tab int) {
	if tab != e.current {
		e.env.Pause()
		e.current = tab
	}
}

// Init implements tea.Model.
func (e *Explorer) Init() tea.Cmd { return e.finish() }

// Update implements tea.Model.
func (e *Explorer) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	switch msg := msg.(type) {
	case tea.WindowSizeMsg:
		size := script.WindowSize(msg)
		e.width, e.height = size.W, size.H
	case tea.KeyMsg:
		for _, key := range views.SplitKeys(msg) {
			e.key(key)
			e.route()
		}
	case tea.MouseMsg:
		if !e.mouse(msg) {
			return e, nil
		}
	case tickMsg:
		if !e.tick(msg) {
			return e, nil
		}
	case finishedMsg:
		e.unasked(msg)
	case script.Released:
		e.mouseFree, e.cmds = false, append(e.cmds, tea.EnableMouseCellMotion)
		e.env.Host.Copy, e.env.Host.Save, e.env.Host.Bounded = e.options.Host.Copy, e.options.Host.Save, e.options.Host.Bounded
	default:
		return e, nil
	}
	cmd := e.finish()
	if next := e.successor; next != nil {
		e.successor = nil
		return next, cmd
	}
	return e, cmd
}

// unasked makes a change that no key has asked for, and so must not take away what is being typed.
func (e *Explorer) unasked(change func()) {
	open := e.dialog
	change()
	if e.route(); open != nil && e.dialog != open {
		e.dialog, e.waiting = open, waiting{e.dialog, e.env.Field(), e.current}
	}
}

// finish ends the handling of a message, and returns the commands that it gave rise to.
func (e *Explorer) finish() tea.Cmd {
	e.route()
	cmd := tea.Batch(append(e.cmds, e.wind())...)
	e.cmds = nil
	return cmd
}

// route carries out the requests of the views.
func (e *Explorer) route() {
	e.fresh = false
	for {
		e.view(e.current)
		requests := e.env.Take()
		if len(requests) == 0 {
			return
		}
		for _, request := range requests {
			e.serve(request)
		}
	}
}

func (e *Explorer) serve(request views.Request) {
	switch r := request.(type) {
	case views.Work:
		e.cmds = append(e.cmds, func() tea.Msg { return finishedMsg(r.Run(e.ctx)) })
	case views.Open:
		if r.View == "" {
			e.chooseView()
		} else if err := e.open(r.View); err != nil {
			e.serve(views.Notice{Err: err})
		}
	case views.Notice:
		if e.notice = draw.Text(r.Text); r.Err != nil {
			e.notice = draw.Bad.Text("✗ " + r.Err.Error())
		}
	case views.Copy:
		e.copy(r.Text)
	case views.Export:
		e.dialog = e.export(r)
	case views.Prompt:
		e.dialog = newPrompt(r)
	case views.Chooser:
		e.dialog = newChooser(r)
	}
}

// maxCopy is about the most that terminals take in one OSC 52 sequence.
const maxCopy = 512 << 10

func (e *Explorer) copy(text string) {
	switch {
	case text == "":
		e.notice = draw.Bold.Text("There is nothing to copy here.")
		return
	case len(text) > maxCopy:
		e.notice = draw.Bad.Text("✗ over the clipboard's limit of 512 KiB: use the command line to write it to a file")
		return
	case e.env.Host.Copy != nil:
		e.env.Host.Copy(text)
	}
	e.notice = draw.Good.Text("✓ copied ").Add(draw.Plain, text)
	if len(text) > 60 || e.env.Theme.Text(text) != text && !e.env.Theme.ASCII {
		e.notice = draw.Good.Text("✓ copied ").Add(draw.Plain, draw.Count(len(text), "byte"))
	}
}
