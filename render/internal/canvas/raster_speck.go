package canvas

import (
	"image/color"
	"math"

	"github.com/golang/freetype/raster"

	"horocycle/render/internal/path"
)

// widestSpeck is the diameter in pixels of the greatest disk that is painted without the rasterizer, whose every fill
// takes time for many rows. A picture may have tens of thousands of them.
const widestSpeck = 3

// asSpeck recognises a small [path.Circle].
func asSpeck(p path.Path) (center complex128, radius float64, ok bool) {
	if len(p) != 1 || len(p[0]) != 2 {
		return 0, 0, false
	}

	first, second := p[0][0], p[0][1]
	across := first.From - first.To
	isCircle := first.Turn == math.Pi && second == path.Arc{From: first.To, To: first.From, Turn: math.Pi}
	isSmall := imag(across) == 0 && 0 < real(across) && real(across) <= widestSpeck
	return (first.From + first.To) / 2, real(across) / 2, isCircle && isSmall
}

// fillSpeck covers each row of pixels by a few level strips of the disk.
func (r *Raster) fillSpeck(center complex128, radius float64, ink color.NRGBA) {
	const strips = 4

	x, y, bounds := real(center), imag(center), r.img.Rect
	left := max(math.Floor(x-radius), float64(bounds.Min.X))
	right := min(math.Ceil(x+radius), float64(bounds.Max.X))

	for row := max(math.Floor(y-radius), float64(bounds.Min.Y)); row < min(y+radius, float64(bounds.Max.Y)); row++ {
		top := max(row, y-radius)
		height := (min(row+1, y+radius) - top) / strips

		var halfWidths [strips]float64
		for k := range halfWidths {
			offset := top + (float64(k)+0.5)*height - y
			halfWidths[k] = math.Sqrt(max(0, radius*radius-offset*offset))
		}

		for column := left; column < right; column++ {
			area := 0.0
			for _, half := range halfWidths {
				area += height * max(0, min(column+1, x+half)-max(column, x-half))
			}
			r.paint(raster.Span{Y: int(row), X0: int(column), X1: int(column) + 1, Alpha: uint32(area * 0xffff)}, ink)
		}
	}
}
