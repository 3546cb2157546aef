package figure

import (
	"bytes"
	"encoding/binary"
	"os"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"horocycle/render"
	"horocycle/render/camera"
)

// setArticle has pdflatex set a body as paper.pdf in a folder.
func setArticle(t *testing.T, folder, body string) string {
	t.Helper()

	source := `\documentclass{article}\usepackage{tikz,amsmath,amssymb}\begin{document}` + body + `\end{document}`
	mustDo(t, os.WriteFile(folder+"/paper.tex", []byte(source), 0o666))
	return tool(t, folder, "pdflatex", "-no-shell-escape", "-halt-on-error", "-interaction=nonstopmode", "paper.tex")
}

func outputOnPaper(t *testing.T, path, size string, dpi float64) Output {
	options, err := ParseSize(size, dpi)
	mustDo(t, err)
	return Output{Path: path, Options: options}
}

func TestTikZFindsItsImagesFromAnyFolder(t *testing.T) {
	t.Chdir(t.TempDir())
	mustDo(t, os.MkdirAll("draft/my figs_1", 0o777), os.Symlink("my figs_1/delta.tikz", "draft/link.tikz"))

	f := Default()
	f.Layers = render.NewLayerSet(render.Function)
	f.View = View{Model: camera.QDisk, Center: "0", Width: "2.2"}
	_, err := f.Export(t.Context(), nil, nil, outputOnPaper(t, "draft/link.tikz", "3x3cm", 50))
	mustDo(t, err, os.Rename("draft", "final"))

	for folder, body := range map[string]string{
		"final":           `\input{my figs_1/delta.tikz} \input{link.tikz}`,
		"final/my figs_1": `\input{delta.tikz}`,
		".":               `\input{final/my figs_1/delta.tikz}`,
	} {
		setArticle(t, folder, body)
		if images := tool(t, folder, "pdfimages", "-list", "paper.pdf"); !strings.Contains(images, " rgb ") {
			t.Errorf("from %s there is no image:\n%s", folder, images)
		}
	}
}

func TestGallerySVGsHaveUniqueIDsAndPrintableLines(t *testing.T) {
	const dpi = 72 // so that a pixel is a point
	t.Chdir(t.TempDir())
	ids, widths := regexp.MustCompile(` id="([^"]*)"`), regexp.MustCompile(` stroke-width="([^"]*)"`)

	for _, entry := range Gallery() {
		answer, err := entry.Figure.Solve(t.Context(), nil)
		mustDo(t, err)
		_, err = entry.Figure.Export(t.Context(), nil, answer, outputOnPaper(t, "a.svg", "8x5cm", dpi))
		mustDo(t, err)
		svg := contents(t)["a.svg"]

		seen := map[string]bool{}
		for _, id := range ids.FindAllStringSubmatch(svg, -1) {
			if seen[id[1]] {
				t.Errorf("%s repeats the id %s", entry.Name, id[1])
			}
			seen[id[1]] = true
		}

		for _, width := range widths.FindAllStringSubmatch(svg, -1) {
			if points, _ := strconv.ParseFloat(width[1], 64); points < 0.25 {
				t.Fatalf("%s has a line of %v pt", entry.Name, points)
			}
		}
	}
}

func TestChartsOnPaper(t *testing.T) {
	t.Chdir(t.TempDir())
	d, err := parseDocument(t.Context(), []byte("version = 1\n[topic]\nname = 'cf'"))
	mustDo(t, err)
	answer, err := d.Figure.Solve(t.Context(), nil)
	mustDo(t, err)

	for _, name := range []string{"a.png", "b.tikz", "c.tex"} {
		mustDo(t, d.Figure.ExportChart(t.Context(), answer, 0, outputOnPaper(t, name, "8x5cm", 254)))
	}

	_, resolution, found := bytes.Cut([]byte(contents(t)["a.png"]), []byte("pHYs"))
	if !found || binary.BigEndian.Uint32(resolution) != 10_000 {
		t.Error("the PNG does not have 10,000 pixels to a metre")
	}

	setArticle(t, ".", `\input{b.tikz}`)
	tool(t, ".", "pdflatex", "-no-shell-escape", "-halt-on-error", "-interaction=nonstopmode", "c.tex")
	for _, name := range []string{"paper.pdf", "c.pdf"} {
		text := tool(t, ".", "pdftotext", name, "-")
		if !strings.Contains(text, "convergent") || strings.Count(text, "\f") != 1 {
			t.Errorf("%s says %q", name, text)
		}
	}
}

func TestOnlyAGIFIsHeldTo50FramesASecond(t *testing.T) {
	o := outputOnPaper(t, "a.mp4", "8x5cm", 0)
	o.Rate = 60
	mustDo(t, o.Check())

	o.Path = "a.gif"
	if err := o.Check(); err == nil || !strings.Contains(err.Error(), "limit of 50, or export an .mp4") {
		t.Error(err)
	}
}
