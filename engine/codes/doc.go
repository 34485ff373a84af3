// Package codes implements error-correcting codes, and shows their working: repetition, Hamming,
// SECDED, cyclic, BCH, Reed-Solomon and convolutional codes, and the standards made of them.
//
// A word lists its symbols in the order in which they are sent. Position 0 is the coefficient of
// highest degree, and a systematic codeword is the message and then the parity. A symbol of a binary
// code is 0 or 1. A [Poly] runs the other way: index i holds the coefficient of xⁱ.
//
// [Parse] makes a [Code] from its name. A Code is immutable and safe to share. It describes itself
// ([Code.Info], [Code.Factors], [Code.Weights]), encodes ([Code.Encode], [Code.Clocks]) and decodes
// ([Code.Decode], [Code.Trace]). For many blocks, each goroutine takes a [Codec], which gives the
// same answers far faster and allocates nothing.
//
// A block code is decoded up to a bounded distance. With s erasures, the result is the one codeword
// that differs from the word in e other places with 2e+s ≤ Info.Budget; if there is none, decoding
// fails. So heavy damage may lead to a wrong codeword, but never to a word that is no codeword. A
// convolutional code has no such radius: it is decoded to the nearest codeword, however far.
//
// A name with its options gives the same codewords in every release. A bound on the distance may tighten, and
// the budget of a large cyclic code may grow.
package codes
