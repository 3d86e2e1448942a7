// Package mps reads the MPS format of GLPK's manual, appendix B, and the OBJSENSE and OBJNAME sections of other
// solvers.
package mps

import (
	"cmp"
	"errors"
	"fmt"
	"math/big"
	"strings"

	"github.com/lp68/lp68/internal/files"
	"github.com/lp68/lp68/internal/lazy"
	"github.com/lp68/lp68/internal/lp/exact"
	"github.com/lp68/lp68/internal/lp/model"
	"github.com/lp68/lp68/internal/notes"
	"github.com/lp68/lp68/internal/notes/english"
)

type reader struct {
	*model.Model
	line    int
	section string
	rows    map[string]*mpsRow
	order   []*mpsRow

	objectiveName string
	hasSense      bool
	name          string            // of the column or vector that a blank field continues
	vectors       map[string]string // the first vector of each section
	integers      bool              // the lines are between the markers INTORG and INTEND
	marked        map[int]bool      // the columns between such markers that have no bound yet
	lowerOnly     map[int]int       // the line of each such column that has only a lower bound
	lenient       bool              // lines may be in fixed columns, and have more than their fields
}

type mpsRow struct {
	model.Row
	code      string
	rhs, span *big.Rat
	rhsLine   int
}

var (
	rowRelations   = map[string]model.Relation{"L": model.AtMost, "E": model.Equal, "G": model.AtLeast}
	boundRelations = map[string]model.Relation{
		"LO": model.AtLeast, "LI": model.AtLeast, "UP": model.AtMost, "UI": model.AtMost, "FX": model.Equal,
	}
)

// Read fills an empty model from the text of an MPS file.
//
// It first cuts every line at blanks. If that fails, it tries again with fixed columns, which allow blanks in
// names and a sequence number on each card. If both readings fail, it reports the one that got further.
func Read(m *model.Model, text string, options model.Options) error {
	var furthest *notes.Note
	for _, lenient := range []bool{false, true} {
		r := &reader{
			Model: model.New(m.File), lenient: lenient,
			rows: map[string]*mpsRow{}, vectors: map[string]string{},
			marked: map[int]bool{}, lowerOnly: map[int]int{},
		}
		r.Minimize = true
		err := r.read(text)
		if err == nil {
			err = r.finish(options)
		}
		if err == nil {
			*m = *r.Model
			return nil
		}
		note, placed := errors.AsType[*notes.Note](err)
		if !placed {
			note = r.Errorf(r.line, "%v", err)
		}
		if furthest == nil || note.Line >= furthest.Line {
			furthest = note
		}
	}
	return furthest
}

func (r *reader) read(text string) error {
	for line := range strings.Lines(text) {
		r.line++
		line = files.Plain(strings.TrimRight(line, " \t\n"))
		if r.lenient {
			line = withoutSequenceNumber(line)
		}
		words := strings.Fields(strings.ToUpper(line[:min(len(line), 1024)]))
		var err error
		switch {
		case len(words) == 0:
		case line[0] == '*':
			if strings.HasPrefix(words[0], "*SENSE:MAX") { // as PuLP and lp68 export write it
				r.Minimize = false
				r.Notef("objectives", r.line,
					"this comment makes the objective a maximum; solvers ignore it, and minimize")
			}
		case r.section == "ENDATA":
			r.Notef("lines passed over", r.line, "what follows ENDATA is passed over")
			return nil
		case isSection(words, line):
			r.section, r.name = words[0], ""
			if len(words) > 1 && strings.HasPrefix(r.section, "OBJ") {
				err = r.objectiveLine(strings.Fields(line)[1])
			}
		case strings.HasPrefix(r.section, "OBJ"):
			err = r.objectiveLine(strings.TrimSpace(line))
		case len(words) == 1 && line[0] != ' ' && line[0] != '\t':
			err = fmt.Errorf("%s is no section of a linear program in MPS", english.Quote(line))
		case r.section == "COLUMNS" && mpsMarker().MatchString(line):
			r.integers = strings.Contains(strings.ToUpper(line), "INTORG")
		default:
			err = r.dataLine(line)
		}
		if err != nil {
			return err
		}
	}
	if r.section != "ENDATA" {
		return errors.New("the file ends without ENDATA, so it may be cut short")
	}
	return nil
}

// mpsMarker allows the curly quotation marks of a word processor, or none.
var mpsMarker = lazy.Regexp(`(?i)\s['‘’"]?MARKER['‘’"]?\s+['‘’"]?INT(ORG|END)\b`)

func isSection(words []string, line string) bool {
	switch words[0] {
	case "NAME", "OBJSENSE", "OBJNAME":
		return line[0] != ' ' && line[0] != '\t'
	case "ROWS", "COLUMNS", "RHS", "RANGES", "BOUNDS", "ENDATA":
		return len(words) == 1 || len(words) == 2 && line[0] != ' ' && line[0] != '\t'
	}
	return false
}

func (r *reader) objectiveLine(word string) error {
	sense := strings.ToUpper(word)
	switch {
	case r.section == "OBJNAME":
		r.objectiveName = word
	case strings.HasPrefix(sense, "MAX"), strings.HasPrefix(sense, "MIN"):
		r.Minimize, r.hasSense = strings.HasPrefix(sense, "MIN"), true
	default:
		return fmt.Errorf("OBJSENSE is MAX or MIN, not %s", english.Quote(word))
	}
	return nil
}

// cut returns the fields of a data line.
func (r *reader) cut(line string) (mpsCard, error) {
	if r.lenient {
		if card, ok := fixedCard(line); ok && card.isComplete(r.section) {
			return card, nil
		}
	}
	card, extra := freeCard(r.withoutComment(strings.Fields(line)), r.section)
	switch {
	case extra == "":
	case !r.lenient || r.section == "ROWS":
		return card, fmt.Errorf("%s is more than a line of %s has room for", english.Quote(extra), r.section)
	default:
		r.Notef("extra fields", r.line, "%s is passed over, as it follows the last field of the line",
			english.Quote(extra))
	}
	return card, nil
}

func (r *reader) dataLine(line string) error {
	if r.section == "" || r.section == "NAME" {
		return errors.New("expected ROWS; a comment needs a * in column 1")
	}
	card, err := r.cut(line)
	if err != nil {
		return err
	}
	if card == (mpsCard{}) {
		return nil
	}
	if err := r.CountEntry(r.line); err != nil {
		return err
	}
	card[0] = strings.ToUpper(card[0])
	if r.section == "ROWS" {
		return r.rowLine(card)
	}
	r.name = cmp.Or(card[1], r.name)
	if r.section != "COLUMNS" {
		if first, ok := r.vectors[r.section]; ok && first != r.name {
			r.Notef("further vectors", r.line, "only the first %s vector, %s, is used; this line is for %s",
				r.section, english.Quote(first), english.Quote(r.name))
			return nil
		}
		r.vectors[r.section] = r.name
	}
	if r.section == "BOUNDS" {
		return r.boundLine(card)
	}
	if card[0] != "" {
		return fmt.Errorf("a line of %s has no code in columns 2-3", r.section)
	}
	if err := r.entry(card[2], card[3]); err != nil || card[4]+card[5] == "" {
		return err
	}
	return r.entry(card[4], card[5])
}

func (r *reader) rowLine(card mpsCard) error {
	code, name := card[0], card[1]
	switch {
	case len(code) != 1 || !strings.Contains("NLGE", code) || name == "" || card[2] != "":
		return errors.New("a line of ROWS has N, L, G or E, and then a name")
	case r.rows[name] != nil:
		return fmt.Errorf("the row %s is declared twice", english.Quote(name))
	}
	row := &mpsRow{Row: model.Row{Name: card[1], Line: r.line}, code: card[0]}
	r.rows[row.Name], r.order = row, append(r.order, row)
	return nil
}

// entry takes a row's name and a number, in COLUMNS, RHS or RANGES.
func (r *reader) entry(name, number string) error {
	row := r.rows[name]
	if row == nil {
		return fmt.Errorf("the row %s is not in ROWS", english.Quote(name))
	}
	value, err := model.ParseNumber(number)
	if err != nil {
		return err
	}
	var earlier *big.Rat
	switch r.section {
	case "RHS":
		earlier, row.rhs, row.rhsLine = row.rhs, value, r.line
	case "RANGES":
		earlier, row.span = row.span, value
	default:
		if r.name == "" {
			return errors.New("the column has no name")
		}
		column := r.Declare(r.name, r.line)
		r.Variables[column].Integer, r.marked[column] = r.integers, r.integers
		earlier = row.Terms[column]
		row.Add(column, value)
	}
	if earlier != nil {
		return fmt.Errorf("the row %s has this number already", english.Quote(name))
	}
	return nil
}

func (r *reader) boundLine(card mpsCard) error {
	column, known := r.Index(card[2])
	if !known {
		return fmt.Errorf("the column %s is not in COLUMNS", english.Quote(card[2]))
	}
	v, code := r.Variables[column], card[0]
	if r.marked[column] && (code == "LO" || code == "MI") {
		r.lowerOnly[column] = r.line
	} else {
		delete(r.lowerOnly, column)
	}
	r.marked[column] = false
	switch code {
	case "BV":
		v.Lower = cmp.Or(v.Lower, new(big.Rat))
		r.MakeBinary(v, r.line)
	case "LI", "UI":
		v.Integer, v.Line = true, r.line
	}
	if !boundNeedsValue(code) {
		if code == "FR" || code == "MI" {
			v.Lower = nil
		}
		if code == "FR" || code == "PL" {
			v.Upper = nil
		}
		return nil
	}
	sense, known := boundRelations[code]
	if !known {
		return fmt.Errorf("%s is no bound of a linear program; those are LO, UP, FX, FR, MI and PL",
			english.Quote(code))
	}
	text := card[3]
	digits := strings.TrimLeft(text, "+-")
	if model.IsInfinity(digits) {
		text = strings.TrimSuffix(text, digits) + "1e30"
	}
	value, err := model.ParseNumber(text)
	if err != nil {
		return err
	}
	return sense.BoundOrLift(&v.Lower, &v.Upper, value)
}

func (r *reader) finish(options model.Options) error {
	for column, v := range r.Variables {
		if r.marked[column] { // glpsol, HiGHS and Clp agree that such an integer lies between 0 and 1
			r.MakeBinary(v, v.Line)
		}
		if line, ok := r.lowerOnly[column]; ok {
			r.Notef("integer bounds", line, "the integer %s has no upper bound, as in HiGHS and Clp; "+
				"glpsol would take 1", english.Quote(v.Name))
		}
	}
	var objective *mpsRow
	for _, row := range r.order {
		switch {
		case row.code != "N":
			if err := row.setBounds(); err != nil {
				return r.Errorf(row.rhsLine, "%v", err)
			}
			r.Constraints = append(r.Constraints, &row.Row)
		case objective == nil && cmp.Or(r.objectiveName, row.Name) == row.Name:
			objective = row
		default:
			r.Notef("free rows", row.Line, "the row %s is free (N) and not the objective, so it is left out",
				english.Quote(row.Name))
		}
	}
	if objective == nil {
		return errors.New("there is no objective: no row of ROWS has the code N and the name asked for")
	}
	r.Objective = objective.Row
	if objective.rhs != nil && objective.rhs.Sign() != 0 {
		r.setConstant(objective, options.Constant)
	}
	return nil
}

// setConstant chooses a sign, on which solvers disagree. GLPK cannot read OBJSENSE, so a file that has it was
// not written for GLPK.
func (r *reader) setConstant(objective *mpsRow, option string) {
	chosen := option == "as-is" || option == "negated"
	r.Constant = objective.rhs
	reading, other := "as it stands, as GLPK does", "negated"
	if option == "negated" || !chosen && r.hasSense {
		r.Constant = exact.Neg(objective.rhs)
		reading, other = "negated, as the solvers that read OBJSENSE do", "as-is"
	}
	if !chosen {
		r.Notef("objective constants", objective.rhsLine, "the objective's right-hand side is taken %s, "+
			"for a constant of %s; --constant %s gives the other sign", reading, exact.Plain(r.Constant), other)
	}
}

func (row *mpsRow) setBounds() error {
	rhs := cmp.Or(row.rhs, new(big.Rat))
	sense := rowRelations[row.code]
	if err := sense.BoundOrLift(&row.Lower, &row.Upper, rhs); err != nil || row.span == nil {
		return err
	}
	span := new(big.Rat).Abs(row.span)
	if sense == model.AtLeast || sense == model.Equal && row.span.Sign() > 0 {
		return model.AtMost.BoundOrLift(&row.Lower, &row.Upper, span.Add(rhs, span))
	}
	return model.AtLeast.BoundOrLift(&row.Lower, &row.Upper, span.Sub(rhs, span))
}
