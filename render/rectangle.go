package render

import (
	"image"
	"math"
	"math/cmplx"

	"horocycle/render/internal/path"
)

// rectangle is given by its centre and half its width and height.
type rectangle struct{ center, half complex128 }

func (r rectangle) meets(o rectangle) bool {
	gap, reach := r.center-o.center, r.half+o.half
	return math.Abs(real(gap)) < real(reach) && math.Abs(imag(gap)) < imag(reach)
}

// grown returns the rectangle with a margin all round.
func (r rectangle) grown(by float64) rectangle { return rectangle{r.center, r.half + complex(by, by)} }

// joined returns the least rectangle that holds both.
func (r rectangle) joined(o rectangle) rectangle {
	a, b, c, d := r.center-r.half, o.center-o.half, r.center+r.half, o.center+o.half
	low := complex(min(real(a), real(b)), min(imag(a), imag(b)))
	high := complex(max(real(c), real(d)), max(imag(c), imag(d)))
	return rectangle{(low + high) / 2, (high - low) / 2}
}

func (r rectangle) corners() [4]complex128 {
	across := cmplx.Conj(r.half)
	return [4]complex128{r.center - r.half, r.center + across, r.center + r.half, r.center - across}
}

func (r rectangle) border() path.Path {
	corners := r.corners()
	return path.Polygon(corners[:]...)
}

// reachToward returns how far the rectangle reaches from its centre in the direction of a unit vector.
func (r rectangle) reachToward(direction complex128) float64 {
	return math.Abs(real(direction))*real(r.half) + math.Abs(imag(direction))*imag(r.half)
}

// clip returns the fractions of a segment between which it lies in the rectangle. If it misses, leave ≤ enter.
func (r rectangle) clip(from, to complex128) (enter, leave float64) {
	start, run := from-r.center, to-from

	enter, leave = 0, 1
	for _, axis := range [2][3]float64{{real(start), real(run), real(r.half)}, {imag(start), imag(run), imag(r.half)}} {
		start, run, half := axis[0], axis[1], axis[2]
		if run == 0 {
			if math.Abs(start) > half {
				return 0, 0
			}
			continue
		}

		a, b := (-half-start)/run, (half-start)/run
		enter, leave = max(enter, min(a, b)), min(leave, max(a, b))
	}
	return enter, leave
}

func (r rectangle) bounds() image.Rectangle {
	low, high := r.center-r.half, r.center+r.half
	return image.Rect(int(real(low)), int(imag(low)), int(real(high)), int(imag(high)))
}

func rectangleOf(r image.Rectangle) rectangle {
	half := complex(float64(r.Dx())/2, float64(r.Dy())/2)
	return rectangle{center: complex(float64(r.Min.X), float64(r.Min.Y)) + half, half: half}
}
