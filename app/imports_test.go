package app

import (
	"os/exec"
	"slices"
	"strings"
	"testing"
)

// testSupport may be imported by any test, and by nothing else.
const testSupport = "internal/misuse"

// beneath lists what each part of the program may import of ours, beside its own packages.
// A part is a folder with all the packages under it; the longest name that fits counts.
var beneath = func() map[string][]string {
	with := func(lower []string, more ...string) []string { return slices.Concat(lower, more) }

	const internal, flat, png = "app/internal/", "internal/flat", "internal/pngfile"
	mathematics := []string{"geometry", "algorithms"}
	background := "internal/background"
	notation := with(mathematics, internal+"notation/write", internal+"notation/read")
	topic := with(notation, "render", internal+"topic")
	family := with(topic, internal+"topics/internal", background)
	figure := with(topic, internal+"topics", internal+"topics/groups", internal+"topics/functions",
		internal+"movie", "assets", png)
	front := with(topic, internal+"topics", internal+"figure", "assets")

	parts := map[string][]string{
		"geometry":   nil,
		"algorithms": {"geometry", flat, background},
		"render":     with(mathematics, flat, png),
		flat:         nil,
		png:          nil,
		background:   nil,
		"assets":     nil,
		testSupport:  nil,

		internal + "golden":           nil,
		internal + "locale":           nil,
		internal + "movie":            nil,
		internal + "notation/write":   mathematics,
		internal + "notation/read":    notation,
		"app/parse":                   notation,
		internal + "topic":            topic,
		internal + "topics/internal":  topic,
		internal + "topics":           {internal + "topic"},
		internal + "figure":           figure,
		internal + "editor":           with(front, png),
		internal + "cli":              front,
		internal + "window":           with(front, internal+"editor"),
		internal + "topics/topictest": with(front, internal+"cli", internal+"golden"),
		"app": {
			internal + "cli", internal + "window", internal + "locale", internal + "figure",
		},
		"": {"app"},
	}
	for _, name := range []string{"binary", "forms", "fractions", "functions", "groups", "mobius"} {
		parts[internal+"topics/"+name] = family
		parts[internal+"topics"] = append(parts[internal+"topics"], internal+"topics/"+name)
	}
	return parts
}()

// partOf returns the part that a package of ours belongs to.
func partOf(importPath string) string {
	folder := strings.TrimPrefix(strings.TrimPrefix(importPath, "horocycle"), "/")
	for {
		if _, isPart := beneath[folder]; isPart {
			return folder
		}
		folder = folder[:max(0, strings.LastIndex(folder, "/"))]
	}
}

func isOurs(importPath string) bool { return strings.HasPrefix(importPath, "horocycle/") }

// listed returns each of our packages with the import paths that a template of go list gives.
func listed(t *testing.T, template string) map[string][]string {
	out, err := exec.Command("go", "list", "-f", "{{.ImportPath}} "+template, "horocycle/...").Output()
	if err != nil {
		t.Fatal(err)
	}

	packages := map[string][]string{}
	for line := range strings.Lines(string(out)) {
		paths := strings.Fields(line)
		packages[paths[0]] = paths[1:]
	}
	return packages
}

func TestPartsImportOnlyWhatLiesBeneathThem(t *testing.T) {
	for importer, imports := range listed(t, `{{join .Imports " "}}`) {
		part := partOf(importer)
		for _, imported := range imports {
			if isOurs(imported) && partOf(imported) != part && !slices.Contains(beneath[part], partOf(imported)) {
				t.Errorf("%s imports %s", importer, imported)
			}
		}
	}
}

func TestTheLibrarysTestsNeedNothingAboveIt(t *testing.T) {
	for importer, imports := range listed(t, `{{join .TestImports " "}} {{join .XTestImports " "}}`) {
		part := partOf(importer)
		if strings.HasPrefix(part, "app") {
			continue
		}

		allowed := slices.Concat(beneath[part], []string{part, testSupport})
		for _, imported := range imports {
			if isOurs(imported) && !slices.Contains(allowed, partOf(imported)) {
				t.Errorf("the tests of %s import %s", importer, imported)
			}
		}
	}
}

func TestOnlyTheWindowNeedsFyne(t *testing.T) {
	isFyne := func(importPath string) bool { return strings.HasPrefix(importPath, "fyne.io/") }

	for importer, dependencies := range listed(t, `{{join .Deps " "}} {{join .TestImports " "}}`) {
		windowed := []string{"horocycle", "horocycle/app", "horocycle/app/internal/window"}
		opensWindow := slices.Contains(windowed, importer)
		if slices.ContainsFunc(dependencies, isFyne) != opensWindow {
			t.Errorf("%s needs Fyne: %v", importer, !opensWindow)
		}
	}
}
