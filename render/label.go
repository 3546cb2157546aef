package render

import (
	"image/color"
	"math"
	"slices"

	"horocycle/render/internal/canvas"
	"horocycle/render/typeset"
)

// label is text with a size and a place.
type label struct {
	rectangle
	text typeset.Box
	emPx float64
}

// centered sets text about a position, in the size that stands for so many points of the screen.
func (s *sheet) centered(text typeset.Box, points float64, at complex128) label {
	return s.sized(text, s.em(points), at)
}

func newLabel(text typeset.Box, emPx float64, at complex128) label {
	return label{rectangle{at, complex(text.Width*emPx/2, text.Height()*emPx/2)}, text, emPx}
}

// beside places text a gap away from a position. The direction 0 centres it there.
func (s *sheet) beside(text typeset.Box, points float64, at, direction complex128, gap float64) label {
	l := s.centered(text, points, at)
	direction /= complex(max(math.Abs(real(direction)), math.Abs(imag(direction)), 1e-300), 0)
	l.center += complex(real(direction)*(real(l.half)+gap), imag(direction)*(imag(l.half)+gap))
	l.text.Hold = l.holdFacing(at)
	return l
}

// holdFacing returns the end of a label that is next to a position, so that larger type grows away from that.
func (r rectangle) holdFacing(at complex128) typeset.Hold {
	switch offset := real(r.center - at); {
	case offset > real(r.half)/2:
		return typeset.LeftEnd
	case offset < -real(r.half)/2:
		return typeset.RightEnd
	}
	return typeset.Middle
}

// hasRoom reports whether a rectangle lies wholly in the image and on no label.
func (s *sheet) hasRoom(r rectangle) bool {
	return s.holds(r) && !slices.ContainsFunc(s.taken, r.grown(s.point).meets)
}

// holds reports whether a rectangle lies wholly in the image.
func (s *sheet) holds(r rectangle) bool {
	offset, slack := s.Size.Offset(r.center), s.bounds().half-r.grown(s.point).half
	return math.Abs(real(offset)) <= real(slack) && math.Abs(imag(offset)) <= imag(slack)
}

// claim takes the room for a label, if it has that.
func (s *sheet) claim(l label) bool {
	if !s.hasRoom(l.rectangle) {
		return false
	}

	s.taken = append(s.taken, l.grown(s.point))
	return true
}

func (s *sheet) write(l label, ink color.NRGBA) {
	s.canvas.Write(l.text, l.center-l.half+complex(0, l.text.Ascent*l.emPx), l.emPx, ink)
}

// plate clears a rectangle for something to be written on.
func (s *sheet) plate(r rectangle) {
	border := r.border()
	s.canvas.Fill(border, s.Style.Color(BackgroundPart))
	s.canvas.Stroke(border, s.rule())
}

// rule is the pen of a plate's border, and of the lines between a page's parts.
func (s *sheet) rule() canvas.Pen {
	return canvas.Pen{Color: canvas.Tint(s.Style.Color(LabelsPart), 0.3), Width: 0.7 * s.point}
}
