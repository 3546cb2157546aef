package tiling

import (
	"math"

	"horocycle/geometry/plane"
)

// sample is a point of the image, carried into the fundamental domain.
type sample struct {
	x, y  float64
	scale float64    // the length of a pixel there
	a, c  complex128 // first column of the map from offsets to the domain
}

// pullBack returns the point of the anchor's half-plane at an offset. It is just small enough to be inlined.
func pullBack(back *plane.Mobius, p complex128) sample {
	u, v := back.A*p+back.B, back.C*p+back.D
	scale := 1 / plane.Norm(v)
	return sample{
		(real(u)*real(v) + imag(u)*imag(v)) * scale, (imag(u)*real(v) - real(u)*imag(v)) * scale,
		scale, back.A, back.C,
	}
}

// reduce moves s into the fundamental domain. If moves is not nil, it appends
// the n of each translation T⁻ⁿ to it; an inversion lies between any two.
func (s *sample) reduce(lambda float64, moves *[]float64) {
	for step := range plane.ReductionSteps(s.x, s.y, lambda) {
		if moves != nil {
			*moves = append(*moves, step.Widths)
		}

		shift := step.Widths * lambda
		s.a -= complex(shift*real(s.c), shift*imag(s.c))
		if step.Stretch == 0 {
			s.x, s.y = step.X, step.Y
			break
		}

		s.scale *= step.Stretch
		s.a, s.c = -s.c, s.a
	}
}

// fordRadius returns the radius in pixels of the image of Im z > 1.
func (s *sample) fordRadius() float64 {
	return 0.5 / math.Abs(imag(s.a)*real(s.c)-real(s.a)*imag(s.c)-plane.Norm(s.c))
}

// indiskRadius returns the radius in pixels of the image of the indisk.
func (s *sample) indiskRadius(m *measures) float64 {
	return m.indiskR / math.Abs(plane.Norm(s.a-complex(0, m.indiskY)*s.c)-m.indiskR*m.indiskR*plane.Norm(s.c))
}
