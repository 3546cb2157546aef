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

// set takes the surface to be an affine map about the point that was hit.
func (s *sample) set(back *plane.Mobius, hit *camera.Hit) {
	root := complex(math.Sqrt(hit.Pixel), 0)
	*s = pullBack(back, hit.Z)
	s.scale, s.a, s.c = s.scale*hit.Pixel, back.A*root, back.C*root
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
		// Each stage goes along the whole row, which lets the processor overlap its divisions.
		width := w.Lens.Size.W
		hits, points, sums := make([]camera.Hit, width), make([]sample, width), make([]paint, width)
		return func(row int) {
			clear(sums)
			for _, inside := range s.grid {
				for column := range hits {
					hits[column] = w.Surface.Hit(w.Lens.Size.Offset(complex(float64(column), float64(row)) + inside))
				}
				for column := range hits {
					if hit := &hits[column]; hit.Cover > 0 {
						points[column].set(&back, hit)
					}
				}
				for column := range hits {
					if hit := &hits[column]; hit.Cover > 0 {
						z, base := &points[column], s.paper
						if beneath != nil && z.y > -z.scale/2 {
							base = base.under(toPaint(beneath(complex(z.x, max(math.Abs(z.y), z.scale/1024)), z.scale)), s.side(z.y/z.scale))
						}
						sums[column] = sums[column].plus(s.colorOver(base, *z).lit(hit.Shade), hit.Cover*share)
					}
				}
			}
			for column, sum := range sums {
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
				var z sample
				if z.set(&back, &hit); z.y > z.scale*spacing/2 {
					c.count(z)
				}
			}
		}
	}
	return c.tiles, ctx.Err()
}
