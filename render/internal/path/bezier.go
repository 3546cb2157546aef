package path

import (
	"math"
	"math/cmplx"
)

// bezier returns the cubic curve with two ends and the handles at those, neither of which is 0.
func bezier(from, leaving, arriving, to complex128) Arc {
	between := to - arriving - from - leaving
	turn := cmplx.Phase(between*cmplx.Conj(leaving)) + cmplx.Phase(arriving*cmplx.Conj(between))
	return Arc{From: from, To: to, Turn: turn, leaving: leaving, arriving: arriving}
}

// IsBezier reports whether the arc is a cubic Bézier curve, and no part of a circle or a line.
func (a Arc) IsBezier() bool { return a.leaving != 0 }

// Controls returns the two inner control points of a Bézier curve.
func (a Arc) Controls() (first, second complex128) { return a.From + a.leaving, a.To - a.arriving }

func (a Arc) bezierAt(t float64) complex128 {
	s := 1 - t
	return a.From + scaled(a.To-a.From, t*t*(3-2*t)) + scaled(a.leaving, 3*s*s*t) - scaled(a.arriving, 3*s*t*t)
}

func (a Arc) velocity(t float64) complex128 {
	s, between := 1-t, a.To-a.arriving-a.From-a.leaving
	return scaled(a.leaving, 3*s*s) + scaled(between, 6*s*t) + scaled(a.arriving, 3*t*t)
}

// bezierLength is Gauss's quadrature at three points.
func (a Arc) bezierLength() float64 {
	aside := math.Sqrt(0.15)
	return (5*length(a.velocity(0.5-aside)) + 8*length(a.velocity(0.5)) + 5*length(a.velocity(0.5+aside))) / 18
}

// greatestAcceleration bounds the second derivative, which is linear, by its ends.
func (a Arc) greatestAcceleration() float64 {
	between := a.To - a.arriving - a.From - a.leaving
	return 6 * max(length(between-a.leaving), length(a.arriving-between))
}

func scaled(z complex128, by float64) complex128 { return complex(real(z)*by, imag(z)*by) }

func dot(z, w complex128) float64 { return real(z)*real(w) + imag(z)*imag(w) }

func cross(z, w complex128) float64 { return real(z)*imag(w) - imag(z)*real(w) }

func length(z complex128) float64 { return math.Sqrt(dot(z, z)) }

func unit(z complex128) complex128 { return scaled(z, 1/length(z)) }
