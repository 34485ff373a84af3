package gf

import (
	"errors"
	"fmt"
	"unicode/utf8"

	"gf-tui/engine/internal/notation"
)

// SyntaxError is a fault at one place in a text.
type SyntaxError struct {
	Text   string
	Offset int // in bytes
	Err    error
}

// Column returns the place of the fault in characters, counting from 1.
func (e *SyntaxError) Column() int {
	return utf8.RuneCountInString(e.Text[:min(max(e.Offset, 0), len(e.Text))]) + 1
}

func (e *SyntaxError) Error() string {
	return fmt.Sprintf("%q, column %d: %v", notation.Excerpt(e.Text), e.Column(), e.Err)
}

func (e *SyntaxError) Unwrap() error { return e.Err }

// Cause returns err without the text and the place, if it holds a SyntaxError, for a message that
// shows the text itself. Any other error is returned as it is.
func Cause(err error) error {
	if fault := new(SyntaxError); errors.As(err, &fault) {
		return fault.Err
	}
	return err
}

// source is a text being read.
type source string

func (s source) errorf(offset int, format string, args ...any) error {
	return &SyntaxError{Text: string(s), Offset: offset, Err: fmt.Errorf(format, args...)}
}
