package figure

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"horocycle/render"
	"horocycle/render/camera"
)

// printBeside exports a lesson whose one page is a continued fraction, and returns the folder of its a.pdf.
func printBeside(t *testing.T, beside string) (string, error) {
	t.Helper()

	const file = "version = 1\n[[pages]]\nbeside = %q\nlayers = []\ntopic = {name = 'cf', input = 'phi', terms = '60'}"
	d, err := parseDocument(t.Context(), fmt.Appendf(nil, file, beside))
	if err != nil {
		t.Fatal(err)
	}
	if back, err := parseDocument(t.Context(), d.Lesson.Marshal()); err != nil || !back.Lesson.Equal(d.Lesson) {
		t.Errorf("beside = %q is not read back: %v", beside, err)
	}

	folder := t.TempDir()
	options := render.Options{Size: camera.Size{W: 960, H: 520}}
	return folder, d.Lesson.Export(t.Context(), Output{Path: filepath.Join(folder, "a.pdf"), Options: options})
}

func TestAPageIsPrintedWithWhatStandsBesideIt(t *testing.T) {
	for _, c := range []struct{ beside, has, lacks string }{
		{"", "Convergents", "Steps"},
		{"Convergents", "Convergents", "Steps"},
		{"steps", "Steps", "Convergents"},
		{"chart", "convergent", "Convergents"},
		{"answer", "Number", "Steps"},
		{"nothing", "", "Number"},
	} {
		folder, err := printBeside(t, c.beside)
		if err != nil {
			t.Fatal(err)
		}

		text := tool(t, folder, "pdftotext", "a.pdf", "-")
		if !strings.Contains(text, c.has) || strings.Contains(text, c.lacks) {
			t.Errorf("beside = %q should print %q and not %q:\n%s", c.beside, c.has, c.lacks, text)
		}
		if images := tool(t, folder, "pdfimages", "-list", "a.pdf"); strings.Contains(images, "image") {
			t.Errorf("beside = %q prints pixels:\n%s", c.beside, images)
		}
	}
}

func TestALongRowLeavesRoomBesideAPicture(t *testing.T) {
	const file = "version = 1\n[[pages]]\nlayers = []\n" +
		"topic = {name = 'binform', input = '[2^99,3^70,5^50,7^40,6^50,3^71,2^98,7^41,5^49]'}"
	d, err := parseDocument(t.Context(), []byte(file))
	if err != nil {
		t.Fatal(err)
	}

	folder, options := t.TempDir(), render.Options{Size: camera.Size{W: 960, H: 520}}
	if err := d.Lesson.Export(t.Context(), Output{Path: filepath.Join(folder, "a.pdf"), Options: options}); err != nil {
		t.Fatal(err)
	}

	// The first coefficient, 2⁹⁹, is printed, and the last, 5⁴⁹, is left out.
	const first, last = "602688", "453125"
	text := tool(t, folder, "pdftotext", "a.pdf", "-")
	if !strings.Contains(text, first) || strings.Contains(text, last) || !strings.Contains(text, "Substitution") {
		t.Errorf("the page has\n%s", text)
	}
}

func TestAPartThatTheAnswerLacksIsRefused(t *testing.T) {
	_, err := printBeside(t, "cusps")
	if err == nil || !strings.Contains(err.Error(), `page 1: beside = "cusps"`) ||
		!strings.Contains(err.Error(), "chart") {
		t.Errorf("the error is %v", err)
	}
}

func TestAMistypedPartIsFoundOnOpening(t *testing.T) {
	open := func(beside string) (Document, error) {
		const file = "version = 1\n[[pages]]\nbeside = %q\ntopic = {name = 'cf', input = 'phi'}"

		path := filepath.Join(t.TempDir(), "a.toml")
		if err := os.WriteFile(path, fmt.Appendf(nil, file, beside), 0o600); err != nil {
			t.Fatal(err)
		}
		return Open(t.Context(), path)
	}

	for _, slip := range []string{"stpes", "convergent", "nothin"} {
		if _, err := open(slip); err == nil || !strings.Contains(err.Error(), "convergents, ") {
			t.Errorf("beside = %q: %v", slip, err)
		}
	}

	for beside, notes := range map[string]int{"Convergents": 0, "table": 0, "cusps": 1} {
		if d, err := open(beside); err != nil || len(d.Notes) != notes {
			t.Errorf("beside = %q: %v, with the notes %q", beside, err, d.Notes)
		}
	}
}
