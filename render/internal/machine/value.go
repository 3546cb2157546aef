package machine

import (
	"math"
	"math/cmplx"

	"horocycle/internal/flat"
)

// epsilon is the relative error of a few operations in float64.
const epsilon = 4e-16

// value is a constant times powers of atoms.
type value struct {
	constant
	powers []power // in the order of the atoms' numbers, and none of them 0
}

type power struct {
	*atom
	n int
}

// constant is exp(log), and log is off by err at most. It is 0 if the real part of log is −∞.
type constant struct {
	log complex128
	err float64
}

func constantOf(n flat.Number) constant {
	log := cmplx.Log(n.M) + n.E
	if n.M == 0 {
		return constant{log, n.Error}
	}
	return constant{log, n.Error + epsilon*(1+cmplx.Abs(log))}
}

func number(c complex128) value { return value{constant: constantOf(flat.Number{M: c})} }

func (c constant) isZero() bool { return math.IsInf(real(c.log), -1) && c.err < 1 }

// float returns the constant itself. One that is real or imaginary but for rounding is made so.
func (c constant) float() complex128 {
	z := cmplx.Exp(c.log)
	switch tiny := cmplx.Abs(z) * epsilon * (1 + math.Abs(imag(c.log))); {
	case math.Abs(imag(z)) < tiny:
		return complex(real(z), 0)
	case math.Abs(real(z)) < tiny:
		return complex(0, imag(z))
	}
	return z
}

// isWithin reports whether the constant's modulus lies between 1/most and most.
func (c constant) isWithin(most float64) bool { return math.Abs(real(c.log)) < math.Log(most) }

func (a *atom) value() value { return value{powers: []power{{a, 1}}} }

// merge returns the powers that f makes of each atom's exponents in x and y.
func merge(x, y []power, f func(m, n int) int) (merged []power) {
	for len(x) > 0 || len(y) > 0 {
		var p power
		switch {
		case len(y) == 0 || len(x) > 0 && x[0].number < y[0].number:
			p, x = power{x[0].atom, f(x[0].n, 0)}, x[1:]
		case len(x) == 0 || y[0].number < x[0].number:
			p, y = power{y[0].atom, f(0, y[0].n)}, y[1:]
		default:
			p, x, y = power{x[0].atom, f(x[0].n, y[0].n)}, x[1:], y[1:]
		}

		if p.order > 0 {
			p.n = (p.n%p.order + p.order) % p.order
		}
		if p.n != 0 {
			merged = append(merged, p)
		}
	}
	return merged
}

// timesPower returns v·oⁿ.
func (v value) timesPower(o value, n int) value {
	k := float64(n)
	log := v.log + complex(k*real(o.log), k*imag(o.log))
	return value{
		constant{log, v.err + math.Abs(k)*o.err},
		merge(v.powers, o.powers, func(a, b int) int { return a + n*b }),
	}
}

func (v value) times(o value) value { return v.timesPower(o, 1) }
func (v value) over(o value) value  { return v.timesPower(o, -1) }
func (v value) power(n int) value   { return value{}.timesPower(v, n) }

// monic returns v without its constant.
func (v value) monic() value { return value{powers: v.powers} }

// highest returns the largest exponent, without its sign.
func (v value) highest() (n int) {
	for _, p := range v.powers {
		n = max(n, p.n, -p.n)
	}
	return n
}

// plainDegree returns the degree of v in plain numbers of moderate size, and whether it is low enough that
// multiplying them out is cheap and seldom leaves the range of float32.
func (v value) plainDegree() (degree int, ok bool) {
	const most = 6

	for _, p := range v.powers {
		if p.degree == 0 {
			return 0, false
		}
		degree += p.degree * max(p.n, -p.n)
	}
	return degree, degree <= most
}

// line is slope·z + shift, and the shift is off by err at most.
type line struct {
	slope, shift complex128
	err          float64
}

// line returns v as a line, if it is one. It leaves out the error of the constant's slope, which must be negligible.
func (v value) line() (line, bool) {
	l := line{shift: 1}
	switch {
	case real(v.log) > 200 || !(v.err < 1e-9):
		return l, false
	case len(v.powers) == 1 && v.powers[0].n == 1 && v.powers[0].line != nil:
		l = *v.powers[0].line
	case len(v.powers) > 0:
		return l, false
	}

	c := v.float()
	return line{c * l.slope, c * l.shift, cmplx.Abs(c) * (l.err + (v.err+epsilon)*cmplx.Abs(l.shift))}, true
}
