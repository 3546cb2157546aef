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
	img *image.RGBA
	gg  *gg.Context

	// A rasterizer takes time for each of its rows, so the low one takes the paths that fit into [lowRows].
	tall, low *raster.Rasterizer
	corners   []fixed.Point26_6 // of the chains being filled
	ends      []int             // of each chain among them
}

const lowRows = 64

// On makes the canvas draw over what img holds. For images of one size it keeps its buffers.
func (r *Raster) On(img *image.RGBA) *Raster {
	if r.img == nil || r.img.Rect != img.Rect {
		r.img = new(*img)
		r.gg = gg.NewContextForRGBA(r.img)
		r.gg.SetLineCapButt()

		width, height := img.Rect.Dx(), img.Rect.Dy()
		r.tall, r.low = raster.NewRasterizer(width, height), raster.NewRasterizer(width, min(height, lowRows))
		r.tall.UseNonZeroWinding, r.low.UseNonZeroWinding = true, true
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

	r.rasterize(p, func(spans []raster.Span, _ bool) {
		for _, span := range spans {
			r.paint(span, ink)
		}
	})
}

// rasterize hands the spans of pixels that a path covers to paint.
func (r *Raster) rasterize(p path.Path, paint raster.PainterFunc) {
	top, bottom := r.flatten(p)

	filler := r.tall
	if first := max(0, min(top.Floor(), r.img.Rect.Dy()-lowRows)); bottom.Ceil() <= first+lowRows {
		filler = r.low
		filler.Dy = first
	}
	filler.Clear()

	origin, start := fixed.P(0, filler.Dy), 0
	for _, end := range r.ends {
		filler.Start(r.corners[end-1].Sub(origin))
		for _, corner := range r.corners[start:end] {
			filler.Add1(corner.Sub(origin))
		}
		start = end
	}
	filler.Rasterize(paint)
}

// flatten notes the corners of a path's chords, and returns the least and the greatest y among them.
func (r *Raster) flatten(p path.Path) (top, bottom fixed.Int26_6) {
	top, bottom = math.MaxInt32, math.MinInt32
	note := func(z complex128) {
		x, y := fixed.Int26_6(math.Round(64*real(z))), fixed.Int26_6(math.Round(64*imag(z)))
		r.corners = append(r.corners, fixed.Point26_6{X: x, Y: y})
		top, bottom = min(top, y), max(bottom, y)
	}

	r.corners, r.ends = r.corners[:0], r.ends[:0]
	for _, chain := range p {
		chords(chain, note)
		note(chain[0].From)
		r.ends = append(r.ends, len(r.corners))
	}
	return top, bottom
}

// paint blends two channels with each product: each has 32 bits, and the opacity 16.
func (r *Raster) paint(span raster.Span, ink color.NRGBA) {
	const half = 1<<47 | 1<<15

	spread := func(pixel uint32) uint64 { return uint64(pixel&0xff) | uint64(pixel&0xff0000)<<16 }
	gather := func(sums uint64) uint32 { return uint32(sums>>16&255 | sums>>32&0xff0000) }

	opacity := uint64(span.Alpha+1) * uint64(ink.A) / 255
	rest := 1<<16 - opacity
	redBlue := (uint64(ink.R)|uint64(ink.B)<<32)*opacity + half
	greenAlpha := (uint64(ink.G)|255<<32)*opacity + half

	var last, blended uint32 = 0, gather(redBlue) | gather(greenAlpha)<<8
	pixels := r.img.Pix[r.img.PixOffset(span.X0, span.Y):r.img.PixOffset(span.X1, span.Y)]
	for ; len(pixels) >= 4; pixels = pixels[4:] {
		if pixel := binary.LittleEndian.Uint32(pixels); pixel != last {
			last = pixel
			blended = gather(spread(pixel)*rest+redBlue) | gather(spread(pixel>>8)*rest+greenAlpha)<<8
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
	if pen.Dash > 0 {
		r.gg.SetDash(pen.Dash)
	} else {
		r.gg.SetDash()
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
