package survey_test

import (
	"fmt"
	"testing"

	"github.com/lp68/lp68/internal/lp/byhand/survey"
)

func TestFind(t *testing.T) {
	table, err := survey.Transport.Find("survey")
	if err != nil || table.Maximize || fmt.Sprint(table.Origins, table.Supplies) != "[O1 O2] [100/1 80/1]" {
		t.Error(table, err)
	}
	table, err = survey.Assignment.Find("survey")
	if err != nil || !table.Maximize || fmt.Sprint(table.Destinations) != "[J1 J2 J3 J4]" {
		t.Error(table, err)
	}
	_, err = survey.Transport.Find("x")
	if fmt.Sprint(err) != `there is no example "x"; choose survey or survey-degenerate` {
		t.Error(err)
	}
}
