package field

import (
	"encoding/binary"
	"image"
	"math"

	"horocycle/geometry/plane"
	"horocycle/render/internal/simd"
	"horocycle/render/palette"
)

// A cyclic palette has detail at every size of f, which must fade where it is finer than the pixels. So a row's values
// are found first, by the kernels or without, and then coloured with the slopes that their neighbours give.

// value is ln|f| and arg f/2π, as [palette.Shader.Color] takes them.
type value struct{ log, turns float64 }

var unknown = value{math.NaN(), math.NaN()}

// harmless is the greatest error of log f that a cyclic palette does not show.
const harmless = 0.008

func (b *brush) valueAt(z complex128) value {
	log, err := b.sampler.Log(z)
	switch {
	case err < harmless:
		return value{real(log), imag(log) / (2 * math.Pi)}
	case math.Abs(real(log))-err > 400 || math.IsInf(real(log), 0) && palette.Resolves(log, err): // deep in a cusp
		return value{real(log), math.NaN()}
	}
	return unknown
}

// cyclicAt returns the colour of a lone pixel, which is so wide in the half-plane. It takes f to be holomorphic, so
// that one direction tells the slope.
func (b *brush) cyclicAt(z complex128, width float64) packed {
	const share = 0.125 // of the pixel: in so short a way the argument cannot turn right round unseen

	here, above := b.valueAt(z), b.valueAt(z+complex(0, share*width))
	turn := above.turns - here.turns
	change := complex(above.log-here.log, 2*math.Pi*(turn-math.Round(turn)))

	slope := math.Sqrt(plane.Norm(change)) / share
	if math.IsNaN(slope) {
		slope = 0
	}
	return pack(b.shader.Color(here.log, here.turns, slope))
}

// farOutside returns the boundary's form beyond which no value is needed.
func (b *brush) farOutside() float64 {
	const margin = 3 // in pixels: for the plane's soft edge, the samples and their neighbours

	return -margin - max(0, b.boundary.Curvature)*margin*margin/2
}

// findValues fills in the values at the offsets first, first+1, …. Those well outside the plane are unknown.
func (b *brush) findValues(values []value, first complex128, row *simd.Row) {
	far := b.farOutside()
	offset := func(k int) complex128 { return first + complex(float64(k), 0) }
	outside := func(k int) bool { return b.boundary.Form(offset(k)) < far }
	exact := func(k int) {
		values[k] = unknown
		if !outside(k) {
			z, _ := b.point(offset(k))
			values[k] = b.valueAt(z)
		}
	}

	left, right := 0, len(values)
	for left < right && outside(left) {
		values[left] = unknown
		left++
	}
	for left < right && outside(right-1) {
		right--
		values[right] = unknown
	}

	if b.kernels == nil {
		for k := left; k < right; k++ {
			exact(k)
		}
		return
	}

	for start := left; start < right; start += simd.RowWidth {
		row.Count, row.Run = min(simd.RowWidth, right-start), simd.RunFrom(&b.back, offset(start))
		b.kernels.values(row)

		for k := range row.Count {
			if row.Error[k] < harmless {
				values[start+k] = value{float64(row.Log[k]), float64(row.Turns[k])}
			} else {
				exact(start + k)
			}
		}
	}
}

// cyclicBand paints by a cyclic palette.
func (b *brush) cyclicBand(area image.Rectangle, row *simd.Row) {
	width, n := area.Dx(), b.Samples
	if b.sums == nil {
		b.sums = make([]packed, width*bandHeight)
		for k := range b.values {
			b.values[k] = make([]value, width+2)
		}
	}
	clear(b.sums)

	// More samples sharpen the picture by less than their number, since a pixel still cannot show what is finer.
	sharpness := 0.5 / math.Sqrt(float64(n))

	above, here, below := b.values[0], b.values[1], b.values[2]
	for sample := range n * n {
		for y := area.Min.Y - 1; y <= area.Max.Y; y++ {
			above, here, below = here, below, above
			b.findValues(below, b.middle(-1, y)+sampleOffset(sample, n), row)
			if y > area.Min.Y {
				b.addColors(b.sums[(y-1-area.Min.Y)*width:][:width], above, here, below, sharpness)
			}
		}
	}

	for y := area.Min.Y; y < area.Max.Y; y++ {
		b.layRow(y, b.sums[(y-area.Min.Y)*width:][:width])
	}
}

// addColors adds a row's colours to its sums. The rows of values have one more at either end.
func (b *brush) addColors(sums []packed, above, here, below []value, sharpness float64) {
	for x := range sums {
		v := here[x+1]
		across := math.Abs(here[x].log-v.log) + math.Abs(here[x+2].log-v.log)
		down := math.Abs(above[x+1].log-v.log) + math.Abs(below[x+1].log-v.log)

		// By the Cauchy–Riemann equations the argument is as steep as ln|f|.
		slope := sharpness * math.Sqrt(across*across+down*down)
		if math.IsNaN(slope) {
			slope = 0
		}
		sums[x] += pack(b.shader.Color(v.log, v.turns, slope))
	}
}

// layRow sets a row's pixels from the sums of their samples.
func (b *brush) layRow(y int, sums []packed) {
	pixels := b.img.Pix[b.img.PixOffset(0, y):]
	first, far := b.middle(0, y), b.farOutside()
	for x, sum := range sums {
		middle := first + complex(float64(x), 0)
		form := b.boundary.Form(middle)
		if form >= 1 && b.Samples == 1 {
			binary.LittleEndian.PutUint32(pixels[4*x:], sum.opaque())
			continue
		}

		c := b.paper
		if form >= far {
			if inPlane := b.inPlane(middle); inPlane > 0 {
				c = b.overPaper(sum, b.Samples, inPlane)
			}
		}
		pixels[4*x], pixels[4*x+1], pixels[4*x+2], pixels[4*x+3] = c.R, c.G, c.B, c.A
	}
}
