package codes

// Entry is a code worth knowing.
type Entry struct {
	Code *Code
	Use  string // where it is met, in a few words
}

// Catalogue returns well-known codes of every family and every preset, the simplest families first.
// It builds them anew, which takes some milliseconds. A release may list others.
func Catalogue() []Entry {
	var entries []Entry
	for _, e := range [][2]string{
		{"repeat:3", "majority vote"},
		{"repeat:5", "majority vote"},
		{"hamming:7,4", "the first perfect code"},
		{"hamming:15,11", "one error in 15 bits"},
		{"secded:8,4", "extended Hamming"},
		{"secded:39,32", "ECC memory, 32-bit words"},
		{"secded:72,64", "ECC memory, 64-bit words"},
		{"cyclic:7,0x1d", "simplex, dual to Hamming"},
		{"cyclic:23,0xc75", "Golay, a perfect code"},
		{"qr-version", "QR version bits"},
		{"bch:15,7", "the smallest for 2 errors"},
		{"bch:31,16", "textbook"},
		{"bch:63,45", "textbook"},
		{"bch:255,223", "textbook"},
		{"qr-format", "QR format bits, unmasked"},
		{"pocsag", "pagers"},
		{"nand:512,8", "NAND flash under Linux"},
		{"nand:1024,24", "NAND flash under Linux"},
		{"rs:7,3", "small enough for paper"},
		{"rs:7,5", "often fooled by 2 errors"},
		{"rs:15,11", "textbook"},
		{"rs:15,9", "textbook"},
		{"rs:255,239", "8 errors in 255 bytes"},
		{"rs:255,223", "16 errors in 255 bytes"},
		{"qr:26,16", "QR version 1, level M"},
		{"datamatrix:8,3", "Data Matrix 10×10"},
		{"dvb", "digital television"},
		{"ccsds", "space, dual basis"},
		{"ccsds-conventional", "space, standard basis"},
		{"conv:3,7,5", "the textbook trellis"},
		{"conv:7,171,133", "Voyager, DVB, Wi-Fi"},
	} {
		if c, err := Parse(e[0], Options{}); err == nil {
			entries = append(entries, Entry{Code: c, Use: e[1]})
		}
	}
	return entries
}
