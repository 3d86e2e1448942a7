package model

import (
	"cmp"
	"fmt"
	"math/big"
	"strconv"
	"strings"

	"github.com/lp68/lp68/internal/lazy"
	"github.com/lp68/lp68/internal/notes/english"
)

var decimalNumber = lazy.Regexp(`^[+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eEdD]([+-]?[0-9]+))?$`)

// ParseNumber reads a number as programs write it, exactly.
func ParseNumber(text string) (*big.Rat, error) {
	// Beyond these a number would take long to work out, and no card could hold it anyway.
	const maxLength, maxExponent = 400, 400
	if len(text) > maxLength {
		return nil, fmt.Errorf("%s is too long for a number", english.Quote(text))
	}
	match := decimalNumber().FindStringSubmatch(text)
	if match == nil {
		return nil, fmt.Errorf("%s is no number", english.Quote(text))
	}
	exponent, err := strconv.Atoi(cmp.Or(match[1], "0"))
	if err != nil || exponent > maxExponent || exponent < -maxExponent {
		return nil, fmt.Errorf("the exponent of %s is far beyond what a card can hold", english.Quote(text))
	}
	value, _ := new(big.Rat).SetString(strings.Replace(strings.ToLower(text), "d", "e", 1))
	return value, nil
}

// IsNumber reports whether a text has the form that ParseNumber reads.
func IsNumber(text string) bool { return decimalNumber().MatchString(text) }
