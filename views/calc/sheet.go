package calc

import (
	"fmt"
	"slices"
	"strings"

	"gf-tui/views"
	"gf-tui/views/draw"
)

const (
	blockGap    = 4
	margin      = 3  // before the lines of a working; the player's mark stands in it
	otherColumn = 76 // the least width of a column of other methods
	lowPane     = 9  // in a pane of no more rows, the figures come before the words
)

// patch is lines at a place on the sheet.
type patch struct {
	x, y  int
	lines []draw.Line
	steps int // how many the player takes to reveal them: none, one, or one for each row
}

// length returns the number of lines of a section that the player reveals.
func (s section) length() int {
	count := min(len(s.conclusion), 1)
	for _, block := range s.blocks {
		count += block.steps
	}
	return count
}

// within returns the section with its tables shortened to a column of the given width, and whether
// that changed any.
func (s section) within(theme *draw.Theme, width int) (section, bool) {
	whole := s.blocks
	s.blocks = slices.Clone(whole)
	for i, b := range whole {
		s.blocks[i] = b.within(theme, width-margin)
	}
	return s, !slices.Equal(s.blocks, whole)
}

// place sets the body of a section in a column of the given width whose top left is at (x, y). It
// returns the patches in the order of reading, and the far corner of what they cover.
func (s section) place(theme *draw.Theme, x, y, width int, low bool) (patches []patch, right, bottom int) {
	bottom = y
	words := func(lines []draw.Line, steps int) {
		lines = theme.WrapAll(lines, width-margin)
		patches, bottom = append(patches, patch{x + margin, bottom, lines, steps}), bottom+len(lines)
	}
	proseLast := low && len(s.blocks) > 0
	if words(s.warning, 0); !proseLast {
		words([]draw.Line{s.prose}, 0)
	}
	left, top := margin, bottom
	for i, block := range s.blocks {
		if i > 0 && left+block.width > width {
			left, top = margin, bottom+1
		}
		patches = append(patches, patch{x + left, top, block.lines, block.steps})
		right, bottom = max(right, x+left+block.width), max(bottom, top+len(block.lines))
		left += block.width + blockGap
	}
	if s.conclusion != nil {
		words([]draw.Line{s.conclusion}, 1)
	}
	if proseLast {
		words([]draw.Line{s.prose}, 0)
	}
	return patches, right, bottom
}

// widest returns the width of the page's widest block.
func (p *page) widest() (width int) {
	for _, s := range p.sections {
		for _, b := range s.blocks {
			width = max(width, b.width)
		}
	}
	return width
}

// extent says which operations the page has, unless it has them all.
func (p *page) extent() string {
	last := min(p.first+perPage(p.entry.field), p.operations)
	if last-p.first == p.operations {
		return ""
	}
	return fmt.Sprintf("These are operations %s to %s of %s.", draw.Number(p.first+1), draw.Number(last), draw.Number(p.operations))
}

// shortTitle fits the title in a width. Each of two operands loses its own middle, so that the sign stays.
func (s section) shortTitle(theme *draw.Theme, width int) draw.Line {
	words := strings.Fields(s.title.String())
	if len(words) != 3 || theme.Width(s.title) <= width {
		return theme.Abridge(s.title, width)
	}
	sign := draw.Bold.Text(" " + words[1] + " ")
	most := draw.FairShare([]int{theme.TextWidth(words[0]), theme.TextWidth(words[2])}, width-theme.Width(sign))
	return draw.Join(theme.Abridge(draw.Bold.Text(words[0]), most), sign, theme.Abridge(draw.Bold.Text(words[2]), most))
}

// heading returns the title of section i with its methods, on one line if they fit.
func (v *view) heading(theme *draw.Theme, i, width int, low bool) []draw.Line {
	s := v.page.sections[i]
	var names []string
	for _, method := range s.kind.Methods() {
		names = append(names, string(method))
	}
	title := draw.Spaces(margin)
	if i == v.focus && len(v.page.sections) > 1 {
		title = draw.Selected.Text(" ▸ ")
	}
	title = draw.Join(title, s.shortTitle(theme, width-margin)).OnClick(func() { v.focus = i })
	current := v.method(s.kind)
	methods := draw.Choices(names, current, func(index int) { v.setMethod(i, s.kind, index) })
	oneLine := func() bool { return theme.Width(title)+2+theme.Width(methods) <= width }
	if !oneLine() && len(names) > 1 && (low || margin+theme.Width(methods) > width) {
		methods = draw.Selected.Textf("[%s]", names[current]).Add(draw.Dim, fmt.Sprintf(" %d of %d", current+1, len(names)))
		methods = methods.OnClick(func() { v.setMethod(i, s.kind, (current+1)%len(names)) })
	}
	if oneLine() {
		return []draw.Line{draw.Join(title, draw.Spaces(2), methods)}
	}
	return []draw.Line{title, draw.Join(draw.Spaces(margin), methods)}
}

// sheet is the working as it stands in the pane.
type sheet struct {
	patches []patch
	w, h    int
	focus   draw.Rect // the focused section
	halved  bool      // it leaves the right half of the pane free
	shrinks bool      // its values are too long for the pane
}

func (v *view) sheet(theme *draw.Theme, width int, low bool) sheet {
	var s sheet
	note := func(text string) {
		lines := theme.Wrap(draw.Dim.Text(text), width-margin)
		s.patches, s.h = append(s.patches, patch{margin, s.h, lines, 0}), s.h+len(lines)
	}
	if extent := v.page.extent(); extent != "" {
		note(extent + " The keys , and . go on to the others.")
	} else if v.page.operations == 0 && (v.draft == nil || v.draft.err == nil) {
		note("An element alone has no working. Try it in a product, or in inv(), sqrt() or tr().")
	}
	for i, section := range v.page.sections {
		top, heading := s.h+min(i, 1), v.heading(theme, i, width, low)
		if short, changed := section.within(theme, width); changed {
			if s.shrinks = true; !v.whole {
				section = short
			}
		}
		patches, right, bottom := section.place(theme, 0, top+len(heading), width, low)
		s.patches = append(append(s.patches, patch{0, top, heading, 0}), patches...)
		if s.w, s.h = max(s.w, right, theme.Widest(heading)), bottom; i == v.focus {
			s.focus = draw.Rect{Y: top, W: 1, H: bottom - top}
		}
	}
	if v.page.first+perPage(v.env.Field()) < v.page.operations {
		s.h++
		note("There are more operations: press . until the next appears.")
	}
	return s
}

// fitSheet returns the sheet for a pane, in the left half if that is wide enough.
func (v *view) fitSheet(c draw.Canvas) sheet {
	if half := (c.W - 1) / 2; half >= otherColumn {
		if v.page.widest() < half-margin {
			s := v.sheet(c.Theme, half-1, false)
			s.halved = true
			return s
		}
	}
	if v.page.widest()+margin < c.W-1 {
		if s := v.sheet(c.Theme, c.W-1, c.H <= lowPane); s.h <= c.H {
			return s
		}
	}
	return v.sheet(c.Theme, c.W-2, c.H <= lowPane) // less a scroll bar, and a blank before it
}

// conceal drops what comes after the given number of revealed lines, and returns the place of the
// last of them.
func (s *sheet) conceal(theme *draw.Theme, revealed int) (last draw.Rect) {
	for i, p := range s.patches {
		if p.steps == 0 {
			continue
		}
		shown := len(p.lines)
		if revealed < p.steps {
			shown = revealed * len(p.lines) / p.steps
		}
		if shown > 0 {
			last = draw.Rect{X: indent(theme, p.lines[shown-1]) + p.x, Y: p.y + shown - 1, W: 1, H: 1}
		}
		if revealed -= p.steps; shown < len(p.lines) {
			s.patches[i].lines, s.patches = p.lines[:shown], s.patches[:i+1]
			break
		}
	}
	return last
}

// indent returns the number of blanks that a line starts with.
func indent(theme *draw.Theme, line draw.Line) int {
	text := theme.Text(line.String())
	return max(slices.IndexFunc([]byte(text), func(b byte) bool { return b != ' ' }), 0)
}

func (v *view) drawWorking(c draw.Canvas) {
	playing := v.revealed != views.Far
	if playing {
		status := draw.Join(v.player.Status(), draw.Dim.Textf("  line %d of %d", min(v.revealed, v.length()), v.length()))
		c.Line(margin, c.H-1, status)
		c, _ = c.SplitRows(c.H - 1)
	}
	s := v.fitSheet(c)
	v.shrinks = s.shrinks
	target, last := s.focus, draw.Rect{}
	if playing {
		last = s.conceal(c.Theme, v.revealed)
		if target = last; s.w > c.W && last.W > 0 {
			target.X, target.W = last.X-margin, c.W/2
		} else {
			target.X = 0
		}
		v.drawExtras(c, s, nil)
	} else {
		v.drawExtras(c, s, v.page.others)
	}
	if v.follow && !v.laying.Running() {
		v.pane, v.follow = draw.Viewport{X: v.pane.X, Y: v.pane.Y}, false
		v.pane.Follow(target)
	}
	content := v.pane.Draw(c, s.w, s.h)
	for _, p := range s.patches {
		content.Lines(p.x, p.y, p.lines)
	}
	if last.W > 0 {
		content.Set(last.X-2, last.Y, draw.Mark|draw.Bold, '▸')
	}
}

// length returns the number of lines that the player can reveal.
func (v *view) length() int {
	count := 0
	for i := 0; v.page != nil && i < len(v.page.sections); i++ {
		count += v.page.sections[i].length()
	}
	return count
}

func (v *view) reveal(lines int) { v.revealed, v.follow = max(lines, 0), true }

func (v *view) step() bool {
	if v.revealed >= v.length() {
		return false
	}
	v.reveal(v.revealed + 1)
	return true
}

func (v *view) back() { v.reveal(min(v.revealed, v.length()) - 1) }
