package sketch

import (
	"math"
	"math/cmplx"

	"horocycle/algorithms/precise"
	"horocycle/render/camera"
)

// Box is a rectangle, by its lower left and upper right corners.
type Box struct{ Low, High complex128 }

// With returns the least box that also holds some points.
func (b Box) With(points ...complex128) Box {
	for _, z := range points {
		b.Low = complex(min(real(b.Low), real(z)), min(imag(b.Low), imag(z)))
		b.High = complex(max(real(b.High), real(z)), max(imag(b.High), imag(z)))
	}
	return b
}

// Around returns the view that has the box in its middle.
func (b Box) Around(size camera.Size) camera.View { return camera.Around(b.Low, b.High, size) }

// Holding returns a view of the flat plane that has some points in it with a margin. It leaves out those that
// floats do not reach, or that no view holds together with the first.
func Holding(points []precise.Complex, size camera.Size) camera.View {
	const (
		widest    = 1e100
		narrowest = 1e-6 // times the distance from 0
		margin    = 0.12
		farthest  = 1e8
	)

	var box *Box
	for _, point := range points {
		z := point.Float()
		if !(cmplx.Abs(z) < widest) {
			continue
		}

		if box == nil {
			box = &Box{Low: z, High: z}
		}
		if cmplx.Abs(z-box.Low) < farthest {
			*box = box.With(z)
		}
	}
	if box == nil {
		box = &Box{}
	}

	extent := cmplx.Abs(box.High - box.Low)
	if extent < 1/widest {
		extent = max(cmplx.Abs(box.Low), 1) / margin
	}

	room := complex(max(margin*extent, narrowest*cmplx.Abs(box.Low)), 0) * (1 + 1i)
	return camera.Around(box.Low-room, box.High+room, size)
}

// Overview returns the [Overview] of what the box holds above the real axis.
func (b Box) Overview(size camera.Size) camera.View {
	return Overview(real(b.Low), real(b.High), imag(b.High), size)
}

// Overview returns the view that holds a stretch of the real axis, near the
// bottom, and what lies above it up to a height.
func Overview(left, right, top float64, size camera.Size) camera.View {
	v := camera.Around(complex(left, 0), complex(right, top), size)
	return camera.Above(v.Center.Re, v.Width, size)
}

// PointsAcross is the mean side of a picture, in points of type. Only a smaller picture has fewer.
const PointsAcross = 760

// InPoints turns pixels into points, which grow with the picture.
func InPoints(pixels float64, size camera.Size) float64 {
	return pixels / max(1, math.Sqrt(float64(size.W)*float64(size.H))/PointsAcross)
}
