package field

import (
	"image/color"
	"math"

	"horocycle/render/internal/cyclic"
	"horocycle/render/palette"
)

// packed is a colour with room between its channels, so that one integer
// operation works on all three.
type packed uint64

const channelBits = 20

func pack(c color.RGBA) packed {
	return packed(c.R) | packed(c.G)<<channelBits | packed(c.B)<<(2*channelBits)
}

func (p packed) channel(k int) int { return int(p >> (k * channelBits) & (1<<channelBits - 1)) }

// opaque returns the colour as the bytes of a pixel, from the lowest.
func (p packed) opaque() uint32 {
	return uint32(p.channel(0)|p.channel(1)<<8|p.channel(2)<<16) | 255<<24
}

func (p packed) rgba() color.RGBA {
	return color.RGBA{uint8(p.channel(0)), uint8(p.channel(1)), uint8(p.channel(2)), 255}
}

// rough marks a colour whose cell must not be interpolated.
const rough packed = 1 << 63

// zone is the bits of a colour that change at each contour, which may be too faint for the channels to betray.
const zone packed = 7 << (3 * channelBits)

func zoneOf(contours palette.Contours, log complex128) packed {
	const faded = 3 * cyclic.ContourReach // the |ln|f|| beyond which no contour shows

	if contours == palette.None || math.Abs(real(log)) > faded {
		return 0
	}

	n := 0
	if contours&palette.Modulus != 0 {
		n += int(math.Ceil((real(log) - cyclic.Hair) * cyclic.PerLog))
	}
	if contours&palette.Phase != 0 {
		n += 3 * int(math.Ceil((imag(log)-cyclic.Hair)*cyclic.PerRadian))
	}
	return packed(n) << (3 * channelBits) & zone
}

// quad is the colours at a cell's corners: a and b above, c and d below.
type quad struct{ a, b, c, d packed }

// steep reports whether the corners differ by so much that the cell may hold a
// zero, a pole, a branch cut or a contour.
func (q quad) steep() bool {
	const most = 14 // out of 255

	if ((q.a^q.b)|(q.a^q.c)|(q.a^q.d))&zone != 0 {
		return true
	}
	for k := range 3 {
		a, b, c, d := q.a.channel(k), q.b.channel(k), q.c.channel(k), q.d.channel(k)
		if max(a, b, c, d)-min(a, b, c, d) > most {
			return true
		}
	}
	return false
}

// predicts reports whether the true colour at the cell's middle is within 1/255
// of the mean of the corners.
func (q quad) predicts(middle packed) bool {
	sum := q.a + q.b + q.c + q.d
	for k := range 3 {
		if miss := sum.channel(k) - 4*middle.channel(k); max(miss, -miss) > 3 {
			return false
		}
	}
	return true
}

// blendSteps is the number of steps along each side of a cell.
const blendSteps = 32

// blend returns the colour so many steps right of and below the corner a.
func (q quad) blend(right, down packed) packed {
	const ones, whole = 1 | 1<<channelBits | 1<<(2*channelBits), blendSteps * blendSteps

	upper, lower := q.a*(blendSteps-right)+q.b*right, q.c*(blendSteps-right)+q.d*right
	return (upper*(blendSteps-down) + lower*down + ones*whole/2) / whole & (255 * ones)
}
