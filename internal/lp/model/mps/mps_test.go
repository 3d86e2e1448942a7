package mps_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/lp68/lp68/internal/testkit/testmodel"
)

const smallMPS = `NAME          SMALL
ROWS
 N  COST
 L  LAND
COLUMNS
    CORN      COST               -3.   LAND                2.
    OATS      COST               -1.   LAND                1.
RHS
    RHS       LAND                8.
BOUNDS
 UP BND       CORN                3.
 UP BND       OATS                1.
ENDATA
`

// changed returns smallMPS with pairs of old and new text.
func changed(pairs ...string) string { return strings.NewReplacer(pairs...).Replace(smallMPS) }

// numbered puts a sequence number at the end of each card.
func numbered(text, format string) (cards string) {
	for i, line := range strings.Split(strings.TrimSpace(text), "\n") {
		cards += fmt.Sprintf("%-72s"+format+"\n", line, 10*(i+1))
	}
	return cards
}

func TestFormsOfMPS(t *testing.T) {
	const shortBound, oatsBound = " UP BND OATS 1", " UP BND       OATS                1."
	testmodel.WantModel(t, "min -3 -1; 2 1 <=8; x1 <=3; x2 <=1",
		smallMPS,
		numbered(smallMPS, "%08d"), numbered(smallMPS, "PLAN%04d"), numbered(smallMPS, "%8d"), numbered(smallMPS,
			"A %d"),
		numbered(changed("LAND", "L ND", "RHS\n", "\n* the limits\nRHS\n"), "%08d"),
		changed(oatsBound, shortBound),
		changed("OATS", "O", "BND ", "B   ", "O      ", "O         ", oatsBound, " UP B O 1"),
		changed(oatsBound, shortBound, "LAND", "L ND"),
		changed("LAND                8.", "LAND 8"),
		changed("2.\n", "2. the first crop\n", "3.\n", "3. at most\n"),
		changed("LAND                1.", "LAND 1 crop"),
		changed("RHS\n", "RHS           RHS\n"),
		smallMPS+"Thank you.\n",
		changed("CORN", "$ORN", "LAND", "$AND", "RHS\n", "RHS\n $ the limits\n"),
	)
	testmodel.WantNotes(t, [][2]string{
		{numbered(smallMPS, "%08d"), ""},
		{changed("2.\n", "2. LAND 7\n"), `"LAND 7" is passed over`},
		{changed("BND       OATS", "OTHER     OATS"), "only the first BOUNDS vector"},
		{smallMPS + "Thank you.\n", "what follows ENDATA"},
		{"*SENSE:Maximize\n" + smallMPS, "solvers ignore it"},
	})
	testmodel.WantRefusals(t, [][2]string{
		{changed("ENDATA\n", ""), "without ENDATA"},
		{changed("RHS       LAND", "RHS       LEND"), `model:9: the row "LEND" is not in ROWS`},
		{changed("RHS\n", "QUADOBJ\n"), "no section of a linear program"},
		{changed(oatsBound, " UP BND OATS"), "model:12"},
		{changed(" L  LAND", " L  LAND in acres or hectares"), "model:4"},
	})
}

func TestMarkedIntegers(t *testing.T) {
	const head = "NAME\nROWS\n N z\n L a\nCOLUMNS\n M 'MARKER' 'INTORG'\n x z -9 a 3\n M 'MARKER' 'INTEND'\n y a 1\n" +
		"RHS\n r a 12\nBOUNDS\n"
	for bound, want := range map[string]string{
		"": "; x1 <=1", " UP b x 3\n": "; x1 <=3", " PL b x\n": "", " LO b x 2\n": "; x1 >=2", " FR b x\n": "; x1 free",
		" UP b y 3\n": "; x1 <=1; x2 <=3", " UP b x 0\n BV b x\n": "; x1 <=0",
	} {
		testmodel.WantModel(t, "min -9 0; 3 1 <=12"+want, head+bound+"ENDATA\n")
	}
	testmodel.WantNotes(t, [][2]string{
		{head + " LO b x 2\nENDATA\n", "glpsol would take 1"},
		{head + " UP b x 3\n BV b x\nENDATA\n", "bounds beyond 0 and 1"},
		{head + " LO b x 2\n UP b x 3\nENDATA\n", ""},
	})
}
