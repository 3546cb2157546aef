package groups

import (
	"cmp"
	"context"
	"math"
	"math/cmplx"
	"slices"
	"sync"

	"horocycle/algorithms/dirichlet"
	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/precise"
	"horocycle/algorithms/subgroup"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/show"
	"horocycle/app/internal/topics/internal/sketch"
	"horocycle/geometry/plane"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

// mostDrawnSides bounds the sides that are drawn, nearest first.
const mostDrawnSides = 1500

// polygonScene draws a normal polygon being cut out, in the floats of its frame.
type polygonScene struct {
	group      hecke.Group
	linear     subgroup.Intersection // which chooses the sign of a member
	polygon    dirichlet.Polygon
	center     complex128
	vertices   func() []complex128 // found when the polygon is first drawn
	neighbours []complex128        // the centre's image beyond each side
	order      []int               // the sides, the nearest first
	colors     []scene.Role
	pairs      []int // of each side, as in a shape
}

func newPolygonScene(g hecke.Group, linear subgroup.Intersection, polygon dirichlet.Polygon) *polygonScene {
	p := &polygonScene{group: g, linear: linear, polygon: polygon, center: polygon.Center.Approx(53).Float()}

	p.vertices = sync.OnceValue(func() (vertices []complex128) {
		for _, side := range polygon.Sides {
			vertices = append(vertices, sketch.Place(side.Vertex, 53).Float())
		}
		return vertices
	})

	var distances []float32 // rounded, so that paired sides tie
	for k, side := range polygon.Sides {
		neighbour := inFloats(side.Neighbour).Apply(p.center)
		p.neighbours = append(p.neighbours, neighbour)
		p.order = append(p.order, k)
		distances = append(distances, float32(plane.Distance(p.center, neighbour)))
	}
	slices.SortStableFunc(p.order, func(a, b int) int { return cmp.Compare(distances[a], distances[b]) })

	p.colors = make([]scene.Role, len(polygon.Sides))
	p.pairs = make([]int, len(polygon.Sides))
	count := 0
	for _, k := range p.order {
		if p.pairs[k] != 0 {
			continue
		}

		partner := polygon.Sides[k].Partner
		p.colors[k] = scene.Series(count)
		p.colors[partner] = p.colors[k]

		count++
		p.pairs[partner] = -count
		p.pairs[k] = count
	}
	return p
}

func (p *polygonScene) step(k int) write.Value {
	neighbour := p.linear.Lift(p.polygon.Pairing(p.order[k]).Adjugate().Normal())
	return write.Record{{Key: "by", Before: "the bisector for", Value: show.Inline(show.Matrix(neighbour))}}
}

func (p *polygonScene) at(_ context.Context, now topic.Moment) scene.Scene {
	done, part := now.Progress(len(p.order))

	s := scene.Scene{Dots: p.furtherOrbit()}
	s.PairName = func(pair int) string { return show.TeX(pairingName("g", pair)) }
	if done == len(p.order) {
		outline := plane.Polygon(slices.Compact(slices.Clone(p.vertices()))...)
		s.Shapes = []scene.Shape{{Arcs: outline, Role: scene.Structure, Fill: 0.16}}
	} else {
		s.Shapes = p.cutAway(done, part)
	}
	p.drawSides(&s, done, part)

	frame := p.polygon.Frame.Approx(now.View.Prec())
	for k := range s.Shapes {
		s.Shapes[k].Frame = &frame
	}
	for k := range s.Dots {
		s.Dots[k].Place.Frame = &frame
	}

	center := sketch.Place(p.polygon.Frame.Apply(p.polygon.Center), now.View.Prec())
	s.Dots = append(s.Dots, sketch.Handle(center, scene.Accent, 5.5, "z", polygonCenter.Key).Watched(scene.Standing))
	return s
}

// cutAway shades what lies beyond each bisector so far. The newest fades in during the second half of its step.
func (p *polygonScene) cutAway(done int, part float64) []scene.Shape {
	var shapes []scene.Shape
	begun := int(math.Ceil(float64(done) + part))
	for n, k := range p.order[:min(begun, mostDrawnSides+1)] {
		from, to := p.polygon.Bisector(k)
		if from == to {
			continue
		}

		share := 1.0
		if n == done {
			share = max(0, 2*part-1)
		}
		shapes = append(shapes, scene.Shape{Arcs: plane.HalfPlane(to, from), Role: scene.Guide, Fill: 0.16 * share})
	}
	return shapes
}

// drawSides draws how the nearest sides and the present one are found, and at the end the sides themselves.
func (p *polygonScene) drawSides(s *scene.Scene, done int, part float64) {
	const mostGuides = 16

	finished := done == len(p.order)
	for n, k := range p.order {
		if n < mostGuides || n == done {
			s.Dots = append(s.Dots, scene.Dot{Place: scene.Place{Z: p.neighbours[k]}, Role: p.colors[k], Radius: 3})
			grown := min(1, 2*(float64(done-n)+part))
			s.Shapes = append(s.Shapes, p.construction(k, grown, finished)...)
		}

		if finished && n <= mostDrawnSides {
			style := scene.Shape{Role: p.colors[k], Width: 2.4 / (1 + float64(n)/60), Arrow: true, Pair: p.pairs[k]}
			for _, arc := range p.side(k) {
				s.Shapes = append(s.Shapes, sketch.Arcs(style, arc))
			}
		}
	}
}

// construction draws a share of the way from the centre to a neighbour, and once it is whole their bisector.
func (p *polygonScene) construction(k int, grown float64, faint bool) []scene.Shape {
	from, to := p.polygon.Bisector(k)
	if grown <= 0 || from == to || !(cmplx.Abs(p.center) < 1e100) {
		return nil
	}

	way := plane.Geodesic(p.center, p.neighbours[k]).Part(0, grown)
	shapes := []scene.Shape{sketch.Arcs(scene.Shape{Role: scene.Guide, Width: 0.9, Dashed: true, Faint: true}, way)}
	if grown == 1 {
		style := scene.Shape{Role: p.colors[k], Width: 1.1, Faint: faint}
		shapes = append(shapes, sketch.Arcs(style, plane.Geodesic(from, to)))
	}
	return shapes
}

// side returns the k'th side in arcs that point the same way as its partner's.
func (p *polygonScene) side(k int) []plane.Arc {
	from, to := p.vertices()[k], p.vertices()[(k+1)%len(p.polygon.Sides)]
	side := p.polygon.Sides[k]

	switch {
	case from == to:
		return nil
	case side.Partner == k:
		m := inFloats(side.Neighbour.Normal())
		fold := (m.A + 1i) / m.C // its trace is 0
		return []plane.Arc{plane.Geodesic(from, fold), plane.Geodesic(to, fold)}
	case side.Partner < k:
		return []plane.Arc{plane.Geodesic(to, from)}
	}
	return []plane.Arc{plane.Geodesic(from, to)}
}

// furtherOrbit marks the centre's images one step beyond its nearest neighbours.
func (p *polygonScene) furtherOrbit() []scene.Dot {
	const mostNeighbours, farthest = 14, 4

	var dots []scene.Dot
	near := p.order[:min(len(p.order), mostNeighbours)]
	for _, k := range near {
		m := inFloats(p.polygon.Sides[k].Neighbour)
		for _, next := range near {
			if z := m.Apply(p.neighbours[next]); plane.Distance(z, p.center) < farthest {
				dots = append(dots, scene.Dot{Place: scene.Place{Z: z}, Role: scene.Guide, Radius: 1.5})
			}
		}
	}
	return dots
}

// camera holds the centre and the finite vertices.
func (p *polygonScene) camera(now topic.Moment) camera.View {
	const mostVertices, widest = 400, 24 // the latter in heights of the centre

	prec := uint(min(8000, 4*p.polygon.Frame.BitLen())) + 128
	center := p.polygon.Frame.Apply(p.polygon.Center).Approx(prec)
	unit := center.Im
	if unit.Float() > 3 {
		unit = precise.FromFloat(3, 64)
	}

	seen := sketch.Box{Low: -1.2, High: 1.2 + 1.4i}
	for k := range min(len(p.polygon.Sides), mostVertices) {
		vertex := p.polygon.Vertex(k)
		if vertex.IsInfinity() {
			continue
		}

		z := vertex.Approx(prec).Sub(precise.Complex{Re: center.Re}).Quo(precise.Complex{Re: unit}).Float()
		if cmplx.Abs(z) < widest {
			seen = seen.With(z-0.3, z+0.3+0.2i)
		}
	}

	v := seen.Overview(now.Size)
	return camera.Above(center.Re.Add(v.Center.Re.Mul(unit)), v.Width.Mul(unit), now.Size)
}

func (p *polygonScene) hover(_ context.Context, pointer topic.Pointer) string {
	side, ok := p.sideAt(pointer)
	if !ok {
		return ""
	}
	return "This side goes to its partner by " + show.Typed(show.Matrix(p.linear.Lift(p.polygon.Pairing(side))))
}

// sideAt returns the side under the pointer, if there is one.
func (p *polygonScene) sideAt(pointer topic.Pointer) (int, bool) {
	if !pointer.Inside() {
		return 0, false
	}
	z := p.polygon.Frame.Adjugate().Apply(p.group.Point(pointer.Z)).Approx(53).Float()

	side := 0 // whose image of the centre is the nearest
	for k, image := range p.neighbours {
		if plane.Distance(z, image) < plane.Distance(z, p.neighbours[side]) {
			side = k
		}
	}

	from, to := p.polygon.Bisector(side)
	return side, sinhDistance(z, from, to) < sketch.Reach(pointer)
}

// sinhDistance returns the sinh of the distance from z to the geodesic with two ends.
func sinhDistance(z, from, to complex128) float64 {
	switch {
	case cmplx.IsInf(from):
		return math.Abs(real(z)-real(to)) / imag(z)
	case cmplx.IsInf(to):
		return math.Abs(real(z)-real(from)) / imag(z)
	}
	return math.Abs(real((z-from)*cmplx.Conj(z-to))) / (imag(z) * cmplx.Abs(to-from))
}

// inFloats returns the map of a matrix.
func inFloats(m exact.Matrix) plane.Mobius {
	entry := func(x exact.Number) complex128 { return complex(x.Float(), 0) }
	return plane.Mobius{A: entry(m.A), B: entry(m.B), C: entry(m.C), D: entry(m.D)}
}
