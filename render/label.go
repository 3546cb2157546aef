package render

import (
	"image/color"
	"math"
	"slices"

	"horocycle/render/typeset"
)

// rectangle is given by its centre and half its width and height.
type rectangle struct{ center, half complex128 }

func (r rectangle) meets(o rectangle) bool {
	gap, reach := r.center-o.center, r.half+o.half
	return math.Abs(real(gap)) < real(reach) && math.Abs(imag(gap)) < imag(reach)
}

// label is text with a size and a place.
type label struct {
	rectangle
	text typeset.Box
	emPx float64
}

func (s *sheet) centered(text typeset.Box, points float64, at complex128) label {
	em := points * s.point
	return label{rectangle{at, complex(text.Width*em/2, text.Height()*em/2)}, text, em}
}

// beside places text a gap away from a position. Each part of direction is from
// −1 to 1, and one of them is ±1.
func (s *sheet) beside(text typeset.Box, points float64, at, direction complex128, gap float64) label {
	l := s.centered(text, points, at)
	l.center += complex(real(direction)*(real(l.half)+gap), imag(direction)*(imag(l.half)+gap))
	return l
}

// claim takes the room for a label, if it lies wholly in the image and on no other.
func (s *sheet) claim(l label) bool {
	padded := rectangle{l.center, l.half + complex(s.point, s.point)}
	corner := s.Size.Offset(l.center)
	if math.Abs(real(corner))+real(padded.half) > float64(s.Size.W)/2 ||
		math.Abs(imag(corner))+imag(padded.half) > float64(s.Size.H)/2 ||
		slices.ContainsFunc(s.taken, padded.meets) {
		return false
	}
	s.taken = append(s.taken, padded)
	return true
}

func (s *sheet) write(l label, ink color.NRGBA) {
	s.canvas.Write(l.text, l.center-l.half+complex(0, l.text.Ascent*l.emPx), l.emPx, ink)
}
