package topic

import (
	"cmp"
	"math"
	"math/cmplx"
	"slices"

	"horocycle/algorithms/dirichlet"
	"horocycle/algorithms/precise"
	"horocycle/geometry/plane"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

// cutting draws a normal polygon being cut out, in the floats of its frame.
type cutting struct {
	Request
	dirichlet.Polygon
	center    complex128
	vertices  []complex128
	neighbour []complex128 // the centre's image beyond each side
	order     []int        // the sides, the nearest first
	colors    []scene.Role
}

func newCutting(r Request, p dirichlet.Polygon) *cutting {
	c := &cutting{Request: r, Polygon: p, center: p.Center.Approx(53).Float(), colors: make([]scene.Role, len(p.Sides))}
	var distances []float64
	for k, side := range p.Sides {
		c.vertices, c.order = append(c.vertices, pointPlace(side.Vertex, 53).Float()), append(c.order, k)
		c.neighbour = append(c.neighbour, side.Neighbour.Approx(64).Float().Apply(c.center))
		distances = append(distances, float64(float32(plane.Distance(c.center, c.neighbour[k]))))
	}
	slices.SortStableFunc(c.order, func(a, b int) int { return cmp.Compare(distances[a], distances[b]) })
	pairs := 0
	for _, k := range c.order {
		if c.colors[k] == 0 {
			c.colors[k], c.colors[p.Sides[k].Partner] = scene.Series(pairs), scene.Series(pairs)
			pairs++
		}
	}
	return c
}

// side returns the k'th side in arcs that point the same way as its partner's.
func (c *cutting) side(k int) []plane.Arc {
	from, to := c.vertices[k], c.vertices[(k+1)%len(c.vertices)]
	switch partner := c.Sides[k].Partner; {
	case from == to:
		return nil
	case partner == k:
		m := c.Sides[k].Neighbour.Normal().Approx(64).Float()
		fold := (m.A + 1i) / m.C // its trace is 0
		return []plane.Arc{plane.Geodesic(from, fold), plane.Geodesic(to, fold)}
	case partner < k:
		from, to = to, from
	}
	return []plane.Arc{plane.Geodesic(from, to)}
}

func (c *cutting) scene(now Moment) (s scene.Scene) {
	const mostGuides, mostSides, mostOrbit, farthestOrbit = 16, 1500, 14, 4
	done, part := now.step(len(c.order))
	frame := new(c.Frame.Approx(now.View.Prec()))
	add := func(style scene.Shape, arcs ...plane.Arc) {
		style.Frame, style.Arcs = frame, arcs
		s.Shapes = append(s.Shapes, style)
	}
	if done == len(c.order) {
		add(scene.Shape{Role: scene.Structure, Fill: 0.16}, plane.Polygon(slices.Compact(slices.Clone(c.vertices))...)...)
	}
	for n, k := range c.order[:min(len(c.order), int(math.Ceil(float64(done)+part)))] {
		from, to := c.Bisector(k)
		if from == to || n > mostSides {
			continue
		}
		if done < len(c.order) {
			share := 1.0
			if n == done {
				share = max(0, 2*part-1)
			}
			add(scene.Shape{Role: scene.Guide, Fill: 0.16 * share}, plane.HalfPlane(to, from)...)
		}
	}
	for n, k := range c.order {
		from, to := c.Bisector(k)
		if n < mostGuides || n == done {
			s.Dots = append(s.Dots, scene.Dot{Place: scene.Place{Frame: frame, Z: c.neighbour[k]}, Role: c.colors[k], Radius: 3})
		} else if n > done || done < len(c.order) || n > mostSides {
			continue
		}
		if grown := min(1, 2*(float64(done-n)+part)); grown > 0 && (n < mostGuides || n == done) && from != to && cmplx.Abs(c.center) < 1e100 {
			add(scene.Shape{Role: scene.Guide, Width: 0.9, Dashed: true, Faint: true}, plane.Geodesic(c.center, c.neighbour[k]).Part(0, grown))
			if grown == 1 {
				add(scene.Shape{Role: c.colors[k], Width: 1.1, Faint: done == len(c.order)}, plane.Geodesic(from, to))
			}
		}
		if done == len(c.order) {
			for _, arc := range c.side(k) {
				add(scene.Shape{Role: c.colors[k], Width: 2.4 / (1 + float64(n)/60), Arrow: true}, arc)
			}
		}
	}
	near := c.order[:min(len(c.order), mostOrbit)]
	for _, k := range near { // the orbit one step further
		m := c.Sides[k].Neighbour.Approx(64).Float()
		for _, next := range near {
			if z := m.Apply(c.neighbour[next]); plane.Distance(z, c.center) < farthestOrbit {
				s.Dots = slices.Insert(s.Dots, 0, scene.Dot{Place: scene.Place{Frame: frame, Z: z}, Role: scene.Guide, Radius: 1.5})
			}
		}
	}
	s.Dots = append(s.Dots, scene.Dot{Place: pointPlace(c.Frame.Apply(c.Center), now.View.Prec()), Role: scene.Accent, Radius: 5.5, Hollow: true, Label: "z", Handle: MainKey})
	return s
}

// camera holds the centre and the finite vertices.
func (c *cutting) camera(now Moment) camera.View {
	const mostVertices, widest = 400, 24 // heights of the centre
	prec := uint(min(8000, 4*c.Frame.BitLen())) + 128
	center := c.Frame.Apply(c.Center).Approx(prec)
	unit := center.Im
	if unit.Float() > 3 {
		unit = precise.FromFloat(3, 64)
	}
	seen := box{-1.2, 1.2 + 1.4i}
	for k := range min(len(c.Sides), mostVertices) {
		if v := c.Vertex(k); !v.IsInfinity() {
			if z := v.Approx(prec).Sub(precise.Complex{Re: center.Re}).Quo(precise.Complex{Re: unit}).Float(); cmplx.Abs(z) < widest {
				seen = seen.with(z - 0.3).with(z + 0.3 + 0.2i)
			}
		}
	}
	v := overview(real(seen.low), real(seen.high), imag(seen.high), now.Size)
	return camera.Above(center.Re.Add(v.Center.Re.Mul(unit)), v.Width.Mul(unit), now.Size)
}

func (c *cutting) hover(p Pointer) string {
	if !p.Inside() {
		return ""
	}
	z := c.Frame.Adjugate().Apply(c.Group.Point(p.Z)).Approx(53).Float()
	side := 0 // whose image of the centre is the nearest
	for k, image := range c.neighbour {
		if plane.Distance(z, image) < plane.Distance(z, c.neighbour[side]) {
			side = k
		}
	}
	from, to := c.Bisector(side)
	gap := math.Abs(real(z)-real(from)) / imag(z)
	if cmplx.IsInf(from) {
		gap = math.Abs(real(z)-real(to)) / imag(z)
	} else if !cmplx.IsInf(to) {
		gap = math.Abs(real((z-from)*cmplx.Conj(z-to))) / (imag(z) * cmplx.Abs(to-from))
	}
	if !(gap < reachPixels*p.Pixel.Quo(p.Z.Im).Float()) {
		return ""
	}
	return "This side goes to its partner by " + typed(matrixValue(c.Pairing(side)))
}
