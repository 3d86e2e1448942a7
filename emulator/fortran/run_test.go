package fortran_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strings"
	"sync"
	"testing"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/emulator/fortran"
	"github.com/lp68/lp68/formats"
	"github.com/lp68/lp68/internal/testkit/recordings"
)

func TestWhatARunSaysAndWhereItStops(t *testing.T) {
	const show, long = "9 FORMAT (1H ,4I5);", ">*FANDK0806;"
	for _, c := range [][2]string{
		// Leftovers
		{show + "I = J + 1; I = I + J; PRINT 9, I; END",
			"    1|[2:11 doubtful J is used before anything has set it...]<end 0:0 >"},
		{show + "DIMENSION K(2,2); K(1,1) = 5; PRINT 9, K; END",
			"    5    0    0    0|[4:16 doubtful K(2,1) is used...<end..."},
		{"X = F(1.); END; FUNCTION F(A); RETURN; END", "[1:11 doubtful F is used before...<end..."},
		{"DIMENSION A(2); A(1) = 1.; X = A(I+1); END", "[3:13 doubtful I is used before...<end..."},
		{"J = 1; IF (I - J) 1, 1, 1; 1 END", "[2:11 doubtful I is used before...<end..."},
		{show + "DO 1 I = 1, 2; IF (I) 2, 1, 1; 2 DO 1 J = 1, 5; 1 PRINT 9, I; END",
			"    1|    2|[5:7 a jump came to the end of the loop over J, from card 4...]<end 0:0 >"},

		// Faults
		{show + "DIMENSION A(2,3); I = 4; PRINT 9, I; A(1,I) = 0.; END",
			"    4|<fault 5:7 A(1,4) lies outside the storage of DIMENSION A(2,3)..."},
		{"DIMENSION A(3), B(3); I = 0; X = B(I); END", "<fault 3:11 B(0) lies outside..."},
		{"DIMENSION A(3); CALL S(A(2)); END; SUBROUTINE S(V); DIMENSION V(9); V(2) = 1.; V(3) = 1.; END",
			"<fault 7:7 V(3) lies outside the storage that the caller gave for V, which ends with element 2..."},
		{"DIMENSION K(2); CALL S(K); END; SUBROUTINE S(L); DIMENSION L(3);" + show + "READ 9, L; END; >",
			"<fault 7:15 element 3 of L lies outside..."},
		{"I = 3; 1 GO TO (1, 2), I; 2 END", "<fault 2:21 I is 3, and this computed GO TO has choices from 1 to 2..."},
		{"I = 0; 1 GO TO (1, 2), I; 2 END", "<fault 2:21 I is 0,..."},
		{"COMMON X; X = 1.5; CALL S; END; SUBROUTINE S; COMMON I; J = I; END",
			"<fault 7:11 I is read as an integer, but its place in COMMON holds a real, 1.5,..."},
		{"COMMON X; X = 1.5; CALL S; Y = X; END; SUBROUTINE S; COMMON I; I = 7; END",
			"<fault 4:11 X is read as a real, but its place in COMMON holds an integer, 7,..."},
		{"COMMON K, X; X = 1.; CALL S; END; SUBROUTINE S; COMMON Y; Z = Y; END",
			"<fault 7:11 ...holds part of a real..."},
		{"CALL A; END; SUBROUTINE A; CALL B; END; SUBROUTINE B; CALL A; END",
			"<fault 7:12 A is called while it is still running (A calls B calls A)..."},
		{"1 FORMAT (3H HI); I = 1; PRINT 1, I; END", "HI|<fault 3:7 the list of this PRINT has a value left..."},
		{"1 FORMAT (I2,(1X)); READ 1, I, J; END; >1; >2", "...<fault 2:7 the list of this READ has a value left..."},
		{"1 FORMAT (79X,I2); READ 1, I; END; >1", "<fault 2:7 in this READ, a field would end in column 81..."},
		{"1 FORMAT (79X,2HAB); READ 1; END; >1", "<fault 2:7 in this READ, a field would end in column 81..."},
		{"1 FORMAT (79X,2HAB); PUNCH 1; END", "<fault 2:7 in this PUNCH, a field would end in column 81..."},

		// Longer integers
		{long + show + "I = 9998 + 1; PRINT 9, I; I = I + 1; END", " 9999|<fault 5:13 10000 is beyond 9999..."},
		{long + "I = 12345; END", "<fault 2:11 this constant is beyond 9999..."},
		{long + "I = 10000.; END", "<fault 2:11 10000 is beyond 9999..."},
		{long + "I = 10**4; END", "<fault 2:13 10**4 is beyond 9999..."},
		{long + "DO 1 I = 9998, 20000; 1 CONTINUE; END", "<fault 2:12 10000 is beyond 9999..."},
		{long + "1 FORMAT (I6); READ 1, I; END; > 12345", `<fault 3:15 the field "12345" is beyond 9999...`},
		{long + "1 FORMAT (A3); READ 1, I; END; >ABC", `<fault 3:15 the field "ABC"...`},
		{long + show + "X = 12345.; PRINT 9, X; END", "<fault 4:16 12345 is beyond 9999..."},

		// The limit
		{"1 DO 2 I = 1, 7; 2 CONTINUE; GO TO 1; END",
			"<statement-limit ...the loop from statement 1 on card 1 to the jump back to it on card 3>"},
		{"DO 1 I = 1, 3; 1 CONTINUE; DO 2 J = 1, 9999; CALL S; 2 CONTINUE; END; " +
			"SUBROUTINE S; DO 1 K = 1, 3; 1 X = 1.; END",
			"<statement-limit ...the loop DO 2 J, from card 3 to card 5>"},
		{"1 FORMAT (1H ,99I1); J = 0; K = 0; PRINT 1, (J, I = 1, 2, K); END", "000...<statement-limit 4:7 ..."},

		// ER lines and other notices
		{"X = 2./0.; END", "ER E7|[1:13 2 / 0 divides by zero; the 1620 goes on with 9.9999999e98 (ER E7)]<end 0:0 >"},
		{"X = 1.E60*1.E60; X = 1.E60/1.E-60; END",
			"ER E3|ER E5|[...too large a product...][...too large a quotient...]<end 0:0 >"},
		{"1 FORMAT (1H ,F3.1); X = 25.; PRINT 1, X; END",
			"ER F8  .25000000E+02|||[3:16 X is 25, too wide for F3.1...]<end 0:0 >"},
		{"1 FORMAT (F9.0); READ 1, I; END; >12345.", "ER E9|[2:15 12345 is too large for...]<end 0:0 >"},
		{"1 FORMAT (A3); READ 1, I; END; >ABC", `ER F7||[2:15 doubtful "ABC" cannot be read under A3...]<end 0:0 >`},
		{"1 FORMAT (I3); READ 1, I; END; >4", `[2:15 "4  " is read into I as 400,...]<end 0:0 >`},
		{"1 FORMAT (2H5A); PRINT 1; PAUSE 7; END",
			"A|[2:7 a line begins with 5...][3:7 the 1620 would wait...]<end 0:0 >"},
		{"1 FORMAT (3H   ); READ 1; PRINT 1; END; > A:",
			"A?|[2:7 the 1620 has no such character, so the H field...]<end 0:0 >"},
		{"1 FORMAT (I1); ACCEPT 1, I; END", "<out-of-lines 2:7 ..."},

		// What the recordings leave open, or show only in part
		{show + "1 FORMAT (I1/); READ 1, I; READ 1, J; PRINT 9, I, J; END; >1; >2; >3; >4", "    1    3|<end 0:0 >"},
		{"1 FORMAT (I2/F4.1); I = 2; TYPE 1, I, I; END", " 2| 2.0|<end 0:0 >"},
		{show + "DO 1 I = 1, 2; 1 CALL S; PRINT 9, I; END; SUBROUTINE S; END", "    3|<end 0:0 >"},
		{show + "I = NEXT(NEXT(1)); PRINT 9, I; END; FUNCTION NEXT(N); NEXT = N + 1; RETURN; END", "    3|<end 0:0 >"},
		{show + "I = 1; CALL S((I)); PRINT 9, I; END; SUBROUTINE S(N); N = 5; END", "    1|<end 0:0 >"},
		{"X = F(1.); PAUSE; END; FUNCTION F(A); STOP; END", "STOP||<stop 0:0 >"},
		{show + "I = 9999; J = -1; IF (I - J) 1, 2, 1; 2 PRINT 9, I; 1 END", " 9999|<end 0:0 >"},
	} {
		for _, clock := range []*emulator.Clock{nil, new(emulator.Clock)} { // with a clock, no shortcut is taken
			got := story(t, c[0], emulator.Machine{MaxStatements: 1000, Clock: clock})
			if !matches(c[1], got) {
				t.Errorf("%s\n got %s\nwant %s", c[0], got, c[1])
			}
		}
	}
}

func TestTheLimitAllowsExactlySoManyStatements(t *testing.T) {
	for limit, want := range map[int]string{2: "<statement-limit 3:7 ...", 3: "<end...", 0: "<end..."} {
		got := story(t, "X = 1.; Y = 2.; END", emulator.Machine{MaxStatements: limit})
		if !matches(want, got) {
			t.Errorf("limit %d: %s", limit, got)
		}
	}
}

func TestAcceptTakesLinesFromTheKeyboard(t *testing.T) {
	m := emulator.Machine{Keyboard: deck.NewHopper(punch("> 7"))}
	got := story(t, "1 FORMAT (I2); ACCEPT 1, I; READ 1, J; TYPE 1, I, J; END; > 8", m)
	if got != " 7| 8|<end 0:0 >" {
		t.Error(got)
	}
}

func TestACancelledRunNamesItsLoop(t *testing.T) {
	program, _ := compile(t, "1 X = 1./0.; GO TO 1; END")
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	m := machine(nil, io.Discard)
	m.OnMessage = func(emulator.Message) { cancel() }
	result, err := program.Run(ctx, m)
	if !errors.Is(err, context.Canceled) || result.Ending != fortran.Interrupted ||
		!strings.Contains(result.Reason, "statement 1") {
		t.Errorf("%+v, %v", result, err)
	}
}

func machine(data []deck.Card, paper io.Writer) *emulator.Machine {
	return &emulator.Machine{Reader: deck.NewHopper(data), Printer: formats.NewPrinter(paper, formats.Paper)}
}

// A run changes a constant, a variable and a FORMAT, none of which another run may see.
func TestRunsAtOnceAndInTurnStartAfresh(t *testing.T) {
	program, _ := compile(t, "1 FORMAT (2H .,2I2); I = 1; PRINT 1, I, J; READ 1; PRINT 1; J = 5; CALL S(1); END;"+
		"SUBROUTINE S(N); N = 9; END")
	var group sync.WaitGroup
	for letter := 'A'; letter <= 'H'; letter++ {
		group.Go(func() {
			for range 20 {
				var paper strings.Builder
				_, err := program.Run(t.Context(), machine(punch("> "+string(letter)), &paper))
				want := fmt.Sprintf(". 1 0\n%c\n", letter)
				if err != nil || paper.String() != want {
					t.Errorf("%q, %v", paper.String(), err)
				}
			}
		})
	}
	group.Wait()
}

func TestStepsTellWhatEachStatementDid(t *testing.T) {
	got := ""
	story(t, "DIMENSION A(2,2); DO 1 I = 1, 2; 1 CALL S(A(I,2)); IF (-A(2,2)) 2, 3, 3; 2 STOP; 3 END;"+
		"SUBROUTINE S(V); V = 4.; RETURN; END", emulator.Machine{OnStep: func(step emulator.Step) {
		got += fmt.Sprintf("%s %s", step.Statement.Label(), step.Statement.Kind)
		for _, set := range step.Effects.Sets {
			got += fmt.Sprintf(" %s@%d=%v", set.Name, set.Address, set.Value)
		}
		for _, loop := range step.Effects.Loops {
			got += fmt.Sprintf(" back:%v %s=%v again:%v",
				step.Effects.Returned, loop.Index.Name, loop.Index.Value, loop.Again)
		}
		if value, ok := step.Memory.Value("A(1,I)"); step.Goto != 0 {
			got += fmt.Sprintf(" %v %d to %d, A(1,3) %v %v", step.Value, step.Sign, step.Goto, value, ok)
		}
		if value, ok := step.Memory.Value("A(I,2)"); ok {
			got += fmt.Sprintf(" A(I,2)=%v", value)
		}
		got += "; "
	}})
	want := "0+2 DO I@40=1; 1 CALL; 0+2 SET V@20=4; 0+3 RETURN; 1 CALL back:true I=2 again:true; " +
		"1 CALL; 0+2 SET V@30=4; 0+3 RETURN; 1 CALL back:true I=3 again:false; 1+1 IF -4 -1 to 2, A(1,3) 0 " +
		"false; 2 STOP; "
	if got != want {
		t.Errorf("\n got %s\nwant %s", got, want)
	}
}

func TestAStatementAllocatesNothing(t *testing.T) {
	allocations := func(turns int) float64 {
		program, _ := compile(t, fmt.Sprintf("DIMENSION A(2); F(X) = SINF(X)**2; 1 FORMAT (1H ,I5,F9.3,E14.5);"+
			"DO 2 I = 1, %d; X = I; A(1) = F(X)**.5 + G(X + 1.); 2 PRINT 1, I, (A(1), J = 1, 2); END;"+
			"FUNCTION G(Y); G = Y; END", turns))
		return testing.AllocsPerRun(5, func() { _, _ = program.Run(t.Context(), machine(nil, io.Discard)) })
	}
	few, many := allocations(1000), allocations(9000)
	if many > few+1000 { // linking takes some, and a pool may forget
		t.Errorf("%v allocations for 1,000 turns, and %v for 9,000", few, many)
	}
}

func FuzzJob(f *testing.F) {
	for _, job := range append(recordings.Jobs(f)[:32], recordings.RefusedJobs(f)...) {
		f.Add(job.Cards)
	}
	f.Fuzz(func(t *testing.T, text string) {
		var cards []deck.Card
		for line := range strings.Lines(text) {
			card, _ := deck.ParseCard(line)
			cards = append(cards, card)
			fortran.IsStatement(&card)
		}
		job := fortran.Split(cards)
		program, err := fortran.Compile(job.Source)
		if faults, ok := errors.AsType[fortran.Errors](err); ok {
			for _, e := range faults {
				if e.Card < 1 || e.Card > max(len(job.Source), 1) || e.Column > deck.Columns {
					t.Errorf("no such place: %v", e)
				}
			}
			return
		}
		program.Storage()
		var papers [2]strings.Builder
		var results [2]fortran.Result
		for i, onStep := range []func(emulator.Step){nil, func(emulator.Step) {}} {
			m := machine(job.Data, &papers[i])
			m.MaxStatements, m.OnStep, m.OnNotice = 2000, onStep, func(emulator.Notice) {}
			results[i], _ = program.Run(t.Context(), m)
		}
		if papers[0].String() != papers[1].String() || results[0] != results[1] {
			t.Errorf("watching changed the run: %+v", results)
		}
	})
}

// BenchmarkHilbert goes from source cards to paper.
func BenchmarkHilbert(b *testing.B) {
	cards := recordings.Cards(b, recordings.File(b, "fortran/hilbert.job"))
	b.ReportAllocs()
	for b.Loop() {
		program, err := fortran.Compile(cards)
		if err == nil {
			_, err = program.Run(b.Context(), machine(nil, io.Discard))
		}
		if err != nil {
			b.Fatal(err)
		}
	}
}
