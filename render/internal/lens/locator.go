package lens

import (
	"math"

	"horocycle/geometry/plane"
	"horocycle/render/camera"
	"horocycle/render/internal/simd"
)

// Locator finds the points of the half-plane at the pixels of a surface, a row at a time.
type Locator struct {
	surface simd.Surface
	back    plane.Mobius // from the surface's frame
}

// NewLocator returns the locator for a surface of the package camera. The map back, with determinant 1, leads from
// the surface's complex plane to the half-plane.
func NewLocator(surface camera.Surface, back plane.Mobius) Locator {
	s := surface.(interface{ ForKernels() simd.Surface }).ForKernels()
	return Locator{s, back.Mul(s.Frame())}
}

// ForOrbits returns a locator whose points are moved by an element of the group with the given λ, so that float32
// lasts however far they have flowed.
func (l Locator) ForOrbits(lambda float64) Locator {
	return Locator{l.surface, reduceRows(l.back, lambda)}
}

// reduceRows is [Lens.descend] in floats.
func reduceRows(m plane.Mobius, lambda float64) plane.Mobius {
	const mostSteps = 200 // whichever element it stops at is right

	dot := func(a, b complex128) float64 { return real(a)*real(b) + imag(a)*imag(b) }
	for range mostSteps {
		lower := plane.Norm(m.C) + plane.Norm(m.D)
		shift := complex(lambda*math.Round((dot(m.A, m.C)+dot(m.B, m.D))/lower/lambda), 0)
		m.A, m.B = m.A-shift*m.C, m.B-shift*m.D
		if !(plane.Norm(m.A)+plane.Norm(m.B) < lower*0.999) {
			break
		}
		m = plane.Mobius{A: -m.C, B: -m.D, C: m.A, D: m.B}
	}
	return m
}

// Span returns the columns, from left up to right, outside which the samples at the offsets first, first+1, … miss
// the surface. There are count of those.
func (l Locator) Span(first complex128, count int) (left, right int) {
	from, to := l.surface.Span(imag(first))
	if !(from <= to) {
		return 0, 0
	}

	column := func(x float64) int { return int(max(0, min(float64(count), x-real(first)))) }
	return column(from), column(to + 1)
}

// Locate fills in the points of a row's Count samples, from an offset on. It reports false if the kernels cannot.
func (l Locator) Locate(row *simd.Row, first complex128) bool {
	return simd.LocateOn(row, l.surface, l.back, first)
}
