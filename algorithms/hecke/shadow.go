package hecke

import (
	"math"
	"math/cmplx"
)

// shadow is a disk in floats that holds a point.
type shadow struct {
	center complex128
	radius float64
}

// rounding bounds the relative error of a few float64 operations.
const rounding = 0x1p-48

// shadowOf returns the shadow of a point that has been rounded to z.
func shadowOf(z complex128) shadow {
	return shadow{center: z, radius: rounding*cmplx.Abs(z) + math.SmallestNonzeroFloat64}
}

// floor returns ⌊Re z/λ + offset⌋, and whether that is the same for all z in the shadow, with no tie among them.
func (s shadow) floor(lambda, offset float64) (int64, bool) {
	x := real(s.center)/lambda + offset
	n, slack := math.Floor(x), s.radius+rounding*(1+math.Abs(x))
	return int64(n), x-n > slack && n+1-x > slack
}

func (s shadow) translated(shift float64) shadow {
	center := s.center + complex(shift, 0)
	return shadow{center: center, radius: s.radius + rounding*(math.Abs(shift)+math.Abs(real(center)))}
}

// inverted returns the shadow of −1/z. It reports false if 0 is too near for that to be of use.
func (s shadow) inverted() (shadow, bool) {
	size := cmplx.Abs(s.center)
	if !(size > 1e-100 && s.radius < size/16) {
		return s, false
	}

	// The radius is rounded up by more than its own arithmetic can take off.
	radius := s.radius/(size*(size-s.radius))*(1+rounding) + rounding/size
	return shadow{center: -1 / s.center, radius: radius}, true
}

// before returns the shadow of w⁻¹z, for a word in S and small powers of T.
func (s shadow) before(w Word, lambda float64) (shadow, bool) {
	for _, letter := range w {
		if letter.Generator == T {
			s = s.translated(-lambda * float64(letter.Power.Int64()))
			continue
		}

		var ok bool
		s, ok = s.inverted()
		if !ok {
			return s, false
		}
	}
	return s, true
}
