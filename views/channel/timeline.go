package channel

import (
	"gf-tui/engine/codes/sim"
	"gf-tui/views/draw"
)

// The example that shows how each scheme works. It is not to scale: a real round trip may hold thousands of packets.
const (
	hitPacket    = 3 // the one that the noise hits, the first time that it is sent
	answerTurns  = 3 // the turns of the line between a packet and the answer to it
	timelineRows = 3*(int(sim.Hybrid)+1) + 2
)

// turn is what the line carries for the time of one packet. Packet 0 is none.
type turn struct {
	packet int
	fate   fate
}

type fate int

const (
	arrives fate = iota
	corrected
	damaged
	discarded // it arrives whole, but out of order
)

// timeline returns the first turns of the line under a scheme.
func timeline(scheme sim.Scheme, length int) (turns []turn) {
	send := func(packet int, f fate) {
		if turns = append(turns, turn{packet, f}); scheme == sim.StopAndWait {
			turns = append(turns, make([]turn, answerTurns)...)
		}
	}
	for packet := 1; len(turns) < length; packet++ {
		switch {
		case packet != hitPacket:
			send(packet, arrives)
		case scheme == sim.Forward || scheme == sim.Hybrid:
			send(packet, corrected)
		default:
			send(packet, damaged)
			for later := packet + 1; later <= packet+answerTurns && scheme != sim.StopAndWait; later++ {
				send(later, map[bool]fate{true: discarded, false: arrives}[scheme == sim.GoBackN])
			}
			if send(packet, arrives); scheme == sim.SelectiveRepeat {
				packet += answerTurns
			}
		}
	}
	return turns[:length]
}

func (t turn) line() draw.Line {
	switch {
	case t.packet == 0:
		return draw.Dim.Text("· ")
	case t.fate == corrected:
		return draw.Good.Textf("%d✓", t.packet)
	case t.fate == damaged:
		return (draw.Bad | draw.Bold).Textf("%d✗", t.packet)
	case t.fate == discarded:
		return draw.Dim.Textf("(%d)", t.packet)
	default:
		return draw.Textf("%d ", t.packet)
	}
}

// drawTimelines shows what each scheme sends when one packet is hit.
func (v *view) drawTimelines(c draw.Canvas) {
	const pitch = 4
	c.Rule(0, draw.Textf("the line in turn, when packet %d is hit", hitPacket))
	for row, how := range [...]string{
		sim.Forward: "its parity repairs it", sim.StopAndWait: "idle until each answer", sim.GoBackN: "all after it go again",
		sim.SelectiveRepeat: "only it goes again", sim.Hybrid: "repaired, or else sent again",
	} {
		scheme, y := sim.Scheme(row), 2+3*row
		name := v.marker(row, scheme.String())
		c.Line(0, y, c.Theme.FirstToFit(c.W, name.Add(draw.Dim, ": "+how), name))
		for i, t := range timeline(scheme, (c.W-1)/pitch) {
			c.Line(1+i*pitch, y+1, c.Theme.PadLeft(t.line(), pitch))
		}
	}
}
