package figure

import (
	"io"
	"os"
	"path/filepath"
	"testing"
)

func TestAnAbandonedDraftLeavesTheOldFile(t *testing.T) {
	t.Cleanup(func() { drafts = draftSet{} })

	folder := t.TempDir()
	path := filepath.Join(folder, "a.toml")
	if err := saveText(path, []byte("old")); err != nil {
		t.Fatal(err)
	}

	err := writeWhole(path, func(w io.Writer) error {
		AbandonDrafts()
		if files, _ := os.ReadDir(folder); len(files) != 1 {
			t.Errorf("an exit would now leave %v", files)
		}

		_, err := io.WriteString(w, "new")
		return err
	})

	later := saveText(path, []byte("later"))
	if kept, _ := os.ReadFile(path); err == nil || later == nil || string(kept) != "old" {
		t.Errorf("the file holds %q, after %v and %v", kept, err, later)
	}
}
