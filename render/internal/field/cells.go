package field

import (
	"encoding/binary"
	"image"

	"horocycle/render/internal/rows"
)

// Without kernels, a palette that is not cyclic is painted by squares of pixels, which may be interpolated.

const (
	cell = 4 // the side of those squares

	// Nearer to the boundary than this, whole tiles could hide between samples.
	smoothDepth = 4 * cell
)

// cellBand paints by cells. An even cell is interpolated; in any other each pixel is computed.
func (b *brush) cellBand(area image.Rectangle) {
	if b.upper == nil {
		columns := area.Dx()/cell + 2
		b.upper, b.lower = make([]packed, columns), make([]packed, columns)
	}

	b.corners(b.lower, area.Min.Y)
	for y := area.Min.Y; y < area.Max.Y && !b.cancelled(); y += cell {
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
			case !b.cancelled():
				b.compute(square)
			}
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
		quad{q.a, q.b, q.a, q.b}.predicts(b.at(middle+cell*0.5i)) &&
		quad{q.a, q.a, q.c, q.c}.predicts(b.at(middle-cell*0.5))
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

func (b *brush) compute(square image.Rectangle) {
	for row := square.Min.Y; row < square.Max.Y; row++ {
		for column := square.Min.X; column < square.Max.X; column++ {
			b.img.SetRGBA(column, row, b.pixel(column, row, b.Samples))
		}
	}
}
