package render

import (
	"context"
	"image/color"
	"math"
	"math/cmplx"

	"horocycle/algorithms/progress"
	"horocycle/render/camera"
	"horocycle/render/internal/lens"
	"horocycle/render/internal/tiling"
)

// newWarped returns the projection of the scene onto a surface.
func (s *sheet) newWarped(surface camera.Surface) warped {
	w := lens.NewWarp(s.Group, surface, s.Size, margin*s.point)
	if s.View.Model == camera.QDisk {
		w.Strip = lens.Strip{Period: s.Group.LambdaFloat(), Closed: s.View.Lag == 0}
	}
	return warped{w}
}

// cut returns the projection that ends shapes at the sides of the q-disk's strip.
func (w warped) cut() warped {
	if w.Strip.Period > 0 {
		w.Strip.Use = lens.Cut
	}
	return w
}

// span returns the pixels between two points, though they be hidden. The room between lines is in question, so the
// q-disk's centre, where few meet, counts as far away, like ∞ in the half-plane.
func (w warped) span(a, b complex128) float64 {
	const far = 1e9

	if w.Strip.Period > 0 {
		if !(max(cmplx.Abs(a), cmplx.Abs(b)) < far) {
			return math.Inf(1)
		}
		if !w.Strip.Closed { // points beside the strip are all pressed onto its sides
			shift := complex(w.Strip.Period*math.Round(real(a+b)/2/w.Strip.Period), 0)
			a, b = a-shift, b-shift
		}
	}

	from, fromSeen := w.Surface.Offset(a)
	to, toSeen := w.Surface.Offset(b)
	if !fromSeen && cmplx.IsInf(a) || !toSeen && cmplx.IsInf(b) {
		return math.Inf(1)
	}
	return cmplx.Abs(to - from)
}

// layerPage returns the projection of the repeating layers. The q-disk shows what lies in one strip; if that goes on
// in the next, shapes are drawn whole across the seam, which would otherwise show.
func (s *sheet) layerPage() projection {
	page, ok := s.page.(warped)

	switch {
	case !ok || page.Strip.Period == 0:
		return s.page
	case page.Strip.Closed && s.periodic:
		page.Strip.Use = lens.Periodic
	case !s.Extent.isFinite():
		page = page.cut()
	}
	return page
}

// twins returns a test of whether an object, known by a point of its frame, is the first in its place on the page.
func (s *sheet) twins() (isFirst func(frame, complex128) bool) {
	page, _ := s.layerPage().(warped)
	twins := page.Strip.Twins()
	return func(f frame, z complex128) bool { return page.Strip.Use != lens.Periodic || twins.IsFirst(f.at(z)) }
}

// traceSurface draws a surface and its repeating layers as paths. Only a portrait is an image.
func (s *sheet) traceSurface(ctx context.Context, page warped, front bool) error {
	if s.hasPortrait() {
		if err := s.portraitOnSurface(progress.Part(ctx, 0, 0.8), front); err != nil {
			return err
		}
	} else if s.View.Model == camera.Sphere {
		s.shadeSolid(page, front)
	}

	// Tiles a period apart may differ in colour.
	if s.Scene.Coloring != nil && !s.hasPortrait() {
		tracer, err := s.wrap.Tracer(ctx, page.cut().Warp, s.grain)
		if err != nil {
			return err
		}

		even, of := s.tileColors()
		s.canvas.Layer("colours")
		tracer.Colors(s.canvas, s.glaze(even), func(moves []float64) color.NRGBA { return s.glaze(of(moves)) })
	}

	if s.pattern() == (tiling.Pattern{}) {
		return nil
	}

	tracer, err := s.wrap.Tracer(ctx, s.layerPage().(warped).Warp, s.grain)
	if err != nil {
		return err
	}
	s.traceLayers(tracer)
	return ctx.Err()
}

// portraitOnSurface lays the portrait, lit as the surface is, on the canvas as an image.
func (s *sheet) portraitOnSurface(ctx context.Context, front bool) error {
	if s.scratch == nil {
		s.scratch = s.blankImage()
	}
	clear(s.scratch.Pix)

	if err := s.shadeSurface(ctx, s.scratch, tiling.Pattern{}, front); err != nil {
		return err
	}

	s.canvas.Layer(Function.String())
	s.canvas.Image(s.scratch)
	return nil
}
