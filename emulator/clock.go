package emulator

import (
	"time"

	"github.com/lp68/lp68/emulator/internal/timing"
)

// Clock estimates how long runs would have taken on a 1620 Model 1 without
// floating-point hardware. It moves as a run goes, so a watcher can read it at
// each step. Its zero value stands at zero.
type Clock struct {
	timing.Tally

	CardsRead, CardsPunched, LinesPrinted, CharactersTyped int
}

// Processor returns the processor's time, without compiling, loading or waiting
// for a device. It prices each operation by a table that was fitted to recordings.
func (c *Clock) Processor() time.Duration { return timing.Duration(&c.Tally) }

// Devices returns the time that the reader, the punch, the printer and the
// typewriter would take at the speeds on IBM's reference card.
func (c *Clock) Devices() time.Duration {
	return time.Duration(c.CardsRead)*(time.Minute/250) +
		time.Duration(c.CardsPunched)*(time.Minute/125) +
		time.Duration(c.LinesPrinted)*(time.Minute/150) +
		time.Duration(c.CharactersTyped)*(time.Second/10)
}
