package figure

import (
	"fmt"
	"image"
	"image/png"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"horocycle/render"
	"horocycle/render/camera"
)

const threePanels = `
size = "9cm"
layers = ["edges", "axes"]
view = {left = -1, right = 1, top = 1.5}
style.colors.edges = "#ff0000"
marks = [{kind = "point", points = ["i"]}]

[[panels]]

[[panels]]
caption = 'The group $G_5$'
group = "hecke(5)"
view.model = "disk"
style.colors.edges = ""

[[panels.marks]]
kind = "geodesic"
points = ["0", "oo"]

[[panels]]
shared_marks = false
topic = {input = "0.3+0.1i", name = "reduce", time = 0.5}
view.fit = true
`

func figureFrom(t *testing.T, text string) Figure {
	t.Helper()

	d, err := parseDocument(t.Context(), []byte("version = 1\n"+text))
	if err != nil {
		t.Fatal(err)
	}
	return d.Figure
}

func outputFor(t *testing.T, name, size string) Output {
	t.Helper()

	options, err := ParseSize(size, 0)
	if err != nil {
		t.Fatal(err)
	}
	return Output{Options: options, Path: filepath.Join(t.TempDir(), name), WidthAlone: IsWidthAlone(size)}
}

func exportedTo(t *testing.T, f Figure, name, size string) string {
	t.Helper()

	answer, err := f.Solve(t.Context(), nil)
	if err != nil {
		t.Fatal(err)
	}

	o := outputFor(t, name, size)
	if _, err := f.Export(t.Context(), nil, answer, o); err != nil {
		t.Fatal(err)
	}
	return o.Path
}

func imageIn(t *testing.T, path string) image.Image {
	t.Helper()

	file, err := os.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()

	img, err := png.Decode(file)
	if err != nil {
		t.Fatal(err)
	}
	return img
}

func TestPanelsOverrideTheSheet(t *testing.T) {
	figures, err := figureFrom(t, threePanels).panelFigures()
	if err != nil {
		t.Fatal(err)
	}

	var got []string
	for _, f := range figures {
		got = append(got, fmt.Sprintf("%s %v left=%s fit=%v colors=%d marks=%d %s",
			f.Group, f.View.Model, f.View.Left, f.View.Fit, len(f.Style.Colors), len(f.Marks), f.Topic.Name))
	}

	want := []string{
		"modular half-plane left=-1 fit=false colors=1 marks=1 ",
		"hecke(5) disk left= fit=false colors=0 marks=2 ",
		"modular half-plane left= fit=true colors=1 marks=0 reduce",
	}
	if !slices.Equal(got, want) {
		t.Errorf("the panels are %q", got)
	}
}

func TestSheetsComeBackFromTheirFiles(t *testing.T) {
	times := "topic.name = 'reduce'\nlayout = {times = [0, 0.5, 'end'], columns = 2, letters = false, gap = '2mm'}"

	for _, f := range []Figure{figureFrom(t, threePanels), figureFrom(t, times)} {
		saved := filepath.Join(t.TempDir(), "a.toml")
		lesson := filepath.Join(t.TempDir(), "lesson.toml")
		if err := f.Save(saved); err != nil {
			t.Fatal(err)
		}
		if err := (Lesson{Pages: []Page{{Figure: f}, {Figure: Default()}}}).Save(lesson); err != nil {
			t.Fatal(err)
		}

		png, svg := exportedTo(t, f, "a.png", "300"), exportedTo(t, f, "a.svg", "300")
		for _, path := range []string{saved, lesson, png, svg} {
			if d, err := Open(t.Context(), path); err != nil || !d.Figure.Equal(f) {
				t.Errorf("%s gives %v and\n%s", path, err, d.Figure.Marshal())
			}
		}
	}
}

func TestAnyFigureCanBeAPanelOfAnyOther(t *testing.T) {
	var figures []Figure
	for _, entry := range Gallery() {
		if !entry.Figure.IsSheet() {
			entry.Figure.Title, entry.Figure.Credit = "", ""
			figures = append(figures, entry.Figure.Alone())
		}
	}

	for k, wanted := range figures {
		for _, sheet := range []Figure{figures[(k+1)%len(figures)], figures[(k+17)%len(figures)]} {
			sheet.SetPanels([]Panel{sheet.PanelOf(wanted)})

			read := figureFrom(t, string(sheet.appendTo(nil, "")))
			got, err := read.PanelFigure(read.Panels[0])
			if err != nil || string(got.Marshal()) != string(wanted.Marshal()) {
				t.Fatalf("%v\n%s\nis not\n%s", err, got.Marshal(), wanted.Marshal())
			}
		}
	}
}

func TestBadPanelsAndViewsAreRefused(t *testing.T) {
	for text, want := range map[string]string{
		strings.Repeat("[[panels]]\n", 27): "limit of 26",
		"layout.times = [0]\n[[panels]]":   "conflicts with [[panels]]",
		"layout.times = [0, 1]":            "needs a topic",
		"layout.times = [-1]":              "not a number of steps",
		"layout.columns = 0":               "from 1 to the limit",

		"[[panels]]\ncaptoin = 'a'": `line 3: panel 1: unknown key "captoin"; the nearest known key is "caption"`,

		"[[panels]]\ncaption = '$\\nosuch$'":         `\nosuch`,
		"[[panels]]\nsize = '8cm'":                   "belongs to the whole figure",
		"[[panels]]\n[[panels.panels]]":              "panels of its own",
		"[[panels]]\n[[panels]]\nview.width = -1":    "panel 2: the view's width must be positive",
		"[[panels]]\nview = {fit = true, width = 2}": "view.width conflicts with view.fit",
		"panels = 3": "a list of tables",
		"view = {center = 'i', left = 0, right = 1, top = 1}": "view.left conflicts with view.center",
		"view = {left = 0, right = 1}":                        "needs all of left, right and top",
		"view = {left = 1, right = 1, top = 1}":               "must be greater than its left",
		"view = {left = 0, right = 1, top = 0}":               "must be above its bottom",
		"view = {left = 'i', right = 1, top = 1}":             "not a real number",
		"view.margin = -1":                                    "not a length",
		"size = 'large'":                                      "is not WxH or a width alone",
	} {
		_, err := parseDocument(t.Context(), []byte("version = 1\n"+text))
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.60q gives %v", text, err)
		}
	}
}

func TestPanelsLieApartWithinAnyImage(t *testing.T) {
	f := figureFrom(t, threePanels+"[[panels]]\n[[panels]]\n")

	for _, size := range []camera.Size{{W: 900, H: 600}, {W: 1200, H: 200}, {W: 200, H: 900}} {
		p, err := f.Picture(t.Context(), nil, nil, size)
		if err != nil || len(p.Panels) != 5 {
			t.Fatal(err, len(p.Panels))
		}

		for k, panel := range p.Panels {
			overlaps := func(other render.Panel) bool { return other.Bounds.Overlaps(panel.Bounds) }
			if !panel.Bounds.In(image.Rect(0, 0, size.W, size.H)) || slices.ContainsFunc(p.Panels[:k], overlaps) {
				t.Errorf("in %v panel %d lies at %v", size, k+1, panel.Bounds)
			}
		}
	}
}

func TestASheetStaysVectorsWithItsCaptions(t *testing.T) {
	f := figureFrom(t, threePanels)

	svg, _ := os.ReadFile(exportedTo(t, f, "a.svg", "9cm"))
	ids := regexp.MustCompile(` id="[^"]*"`).FindAllString(string(svg), -1)
	slices.Sort(ids)
	if count := len(ids); len(slices.Compact(ids)) != count || strings.Contains(string(svg), "<image") {
		t.Error("the SVG repeats an id, or holds an image")
	}

	if _, err := exec.LookPath("pdftotext"); err != nil {
		t.Skip("pdftotext is not installed")
	}
	pdfs := []string{exportedTo(t, f, "a.pdf", "12cm")}

	if _, err := exec.LookPath("pdflatex"); err == nil {
		source := exportedTo(t, f, "a.tex", "12cm")
		latex := exec.Command("pdflatex", "-halt-on-error", "-interaction=nonstopmode", "a.tex")
		latex.Dir = filepath.Dir(source)
		if log, err := latex.CombinedOutput(); err != nil {
			t.Fatalf("%s", log)
		}
		pdfs = append(pdfs, filepath.Join(latex.Dir, "a.pdf"))
	}

	for _, pdf := range pdfs {
		text, _ := exec.Command("pdftotext", pdf, "-").Output()
		for _, want := range []string{"(a)", "(b) The group", "(c)"} {
			if !strings.Contains(string(text), want) {
				t.Errorf("%s lacks %q: %s", pdf, want, text)
			}
		}
	}
}
