package canvas

import (
	"encoding/binary"
	"image"
	"image/color"
	"image/draw"
	"math"

	"github.com/fogleman/gg"
	"github.com/golang/freetype/raster"
	"golang.org/x/image/math/fixed"

	"horocycle/render/internal/path"
	"horocycle/render/typeset"
)

// Raster draws on an image, with gg. The zero value needs [Raster.On].
type Raster struct {
	img    *image.RGBA
	gg     *gg.Context
	filler *raster.Rasterizer // gg's own kind
}

// On makes the canvas draw over what img holds. For images of one size it keeps its buffers.
func (r *Raster) On(img *image.RGBA) *Raster {
	if r.img == nil || r.img.Rect != img.Rect {
		r.img = new(*img)
		r.gg, r.filler = gg.NewContextForRGBA(r.img), raster.NewRasterizer(img.Rect.Dx(), img.Rect.Dy())
		r.gg.SetLineCapButt()
		r.filler.UseNonZeroWinding = true
	}
	*r.img = *img
	return r
}

// Layer does nothing: an image has no layers.
func (r *Raster) Layer(string) {}

// Object does nothing.
func (r *Raster) Object(string) {}

// chords goes along a chain. gg's own arcs always have 16 pieces, and
// it drops a line whose steps are all under ⅛ pixel.
func chords(chain path.Chain, lineTo func(complex128)) {
	const tolerance = 0.04
	for _, arc := range chain {
		n := min(arc.Pieces(tolerance), 1+int(2*arc.Length()))
		for k := 1; k <= n; k++ {
			lineTo(arc.At(float64(k) / float64(n)))
		}
	}
}

// Fill fills a path. It paints the spans itself, which gg takes four times as long over.
func (r *Raster) Fill(p path.Path, ink color.NRGBA) {
	if len(p) == 0 || ink.A == 0 {
		return
	}
	if center, radius, ok := asSpeck(p); ok {
		r.fillSpeck(center, radius, ink)
		return
	}

	point := func(z complex128) fixed.Point26_6 {
		return fixed.Point26_6{X: fixed.Int26_6(math.Round(64 * real(z))), Y: fixed.Int26_6(math.Round(64 * imag(z)))}
	}
	r.filler.Clear()
	for _, chain := range p {
		r.filler.Start(point(chain[0].From))
		chords(chain, func(z complex128) { r.filler.Add1(point(z)) })
		r.filler.Add1(point(chain[0].From))
	}
	r.filler.Rasterize(raster.PainterFunc(func(spans []raster.Span, _ bool) {
		for _, span := range spans {
			r.paint(span, ink)
		}
	}))
}

// paint blends two channels with each product: each has 32 bits, and the opacity 16.
func (r *Raster) paint(span raster.Span, ink color.NRGBA) {
	const pair, half = 255<<32 | 255, 1<<47 | 1<<15
	spread := func(pixel uint32) uint64 { return (uint64(pixel) | uint64(pixel)<<16) & pair }
	gather := func(sums uint64) uint32 { return uint32(sums>>16&255 | sums>>32&0xff0000) }
	opacity := uint64(span.Alpha+1) * uint64(ink.A) / 255
	redBlue, greenAlpha, rest := (uint64(ink.R)|uint64(ink.B)<<32)*opacity+half, (uint64(ink.G)|255<<32)*opacity+half, 1<<16-opacity
	var last, blended uint32 = 0, gather(redBlue) | gather(greenAlpha)<<8
	for pixels := r.img.Pix[r.img.PixOffset(span.X0, span.Y):r.img.PixOffset(span.X1, span.Y)]; len(pixels) >= 4; pixels = pixels[4:] {
		if pixel := binary.LittleEndian.Uint32(pixels); pixel != last {
			last, blended = pixel, gather(spread(pixel&0xff00ff)*rest+redBlue)|gather(spread(pixel>>8&0xff00ff)*rest+greenAlpha)<<8
		}
		binary.LittleEndian.PutUint32(pixels, blended)

		// The like pixels that follow go four at a time.
		for old, fresh := uint64(last)*(1<<32+1), uint64(blended)*(1<<32+1); len(pixels) >= 20; pixels = pixels[16:] {
			if binary.LittleEndian.Uint64(pixels[4:]) != old || binary.LittleEndian.Uint64(pixels[12:]) != old {
				break
			}
			binary.LittleEndian.PutUint64(pixels[4:], fresh)
			binary.LittleEndian.PutUint64(pixels[12:], fresh)
		}
	}
}

// Stroke strokes a path.
func (r *Raster) Stroke(p path.Path, pen Pen) {
	r.gg.SetColor(pen.Color)
	r.gg.SetLineWidth(pen.Width)
	if r.gg.SetDash(); pen.Dash > 0 {
		r.gg.SetDash(pen.Dash)
	}
	for _, chain := range p { // gg's time grows with the square of a path's length
		r.gg.MoveTo(real(chain[0].From), imag(chain[0].From))
		chords(chain, func(z complex128) { r.gg.LineTo(real(z), imag(z)) })
		r.gg.Stroke()
	}
}

// Image lays pixels over the image.
func (r *Raster) Image(img *image.RGBA) { draw.Draw(r.img, img.Rect, img, img.Rect.Min, draw.Over) }

// Write sets text.
func (r *Raster) Write(text typeset.Box, at complex128, emPx float64, ink color.NRGBA) {
	text.Draw(r.img, at, emPx, ink)
}
