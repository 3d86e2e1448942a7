package modelfile_test

import (
	"fmt"
	"math"
	"math/big"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/lp68/lp68/internal/lp/exact"
	"github.com/lp68/lp68/internal/lp/model"
	"github.com/lp68/lp68/internal/testkit/outside"
	"github.com/lp68/lp68/internal/testkit/seeded"
	"github.com/lp68/lp68/internal/testkit/testmodel"
)

// speller draws the numbers of a small model, and the ways to write them.
type speller struct{ *rapid.T }

func (s speller) one(choices ...string) string { return rapid.SampledFrom(choices).Draw(s.T, "choice") }

func (s speller) between(low, high int) int { return rapid.IntRange(low, high).Draw(s.T, "number") }

func (s speller) spell(n int) string {
	return fmt.Sprintf(s.one("%d", "%d.", "%d.0", "%de0", "%d0E-1"), n)
}

func (s speller) names(choices string) []string {
	return rapid.Permutation(strings.Fields(choices)).Draw(s.T, "names")[:s.between(2, 3)]
}

func (s speller) lpSum(names []string) (sum string) {
	for _, name := range names {
		sum += s.one(" + ", " +", "\n + ", " + ", " - ", " -")
		if s.between(0, 3) > 0 {
			sum += s.spell(s.between(0, 9)) + s.one(" ", "\n  ", "\t")
		}
		sum += name
	}
	return sum
}

func (s speller) lp() string {
	names := s.names("x y2 gen end bin int bounds st free max e1 a.b x(1,2) _z")
	text := s.one("", "\\ a title\n") + s.one("Maximize", "max", "MINIMUM", "Minimize") + s.one("\n", "\n z:") +
		s.lpSum(names) + "\n" + s.one("Subject To", "st", "s.t.", "such that") + "\n"
	for i := range s.between(1, 3) {
		text += s.one("", fmt.Sprintf(" c%d:", i)) + s.lpSum(names) + s.one(" <= ", "<", " =< ", " <=\n ", " >= ",
			" = ") +
			s.spell(s.between(-2, 12)) + s.one("\n", "\n\\ a comment\n", "\n\n")
	}
	text += s.one("Bounds\n", "bound\n")
	var whole string
	for _, name := range names {
		low, high := s.spell(s.between(-3, 0)), s.spell(s.between(0, 5))
		bound := s.one("", " X <= "+high, " X >= "+low, " "+low+" <= X <= "+high, " X = "+high, " -inf <= X <= "+high,
			" "+low+" <= X <= 4", " X free")
		text += strings.Replace(bound, "X", name, 1) + "\n"
		// The solvers disagree on a binary variable that is free.
		if bound != " X free" {
			whole += s.one("", "", "Generals\n "+name+"\n", "Binary\n "+name+"\n")
		}
	}
	return text + whole + s.one("End\n", "end\n")
}

// mps returns a model, and the flag with which glpsol reads it.
func (s speller) mps() (text, flag string) {
	flag = s.one("--mps", "--freemps")
	isNumbered := flag == "--mps" && s.between(0, 1) == 1
	line := func(content string) {
		if isNumbered {
			content = fmt.Sprintf("%-72s%08d", content, len(text))
		}
		text += content + "\n"
	}
	card := func(fields ...any) {
		format := " %-2s %-8s  %-8s  %12s   %-8s  %12s"
		if flag == "--freemps" {
			format = s.one(format, " %s %s %s %s %s %s", " %s\t%s\t%s\t%s\t%s\t%s")
		}
		line(strings.TrimRight(fmt.Sprintf(format, append(fields, "", "", "", "")[:6]...), " \t"))
	}
	rows, columns := s.names("a LAND 1 RHS N"), s.names("x CORN 2 UP BOUNDS")
	line("NAME          T")
	line("ROWS")
	card("N", "z")
	for _, row := range rows {
		card(s.one("L", "L", "G", "E"), row)
	}
	line("COLUMNS")
	isMarked := s.between(0, 1) == 1
	for j, column := range columns {
		if isMarked && j < 2 {
			card("", "M", "'MARKER'", "", []string{"'INTORG'", "'INTEND'"}[j])
		}
		card("", column, "z", s.spell(s.between(-9, 9)), rows[0], s.spell(s.between(1, 5)))
		for _, row := range rows[1:] {
			card("", column, row, s.spell(s.between(-2, 5)))
		}
	}
	line("RHS")
	for _, row := range rows {
		card("", "r", row, s.spell(s.between(0, 20)))
	}
	line("RANGES")
	card("", "r", rows[1], s.spell(s.between(-9, 9)))
	line("BOUNDS")
	for j, column := range columns {
		code := s.one("", "UP", "LO", "FX", "FR", "MI", "PL", "BV", "UI")
		switch {
		case code == "", isMarked && j == 0 && (code == "LO" || code == "MI"): // the solvers disagree on the second
		case strings.Contains("FR MI PL BV", code):
			card(code, "b", column)
		default:
			card(code, "b", column, s.spell(s.between(0, 4)))
		}
	}
	line("ENDATA")
	return text, flag
}

var glpsolResult = regexp.MustCompile(`Status: +(\w+).*\nObjective: .* (\S+) \(M`)

func TestVariedSpellingsAgreeWithGlpsol(t *testing.T) {
	glpsol := outside.Command(t, "glpsol", "glpk-utils")
	input, output := filepath.Join(t.TempDir(), "model"), filepath.Join(t.TempDir(), "report")
	seeded.Check(t, 300, func(rt *rapid.T) {
		s := speller{rt}
		text, flag := s.mps()
		if s.between(0, 1) == 1 {
			text, flag = s.lp(), "--lp"
		}
		if err := os.WriteFile(input, []byte(text), 0o600); err != nil {
			rt.Fatal(err)
		}
		command := exec.CommandContext(t.Context(), glpsol, flag, input, "--nopresol", "--nomip", "-o", output)
		log, err := command.CombinedOutput()
		report, _ := os.ReadFile(output)
		theirs := glpsolResult.FindStringSubmatch(string(report))
		if err != nil || theirs == nil {
			rt.Fatalf("%s\nglpsol: %v\n%s", text, err, log)
		}
		m, err := testmodel.Read(t, text, model.Options{})
		if err != nil {
			rt.Fatalf("%s\n%v", text, err)
		}
		ours := testmodel.Optimum(t, m)
		value, isOptimum := new(big.Rat).SetString(ours)
		want, _ := strconv.ParseFloat(theirs[2], 64)
		// glpsol calls a model with crossed bounds undefined.
		agrees := ours == strings.ToLower(theirs[1]) || ours == "infeasible" && theirs[1] == "UNDEFINED"
		if isOptimum {
			agrees = theirs[1] == "OPTIMAL" && math.Abs(exact.Float(value)-want) <= 1e-8*max(1, math.Abs(want))
		}
		if !agrees {
			rt.Fatalf("%s\nis read as %s, with the result %s; glpsol has %s", text, testmodel.Spell(m), ours, theirs[0])
		}
	})
}
