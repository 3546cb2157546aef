package canvas

import (
	"fmt"
	"os/exec"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"horocycle/render/typeset"
)

func TestLabelsHaveTheRoomThatTeXTakes(t *testing.T) {
	if _, err := exec.LookPath("pdflatex"); err != nil {
		t.Skip("pdflatex is not installed")
	}

	var boxes []string
	var reserved []float64
	document := `\documentclass{article}\usepackage{amsmath,amssymb}\begin{document}` + "\n"
	for _, source := range []string{
		`ST^{-1}S`, `\frac{2\lambda+1}{2\lambda+2}`, `-\frac13`, `the axis of $\begin{pmatrix}2&1\\1&1\end{pmatrix}$`,
	} {
		for _, points := range []float64{5, 6.5, 7, 8, 9, 10, 11.5} {
			text := typeset.TeX(source)
			latex, _ := text.LaTeX()
			document += fmt.Sprintf("\\sbox0{%s %s}\\typeout{width=\\the\\wd0}\n",
				nearestFontSize(points).command, latex)
			boxes = append(boxes, fmt.Sprint(source, " at ", points))
			reserved = append(reserved, AsLaTeXSets(text, points).Width*points)
		}
	}

	run := exec.CommandContext(t.Context(), "pdflatex", "-halt-on-error")
	run.Dir = t.TempDir()
	run.Stdin = strings.NewReader("\\relax\n" + document + "\\end{document}\n")
	log, err := run.Output()
	widths := regexp.MustCompile(`width=([0-9.]+)pt`).FindAllSubmatch(log, -1)
	if err != nil || len(widths) != len(boxes) {
		t.Fatalf("%v\n%s", err, log)
	}

	for k, match := range widths {
		width, _ := strconv.ParseFloat(string(match[1]), 64)
		if reserved[k] < 0.95*width || reserved[k] > 1.1*width {
			t.Errorf("%s is %.1f pt wide, and has %.1f", boxes[k], width, reserved[k])
		}
	}
}
