package files

// Buffer gathers text in memory, and fails with TooLong rather than pass its Limit.
type Buffer struct {
	Limit   int
	TooLong error
	text    []byte
}

func (b *Buffer) Write(p []byte) (int, error) {
	if len(b.text)+len(p) > b.Limit {
		return 0, b.TooLong
	}
	b.text = append(b.text, p...)
	return len(p), nil
}

func (b *Buffer) String() string { return string(b.text) }
