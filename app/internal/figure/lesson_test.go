package figure

import (
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// tool runs a program in a folder, and returns what it prints.
func tool(t *testing.T, folder, name string, args ...string) string {
	t.Helper()
	cmd := exec.Command(name, args...)
	cmd.Dir = folder
	out, err := cmd.CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v; make test installs what is needed\n%s", name, err, out)
	}
	return string(out)
}

func TestLessonsAreWrittenBackAndPrinted(t *testing.T) {
	folder := t.TempDir()
	for _, entry := range Lessons() {
		l := entry.Lesson
		back, err := parseDocument(t.Context(), l.Marshal())
		if err != nil || !back.Lesson.Equal(l) || len(l.Pages) < 5 || len(l.Pages) > 15 {
			t.Errorf("%s has %d pages, and is read back with %v", entry.Name, len(l.Pages), err)
		}

		o := outputOnPaper(t, filepath.Join(folder, "a.pdf"), "240x130", 0)
		o.Scale = 0.3
		if err := l.Export(t.Context(), o); err != nil {
			t.Fatalf("%s: %v", entry.Name, err)
		}
		printed := strings.Split(tool(t, folder, "pdftotext", "a.pdf", "-"), "\f")
		for k, page := range l.Pages {
			if !strings.Contains(printed[k], page.Figure.Title) {
				t.Errorf("%s: page %d lacks its title, and has %q", entry.Name, k+1, printed[k])
			}
		}
	}
}

func TestLessonOfVersion1Opens(t *testing.T) {
	d, err := Open(t.Context(), "testdata/version1-lesson.toml")
	if err != nil || len(d.Lesson.Pages) != 3 {
		t.Fatal(err, d)
	}
	marks, subgroup, fraction := d.Lesson.Pages[0].Figure, d.Lesson.Pages[1].Figure, d.Lesson.Pages[2].Figure
	if len(marks.Marks) != len(MarkKinds()) || !marks.Marks[0].Math || marks.Marks[1].Color.A != 0x80 ||
		!slices.Equal(marks.Marks[3].Points, []string{"-1", "0", "1", "oo"}) ||
		marks.View.Tilt != -10.5 || subgroup.Moves != "12:S" || subgroup.Inputs()["color"] != "cosets" ||
		fraction.Inputs()["kind"] != "nearest" || fraction.Topic.Time != 2 {
		t.Errorf("it is read as\n%s", d.Lesson.Marshal())
	}
	if err := d.Lesson.Export(t.Context(), outputFor(t, "a.pdf", "90x60")); err != nil {
		t.Error(err)
	}
}
