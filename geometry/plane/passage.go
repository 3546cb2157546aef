package plane

import (
	"math"
	"math/cmplx"
)

// CayleyPower returns Φᵗ, a turn of the sphere through t right angles about ±1.
func CayleyPower(t float64) Mobius {
	sin, cos := math.Sincos(t * math.Pi / 4)
	return Mobius{complex(cos, 0), complex(0, -sin), complex(0, -sin), complex(cos, 0)}
}

// Fan is Ponweiser's (3.18), h(z) = (i/(z+i))^(1−t)·exp(2πitz), for a t from 0
// to 1. It fans the strip |Re z| ≤ ½ out into the q-disk.
type Fan float64

// Log returns log h(z), for Im z > −1.
func (f Fan) Log(z complex128) complex128 {
	t := float64(f)
	log := complex(0, 2*math.Pi*t) * z
	if t < 1 {
		log -= complex(1-t, 0) * cmplx.Log(1-1i*z)
	}
	return log
}

// Solve returns the z with the given log h(z), whose real part must be below
// about 0, and |d log h/dz| there.
func (f Fan) Solve(log complex128) (z complex128, slope float64) {
	if f == 1 {
		return log * complex(0, -0.5/math.Pi), 2 * math.Pi
	}

	// With v = 1 − iz = eˢ the equation is as + bv = k. It is convex in real s,
	// so Newton's method starts from above: from the lesser root of either term.
	a, b := 1-float64(f), 2*math.Pi*float64(f)
	k := complex(b, 0) - log
	s := complex(real(k)/a, imag(k)/a)
	if b > 0 && math.Log(cmplx.Abs(k)/b) < cmplx.Abs(s) {
		s = cmplx.Log(k / complex(b, 0))
	}

	v := cmplx.Exp(s)
	for range 30 {
		step := (complex(a, 0)*s + complex(b, 0)*v - k) / (complex(a, 0) + complex(b, 0)*v)
		s -= step
		if Norm(step) < 1e-8 {
			v *= 1 - step
			break
		}
		v = cmplx.Exp(s)
	}
	return 1i * (v - 1), math.Sqrt(Norm(complex(a, 0)/v + complex(b, 0)))
}
