package app

import (
	"os/exec"
	"slices"
	"strings"
	"testing"
)

func TestFoldersImportOnlyWhatLiesBeneathThem(t *testing.T) {
	allowed := map[string][]string{
		"geometry": {"geometry"}, "algorithms": {"geometry", "algorithms"}, "render": {"geometry", "algorithms", "render"},
		"app": {"geometry", "algorithms", "render", "app", "assets"}, "assets": {}, "": {"app"},
	}
	folder := func(path string) string { return strings.Split(path+"/", "/")[1] }
	out, err := exec.Command("go", "list", "-f", `{{.ImportPath}} {{join .Imports " "}} {{join .TestImports " "}}`, "horocycle/...").Output()
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(out)) {
		paths := strings.Fields(line)
		for _, path := range paths[1:] {
			ours, fyne := strings.HasPrefix(path, "horocycle/"), strings.HasPrefix(path, "fyne.io/")
			if ours && !slices.Contains(allowed[folder(paths[0])], folder(path)) || fyne && paths[0] != "horocycle/app/internal/window" {
				t.Errorf("%s imports %s", paths[0], path)
			}
		}
	}
}
