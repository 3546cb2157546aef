package field

import (
	"image"
	"image/color"
	"math"

	"horocycle/algorithms/modfunc"
	"horocycle/geometry/plane"
	"horocycle/render/internal/cyclic"
	"horocycle/render/internal/lens"
	"horocycle/render/internal/machine"
	"horocycle/render/internal/simd"
	"horocycle/render/palette"
)

// brush is one goroutine's state.
type brush struct {
	Job
	done <-chan struct{} // closed once the picture is no longer wanted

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

	invariant   bool // under the lens's group
	holomorphic bool
	shader      *cyclic.Shader // nil unless the palette is cyclic
	cycle       simd.Cycle     // the same, for its kernel

	locator locator
	lines   *[2]line
	sums    *[bandHeight][4 * stripWidth]uint16 // of the samples of a strip's pixels
}

// newBrush returns a brush that computes every colour outright.
func newBrush(job Job) brush {
	b := brush{
		Job: job, back: job.Lens.Plain().Inverse(), boundary: job.Lens.Boundary(), lambda: job.Lens.Group.LambdaFloat(),
		invariant: job.Formula.InvariantUnder(job.Lens.Group), holomorphic: job.Formula.Holomorphic(),
	}
	if b.invariant {
		b.back = job.Lens.Local.Inverse()
	}

	if job.Coding.Palette.Cyclic() {
		b.shader = new(ShaderOf(job.Coding))
		b.shader.Sharpness = 1 / math.Sqrt(float64(max(1, job.Samples))) // the samples' mean softens an edge too
		b.cycle = cycleOf(b.shader)
	}
	return b
}

// copy returns a brush that is ready for one goroutine.
func (b brush) copy() *brush {
	b.sampler, b.machine = b.Formula.Sampler(), b.machine.Copy()
	return &b
}

func (b *brush) middle(x, y int) complex128 {
	return b.Lens.Size.Offset(complex(float64(x)+0.5, float64(y)+0.5))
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
		return b.at(middle).rgba()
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
		return sum.rgba()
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
	x, y, width := pullBack(&b.back, offset)
	return mirrored(x, y, width), width
}

// mirrored returns x + i|y|, but never on the boundary itself, where reduction would not end.
func mirrored(x, y, width float64) complex128 {
	y = math.Abs(y)
	if y < width/1024 {
		y = width / 1024
	}
	return complex(x, y)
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

// logAt is [modfunc.Sampler.Log] for a point where a pixel has the given width.
func (b *brush) logAt(z complex128, width float64) (log complex128, err float64) {
	log, err = b.sampler.Log(z)
	if b.holomorphic || err < cyclic.Harmless/2 {
		return log, err
	}

	// A real or imaginary part vanishes along whole lines, such as those of symmetry, and 0 has no logarithm.
	const aside = (3 + 2i) / 256.0 // in pixels, along no such line
	return b.sampler.Log(z + aside*complex(width, 0))
}

func colorOf(coding palette.Coding, log complex128, err float64) packed {
	if !palette.Resolves(log, err) {
		return pack(palette.Unknown())
	}
	return pack(coding.Color(log)) | zoneOf(coding.Contours, log)
}

// pullBack returns the image x + iy of a point under a map with determinant 1, and the factor by which that
// stretches lengths there.
func pullBack(back *plane.Mobius, p complex128) (x, y, scale float64) {
	u, v := back.A*p+back.B, back.C*p+back.D
	scale = 1 / plane.Norm(v)
	return (real(u)*real(v) + imag(u)*imag(v)) * scale, (imag(u)*real(v) - real(u)*imag(v)) * scale, scale
}
