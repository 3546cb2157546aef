package certain

import "horocycle/algorithms/ball"

// Sqrt returns the principal square root.
func (x *Value) Sqrt() *Value { return x.unary(x.number.Sqrt(), ball.Complex.Sqrt) }

// AnyRoot returns one of the two square roots, by a way that keeps clear of the branch cut.
func (x *Value) AnyRoot() *Value {
	if x.rough().Re.Sign() < 0 {
		return x.Neg().Sqrt().Mul(x.sheet.I())
	}
	return x.Sqrt()
}

// Exp returns e^x.
func (x *Value) Exp() *Value { return x.unary(x.number.Exp(), ball.Complex.Exp) }

// Log returns the principal logarithm.
func (x *Value) Log() *Value {
	if x.log == nil {
		x.log = x.unary(x.number.Log(), ball.Complex.Log).Settled()
	}
	return x.log
}

// Pow returns the principal value of x^y, for x ≠ 0.
func (x *Value) Pow(y *Value) *Value {
	return x.Log().Mul(y).unary(x.number.Pow(y.number), ball.Complex.Exp)
}

// CoshSinh returns both hyperbolic functions of a real x.
func (x *Value) CoshSinh() (cosh, sinh *Value) {
	up := x.Exp()
	down := x.sheet.Int(1).Quo(up)
	odd := up.Sub(down).Half()

	sinh = odd.binary(x, odd.number, func(value, z ball.Complex) ball.Complex {
		return ball.Complex{Re: sharpened(value.Re, z.Re)}
	})
	return up.Add(down).Half(), sinh
}

// sharpened returns a ball round sin x or sinh x, given one. For |x| ≤ 1 both are within |x|³ of x.
func sharpened(value, x ball.Real) ball.Real {
	if x.Exponent() > 0 {
		return value
	}

	nearX := x.Widened(x.Mul(x).Mul(x))
	if nearX.RadiusExponent() < value.RadiusExponent() {
		return nearX
	}
	return value
}
