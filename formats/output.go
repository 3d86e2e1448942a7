package formats

import "github.com/lp68/lp68/formats/er"

// Output is a PRINT, TYPE or PUNCH in progress. Set its fields and call Start,
// then Put for each value, then End, and stop at the first error.
type Output struct {
	// To takes the records, and Messages the ER lines. They may be the same.
	To, Messages *Printer
	// Typed is set where the first character of a record does not move the paper.
	Typed bool
	// MaxWidth, unless it is zero, is the column past which a character is an [*EdgeError].
	MaxWidth int
	// OnRecord, if set, is shown each record before it goes out.
	OnRecord func(record []byte)

	cursor
	line []byte
}

// Start begins the first record.
func (o *Output) Start(format *Format) {
	o.start(format)
	o.line = append(o.line[:0], o.record.text...)
}

// Put writes a value in the next field. It returns that field, and the codes of
// the ER lines that it printed: E9 for a real over 9999 in an I field, and F8
// for a value too wide for its field.
func (o *Output) Put(v Value) (_ Spec, codes []string, _ error) {
	if len(o.fields) == 0 {
		if err := o.findField(); err != nil {
			return Spec{}, nil, err
		}
	}
	spec := &o.fields[0]
	o.fields = o.fields[1:]
	// The record is still being filled, so a message comes out ahead of it.
	if spec.Kind == 'I' && v.isReal { // wide-8.out and wide-14.out
		whole, fits := v.number.Integer()
		v = Int(whole)
		if !fits {
			codes = append(codes, er.OverFourDigits)
			o.Messages.Message(er.OverFourDigits)
		}
	}
	if !spec.write(o.line[spec.start:spec.start+spec.Width], v) {
		codes = append(codes, er.TooWide)
		o.Messages.tooWide(spec.Kind, v)
	}
	return spec.Spec, codes, nil
}

// NextKind returns the [Spec.Kind] of the field that the next value would take, or 0 if there is none.
func (o *Output) NextKind() byte {
	if len(o.fields) > 0 {
		return o.fields[0].Kind
	}
	later := o.laterField()
	if later != nil {
		return later.Kind
	}
	return 0
}

// End writes the text that comes before the next field, and ends the record there.
func (o *Output) End() error {
	for !o.endsHere() {
		if err := o.nextLine(); err != nil {
			return err
		}
	}
	return o.send()
}

func (o *Output) findField() (err error) {
	if o.laterField() == nil {
		if err := o.End(); err != nil {
			return err
		}
		return ErrNoField
	}
	for len(o.fields) == 0 && err == nil {
		err = o.nextLine()
	}
	return err
}

func (o *Output) nextLine() error {
	err := o.send()
	o.nextRecord()
	o.line = append(o.line[:0], o.record.text...)
	return err
}

func (o *Output) send() error {
	record := trimBlanks(o.line[:o.reach()])
	if o.MaxWidth > 0 && len(record) > o.MaxWidth {
		return &EdgeError{len(record)}
	}
	if o.OnRecord != nil {
		o.OnRecord(record)
	}
	if o.Typed || len(record) == 0 {
		o.To.line(' ', record)
	} else {
		o.To.line(record[0], record[1:])
	}
	return nil
}

func trimBlanks(text []byte) []byte {
	for len(text) > 0 && text[len(text)-1] == ' ' {
		text = text[:len(text)-1]
	}
	return text
}
