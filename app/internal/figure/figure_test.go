package figure

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"horocycle/render"
	"horocycle/render/camera"
)

func Example() {
	const text = "version = 1\ngroup = 'Hecke(5)'\n[view]\nwidth = 1e-300\ncenter = 'sqrt(3)'"

	f, _ := parseFigure(context.Background(), []byte(text))
	fmt.Println(f.Group, f.View.Width)
	// Output: hecke(5) 1e-300
}

func everyKey(t *testing.T) Figure {
	data, err := os.ReadFile("testdata/version1.toml")
	if err != nil {
		t.Fatal(err)
	}
	f, err := parseFigure(t.Context(), data)
	if err != nil || string(f.Marshal()) != string(data) {
		t.Fatalf("error %v; written back as\n%s", err, f.Marshal())
	}
	return f
}

func TestFigureSurvivesEveryFormat(t *testing.T) {
	f, ctx := everyKey(t), context.Background()
	f.Title = "</metadata> & \"50%\"\n\\ \x01\x7f λ"
	answer, err := f.Solve(ctx, nil)
	if err != nil {
		t.Fatal(err)
	}
	for _, name := range []string{"a.toml", "a.png", "a.svg"} {
		path := filepath.Join(t.TempDir(), name)
		if name == "a.toml" {
			err = f.Save(path)
		} else {
			_, err = f.Export(ctx, nil, answer, outputOnPaper(t, path, "90x60", 0))
		}
		if back, failure := Open(t.Context(), path); err != nil || failure != nil || !back.Figure.Equal(f) {
			t.Errorf("%s: %v, %v; got\n%s", name, err, failure, back.Figure.Marshal())
		}
	}
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	want := everyKey(t)
	clean := string(want.Marshal())
	wide, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(clean)
	for name, text := range map[string]string{
		"CR": strings.ReplaceAll(clean, "\n", "\r"), "BOM": "\ufeff" + clean, "UTF-16": wide,
		"CRLF":        strings.ReplaceAll(clean, "\n", " \r\n"),
		"case":        strings.NewReplacer("disk", "Disk", "group", "GROUP").Replace(clean),
		"bare number": strings.Replace(clean, `"2.5"`, "2.5", 1),
	} {
		if got, err := parseFigure(t.Context(), []byte(text)); err != nil || !got.Equal(want) {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestFaultsAreNamed(t *testing.T) {
	for text, want := range map[string]string{
		"":                                `"version" is missing`,
		"future = 1\nversion = 2":         "line 2: version 2 is newer",
		"version = 1\n[view]\nwidht = 2":  `line 3: unknown key "view.widht"; the nearest known key is "view.width"`,
		"version = 1\nwidth = 2":          `"view.width"`,
		"version = 1\n[veiw]\n":           `line 2: unknown key "veiw"`,
		"version = 1\nlayers = ['egdes']": `the nearest is "edges"`,
		"version = 1\ngroup = 'hecke(2)'": "from 3",
		"version = 1\nview.width = '1,5'": "decimal comma",
		"version = 1\n[[marks]]\nkind = 'geodesic'\npoints = ['0,5+i', 'i']": "decimal comma",
		"version = 1\ntitle = “a”":                                           "curly quotes",
		"version\u00a0= 1":                                                   "non-breaking",
		"version = 1\nview.width = 1,5":                                      "line 2 is not TOML",
		"version = 1\nview.width = '1e-1001'":                                "1e-1000",
		"version = 1\ntitle = 'caf\xe9'":                                     "line 2 is not UTF-8",
		"version = 1\ntitle = 'a'\ntitle = 'b'":                              "twice",
		"version = 1\nlayers = ['function']\nfunction = 'J+'":                "at the end",
		"a = " + strings.Repeat("[", 201):                                    "limit of 200",
		strings.Repeat(" ", MaxBytes+1):                                      "limit of 1 MB",
	} {
		if _, err := parseFigure(t.Context(), []byte(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.60q: got %v, want %s", text, err, want)
		}
	}
}

func TestFailedWriteLeavesTheOldFile(t *testing.T) {
	folder := t.TempDir()
	path, full := filepath.Join(folder, "a.toml"), errors.New("disk full")
	if err := Default().Save(path); err != nil {
		t.Fatal(err)
	}
	err := writeWhole(path, func(w io.Writer) error {
		fmt.Fprint(w, strings.Repeat("half", 10000))
		return full
	})
	files, _ := os.ReadDir(folder)
	f, failure := Open(t.Context(), path)
	if !errors.Is(err, full) || failure != nil || !f.Figure.Equal(Default()) || len(files) != 1 {
		t.Errorf("errors %v and %v, with %d files", err, failure, len(files))
	}
}

func TestGalleryDrawsAndDefaultSVGIsSmall(t *testing.T) {
	ctx, path := context.Background(), filepath.Join(t.TempDir(), "a.svg")
	export := func(f Figure, size camera.Size) {
		answer, err := f.Solve(ctx, nil)
		if err == nil {
			_, err = f.Export(ctx, nil, answer, Output{Path: path, Options: render.Options{Size: size}})
		}
		if err != nil {
			t.Fatalf("%s: %v", f.Title, err)
		}
	}
	for _, entry := range Gallery() {
		export(entry.Figure, camera.Size{W: 160, H: 100})
	}
	export(Default(), camera.Size{W: 1920, H: 1080})
	if info, err := os.Stat(path); err != nil || info.Size() > 1e6 {
		t.Errorf("the default figure's SVG: %v, %v", info, err)
	}
}

func parseFigure(ctx context.Context, data []byte) (Figure, error) {
	d, err := parseDocument(ctx, data)
	return d.Figure, err
}
