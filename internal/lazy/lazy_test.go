package lazy_test

import (
	"testing"

	"github.com/lp68/lp68/internal/lazy"
)

func TestAPatternIsCompiledOnceAndOnlyWhenUsed(t *testing.T) {
	lazy.Regexp("(") // would panic if it were compiled
	pattern := lazy.Regexp("^a+$")
	first, second := pattern(), pattern()
	if first != second || !first.MatchString("aa") || first.MatchString("b") {
		t.Errorf("the calls gave %p and %p, for %v", first, second, first)
	}
}
