package bulletin493_test

import (
	"fmt"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/emulator/bulletin493"
)

func ExampleStorage() {
	fmt.Println(bulletin493.Storage(bulletin493.Dimension()).Digits())
	fmt.Println(bulletin493.Storage(emulator.Dimension{Rows: 15, Columns: 14}).Fit(emulator.SmallestCore))
	// Output:
	// 7888
	// the program needs 8032 digits, and 8000 are free
}
