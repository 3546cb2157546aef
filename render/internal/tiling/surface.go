package tiling

import (
	"context"
	"image"
	"image/color"
	"math"

	"horocycle/geometry/plane"
	"horocycle/render/camera"
	"horocycle/render/internal/lens"
	"horocycle/render/internal/rows"
)

// Wrap is a surface with the pattern laid on it. Its lens maps the half-plane
// to the surface's complex plane, and not to offsets.
type Wrap struct {
	Surface camera.Surface
	Lens    *lens.Lens
}

// sampleOf takes the surface to be an affine map about the point that was hit.
func sampleOf(back *plane.Mobius, hit camera.Hit) sample {
	z, root := pullBack(back, hit.Z), complex(math.Sqrt(hit.Pixel), 0)
	z.scale, z.a, z.c = z.scale*hit.Pixel, z.a*root, z.c*root
	return z
}

// Shade lays the surface over img, pixel by pixel. The underlay may be nil.
func (w Wrap) Shade(ctx context.Context, img *image.RGBA, p Pattern, paper color.NRGBA, under Underlay, samples int) error {
	s, back := newShader(w.Lens.Group, p, samples), w.Lens.Local.Inverse()
	s.paper, s.img, s.over = toPaint(paper), img, true
	share := 1 / float64(samples*samples)
	return rows.Each(ctx, w.Lens.Size.H, func() func(int) {
		var beneath func(complex128, float64) color.NRGBA
		if under != nil {
			beneath = under()
		}
		return func(row int) {
			for column := range w.Lens.Size.W {
				var sum paint
				for _, inside := range s.grid {
					hit := w.Surface.Hit(w.Lens.Size.Offset(complex(float64(column), float64(row)) + inside))
					if !(hit.Cover > 0) {
						continue
					}
					z, base := sampleOf(&back, hit), s.paper
					if inPlane := s.side(z.y / z.scale); beneath != nil && inPlane > 0 {
						base = base.under(toPaint(beneath(complex(z.x, max(math.Abs(z.y), z.scale/1024)), z.scale)), inPlane)
					}
					sum = sum.plus(s.colorOver(base, z).lit(hit.Shade), hit.Cover*share)
				}
				if sum.a > 0 {
					s.put(column, row, sum)
				}
			}
		}
	})
}

// Survey is [Survey] for a surface. The tiles' maps lead to its complex plane.
func (w Wrap) Survey(ctx context.Context, spacing float64) ([]Tile, error) {
	c, back, size := newCensus(w.Lens, spacing), w.Lens.Local.Inverse(), w.Lens.Size
	for y := 0.0; y < float64(size.H) && ctx.Err() == nil; y += spacing {
		for x := 0.0; x < float64(size.W); x += spacing {
			if hit := w.Surface.Hit(size.Offset(complex(x, y))); hit.Cover > 0 {
				if z := sampleOf(&back, hit); z.y > z.scale*spacing/2 {
					c.count(z)
				}
			}
		}
	}
	return c.tiles, ctx.Err()
}
