package cli

import (
	"path/filepath"
	"strings"
	"testing"
)

func TestManualRecipesAreTheGallerysFiles(t *testing.T) {
	root := repository(t)
	gallery := filepath.Join(root, "assets", "gallery")

	shown := map[string]bool{}
	for _, match := range runnable.FindAllStringSubmatch(readText(t, filepath.Join(root, "docs", "recipes.md")), -1) {
		name := match[runnable.SubexpIndex("name")]
		if !strings.HasSuffix(name, ".toml") {
			continue
		}

		shown[name] = true
		if want := readText(t, filepath.Join(gallery, name)); match[runnable.SubexpIndex("content")] != want {
			t.Errorf("the recipe %s differs from the gallery's file:\n%s", name, want)
		}
	}

	for _, path := range filesUnder(t, gallery) {
		if name := filepath.Base(path); strings.HasPrefix(name, "classic-") && !shown[name] {
			t.Errorf("%s has no recipe", name)
		}
	}
}
