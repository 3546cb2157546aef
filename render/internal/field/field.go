// Package field paints the portrait of a function: each pixel in the colour of
// the function's value there.
package field

import (
	"context"
	"image"
	"image/color"

	"horocycle/algorithms/modfunc"
	"horocycle/render/camera"
	"horocycle/render/internal/lens"
	"horocycle/render/internal/machine"
	"horocycle/render/internal/rows"
	"horocycle/render/internal/simd"
	"horocycle/render/palette"
)

// Painter paints portraits. For the portable path it keeps the colour table
// of the last invariant function. The zero value is ready.
type Painter struct {
	anchors modfunc.Anchors
	table   *table
	palette palette.Palette // the last that needed colors
	colors  *simd.Table

	given, conditioned *modfunc.Expr // the last formula, and what is painted for it
}

// Job is a portrait to paint.
type Job struct {
	Formula *modfunc.Expr
	Coding  palette.Coding
	Lens    *lens.Lens
	Surface camera.Surface // on which the lens lays the plane; nil if it leads to the page itself
	Paper   color.NRGBA    // outside the plane
	Samples int            // N×N in each pixel
	Block   int            // above 1, one sample serves a square of this side
}

// brush prepares a job, to be painted by the kernels where they can.
func (p *Painter) brush(ctx context.Context, job Job) (b brush, err error) {
	b = newBrush(job)
	b.done = ctx.Done()
	if job.Block > 1 {
		return b, nil
	}

	if b.resolves() {
		b.machine = machine.Compile(job.Formula)
	}

	switch {
	case b.shader != nil:
	case b.machine != nil && job.Coding.Palette != palette.Ponweiser:
		b.colors = p.colorsOf(job.Coding.Palette)
	case b.machine == nil && b.invariant:
		b.table, err = p.tableFor(ctx, job)
	}
	return b, err
}

func (p *Painter) colorsOf(name palette.Palette) *simd.Table {
	if p.colors == nil || p.palette != name {
		p.palette, p.colors = name, paletteTable(name)
	}
	return p.colors
}

func (p *Painter) tableFor(ctx context.Context, job Job) (_ *table, err error) {
	if t := p.table; t == nil || t.formula != job.Formula || t.coding != job.Coding || t.group != job.Lens.Group {
		p.table, err = newTable(ctx, job.Formula, job.Coding, job.Lens.Group)
	}
	return p.table, err
}

// Paint fills img, at any depth.
func (p *Painter) Paint(ctx context.Context, img *image.RGBA, job Job) error {
	job, err := p.localized(ctx, job)
	if err != nil {
		return err
	}

	job.Formula = levelled(job)
	base, err := p.brush(ctx, job)
	if err != nil {
		return err
	}
	base.img, base.paper = img, color.RGBAModel.Convert(job.Paper).(color.RGBA)

	return rows.Each(ctx, (img.Rect.Dy()+bandHeight-1)/bandHeight, func() func(int) {
		b := base.copy()
		b.locator = flat{b}
		return func(n int) {
			b.paintBand(image.Rect(0, n*bandHeight, img.Rect.Dx(), (n+1)*bandHeight).Intersect(img.Rect))
		}
	})
}

// cancelled is asked within a band, since a wide one with many samples takes seconds.
func (b *brush) cancelled() bool {
	select {
	case <-b.done:
		return true
	default:
		return false
	}
}

func (b *brush) paintBand(band image.Rectangle) {
	switch {
	case b.Block > 1:
		b.preview(band)
	case b.shader != nil || b.machine != nil:
		b.stripBand(band)
	default:
		b.cellBand(band)
	}
}

// bandHeight is the number of rows that a goroutine takes at a time.
const bandHeight = 32

func (b *brush) preview(area image.Rectangle) {
	for y := area.Min.Y; y < area.Max.Y; y += b.Block {
		for x := 0; x < area.Max.X; x += b.Block {
			square := image.Rect(x, y, x+b.Block, y+b.Block).Intersect(area)
			rows.Flood(b.img, square, b.pixel(x+b.Block/2, y+b.Block/2, 1))
		}
	}
}
