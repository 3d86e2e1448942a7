package fortran_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/emulator/fortran"
)

func TestEachFaultHasOneErrorAtItsPlace(t *testing.T) {
	const sub = "; END; SUBROUTINE S(A, N); RETURN; END"
	for _, c := range [][2]string{
		{"X = 1.; Y = X + 1; END", "card 2, column 13: ...a real on its left...(0000 + 0002 MIXED MODE)"},
		{"X = 1.", "card 1, column 7: the END card is missing..."},
		{"CALL S(1., 2); SUBROUTINE S(A, N); RETURN; END", "card 1, column 7: the END card is missing..."},
		{"CALL T; END", "card 1, column 12: the subprogram T is missing..."},
		{"X = F(1.); END", "card 1, column 11: the subprogram F is missing..."},
		{"X = FLOATF(I); END", "...FLOATF belongs to the library of another FORTRAN...X = I"},
		{"CALL S(1.)" + sub, "card 1, column 12: the number of arguments is 1 here, but S takes 2"},
		{"CALL S(1., 2.)" + sub, "card 1, column 18: argument 2 is a real, but S takes an integer there"},
		{"X = S(1., 2)" + sub, "...S is a SUBROUTINE..."},
		{"CALL F(1.); END; FUNCTION F(X); F = X; END", "...F is a FUNCTION..."},
		{"X = SQRTF(4); END", "...argument 1 is an integer, but SQRTF takes a real there"},
		{"X = ATANF(1., 2.); END", "...the number of arguments is 2 here, but ATANF takes 1"},
		{"F(X) = X; Y = F(1); END", "...argument 1 is an integer, but F takes a real there"},
		{"F(X) = F(X); END", "...the subprogram F is missing..."},
		{"SUBROUTINE S; END", "...no main program"},
		{"FUNCTION SINF(X); SINF = X; END; END", "...SINF is the name of a routine in the library..."},
		{"1 FORMAT (I5); WRITE (6,1) I; END",
			"card 2, column 7: WRITE is later FORTRAN; on the 1620, write PRINT 1, X..."},
		{"1 FORMAT (I5); READ (5,1) I; END", "...this form of READ is later FORTRAN..."},
		{"IF (I .EQ. 1) I = 2; END", "card 1, column 13: .EQ. and the logical IF are later FORTRAN..."},
		{"DATA X/1./; END", "...DATA and PARAMETER are later FORTRAN..."},
		{"REWIND 3; END", "...tape statements..."},
		{"1 FORMAT ('HI'); END", "card 1, column 15: text between quotes or stars is later FORTRAN..."},
		{"1 FORMAT (80HSHORT); END", "...fewer than its 80 characters..."},
		{"1 FORMAT (7HSHORT); END", "...a closing bracket is missing; check the count of each H field"},
		{"1 FORMAT (1H ,13F10.2); END", "...a line of 131 characters...ERROR 35)"},
		{"1 FORMAT (3HA:B); END", "card 1, column 18: FORTRAN on the 1620 has no such character..."},
		{">X = 1.; END", "card 1, column 1: columns 1 to 5 are for a statement number..."},
		{"X = 1.; >   10Y = 2.; END", "card 2, column 6: column 6 marks this card as a continuation..."},
		{"X = 1. +; >     1   2; END", "card 1, column 14: ...MIXED MODE)"},
		{"X = 1. +; >     1   *2.; END", "card 2, column 10: a number, a name or an opening bracket should come..."},
		{"1 FORMAT (I5); GO TO 1; END", "...statement 1 is a FORMAT or a declaration..."},
		{"PRINT 7; END", "card 1, column 13: no statement of this program has the number 7 (0007 ERROR 59)"},
		{"1 CONTINUE; DO 1 I = 1, 2; END", "...must come after its DO"},
		{"DO 1 I = 1, 2; 1 END", "...a loop cannot end on a DO or on END..."},
		{"1 IF (SENSE SWITCH 5) 1, 1; END", "...the sense switches are 1 to 4, and 9..."},
		{"1 IF (X) 1, 1; END", "...this IF needs three statement numbers..."},
		{"COMMON A, B; EQUIVALENCE (A, B); END", "...A and B cannot share storage in this way..."},
		{"DIMENSION A(N); END", "...a size that varies is later FORTRAN"},
		{"DIMENSION A(9999,9999,9999); END", "...A alone takes more than 60,000 digits..."},
		{"DIMENSION A(3000), B(3001); END", "...the variables take 60010 digits..."},
		{"END; SUBROUTINE S; END; SUBROUTINE S; END", "card 4, column 18: there is another subprogram..."},
		{"FUNCTION F; F = 1.; END; END", "...a FUNCTION needs at least one argument..."},
		{"END; SUBROUTINE S(X, 2.); END", "card 2, column 23: in the definition of S, each argument is a plain name"},
		{"F(X, X) = X; END", "card 1, column 12: the name X stands twice..."},
		{"F(X) = X; F(Y) = Y; END", "card 2, column 7: the name F is in use..."},
		{"F(X) = X; Y = F; END", "card 2, column 11: F is a statement function..."},
		{"DIMENSION A; END", "...A needs its size..."},
		{"DIMENSION A(2), A(3); END", "card 1, column 23: A has a DIMENSION already..."},
		{"END; FUNCTION F(X); DIMENSION F(2); END", "...F is the function's result..."},
		{"COMMON A(3); X = A(1); END", "card 1, column 14: a size in COMMON is later FORTRAN..."},
		{"COMMON A, A; END", "card 1, column 17: A is in COMMON already"},
		{"END; SUBROUTINE S(A); COMMON A; END", "...A is an argument...cannot be in COMMON"},
		{"END; SUBROUTINE S(A); EQUIVALENCE (A, B); END", "...A is an argument...cannot be shared"},
		{"EQUIVALENCE (A); END", "...EQUIVALENCE needs..."},
		{"DIMENSION A(4); EQUIVALENCE (A(1,2), B); END", "...A has not been given 2 subscripts in a DIMENSION"},
		{"DIMENSION A(4); EQUIVALENCE (A(I), B); END", "card 2, column 22: a subscript in EQUIVALENCE..."},
		{"1 FORMAT (F5.1); PRINT 1, F(2); END", "...F is in no DIMENSION statement, and a list cannot call a function"},
		{"GO TO K; END", "card 1, column 13: the assigned GO TO belongs to other FORTRANs..."},
		{"DO I = 1, 3; END", "...a DO without a statement number is later FORTRAN..."},
		{"1 FORMAT (G10.3); END", "card 1, column 15: ...Fields of that letter are later FORTRAN..."},
		{"FORMAT (I5); END", "...a FORMAT needs a statement number..."},
		{"X = 'A'; END", "card 1, column 11: text in quotes is later FORTRAN..."},
		{"I = 2HAB; END", "card 1, column 11: an H constant is later FORTRAN..."},
		{"X = 1.D3; END", "card 1, column 13: an exponent with D is later FORTRAN..."},
		{"X = 1.E; END", "...the digits of the exponent..."},
		{"X = .; END", "card 1, column 11: a point needs a digit beside it..."},
		{"X = 1.); END", "card 1, column 13: this closing bracket..."},
		{"STOP X; END", "card 1, column 12: the end of the statement..."},
		{"GO TO 0; END", "card 1, column 13: a statement number is from 1 to 9999"},
		{">*FANDK8; END", "...*FANDK needs four digits..."},
		{">*FANDK1004; END", "card 1, column 1: *FANDK asks for reals of 10 digits and integers of 4..."},
		{">*FANDK0802; END", "...integers of 2..."},
		{"X = " + strings.Repeat("(", 60) + "; >     1" + strings.Repeat("(", 60) + "; END",
			"...nest more than 100 deep..."},
		{strings.Repeat("CONTINUE;", 10_001) + "END",
			"card 10001, column 1: the source has more than 10000 statements..."},
	} {
		_, err := fortran.Compile(fortran.Split(punch(c[0])).Source)
		if err == nil || strings.Contains(err.Error(), "\n") || !matches(c[1], err.Error()) {
			t.Errorf("%.100s\n got %v\nwant %s", c[0], err, c[1])
		}
	}
}

func TestErrorsComeAllAtOnceInTheOrderOfTheCards(t *testing.T) {
	_, err := fortran.Compile(punch("GO TO 9; 1 X = (; Y = I*X; CALL S; END; SUBROUTINE T; 1 A = 2*; END"))
	var cards []int
	for _, e := range err.(fortran.Errors) { //nolint:errorlint // Compile promises this very type
		cards = append(cards, e.Card)
	}
	if !slices.Equal(cards, []int{1, 2, 3, 4, 7}) {
		t.Errorf("got\n%v", err)
	}
}

func TestNoticesOnCards(t *testing.T) {
	for text, want := range map[string]string{
		"X = 1." + strings.Repeat(" ", 60) + "+ 2.; END": `1:73 "+ 2." is not compiled...`,
		">CALL EXIT; END":  "1:1 the C in column 1 makes this card a comment...",
		">*FANDK0810; END": "1:1 *FANDK asks for integers of 10 digits...",
		">*FANDK0804; X = 1." + strings.Repeat(" ", 60) + "MAIN0010; END": "",
	} {
		program, _ := compile(t, text)
		got := ""
		for _, n := range program.Notices() {
			got += fmt.Sprintf("%d:%d %s", n.Card, n.Column, n.Text)
		}
		if !matches(want, got) {
			t.Errorf("%s\n got %s\nwant %s", text, got, want)
		}
	}
}

func TestSplitNamesEachCard(t *testing.T) {
	// A letter for each card: k for control, c for comment, s for source, d for data and u for unread.
	letters := map[fortran.Role]string{
		fortran.Control: "k", fortran.Comment: "c", fortran.Source: "s", fortran.Data: "d", fortran.Unread: "u",
	}
	for text, want := range map[string]string{
		"END; >CORN; >* STAR; >ZZZZ; >":                                     "sdddd",
		">ZZJOB; >*LIST PRINTER; END; >ZZ TOP; >ZZZZ; >MORE":                "kksdku",
		">ZZJOB; END; >ZZXEQ; >1":                                           "kskd",
		">*LIST PRINTER; END; >ZZZZ":                                        "ksd",
		">||JOB; END; >==== TITLE; >||||":                                   "ksdk",
		"END; >ZZXEQ; >1":                                                   "sdd",
		">##JOB; END; >1; >####":                                            "ksdk",
		"END; >C NEXT; >; SUBROUTINE S; 9 END; >1; >||||":                   "scsssdk",
		"END; FUNCTION OF TIME":                                             "sd",
		">||FOR; SUBROUTINE S; END; >||||; >||JOB; END; >1":                 "ksskksd",
		">||FOR; END; >||||; >||JOB; >||XEQSMAIN; >*DATA; >1; >||||":        "kskkkkdk",
		">34000320070136000320070249024025119636; X = 1.; >     1+2.; >1 2": "kssd",
	} {
		cards := punch(text)
		job, got := fortran.Split(cards), ""
		for i := range cards {
			got += letters[job.Role(i, &cards[i])]
		}
		if got != want {
			t.Errorf("%s: got %s, want %s", text, got, want)
		}
	}
}

func TestIsStatementTellsSourceFromTitles(t *testing.T) {
	for text, want := range map[string]bool{
		"    1 K=0": true, "      READ 1, X": true, "DIMENSION A(3)": true, "      WRITE (6,1) X": true,
		"      X = (": true,
		"FARM PLAN":   false, "      FARM PLAN, 1968": false, "      DATA FOR THE FARM": false, "    4    3": false,
		"C     X = 1.": false, "": false, "      DIMENSION": false,
	} {
		card, _ := deck.ParseCard(text)
		if fortran.IsStatement(&card) != want {
			t.Errorf("%q: want %v", text, want)
		}
	}
}

func TestVariablesAndStorage(t *testing.T) {
	program, _ := compile(t, "DIMENSION A(2,3), K(4); COMMON X, K; EQUIVALENCE (A(3), B); I = 7; CALL S(A); END;"+
		"SUBROUTINE S(V); COMMON Y; END")
	got := ""
	for _, v := range program.Variables() {
		got += fmt.Sprintf("%s.%s%v@%d ", v.Part, v.Name, v.Dimensions, v.Address)
	}
	for _, area := range program.Storage() {
		if !area.Estimated {
			got += fmt.Sprintf("(%s %d)", area.Name, area.Digits)
		}
	}
	want := ".A[2 3]@0 .K[4]@68 .X[]@84 .B[]@20 .I[]@60 S.V[]@-1 S.Y[]@84 " +
		"(A(2,3) with B 60)(plain variables 4)(constants 4)(COMMON 26)"
	if got != want {
		t.Errorf("\n got %s\nwant %s", got, want)
	}
}
