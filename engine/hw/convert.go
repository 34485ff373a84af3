package hw

import (
	"slices"

	"gf-tui/engine/gf"
	"gf-tui/engine/hw/internal/xorshare"
)

// port adds an input port and returns its wires.
func (b *builder) port(name string, width int, basis Basis) []Wire {
	wires := b.sources(Input, NoBlock, width)
	b.c.operands = append(b.c.operands, Port{name, slices.Clone(wires), basis})
	return wires
}

// input adds the port a or b, and returns the operand's coordinates in the given basis. With
// StandardIO, the port is in the standard basis, and a block of its own converts it.
func (b *builder) input(name string, basis Basis) []Wire {
	if !b.options.StandardIO || basis.standard {
		return b.port(name, len(basis.members), basis)
	}
	wires := b.port(name, b.field.M(), standardBasis(b.field))
	description := "takes " + name + " from the standard basis to the " + basis.name + " one"
	return b.convert(name, name+"n", description, wires, xorshare.Rows(basis.images, len(basis.members)))
}

// convert applies a change of basis to a port, in a block of its own unless it is wiring alone.
func (b *builder) convert(port, array, description string, wires []Wire, rows []gf.Poly) []Wire {
	if !slices.ContainsFunc(rows, func(row gf.Poly) bool { return row.Weight() > 1 }) {
		return b.rowSums(wires, rows)
	}
	b.blockFor(Conversion, "convert "+port, description)
	return b.vector(array, port+" after the conversion", b.linear(wires, rows))
}

// renameArrays frees a name for the wires that will now be the port.
func (b *builder) renameArrays(from, to string) {
	for i := range b.c.arrays {
		array := &b.c.arrays[i]
		for _, name := range []*string{&array.Name, &array.Row, &array.Column} {
			if *name == from {
				*name = to
			}
		}
	}
}

// standardInputs adds the ports a and b in the standard basis.
func (b *builder) standardInputs() (x, y []Wire) {
	basis := standardBasis(b.field)
	return b.input("a", basis), b.input("b", basis)
}

// output adds the port c, given the result's coordinates in a basis. With StandardIO, a block of
// its own converts them, and takes out the factor of a multiplier that has one.
func (b *builder) output(wires []Wire, basis Basis) {
	fn := b.c.function
	if b.options.StandardIO && (fn.isScaled() || !basis.standard) {
		correction, err := b.field.Inv(fn.factor)
		b.fail(err)
		columns := make([]gf.Poly, len(wires))
		for i, z := range basis.elements() {
			columns[i] = b.field.Mul(z, correction).Poly()
		}
		description := "takes c from the " + basis.name + " basis to the standard one"
		if fn.isScaled() {
			description = "multiplies by xᵏ, which leaves the plain product"
		}
		b.renameArrays("c", "cn")
		wires = b.convert("c", "c", description, wires, xorshare.Rows(columns, b.field.M()))
		basis, b.c.function = standardBasis(b.field), plainFunction(fn.op)
	}
	b.c.result = Port{"c", slices.Clone(wires), basis}
}

// standardOutput adds the port c in the standard basis.
func (b *builder) standardOutput(wires []Wire) { b.output(wires, standardBasis(b.field)) }
