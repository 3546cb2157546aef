package tiling

import (
	"context"
	"math"

	"horocycle/geometry/plane"
	"horocycle/render/camera"
	"horocycle/render/internal/lens"
)

// Wrap is a surface with the pattern laid on it. Its lens maps the half-plane
// to the surface's complex plane, and not to offsets.
type Wrap struct {
	Surface camera.Surface
	Lens    *lens.Lens
}

// set takes the surface to be an affine map about the point that was hit.
func (s *sample) set(back *plane.Mobius, hit *camera.Hit) {
	root := complex(math.Sqrt(hit.Pixel), 0)
	*s = pullBack(back, hit.Z)
	s.scale, s.a, s.c = s.scale*hit.Pixel, back.A*root, back.C*root
}

// Survey is [Survey] for a surface. The tiles' maps lead to its complex plane.
func (w Wrap) Survey(ctx context.Context, spacing float64) ([]Tile, error) {
	c, back, size := newCensus(w.Lens, spacing), w.Lens.Local.Inverse(), w.Lens.Size
	locator := lens.NewLocator(w.Surface, back)

	for y := 0.0; y < float64(size.H) && ctx.Err() == nil; y += spacing {
		left, right := locator.Span(size.Offset(complex(0, y)), size.W)
		for x := spacing * math.Floor(float64(left)/spacing); x < float64(right); x += spacing {
			if hit := w.Surface.Hit(size.Offset(complex(x, y))); hit.Cover > 0 {
				var z sample
				z.set(&back, &hit)
				if z.y > z.scale*spacing/2 {
					c.count(z)
				}
			}
		}
	}
	return c.tiles, ctx.Err()
}
