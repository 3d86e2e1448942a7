package job

import (
	"fmt"
	"math"
	"time"

	"github.com/lp68/lp68/emulator"
	"github.com/lp68/lp68/internal/notes/english"
)

// Times is a clock's estimate, for JSON.
type Times struct {
	ProcessorSeconds float64 `json:"processor_seconds"`
	DeviceSeconds    float64 `json:"device_seconds"`
}

// TimesOf returns nil for no clock.
func TimesOf(clock *emulator.Clock) *Times {
	if clock == nil {
		return nil
	}
	seconds := func(d time.Duration) float64 { return math.Round(d.Seconds()*1000) / 1000 }
	return &Times{seconds(clock.Processor()), seconds(clock.Devices())}
}

// DescribeClock returns the estimate for a run, as lines for standard error.
func DescribeClock(title string, clock *emulator.Clock) string {
	var work []string
	for _, device := range []struct {
		count      int
		noun, verb string
	}{
		{clock.CardsRead, "card", "read"}, {clock.LinesPrinted, "line", "printed"},
		{clock.CardsPunched, "card", "punched"}, {clock.CharactersTyped, "character", "typed"},
	} {
		if device.count > 0 {
			work = append(work, english.Count(device.count, device.noun)+" "+device.verb)
		}
	}
	devices := "No device is used."
	if work != nil {
		devices = fmt.Sprintf("The devices would take %s, for %s.",
			Duration(clock.Devices()), english.List(work, "and"))
	}
	return english.Wrap(fmt.Sprintf("%s: the processor would take about %s. "+
		"That is an estimate for a 1620 Model 1 without floating-point hardware. %s",
		english.Printable(title, 4096), Duration(clock.Processor()), devices))
}

// Duration returns a time in the largest unit that shows it well, like "15.3 seconds" or "19.8 minutes".
func Duration(d time.Duration) string {
	switch {
	case d < 2*time.Minute:
		return fmt.Sprintf("%.1f seconds", d.Seconds())
	case d < 2*time.Hour:
		return fmt.Sprintf("%.1f minutes", d.Minutes())
	}
	return fmt.Sprintf("%.1f hours", d.Hours())
}
