package deck

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"unicode/utf8"
)

const (
	maxLine    = 64 << 10
	bufferSize = maxLine + 16
	ctrlZ      = "\x1a"
)

var errLongLine = errors.New("the line is longer than 64 KiB; a card has 80 columns")

// lineSource cuts text into cards: at line ends or, where there are none, every 80 characters.
type lineSource struct {
	scanner *bufio.Scanner
	decided bool
	records bool
	afterCR bool
	width   int
}

func newLineSource(text io.Reader) *lineSource {
	s := &lineSource{scanner: bufio.NewScanner(text)}
	s.scanner.Buffer(make([]byte, bufferSize), bufferSize)
	s.scanner.Split(s.split)
	return s
}

func (s *lineSource) next(card *Card) error {
	if !s.scanner.Scan() {
		if err := s.scanner.Err(); err != nil {
			return err
		}
		return io.EOF
	}
	s.width = len(s.scanner.Bytes())
	if problem := card.punch(s.scanner.Bytes()); problem != nil {
		return problem
	}
	return nil
}

func (s *lineSource) split(data []byte, atEOF bool) (int, []byte, error) {
	if atEOF {
		data = bytes.TrimRight(data, ctrlZ)
	}
	if !s.decided {
		body := bytes.TrimRight(data, "\r\n"+ctrlZ)
		oneLine := lineEnd(body) < 0
		mayBeRecords := oneLine && (len(body) == len(data) || len(body) > Columns)
		if mayBeRecords && !atEOF && len(data) <= maxLine {
			return 0, nil, nil
		}
		wholeRecords := atEOF && len(body) == len(data) && len(body)%Columns == 0
		s.decided, s.records = true, oneLine && (wholeRecords || looksLikeRecords(body))
	}
	if s.records {
		return splitRecord(data, atEOF)
	}
	return s.splitLine(data, atEOF)
}

func (s *lineSource) splitLine(data []byte, atEOF bool) (int, []byte, error) {
	start := 0
	if s.afterCR && len(data) > 0 && data[0] == '\n' {
		start = 1
	}
	line := data[start:]
	end := lineEnd(line)
	switch {
	case end > maxLine, end < 0 && len(line) > maxLine:
		return 0, nil, errLongLine
	case end >= 0:
		s.afterCR = line[end] == '\r'
		return start + end + 1, bytes.TrimRight(line[:end], ctrlZ), nil
	case atEOF && len(line) > 0:
		return len(data), line, nil
	}
	return 0, nil, nil
}

// lineEnd finds the first LF or CR; two IndexByte calls are far quicker than IndexAny.
func lineEnd(data []byte) int {
	const window = 2 * Columns
	for start := 0; start < len(data); start += window {
		part := data[start:min(start+window, len(data))]
		lf := bytes.IndexByte(part, '\n')
		if lf >= 0 {
			part = part[:lf]
		}
		if cr := bytes.IndexByte(part, '\r'); cr >= 0 {
			return start + cr
		}
		if lf >= 0 {
			return start + lf
		}
	}
	return -1
}

// Records are padded with blanks, which tells them from one very long line.
func looksLikeRecords(body []byte) bool {
	padded := bytes.Contains(body, []byte(blanks[:10]))
	return padded && len(body) >= 2*Columns && len(bytes.TrimSpace(body[Columns:])) > 0
}

func splitRecord(data []byte, atEOF bool) (int, []byte, error) {
	if atEOF {
		data = bytes.TrimRight(data, "\r\n")
	}
	end, count := 0, 0
	for count < Columns && utf8.FullRune(data[end:]) {
		_, size := utf8.DecodeRune(data[end:])
		end, count = end+size, count+1
	}
	switch {
	case count == Columns:
		return end, data[:end], nil
	case atEOF && len(data) > 0:
		return 0, nil, fmt.Errorf("the file has no line ends, and its last record has %d columns of the 80: some are lost", count)
	}
	return 0, nil, nil
}
