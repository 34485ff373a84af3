package playground

import "gf-tui/views/draw"

// reader shows chapters, as many as fit, and steps through them. At rest it shows them whole; while it
// steps, what is still to come is hidden.
type reader struct {
	chapters []*chapter
	leaves   []leaf
	at, step int
	stepping bool
	studied  bool              // the user has turned to it, and has not looked away since
	hole     draw.Canvas       // what the last frame left free at the foot of the first column
	chosen   func(name string) // hears of a chapter that the user turns to; may be nil
}

// none is the current chapter of a reader that is only looked at.
const none = -1

func newReader(chapters []*chapter, at int) reader {
	return reader{chapters: chapters, leaves: make([]leaf, len(chapters)), at: at}
}

func (r *reader) replace(i int, ch *chapter) {
	if r.chapters[i], r.leaves[i] = ch, (leaf{}); r.at == i {
		r.step = 0
	}
}

// last is the last step of a chapter. One without steps is taken in as one.
func (r *reader) last(i int) int { return max(r.chapters[i].steps-1, 0) }

func (r *reader) forward() bool {
	switch r.studied = true; {
	case len(r.chapters) == 0:
		return false
	case !r.stepping:
		r.stepping, r.step = true, 0
	case r.step < r.last(r.at):
		r.step++
	case r.at+1 < len(r.chapters):
		r.at, r.step = r.at+1, 0
	default:
		return false
	}
	return true
}

func (r *reader) back() {
	switch r.studied = true; {
	case len(r.chapters) == 0:
	case !r.stepping:
		r.stepping, r.step = true, r.last(r.at)
	case r.step > 0:
		r.step--
	case r.at > 0:
		r.at, r.step = r.at-1, r.last(r.at-1)
	}
}

func (r *reader) rewind() { r.at, r.step, r.stepping, r.studied = 0, 0, len(r.chapters) > 0, true }

// choose comes to rest at a chapter.
func (r *reader) choose(i int) {
	if len(r.chapters) == 0 {
		return
	}
	r.at, r.stepping, r.studied = min(max(i, 0), len(r.chapters)-1), false, true
	if r.leaves[r.at].pane = (draw.Viewport{}); r.chosen != nil {
		r.chosen(r.chapters[r.at].name)
	}
}

func (r *reader) scroll(rows int) {
	if len(r.chapters) > 0 {
		r.leaves[r.at].pane.Y += rows
		r.studied = true
	}
}

// current returns the chapter of the step that is being shown, or nil at rest.
func (r *reader) current() *chapter {
	if !r.stepping || r.chapters[r.at].steps == 0 {
		return nil
	}
	return r.chapters[r.at]
}

// ended reports whether all is shown.
func (r *reader) ended() bool {
	return !r.stepping || r.at == len(r.chapters)-1 && r.step == r.last(r.at)
}

// whole stands for the step of a chapter that is shown without a cursor.
const whole = -1

func (r *reader) shownStep(i int) int {
	if r.stepping && i == r.at {
		return r.step
	}
	return whole
}
