package field

import (
	"image"
	"math"

	"horocycle/render/internal/rows"
	"horocycle/render/internal/simd"
	"horocycle/render/palette"
)

// flat is the [locator] of the half-plane and the disk.
type flat struct{ *brush }

func (f flat) Locate(row *simd.Row, first complex128) {
	row.Run = simd.RunFrom(&f.back, first)
	simd.Locate(row)
}

func (f flat) Point(offset complex128) (complex128, float64, bool) {
	// Each row along the boundary is done in float64, at the cost of dozens of others, so none is done needlessly.
	margin := 0.6 // in pixels: the plane's soft edge, and room for rounding
	if f.Samples > 1 {
		margin += math.Sqrt2 / 2
	}
	if f.shader != nil {
		margin++ // for the neighbours that give the slope
	}

	if f.outside(offset, margin) {
		return 0, 0, false
	}
	z, width := f.point(offset)
	return z, width, true
}

// outside reports whether an offset is surely more than so many pixels outside the plane.
func (b *brush) outside(offset complex128, pixels float64) bool {
	return b.boundary.Form(offset) < -pixels-max(0, b.boundary.Curvature)*pixels*pixels/2
}

// stripBand paints a band by [brush.colorRows].
func (b *brush) stripBand(band image.Rectangle) {
	for x := 0; x < band.Max.X && !b.cancelled(); x += stripWidth {
		strip := image.Rect(x, band.Min.Y, x+stripWidth, band.Max.Y).Intersect(band)
		area := b.nearPlane(strip)
		if area != strip {
			rows.Flood(b.img, strip, b.paper)
		}

		switch {
		case area.Empty():
		case b.Samples > 1:
			b.supersample(area)
		default:
			b.colorRows(area, 0, func(y int, row *simd.Row) { b.lay(area.Min.X, y, row.Pixels[:4*row.Count]) })
		}
	}
}

// nearPlane returns a part of an area outside which there is only paper.
func (b *brush) nearPlane(area image.Rectangle) (near image.Rectangle) {
	const side = 8 // of the squares that are tried

	for y := area.Min.Y; y < area.Max.Y; y += side {
		for x := area.Min.X; x < area.Max.X; x += side {
			if !b.outside(b.middle(x+side/2, y+side/2), side) {
				near = near.Union(image.Rect(x, y, x+side, y+side))
			}
		}
	}
	return near.Intersect(area)
}

// lay copies pixels into the image from a place on, and lays them over the paper at the plane's edge.
func (b *brush) lay(x, y int, pixels []uint8) {
	copy(b.img.Pix[b.img.PixOffset(x, y):], pixels)

	// trim reports whether a pixel was less than whole.
	trim := func(k int) bool {
		middle := b.middle(x+k, y)
		if b.outside(middle, 1) {
			b.img.SetRGBA(x+k, y, b.paper)
			return true
		}

		inPlane := b.inPlane(middle)
		if inPlane < 1 {
			b.img.SetRGBA(x+k, y, b.overPaper(pack(b.img.RGBAAt(x+k, y)), 1, max(0, inPlane)))
		}
		return inPlane < 1
	}

	// Unless the plane is the outside of a circle, it meets a row in one piece.
	const straight = -1e-9 // a curvature that is only rounding
	left, right := 0, len(pixels)/4-1
	for left <= right && (trim(left) || b.boundary.Curvature < straight) {
		left++
	}
	for right > left && trim(right) {
		right--
	}
}

// supersample paints an area with the means of its pixels' samples.
func (b *brush) supersample(area image.Rectangle) {
	// Edges may run along the rows, where no row shows them.
	if b.shader != nil || b.Coding.Contours != palette.None {
		b.average(area)
		return
	}

	var smooth [bandHeight]bool
	b.colorRows(area, 0, func(y int, row *simd.Row) {
		pixels := row.Pixels[:4*row.Count]
		if isSmooth(pixels) && b.isDeep(area.Min.X, area.Max.X-1, y) {
			smooth[y-area.Min.Y] = true
			b.lay(area.Min.X, y, pixels)
		}
	})

	for y := area.Min.Y; y < area.Max.Y; y++ {
		if !smooth[y-area.Min.Y] {
			b.average(image.Rect(area.Min.X, y, area.Max.X, y+1))
		}
	}
}

// isDeep reports whether both ends of a row are so far inside the plane that no tile hides between its samples.
func (b *brush) isDeep(left, right, y int) bool {
	return min(b.boundary.Form(b.middle(left, y)), b.boundary.Form(b.middle(right, y))) > smoothDepth
}

// isSmooth reports whether the colours along a row bend so little that more samples would not change them.
func isSmooth(pixels []uint8) bool {
	for k := 8; k < len(pixels); k++ {
		if bend := int(pixels[k]) - 2*int(pixels[k-4]) + int(pixels[k-8]); bend > 3 || bend < -3 {
			return false
		}
	}
	return true
}

// average paints an area from all its samples.
func (b *brush) average(area image.Rectangle) {
	if b.sums == nil {
		b.sums = new([bandHeight][4 * stripWidth]uint16)
	}
	sums, n := b.sums[:area.Dy()], b.Samples
	clear(sums)

	for k := range n * n {
		b.colorRows(area, sampleOffset(k, n), func(y int, row *simd.Row) {
			sum := sums[y-area.Min.Y][:4*row.Count]
			for at, channel := range row.Pixels[:len(sum)] {
				sum[at] += uint16(channel)
			}
		})
	}

	var means [4 * stripWidth]uint8
	share := 1 / float32(n*n)
	for row := range sums {
		for at, sum := range sums[row][:4*area.Dx()] {
			means[at] = uint8(float32(sum)*share + 0.5)
		}
		b.lay(area.Min.X, area.Min.Y+row, means[:4*area.Dx()])
	}
}
