package textfile_test

import (
	"fmt"
	"strings"
	"testing"
	"testing/iotest"

	"golang.org/x/text/encoding/unicode"

	"gf-tui/tui/textfile"
)

func read(text string) string {
	var got []string
	for line, err := range textfile.Lines(iotest.HalfReader(strings.NewReader(text))) {
		if err != nil {
			return fmt.Sprintf("%d: %v", line.Number, err)
		}
		got = append(got, fmt.Sprint(line.Number, ":", line.Text))
	}
	return strings.Join(got, " ")
}

func TestEveryWayOfSavingReadsTheSame(t *testing.T) {
	for _, ending := range []string{"\n", "\r\n", "\r"} {
		for _, last := range []string{"", ending, ending + ending} {
			plain := "a^7" + ending + " \u00a0" + ending + "\tα⁸ " + last
			forms := []string{plain, "\ufeff" + plain}
			for _, order := range []unicode.Endianness{unicode.LittleEndian, unicode.BigEndian} {
				for _, mark := range []unicode.BOMPolicy{unicode.UseBOM, unicode.IgnoreBOM} {
					encoded, err := unicode.UTF16(order, mark).NewEncoder().String(plain)
					if err != nil {
						t.Fatal(err)
					}
					forms = append(forms, encoded)
				}
			}
			for _, form := range forms {
				if got := read(form); got != "1:a^7 3:α⁸" {
					t.Errorf("%q reads as %q", form, got)
				}
			}
		}
	}
}

func TestEdges(t *testing.T) {
	for text, want := range map[string]string{"": "", "a": "1:a", "a\nb\xb2": "2: this is not UTF-8", strings.Repeat("a", 4<<20+1): "1: the line is longer than the limit of 4 MiB"} {
		if got := read(text); !strings.HasPrefix(got, want) || want == "" && got != "" {
			t.Errorf("%.20q reads as %q", text, got)
		}
	}
}
