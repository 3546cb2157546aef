package topics

import (
	"cmp"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"horocycle/app/internal/golden"
)

// generatedMark ends the part of a page that is written by hand.
const generatedMark = "<!-- The rest is made from app/internal/topics/glossary.go: " +
	"run that package's tests with -update. -->\n"

// glossaryTables returns the terms in Markdown: those of all topics, and those of only some.
func glossaryTables() (general, special string) {
	terms := slices.Clone(glossary)
	slices.SortStableFunc(terms, func(a, b Term) int {
		return cmp.Compare(strings.ToLower(a.Name), strings.ToLower(b.Name))
	})

	general = "\n| term | meaning |\n|---|---|\n"
	special = "\n| term | topics | meaning |\n|---|---|---|\n"
	for _, term := range terms {
		meaning := strings.ReplaceAll(term.Meaning, "|", `\|`)
		if term.topics == nil {
			general += fmt.Sprintf("| %s | %s |\n", term.Name, meaning)
		} else {
			special += fmt.Sprintf("| %s | `%s` | %s |\n", term.Name, strings.Join(term.topics, "`, `"), meaning)
		}
	}
	return general, special
}

func TestManualHasTheProgramsGlossary(t *testing.T) {
	general, special := glossaryTables()

	expectPageToEndIn(t, "../../../docs/glossary.md", general)
	expectPageToEndIn(t, "../../../docs/topic-terms.md", special)
}

func expectPageToEndIn(t *testing.T, path, table string) {
	page, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}

	written, made, _ := strings.Cut(strings.ReplaceAll(string(page), "\r\n", "\n"), generatedMark)
	if made == table {
		return
	}

	if !*golden.Update {
		t.Fatalf("%s differs from glossary.go; run this test with -update", path)
	}
	if err := os.WriteFile(path, []byte(written+generatedMark+table), 0o644); err != nil {
		t.Fatal(err)
	}
}
