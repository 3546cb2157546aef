package render

import (
	"fmt"
	"math"

	"horocycle/render/camera"
)

// The limits of [Options].
const (
	MaxSide    = 16384
	MaxSamples = 8
)

// Far beyond these, lines are so wide that they overflow the rasterizer's fixed-point numbers.
const (
	maxScale  = 1000
	maxDPI    = 100000
	maxWeight = 1000 // of a part's lines
)

// Options says how large and how fine a picture is drawn.
type Options struct {
	Size    camera.Size
	Samples int     // N for N×N samples a pixel; 0 means 1
	Coarse  int     // above 1, a portrait is a quick preview in squares of this side
	Scale   float64 // the least number of pixels to a point; 0 means 1
	DPI     float64 // gives it a size on paper; 0 for none, or the usual one in a format of pages
	Film    bool    // the picture is a frame of a film, so its labels hold steady even with a size on paper

	LeftOut *Omissions // unless it is nil, drawing adds to it

	pinned     float64 // the pixels to a point, if they do not follow from the size
	likeScreen bool    // they are shrunk from options that have no size on paper
}

// Check reports options that are beyond the limits.
func (o Options) Check() error {
	if w, h := o.Size.W, o.Size.H; min(w, h) < 1 || max(w, h) > MaxSide {
		return fmt.Errorf("the size %dx%d is out of range: each side must be from 1 to the limit of %d pixels",
			w, h, MaxSide)
	}
	if o.Samples < 0 || o.Samples > MaxSamples {
		return fmt.Errorf("%d samples are out of range: use from 1 to the limit of %d", o.Samples, MaxSamples)
	}
	if o.Coarse < 0 {
		return fmt.Errorf("the side of a preview's squares is %d, and must not be negative", o.Coarse)
	}
	if !isSize(o.Scale) || !isSize(o.DPI) {
		return fmt.Errorf("the scale %v and the DPI %v must be finite, and not negative", o.Scale, o.DPI)
	}
	if o.Scale > maxScale || o.DPI > maxDPI {
		return fmt.Errorf("the scale %v or the DPI %v is over its limit, of %d or %d", o.Scale, o.DPI, maxScale, maxDPI)
	}
	return nil
}

func isSize(x float64) bool { return x >= 0 && !math.IsInf(x, 0) }

// Shrunk returns options that give the same picture within a size.
func (o Options) Shrunk(within camera.Size) Options {
	factor := min(1, float64(within.W)/float64(o.Size.W), float64(within.H)/float64(o.Size.H))
	size := camera.Size{W: max(1, int(factor*float64(o.Size.W))), H: max(1, int(factor*float64(o.Size.H)))}
	return Options{
		Size: size, Scale: factor * o.point(), DPI: factor * o.dpi(), LeftOut: o.LeftOut, likeScreen: !o.OnPaper(),
	}
}

// OnPaper reports whether the picture has a size on paper, where type and lines are measured in true points.
func (o Options) OnPaper() bool { return o.DPI > 0 && o.Scale > 0 && !o.likeScreen }

// printersPoint returns the pixels in a true point, of which 72 make an inch.
func (o Options) printersPoint() float64 { return o.dpi() / 72 }

// point returns the pixels to a point. Lines and type grow with the image, so a
// large export looks like the screen.
func (o Options) point() float64 {
	const screen = 760 // the mean side of a picture in a small window

	if o.pinned > 0 {
		return o.pinned
	}
	if o.OnPaper() || o.likeScreen { // on paper type has a size of its own
		return max(o.Scale, math.Sqrt(float64(o.Size.W)*float64(o.Size.H))/screen)
	}
	return max(1, o.Scale, math.Sqrt(float64(o.Size.W)*float64(o.Size.H))/screen)
}

// Resized returns options for another size, in which lines and type are as large as in o.
func (o Options) Resized(size camera.Size) Options {
	o.pinned = o.point()
	o.Size = size
	return o
}

// PaperPoint is the printer's points in one of a picture's own, on paper. Labels then come out about as large as a
// footnote.
const PaperPoint = 0.6

// Pixels returns the length of so many printer's points. Off paper they keep their proportion to lines and type.
func (o Options) Pixels(points float64) float64 {
	return points * o.point() / PaperPoint
}

// usualDPI is the resolution of a page whose size is given in pixels.
const usualDPI = 200

func (o Options) dpi() float64 {
	if o.DPI == 0 {
		return usualDPI
	}
	return o.DPI
}
