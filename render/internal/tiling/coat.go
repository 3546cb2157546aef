package tiling

import (
	"context"
	"image"
	"image/color"

	"horocycle/render/camera"
	"horocycle/render/internal/lens"
	"horocycle/render/internal/rows"
	"horocycle/render/internal/simd"
)

// Backdrop paints what lies beneath the pattern on a surface. It is given a band of the image's rows, and the place
// within each pixel of the one sample that is wanted. Pixels whose sample is off the half-plane may be left as they are.
// Each goroutine makes its own.
type Backdrop func() func(band *image.RGBA, inside complex128)

// Backdrop returns the backdrop that takes each sample's colour from an underlay.
func (w Wrap) Backdrop(under Underlay) Backdrop {
	back := w.Lens.Local.Inverse()
	locator := lens.NewLocator(w.Surface, back)

	return func() func(*image.RGBA, complex128) {
		colorAt := under()
		return func(band *image.RGBA, inside complex128) {
			for y := band.Rect.Min.Y; y < band.Rect.Max.Y; y++ {
				first := w.Lens.Size.Offset(complex(0, float64(y)) + inside)
				left, right := locator.Span(first, band.Rect.Dx())
				for x := left; x < right; x++ {
					if hit := w.Surface.Hit(first + complex(float64(x), 0)); hit.Cover > 0 {
						z := pullBack(&back, hit.Z)
						toPaint(colorAt(complex(z.x, z.y), z.scale*hit.Pixel)).put(band.Pix[band.PixOffset(x, y):])
					}
				}
			}
		}
	}
}

// coatBand is the height of the bands in which a surface is painted.
const coatBand = 32

// Shade lays the surface over img. The backdrop may be nil.
func (w Wrap) Shade(
	ctx context.Context, img *image.RGBA, p Pattern, paper color.NRGBA, backdrop Backdrop, samples int,
) error {
	s := newShader(w.Lens.Group, p, samples)
	s.paper, s.img, s.over = toPaint(paper), img, true

	return rows.Each(ctx, (w.Lens.Size.H+coatBand-1)/coatBand, func() func(int) {
		c := newCoater(w, *s, p != Pattern{})
		if backdrop != nil {
			c.backdrop = backdrop()
			c.beneath = image.NewRGBA(image.Rect(0, 0, img.Rect.Dx(), coatBand))
		}
		return func(band int) {
			c.band(ctx, image.Rect(0, band*coatBand, img.Rect.Dx(), (band+1)*coatBand).Intersect(img.Rect))
		}
	})
}

// coater is one goroutine's state in painting a surface.
type coater struct {
	shader
	Wrap
	locator lens.Locator

	backdrop func(*image.RGBA, complex128)
	beneath  *image.RGBA // what the backdrop has painted; nil without one

	patterned bool        // some layer is shown
	films     []simd.Film // for each piece of each row of a band, or just one if a pixel has one sample
}

func newCoater(w Wrap, s shader, patterned bool) *coater {
	c := &coater{shader: s, Wrap: w, patterned: patterned}
	c.back = w.Lens.Local.Inverse()
	c.locator = lens.NewLocator(w.Surface, c.back).ForOrbits(s.lambda)

	c.kernel, c.row = s.forKernel(), new(simd.Row)
	c.kernel.Pixels, c.kernel.Stride = &c.row.Pixels[0], 4*simd.Lanes
	c.kernel.Paper = [4]float32{} // the film has it

	count := 1
	if len(s.grid) > 1 {
		count = coatBand * (w.Lens.Size.W/simd.RowWidth + 1)
	}
	c.films = make([]simd.Film, count)
	for k := range c.films {
		f := &c.films[k]
		f.Paper, f.Shadow, f.Share = s.paper.channels(), shadow.channels(), 1/float32(len(s.grid))
	}
	return c
}

// band paints the samples of an area one after another, and with the last lays their sums over the image.
func (c *coater) band(ctx context.Context, area image.Rectangle) {
	for k, inside := range c.grid {
		if ctx.Err() != nil {
			return
		}
		if c.beneath != nil {
			c.beneath.Rect = area
			c.backdrop(c.beneath, inside)
		}

		pieces := 0
		for y := area.Min.Y; y < area.Max.Y; y++ {
			left, right := c.span(y)
			for x := left; x < right; x += simd.RowWidth {
				film := &c.films[pieces%len(c.films)]
				pieces++

				c.row.Count = min(simd.RowWidth, right-x)
				c.expose(film, x, y, inside)
				if k == len(c.grid)-1 {
					c.develop(film, x, y)
				}
			}
		}
	}
}

// span returns the columns of a row in which any sample may hit the surface.
func (c *coater) span(y int) (left, right int) {
	left = c.Lens.Size.W
	for _, inside := range c.grid {
		if from, to := c.locator.Span(c.offset(0, y, inside), c.Lens.Size.W); from < to {
			left, right = min(left, from), max(right, to)
		}
	}
	return left, right
}

func (c *coater) offset(x, y int, inside complex128) complex128 {
	return c.Lens.Size.Offset(complex(float64(x), float64(y)) + inside)
}

// expose adds to a film one sample of each of the row's pixels, which begin at (x, y).
func (c *coater) expose(film *simd.Film, x, y int, inside complex128) {
	pixels := c.row.Pixels[:4*c.row.Count]
	if c.beneath != nil {
		copy(pixels, c.beneath.Pix[c.beneath.PixOffset(x, y):])
	} else {
		clear(pixels)
	}

	first := c.offset(x, y, inside)
	if !c.locator.Locate(c.row, first) {
		c.exposeSlowly(film, first)
		return
	}
	if c.beneath != nil {
		simd.Trim(c.row, c.kernel)
	}
	if c.patterned {
		simd.Shade(c.row, c.kernel)
	}
	simd.Expose(c.row, film)
}

// exposeSlowly is the portable path. Each stage goes along the row, which lets the processor overlap its divisions.
func (c *coater) exposeSlowly(film *simd.Film, first complex128) {
	var hits [simd.RowWidth]camera.Hit
	var points [simd.RowWidth]sample
	for k := range c.row.Count {
		hits[k] = c.Surface.Hit(first + complex(float64(k), 0))
	}
	for k := range c.row.Count {
		if hits[k].Cover > 0 {
			points[k].set(&c.back, &hits[k])
		}
	}

	for k := range c.row.Count {
		if hit := &hits[k]; hit.Cover > 0 {
			p := c.paper.under(paintOf(c.row.Pixels[4*k:]), c.side(points[k].y/points[k].scale))
			if c.patterned {
				p = c.colorOver(p, points[k])
			}
			for n, channel := range p.under(shadow, hit.Shade).channels() {
				film.Sums[n][k] += channel * float32(hit.Cover) * film.Share
			}
		}
	}
}

// develop lays a film over the row's pixels, which begin at (x, y), and clears it.
func (c *coater) develop(film *simd.Film, x, y int) {
	if !simd.Enabled {
		for k := range c.row.Count {
			c.put(x+k, y, paint{film.Sums[0][k], film.Sums[1][k], film.Sums[2][k], film.Sums[3][k]})
		}
		clear(film.Sums[:])
		return
	}

	pixels := c.img.Pix[c.img.PixOffset(x, y):][:4*c.row.Count]
	copy(c.row.Pixels[:], pixels)
	simd.Develop(c.row, film)
	copy(pixels, c.row.Pixels[:])
}
