package er_test

import (
	"fmt"

	"github.com/lp68/lp68/formats/decimal"
	"github.com/lp68/lp68/formats/er"
)

func Example() {
	root, codes := decimal.New(-4, 0).Sqrt()
	fmt.Println(root, codes, codes[0] == er.RootOfNegative)
	// Output: 2 [F6] true
}
