package field

import (
	"context"
	"image"
	"math"

	"horocycle/geometry/plane"
	"horocycle/render/internal/lens"
	"horocycle/render/internal/rows"
	"horocycle/render/internal/simd"
)

// Backdrop returns a maker of functions, one for each goroutine, that paint a job's surface on a band of an image,
// with the sample at one place inside each pixel. They may leave out the samples that are not in the half-plane.
func (p *Painter) Backdrop(ctx context.Context, job Job) (func() func(*image.RGBA, complex128), error) {
	base, err := p.brush(ctx, job, true)
	if err != nil {
		return nil, err
	}

	locator := base.surfaceLocator()
	return func() func(*image.RGBA, complex128) {
		b := base
		b.sampler, b.machine = job.Formula.Sampler(), base.machine.Copy()

		c := &curved{brush: &b, surface: locator}
		b.locator = c
		return c.paint
	}, nil
}

func (b *brush) surfaceLocator() lens.Locator {
	locator := lens.NewLocator(b.Surface, b.back)
	if b.Formula.InvariantUnder(b.Lens.Group) {
		return locator.ForOrbits(b.lambda)
	}
	return locator
}

// resolves reports whether float32 resolves the view. On a surface each row says so for itself, and most must.
func (b *brush) resolves() bool {
	if b.Surface == nil {
		return simd.Resolves(b.back, b.Lens.Radius)
	}

	const trials = 9
	locator, size, row := b.surfaceLocator(), b.Lens.Size, new(simd.Row)
	lost := 0
	for k := range trials {
		first := b.middle(0, size.H*(2*k+1)/(2*trials))
		left, right := locator.Span(first, size.W)

		row.Count = min(simd.RowWidth, right-left)
		if left < right && !locator.Locate(row, first+complex(float64(left+right-row.Count)/2, 0)) {
			lost++
		}
	}
	return simd.Enabled && lost <= trials/2
}

// curved is the [Locator] of the sphere and the q-disk.
type curved struct {
	*brush
	surface lens.Locator
	scout   simd.Row // goes ahead, to find what need not be evaluated
}

func (c *curved) Locate(row *simd.Row, first complex128) {
	if !c.surface.Locate(row, first) {
		row.Abandon()
	}
}

func (c *curved) Point(offset complex128) (complex128, float64, bool) {
	const margin = 3 // in pixels: for the plane's soft edge and its neighbours

	hit := c.Surface.Hit(offset)
	if !(hit.Cover > 0) {
		return 0, 0, false
	}

	u, v := c.back.A*hit.Z+c.back.B, c.back.C*hit.Z+c.back.D
	scale := 1 / plane.Norm(v)
	x, y := (real(u)*real(v)+imag(u)*imag(v))*scale, (imag(u)*real(v)-real(u)*imag(v))*scale
	width := scale * hit.Pixel

	// As in [brush.point], one just outside the plane is mirrored into it.
	return complex(x, max(math.Abs(y), width/1024)), width, y > -margin*width
}

func (c *curved) paint(band *image.RGBA, inside complex128) {
	if c.Block > 1 {
		c.preview(band)
		return
	}

	shift := complex(real(inside)-0.5, 0.5-imag(inside))
	for x := 0; x < band.Rect.Max.X; x += StripWidth {
		strip := image.Rect(x, band.Rect.Min.Y, x+StripWidth, band.Rect.Max.Y).Intersect(band.Rect)
		if area := c.needed(strip, shift); !area.Empty() {
			c.colorRows(area, shift, func(y int, row *simd.Row) {
				copy(band.Pix[band.PixOffset(area.Min.X, y):], row.Pixels[:4*row.Count])
			})
		}
	}
}

// needed returns a part of a strip outside which no sample shows the half-plane.
func (c *curved) needed(strip image.Rectangle, shift complex128) (area image.Rectangle) {
	for y := strip.Min.Y; y < strip.Max.Y; y++ {
		first := c.middle(strip.Min.X, y) + shift
		left, right := c.surface.Span(first, strip.Dx())

		c.scout.Count = right - left
		if left < right && c.surface.Locate(&c.scout, first+complex(float64(left), 0)) {
			from, to := c.scout.Inside()
			left, right = left+from, left+to
		}
		area = area.Union(image.Rect(strip.Min.X+left, y, strip.Min.X+right, y+1))
	}
	return area
}

// preview gives each square the colour at its middle, or where that is off the plane, at one of its corners.
func (c *curved) preview(band *image.RGBA) {
	side, last := c.Block, c.Block-1
	for y := band.Rect.Min.Y; y < band.Rect.Max.Y; y += side {
		for x := 0; x < band.Rect.Max.X; x += side {
			var ink packed
			for _, at := range []image.Point{{side / 2, side / 2}, {0, 0}, {last, 0}, {0, last}, {last, last}} {
				if z, width, needed := c.Point(c.middle(x+at.X, y+at.Y)); needed {
					ink = c.atPoint(real(z), imag(z), width)
					break
				}
			}
			rows.Flood(band, image.Rect(x, y, x+side, y+side).Intersect(band.Rect), c.overPaper(ink, 1, 1))
		}
	}
}
