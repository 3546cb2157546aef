package precise

import "math"

// Complex is an immutable complex number. The zero value is 0.
type Complex struct{ Re, Im Real }

// FromComplex returns the finite z with a precision of prec bits.
func FromComplex(z complex128, prec uint) Complex {
	return Complex{FromFloat(real(z), prec), FromFloat(imag(z), prec)}
}

// Prec returns the precision in bits.
func (z Complex) Prec() uint { return max(z.Re.Prec(), z.Im.Prec()) }

// WithPrec returns z rounded, or padded, to prec bits.
func (z Complex) WithPrec(prec uint) Complex {
	return Complex{z.Re.WithPrec(prec), z.Im.WithPrec(prec)}
}

// Add returns z + w.
func (z Complex) Add(w Complex) Complex { return Complex{z.Re.Add(w.Re), z.Im.Add(w.Im)} }

// Sub returns z − w.
func (z Complex) Sub(w Complex) Complex { return Complex{z.Re.Sub(w.Re), z.Im.Sub(w.Im)} }

// Neg returns −z.
func (z Complex) Neg() Complex { return Complex{z.Re.Neg(), z.Im.Neg()} }

// Conj returns the complex conjugate.
func (z Complex) Conj() Complex { return Complex{z.Re, z.Im.Neg()} }

// Mul returns z·w.
func (z Complex) Mul(w Complex) Complex {
	return Complex{z.Re.Mul(w.Re).Sub(z.Im.Mul(w.Im)), z.Re.Mul(w.Im).Add(z.Im.Mul(w.Re))}
}

// Scale returns k·z.
func (z Complex) Scale(k Real) Complex { return Complex{z.Re.Mul(k), z.Im.Mul(k)} }

// Shift returns z·2ⁿ.
func (z Complex) Shift(n int) Complex { return Complex{z.Re.Shift(n), z.Im.Shift(n)} }

// Quo returns z/w. The divisor must not be 0.
func (z Complex) Quo(w Complex) Complex {
	if w.IsZero() {
		panic("precise: division by zero")
	}

	p, n := z.Mul(w.Conj()), w.Norm()
	return Complex{p.Re.Quo(n), p.Im.Quo(n)}
}

// Dot returns Re(z·w̄).
func (z Complex) Dot(w Complex) Real { return z.Re.Mul(w.Re).Add(z.Im.Mul(w.Im)) }

// Norm returns |z|².
func (z Complex) Norm() Real { return z.Dot(z) }

// IsZero reports whether z is 0.
func (z Complex) IsZero() bool { return z.Re.Sign() == 0 && z.Im.Sign() == 0 }

// Exponent returns the greater [Real.Exponent] of the two parts.
func (z Complex) Exponent() int { return max(z.Re.Exponent(), z.Im.Exponent()) }

// Sqrt returns the principal square root.
func (z Complex) Sqrt() Complex {
	if z.IsZero() {
		return z
	}

	long := z.Norm().Sqrt().Add(z.Re.Abs()).Shift(-1).Sqrt()
	short := z.Im.Quo(long).Shift(-1)
	switch {
	case z.Re.Sign() >= 0:
		return Complex{long, short}
	case z.Im.Sign() < 0:
		return Complex{short.Neg(), long.Neg()}
	}
	return Complex{short, long}
}

// Float returns the nearest complex128, whose parts may be 0 or infinite.
func (z Complex) Float() complex128 { return complex(z.Re.Float(), z.Im.Float()) }

// Phase returns the argument in (−π, π], at any size of z.
func (z Complex) Phase() float64 {
	if z.IsZero() {
		return 0
	}

	w := z.Shift(-z.Exponent()).Float()
	if z.Im.Sign() == 0 {
		return math.Atan2(0, real(w))
	}
	return math.Atan2(imag(w), real(w))
}
