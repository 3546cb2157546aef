package sketch

import (
	"math/cmplx"

	"horocycle/algorithms/precise"
	"horocycle/app/internal/notation/write"
	"horocycle/geometry/plane"
	"horocycle/render/scene"
)

// Start returns the dot that stays where the steps set out.
func Start(at scene.Place) scene.Dot {
	const name = `\text{start}`
	return scene.Dot{Place: at, Role: scene.Trail, Radius: 4, Hollow: true, Label: name, Watch: scene.Standing}
}

// RivalRole is the colour of the second of two things that are compared.
var RivalRole = scene.Series(1)

// Rival returns the dot of the second of two things that are compared. It is a ring, in which the first may land.
func Rival(at scene.Place, name string) scene.Dot {
	return scene.Dot{Place: at, Role: RivalRole, Radius: 8, Hollow: true, Label: name, Watch: scene.Standing}
}

// Roughly writes a place's value for a marker.
func Roughly(place scene.Place) string {
	z, finite := place.Under(precise.FromMobius(plane.Identity(), 64))
	if !finite {
		return `\infty`
	}
	return write.Roughly(z)
}

// MarkerAt writes a marker that gives a name and where it is.
func MarkerAt(name string, place scene.Place) string { return name + `\text{ at }` + Roughly(place) }

// Course joins the trails of some steps. Each is asked for at a precision that suits its size in bits. The middle of a
// long course and steps of a great size are left out: in the overview they lie on the boundary.
func Course(steps int, bits func(k int) int, trail func(k int, prec uint) []scene.Shape) []scene.Shape {
	const stepsAtEachEnd, mostBits, mostShapes = 24, 400, 200

	course := []scene.Shape{}
	for k := 0; k < steps && len(course) < mostShapes; k++ {
		if k == stepsAtEachEnd {
			k = max(k, steps-stepsAtEachEnd)
		}
		if size := bits(k); size <= mostBits {
			course = append(course, trail(k, uint(4*size+128))...)
		}
	}
	return course
}

// nearby is how far from 0 a view may reach before the fundamental domain gets too small in it.
const nearby = 7

// WithNear returns the box that also holds some points with a margin, if all of them are near.
func (b Box) WithNear(points ...complex128) Box {
	const margin = 0.15 + 0.15i

	wider := b
	for _, z := range points {
		if !(cmplx.Abs(z) < nearby) {
			return b
		}
		wider = wider.With(z-margin, z+margin)
	}
	return wider
}

// WithCourse returns the box that also holds a course, if all of that is near.
func (b Box) WithCourse(course []scene.Shape) Box {
	const samples = 8

	var points []complex128
	for _, shape := range course {
		for _, arc := range shape.Arcs {
			for k := range samples + 1 {
				points = append(points, scene.Place{Frame: shape.Frame, Z: arc.At(float64(k) / samples)}.Float())
			}
		}
	}
	return b.WithNear(points...)
}
