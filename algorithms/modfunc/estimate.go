package modfunc

import (
	"math"
	"math/cmplx"

	"horocycle/geometry/plane"
)

// estimate is m·exp(e), whose logarithm is off by about err at most. Where
// nothing is known, err is infinite or NaN.
type estimate struct {
	m, e complex128
	err  float64
}

// epsilon is the relative error of a few operations.
const epsilon = 4e-16

// logNegligible is the logarithm of a factor that no mantissa makes up for, as those lie between 1e-40 and 1e40.
const logNegligible = -250

// size is within a factor √2 of |z|.
func size(z complex128) float64 { return math.Abs(real(z)) + math.Abs(imag(z)) }

func scaled(z complex128, k float64) complex128 { return complex(real(z)*k, imag(z)*k) }

func reciprocal(z complex128) complex128 { return scaled(cmplx.Conj(z), 1/plane.Norm(z)) }

func exponential(z complex128) complex128 {
	sin, cos := math.Sincos(imag(z))
	return scaled(complex(cos, sin), math.Exp(real(z)))
}

// set stores m·exp(e), moving the size of m into e before it can leave the range
// of floats. The operations work in place because copying estimates costs more
// than the arithmetic does.
func (v *estimate) set(m, e complex128, err float64) {
	if s := size(m); (s > 1e40 || s < 1e-40) && s != 0 {
		m, e = scaled(m, 1/s), e+complex(math.Log(s), 0)
	}
	v.m, v.e, v.err = m, e, err
}

func (v *estimate) mul(x, y *estimate) { v.set(x.m*y.m, x.e+y.e, x.err+y.err) }

func (v *estimate) add(x, y *estimate) {
	if x.m == 0 || y.m != 0 && real(y.e) > real(x.e) {
		x, y = y, x
	}

	term, err, gap := y.m, y.err, y.e-x.e
	if term == 0 && err < 1 || real(gap)+err < logNegligible {
		*v = *x
		return
	}

	if gap != 0 {
		term *= exponential(gap)
	}
	if err > 1 { // the term may be larger than it seems
		err = math.Exp(err)
	}

	sum := x.m + term
	v.set(sum, x.e, (size(x.m)*(x.err+epsilon)+size(term)*(err+epsilon*(1+size(y.e))))/size(sum))
}

func (v *estimate) power(x *estimate, n int) {
	const safeBits = 900

	m, e := x.m, scaled(x.e, float64(n))
	err := (x.err + epsilon*(1+size(x.e))) * math.Abs(float64(n))
	if _, bits := math.Frexp(size(m)); (max(bits, -bits)+1)*max(n, -n) > safeBits && m != 0 {
		length := cmplx.Abs(m)
		m, e = scaled(m, 1/length), e+complex(float64(n)*math.Log(length), 0)
	}
	if n < 0 {
		m, n = reciprocal(m), -n
	}

	result := complex128(1)
	for ; n > 0; n, m = n>>1, m*m {
		if n&1 == 1 {
			result *= m
		}
	}
	v.set(result, e, err)
}

// plain returns the value as a complex128, and a bound on its error.
func (v *estimate) plain() (complex128, float64) {
	z := v.m
	if v.e != 0 {
		z *= exponential(v.e)
		if z == 0 && real(v.e)+v.err < logNegligible {
			return 0, 0
		}
	}
	return z, size(z) * (v.err + epsilon)
}

// log returns the principal logarithm.
func (v *estimate) log() complex128 {
	angle := math.Atan2(imag(v.m), real(v.m)) + imag(v.e)
	return complex(math.Log(plane.Norm(v.m))/2+real(v.e), angle+2*math.Pi*math.Floor(0.5-angle*(0.5/math.Pi)))
}

// exp stores e^x. If x is itself beyond floats, only its direction matters.
func (v *estimate) exp(x *estimate) {
	const vast = 100

	if real(x.e) > vast {
		z := cmplx.Rect(math.Exp(vast), imag(x.log()))
		v.set(1, z, size(z)*(x.err+epsilon))
		return
	}

	z, err := x.plain()
	v.set(1, z, err)
}
