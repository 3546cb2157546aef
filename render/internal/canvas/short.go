package canvas

import (
	"image"
	"math"
	"math/cmplx"

	"horocycle/geometry/plane"
	"horocycle/render/internal/path"
)

// IsShort reports whether [StrokeShort] is right for an arc, and quicker than a path.
func IsShort(arc path.Arc) bool {
	const longest, mostTurn = 40, 1.5

	return !arc.IsBezier() && plane.Norm(arc.To-arc.From) < longest*longest && math.Abs(arc.Turn) < mostTurn
}

// StrokeShort strokes an arc by each pixel's distance from it.
func StrokeShort(img *image.RGBA, arc path.Arc, pen Pen) {
	chord := math.Sqrt(plane.Norm(arc.To - arc.From))
	if chord == 0 {
		return
	}

	// In the chord's own coordinates the arc's circle is y + sag − κ(x² + (y + sag)²)/2 = 0, to first order a distance.
	back, middle := cmplx.Conj(arc.To-arc.From)/complex(chord, 0), (arc.From+arc.To)/2
	sin, cos := math.Sincos(arc.Turn / 2)
	curvature, sag := 2*sin/chord, chord/2*sin/(1+cos)

	half := pen.Width / 2
	reach := half + math.Abs(sag) + 0.5
	wide, high := math.Abs(real(arc.To-middle))+reach, math.Abs(imag(arc.To-middle))+reach
	area := image.Rect(
		int(real(middle)-wide), int(imag(middle)-high), int(real(middle)+wide)+1, int(imag(middle)+high)+1,
	).Intersect(img.Rect)

	ink := [4]float64{float64(pen.Color.R), float64(pen.Color.G), float64(pen.Color.B), 255}
	for row := area.Min.Y; row < area.Max.Y; row++ {
		for column := area.Min.X; column < area.Max.X; column++ {
			p := (complex(float64(column)+0.5, float64(row)+0.5) - middle) * back
			across := math.Abs(imag(p) + sag - curvature*plane.Norm(p+complex(0, sag))/2)
			if across > half+0.5 {
				continue
			}

			along := math.Abs(real(p))*cos + imag(p)*sin + chord/2*(1-cos) // from the normal at the nearer end
			cover := overlap(across, half) * overlap(along, chord/2+half/2) * float64(pen.Color.A) / 255

			pixel := img.Pix[img.PixOffset(column, row):][:4]
			for k, old := range pixel {
				pixel[k] = uint8(float64(old) + cover*(ink[k]-float64(old)) + 0.5)
			}
		}
	}
}

// overlap returns the share of a pixel that lies in a band, of some half width, whose middle is so far away.
func overlap(distance, half float64) float64 {
	return max(0, min(half, distance+0.5)-max(-half, distance-0.5))
}
