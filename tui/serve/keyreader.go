package serve

import (
	"bytes"
	"io"
	"unicode/utf8"

	"gf-tui/engine/gf"
)

const (
	pasteStart, pasteEnd = "\x1b[200~", "\x1b[201~"

	// maxPaste is just over what a prompt takes, so that a longer paste is refused there, not cut short.
	maxPaste = gf.MaxText + utf8.UTFMax + len(pasteEnd)

	// Bubble Tea takes a read of 256 bytes to have more behind it, and goes on collecting.
	maxRead = 255
)

// keyReader bounds what Bubble Tea holds of a guest's input. That would be all of an endless paste,
// or of an endless run of letters.
type keyReader struct {
	source        io.Reader
	active, ended func()

	buffer  [maxRead]byte
	held    int    // bytes at the start of the buffer, left from the last read
	ready   []byte // filtered, not yet taken
	recent  [len(pasteStart)]byte
	pasting bool
	pasted  int
}

func (k *keyReader) Read(p []byte) (int, error) {
	for len(k.ready) == 0 {
		n, err := k.source.Read(k.buffer[k.held:])
		if n == 0 && err != nil {
			k.ended()
			return 0, io.EOF
		}
		k.active()
		data := k.buffer[:k.held+n]
		whole := len(data)
		if whole == maxRead {
			whole = boundary(data)
		}
		k.ready = k.filter(data[:whole])
		k.held = copy(k.buffer[:], data[whole:])
	}
	n := copy(p[:min(len(p), maxRead)], k.ready)
	k.ready = k.ready[n:]
	return n, nil
}

// boundary returns the length of data without an escape sequence or a character that is cut off.
func boundary(data []byte) int {
	const longestSequence = 24
	tail := len(data) - longestSequence
	if at := bytes.LastIndexByte(data[tail:], 0x1b); at >= 0 {
		rest := data[min(tail+at+2, len(data)):]
		if !bytes.ContainsFunc(rest, func(r rune) bool { return r >= '@' }) {
			return tail + at
		}
	}
	for at := len(data) - 1; at > len(data)-utf8.UTFMax; at-- {
		if utf8.RuneStart(data[at]) && !utf8.FullRune(data[at:]) {
			return at
		}
	}
	return len(data)
}

// filter drops the part of a paste that is over the limit.
func (k *keyReader) filter(data []byte) []byte {
	kept := make([]byte, 0, len(data))
	for _, b := range data {
		copy(k.recent[:], k.recent[1:])
		k.recent[len(k.recent)-1] = b
		if k.pasting {
			k.pasted++
		}
		dropped := k.pasted > maxPaste
		if !dropped {
			kept = append(kept, b)
		}
		switch string(k.recent[:]) {
		case pasteStart:
			k.pasting = true
		case pasteEnd:
			if k.pasting, k.pasted = false, 0; dropped {
				kept = append(kept, pasteEnd...)
			}
		}
	}
	return kept
}
