package camera

import (
	"math"
	"math/cmplx"

	"horocycle/algorithms/precise"
	"horocycle/geometry/plane"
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
		center := v.Center.Quo(precise.Complex{Re: pixel}).Float()
		return []Surface{&fan{plane.Fan(1 - v.Lag), v.period(64).Float(), pixel.LogAbs(), center}}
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
