package fortran

import (
	"github.com/lp68/lp68/emulator/fortran/internal/resolve"
	"github.com/lp68/lp68/formats/decimal"
)

// A matrix program spends its time on a few forms: an element, a test of one
// index against another, and the end of a loop. Each function here takes the
// general closure for such a form, and returns one that does the usual case in
// one step. Anything unusual, like an unset variable or a subscript out of range,
// goes to the general closure, which alone knows what to say about it.
//
// They serve only where nobody watches, and where no subprogram's argument takes
// part, so that every cell is known when the program is linked. Together they take
// over a third off the time of the bulletin's listing.

// fixedCell returns the cell of a plain variable that stays in one place, or nil.
func (r *runner) fixedCell(ref *resolve.Ref) *cell {
	if r.watched || ref == nil || ref.Class == resolve.Dummy || ref.Subscripts != nil {
		return nil
	}
	return r.slots[ref.ID].cell
}

// fixedElement is an element with one or two variables in its subscripts. With one, j is the same as i.
type fixedElement struct {
	array                    []cell
	i, j                     *cell
	offset, iStride, jStride int
}

func (r *runner) fixedElement(ref *resolve.Ref) (e fixedElement, ok bool) {
	indexes, strides, offset := r.address(ref)
	if ref.Class == resolve.Dummy || len(indexes) == 0 || len(indexes) > 2 {
		return e, false
	}
	s, strides := r.slots[ref.ID], append(strides, 0)
	i, j := r.fixedCell(indexes[0].ref), r.fixedCell(indexes[len(indexes)-1].ref)
	return fixedElement{r.cells[s.low:s.high], i, j, offset, strides[0], strides[1]}, i != nil && j != nil
}

// elementIn returns the zero element, which is never found, for an expression that is anything else.
func (r *runner) elementIn(e *resolve.Expr) fixedElement {
	if e.Op == resolve.Load {
		if element, ok := r.fixedElement(e.Ref); ok {
			return element
		}
	}
	return fixedElement{}
}

// find returns nil unless all is in order.
func (e *fixedElement) find() *cell {
	if e.i == nil {
		return nil
	}
	at := e.offset + int(e.i.integer)*e.iStride + int(e.j.integer)*e.jStride
	if e.i.kind != integerKind || e.j.kind != integerKind || uint(at) >= uint(len(e.array)) {
		return nil
	}
	return &e.array[at]
}

// realValue takes a nil cell too.
func (c *cell) realValue() (x decimal.Number, ok bool) {
	if c == nil || c.kind != realKind {
		return x, false
	}
	return c.real, true
}

func (r *runner) quickLoad(ref *resolve.Ref, general func() decimal.Number) func() decimal.Number {
	plain := r.fixedCell(ref)
	if plain != nil {
		return func() decimal.Number {
			if plain.kind == realKind {
				return plain.real
			}
			return general()
		}
	}
	if e, ok := r.fixedElement(ref); ok {
		return func() decimal.Number {
			if x, ok := e.find().realValue(); ok {
				return x
			}
			return general()
		}
	}
	return general
}

// quickStore is for an assignment of a real to an element.
func (r *runner) quickStore(ref *resolve.Ref, value func() decimal.Number, next int, general func() int) func() int {
	e, ok := r.fixedElement(ref)
	if !ok {
		return general
	}
	place := r.place(ref)
	return func() int {
		x := value()
		c := e.find()
		if c == nil {
			c = place()
		}
		r.storeReal(c, x)
		return next
	}
}

// quickCompare is for IF (I - J).
func (r *runner) quickCompare(e *resolve.Expr, targets [3]int, general func() int) func() int {
	if e.Op != resolve.Subtract {
		return general
	}
	i, j := r.fixedCell(e.Args[0].Ref), r.fixedCell(e.Args[1].Ref)
	if i == nil || j == nil {
		return general
	}
	return func() int {
		difference := int(i.integer - j.integer)
		switch {
		case i.kind != integerKind || j.kind != integerKind || abs(difference) > decimal.MaxInteger:
			return general()
		case difference < 0:
			return targets[0]
		case difference > 0:
			return targets[2]
		}
		return targets[1]
	}
}

// quickContinue is for a CONTINUE whose innermost loop goes round again.
func (r *runner) quickContinue(l *loop, general func() int) func() int {
	for _, n := range []counter{l.index, l.limit, l.step} {
		if r.watched || n.ref != nil && r.fixedCell(n.ref) == nil {
			return general
		}
	}
	index, limit, step, body := l.index.slot.cell, l.limit.slot.cell, l.step.slot.cell, l.body
	return func() int {
		n := index.integer + step.integer
		allSet := index.kind == integerKind && limit.kind == integerKind && step.kind == integerKind
		if !allSet || n > limit.integer || abs(int(n)) > decimal.MaxInteger || index == limit {
			return general()
		}
		index.integer = n
		return body
	}
}
