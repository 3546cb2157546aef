package cli

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"horocycle/app/internal/figure"
)

// classicTexts holds, for each classic figure, some of what a reader must find written in it.
var classicTexts = map[string][]string{
	"classic-domain":     {"ρ", "STS", "TS"},
	"classic-ford":       {"0", "7"},
	"classic-farey":      {"∞", "−4"},
	"classic-farey-even": {"5"},
	"classic-gamma0-11":  {"b", "c", "d", "g"},
	"classic-dedekind":   {"−1"},
	"classic-portrait":   nil,
}

func runIn(t *testing.T, folder, program string, args ...string) string {
	t.Helper()

	cmd := exec.Command(program, args...)
	cmd.Dir = folder
	out, err := cmd.CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v; make test installs what is needed\n%s", program, err, out)
	}
	return string(out)
}

// Each figure gets two pages of an article, one for its PDF and one for its TikZ, and TeX reports their widths.
func TestClassicFiguresAreSetInAnArticle(t *testing.T) {
	paper := t.TempDir()
	if err := os.Mkdir(filepath.Join(paper, "figs"), 0o777); err != nil {
		t.Fatal(err)
	}

	var article strings.Builder
	var pages []string
	article.WriteString(`\documentclass{article}\usepackage{tikz,amsmath,amssymb}\pagestyle{empty}\begin{document}`)

	for _, entry := range figure.Gallery() {
		if !strings.HasPrefix(entry.Name, "classic-") {
			continue
		}

		for _, way := range []struct{ ending, command string }{{".pdf", "includegraphics"}, {".tikz", "input"}} {
			file := "figs/" + entry.Name + way.ending
			if o := run("render "+entry.Name+` -o "`+filepath.Join(paper, file)+`"`, ""); o.code != 0 {
				t.Fatal(o.err)
			}

			fmt.Fprintf(&article, "\n\\setbox0\\hbox{\\%s{%s}}\\typeout{width \\the\\wd0}\\box0\\newpage",
				way.command, file)
			pages = append(pages, entry.Name)
		}
	}
	if len(pages) != 2*len(classicTexts) {
		t.Fatalf("the gallery gives the pages %q", pages)
	}

	article.WriteString(`\end{document}`)
	if err := os.WriteFile(filepath.Join(paper, "paper.tex"), []byte(article.String()), 0o666); err != nil {
		t.Fatal(err)
	}
	log := runIn(t, paper, "pdflatex", "-no-shell-escape", "-halt-on-error", "-interaction=nonstopmode", "paper.tex")

	const eightCentimetres = `(?m)^width 227\.\d+pt`
	if got := len(regexp.MustCompile(eightCentimetres).FindAllString(log, -1)); got != len(pages) {
		t.Errorf("%d of %d figures are 8 cm wide:\n%s", got, len(pages), log)
	}

	texts := strings.Split(runIn(t, paper, "pdftotext", "-raw", "paper.pdf", "-"), "\f")
	for k, name := range pages {
		text := strings.Join(strings.Fields(texts[k]), "")
		for _, wanted := range classicTexts[name] {
			if !strings.Contains(text, wanted) {
				t.Errorf("page %d, of %s, lacks %q in %q", k+1, name, wanted, text)
			}
		}
	}
}
