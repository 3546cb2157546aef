package forms

import (
	"context"
	"fmt"
	"math"
	"math/cmplx"
	"slices"

	"horocycle/algorithms/conjugacy"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/show"
	"horocycle/app/internal/topics/internal/sketch"
	"horocycle/geometry/plane"
	"horocycle/render/scene"
)

// latticeScene draws the axes and, if they are far enough apart, the integer points in view.
func latticeScene(_ context.Context, now topic.Moment) scene.Scene {
	const leastSpacing = 9 // in points

	s := scene.Scene{Shapes: []scene.Shape{throughOrigin(1, scene.Guide, 0.7), throughOrigin(1i, scene.Guide, 0.7)}}

	width, center := now.View.Width.Float(), now.View.Center.Float()
	height := now.Height()
	if math.Sqrt(width*height) > sketch.PointsAcross/leastSpacing || cmplx.Abs(center) > sketch.Far {
		return s
	}

	radius := min(1.6, 0.6+20/width)
	for x := math.Ceil(real(center) - width/2); x < real(center)+width/2; x++ {
		for y := math.Ceil(imag(center) - height/2); y < imag(center)+height/2; y++ {
			s.Dots = append(s.Dots, scene.Dot{Place: scene.Place{Z: complex(x, y)}, Role: scene.Guide, Radius: radius})
		}
	}
	return s
}

// rays returns the way from ∞ in to 0 along one direction, and out again along another.
func rays(in, out complex128) []plane.Arc {
	return []plane.Arc{plane.ArcThrough(plane.Infinity(), in, 0), plane.ArcThrough(0, out, plane.Infinity())}
}

func throughOrigin(along complex128, role scene.Role, width float64) scene.Shape {
	along /= complex(cmplx.Abs(along), 0)
	return scene.Shape{Arcs: rays(-along, along), Role: role, Width: width}
}

// linear applies a real matrix to a vector.
func linear(m plane.Mobius, v complex128) complex128 {
	return complex(real(m.A)*real(v)+real(m.B)*imag(v), real(m.C)*real(v)+real(m.D)*imag(v))
}

// drawSail draws a sail under a linear map, with its lengths and sines.
func drawSail(s *scene.Scene, sail conjugacy.BrokenLine, under plane.Mobius, role scene.Role) {
	for k := range sail.Vertices {
		to := linear(under, sail.Vertices[k])
		s.Dots = append(s.Dots, scene.Dot{Place: scene.Place{Z: to}, Role: role, Radius: 3.2})
		if k == 0 {
			continue
		}

		from := linear(under, sail.Vertices[k-1])
		if from == to {
			continue
		}
		s.Shapes = append(s.Shapes, sketch.Arcs(scene.Shape{Role: role, Width: 2.2}, plane.Segment(from, to)))

		length := scene.Label{Text: show.TeX(show.Integer(sail.Lengths[k-1])), Role: role, Toward: inward(from, to)}
		length.Place.Z = (from + to) / 2
		s.Labels = append(s.Labels, length)

		if k < len(sail.Vertices)-1 {
			sine := scene.Label{Text: show.TeX(show.Integer(sail.Sines[k-1])), Role: scene.Text, Size: 12, Clear: 3.2}
			sine.Place.Z = to
			sine.Toward = inward(from, to) + inward(to, linear(under, sail.Vertices[k+1]))
			s.Labels = append(s.Labels, sine)
		}
	}
}

// inward returns the unit normal of a sail's edge that points into the hull, away from the origin.
func inward(from, to complex128) complex128 {
	return cmplx.Rect(math.Copysign(1, -imag(to*cmplx.Conj(from))), cmplx.Phase(to-from)+math.Pi/2)
}

// shadeHull fills the convex hull that a long sail bounds, under a linear map.
func shadeHull(s *scene.Scene, sail conjugacy.BrokenLine, under plane.Mobius, role scene.Role) {
	const reach = 1e5 // within which floats tell a sail from its eigenlines

	var corners []complex128
	for k, vertex := range sail.Vertices {
		before, after := sail.Vertices[max(0, k-1)], sail.Vertices[min(k+1, len(sail.Vertices)-1)]
		if min(cmplx.Abs(before), cmplx.Abs(vertex), cmplx.Abs(after)) < reach {
			corners = append(corners, linear(under, vertex))
		}
	}
	if len(corners) < 3 {
		return
	}

	// The hull lies to the left of one who goes clockwise round the origin.
	nearest := 1
	for k := 1; k < len(corners); k++ {
		if cmplx.Abs(corners[k]) < cmplx.Abs(corners[nearest]) {
			nearest = k
		}
	}
	if imag(corners[nearest]*cmplx.Conj(corners[nearest-1])) > 0 {
		slices.Reverse(corners)
	}
	s.Shapes = append(s.Shapes, scene.Shape{Arcs: plane.Outline(corners...), Role: role, Fill: 0.07})
}

// skewBits is the size beyond which a conjugator would flatten the picture.
const skewBits = 6

// drawSquare draws the image of the unit square under a matrix with a name.
func drawSquare(s *scene.Scene, m plane.Mobius, name string, role scene.Role) {
	u, v := linear(m, 1), linear(m, 1i)
	if cmplx.Abs(u+v) < sketch.Far {
		s.Shapes = append(s.Shapes, scene.Shape{Arcs: plane.Outline(0, u, u+v, v), Role: role, Width: 2})
	}
	if !(cmplx.Abs(u)+cmplx.Abs(v) < math.MaxFloat64) {
		return
	}

	s.Dots = append(s.Dots, vectorDot(u, name+"e_1", role), vectorDot(v, name+"e_2", role))
}

// vectorDot returns the watched dot of a point of the lattice.
func vectorDot(v complex128, name string, role scene.Role) scene.Dot {
	return watchedVector(scene.Dot{Place: scene.Place{Z: v}, Role: role, Radius: 3.5, Label: name})
}

// watchedVector gives a dot of the lattice a marker with its two coordinates.
func watchedVector(dot scene.Dot) scene.Dot {
	roughly := func(x float64) string { return sketch.Roughly(scene.Place{Z: complex(x, 0)}) }

	v := dot.Place.Z
	dot.Marker = fmt.Sprintf(`%s \approx (%s, %s)`, dot.Label, roughly(real(v)), roughly(imag(v)))
	return dot.Watched(scene.Standing)
}

// pointName writes a lattice point that floats hold exactly.
func pointName(v complex128) string { return fmt.Sprintf("(%d, %d)", int64(real(v)), int64(imag(v))) }

// litVector lights a point of the lattice, if it is near enough to be drawn.
func litVector(v complex128) scene.Scene {
	if !(cmplx.Abs(v) < sketch.Far) {
		return scene.Scene{}
	}
	return scene.Scene{Dots: sketch.LitPoint(scene.Place{Z: v}, pointName(v))}
}
