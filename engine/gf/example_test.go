package gf_test

import (
	"context"
	"fmt"
	"log"

	"gf-tui/engine/gf"
)

func Example() {
	aes, err := gf.NewField(gf.NewPoly(0x11b))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(aes.Mul(aes.FromUint64(0x57), aes.FromUint64(0x83)))
	fmt.Println(aes.Inv(aes.FromUint64(0x53)))
	fmt.Println(aes.Order(gf.X()))
	// Output:
	// 0xc1
	// 0xca <nil>
	// 51 <nil>
}

func ExampleField_ParseElement() {
	f, err := gf.DefaultField(4)
	if err != nil {
		log.Fatal(err)
	}
	z, err := f.ParseElement("α⁷ + α¹⁰")
	if err != nil {
		log.Fatal(err)
	}
	power, err := f.Log(context.Background(), z)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(gf.FormatPower(power), f.Polynomial(z), f.Binary(z), f.Normal().Coordinates(z))
	// Output: α⁶ α³+α² 1100 0100
}

func ExampleLongDivide() {
	d, err := gf.LongDivide(gf.NewPoly(0b11001110), gf.NewPoly(0b101101))
	if err != nil {
		log.Fatal(err)
	}
	for step := range d.Steps() {
		fmt.Println("minus", step.Subtrahend, "leaves", step.Rest)
	}
	// Output:
	// minus x⁷+x⁵+x⁴+x² leaves x⁶+x⁵+x⁴+x³+x
	// minus x⁶+x⁴+x³+x leaves x⁵
	// minus x⁵+x³+x²+1 leaves x³+x²+1
}
