package field

import (
	"encoding/binary"
	"image"
	"math"
	"math/bits"

	"horocycle/render/internal/simd"
	"horocycle/render/palette"
)

// A row of samples passes three stages: a [locator] finds its points, the formula's machine their values, and the
// palette's kernels their colours. Each sample that this leaves in doubt is done again in float64, and without
// kernels every sample is.

// locator is the first stage. It says what points of the half-plane lie at offsets from the image's centre.
type locator interface {
	// Locate fills in row.Count points, at the offsets first, first+1, ….
	Locate(row *simd.Row, first complex128)
	// Point returns one point in full precision and the width of a pixel there, or false if no colour is needed.
	Point(offset complex128) (z complex128, width float64, needed bool)
}

// stripWidth is the most pixels that are coloured at once. A row has one more sample, for the last pixel's slope.
const stripWidth = simd.RowWidth - 1

// line is a row of samples, with those of its values that have been needed in float64.
type line struct {
	simd.Row
	first complex128 // the offset of its first sample

	values [simd.RowWidth]value
	known  [simd.RowWidth]bool
}

// colorRows colours the rows of an area no wider than [stripWidth], from the top, with one sample that lies at
// shift from each pixel's middle. It hands each to take, with its Pixels and all that the locator left in it.
func (b *brush) colorRows(area image.Rectangle, shift complex128, take func(y int, row *simd.Row)) {
	if b.lines == nil {
		b.lines = new([2]line)
	}
	here, below := &b.lines[0], &b.lines[1]
	first := func(y int) complex128 { return b.middle(area.Min.X, y) + shift }

	width := area.Dx()
	if b.shader != nil {
		b.evaluate(below, first(area.Min.Y), width+1)
	}

	for y := area.Min.Y; y < area.Max.Y && !b.cancelled(); y++ {
		if b.shader == nil {
			b.evaluate(here, first(y), width)
		} else {
			here, below = below, here
			b.evaluate(below, first(y+1), width+1)
			here.Count = width
		}

		b.color(here, below)
		b.settleDoubts(here, below)
		take(y, &here.Row)
	}
}

// evaluate takes a line through the first two stages.
func (b *brush) evaluate(l *line, first complex128, count int) {
	l.first, l.Count = first, count
	clear(l.known[:])

	if b.machine != nil {
		b.locator.Locate(&l.Row, first)
		if l.Count = l.Shown(); l.Count > 0 {
			b.machine.Evaluate(&l.Row)
		}
		l.Count = count
	}
}

// settleDoubts colours a line's doubted samples in float64.
func (b *brush) settleDoubts(here, below *line) {
	for group, doubts := range here.Doubts[:(here.Count+simd.Lanes-1)/simd.Lanes] {
		for doubts &^= here.Outside[group]; doubts != 0; doubts &= doubts - 1 {
			if k := simd.Lanes*group + bits.TrailingZeros8(doubts); k < here.Count {
				binary.LittleEndian.PutUint32(here.Pixels[4*k:], b.exactColor(here, below, k).opaque())
			}
		}
	}
}

func (b *brush) exactColor(here, below *line, k int) packed {
	if b.shader == nil {
		if z, width, needed := b.locator.Point(here.first + complex(float64(k), 0)); needed {
			return b.atPoint(real(z), imag(z), width)
		}
		return pack(palette.Unknown())
	}

	v := b.exactValue(here, k)
	if math.IsNaN(v.log) {
		return pack(palette.Unknown())
	}
	return pack(b.shader.Color(v.log, v.turns, v.slopeTo(b.exactValue(here, k+1), b.exactValue(below, k))))
}

func (b *brush) exactValue(l *line, k int) value {
	if !l.known[k] {
		l.values[k], l.known[k] = unknown, true
		if z, width, needed := b.locator.Point(l.first + complex(float64(k), 0)); needed {
			l.values[k] = b.valueAt(z, width)
		}
	}
	return l.values[k]
}
