package circuit

import (
	"errors"
	"fmt"
	"strings"

	"gf-tui/engine/hw"
	"gf-tui/views"
)

func (v *view) findWire() {
	v.askWire("find", "The name of a wire, like c2, z1,3 or w40.", func(w hw.Wire) error {
		v.goTo(w)
		return nil
	})
}

// askWire prompts for the name of a wire.
func (v *view) askWire(label, hint string, use func(hw.Wire) error) {
	m := v.model
	v.env.Send(views.Prompt{Label: label, Hint: hint, Submit: func(text string) error {
		if m != v.model {
			return errors.New("the circuit has changed: press Esc")
		}
		w, err := m.find(text)
		if err != nil {
			return err
		}
		return use(w)
	}})
}

// find returns the wire with a name, typed as on screen or as in HDL: z₁,₂, z1,2, z_1_2, z[1][2].
func (m *model) find(text string) (hw.Wire, error) {
	key := nameKey(text)
	for i, w := range m.result.Wires {
		if key == fmt.Sprint(m.result.Name, i) {
			return w, nil
		}
	}
	for _, s := range m.sheets {
		if w := s.find(key); w != hw.NoWire {
			return w, nil
		}
	}
	if key == "done" && m.Sequential() {
		return m.Control().Done, nil
	}
	number := -1
	if _, err := fmt.Sscanf(key, "w%d", &number); err == nil && key == fmt.Sprint("w", number) && number > int(hw.High) && number < m.Len() {
		return hw.Wire(number), nil
	}
	for w := hw.High + 1; int(w) < m.Len(); w++ {
		if !m.Gate(w).Kind.IsLogic() && nameKey(m.name(w)) == key {
			return w, nil
		}
	}
	return hw.NoWire, fmt.Errorf("no wire is called %.40q: give a name from the pictures, like c0", text)
}

// nameKey spells a name in lower case, with plain digits and a comma between two indices.
func nameKey(name string) string {
	var key []rune
	parted := false
	isDigit := func(r rune) bool { return r >= '0' && r <= '9' }
	for _, r := range strings.ToLower(name) {
		if r >= '₀' && r <= '₉' {
			r += '0' - '₀'
		}
		if strings.ContainsRune("_,[](){} \t\u00a0", r) {
			parted = true
			continue
		}
		if parted && isDigit(r) && len(key) > 0 && isDigit(key[len(key)-1]) {
			key = append(key, ',')
		}
		key, parted = append(key, r), false
	}
	return string(key)
}

// find returns the entry that has a name, spelt as by nameKey.
func (s sheet) find(key string) hw.Wire {
	for _, a := range s.arrays {
		indices, named := strings.CutPrefix(key, nameKey(a.Name))
		indices = strings.TrimPrefix(indices, ",")
		var i, j int
		n, _ := fmt.Sscanf(indices, "%d,%d", &i, &j) // the count tells how much was there
		spelt := []string{"", fmt.Sprint(i), fmt.Sprint(i, ",", j)}[n]
		complete := n == 2 && a.Columns > 1 || n == 1 && a.Columns == 1 || a.Rows*a.Columns == 1
		if w := a.At(i, j); named && complete && spelt == indices && w != hw.NoWire {
			return w
		}
	}
	return hw.NoWire
}
