package typeset

import (
	"image"
	"image/color"
	"image/draw"
	"math"
	"sync"

	"golang.org/x/image/vector"
)

// overhang is room for the accents and italic glyphs that lean out of their boxes, in em.
const overhang = 0.25

var pens = sync.Pool{New: func() any { return new(vector.Rasterizer) }}

// Draw paints the box onto dst with the left end of its baseline at a position.
func (b Box) Draw(dst *image.RGBA, at complex128, emPx float64, ink color.NRGBA) {
	if dst == nil {
		panic("typeset: the image to draw on is nil")
	}
	if !(emPx >= 0) {
		panic("typeset: the size of the type must not be negative or NaN")
	}

	area := image.Rect(
		int(math.Floor(real(at)-overhang*emPx)), int(math.Floor(imag(at)-b.Ascent*emPx))-1,
		int(math.Ceil(real(at)+(b.Width+overhang)*emPx)), int(math.Ceil(imag(at)+b.Descent*emPx))+1,
	).Intersect(dst.Bounds())
	if area.Empty() {
		return
	}

	pen := pens.Get().(*vector.Rasterizer)
	defer pens.Put(pen)

	pen.Reset(area.Dx(), area.Dy())
	for _, m := range b.Marks {
		m.trace(pen, at-complex(float64(area.Min.X), float64(area.Min.Y)), emPx)
	}

	mask := image.NewAlpha(pen.Bounds())
	pen.Draw(mask, mask.Rect, image.Opaque, image.Point{})
	darken(mask, emPx)
	draw.DrawMask(dst, area, image.NewUniform(ink), image.Point{}, mask, image.Point{}, draw.Over)
}

// trace gives a pen the mark's outline, for a box whose baseline starts at a position.
func (m Mark) trace(pen *vector.Rasterizer, at complex128, emPx float64) {
	xy := func(p complex128) (x, y float32) {
		p = at + m.place(p)*complex(emPx, 0)
		return float32(real(p)), float32(imag(p))
	}

	for _, contour := range m.glyph().Contours {
		pen.MoveTo(xy(contour.Start))
		for _, piece := range contour.Pieces {
			cx, cy := xy(piece.Control)
			x, y := xy(piece.To)
			pen.QuadTo(cx, cy, x, y)
		}
		pen.ClosePath()
	}
}

// darken strengthens partly covered pixels. Latin Modern's hairlines are a thirtieth of an em, so in small type they
// are much less than a pixel, and would fade.
func darken(mask *image.Alpha, emPx float64) {
	const smallPx, largePx, strongest = 16, 40, 0.7

	strength := strongest * min(1, (largePx-emPx)/(largePx-smallPx))
	if strength <= 0 {
		return
	}

	for k, cover := range mask.Pix {
		mask.Pix[k] += uint8(strength * float64(cover) * float64(255-cover) / 255)
	}
}
