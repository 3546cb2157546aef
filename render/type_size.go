package render

import (
	"cmp"
	"math"

	"horocycle/render/internal/canvas"
	"horocycle/render/typeset"
)

// screenType is the size off paper, in points, of what has the usual size on it.
const screenType = 16

// em returns the pixels to an em of type whose size on the screen is so many points. On paper the screen's many
// sizes come down to the style's own and one a step smaller.
func (s *sheet) em(points float64) float64 {
	const leastOrdinary, greatestOrdinary, step = 12, 18, 7.0 / 8

	if !s.OnPaper() {
		return points * s.point * s.typeScale()
	}

	size := s.paperType()
	switch {
	case points < leastOrdinary:
		size = math.Round(size * step)
	case points > greatestOrdinary:
		size = math.Round(size * points / screenType)
	}
	return size * s.printersPoint()
}

// paperType returns the size of ordinary type on paper, in printer's points. Unless the style sets it, it grows with
// the lines on a sheet as large as a poster.
func (s *sheet) paperType() float64 {
	const inLinePoints = 13

	grown := math.Floor(inLinePoints * s.point / s.printersPoint())
	return cmp.Or(s.Style.FontSize, max(UsualFontSize, grown))
}

// trueEm returns the pixels to an em of type that has a size of its own on paper.
func (s *sheet) trueEm(printersPoints float64) float64 {
	if s.OnPaper() {
		return printersPoints * s.printersPoint()
	}
	return printersPoints * screenType / UsualFontSize * s.point
}

// typeScale returns how many times larger than usual the style's type is.
func (s *sheet) typeScale() float64 { return cmp.Or(s.Style.FontSize, UsualFontSize) / UsualFontSize }

// sized sets text about a position, with the room that it will take in the output.
func (s *sheet) sized(text typeset.Box, emPx float64, at complex128) label {
	if s.forTeX {
		text = canvas.AsLaTeXSets(text, emPx/s.printersPoint())
	}
	return newLabel(text, emPx, at)
}

// leastEm returns the pixels to an em of the smallest type that is worth writing.
func (s *sheet) leastEm() float64 { return min(leastType*s.point, s.em(leastType)) }
