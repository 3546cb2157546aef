package camera

import (
	"math"
	"math/cmplx"

	"horocycle/geometry/plane"
	"horocycle/geometry/space"
)

// stage is three-dimensional space, with the sphere hanging from its pole.
type stage struct {
	eye    space.Eye
	pole   space.Point
	radius float64    // of the sphere
	unit   float64    // pixels
	origin complex128 // the offset of 0
	ground bool
}

const (
	// groundRadius is how much of the plane is shown beneath the sphere.
	groundRadius = 1.75

	// restingRadius is that of the sphere over the plane. Projection from the pole is the same for every radius;
	// with this one the sphere stands on the plane, and does not swallow the unit disk.
	restingRadius = 0.5
)

func (v View) stage(size Size) stage {
	unit := 1 / v.pixel(size).Float()
	origin := -v.Center.Float() * complex(unit, 0)
	s := stage{eye: v.Eye(), pole: space.Point{H: 1}, radius: 1, unit: unit, origin: origin}

	if v.Pole.H > 0 {
		s.ground, s.pole, s.radius, s.unit = true, v.Pole, restingRadius, 1.55*unit/groundRadius
	}
	return s
}

func (s *stage) see(p space.Point) complex128 { return s.origin + s.eye.See(p.Times(s.unit)) }

func (s *stage) middle() space.Point { return s.pole.Add(space.Point{H: -s.radius}) }

// normalAt returns the direction from the sphere's centre to the point that is projected to z.
func (s *stage) normalAt(z complex128) space.Point {
	if !cmplx.IsInf(z) {
		z = (z - s.pole.Z) / complex(s.pole.H, 0)
	}
	return space.Lift(z)
}

// seeOnBall returns the offset of the sphere's point with a normal.
func (s *stage) seeOnBall(normal space.Point) complex128 {
	return s.see(s.middle().Add(normal.Times(s.radius)))
}

// Ray returns the positions of the sphere's north pole, of z on the sphere, and
// of z in the plane. It reports false unless the plane is shown as far as z.
func (v View) Ray(size Size, z complex128) (pole, onSphere, inPlane complex128, ok bool) {
	if v.Model != Sphere || v.Pole.H == 0 || !(cmplx.Abs(z) < groundRadius) {
		return 0, 0, 0, false
	}

	s := v.stage(size)
	pole, onSphere, inPlane = s.see(s.pole), s.seeOnBall(s.normalAt(z)), s.see(space.Point{Z: z})
	return size.Position(pole), size.Position(onSphere), size.Position(inPlane), true
}

// ball is the sphere.
type ball struct {
	stage
	center complex128 // as an offset
	pixels float64    // in its radius
}

func newBall(s stage) *ball { return &ball{s, s.see(s.middle()), s.radius * s.unit} }

func (b *ball) Chart() (plane.Mobius, float64) {
	nearest, one := b.eye.Toward.Z, complex(1-b.eye.Toward.H, 0) // their ratio is the point that faces the eye
	rotation := plane.Mobius{A: one, B: -nearest, C: cmplx.Conj(nearest), D: one}
	return rotation.Mul(plane.Mobius{A: 1, B: -b.pole.Z, D: complex(b.pole.H, 0)}).Unimodular(), 8
}

func (b *ball) Offset(z complex128) (complex128, bool) {
	normal := b.normalAt(z)
	return b.seeOnBall(normal), normal.Dot(b.eye.Toward) > -1e-6
}

func (b *ball) Hit(offset complex128) Hit {
	const throughGround, leastFacing = 0.5, 0.02

	away := offset - b.center
	distance := math.Sqrt(plane.Norm(away))
	if distance > b.pixels+0.5 {
		return Hit{}
	}

	seen := away * complex(1/max(b.pixels, distance), 0)
	facing := math.Sqrt(max(0, 1-plane.Norm(seen)))
	normal := b.eye.At(seen, facing)
	normal.H = min(normal.H, 1-1e-15)

	hit := Hit{
		Z:     b.pole.Z + space.Project(normal)*complex(b.pole.H, 0),
		Pixel: b.pole.H / ((1 - normal.H) * b.pixels * math.Sqrt(max(leastFacing, facing))),
		Cover: min(1, b.pixels+0.5-distance),
		Shade: ballShade(seen, facing),
	}
	if b.ground {
		height := b.pole.H + b.radius*(normal.H-1)
		beyond := -height * math.Copysign(b.unit, b.eye.Toward.H)
		hit.Cover *= 1 - throughGround*max(0, min(1, beyond+0.5))
	}
	return hit
}

// ballShade lights the unit sphere from over the left shoulder, and darkens it further where it turns away.
func ballShade(seen complex128, facing float64) float64 {
	averted := (1 + 0.45*real(seen) - 0.55*imag(seen) - 0.7*facing) / 2 // 0 toward the lamp, and 1 opposite
	limb := 1 - facing
	return averted*(0.72-0.2*averted) + 0.12*limb*limb
}

// ground is the complex plane beneath the sphere.
type ground struct{ stage }

func (*ground) Chart() (plane.Mobius, float64) {
	return plane.Mobius{A: 1, D: groundRadius}.Unimodular(), 8
}

func (g *ground) Offset(z complex128) (complex128, bool) {
	if cmplx.IsInf(z) {
		return 0, false
	}
	return g.see(space.Point{Z: z}), cmplx.Abs(z) < groundRadius*(1+1e-6)
}

func (g *ground) Hit(offset complex128) Hit {
	seen := (offset - g.origin) * complex(1/g.unit, 0)
	z, pixel := g.eye.At(seen, g.eye.Ground(seen)).Z, g.pixel()

	hit := Hit{Z: z, Pixel: pixel, Cover: min(1, (groundRadius-math.Sqrt(plane.Norm(z)))/pixel+0.5)}
	if hit.Cover > 0 {
		center, spread, depth := g.shadow()
		inside := max(0, 1-plane.Norm(z-center)/spread)
		hit.Shade = groundShade + depth*inside*inside
	}
	return hit
}

// pixel returns the mean of a pixel's two lengths on the ground.
func (g *ground) pixel() float64 { return 1 / (g.unit * math.Sqrt(math.Abs(g.eye.Toward.H))) }

// groundShade is the shade of the ground outside the shadow.
const groundShade = 0.04

// shadow returns the centre of the sphere's soft shadow, which falls a little to the right, the square of its
// radius, and the shade that it adds at the centre.
func (g *ground) shadow() (center complex128, spread, depth float64) {
	const slant, width, darkest = 0.35, 1.5, 0.4

	middle := g.middle()
	height := max(middle.H, g.radius)
	center = middle.Z + g.eye.Right.Z*complex(slant*height, 0)
	return center, width * width * g.radius * height, darkest * g.radius / height
}
