package register

import (
	"fmt"
	"strings"

	"gf-tui/engine/gf"
	"gf-tui/views/draw"
)

// wideBar is the width from which the headings list the choices that are not in force too.
const wideBar = 100

// beatLine names the half of the clock that is on show, in words of one length so that the bar holds still.
func (v *view) beatLine(both bool) draw.Line {
	names, current := []string{"wires", "shift"}, 1
	if v.mode == recovery {
		names[0] = "guess"
	}
	if v.lit {
		current = 0
	}
	if both {
		return draw.Join(draw.Dim.Text("  beat "), draw.Choices(names, current, nil))
	}
	return draw.Text(" ").Add(draw.Selected, "["+names[current]+"]")
}

func (v *view) drawModes(c draw.Canvas) {
	choices := draw.Choices(modeNames(), int(v.mode), v.turnTo)
	clock := draw.Dim.Text("clock ")
	if v.mode == recovery {
		clock = draw.Dim.Text("bit ")
	}
	half := v.beatLine(c.W >= wideBar)
	count := draw.Bold.Text(number(v.clock()))
	if c.Theme.Width(count) > c.W/3 { // too long to read, so it leaves the pages their room
		count = c.Theme.Abridge(count, max(c.W-c.Theme.Width(choices)-len(" clock ")-c.Theme.Width(half), 10))
	}
	clock = draw.Join(clock, count)
	if v.trace.finite {
		clock = clock.Add(draw.Dim, " of "+draw.Number(v.trace.end))
	}
	clock = draw.Join(clock.OnClick(v.askClock), half)
	choices = c.Theme.ChoicesWithin(c.W-c.Theme.Width(clock)-1, modeNames(), int(v.mode), v.turnTo)
	short := v.player.Status() // its sign and its speed
	short[0].Text, _, _ = strings.Cut(short[0].Text, " ")
	status := c.Theme.FirstToFit(c.W-c.Theme.Width(choices)-1, draw.Join(v.player.Status(), draw.Text("  "), clock), draw.Join(short, draw.Text(" "), clock), clock)
	c.Line(0, 0, choices)
	c.Right(0, status)
}

func (v *view) drawTitle(c draw.Canvas) {
	var forms draw.Line
	if modes[v.mode].twoForms {
		forms = draw.Choices(formNames(), v.formChoice(), func(i int) { v.env.Report(v.setForm(formNames()[i])) })
		if c.W < wideBar {
			forms = draw.Selected.Text("[" + formNames()[v.formChoice()] + "]").OnClick(v.nextForm)
		}
	}
	c.Right(0, forms)
	if len(forms) > 0 {
		c = c.Sub(0, 0, c.W-c.Theme.Width(forms)-1, 1)
	}
	c.Line(0, 0, c.Theme.FirstToFit(c.W, v.titles(c.W)...))
}

// titles says what the register works on, in ever fewer words.
func (v *view) titles(width int) []draw.Line {
	theme, say, join := v.env.Theme, draw.Dim.Text, draw.Join
	poly := func(room int) draw.Line {
		line := theme.FitPoly(v.now().poly, room).Tint(draw.Bold)
		if v.mode == recovery {
			return line
		}
		return line.OnClick(v.askPolynomial)
	}
	p, delays := poly(max(width*2/5, min(width-12, 24))), say("  taps ").Add(draw.Plain, taps(v.now().poly))
	switch v.mode {
	case sequence:
		p, period := join(say("p = "), p), join(say("  period "), v.periodLine())
		brief := join(period[:1], theme.Abridge(period[1:2], max(width-theme.Width(p)-theme.Width(period[:1]), 10)))
		return []draw.Line{join(p, delays, period), join(p, period), join(p, brief), join(say("p = "), poly(width-4))}
	case division, multiplication:
		input := func(room int) draw.Line {
			return join(theme.FitPoly(v.trace.input.Poly(), room-theme.Width(p)-4).Tint(draw.Bold).OnClick(v.askInput), say(" by "), p)
		}
		verb := modes[v.mode].name + " "
		if width < 50 {
			return []draw.Line{input(width), join(say("by "), poly(width-3))}
		}
		return []draw.Line{join(say(verb), input(width-len(verb)))}
	case encoding:
		code := draw.Bold.Textf("(%d,%d)", v.trace.end, v.trace.input.Len())
		return []draw.Line{join(code, say(" systematic code with generator "), p), join(code, say(" code, p = "), poly(width-theme.Width(code)-11))}
	case checksum:
		name := draw.Bold.Text(v.modelName()).OnClick(v.choosePreset)
		message := join(say("  of "), theme.Abridge(v.messageLine(), max(width/3, 14)).OnClick(v.askInput))
		return []draw.Line{join(name, say("  generator "), p, message), join(name, message), name}
	default:
		cells := draw.Bold.Text(draw.Count(v.now().cells(), "cell")).Add(draw.Dim, "  p = ")
		found := join(say("shortest so far: "), cells, p)
		return []draw.Line{join(found, delays), found, join(cells, poly(width-theme.Width(cells)))}
	}
}

func (v *view) modelName() string {
	if v.model.Name == "" {
		return fmt.Sprintf("CRC-%d (custom)", v.model.Width)
	}
	return v.model.Name
}

func (v *view) messageLine() draw.Line {
	if printable(v.message) {
		return draw.Text(`"` + v.message + `"`)
	}
	return draw.Textf("hex % x", v.message)
}

func (v *view) periodLine() draw.Line {
	switch a := v.analysis; {
	case !a.done:
		return draw.Dim.Text("…")
	case a.period == nil:
		return draw.Warn.Text("unknown")
	case v.register.State().IsZero():
		return draw.Warn.Text("1, stuck")
	case a.structure.Maximal == gf.Yes:
		return draw.Text(number(a.period)).Add(draw.Good, ", maximal")
	default:
		return draw.Text(number(a.period)).Add(draw.Warn, ", not maximal")
	}
}
