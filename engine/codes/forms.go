package codes

import (
	"slices"
	"strings"
)

// Form is a way to name a code.
type Form struct {
	Syntax  string // "rs:N,K"
	Example string // "rs:255,223"
	About   string
}

// Forms returns all the ways to name a code.
func Forms() []Form {
	return []Form{
		{"rs:N,K", "rs:255,223", "Reed-Solomon; a smaller N than the field holds shortens it"},
		{"bch:N,K", "bch:15,7", "binary narrow-sense BCH, shortened likewise"},
		{"hamming:N,K", "hamming:7,4", "Hamming, in its cyclic form"},
		{"secded:N,K", "secded:72,64", "Hamming with an overall parity bit"},
		{"repeat:N", "repeat:3", "each bit N times"},
		{"cyclic:N,G", "cyclic:23,0xc75", "the binary code with the generator polynomial G"},
		{"conv:K,G1,G2", "conv:7,171,133", "convolutional: constraint length and octal generators; ends with zeros"},
		{"qr:N,K", "qr:26,16", "a block of a QR code"},
		{"datamatrix:N,K", "datamatrix:8,3", "a block of a Data Matrix"},
		{"dvb", "dvb", "DVB transport packets; dvb:N,K shortens it"},
		{"ccsds", "ccsds", "CCSDS telemetry, in the dual basis; ccsds:N,K shortens it or takes 16 parity bytes"},
		{"ccsds-conventional", "ccsds-conventional", "the same in the standard basis"},
		{"qr-format", "qr-format", "the format bits of a QR code, unmasked"},
		{"qr-version", "qr-version", "the version bits of a QR code"},
		{"pocsag", "pocsag", "POCSAG pagers, without the last parity bit"},
		{"nand:BYTES,T", "nand:512,8", "BCH as Linux lays it out in NAND flash"},
	}
}

func (f Form) family() string {
	family, _, _ := strings.Cut(f.Syntax, ":")
	return family
}

// takes reports whether so many numbers may follow the family.
func (f Form) takes(numbers int) bool {
	switch family := f.family(); {
	case family == "conv":
		return numbers >= 2
	case family == "dvb" || strings.HasPrefix(family, "ccsds"):
		return numbers == 0 || numbers == 2
	default:
		return numbers == strings.Count(f.Syntax, ":")+strings.Count(f.Syntax, ",")
	}
}

// takesSizes reports whether the numbers that may follow the family are N and K.
func (f Form) takesSizes() bool {
	family := f.family()
	return family == "repeat" || f.takes(2) && family != "conv" && family != "cyclic" && family != "nand"
}

// formOf looks up a family that is written in lower case.
func formOf(family string) (Form, bool) {
	squeeze := strings.NewReplacer("-", "", "_", "", " ", "").Replace
	family = strings.TrimSuffix(strings.TrimSuffix(squeeze(family), "codes"), "code")
	if usual, ok := map[string]string{
		"reedsolomon": "rs", "repetition": "repeat", "rep": "repeat", "convolutional": "conv", "extendedhamming": "secded",
		"qrrs": "qr", "datamatrixrs": "datamatrix", "dvbrs": "dvb", "ccsdsrs": "ccsds", "ccsdsconventionalrs": "ccsdsconventional",
	}[family]; ok {
		family = usual
	}
	forms := Forms()
	if i := slices.IndexFunc(forms, func(f Form) bool { return squeeze(f.family()) == family }); i >= 0 {
		return forms[i], true
	}
	return Form{}, false
}
