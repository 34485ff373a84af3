package playground

import (
	"slices"

	"gf-tui/views/draw"
)

// grid places a reader's chapters in columns.
type grid struct {
	*reader
	theme          *draw.Theme
	medium         medium
	width, columns int
}

// place is where a chapter stands.
type place struct {
	draw.Rect
	chapter int
}

// pitch is from one column to the next.
func (g grid) pitch() int { return (g.width + 2) / g.columns }

func (g grid) height(i int) int { return g.leaf(g.theme, i, g.pitch()-4, g.medium).height() }

// balance is arrange, with the columns as even as they can be if that cuts nothing off.
func (g grid) balance(rows, first int) []place {
	for h := rows / 3; h < rows && g.columns > 1; h++ {
		places := g.arrange(h, first, true)
		complete := first+len(places) == len(g.chapters)
		for _, p := range places {
			complete = complete && p.H == g.height(p.chapter)
		}
		if complete {
			return places
		}
	}
	return g.arrange(rows, first, true)
}

// fuller returns the places, or those with a long chapter in a column of its own if that shows much more.
func (g grid) fuller(places []place, rows, first int) []place {
	if g.columns == 1 {
		return places
	}
	shown := func(places []place) (lines int) {
		for _, p := range places {
			lines += p.H
		}
		return lines
	}
	other := g.fill(g.arrange(rows, first, false), rows)
	hasCurrent := slices.ContainsFunc(other, func(p place) bool { return p.chapter == g.at && p.H >= min(g.height(g.at), rows) })
	if hasCurrent && 4*shown(other) > 5*shown(places) {
		return other
	}
	return places
}

// arrange places the chapters from first on. With cutting, one that does not fit in what is left of its column is cut
// there if the next would be of little help, and the current one only if no column could hold it.
func (g grid) arrange(rows, first int, cutting bool) (places []place) {
	column, y := 0, 0
	for i := first; i < len(g.chapters); i++ {
		if y > 0 && rows-y < 2 {
			column, y = column+1, 0
		}
		if column == g.columns {
			break
		}
		height, left := g.height(i), rows-y
		nextIsSpare := i == len(g.chapters)-1 && column < g.columns-1
		stays := left >= max(rows/2, fewestRows) && height > rows && !nextIsSpare || left >= fewestRows && i > g.at && column == g.columns-1
		if y > 0 && height > left && (!stays || !cutting) {
			if column, y = column+1, 0; column == g.columns {
				break
			}
		}
		places = append(places, place{draw.Rect{X: column * g.pitch(), Y: y, W: g.pitch() - 2, H: min(height, rows-y)}, i})
		y += height + 1
	}
	return places
}

// fill gives a large hole at the foot of a column to the next chapters that have no place, and are narrow enough.
func (g grid) fill(places []place, rows int) []place {
	next := places[len(places)-1].chapter + 1
	for i, p := range places[:len(places)-1] {
		for y := p.Y + p.H + 1; places[i+1].X > p.X && rows-y >= previewRows && next < len(g.chapters); next++ {
			if g.chapters[next].width <= p.W {
				places = append(places, place{draw.Rect{X: p.X, Y: y, W: p.W, H: min(g.height(next), rows-y)}, next})
				y += g.height(next) + 1
			}
		}
	}
	return places
}
