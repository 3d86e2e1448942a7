package fortran

import (
	"slices"
	"strconv"
	"strings"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/emulator/fortran/internal/resolve"
	"github.com/lp68/lp68/emulator/internal/timing"
	"github.com/lp68/lp68/formats"
)

func costs(ops ...timing.Operation) []timing.Operation { return ops }

// timed makes f count its operations on the clock, if the run is watched.
func timed[T any](r *runner, ops []timing.Operation, f func() T) func() T {
	if !r.watched {
		return f
	}
	return func() T {
		timing.Count(&r.clock.Tally, ops...)
		return f()
	}
}

// watch makes a statement's code report its step.
func (r *runner) watch(code func() int, at int) func() int {
	s := r.statements[at]
	isJump := s.Targets != nil && s.Kind != emulator.Do
	return func() int {
		next := code()
		if isJump {
			r.step.Goto = r.statements[next].Source.Number
		}
		if s.Kind != emulator.Call || s.Closes != nil { // a CALL has reported before its subroutine ran
			r.effects.Returned = s.Kind == emulator.Call
			r.report()
		}
		return next
	}
}

// report shows the watcher what the current statement has done.
func (r *runner) report() {
	if r.machine.OnStep == nil {
		return
	}
	r.step.Statement, r.step.Index = &r.program.listing[r.at], r.at
	r.step.Memory, r.step.Effects = memory{r}, &r.effects
	r.machine.OnStep(r.step)
	r.step, r.effects = emulator.Step{}, emulator.Effects{Sets: r.effects.Sets[:0], Loops: r.effects.Loops[:0]}
}

func (r *runner) set(ref *resolve.Ref, c *cell) emulator.Set {
	return emulator.Set{Name: r.nameAt(ref.Variable, c), Address: int(c.index) * cellDigits, Value: c.value(c.kind)}
}

func (r *runner) recordSet(ref *resolve.Ref, c *cell) {
	if r.machine.OnStep != nil {
		r.effects.Sets = append(r.effects.Sets, r.set(ref, c))
	}
}

func (r *runner) recordLoop(l *loop, step emulator.LoopStep) {
	if r.machine.OnStep != nil {
		step.Index = r.set(l.index.ref, l.index.slot.cell)
		r.effects.Loops = append(r.effects.Loops, step)
	}
}

// memory is the [emulator.Memory] of the program or subprogram that is running.
type memory struct{ *runner }

func (memory) Table() emulator.Table { return emulator.Table{} }

// Value is not ok for a variable that is unset. A subscript is a number or a variable.
func (m memory) Value(name string) (formats.Value, bool) {
	name, written, isElement := strings.Cut(strings.TrimSuffix(name, ")"), "(")
	variables := m.statements[m.at].Unit.Named()
	i := slices.IndexFunc(variables, func(v *resolve.Variable) bool { return v.Name == name })
	if i < 0 {
		return formats.Value{}, false
	}
	v, subscripts := variables[i], []string(nil)
	if isElement {
		subscripts = strings.Split(written, ",")
	}
	if len(subscripts) != len(v.Dimensions) {
		return formats.Value{}, false
	}
	array, k := m.slots[v.ID], kindOf(v.IsReal)
	at, stride := array.first, int(k)
	for i, subscript := range subscripts {
		n, err := strconv.Atoi(subscript)
		if err != nil {
			value, _ := m.Value(subscript)
			n = value.Int()
		}
		at, stride = at+(n-1)*stride, stride*v.Dimensions[i]
	}
	if at < array.low || at >= array.high || m.cells[at].kind != k {
		return formats.Value{}, false
	}
	return m.cells[at].value(k), true
}
