package cli

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode"
)

// A page is a Markdown file of the manual.
type page struct {
	name string // from the top of the repository
	path string // absolute
	text string
}

func repository(t *testing.T) string {
	root, err := filepath.Abs("../../..")
	if err != nil {
		t.Fatal(err)
	}
	return root
}

func readText(t *testing.T, path string) string {
	t.Helper()

	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return strings.ReplaceAll(string(data), "\r\n", "\n")
}

func filesUnder(t *testing.T, folder string) (paths []string) {
	err := filepath.WalkDir(folder, func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			paths = append(paths, path)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return paths
}

// manualPages returns the pages at the top of the repository and under docs.
func manualPages(t *testing.T) (pages []page) {
	root := repository(t)
	top, _ := filepath.Glob(filepath.Join(root, "*.md"))

	for _, path := range append(top, filesUnder(t, filepath.Join(root, "docs"))...) {
		if filepath.Ext(path) == ".md" {
			name := filepath.ToSlash(path[len(root)+1:])
			pages = append(pages, page{name, path, readText(t, path)})
		}
	}
	return pages
}

var (
	fencedBlock = regexp.MustCompile("(?ms)^```.*?^```$")
	codeSpan    = regexp.MustCompile("`[^`\n]*`")
	heading     = regexp.MustCompile(`(?m)^#+ (.*)$`)
	linkTarget  = regexp.MustCompile(`\]\(([^)\s]+)\)|(?:src|href)="([^"]+)"`)
)

// links returns the targets of the page's links and images, except those on the web.
func (p page) links() (targets []string) {
	prose := codeSpan.ReplaceAllString(fencedBlock.ReplaceAllString(p.text, ""), "")
	for _, match := range linkTarget.FindAllStringSubmatch(prose, -1) {
		if target := match[1] + match[2]; !strings.Contains(target, "://") {
			targets = append(targets, target)
		}
	}
	return targets
}

// resolve returns the file that a link leads to, and the anchor in it.
func (p page) resolve(target string) (path, anchor string) {
	file, anchor, _ := strings.Cut(target, "#")
	if file == "" {
		return p.path, anchor
	}
	return filepath.Join(filepath.Dir(p.path), file), anchor
}

// anchors returns the names that GitHub gives to the headings of a text.
func anchors(text string) (names []string) {
	spell := func(r rune) rune {
		switch {
		case r == ' ':
			return '-'
		case r == '-', r == '_', unicode.IsLetter(r), unicode.IsDigit(r):
			return unicode.ToLower(r)
		}
		return -1
	}

	seen := map[string]int{}
	for _, match := range heading.FindAllStringSubmatch(fencedBlock.ReplaceAllString(text, ""), -1) {
		name := strings.Map(spell, match[1])
		if seen[name]++; seen[name] > 1 {
			name = fmt.Sprintf("%s-%d", name, seen[name]-1)
		}
		names = append(names, name)
	}
	return names
}

func TestManualLinksLeadSomewhere(t *testing.T) {
	for _, p := range manualPages(t) {
		for _, target := range p.links() {
			path, anchor := p.resolve(target)
			if _, err := os.Stat(path); err != nil {
				t.Errorf("%s: %s is missing", p.name, target)
			} else if anchor != "" && !slices.Contains(anchors(readText(t, path)), anchor) {
				t.Errorf("%s: no heading answers to %s", p.name, target)
			}
		}
	}
}

func TestManualPicturesAreShownAndCanBeRemade(t *testing.T) {
	root := repository(t)
	makefile := readText(t, filepath.Join(root, "Makefile"))

	shown, drawn := map[string]bool{}, map[string]bool{}
	for _, p := range manualPages(t) {
		for _, target := range p.links() {
			path, _ := p.resolve(target)
			shown[path] = true
		}
		for _, path := range p.drawnPictures() {
			drawn[path] = true
		}
	}

	for _, path := range filesUnder(t, filepath.Join(root, "docs", "images")) {
		name := filepath.ToSlash(path[len(root)+1:])
		if !shown[path] {
			t.Errorf("no page shows %s", name)
		}
		if !drawn[path] && !strings.Contains(makefile, name) {
			t.Errorf("neither a command on its page nor the Makefile makes %s", name)
		}
	}
}
