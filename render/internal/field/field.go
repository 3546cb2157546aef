// Package field paints the portrait of a function: each pixel in the colour of
// the function's value there.
package field

import (
	"context"
	"encoding/binary"
	"image"
	"image/color"
	"math"

	"horocycle/algorithms/modfunc"
	"horocycle/geometry/plane"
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
	anchors  modfunc.Anchors
	table    *table
	palettes map[palette.Palette]*simd.Table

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

func colorOf(coding palette.Coding, log complex128, err float64) packed {
	if !palette.Resolves(log, err) {
		return pack(palette.Unknown())
	}
	return pack(coding.Color(log)) | zoneOf(coding.Contours, log)
}

// logAt is [modfunc.Sampler.Log] for a point where a pixel has the given width.
func (b *brush) logAt(z complex128, width float64) (log complex128, err float64) {
	log, err = b.sampler.Log(z)
	if b.holomorphic || err < harmless/2 {
		return log, err
	}

	// A real or imaginary part vanishes along whole lines, such as those of symmetry, and 0 has no logarithm.
	const aside = (3 + 2i) / 256.0 // in pixels, along no such line
	return b.sampler.Log(z + aside*complex(width, 0))
}

// brush prepares a job. If quick, it is painted by the kernels where they can.
func (p *Painter) brush(ctx context.Context, job Job, quick bool) (b brush, err error) {
	g := job.Lens.Group
	b = brush{Job: job, lambda: g.LambdaFloat(), boundary: job.Lens.Boundary(), back: job.Lens.Plain().Inverse()}
	invariant := job.Formula.InvariantUnder(g)
	if invariant {
		b.back = job.Lens.Local.Inverse()
	}
	b.holomorphic = job.Formula.Holomorphic()
	if job.Coding.Palette.Cyclic() {
		b.shader = new(job.Coding.Shader())
		b.shader.Sharpness = 1 / math.Sqrt(float64(max(1, job.Samples))) // the samples' mean softens an edge too
		b.cycle = cycleOf(b.shader)
	}
	if job.Block > 1 {
		return b, nil
	}

	if quick && b.resolves() {
		b.machine = machine.Compile(job.Formula)
	}

	switch name := job.Coding.Palette; {
	case b.shader != nil:
	case b.machine != nil && name != palette.Ponweiser:
		if p.palettes[name] == nil {
			p.palettes = map[palette.Palette]*simd.Table{name: paletteTable(name)}
		}
		b.colors = p.palettes[name]
	case b.machine == nil && invariant:
		if t := p.table; t == nil || t.formula != job.Formula || t.coding != job.Coding || t.group != g {
			if p.table, err = newTable(ctx, job.Formula, job.Coding, g); err != nil {
				return b, err
			}
		}
		b.table = p.table
	}
	return b, nil
}

// Paint fills img, at any depth.
func (p *Painter) Paint(ctx context.Context, img *image.RGBA, job Job) error {
	job, err := p.localized(ctx, job)
	if err != nil {
		return err
	}

	job.Formula = levelled(job)
	base, err := p.brush(ctx, job, true)
	if err != nil {
		return err
	}
	base.img, base.paper = img, color.RGBAModel.Convert(job.Paper).(color.RGBA)
	return rows.Each(ctx, (img.Rect.Dy()+bandHeight-1)/bandHeight, func() func(int) {
		b := base
		b.sampler, b.machine = job.Formula.Sampler(), base.machine.Copy()
		columns := img.Rect.Dx()/cell + 2
		b.upper, b.lower = make([]packed, columns), make([]packed, columns)
		b.locator = flat{&b}
		return func(band int) {
			if area := image.Rect(0, band*bandHeight, img.Rect.Dx(), (band+1)*bandHeight).Intersect(img.Rect); job.Block > 1 {
				b.preview(area)
			} else if b.shader != nil || b.machine != nil {
				b.stripBand(area)
			} else {
				b.band(area)
			}
		}
	})
}

const (
	bandHeight = 32
	cell       = 4 // the side of the squares of pixels that may be interpolated
	// Nearer to the boundary than this, whole tiles could hide between samples.
	smoothDepth = 4 * cell
)

// brush is one goroutine's state.
type brush struct {
	Job
	img      *image.RGBA
	paper    color.RGBA
	back     plane.Mobius
	boundary lens.Boundary
	lambda   float64
	table    *table           // of an invariant function, on the portable path
	machine  *machine.Machine // nil for the portable path
	colors   *simd.Table      // of a palette that has no kernel of its own
	sampler  *modfunc.Sampler

	upper, lower []packed // the colours at the corners of a row of cells

	holomorphic bool
	shader      *palette.Shader // nil unless the palette is cyclic
	cycle       simd.Cycle      // the same, for its kernel

	locator Locator
	lines   *[2]line
	sums    *[bandHeight][4 * StripWidth]uint16 // of the samples of a strip's pixels
}

func (b *brush) middle(x, y int) complex128 {
	return b.Lens.Size.Offset(complex(float64(x)+0.5, float64(y)+0.5))
}

func (b *brush) preview(area image.Rectangle) {
	for y := area.Min.Y; y < area.Max.Y; y += b.Block {
		for x := 0; x < area.Max.X; x += b.Block {
			rows.Flood(b.img, image.Rect(x, y, x+b.Block, y+b.Block).Intersect(area), b.pixel(x+b.Block/2, y+b.Block/2, 1))
		}
	}
}

// corners finds the colours at every cell'th pixel of a row. Those too near the
// boundary are marked rough.
func (b *brush) corners(colors []packed, y int) {
	for k := range colors {
		p := b.middle(k*cell, y)
		colors[k] = rough
		if depth := b.boundary.Form(p); depth > smoothDepth {
			if c := b.at(p); !mayAlias(c, depth) {
				colors[k] = c
			}
		}
	}
}

// mayAlias reports whether the hue could turn right round between two samples.
// Toward a cusp the argument changes by about |log f|/depth a pixel, while the
// spread of the channels is about 160/|log f|.
func mayAlias(c packed, depth float64) bool {
	red, green, blue := c.channel(0), c.channel(1), c.channel(2)
	spread := max(red, green, blue) - min(red, green, blue)
	return spread > 1 && float64(spread)*depth < 60*cell
}

// isEven reports whether a cell's corners are alike, and predict the colours at
// its middle and at the middles of its top and left sides.
func (b *brush) isEven(q quad, middle complex128) bool {
	return (q.a|q.b|q.c|q.d)&rough == 0 && !q.steep() && q.predicts(b.at(middle)) &&
		quad{q.a, q.b, q.a, q.b}.predicts(b.at(middle+cell*0.5i)) && quad{q.a, q.a, q.c, q.c}.predicts(b.at(middle-cell*0.5))
}

// band paints by cells. An even cell is interpolated; in any other each pixel is computed.
func (b *brush) band(area image.Rectangle) {
	b.corners(b.lower, area.Min.Y)
	for y := area.Min.Y; y < area.Max.Y; y += cell {
		b.upper, b.lower = b.lower, b.upper
		b.corners(b.lower, y+cell)
		for k, x := 0, 0; x < area.Max.X; k, x = k+1, x+cell {
			square := image.Rect(x, y, min(x+cell, area.Max.X), min(y+cell, area.Max.Y))
			q, middle := quad{b.upper[k], b.upper[k+1], b.lower[k], b.lower[k+1]}, b.middle(x+cell/2, y+cell/2)
			switch {
			case b.isEven(q, middle):
				b.interpolate(square, q)
			case b.boundary.Form(middle) < -cell && b.boundary.Depth(middle) < -cell:
				rows.Flood(b.img, square, b.paper)
			default:
				for row := y; row < square.Max.Y; row++ {
					for column := x; column < square.Max.X; column++ {
						b.img.SetRGBA(column, row, b.pixel(column, row, b.Samples))
					}
				}
			}
		}
	}
}

func (b *brush) interpolate(square image.Rectangle, q quad) {
	for row := range square.Dy() {
		pixels := b.img.Pix[b.img.PixOffset(square.Min.X, square.Min.Y+row):]
		for column := range square.Dx() {
			c := q.blend(packed(column)*(blendSteps/cell), packed(row)*(blendSteps/cell))
			binary.LittleEndian.PutUint32(pixels[4*column:], c.opaque())
		}
	}
}

// sampleOffset returns where the k'th of n×n samples lies from its pixel's middle.
func sampleOffset(k, n int) complex128 {
	return complex((float64(k%n)+0.5)/float64(n)-0.5, (float64(k/n)+0.5)/float64(n)-0.5)
}

// pixel returns the mean of n×n samples, laid over the paper at the plane's edge.
func (b *brush) pixel(x, y, n int) color.RGBA {
	middle := b.middle(x, y)
	inPlane := b.inPlane(middle)
	if inPlane <= 0 {
		return b.paper
	}
	if n == 1 && inPlane == 1 {
		c := b.at(middle)
		return color.RGBA{uint8(c.channel(0)), uint8(c.channel(1)), uint8(c.channel(2)), 255}
	}
	var sum packed
	for k := range n * n {
		sum += b.at(middle + sampleOffset(k, n))
	}
	return b.overPaper(sum, n, inPlane)
}

// inPlane returns the share of the pixel at an offset that the plane covers, which is negative outside it.
func (b *brush) inPlane(middle complex128) float64 {
	if b.boundary.Form(middle) >= 1 {
		return 1
	}
	return min(1, b.boundary.Depth(middle)+0.5)
}

// overPaper lays the mean of n×n samples over the paper.
func (b *brush) overPaper(sum packed, n int, inPlane float64) color.RGBA {
	if n == 1 && inPlane == 1 {
		return color.RGBA{uint8(sum.channel(0)), uint8(sum.channel(1)), uint8(sum.channel(2)), 255}
	}

	mix := func(paper uint8, ink float64) uint8 { return uint8(float64(paper)*(1-inPlane) + ink*inPlane + 0.5) }
	mean := func(channel int) float64 { return float64(sum.channel(channel)) / float64(n*n) }
	return color.RGBA{mix(b.paper.R, mean(0)), mix(b.paper.G, mean(1)), mix(b.paper.B, mean(2)), mix(b.paper.A, 255)}
}

// at returns the colour at an offset.
func (b *brush) at(offset complex128) packed {
	z, width := b.point(offset)
	return b.atPoint(real(z), imag(z), width)
}

// point returns the point at an offset, and the width of a pixel there. One just outside the plane is mirrored into it.
func (b *brush) point(offset complex128) (z complex128, width float64) {
	u, v := b.back.A*offset+b.back.B, b.back.C*offset+b.back.D
	scale := 1 / plane.Norm(v)
	x, y := (real(u)*real(v)+imag(u)*imag(v))*scale, math.Abs(imag(u)*real(v)-real(u)*imag(v))*scale
	if y < scale/1024 { // on the boundary itself reduction would not end
		y = scale / 1024
	}
	return complex(x, y), scale
}

func (b *brush) atPoint(x, y, width float64) packed {
	if b.shader != nil {
		return b.cyclicAt(complex(x, y), width*float64(max(1, b.Block)))
	}
	if b.table != nil {
		for step := range plane.ReductionSteps(x, y, b.lambda) {
			x, y, width = step.X, step.Y, width*step.Y/y
		}
		if c, ok := b.table.lookUp(x, y); ok {
			return c
		}
	}
	log, err := b.logAt(complex(x, y), width)
	return colorOf(b.Coding, log, err)
}
