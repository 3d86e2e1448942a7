package byhand

import (
	"fmt"
	"math/big"
	"strings"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/internal/lp/exact"
)

// ending reads off the last table, and names the special cases of the memo's section 7.
func (w *worker) ending(m move) []string {
	switch m.outcome {
	case emulator.Endless:
		return []string{m.reason}
	case emulator.Infeasible:
		return []string{fmt.Sprintf("No solution, contradicting constraints: row %s is negative, and no column can raise it.", w.rowName(m.row))}
	case emulator.Unbounded:
		return []string{fmt.Sprintf("Unbounded: column %s improves the objective, and no row limits it. For any t of 0 or more, this ray is feasible: %s.",
			w.columnName(m.column), w.ray(m.column))}
	}
	value := w.At(w.Bottom(), w.Last())
	optimum := "Optimal: the maximum is " + w.withDecimals(value)
	if w.inMemoForm() {
		optimum = "Optimal: the minimum is " + w.withDecimals(exact.Neg(value))
		if !w.Problem.Minimizes {
			optimum += " (the deck maximizes its negative, " + w.number(value) + ")"
		}
	}
	var levels []string
	degenerate := ""
	for variable, level := range w.Levels()[:w.Last()] {
		levels = append(levels, w.symbol(w.Problem.Label(variable))+" = "+w.number(level))
	}
	for i := range w.Bottom() {
		if w.Sign(i, w.Last()) == 0 {
			degenerate = w.rowName(i)
		}
	}
	remarks := []string{optimum + ". The activity levels are " + strings.Join(levels, ", ") + "."}
	if w.Legend != nil && w.Legend.Negated {
		remarks = append(remarks, "The deck holds the negative of the model's objective, whose optimum is "+w.withDecimals(exact.Neg(w.Problem.Shown(w.Bottom(), value)))+".")
	}
	if degenerate != "" {
		remarks = append(remarks, "Degeneracy: row "+degenerate+" stands at zero, so other tables may describe this same solution.")
	}
	return append(remarks, w.otherOptima()...)
}

func (w *worker) otherOptima() []string {
	switch row, column := w.OtherOptimum(); {
	case row >= 0:
		return []string{fmt.Sprintf("Other optima: the optimum is not unique, for column %s costs nothing. Another optimal corner is one exchange away, at row %s.", w.columnName(column), w.rowName(row))}
	case column >= 0:
		return []string{fmt.Sprintf("Other optima: the optimum is not unique, for column %s costs nothing and no row limits it: %s.", w.columnName(column), w.ray(column))}
	}
	for j := range w.Last() {
		if w.Sign(w.Bottom(), j) == 0 {
			return []string{fmt.Sprintf("There may be other optima: column %s costs nothing, though a row at zero blocks it here.", w.columnName(j))}
		}
	}
	return nil
}

// symbol writes a label so that it can stand in an equation, as the memo's x3 does.
func (w *worker) symbol(label int) string { return "x" + w.name(label) }

func (w *worker) withDecimals(x *big.Rat) string {
	if w.Decimals >= 0 || x.IsInt() {
		return w.number(x)
	}
	if _, finite := x.FloatPrec(); finite {
		return x.RatString() + " = " + exact.Plain(x)
	}
	return x.RatString() + ", about " + exact.Approximate(x, 8)
}

func (w *worker) ray(column int) string {
	along := func(name string, start, step *big.Rat) string {
		return strings.Replace(fmt.Sprintf("%s = %s + %s t", name, w.number(start), w.number(step)), " + -", " - ", 1)
	}
	terms := []string{w.symbol(w.ColumnLabel(column)) + " = t"}
	for i := range w.Bottom() {
		terms = append(terms, along(w.symbol(w.RowLabel(i)), w.At(i, w.Last()), w.At(i, column)))
	}
	objective := along("the objective", w.objective(w.At(w.Bottom(), w.Last())), w.objective(w.At(w.Bottom(), column)))
	return strings.Join(append(terms, objective), ", ")
}
