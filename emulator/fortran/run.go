package fortran

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/emulator/fortran/internal/resolve"
	"github.com/lp68/lp68/emulator/fortran/internal/syntax"
	"github.com/lp68/lp68/emulator/internal/timing"
	"github.com/lp68/lp68/formats"
)

// Ending is how a run ended.
type Ending string

// The endings. The first three are the program's own.
const (
	End        Ending = "end" // at END or CALL EXIT
	Stop       Ending = "stop"
	OutOfCards Ending = "out-of-cards" // a READ found no card, as many programs intend

	// Fault is a place where the machine would have gone on with whatever its storage held, or for ever:
	// a subscript outside its array's storage, a computed GO TO out of range, a real read as an integer
	// through COMMON, recursion, a list with no field, a field off the card, or an integer past 9999
	// under *FANDK.
	Fault          Ending = "fault"
	OutOfLines     Ending = "out-of-lines" // an ACCEPT found no line
	StatementLimit Ending = "statement-limit"
	Interrupted    Ending = "interrupted" // by the context, or by a failure to write
)

// IsNormal reports whether the program came to an end of its own.
func (e Ending) IsNormal() bool { return e == End || e == Stop || e == OutOfCards }

// Result is the end of a run.
type Result struct {
	Ending Ending
	// Statements is how many were begun. Each turn of a loop in a list counts as
	// one, and so does each call of a statement function.
	Statements int
	// Reason explains any ending but End and Stop, and Card and Column are its place in the source.
	Reason       string
	Card, Column int
}

// Run runs the program from its start, with cleared storage. Cards that it does not
// read stay in the hopper. The error is the context's or a device's, and the result
// says even then where the run was.
func (p *Program) Run(ctx context.Context, m *emulator.Machine) (Result, error) {
	if m.Reader == nil || m.Printer == nil {
		return Result{}, errors.New("the machine needs a Reader and a Printer")
	}
	var r *runner
	if m.OnStep != nil || m.Clock != nil {
		r = newRunner(p, true)
	} else {
		r, _ = p.idle.Get().(*runner)
		if r == nil {
			r = newRunner(p, false)
		}
		defer p.idle.Put(r)
	}
	r.reset(ctx, m)
	result := r.run()
	err := r.flush()
	if result.Ending == Interrupted {
		err = cmp.Or(err, ctx.Err())
	}
	return result, err
}

// runner is a program linked to its own storage. Each statement and each
// expression is a closure that holds pointers to what it works on, so that
// running it looks nothing up and allocates nothing.
type runner struct {
	program    *Program
	statements []*resolve.Statement
	// watched closures also tell the clock and the watcher of steps. Others cost neither anything.
	watched bool
	// code has a function for each statement, which returns the place of the next, or returned.
	code      []func() int
	functions map[*resolve.StatementFunction]func() formats.Value
	formats   map[*formats.Format]*sharedFormat
	storage

	ctx     context.Context
	machine *emulator.Machine
	clock   *emulator.Clock // not nil if the run is watched
	devices

	at        int   // the statement in progress
	callers   []int // the statements that are waiting for a subprogram
	count     int   // of statements
	nextCheck int   // the count at which to look at the limit and the context
	backJumps []backJump
	noticed   map[any]bool // what has had its one notice
	step      emulator.Step
	effects   emulator.Effects
}

const returned = -1

func newRunner(p *Program, watched bool) *runner {
	r := &runner{
		program: p, statements: p.checked.Statements, watched: watched,
		functions: map[*resolve.StatementFunction]func() formats.Value{},
		formats:   map[*formats.Format]*sharedFormat{},
		backJumps: make([]backJump, len(p.checked.Statements)),
		noticed:   map[any]bool{},
	}
	r.allocate(p.checked)
	r.in.OnText, r.out.OnRecord = r.checkText, r.sendingRecord
	for at := range r.statements {
		r.code = append(r.code, r.statement(at))
	}
	return r
}

func (r *runner) reset(ctx context.Context, m *emulator.Machine) {
	r.ctx, r.machine, r.clock = ctx, m, m.Clock
	if r.watched && r.clock == nil {
		r.clock = new(emulator.Clock)
	}
	r.count, r.nextCheck, r.callers = 0, 0, r.callers[:0]
	clear(r.backJumps)
	clear(r.noticed)
	for _, format := range r.formats {
		format.current = format.original
	}
	r.clearStorage(r.program.checked)
	r.connect()
	if r.watched {
		timing.Count(&r.clock.Tally, timing.Start)
	}
}

// run catches the panic by which any closure, however deep in calls, ends the run.
func (r *runner) run() (result Result) {
	defer func() {
		switch ending := recover().(type) {
		case nil:
		case Result:
			result = ending
		default:
			panic(ending)
		}
		result.Statements = r.count
	}()
	r.execute(r.program.checked.Main.Entry)
	return Result{Ending: End}
}

// execute runs a program from a statement until it returns.
func (r *runner) execute(at int) {
	for at != returned {
		r.at = at
		r.tick()
		next := r.code[at]()
		if next <= at && next != returned {
			r.backJumps[at] = backJump{next, r.count}
		}
		at = next
	}
}

// tick counts a statement that is about to begin.
func (r *runner) tick() {
	if r.count >= r.nextCheck {
		r.check()
	}
	r.count++
}

// check stops a run that has reached its limit or has been interrupted.
func (r *runner) check() {
	const interval = 1024
	limit := r.machine.MaxStatements
	switch {
	case r.ctx.Err() != nil || r.failed():
		r.stop(Interrupted, r.here(), "the run was interrupted%s", r.loopInProgress())
	case limit > 0 && r.count >= limit:
		r.stop(StatementLimit, r.here(), "the run was stopped at its limit on statements%s", r.loopInProgress())
	}
	r.nextCheck = r.count + interval
	if limit > 0 {
		r.nextCheck = min(r.nextCheck, limit)
	}
}

func (r *runner) here() syntax.Pos { return r.statements[r.at].Source.Start() }

// stop ends the run, and does not return.
func (r *runner) stop(ending Ending, at syntax.Pos, format string, args ...any) {
	panic(Result{Ending: ending, Reason: fmt.Sprintf(format, args...), Card: at.Card, Column: at.Column})
}

// backJump is the latest jump from a statement to itself or an earlier one.
type backJump struct {
	to   int
	when int // the count of statements; 0 for never
}

// loopInProgress names the outermost loop that went round in the second half of
// the run. An inner loop ends again and again, and is not why the run goes on.
func (r *runner) loopInProgress() string {
	for _, at := range append(r.callers, r.at) {
		first, last := at+1, -1
		for from := at; from < len(r.statements); from++ {
			jump := r.backJumps[from]
			if jump.when > r.count/2 && jump.to <= min(at, first) {
				first, last = jump.to, from
			}
		}
		if last >= 0 {
			return ", in " + r.describeLoop(first, last)
		}
	}
	return ""
}

func (r *runner) describeLoop(first, last int) string {
	start, end := r.statements[first].Source, r.statements[last].Source
	if r.statements[last].Closes == nil {
		return fmt.Sprintf("the loop from statement %d on card %d to the jump back to it on card %d",
			start.Number, start.Cards[0], end.Cards[0])
	}
	do := r.statements[first-1]
	return fmt.Sprintf("the loop DO %d %s, from card %d to card %d",
		end.Number, do.Range.Index.Name, do.Source.Cards[0], end.Cards[0])
}
