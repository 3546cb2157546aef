// Package chart draws small plots, with gonum/plot, in a picture's colours and type.
package chart

import (
	"cmp"
	"errors"
	"image"
	"image/color"
	"io"
	"math"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/vgimg"
	"gonum.org/v1/plot/vg/vgsvg"

	"horocycle/render"
	"horocycle/render/camera"
	"horocycle/render/internal/canvas"
	"horocycle/render/internal/enum"
	"horocycle/render/scene"
)

// Chart is some series over two axes. All its text is TeX.
type Chart struct {
	X, Y    Axis
	Series  []Series
	Current *Point // is ringed; may be nil
}

// Axis is a scale. On a logarithmic one values are given as their logarithms to
// the base 10, so that they may be of any size; −∞ is drawn on the floor as 0.
type Axis struct {
	Label       string
	Logarithmic bool
	Whole       bool // it is ticked at integers only
}

// Point is a point of a series. One with a NaN is left out.
type Point struct{ X, Y float64 }

// Series is points with a name in the legend, unless that is empty.
type Series struct {
	Name         string
	Points       []Point
	Role         scene.Role
	Dots, Joined bool
	Dashed       bool
}

var errNoWriter = errors.New("the writer is nil")

// Page is how a chart is laid out.
type Page struct {
	Size  camera.Size // in pixels
	Scale float64     // pixels to a point; 0 means 1
	Style render.Style
}

// checked returns the page with a scale.
func (p Page) checked() (Page, error) {
	p.Scale = cmp.Or(p.Scale, 1)
	options := render.Options{Size: p.Size, Scale: p.Scale}
	return p, cmp.Or(options.Check(), enum.Check(p.Style.Scheme, render.Schemes()))
}

func (p Page) size() (w, h vg.Length) {
	return vg.Length(float64(p.Size.W) / p.Scale), vg.Length(float64(p.Size.H) / p.Scale)
}

// Image draws the chart on an [image.RGBA]. It panics if the page is beyond the limits of [render.Options].
func (c Chart) Image(p Page) image.Image {
	p, err := p.checked()
	if err != nil {
		panic(err)
	}

	dpi := max(1, int(math.Round(72*p.Scale)))
	p.Scale = float64(dpi) / 72

	pixels := vgimg.NewWith(vgimg.UseWH(p.size()), vgimg.UseDPI(dpi), vgimg.UseBackgroundColor(color.Transparent))
	c.draw(pixels, p.Style)
	return pixels.Image()
}

// SVG writes the chart, with its text as outlines.
func (c Chart) SVG(w io.Writer, p Page) error {
	p, err := p.checked()
	if err != nil {
		return err
	}
	if w == nil {
		return errNoWriter
	}

	file := vgsvg.New(p.size())
	c.draw(file, p.Style)
	_, err = file.WriteTo(w)
	return err
}

// PDF writes the chart, with its text in embedded fonts.
func (c Chart) PDF(w io.Writer, p Page) error {
	p, err := p.checked()
	if err != nil {
		return err
	}
	if w == nil {
		return errNoWriter
	}

	width, height := p.size()
	file := canvas.NewPDF(vg.Inch.Points(), "")
	file.Page(width.Points(), height.Points())

	c.draw(newRelay(file, width, height), p.Style)
	return file.Close(w)
}

// Plot returns the chart as a part of a page of a [render.Book].
func (c Chart) Plot(style render.Style) *render.Plot {
	drawing := canvas.NewDrawing(func(on *canvas.PDF, width, height float64) {
		c.draw(newRelay(on, vg.Length(width), vg.Length(height)), style)
	})
	return new(render.Plot(drawing))
}
