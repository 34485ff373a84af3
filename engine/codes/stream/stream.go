// Package stream encodes and decodes data of any length in constant memory.
//
// The encoded form is bare codewords back to back, data then parity, with no header. A short last
// block is shortened, not padded. It is for codes with 8-bit symbols and for NAND codes.
package stream

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"

	"gf-tui/engine/codes"
)

// batchBytes is about how much is read at once: enough to make the calls cheap, and little enough
// to stay in the cache.
const batchBytes = 128 << 10

// Summary counts what has been done.
type Summary struct {
	Blocks, Corrected, Failed int64 // blocks
	Repairs                   int64 // symbols, which for a NAND code are bits
	Read, Written             int64 // bytes
}

// Watch is told how the work goes. Either function may be nil.
type Watch struct {
	Progress func(Summary)
	// Failed gets each block that cannot be corrected, with its offset in the input. The block is
	// valid only during the call.
	Failed func(offset int64, block []byte)
}

// Check tells why a code has no form as a stream of bytes, or returns nil if it has.
func Check(c *codes.Code) error {
	if c == nil {
		return errors.New("there is no code")
	}
	if c.Info().DataBytes == 0 {
		return fmt.Errorf("%s has no symbols of 8 bits, so it makes no file: use a Reed-Solomon code with m = 8, or nand:BYTES,T", c)
	}
	return nil
}

// Encode writes the codewords of all that it reads.
func Encode(ctx context.Context, c *codes.Code, dst io.Writer, src io.Reader, watch Watch) (Summary, error) {
	if err := Check(c); err != nil {
		return Summary{}, err
	}
	codec, info := c.NewCodec(), c.Info()
	p := pump{dst: dst, src: src, in: info.DataBytes, growth: info.ParityBytes, progress: watch.Progress}
	err := p.run(ctx, codec.EncodeBytes)
	return p.summary, err
}

// Decode writes the data of the codewords that it reads. The data of a block that cannot be corrected
// is written as received; that is counted, and is no error. A last block with no room for data is
// an error, which comes after all the blocks before it have been written.
func Decode(ctx context.Context, c *codes.Code, dst io.Writer, src io.Reader, watch Watch) (Summary, error) {
	if err := Check(c); err != nil {
		return Summary{}, err
	}
	codec, info := c.NewCodec(), c.Info()
	p := pump{dst: dst, src: src, in: info.DataBytes + info.ParityBytes, growth: -info.ParityBytes, progress: watch.Progress}
	err := p.run(ctx, func(data, block []byte) error {
		outcome, err := codec.DecodeBytes(data, block, nil)
		switch outcome.Status {
		case codes.Corrected:
			p.summary.Corrected++
			p.summary.Repairs += int64(len(outcome.Positions))
		case codes.Failed:
			if p.summary.Failed++; watch.Failed != nil {
				watch.Failed(p.summary.Read, block)
			}
		}
		return err
	})
	return p.summary, err
}

// pump turns blocks of in bytes into blocks that are growth bytes longer.
type pump struct {
	dst        io.Writer
	src        io.Reader
	in, growth int
	progress   func(Summary)
	summary    Summary
}

func (p *pump) run(ctx context.Context, convert func(out, in []byte) error) error {
	if p.dst == nil || p.src == nil {
		return errors.New("there is no stream: give a reader and a writer")
	}
	blocks := batchBytes/max(p.in, p.in+p.growth) + 1
	input, output := make([]byte, blocks*p.in), make([]byte, blocks*(p.in+p.growth))
	for more := true; more; {
		if err := ctx.Err(); err != nil {
			return err
		}
		n, err := fill(p.src, input)
		if more = err == nil; !more && !errors.Is(err, io.EOF) {
			return err
		}
		used, stopped := p.batch(output, input[:n], convert)
		written, err := p.dst.Write(output[:used])
		if p.summary.Written += int64(written); err != nil || stopped != nil {
			return cmp.Or(err, stopped)
		}
		if p.progress != nil {
			p.progress(p.summary)
		}
	}
	return nil
}

// fill is io.ReadFull, but leaves the source's own io.ErrUnexpectedEOF an error.
func fill(src io.Reader, buffer []byte) (n int, err error) {
	for n < len(buffer) && err == nil {
		var got int
		got, err = src.Read(buffer[n:])
		n += got
	}
	return n, err
}

// batch converts blocks, and returns how much of output they fill, also with an error.
func (p *pump) batch(output, input []byte, convert func(out, in []byte) error) (used int, err error) {
	for len(input) > 0 {
		size := min(p.in, len(input))
		if size+p.growth < 1 {
			return used, fmt.Errorf("the last block, at offset %d, has only %d of the %d or more bytes that it needs: the input is cut short, or was made with another code",
				p.summary.Read, size, 1-p.growth)
		}
		if err := convert(output[used:used+size+p.growth], input[:size]); err != nil {
			return used, err
		}
		input, used = input[size:], used+size+p.growth
		p.summary.Blocks++
		p.summary.Read += int64(size)
	}
	return used, nil
}
