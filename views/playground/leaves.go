package playground

import (
	"slices"
	"strconv"

	"gf-tui/views/draw"
)

// leaf is how a chapter was last shown.
type leaf struct {
	*sheet
	ascii  bool
	widest int
	pane   draw.Viewport
}

func (r *reader) leaf(theme *draw.Theme, i, width int, m medium) *leaf {
	l := &r.leaves[i]
	if l.sheet == nil || l.width != max(width, narrowestSheet) || l.medium != m || l.ascii != theme.ASCII {
		l.sheet, l.ascii = r.chapters[i].layOut(theme, width, m), theme.ASCII
		l.widest = theme.Widest(l.lines)
	}
	return l
}

// height counts the title, and the scroll bar under lines that are too long.
func (l *leaf) height() int {
	if l.widest > l.width+2 {
		return len(l.lines) + 2
	}
	return len(l.lines) + 1
}

// bar names the chapters in a row, or only the current one where they do not fit.
func (r *reader) bar(theme *draw.Theme, width int) draw.Line {
	names := make([]string, len(r.chapters))
	for i, ch := range r.chapters {
		names[i] = ch.name
	}
	var bar draw.Line
	for i, span := range draw.Choices(names, r.at, r.choose) {
		if i > 0 {
			bar = bar.Add(draw.Dim, "▸")
		}
		bar = append(bar, span)
	}
	if theme.Width(bar) > width {
		bar = draw.Selected.Text("["+names[r.at]+"]").Add(draw.Dim, " "+draw.Number(r.at+1)+" of "+draw.Number(len(names))).
			OnClick(func() { r.choose((r.at + 1) % len(names)) })
	}
	return bar
}

// The least width of a column of chapters, and the least rows that are worth giving to a part of one.
const (
	columnWidth = 76
	fewestRows  = 6
)

// draw shows the bar, the chapters, and under them the note on the step, or else the hint. cursor
// is the position in the word that a picture keeps in sight. It returns the room that is left.
func (r *reader) draw(c draw.Canvas, hint string, cursor int) draw.Canvas {
	if len(r.chapters) == 0 {
		return c
	}
	c.Rule(0, r.bar(c.Theme, c.W-3))
	m := onScreen
	if c.H < fewestRows+3 {
		m, hint = inBrief, ""
	}
	foot := r.foot(c, hint)
	body, y := c.Sub(0, 1, c.W, c.H-1-len(foot)), 1
	if r.chapters[r.at].picture != nil {
		y += r.drawPicture(body, cursor, m)
	} else {
		y += r.drawChapters(body, m)
	}
	if c.H < 3*fewestRows { // one chapter at a time, under which the foot should hold still
		y = c.H
	}
	c.Lines(0, min(y+1, c.H-len(foot)), foot)
	_, rest := c.SplitRows(y + max(len(foot), 2) + 1)
	return rest
}

// noteRows is the most rows that the note on a step takes in a width.
func noteRows(width int) int { return 2 + max(70-width, 0)/15 }

// foot returns the note on the step, with room for the longest so that the chapters hold still, or else the hint.
func (r *reader) foot(c draw.Canvas, hint string) []draw.Line {
	ch := r.current()
	if ch == nil || ch.note == nil {
		if hint == "" || r.stepping {
			return nil
		}
		return c.Theme.Wrap(draw.Dim.Text(hint), c.W)
	}
	note := c.Theme.Wrap(ch.note(r.step).Tint(draw.Mark), c.W-1)
	rows := min(noteRows(c.W), c.H-5)
	if ch.picture != nil { // it is scaled to what is left
		rows = min(rows, len(note), c.H-1-fewestRows)
	}
	return append(c.Theme.Clip(note, c.W, rows), make([]draw.Line, max(rows-len(note), 0))...)
}

// drawPicture draws that of the current chapter, and the tables under it if there is room. It returns the rows used.
func (r *reader) drawPicture(c draw.Canvas, cursor int, m medium) int {
	ch, y := r.chapters[r.at], 0
	tables := c.H >= ch.pictureRows(c.H)+previewRows && ch.steps <= mostRows // each step needs its row
	if !tables && m == onScreen && (!r.stepping || c.H >= 10) {
		y = c.Lines(0, 0, c.Theme.Wrap(draw.Dim.Text(ch.about), c.W))
	}
	rows := ch.pictureRows(c.H - y)
	ch.picture(c.Sub(0, y, c.W, rows), r.shownStep(r.at), cursor)
	if !tables {
		return y + rows
	}
	_, below := c.SplitRows(rows)
	return rows + r.drawChapters(below, m)
}

// drawChapters draws the current chapter with as many of its neighbours as fit, and returns the rows used.
func (r *reader) drawChapters(c draw.Canvas, m medium) (used int) {
	g := grid{r, c.Theme, m, c.W, max(c.W/columnWidth, 1)}
	if r.at != none && r.chapters[r.at].width > g.pitch()-2 {
		g.columns = 1
	}
	first := 0
	if c.H < 3*fewestRows && g.columns == 1 {
		first = max(r.at, 0)
	}
	places := g.balance(c.H, first)
	for first+len(places) <= r.at {
		first++
		places = g.balance(c.H, first)
	}
	places = g.fuller(g.fill(places, c.H), c.H, first)
	inOrder := slices.IsSortedFunc(places, func(a, b place) int { return a.X - b.X })
	for _, p := range places {
		title := r.chapters[p.chapter].title
		if !inOrder {
			title = strconv.Itoa(p.chapter+1) + ". " + title
		} else if len(places) == 1 && r.at != none {
			title = "" // the bar names it
		}
		r.drawChapter(c.Sub(p.X, p.Y, p.W, p.H), p.chapter, title)
		if used = max(used, p.Y+p.H); p.X == 0 {
			r.hole = c.Sub(0, p.Y+p.H+1, p.W, c.H-p.Y-p.H-1)
		}
	}
	return used
}

func (r *reader) drawChapter(c draw.Canvas, i int, heading string) {
	l, ch := &r.leaves[i], r.chapters[i]
	if heading != "" {
		title := draw.Bold.Text(heading)
		if i == r.at {
			title = draw.Selected.Text(heading)
		} else if r.stepping && i > r.at {
			title = draw.Dim.Text(heading)
		}
		if r.at != none {
			title = title.OnClick(func() { r.choose(i) })
		}
		c.Line(0, 0, title)
		_, c = c.SplitRows(1)
	}
	step := r.shownStep(i)
	if r.stepping && i > r.at { // only what it is going to do
		c.Lines(0, 0, c.Theme.Wrap(draw.Dim.Text(ch.about), l.width))
		return
	}
	if step == whole || ch.steps == 0 {
		l.pane.Draw(c, l.widest, len(l.lines)).Lines(0, 0, l.lines)
		return
	}
	spot, lines := l.spots[step], l.lines[:l.end]
	if step < r.last(i) {
		lines = lines[:spot.Y+spot.H]
	}
	l.pane.Follow(draw.Rect{Y: spot.Y, W: 1, H: len(lines) - spot.Y})
	page := l.pane.Draw(c, l.widest, len(lines))
	page.Lines(0, 0, lines)
	if spot.W > 1 && step < r.last(i) {
		page.Sub(spot.X+spot.W, spot.Y, page.W, 1).Clear()
	}
	page.Set(spot.X, spot.Y, draw.Selected, '▸')
}
