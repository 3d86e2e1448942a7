package deck

import (
	"bytes"
	"fmt"
	"slices"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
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
	CB     Encoding = "cb"     // column binary, written as lines of text
)

func unknownEncoding(e Encoding) error {
	return fmt.Errorf("%q is no card encoding; choose text, ebcdic, simh, cbn, h80 or cb", string(e))
}

// refuseOtherTypes names the files that people most often give in place of text or cards.
func refuseOtherTypes(head []byte) error {
	const (
		picture  = "type what it shows into a text file"
		document = "save it as plain text"
		office   = "save a document as plain text; if it is a workbook, save it as CSV"
	)
	for _, t := range []struct{ mark, name, advice string }{
		{"\x89PNG", "a PNG picture", picture},
		{"\xff\xd8\xff", "a JPEG picture", picture},
		{"GIF87a", "a GIF picture", picture},
		{"GIF89a", "a GIF picture", picture},
		{"II*\x00\x08", "a TIFF picture", picture},
		{"MM\x00*", "a TIFF picture", picture},
		{"%PDF-", "a PDF document", document},
		{`{\rtf`, "an RTF document", document},
		{"PK\x03\x04", "a ZIP archive or an office file", "unpack an archive; " + office},
		{"PK\x05\x06", "an empty ZIP archive", "give the file that was meant to be in it"},
		{"\xd0\xcf\x11\xe0", "a Word or Excel file", office},
		{"\x1f\x8b\x08", "a gzip archive", "unpack it first"},
	} {
		if bytes.HasPrefix(head, []byte(t.mark)) {
			return fmt.Errorf("this is no text file or card file, but %s; %s", t.name, t.advice)
		}
	}
	return nil
}

const ebcdicBlank = 0x40

// detect tells the encoding from the first bytes of a file. CB is told from Text later, once it is decoded.
func detect(head []byte) Encoding {
	switch {
	case hasJonesMark(head):
		return H80
	case byteOrderMark(head) != nil:
		return Text
	case looksLikeCBN(head):
		return CBN
	case looksLikeWords(head):
		return SIMH
	case looksLikeEBCDIC(head):
		return EBCDIC
	}
	return Text
}

// hasJonesMark tells H80 from a title that happens to begin with those letters.
func hasJonesMark(head []byte) bool {
	marked := bytes.HasPrefix(head, []byte("H80")) || bytes.HasPrefix(head, []byte("H82"))
	return marked && (len(head) < 6 || head[3]&head[4]&head[5]&0x80 != 0)
}

// isControl reports whether b is a control character that text does not have, even as padding.
func isControl(b byte) bool {
	return b < ' ' && bytes.IndexByte([]byte("\x00\t\n\v\f\r"+ctrlZ), b) < 0
}

// looksLikeWords reports whether the file has a 16-bit word for each column, as SIMH's files do.
func looksLikeWords(head []byte) bool {
	text, wide := head, unmarkedUTF16(head)
	if wide != nil {
		text, _ = wide.NewDecoder().Bytes(head) // it replaces what it cannot decode
	}
	count := bestWordForm(head).count(head)
	fits := count.invalid == 0 && (count.blank > 0 || len(head) >= twoByteCard)
	switch {
	case slices.ContainsFunc(text, isControl): // a damaged file should still be told what is wrong with it
		return fits || count.blank > 10*count.invalid && !looksLikeEBCDIC(head)
	case wide != nil: // the blanks of UTF-16 are also the zeros of SIMH
		return fits && (count.unknown == 0 || count.blank > 0 && !bytes.ContainsAny(text, "\r\n"))
	case bytes.IndexByte(head, 0) >= 0:
		return fits
	}
	return fits && !utf8.Valid(head) && (count.unknown == 0 || !looksLikeEBCDIC(head))
}

// isPlainEBCDIC reports whether every byte is one that [Write] puts in an EBCDIC file.
func isPlainEBCDIC(head []byte) bool {
	return !slices.ContainsFunc(head, func(b byte) bool {
		char := charmap.CodePage037.DecodeByte(b)
		return char != rune(keypunchKey(char))
	})
}

// EBCDIC has its letters and digits above 0x80, and a blank where ASCII has @.
func looksLikeEBCDIC(head []byte) bool {
	high, asciiDigits, foreign := 0, 0, 0
	for _, b := range head {
		if b >= 0x80 {
			high++
		} else if '0' <= b && b <= '9' {
			asciiDigits++
		}
		if keypunchKey(charmap.CodePage037.DecodeByte(b)) == Unknown {
			foreign++
		}
	}
	if bytes.Count(head, []byte{ebcdicBlank}) > bytes.Count(head, []byte{' '}) {
		isASCIILines := high == 0 && bytes.Contains(head, []byte("\n"))
		return high >= asciiDigits && !isASCIILines && !bytes.Contains(head, []byte(cbHeader))
	}
	return foreign == 0 && len(head) >= Columns && !utf8.Valid(head) // cards without a blank
}
