// Package engine is the root of the library behind gf-tui, and has no code of its own.
//
//   - gf: polynomials over GF(2), the fields GF(2^m), their bases and their notation
//   - minpoly: conjugates, minimal polynomials, factoring, and the search for polynomials
//   - lfsr: shift registers, and in lfsr/crc the CRCs
//   - codes: block and convolutional codes, with channels and simulation below it
//   - hw: circuits for field arithmetic, their proofs, and below it their HDL
//
// The packages use no terminal, file, clock or global state. Long work takes a context, and bad input
// gives an error, not a panic. As elsewhere in Go, a method that returns no error may need a receiver
// that is not nil, and a size that is asked for must fit in memory.
//
// Every exported name is kept from release to release, with its meaning. A struct may gain fields, and
// a set of constants new members at its end. The wording of errors and of explanations may change.
package engine
