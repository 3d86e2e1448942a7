package byhand

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/internal/lp/exact"
)

// ending reads the answer off the last table, and names the special cases of the memo's section 7.
func (w *worker) ending(m move) []string {
	switch m.outcome {
	case emulator.Endless:
		return []string{m.reason}
	case emulator.Infeasible:
		return []string{"No solution, contradicting constraints: row " + w.rowName(m.row) +
			" is negative, and no column can raise it."}
	case emulator.Unbounded:
		return []string{"Unbounded: column " + w.columnName(m.column) +
			" improves the objective, and no row limits it. " +
			"For any t of 0 or more, this ray is feasible: " + w.ray(m.column) + "."}
	}
	return slices.Concat(w.optimum(), w.degeneracy(), w.otherOptima())
}

func (w *worker) optimum() []string {
	value := w.At(w.Bottom(), w.Last())
	optimum := "Optimal: the maximum is " + w.Decimals.Result(value)
	if w.inMemoForm() {
		optimum = "Optimal: the minimum is " + w.Decimals.Result(exact.Neg(value))
		if !w.Problem.Minimizes {
			optimum += " (the deck maximizes its negative, " + w.number(value) + ")"
		}
	}
	var levels []string
	for variable, level := range w.Levels()[:w.Last()] {
		levels = append(levels, w.symbol(w.Problem.Label(variable))+" = "+w.number(level))
	}
	remarks := []string{optimum + ". The activity levels are " + strings.Join(levels, ", ") + "."}
	if w.Legend.IsNegated() {
		remarks = append(remarks, "The deck holds the negative of the model's objective, whose optimum is "+
			w.Decimals.Result(exact.Neg(w.Problem.Shown(w.Bottom(), value)))+".")
	}
	return remarks
}

func (w *worker) degeneracy() []string {
	for i := w.Bottom() - 1; i >= 0; i-- {
		if w.Sign(i, w.Last()) == 0 {
			return []string{"Degeneracy: row " + w.rowName(i) +
				" stands at zero, so other tables may describe this same solution."}
		}
	}
	return nil
}

func (w *worker) otherOptima() []string {
	row, column := w.OtherOptimum()
	if column >= 0 {
		remark := "Other optima: the optimum is not unique, for column " + w.columnName(column) + " costs nothing"
		if row < 0 {
			return []string{remark + " and no row limits it: " + w.ray(column) + "."}
		}
		return []string{remark + ". Another optimal corner is one exchange away, at row " + w.rowName(row) + "."}
	}
	for j := range w.Last() {
		if w.Sign(w.Bottom(), j) == 0 {
			return []string{"There may be other optima: column " + w.columnName(j) +
				" costs nothing, though a row at zero blocks it here."}
		}
	}
	return nil
}

// symbol writes a label so that it can stand in an equation, as the memo's x3 does.
func (w *worker) symbol(label int) string { return "x" + w.name(label) }

// ray writes every variable, and the objective, as a column's variable t grows from zero.
func (w *worker) ray(column int) string {
	along := func(name string, start, step *big.Rat) string {
		return name + " = " + strings.Replace(fmt.Sprintf("%s + %s t", w.number(start), w.number(step)), "+ -", "- ", 1)
	}
	terms := []string{w.symbol(w.ColumnLabel(column)) + " = t"}
	for i := range w.Bottom() {
		terms = append(terms, along(w.symbol(w.RowLabel(i)), w.At(i, w.Last()), w.At(i, column)))
	}
	start, step := w.objective(w.At(w.Bottom(), w.Last())), w.objective(w.At(w.Bottom(), column))
	return strings.Join(append(terms, along("the objective", start, step)), ", ")
}
