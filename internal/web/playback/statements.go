package playback

import (
	"slices"
	"strings"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/emulator/fortran"
	"github.com/lp68/lp68/internal/job"
	"github.com/lp68/lp68/internal/notes/english"
	"github.com/lp68/lp68/internal/view/trace"
)

// A job may be endless while it is being typed, so its limits are lower than a deck's.
const (
	maxJobSteps      = 50_000
	maxJobPaperBytes = 512 << 10
	maxMemoryWork    = 1_500_000
	maxEffectLength  = 160
	maxOutputs       = 2000
)

// device is one that writes.
type device uint8

const (
	printer device = iota
	typewriter
	punch
)

var deviceNames = [...]string{printer: "printer", typewriter: "typewriter", punch: "card punch"}

// writers has the device of each kind of statement that writes.
var writers = map[emulator.Kind]device{emulator.Print: printer, emulator.Type: typewriter, emulator.Punch: punch}

// jobRecorder records a compiled program, with its variables and what each device wrote.
type jobRecorder struct {
	*recorder
	listing []emulator.Statement
	memory  *memory
	last    *emulator.Statement // that of the step before

	// writtenBy has the device for each byte of the paper, by the statement that wrote it.
	writtenBy []device
	// errorLines are where each ER line ends on the paper. The printer writes them, whatever the statement.
	errorLines []int
}

func newJobRecorder(program *fortran.Program, hopper *deck.Hopper) *jobRecorder {
	r := &jobRecorder{recorder: newRecorder(hopper), listing: program.Listing(), memory: newMemory(program)}
	r.maxSteps, r.paper.Limit, r.paper.TooLong = maxJobSteps, maxJobPaperBytes, job.ErrTooMuchOutput
	return r
}

func (r *jobRecorder) machine() emulator.Machine {
	return emulator.Machine{Printer: r.printer, Clock: &r.clock, OnStep: r.step, OnMessage: func(emulator.Message) {
		if r.printer.Len() <= maxJobPaperBytes {
			r.errorLines = append(r.errorLines, int(r.printer.Len()))
		}
	}}
}

func (r *jobRecorder) step(s emulator.Step) {
	r.noteWriter(s.Statement.Kind)
	r.full = r.full || r.memory.work+changeCost*len(s.Effects.Sets) > maxMemoryWork
	step := r.add(s.Index)
	if step == nil {
		return
	}
	step.Effect = english.Printable(trace.Describe(s), maxEffectLength)
	if by, ok := writers[s.Statement.Kind]; ok {
		step.Effect = "written on the " + deviceNames[by]
	}
	entering := r.last == nil || r.last.Part != s.Statement.Part ||
		r.last.Kind == emulator.Return || r.last.Kind == emulator.End
	r.memory.record(step, s, entering)
	r.last = s.Statement
}

func (r *jobRecorder) noteWriter(kind emulator.Kind) {
	for len(r.writtenBy) < int(min(r.printer.Len(), maxJobPaperBytes)) {
		r.writtenBy = append(r.writtenBy, writers[kind])
	}
}

// finishJob adds a step for the statement, if any, in the middle of which the run ended.
func (r *jobRecorder) finishJob(run *job.Run) *Run {
	last := slices.IndexFunc(r.listing, func(s emulator.Statement) bool { return slices.Contains(s.Cards, run.Card) })
	if last >= 0 {
		r.noteWriter(r.listing[last].Kind)
		step := r.add(last)
		if step != nil {
			step.Effect = run.Reason
		}
	}
	r.noteWriter(emulator.Print)
	r.finish()
	r.Outputs = r.outputs()
	return &r.Run
}

// outputs divides the paper among the devices.
func (r *jobRecorder) outputs() []Output {
	for _, end := range r.errorLines {
		if end <= len(r.Paper) {
			start := max(strings.LastIndex(r.Paper[:end], "ER "), 0)
			copy(r.writtenBy[start:end], slices.Repeat([]device{printer}, end-start))
		}
	}
	outputs := []Output{}
	for i, by := range r.writtenBy[:len(r.Paper)] {
		if i > 0 && by == r.writtenBy[i-1] {
			outputs[len(outputs)-1].End++
			continue
		}
		if len(outputs) == maxOutputs {
			return append(outputs, Output{"devices, in turn", int64(len(r.Paper))})
		}
		outputs = append(outputs, Output{deviceNames[by], int64(i + 1)})
	}
	return outputs
}
