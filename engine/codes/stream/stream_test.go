package stream_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"log"
	"math/rand/v2"
	"strings"
	"testing"
	"testing/iotest"

	"gf-tui/engine/codes"
	"gf-tui/engine/codes/stream"
)

func code(name string) *codes.Code {
	c, err := codes.Parse(name, codes.Options{})
	if err != nil {
		log.Fatal(err)
	}
	return c
}

func Example() {
	ctx, dvb := context.Background(), code("dvb")
	var file, data bytes.Buffer
	if _, err := stream.Encode(ctx, dvb, &file, strings.NewReader("hello"), stream.Watch{}); err != nil {
		log.Fatal(err)
	}
	copy(file.Bytes(), "HE")
	summary, err := stream.Decode(ctx, dvb, &data, &file, stream.Watch{})
	fmt.Println(data.String(), summary.Read, summary.Repairs, err)
	// Output: hello 21 2 <nil>
}

func TestRoundTripsWithDamageInEveryBlock(t *testing.T) {
	random := rand.NewChaCha8([32]byte{})
	for _, name := range []string{"rs:255,223", "ccsds", "qr:26,16", "nand:512,8"} {
		c := code(name)
		k, parity := c.Info().DataBytes, c.Info().ParityBytes
		for _, size := range []int{0, 1, k - 1, k, k + 1, 140_000} {
			data := make([]byte, size)
			_, _ = random.Read(data)
			var file, back bytes.Buffer
			blocks := (size + k - 1) / k
			_, err := stream.Encode(t.Context(), c, &file, iotest.HalfReader(bytes.NewReader(data)), stream.Watch{})
			if err != nil || file.Len() != size+blocks*parity || !bytes.HasPrefix(file.Bytes(), data[:min(k, size)]) {
				t.Fatalf("%s, %d bytes: encoded to %d: %v", name, size, file.Len(), err)
			}
			for at := 0; at < file.Len(); at += k + parity {
				file.Bytes()[at] ^= 0x10
			}
			summary, err := stream.Decode(t.Context(), c, &back, iotest.DataErrReader(&file), stream.Watch{})
			if n := int64(blocks); err != nil || !bytes.Equal(back.Bytes(), data) || summary.Blocks != n || summary.Corrected != n || summary.Repairs != n {
				t.Errorf("%s, %d bytes: %+v, %v", name, size, summary, err)
			}
		}
	}
}

func TestAFailedBlockIsCopiedAndReported(t *testing.T) {
	c, data := code("dvb"), bytes.Repeat([]byte("x"), 3*188)
	var file, back bytes.Buffer
	if _, err := stream.Encode(t.Context(), c, &file, bytes.NewReader(data), stream.Watch{}); err != nil {
		t.Fatal(err)
	}
	const damage = "far too many errors"
	copy(file.Bytes()[204:], damage)
	copy(data[188:], damage)
	var offsets []int64
	summary, err := stream.Decode(t.Context(), c, &back, &file, stream.Watch{Failed: func(offset int64, _ []byte) { offsets = append(offsets, offset) }})
	if err != nil || summary.Failed != 1 || fmt.Sprint(offsets) != "[204]" || !bytes.Equal(back.Bytes(), data) {
		t.Errorf("%+v at %v: %v", summary, offsets, err)
	}
}

func TestErrors(t *testing.T) {
	decode := func(c *codes.Code, src io.Reader) error {
		_, err := stream.Decode(t.Context(), c, io.Discard, src, stream.Watch{})
		return err
	}
	var data bytes.Buffer
	summary, err := stream.Decode(t.Context(), code("dvb"), &data, bytes.NewReader(make([]byte, 204+16)), stream.Watch{})
	if !strings.Contains(fmt.Sprint(err), "offset 204") || data.Len() != 188 || summary != (stream.Summary{Blocks: 1, Read: 204, Written: 188}) {
		t.Errorf("a cut file gave %d bytes, %+v and %v", data.Len(), summary, err)
	}
	if err := decode(code("dvb"), nil); !strings.Contains(fmt.Sprint(err), "no stream") {
		t.Errorf("no reader gave %v", err)
	}
	if err := decode(code("dvb"), iotest.ErrReader(io.ErrUnexpectedEOF)); !errors.Is(err, io.ErrUnexpectedEOF) {
		t.Errorf("a failed read gave %v", err)
	}
	if err := decode(code("rs:15,11"), strings.NewReader("")); !strings.Contains(fmt.Sprint(err), "8 bits") {
		t.Errorf("4-bit symbols gave %v", err)
	}
}
