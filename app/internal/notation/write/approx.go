package write

import (
	"math"

	"horocycle/algorithms/modfunc"
	"horocycle/algorithms/precise"
)

// floatDigits is how many significant digits tell any two float64 apart.
const floatDigits = 17

// Approx is an approximate complex number, of any size.
type Approx struct {
	Z      precise.Complex
	Digits int // significant digits for people; programs get enough for a float64
}

// Format implements [Value].
func (a Approx) Format(d Dialect) string {
	if d.forPrograms() {
		a.Digits = floatDigits
	}
	return complexDecimal(toDigits(a.Z.Re, a.Digits), toDigits(a.Z.Im, a.Digits), d)
}

// Real is an approximate real number, or ±∞.
type Real struct {
	X        precise.Real
	Infinite int // the sign of an infinite number; 0 for X
	Digits   int // significant digits for people
}

// Format implements [Value]. In JSON a number beyond the range of floats is null.
func (r Real) Format(d Dialect) string {
	const programDigits = 16

	switch {
	case d == JSON && (r.Infinite != 0 || math.IsInf(r.X.Float(), 0)):
		return "null"
	case r.Infinite < 0:
		return "-" + Infinity{}.Format(d)
	case r.Infinite > 0:
		return Infinity{}.Format(d)
	}

	if d.forPrograms() {
		r.Digits = programDigits
	}
	return toDigits(r.X, r.Digits).format(d)
}

// FunctionValue is a formula's value, which may be ∞ or far beyond the range of floats. In JSON it is then null.
type FunctionValue struct {
	modfunc.Result
	Digits int // significant digits for people
}

// Ball returns a value that is not ∞.
func (v FunctionValue) Ball() Ball {
	return Ball{Z: v.Mantissa, Tens: v.Tens, Digits: v.Digits, Rough: v.IsRough()}
}

// IsRough reports whether the value's digits may be limited by its coefficients; see [Ball].
func (v FunctionValue) IsRough() bool {
	return v.Doubt == modfunc.Assumed || v.Doubt == modfunc.FewCoefficients ||
		v.Doubt == modfunc.CuspExpansion || v.Doubt == modfunc.WorkLimit
}

// Format implements [Value].
func (v FunctionValue) Format(d Dialect) string {
	switch {
	case d == JSON && (v.Pole || !v.Ball().fitsFloat()):
		return "null"
	case v.Pole:
		return Infinity{}.Format(d)
	}
	return v.Ball().Format(d)
}
