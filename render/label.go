package render

import (
	"image/color"
	"math"
	"math/cmplx"
	"slices"

	"horocycle/render/internal/canvas"
	"horocycle/render/internal/path"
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

// beside places text a gap away from a position. The direction 0 centres it there.
func (s *sheet) beside(text typeset.Box, points float64, at, direction complex128, gap float64) label {
	l := s.centered(text, points, at)
	direction /= complex(max(math.Abs(real(direction)), math.Abs(imag(direction)), 1e-300), 0)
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

// plate clears a rectangle for something to be written on.
func (s *sheet) plate(r rectangle) {
	border := path.Polygon(r.center-r.half, r.center+cmplx.Conj(r.half), r.center+r.half, r.center-cmplx.Conj(r.half))
	s.canvas.Fill(border, s.Style.Color(BackgroundPart))
	s.canvas.Stroke(border, canvas.Pen{Color: canvas.Tint(s.Style.Color(LabelsPart), 0.3), Width: 0.7 * s.point})
}
