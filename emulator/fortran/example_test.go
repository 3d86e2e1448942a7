package fortran_test

import (
	"context"
	"fmt"
	"os"
	"strings"

	"github.com/lp68/lp68/deck"
	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/emulator/fortran"
	"github.com/lp68/lp68/formats"
)

func Example() {
	cards, err := deck.Read(strings.NewReader(`
    1 READ 2, X
      ROOT = SQRTF(X)
      PRINT 2, ROOT
      GO TO 1
    2 FORMAT (F12.7)
      END
          2.
`))
	if err != nil {
		panic(err)
	}
	job := fortran.Split(cards)
	program, err := fortran.Compile(job.Source)
	if err != nil {
		panic(err)
	}
	result, err := program.Run(context.Background(), &emulator.Machine{
		Reader:  deck.NewHopper(job.Data),
		Printer: formats.NewPrinter(os.Stdout, formats.Paper),
	})
	fmt.Println(result.Ending, err)
	// Output:
	//   1.4142135
	// out-of-cards <nil>
}
