package render

import (
	"context"
	"image"
	"image/color"
	"math"
	"slices"

	"horocycle/algorithms/progress"
	"horocycle/render/internal/canvas"
	"horocycle/render/internal/field"
	"horocycle/render/internal/tiling"
	"horocycle/render/scene"
)

// shade draws the portrait and the repeating layers pixel by pixel.
func (s *sheet) shade(ctx context.Context) error {
	if s.hasUnderlay() {
		if err := s.underlay(progress.Part(ctx, 0, 0.9), s.pixels, s.paper()); err != nil {
			return err
		}
		return tiling.Shade(progress.Part(ctx, 0.9, 1), s.pixels, s.lens, s.pattern(), nil, 1)
	}

	if s.pattern() == (tiling.Pattern{}) {
		s.background()
		return nil
	}
	return tiling.Shade(ctx, s.pixels, s.lens, s.pattern(), new(s.paper()), max(1, s.Samples))
}

// trace draws the portrait as an image, and the repeating layers as paths.
func (s *sheet) trace(ctx context.Context) error {
	s.background()

	if s.hasUnderlay() {
		img := s.blankImage()
		if err := s.underlay(progress.Part(ctx, 0, 0.8), img, color.NRGBA{}); err != nil {
			return err
		}

		ctx = progress.Part(ctx, 0.8, 1)
		s.canvas.Layer(Function.String())
		s.canvas.Image(img)
	}
	if s.pattern() == (tiling.Pattern{}) {
		return nil
	}

	tracer, err := tiling.NewTracer(ctx, s.lens, s.grain)
	if err != nil {
		return err
	}
	s.traceLayers(tracer)
	return ctx.Err()
}

func (s *sheet) traceLayers(tracer *tiling.Tracer) {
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
}

func (s *sheet) hasUnderlay() bool { return s.hasPortrait() || s.Scene.Coloring != nil }

// underlay fills img with the portrait, or else with the scene's colouring.
func (s *sheet) underlay(ctx context.Context, img *image.RGBA, paper color.NRGBA) error {
	if s.hasPortrait() {
		return s.renderer.painter.Paint(ctx, img, s.portraitJob(paper))
	}
	return tiling.Lay(ctx, img, s.lens, s.tints(), paper)
}

func (s *sheet) tints() tiling.Underlay {
	even, of := s.tileColors()
	return tiling.Tints(s.Group.LambdaFloat(), even, of)
}

// tileColors returns the scene's colouring: the tone of tiles too small to see, and the colour of each by its word.
func (s *sheet) tileColors() (even color.NRGBA, of func(moves []float64) color.NRGBA) {
	const opacity = 0.42

	role := s.Scene.Coloring(s.lens.Anchor)
	of = func(moves []float64) color.NRGBA { return canvas.Tint(s.ink(role(moves)), opacity) }
	return canvas.Tint(color.NRGBA{128, 128, 128, 255}, opacity), of
}

func (s *sheet) portraitJob(paper color.NRGBA) field.Job {
	return field.Job{
		Formula: s.Portrait.Formula, Coding: s.Portrait.Coding,
		Lens: s.lens, Paper: paper, Samples: max(1, s.Samples), Block: s.Coarse,
	}
}

// pattern returns the inks of the repeating layers, unless a net draws those.
func (s *sheet) pattern() tiling.Pattern {
	if s.net != nil {
		return tiling.Pattern{}
	}
	return s.inks()
}

// inks returns those of the layers that repeat under the group.
func (s *sheet) inks() tiling.Pattern {
	// In print only the weight of its ink sets a domain's outline apart from the layers.
	isSide := func(shape scene.Shape) bool { return shape.Pair != 0 }
	receding := s.Style.Scheme == Print && slices.ContainsFunc(s.Scene.Shapes, isSide)

	ink := func(l Layer, fill, points, share float64) tiling.Ink {
		if !s.Layers.Has(l) {
			return tiling.Ink{}
		}

		c, weight := s.Style.Color(Part(l)), max(0.01, s.Style.weight(Part(l)))
		if _, chosen := s.Style.Colors[Part(l)]; s.hasPortrait() && !chosen {
			c = s.Portrait.over(l, c)
		} else if receding && l != Tiles && !chosen {
			c = color.NRGBA{R: 0xa0, G: 0xa0, B: 0xa0, A: 0xff}
		}

		ink := tiling.Ink{
			Fill: canvas.Tint(c, fill), Line: c,
			Width: points * weight * s.point, Share: min(0.45, share*math.Sqrt(weight)),
		}
		if !s.Extent.isFinite() { // a finite figure lies over the shading in an image too
			ink.Fill, ink.Line = s.glaze(ink.Fill), s.glaze(ink.Line)
		}
		return ink
	}
	return tiling.Pattern{
		Tiles: ink(Tiles, 1, 0, 0), Ford: ink(Ford, 0.13, 1, 0.3), Indisks: ink(Indisks, 0.14, 0.9, 0.3),
		Farey: ink(Farey, 0, 1.1, 0.2), Edges: ink(Edges, 0, 1, 0.2),
	}
}
