package model

import (
	"cmp"
	"fmt"
	"math/big"
	"strconv"
	"strings"

	"github.com/lp68/lp68/internal/files"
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

// spelling reads numbers as people and spreadsheets write them: with decimal
// commas, thousands marks, currency signs, percentages, brackets and fractions.
type spelling struct {
	// mark is the file's decimal mark, which settles 1,234 and 1.234; 0 if it is not known.
	mark byte
	// likely is the mark to assume without proof; 0 for none.
	likely byte
}

var (
	currency      = lazy.Regexp(`^\p{Sc} *| *\p{Sc}$`)
	spacedGroups  = lazy.Regexp(`^[0-9]{1,3}([ '’][0-9]{3})+([.,][0-9]*)?$`)
	doubtfulGroup = lazy.Regexp(`^[1-9][0-9]{0,2}[.,][0-9]{3}$`)
	commaGroups   = lazy.Regexp(`^[1-9][0-9]{0,2}(,[0-9]{2,3})*,[0-9]{3}(\.[0-9]*)?$`)
	pointGroups   = lazy.Regexp(`^[1-9][0-9]{0,2}(\.[0-9]{3})+(,[0-9]*)?$`)
)

// newSpelling learns the decimal mark from those cells that show it beyond doubt.
func newSpelling(cells []string, option string, likely byte) spelling {
	if mark, ok := map[string]byte{"point": '.', "comma": ','}[option]; ok {
		return spelling{mark: mark}
	}
	seen := map[byte]bool{}
	for _, cell := range cells {
		body, _ := bare(cell)
		if isNumeric(cell) && !doubtfulGroup().MatchString(body) {
			seen[decimalMark(body)] = true
		}
	}
	switch {
	case seen['.'] && seen[',']:
		return spelling{}
	case seen['.']:
		return spelling{mark: '.'}
	case seen[',']:
		return spelling{mark: ','}
	}
	return spelling{likely: likely}
}

// decimalMark returns the decimal mark that a number implies, or 0.
func decimalMark(body string) byte {
	switch {
	case commaGroups().MatchString(body):
		return '.'
	case pointGroups().MatchString(body), strings.Contains(body, ","):
		return ','
	case strings.Contains(body, "."):
		return '.'
	}
	return 0
}

// bare strips all but digits and marks, and returns the factor that the rest stood for.
func bare(cell string) (body string, factor *big.Rat) {
	body, factor = unquoted(cell), big.NewRat(1, 1)
	if rest, ok := strings.CutSuffix(body, "%"); ok {
		body, factor = strings.TrimSpace(rest), big.NewRat(1, 100)
	}
	body = currency().ReplaceAllString(body, "")
	switch {
	case strings.HasPrefix(body, "(") && strings.HasSuffix(body, ")"):
		body, factor = body[1:len(body)-1], factor.Neg(factor)
	case strings.HasPrefix(body, "-"):
		body, factor = body[1:], factor.Neg(factor)
	case strings.HasSuffix(body, "-"):
		body, factor = body[:len(body)-1], factor.Neg(factor)
	default:
		body = strings.TrimPrefix(body, "+")
	}
	body = currency().ReplaceAllString(strings.TrimSpace(body), "")
	if spacedGroups().MatchString(body) {
		// The leading zero marks what follows a point or a comma as decimals.
		body = "0" + strings.NewReplacer(" ", "", "'", "", "’", "").Replace(body)
	}
	return body, factor
}

// unquoted removes the ways in which a spreadsheet is told that a cell is text.
func unquoted(cell string) string {
	cell = strings.Trim(strings.TrimSpace(files.Plain(cell)), "“”„")
	if inner, ok := strings.CutPrefix(cell, `="`); ok {
		return strings.TrimSuffix(inner, `"`)
	}
	return strings.TrimSpace(strings.TrimLeft(cell, "'‘’"))
}

func isNumeric(cell string) bool {
	if !strings.ContainsAny(cell, "0123456789"+vulgarFractions) {
		return false
	}
	_, err := spelling{mark: '.'}.read(cell)
	return err == nil
}

func (s spelling) read(cell string) (*big.Rat, error) {
	body, factor := bare(cell)
	noNumber := fmt.Errorf("%s is no number", english.Quote(cell))
	if strings.HasPrefix(body, "-") || strings.HasPrefix(body, "+") {
		return nil, noNumber
	}
	if strings.ContainsAny(body, "/"+vulgarFractions) {
		value, ok := readFraction(body)
		if !ok {
			return nil, noNumber
		}
		return factor.Mul(factor, value), nil
	}
	mark := decimalMark(body)
	if doubtfulGroup().MatchString(body) {
		mark = s.mark
		if mark == 0 && strings.IndexByte(body, s.likely) >= 0 {
			mark = s.likely
		}
		if mark == 0 {
			return nil,
				fmt.Errorf("%s may have decimals or thousands; say which with --decimal point or --decimal comma",
					english.Quote(cell))
		}
	}
	if commaGroups().MatchString(body) || pointGroups().MatchString(body) {
		body = strings.ReplaceAll(body, map[byte]string{'.': ",", ',': "."}[mark], "")
	}
	body = strings.Replace(body, ",", ".", 1)
	if !decimalNumber().MatchString(body) {
		return nil, noNumber
	}
	value, err := ParseNumber(body)
	if err != nil {
		return nil, err
	}
	return factor.Mul(factor, value), nil
}

// vulgarFractions are what a word processor makes of 1/4, 1/2 and 3/4.
const vulgarFractions = "¼½¾"

var (
	fraction       = lazy.Regexp(`^(?:([0-9]{1,18}) +)?([0-9]{1,18}) */ *([0-9]{1,18})$`)
	spellFractions = strings.NewReplacer("¼", " 1/4", "½", " 1/2", "¾", " 3/4")
)

// readFraction reads 1/3, 1 1/2 or 1½.
func readFraction(text string) (*big.Rat, bool) {
	match := fraction().FindStringSubmatch(strings.TrimSpace(spellFractions.Replace(text)))
	if match == nil {
		return nil, false
	}
	var parts [3]int64
	for i := range parts {
		parts[i], _ = strconv.ParseInt(match[i+1], 10, 64) // a missing whole part is 0
	}
	if parts[2] == 0 {
		return nil, false
	}
	value := big.NewRat(parts[1], parts[2])
	return value.Add(value, big.NewRat(parts[0], 1)), true
}
