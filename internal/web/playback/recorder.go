package playback

import (
	"context"
	"slices"
	"strings"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/formats/decimal"
	"github.com/lp68/lp68/internal/lp/check"
	"github.com/lp68/lp68/internal/lp/exact"
	"github.com/lp68/lp68/internal/lp/intake"
	"github.com/lp68/lp68/internal/view/trace"
)

// mostSteps is enough for some 200 pivots at 14x14.
const mostSteps = 200_000

// step has short names, as there are so many. What did not change is left out.
type step struct {
	Statement int      `json:"s"`
	Values    []string `json:"v,omitempty"`
	Branch    *branch  `json:"b,omitempty"`
	Focus     [][2]int `json:"f,omitempty"` // the elements that the sentence names, the one assigned first
	Writes    []write  `json:"w,omitempty"`
	Labels    [][]int  `json:"l,omitempty"` // of the rows, and of the columns
	Paper     int64    `json:"p,omitempty"` // how much is printed
	Cards     int      `json:"c,omitempty"` // how many are read
}

type branch struct {
	Value string `json:"value"`
	Sign  int    `json:"sign"`
}

type write struct {
	Row    int    `json:"i"`
	Column int    `json:"j"`
	Value  string `json:"value"`
	Stored string `json:"stored"`
}

type pivot struct {
	Row    int `json:"row"`
	Column int `json:"column"`
	// Its first step, and the one after its last.
	Begin int `json:"begin"`
	End   int `json:"end"`
}

type recorder struct {
	Run
	d         *intake.Deck
	printer   *formats.Printer
	listing   []emulator.Statement
	sentences []trace.Sentence
	full      bool

	// What the page has been told so far.
	known     map[[2]int]decimal.Number
	labels    [][]int
	printed   int64
	cardsRead int

	// The activities' levels after each pivot, kept if there are two.
	basis exact.Basis
	path  [][2]float64
}

func newRecorder(d *intake.Deck, printer *formats.Printer) *recorder {
	r := &recorder{d: d, printer: printer, listing: d.Setup.Listing(), known: map[[2]int]decimal.Number{}, path: [][2]float64{{0, 0}}}
	r.Run = Run{Rows: d.Size.Rows, Columns: d.Size.Columns, Labelled: d.Setup.Layout.Labelled, Pivots: []pivot{}}
	r.basis = exact.FirstBasis(r.Rows-1, r.Columns-1)
	r.sentences = trace.Sentences(r.listing)
	r.labels = [][]int{make([]int, r.Rows), make([]int, r.Columns)}
	return r
}

func (r *recorder) step(s emulator.Step) {
	if r.full = len(r.Steps) == mostSteps; r.full {
		return
	}
	sentence, table := &r.sentences[s.Index], s.Memory.Table()
	subscript := func(name string) int {
		if value, known := s.Memory.Value(name); known {
			return value.Int() - 1
		}
		return 0 // the literal 1 of A(1,J)
	}
	next := step{Statement: s.Index, Values: sentence.Values(s)}
	for _, name := range sentence.Names {
		if inside, isElement := strings.CutPrefix(name, "A("); isElement {
			i, j, _ := strings.Cut(strings.TrimSuffix(inside, ")"), ",")
			next.Focus = append(next.Focus, [2]int{subscript(i), subscript(j)})
		}
	}
	switch s.Statement.Kind {
	case emulator.If:
		next.Branch = &branch{s.Value.String(), s.Sign}
	case emulator.Read:
		r.read(&next)
	}
	for _, at := range next.Focus {
		if old, told := r.known[at]; !told || old != table.A[at[0]][at[1]] {
			value := table.A[at[0]][at[1]]
			r.known[at], next.Writes = value, append(next.Writes, write{at[0], at[1], value.String(), value.Stored()})
		}
	}
	allRead := next.Cards == len(r.d.Cards) // labels that are all zero show no change
	if allRead || !slices.Equal(r.labels[0], table.RowLabels) || !slices.Equal(r.labels[1], table.ColumnLabels) {
		r.labels = [][]int{slices.Clone(table.RowLabels), slices.Clone(table.ColumnLabels)}
		next.Labels = r.labels
	}
	if length := r.printer.Len(); length != r.printed {
		r.printed, next.Paper = length, length
	}
	if decisions := r.d.Setup.Decisions; s.Statement.Number == decisions.Pivot && s.Statement.Offset == 0 {
		r.Pivots = append(r.Pivots, pivot{subscript(decisions.PivotRow), subscript(decisions.PivotColumn), len(r.Steps), mostSteps + 1})
	}
	r.Steps = append(r.Steps, next)
}

// read finds, by the layout, the cards that a READ took and the elements that it filled.
func (r *recorder) read(next *step) {
	first := r.d.Use(r.cardsRead)
	for r.cardsRead++; r.cardsRead < len(r.d.Cards) && r.d.Use(r.cardsRead).First > 1; {
		r.cardsRead++
	}
	next.Cards = r.cardsRead
	for j := 0; first.Row > 0 && j < r.Columns; j++ {
		next.Focus = append(next.Focus, [2]int{first.Row - 1, j})
	}
}

func (r *recorder) pivoted(p emulator.Pivot) {
	if r.full {
		return
	}
	r.Pivots[len(r.Pivots)-1].End = len(r.Steps)
	if r.hasRegion() {
		r.extendPath(p)
	}
}

// exactTables follows the pivots in fractions until one is really zero, or the tables grow too many.
func (r *recorder) exactTables(ctx context.Context) (tables [][][]string) {
	const mostFractions = 40_000
	problem, layout := r.d.Matrix(), &r.d.Setup.Layout
	t := exact.NewTableau(problem)
	for k := 0; k*r.Rows*r.Columns < mostFractions && ctx.Err() == nil; k++ {
		table := make([][]string, r.Rows)
		for i := range table {
			row := layout.StandardRow(i, r.Rows)
			for j := range r.Columns {
				table[i] = append(table[i], exact.Short(problem.Shown(row, t.At(row, j))))
			}
		}
		tables = append(tables, table)
		if k == len(r.Pivots) {
			break
		}
		row, column := layout.StandardRow(r.Pivots[k].Row, r.Rows), r.Pivots[k].Column
		if row == t.Bottom() || column == t.Last() || t.Sign(row, column) == 0 {
			break
		}
		t.Pivot(row, column)
	}
	return tables
}

// stepOf finds a cause among the steps: the statement that it names, where that
// looks at its element; failing that, any test of the element.
func (r *recorder) stepOf(c check.Cause) int {
	from, to := 0, len(r.Steps)
	if c.Pivots > len(r.Pivots) || c.Pivots > 0 && r.Pivots[c.Pivots-1].End >= to {
		return -1
	} else if c.Pivots > 0 {
		from = r.Pivots[c.Pivots-1].End
	}
	if c.Pivots < len(r.Pivots) {
		to = r.Pivots[c.Pivots].Begin + 1
	}
	looksAtIt := func(s step) bool { return slices.Contains(s.Focus, [2]int{c.Row - 1, c.Column - 1}) }
	for _, matches := range []func(step) bool{
		func(s step) bool { return looksAtIt(s) && r.listing[s.Statement].Number == c.Statement },
		func(s step) bool { return looksAtIt(s) && s.Branch != nil },
		func(s step) bool { return s.Branch != nil },
	} {
		if found := slices.IndexFunc(r.Steps[from:to], matches); found >= 0 {
			return from + found
		}
	}
	return from
}
