package camera

import (
	"math"
	"math/cmplx"

	"horocycle/algorithms/precise"
	"horocycle/geometry/plane"
	"horocycle/geometry/space"
)

// Surface lays the complex plane on the page in a way that is no Möbius map.
// Offsets are from the image's centre, in pixels with y upward.
type Surface interface {
	// Chart takes all that can be seen into the unit disk. Curves there must be
	// cut into at least so many pieces for each unit of length.
	Chart() (chart plane.Mobius, pieces float64)
	// Offset returns where z lies. For a z that is not seen it is a place on the
	// surface's edge or behind it.
	Offset(z complex128) (offset complex128, seen bool)
	// Hit returns what lies at an offset.
	Hit(offset complex128) Hit
}

// Hit is a point of a surface.
type Hit struct {
	Z     complex128
	Pixel float64 // the length of a pixel at Z
	Cover float64 // the share of the pixel that the surface hides; 0 for a miss
	Shade float64 // from 0 in full light to 1 in full shadow
}

// Surfaces returns the view's surfaces from back to front, or none if [View.Map]
// describes it.
func (v View) Surfaces(size Size) []Surface {
	switch {
	case v.Model == Sphere:
		s := v.stage(size)
		if v.Pole.H > 0 {
			return []Surface{&ground{s}, newBall(s)}
		}
		return []Surface{newBall(s)}
	case v.Model == QDisk && !v.isNearlyMobius():
		pixel := v.pixel(size)
		return []Surface{&fan{plane.Fan(1 - v.Lag), v.period(64).Float(), pixel.LogAbs(), v.Center.Quo(precise.Complex{Re: pixel}).Float()}}
	}
	return nil
}

// isNearlyMobius reports whether a view of the q-disk is so narrow that the
// Möbius map that osculates the exponential is right to a small part of a pixel.
func (v View) isNearlyMobius() bool {
	return v.Lag == 0 && log10(v.Width) < log10(v.Center.Norm())/2-2
}

func (v View) period(prec uint) precise.Real {
	if v.Field == nil {
		return precise.FromFloat(1, prec)
	}
	return v.Field.Lambda().Approx(prec)
}

// fan is the q-disk, or a stage of the passage to it.
type fan struct {
	plane.Fan
	period, logPixel float64
	center           complex128 // in pixels
}

func (f *fan) Chart() (plane.Mobius, float64) {
	radius := 12 + max(0, -f.logPixel)/(2*math.Pi)
	if f.Fan < 1 {
		radius = 1000
	}
	return plane.Mobius{A: 1, D: complex(radius*f.period, 0)}.Unimodular(), 8 * radius
}

func (f *fan) Offset(z complex128) (complex128, bool) {
	const farthest = 25 // as a logarithm
	if cmplx.IsInf(z) {
		return -f.center, true
	}
	x, y, seen := real(z)/f.period, imag(z)/f.period, true
	if f.Fan < 1 {
		x, y, seen = max(-0.5, min(0.5, x)), max(0, y), math.Abs(x) < 0.5+1e-9 && y > -1e-9
	}
	log := f.Log(complex(x, y))
	return cmplx.Rect(math.Exp(min(farthest, real(log)-f.logPixel)), imag(log)) - f.center, seen
}

func (f *fan) Hit(offset complex128) Hit {
	w := offset + f.center
	distance := max(math.Sqrt(plane.Norm(w)), 0.1)
	size := math.Log(distance) + f.logPixel
	if size*distance > 1 {
		return Hit{}
	}
	z, slope := f.Solve(complex(size, cmplx.Phase(w)))
	pixel := 1 / (slope * distance)
	inside := imag(z)
	if f.Fan < 1 {
		inside = min(inside, 0.5+pixel/2-math.Abs(real(z)))
	}
	return Hit{Z: z * complex(f.period, 0), Pixel: pixel * f.period, Cover: min(1, inside/pixel+1)}
}

// stage is three-dimensional space, with the unit sphere hanging from its pole.
type stage struct {
	eye    space.Eye
	pole   space.Point
	unit   float64    // pixels
	origin complex128 // the offset of 0
	ground bool
}

// groundRadius is how much of the plane is shown beneath the sphere.
const groundRadius = 2.6

func (v View) stage(size Size) stage {
	unit := 1 / v.pixel(size).Float()
	s := stage{v.Eye(), space.Point{H: 1}, unit, -v.Center.Float() * complex(unit, 0), v.Pole.H > 0}
	if s.ground {
		s.pole, s.unit = v.Pole, 1.55*unit/groundRadius
	}
	return s
}

func (s *stage) see(p space.Point) complex128 { return s.origin + s.eye.See(p.Times(s.unit)) }

func (s *stage) middle() space.Point { return s.pole.Add(space.Point{H: -1}) }

// onBall returns the direction from the sphere's centre to the point that is projected to z.
func (s *stage) onBall(z complex128) space.Point {
	if !cmplx.IsInf(z) {
		z = (z - s.pole.Z) / complex(s.pole.H, 0)
	}
	return space.Lift(z)
}

// Ray returns the positions of the sphere's north pole, of z on the sphere, and
// of z in the plane. It reports false unless the plane is shown as far as z.
func (v View) Ray(size Size, z complex128) (pole, onSphere, inPlane complex128, ok bool) {
	if v.Model != Sphere || v.Pole.H == 0 || !(cmplx.Abs(z) < groundRadius) {
		return 0, 0, 0, false
	}
	s := v.stage(size)
	return size.Position(s.see(s.pole)), size.Position(s.see(s.middle().Add(s.onBall(z)))), size.Position(s.see(space.Point{Z: z})), true
}

// ball is the sphere.
type ball struct {
	stage
	center complex128 // as an offset
}

func newBall(s stage) *ball { return &ball{s, s.see(s.middle())} }

func (b *ball) Chart() (plane.Mobius, float64) {
	nearest, one := b.eye.Toward.Z, complex(1-b.eye.Toward.H, 0) // their ratio is the point that faces the eye
	rotation := plane.Mobius{A: one, B: -nearest, C: cmplx.Conj(nearest), D: one}
	return rotation.Mul(plane.Mobius{A: 1, B: -b.pole.Z, D: complex(b.pole.H, 0)}).Unimodular(), 8
}

func (b *ball) Offset(z complex128) (complex128, bool) {
	normal := b.onBall(z)
	return b.see(b.middle().Add(normal)), normal.Dot(b.eye.Toward) > -1e-6
}

func (b *ball) Hit(offset complex128) Hit {
	const throughGround, leastFacing = 0.5, 0.02
	away := offset - b.center
	distance := math.Sqrt(plane.Norm(away))
	if distance > b.unit+0.5 {
		return Hit{}
	}
	seen := away * complex(1/max(b.unit, distance), 0)
	facing := math.Sqrt(max(0, 1-plane.Norm(seen)))
	normal := b.eye.At(seen, facing)
	normal.H = min(normal.H, 1-1e-15)
	hit := Hit{
		Z:     b.pole.Z + space.Project(normal)*complex(b.pole.H, 0),
		Pixel: b.pole.H / ((1 - normal.H) * b.unit * math.Sqrt(max(leastFacing, facing))),
		Cover: min(1, b.unit+0.5-distance),
		Shade: (1 + 0.45*real(seen) - 0.5*imag(seen) - 0.74*facing) / 2,
	}
	if b.ground {
		beyond := -(b.pole.H - 1 + normal.H) * math.Copysign(b.unit, b.eye.Toward.H)
		hit.Cover *= 1 - throughGround*max(0, min(1, beyond+0.5))
	}
	return hit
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
	z, pixel := g.eye.At(seen, g.eye.Ground(seen)).Z, 1/(g.unit*math.Sqrt(math.Abs(g.eye.Toward.H)))
	return Hit{Z: z, Pixel: pixel, Cover: min(1, (groundRadius-math.Sqrt(plane.Norm(z)))/pixel+0.5), Shade: 0.25}
}
