package deck

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"math/bits"
	"slices"
)

// Column binary has two bytes for a column, each with six of its rows.
const (
	sixRows   = 0x3f
	parityBit = 0x40
	cardStart = 0x80
	tapeMark  = 0x8f // ends a file; its parity is even, so it begins no card
)

func halves(column Punches) [2]byte { return [2]byte{byte(column >> 6), byte(column & sixRows)} }

func fromHalves(raw []byte) *punchedCard {
	card := new(punchedCard)
	for i, half := range raw {
		card.holes[i/2] = card.holes[i/2]<<6 | Punches(half&sixRows)
	}
	return card
}

func failsParity(b byte) bool { return bits.OnesCount8(b&^cardStart)%2 == 0 }

func startsCard(b byte) bool { return b&cardStart != 0 }

// endsBlank reports whether a record goes on past its last punched column.
func endsBlank(record []byte) bool {
	return len(record) > 2 && bytes.HasSuffix(record, []byte{parityBit, parityBit})
}

func looksLikeCBN(head []byte) bool {
	return startsCard(head[0]) && (hasFullRecords(head) || hasShortRecords(head)) &&
		(!isPlainEBCDIC(head) || isPlainCBN(head))
}

// isPlainCBN reports whether a file is whole cards of 1620 characters, without a fault. EBCDIC has the same
// blank as column binary, so a deck that is nearly blank can pass for either until it is held to this.
func isPlainCBN(head []byte) bool {
	for record := range slices.Chunk(head, twoByteCard) {
		isUnknown := func(holes Punches) bool { return characters[holes] == 0 }
		if len(record) == Columns || !startsCard(record[0]) || slices.ContainsFunc(record[1:], startsCard) ||
			slices.ContainsFunc(record, failsParity) || slices.ContainsFunc(fromHalves(record).holes[:], isUnknown) {
			return false
		}
	}
	return true
}

// The test is by majority, so that a damaged file is still told what is wrong with it.
func hasFullRecords(head []byte) bool {
	starts, faults := 0, 0
	for i, b := range head {
		switch {
		case i%twoByteCard == 0 && startsCard(b):
			starts++
		case startsCard(b) || failsParity(b):
			faults++
		}
	}
	return faults <= starts && len(head) > Columns
}

func hasShortRecords(head []byte) bool {
	good, bad := 0, 0
	for len(head) > 0 {
		size := 1 + slices.IndexFunc(head[1:], startsCard)
		if size == 0 {
			size = len(head)
		}
		record := head[:size]
		head = head[size:]
		switch {
		case record[0] == tapeMark:
		case slices.ContainsFunc(record, failsParity), size > twoByteCard:
			bad++
		case size == twoByteCard, size%2 == 0 && !endsBlank(record):
			good++
		case len(head) > 0: // the last record may only be cut short by the end of head
			bad++
		}
	}
	return good > 4*bad
}

// cbnFile reads records that have all 80 columns, or stop at the last punched one.
type cbnFile struct {
	file    *bufio.Reader
	remarks *remarks
	padded  bool // a record had blank columns at its end, so a short one is damaged
}

func (f *cbnFile) read() (*punchedCard, error) {
	raw, atEOF, err := f.record()
	for err == nil && raw[0] == tapeMark {
		f.remarks.add(0, "the byte 0x8F is a simulator's end-of-file mark and no card, so it is left out")
		raw, atEOF, err = f.record()
	}
	if err != nil {
		return nil, err
	}
	misplacedMark := func(at int) error {
		return fmt.Errorf("column %d: the mark of a card's first byte is out of place", at/2+1)
	}
	short, halfColumn := len(raw) < twoByteCard, len(raw)%2 != 0
	bad := slices.IndexFunc(raw, failsParity)
	switch {
	case !startsCard(raw[0]):
		return nil, misplacedMark(0)
	case bad >= 0:
		return nil, fmt.Errorf("column %d fails its parity check", bad/2+1)
	case short && atEOF && (halfColumn || f.padded || endsBlank(raw)):
		return nil, cutOff(len(raw), twoByteCard)
	case short && (halfColumn || f.padded && endsBlank(raw)):
		return nil, misplacedMark(len(raw))
	}
	f.padded = f.padded || !short && endsBlank(raw)
	return fromHalves(raw), nil
}

// record returns the bytes up to the next card's first.
func (f *cbnFile) record() (raw []byte, atEOF bool, err error) {
	for len(raw) < twoByteCard {
		b, err := f.file.ReadByte()
		switch {
		case errors.Is(err, io.EOF) && len(raw) > 0:
			return raw, true, nil
		case err != nil:
			return nil, false, err
		case len(raw) > 0 && startsCard(b):
			return raw, false, f.file.UnreadByte()
		case b == tapeMark:
			return []byte{b}, false, nil
		}
		raw = append(raw, b)
	}
	return raw, false, nil
}

func encodeCBN(card *punchedCard) (raw []byte) {
	for _, column := range card.holes {
		for _, half := range halves(column) {
			if failsParity(half) {
				half |= parityBit
			}
			raw = append(raw, half)
		}
	}
	raw[0] |= cardStart
	return raw
}
