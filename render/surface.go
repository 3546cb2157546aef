package render

import (
	"context"
	"image"
	"image/color"
	"math"

	"horocycle/algorithms/progress"
	"horocycle/render/camera"
	"horocycle/render/internal/lens"
	"horocycle/render/internal/tiling"
)

// drawSurfaces draws a view in which circles are no circles.
func (s *sheet) drawSurfaces(ctx context.Context, surfaces []camera.Surface) error {
	s.background()
	s.lens = lens.Round(s.Group, s.Scene.Moving(), s.Size, math.Inf(1))

	var ground *recorder
	for k, surface := range surfaces {
		front := k == len(surfaces)-1
		page := s.newWarped(surface)
		s.page, s.wrap = page, &tiling.Wrap{Surface: surface, Lens: s.lens}
		s.periodic = page.Strip.Closed && s.wrap.IsPeriodic(page.Strip.Period)

		blended := s.View.Model == camera.Sphere && s.pixels == nil && !s.measured && !s.hasPortrait()
		if blended {
			s.solid = s.solidColor(front)
		}
		if blended && !front {
			ground = &recorder{Canvas: s.canvas}
			s.canvas = ground
		} else if ground != nil {
			s.canvas = ground.Canvas
		}

		part := progress.Part(ctx, float64(k)/float64(len(surfaces)), float64(k+1)/float64(len(surfaces)))
		if err := s.laySurface(part, page, front); err != nil {
			return err
		}
		if front && ground != nil {
			s.showPlaneThrough(page, surfaces[0], ground)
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

// laySurface draws a surface, and its repeating layers unless it finds a net for those.
func (s *sheet) laySurface(ctx context.Context, page warped, front bool) error {
	if err := s.findNet(ctx); err != nil || s.measured {
		return err
	}

	if s.pixels == nil {
		return s.traceSurface(ctx, page, front)
	}
	return s.shadeSurface(ctx, s.pixels, s.pattern(), front)
}

func (s *sheet) shadeSurface(ctx context.Context, img *image.RGBA, pattern tiling.Pattern, front bool) (err error) {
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

	paper := s.paper()
	if s.View.Model == camera.Sphere {
		paper = s.solidColor(front)
	}
	return s.wrap.Shade(ctx, img, pattern, paper, backdrop, max(1, s.Samples))
}
