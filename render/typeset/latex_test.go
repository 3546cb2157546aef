package typeset

import (
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// measured has pdflatex set some sources in one document, and returns the width, height and depth of each in em.
func measured(t *testing.T, sources []string) (sizes [][3]float64) {
	t.Helper()
	if _, err := exec.LookPath("pdflatex"); err != nil {
		t.Skip("pdflatex is not installed")
	}

	document := `\documentclass{article}\usepackage{amsmath,amssymb}\tracinglostchars=3 \begin{document}` + "\n"
	for _, source := range sources {
		document += `\setbox0\hbox{` + source + `}\typeout{SIZE \the\wd0 \space\the\ht0 \space\the\dp0}` + "\n"
	}

	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "labels.tex"), []byte(document+`\end{document}`), 0o600); err != nil {
		t.Fatal(err)
	}

	command := exec.CommandContext(t.Context(), "pdflatex",
		"-halt-on-error", "-no-shell-escape", "-draftmode", "labels.tex")
	command.Dir = dir
	out, err := command.CombinedOutput()

	for _, match := range regexp.MustCompile(`SIZE (\S+)pt (\S+)pt (\S+)pt`).FindAllStringSubmatch(string(out), -1) {
		var size [3]float64
		for k := range size {
			points, _ := strconv.ParseFloat(match[k+1], 64)
			size[k] = points / 10
		}
		sizes = append(sizes, size)
	}

	if err != nil || len(sizes) != len(sources) {
		t.Fatalf("pdflatex stopped at %s\n%s", sources[min(len(sizes), len(sources)-1)], out[max(0, len(out)-600):])
	}
	return sizes
}

var paperLabels = []string{
	`-\bar\rho`, `ST^{-1}S`, `T^{-1}`, `\rho^2+1=-\rho`, `\Gamma_0(11)`, `g_1^{-1}`, `f'(z)`, `x''_n`, `e^{2\pi i/3}`,
	`a^{b^{c}}`, `\frac{1}{2}`, `-\tfrac{3}{7}`, `\dfrac{az+b}{cz+d}`, `\frac{-1+\sqrt{-3}}{2}`, `\sqrt{2}`,
	`\sqrt[3]{x+1}`, `\sqrt{\dfrac{a}{b}}`, `\overline{z+w}`, `\hat x+\tilde\Gamma`, `\vec v`,
	`\mathrm{SL}_2(\mathbb{Z})`,
	`\mathcal{F}`, `\mathfrak{H}`, `\mathbf{v}_1`, `\operatorname{Im}\tau>0`, `\sin x\cos(y)`, `\log_2 n`,
	`z\mapsto-1/z`, `|z|\le1`, `\{0,1,\ldots,n\}`, `a\equiv b\pmod{11}`, `a\bmod b`, `\left(\frac{a}{b}\right)^2`,
	`\left[\dfrac{a}{b}\right]`, `\left|\dfrac{a}{b}\right|`, `\bigl(x\bigr)`, `\Bigl\{x\Bigr\}`, `\Bigg(`,
	`\begin{pmatrix}a&b\\c&d\end{pmatrix}`, `\begin{bmatrix}1&-1\\0&1\end{bmatrix}`, `\binom{n}{k}`,
	`\left(\begin{smallmatrix}0&-1\\1&0\end{smallmatrix}\right)`, `\sum_{n=1}^\infty a_nq^n`, `\int_0^1f`,
	`\displaystyle\sum_{n=1}^N n`, `f\colon X\to Y`, `a\,b\;c\!d\quad e`, `\text{To the axis of }T`, `T,S,P.`,
	`\alpha\beta\gamma\delta\epsilon\varepsilon\phi\varphi\vartheta`, `x\not\equiv y`, `x_{i+1}`, `2^{\frac12}`,
}

// The fonts' outlines are measured here, and their metrics there, so the two differ by a little.
func TestSizesAreThoseOfPdflatex(t *testing.T) {
	const widthShare, slack = 0.02, 0.07

	var sources []string
	for _, src := range paperLabels {
		written, ok := TeX(src).LaTeX()
		if err := TeX(src).Check(); err != nil || !ok {
			t.Fatalf("%s is not written, or has the problem %v", src, err)
		}
		sources = append(sources, "$"+src+"$", written)
	}

	sizes := measured(t, sources)
	for k, src := range paperLabels {
		whole, _ := parse(src)
		b, want, written := whole.lines[0].set(style{size: textSize}), sizes[2*k], sizes[2*k+1]

		if math.Abs(b.Width-want[0]) > slack+widthShare*want[0] ||
			math.Abs(b.Ascent-want[1]) > slack || math.Abs(b.Descent-want[2]) > 1.5*slack {
			t.Errorf("%s measures %.3f, and in pdflatex %.3f", src, []float64{b.Width, b.Ascent, b.Descent}, want)
		}
		if math.Abs(written[0]-want[0]) > 0.001 {
			t.Errorf("%s is written as %s, which is %.3f wide and not %.3f", src, sources[2*k+1], written[0], want[0])
		}
	}
}

func everyCommand() (commands []string) {
	for _, name := range slices.Concat(
		slices.Collect(maps.Keys(symbolsByName)), slices.Collect(maps.Keys(operatorNames)),
		slices.Collect(maps.Keys(accents)), slices.Collect(maps.Keys(alphabetCommands)),
		slices.Collect(maps.Keys(classCommands)), slices.Collect(maps.Keys(spaces)),
		slices.Collect(maps.Keys(sizeCommands)), slices.Collect(maps.Keys(synonyms)),
	) {
		commands = append(commands, `\`+name+" ")
	}
	slices.Sort(commands)
	return commands
}

func TestEveryCommandIsSetInLatinModern(t *testing.T) {
	for _, command := range everyCommand() {
		b := TeX(command + "{A}{B}")
		if err := b.Check(); err != nil {
			t.Errorf("%s: %v", command, err)
		}

		for _, m := range b.Marks {
			if m.Glyph.face.file >= serifFile {
				t.Errorf("%s falls back to %s", command, m.Glyph.Font.Name)
			}
		}
	}
}

func TestNoLabelStopsOrCommandsTeX(t *testing.T) {
	syntax := strings.Fields(`{ { { } } } ^ ^ _ _ ' & \\ $ [ ] ( ) . * % # ~ " \ x A 1 - ρ̄ ℤ ² ₀ é °
		\frac \dfrac \binom
		\sqrt \sqrt[ \left \left( \right \right) \bigl \Big| \not \hat \bar \hat{ \widetilde{ \overline
		\underline \text \text{
		\textbf{ \mathrm{ \mathbb \boldsymbol \boldsymbol{ \operatorname \operatorname* \pmod \bmod \rm \limits \sum \"
		\begin{pmatrix} \end{pmatrix} \begin{smallmatrix} \end{smallmatrix}
		\begin{document} \end{document} \input \par ^^M`)
	commands := everyCommand()

	labels := []string{
		`a^{b^{c}}^d`, `\sqrt[`, `{\hat x^a}^b`, `\bar{\bar x_1}_2`, `a\\[1]`, `$$`, ``,
		strings.Repeat(`\text{$`, 30), strings.Repeat("{", 300), strings.Repeat(`\left(`, 150),
		strings.Repeat("W", 1900),
	}
	for _, command := range commands {
		labels = append(labels, command+"{A}_1^2", "x^"+command+"A")
	}

	random := rand.New(rand.NewPCG(18, 1))
	for range 3000 {
		var src string
		for range 1 + random.IntN(12) {
			if random.IntN(5) == 0 {
				src += commands[random.IntN(len(commands))]
			} else {
				src += syntax[random.IntN(len(syntax))] + strings.Repeat(" ", random.IntN(2))
			}
		}
		labels = append(labels, src)
	}

	var sources []string
	for k, src := range labels {
		boxes := []Box{TeX(src)}
		if k%8 == 0 {
			boxes = append(boxes, Text(src))
		}

		for _, b := range boxes {
			if source, ok := b.LaTeX(); ok {
				sources = append(sources, source)
			}
		}
	}

	if len(sources) < len(labels) {
		t.Errorf("only %d of %d labels are left to LaTeX", len(sources), len(labels))
	}
	measured(t, sources)
}

func TestProblemsAreNamed(t *testing.T) {
	for src, want := range map[string]string{
		`-\baar\rho`:             `unknown command \baar`,
		`a^{b^{c}}^d`:            "double superscript",
		`\sqrt[`:                 `\sqrt[ is not closed`,
		`\frac{1}`:               `\frac lacks an argument`,
		`{x`:                     "{ is not closed",
		`x}`:                     "} is out of place",
		`\left(x`:                `\left is not closed`,
		`at $x`:                  "$ is not closed",
		`\rho is $x$`:            `\rho is mathematics`,
		`\mathcal{a}`:            `\mathcal has no a`,
		`\begin{tikzcd}`:         `\begin{tikzcd}`,
		`x+漢`:                    "U+6F22 '漢'",
		strings.Repeat("{", 1e5): "nested",
	} {
		if got := fmt.Sprint(TeX(src).Check()); !strings.Contains(got, want) {
			t.Errorf("%.20s has the problem %q, want %q", src, got, want)
		}
	}

	if Text(`$\baar{`).Check() != nil || Text("漢").Check() == nil {
		t.Error("plain text should have no syntax, but may lack a glyph")
	}
}

func TestSpellingsOfOneFormulaAgree(t *testing.T) {
	for src, same := range map[string]string{
		`−ρ̄`: `-\bar\rho`, `SL₂(ℤ)`: `SL_2(\mathbb Z)`, `T⁻¹`: `T^{-1}`, `ā≤𝔭`: `\bar a\le\mathfrak p`,
		`$\tfrac12$`: `\frac{1}{2}`, `x'`: `x^\prime`, `60°`: `60^\circ`, `the $x$-axis`: `\text{the }x\text{-axis}`,
		`\text{M\"obius}`: `\text{Möbius}`,
	} {
		a, b := TeX(src), TeX(same)
		if a.Check() != nil || len(a.Marks) == 0 || !slices.EqualFunc(a.Marks, b.Marks, alike) {
			t.Errorf("%s is not set as %s (%v)", src, same, a.Check())
		}
	}
}

func alike(a, b Mark) bool { return a.Glyph == b.Glyph && math.Hypot(a.X-b.X, a.Y-b.Y) < 1e-9 }
