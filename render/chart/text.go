package chart

import (
	"math/cmplx"

	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"

	"horocycle/render/typeset"
)

// tex is a [text.Handler] that sets text as the pictures do.
type tex struct{}

func (tex) Cache() *font.Cache        { return font.DefaultCache }
func (tex) Lines(txt string) []string { return []string{txt} }

func (tex) Extents(f font.Font) font.Extents {
	return font.Extents{Ascent: 0.8 * f.Size, Descent: 0.2 * f.Size, Height: f.Size}
}

func (tex) Box(txt string, f font.Font) (width, height, depth vg.Length) {
	b := typeset.TeX(txt)
	if txt == " " { // gonum measures this for the gap between a number and its tick
		b = typeset.Text(txt)
	}
	return vg.Length(b.Width) * f.Size, vg.Length(b.Ascent) * f.Size, vg.Length(b.Descent) * f.Size
}

func (tex) Draw(c vg.Canvas, txt string, style text.Style, at vg.Point) {
	b, turn := typeset.TeX(txt), cmplx.Rect(float64(style.Font.Size), style.Rotation)
	start := complex(b.Width*float64(style.XAlign), b.Height()*float64(style.YAlign)+b.Descent)

	var outline vg.Path
	for _, m := range b.Marks {
		point := func(p complex128) vg.Point {
			p = turn * (start + cmplx.Conj(p))
			return at.Add(vg.Point{X: vg.Length(real(p)), Y: vg.Length(imag(p))})
		}
		for _, c := range m.Cubics() {
			outline.Move(point(c[0]))
			for k := 1; k < len(c); k += 3 {
				outline.CubeTo(point(c[k]), point(c[k+1]), point(c[k+2]))
			}
			outline.Close()
		}
	}

	c.SetColor(style.Color)
	c.Fill(outline)
}
