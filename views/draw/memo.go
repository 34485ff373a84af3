package draw

// Occasion is what a layout depends on: its subject, its room and the character set.
type Occasion struct {
	subject string
	w, h    int
	ascii   bool
}

// Occasion returns that of a subject on this canvas.
func (c Canvas) Occasion(subject string) Occasion { return Occasion{subject, c.W, c.H, c.Theme.ASCII} }

// Memo keeps lines until their occasion changes. The zero value is empty.
type Memo struct {
	occasion Occasion
	lines    []Line
}

// Get returns the lines, and lays them out if they were for another occasion.
func (m *Memo) Get(c Canvas, subject string, layOut func() []Line) []Line {
	if now := c.Occasion(subject); now != m.occasion {
		m.occasion, m.lines = now, layOut()
	}
	return m.lines
}

// Draw shows a picture that does not answer to the mouse.
func (m *Memo) Draw(c Canvas, subject string, picture func(Canvas)) {
	c.Lines(0, 0, m.Get(c, subject, func() []Line { return c.Theme.Sketch(c.W, c.H, picture) }))
}
