// Package space is the floating-point geometry of three dimensions: the Riemann
// sphere, upper half-space, and the directions from which they are seen.
package space

import (
	"math"
	"math/cmplx"

	"horocycle/geometry/plane"
)

// Point lies at the height H over the point Z of the complex plane.
type Point struct {
	Z complex128
	H float64
}

// Add returns p + o.
func (p Point) Add(o Point) Point { return Point{p.Z + o.Z, p.H + o.H} }

// Times returns k·p.
func (p Point) Times(k float64) Point { return Point{complex(k*real(p.Z), k*imag(p.Z)), k * p.H} }

// Dot returns the scalar product.
func (p Point) Dot(o Point) float64 { return real(p.Z)*real(o.Z) + imag(p.Z)*imag(o.Z) + p.H*o.H }

// Under returns the image of a point of upper half-space under Poincaré's
// extension of m, whose determinant must be 1.
func (p Point) Under(m plane.Mobius) Point {
	below, squared := m.C*p.Z+m.D, p.H*p.H
	z := (m.A*p.Z+m.B)*cmplx.Conj(below) + m.A*cmplx.Conj(m.C)*complex(squared, 0)
	return Point{z, p.H}.Times(1 / (plane.Norm(below) + plane.Norm(m.C)*squared))
}

// Lift returns the point of the unit sphere on the line from its north pole to z.
func Lift(z complex128) Point {
	norm := plane.Norm(z)
	if math.IsInf(norm, 0) {
		return Point{H: 1}
	}
	return Point{2 * z, norm - 1}.Times(1 / (norm + 1))
}

// Project is the stereographic projection, the inverse of [Lift].
func Project(p Point) complex128 {
	if p.H >= 1 {
		return plane.Infinity()
	}
	return p.Times(1 / (1 - p.H)).Z
}

// Pole returns where the north pole of the unit sphere goes in the rigid motion
// that shows m (Ponweiser, Theorem 1.46). Projection from there is
// ζ ↦ Z + H·ζ, and what is left of m is a rotation.
func Pole(m plane.Mobius) Point { return Point{H: 1}.Under(m.Unimodular()) }

// Eye is a direction to look from, as three orthonormal vectors.
type Eye struct{ Right, Up, Toward Point }

// Look returns the eye that has turned from the positive imaginary axis toward
// the positive real one, and risen above the plane, by angles in degrees.
func Look(turn, tilt float64) Eye {
	sin, cos := math.Sincos(tilt * math.Pi / 180)
	level := Point{Z: cmplx.Rect(1, (90-turn)*math.Pi/180)}
	return Eye{Point{Z: 1i * level.Z}, level.Times(-sin).Add(Point{H: cos}), level.Times(cos).Add(Point{H: sin})}
}

// See returns the parallel projection of p onto the page, with y upward.
func (e *Eye) See(p Point) complex128 { return complex(p.Dot(e.Right), p.Dot(e.Up)) }

// At returns the point that is seen at a place on the page and lies so far toward the eye.
func (e *Eye) At(seen complex128, toward float64) Point {
	return e.Right.Times(real(seen)).Add(e.Up.Times(imag(seen))).Add(e.Toward.Times(toward))
}

// Ground returns how far toward the eye the line of sight through a place meets
// the complex plane.
func (e *Eye) Ground(seen complex128) float64 { return -imag(seen) * e.Up.H / e.Toward.H }
