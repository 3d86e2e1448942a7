package main

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// Each of these files was once misread or refused.
func TestOrdinaryCardFiles(t *testing.T) {
	const optimum46 = `(?m)^  999   46\.0000$`
	file := func(name string) string { return filepath.Join("testdata", "cardfiles", name) }
	monitorJob, err := os.ReadFile(file("convert-monitor-job.crd"))
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		name, command string
		status        int
		out           string // a pattern
		note          string // part of standard error, which is empty if this is
	}{
		{"seq-not-on-first-card.deck", "run", 1, `  999   14\.4951`, "card 2, columns 71-80: the sequence number"},
		{"extra-number-before-name.deck", "run", 0, `  999    3\.0000`, `"16." is never read`},
		{"cards-out-of-sequence.deck", "run", 0, `  999   24\.0000`, "card 4, columns 73-80: this card is out of"},
		{"label-card-lost.deck", "run --batch", 0, `\f`, "card 6: this label card (column labels) is blank"},
		{"tabbed-cards-as-titles.deck", "run --program memo484", 2, `^$`, "card 1, column 7: a tab"},
		{"record-mark.deck", "run", 0, optimum46, ""},
		{"record-mark-3.deck", "run", 1, `(?s)ER F7.*  101    0\.0000   -1\.0000`, `"4000]" has a flagged zero`},
		{"convert-monitor-job.crd", "cards --to text", 0, `^\|\|JOB\n(.+\n){13}$`, ""},
		{"commercial-keys.deck", "cards --to text", 0, `^ +DIMENSION A\(14,14\).*\n.*\n.*\n +X=A\(1,1\)\+2\.\n`, ""},
		{"bad-deck-ends-batch.deck", "run --batch", 2, `^[^\f]+\f[^\f]+\f[^\f]+$`, "1 of 4 decks refused: deck 2"},
		{"bad-deck-ends-batch.deck", "check --batch", 2, `4 decks: 3 agree.* 1 refused`, "deck 2, which begins"},
		{"029-plus.h80", "run", 0, optimum46, "12-6-8 are the 029 keypunch's plus sign"},
		{"plus-zero.crd", "run", 0, `-1\.0000   20\.0000`, "12-0 are a zero"},
		{"binary-without-blanks.crd", "cards --to text", 0, `^(3141592653){8}\n[0-9]{80}\n$`, ""},
		{"museum-column-binary.cb", "run", 0, optimum46, ""},
		{"simh-tilde-lines.deck", "cards --to text", 0, `^([^~\n]+\n){6}$`, "~eof is a simulator's end mark"},
		{"cbn-tape-mark.cbn", "run", 0, optimum46, "end-of-file mark"},
		{"source-taken-for-sizes.deck", "run --program bulletin493", 0, optimum46, "cards 1-8 are control cards and"},
		{"header-card-of-numbers.deck", "run", 0, optimum46, `"11 04 68" was passed over as a title`},
		{"other-binary-forms-2.crd", "run", 0, `  999   53\.9999`, "bytes of each column seem swapped"},
		{"padding-and-line-ends.deck", "run", 0, optimum46, ""},
	} {
		var out, said strings.Builder
		command := lp68(t, append(strings.Fields(c.command), file(c.name))...)
		command.Stdout, command.Stderr = &out, &said
		status := statusOf(command.Run())
		noted := strings.Contains(said.String(), c.note) && (c.note != "" || said.Len() == 0)
		if status != c.status || !regexp.MustCompile(c.out).MatchString(out.String()) || !noted {
			t.Errorf("%s %s: exit status %d\n%s%s", c.command, c.name, status, &out, &said)
		}
	}
	again, err := lp68(t, "cards", "--to", "simh", file("convert-monitor-job.crd")).CombinedOutput()
	if err != nil || string(again) != string(monitorJob) {
		t.Errorf("the job of 14 cards became %d bytes (%v)", len(again), err)
	}
}
