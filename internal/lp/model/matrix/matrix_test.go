package matrix_test

import (
	"testing"

	"github.com/lp68/lp68/internal/lp/model"
	"github.com/lp68/lp68/internal/testkit/testmodel"
)

func TestBareMatrices(t *testing.T) {
	testmodel.WantModel(t, "max 3 2; -2 -3 >=-24; 1 0 >=1",
		"-2 -3 24\n1 0 -1\n3 2 0\n",
		"x1,x2,constant\n-2,-3,24\n1,0,-1\n3,2,0\n",
		"A small farm\n-2 -3 24\n1 0 -1\n3 2 0\n",
	)
	testmodel.WantRefusals(t, [][2]string{
		{"-1 2 3\n1 2\n", "model:2: this row has 2 numbers"},
		{"3 3\n-1 2 3\n1 2 3\n", "row 3 should be here"},
		{"-1 -1 4\n-1 0 3\n1 1 0\n7 8 9\n1 2 0\n", "may be labels or rows"},
		{"9 7 100\n3 4 80\n60 70\n", "--input transport"},
		{"x y rhs\n4 2 40\n2 3 36\n-30 -20 0\n", "give each constraint <=, >= or ="},
		{"x;y;b\n4;-2;40\n-2;3;36\n30;20;0\n", "give each constraint <=, >= or ="},
		{"x,y,b\n30,20,0\n4,2,40\n", "give each constraint <=, >= or ="},
		{",x,y,Capacity\nland,4,2,40\nhours,2,3,36\nprofit,30,20,\n", "give each constraint <=, >= or ="},
		{",x,y,b\n1,4,2,40\n2,2,3,36\n3,30,20,0\n", "give each constraint <=, >= or ="},
		{",x,y,Max\nland,4,2,40\nhours,2,3,36\nmax,30,20,\n", "give each constraint <=, >= or ="},
	})
	testmodel.WantNotes(t, [][2]string{
		{"4 2 40\n2 3 36\n30 20 0\n", "none limits anything"},
		{"-4 -2 40\n2 3 36\n30 20 0\n", ""},
	})
	m, err := testmodel.Read(t, "x,y,b\n4,2,40\n30,20,0\n", model.Options{Format: "matrix"})
	if err != nil || testmodel.Spell(m) != "max 30 20; 4 2 >=-40" {
		t.Errorf("a headed matrix that is asked for as one: %v, %v", m, err)
	}
}
