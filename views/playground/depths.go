package playground

import (
	"fmt"
	"slices"
	"strconv"

	"gf-tui/views/draw"
)

// depthLoad is the highest 2e+s of any block, if the damage were to meet blocks interleaved to a depth.
type depthLoad struct{ depth, worst int }

// compareDepths tries the damage on some small depths, and on the setup's own.
func (s setup) compareDepths() (all []depthLoad) {
	depths := []int{1, 2, 3, 4, 6, 8, s.depth}
	slices.Sort(depths)
	for _, depth := range slices.Compact(depths) {
		f, loads := frames{n: s.n, depth: depth}, make([]int, roundUp(s.count, depth))
		for at, h := range s.damage {
			block, _ := f.place(at)
			if loads[block] += 2; h.erased {
				loads[block]--
			}
		}
		all = append(all, depthLoad{depth, slices.Max(loads)})
	}
	return all
}

// drawDepths compares the depths. A click chooses one.
func (v *view) drawDepths(c draw.Canvas) {
	var lines []draw.Line
	for _, d := range v.scene.depths {
		line := draw.Textf("  depth %-3d", d.depth)
		if d.depth == v.depth {
			line = draw.Selected.Textf("▸ depth %-3d", d.depth)
		}
		lines = append(lines, draw.Join(line, gauge(d.worst, v.code.Info().Budget, min(c.W-33, 16))).OnClick(func() {
			v.env.Report(v.setDepth(strconv.Itoa(d.depth)))
		}))
	}
	v.traffic.depths.Lines(c, lines)
}

// burstSentence says in one row what the depth is good for.
func (v *view) burstSentence(c draw.Canvas) draw.Line {
	info, longest := v.code.Info(), ""
	if v.scene.burst > 1 {
		longest = fmt.Sprintf(" The longest is %s.", draw.Number(v.scene.burst))
	}
	depth, burst := draw.Dim.Text("depth ").Add(draw.Bold, strconv.Itoa(v.depth)).OnClick(v.askDepth), draw.Count(v.depth*info.T, unit(info))
	if info.T == 0 {
		return depth.Add(draw.Plain, " repairs only erasures.")
	}
	full := depth.Add(draw.Plain, " repairs any one burst of up to "+burst+".")
	return c.Theme.FirstToFit(c.W, full.Add(draw.Plain, longest), full, depth.Add(draw.Plain, " repairs a burst of "+burst+"."), depth)
}
