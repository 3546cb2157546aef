package topic

import (
	"cmp"
	"math"
	"math/cmplx"
	"slices"

	"horocycle/algorithms/bianchi"
	"horocycle/geometry/plane"
	"horocycle/geometry/space"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

// spaceView draws a descent over its ring's floor of hemispheres.
type spaceView struct {
	*descent
	picture string
	floor   func() []bianchi.Face
}

// eye looks at the floor's long side. From above, a long floor lies across the page.
func (v spaceView) eye(view camera.View) space.Eye {
	if v.picture == fromAbove && v.ring.IsEuclidean() {
		return space.Look(180, 90)
	} else if v.picture == fromAbove {
		return space.Look(90, 90)
	}
	view.Turn, view.Tilt = view.Turn+85, max(-18, view.Tilt+6)
	return view.Eye()
}

// sketch gathers lines and facets in space, as they are seen.
type sketch struct {
	scene.Scene
	eye space.Eye
}

func (s *sketch) line(style scene.Shape, points ...space.Point) {
	for k := 1; k < len(points); k++ {
		if from, to := s.eye.See(points[k-1]), s.eye.See(points[k]); cmplx.Abs(to-from) > 1e-9 && cmplx.Abs(from)+cmplx.Abs(to) < farPoint {
			style.Arcs = append(style.Arcs, plane.Segment(from, to))
		}
	}
	s.Shapes = append(s.Shapes, style)
}

func (s *sketch) dot(style scene.Dot, p space.Point) {
	if style.Place.Z = s.eye.See(p); cmplx.Abs(style.Place.Z) < farPoint {
		s.Dots = append(s.Dots, style)
	}
}

// curve samples a curve with a parameter from 0 to 1.
func curve(pieces int, at func(t float64) space.Point) []space.Point {
	points := make([]space.Point, pieces+1)
	for k := range points {
		points[k] = at(float64(k) / float64(pieces))
	}
	return points
}

func onGround(polygon []complex128, shift complex128) (points []space.Point) {
	for _, z := range append(slices.Clip(polygon), polygon[0]) {
		points = append(points, space.Point{Z: z + shift})
	}
	return points
}

// spaceGeodesic is an arc of a vertical half circle, or a vertical line.
func spaceGeodesic(from, to space.Point) []space.Point {
	length := cmplx.Abs(to.Z - from.Z)
	if !(length > 1e-6*math.Abs(to.H-from.H)) || to.H >= 1e4 {
		return []space.Point{from, {Z: from.Z, H: to.H}}
	}
	center := (length*length + to.H*to.H - from.H*from.H) / (2 * length)
	radius, first, last := math.Hypot(center, from.H), math.Atan2(from.H, -center), math.Atan2(to.H, length-center)
	return curve(40, func(t float64) space.Point {
		sin, cos := math.Sincos(first + t*(last-first))
		return space.Point{Z: from.Z + (to.Z-from.Z)*complex((center+radius*cos)/length, 0), H: radius * sin}
	})
}

// face draws a piece of a hemisphere: paper to hide what is behind, facets tinted by the light, and its edge.
func (s *sketch) face(f bianchi.Face, role scene.Role, fineness int) {
	const levels = 24
	lift := func(z complex128) space.Point { return space.Point{Z: z, H: f.Height(z)} }
	var rim []space.Point
	var middle complex128
	for k, from := range f.Corners {
		to := f.Corners[(k+1)%len(f.Corners)]
		rim = append(rim, curve(fineness, func(t float64) space.Point { return lift(from + (to-from)*complex(t, 0)) })[:fineness]...)
		middle += from / complex(float64(len(f.Corners)), 0)
	}
	light := s.eye.At(-0.45+0.6i, 0.66)
	var paper []scene.Shape
	var tinted [levels][]scene.Shape
	for k, outer := range rim {
		for ring := range fineness {
			toward := func(p space.Point, n int) space.Point {
				return lift(middle + (p.Z-middle)*complex(float64(n)/float64(fineness), 0))
			}
			next := rim[(k+1)%len(rim)]
			corners := []space.Point{toward(outer, ring+1), toward(next, ring+1), toward(next, ring), toward(outer, ring)}
			normal := corners[0].Add(corners[2]).Times(0.5).Add(space.Point{Z: -f.Center}).Times(math.Sqrt(float64(f.Norm)))
			var seen []complex128
			for _, p := range corners[:min(4, 3+ring)] {
				seen = append(seen, s.eye.See(p))
			}
			if imag((seen[2]-seen[0])*cmplx.Conj(seen[1]-seen[0])) > 1e-12 {
				level := max(0, min(levels-1, int(levels*(1-normal.Dot(light)))))
				paper = append(paper, scene.Shape{Arcs: plane.Outline(seen...), Role: scene.Paper, Fill: 1})
				tinted[level] = append(tinted[level], scene.Shape{Arcs: paper[len(paper)-1].Arcs, Role: role, Fill: 0.2 + 0.6*float64(level)/levels})
			}
		}
	}
	s.Shapes = append(append(s.Shapes, paper...), slices.Concat(tinted[:]...)...)
	s.line(scene.Shape{Role: scene.Text, Width: 0.7}, append(rim, rim[0])...)
}

// ground draws the ring's elements near 0 with their cells; from above, also their unit circles.
func (v spaceView) ground(s *sketch) {
	cell := v.ring.Cell()
	v.ring.Within(0, 2.1+imag(v.ring.W())/2, nil, func(x bianchi.Small) bool {
		z := v.ring.Float(x)
		if math.Abs(real(z)) < 2.1 {
			s.line(scene.Shape{Role: scene.Guide, Width: 0.5, Faint: true}, onGround(cell, z)...)
			if v.picture == fromAbove {
				s.Shapes = append(s.Shapes, scene.Shape{Arcs: plane.Circle(s.eye.See(space.Point{Z: z}), 1), Role: scene.Structure, Width: 0.7, Faint: true})
			}
			// A shape, unlike a dot, can be hidden by the floor.
			at := s.eye.See(space.Point{Z: z})
			s.Shapes = append(s.Shapes, scene.Shape{Arcs: plane.Circle(at, 0.016), Role: scene.Guide, Fill: 1})
			if name, ok := map[bianchi.Small]string{{1, 0}: "1", {0, 1}: "w"}[x]; ok {
				s.Labels = append(s.Labels, scene.Label{Place: scene.Place{Z: at}, Text: name, Role: scene.Guide, Toward: 1 + 0.5i})
			}
		}
		return true
	})
}

// domain draws the floor from back to front, in a colour for each size of sphere, and the corners of the walls.
func (v spaceView) domain(s *sketch) {
	const wall = 1.9
	faces, norms := slices.Clone(v.floor()), []int{}
	for _, f := range faces {
		norms = append(norms, f.Norm)
	}
	norms = slices.Compact(norms)
	depth := func(f bianchi.Face) (sum float64) {
		for _, z := range f.Corners {
			sum += s.eye.Toward.Dot(space.Point{Z: z}) / float64(len(f.Corners))
		}
		return sum
	}
	slices.SortFunc(faces, func(a, b bianchi.Face) int { return cmp.Compare(depth(a), depth(b)) })
	height := func(z complex128) (top float64) {
		for _, f := range faces {
			top = max(top, f.Height(z))
		}
		return top
	}
	for _, z := range v.ring.Cell() {
		s.line(scene.Shape{Role: scene.Structure, Width: 0.8, Dashed: true}, space.Point{Z: z}, space.Point{Z: z, H: height(z)})
	}
	for _, f := range faces {
		role := scene.Structure
		if f.Norm > 1 {
			role = scene.Series(slices.Index(norms, f.Norm))
		}
		s.face(f, role, max(2, int(9/math.Sqrt(float64(f.Norm)))))
	}
	for _, z := range v.ring.Cell() {
		s.line(scene.Shape{Role: scene.Structure, Width: 1.2}, space.Point{Z: z, H: height(z)}, space.Point{Z: z, H: wall})
	}
}

func (v spaceView) scene(now Moment) scene.Scene {
	s, p := &sketch{eye: v.eye(now.View)}, v.pose(now)
	v.ground(s)
	v.domain(s)
	z, name := p.point.Float(), "p"
	p.trail = p.trail[max(0, len(p.trail)-4):] // in space more would be a tangle
	for k, from := range p.trail {
		to := z
		if k+1 < len(p.trail) {
			to = p.trail[k+1].Float()
		}
		s.line(scene.Shape{Role: scene.Trail, Width: 1.6, Arrow: true}, spaceGeodesic(from.Float(), to)...)
		s.dot(scene.Dot{Role: scene.Trail, Radius: 2.6}, from.Float())
	}
	for _, zero := range p.zeros {
		name = "z"
		s.line(scene.Shape{Role: scene.Series(2), Width: 1.3}, spaceGeodesic(z, spacePoint(zero))...)
		s.dot(scene.Dot{Role: scene.Series(2), Radius: 3.4}, spacePoint(zero))
	}
	if p.search {
		for _, candidate := range v.least.Points {
			s.dot(scene.Dot{Role: scene.Text, Radius: 2.2}, candidate)
		}
		s.dot(scene.Dot{Role: scene.Series(1), Radius: 4.5, Label: `\text{least}`}, space.Point{H: 1}.Under(v.ring.Mobius(v.least.Step, 53).Float()))
	}
	s.line(scene.Shape{Role: scene.Accent, Width: 0.7, Dashed: true}, space.Point{Z: z.Z}, z)
	s.dot(scene.Dot{Role: scene.Accent, Radius: 5, Label: name}, z)
	return s.Scene
}

// camera holds the domain from any side, so that turning does not move it.
func (v spaceView) camera(now Moment) camera.View {
	half := max(1.7, imag(v.ring.W())/2+0.25)
	if v.picture == fromAbove {
		return camera.Around(complex(-half, -1.4), complex(half, 1.4), now.Size)
	}
	return camera.Around(complex(-half, -0.9), complex(half, 1.9), now.Size)
}
