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

// Backdrop colours what lies beneath the pattern on a surface. It is given an area narrower than [simd.RowWidth], and
// the place within each pixel of the one sample that is wanted. It hands each row to take, with the Pixels of the
// samples that show the half-plane, and with their points unless the row is Lost. Each goroutine makes its own.
type Backdrop func() func(area image.Rectangle, inside complex128, take func(y int, row *simd.Row))

// Backdrop returns the backdrop that takes each sample's colour from an underlay.
func (w Wrap) Backdrop(under Underlay) Backdrop {
	back := w.Lens.Local.Inverse()
	return func() func(image.Rectangle, complex128, func(int, *simd.Row)) {
		colorAt, row := under(), &simd.Row{Lost: true}
		return func(area image.Rectangle, inside complex128, take func(int, *simd.Row)) {
			row.Count = area.Dx()
			for y := area.Min.Y; y < area.Max.Y; y++ {
				for k := range row.Count {
					if hit := w.Surface.Hit(w.offset(area.Min.X+k, y, inside)); hit.Cover > 0 {
						z := pullBack(&back, hit.Z)
						toPaint(colorAt(complex(z.x, z.y), z.scale*hit.Pixel)).put(row.Pixels[4*k:])
					}
				}
				take(y, row)
			}
		}
	}
}

func (w Wrap) offset(x, y int, inside complex128) complex128 {
	return w.Lens.Size.Offset(complex(float64(x), float64(y)) + inside)
}

// A surface is painted in strips of this size at most.
const stripWidth, stripHeight = simd.RowWidth - 1, 32

// Shade lays the surface over img. The backdrop may be nil.
func (w Wrap) Shade(
	ctx context.Context, img *image.RGBA, p Pattern, paper color.NRGBA, backdrop Backdrop, samples int,
) error {
	s := newShader(w.Lens.Group, p, samples)
	s.paper, s.img, s.over, s.back = toPaint(paper), img, true, w.Lens.Local.Inverse()

	return rows.Each(ctx, (img.Rect.Dy()+stripHeight-1)/stripHeight, func() func(int) {
		c := newCoater(w, *s, p != Pattern{})
		if backdrop != nil {
			c.backdrop = backdrop()
		}

		return func(n int) {
			band := c.narrowed(image.Rect(0, n*stripHeight, img.Rect.Dx(), (n+1)*stripHeight).Intersect(img.Rect))
			for x := band.Min.X; x < band.Max.X && ctx.Err() == nil; x += stripWidth {
				c.strip(c.narrowed(image.Rect(x, band.Min.Y, x+stripWidth, band.Max.Y).Intersect(band)))
			}
		}
	})
}

// coater is one goroutine's state in painting a surface.
type coater struct {
	shader
	Wrap
	locator   lens.Locator
	patterned bool // some layer is shown

	backdrop func(image.Rectangle, complex128, func(int, *simd.Row))
	films    []simd.Film // for each row of a strip, or just one if a pixel has one sample
}

func newCoater(w Wrap, s shader, patterned bool) *coater {
	c := &coater{shader: s, Wrap: w, patterned: patterned}
	c.locator = lens.NewLocator(w.Surface, s.back).ForOrbits(s.lambda)

	c.kernel, c.row = s.forKernel(), new(simd.Row)
	c.kernel.Stride = 4 * simd.Lanes
	c.kernel.Paper = [4]float32{} // the film has it

	c.films = make([]simd.Film, 1)
	if len(s.grid) > 1 {
		c.films = make([]simd.Film, stripHeight)
	}
	for k := range c.films {
		f := &c.films[k]
		f.Paper, f.Shadow, f.Share = s.paper.channels(), shadow.channels(), 1/float32(len(s.grid))
	}
	return c
}

// narrowed returns a part of an area outside which no sample hits the surface.
func (c *coater) narrowed(area image.Rectangle) (part image.Rectangle) {
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for _, inside := range c.grid {
			left, right := c.locator.Span(c.offset(area.Min.X, y, inside), area.Dx())
			part = part.Union(image.Rect(area.Min.X+left, y, area.Min.X+right, y+1))
		}
	}
	return part
}

// strip paints the samples of an area one after another, and with the last lays their sums over the image.
func (c *coater) strip(area image.Rectangle) {
	if area.Empty() {
		return
	}

	for k, inside := range c.grid {
		take := func(y int, row *simd.Row) {
			film := &c.films[y%len(c.films)]
			c.expose(film, row, c.offset(area.Min.X, y, inside))
			if k == len(c.grid)-1 {
				c.develop(film, area.Min.X, y, area.Dx())
			}
		}
		if c.backdrop != nil {
			c.backdrop(area, inside, take)
			continue
		}

		for y := area.Min.Y; y < area.Max.Y; y++ {
			c.row.Count, c.row.Lost = area.Dx(), true
			clear(c.row.Pixels[:])
			take(y, c.row)
		}
	}
}

// expose lays the pattern over a row of samples that begins at an offset, and adds them to a film.
func (c *coater) expose(film *simd.Film, row *simd.Row, first complex128) {
	if row.Lost {
		c.row.Count, c.row.Pixels = row.Count, row.Pixels
		row = c.row
		if !c.locator.Locate(row, first) {
			c.exposeSlowly(film, row, first)
			return
		}
	}

	c.kernel.Pixels = &row.Pixels[0]
	if c.backdrop != nil {
		simd.Trim(row, c.kernel)
	}
	if c.patterned {
		simd.Shade(row, c.kernel)
	}
	simd.Expose(row, film)
}

// exposeSlowly is the portable path. Each stage goes along the row, which lets the processor overlap its divisions.
func (c *coater) exposeSlowly(film *simd.Film, row *simd.Row, first complex128) {
	var hits [simd.RowWidth]camera.Hit
	var points [simd.RowWidth]sample
	for k := range row.Count {
		hits[k] = c.Surface.Hit(first + complex(float64(k), 0))
	}
	for k := range row.Count {
		if hits[k].Cover > 0 {
			points[k].set(&c.back, &hits[k])
		}
	}

	for k := range row.Count {
		if hit, z := &hits[k], &points[k]; hit.Cover > 0 {
			p := c.paper
			if c.backdrop != nil {
				p = p.under(paintOf(row.Pixels[4*k:]), c.side(z.y/z.scale))
			}
			if c.patterned {
				p = c.colorOver(p, *z)
			}

			p, share := p.under(shadow, hit.Shade), float32(hit.Cover)*film.Share
			film.Sums[0][k] += p.r * share
			film.Sums[1][k] += p.g * share
			film.Sums[2][k] += p.b * share
			film.Sums[3][k] += p.a * share
		}
	}
}

// develop lays a film over so many pixels from (x, y) on, and clears it.
func (c *coater) develop(film *simd.Film, x, y, count int) {
	if !simd.Enabled {
		for k := range count {
			c.put(x+k, y, paint{film.Sums[0][k], film.Sums[1][k], film.Sums[2][k], film.Sums[3][k]})
		}
		clear(film.Sums[:])
		return
	}

	pixels := c.img.Pix[c.img.PixOffset(x, y):][:4*count]
	c.row.Count = count
	copy(c.row.Pixels[:], pixels)
	simd.Develop(c.row, film)
	copy(pixels, c.row.Pixels[:])
}
