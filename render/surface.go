package render

import (
	"context"
	"image/color"
	"math"

	"horocycle/algorithms/progress"
	"horocycle/render/camera"
	"horocycle/render/internal/lens"
	"horocycle/render/internal/tiling"
)

// drawSurfaces draws a view in which circles are no circles. Its repeating layers
// are pixels in every format.
func (s *sheet) drawSurfaces(ctx context.Context, surfaces []camera.Surface) error {
	s.background()
	s.lens = lens.Round(s.Group, s.Scene.Moving(), s.Size, math.Inf(1))
	for k, surface := range surfaces {
		front := k == len(surfaces)-1
		page := newWarped(s.Group, surface, s.Size, margin*s.point)
		s.page, s.wrap = page, &tiling.Wrap{Surface: surface, Lens: s.lens}
		if err := s.findNet(ctx); err != nil {
			return err
		}

		part := progress.Part(ctx, float64(k)/float64(len(surfaces)), float64(k+1)/float64(len(surfaces)))
		if err := s.shadeSurface(part, front); err != nil {
			return err
		}
		if s.View.Model == camera.Sphere {
			s.outlineSolid(page, front)
		}
		if err := s.overlay(ctx, front); err != nil {
			return err
		}
		if !front && s.Layers.Has(Axes) {
			s.groundAxes(surfaces[k+1])
		}
	}

	s.rays(surfaces[len(surfaces)-1])
	return nil
}

func (s *sheet) shadeSurface(ctx context.Context, front bool) (err error) {
	if s.measured {
		return nil
	}

	var backdrop tiling.Backdrop
	if s.hasPortrait() {
		job := s.portraitJob(color.NRGBA{})
		job.Surface = s.wrap.Surface
		if backdrop, err = s.renderer.painter.Backdrop(ctx, job); err != nil {
			return err
		}
	} else if s.Scene.Coloring != nil {
		backdrop = s.wrap.Backdrop(s.tints())
	}

	img, paper := s.pixels, s.paper()
	if img == nil {
		if s.scratch == nil {
			s.scratch = s.blankImage()
		}
		img = s.scratch
		clear(img.Pix)
		s.canvas.Layer("surface")
		defer s.canvas.Image(img)
	}
	if s.View.Model == camera.Sphere {
		paper = s.solidColor(front)
	}
	return s.wrap.Shade(ctx, img, s.pattern(), paper, backdrop, max(1, s.Samples))
}
