package canvas

import (
	"image"
	"image/color"
	"image/draw"

	"github.com/fogleman/gg"

	"horocycle/render/internal/path"
	"horocycle/render/typeset"
)

// Raster draws on an image, with gg.
type Raster struct {
	img *image.RGBA
	gg  *gg.Context
}

// NewRaster returns a canvas that draws over what img holds.
func NewRaster(img *image.RGBA) *Raster {
	r := &Raster{img, gg.NewContextForRGBA(img)}
	r.gg.SetLineCapButt()
	return r
}

// Layer does nothing: an image has no layers.
func (r *Raster) Layer(string) {}

// trace hands a path to gg as chords. gg's own arcs always have 16 pieces, and
// it drops a line whose steps are all under ⅛ pixel.
func (r *Raster) trace(p path.Path) {
	const tolerance = 0.04
	for _, chain := range p {
		r.gg.MoveTo(real(chain[0].From), imag(chain[0].From))
		for _, arc := range chain {
			n := min(arc.Pieces(tolerance), 1+int(2*arc.Length()))
			for k := 1; k <= n; k++ {
				z := arc.At(float64(k) / float64(n))
				r.gg.LineTo(real(z), imag(z))
			}
		}
	}
}

// Fill fills a path.
func (r *Raster) Fill(p path.Path, ink color.NRGBA) {
	if len(p) > 0 && ink.A > 0 {
		r.trace(p)
		r.gg.SetColor(ink)
		r.gg.Fill()
	}
}

// Stroke strokes a path.
func (r *Raster) Stroke(p path.Path, pen Pen) {
	r.gg.SetColor(pen.Color)
	r.gg.SetLineWidth(pen.Width)
	if r.gg.SetDash(); pen.Dash > 0 {
		r.gg.SetDash(pen.Dash)
	}
	for k := range p { // gg's time grows with the square of a path's length
		r.trace(p[k : k+1])
		r.gg.Stroke()
	}
}

// Image lays pixels over the image.
func (r *Raster) Image(img *image.RGBA) { draw.Draw(r.img, img.Rect, img, img.Rect.Min, draw.Over) }

// Write sets text.
func (r *Raster) Write(text typeset.Box, at complex128, emPx float64, ink color.NRGBA) {
	text.Draw(r.img, at, emPx, ink)
}
