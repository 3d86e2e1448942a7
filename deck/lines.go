package deck

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"
)

const (
	maxLine    = 64 << 10
	bufferSize = maxLine + 16
	ctrlZ      = "\x1a"
	padding    = "\x00" + ctrlZ
	// Besides LF and CR, these are the line ends of word processors and of mainframes.
	lineEnds = "\n\r\v\u0085\u2028\u2029"
)

var errLongLine = errors.New("the line is longer than 64 KiB; a card has 80 columns")

// lineScanner cuts text into cards: at line ends or, where there are none, every 80 characters.
type lineScanner struct {
	*bufio.Scanner
	remarks *remarks

	decided bool // whether the text is records
	records bool
	afterCR bool
	plain   bool // the last line is known to be a card as it stands
}

func newLineScanner(text io.Reader, remarks *remarks) *lineScanner {
	s := &lineScanner{Scanner: bufio.NewScanner(text), remarks: remarks}
	s.Buffer(make([]byte, bufferSize), bufferSize)
	s.Split(s.split)
	return s
}

// errEndMark is returned for a line that is no card, and is left out.
var errEndMark = errors.New("end mark")

func (s *lineScanner) next(l *Line) error {
	if !s.Scan() {
		if err := s.Err(); err != nil {
			return err
		}
		return io.EOF
	}
	text := s.Bytes()
	if len(text) > 0 && text[0] == '"' && !s.records {
		if inner, ok := unquoted(text); ok {
			s.remarks.add(0, "quotation marks round a line are taken for a spreadsheet's, and left out")
			text, s.plain = inner, false
		}
	}
	if s.plain {
		copy(l.Card[:], blanks)
		l.FullWidth = copy(l.Card[:], text) == Columns
		return nil
	}
	l.punch(text)
	if isEndMark(l.typed) {
		s.remarks.add(0, "%s is a simulator's end mark and no card, so each such line is left out", l.typed)
		return errEndMark
	}
	if card, ok := parseRaw(l.typed); ok {
		*l = Line{Number: l.Number}
		l.interpret(card, s.remarks)
	}
	return nil
}

// unquoted undoes a spreadsheet's quoting, which puts a mark at each end of a line and doubles those inside.
// Any other quotation mark is a flagged group mark.
func unquoted(line []byte) (inner []byte, ok bool) {
	const quote, doubled = `"`, `""`
	rest, opened := strings.CutPrefix(strings.TrimRight(string(line), " "+padding), quote)
	rest, closed := strings.CutSuffix(rest, quote)
	if !opened || !closed || strings.Contains(strings.ReplaceAll(rest, doubled, ""), quote) {
		return nil, false
	}
	return []byte(strings.ReplaceAll(rest, doubled, quote)), true
}

func (s *lineScanner) split(data []byte, atEOF bool) (int, []byte, error) {
	if !s.decided {
		body := bytes.TrimRight(data, lineEnds+padding)
		oneLine := !bytes.ContainsAny(body, lineEnds)
		ended := bytes.ContainsAny(data[len(body):], lineEnds)
		if oneLine && (!ended || len(body) > Columns) && !atEOF && len(data) <= maxLine {
			return 0, nil, nil
		}
		wholeRecords := atEOF && !ended && (len(body)%Columns == 0 || len(data)%Columns == 0 && data[len(body)] == 0)
		s.decided, s.records = true, oneLine && (wholeRecords || looksLikeRecords(body))
	}
	if s.records {
		return s.splitRecord(data, atEOF)
	}
	return s.splitLine(data, atEOF)
}

func (s *lineScanner) splitLine(data []byte, atEOF bool) (int, []byte, error) {
	start := 0
	if s.afterCR {
		switch {
		case bytes.HasPrefix(data, []byte("\n")):
			start = 1
		case bytes.HasPrefix(data, []byte("\r\n")): // a CRLF file that was converted to CRLF again
			start = 2
			s.remarks.add(0, "lines end in CR CR LF, which looks double-spaced; each is read as one line end")
		case string(data) == "\r" && !atEOF:
			return 0, nil, nil
		}
	}
	line := data[start:]
	end, size := plainLineEnd(line), 1
	s.plain = end >= 0
	if !s.plain {
		end = bytes.IndexAny(line, lineEnds)
		_, size = utf8.DecodeRune(line[max(end, 0):])
	}
	switch {
	case end > maxLine, end < 0 && len(line) > maxLine:
		return 0, nil, errLongLine
	case end >= 0:
		s.afterCR = line[end] == '\r'
		return start + end + size, line[:end], nil
	case atEOF && len(bytes.TrimRight(line, padding)) > 0:
		return len(data), line, nil
	}
	return 0, nil, nil
}

// plainLineEnd is the quick way for a batch. It returns where the first line
// ends if that line is a card as it stands and ends in LF or CRLF, or else -1.
func plainLineEnd(data []byte) int {
	end := bytes.IndexByte(data[:min(len(data), Columns+2)], '\n')
	if end > 0 && data[end-1] == '\r' {
		end--
	}
	if end < 0 || end > Columns || !isPunchable(data[:end]) {
		return -1
	}
	return end
}

// Records are padded with blanks or NULs, which tells them from one very long line.
func looksLikeRecords(body []byte) bool {
	padded := bytes.Contains(body, []byte(blanks[:10])) || bytes.Contains(body, make([]byte, 10))
	return padded && len(body) >= 2*Columns && len(bytes.TrimSpace(body[Columns:])) > 0
}

func (s *lineScanner) splitRecord(data []byte, atEOF bool) (int, []byte, error) {
	end, count := 0, 0
	for count < Columns && utf8.FullRune(data[end:]) {
		_, size := utf8.DecodeRune(data[end:])
		end, count = end+size, count+1
	}
	if count < Columns && !atEOF {
		return 0, nil, nil
	}
	record := bytes.TrimRight(data[:end], "\r\n"+ctrlZ)
	count -= end - len(record)
	onlyPadding := len(bytes.TrimRight(data, lineEnds+padding)) == 0
	switch {
	case onlyPadding && (atEOF || len(data) <= maxLine): // wait to see whether a card follows
		return 0, nil, nil
	case count < Columns:
		const lost = "the file has no line ends, and its last record has %d columns of the 80: some are lost"
		return 0, nil, fmt.Errorf(lost, count)
	}
	s.plain = isPunchable(record)
	return end, bytes.ReplaceAll(record, []byte{0}, []byte{' '}), nil
}
