package hw

import "gf-tui/engine/gf"

// The circuits that are linear over GF(2), and so are XOR gates alone.

// mapRows returns the rows of a map of the field that is linear over GF(2), in the standard basis.
func mapRows(f *gf.Field, image func(gf.Element) gf.Element) []gf.Poly {
	matrix, rows := f.LinearMap(image), make([]gf.Poly, f.M())
	for i := range rows {
		rows[i] = matrix.Row(i).Poly()
	}
	return rows
}

func buildAdder(b *builder) {
	x, y := b.standardInputs()
	b.block("adder", "one XOR for each coefficient: nothing carries")
	b.standardOutput(b.vector("c", "the sum", b.add(x, y)))
}

func buildConstant(b *builder) {
	k := b.field.Element(b.options.Constant.Poly())
	b.c.function.factor, b.c.function.text = k, "c = "+k.Hex()+"·a"
	b.unaryMap("constant multiplier", "a fixed matrix, whose column j is "+k.Hex()+"·xʲ")
}

func buildSquare(b *builder) { b.unaryMap("squarer", "a fixed matrix, whose column j is x²ʲ") }

func buildSquareRoot(b *builder) {
	b.unaryMap("square root", "a fixed matrix, the inverse of the squarer's")
}

// unaryMap builds a circuit whose function is linear in its one operand.
func (b *builder) unaryMap(block, description string) {
	x := b.input("a", standardBasis(b.field))
	rows := mapRows(b.field, func(z gf.Element) gf.Element { return b.c.function.apply(b.field, z, z) })
	b.block(block, description)
	b.standardOutput(b.vector("c", "the result", b.linear(x, rows)))
}
