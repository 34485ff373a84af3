package engine_test

import (
	"bytes"
	"context"
	"flag"
	"fmt"
	"io"
	"math"
	"math/big"
	"math/rand/v2"
	"reflect"
	"runtime"
	"runtime/debug"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"gf-tui/engine/codes"
	"gf-tui/engine/codes/channel"
	"gf-tui/engine/codes/identify"
	"gf-tui/engine/codes/sim"
	"gf-tui/engine/codes/stream"
	"gf-tui/engine/gf"
	"gf-tui/engine/gf/working"
	"gf-tui/engine/hw"
	"gf-tui/engine/hw/hdl"
	"gf-tui/engine/lfsr"
	"gf-tui/engine/lfsr/crc"
	"gf-tui/engine/minpoly"
)

var seed = flag.Uint64("seed", 1, "chooses the arguments")

// functions returns the exported functions. Methods are found by reflection, from what these return.
func functions() []any {
	return []any{
		codes.Catalogue, codes.Forms, codes.Parse, codes.ParseWord,
		channel.Forms, channel.NewNoise, channel.Parse, channel.ParseSweep,
		identify.Alternative, identify.Search,
		sim.Fill, sim.NewLink, sim.ParseLink, sim.ShannonLimit, sim.SplitLinks,
		stream.Check, stream.Decode, stream.Encode,
		gf.CheckVariable, gf.DefaultField, gf.DefaultModulus, gf.FormatPower, gf.LongDivide, gf.MersenneFactors, gf.NamedModuli,
		gf.NewField, gf.NewPoly, gf.NewRing, gf.NewTable, gf.NewVector, gf.One, gf.ParseInteger, gf.ParseModulus, gf.ParsePoly,
		gf.PolyFromBig, gf.PolyFromExponents, gf.Subscript, gf.Superscript, gf.Term, gf.X,
		working.Calculate, working.Essential, working.KindOf, working.Kinds, working.Powers, working.Show,
		hw.Build, hw.BuildCRC, hw.BuildLFSR, hw.Generators, hw.Lookup, hw.ParseGoal, hw.TrinomialFormulas,
		hdl.CheckName, hdl.DefaultName, hdl.Graphviz, hdl.VHDL, hdl.VHDLBench, hdl.Verilog, hdl.VerilogBench,
		lfsr.Analyse, lfsr.Check, lfsr.Divide, lfsr.Encode, lfsr.Generate, lfsr.LookupPreset, lfsr.Measure, lfsr.Multiply,
		lfsr.New, lfsr.NewBits, lfsr.ParseBits, lfsr.ParseForm, lfsr.ParseTaps, lfsr.Presets, lfsr.Recover, lfsr.Recurrence,
		lfsr.Taps,
		crc.Lookup, crc.New, crc.Parse, crc.Presets,
		minpoly.Analyse, minpoly.Census, minpoly.CheckFactorable, minpoly.ClassOf, minpoly.Classes, minpoly.Collect, minpoly.Conjugates,
		minpoly.CosetOf, minpoly.Expand, minpoly.Factor, minpoly.Nearest, minpoly.Of, minpoly.OptimalNormal, minpoly.Order,
		minpoly.OrderOfProduct, minpoly.Roots, minpoly.RunningProduct, minpoly.Search, minpoly.Substitute,
	}
}

// pool holds values by their type: a few that are sound, and what calls have returned.
type pool struct {
	random  *rand.Rand
	values  map[reflect.Type][]reflect.Value
	largest int64          // of the integers to make
	types   []reflect.Type // those of the engine, in the order in which they were met
}

func ofEngine(t reflect.Type) bool {
	if t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	return strings.HasPrefix(t.PkgPath(), "gf-tui/engine")
}

// keep takes in a value of the engine, and the first that it holds.
func (p *pool) keep(v reflect.Value, depth int) {
	const most = 8
	t := v.Type()
	if ofEngine(t) && t.Kind() != reflect.Interface {
		switch have := p.values[t]; {
		case len(have) == 0:
			p.types = append(p.types, t)
			fallthrough
		case len(have) < most:
			p.values[t] = append(have, v)
		case !v.IsZero():
			have[most/2+p.random.IntN(most/2)] = v
		}
	}
	switch {
	case depth == 0:
	case t.Kind() == reflect.Slice && v.Len() > 0:
		p.keep(v.Index(p.random.IntN(v.Len())), depth-1)
	case t.Kind() == reflect.Struct:
		for i := range t.NumField() {
			if t.Field(i).IsExported() {
				p.keep(v.Field(i), depth-1)
			}
		}
	}
}

func pick[T any](r *rand.Rand, from ...T) T { return from[r.IntN(len(from))] }

// make returns an argument: one from the pool, a zero value, or one with parts that are out of range.
func (p *pool) make(t reflect.Type, depth int) reflect.Value {
	r, v := p.random, reflect.New(t).Elem()
	if have := p.values[t]; len(have) > 0 && (t.Kind() == reflect.Interface || r.IntN(4) > 0) {
		v.Set(pick(r, have...))
		if t.Kind() != reflect.Struct || r.IntN(4) > 0 {
			return v
		}
	}
	switch {
	case v.CanInt():
		v.SetInt(pick[int64](r, 0, 1, 2, 3, 4, 7, 70, -1, -70, p.largest, math.MinInt))
	case v.CanUint():
		v.SetUint(pick[uint64](r, 0, 0, 1, 1, 2, 19, math.MaxUint64))
	case v.CanFloat():
		v.SetFloat(pick(r, 0, 0.01, 0.5, 1, -1, 1e300, math.Inf(1), math.NaN()))
	case t.Kind() == reflect.Bool:
		v.SetBool(r.IntN(2) == 0)
	case depth == 0 || r.IntN(4) == 0:
	case t.Kind() == reflect.Pointer:
		v.Set(p.make(t.Elem(), depth-1).Addr())
	case t.Kind() == reflect.Slice:
		for range pick(r, 1, 3, 4, 7) {
			v.Set(reflect.Append(v, p.make(t.Elem(), depth-1)))
		}
	case t.Kind() == reflect.Struct:
		for i := range t.NumField() {
			if t.Field(i).IsExported() && r.IntN(2) == 0 {
				v.Field(i).Set(p.make(t.Field(i).Type, depth-1))
			}
		}
	}
	return v
}

func (p *pool) add(values ...any) {
	for _, value := range values {
		v := reflect.ValueOf(value)
		if p.keep(v, 0); !ofEngine(v.Type()) {
			p.values[v.Type()] = append(p.values[v.Type()], v)
		}
	}
}

func addAs[T any](p *pool, value T) {
	p.values[reflect.TypeFor[T]()] = append(p.values[reflect.TypeFor[T]()], reflect.ValueOf(value))
}

// yielder returns a function for an iterator, which stops it after a few values.
func (p *pool) yielder(t reflect.Type) reflect.Value {
	left := 5
	return reflect.MakeFunc(t, func(values []reflect.Value) []reflect.Value {
		p.keep(values[0], 1)
		left--
		return []reflect.Value{reflect.ValueOf(left > 0)}
	})
}

// brief is a context that ends after so many checks, and so at the same point on every machine.
type brief struct {
	context.Context
	cancel func()
	checks int64
	made   atomic.Int64
}

func (b *brief) Err() error {
	if b.made.Add(1) > b.checks {
		b.cancel()
	}
	return b.Context.Err()
}

// call calls a function or a method, and returns where it panicked, if it did.
func (p *pool) call(f reflect.Value) (fault string) {
	ctx, cancel := context.WithTimeout(context.Background(), 100*time.Millisecond) // for work that only waits on Done
	defer cancel()
	ctx = &brief{Context: ctx, cancel: cancel, checks: pick[int64](p.random, 0, 3, 100)}
	p.values[reflect.TypeFor[context.Context]()] = []reflect.Value{reflect.ValueOf(ctx)}
	arguments := make([]reflect.Value, f.Type().NumIn())
	for i := range arguments {
		if arguments[i] = p.make(f.Type().In(i), 2); f.Type().CanSeq() || f.Type().CanSeq2() {
			arguments[i] = p.yielder(f.Type().In(i))
		}
	}
	defer func() {
		if reason := recover(); reason != nil {
			_, stack, _ := strings.Cut(string(debug.Stack()), "\ngf-tui/engine/")
			_, place, _ := strings.Cut(stack, "\n\t")
			place, _, _ = strings.Cut(place, "\n")
			fault = fmt.Sprint(reason, " at ", place)
		}
	}()
	call := f.Call
	if f.Type().IsVariadic() {
		call = f.CallSlice
	}
	results := call(arguments)
	if n := len(results); returnsError(f.Type()) && !results[n-1].IsNil() {
		_ = results[n-1].Interface().(error).Error()
		return ""
	}
	for _, result := range results {
		if p.keep(result, 2); result.Kind() == reflect.Func && !result.IsNil() {
			fault += p.call(result)
		}
	}
	return fault
}

func returnsError(f reflect.Type) bool {
	return f.NumOut() > 0 && f.Out(f.NumOut()-1) == reflect.TypeFor[error]()
}

// missing reports whether a receiver is nil, or a Field that no constructor made.
func missing(v reflect.Value) bool {
	f, isField := v.Interface().(*gf.Field)
	return v.Kind() == reflect.Pointer && v.IsNil() || isField && f.M() == 0
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func newPool(ctx context.Context) *pool {
	p := &pool{random: rand.New(rand.NewPCG(*seed, 1)), values: map[reflect.Type][]reflect.Value{}}
	addAs(p, io.Discard)
	addAs[io.Reader](p, bytes.NewReader(make([]byte, 600)))
	addAs[rand.Source](p, rand.NewPCG(1, 1))
	f, wide := must(gf.DefaultField(4)), must(gf.DefaultField(163))
	p.add("", "a^7", "1 2 3", "1011", "7,6", "rs:7,3", "bsc:0.1", "awgn:1..3/1", "mastrovito", "crc-8/smbus", "\xff(",
		big.NewInt(0), big.NewInt(5), big.NewInt(-5), new(big.Int).Lsh(big.NewInt(1), 200),
		f, must(gf.NewField(gf.NewPoly(0x1f))), f.Modulus(), gf.NewPoly(1), gf.NewPoly(0x12), gf.X(), wide.Exp(big.NewInt(160)), must(gf.NewTable(f)),
		must(lfsr.New(f.Modulus(), lfsr.External)), must(lfsr.ParseBits("1011001")), must(crc.Lookup("crc-8/smbus")).Model,
		must(channel.Parse("bsc:0.1")), must(channel.Parse("awgn:2")), must(channel.Parse("ge:0.1,0.2,0,0.5")))
	for _, name := range []string{"rs:7,3", "hamming:7,4", "conv:3,7,5", "qr:7,3"} {
		c := must(codes.Parse(name, codes.Options{}))
		p.add(c, c.NewCodec(), must(sim.NewLink(c, sim.Use{})))
	}
	for _, name := range []string{"mastrovito", "massey-omura-serial"} {
		p.add(must(hw.Build(ctx, name, f, hw.Options{})))
	}
	return p
}

func TestNoArgumentsCauseAPanic(t *testing.T) {
	p, reported := newPool(t.Context()), map[string]bool{}
	try := func(name string, f reflect.Value) {
		if p.largest = math.MaxInt; strings.HasPrefix(name, "gf.Poly.") { // which take sizes
			p.largest = 1000
		}
		if fault := p.call(f); fault != "" && !reported[name] {
			reported[name] = true
			t.Errorf("%s panics: %s", name, fault)
		}
	}
	for range 60 {
		for _, function := range functions() {
			f := reflect.ValueOf(function)
			try(runtime.FuncForPC(f.Pointer()).Name(), f)
		}
		for _, receiver := range p.types {
			for i := range receiver.NumMethod() {
				if v := p.make(receiver, 2); returnsError(v.Method(i).Type()) && receiver.Method(i).Name != "Unwrap" || !missing(v) {
					try(fmt.Sprint(receiver, ".", receiver.Method(i).Name), v.Method(i))
				}
			}
		}
	}
}
