package resolve_test

import (
	"slices"
	"testing"

	"github.com/lp68/lp68/emulator/fortran/internal/resolve"
	"github.com/lp68/lp68/emulator/fortran/internal/syntax"
	"github.com/lp68/lp68/internal/testkit/recordings"
)

func resolved(t *testing.T, text string) *resolve.Program {
	t.Helper()
	program, errors := resolve.Resolve(syntax.Parse(recordings.Cards(t, text)))
	if errors != nil {
		t.Fatal(errors)
	}
	return program
}

func TestSharedLoopsCloseFromTheInnermost(t *testing.T) {
	p := resolved(t, "      DO 1 I = 1, 2\n      DO 1 J = 1, 2\n    1 CONTINUE\n      END\n")
	got := p.Statements[2].Closes
	if !slices.Equal(got, []int{1, 0}) {
		t.Errorf("the CONTINUE closes %v", got)
	}
}

func TestEquivalenceMayReachBelowItsFirstVariableAndBeyondCommon(t *testing.T) {
	p := resolved(t, `      DIMENSION A(2), B(2,2), C(3)
      COMMON X
      EQUIVALENCE (A, B(1,2)), (X, C)
      END
`)
	var addresses []int
	for _, v := range p.Main.Named() {
		addresses = append(addresses, v.Address)
	}
	if !slices.Equal(addresses, []int{20, 0, 40, 40}) || p.CommonDigits != 30 || p.Digits != 70 {
		t.Errorf("A, B, C and X are at %v, and COMMON has %d of %d digits", addresses, p.CommonDigits, p.Digits)
	}
}
