package cli

import (
	"cmp"
	"context"
	"fmt"
	"iter"
	"math/big"
	"slices"
	"strings"

	"gf-tui/engine/gf"
	"gf-tui/engine/gf/working"
	"gf-tui/views/calc"
	"gf-tui/views/draw"
)

// maxWorked is the most operations of one expression whose working is printed. At m = 571 one
// working may take a megabyte.
const maxWorked = 64

func methodTable() string {
	var rows []string
	for _, kind := range working.Kinds() {
		rows = append(rows, fmt.Sprintf("  %-15s %s", kind, strings.Trim(fmt.Sprint(kind.Methods()), "[]")))
	}
	return strings.Join(rows, "\n")
}

func parseMethods(text string) ([]working.Method, error) {
	if strings.EqualFold(strings.TrimSpace(text), "all") {
		var defaults, others []working.Method
		for _, kind := range working.Kinds() {
			defaults, others = append(defaults, kind.Methods()[0]), append(others, kind.Methods()[1:]...)
		}
		return append(defaults, others...), nil
	}
	methods, err := calc.ParseMethods(text)
	if err != nil {
		return nil, fmt.Errorf("--method: %w, or all", err)
	}
	return methods, nil
}

// workings yields each operation by each of the chosen methods that suit it, or else by the default.
// The parts of a division are done by the first that suits them.
func (c *calculator) workings(ctx context.Context, operations []gf.Operation, powers map[gf.Element]*big.Int) iter.Seq2[working.Working, error] {
	return func(yield func(working.Working, error) bool) {
		logarithms := calc.Logarithms(ctx, c.notation, powers)
		for _, o := range operations {
			kind, choice := working.KindOf(o), calc.Choose(c.methods)
			methods := slices.DeleteFunc(kind.Methods(), func(m working.Method) bool { return !slices.Contains(c.methods, m) })
			if len(methods) == 0 {
				methods = kind.Methods()[:1]
			}
			for _, method := range methods {
				choice[kind] = method
				w, err := working.Show(c.notation.Field, o, choice, logarithms)
				if repeats := w.Declined != nil && slices.Contains(methods, w.Method); !repeats && !yield(w, cmp.Or(ctx.Err(), err)) {
					return
				}
			}
		}
	}
}

func (c *calculator) printWorkings(paper calc.Paper, workings iter.Seq2[working.Working, error], omitted int) error {
	for w, err := range workings {
		if err == nil {
			err = c.printLines(paper.Lines(w, cmp.Or(terminalWidth(c.stdout), 80))...)
		}
		if err != nil {
			return err
		}
	}
	if omitted == 0 {
		return nil
	}
	return c.printLines(nil, draw.Bold.Textf("The working stops at the limit of %d operations, with %s to go: split the expression into lines.", maxWorked, draw.Number(omitted)))
}

// otherMethods names the methods, besides the defaults, by which the operations can be worked.
func otherMethods(operations []gf.Operation) []draw.Line {
	var names []string
	for _, o := range operations {
		for _, method := range working.KindOf(o).Methods()[1:] {
			if !slices.Contains(names, string(method)) {
				names = append(names, string(method))
			}
		}
	}
	if names == nil {
		return nil
	}
	return []draw.Line{nil, draw.Dim.Text("--method shows it another way: " + strings.Join(names, ", "))}
}

// calcStep is a working as JSON has it.
type calcStep struct {
	Operation working.Kind   `json:"operation"`
	Method    working.Method `json:"method"`
	Operands  []string       `json:"operands"`
	Exponent  *string        `json:"exponent,omitempty"`
	Result    string         `json:"result"`
	Note      string         `json:"note,omitempty"`
	Rows      []stepRow      `json:"rows,omitempty"`
	Parts     []calcStep     `json:"parts,omitempty"`
}

// stepRow is a row of a working. Its keys depend on the method.
type stepRow map[string]any

func describeWorkings(workings iter.Seq2[working.Working, error]) ([]calcStep, error) {
	steps := []calcStep{}
	for w, err := range workings {
		if err != nil {
			return nil, err
		}
		steps = append(steps, describeWorking(w))
	}
	return steps, nil
}

func describeWorking(w working.Working) calcStep {
	step := calcStep{Operation: w.Kind, Method: w.Method, Operands: []string{w.A.Hex()}, Exponent: decimal(w.Exponent), Result: w.Result.Hex()}
	if w.Kind == working.Addition || w.Kind == working.Multiplication || w.Kind == working.Division {
		step.Operands = append(step.Operands, w.B.Hex())
	}
	if w.Declined != nil {
		step.Note = "not by exponents, since " + w.Declined.Error()
	}
	if parts, ok := w.Steps.(working.Quotient); ok {
		step.Parts = []calcStep{describeWorking(parts.Inverse), describeWorking(parts.Product)}
	}
	step.Rows = stepRows(w)
	return step
}

func stepRows(w working.Working) (rows []stepRow) {
	switch steps := w.Steps.(type) {
	case working.Columns:
		rows = append(rows, stepRow{"cancelled": steps.Cancelled.Hex()})
	case working.Exponents:
		rows = append(rows, stepRow{"i": decimal(steps.I), "j": decimal(steps.J), "combined": decimal(steps.Combined), "reduced": decimal(steps.Reduced)})
	case working.Product:
		for _, shift := range steps.Shifts {
			rows = append(rows, stepRow{"shift": shift, "partial": w.A.Poly().Shift(shift).Hex()})
		}
		rows = append(rows, reductionRows(steps.Reduction)...)
	case working.Spread:
		rows = reductionRows(steps.Reduction)
	case working.Shifts:
		for i, row := range steps {
			rows = append(rows, stepRow{"bit": w.B.Bit(i), "shifted": row.Shifted.Hex(), "multiple": row.Multiple.Hex(), "sum": row.Sum.Hex()})
		}
	case working.MatrixProduct:
		for i := range steps.Matrix.Size() {
			rows = append(rows, stepRow{"row": steps.Matrix.Row(i).String(), "bit": steps.Output.Bit(i)})
		}
	case working.Rotation:
		rows = append(rows, stepRow{"before": steps.Before.String(), "after": steps.After.String()})
	case working.Conjugates:
		for k, term := range steps.Terms {
			if rows = append(rows, stepRow{"conjugate": term.Hex()}); steps.Totals != nil {
				rows[k]["total"] = steps.Totals[k].Hex()
			}
		}
	case working.Euclid:
		for _, row := range steps {
			rows = append(rows, stepRow{"quotient": row.Quotient.Hex(), "remainder": row.Remainder.Hex(), "factor": row.Factor.Hex()})
		}
	case working.Ladder:
		for _, rung := range steps {
			rows = append(rows, stepRow{"squarings": rung.Squarings, "factor": decimal(rung.Factor), "exponent": decimal(rung.Exponent), "value": rung.Value.Hex()})
		}
	}
	return rows
}

func reductionRows(d gf.Division) []stepRow {
	rows := []stepRow{{"unreduced": d.Dividend.Hex()}}
	for step := range d.Steps() {
		rows = append(rows, stepRow{"shift": step.Shift, "rest": step.Rest.Hex()})
	}
	return rows
}
