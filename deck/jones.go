package deck

import (
	"errors"
	"io"
	"slices"
)

// stockSize is how many bytes describe a card's colour, corners and printing.
const stockSize = 3

// jonesFile reads Douglas Jones's format, which packs two columns into three bytes.
type jonesFile struct {
	file    io.Reader
	margin  int // extra columns at each end of a card: none in H80, one in H82
	remarks *remarks
}

func openJones(file io.Reader, remarks *remarks) (*jonesFile, error) {
	var mark [3]byte
	_, _ = io.ReadFull(file, mark[:]) // a short file fails the test below
	switch string(mark[:]) {
	case "H80":
		return &jonesFile{file, 0, remarks}, nil
	case "H82":
		return &jonesFile{file, 1, remarks}, nil
	}
	return nil, errors.New("the file does not begin with H80 or H82")
}

func (f *jonesFile) read() (*punchedCard, error) {
	raw, err := readCard(f.file, stockSize+(Columns+2*f.margin)*3/2)
	if err != nil {
		return nil, err
	}
	if raw[0]&raw[1]&raw[2]&0x80 == 0 {
		return nil, errors.New("the three bytes that begin a card lack their top bits, so the file is damaged")
	}
	column := func(i int) Punches {
		at := stockSize + i*3/2
		pair := Punches(raw[at])<<8 | Punches(raw[at+1])
		return pair >> (4 * (1 - i%2)) & allRows
	}
	card := &punchedCard{stock: raw[:stockSize]}
	for i := range card.holes {
		card.holes[i] = column(i + f.margin)
	}
	if f.margin > 0 && column(0)|column(Columns+1) != 0 {
		f.remarks.add(0, "there are holes in column 0 or 81, outside the 80 that are read; they are left out")
	}
	return card, nil
}

func encodeJones(card *punchedCard) []byte {
	raw := slices.Clone(card.stock)
	if raw == nil {
		raw = []byte{0x82, 0x90, 0x80} // cream, left corner cut; 026 FORTRAN keypunch; no logo
	}
	for pair := range slices.Chunk(card.holes[:], 2) {
		raw = append(raw, byte(pair[0]>>4), byte(pair[0]<<4|pair[1]>>8), byte(pair[1]))
	}
	return raw
}
