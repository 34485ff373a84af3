package views

import (
	"context"
	"errors"

	"gf-tui/views/draw"
)

// Request is a message from a view to the root: one of the types in this file, or Work.
type Request interface{ request() }

// Send queues a request, which the root carries out when the current handler returns.
func (e *Env) Send(r Request) { e.requests = append(e.requests, r) }

// Report shows an error in the footer, unless it is nil or says that work was cancelled.
func (e *Env) Report(err error) {
	if err != nil && !errors.Is(err, context.Canceled) {
		e.Send(Notice{Err: err})
	}
}

// Take returns the queued requests, and empties the queue.
func (e *Env) Take() []Request {
	requests := e.requests
	e.requests = nil
	return requests
}

// Open changes to the view with this name. With no name, it lets the user pick the view in which
// to open the selected element.
type Open struct{ View string }

// Notice is shown in the footer until the next key. If Err is set, that is shown in its place.
type Notice struct {
	Text string
	Err  error
}

// Copy puts text on the clipboard, and says so.
type Copy struct{ Text string }

// Export shows a text that the user can copy, and save where there are files. Name is the
// suggested name of the file.
type Export struct{ Name, Text string }

// Prompt asks for a line of text above the footer. If Submit returns an error, the text stays and
// the cause is shown beneath it, so Submit must change nothing when it fails.
type Prompt struct {
	Label  string
	Text   string // what it starts with; typing replaces it, and any other key keeps it
	Typed  string // what the user has typed already
	Hint   string
	Submit func(text string) error

	// The rest may be left out.
	Change   func(text string)          // called as the text changes, and with "" on closing
	Complete func(text string) []string // whole lines that the text could become; Tab steps through them
	Explain  func(text string) string   // a hint that suits the text, or "" for Hint
	History  func() []string            // earlier entries, oldest first; ↑ and ↓ step through them
	Repeat   bool                       // stay open for another entry; an empty one closes it
}

// Chooser asks for one of a list, which typing filters. Submit is as for Prompt, and gets the
// Value of a choice, or the typed text if Free is set.
type Chooser struct {
	Title   string
	Columns []draw.Column
	Choices []Choice
	Current string // the Value to start on
	Free    bool
	Hint    string
	Submit  func(value string) error
}

// Choice is one row of a Chooser.
type Choice struct {
	Value string
	Cells []draw.Line
}

func (Open) request()    {}
func (Notice) request()  {}
func (Copy) request()    {}
func (Export) request()  {}
func (Prompt) request()  {}
func (Chooser) request() {}
func (Work) request()    {}
