// Package textfile reads lines of text however an editor saved them: in UTF-8 or UTF-16, with or
// without a byte-order mark, with any line ending. Raw data must not pass through it.
// It is the application's own, not a library.
package textfile

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"iter"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// maxLine is the longest line in bytes. It holds the longest word of any code, typed loosely.
const maxLine = 4 << 20

// Line is a line that is not blank.
type Line struct {
	Number int    // counting from 1, blank lines too
	Text   string // without the space around it
	Whole  string // with that space
}

// Lines yields the lines of r that are not blank. After an error it yields no more.
func Lines(r io.Reader) iter.Seq2[Line, error] {
	return func(yield func(Line, error) bool) {
		scanner := bufio.NewScanner(decode(r))
		scanner.Buffer(nil, maxLine)
		scanner.Split(anyLineEnding())
		number := 1
		for ; scanner.Scan(); number++ {
			whole := strings.TrimPrefix(scanner.Text(), "\ufeff")
			line := Line{number, strings.TrimSpace(whole), whole}
			if !utf8.ValidString(line.Text) || strings.ContainsRune(line.Text, 0) {
				yield(line, errors.New("this is not UTF-8 or UTF-16 text: save it as UTF-8"))
				return
			}
			if line.Text != "" && !yield(line, nil) {
				return
			}
		}
		if err := scanner.Err(); errors.Is(err, bufio.ErrTooLong) {
			yield(Line{Number: number}, fmt.Errorf("the line is longer than the limit of %d MiB", maxLine>>20))
		} else if err != nil {
			yield(Line{Number: number}, err)
		}
	}
}

// decode tells UTF-16 by its mark, or by the zero byte in a first character that is ASCII.
func decode(r io.Reader) io.Reader {
	buffered := bufio.NewReader(r)
	head, err := buffered.Peek(2)
	var order unicode.Endianness
	switch {
	case errors.Is(err, io.EOF):
		return bytes.NewReader(head)
	case err != nil:
		return failed{err}
	case string(head) == "\xff\xfe" || head[0] != 0 && head[1] == 0:
		order = unicode.LittleEndian
	case string(head) == "\xfe\xff" || head[0] == 0 && head[1] != 0:
		order = unicode.BigEndian
	default:
		return buffered
	}
	return transform.NewReader(buffered, unicode.UTF16(order, unicode.IgnoreBOM).NewDecoder())
}

type failed struct{ err error }

func (f failed) Read([]byte) (int, error) { return 0, f.err }

// anyLineEnding splits at LF, CRLF or CR. It does not wait to see what follows a CR.
func anyLineEnding() bufio.SplitFunc {
	afterCR := false
	return func(data []byte, atEOF bool) (advance int, line []byte, err error) {
		start := 0
		if afterCR && len(data) > 0 && data[0] == '\n' {
			start = 1
		}
		if n := bytes.IndexAny(data[start:], "\r\n"); n >= 0 {
			afterCR = data[start+n] == '\r'
			return start + n + 1, data[start : start+n], nil
		}
		if atEOF && len(data) > start {
			return len(data), data[start:], nil
		}
		return 0, nil, nil
	}
}
