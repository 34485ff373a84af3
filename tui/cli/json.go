package cli

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"math/big"
	"unicode/utf16"
	"unicode/utf8"

	"gf-tui/engine/gf"
)

func (a *app) writeJSON(w io.Writer, result any) error {
	var line bytes.Buffer
	encoder := json.NewEncoder(&line)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(result); err != nil {
		return err
	}
	_, err := w.Write(escapeJSON(line.Bytes(), a.theme.ASCII))
	return err
}

// escapeJSON escapes the control characters that JSON allows, or all that is not ASCII.
func escapeJSON(line []byte, ascii bool) []byte {
	escapes := func(r rune) bool { return r >= 0x7f && (ascii || r < 0xa0) }
	if !bytes.ContainsFunc(line, escapes) {
		return line
	}
	var escaped []byte
	for _, r := range string(line) {
		if !escapes(r) {
			escaped = utf8.AppendRune(escaped, r)
			continue
		}
		for _, unit := range utf16.AppendRune(nil, r) {
			escaped = fmt.Appendf(escaped, `\u%04x`, unit)
		}
	}
	return escaped
}

// decimal returns a number as JSON has it: a string, or null if it is unknown or undefined.
func decimal(n *big.Int) *string {
	if n == nil {
		return nil
	}
	return new(n.String())
}

// decided returns an answer as JSON has it: null if it is unknown.
func decided(answer gf.Answer) *bool {
	if answer == gf.Unknown {
		return nil
	}
	return new(answer == gf.Yes)
}

// inHex writes elements or polynomials as JSON has them.
func inHex[T interface{ Hex() string }](values []T) []string {
	texts := make([]string, len(values))
	for i, value := range values {
		texts[i] = value.Hex()
	}
	return texts
}
