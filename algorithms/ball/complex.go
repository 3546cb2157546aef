package ball

import (
	"horocycle/algorithms/internal/arith"
	"horocycle/algorithms/precise"
)

// Complex is an immutable rectangle: a ball for each part. A part that is exactly 0 stays so
// wherever the operations keep it so. The zero value is exactly 0.
type Complex struct{ Re, Im Real }

// ExactlyComplex returns the ball that holds z alone.
func ExactlyComplex(z precise.Complex) Complex { return Complex{Re: Exactly(z.Re), Im: Exactly(z.Im)} }

// WholePlane returns the ball that holds every complex number.
func WholePlane() Complex { return Complex{Re: Whole(), Im: Whole()} }

func (z Complex) upper() bound  { return z.Re.upper().add(z.Im.upper()) }
func (z Complex) radius() bound { return z.Re.radius.add(z.Im.radius) }

func (z Complex) lower() bound {
	re, im := z.Re.lower(), z.Im.lower()
	if re.less(im) {
		return im
	}
	return re
}

func (z Complex) widened(by bound) Complex {
	return Complex{Re: z.Re.widened(by), Im: z.Im.widened(by)}
}

// widenedLike widens the value of a function that is real for real arguments.
func (z Complex) widenedLike(argument Complex, by bound) Complex {
	if argument.IsReal() {
		return Complex{Re: z.Re.widened(by), Im: z.Im}
	}
	return z.widened(by)
}

// Prec returns the precision of the midpoint, in bits.
func (z Complex) Prec() uint { return max(z.Re.Prec(), z.Im.Prec()) }

// WithPrec returns z with its midpoint rounded, or padded, to prec bits.
func (z Complex) WithPrec(prec uint) Complex {
	return Complex{Re: z.Re.WithPrec(prec), Im: z.Im.WithPrec(prec)}
}

// Mid returns the midpoint.
func (z Complex) Mid() precise.Complex { return precise.Complex{Re: z.Re.Mid(), Im: z.Im.Mid()} }

// Center returns the ball that holds the midpoint alone.
func (z Complex) Center() Complex { return Complex{Re: z.Re.Center(), Im: z.Im.Center()} }

// Size returns an exact ball that is at least the modulus of any value in z, or the whole line.
func (z Complex) Size() Real { return Real{radius: z.upper()}.Size() }

// Widened returns z with the greatest size in an error added to the radius of each part.
func (z Complex) Widened(by Real) Complex { return z.widened(by.upper()) }

// IsZero reports whether z is exactly 0.
func (z Complex) IsZero() bool { return z.Re.IsZero() && z.Im.IsZero() }

// IsReal reports whether the imaginary part is exactly 0.
func (z Complex) IsReal() bool { return z.Im.IsZero() }

// IsFinite reports whether both parts are less than the whole line.
func (z Complex) IsFinite() bool { return z.Re.IsFinite() && z.Im.IsFinite() }

// MayBeZero reports whether z is not surely apart from 0.
func (z Complex) MayBeZero() bool { return z.Re.Sign() == 0 && z.Im.Sign() == 0 }

// CrossesCut reports whether z may hold points on both sides of the negative axis, where
// the principal root and logarithm jump.
func (z Complex) CrossesCut() bool { return z.Re.Sign() <= 0 && z.Im.Sign() == 0 && !z.IsReal() }

// Exponent returns an e with |z| < 2^e throughout, as [Real.Exponent] does.
func (z Complex) Exponent() int { return exponentOf(z.upper()) }

// Accuracy returns how many bits of z are certain, counted from the first of its modulus.
func (z Complex) Accuracy() int { return accuracy(z.lower(), z.radius()) }

// PartAccuracy returns how many bits of each part are certain, counted from that part's own first.
func (z Complex) PartAccuracy() int { return min(z.Re.Accuracy(), z.Im.Accuracy()) }

// Contains reports whether z surely holds all of w.
func (z Complex) Contains(w Complex) bool { return z.Re.Contains(w.Re) && z.Im.Contains(w.Im) }

// String writes both parts as [Real.String] does.
func (z Complex) String() string { return z.Re.String() + " + " + z.Im.String() + "i" }

// Neg returns −z.
func (z Complex) Neg() Complex { return Complex{Re: z.Re.Neg(), Im: z.Im.Neg()} }

// Conj returns the complex conjugate.
func (z Complex) Conj() Complex { return Complex{Re: z.Re, Im: z.Im.Neg()} }

// Shift returns z·2ⁿ.
func (z Complex) Shift(n int) Complex { return Complex{Re: z.Re.Shift(n), Im: z.Im.Shift(n)} }

// Scale returns k·z.
func (z Complex) Scale(k Real) Complex { return Complex{Re: z.Re.Mul(k), Im: z.Im.Mul(k)} }

// Over returns z/k.
func (z Complex) Over(k Real) Complex { return Complex{Re: z.Re.Quo(k), Im: z.Im.Quo(k)} }

// Add returns z + w.
func (z Complex) Add(w Complex) Complex { return Complex{Re: z.Re.Add(w.Re), Im: z.Im.Add(w.Im)} }

// Sub returns z − w.
func (z Complex) Sub(w Complex) Complex { return z.Add(w.Neg()) }

// Mul returns z·w.
func (z Complex) Mul(w Complex) Complex {
	return Complex{
		Re: z.Re.Mul(w.Re).Sub(z.Im.Mul(w.Im)),
		Im: z.Re.Mul(w.Im).Add(z.Im.Mul(w.Re)),
	}
}

// Norm returns |z|².
func (z Complex) Norm() Real { return z.Re.Mul(z.Re).Add(z.Im.Mul(z.Im)) }

// Quo returns z/w.
func (z Complex) Quo(w Complex) Complex {
	if w.IsReal() {
		return z.Over(w.Re)
	}

	w = w.WithPrec(max(z.Prec(), w.Prec()))
	return z.Mul(w.Conj()).Over(w.Norm())
}

// Pow returns zⁿ. 0⁰ is 1.
func (z Complex) Pow(n int) Complex {
	one := Complex{Re: Int(1)}
	power := arith.Power(z, n, one, Complex.Mul)
	if n < 0 {
		return one.Quo(power)
	}
	return power
}

// Sqrt returns the principal square root.
func (z Complex) Sqrt() Complex {
	switch {
	case z.IsReal() && z.Re.Sign() > 0:
		return Complex{Re: z.Re.Sqrt()}
	case z.IsReal() && z.Re.Sign() < 0:
		return Complex{Im: z.Re.Neg().Sqrt()}
	case z.MayBeZero() || z.CrossesCut():
		return Complex{}.widened(z.upper().sqrt())
	}

	// The parts are √((|z| ± x)/2). Take the one without cancellation, and the other from their product y/2.
	onTheLeft := z.Re.center().Sign() < 0
	long := z.Norm().Sqrt().Add(z.Re.Abs()).Shift(-1).Sqrt()
	short := z.Im.Quo(long).Shift(-1)

	switch {
	case !onTheLeft:
		return Complex{Re: long, Im: short}
	case z.Im.Sign() < 0:
		return Complex{Re: short, Im: long}.Neg()
	}
	return Complex{Re: short, Im: long}
}
