package deck

import (
	"bufio"
	"bytes"
	"io"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/transform"
)

// DecodeText returns r as UTF-8 without a byte-order mark. It knows UTF-16
// with or without a mark, and takes bytes that are not UTF-8 as Windows-1252.
// Reading fails, with the file's type, if r is a picture, an archive or a document.
func DecodeText(r io.Reader) io.Reader {
	buffered := bufio.NewReaderSize(r, bufferSize)
	const enough = 16
	_, _ = buffered.Peek(enough) // an error returns with the first Read
	head, _ := buffered.Peek(buffered.Buffered())
	if err := refuseOtherTypes(head); err != nil {
		return failedReader{err}
	}
	marked := byteOrderMark(head)
	if marked != nil {
		return marked.NewDecoder().Reader(buffered)
	}
	wide := unmarkedUTF16(head)
	if wide != nil {
		return wide.NewDecoder().Reader(buffered)
	}
	return &mixedText{source: buffered}
}

type failedReader struct{ err error }

func (r failedReader) Read([]byte) (int, error) { return 0, r.err }

func byteOrderMark(head []byte) encoding.Encoding {
	has := func(mark string) bool { return bytes.HasPrefix(head, []byte(mark)) }
	switch {
	case has("\xef\xbb\xbf"):
		return unicode.UTF8BOM
	case has("\xff\xfe\x00\x00"), has("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.BigEndian, utf32.UseBOM)
	case has("\xff\xfe"), has("\xfe\xff"):
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	}
	return nil
}

// Our texts are mostly ASCII, so in UTF-16 most pairs of bytes have one zero.
// Pairs of zeros are padding, and say nothing.
func unmarkedUTF16(head []byte) encoding.Encoding {
	pairs, zeroFirst, zeroSecond := 0, 0, 0
	for i := 0; i+1 < min(len(head), 1024); i += 2 {
		switch {
		case head[i] == 0 && head[i+1] == 0:
			continue
		case head[i] == 0:
			zeroFirst++
		case head[i+1] == 0:
			zeroSecond++
		}
		pairs++
	}
	switch {
	case zeroFirst > pairs/2:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	case zeroSecond > pairs/2:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	}
	return nil
}

// mixedText passes valid UTF-8 straight through, and starts to convert at the
// first stretch that is not.
type mixedText struct {
	source     *bufio.Reader
	converting io.Reader
}

func (m *mixedText) Read(p []byte) (int, error) {
	if m.converting == nil {
		if _, err := m.source.Peek(1); err != nil {
			return 0, err
		}
		ahead, _ := m.source.Peek(min(len(p), m.source.Buffered()))
		if utf8.Valid(ahead) {
			return m.source.Read(p[:len(ahead)])
		}
		m.converting = transform.NewReader(m.source, windowsFallback{})
	}
	return m.converting.Read(p)
}

// windowsFallback copies UTF-8, and converts any other byte from Windows-1252.
type windowsFallback struct{ transform.NopResetter }

func (windowsFallback) Transform(dst, src []byte, atEOF bool) (written, read int, err error) {
	for read < len(src) {
		if !atEOF && !utf8.FullRune(src[read:]) {
			return written, read, transform.ErrShortSrc
		}
		r, size := utf8.DecodeRune(src[read:])
		if r == utf8.RuneError && size == 1 {
			r = charmap.Windows1252.DecodeByte(src[read])
		}
		if written+utf8.RuneLen(r) > len(dst) {
			return written, read, transform.ErrShortDst
		}
		written += utf8.EncodeRune(dst[written:], r)
		read += size
	}
	return written, read, nil
}
