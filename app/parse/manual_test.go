package parse_test

import (
	"image/png"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"horocycle/algorithms/hecke"
	"horocycle/app/parse"
)

// fencedBlock returns the first block of a Markdown page that is in a language.
func fencedBlock(t *testing.T, page, language string) string {
	t.Helper()
	_, rest, _ := strings.Cut(page, "```"+language+"\n")
	block, _, closed := strings.Cut(rest, "```")
	if !closed {
		t.Fatalf("the page has no block of %s", language)
	}
	return block
}

func readFile(t *testing.T, path string) string {
	t.Helper()
	content, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return strings.ReplaceAll(string(content), "\r\n", "\n")
}

func TestTheManualsProgramRunsInAModuleOfItsOwn(t *testing.T) {
	root, err := filepath.Abs("../..")
	if err != nil {
		t.Fatal(err)
	}
	page := readFile(t, filepath.Join(root, "docs", "library.md"))

	// With our own checksums, the module cache is all that the build needs.
	folder := t.TempDir()
	for name, content := range map[string]string{
		"go.mod":  strings.Replace(fencedBlock(t, page, "gomod"), "../horocycle", strconv.Quote(root), 1),
		"go.sum":  readFile(t, filepath.Join(root, "go.sum")),
		"main.go": fencedBlock(t, page, "go"),
	} {
		if err := os.WriteFile(filepath.Join(folder, name), []byte(content), 0o666); err != nil {
			t.Fatal(err)
		}
	}

	var messages strings.Builder
	run := exec.CommandContext(t.Context(), "go", "run", "-mod=mod", ".")
	run.Dir = folder
	run.Env = append(os.Environ(), "GOPROXY=off", "GOWORK=off", "CGO_ENABLED=0")
	run.Env = append(run.Env, "GOARCH=") // under an emulator, the program is still built for the machine itself
	run.Stderr = &messages

	out, err := run.Output()
	if err != nil {
		t.Fatalf("%v\n%s", err, &messages)
	}
	if want := fencedBlock(t, page, "text"); string(out) != want {
		t.Errorf("the program prints\n%sand the page says\n%s", out, want)
	}

	checkDrawing(t, filepath.Join(folder, "reduction.png"))
}

// checkDrawing holds a PNG to have the many shades of smooth lines, which a blank one has not.
func checkDrawing(t *testing.T, path string) {
	const leastColors = 50

	file, err := os.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()

	picture, err := png.Decode(file)
	if err != nil {
		t.Fatal(err)
	}

	colors := map[any]bool{}
	for y := range picture.Bounds().Dy() {
		for x := range picture.Bounds().Dx() {
			colors[picture.At(x, y)] = true
		}
	}
	if len(colors) < leastColors {
		t.Errorf("the picture has only %d colours", len(colors))
	}
}

func TestTheManualsTableIsRead(t *testing.T) {
	ctx := t.Context()
	g, _ := hecke.New(5)
	readers := map[string]func(text string) error{
		"Number":        func(text string) error { return errorOf(parse.Number(ctx, g, text)) },
		"Point":         func(text string) error { return errorOf(parse.Point(ctx, g, text)) },
		"Matrix":        func(text string) error { return errorOf(parse.Matrix(ctx, g, text)) },
		"Word":          func(text string) error { return errorOf(parse.Word(ctx, g, text)) },
		"QuadraticForm": func(text string) error { return errorOf(parse.QuadraticForm(ctx, g, text)) },
		"BinaryForm":    func(text string) error { return errorOf(parse.BinaryForm(ctx, -7, text)) },
		"Group":         func(text string) error { return errorOf(parse.Group(text)) },
		"Subgroup":      func(text string) error { return errorOf(parse.Subgroup(ctx, text)) },
		"Formula":       func(text string) error { return errorOf(parse.Formula(ctx, g, text)) },
		"Computable":    func(text string) error { return errorOf(parse.Computable(g, text)) },
	}

	page := readFile(t, "../../docs/library.md")
	code := regexp.MustCompile("`([^`]+)`")
	for name, read := range readers {
		row := regexp.MustCompile(`([^|]*)\| .parse\.` + name + `. \|([^|]*)`).FindStringSubmatch(page)
		if row == nil {
			t.Errorf("the table lacks %s", name)
			continue
		}

		for _, text := range code.FindAllStringSubmatch(row[1]+row[2], -1) {
			if err := read(text[1]); err != nil {
				t.Errorf("%s: %v", name, err)
			}
		}
	}
}
