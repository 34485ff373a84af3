package circuit

import (
	"slices"

	"gf-tui/views/draw"
)

// The room that the panes ask for.
const (
	paneRows      = 6 // a pane with fewer is left out, unless that is all it needs
	stripRows     = 4 // but under the blocks, a list of equations makes do with these
	coneColumns   = 34
	matrixColumns = 38
	sideColumns   = 50  // for the array and the gates beside another picture
	wide          = 119 // from here the array stays beside the gates at every zoom
)

// pane is a picture that waits for a place.
type pane struct {
	rows  func(width int) int // that it would like, with its rule
	width func() int          // that it needs to be whole; this may take time, so it is asked last
	draw  func(draw.Canvas)
	least int  // the rows that a part of it needs to be of use, if more than usual
	apart bool // it needs a blank row below, or else the status would read as its last line
}

func fixedPane(width, rows int, picture func(draw.Canvas)) pane {
	return pane{rows: func(int) int { return rows }, width: func() int { return width }, draw: picture}
}

// column is a stack of panes with a blank row after each. The last takes the rows that are left.
type column struct {
	canvas draw.Canvas
	panes  []func(draw.Canvas)
	starts []int
	used   int
}

func (col *column) free() int { return max(col.canvas.H-col.used, 0) }

func (col *column) add(p pane) {
	col.panes, col.starts = append(col.panes, p.draw), append(col.starts, col.used)
	col.used += p.rows(col.canvas.W) + 1
}

// holds reports whether all of a pane would be in sight.
func (col *column) holds(p pane) bool {
	spare := col.free() - p.rows(col.canvas.W)
	return (spare > 0 || spare == 0 && !p.apart) && p.width() <= col.canvas.W
}

func (col *column) draw() {
	ends := append(slices.Clone(col.starts), col.canvas.H)[1:]
	for i, picture := range col.panes {
		picture(col.canvas.Sub(0, col.starts[i], col.canvas.W, ends[i]-col.starts[i]))
	}
}

// split returns two columns, the second of which starts at x.
func split(c draw.Canvas, x int) (left, right *column) {
	first, second := c.SplitColumns(x)
	return &column{canvas: first.Sub(0, 0, first.W-1, first.H)}, &column{canvas: second}
}

// drawPictures shows the picture of the present mode, and as many of the others as there is room for.
func (v *view) drawPictures(c draw.Canvas) {
	lead, led := v.lead(c.W)
	rows, wanted := v.model.diagram.Height, 4*paneRows
	if v.model.diagram.Width >= c.W {
		rows++
	}
	if led && (v.mode == whole || lead.rows(c.W) < wanted) {
		wanted = max(lead.rows(c.W), 3*paneRows)
	}
	switch {
	case v.mode == blocks && (v.cramped || c.H-rows < stripRows || c.H-rows < paneRows && v.sheet.isMatrix()):
		v.drawBlocks(c)
		return
	case v.mode == blocks && c.H-rows < paneRows:
		top, below := c.SplitRows(rows)
		v.drawBlocks(top)
		v.paneOfSheet(v.sheet).draw(below)
		return
	case v.mode == blocks || c.H-rows >= wanted:
		var top draw.Canvas
		top, c = c.SplitRows(rows)
		v.drawBlocks(top)
	}
	var columns []*column
	var spare []pane
	if led {
		columns, spare = v.arrangeAround(c, lead)
	} else {
		columns, spare = v.arrangeZoom(c)
	}
	if !v.cramped {
		fill(columns, spare)
	}
	for _, col := range columns {
		col.draw()
	}
}

// lead returns the picture of the present mode, unless that is one of the zoom levels or has none.
func (v *view) lead(width int) (p pane, ok bool) {
	switch {
	case v.mode == whole && v.whole.picture != nil:
		return v.paneOfWhole(), true
	case v.mode == clocks && v.model.Sequential():
		return v.paneOfClocks(width), true
	}
	return p, false
}

// arrangeAround sets the array and the gates beside a picture. It also returns the panes that have no place yet.
func (v *view) arrangeAround(c draw.Canvas, lead pane) (columns []*column, spare []pane) {
	if v.mode == whole && v.model.Sequential() {
		spare = append(spare, v.paneOfClocks(c.W/2))
	}
	x := max(lead.width()+2, c.W/2)
	if c.W-x < matrixColumns || v.cramped {
		all := &column{canvas: c}
		all.add(lead)
		return []*column{all}, slices.Concat([]pane{v.paneOfSheet(v.sheet)}, spare, v.extras(v.mode != whole))
	}
	left, right := split(c, x)
	left.add(lead)
	if sheet := v.paneOfSheet(v.sheet); right.free()-sheet.rows(right.canvas.W) > paneRows {
		right.add(sheet)
	} else {
		spare = append(spare, sheet)
	}
	v.addCone(right)
	return []*column{left, right}, append(spare, v.extras(v.mode != whole)...)
}

// arrangeZoom places the array and the gates. It also returns the panes that have no place yet.
func (v *view) arrangeZoom(c draw.Canvas) (columns []*column, spare []pane) {
	sheet := v.paneOfSheet(v.sheet)
	if v.model.Sequential() {
		spare = append(spare, v.paneOfClocks(c.W/2))
	}
	if v.whole.picture != nil {
		all := v.paneOfWhole()
		if x := min(c.W-all.width()-1, c.W/2); c.W >= wide && x >= sideColumns && c.H >= sheet.rows(x-1)+2*paneRows {
			left, right := split(c, x)
			left.add(sheet)
			v.addCone(left)
			right.add(all)
			return []*column{left, right}, append(spare, v.extras(false)...)
		}
	}
	spare = append(spare, v.extras(true)...)
	only := &column{canvas: c}
	switch x := v.sheetShare(sheet, c.W); x {
	case 0:
		v.addCone(only)
		spare = slices.Insert(spare, 0, sheet)
	case c.W:
		if only.add(sheet); only.free() >= paneRows {
			v.addCone(only)
		}
	default:
		left, right := split(c, x)
		left.add(sheet)
		v.addCone(right)
		return []*column{left, right}, spare
	}
	return []*column{only}, spare
}

// sheetShare returns how much of a width the array gets. The gates get the rest.
func (v *view) sheetShare(sheet pane, width int) int {
	switch columns := sheet.width() + 2; {
	case width >= wide && v.mode == gates && columns > width*3/5:
		return width / 3
	case width >= wide:
		return min(max(columns, width/2), width*3/5)
	case v.mode == gates:
		return 0
	case width-columns < coneColumns:
		return width
	default:
		return max(columns, width/2)
	}
}

// addCone gives the gates as much of a column as they need. They keep the most rows that they have
// had in this room, so that the panes below hold still while the cursor moves.
func (v *view) addCone(col *column) {
	if room := draw.P(col.canvas.W, col.free()-1); room != v.cone.room {
		v.cone.room, v.cone.tallest = room, 0
	}
	if v.mode == gates && v.cursorIn(v.conePicture(), v.cone.node) < 0 { // the pane has shrunk
		v.descend(v.wire)
	}
	p := v.conePicture()
	v.cone.tallest = max(v.cone.tallest, p.Height)
	col.add(fixedPane(p.Width, v.cone.tallest+1, func(c draw.Canvas) { v.drawGates(c, gates, p, v.cone.node, &v.cone.port) }))
}

// extras returns what else there is to show of the circuit: its other arrays, its truth table, all its gates
// if that is asked for, and its Verilog.
func (v *view) extras(withWhole bool) []pane {
	var panes []pane
	for _, s := range v.sheets {
		if s != v.sheet && s.rows > 0 {
			panes = append(panes, v.paneOfSheet(s))
		}
	}
	if v.run != nil && v.model.hasTruthTable() {
		panes = append(panes, v.paneOfTruthTable())
	}
	if withWhole && v.whole.picture != nil {
		panes = append(panes, v.paneOfWhole())
	}
	if v.model.verilog != nil {
		panes = append(panes, v.paneOfVerilog())
	}
	return panes
}

// fill puts each pane that fits in the column with the most free rows, and then ends each column
// that still has room with a pane that scrolls.
func fill(columns []*column, panes []pane) {
	var left []pane
	for _, p := range panes {
		var best *column
		for _, col := range columns {
			if col.holds(p) && (best == nil || col.free() > best.free()) {
				best = col
			}
		}
		if best != nil {
			best.add(p)
		} else {
			left = append(left, p)
		}
	}
	for _, col := range columns {
		left = slices.DeleteFunc(left, func(p pane) bool {
			fits := col.free() >= max(p.least, paneRows+2)
			if fits {
				col.add(p)
			}
			return fits
		})
	}
}
