package deck

import (
	"bytes"
	"fmt"
	"math/bits"
)

// Encoding is a way of keeping cards in a file.
type Encoding string

// The encodings. Text and EBCDIC files hold a card a line, or 80-byte records.
const (
	Detect Encoding = "auto"   // for reading: tell from the file's first bytes
	Text   Encoding = "text"   // UTF-8, UTF-16 or Windows-1252
	EBCDIC Encoding = "ebcdic" // code page 037
	SIMH   Encoding = "simh"   // the binary cards of the SIMH simulators
	CBN    Encoding = "cbn"    // column binary
	H80    Encoding = "h80"    // Douglas Jones's format; H82 is read too
)

func unknownEncoding(e Encoding) error {
	return fmt.Errorf("%q is no card encoding; choose text, ebcdic, simh, cbn or h80", string(e))
}

const ebcdicBlank = 0x40

// detect tells the encoding from the first bytes of a file.
func detect(head []byte) Encoding {
	switch {
	case hasJonesMark(head):
		return H80
	case byteOrderMark(head) != nil:
		return Text
	case looksLikeSIMH(head):
		return SIMH
	case bytes.Count(head, []byte{ebcdicBlank}) <= bytes.Count(head, []byte{' '}):
		return Text
	case looksLikeCBN(head):
		return CBN
	case mostlyEBCDIC(head):
		return EBCDIC
	}
	return Text
}

// hasJonesMark tells H80 from a title that happens to begin with those letters.
func hasJonesMark(head []byte) bool {
	marked := bytes.HasPrefix(head, []byte("H80")) || bytes.HasPrefix(head, []byte("H82"))
	return marked && (len(head) < 6 || head[3]&head[4]&head[5]&0x80 != 0)
}

// A blank SIMH column is two zero bytes, which UTF-16 text never has.
func looksLikeSIMH(head []byte) bool {
	blankColumns, stray := 0, 0
	for i := 0; i+1 < len(head); i += 2 {
		if head[i] == 0 && head[i+1] == 0 {
			blankColumns++
		}
		if head[i]&0x0f != 0 {
			stray++
		}
	}
	return blankColumns > 10*stray
}

// The test is by majority, so that a damaged file is still told what is wrong with it.
func looksLikeCBN(head []byte) bool {
	starts, faults := 0, 0
	for i, b := range head {
		switch {
		case i%twoByteCard == 0 && b&0x80 != 0:
			starts++
		case b&0x80 != 0 || bits.OnesCount8(b)%2 == 0:
			faults++
		}
	}
	return head[0]&0x80 != 0 && faults <= starts
}

// EBCDIC has its letters and digits above 0x80, and a blank where ASCII has @.
func mostlyEBCDIC(head []byte) bool {
	high, asciiDigits := 0, 0
	for _, b := range head {
		if b >= 0x80 {
			high++
		} else if '0' <= b && b <= '9' {
			asciiDigits++
		}
	}
	return high >= asciiDigits
}
