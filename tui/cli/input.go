package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"gf-tui/tui/textfile"
)

// eachInput calls handle with the arguments joined by spaces, or else with each line of stdin.
// Bad input stops it, and names the line. After a negative answer it goes on, and ends with status 1.
func (a *app) eachInput(ctx context.Context, args []string, handle func(text string) error) error {
	if !meansStdin(args) {
		return handle(strings.Join(args, " "))
	}
	return a.eachLine(ctx, func(line textfile.Line) error { return handle(line.Text) })
}

func meansStdin(args []string) bool { return len(args) == 0 || len(args) == 1 && args[0] == "-" }

// eachLine is the part of eachInput that reads stdin.
func (a *app) eachLine(ctx context.Context, handle func(textfile.Line) error) error {
	input, err := a.open(ctx, "-")
	if err != nil {
		return err
	}
	defer input.Close()
	var outcome error
	empty := true
	for line, err := range textfile.Lines(input) {
		if empty = false; err == nil {
			err = handle(line)
		}
		if negative := new(negativeError); errors.As(err, negative) {
			if outcome = errNegative; negative.cause != nil {
				a.warn(fmt.Sprintf("line %d: %v", line.Number, negative.cause))
			}
		} else if err != nil {
			return fmt.Errorf("line %d: %w", line.Number, err)
		}
	}
	if empty {
		return usagef("there is no input: give it as an argument, or one on each line of stdin")
	}
	return outcome
}

// input is a file or stdin whose reads end when the context does.
type input struct {
	// Size is the length of a regular file, or −1.
	Size int64

	ctx    context.Context
	source io.Reader
	close  func() error
	idle   func() // called before a read that may have to wait
	wait   ioCall // such a read
	buffer []byte
}

// open opens a file for reading, or stdin for "-".
func (a *app) open(ctx context.Context, path string) (*input, error) {
	in := &input{Size: -1, ctx: ctx, source: a.stdin, close: func() error { return nil }}
	in.idle = func() { _ = a.out.Flush() } // the error comes back at the next write
	if path != "-" {
		file, err := openFile(ctx, path, os.O_RDONLY)
		if err != nil {
			return nil, fileError("read", path, err)
		}
		in.source, in.close = file, file.Close
	}
	in.wait = interruptible(ctx, in.source.Read)
	if file, ok := in.source.(*os.File); ok {
		switch info, err := file.Stat(); {
		case err != nil:
		case info.IsDir():
			return nil, errors.Join(fmt.Errorf("cannot read %q: it is a folder; name a file", path), in.Close())
		case info.Mode().IsRegular():
			in.Size = info.Size()
		}
	}
	return in, nil
}

func (in *input) Close() error { return in.close() }

// Read waits for a pipe or a terminal on another goroutine, since such a read cannot be interrupted.
// It flushes stdout first, so that a program at the other end gets each answer before it asks again.
func (in *input) Read(p []byte) (int, error) {
	if err := in.ctx.Err(); err != nil {
		return 0, err
	}
	if in.Size >= 0 {
		return in.source.Read(p)
	}
	in.idle()
	if len(in.buffer) < len(p) {
		in.buffer = make([]byte, len(p))
	}
	buffer := in.buffer[:len(p)]
	n, err := in.wait(buffer)
	return copy(p, buffer[:n]), err
}

// isFile reports whether the input is the file at that path.
func (in *input) isFile(path string) bool { return path != "-" && isAt(in.source, path) }

// isAt reports whether a stream is the file at that path.
func isAt(stream any, path string) bool {
	file, ok := stream.(*os.File)
	if !ok {
		return false
	}
	ours, err := file.Stat()
	theirs, missing := os.Stat(path)
	return err == nil && missing == nil && os.SameFile(ours, theirs)
}
