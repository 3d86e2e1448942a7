// Package advice rewords lp68's notes for the page. They are written for the command, and advise
// its flags, which a visitor does not have. Each such piece of advice becomes what the page offers.
package advice

import (
	"regexp"
	"strings"

	"github.com/lp68/lp68/internal/lazy"
	"github.com/lp68/lp68/internal/notes"
)

type rewording struct {
	pattern func() *regexp.Regexp
	with    string
}

func reword(pattern, with string) rewording { return rewording{lazy.Regexp(pattern), with} }

// rewordings are applied in order.
var rewordings = []rewording{
	// The program, the array and the machine.
	reword(`use --dimension (\d+)x(\d+) --core (\d+)000`,
		"under Storage, set $1 rows, $2 columns and a machine of $3,000 digits"),
	reword(`use --dimension (\d+)x(\d+)`, "under Storage, set $1 rows and $2 columns"),
	reword(`no --dimension or --core`, "no array or machine"),
	reword(`any --dimension or --core`, "any array or machine"),
	reword(`--core is 20000, 40000 or 60000`, "it had 20,000, 40,000 or 60,000"),
	reword(`try --program \w+`, "choose that program under Storage"),
	reword(`use --program \w+`, "choose the other program under Storage"),
	reword(`lp68 storage shows`, "Storage shows"),

	// The limits of a run.
	reword(`; raise --max-pivots, or give 0 for no limit`, ", but the page allows no more pivots"),
	reword(`Raise --max-pivots`, "The page allows no more pivots"),
	reword(`A higher --max-pivots may let it finish`, "More pivots than the page allows may let it finish"),
	reword(`; raise --max-statements, or give 0 for no limit`, ", and the page allows no more"),
	reword(`give the lines in a file with --keyboard`, "type the lines under the cards at the keypunch"),
	reword(`(for many decks in one file|if the file holds [a-z ]+,) use --batch`, "the page makes one run at a time"),
	reword(`; to go on with the deck at card \d+, use --batch`, ""),

	// Models.
	reword(`--relax lets it take any value`, `tick "Let integer variables take any value" to solve it all the same`),
	reword(`say which with --decimal point or --decimal comma`, "write it so that only one reading is possible"),
	reword(`; --constant \S+ gives the other sign`, "; change its sign in the file if the other is meant"),
	reword(`give --input matrix`, "take the header away"),
	reword(`For a transportation table, give --input transport`, "The page takes no transportation table"),
	reword(`convert it with glpsol --check .*`, "have GLPK convert it to the CPLEX LP format"),
	reword(`lp68 punch makes a deck`, `"Your own" makes a deck`),
	reword(`use lp68 punch`, `have it punched under "Your own"`),
	reword(`as lp68 punch --legend writes it`, "that lp68 has written"),
	reword(`The legend that lp68 punch --legend writes supplies`, `A model that is punched under "Your own" keeps`),

	// The verdict is on the page already.
	reword(` lp68 check shows (why the run never gets there|where the run went wrong|both sets)\.`, ""),
	reword(`lp68 check gives the true one`, "the verdict gives the true one"),
}

// ForPage returns a note's text with the page's own advice in it.
func ForPage(text string) string {
	if !strings.Contains(text, "--") && !strings.Contains(text, "lp68 ") {
		return text
	}
	for _, r := range rewordings {
		text = r.pattern().ReplaceAllString(text, r.with)
	}
	return text
}

// NotesForPage returns copies of notes, each with the page's own advice.
func NotesForPage(list []notes.Note) []notes.Note {
	reworded := []notes.Note{}
	for _, note := range list {
		note.Text = ForPage(note.Text)
		reworded = append(reworded, note)
	}
	return reworded
}
