package schematic_test

import (
	"bytes"
	"context"
	"encoding/xml"
	"fmt"
	"maps"
	"strings"
	"testing"

	"gf-tui/engine/gf"
	"gf-tui/engine/hw"
	"gf-tui/views/draw/schematic"
)

type picture struct {
	Title string   `xml:"title"`
	Texts []string `xml:"text"`
	Uses  []struct {
		Symbol string `xml:"href,attr"`
	} `xml:"use"`
}

func render(t *testing.T, name string, m int, title string) (*hw.Circuit, picture) {
	t.Helper()
	f, _ := gf.DefaultField(m)
	c, err := hw.Build(t.Context(), name, f, hw.Options{Constant: gf.X()})
	if err != nil {
		t.Fatal(err)
	}
	var out bytes.Buffer
	if err := schematic.SVG(&out, c, title); err != nil {
		t.Fatal(err)
	}
	var p picture
	if err := xml.Unmarshal(out.Bytes(), &p); err != nil {
		t.Fatal(err)
	}
	return c, p
}

func TestEveryCellHasItsSymbol(t *testing.T) {
	for _, name := range []string{"mastrovito", "nand", "const"} {
		c, p := render(t, name, 4, name)
		got, s := map[string]int{"#AND": 0, "#XOR": 0, "#NAND": 0, "#NOT": 0, "#DFF": 0}, c.Stats()
		for _, use := range p.Uses {
			got[use.Symbol]++
		}
		delete(got, "#arrow")
		if want := map[string]int{"#AND": s.And, "#XOR": s.Xor, "#NAND": s.Nand, "#NOT": s.Not, "#DFF": s.FlipFlops}; !maps.Equal(got, want) {
			t.Errorf("%s: drawn are %v, want %v", name, got, want)
		}
	}
}

func TestALargeCircuitIsDrawnAsBlocks(t *testing.T) {
	_, p := render(t, "mastrovito", 64, "large")
	text := strings.Join(p.Texts, "\n")
	for _, want := range []string{"This is the block diagram", "f-network", "4096 AND"} {
		if !strings.Contains(text, want) {
			t.Errorf("no %q in:\n%s", want, text)
		}
	}
}

func TestTheTitleStaysText(t *testing.T) {
	const title = `</title><script a="1">&`
	if _, p := render(t, "adder", 2, title); p.Title != title || p.Texts[0] != title {
		t.Errorf("the title came back as %q and %q", p.Title, p.Texts[0])
	}
}

func ExampleSVG() {
	f, _ := gf.DefaultField(4)
	c, _ := hw.Build(context.Background(), "mastrovito", f, hw.Options{})
	var out strings.Builder
	_ = schematic.SVG(&out, c, "multiplier")
	fmt.Println(strings.Count(out.String(), `"#AND"`), strings.Count(out.String(), `"#XOR"`))
	// Output: 16 15
}
