package figure

import (
	"cmp"
	"context"
	"fmt"
	"io/fs"
	"path"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"horocycle/app/internal/notation/read"
	"horocycle/app/internal/topics"
	"horocycle/assets"
	"horocycle/render"
)

// Entry is a figure or a lesson that comes with the program.
type Entry struct {
	Name    string
	Subject string // of a figure
	Document
}

// shelves are the gallery's subjects, each with patterns for its figures' names. A figure stands at the first pattern
// that it matches.
var shelves = []struct {
	subject  string
	patterns []string
}{
	{"Highlights", []string{
		"classic-portrait", "sphere-j", "hecke-12", "classic-dedekind",
		"lambda", "golden-path", "floor-163", "hecke-j",
	}},
	{"Classic figures, ready for a paper", []string{"classic-domain", "classic-*"}},
	{"The modular tessellation", []string{"reduction", "ponweiser-2.[1-3]*"}},
	{"Subgroups and normal polygons", []string{"gamma0-*", "gamma-*", "ponweiser-2.*"}},
	{"Möbius maps and their flows", []string{"ponweiser-1.*", "ponweiser-3.[1-3]", "ponweiser-3.[1-3]-*"}},
	{"Ford disks and continued fractions", []string{"ford-*", "golden-*", "ponweiser-3.[45]*"}},
	{"Modular functions", []string{"delta", "level-*", "ponweiser-3.*"}},
	{"Hecke groups", []string{"hecke-*", "pohl-spratte-*"}},
	{"Quadratic forms and sails", []string{"karpenkov-*", "fine-*"}},
	{"The Farey tree", []string{"topograph-*", "class-group-*", "stern-brocot*", "cutting-*", "farey-*", "dessin-*"}},
	{"Binary forms and upper half-space", []string{"kalker-*"}},
}

// shelve returns the subject of a figure's name and its place among all the patterns, or "" if it matches none.
func shelve(name string) (subject string, place int) {
	for _, shelf := range shelves {
		for _, pattern := range shelf.patterns {
			if matches, _ := path.Match(pattern, name); matches {
				return shelf.subject, place
			}
			place++
		}
	}
	return "", place
}

// Gallery returns the figures that come with the program, by subject.
var Gallery = sync.OnceValue(func() []Entry {
	entries := embedded("gallery")

	places := map[string]int{}
	for k, entry := range entries {
		entries[k].Subject, places[entry.Name] = shelve(entry.Name) // a test holds each to have a subject
	}

	slices.SortFunc(entries, func(a, b Entry) int {
		return cmp.Or(places[a.Name]-places[b.Name], strings.Compare(sortKey(a.Name), sortKey(b.Name)))
	})
	return entries
})

var digits = regexp.MustCompile(`\d+`)

// sortKey pads the numbers in a name, so that 3.10 follows 3.9.
func sortKey(name string) string {
	return digits.ReplaceAllStringFunc(name, func(number string) string { return fmt.Sprintf("%04s", number) })
}

// Lessons returns the lessons that come with the program, in their order.
var Lessons = sync.OnceValue(func() []Entry {
	entries := embedded("lessons")
	slices.SortFunc(entries, func(a, b Entry) int { return strings.Compare(sortKey(a.Name), sortKey(b.Name)) })
	return entries
})

func embedded(folder string) []Entry {
	files, _ := fs.Glob(assets.Files, folder+"/*.toml")

	entries := make([]Entry, len(files))
	for k, file := range files {
		data, _ := assets.Files.ReadFile(file)
		d, err := parseDocument(context.Background(), data) // our own files are quick to check
		if err != nil {
			panic(fmt.Sprintf("%s: %v", file, err)) // embedded, and read by the tests
		}
		entries[k] = Entry{Name: strings.TrimSuffix(path.Base(file), ".toml"), Document: d}
	}
	return entries
}

// Matches reports whether each word of a search is somewhere in the entry's names, or in what its figure shows.
func (e Entry) Matches(search string) bool {
	f := e.Figure
	texts := []string{e.Name, e.Subject, e.Lesson.Title, f.Title, f.Credit, f.Group, f.View.Model.String()}
	for _, subject := range topics.Subjects() {
		for _, t := range subject.Topics {
			if t.Name == f.Topic.Name {
				texts = append(texts, subject.Title, t.Title)
			}
		}
	}

	if group, err := read.Group(f.Group); err == nil && group.IsSubgroup() {
		texts = append(texts, "congruence subgroup") // as all in the gallery are
	}
	if f.Layers.Has(render.Function) {
		texts = append(texts, "portrait modular function", f.Function)
		if strings.Contains(f.Function, "J") {
			texts = append(texts, "Klein's j-invariant")
		}
	}
	for _, layer := range render.Layers() {
		if f.Layers.Has(layer) {
			texts = append(texts, layer.Title())
		}
	}

	all := searchable(strings.Join(texts, " "))
	return !slices.ContainsFunc(strings.Fields(searchable(search)), func(word string) bool {
		return !strings.Contains(all, word)
	})
}

var spelledOut = strings.NewReplacer("γ", "gamma", "λ", "lambda", "δ", "delta", "η", "eta", "π", "pi", "–", "-")

// searchable writes a text as it can be typed on any keyboard: Möbius as mobius, and Γ₀ as gamma0.
func searchable(text string) string {
	withoutAccents := strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) {
			return -1
		}
		return r
	}, norm.NFKD.String(text))

	return spelledOut.Replace(strings.ToLower(withoutAccents))
}
