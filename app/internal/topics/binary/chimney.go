package binary

import (
	"cmp"
	"math"
	"slices"

	"horocycle/algorithms/bianchi"
	"horocycle/app/internal/topic"
	"horocycle/geometry/plane"
	"horocycle/geometry/space"
	"horocycle/render/scene"
)

// wallHeight is where the picture of a domain breaks off.
const wallHeight = 1.9

// chimney is what lies over a polygon and above a floor of hemispheres.
type chimney struct {
	base  []complex128 // counter-clockwise
	floor []bianchi.Face
}

type floorKey struct{ ring bianchi.Ring }

// chimneyOf returns a ring's fundamental domain.
func chimneyOf(cache *topic.Cache, ring bianchi.Ring) chimney {
	floor := topic.Keep(cache, floorKey{ring}, ring.Floor)
	return chimney{base: ring.Base(), floor: floor}
}

// over returns the point of the floor over z.
func (c chimney) over(z complex128) space.Point {
	p := space.Point{Z: z}
	for _, f := range c.floor {
		p.H = max(p.H, f.Height(z))
	}
	return p
}

// chimney draws a domain from back to front.
func (p *perspective) chimney(c chimney) {
	for _, z := range c.base {
		p.line(scene.Shape{Role: scene.Structure, Width: 0.6, Dashed: true}, space.Point{Z: z}, c.over(z))
	}

	p.walls(c, false)
	p.floor(c.floor)
	p.walls(c, true)
}

// walls draws, as glass, the walls whose outside faces the eye, or the others.
func (p *perspective) walls(c chimney, near bool) {
	for k, from := range c.base {
		to := c.base[(k+1)%len(c.base)]
		outward := space.Point{Z: (to - from) * -1i}
		if near != (p.eye.Toward.Dot(outward) > 0) {
			continue
		}

		pieces := min(240, 12*len(c.floor))
		foot := sample(pieces, func(t float64) space.Point { return c.over(from + (to-from)*complex(t, 0)) })
		left, right := space.Point{Z: from, H: wallHeight}, space.Point{Z: to, H: wallHeight}

		glass, edge := scene.Shape{Role: scene.Structure, Fill: 0.07}, scene.Shape{Role: scene.Structure, Width: 0.6}
		if near {
			glass.Fill, edge.Width = 0.04, 1
		}

		p.sheet(glass, append(foot, right, left)...)
		p.line(edge, foot[0], left)
		p.line(edge, foot[pieces], right)
		p.line(scene.Shape{Role: scene.Structure, Width: 0.4, Faint: true}, left, right)
	}
}

// floor draws faces from back to front, in a colour for each size of sphere.
func (p *perspective) floor(faces []bianchi.Face) {
	var norms []int
	for _, f := range faces {
		norms = append(norms, f.Norm)
	}
	norms = slices.Compact(norms)

	depth := func(f bianchi.Face) (mean float64) {
		for _, z := range f.Corners {
			mean += p.eye.Toward.Dot(space.Point{Z: z}) / float64(len(f.Corners))
		}
		return mean
	}
	faces = slices.Clone(faces)
	slices.SortFunc(faces, func(a, b bianchi.Face) int { return cmp.Compare(depth(a), depth(b)) })

	for _, f := range faces {
		role := scene.Structure
		if f.Norm > 1 {
			role = scene.Series(slices.Index(norms, f.Norm))
		}
		p.face(f, role, max(4, int(9/math.Sqrt(float64(f.Norm)))))
	}
}

// ground draws the ring's elements near 0 with their cells; from above, also their unit circles.
func (p *perspective) ground(ring bianchi.Ring, v viewpoint) {
	const reach = 2.1

	cell := ring.Cell()
	cell = append(cell, cell[0])

	ring.Within(0, reach+imag(ring.W())/2, nil, func(x bianchi.Small) bool {
		z := ring.Float(x)
		if math.Abs(real(z)) >= reach {
			return true
		}

		p.line(scene.Shape{Role: scene.Guide, Width: 0.5, Faint: true}, onGround(cell, z)...)
		if v == fromAbove {
			circle := plane.Circle(p.eye.See(space.Point{Z: z}), 1)
			p.Shapes = append(p.Shapes, scene.Shape{Arcs: circle, Role: scene.Structure, Width: 0.7, Faint: true})
		}

		p.element(ring, x)
		return true
	})
}

var elementNames = map[bianchi.Small]string{{0, 0}: "0", {1, 0}: "1", {0, 1}: "w"}

// element marks one of the ring on the ground. A shape, unlike a dot, can be hidden by the floor, as 0 mostly is.
func (p *perspective) element(ring bianchi.Ring, x bianchi.Small) {
	at := space.Point{Z: ring.Float(x)}
	p.Shapes = append(p.Shapes, scene.Shape{Arcs: plane.Circle(p.eye.See(at), 0.016), Role: scene.Guide, Fill: 1})

	if name, named := elementNames[x]; named && at.Z != 0 {
		p.label(at, name, 1+0.5i)
	}
}

// onGround returns the corners of a polygon, moved along the boundary.
func onGround(polygon []complex128, by complex128) []space.Point {
	points := make([]space.Point, len(polygon))
	for k, z := range polygon {
		points[k].Z = z + by
	}
	return points
}
