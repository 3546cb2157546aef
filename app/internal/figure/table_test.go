package figure

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
)

func TestOnlyAFileIsAdaptedToSpreadsheets(t *testing.T) {
	cells := []string{"4λ", "-3", "-λ+2", "1/2", "[1, -2]"}
	table := &topic.Table{Rows: len(cells), Columns: []topic.Column{{
		Title: "value",
		Cell:  func(row int) write.Value { return write.Text(cells[row]) },
	}}}

	var plain strings.Builder
	if err := WriteTable(&plain, table); err != nil || plain.String() != "value\n4λ\n-3\n-λ+2\n1/2\n\"[1, -2]\"\n" {
		t.Errorf("%q, %v", plain.String(), err)
	}

	path := filepath.Join(t.TempDir(), "a.csv")
	if err := ExportTable(t.Context(), table, path); err != nil {
		t.Fatal(err)
	}
	file, err := os.ReadFile(path)
	if err != nil || string(file) != "\ufeffvalue\n4λ\n-3\n\" -λ+2\"\n\" 1/2\"\n\"[1, -2]\"\n" {
		t.Errorf("%q, %v", file, err)
	}
}
