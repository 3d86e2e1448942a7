package grid

import (
	"fmt"
	"math"
	"math/big"
	"strconv"
	"strings"

	"github.com/lp68/lp68/internal/files"
	"github.com/lp68/lp68/internal/lazy"
	"github.com/lp68/lp68/internal/lp/model"
	"github.com/lp68/lp68/internal/notes/english"
)

// Spelling reads numbers as people and spreadsheets write them: with decimal
// commas, thousands marks, currency signs, percentages, brackets and fractions.
type Spelling struct {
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

// NewSpelling learns the decimal mark from those cells that show it beyond doubt.
func NewSpelling(texts []string, option string, likely byte) Spelling {
	if mark, ok := map[string]byte{"point": '.', "comma": ','}[option]; ok {
		return Spelling{mark: mark}
	}
	seen := map[byte]bool{}
	for _, text := range texts {
		body, _ := bare(text)
		if isNumeric(text) && !doubtfulGroup().MatchString(body) {
			seen[decimalMark(body)] = true
		}
	}
	switch {
	case seen['.'] && seen[',']:
		return Spelling{}
	case seen['.']:
		return Spelling{mark: '.'}
	case seen[',']:
		return Spelling{mark: ','}
	}
	return Spelling{likely: likely}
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

// bare strips a number of its sign, brackets, currency and percent sign, and returns the factor that they stood for.
func bare(text string) (body string, factor *big.Rat) {
	body, factor = Unquoted(text), big.NewRat(1, 1)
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

// Unquoted removes the ways in which a spreadsheet is told that a cell is text.
func Unquoted(text string) string {
	text = strings.Trim(strings.TrimSpace(files.Plain(text)), "“”„")
	if inner, ok := strings.CutPrefix(text, `="`); ok {
		return strings.TrimSuffix(inner, `"`)
	}
	return strings.TrimSpace(strings.TrimLeft(text, "'‘’"))
}

func isNumeric(text string) bool {
	if !strings.ContainsAny(text, "0123456789"+vulgarFractions) {
		return false
	}
	_, err := Spelling{mark: '.'}.Read(text)
	return err == nil
}

// Read returns the exact value of a number.
func (s Spelling) Read(text string) (*big.Rat, error) {
	body, factor := bare(text)
	noNumber := fmt.Errorf("%s is no number", english.Quote(text))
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
					english.Quote(text))
		}
	}
	if commaGroups().MatchString(body) || pointGroups().MatchString(body) {
		body = strings.ReplaceAll(body, map[byte]string{'.': ",", ',': "."}[mark], "")
	}
	body = strings.Replace(body, ",", ".", 1)
	if !model.IsNumber(body) {
		return nil, noNumber
	}
	value, err := model.ParseNumber(body)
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

// Rounding returns half a unit of a number's last decimal. A whole number is taken to be exact.
func (c Cell) Rounding() float64 {
	body, _ := bare(c.Text)
	mark := strings.LastIndexAny(body, ".,")
	if mark < 0 {
		return 0
	}
	return math.Pow10(mark+1-len(body)) / 2
}
