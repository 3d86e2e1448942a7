package emulator

// Notice explains a surprise in the run of a compiled program. Every ER line has
// one, and so has each place where the machine would have gone on without a word.
type Notice struct {
	Kind NoticeKind
	Code string // of an ER line, like E7
	Text string // a sentence without its full stop, with the values concerned

	// Card and Column are the place in the source, from 1.
	Card, Column int
	// Field is the data that was being read, if its Width is not 0.
	Field Field
	// Doubtful is set if the results may differ from the machine's, or from what was meant.
	Doubtful bool
}

// Field is some columns of a data card, or of a line that ACCEPT took.
type Field struct {
	Card          int // its place in the hopper, from 1
	Column, Width int
	Kind          byte // 'I', 'F', 'E', 'A' or 'H'
	Keyboard      bool
}

// NoticeKind groups notices.
type NoticeKind string

// The kinds of notice.
const (
	ErrorLine     NoticeKind = "ER lines"
	UnsetVariable NoticeKind = "unset variables"
	UnsetIndex    NoticeKind = "loops that were never begun"
	BlanksAsZeros NoticeKind = "blanks read as zeros"
	ForeignText   NoticeKind = "characters that the 1620 lacks"
	Paused        NoticeKind = "pauses"
	Channel       NoticeKind = "carriage control"
	Compilation   NoticeKind = "source cards"
)
