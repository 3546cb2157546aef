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

const (
	glossaryPage = "../../../docs/glossary.md"
	glossaryMark = "<!-- The rest is made from app/internal/topics/glossary.go: " +
		"run that package's tests with -update. -->\n"
)

// glossaryTables returns the terms in Markdown: first those of all topics, and then those of only some.
func glossaryTables() string {
	terms := slices.Clone(glossary)
	slices.SortStableFunc(terms, func(a, b Term) int {
		return cmp.Compare(strings.ToLower(a.Name), strings.ToLower(b.Name))
	})

	general := "\n## Mathematics\n\n| term | meaning |\n|---|---|\n"
	special := "\n## Terms of particular topics\n\n| term | topics | meaning |\n|---|---|---|\n"
	for _, term := range terms {
		meaning := strings.ReplaceAll(term.Meaning, "|", `\|`)
		if term.topics == nil {
			general += fmt.Sprintf("| %s | %s |\n", term.Name, meaning)
		} else {
			special += fmt.Sprintf("| %s | `%s` | %s |\n", term.Name, strings.Join(term.topics, "`, `"), meaning)
		}
	}
	return general + special
}

func TestManualHasTheProgramsGlossary(t *testing.T) {
	page, err := os.ReadFile(glossaryPage)
	if err != nil {
		t.Fatal(err)
	}

	written, made, _ := strings.Cut(strings.ReplaceAll(string(page), "\r\n", "\n"), glossaryMark)
	if made == glossaryTables() {
		return
	}

	if !*golden.Update {
		t.Fatal("docs/glossary.md differs from glossary.go; run this test with -update")
	}
	if err := os.WriteFile(glossaryPage, []byte(written+glossaryMark+glossaryTables()), 0o644); err != nil {
		t.Fatal(err)
	}
}
