package field

import (
	"context"
	"encoding/binary"
	"image"

	"horocycle/render/internal/lens"
	"horocycle/render/internal/simd"
	"horocycle/render/internal/tiling"
	"horocycle/render/palette"
)

// Backdrop returns the portrait on a job's surface, as the backdrop of the repeating layers.
func (p *Painter) Backdrop(ctx context.Context, job Job) (tiling.Backdrop, error) {
	job, err := p.withoutCancelling(ctx, job)
	if err != nil {
		return nil, err
	}

	base, err := p.brush(ctx, job)
	if err != nil {
		return nil, err
	}

	locator := base.surfaceLocator()
	return func() func(image.Rectangle, complex128, func(int, *simd.Row)) {
		c := &curved{brush: base.copy(), surface: locator}
		c.locator = c
		return c.paint
	}, nil
}

func (b *brush) surfaceLocator() lens.Locator {
	locator := lens.NewLocator(b.Surface, b.back)
	if b.invariant {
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

// curved is the [locator] of the sphere and the q-disk.
type curved struct {
	*brush
	surface lens.Locator
	squares simd.Row // of a preview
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

	x, y, scale := pullBack(&c.back, hit.Z)
	width := scale * hit.Pixel
	return mirrored(x, y, width), width, y > -margin*width
}

func (c *curved) paint(area image.Rectangle, inside complex128, take func(int, *simd.Row)) {
	if c.Block > 1 {
		c.preview(area, take)
		return
	}

	c.colorRows(area, complex(real(inside)-0.5, 0.5-imag(inside)), func(y int, row *simd.Row) {
		row.Lost = row.Lost || c.machine == nil // without one nothing was located
		take(y, row)
	})
}

// preview gives one colour to each square.
func (c *curved) preview(area image.Rectangle, take func(int, *simd.Row)) {
	row, side := &c.squares, c.Block
	row.Count, row.Lost = area.Dx(), true

	for y := area.Min.Y; y < area.Max.Y; y++ {
		if y == area.Min.Y || y%side == 0 {
			var ink uint32
			for x := area.Min.X; x < area.Max.X; x++ {
				if x == area.Min.X || x%side == 0 {
					ink = c.squareColor(x-x%side, y-y%side).opaque()
				}
				binary.LittleEndian.PutUint32(row.Pixels[4*(x-area.Min.X):], ink)
			}
		}
		take(y, row)
	}
}

// squareColor returns the colour at a square's middle, or where that is off the plane, at one of its corners.
func (c *curved) squareColor(x, y int) packed {
	half, last := c.Block/2, c.Block-1
	for _, at := range [...]image.Point{{half, half}, {0, 0}, {last, 0}, {0, last}, {last, last}} {
		if z, width, needed := c.Point(c.middle(x+at.X, y+at.Y)); needed {
			return c.atPoint(real(z), imag(z), width)
		}
	}
	return pack(palette.Unknown())
}
