package field

import (
	"image"
	"math/bits"

	"horocycle/render/internal/rows"
	"horocycle/render/internal/simd"
)

// kernels is how a portrait is painted eight pixels at a time: as a product of
// factors, or else from the table of an invariant function.
type kernels struct {
	isProduct bool
	log       complex128
	factors   []simd.Factor
	table     *simd.Table // of a product's palette, unless that is Ponweiser's
}

// values takes a row through the first two stages.
func (k *kernels) values(row *simd.Row) {
	k.start(row)
	simd.Locate(row)
	k.evaluate(row)
}

// quickBand paints by the kernels, and leaves to floats of full length the pixels that they doubt.
func (b *brush) quickBand(area image.Rectangle, row *simd.Row) {
	const lanes = simd.Lanes
	far := -lanes - max(0, b.boundary.Curvature)*lanes*lanes/2 // the form at so many pixels outside
	outside := func(x, y int) bool { return b.boundary.Form(b.middle(x+lanes/2, y)) < far }
	for y := area.Min.Y; y < area.Max.Y; y++ {
		left, right := 0, area.Max.X
		for left < right && outside(left, y) {
			left = min(right, left+lanes)
		}
		for left < right && outside(right-lanes, y) {
			right = max(left, right-lanes)
		}
		rows.Flood(b.img, image.Rect(0, y, left, y+1), b.paper)
		rows.Flood(b.img, image.Rect(right, y, area.Max.X, y+1), b.paper)
		for x := left; x < right; x += simd.RowWidth {
			row.Count, row.Run = min(simd.RowWidth, right-x), simd.RunFrom(&b.back, b.middle(x, y))
			if b.kernels.color(row); b.Samples > 1 && !isSmooth(row.Pixels[:4*row.Count]) {
				b.supersample(row, b.middle(x, y))
			}
			copy(b.img.Pix[b.img.PixOffset(x, y):], row.Pixels[:4*row.Count])
			for group, doubts := range row.Doubts[:(row.Count+lanes-1)/lanes] {
				for ; doubts != 0; doubts &= doubts - 1 {
					if column := x + lanes*group + bits.TrailingZeros8(doubts); column < right {
						b.img.SetRGBA(column, y, b.pixel(column, y, b.Samples))
					}
				}
			}
		}
	}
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

// supersample replaces a row's pixels, the first of which is at an offset, by the means of their samples.
func (b *brush) supersample(row *simd.Row, first complex128) {
	var sums [4 * simd.RowWidth]uint16
	n, doubts := b.Samples, row.Doubts
	for k := range n * n {
		row.Run = simd.RunFrom(&b.back, first+sampleOffset(k, n))
		b.kernels.color(row)
		for at, channel := range row.Pixels {
			sums[at] += uint16(channel)
		}
		for group, more := range row.Doubts {
			doubts[group] |= more
		}
	}
	share := 1 / float32(n*n)
	for at, sum := range sums {
		row.Pixels[at] = uint8(float32(sum)*share + 0.5)
	}
	row.Doubts = doubts
}
