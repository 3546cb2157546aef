package typeset

import (
	"image"
	"image/color"
	"math/rand/v2"
	"strings"
	"testing"
)

func TestParagraphFitsItsWidth(t *testing.T) {
	word := strings.Repeat(`T^{-12}\,S\,`, 30)
	line, page := TeX(word), Paragraph(word, 12)
	if page.Width > 12 || len(page.Marks) != len(line.Marks) || page.Height() < 5*line.Height() {
		t.Errorf("set %d of %d marks in %g by %g em", len(page.Marks), len(line.Marks), page.Width, page.Height())
	}
}

func TestTextIsNotMarkup(t *testing.T) {
	const text = `\frac{a}^_&`
	if got := len(Text(text).Marks); got != len(text) {
		t.Errorf("set %d marks for %d characters", got, len(text))
	}
}

// Whatever the source, setting it ends, and its image holds all its ink.
func TestInkStaysInItsImage(t *testing.T) {
	tokens := []string{
		`\frac`, `\sqrt`, `{`, `}`, `^`, `_`, `&`, `\\`, `\begin{pmatrix}`, `\end{pmatrix}`, `\text{`,
		`\`, `1`, `\lambda`, `-`, ` `, `ℤ`,
	}
	r := rand.New(rand.NewPCG(1, 1))
	for range 500 {
		var src string
		for range r.IntN(12) {
			src += tokens[r.IntN(len(tokens))]
		}
		box := TeX(src)
		img := image.NewRGBA(image.Rect(0, 0, int(20*box.Width)+4, int(20*box.Height())+4))
		box.Draw(img, complex(1, 1+20*box.Ascent), 20, color.NRGBA{A: 255})
		for x := range img.Rect.Dx() {
			if img.RGBAAt(x, 0).A > 0 || img.RGBAAt(x, img.Rect.Dy()-1).A > 0 {
				t.Fatalf("%q reaches the edge of its image", src)
			}
		}
	}
}
