package testdeck_test

import (
	"math/big"
	"testing"

	"github.com/lp68/lp68/internal/testkit/testdeck"
)

func TestAMatrixWiderThanACardComesBackFromItsDeck(t *testing.T) {
	matrix := [][]float64{{1, -2, 3, -4, 5, -6, 7, -8, 0.5}, {0, 0.25, 0, 0, 0, 0, 0, 0, -1234.5}}
	problem := testdeck.Problem(t, testdeck.FromMatrix(matrix))
	for i, row := range matrix {
		for j, want := range row {
			if problem.A[i][j].Cmp(new(big.Rat).SetFloat64(want)) != 0 {
				t.Errorf("row %d, column %d is %v, want %v", i+1, j+1, problem.A[i][j], want)
			}
		}
	}
}
