package draw_test

import (
	"go/scanner"
	"go/token"
	"io/fs"
	"os"
	"strings"
	"testing"

	"gf-tui/views/draw"
)

func TestEveryCharacterOfTheViewsHasAnASCIIForm(t *testing.T) {
	theme, views := draw.NewTheme(false, true), os.DirFS("..")
	err := fs.WalkDir(views, ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.Name() == "glyphs.go" || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
			return err
		}
		source, err := fs.ReadFile(views, path)
		var s scanner.Scanner
		s.Init(token.NewFileSet().AddFile(path, -1, len(source)), source, nil, 0)
		for _, kind, text := s.Scan(); kind != token.EOF; _, kind, text = s.Scan() {
			for _, r := range text {
				if r > '~' && r < '！' && theme.Text(string(r)) == "?" { // full-width forms are only read
					t.Errorf("%s: %c shows as a question mark", path, r)
				}
			}
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
}
