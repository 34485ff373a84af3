package playground

import (
	"strconv"

	"gf-tui/engine/codes"
	"gf-tui/views/draw"
)

const (
	lowHeight   = 16 // below it, a page shows one thing at a time
	narrowWidth = 60 // below it, labels are short
	leastHeight = 7  // the head, the rows of a word and the verdict
)

func (v *view) Extent(w, h int) (int, int) {
	least := leastHeight
	if v.page == encoding {
		least = max(least, 5+len(v.code.Taps())) // a row of adders for each output
	}
	return w, max(h, least)
}

func (v *view) Draw(c draw.Canvas) {
	v.width, v.low = c.W, c.H < lowHeight
	c = c.Sub(1, 0, c.W-1, c.H)
	if !v.stepsThroughPicture() { // whose note needs the row
		_, c = c.SplitRows(v.drawHead(c))
	}
	switch {
	case v.page == designing:
		rest := v.design.draw(c, "", 0)
		if rest.H < lowHeight && v.design.hole.W < c.W {
			rest = v.design.hole
		}
		v.previewEncoder(rest)
	case v.scene == nil && v.playing.Running():
		v.excuse(c, "Encoding and decoding…")
	case v.scene == nil:
		v.excuse(c, "The decoding was cancelled. Enter starts it again.")
	case v.page == encoding:
		v.drawEncoder(c)
	case v.page == sending:
		v.previewDecoder(v.drawWire(c))
	case v.page == reading:
		v.previewDecoder(v.drawText(c))
	default:
		v.previewDesign(v.drawDecoder(c))
	}
}

// stepsThroughPicture reports whether a low window is given to a step of a trellis.
func (v *view) stepsThroughPicture() bool {
	ch := v.decoder.current()
	return v.showsWorkingAlone() && v.scene != nil && ch != nil && ch.picture != nil
}

// drawHead names the page and the code, and returns its height.
func (v *view) drawHead(c draw.Canvas) int {
	bar := draw.Choices(pageNames(), int(v.page), func(i int) { v.open(page(i)) })
	status, title := v.blockLabel(), v.title
	if v.page != reading && (c.W >= narrowWidth || v.player.Playing()) {
		status = draw.Join(status, v.player.Status(), draw.Spaces(1))
	}
	if v.low && c.Theme.Width(draw.Join(bar, title[0], status))+3 > c.W {
		bar = draw.Selected.Text("[" + pageNames()[v.page] + "]").OnClick(func() { v.open((v.page + 1) % pages) })
	}
	x := c.Line(0, 0, bar) + 1
	needed := x
	if v.low {
		needed += c.Theme.Width(title[0]) + 1
	}
	if needed+c.Theme.Width(status) > c.W {
		status = nil
	}
	c.Right(0, status)
	if v.low {
		if f := v.code.Info().Field; f != nil && f.M() != v.field.M() {
			title = append([]draw.Line{title[0], draw.Dim.Text("in ").Add(draw.Bold, f.String())}, title[1:]...)
		}
		c.Line(x, 0, title.fit(c.Theme, c.W-x-c.Theme.Width(status)-1).OnClick(v.chooseCode))
		return 1
	}
	c.Line(0, 1, title.fit(c.Theme, c.W-1).OnClick(v.chooseCode))
	if v.remark == "" {
		return 2
	}
	return c.Lines(0, 2, c.Theme.Wrap(draw.Warn.Text("! ").Add(draw.Plain, v.remark), c.W))
}

// blockLabel says which block has the cursor. A click on it goes to the next.
func (v *view) blockLabel() draw.Line {
	if v.count == 1 || v.page == designing {
		return nil
	}
	return draw.Dim.Text("block ").Add(draw.Plain, strconv.Itoa(v.block+1)).Add(draw.Dim, " of "+strconv.Itoa(v.count)+"  ").
		OnClick(func() { v.moveTo((v.block+1)%v.count, v.position) })
}

// headline is the phrases that say which code this is.
type headline []draw.Line

func headlineOf(code *codes.Code) headline {
	info := code.Info()
	h := headline{draw.Bold.Text(info.Title), equation("t", strconv.Itoa(info.T))}
	for _, convention := range []struct {
		holds bool
		name  string
	}{
		{info.DualBasis, "dual basis"}, {info.SwapBits, "low bit first"}, {info.Catastrophic, "catastrophic"},
		{!info.Systematic && info.Family != codes.Convolutional, "non-systematic"},
	} {
		if convention.holds {
			h = append(h, draw.Warn.Text(convention.name))
		}
	}
	if roots := rootsOf(code); roots != "" {
		h = append(h, draw.Dim.Text("roots ").Add(draw.Plain, roots))
	}
	if info.Family == codes.Convolutional {
		return append(h, equation("free distance", strconv.Itoa(info.D)), draw.Dim.Text("rate ").Add(draw.Plain, "1/"+strconv.Itoa(info.N)))
	}
	return append(h, equation("g", poly(code, code.Generator(), false)))
}

// fit joins the phrases that fit whole. Only the generator, which is last, may lose some of its terms.
func (h headline) fit(theme *draw.Theme, width int) draw.Line {
	const worthCutting = 22
	line := theme.Cut(h[0], width)
	for i, phrase := range h[1:] {
		if room := width - theme.Width(line) - 2; theme.Width(phrase) <= room || i == len(h)-2 && room >= worthCutting {
			line = draw.Join(line, draw.Spaces(2), theme.Cut(phrase, room))
		}
	}
	return line
}

// excuse stands for a page that cannot be shown.
func (v *view) excuse(c draw.Canvas, why string) {
	_, rest := c.SplitRows(c.Lines(0, 1, c.Theme.Wrap(draw.Bold.Text(why), c.W)) + 1)
	v.previewDesign(rest)
}

// The room that a page leaves goes to a preview of another, if there are this many rows.
const previewRows = 12

// preview draws the rule over a preview, a click on which opens its page, and returns what is under it.
func (v *view) preview(c draw.Canvas, p page) draw.Canvas {
	c.Rule(0, draw.Text(pageNames()[p]).OnClick(func() { v.open(p) }))
	_, c = c.SplitRows(1)
	return c
}

// previewDesign returns the rows that it takes.
func (v *view) previewDesign(c draw.Canvas) int {
	if c.H < previewRows {
		return 0
	}
	if v.summary.chapters == nil {
		v.summary = newReader(summary(v.code), none)
	}
	return 1 + v.summary.drawChapters(v.preview(c, designing), onScreen)
}

func (v *view) previewDecoder(c draw.Canvas) {
	if c.H > fewestRows && v.traffic.missing == 0 {
		v.previewDesign(v.decoder.draw(c, "", v.position))
	}
}

// previewReceiver is previewDecoder for a page that says nothing of the damage.
func (v *view) previewReceiver(c draw.Canvas) {
	if c.H >= previewRows && v.traffic.missing == 0 {
		c.Line(0, 0, draw.Dim.Text("At the other end, with the damage of the page ").Add(draw.Plain, "decode").OnClick(func() { v.open(decoding) }))
		v.decoder.draw(c.Sub(0, 1, c.W, c.H-1), "", v.position)
	}
}

func (v *view) previewEncoder(c draw.Canvas) {
	if c.H < lowHeight || v.scene == nil || v.noRegister() != "" {
		return
	}
	c = v.preview(c, encoding)
	if left, right, wide := halves(c); wide && v.register().fits(left.W) {
		v.drawRegister(left)
		v.drawClocks(right)
		return
	}
	v.drawClocks(v.drawRegister(c))
}

// halves divides a canvas as two columns of chapters do, and reports whether it is wide enough for that.
func halves(c draw.Canvas) (left, right draw.Canvas, wide bool) {
	left, right = c.Halves()
	return left, right, c.W >= 2*columnWidth
}
