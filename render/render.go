// Package render draws a Hecke group's layers, and a scene over them, as an
// image or as SVG.
package render

import (
	"context"
	"fmt"
	"image"
	"image/color"
	"io"
	"math"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/progress"
	"horocycle/render/camera"
	"horocycle/render/internal/canvas"
	"horocycle/render/internal/field"
	"horocycle/render/internal/lens"
	"horocycle/render/internal/path"
	"horocycle/render/internal/tiling"
	"horocycle/render/scene"
)

// Picture is everything that is drawn.
type Picture struct {
	Group    hecke.Group
	View     camera.View
	Layers   LayerSet
	Style    Style
	Scene    func(prec uint) scene.Scene // with frames of prec bits; may be nil
	Names    Names
	Portrait Portrait
}

// Names writes the labels of tiles and cusps as TeX. Where a function is nil,
// those labels are left out.
type Names struct {
	Word   func(hecke.Word) string
	Number func(exact.Number) string
}

// The limits of [Options].
const (
	MaxSide    = 16384
	MaxSamples = 8
)

// Options says how large and how fine a picture is drawn.
type Options struct {
	Size    camera.Size
	Samples int     // N for N×N samples a pixel; 0 means 1
	Coarse  int     // above 1, a portrait is a quick preview in squares of this side
	Scale   float64 // the least number of pixels to a point; 0 means 1
}

// Check reports options that are beyond the limits.
func (o Options) Check() error {
	if w, h := o.Size.W, o.Size.H; min(w, h) < 1 || max(w, h) > MaxSide {
		return fmt.Errorf("the size %dx%d is out of range: each side must be from 1 to the limit of %d pixels", w, h, MaxSide)
	}
	if o.Samples < 0 || o.Samples > MaxSamples {
		return fmt.Errorf("%d samples are out of range: use from 1 to the limit of %d", o.Samples, MaxSamples)
	}
	return nil
}

// point returns the pixels to a point. Lines and type grow with the image, so a
// large export looks like the screen.
func (o Options) point() float64 {
	const screen = 760 // the mean side of a picture in a small window
	return max(1, o.Scale, math.Sqrt(float64(o.Size.W)*float64(o.Size.H))/screen)
}

// Renderer draws pictures. It remembers where the last view lay, which makes a
// deep view as quick as a shallow one. The zero value is ready, for one
// goroutine at a time.
type Renderer struct {
	lens    *lens.Lens
	anchor  anchorWord
	painter field.Painter
}

// sheet is one picture being drawn.
type sheet struct {
	Picture
	canvas canvas.Canvas
	lens   *lens.Lens
	anchor *anchorWord
	point  float64     // pixels to a point
	taken  []rectangle // by labels and dots
}

func (r *Renderer) begin(ctx context.Context, p Picture, o Options) (*sheet, error) {
	if err := o.Check(); err != nil {
		return nil, err
	}
	if err := p.View.Check(); err != nil {
		return nil, err
	}
	l, err := lens.New(ctx, p.Group, p.View, o.Size, 20*o.point(), r.lens)
	if err != nil {
		return nil, err
	}
	r.lens = l
	return &sheet{Picture: p, lens: l, anchor: &r.anchor, point: o.point()}, nil
}

// Draw returns the picture as an image. It draws on reuse if that has the right
// size, and otherwise on a new image.
func (r *Renderer) Draw(ctx context.Context, p Picture, o Options, reuse *image.RGBA) (*image.RGBA, error) {
	s, err := r.begin(ctx, p, o)
	if err != nil {
		return nil, err
	}
	img := reuse
	if bounds := image.Rect(0, 0, o.Size.W, o.Size.H); img == nil || img.Rect != bounds {
		img = image.NewRGBA(bounds)
	}
	paper, samples := new(s.paper()), max(1, o.Samples)
	if p.hasPortrait() {
		if err := r.paint(progress.Part(ctx, 0, 0.9), img, s, o, *paper); err != nil {
			return nil, err
		}
		ctx, paper, samples = progress.Part(ctx, 0.9, 1), nil, 1
	}
	if err := tiling.Shade(ctx, img, s.lens, s.pattern(), paper, samples); err != nil {
		return nil, err
	}
	s.canvas = canvas.NewRaster(img)
	if err := s.overlay(ctx); err != nil {
		return nil, err
	}
	return img, nil
}

// SVG writes the picture with true arcs and named layers. The metadata goes, as
// text, into an element <metadata id="horocycle-figure">.
func (r *Renderer) SVG(ctx context.Context, w io.Writer, p Picture, o Options, metadata string) error {
	s, err := r.begin(ctx, p, o)
	if err != nil {
		return err
	}
	svg := canvas.NewSVG(w, o.Size.W, o.Size.H, metadata)
	s.canvas = svg
	s.background()
	if p.hasPortrait() {
		img := image.NewRGBA(image.Rect(0, 0, o.Size.W, o.Size.H))
		if err := r.paint(progress.Part(ctx, 0, 0.8), img, s, o, color.NRGBA{}); err != nil {
			return err
		}
		ctx = progress.Part(ctx, 0.8, 1)
		svg.Layer(Function.String())
		svg.Image(img)
	}
	if err := s.trace(ctx); err != nil {
		return err
	}
	if err := s.overlay(ctx); err != nil {
		return err
	}
	return svg.Close()
}

func (s *sheet) paper() color.NRGBA {
	if s.Style.Transparent {
		return color.NRGBA{}
	}
	return s.Style.Color(BackgroundPart)
}

// pattern returns the inks of the layers that repeat under the group.
func (s *sheet) pattern() tiling.Pattern {
	ink := func(l Layer, fill, points, share float64) tiling.Ink {
		if !s.Layers.Has(l) {
			return tiling.Ink{}
		}
		c, weight := s.Style.Color(Part(l)), max(0.01, s.Style.weight(Part(l)))
		if _, chosen := s.Style.Colors[Part(l)]; s.hasPortrait() && !chosen {
			c = overPortrait(l, c)
		}
		return tiling.Ink{Fill: canvas.Tint(c, fill), Line: c, Width: points * weight * s.point, Share: min(0.45, share*math.Sqrt(weight))}
	}
	return tiling.Pattern{
		Tiles: ink(Tiles, 1, 0, 0), Ford: ink(Ford, 0.13, 1, 0.3), Indisks: ink(Indisks, 0.14, 0.9, 0.3),
		Farey: ink(Farey, 0, 1.1, 0.2), Edges: ink(Edges, 0, 1, 0.2),
	}
}

func (s *sheet) background() {
	if !s.Style.Transparent {
		w, h := complex(float64(s.lens.Size.W), 0), complex(0, float64(s.lens.Size.H))
		s.canvas.Layer("background")
		s.canvas.Fill(path.Polygon(0, w, w+h, h), s.paper())
	}
}

// trace draws the repeating layers as paths.
func (s *sheet) trace(ctx context.Context) error {
	tracer, err := tiling.NewTracer(ctx, s.lens, max(2, 1.2*s.point))
	if err != nil {
		return err
	}
	p := s.pattern()
	for _, layer := range []struct {
		Layer
		ink  tiling.Ink
		draw func(canvas.Canvas, tiling.Ink)
	}{
		{Tiles, p.Tiles, tracer.Tiles}, {Ford, p.Ford, tracer.Ford}, {Indisks, p.Indisks, tracer.Indisks},
		{Farey, p.Farey, tracer.Farey}, {Edges, p.Edges, tracer.Edges},
	} {
		if s.Layers.Has(layer.Layer) {
			s.canvas.Layer(layer.String())
			layer.draw(s.canvas, layer.ink)
		}
	}
	return ctx.Err()
}

// overlay draws what lies over the repeating layers. Dots claim their room first
// and are drawn last.
func (s *sheet) overlay(ctx context.Context) error {
	var topic scene.Scene
	if s.Scene != nil {
		topic = s.Scene(s.View.Prec())
	}
	keyed := s.hasPortrait() && s.Layers.Has(Key) && s.claim(label{rectangle: s.keyPlate()})
	dots := s.placeDots(topic.Dots)
	if s.Layers.Has(Domain) {
		// A topic lights tiles in a colour of its own, which a strong tint would muddy.
		tint := 0.16
		if len(topic.Shapes) > 0 || s.hasPortrait() {
			tint = 0.05
		}
		s.canvas.Layer(Domain.String())
		s.shape(scene.Shape{Arcs: s.Group.Domain(), Fill: tint, Width: 2}, DomainPart)
	}
	if len(topic.Shapes) > 0 {
		s.canvas.Layer("topic")
	}
	for _, shape := range topic.Shapes {
		s.shape(shape, partFor(shape.Role))
	}
	if err := s.names(ctx); err != nil {
		return err
	}
	if s.Layers.Has(Axes) {
		s.canvas.Layer(Axes.String())
		s.axes()
	}
	s.drawDots(dots)
	if keyed {
		s.canvas.Layer(Key.String())
		s.colorKey()
	}
	return nil
}
